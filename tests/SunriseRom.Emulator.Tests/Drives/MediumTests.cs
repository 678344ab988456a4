using SunriseRom.Core;
using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class MediumTests
{
    [Fact]
    public void PatternedSectorsAllDiffer()
    {
        long[] places = [.. Enumerable.Range(0, 28).Select(bit => 1L << bit), 0];
        var sectors = from seed in Enumerable.Range(0, 3) from lba in places select Convert.ToHexString(SectorsOf(Medium.Patterned(1 << 28, seed), lba));

        Assert.Equal(3 * places.Length, sectors.Distinct().Count());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnImageFileChangesOnlyIfAsked(bool writable)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("card.img", new byte[1536]);
        byte[] changed = [.. new byte[512], .. Fresh(1), .. new byte[512]];
        using (var medium = Medium.Open(path, writable))
        {
            medium.Write(1, Fresh(1));
            Assert.Equal(changed, SectorsOf(medium, 0, 3));
        }

        Assert.Equal(writable ? changed : new byte[1536], File.ReadAllBytes(path));
    }

    [Fact]
    public void AnArrayIsNeverChanged()
    {
        var image = Fresh(2);
        var medium = Medium.FromBytes(image);
        medium.Write(0, new byte[512]);

        Assert.Equal(Fresh(2), image);
        Assert.Equal([.. new byte[512], .. image[512..]], SectorsOf(medium, 0, 2));
    }

    [Theory]
    [InlineData("missing.img", "cannot open")]
    [InlineData("", "it is a folder")]
    [InlineData("empty.img", "has 0 bytes")]
    [InlineData("ragged.img", "has 513 bytes")]
    public void ABadFileIsRefusedWithItsCause(string name, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write("empty.img", "");
        folder.Write("ragged.img", new byte[513]);

        Assert.Contains(cause, Assert.Throws<InputException>(() => Medium.Open(folder.PathOf(name), writable: false)).Message);
    }

    [Fact]
    public void LimitsAreEnforced()
    {
        Assert.Throws<InputException>(() => Medium.Blank((1 << 28) + 1));
        Assert.Throws<InputException>(() => Medium.Blank(2).Write(1, new byte[1024]));
        Assert.Throws<InputException>(() => new TestHost().Bus.Attach(DrivePosition.Master, DriveKind.CdRom, Medium.Blank(2)));
    }
}
