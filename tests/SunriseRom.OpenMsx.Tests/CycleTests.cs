using SunriseRom.OpenMsx.Tests.Harness;
using Xunit.Abstractions;

namespace SunriseRom.OpenMsx.Tests;

public class CycleTests(ITestOutputHelper log)
{
    private const int MostThatDiskIoAdds = 700;
    private const int MostForAFurtherCdSector = 34_500;

    /// <summary>Aligned, odd, at the end of a 256-byte block, and across the edge of pages 2 and 3.</summary>
    private static readonly int[] Buffers = [0x8000, 0x8001, 0x90FF, 0x9E42, 0xA7F3];

    private static readonly (bool IsWrite, int Sectors, int MostCycles)[] Limits =
        [(false, 1, 9_300), (false, 32, 266_000), (true, 1, 8_500), (true, 32, 240_000)];

    [ProgramTheory("openmsx")]
    [InlineData("standard")]
    [InlineData("lba28")]
    public void TransfersStayWithinTheirLimits(string profile)
    {
        using var bench = new Workbench(profile);
        using var msx = bench.BootOpenMsx();

        Assert.All(Limits, limit =>
        {
            int[] buffers = limit.Sectors == 1 ? [.. Buffers, 0xBF01, 0xC000, 0xDFFF] : Buffers;
            var absolute = buffers.Max(buffer => Absolute(msx, limit.IsWrite, limit.Sectors, buffer));
            var diskIo = buffers.Max(buffer => DiskIo(msx, limit.IsWrite, limit.Sectors, buffer));
            log.WriteLine($"{(limit.IsWrite ? "write" : "read")} {limit.Sectors}: {absolute}, through DISKIO {diskIo}");
            Assert.InRange(absolute, limit.Sectors * 512, limit.MostCycles);
            Assert.InRange(diskIo, absolute, absolute + MostThatDiskIoAdds);
        });
    }

    [ProgramFact("openmsx")]
    public void AFurtherCdSectorStaysWithinItsLimit()
    {
        using var bench = new Workbench();
        using var msx = bench.BootOpenMsx();
        ReadCd(msx, 1, 0x8000);

        var further = Buffers.Max(buffer => (ReadCd(msx, 5, buffer) - ReadCd(msx, 1, buffer)) / 4);

        log.WriteLine($"a further CD sector: {further}");
        Assert.InRange(further, 2048, MostForAFurtherCdSector);
    }

    [ProgramTheory("openmsx")]
    [InlineData("standard")]
    [InlineData("lba28")]
    public void OurEmulatorCountsExactlyTheSameCycles(string profile)
    {
        using var theirBench = new Workbench(profile);
        using var ourBench = new Workbench(profile);
        using var theirs = theirBench.BootOpenMsx();
        using var ours = new OurMachine(ourBench.Hardware);

        Assert.Equal(TimeEveryEntry(theirs), TimeEveryEntry(ours));
    }

    private static List<string> TimeEveryEntry(IBootedMsx msx)
    {
        var times = new List<string>();
        foreach (var (isWrite, sectors, _) in Limits)
        {
            foreach (var buffer in Buffers[..3])
                times.Add($"write {isWrite}, {sectors} at #{buffer:X4}: {Absolute(msx, isWrite, sectors, buffer)}, DISKIO {DiskIo(msx, isWrite, sectors, buffer)}");
        }

        // The first read may meet a change of medium, which the two emulators report differently.
        ReadCd(msx, 1, 0x8000);
        times.Add($"CD: {ReadCd(msx, 1, 0x8000)}, {ReadCd(msx, 3, 0x8001)}");
        msx.Poke(0xC000, [0xA8, 0, 0, 0, 0, 16, 0, 0, 0, 1, 0, 0]);
        times.Add($"select: {msx.Succeed(Entries.Select, new(A: 1)).Cycles}");
        times.Add($"packet: {msx.Succeed(Entries.Packet, new(HL: 0xC000, DE: 0x8000)).Cycles}");
        times.Add($"drivefield: {msx.Call(Entries.GetField, new(A: 3)).Cycles}");
        return times;
    }

    private static long Absolute(IBootedMsx msx, bool isWrite, int sectors, int buffer) =>
        msx.Succeed(isWrite ? Entries.Write : Entries.Read, new(A: 0, B: sectors, DE: 1000, HL: buffer)).Cycles;

    private static long DiskIo(IBootedMsx msx, bool isWrite, int sectors, int buffer) =>
        msx.Succeed(Entries.DiskIo, new(A: 0, B: sectors, C: 0xF8, DE: 1000, HL: buffer, Carry: isWrite)).Cycles;

    private static long ReadCd(IBootedMsx msx, int sectors, int buffer) => msx.Succeed(Entries.Read, new(A: 0b111, B: sectors, DE: 16, HL: buffer)).Cycles;
}
