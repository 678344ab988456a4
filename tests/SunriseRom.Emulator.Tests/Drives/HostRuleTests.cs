using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class HostRuleTests
{
    [Fact]
    public void AWriteWhileBusyIsDropped()
    {
        var host = Starting(DriveKind.Disk);
        host[Count] = 0x55;
        host.Wait();

        Assert.Equal(["write-while-busy"], host.Breaches);
        Assert.Equal(1, host[Count]);
    }

    [Fact]
    public void ACommandAfterAShortReadIsDropped()
    {
        var host = Reading();
        host.Take(510);

        Assert.Equal(0x58, host.Run(0xEC));
        Assert.Equal(["write-during-transfer"], host.Breaches.Distinct());
    }

    [Fact]
    public void ADiskCommandNeedsDrdyButIdentifyDoesNot()
    {
        var host = Starting(DriveKind.Disk, "ready-delay 1s");
        Assert.Equal(0x10, host.Wait());
        host.Run(0xEC);
        Assert.Empty(host.Breaches);

        Assert.Empty(host.ReadSectors(0, 1));
        Assert.Equal(["command-not-ready"], host.Breaches);

        host.Nanoseconds += Second;
        Assert.Equal(host.Sectors(0), host.ReadSectors(0, 1));
    }

    [Fact]
    public void DataReadBetweenSectorsIsJunk()
    {
        var host = Reading();
        host.Take(512);

        Assert.NotEqual(host.Sectors(1)[..2], host.Take(2));
        Assert.Equal(["data-without-request"], host.Breaches);
    }

    [Fact]
    public void DataWrittenToAReadingDriveIsABreach()
    {
        var host = Reading();
        host.Give([1, 2]);
        Assert.Equal(["data-without-request"], host.Breaches);
    }

    [Fact]
    public void AStrayReadCanLockTheDriveUp()
    {
        var host = Ready(DriveKind.Disk, "locks-up");
        host.Take(2);
        Assert.True(host.Reset() >= Busy);
    }

    [Fact]
    public void ReadingTheHighByteFirstIsABreach()
    {
        var host = Reading();
        host.Read(0x7C01);
        Assert.Equal(["byte-order"], host.Breaches);
    }

    [Theory]
    [InlineData(0x7C01)]
    [InlineData(0x7C00, 0x7C02)]
    [InlineData(0x7E00)]
    public void WritingBytesOutOfOrderIsABreach(params int[] addresses)
    {
        var host = Ready(DriveKind.Disk);
        host.Address(0, 1);
        host.Run(0x30);
        foreach (var address in addresses)
            host.Write(address, 0);

        Assert.Equal(["byte-order"], host.Breaches);
    }

    [Theory]
    [InlineData(399, true)]
    [InlineData(400, false)]
    public void TheOldStatusShowsFor400NanosecondsAfterACommand(long pause, bool tooSoon)
    {
        var host = Ready(DriveKind.Disk);
        host[Command] = 0xEC;
        host.AccessTime = pause;

        Assert.Equal(tooSoon, host.Status == Good);
        Assert.Equal(tooSoon ? ["status-too-soon"] : [], host.Breaches);
    }

    // A read's gap starts at the last low byte, one microsecond before the pause does.
    [Theory]
    [InlineData(0x20, 8_999, true)]
    [InlineData(0x20, 9_000, false)]
    [InlineData(0x30, 4_999, true)]
    [InlineData(0x30, 5_000, false)]
    public void DrqLingersAfterASector(byte command, long pause, bool tooSoon)
    {
        var host = Ready(DriveKind.Disk);
        host.Address(0, 2);
        host.Run(command);
        if (command == 0x20)
            host.Take(512);
        else
            host.Give(new byte[512]);
        host.AccessTime = pause;

        Assert.Equal(tooSoon, host.Status == 0x58);
        Assert.Equal(tooSoon ? ["sector-gap"] : [], host.Breaches);
    }

    [Fact]
    public void AnEarlyLookAtTheAlternateStatusMisleadsButIsAllowed()
    {
        var host = Reading();
        host.Take(512);

        Assert.Equal(0x58, host[Control]);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void AResetMustLastFiveMicroseconds()
    {
        var host = Ready(DriveKind.Disk);
        host[Control] = 4;
        host[Control] = 0;
        Assert.Equal(["reset-too-short"], host.Breaches);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(511, true)]
    [InlineData(2049, false)]
    [InlineData(0xFFFF, false)]
    public void TheByteCountLimitMustMakeSense(int limit, bool isWrong)
    {
        var host = Ready(DriveKind.CdRom);
        Assert.Equal(isWrong ? 0 : 2048, host.Packet(Blocks(0x28, 0, 1), limit: limit).Length);
        Assert.Equal(isWrong ? ["packet-setup"] : [], host.Breaches);
    }

    [Fact]
    public void EachPacketNeedsAFreshLimitAndPioFeatures()
    {
        var host = Ready(DriveKind.CdRom);
        host.Packet(Blocks(0x28, 0, 1));
        host.Run(0xA0);
        host.Give([.. Blocks(0x28, 0, 1), 0, 0, 0]);

        Assert.Equal([Failed, Failed], [host.Wait(), host.Run(0xA0, features: 0x03)]);
        Assert.Equal(["packet-setup", "packet-setup"], host.Breaches);
    }

    [Theory]
    [InlineData(DriveKind.Disk)]
    [InlineData(DriveKind.Zip)]
    public void DrainingWordByWordIsAllowed(DriveKind kind)
    {
        var host = Starting(kind, "mid-read 56");
        var words = 0;
        for (var status = host.Status; status != Good; status = host.Status)
            words += status == 0x58 ? host.Take(2).Length / 2 : 0;

        Assert.Equal((4 * 256) - 56, words);
        Assert.Empty(host.Breaches);
    }

    [Theory]
    [InlineData(DriveKind.Disk, 0x50)]
    [InlineData(DriveKind.Zip, 0x00)]
    [InlineData(DriveKind.CdRom, 0x00)]
    public void AnAbandonedWriteCannotBeDrainedButCanBeReset(DriveKind kind, byte statusAfter)
    {
        var host = Starting(kind, "mid-write");
        host.Take(2048);

        Assert.Equal([0x58, statusAfter], [host.Status, host.Reset()]);
        Assert.Empty(host.Master.Medium!.WrittenSectors);
        Assert.Empty(host.Breaches);
    }

    private static TestHost Reading()
    {
        var host = Ready(DriveKind.Disk);
        host.Address(0, 2);
        host.Run(0x20);
        return host;
    }
}
