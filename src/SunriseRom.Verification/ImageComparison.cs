using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Verification.Snapshots;

namespace SunriseRom.Verification;

/// <param name="Cases">Each as "scenario: case". Cases that differ in the same way share one.</param>
/// <param name="Diff">From the first image to the second.</param>
public sealed record BehaviourChange(IReadOnlyList<string> Cases, IReadOnlyList<string> Diff);

/// <param name="What">An entry, or the label of a <c>measure</c> statement.</param>
/// <param name="Changed">How many of the calls take another number of cycles.</param>
/// <param name="Before">The median, since one time-out would swamp a mean.</param>
public sealed record CycleChange(string What, int Calls, int Changed, long Before, long After);

/// <param name="First">The lowest address that differs; 0 if none does.</param>
public sealed record SegmentChange(int Segment, int Bytes, int First, int Last);

/// <summary>How two images differ in behaviour, speed and bytes. Snapshots play no part.</summary>
public sealed record ImageComparison(
    int CasesCompared,
    IReadOnlyList<BehaviourChange> Behaviour,
    IReadOnlyList<CycleChange> Entries,
    IReadOnlyList<CycleChange> Measures,
    IReadOnlyList<SegmentChange> Segments,
    IReadOnlyList<Diagnostic> Mistakes)
{
    /// <summary>How many of the cases both images fail alike. Past a failure, they may differ unseen.</summary>
    public int FailedByBoth { get; private init; }

    /// <summary>Whether cases were left out because an image hung too often.</summary>
    public bool IsIncomplete { get; private init; }

    public static ImageComparison Of(ImageFacts before, ImageFacts after, ScenarioSuite suite, VerifyOptions? options = null)
    {
        options = (options ?? new VerifyOptions()) with { IgnoreSnapshots = true };
        var (first, second) = (Verifier.Verify(before, suite, options), Verifier.Verify(after, suite, options));
        var pairs = (from scenarios in first.Scenarios.Zip(second.Scenarios)
                     from cases in scenarios.First.Cases.Zip(scenarios.Second.Cases)
                     where cases.First.Verdict != Verdict.Skipped || cases.Second.Verdict != Verdict.Skipped
                     where !cases.First.WasCutOff && !cases.Second.WasCutOff
                     select (Name: $"{scenarios.First.Name}: {cases.First.Name}", cases.First, cases.Second, Diff: Difference(cases.First, cases.Second))).ToList();
        var changes = pairs.Where(pair => pair.Diff.Count > 0)
            .GroupBy(pair => string.Join('\n', pair.Diff.Where(line => line[0] != ' ')))
            .Select(alike => new BehaviourChange([.. alike.Select(pair => pair.Name)], alike.First().Diff));

        // A call that goes wrong on one image says nothing about speed, but one that only misses a cycle bound does.
        var timings = pairs.Where(pair => pair.First.Timings.Count == pair.Second.Timings.Count)
            .SelectMany(pair => pair.First.Timings.Zip(pair.Second.Timings))
            .Where(pair => (pair.First.Entry, pair.First.Result) == (pair.Second.Entry, pair.Second.Result))
            .ToList();
        return new ImageComparison(
            pairs.Count,
            [.. changes],
            [.. Medians(timings, timing => timing.Entry).OrderBy(change => change.What, StringComparer.Ordinal)],
            [.. Medians(timings.Where(pair => pair.First.Label is not null), timing => timing.Label!)],
            [.. Enumerable.Range(0, SunriseCartridge.FlashSize / SunriseCartridge.SegmentSize).Select(segment => Compare(before, after, segment))],
            [.. first.Mistakes.Concat(second.Mistakes).DistinctBy(mistake => mistake.Location)])
        {
            IsIncomplete = first.Scenarios.Concat(second.Scenarios).SelectMany(scenario => scenario.Cases).Any(each => each.WasCutOff),
            FailedByBoth = pairs.Count(pair => pair.Diff.Count == 0 && pair.First.Verdict == Verdict.Failed),
        };
    }

    private static IReadOnlyList<string> Difference(CaseResult before, CaseResult after) =>
        before.Verdict == Verdict.Skipped || after.Verdict == Verdict.Skipped
            ? [$"- {Applies(before)}", $"+ {Applies(after)}"]
            : TextDiff.Between(BehaviourOf(before), BehaviourOf(after));

    private static string Applies(CaseResult result) => result.Verdict == Verdict.Skipped ? $"skipped: {result.Remark}" : "runs";

    private static string BehaviourOf(CaseResult result) =>
        string.Join('\n', result.Failures.Where(failure => !failure.IsAboutSpeed).Select(failure => $"fails: {failure.Message}").Distinct().Prepend(result.Transcript))
            .TrimStart('\n');

    private static IEnumerable<CycleChange> Medians(IEnumerable<(Timing First, Timing Second)> timings, Func<Timing, string> name) =>
        from pair in timings
        group pair by name(pair.First) into calls
        select new CycleChange(
            calls.Key,
            calls.Count(),
            calls.Count(pair => pair.First.Cycles != pair.Second.Cycles),
            Timing.Median(calls.Select(pair => pair.First)),
            Timing.Median(calls.Select(pair => pair.Second)));

    /// <summary>A 64 kB image counts as it lies in the flash: twice.</summary>
    private static SegmentChange Compare(ImageFacts before, ImageFacts after, int segment)
    {
        const int size = SunriseCartridge.SegmentSize;
        var changed = Enumerable.Range(segment * size, size)
            .Where(offset => before.Bytes[offset % before.Bytes.Length] != after.Bytes[offset % after.Bytes.Length])
            .Select(offset => size + (offset % size)).ToList();
        return new SegmentChange(segment, changed.Count, changed.FirstOrDefault(), changed.LastOrDefault());
    }
}
