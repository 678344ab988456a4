using System.Text;
using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class AtaTests
{
    [Fact]
    public void ReachesTheLastOf28Bits()
    {
        var host = new TestHost();
        host.Bus.Attach(DrivePosition.Master, DriveKind.Disk, Medium.Blank(1 << 28));
        host.Wait();

        Assert.Equal(Good, host.WriteSectors(0x0FFFFFFD, Fresh(3)));
        Assert.Equal(Fresh(3), host.ReadSectors(0x0FFFFFFD, 3));
        Assert.Equal([0x0FFFFFFD, 0x0FFFFFFE, 0x0FFFFFFF], host.Master.Medium!.WrittenSectors);
        Assert.Equal((0, 0xFF, 0xFFFF, 0xEF), (host[Count], host[Sector], host.Cylinder, host[Device]));
        Assert.Equal([16383, 16, 63, 0xFFFF, 0x0FFF], Words(host, 1, 3, 6, 60, 61));
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void ACountOfZeroMeans256()
    {
        var host = Ready(DriveKind.Disk);
        Assert.Equal(host.Sectors(9, 256), host.ReadSectors(9, 0));
    }

    [Fact]
    public void IdentifyHasSwappedTextAndAChecksum()
    {
        var bytes = Ready(DriveKind.CompactFlash, "model \"ABC\\x1B\"").ReadData(0xEC);

        Assert.Equal("BA\eC  ", Encoding.Latin1.GetString(bytes, 54, 6));
        Assert.Equal((0xA5, 0), (bytes[510], bytes.Sum(value => value) % 256));
    }

    [Theory]
    [InlineData(DriveKind.Disk, "timing normal", 49, 0x0200)]
    [InlineData(DriveKind.Disk, "timing normal", 60, 20_000)]
    [InlineData(DriveKind.Disk, "swapped-capacity", 61, 20_000)]
    [InlineData(DriveKind.Disk, "removable", 0, 0x0080)]
    [InlineData(DriveKind.Disk, "write-cache", 85, 0x0020)]
    [InlineData(DriveKind.Disk, "write-cache", 83, 0x5000)]
    [InlineData(DriveKind.Disk, "no-flush", 83, 0x4000)]
    [InlineData(DriveKind.Disk, "needs-spin-up", 2, 0x37C8)]
    [InlineData(DriveKind.Disk, "left-geometry 3 7", 55, 3)]
    [InlineData(DriveKind.Disk, "like-openmsx", 6, 32)]
    [InlineData(DriveKind.ChsDisk, "timing normal", 49, 0)]
    [InlineData(DriveKind.ChsDisk, "geometry 100 4 26", 6, 26)]
    [InlineData(DriveKind.CompactFlash, "timing normal", 8, 20_000)]
    [InlineData(DriveKind.CompactFlash, "identify 0 #844A", 0, 0x844A)]
    [InlineData(DriveKind.CompactFlash, "identify 255 #00A5", 255, 0x00A5)]
    public void IdentifyDescribesTheDrive(DriveKind kind, string setting, int word, int value) => Assert.Equal(value, Ready(kind, setting).Identify()[word]);

    [Fact]
    public void ADiskAbortsPacketIdentifyAndKeepsTheErrorUntilTheNextCommand()
    {
        var host = Ready(DriveKind.Disk);
        host.Run(0xA1);
        host[Device] = 0xE0;
        host.AssertEnd(Failed, 0x04);

        Assert.Equal(Good, host.Run(0x10));
    }

    [Fact]
    public void RunningOffTheEndStopsAtTheFirstMissingSector()
    {
        var host = Ready(DriveKind.Disk);
        Assert.Equal(host.Sectors(19_998, 2), host.ReadSectors(19_998, 5));
        host.AssertEnd(Failed, 0x10);
        Assert.Equal((3, 20_000), (host[Count], host[Sector] | (host.Cylinder << 8)));

        host.WriteSectors(19_999, Fresh(2));
        host.AssertEnd(Failed, 0x10);
        Assert.Equal([19_999], host.Master.Medium!.WrittenSectors);
    }

    [Fact]
    public void AChsDiskUsesTheGeometryOfCommand91UntilAReset()
    {
        var host = Ready(DriveKind.ChsDisk, "geometry 100 4 26");
        Assert.Empty(ReadChs(host, 0, 0, 1));
        host.AssertEnd(Failed, 0x04);

        Assert.Equal(Good, Initialize(host, heads: 2, sectors: 13));
        host.Address(cylinder: 3, head: 1, sector: 13, count: 2);
        Assert.Equal(host.Sectors((((3 * 2) + 1) * 13) + 12, 2), host.ReadData());
        Assert.Equal((4, 0xA0, 1), (host.Cylinder, host[Device], host[Sector]));

        host.Reset();
        Assert.Empty(ReadChs(host, 0, 0, 1));
    }

    [Theory]
    [InlineData(0, 4, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(0, 0, 27)]
    [InlineData(100, 0, 1)]
    public void AnAddressOutsideTheGeometryIsNotFound(int cylinder, int head, int sector)
    {
        var host = Ready(DriveKind.ChsDisk, "geometry 100 4 26", "needs-initialize off");
        ReadChs(host, cylinder, head, sector);
        host.AssertEnd(Failed, 0x10);
    }

    [Fact]
    public void AGeometryLeftBehindCanSurviveAReset()
    {
        var host = Starting(DriveKind.ChsDisk, "left-geometry 2 10", "keeps-geometry");
        host.Wait();
        host.Reset();

        Assert.Equal(host.Sectors(20), ReadChs(host, 1, 0, 1));
        Assert.Equal(Failed, Initialize(host, heads: 2, sectors: 0));
    }

    [Fact]
    public void AChsDiskRefusesOrMisreadsAnLbaAddress()
    {
        var host = Ready(DriveKind.ChsDisk, "needs-initialize off");
        Assert.Empty(host.ReadSectors(5, 1));

        host.Master.Set("ignores-lba-bit");
        Assert.Equal(host.Sectors(4), host.ReadSectors(5, 1));
    }

    [Fact]
    public void AnOldDiskInsistsOnResetIdentifyInitialize()
    {
        var host = Ready(DriveKind.ChsDisk, "strict-start");
        host.Identify();
        Assert.Equal(Failed, Initialize(host, 5, 17));
        host.Reset();
        Assert.Equal(Failed, Initialize(host, 5, 17));
        host.Identify();
        Assert.Equal(Good, Initialize(host, 5, 17));
        Assert.Equal(host.Sectors(0), ReadChs(host, 0, 0, 1));
    }

    [Fact]
    public void ADiskInStandbyNeedsItsSpinUpCommand()
    {
        var host = Ready(DriveKind.Disk, "needs-spin-up");
        Assert.Empty(host.ReadSectors(0, 1));
        Assert.Equal(Good, host.Run(0xEF, 0x07));
        Assert.NotEmpty(host.ReadSectors(0, 1));
    }

    [Fact]
    public void LongCommandsMoveEccBytesOneToAWord()
    {
        var host = Ready(DriveKind.Disk, "ecc-bytes 7");
        host.Address(4, 1);
        host.Run(0x32);
        host.Give([.. Fresh(1), .. new byte[14]]);
        Assert.Equal(Good, host.Wait());

        host.Address(4, 1);
        host.Run(0x22);
        Assert.Equal(Fresh(1), host.Take(512));
        Assert.Equal(0xE6, host.Take(14)[12]);
        Assert.Equal(Good, host.Wait());
    }

    [Fact]
    public void VerifyFindsABadSectorWithoutData()
    {
        var host = Ready(DriveKind.Disk, "bad-sector 12");
        host.Address(10, 2);
        Assert.Equal(Good, host.Run(0x40));
        host.Address(10, 3);
        host.Run(0x40);
        host.AssertEnd(Failed, 0x40);
    }

    [Fact]
    public void ARemovableDiskReportsAbsenceChangeAndProtection()
    {
        var host = Ready(DriveKind.Disk, "removable", "eject");
        host.ReadSectors(0, 1);
        host.AssertEnd(Failed, 0x02);

        host.Master.Insert(NewMedium(DriveKind.Disk, seed: 2));
        host.WriteSectors(0, Fresh(1));
        host.AssertEnd(Failed, 0x20);

        host.Master.Set("write-protected");
        host.WriteSectors(0, Fresh(1));
        host.AssertEnd(Failed, 0x40);
        Assert.Equal(host.Sectors(0), host.ReadSectors(0, 1));
        Assert.Empty(host.Master.Medium!.WrittenSectors);
    }

    [Theory]
    [InlineData("timing normal", "nothing", false)]
    [InlineData("timing normal", "flush", true)]
    [InlineData("timing normal", "standby", true)]
    [InlineData("timing normal", "reset", true)]
    [InlineData("no-flush", "flush", false)]
    [InlineData("cache-lost-on-reset", "reset", false)]
    public void ACachedWriteSurvivesAPowerCutOnlyIfForcedOut(string setting, string action, bool survives)
    {
        var host = Ready(DriveKind.Disk, "write-cache", setting);
        Assert.Equal(Good, host.WriteSectors(3, Fresh(1)));
        Assert.Equal(Fresh(1), host.ReadSectors(3, 1));
        _ = action switch { "flush" => host.Run(0xE7), "standby" => host.Run(0xE0), "reset" => host.Reset(), _ => 0 };

        host.Bus.PowerCycle();
        host.Wait();
        Assert.Equal(survives, host.ReadSectors(3, 1).SequenceEqual(Fresh(1)));
    }

    [Fact]
    public void TheCacheStaysOffOnlyUntilAReset()
    {
        var host = Ready(DriveKind.Disk, "write-cache");
        Assert.Equal(Good, host.Run(0xEF, 0x82));
        host.WriteSectors(1, Fresh(1));
        host.Reset();
        host.WriteSectors(2, Fresh(1));
        Assert.Equal([1], host.Master.Medium!.WrittenSectors);

        host.Master.Set("no-cache-control");
        Assert.Equal(Failed, host.Run(0xEF, 0x82));
    }

    [Fact]
    public void ASectorIsLostIfThePowerGoesBeforeItsVerdict()
    {
        var host = Ready(DriveKind.Disk);
        host.Address(0, 1);
        host.Run(0x30);
        host.Give(Fresh(1));
        host.Bus.PowerCycle();
        host.Wait();

        Assert.Empty(host.Master.Medium!.WrittenSectors);
    }

    private static int[] Words(TestHost host, params int[] indexes) => host.Identify() is var words ? [.. indexes.Select(index => (int)words[index])] : [];

    private static byte Initialize(TestHost host, int heads, int sectors)
    {
        host.Address(0, heads - 1, 0, sectors);
        return host.Run(0x91);
    }

    private static byte[] ReadChs(TestHost host, int cylinder, int head, int sector)
    {
        host.Address(cylinder, head, sector, 1);
        return host.ReadData();
    }
}
