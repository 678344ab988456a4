using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class FlashKitCommand
{
    public static Command Create(Terminal terminal) => new("flash-kit", "Writes all that flashing needs.");
}
