using SunriseRom.Core;
using SunriseRom.Emulator.Drives;
using SunriseRom.Verification;

namespace SunriseRom.Bios.Tests;

public class BreadthTests
{
    /// <summary>The scenarios try only the bits that matter, to stay quick.</summary>
    [Theory]
    [InlineData("standard")]
    [InlineData("lba28")]
    public void BootsFromEveryLatchValue(string profile)
    {
        var files = new MemoryFiles().Add("all/latch.scenario", """
            for latch in #00..#FF
            cartridge latch={latch}
            master disk
            call #7F89 a=0 cde=5 b=1 hl=#9000
            expect memory #9000 = master sector 5
            """);

        var result = Verification.Verifier.Verify(
            ScenarioTests.RunOf(profile).Image, ScenarioSuite.ReadFolder(files, "all"), new VerifyOptions { IgnoreSnapshots = true });

        Assert.Equal("256 cases in 1 scenario: 256 passed", result.Summary);
    }

    [Fact]
    public void ScenariosUseEverySettingOfADrive()
    {
        var words = Directory.EnumerateFiles(Repository.PathOf("tests/scenarios"), "*.scenario")
            .SelectMany(File.ReadLines)
            .Where(line => !line.StartsWith(';') && !line.StartsWith("case ", StringComparison.Ordinal))
            .SelectMany(line => line.Split(' ', ',', '(', ')'));

        Assert.Empty(DriveSettings.Names.Except(words));
    }
}
