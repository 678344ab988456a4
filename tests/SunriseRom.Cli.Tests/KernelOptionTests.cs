namespace SunriseRom.Cli.Tests;

public sealed class KernelOptionTests : IDisposable
{
    private const string Rom = "artifacts/sunrise-nextor.rom";
    private const int Bank = 0x4000;

    private readonly ScratchFolder folder = new();

    public KernelOptionTests()
    {
        // Only what marks a base file: it would not run.
        var kernel = new byte[7 * Bank];
        for (var bank = 0; bank < 7; bank++)
        {
            "AB"u8.CopyTo(kernel.AsSpan(bank * Bank));
            Convert.FromHexString($"AFCDD07F00000000070{bank}").CopyTo(kernel, (bank * Bank) + 0xF6);
        }
        "Nextor kernel version 2.1.9"u8.CopyTo(kernel.AsSpan(0x100));
        folder.Write("base.dat", kernel);
        folder.Write("short.dat", kernel[..Bank]);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_image_holds_the_kernel_and_the_entries_in_both_main_banks()
    {
        var output = Sunrise.Run(folder, "build", "--profile", "nextor", "--kernel", "base.dat").AssertSuccess().Output;

        var rom = File.ReadAllBytes(folder.PathOf(Rom));
        Assert.Contains("It holds Nextor 2.1.9", output);
        Assert.Equal(8 * Bank, rom.Length);
        Assert.Equal("ID#"u8.ToArray(), rom[0x3F80..0x3F83]);
        Assert.Equal(rom[0x3F80..0x3FD0], rom[0xFF80..0xFFD0]);
    }

    [Theory]
    [InlineData("'short.dat' is truncated", "--profile", "nextor", "--kernel", "short.dat")]
    [InlineData("cannot find 'other.dat'", "--profile", "nextor", "--kernel", "other.dat")]
    [InlineData("--kernel FILE", "--profile", "nextor")]
    [InlineData("takes no kernel", "--kernel", "base.dat")]
    [InlineData("it is one of the inputs", "--profile", "nextor", "--kernel", "base.dat", "-o", "base.dat")]
    public void A_refusal_gives_the_cause_and_writes_nothing(string cause, params string[] arguments)
    {
        var result = Sunrise.Run(folder, ["build", .. arguments]);

        Assert.Equal(1, result.ExitCode);
        Assert.Contains(cause, result.Error);
        Assert.Equal(2, Directory.GetFileSystemEntries(folder.Root).Length);
        Assert.Equal(7 * Bank, new FileInfo(folder.PathOf("base.dat")).Length);
    }
}
