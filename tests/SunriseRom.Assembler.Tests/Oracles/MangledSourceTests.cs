using System.Text;
using CsCheck;
using SunriseRom.Core;

namespace SunriseRom.Assembler.Tests.Oracles;

public class MangledSourceTests
{
    private const int Rounds = 400;

    private const string Sample = """
                org #4000
        COUNT   equ (end_-game.start)/2 > 3 ? high end_ : 'x'
        step    defl 1
                struct point
        x:      db 1
        y:      dw 2
                ends
        put:    macro reg, value=3
                local skip
                ld reg,value
        skip:   jr nz,skip
                endm
                module game
        start:  put b, <1+2>
        .loop:  ld a,(ix+point.y)   ; comment
                rept 2, n
                db n, "a\n", %101
                endm
                irp v, <1,2>
                dw v, $
                endm
                if COUNT && !step
                djnz .loop
                else
                jr 1f
                endif
        1:      point {1, 2}
                phase #8000
                include "part.inc"
                incbin "part.inc", 1, 2
                dephase
                endmodule
                map #c000
        ram     # 2
                align 4
                ds 3, 255
                assert game.start < end_, "order"
        end_:   ret
        """;

    private static readonly string[] Words = (
        "( ) [ ] { } < > , : :: := = # ## % & $ ? ! \\ \" ' /* */ // ; @ @# @@ @f 1b 1f . .. .4 [2] * / - << 0 99999999999999999999 -1 65536 af' ix (hl) " +
        "macro endm rept while irp irpc proc endp exitm local if ifdef ifb else elseif endif struct ends module endmodule define undefine nul not high " +
        "equ defl set org phase dephase align ds virtual include incbin incdir output savebin size fpos defpage page code map endmap end abyte " +
        ".comment .stresc .relab lua error jr. put point start \n \n \n \t").Split(' ');

    [Theory]
    [MemberData(nameof(Dialects))]
    public void Give_diagnostics_and_never_an_exception(string dialect)
    {
        var insertion = Gen.OneOf(
            Gen.OneOfConst(Words).Select(word => Encoding.ASCII.GetBytes(word)),
            Gen.OneOfConst(Words).Array[1, 4].Select(words => Encoding.ASCII.GetBytes($"\n {string.Join(' ', words)}\n")),
            Gen.Byte.Array[0, 2]);
        Gen.Select(Gen.Int[0, Sample.Length], Gen.Int[0, 12], insertion).Array[1, 6].SampleSeeded(Rounds, edits =>
        {
            var bytes = Encoding.ASCII.GetBytes(Sample).ToList();
            foreach (var (at, removed, inserted) in edits)
            {
                var start = Math.Min(at, bytes.Count);
                bytes.RemoveRange(start, Math.Min(removed, bytes.Count - start));
                bytes.InsertRange(start, inserted);
            }
            Check([.. bytes], dialect);
        });
    }

    [Theory]
    [MemberData(nameof(Dialects))]
    public void So_do_heaps_of_words(string dialect) =>
        Gen.Select(Gen.OneOfConst(Words), Gen.OneOfConst("", " ", " ", "\n ")).Array[1, 12]
            .SampleSeeded(Rounds, words => Check(Encoding.ASCII.GetBytes(string.Concat(words.Select(word => word.Item2 + word.Item1))), dialect));

    [Fact]
    public void The_sample_itself_is_sound() => Assert.Empty(Assemble(Encoding.ASCII.GetBytes(Sample), "default").Diagnostics);

    public static TheoryData<string> Dialects => [.. Z80Assembler.DialectNames];

    private static AssemblyResult Assemble(byte[] source, string dialect) => Z80Assembler.Assemble(
        Source.Main,
        new MemoryFiles().Add(Source.Main, source).Add("part.inc", " nop\n"),
        new AssemblyOptions { Dialect = dialect, WithListing = true, WithSourceMap = true });

    private static void Check(byte[] source, string dialect)
    {
        AssemblyResult result;
        try
        {
            result = Assemble(source, dialect);
            SymbolFile.Write(result.Symbols.Values);
        }
        catch (Exception error)
        {
            throw new InvalidOperationException($"{error}\nfrom:\n{Encoding.Latin1.GetString(source)}");
        }
        Assert.True(result.Succeeded || result.Bytes.Length == 0);
        Assert.All(result.Diagnostics, diagnostic => Assert.Matches(@"^[^\n]+:\d+:\d+: (error|warning) ASM\d{3}: ", diagnostic.ToString()));
    }
}
