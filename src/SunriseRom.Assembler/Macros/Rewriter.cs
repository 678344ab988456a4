using System.Buffers;
using System.Buffers.Binary;

namespace SunriseRom.Assembler.Macros;

/// <summary>Replaces words in a statement by text, and reads the result. A result that has been seen before is not lexed again.</summary>
internal sealed class Rewriter(Dialect dialect, NameTable names, LineReader reader, Budget budget)
{
    private const int WorkPerEntry = 50;
    private const int BytesPerEntry = 120;
    private const int LongestWordInParts = 80;

    private readonly Interner<Line[]> seen = new();
    private readonly ArrayBufferWriter<byte> text = new(256);

    public Line[] Rewrite(Line[] body, Dictionary<Name, byte[]> replacements)
    {
        if (replacements.Count == 0)
            return body;
        var lines = new List<Line>(body.Length);
        foreach (var line in body)
        {
            if (Rewrite(line, replacements) is { } rewritten)
                lines.AddRange(rewritten);
            else
                lines.Add(line);
        }
        return [.. lines];
    }

    /// <returns>Null if the statement has none of the words.</returns>
    public Line[]? Rewrite(Line line, Dictionary<Name, byte[]> replacements)
    {
        budget.Work((line.Count * 3) + 1);
        text.ResetWrittenCount();
        var copied = -1;
        for (var index = 0; index < line.Count; index++)
        {
            var pastes = index > 0 && line.TextOf(index) is [(byte)'#', (byte)'#']
                && (line.Directive != Directive.AlignField || line[index - 1].End == line[index].Start);
            if ((pastes ? [] : Replacement(line, index, replacements)) is not { } replacement)
                continue;
            var (start, end) = (line[index].Start, line[index].End);
            if (pastes)
                (start, end) = (line[index - 1].End, index + 1 < line.Count ? line[index + 1].Start : end);
            else if (dialect.AmpersandJoins)
                (start, end) = (start - (IsJoin(line, index - 1, start - 1) ? 1 : 0), end + (IsJoin(line, index + 1, end) ? 1 : 0));

            copied = copied < 0 ? Indent(line) : copied;
            Append(line.Buffer.AsSpan(copied..Math.Max(start, copied)));
            Append(replacement);
            copied = end;
        }
        if (copied < 0)
            return null;
        Append(line.Buffer.AsSpan(copied..Math.Max(copied, line[line.Count - 1].End)));
        return Read(line);
    }

    /// <summary>The statement's label, as a statement of its own.</summary>
    public Line[] LabelOf(Line line)
    {
        text.ResetWrittenCount();
        Append(line.TextOf(0));
        Append(":"u8);
        return Read(line);
    }

    /// <summary>A piece of a statement, read again as the operands of a db.</summary>
    public Line[] AsArguments(Line origin, ReadOnlySpan<byte> list)
    {
        text.ResetWrittenCount();
        Append(" db "u8);
        Append(list);
        return Read(origin);
    }

    private static bool IsJoin(Line line, int index, int position) => line.TypeOf(index) == Tokens.AMPERSAND && line[index].Start == position;

    private static bool IsNameByte(byte item) => char.IsAsciiLetterOrDigit((char)item) || item is (byte)'_' or (byte)'?' or (byte)'@' or (byte)'.' or (byte)'$';

    /// <summary>Keeps the statement in its column, which decides what is a label.</summary>
    private int Indent(Line line)
    {
        foreach (var item in line.Buffer.AsSpan(line.Start..line[0].Start))
            Append(item == '\t' ? "\t"u8 : " "u8);
        if (line.Directive != Directive.Repeat || !line.TextOf(line.Shape.Operation).IsEmpty)
            return line[0].Start;

        // The rept that "[n] nop" implies has no text of its own.
        Append(line.TextOf(0, line.Shape.Operation - 1));
        Append(" rept "u8);
        return line[line.Shape.Operation].Start + 1;
    }

    private byte[]? Replacement(Line line, int index, Dictionary<Name, byte[]> replacements)
    {
        if (line.TypeOf(index) == Tokens.PATH)
            return Find(line.TextOf(index), replacements);
        if (line.TypeOf(index) == Tokens.STRING)
            return dialect.AmpersandJoins ? ReplaceInString(line.TextOf(index), replacements) : null;
        if (!line.IsWord(index))
            return null;
        var name = names[line[index].Value];
        if (replacements.TryGetValue(name, out var whole))
            return whole;
        var word = name.Bytes.AsSpan();
        if (word[1..].IndexOf((byte)'.') is >= 0 and var dot && Find(word[..(dot + 1)], replacements) is { } owner)
            return [.. owner, .. word[(dot + 1)..]];
        return dialect.ReplacesWordParts && word.Length <= LongestWordInParts && word.Contains((byte)'_') ? ReplaceParts(word, replacements) : null;
    }

    private byte[]? Find(ReadOnlySpan<byte> word, Dictionary<Name, byte[]> replacements) =>
        (dialect.IgnoresCase && !word.IsEmpty ? names.Get(word) : names.Find(word)) is { } name ? replacements.GetValueOrDefault(name) : null;

    private byte[]? ReplaceParts(ReadOnlySpan<byte> word, Dictionary<Name, byte[]> replacements)
    {
        budget.Work(word.Length);
        for (var start = 0; start < word.Length; start++)
        {
            for (var end = word.Length; end > start && (start == 0 || (word[start - 1] == '_' && word[start] != '_')); end--)
            {
                if ((end == word.Length || word[end] == '_') && Find(word[start..end], replacements) is { } part)
                    return [.. word[..start], .. part, .. ReplaceParts(word[end..], replacements) ?? word[end..]];
            }
        }
        return null;
    }

    private byte[]? ReplaceInString(ReadOnlySpan<byte> quoted, Dictionary<Name, byte[]> replacements)
    {
        var result = new List<byte>();
        var copied = 0;
        for (int start = 1, end; start < quoted.Length; start = end + 1)
        {
            for (end = start; end < quoted.Length - 1 && IsNameByte(quoted[end]);)
                end++;
            if (quoted[start - 1] != '&' || Find(quoted[start..end], replacements) is not { } replacement)
                continue;
            result.AddRange(quoted[copied..Math.Max(copied, start - 1)]);
            result.AddRange(replacement);
            copied = quoted[end] == '&' ? end + 1 : end;
            CheckLength(result.Count);
        }
        return copied == 0 ? null : [.. result, .. quoted[copied..]];
    }

    private static void CheckLength(int length)
    {
        if (length > Limits.LineLength)
            throw new LimitException($"the line grows longer than {Limits.LineLength:N0} bytes");
    }

    private void Append(ReadOnlySpan<byte> piece)
    {
        CheckLength(text.WrittenCount + piece.Length);
        text.Write(piece);
    }

    private Line[] Read(Line origin)
    {
        // The key also says where the line comes from, so that the cached statements have the right place.
        var length = text.WrittenCount;
        budget.Work(10 + (length / 4));
        var trailer = text.GetSpan(9);
        trailer[0] = (byte)'\n';
        BinaryPrimitives.WriteInt64LittleEndian(trailer[1..], ((long)origin.File.Id << 32) | (uint)origin.Number);
        text.Advance(9);
        if (seen.Find(text.WrittenSpan) is { } known)
            return known;
        var key = text.WrittenSpan.ToArray();
        budget.Work(WorkPerEntry + length);
        budget.Keep(BytesPerEntry + key.Length);
        return seen.Add(key, reader.ReadExpanded(origin, key, length));
    }
}
