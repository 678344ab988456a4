using SunriseRom.Core;
using static SunriseRom.Verification.Tests.Scenarios.Workbench;

namespace SunriseRom.Verification.Tests.Scenarios;

public class VerifierTests
{
    private static readonly (string, string) Overruns = ("ret ; read", "ld (de),a\n ret");

    [Theory]
    [InlineData("ld (de),a\n ret", "stray-write: write to #9200")]
    [InlineData("ei\n ret", "register-changed: interrupts were off")]
    [InlineData("jr $", "no-return: the call has not returned after 10 s")]
    public void TheWatchdogNamesTheRuleAndTheSourceLine(string ending, string message)
    {
        var build = TinyBios.Build(("ret ; read", ending));

        var failure = Assert.Single(RunCase(Disk + Read, build).Failures);

        Assert.StartsWith($"t.scenario:3:1: watchdog rule {message}", $"{failure}");
        Assert.Equal("main.asm:32", failure.Culprit);
    }

    [Theory]
    [InlineData("allow stray-write\n" + Read)]
    [InlineData("allow writes #9200 length 1\n" + Read)]
    [InlineData("call #7F89 a=0 cde=5 b=1 hl=#9000 buffer=#9000 size=513")]
    public void AScenarioCanAllowMore(string statements) => Assert.Empty(RunCase(Disk + statements, TinyBios.Build(Overruns)).Failures);

    [Fact]
    public void WithoutSourcesThePlaceIsAnAddress()
    {
        var result = Verifier.Verify(TinyBios.Build(Overruns).AsForeign(), new Workbench(Disk + Read).Suite);

        Assert.Matches("^0:#40..$", Assert.Single(Assert.Single(result.Problems).Failures).Culprit);
    }

    [Fact]
    public void AHungCallEndsItsCaseEvenIfTheRuleIsAllowed()
    {
        var result = RunCase($"{Disk}allow no-return\nlimit 1s\n{Read}show 1", TinyBios.Build(("ret ; read", "jr $")));

        Assert.Equal(Verdict.Failed, result.Verdict);
        Assert.EndsWith("does not return", result.Transcript);
    }

    [Fact]
    public void ACallCanBeStoppedInMidTransfer()
    {
        Assert.EndsWith("  stopped\nreset quietly", RunCase($"{Disk}{Read.TrimEnd()} stop=1ms\nreset quietly").Transcript);
        Assert.Contains("returned before", Assert.Single(RunCase($"{Disk}{Read.TrimEnd()} stop=1s").Failures).Message);
    }

    [Fact]
    public void AnImageThatNeverBootsIsGivenUpOn()
    {
        var result = new Workbench("for n in 1..500\nboot").Verify(TinyBios.Build(("ret ; INIT", "jr $")));

        Assert.InRange(result.Problems.Count(), 8, 8 + Environment.ProcessorCount);
        Assert.Equal("the machine did not start: the boot did not end within 10 s (at main.asm:11)", result.Problems.First().Failures[0].Cause);
    }

    [Fact]
    public void SoIsOneWhoseCallsKeepHanging()
    {
        var (bench, hanging) = (new Workbench($"for n in 1..500\n{Disk}limit 100s\n{Read}"), TinyBios.Build(("ret ; read", "jr $")));

        Assert.InRange(bench.Verify(hanging).Problems.Count(), 4, 4 + Environment.ProcessorCount);
        Assert.True(ImageComparison.Of(hanging.Facts(), hanging.Facts(), bench.Suite) is { IsIncomplete: true, Behaviour: [] });
    }

    [Fact]
    public void FirstFailureFindsAChangedSnapshotOrNothing()
    {
        var suite = new Workbench($"{Disk}case write\n{Write}case read\n{Read}").Accept().Suite;

        Assert.Null(Verifier.FirstFailure(TinyBios.Plain.Bytes, suite));
        Assert.Equal("read", Verifier.FirstFailure(TinyBios.Build(("ret ; read", "inc b\n ret")).Bytes, suite)?.Name);
    }

    [Fact]
    public void TheTraceHasLabelsAndTrafficButNoQuietBoot()
    {
        using var trace = new StringWriter();

        new Workbench(Disk + Read).Verify(options: new VerifyOptions { Trace = trace });

        Assert.Contains("call issue", trace.ToString());
        Assert.Contains("#20 READ SECTORS", trace.ToString());
        Assert.DoesNotContain("#FD2B", trace.ToString());
    }

    [Theory]
    [InlineData(0, 0x41, 0x42, "is empty")]
    [InlineData(100_000, 0x41, 0x42, "has 100,000 bytes, but a Sunrise image has 65,536 or 131,072; is it truncated?")]
    [InlineData(0x20000, 0, 0, "is blank: every byte is #00")]
    [InlineData(0x20000, 0x82, 0x42, "has the bits of each byte reversed")]
    [InlineData(0x10000, 0x4D, 0x5A, "does not start with \"AB\"")]
    public void WhatCannotBeAnImageIsRefused(int length, byte first, byte second, string message)
    {
        byte[] bytes = [first, second, .. new byte[length]];

        Assert.StartsWith($"'x.rom' {message}", Assert.Throws<InputException>(() => new ImageFacts("x.rom", bytes[..length])).Message);
    }

    [Fact]
    public void HalfOfOneOfOurImagesIsRefused()
    {
        var ours = TinyBios.Build(("db 2,#60,0", "db 2,#60,0\n org #7FC2\n db \"SROM\""));

        Assert.Contains("is truncated", Assert.Throws<InputException>(ours.AsForeign).Message);
    }

    [Fact]
    public void CoverageListsUnrunLinesAndOneWayBranches()
    {
        var build = TinyBios.Build(("write:  ld a,#30", "write:  ld a,#30 ; coverage: nothing writes"));

        var coverage = new Workbench(Disk + Read).Verify(build).Coverage;

        Assert.Equal(
            ["main.asm:28: never taken: ret c", "main.asm:33-38: did not run: write: ld a,#30 (because nothing writes)"],
            coverage.Gaps.Where(gap => gap.Place.StartsWith("main.asm")).Select(gap => $"{gap}").Take(2));
        Assert.EndsWith("0 of 2 branches went both ways", coverage.Summary);
    }

    [Fact]
    public void CoverageWithoutSourcesGoesByAddress()
    {
        var suite = new Workbench($"{Disk}{Read}{Write}master bad-sector 5\n{Read}").Suite;
        var branch = TinyBios.Plain.Segments[0].Assembly.Symbols["write"].Value + 5;

        var coverage = Verifier.Verify(TinyBios.Plain.AsForeign(), suite).Coverage;

        Assert.Equal($"0:#{branch:X4}: never taken: ret c", $"{Assert.Single(coverage.Gaps, gap => gap.Code.Length > 0)}");
        Assert.Contains(coverage.Gaps, gap => gap.Place == "0:#7F80-#7F82");
    }
}
