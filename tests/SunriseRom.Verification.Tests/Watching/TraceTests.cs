using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

public class TraceTests
{
    [Fact]
    public void ShowsLabelsBusTrafficAndViolationsAndFoldsLoops()
    {
        var lines = Trace("ld a,#EC / ld (#7E07),a / ld b,0 / djnz $ / ld b,5 / poll: ld a,(#7E02) / djnz poll / ld (#A000),a / in a,(#A8) / ret");

        Assert.Equal("   3579545 0:#4000  ld a,#EC                     AF=FFFF BC=0000 DE=0000 HL=0000 IX=0000 IY=0000 SP=F000", lines[0]);
        Assert.Equal(
            [
                "ld a,#EC", "ld (#7E07),a", "write command #EC", "master: #EC IDENTIFY DEVICE",
                "ld b,#00", "djnz #4007", "... 254 more of these instructions", "djnz #4007", "ld b,#05",
                "poll:", "ld a,(#7E02)", "read count #01", "djnz poll",
                "poll:", "ld a,(#7E02)", "read count #01", "djnz poll",
                "... 6 more of these instructions; last: read count #01",
                "ld (#A000),a", "watchdog: stray-write: write to #A000",
                "in a,(#A8)", "in port #A8 #04", "ret",
            ],
            lines.Select(WithoutDetails));
    }

    [Fact]
    public void NeverFoldsAWriteToARegister()
    {
        var lines = Trace("ld b,9 / a1: ld a,b / ld (#7E02),a / ld a,1 / ld (#4104),a / djnz a1 / ret").Select(WithoutDetails).ToList();

        Assert.Equal(Enumerable.Range(1, 9).Reverse().Select(count => $"write count #0{count}"), lines.Where(line => line.StartsWith("write count", StringComparison.Ordinal)));
        Assert.Equal(9, lines.Count(line => line == "write segment latch #01"));
    }

    [Fact]
    public void AHangTakesAFewLines() => Assert.InRange(Trace("a1: ld a,(#7E07) / a2: djnz a2 / dec de / jr a1").Length, 10, 30);

    private static string[] Trace(string source)
    {
        using var trace = new StringWriter { NewLine = "\n" };
        new WatchedRoutine(source, new WatchOptions { Trace = trace }).Call();
        return trace.ToString().TrimEnd().Split('\n');
    }

    private static string WithoutDetails(string line) =>
        line.Contains("AF=", StringComparison.Ordinal) ? line[20..48].Trim() : line.Trim().Split(", ")[0];
}
