using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace SunriseRom.Assembler.Syntax;

internal sealed partial class SourceFile
{
    private List<int>? lineStarts;

    public SourceFile(int id, string path, SourceText text)
    {
        MemoryMarshal.TryGetArray(text.Bytes, out var segment);
        (Id, Path, Buffer, Start, End) = (id, path, segment.Array!, segment.Offset, segment.Offset + segment.Count);
    }

    public int Id { get; }

    public string Path { get; }

    public byte[] Buffer { get; }

    public int Start { get; }

    public int End { get; }

    public Line[] Lines { get; set; } = [];

    /// <summary>Source text as the user wrote it, without the numbers that make labels private.</summary>
    public static string Show(ReadOnlySpan<byte> text) =>
        text.Contains(Name.PrivateMark) ? PrivateNumber().Replace(SourceText.Show(text), "") : SourceText.Show(text);

    public ReadOnlySpan<byte> TextOf(int lineNumber)
    {
        lineStarts ??= FindLineStarts();
        var rest = Buffer.AsSpan(lineStarts[lineNumber - 1]..End);
        return rest[..SourceText.MeasureLine(rest, out _)];
    }

    [GeneratedRegex(@"\x7F\d+")]
    private static partial Regex PrivateNumber();

    private List<int> FindLineStarts()
    {
        var starts = new List<int>();
        for (int start = Start, next; start < End; start += next)
        {
            starts.Add(start);
            SourceText.MeasureLine(Buffer.AsSpan(start..End), out next);
        }
        return starts;
    }
}
