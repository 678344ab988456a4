using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Testbed.Tests;

/// <summary>Small Z80 programs for tests. Statements are parted by line ends or by " | ".</summary>
internal static class Z80Source
{
    public static byte[] Assemble(int origin, string source)
    {
        var files = new MemoryFiles().Add("test.asm", $" org {origin}\n{source.Replace(" | ", "\n ")}\n");
        var result = Z80Assembler.Assemble("test.asm", files);
        Assert.True(result.Succeeded, string.Join('\n', result.Diagnostics));
        return result.Bytes;
    }

    /// <summary>A cartridge whose INIT is <paramref name="init"/>, and which has <paramref name="entry"/> at #4100.</summary>
    public static Rom Cartridge(string init = " ret", string entry = " ret") =>
        new(Assemble(0x4000, $" db \"AB\" | dw init | ds #2D - 4, 0 | ld a,(#C0FF) | ret | ds #4100 - $, 0\n{entry}\ninit:\n{init}"), 0x4000);
}
