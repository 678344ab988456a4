using System.Text.RegularExpressions;
using SunriseRom.Verification;

namespace SunriseRom.Bios.Tests;

public partial class ConformanceTests
{
    [Fact]
    public void EachClauseNamesCasesThatRun()
    {
        var running = (from profile in (string[])["standard", "lba28"]
                       from scenario in ScenarioTests.RunOf(profile).Scenarios
                       from each in scenario.Cases
                       where each.Verdict != Verdict.Skipped
                       select (scenario.Name, Case: each.Name)).ToLookup(each => each.Name, each => each.Case);
        var rows = File.ReadLines(Repository.PathOf("docs/conformance.md"))
            .TakeWhile(line => line != "## How much the scenarios check")
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal) && !line.StartsWith("| Clause |", StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var references = Reference().Matches(row);
            Assert.NotEmpty(references);
            Assert.All(references, match =>
                Assert.Contains(running[match.Groups[1].Value], name => name.Contains(match.Groups[2].Value, StringComparison.Ordinal)));
        });
    }

    [GeneratedRegex("`([a-z-]+)` \"([^\"]+)\"")]
    private static partial Regex Reference();
}
