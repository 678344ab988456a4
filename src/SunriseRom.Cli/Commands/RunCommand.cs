using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal) => new("run", "Runs an MSX-DOS program on the emulated machine.");
}
