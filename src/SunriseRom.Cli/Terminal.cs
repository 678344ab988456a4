using SunriseRom.Core;

namespace SunriseRom.Cli;

/// <summary>What a command sees of its surroundings, so that tests can run commands in process.</summary>
internal sealed record Terminal(TextReader Input, TextWriter Output, TextWriter Error, string WorkingFolder)
{
    public string FullPath(string path) => Path.GetFullPath(path, WorkingFolder);

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
            Error.WriteLine(diagnostic);
    }
}
