using SunriseRom.Core;
using SunriseRom.Testbed.Dos;

namespace SunriseRom.Testbed.Tests.Dos;

public class ProgramTests
{
    [Theory]
    [InlineData(" ret", 0)]
    [InlineData(" jp 0", 0)]
    [InlineData(" ld b,9 | dos 0", 0)]
    [InlineData(" ld b,9 | dos #62", 9)]
    public void EndsInEveryUsualWay(string source, int exitCode)
    {
        var result = new DosRun(source).Result;

        Assert.Equal((true, exitCode), (result.Outcome.Completed, result.ExitCode));
    }

    [Fact]
    public void GetsItsArgumentsAsTextAndAsFcbs()
    {
        var run = new DosRun(" ret", options: new() { Arguments = ["b:one.txt", "t*.c", "/x"] });

        Assert.Equal("\u0012 b:one.txt t*.c /x\0", run.TextAt(0x80, 20));
        Assert.Equal("\u0002ONE     TXT", run.TextAt(0x5C, 12));
        Assert.Equal("\0T???????C  ", run.TextAt(0x6C, 12));
    }

    [Fact]
    public void PrintsThroughDosTheCpmTableAndTheMainRom()
    {
        var run = new DosRun("""
             ld de,text | dos 9 | ld e,"c" | dos 2 | ld e,"d" | dos 6
             ld b,1 | ld de,text | ld hl,1 | dos #49
             ld a,"e" | ld iy,(#FCC0) | ld ix,#A2 | call #1C
             ld hl,(1) | ld de,9 | add hl,de | ld c,"f" | jp (hl)
            text: db "ab$"
            """);

        Assert.Equal("abcdaef", run.Computer.Screen.Text);
    }

    [Fact]
    public void ReadsKeysAndLines()
    {
        var run = new DosRun(
            " dos #0B | dos 1 | dos 8 | ld a,3 | ld (#9000),a | ld de,#9000 | dos #0A | dos 7 | ret",
            options: new() { Input = new StringReader("abline\r\nz") });

        Assert.Equal("00 61 62 00 7A", run.Answers);
        Assert.Equal("\u0003lin", run.TextAt(0x9001, 4));
        Assert.Equal("alin", run.Computer.Screen.Text);
    }

    [Fact]
    public void AProgramThatPollsForAKeyGetsOne() =>
        Assert.Equal("79", new DosRun("poll: ld e,#FF | ld c,6 | call 5 | or a | jr z,poll | jp note", options: new() { Input = new StringReader("y") }).Answers);

    [Theory]
    [InlineData(" dos 1", "it waits for a key, and there is no more input")]
    [InlineData(" dos #2F", "it asked for MSX-DOS function #2F at #0115, which is not supported")]
    [InlineData(" jr $", "it did not end within 10 s")]
    [InlineData(" di | halt", "it stopped the CPU, by HALT with interrupts off")]
    public void SaysWhyItWasStopped(string source, string problem) => Assert.Equal(problem, new DosRun(source).Result.Outcome.Problem);

    [Theory]
    [InlineData(DosVersion.Dos1, "00 00")]
    [InlineData(DosVersion.Dos2, "00 02")]
    public void TellsItsVersion(DosVersion version, string answers) =>
        Assert.Equal(answers, new DosRun(" dos #6F | ld a,b | jp note", options: new() { Version = version }).Answers);

    [Fact]
    public void KnowsTheDate()
    {
        var run = new DosRun(" dos #2A | ld (#9000),hl | ld (#9002),de | ret", options: new() { Now = new DateTime(1985, 10, 26) });

        Assert.Equal("06", run.Answers);
        Assert.Equal("C1071A0A", run.Computer.Hex(0x9000, 4));
    }

    [Fact]
    public void RefusesWhatDoesNotFit()
    {
        Assert.Throws<InputException>(() => DosProgram.Run(new Computer(), []));
        Assert.Throws<InputException>(() => DosProgram.Run(new Computer(), new byte[0xF000]));
        Assert.Throws<InputException>(() => new DosRun(" ret", options: new() { Arguments = [new string('x', 126)] }));
        Assert.Throws<InputException>(() => new DosRun(" ret", options: new() { Arguments = ["é"] }));
    }
}
