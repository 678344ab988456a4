using SunriseRom.Testbed.Dos;

namespace SunriseRom.Testbed.Tests.Dos;

public class FcbTests
{
    private static readonly byte[] Content = [.. Enumerable.Range(0, 20_000).Select(index => (byte)((index * 7) + (index >> 8)))];

    [Theory]
    [InlineData(DosVersion.Dos1)]
    [InlineData(DosVersion.Dos2)]
    public void CopiesAFileRecordByRecordAcrossAnExtent(DosVersion version)
    {
        var files = new MemoryFolder().Add("in.dat", Content);

        var run = new DosRun(
            """
             ld de,source | dos #0F | ld de,target | dos #16
            copy: ld de,source | ld c,#14 | call 5 | or a | jr nz,done
             ld de,target | ld c,#15 | call 5 | jr copy
            done: call note | ld de,target | dos #10 | ret
            source: db 0, "IN      DAT" | ds 25, 0
            target: db 1, "out        " | ds 25, 0
            """,
            files,
            new() { Version = version });

        Assert.Equal("00 00 01 00", run.Answers);
        Assert.Equal([.. Content, .. new byte[96]], files.ContentOf("OUT")!);
    }

    [Fact]
    public void BlockCallsMoveExactBytes()
    {
        var files = new MemoryFolder().Add("F", Content);

        var run = OnFile(files, """
             dos #0F | ld (#5C + 36),a | ld hl,1 | ld (#5C + 14),hl | ld hl,19990 | ld (#5C + 33),hl | ld de,#5000 | dos #1A
             ld de,#5C | ld hl,100 | dos #27 | ld a,l | call note
             ld de,#5C | ld hl,4 | dos #26 | ret
            """);

        Assert.Equal("00 00 01 0A 00", run.Answers);
        Assert.Equal([.. Content, .. Content[19990..19994]], files.ContentOf("F")!);
        Assert.Equal(20_004, run.Computer.Machine.PeekWord(0x5C + 16));
    }

    [Fact]
    public void ReadsARandomRecordAndTellsTheSize()
    {
        var run = OnFile(new MemoryFolder().Add("F", Content), " dos #0F | ld a,130 | ld (#5C + 33),a | ld de,#5C | dos #21 | ld de,#5C | dos #23 | ret");

        Assert.Equal("00 00 00", run.Answers);
        Assert.Equal(Content[(130 * 128)..(131 * 128)], run.Computer.Machine.Peek(0x80, 128));
        Assert.Equal("9D0000", run.Computer.Hex(0x5C + 33, 3));
    }

    [Fact]
    public void SearchesRenamesAndDeletesWithWildcards()
    {
        var files = new MemoryFolder().Add("B.TXT", [1]).Add("A.TXT", [2]).Add("C.COM", [3]);

        var run = new DosRun(
            """
             ld de,#5C | dos #11 | dos #12 | dos #12 | ld de,#5C | dos #17 | ld de,#5C | dos #13 | ld de,#6C | dos #0F
             ld de,#6C | dos #13 | ret
            """,
            files,
            new() { Arguments = ["*.txt", "*.bak"] });

        Assert.Equal("00 00 FF 00 FF 00 00", run.Answers);
        Assert.Equal("\u0001B       TXT", run.TextAt(0x80, 12));
        Assert.Equal([null, [1], [3]], new[] { "A.BAK", "B.BAK", "C.COM" }.Select(files.ContentOf));
    }

    [Fact]
    public void ReportsAFullDiskAProtectedOneAndAMissingFile()
    {
        Assert.Equal("00 00 01", OnFile(new MemoryFolder { Capacity = 200 }, " dos #16 | ld de,#5C | dos #15 | ld de,#5C | dos #15 | ret").Answers);
        Assert.Equal("FF", OnFile(new MemoryFolder { IsWriteProtected = true }, " dos #16 | ret").Answers);
        Assert.Equal("FF", OnFile(new MemoryFolder(), " dos #0F | ret").Answers);
    }

    private static DosRun OnFile(DosFolder files, string source) => new(" ld de,#5C\n" + source, files, new() { Arguments = ["f"] });
}
