using System.Net;
using Scriban.Runtime;
using SunriseRom.Core;
using SunriseRom.Imaging.Outputs;

namespace SunriseRom.Verification.Reports;

/// <summary>One page that needs no other file and runs no script.</summary>
public static class HtmlReport
{
    private const int MostGaps = 2000;

    public static string Render(VerificationResult result)
    {
        var source = new AnnotatedSource(result);
        var page = new ScriptObject
        {
            ["image"] = result.Image.Name,
            ["description"] = result.Image.Description,
            ["summary"] = result.Summary,
            ["verdict"] = (result.Problems.Any() ? Verdict.Failed : Verdict.Passed).Word(),
            ["scenarios"] = Templates.ListOf(result.Scenarios.OrderBy(scenario => !scenario.All.Any(IsProblem)), Describe),
            ["flash"] = FlashPicture.Describe(result),
            ["cycles"] = CycleChart.Describe(result),
            ["coverage"] = result.Coverage.Summary,
            ["gaps"] = Templates.ListOf(result.Coverage.Gaps.Take(MostGaps), gap => $"{gap}"),
            ["gap_count"] = result.Coverage.Gaps.Count,
            ["files"] = source.Describe(),
        };
        return Templates.Render(typeof(HtmlReport).Assembly, "report.html", (ScriptObject)Escaped(page)!);
    }

    private static bool IsProblem(CaseResult result) => result.Verdict is Verdict.Failed or Verdict.Changed;

    private static ScriptObject Describe(ScenarioResult scenario) => new()
    {
        ["name"] = scenario.Name,
        ["open"] = scenario.All.Any(IsProblem),
        ["counts"] = Templates.ListOf(
            scenario.All.CountBy(each => each.Verdict).OrderBy(count => count.Key),
            count => new ScriptObject { ["verdict"] = count.Key.Word(), ["count"] = count.Value }),
        ["cases"] = Templates.ListOf(scenario.All.OrderBy(each => !IsProblem(each)), each => new ScriptObject
        {
            ["name"] = each.Name,
            ["verdict"] = each.Verdict.Word(),
            ["open"] = IsProblem(each),
            ["remark"] = each.Remark,
            ["failures"] = Templates.ListOf(each.Failures, failure => $"{failure}"),
            ["diff"] = Templates.ListOf(each.Diff, line => new ScriptObject { ["text"] = line, ["kind"] = line[0] switch { '-' => "old", '+' => "new", _ => "" } }),
            ["transcript"] = each.Diff.Count > 0 ? "" : each.Transcript,
        }),
    };

    /// <summary>Every text passes through here, so that the template cannot forget one.</summary>
    private static object? Escaped(object? value)
    {
        switch (value)
        {
            case string text:
                return WebUtility.HtmlEncode(string.Join('\n', text.Split('\n').Select(PlainText.Printable)));
            case ScriptArray list:
                return new ScriptArray(list.Select(Escaped));
            case ScriptObject members:
                foreach (var name in members.Keys.ToList())
                    members[name] = Escaped(members[name]);
                return members;
            default:
                return value;
        }
    }
}
