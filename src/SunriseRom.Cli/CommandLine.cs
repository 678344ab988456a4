using System.CommandLine;
using SunriseRom.Cli.Commands;
using SunriseRom.Core;

namespace SunriseRom.Cli;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Builds, verifies and flashes a BIOS for the Sunrise ATA/IDE cartridge.")
        {
            AsmCommand.Create(terminal),
            BuildCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            RunCommand.Create(terminal),
            FlashKitCommand.Create(terminal),
            DiffCommand.Create(terminal),
            DiskCommand.Create(terminal),
            InitCommand.Create(terminal),
        };
        var parsed = root.Parse(arguments);
        try
        {
            var exitCode = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            return parsed.Errors.Count > 0 ? ExitCode.WrongUsage : exitCode;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"sunrise: error: {PlainText.Printable(error.Message)}");
            return ExitCode.Failure;
        }
    }
}
