using SunriseRom.Core;

namespace SunriseRom.Assembler.Tests;

/// <summary>Sources short enough for one line of a test: " / " parts the lines, which are indented unless they start with ^.</summary>
internal static class Source
{
    public const string Main = "main.asm";

    public static string Expand(string lines) => string.Concat(lines.Split(" / ").Select(line => (line.StartsWith('^') ? line[1..] : "\t" + line) + "\n"));

    public static MemoryFiles Files(string lines) => new MemoryFiles().Add(Main, Expand(lines));

    public static AssemblyResult Assemble(string lines, string dialect = "default") => Assemble(lines, new AssemblyOptions { Dialect = dialect });

    public static AssemblyResult Assemble(string lines, AssemblyOptions options) => Z80Assembler.Assemble(Main, Files(lines), options);

    public static AssemblyResult AssembleText(string text, string dialect = "default") =>
        Z80Assembler.Assemble(Main, new MemoryFiles().Add(Main, text), new AssemblyOptions { Dialect = dialect });

    public static string Hex(byte[] bytes) => BitConverter.ToString(bytes).Replace('-', ' ');

    /// <summary>The bytes in hexadecimal. Fails, showing the diagnostics, if there was an error.</summary>
    public static string Hex(this AssemblyResult result)
    {
        Assert.True(result.Succeeded, string.Join('\n', result.Diagnostics));
        return Hex(result.Bytes);
    }

    /// <summary>The only diagnostic, which must be an error that left no bytes.</summary>
    public static Diagnostic Error(this AssemblyResult result)
    {
        var diagnostic = Assert.Single(result.Diagnostics);
        Assert.True(diagnostic.IsError, diagnostic.ToString());
        Assert.Empty(result.Bytes);
        return diagnostic;
    }
}
