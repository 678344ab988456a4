using SunriseRom.Core;

namespace SunriseRom.Assembler;

public static class Z80Assembler
{
    public static IReadOnlyList<string> DialectNames { get; } = ["default"];

    /// <summary>Assembles the file at <paramref name="path"/>. Mistakes come back as diagnostics. Calls may run at the same time.</summary>
    public static AssemblyResult Assemble(string path, IFileSource files, AssemblyOptions? options = null) =>
        throw new NotImplementedException();
}
