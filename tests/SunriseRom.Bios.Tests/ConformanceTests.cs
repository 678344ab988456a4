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
        var rows = File.ReadLines(Repository.PathOf("docs/conformance.md")).Where(line => ClauseRow().IsMatch(line)).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var references = Reference().Matches(row);
            Assert.NotEmpty(references);
            Assert.All(references, match =>
                Assert.Contains(running[match.Groups[1].Value], name => name.Contains(match.Groups[2].Value, StringComparison.Ordinal)));
        });
    }

    /// <summary>A row of a table, but for its head.</summary>
    [GeneratedRegex(@"^\| (?!Clause \|)")]
    private static partial Regex ClauseRow();

    [GeneratedRegex("`([a-z-]+)` \"([^\"]+)\"")]
    private static partial Regex Reference();
}
