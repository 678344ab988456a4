using SunriseRom.Testbed.Dos;

namespace SunriseRom.Testbed.Tests.Dos;

public sealed class HostFolderTests : IDisposable
{
    private const string CreateAndWrite = " ld de,#82 | xor a | ld b,a | dos #44 | ret nz | ld de,#82 | ld hl,2 | dos #49 | ret";

    private readonly ScratchFolder scratch = new();

    public HostFolderTests()
    {
        scratch.Write("outside", "safe");
        scratch.Write("drive/old.txt", "old");
        scratch.Write("drive/card.img", "safe");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("new.txt", "NEW.TXT", "ne")]
    [InlineData("OLD.TXT", "old.txt", "OL")]
    public void FindsFilesInAnyCaseAndCreatesThemInCapitals(string name, string hostName, string content)
    {
        Assert.Equal("00 00", Run(CreateAndWrite, name));
        Assert.Equal(content, File.ReadAllText(scratch.PathOf($"drive/{hostName}")));
    }

    [Theory]
    [InlineData(@"..\outside", "D6")]
    [InlineData("../outside", "DA")]
    [InlineData("..", "DA")]
    [InlineData("card.img", "D1")]
    public void KeepsOtherFilesSafe(string name, string error)
    {
        Assert.Equal(error, Run(CreateAndWrite, name));
        Assert.Equal(error, Run(" ld de,#82 | dos #4D | ret", name));
        Assert.Equal("safesafe", File.ReadAllText(scratch.PathOf("outside")) + File.ReadAllText(scratch.PathOf("drive/card.img")));
    }

    [Fact]
    public void AnFcbCannotNameAPath() => Assert.Equal("FF", Run(" ld de,fcb | dos #16 | ret\nfcb: db 0, \"../X       \" | ds 25, 0", ""));

    [ProgramFact("ln")]
    public void DoesNotFollowLinks()
    {
        ExternalProgram.Run("ln", ["-s", "../outside", "drive/LINK"], scratch.Root).AssertSuccess();

        Assert.Equal("D7", Run(" ld de,#82 | dos #43 | ret", "link"));
        Assert.Equal("CB", Run(CreateAndWrite, "link"));
        Assert.Equal("safe", File.ReadAllText(scratch.PathOf("outside")));
    }

    private string Run(string source, string name) =>
        new DosRun(source, new HostFolder(scratch.PathOf("drive"), [scratch.PathOf("drive/card.img")]), new() { Arguments = [name] }).Answers;
}
