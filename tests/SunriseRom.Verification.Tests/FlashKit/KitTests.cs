using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification.FlashKit;
using static SunriseRom.Verification.Tests.FlashKit.TestImages;

namespace SunriseRom.Verification.Tests.FlashKit;

public class KitTests
{
    private static readonly Lazy<Kit> OurKit = new(() => Kit.Create(New, Flasher));

    [Fact]
    public void HoldsTheImageInEveryForm()
    {
        var files = OurKit.Value.Files.ToDictionary(file => file.Name, file => file.Bytes);

        Assert.Equal(Flasher, files["SUNFLASH.COM"]);
        Assert.Equal(New, files["SUNRISE.ROM"]);
        Assert.Equal(New, files["programmer.bin"]);
        Assert.Equal([0x82, 0x42], files["programmer-reversed.bin"][..2]);
        Assert.Empty(OurKit.Value.Warnings);
    }

    [ProgramFact("mcopy")]
    public void MtoolsReadsTheFloppy()
    {
        using var folder = WrittenKit();
        Directory.CreateDirectory(folder.PathOf("copy"));
        ExternalProgram.Run("mcopy", ["-i", "flash.dsk", "::SUNFLASH.COM", "::SUNRISE.ROM", "copy"], folder.Root).AssertSuccess();

        Assert.Equal(737_280, new FileInfo(folder.PathOf("flash.dsk")).Length);
        Assert.Equal(Flasher, File.ReadAllBytes(folder.PathOf("copy/SUNFLASH.COM")));
        Assert.Equal(New, File.ReadAllBytes(folder.PathOf("copy/SUNRISE.ROM")));
    }

    [ProgramTheory("srec_cat")]
    [InlineData("programmer.hex", "-intel")]
    [InlineData("programmer-reversed.hex", "-intel", "-bit-reverse")]
    [InlineData("programmer-reversed.bin", "-binary", "-bit-reverse")]
    public void SRecordGetsTheImageBack(params string[] input)
    {
        using var folder = WrittenKit();
        var result = ExternalProgram.Run("srec_cat", [.. input, "-o", "back.bin", "-binary"], folder.Root).AssertSuccess();

        Assert.Equal("", result.Error);
        Assert.Equal(New, File.ReadAllBytes(folder.PathOf("back.bin")));
    }

    [ProgramFact("sha256sum")]
    public void TheChecksumsCoverEveryOtherFile()
    {
        using var folder = WrittenKit();
        Assert.Equal(7, ExternalProgram.Run("sha256sum", ["-c", "checksums.txt"], folder.Root).AssertSuccess().Output.Split(": OK").Length - 1);
    }

    [Fact]
    public void AForeignImageIsDoubledForProgrammersAndWarnedAbout()
    {
        var image = Foreign.With(3 * SegmentSize, 0);
        var kit = Kit.Create(image, Flasher);

        Assert.Equal([.. image, .. image], kit.Files.Single(file => file.Name == "programmer.bin").Bytes);
        Assert.Collection(kit.Warnings, first => Assert.Contains("no checksum", first), second => Assert.Contains("segment 3, 7", second));
    }

    [Theory]
    [InlineData("short", "not 1,000")]
    [InlineData("damaged", "It said: SUNRISE.ROM is damaged or cut short")]
    [InlineData("hangs", "does not boot in the emulator")]
    [InlineData("no INIT", "has no INIT")]
    public void RefusesAnImageThatFailsTheRehearsal(string flaw, string cause)
    {
        var image = flaw switch
        {
            "short" => New[..1000],
            "damaged" => New.With(0x5000, (byte)~New[0x5000]),
            "hangs" => New.With(2, 0x10, 0x40).With(0x10, 0xF3, 0x76),
            _ => New.With(2, 0, 0),
        };
        if (flaw is "hangs" or "no INIT")
            ImageStamp.Apply(image);

        Assert.Contains(cause, Assert.Throws<InputException>(() => Kit.Create(image, Flasher)).Message);
    }

    [Fact]
    public void RefusesAFlasherThatDoesNothing() => Assert.Contains("did not write the image", Assert.Throws<InputException>(() => Kit.Create(New, [0xC9])).Message);

    private static ScratchFolder WrittenKit()
    {
        var folder = new ScratchFolder();
        foreach (var file in OurKit.Value.Files)
            folder.Write(file.Name, file.Bytes);
        return folder;
    }
}
