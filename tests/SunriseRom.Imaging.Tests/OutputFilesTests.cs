using SunriseRom.Core;

namespace SunriseRom.Imaging.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private IEnumerable<string> Names => Directory.EnumerateFileSystemEntries(folder.Root).Select(path => Path.GetFileName(path)).Order();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Writes_and_replaces_files_and_leaves_nothing_else()
    {
        folder.Write("a", "old");

        OutputFiles.Write(folder.Root, [new("a", "new"), new("deep/er/b", new byte[] { 1 })]);

        Assert.Equal("new", File.ReadAllText(folder.PathOf("a")));
        Assert.Equal([1], File.ReadAllBytes(folder.PathOf("deep/er/b")));
        Assert.Equal(["a", "deep"], Names);
    }

    [Fact]
    public void A_failure_while_writing_changes_nothing()
    {
        folder.Write("a", "old");

        var error = Assert.Throws<InputException>(() =>
            OutputFiles.Write(folder.Root, [new("a", "new"), new("sub/b", "b"), new("c", _ => throw new IOException("disk full"))]));

        Assert.Equal("cannot write 'c': disk full", error.Message);
        Assert.Equal("old", File.ReadAllText(folder.PathOf("a")));
        Assert.Equal(["a"], Names);
    }

    [Fact]
    public void A_failure_after_some_files_are_in_place_brings_the_old_ones_back()
    {
        folder.Write("a", "old");

        Assert.Throws<InputException>(() =>
            OutputFiles.Write(folder.Root, [new("a", "new"), new("b", "b"), new("c", _ => Directory.CreateDirectory(folder.PathOf("c")))]));

        Assert.Equal("old", File.ReadAllText(folder.PathOf("a")));
        Assert.Equal(["a", "c"], Names);
    }

    [Theory]
    [InlineData("source", "one of the inputs")]
    [InlineData("./a", "two outputs")]
    [InlineData(".", "a folder")]
    [InlineData("", "empty")]
    public void Unsafe_names_are_refused(string name, string cause)
    {
        var error = Assert.Throws<InputException>(() => OutputFiles.Write(folder.Root, [new("a", "a"), new(name, "b")], ["source"]));

        Assert.Contains(cause, error.Message);
        Assert.Empty(Names);
    }

    [ProgramFact("ln")]
    public void A_link_is_written_through()
    {
        folder.Write("real", "old");
        ExternalProgram.Run("ln", ["-s", "real", "link"], folder.Root).AssertSuccess();

        OutputFiles.Write(folder.Root, [new("link", "new")]);

        Assert.Equal("new", File.ReadAllText(folder.PathOf("real")));
    }
}
