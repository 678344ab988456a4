using System.Diagnostics;

namespace SunriseRom.Benchmarks;

internal static class ProcessTimer
{
    /// <summary>The wall times of several runs of a program, from fastest to slowest, after one run to warm the file cache.</summary>
    public static TimeSpan[] Measure(int runs, string folder, string program, params string[] arguments) =>
        [.. Enumerable.Range(0, runs + 1).Select(_ => RunOnce(folder, program, arguments)).ToList().Skip(1).Order()];

    private static TimeSpan RunOnce(string folder, string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} ended with exit code {process.ExitCode}.\n{output}");
    }
}
