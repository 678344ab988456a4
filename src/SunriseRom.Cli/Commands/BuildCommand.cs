using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create(Terminal terminal) => new("build", "Builds a flash image.");
}
