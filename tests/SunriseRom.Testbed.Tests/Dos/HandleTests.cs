using SunriseRom.Testbed.Dos;

namespace SunriseRom.Testbed.Tests.Dos;

public class HandleTests
{
    [Fact]
    public void WritesSeeksAndReadsBack()
    {
        var files = new MemoryFolder();

        var run = new DosRun(
            """
             ld de,name | xor a | ld b,a | dos #44 | ld a,b | call note
             ld b,5 | ld de,name | ld hl,8 | dos #49
             ld b,5 | ld a,2 | ld de,-1 | ld hl,-3 | dos #4A | ld a,l | call note
             ld b,5 | ld de,#9000 | ld hl,100 | dos #48 | ld a,l | call note
             ld b,5 | ld de,#9000 | ld hl,100 | dos #48 | ld b,5 | dos #45 | ld b,5 | dos #45 | ret
            name: db "a:", 92, "n.txt", 0
            """,
            files);

        Assert.Equal("00 05 00 00 05 00 03 C7 00 C2", run.Answers);
        Assert.Equal("txt", run.TextAt(0x9000, 3));
        Assert.Equal(@"a:\n.txt"u8.ToArray(), files.ContentOf("N.TXT"));
    }

    [Theory]
    [InlineData("missing", "dos #43", "D7")]
    [InlineData("c:old", "dos #43", "DB")]
    [InlineData(@"sub\old", "dos #43", "D6")]
    [InlineData("o*", "dos #43", "DA")]
    [InlineData("old", "ld b,#80 | dos #44", "CB")]
    [InlineData("old", "ld a,1 | dos #43 | ld hl,1 | dos #49", "00 C6")]
    [InlineData("old", "ld h,d | ld l,e | dos #4E", "D3")]
    [InlineData("old", "dos #4D | ld de,#82 | dos #4D | dos #65 | ld a,b | call note", "00 D7 00 D7")]
    [InlineData("*.*", "ld ix,#9000 | dos #40 | dos #41 | ld de,#9000 | dos #43 | dos #41", "00 00 00 D7")]
    public void GivesDos2ErrorCodes(string name, string source, string answers)
    {
        var files = new MemoryFolder().Add("OLD", [1]).Add("OTHER.X", [2]);

        Assert.Equal(answers, new DosRun($" ld de,#82 | {source} | ret", files, new() { Arguments = [name] }).Answers);
    }

    [Fact]
    public void ParsesAPath()
    {
        var run = new DosRun(" ld de,#82 | ld b,0 | dos #5B | ld (#9000),bc | ld (#9002),de | ld (#9004),hl | ret", options: new() { Arguments = [@"c:\d\f*.x", "/q"] });

        Assert.Equal("033F8B008700", run.Computer.Hex(0x9000, 6));
    }

    [Fact]
    public void ReadsLinesFromStandardInputUntilItEnds()
    {
        const string Read = "ld b,0 | ld de,#9000 | ld hl,80 | dos #48";
        var run = new DosRun($" {Read} | {Read} | ret", options: new() { Input = new StringReader("hi\n") });

        Assert.Equal("00 C7", run.Answers);
        Assert.Equal("hi\r\n", run.TextAt(0x9000, 4));
    }
}
