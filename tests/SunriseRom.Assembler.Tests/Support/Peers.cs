namespace SunriseRom.Assembler.Tests;

/// <summary>The independent assemblers that ours is compared with.</summary>
internal static class Peers
{
    public const string GnuAs = "z80-unknown-coff-as";
    public const string Linker = "z80-unknown-coff-ld";
    public const string Pasmo = "pasmo";

    public static byte[] WithGnuAs(string source)
    {
        using var folder = new ScratchFolder();
        folder.Write("in.s", source);
        ExternalProgram.Run(GnuAs, ["-march=z80+full", "in.s", "-o", "in.o"], folder.Root).AssertSuccess();
        ExternalProgram.Run(Linker, ["-Ttext=0", "--oformat=binary", "in.o", "-o", "out.bin"], folder.Root).AssertSuccess();
        return File.ReadAllBytes(folder.PathOf("out.bin"));
    }

    public static byte[] WithPasmo(string source)
    {
        using var folder = new ScratchFolder();
        folder.Write("in.asm", source);
        ExternalProgram.Run(Pasmo, ["in.asm", "out.bin"], folder.Root).AssertSuccess();
        return File.ReadAllBytes(folder.PathOf("out.bin"));
    }

    /// <summary>Fails with the first line whose bytes differ.</summary>
    public static void AssertSameBytes(byte[] expected, string source, string dialect = "default")
    {
        var result = Z80Assembler.Assemble(Source.Main, new Core.MemoryFiles().Add(Source.Main, source), new AssemblyOptions { Dialect = dialect, WithSourceMap = true });
        Assert.True(result.Succeeded, string.Join('\n', result.Diagnostics));
        var same = expected.AsSpan().CommonPrefixLength(result.Bytes);
        if (result.SourceMap.FirstOrDefault(line => line.Address + line.Size > same) is { } wrong)
        {
            Assert.Fail($"{source.Split('\n')[wrong.Location.Line - 1].Trim()} gives {Source.Hex(result.Bytes[wrong.Address..(wrong.Address + wrong.Size)])}, "
                + $"not {Source.Hex([.. expected.Skip(wrong.Address).Take(wrong.Size)])}");
        }
        Assert.Equal(expected, result.Bytes);
    }
}
