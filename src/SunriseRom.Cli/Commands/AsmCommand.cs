using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class AsmCommand
{
    public static Command Create(Terminal terminal) => new("asm", "Assembles a Z80 source.");
}
