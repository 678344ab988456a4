using SunriseRom.Core;

namespace SunriseRom.Cli.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("asm")]
    [InlineData("build")]
    [InlineData("verify")]
    [InlineData("run")]
    [InlineData("flash-kit")]
    [InlineData("diff")]
    [InlineData("disk")]
    [InlineData("disk create")]
    [InlineData("disk list")]
    [InlineData("init")]
    public void Every_command_has_help_with_an_example(string command) =>
        Assert.Contains($"Example: sunrise {command} ", Sunrise.Run(folder, [.. command.Split(' '), "--help"]).AssertSuccess().Output);

    [Fact]
    public void The_version_is_printed() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", Sunrise.Run(folder, "--version").AssertSuccess().Output);

    [Theory]
    [InlineData("", "flash-kit")]
    [InlineData("bild", "bild")]
    [InlineData("build --prfile", "unknown option '--prfile'")]
    [InlineData("build --profile", "Try 'sunrise build --help'")]
    [InlineData("build a b", "'b'")]
    [InlineData("disk", "Try 'sunrise disk --help'")]
    [InlineData("disk create a.img", "--size")]
    [InlineData("disk create a.img --size 64", "'64' is not a size")]
    [InlineData("disk create a.img --size 64M --table gpt", "gpt")]
    [InlineData("disk create a.img --size 64M --partitions two", "two")]
    [InlineData("disk list a.img --rom a.rom --profile lba28", "not both")]
    public void Wrong_usage_gives_exit_code_2_and_writes_nothing(string arguments, string cause)
    {
        var result = Sunrise.Run(folder, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Error);
        Assert.Empty(Directory.EnumerateFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData(true, false, true)]
    [InlineData(true, true, false)]
    [InlineData(false, false, false)]
    public void Colour_needs_a_screen_and_no_objection(bool isScreen, bool noColour, bool expected)
    {
        Action<Terminal>[] uses =
        [
            terminal => terminal.Say("fine", Tone.Good),
            terminal => terminal.ReportError("bad"),
            terminal => terminal.Report([new Diagnostic(Severity.Error, "M101", new("file"), "bad")]),
            terminal => terminal.WriteTable(["Heading"], [["cell"]]),
        ];

        Assert.All(uses, use => Assert.Equal(expected, Capture(isScreen, noColour, use).Contains('\e')));
    }

    [Fact]
    public void Tables_are_aligned_and_keep_text_as_text() => Assert.Equal(
        "Name          Size\n[red]a?[2J       1\nb           12,345\n",
        Capture(false, false, terminal => terminal.WriteTable(["Name", ">Size"], [["[red]a\e[2J", "1"], ["b", "12,345"]])));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Progress_shows_only_on_a_screen(bool isScreen) =>
        Assert.Equal(isScreen, Capture(isScreen, false, terminal => Assert.Equal(7, terminal.WithProgress("[busy]", 1, _ => 7))).Contains("[busy]"));

    private static string Capture(bool isScreen, bool noColour, Action<Terminal> use)
    {
        using var text = new StringWriter { NewLine = "\n" };
        use(new Terminal(TextReader.Null, text, text, "") { OutputIsScreen = isScreen, ErrorIsScreen = isScreen, NoColour = noColour });
        return text.ToString();
    }
}
