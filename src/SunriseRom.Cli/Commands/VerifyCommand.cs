using System.CommandLine;
using SunriseRom.Cli.Verifying;
using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification;
using SunriseRom.Verification.Reports;

namespace SunriseRom.Cli.Commands;

internal sealed class VerifyCommand(Terminal terminal)
{
    private readonly Argument<string> rom = new("ROM") { Description = "Any Sunrise image, of 64 or 128 kB." };
    private readonly ScenarioChoice scenarios = new();
    private readonly Option<bool> accept = new("--accept") { Description = "Updates the snapshots of the cases whose expectations hold." };
    private readonly Option<bool> trace = new("--trace") { Description = "Shows instructions and bus traffic." };
    private readonly Option<bool> coverage = new("--coverage") { Description = "Lists all the code that did not run, and each branch that went one way only." };
    private readonly Option<bool> failFast = new("--fail-fast") { Description = "Stops at the first case that fails or has changed." };
    private readonly Option<string> report = new("--report") { HelpName = "FILE", Description = "Writes results, coverage and cycles as one HTML page." };
    private readonly Option<string> junit = new("--junit") { HelpName = "FILE", Description = "Writes the results as JUnit XML." };
    private readonly Option<string> manifest = new("--manifest")
    {
        HelpName = "FILE",
        Description = $"The manifest that the image was built from, for source lines. The default is {ProjectFolder.ManifestPath}.",
    };

    public static Command Create(Terminal terminal) => new VerifyCommand(terminal).Describe();

    private Command Describe()
    {
        var command = new Command("verify", "Runs scenarios against an image.\n\nExample: sunrise verify artifacts/sunrise.rom --report report.html")
        {
            rom, scenarios.Names, scenarios.Case, accept, trace, coverage, failFast, report, junit, scenarios.Allow, manifest,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(rom);
        var image = new ImageFacts(path, terminal.ReadFile(path));
        var building = Task.Run(() => FindBuild(image, parsed.GetValue(manifest)));
        terminal.Say($"Image: {path} ({image.Description})");
        if (image.IsOurs && image.Stamp != StampState.Valid)
            terminal.Say("Its checksum is wrong or missing: it has changed since it was built.", Tone.Warning);
        if (scenarios.Read(terminal, parsed, mustBeOnDisk: parsed.GetValue(accept)) is not { } suite)
            return ExitCode.Failure;
        var (build, sources) = building.GetAwaiter().GetResult();
        terminal.Say($"Sources: {sources}");

        var options = scenarios.Options(parsed) with { Build = build, StopAtFirstFailure = parsed.GetValue(failFast) };
        var result = parsed.GetValue(trace)
            ? Verifier.Verify(image, suite, options with { Trace = terminal.Output })
            : terminal.WithProgress("Verifying", suite.CaseCount, step => Verifier.Verify(image, suite, options with { CaseEnded = step }));
        terminal.Report(result.Mistakes);
        return result.Mistakes.Count == 0 ? Conclude(parsed, result, hasSources: build is not null) : ExitCode.Failure;
    }

    private int Conclude(ParseResult parsed, VerificationResult result, bool hasSources)
    {
        var accepting = parsed.GetValue(accept);
        ResultPrinter.Changes(terminal, result);
        ResultPrinter.Failures(terminal, result);
        ResultPrinter.Skips(terminal, result);
        terminal.Say($"Coverage: {result.Coverage.Summary}");
        if (parsed.GetValue(coverage) || (hasSources && scenarios.IsEverything(parsed) && !result.Problems.Any()))
            ResultPrinter.Gaps(terminal, result.Coverage, all: parsed.GetValue(coverage));

        var snapshots = result.Snapshots.ToLookup(snapshot => accepting && snapshot.IsChanged);
        List<OutputFile> outputs = [.. snapshots[true].Select(snapshot => new OutputFile(snapshot.Path, snapshot.Text))];
        if (parsed.GetValue(report) is { } page)
            outputs.Add(new OutputFile(page, HtmlReport.Render(result)));
        if (parsed.GetValue(junit) is { } xml)
            outputs.Add(new OutputFile(xml, stream => JUnitReport.Write(result, stream)));
        terminal.WriteFiles(
            outputs, inputs: [result.Image.Name, .. result.Scenarios.Select(scenario => scenario.Path), .. snapshots[false].Select(snapshot => snapshot.Path)]);
        outputs.ForEach(output => terminal.Say($"Wrote {output.Path}"));

        var changed = result.Problems.Any(problem => problem.Verdict == Verdict.Changed);
        var passed = result.Problems.All(problem => accepting && problem.Verdict == Verdict.Changed);
        if (changed && !accepting)
            terminal.Say("If the changes are what you meant, run again with --accept.");
        terminal.Say(result.Summary + (changed && accepting ? "; the changes are accepted" : ""), passed ? Tone.Good : Tone.Bad);
        if (result.Scenarios.SelectMany(scenario => scenario.Cases).All(each => each.Verdict == Verdict.Skipped))
            throw new InputException("no case applies to this image, so nothing was verified");
        return passed ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>A build of the sources at hand that gives the same bytes, and what to tell the user about it.</summary>
    private (BuiltImage? Build, string Description) FindBuild(ImageFacts image, string? manifestPath)
    {
        const string ByAddress = "so places are given as segment:address";
        if (manifestPath is null && !image.IsOurs)
            return (null, $"none, {ByAddress}");
        var project = ProjectFolder.Sources(terminal);
        var (files, path) = manifestPath is null ? (project.Files, ProjectFolder.ManifestPath) : (new DiskFiles(terminal.WorkingFolder), manifestPath);
        var build = manifestPath is null && files.Read(path) is null ? null : image.FindBuild(path, files);
        var sources = manifestPath ?? project.Description;
        return build is null ? (null, $"the image is no build of {sources}, {ByAddress}")
            : !build.Bytes.SequenceEqual(image.Bytes) ? (build, $"{sources}, but the image differs from its build in {Plural.Of(image.BytesUnlike(build), "byte")}")
            : (build, sources);
    }
}
