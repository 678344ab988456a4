using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal) => new("init", "Writes out the BIOS sources and scenarios to work on.");
}
