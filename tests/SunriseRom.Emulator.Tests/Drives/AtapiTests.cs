using CsCheck;
using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class AtapiTests
{
    private static readonly byte[] TestUnitReady = [0x00];
    private static readonly byte[] Eject = [0x1B, 0, 0, 0, 2];

    [Theory]
    [InlineData(DriveKind.Zip, 0x80A0)]
    [InlineData(DriveKind.CdRom, 0x85C0)]
    public void AbortsDiskIdentifyWithItsSignatureAndAnswersItsOwn(DriveKind kind, int word0)
    {
        var host = Ready(kind);
        host.Address(0, 0, 0, 0);
        host.Run(0xEC);

        host.AssertEnd(Failed, 0x04);
        Assert.Equal(0xEB14, host.Cylinder);
        Assert.Equal(word0, host.Identify(0xA1)[0]);
    }

    [Fact]
    public void UnitAttentionsQueueAndInquiryIsExempt()
    {
        var host = Starting(DriveKind.Zip);
        host.Wait();

        Assert.Equal(36, host.Packet([0x12, 0, 0, 0, 255]).Length);
        host.Packet(TestUnitReady);
        host.AssertEnd(Failed, 0x60);
        Assert.Equal(3, host[Count]);
        Assert.Equal(["06/29/00", "06/28/00", "ok"], [host.Verdict(), host.VerdictOn(TestUnitReady), host.VerdictOn(TestUnitReady)]);
    }

    [Fact]
    public void AttentionsCanComeFromAResetOrOnDemand()
    {
        var host = Ready(DriveKind.CdRom, "attention #2A", "attention-on-reset");
        host.Reset();
        Assert.Equal(["06/2A/00", "06/29/00", "ok"], Enumerable.Range(0, 3).Select(_ => host.VerdictOn(TestUnitReady)));
    }

    [Fact]
    public void SenseDataMustBeFetchedAtOnceAndFitsTheRoomGiven()
    {
        var host = Ready(DriveKind.Zip);
        host.Packet([0xFF]);
        host.Packet(TestUnitReady);

        var sense = host.Packet([0x03, 0, 0, 0, 255]);
        Assert.Equal((0x70, 0, true), (sense[0], sense[2], sense.Length > 18));
        Assert.Equal(7, host.Packet([0x03, 0, 0, 0, 7]).Length);
    }

    [Fact]
    public void ReadCapacityGivesTheLastSector() => Assert.Equal([0, 0, 0x4E, 0x1F, 0, 0, 8, 0], Ready(DriveKind.CdRom).Packet([0x25]));

    [Fact]
    public void Read12HasItsOwnLayout()
    {
        var host = Ready(DriveKind.CdRom);
        Assert.Equal(host.Sectors(0x102, 2), host.Packet([0xA8, 0, 0, 0, 1, 2, 0, 0, 0, 2]));
        Assert.Equal(["master: packet #A8 READ(12) lba 258, count 2", "master: ok, 4096 bytes"], host.Log);
    }

    [Fact]
    public void DataIsRightForAnyChunksAndLimit() =>
        Gen.Select(Gen.Int[1, 1500].Array[1, 4], Gen.Int[1, 1000], Gen.Int[0, 19_000], Gen.Int[1, 5]).SampleSeeded(60, sample =>
        {
            var (chunks, halfLimit, lba, count) = sample;
            var host = Ready(DriveKind.Zip, $"chunks {string.Join(' ', chunks)}");
            host.Packet(Blocks(0x2A, lba, count), Fresh(count), 2 * halfLimit);

            Assert.Equal(Fresh(count), host.Sectors(lba, count));
            Assert.Equal(host.Sectors(lba, count + 1), host.Packet(Blocks(0x28, lba, count + 1), limit: 2 * halfLimit));
            Assert.InRange(host.Chunks.Max(), 1, 2 * halfLimit);
            Assert.Empty(host.Breaches);
        });

    [Fact]
    public void ChunksVaryAndMayIgnoreTheLimit()
    {
        var host = Ready(DriveKind.Zip, "chunks 700 3", "ignores-limit");
        host.Packet(Blocks(0x28, 0, 2), limit: 512);
        Assert.Equal([700, 3, 321], host.Chunks);
    }

    [Theory]
    [InlineData(DriveKind.Zip, "timing normal", 0x28, 19_999, 2, "05/21/00")]
    [InlineData(DriveKind.Zip, "timing normal", 0x28, 0, 0, "ok")]
    [InlineData(DriveKind.Zip, "timing normal", 0x2F, 0, 9, "ok")]
    [InlineData(DriveKind.Zip, "eject", 0x28, 0, 1, "02/3A/00")]
    [InlineData(DriveKind.Zip, "eject", 0x25, 0, 0, "02/3A/00")]
    [InlineData(DriveKind.Zip, "ready-delay 5s", 0x28, 0, 1, "02/04/01")]
    [InlineData(DriveKind.Zip, "write-protected", 0x2A, 0, 1, "07/27/00")]
    [InlineData(DriveKind.Zip, "most-blocks 64", 0x28, 0, 65, "05/24/00")]
    [InlineData(DriveKind.CdRom, "timing normal", 0x2A, 0, 1, "05/20/00")]
    [InlineData(DriveKind.CdRom, "known-packets 3 #A8", 0x28, 0, 1, "05/20/00")]
    public void SomePacketsEndWithoutData(DriveKind kind, string setting, byte opcode, int lba, int count, string verdict)
    {
        var host = Ready(kind, setting);
        Assert.Empty(host.Packet(Blocks(opcode, lba, count)));
        Assert.Equal(verdict, host.Verdict());
    }

    [Fact]
    public void ProtectionShowsInModeSenseAndMayHaveAnotherKey()
    {
        var host = Ready(DriveKind.Zip, "write-protected", "protection-key #0B");
        Assert.Equal(0x80, host.Packet([0x5A, 0, 0x3F, 0, 0, 0, 0, 0, 8])[3]);
        Assert.Equal("0B/27/00", host.VerdictOn(Blocks(0x2A, 0, 1)));
    }

    [Fact]
    public void TheTrayOpensUnlessLockedAndClosesWithAChange()
    {
        var host = Ready(DriveKind.CdRom);
        byte[][] packets = [[0x1E, 0, 0, 0, 1], Eject, [0x1E], Eject, TestUnitReady, [0x1B, 0, 0, 0, 3], TestUnitReady, TestUnitReady];

        Assert.Equal(["ok", "05/53/02", "ok", "ok", "02/3A/00", "ok", "06/28/00", "ok"], packets.Select(packet => host.VerdictOn(packet)));
    }

    [Fact]
    public void AWriteUnderWayNeverReachesTheNextMedium()
    {
        var host = Ready(DriveKind.Zip);
        host.SendPacket(Blocks(0x2A, 0, 1));
        host.Master.Insert(NewMedium(DriveKind.Zip, seed: 2));
        host.Give(Fresh(1));
        host.Wait();

        Assert.Equal("06/28/00", host.Verdict());
        Assert.Empty(host.Master.Medium!.WrittenSectors);
    }

    [Fact]
    public void ACachedWriteNeedsSynchronizeCache()
    {
        var host = Ready(DriveKind.Zip, "write-cache");
        host.Packet(Blocks(0x2A, 5, 1), Fresh(1));
        Assert.Empty(host.Master.Medium!.WrittenSectors);

        host.Packet([0x35]);
        Assert.Equal(Fresh(1), host.Sectors(5));
    }

    [Fact]
    public void ALongPacketDriveWaitsForSixteenBytes()
    {
        var host = Ready(DriveKind.CdRom, "long-packets");
        Assert.Equal(1, host.Identify(0xA1)[0] & 3);
        Assert.Equal(0x58, host.SendPacket(TestUnitReady));

        host.Give(new byte[4]);
        Assert.Equal(Good, host.Wait());
    }

    [Theory]
    [InlineData(0, Failed)]
    [InlineData(50, Good)]
    public void AZipMayAskForItsPacketTooEarly(int pause, byte status)
    {
        var host = Ready(DriveKind.Zip, "packet-delay 50ms");
        host.Run(0xA0);
        host.Nanoseconds += pause * Millisecond;
        host.Give(new byte[12]);

        Assert.Equal(status, host.Wait());
    }

    [Fact]
    public void DeviceResetIsAllowedWhileBusy()
    {
        var host = Ready(DriveKind.CdRom, "busy until-reset read");
        host.Packet(Blocks(0x28, 0, 1));
        host[Command] = 0x08;

        Assert.Equal((0, 0xEB14), (host.Wait(), host.Cylinder));
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void OpenMsxsDriveKnowsOnlyRead12AndGivesNoKey()
    {
        var host = Starting(DriveKind.CdRom, "like-openmsx");
        Assert.Equal(Good, host.Wait());
        host.Packet(Blocks(0x28, 0, 1));
        host.AssertEnd(Failed, 0x04);

        Assert.Equal(host.Sectors(0), host.Packet([0xA8, 0, 0, 0, 0, 0, 0, 0, 0, 1]));
        Assert.Equal([512, 512, 512, 512], host.Chunks);
    }
}
