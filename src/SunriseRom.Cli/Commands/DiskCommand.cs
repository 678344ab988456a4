using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class DiskCommand
{
    public static Command Create(Terminal terminal) => new("disk", "Makes and shows card images.");
}
