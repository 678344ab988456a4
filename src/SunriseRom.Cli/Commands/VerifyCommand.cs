using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal) => new("verify", "Runs scenarios against an image.");
}
