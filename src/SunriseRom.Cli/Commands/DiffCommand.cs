using System.CommandLine;
using SunriseRom.Cli.Verifying;
using SunriseRom.Core;
using SunriseRom.Verification;

namespace SunriseRom.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var first = new Argument<string>("A.ROM") { Description = "Any Sunrise image; its lines are marked '-'." };
        var second = new Argument<string>("B.ROM") { Description = "Another; its lines are marked '+'." };
        var scenarios = new ScenarioChoice();
        var command = new Command(
            "diff",
            "Compares the behaviour, cycles and bytes of two images. The exit code is 0 if they behave alike.\n\nExample: sunrise diff old.rom artifacts/sunrise.rom")
        {
            first, second, scenarios.Names, scenarios.Case, scenarios.Allow,
        };
        command.SetAction(parsed =>
        {
            var (before, after) = (Read(parsed.GetRequiredValue(first)), Read(parsed.GetRequiredValue(second)));
            terminal.Say($"- A: {before.Name} ({before.Description})");
            terminal.Say($"+ B: {after.Name} ({after.Description})");
            if (scenarios.Read(terminal, parsed) is not { } suite)
                return ExitCode.Failure;
            var comparison = terminal.WithProgress(
                "Comparing", 2 * suite.CaseCount, step => ImageComparison.Of(before, after, suite, scenarios.Options(parsed) with { CaseEnded = step }));
            terminal.Report(comparison.Mistakes);
            return comparison.Mistakes.Count == 0 ? Print(terminal, comparison) : ExitCode.Failure;
        });
        return command;

        ImageFacts Read(string path) => new(path, terminal.ReadFile(path));
    }

    private static int Print(Terminal terminal, ImageComparison comparison)
    {
        foreach (var change in comparison.Behaviour)
        {
            terminal.Say($"DIFFERS {change.Cases[0]}{ResultPrinter.InOthers(change.Cases.Count - 1)}", Tone.Warning);
            ResultPrinter.Diff(terminal, change.Diff);
        }
        Cycles(terminal, "Median cycles by entry", comparison.Entries);
        Cycles(terminal, "Measured cycles", comparison.Measures);
        terminal.Say("");
        terminal.WriteTable(
            ["Segment", ">Bytes changed", "Between"],
            comparison.Segments.Select(each => (string[])[$"{each.Segment}", $"{each.Bytes:N0}", each.Bytes == 0 ? "" : $"#{each.First:X4}-#{each.Last:X4}"]));
        terminal.Say("");

        if (comparison.FailedByBoth > 0)
            terminal.Say($"Both images fail {Plural.Of(comparison.FailedByBoth, "case")} in the same way.", Tone.Warning);
        if (comparison.CasesCompared == 0)
            throw new InputException("no case applies to either image, so their behaviour was not compared");
        var (differing, cases) = (comparison.Behaviour.Sum(change => change.Cases.Count), Plural.Of(comparison.CasesCompared, "case"));
        var alike = differing == 0 && !comparison.IsIncomplete;
        terminal.Say(
            (differing == 0 ? $"Behaviour is the same in {cases}." : $"Behaviour differs in {differing} of {cases}.")
                + (comparison.IsIncomplete ? " The rest were not compared, since too many hung." : ""),
            alike ? Tone.Good : Tone.Bad);
        return alike ? ExitCode.Success : ExitCode.Failure;
    }

    private static void Cycles(Terminal terminal, string heading, IReadOnlyList<CycleChange> changes)
    {
        if (changes.Count == 0)
            return;
        terminal.Say("");
        terminal.WriteTable(
            [heading, ">Calls", ">Changed", ">A", ">B", ">Change", ">"],
            from change in changes
            let gain = (double)(change.After - change.Before)
            select (string[])
            [
                change.What, $"{change.Calls:N0}", $"{change.Changed:N0}", $"{change.Before:N0}", $"{change.After:N0}",
                $"{gain:+#,0;-#,0;0}", gain == 0 || change.Before == 0 ? "" : $"{gain / change.Before:+0.0%;-0.0%;0.0%}",
            ]);
    }
}
