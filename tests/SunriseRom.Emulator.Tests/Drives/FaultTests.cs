using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class FaultTests
{
    [Theory]
    [InlineData("bad-sector 102", 2, 0x51, 0x40)]
    [InlineData("fail read", 0, 0x51, 0x04)]
    [InlineData("fail command #21 sector 1 error 1", 1, 0x51, 0x01)]
    [InlineData("fail read at end status #70 error 0", 4, 0x70, 0x00)]
    [InlineData("fail write", 4, 0x50, 0x00)]
    [InlineData("no-data", 0, 0x50, 0x00)]
    [InlineData("no-data at sector 3", 3, 0x50, 0x00)]
    [InlineData("corrected lba 101", 4, 0x54, 0x00)]
    [InlineData("eject read sector 1", 1, 0x51, 0x04)]
    public void ADiskReadEndsWhereTheFaultSays(string fault, int sectors, byte status, byte error)
    {
        var host = Ready(DriveKind.Disk, fault);
        Assert.Equal(SectorsOf(NewMedium(DriveKind.Disk), 100, sectors), host.ReadSectors(100, 4));
        host.AssertEnd(status, error);
    }

    [Theory]
    [InlineData("bad-sector 102", 2, 1536, 0x51)]
    [InlineData("fail write at end status #71", 3, 2048, 0x71)]
    [InlineData("fail write", 0, 0, 0x51)]
    [InlineData("no-data sector 2", 2, 1024, 0x50)]
    public void ADiskWriteStoresOnlySectorsWithAGoodVerdict(string fault, int stored, int accepted, byte status)
    {
        var host = Ready(DriveKind.Disk, fault);

        Assert.Equal(status, host.WriteSectors(100, Fresh(4)));
        Assert.Equal(Enumerable.Range(100, stored).Select(lba => (long)lba), host.Master.Medium!.WrittenSectors);
        Assert.Equal(accepted > 0, host.Log[^1].EndsWith($", {accepted} bytes"));
    }

    [Fact]
    public void AnOldDriveOffersTheBadSectorWithItsError()
    {
        var host = Ready(DriveKind.Disk, "bad-sector 1 with-data");
        host.ReadSectors(0, 3);
        host.AssertEnd(0x59, 0x40);
        Assert.Equal((2, 1), (host[Count], host[Sector]));

        host.Take(512);
        Assert.Equal(Failed, host.Wait());
    }

    [Fact]
    public void SkipAndTimesPickTheOccurrences()
    {
        var host = Ready(DriveKind.Disk, "fail command #10 skip 1 times 2");
        Assert.Equal([Good, Failed, Failed, Good], Enumerable.Range(0, 4).Select(_ => host.Run(0x10)));
    }

    [Fact]
    public void DrqCanStayUpAfterTheLastSector()
    {
        Assert.Equal(1024, Ready(DriveKind.Disk, "extra-data 512 read").ReadSectors(0, 1).Length);
        Assert.Equal(1024, Ready(DriveKind.Disk, "extra-data 512 identify").ReadData(0xEC).Length);

        var host = Ready(DriveKind.Disk, "extra-data endless write");
        host.WriteSectors(0, Fresh(1));
        host.Give(new byte[100_000]);
        Assert.Equal([0x58, Good], [host.Wait(), host.Reset()]);
    }

    [Theory]
    [InlineData("busy until-reset read", 0, true)]
    [InlineData("busy until-reset sector 2", 2, true)]
    [InlineData("busy for-ever read at end", 4, false)]
    [InlineData("busy 100s read", 0, true)]
    [InlineData("busy 200s despite-reset read", 0, false)]
    public void BusySticksAndAResetMayCureIt(string fault, int sectors, bool isCured)
    {
        var host = Ready(DriveKind.Disk, fault);
        Assert.Equal(512 * sectors, host.ReadSectors(0, 4).Length);
        Assert.True(host.Status >= Busy);
        Assert.Equal(isCured, host.Reset() == Good);

        host.Master.Set("clear-faults");
        host.Reset();
        Assert.Equal(2048, host.ReadSectors(0, 4).Length);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void AStallEndsByItselfWithRightData()
    {
        var host = Ready(DriveKind.CompactFlash, "busy 14s write sector 1");

        Assert.Equal(Good, host.WriteSectors(0, Fresh(2)));
        Assert.InRange(host.Nanoseconds, 14 * Second, 15 * Second);
        Assert.Equal(Fresh(2), host.Sectors(0, 2));
    }

    [Theory]
    [InlineData("bad-sector 102", 1024, "03/11/00")]
    [InlineData("fail packet #28 sense 4 #15 1", 0, "04/15/01")]
    [InlineData("fail read error #20", 0, "02/00/00")]
    [InlineData("fail at packet-request times 1", 0, "0B/00/00")]
    [InlineData("fail read at chunk", 1790, "0B/00/00")]
    [InlineData("fail read at end sense 3", 2048, "03/00/00")]
    [InlineData("corrected read", 2048, "01/18/00")]
    [InlineData("eject read sector 3", 1536, "02/3A/00")]
    [InlineData("short-data 3 read", 2045, "ok")]
    [InlineData("extra-data 6 read", 2054, "ok")]
    [InlineData("no-data read", 0, "ok")]
    public void APacketReadEndsWhereTheFaultSays(string fault, int bytes, string verdict)
    {
        var host = Ready(DriveKind.Zip, fault);
        var data = host.Packet(Blocks(0x28, 100, 4));

        Assert.Equal((bytes, verdict), (data.Length, host.Verdict()));
        Assert.Equal(SectorsOf(NewMedium(DriveKind.Zip), 100, 4).Take(bytes), data.Take(2048));
    }

    [Fact]
    public void APacketWriteThatFailsAtTheEndLosesItsLastChunk()
    {
        var host = Ready(DriveKind.Zip, "chunks 512", "fail write at end sense 3");
        Assert.Equal("03/00/00", host.VerdictOn(Blocks(0x2A, 0, 3), Fresh(3)));
        Assert.Equal([0, 1], host.Master.Medium!.WrittenSectors);
    }

    [Theory]
    [InlineData("zero-count read", 0x28, 0x58, 2, 0)]
    [InlineData("wrong-direction read", 0x28, 0x58, 0, 512)]
    [InlineData("wrong-direction write", 0x2A, 0x58, 2, 512)]
    [InlineData("fail read with-data", 0x28, 0x59, 2, 512)]
    public void PhaseFaultsShowInTheRegisters(string fault, byte opcode, byte status, int reason, int count)
    {
        var host = Ready(DriveKind.Zip, fault);
        Assert.Equal((status, reason, count), (host.SendPacket(Blocks(opcode, 0, 1)), host[Count], host.Cylinder));
    }

    [Theory]
    [InlineData("wrong-direction at packet-request", 0x58, 2)]
    [InlineData("no-data at packet-request", 0x50, 3)]
    public void TheRequestForThePacketCanGoWrong(string fault, byte status, int reason)
    {
        var host = Ready(DriveKind.CdRom, fault);
        Assert.Equal((status, reason), (host.Run(0xA0), host[Count]));
    }
}
