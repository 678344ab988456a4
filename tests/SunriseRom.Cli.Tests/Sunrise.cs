namespace SunriseRom.Cli.Tests;

/// <summary>Runs the command line in process.</summary>
internal static class Sunrise
{
    public static ProgramResult Run(ScratchFolder folder, params string[] arguments) => RunWithInput(folder, "", arguments);

    public static ProgramResult RunWithInput(ScratchFolder folder, string input, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exitCode = CommandLine.Run(arguments, new Terminal(new StringReader(input), output, error, folder.Root));
        return new ProgramResult(exitCode, output.ToString(), error.ToString());
    }
}
