using System.Text.RegularExpressions;
using SunriseRom.Assembler;
using SunriseRom.Core;

namespace SunriseRom.Cli.Tests;

/// <summary>Programs made with the interface files find the cartridge and read a sector through it.</summary>
public sealed class InterfaceFileTests : IDisposable
{
    private const string Constants = """
                include "sunrise.inc"
                org 0
                dw DISKIO, IDE_READ, IDE_GET_FIELD
                db DRIVEFIELD_INFO, DRIVEFIELD_SIZE, CODE_LOCKED, CODE_LOCKED_MASK

        """;

    private static readonly byte[] ConstantBytes = [0x10, 0x40, 0x89, 0x7F, 0xBF, 0x7F, 7, 8, 5, 0x20];

    private readonly ScratchFolder folder = new();
    private readonly string interfaces;

    public InterfaceFileTests()
    {
        Sunrise.Run(folder, "build").AssertSuccess();
        interfaces = folder.PathOf("artifacts/interface/standard");
        folder.Write("card.img", [.. new byte[3 * 512], .. "sector three$"u8, .. new byte[(1 << 20) - (3 * 512) - 13]]);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_manuals_tables_are_those_of_the_manifest() => Assert.True(
        File.ReadAllText(folder.PathOf("artifacts/interface/bios-tables.md")) == File.ReadAllText(Repository.PathOf("docs/bios-tables.md")),
        "docs/bios-tables.md is out of date: run 'sunrise build', and copy artifacts/interface/bios-tables.md over it.");

    [Fact]
    public void Our_assembler_takes_the_include_file() => Assert.Equal(ConstantBytes, Assemble(Constants));

    [ProgramFact("pasmo")]
    public void Pasmo_takes_the_include_file()
    {
        ExternalProgram.Run("pasmo", ["-I", interfaces, folder.Write("p.asm", Constants), folder.PathOf("p.bin")]).AssertSuccess();

        Assert.Equal(ConstantBytes, File.ReadAllBytes(folder.PathOf("p.bin")));
    }

    [ProgramTheory("sdcc")]
    [InlineData("1", "01")]
    [InlineData("2-3", "8>")]
    public void A_c_program_finds_the_cartridge_and_reads_a_sector(string slot, string slotDigits)
    {
        folder.Write("p.c", """
            #include "sunrise.h"
            static char text[2 + 512];
            void main(void)
            {
                sunrise_registers r;
                r.slot = sunrise_find();
                r.entry = IDE_READ;
                r.a = 0; r.b = 1; r.c = 0; r.de = 3; r.hl = (uint16_t)(text + 2);
                r.f = SUNRISE_CARRY;
                sunrise_call(&r);
                text[0] = '0' + (r.slot >> 4);
                text[1] = r.f & SUNRISE_CARRY ? '!' : '0' + (r.slot & 15);
                __asm__("ld de,#_text\n ld c,#9\n call 5\n rst 0");
            }
            """);
        ExternalProgram.Run("sdcc", ["-mz80", "--Werror", "--no-std-crt0", "--code-loc", "0x103", "--data-loc", "0x9000", "-I", interfaces, "p.c"], folder.Root).AssertSuccess();
        ExternalProgram.Run("makebin", ["-p", "p.ihx", "p.bin"], folder.Root).AssertSuccess();
        var main = Convert.ToInt32(Regex.Match(File.ReadAllText(folder.PathOf("p.noi")), @"_main 0x(\w+)").Groups[1].Value, 16);

        Assert.Equal(slotDigits + "sector three", Run([0xC3, (byte)main, (byte)(main >> 8), .. File.ReadAllBytes(folder.PathOf("p.bin"))[0x103..]], slot));
    }

    /// <summary>Free Pascal has neither Z80 inline code nor Mem, so stand-ins play a machine with the cartridge in slot 2-3.</summary>
    [ProgramFact("fpc")]
    public void The_pascal_file_compiles_and_its_search_finds_the_cartridge()
    {
        folder.Write("sunrise.pas", Regex.Replace(PascalText(), @"inline\(.*?\r\n  \)", """
            if (Sunrise.A = $8E) and (Sunrise.HL >= $7F80) and (Sunrise.HL <= $7F82) then Sunrise.A := Ord(Id[Sunrise.HL - $7F7F]) else Sunrise.A := $FF
            """, RegexOptions.Singleline));
        folder.Write("p.pas", """
            program P;
            const Id: string[3] = 'ID#';
            var Mem: array[$FCC1..$FCC4] of Byte;
            {$I sunrise.pas}
            begin
              Write(SunriseFind, ' ');
              Mem[$FCC3] := $80;
              Write(SunriseFind, ' ', IDE_READ, ' ', DRIVEFIELD_SIZE, ' ', SizeOf(Sunrise))
            end.
            """);

        ExternalProgram.Run("fpc", ["-Mtp", "p.pas"], folder.Root).AssertSuccess();

        Assert.Equal("255 142 32649 8 12", ExternalProgram.Run(folder.PathOf("p"), []).AssertSuccess().Output);
        Assert.All(PascalText().Split("\r\n"), line => Assert.Matches("^[ -~]{0,126}$", line));
    }

    [Fact]
    public void The_pascal_files_machine_code_calls_an_entry()
    {
        var elements = Regex.Replace(Regex.Match(PascalText(), @"inline\((.*?)\r\n  \)", RegexOptions.Singleline).Groups[1].Value, @"\{.*?\}|\s", "").Split('/');

        var program = Assemble($"""
                    org #100
            {string.Join('\n', elements.Select(element => (element.StartsWith('$') ? " db " : " dw ") + element))}
                    ld a,(Sunrise)
                    rra
                    ret c
                    ld de,#9000
                    ld c,9
                    jp 5
            Sunrise: db 1, 0, 0, 1
                    dw 3, #9000, #7F89, 1
            """);

        Assert.Equal("sector three", Run(program, "1"));
    }

    private string PascalText() => File.ReadAllText(Path.Join(interfaces, "sunrise.pas"));

    private byte[] Assemble(string source)
    {
        var result = Z80Assembler.Assemble(folder.Write("p.asm", source), new DiskFiles(), new AssemblyOptions { IncludeFolders = [interfaces] });
        Assert.Empty(result.Diagnostics);
        return result.Bytes;
    }

    private string Run(byte[] program, string slot) =>
        Sunrise.Run(folder, "run", folder.Write("P.COM", program), "--rom", "artifacts/sunrise.rom", "--slot", slot, "--master", "card.img", "--limit", "5")
            .AssertSuccess().Output.TrimEnd();
}
