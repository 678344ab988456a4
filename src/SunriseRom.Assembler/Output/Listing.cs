using System.Globalization;
using System.Text;
using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Output;

/// <summary>The source beside its addresses, bytes and cycles.</summary>
internal static class Listing
{
    private const int BytesPerRow = 4;
    private const int UsualRowLength = 64;
    private const int MostRows = 8;
    private const int LongestListing = 256 << 20;

    public static string Write(List<Record> records, Emitter output)
    {
        var text = new StringBuilder(records.Count * UsualRowLength);
        AppendRow(text, "line ", "addr", "bytes", "cycles", "source");
        SourceFile? file = null;
        Line? previous = null;
        foreach (var record in records)
        {
            var line = record.Site.Line;
            var expanded = record.Site.Frame?.OutermostCall is not null;
            if (record.Site.Frame is { Kind: FrameKind.File } && line.File != file)
                text.Append("; ").Append(PlainText.Printable((file = line.File).Path)).Append('\n');

            // The statements of one line share its text, which is shown once.
            var continues = previous is not null && previous != line && previous.Buffer == line.Buffer && previous.Start == line.Start;
            previous = line;
            if (!expanded || (line.Count > 0 && !record.Skipped))
                AppendRecord(text, record, output.Since(record.Offset)[..record.Size], expanded ? '+' : ' ', continues ? "" : SourceFile.Show(line.Text));
            if (text.Length > LongestListing)
                throw new LimitException($"the listing is longer than {LongestListing >> 20} MB");
        }
        return text.ToString();
    }

    private static void AppendRecord(StringBuilder text, Record record, ReadOnlySpan<byte> bytes, char mark, string source)
    {
        var line = record.Site.Line;
        var hasAddress = !record.Skipped && record.Value is null && (bytes.Length > 0 || (line.Shape.HasLabel && line.Directive != Directive.Macro));
        var cycles = record.Cycles switch
        {
            (0, _) => "",
            var (taken, notTaken) => taken == notTaken ? Text(taken) : $"{taken}/{notTaken}",
        };
        var rows = line.Directive is Directive.Space or Directive.Align or Directive.IncludeBinary ? 1 : MostRows;
        var first = record.Value is { } value ? (value < 0 ? $"= {value}" : $"= {value:X4}") : Hex(bytes);
        AppendRow(text, Text(line.Number) + mark, hasAddress ? Address(record.Here) : "", first, cycles, PlainText.Printable(source));
        for (var offset = BytesPerRow; offset < bytes.Length && offset <= rows * BytesPerRow; offset += BytesPerRow)
            AppendRow(text, "", Address(record.Here + offset), offset < rows * BytesPerRow ? Hex(bytes[offset..]) : $"... {bytes.Length - offset} more", "", "");
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Address(long address) => address.ToString("X4", CultureInfo.InvariantCulture);

    private static string Hex(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "" : BitConverter.ToString(bytes[..Math.Min(bytes.Length, BytesPerRow)].ToArray()).Replace('-', ' ');

    private static void AppendRow(StringBuilder text, string line, string address, string bytes, string cycles, string source)
    {
        Pad(line, 7).Append(line).Append(' ').Append(address);
        Pad(address, 4).Append("  ").Append(bytes);
        Pad(bytes, 11).Append("  ");
        Pad(cycles, 6).Append(cycles).Append("  ").Append(source);
        while (text[^1] is ' ' or '\t')
            text.Length--;
        text.Append('\n');

        StringBuilder Pad(string field, int width) => text.Append(' ', Math.Max(0, width - field.Length));
    }
}
