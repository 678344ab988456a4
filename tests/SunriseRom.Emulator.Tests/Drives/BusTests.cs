using SunriseRom.Emulator.Drives;
using static SunriseRom.Emulator.Tests.Drives.TestHost;

namespace SunriseRom.Emulator.Tests.Drives;

public class BusTests
{
    [Theory]
    [InlineData("empty-bus #FF", 0xFF, 0xFF)]
    [InlineData("empty-bus #7F", 0x7F, 0x7F)]
    [InlineData("empty-bus 0", 0x00, 0x00)]
    [InlineData("empty-bus last-value", 0xEC, 0xEC)]
    [InlineData("empty-bus #7F zero-signature", 0x7F, 0x00)]
    public void AnEmptyBusFloatsAndMindsNothing(string setting, byte status, byte cylinder)
    {
        var host = new TestHost();
        BusSettings.Parse(setting)(host.Bus);
        host[Device] = 0xB0;
        host[Command] = 0xEC;

        Assert.Equal([status, cylinder, cylinder], [host[Command], host[CylinderLow], host.Take(2)[1]]);
        Assert.Equal(["slave: #EC IDENTIFY DEVICE (no drive)"], host.Log);
        Assert.Empty(host.Breaches);
    }

    [Theory]
    [InlineData("shadow", 0x00, 0x55)]
    [InlineData("floats", 0x7D, 0x7F)]
    [InlineData("zeros", 0x00, 0x00)]
    [InlineData("cylinder-0202", 0x00, 0x02)]
    [InlineData("mirror", 0x58, 0x55)]
    public void AMasterAnswersForAnAbsentSlave(string answer, byte statusAfterIdentify, byte echo)
    {
        var host = Ready(DriveKind.Disk, $"absent-slave {answer}");
        host[Device] = 0xB0;
        host[CylinderLow] = 0x55;

        Assert.Equal([statusAfterIdentify, echo], [host.Run(0xEC), host[CylinderLow]]);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void AMirroringMasterOwnsUpInWord93() => Assert.Equal(0x4041, Ready(DriveKind.Disk, "absent-slave mirror").Identify()[93] & 0xDF61);

    [Fact]
    public void BothDrivesLatchRegistersButOnlyTheSelectedOneRunsTheCommand()
    {
        var (host, slave) = WithSlave();
        host.Address(7, 1);
        host[Device] = 0xF0;

        Assert.Equal(SectorsOf(slave.Medium, 7), host.ReadData());
        Assert.Equal(["slave: #20 READ SECTORS lba 7, count 1", "slave: ok, 512 bytes"], host.Log);
    }

    [Fact]
    public void ASlaveWorksWithNoMaster()
    {
        var host = new TestHost();
        BusSettings.Parse("empty-bus #FF")(host.Bus);
        host.Bus.Attach(DrivePosition.Slave, DriveKind.CompactFlash, Medium.Blank(100));
        Assert.Equal(0xFF, host[Command]);

        host[Device] = 0xB0;
        host.Wait();
        Assert.Equal(0x848A, host.Identify()[0]);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void AResetSelectsTheMasterWhichReportsAFailedSlave()
    {
        var (host, slave) = WithSlave();
        slave.Set("diagnostic-code 3");
        BusSettings.Parse("selected slave")(host.Bus);
        host.Reset();
        Assert.Equal(0x81, host[Error]);

        host[Device] = 0xB0;
        Assert.Equal(0x03, host[Error]);
    }

    [Fact]
    public void BothDrivesRunTheDiagnostic()
    {
        var (host, _) = WithSlave();
        host.Address(0x1234, 0x10, 9, 9);
        host.Run(0x90);
        Assert.Equal((1, 0), (host[Count], host.Cylinder));

        host[Device] = 0xB0;
        Assert.Equal((1, 0), (host[Count], host.Cylinder));
    }

    [Fact]
    public void ASlowHandOverShowsAsBusy()
    {
        var (host, slave) = WithSlave();
        slave.Set("busy 2ms at select");
        host[Device] = 0xB0;
        var start = host.Nanoseconds;
        host.Wait();

        Assert.InRange(host.Nanoseconds - start, 2 * Millisecond, 3 * Millisecond);
    }

    [Theory]
    [InlineData(DriveKind.Disk, null, 0x50, 0x01010000)]
    [InlineData(DriveKind.CdRom, null, 0x00, 0x010114EB)]
    [InlineData(DriveKind.Zip, "signature 0 0 #69 #96", 0x00, 0x00006996)]
    public void AResetLoadsTheSignature(DriveKind kind, string? setting, byte status, int signature)
    {
        var host = Ready(kind, setting is null ? [] : [setting]);
        host.Address(0x1234, 5, 6, 7);

        Assert.Equal(status, host.Reset());
        Assert.Equal(signature, (host[Count] << 24) | (host[Sector] << 16) | (host[CylinderLow] << 8) | host[CylinderHigh]);
    }

    [Fact]
    public void StatusBitsOtherThanBusyMislead()
    {
        var host = Starting(DriveKind.Disk);
        var whileBusy = Enumerable.Range(0, 10).Select(_ => host[Command]).ToList();
        host.Wait();

        Assert.All(whileBusy, status => Assert.InRange(status, 0x80, 0xFE));
        Assert.All([0x40, 0x08, 0x01], bit => Assert.Contains(whileBusy, status => (status & bit) != 0));
        Assert.Equal([0x50, 0x52], Enumerable.Range(0, 10).Select(_ => (int)host[Command]).Distinct().Order());
    }

    [Fact]
    public void BusyStatusAndIndexCanBeHeldStill()
    {
        var host = Starting(DriveKind.Disk, "busy-status #D0", "steady-index");
        Assert.All(Enumerable.Range(0, 10), _ => Assert.Equal([0xD0, 0xD0], new[] { host[Command], host[Count] }));
        host.Wait();
        Assert.All(Enumerable.Range(0, 10), _ => Assert.Equal(Good, host[Command]));
    }

    [Fact]
    public void AResetDoesNotShortenSpinUp()
    {
        var host = Starting(DriveKind.Disk, "busy 8s at power-on");

        Assert.Equal(Good, host.Reset());
        Assert.InRange(host.Nanoseconds, 8 * Second, 9 * Second);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void ALateStarterLooksAbsentAtFirst()
    {
        var host = Starting(DriveKind.CompactFlash, "silent 300ms");
        Assert.Equal(0x7F, host[Command]);

        host.Nanoseconds = 300 * Millisecond;
        Assert.True(host.Status >= Busy);
        Assert.Equal(Good, host.Wait());
    }

    [Fact]
    public void ADriveCanBeUnpluggedInMidTransferAndComeBack()
    {
        var host = Ready(DriveKind.Disk, "unplug read sector 2 times 1");
        Assert.Equal(host.Sectors(0, 2), host.ReadSectors(0, 4));
        Assert.Equal(0x7F, host[Command]);

        host.Master.Set("plug-in");
        host.Wait();
        Assert.Equal(host.Sectors(0, 4), host.ReadSectors(0, 4));

        host.Master.Set("unplug");
        Assert.Equal(0x7F, host[Command]);
    }

    [Fact]
    public void ABadBoardSpoilsBytesOfAllOnes()
    {
        var host = Ready(DriveKind.Disk);
        host.Master.Medium!.Write(0, [0xFF, 0xFF, 0x7F, 0xFF, 0xFF, .. new byte[507]]);
        BusSettings.Parse("bit-faults 2")(host.Bus);

        Assert.Equal([0xFF, 0xFE, 0x7F, 0xFF, 0xFE], host.ReadSectors(0, 1)[..5]);
    }

    [Theory]
    [InlineData("timing instant")]
    [InlineData("like-openmsx")]
    public void AnInstantDriveIsNeverBusy(string setting)
    {
        var host = Starting(DriveKind.Disk, setting);
        host.AccessTime = 0;
        host.Address(3, 2);
        host[Command] = 0x20;

        Assert.Equal(0x58, host[Command]);
        Assert.Equal(host.Sectors(3, 2), host.Take(1024));
        Assert.Equal(Good, host[Command]);
        Assert.Empty(host.Breaches);
    }

    private static (TestHost Host, Drive Slave) WithSlave()
    {
        var host = Starting(DriveKind.Disk);
        var slave = host.Bus.Attach(DrivePosition.Slave, DriveKind.Disk, NewMedium(DriveKind.Disk, seed: 2));
        host.Wait();
        return (host, slave);
    }
}
