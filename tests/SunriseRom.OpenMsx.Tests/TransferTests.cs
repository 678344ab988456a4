using SunriseRom.OpenMsx.Tests.Harness;

namespace SunriseRom.OpenMsx.Tests;

public class TransferTests
{
    [ProgramTheory("openmsx")]
    [InlineData("standard", 1)]
    [InlineData("standard", 2)]
    [InlineData("lba28", 1)]
    public void ReadsAndWritesTheSectorsOfTheHostsImage(string profile, int slot)
    {
        using var bench = new Workbench(profile, slot);
        var written = Workbench.RandomBytes(5 * 512, seed: 3);

        using (var msx = bench.BootOpenMsx())
        {
            msx.Succeed(Entries.Read, new(A: 0, B: 7, DE: 4660, HL: 0xBA01));
            Assert.Equal(bench.Disk[(4660 * 512)..(4667 * 512)], msx.Peek(0xBA01, 7 * 512));
            msx.Succeed(Entries.DiskIo, new(A: 0, B: 2, C: 0xF8, DE: 300, HL: 0x8000));
            Assert.Equal(bench.Disk.AsSpan((Workbench.PartitionStart + 300) * 512, 1024).ToArray(), msx.Peek(0x8000, 1024));

            msx.Poke(0x9003, written);
            msx.Succeed(Entries.Write, new(A: 0, B: 5, DE: 8187, HL: 0x9003));
            msx.Succeed(Entries.DiskIo, new(A: 0, B: 5, C: 0, DE: 254, HL: 0x9003, Carry: true));
        }

        written.CopyTo(bench.Disk, 8187 * 512);
        written.CopyTo(bench.Disk, (Workbench.PartitionStart + 254) * 512);
        Assert.Equal(bench.Disk, File.ReadAllBytes(bench.Hardware.Disk));
    }

    [ProgramTheory("openmsx")]
    [InlineData(1)]
    [InlineData(2)]
    public void ReadsCdSectorsByPacketAndByNumber(int slot)
    {
        using var bench = new Workbench(slot: slot);
        using var msx = bench.BootOpenMsx();
        msx.Poke(0xC000, [0xA8, 0, 0, 0, 0, 16, 0, 0, 0, 1, 0, 0]);

        msx.Succeed(Entries.Read, new(A: 0b111, B: 3, DE: 40, HL: 0x9001));
        msx.Succeed(Entries.Select, new(A: 1));
        msx.Succeed(Entries.Packet, new(HL: 0xC000, DE: 0x8000));

        Assert.Equal(bench.Disc[(16 * 2048)..(17 * 2048)], msx.Peek(0x8000, 2048));
        Assert.Equal(bench.Disc[(40 * 2048)..(43 * 2048)], msx.Peek(0x9001, 3 * 2048));
    }

    [ProgramFact("openmsx")]
    public void FindsBothDevicesAndRefusesASectorPastTheEnd()
    {
        using var bench = new Workbench();
        using var msx = bench.BootOpenMsx();

        var deviceInfo = msx.Call(Entries.GetField, new(A: 6)).Registers.HL;
        var failure = msx.Call(Entries.Read, new(A: 0, B: 1, DE: 8192, HL: 0x8000)).Registers;

        Assert.Equal("ID#"u8.ToArray(), msx.Peek(0x7F80, 3));
        Assert.Equal([0x05, 0x0E], msx.Peek(deviceInfo + 4, 2));
        Assert.Equal((true, 8), (failure.Carry, failure.A));
    }
}
