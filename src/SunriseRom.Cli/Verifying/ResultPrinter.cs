using SunriseRom.Verification;
using SunriseRom.Verification.Reports;

namespace SunriseRom.Cli.Verifying;

/// <summary>Prints results so that a fault that shows in every case does not bury one that shows in a few.</summary>
internal static class ResultPrinter
{
    private const int MostDiffs = 20;
    private const int LongestDiff = 60;
    private const int MostGaps = 10;

    public static void Failures(Terminal terminal, VerificationResult result)
    {
        var failed = Named(result, Verdict.Failed);
        var sharers = failed.SelectMany(each => each.Case.Failures.Select(failure => failure.Identity).Distinct()).CountBy(identity => identity).ToDictionary();
        var shown = new HashSet<string>();
        var alike = new List<string>();
        foreach (var (scenario, each) in failed)
        {
            var fresh = each.Failures.Where(failure => shown.Add(failure.Identity)).ToList();
            if (fresh.Count > 0)
                terminal.Say($"FAILED {scenario}: {each.Name}", Tone.Bad);
            else
                alike.Add(scenario);
            foreach (var failure in fresh)
                terminal.Say($"  {failure}{InOthers(sharers[failure.Identity] - 1)}");
        }
        if (alike.Count > 0)
            terminal.Say($"FAILED for the same reasons, more cases of {string.Join(", ", alike.CountBy(name => name).Select(count => $"{count.Key} ({count.Value})"))}", Tone.Bad);
    }

    public static void Changes(Terminal terminal, VerificationResult result)
    {
        var groups = Named(result, Verdict.Changed).GroupBy(each => string.Join('\n', each.Case.Diff.Where(line => line[0] != ' '))).ToList();
        foreach (var alike in groups.Take(MostDiffs))
        {
            var (scenario, first) = alike.First();
            terminal.Say($"CHANGED {scenario}: {first.Name}: {first.Remark}{InOthers(alike.Count() - 1)}", Tone.Warning);
            Diff(terminal, first.Diff);
        }
        if (groups.Count > MostDiffs)
            terminal.Say($"... and {Plural.Of(groups.Count - MostDiffs, "more difference")}; --report shows them all.");
    }

    public static void Skips(Terminal terminal, VerificationResult result)
    {
        foreach (var (reason, count) in Named(result, Verdict.Skipped).CountBy(each => each.Case.Remark))
            terminal.Say($"Skipped {Plural.Of(count, "case")}: {reason}");
    }

    public static void Diff(Terminal terminal, IReadOnlyList<string> lines)
    {
        foreach (var line in lines.Take(LongestDiff))
            terminal.Say($"  {line}", line[0] switch { '-' => Tone.Bad, '+' => Tone.Good, _ => null });
        if (lines.Count > LongestDiff)
            terminal.Say($"  ... and {Plural.Of(lines.Count - LongestDiff, "more line")}");
    }

    /// <param name="all">Whether to list every gap, and not just the first few.</param>
    public static void Gaps(Terminal terminal, CoverageReport coverage, bool all)
    {
        foreach (var gap in all ? coverage.Gaps : coverage.Gaps.OrderBy(gap => gap.Reason is not null).Take(MostGaps))
            terminal.Say($"  {gap}");
        if (!all && coverage.Gaps.Count > MostGaps)
            terminal.Say($"  ... and {coverage.Gaps.Count - MostGaps} more; --coverage lists them all.");
    }

    public static string InOthers(int count) => count == 0 ? "" : $" [and in {Plural.Of(count, "more case")}]";

    private static List<(string Scenario, CaseResult Case)> Named(VerificationResult result, Verdict verdict) =>
        [.. from scenario in result.Scenarios from each in scenario.All where each.Verdict == verdict select (scenario.Name, each)];
}
