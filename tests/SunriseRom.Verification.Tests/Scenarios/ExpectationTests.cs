using static SunriseRom.Verification.Tests.Scenarios.Workbench;

namespace SunriseRom.Verification.Tests.Scenarios;

/// <summary>Each form of <c>expect</c> is shown both to hold and to fail.</summary>
public class ExpectationTests
{
    private const string Poked = "poke master sector 5 = 1, 2, \"AB\", ds(508, 7)\n";

    [Theory]
    [InlineData("nc, a = 0", "carry", "expected carry, but it is not so")]
    [InlineData("z hl = #7E00", "de = #9000", "expected de = #9000, but de is #9200 (37376)")]
    [InlineData("di", "ei", "expected ei")]
    [InlineData("peek(#9001) = 2 && peekw(#9000) = #201", "peekd(#9000) = 0 || a > 0", "peekd(#9000) is #42410201 (1111556609) and a is 0")]
    [InlineData("cycles > 512 * 23, time < 4ms, stack = 2", "time < 3ms", "time is 3.")]
    [InlineData("memory #9000 = master sector 5", "memory #9000 = master sector 6", "bytes differ: #9000 has 01 02 41 42 07 07 07 07 in place of")]
    [InlineData("memory #9000 = be16(#102), dw(#4241)", "memory #9000 = 1, 2, 3", "1 of 3 bytes differ: #9002 has 41 in place of 03")]
    [InlineData("master sector 5 offset 2 = \"AB\"", "master sector 5 offset 511 = 8", "sector 5 offset #1FF has 07 in place of 08")]
    [InlineData("memory #9200 != master sector 6", "memory #9000 != master sector 5", "but the bytes are the same")]
    [InlineData("cartridge #7F80 = \"ID#\"", "image #1C000 = \"AC\"", "#1C001 has 42 in place of 43")]
    [InlineData("screen \"T\"", "no screen \"T\"", "expected no \"T\" on the screen, which shows \"T\"")]
    [InlineData("no screen \"X\"", "screen \"X\"", "expected \"X\" on the screen")]
    [InlineData("master command #20 \"lba 5, count 1\" times 1", "slave command #20", "these were sent: master: #20 READ SECTORS lba 5, count 1")]
    [InlineData("no command #30", "no command", "these were sent")]
    [InlineData("command \"count 1\"", "command #20 times 2", "these were sent")]
    [InlineData("no packet", "packet #20", "these were sent")]
    [InlineData("no reset", "reset", "these were sent")]
    [InlineData("drivefield 0 unused sectors=all", "drivefield 5 no-medium", "expected drivefield 5 no-medium, but it is unused")]
    [InlineData("installed, workspace = #C100, drivefield(2) = #C110, deviceinfo = #C130", "latch = #FF", "latch is 1")]
    public void HoldsAndFails(string holds, string fails, string message)
    {
        var result = RunCase($"{Disk}{Poked}{Read}expect {holds}\nexpect {fails}");

        var failure = Assert.Single(result.Failures);
        Assert.Equal(6, failure.Location.Line);
        Assert.Contains(message, failure.Message);
    }

    [Fact]
    public void DetailsOfACommandMatchWholeWords() =>
        Assert.Single(RunCase($"{Disk}call #7F89 a=0 cde=50 b=1 hl=#9000\nexpect command \"lba 5\"").Failures);

    [Fact]
    public void UnchangedSeesTheBiosWritesButNotTheScenarios()
    {
        var result = RunCase($"""
            {Disk}poke master sector 9 = noise(512)
            poke memory #9000 = noise(512, 1)
            {Write}expect master unchanged except sector 1, sector 4 count 2
            expect master sector 5 != original master sector 5
            expect master unchanged except sector 3 count 2
            """);

        Assert.EndsWith("these sectors changed: 5", Assert.Single(result.Failures).Message);
    }

    [Fact]
    public void APowerCutLosesTheWriteCacheAndTheRam()
    {
        var result = RunCase($"""
            {Disk}master write-cache
            poke memory #9000 = noise(512)
            {Write}power-cut
            {Read}expect memory #9000 = original master sector 5
            poke memory #A000 = 1
            reset quietly
            expect peek(#A000) = 1
            power-cut
            expect peek(#A000) = #FF
            """);

        Assert.Empty(result.Failures);
    }

    [Fact]
    public void MediaDifferUnlessTheyShareASeed()
    {
        var result = RunCase("""
            master zip seed=3
            slave zip
            expect master sector 0 != slave sector 0
            slave insert seed=3
            expect master sector 0 = slave sector 0
            expect previous slave sector 0 != slave sector 0
            slave insert blank
            expect slave sector 7 = ds(512)
            """);

        Assert.Empty(result.Failures);
    }

    [Theory]
    [InlineData(false, "#0D, #56, #34, #12, #FF, 0, 0, #41, #FF")]
    [InlineData(true, "#0D, #56, #34, #12, #FF, 0, 0, #41, 0, 0, #FF")]
    public void DrivefieldsHaveTheSpecifiedLayout(bool longFields, string bytes)
    {
        var result = RunCase(
            $"poke drivefield 1 code=0 info=#C1 slave atapi unchanged protected start=#123456 sectors=256\nexpect memory drivefield(1) = {bytes}\nshow drivefields",
            longFields ? TinyBios.Version3 : TinyBios.Plain);

        Assert.Empty(result.Failures);
        Assert.EndsWith("drivefield 1: code=#0D slave atapi start=1193046 sectors=256 info=#41 protected", result.Transcript);
    }

    [Theory]
    [InlineData("master table sunrise\nentry start=1 sectors=1\nentry start=#100 sectors=9 flag=#80 type=6", "0 offset #1DE = #80, ds(3), 6, ds(3), dd(#100, 9)")]
    [InlineData("master table sunrise", "0 = #EB, #FE, #90, \"MSX_IDE \", ds(499), #55, #AA")]
    [InlineData("master table ebr at=7\nentry start=1 sectors=2 number=2", "7 = ds(#1CE), ds(4), 1, ds(3), dd(1, 2), ds(32), #55, #AA")]
    [InlineData("master volume at=3 sectors=1440 cluster=2 root=112 media=#F9", "3 offset #0B = dw(512), 2, dw(1), 2, dw(112, 1440), #F9, dw(3)")]
    [InlineData("master volume sectors=100000", "0 offset #20 = dd(100000)")]
    public void TablesAndBootSectorsHaveTheSpecifiedLayout(string statements, string sector) =>
        Assert.Empty(RunCase($"{Disk}{statements}\nexpect master sector {sector}").Failures);

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 2", 5)]
    [InlineData("10 - 3 - 2", 5)]
    [InlineData("#1F + $1F + 0x1F + 1Fh + %11111 + 11111b", 186)]
    [InlineData("1 << 4 | 6 & 3 ^ 1", 19)]
    [InlineData("-(7 % 4) + ~0 + !0 + ';'", 56)]
    [InlineData("1.5ms / 1us", 1500)]
    [InlineData("(#58 & #F0 = #50) + (0 && 1 / 0) + high(#1234)", 19)]
    public void Expressions(string expression, int value) => Assert.Empty(RunCase($"let x = {expression} ; comment\nexpect x = {value}").Failures);

    [Fact]
    public void ResultsOfOneCallCanFeedTheNext()
    {
        var result = RunCase($"""
            {Disk}{Read}let next = de
            save first = memory #9000 length 512
            call #7F89 a=0 cde=6 b=1 hl=de
            expect memory next = master sector 6
            expect master sector 5 = saved first
            """);

        Assert.Empty(result.Failures);
    }

    [Fact]
    public void CodeIsAssembledIntoMemoryAndRuns()
    {
        var result = RunCase("let n = 5\ncode #A000\n  ld b,n\nmore: add a,b\n  djnz more\n  ret\nend\ncall #A000 a=0\nexpect a = 15");

        Assert.Empty(result.Failures);
    }

    [Fact]
    public void TheClockSetsTheTimeButNotTheCycles() =>
        Assert.Empty(RunCase($"{Disk}machine clock=7159090\ncartridge slot=2\n{Read}expect cycles > 512 * 23, time < 2ms").Failures);
}
