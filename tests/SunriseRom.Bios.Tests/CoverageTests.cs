namespace SunriseRom.Bios.Tests;

public class CoverageTests
{
    /// <summary>An exception needs a comment <c>; coverage: the reason</c> on its line.</summary>
    [Theory]
    [InlineData("standard")]
    [InlineData("lba28")]
    public void ScenariosRunEveryInstructionAndTakeEveryBranchBothWays(string profile)
    {
        var gaps = ScenarioTests.RunOf(profile).Coverage.Gaps.Where(gap => gap.Reason is null).ToList();

        Assert.True(gaps.Count == 0, string.Join('\n', gaps));
    }
}
