using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Nextor;

namespace SunriseRom.Bios.Tests.Nextor;

/// <summary>Our own stand-in for the Nextor 2.1 base file, which the project cannot ship.</summary>
internal static class StandInNextor
{
    private const string Source = "tests/SunriseRom.Bios.Tests/Nextor/stand-in-kernel.asm";

    private static readonly Lazy<byte[]> Banks = new(() => [.. Enumerable.Range(0, 7).SelectMany(Assemble)]);

    public static NextorKernel Kernel => NextorKernel.Read("stand-in", BaseFile());

    /// <summary>A copy that the caller may change.</summary>
    public static byte[] BaseFile() => [.. Banks.Value];

    private static byte[] Assemble(int bank)
    {
        var options = new AssemblyOptions { Defines = new Dictionary<string, string> { ["BANK"] = $"{bank}" } };
        var result = Z80Assembler.Assemble(Source, new DiskFiles(Repository.Root), options);
        Assert.True(result.Succeeded, string.Join('\n', result.Diagnostics));
        return result.Bytes;
    }
}
