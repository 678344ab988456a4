namespace SunriseRom.Assembler.Tests.Language;

public class ResultTests
{
    private const string Program =
        "org 4000h / ^N equ 3 / ^wait macro / ^.l: djnz .l / endm / ^start: ld hl,text ; greet / wait / phase 0C000h / ^.far: call 5 / dephase / ^text: db \"hello\" / ds 9";

    [Fact]
    public void The_listing_shows_addresses_bytes_and_cycles() => Assert.Equal(
        """
          line  addr  bytes        cycles  source
        ; main.asm
             1                             	org 4000h
             2        = 0003               N equ 3
             3                             wait macro
             4                             .l: djnz .l
             5                             	endm
             6  4000  21 08 40         11  start: ld hl,text ; greet
             7                             	wait
             4+ 4003  10 FE          14/9  .l: djnz .l
             8                             	phase 0C000h
             9  C000  CD 05 00         18  .far: call 5
            10                             	dephase
            11  4008  68 65 6C 6C          text: db "hello"
                400C  6F
            12  400D  00 00 00 00          	ds 9
                4011  ... 5 more

        """.ReplaceLineEndings("\n"),
        Source.Assemble(Program, new AssemblyOptions { WithListing = true }).Listing);

    [Fact]
    public void The_symbol_file_is_in_order_of_value_and_can_be_included()
    {
        var text = SymbolFile.Write(Source.Assemble(Program).Symbols.Values);
        Assert.Equal("N: equ 00003h\nstart: equ 04000h\ntext: equ 04008h\nstart.far: equ 0C000h\n", text);
        Assert.Equal("00 C0", Source.AssembleText(text + " dw start.far").Hex());
    }

    [Fact]
    public void Symbols_tell_labels_from_constants_and_say_where_they_were_defined()
    {
        var symbols = Source.Assemble(Program).Symbols;
        Assert.Equal(new Symbol("N", SymbolKind.Constant, 3, new(Source.Main, 2, 1)), symbols["N"]);
        Assert.Equal(new Symbol("start.far", SymbolKind.Label, 0xC000, new(Source.Main, 9, 1)), symbols["start.far"]);
    }

    [Fact]
    public void The_source_map_places_each_statement_and_each_reference()
    {
        var result = Source.Assemble(Program, new AssemblyOptions { WithSourceMap = true });
        Assert.Equal(
            [
                (0x4000, 0x4000, 3, ContentKind.Instruction, 6, (int?)null),
                (0x4003, 0x4003, 2, ContentKind.Instruction, 4, 7),
                (0x4005, 0xC000, 3, ContentKind.Instruction, 9, null),
                (0x4008, 0x4008, 5, ContentKind.Data, 11, null),
                (0x400D, 0x400D, 9, ContentKind.Padding, 12, null),
            ],
            result.SourceMap.Select(line => (line.Address, line.RunAddress, line.Size, line.Kind, line.Location.Line, line.CallSite?.Line)));
        Assert.Equal([(0x4008, "text", false), (0x4003, ".l", true), (5, null, true)], result.References.Select(use => (use.Target, use.Label, use.IsBranch)));
    }

    [Fact]
    public void Runs_at_the_same_time_do_not_disturb_each_other() => Parallel.For(0, 200, run =>
    {
        var dialect = Z80Assembler.DialectNames[run % Z80Assembler.DialectNames.Count];
        Assert.Equal($"3E {run:X2}", Source.Assemble($"ld a,{new string('+', run % 20)}later / ^later: equ {run}", dialect).Hex());
    });
}
