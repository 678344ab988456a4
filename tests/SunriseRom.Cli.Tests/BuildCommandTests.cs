using System.Diagnostics;
using System.Security.Cryptography;
using System.Xml.Linq;

namespace SunriseRom.Cli.Tests;

public sealed class BuildCommandTests : IDisposable
{
    private const string Rom = "artifacts/sunrise.rom";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_empty_folder_gets_the_image_of_the_embedded_sources()
    {
        var output = Sunrise.Run(folder, "build").AssertSuccess().Output;

        var rom = File.ReadAllBytes(folder.PathOf(Rom));
        Assert.Equal(131072, rom.Length);
        Assert.Equal("ID#"u8.ToArray(), rom[0x3F80..0x3F83]);
        Assert.Contains("embedded in the tool", output);
        Assert.Contains($"SHA-1 {Convert.ToHexStringLower(SHA1.HashData(rom))}\n", output);
        Assert.Matches(@"Segment +Used +Free +Source\n( +\d +[\d,]+ +[\d,]+ +rom-src/\S+\n){8}", output);
        Assert.Matches("(?im)^ide_read_entry: equ 0x?0*7F89", File.ReadAllText(folder.PathOf("artifacts/sunrise.sym")));
        Assert.Contains("; Segment 7", File.ReadAllText(folder.PathOf("artifacts/sunrise.lst")));
    }

    [Fact]
    public void The_other_outputs_go_beside_the_image()
    {
        Sunrise.Run(folder, "build", "--profile", "lba28", "-o", "my out/a&b.rom").AssertSuccess();

        Assert.Equal([3, 0, 0], File.ReadAllBytes(folder.PathOf("my out/a&b.rom"))[0x3FB6..0x3FB9]);
        Assert.Equal("a&b.rom", XDocument.Load(folder.PathOf("my out/a&b.xml")).Descendants("rom").Single().Element("filename")!.Value);
        Assert.True(File.Exists(folder.PathOf("my out/interface/lba28/sunrise.h")));
        Assert.Equal([folder.PathOf("my out")], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Init_writes_sources_that_build_the_same_bytes_and_can_be_changed()
    {
        Sunrise.Run(folder, "build", "-o", "embedded/a.rom").AssertSuccess();
        Sunrise.Run(folder, "init", ".").AssertSuccess();

        Assert.Contains("rom-src/ in the current folder", Sunrise.Run(folder, "build").AssertSuccess().Output);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("embedded/a.rom")), File.ReadAllBytes(folder.PathOf(Rom)));
        Assert.NotEmpty(Directory.GetFiles(folder.PathOf("tests/scenarios"), "*.verified.txt", SearchOption.AllDirectories));

        EditManifest("version 2.60", "version 2.61");
        Sunrise.Run(folder, "build").AssertSuccess();
        Assert.Equal(0x61, File.ReadAllBytes(folder.PathOf(Rom))[0x3FB7]);
    }

    [Fact]
    public void Init_writes_nothing_if_one_file_exists()
    {
        var mine = folder.Write("work/rom-src/main.asm", "mine");

        var result = Sunrise.Run(folder, "init", "work");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("main.asm' exists already", result.Error);
        Assert.Equal("mine", File.ReadAllText(mine));
        Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_mistake_names_its_place_and_leaves_the_outputs()
    {
        Sunrise.Run(folder, "init", ".").AssertSuccess();
        var rom = folder.Write(Rom, "earlier");
        EditManifest("#7F89 IDE_READ", "#7F88 IDE_READ");

        var result = Sunrise.Run(folder, "build");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"^rom-src/\S+:\d+:\d+: error M204: the entry IDE_READ has moved from #7F88 to #7F89\n.*\n\s*\^\n", result.Error);
        Assert.Equal("earlier", File.ReadAllText(rom));
        Assert.Single(Directory.GetFileSystemEntries(folder.PathOf("artifacts")));
    }

    [Theory]
    [InlineData("nowhere.manifest", "cannot find the manifest 'nowhere.manifest'")]
    [InlineData("--profile tiny", "no profile 'tiny', only standard, lba28")]
    [InlineData("--watch", "sunrise init")]
    public void Bad_input_gives_exit_code_1(string arguments, string cause)
    {
        var result = Sunrise.Run(folder, ["build", .. arguments.Split(' ')]);

        Assert.Equal(1, result.ExitCode);
        Assert.Contains(cause, result.Error);
    }

    [Fact]
    public void A_source_is_never_an_output()
    {
        Sunrise.Run(folder, "init", ".").AssertSuccess();

        Assert.Contains("one of the inputs", Sunrise.Run(folder, "build", "-o", "rom-src/main.asm").Error);
    }

    [Fact]
    public async Task Watch_builds_and_verifies_after_each_save_and_outlives_mistakes()
    {
        Sunrise.Run(folder, "init", ".").AssertSuccess();
        Directory.Delete(folder.PathOf("tests/scenarios"), recursive: true);
        folder.Write("tests/scenarios/only.scenario", "case signature\n    expect cartridge #7F80 = \"ID#\"\n");
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var process = Process.Start(new ProcessStartInfo("dotnet", [typeof(Terminal).Assembly.Location, "build", "--watch"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        async Task<string> NextRound()
        {
            var text = "";
            while (await process.StandardOutput.ReadLineAsync(timeout.Token) is { } line && !line.StartsWith("Watching"))
                text += line + "\n";
            return text;
        }

        try
        {
            Assert.Matches("(?s)BIOS 2.60.*tests/scenarios/ in the current folder", await NextRound());
            EditManifest("version 2.60", "version two");
            Assert.DoesNotContain("Wrote", await NextRound());
            EditManifest("version two", "version 2.61");
            Assert.Matches("(?s)BIOS 2.61.*tests/scenarios/ in the current folder", await NextRound());
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
        Assert.Contains("error M101", await process.StandardError.ReadToEndAsync());
    }

    private void EditManifest(string text, string replacement) =>
        folder.Write(ProjectFolder.ManifestPath, File.ReadAllText(folder.PathOf(ProjectFolder.ManifestPath)).Replace(text, replacement));
}
