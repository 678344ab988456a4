using System.Text;
using System.Text.Unicode;

namespace SunriseRom.Core;

/// <summary>
/// A source, manifest or scenario, however it was saved: with or without a byte-order mark, in UTF-8, UTF-16 or an 8-bit
/// code page, with any line ending, and ending at Ctrl-Z if it holds one.
/// </summary>
public sealed class SourceText
{
    private const byte EndOfFile = 0x1A;

    private string? text;
    private string[]? lines;

    private SourceText(ReadOnlyMemory<byte> bytes) => Bytes = bytes;

    /// <summary>The text as 8-bit bytes, without the byte-order mark. UTF-16 and UTF-32 have become UTF-8; all else is as it was.</summary>
    public ReadOnlyMemory<byte> Bytes { get; }

    /// <summary>The lines, without their endings. Line 1 is at index 0.</summary>
    public IReadOnlyList<string> Lines => lines ??= Text.Length == 0 ? [] : Text[..^1].Split('\n');

    /// <summary>The whole text, with every line, the last included, ended by LF.</summary>
    public string Text => text ??= JoinLines();

    private Encoding Encoding => EncodingOf(Bytes.Span);

    public static SourceText Decode(byte[] file)
    {
        ReadOnlyMemory<byte> bytes = WideEncodingOf(file) is { } wide ? Encoding.Convert(wide, Encoding.UTF8, file) : file;
        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        var end = bytes.Span.IndexOf(EndOfFile);
        return new SourceText(end < 0 ? bytes : bytes[..end]);
    }

    /// <summary>The length of the line at the start of <paramref name="bytes"/>; <paramref name="next"/> is where the following line starts.</summary>
    public static int MeasureLine(ReadOnlySpan<byte> bytes, out int next)
    {
        var length = bytes.IndexOfAny((byte)'\r', (byte)'\n');
        if (length < 0)
            return next = bytes.Length;

        // CR CR LF is what converting a CRLF file a second time leaves.
        next = length + bytes[length..] switch
        {
            [(byte)'\r', (byte)'\n', ..] => 2,
            [(byte)'\r', (byte)'\r', (byte)'\n', ..] => 3,
            _ => 1,
        };
        return length;
    }

    /// <summary>Bytes of a source as characters to show: UTF-8 where they are valid as that, otherwise Latin-1.</summary>
    public static string Show(ReadOnlySpan<byte> bytes) => EncodingOf(bytes).GetString(bytes);

    /// <summary>The bytes that a piece of <see cref="Text"/> had in the file, so that strings pass through unchanged.</summary>
    public byte[] BytesOf(string piece) => Encoding.GetBytes(piece);

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1;

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private string JoinLines()
    {
        var encoding = Encoding;
        var joined = new StringBuilder(Bytes.Length + 1);
        for (var rest = Bytes.Span; !rest.IsEmpty;)
        {
            joined.Append(encoding.GetString(rest[..MeasureLine(rest, out var next)])).Append('\n');
            rest = rest[next..];
        }
        return joined.ToString();
    }
}
