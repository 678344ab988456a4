using System.Globalization;
using System.Text;

namespace SunriseRom.Benchmarks;

/// <summary>
/// A seeded Z80 source that reads like a game's: a label every twenty lines, references before and after, constants,
/// expressions, data, comments and blank lines. It starts again at address 0 every 20,000 lines, to stay within 64 kB.
/// Nine references in ten stay in their own bank, and the rest may go anywhere.
/// </summary>
internal sealed class SampleProgram(int lines)
{
    private const int LinesPerLabel = 20;
    private const int LinesPerBank = 20_000;
    private const int LinesPerConstant = 100;

    private static readonly string[] Bytes = ["a", "a", "b", "c", "d", "e", "h", "l"];
    private static readonly string[] Pairs = ["bc", "de", "hl"];
    private static readonly string[] Words = ["sprite", "player", "screen", "enemy", "sound", "level", "score", "buffer", "update", "check", "next", "draw"];

    private readonly Random random = new(1983);
    private int line;

    private int Label => line / LinesPerLabel;

    public string Write()
    {
        var text = new StringBuilder();
        for (line = 0; line < lines; line++)
        {
            text.Append(
                line % LinesPerBank == 0 ? "\torg 0"
                : line % LinesPerLabel == 1 ? $"{LabelName(Label)}:"
                : line % LinesPerConstant == 2 ? $"{ConstantName(line / LinesPerConstant)}:\tequ {random.Next(100)}"
                : random.Next(100) switch
                {
                    < 4 => "",
                    < 10 => $"; {Prose()}",
                    < 30 => $"\t{Statement()}\t\t; {Prose()}",
                    _ => $"\t{Statement()}",
                }).Append('\n');
        }
        return text.ToString();
    }

    private static string LabelName(int number) => $"{Words[number % Words.Length]}_{number}";

    private static string ConstantName(int number) => $"{Words[number % Words.Length].ToUpperInvariant()}_COUNT_{number}";

    private string Statement() => random.Next(100) switch
    {
        < 10 => $"ld {Pick(Bytes)},{Pick(Bytes)}",
        < 19 => $"ld {Pick(Bytes)},{Byte()}",
        < 27 => $"ld {Pick(Pairs)},{Word()}",
        < 32 => $"ld a,({Word()})",
        < 37 => $"ld ({Word()}),{Pick("a", "hl", "de")}",
        < 42 => random.Next(2) == 0 ? $"ld {Pick(Bytes)},{Memory()}" : $"ld {Memory()},{Pick(Bytes)}",
        < 52 => $"{Pick("add a,", "adc a,", "sub ", "and ", "or ", "xor ", "cp ")}{(random.Next(2) == 0 ? Byte() : Pick(Bytes))}",
        < 59 => $"{Pick("inc", "dec")} {Pick(random.Next(2) == 0 ? Bytes : Pairs)}",
        < 65 => $"{Pick("push", "pop")} {Pick("af", "bc", "de", "hl", "ix")}",
        < 73 => $"{Pick("call ", "call ", "jp ", "call z,", "jp nc,")}{AnyLabel()}",
        < 78 => $"{Pick("jr ", "jr nz,", "jr z,", "jr c,", "djnz ")}{LabelName(Label)}",
        < 85 => Pick("ret", "ret", "ret z", "ret nc", "ex de,hl", "add hl,de", "ldir", "rlca", "exx", "out (98h),a", "in a,(99h)"),
        < 88 => $"{Pick("bit", "set", "res")} {random.Next(8)},{(random.Next(2) == 0 ? Memory() : Pick(Bytes))}",
        < 90 => $"{Pick("srl", "rl", "rr", "sla")} {Pick(Bytes)}",
        < 96 => $"db {string.Join(',', Enumerable.Range(0, random.Next(1, 9)).Select(_ => Number(256)))}",
        < 97 => $"db \"{Pick(Words)} {Pick(Words)}\",0",
        _ => $"dw {AnyLabel()}",
    };

    private string Byte() => random.Next(10) switch
    {
        < 6 => Number(256),
        < 8 => Constant(),
        < 9 => $"{Constant()}*2+{random.Next(50)}",
        _ => $"{Pick("high", "low")} {AnyLabel()}",
    };

    private string Word() => random.Next(10) switch
    {
        < 3 => Number(65536),
        < 8 => AnyLabel(),
        _ => $"{AnyLabel()}+{Constant()}",
    };

    private string Memory() => random.Next(2) == 0 ? "(hl)" : $"({Pick("ix", "iy")}+{(random.Next(2) == 0 ? Constant() : Number(128))})";

    private string Number(int limit) => string.Format(CultureInfo.InvariantCulture, Pick("{0}", "0{0:X2}h", "0{0:X2}h", "#{0:X2}"), random.Next(limit));

    private string AnyLabel() => LabelName(AnyLine() / LinesPerLabel);

    private string Constant() => ConstantName(AnyLine() / LinesPerConstant);

    private int AnyLine()
    {
        var bank = line - (line % LinesPerBank);
        return random.Next(10) == 0 ? random.Next(lines) : random.Next(bank, Math.Min(lines, bank + LinesPerBank));
    }

    private string Prose() => string.Join(' ', Enumerable.Range(0, random.Next(2, 7)).Select(_ => Pick(Words)));

    private string Pick(params ReadOnlySpan<string> choices) => choices[random.Next(choices.Length)];
}
