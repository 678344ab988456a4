namespace SunriseRom.Testbed.Dos;

/// <summary>A file name as an FCB holds it: 8 and 3 capitals, padded with spaces, where '?' matches anything.</summary>
internal readonly record struct DosName(string Padded)
{
    public const int Length = 11;

    private const string Punctuation = "!#$%&'()-@^_`{}~";

    public static DosName Any { get; } = new(new string('?', Length));

    /// <summary>Whether it names one file, and could be a host file's name without reaching anywhere else.</summary>
    public bool IsValid => Padded[0] != ' ' && IsWord(Padded[..8]) && IsWord(Padded[8..]);

    /// <summary>Cuts long parts short and expands '*', as DOS does.</summary>
    public static DosName Parse(string text)
    {
        var parts = text.ToUpperInvariant().Split('.', 2);
        return new DosName(Field(parts[0], 8) + Field(parts.Length > 1 ? parts[1] : "", 3));
    }

    /// <summary>The name, if the text is one already apart from its letter case.</summary>
    public static DosName? Exactly(string text) =>
        Parse(text) is { IsValid: true } name && name.ToString().Equals(text, StringComparison.OrdinalIgnoreCase) ? name : null;

    public bool Matches(DosName name) => Padded.Zip(name.Padded).All(pair => pair.First == '?' || pair.First == pair.Second);

    /// <summary>This name, with each '?' taken from <paramref name="original"/>.</summary>
    public DosName FilledFrom(DosName original) => new(string.Concat(Padded.Zip(original.Padded, (wanted, old) => wanted == '?' ? old : wanted)));

    public override string ToString() => $"{Padded[..8].TrimEnd()}.{Padded[8..].TrimEnd()}".TrimEnd('.');

    private static string Field(string text, int width) =>
        (text.Split('*') is [var start, _, ..] ? start.PadRight(width, '?') : text.PadRight(width))[..width];

    private static bool IsWord(string field) => field.TrimEnd(' ').All(character => char.IsAsciiLetterOrDigit(character) || Punctuation.Contains(character));
}
