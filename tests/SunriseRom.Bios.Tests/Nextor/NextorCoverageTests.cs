namespace SunriseRom.Bios.Tests.Nextor;

public class NextorCoverageTests
{
    /// <summary>The core is judged in the other profiles, whose disk ROM reaches parts of it that this one cannot.</summary>
    [Fact]
    public void ScenariosRunAllOfTheProfilesOwnCodeInEveryBank()
    {
        var gaps = ScenarioTests.RunOf("nextor").Coverage.Gaps.Where(gap => gap.Place.Contains("nextor", StringComparison.Ordinal)).ToList();

        Assert.Equal("it can run only once copied to RAM", Assert.Single(gaps).Reason);
    }
}
