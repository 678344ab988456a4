using System.Globalization;
using System.Text.RegularExpressions;

namespace SunriseRom.Cli;

/// <summary>Sizes as users write them, such as 720K, 64M or 1.5G, in powers of 1024.</summary>
internal static partial class ByteSize
{
    private const string Units = "KMG";

    public static long Parse(string text)
    {
        if (Pattern().Match(text) is not { Success: true } match)
            throw new UsageException($"'{text}' is not a size; write it as 720K, 64M or 2G");
        var power = Units.IndexOf(match.Groups["unit"].Value, StringComparison.OrdinalIgnoreCase) + 1;
        var bytes = decimal.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) * (1L << (10 * power));

        // A fraction such as 1.44M seldom ends on a sector.
        return (long)bytes & ~511L;
    }

    public static string Show(long bytes)
    {
        var power = Math.Clamp((int)long.Log2(bytes) / 10, 1, Units.Length);
        return $"{bytes / (double)(1L << (10 * power)):0.#}{Units[power - 1]}";
    }

    [GeneratedRegex(@"^(?<number>[0-9]{1,9}(\.[0-9]{1,9})?) ?(?<unit>[KMG])(i?B)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
