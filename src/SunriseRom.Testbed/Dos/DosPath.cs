namespace SunriseRom.Testbed.Dos;

/// <summary>A drive, directory and file name, taken from the start of some text.</summary>
/// <param name="Drive">0 if none was given, 1 for A: and so on.</param>
/// <param name="NameStart">Where the last item starts in the text.</param>
/// <param name="End">Where the first character that is no part of it stands.</param>
internal sealed record DosPath(int Drive, string Directory, string Name, int NameStart, int End)
{
    private const string Terminators = ":;,=+<>|/\"[] ";

    public bool IsInRoot => Directory is "" or "\\" or ".\\";

    /// <summary>The bits that functions #5B and #5C return in B.</summary>
    public byte Flags
    {
        get
        {
            var parts = Name.Split('.', 2);
            var isDots = Name is "." or "..";
            ReadOnlySpan<bool> bits =
            [
                Directory.Length + Name.Length > 0, Directory.Length > 0, Drive > 0, parts[0].Length > 0 || isDots,
                parts.Length > 1 && !isDots, Name.AsSpan().ContainsAny('*', '?'), isDots, Name == "..",
            ];
            var flags = 0;
            for (var bit = 0; bit < bits.Length; bit++)
                flags |= bits[bit] ? 1 << bit : 0;
            return (byte)flags;
        }
    }

    public static DosPath Parse(string text)
    {
        var drive = text is [var letter, ':', ..] && char.IsAsciiLetter(letter) ? char.ToUpperInvariant(letter) - 'A' + 1 : 0;
        var start = drive > 0 ? 2 : 0;
        var end = start + text[start..].TakeWhile(character => character > ' ' && !Terminators.Contains(character)).Count();
        var nameStart = Math.Max(start, text[..end].LastIndexOf('\\') + 1);
        return new DosPath(drive, text[start..nameStart], text[nameStart..end], nameStart, end);
    }
}
