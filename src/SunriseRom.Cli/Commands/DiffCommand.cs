using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal) => new("diff", "Compares the behaviour and cycles of two images.");
}
