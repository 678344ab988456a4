using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Reports;
using SunriseRom.Verification.Running;
using SunriseRom.Verification.Snapshots;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification;

public sealed record VerifyOptions
{
    /// <summary>The build that gave the image, for source lines and labels.</summary>
    public BuiltImage? Build { get; init; }

    /// <summary>Gets instructions and bus traffic. Cases then run one after another.</summary>
    public TextWriter? Trace { get; init; }

    /// <summary>Rules of the watchdog that fail nothing.</summary>
    public IReadOnlyCollection<Rule> AllowedRules { get; init; } = [];

    /// <summary>Skips what has not started when a case fails or differs from its snapshot.</summary>
    public bool StopAtFirstFailure { get; init; }

    public bool IgnoreSnapshots { get; init; }

    /// <summary>Called once for each case, from any thread.</summary>
    public Action? CaseEnded { get; init; }
}

/// <summary>Runs scenarios on an image.</summary>
public sealed class Verifier
{
    private readonly ImageFacts image;
    private readonly VerifyOptions options;
    private readonly WatchOptions watching;
    private readonly Coverage coverage = new();
    private readonly Patience patience = new();
    private volatile bool hasFailed;

    private Verifier(ImageFacts image, VerifyOptions options)
    {
        (this.image, this.options) = (image, options);
        watching = new WatchOptions
        {
            Code = options.Build is null ? null : new SourceMap(options.Build),
            Trace = options.Trace,
            DisabledRules = options.AllowedRules,
        };
    }

    /// <exception cref="InputException">The suite has mistakes, or a snapshot cannot be read.</exception>
    public static VerificationResult Verify(ImageFacts image, ScenarioSuite suite, VerifyOptions? options = null) =>
        suite.Diagnostics is [_, ..] mistakes ? throw new InputException(string.Join('\n', mistakes)) : new Verifier(image, options ?? new()).Run(suite);

    /// <summary>The first case that these bytes fail, or whose snapshot they change; null if they pass.</summary>
    public static CaseResult? FirstFailure(byte[] image, ScenarioSuite suite) =>
        Verify(new ImageFacts("the image", image), suite, new VerifyOptions { StopAtFirstFailure = true }).Problems.FirstOrDefault();

    private VerificationResult Run(ScenarioSuite suite)
    {
        var snapshots = new SnapshotCheck(image, options.IgnoreSnapshots ? [] : suite.Scenarios);
        var jobs = suite.Scenarios.SelectMany(scenario => suite.CasesOf(scenario).Select(each => (Scenario: scenario, Case: each))).ToList();
        var results = new CaseResult[jobs.Count];
        Workers.ForEach(
            jobs.Count,
            index =>
            {
                results[index] = snapshots.Check(jobs[index].Scenario, Run(jobs[index].Scenario, jobs[index].Case));
                if (results[index].Verdict is Verdict.Failed or Verdict.Changed)
                    hasFailed = true;
                options.CaseEnded?.Invoke();
            },
            inParallel: options.Trace is null);

        var scenarios = Enumerable.Range(0, jobs.Count)
            .GroupBy(index => jobs[index].Scenario, index => results[index])
            .Select(cases => new ScenarioResult(cases.Key.Name, cases.Key.Path, [.. cases], snapshots.Conclude(cases.Key, [.. cases])))
            .ToList();
        return new VerificationResult(image, options.Build, scenarios, coverage, snapshots);
    }

    private CaseResult Run(Scenario scenario, ScenarioCase scenarioCase)
    {
        if ((hasFailed && options.StopAtFirstFailure ? "an earlier case failed" : patience.ReasonToGiveUp) is { } reason)
            return new CaseResult(scenarioCase.Name, scenarioCase.Location, Verdict.Skipped) { Remark = reason, WasCutOff = true };

        options.Trace?.WriteLine($"== {PlainText.Printable(scenario.Name)}: {scenarioCase.Name}");
        var counts = new Coverage();
        var session = new Session(image, scenario.Files, watching with { Coverage = counts });
        var result = session.Run(scenarioCase);
        patience.Note(session);
        lock (coverage)
            coverage.Merge(counts);
        return result;
    }
}
