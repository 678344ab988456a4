using System.Text.RegularExpressions;
using SunriseRom.Assembler.Reporting;

namespace SunriseRom.Assembler.Tests;

public partial class ManualTests
{
    [Fact]
    public void Every_code_is_explained() =>
        Assert.All(Enum.GetValues<Problem>(), problem => Assert.Contains($"| {Reporter.CodeOf(problem)} |", Page("diagnostics.md")));

    [Fact]
    public void Every_example_assembles_without_a_remark()
    {
        var examples = Example().Matches(Page("assembler.md"));
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Empty(Source.AssembleText(example.Groups[1].Value).Diagnostics));
    }

    private static string Page(string name) => File.ReadAllText(Repository.PathOf($"docs/{name}"));

    [GeneratedRegex("```asm\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
