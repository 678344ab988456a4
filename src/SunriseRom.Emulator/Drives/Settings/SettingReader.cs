using System.Globalization;
using SunriseRom.Core;

namespace SunriseRom.Emulator.Drives.Settings;

/// <summary>Reads the words, numbers and times of one setting.</summary>
internal sealed class SettingReader(string text)
{
    private const long LongestTime = 3_600_000_000_000;
    private static readonly (string Unit, long Nanoseconds)[] Units = [("ns", 1), ("us", 1_000), ("ms", 1_000_000), ("s", 1_000_000_000)];

    private int offset = text.Length - text.TrimStart().Length;

    public int Offset => offset;

    public bool AtEnd => offset == text.Length;

    public bool AtNumber => !AtEnd && (char.IsAsciiDigit(text[offset]) || text[offset] == '#');

    private string Word => text.AsSpan(offset).IndexOfAny(' ', '\t') is >= 0 and var length ? text.Substring(offset, length) : text[offset..];

    public bool Accept(string word)
    {
        if (!Word.Equals(word, StringComparison.OrdinalIgnoreCase))
            return false;
        Pass(word.Length);
        return true;
    }

    public T Choice<T>(params (string Word, T Value)[] choices)
    {
        foreach (var (word, value) in choices)
        {
            if (Accept(word))
                return value;
        }
        throw Expected("one of " + string.Join(", ", choices.Select(choice => choice.Word)));
    }

    /// <summary>A switch is on unless the word "off" follows it.</summary>
    public bool Switch() => !Accept("off");

    public byte Byte() => (byte)Number(0, byte.MaxValue);

    public long Number(long least, long most)
    {
        var word = Word;
        var hex = word.StartsWith('#');
        if (!long.TryParse(word.AsSpan(hex ? 1 : 0), hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            || value < least || value > most)
        {
            throw Expected($"a number from {least} to {most}");
        }
        Pass(word.Length);
        return value;
    }

    public List<long> Numbers(long least, long most)
    {
        List<long> numbers = [Number(least, most)];
        while (AtNumber)
            numbers.Add(Number(least, most));
        return numbers;
    }

    /// <summary>A time such as 10us or 1.5s, in nanoseconds.</summary>
    public long Time()
    {
        var word = Word;
        foreach (var (unit, nanoseconds) in Units)
        {
            if (word.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
                && decimal.TryParse(word.AsSpan(0, word.Length - unit.Length), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
                && amount <= LongestTime / nanoseconds)
            {
                Pass(word.Length);
                return (long)(amount * nanoseconds);
            }
        }
        throw Expected("a time of at most an hour, such as 10us, 300ms or 1.5s");
    }

    /// <summary>Text in double quotes, in which \xNN stands for any byte.</summary>
    public string Quoted(int longest)
    {
        var end = AtEnd || text[offset] != '"' ? -1 : text.IndexOf('"', offset + 1);
        if (end < 0)
            throw Expected("text in double quotes");
        var parts = text[(offset + 1)..end].Split("\\x");
        var value = parts[0] + string.Concat(parts.Skip(1).Select(part =>
            part.Length >= 2 && byte.TryParse(part.AsSpan(0, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code)
                ? (char)code + part[2..]
                : throw new SettingException(offset, "expected two hexadecimal digits after \\x")));
        if (value.Length > longest || value.Any(character => character > byte.MaxValue))
            throw new SettingException(offset, $"expected at most {longest} Latin-1 characters");
        Pass(end + 1 - offset);
        return value;
    }

    public void End()
    {
        if (!AtEnd)
            throw Expected("the end of the setting");
    }

    public SettingException Expected(string what) =>
        new(offset, AtEnd ? $"expected {what}" : $"expected {what}, not '{PlainText.Printable(Word)}'");

    private void Pass(int length)
    {
        offset += length;
        while (!AtEnd && char.IsWhiteSpace(text[offset]))
            offset++;
    }
}
