using System.Globalization;

namespace SunriseRom.Verification.Language;

/// <summary>The spellings of numbers: those of Z80 sources, and times such as 2.5ms.</summary>
internal static class NumberText
{
    private static readonly (string Unit, long Nanoseconds)[] TimeUnits =
        [("ns", 1), ("us", Durations.Microsecond), ("ms", Durations.Millisecond), ("s", Durations.Second)];

    /// <summary>Null if the text is not a number.</summary>
    public static long? Read(string text) => text.ToLowerInvariant() switch
    {
        ['#' or '$', .. var digits] => Whole(digits, NumberStyles.AllowHexSpecifier),
        ['0', 'x', .. var digits] => Whole(digits, NumberStyles.AllowHexSpecifier),
        [.. var digits, 'h'] => Whole(digits, NumberStyles.AllowHexSpecifier),
        ['%', .. var digits] => Whole(digits, NumberStyles.AllowBinarySpecifier),
        [.. var digits, 'b'] => Whole(digits, NumberStyles.AllowBinarySpecifier),
        [.., 's'] and var time => Time(time),
        var digits => Whole(digits, NumberStyles.None),
    };

    /// <summary>A value as a Z80 programmer wants to see it.</summary>
    public static string Show(long value) => value switch
    {
        < 10 => $"{value}",
        <= byte.MaxValue => $"#{value:X2} ({value})",
        _ => $"#{value:X4} ({value})",
    };

    private static long? Whole(string digits, NumberStyles style) =>
        long.TryParse(digits, style, CultureInfo.InvariantCulture, out var value) && value >= 0 ? value : null;

    private static long? Time(string text)
    {
        var (unit, nanoseconds) = TimeUnits.First(time => text.EndsWith(time.Unit, StringComparison.Ordinal));
        return decimal.TryParse(text.AsSpan()[..^unit.Length], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count)
            && count <= long.MaxValue / nanoseconds
            ? (long)(count * nanoseconds)
            : null;
    }
}
