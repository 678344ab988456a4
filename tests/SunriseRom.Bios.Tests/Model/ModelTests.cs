using CsCheck;
using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;
using SunriseRom.Imaging.Building;
using SunriseRom.Testbed;

namespace SunriseRom.Bios.Tests.Model;

/// <summary>Random calls on random drives, with faults, against plain arrays of bytes.</summary>
public class ModelTests
{
    private const int Machines = 60;
    private const int CallsOnEach = 20;

    [Theory]
    [InlineData("standard")]
    [InlineData("lba28")]
    public void EveryCallMovesWhatItSaysAndNothingElse(string profile)
    {
        var image = RomBuilder.Build("rom-src/sunrise.manifest", new DiskFiles(Repository.Root), profile).ImageOrThrow().Bytes;
        Gen.Select(DrivePlan.Any, DrivePlan.Any, CallPlan.Any.Array[CallsOnEach]).SampleSeeded(Machines, plan =>
        {
            var bench = new Bench(image, plan.Item1, plan.Item2);
            foreach (var call in plan.Item3)
                bench.Check(call);
            bench.CheckMedia();
        });
    }

    private sealed class Bench
    {
        private const int SectorSize = ModelDisk.SectorSize;
        private const int ProgramArea = 0x100;
        private const int ProgramAreaSize = 0xC400;
        private const int WriteProtected = 0;
        private const int NotFound = 8;
        private const long CycleLimit = 20_000_000;

        private static readonly SlotId Slot = new(1);

        private readonly Computer computer = new();
        private readonly Random noise = new(1);
        private readonly ModelDisk[] disks;
        private readonly Extent[] drives;

        public Bench(byte[] image, DrivePlan master, DrivePlan slave)
        {
            var bus = new IdeBus(computer.Machine);
            bus.Breached += breach => Assert.Fail($"{breach}");
            disks = [new(bus, DrivePosition.Master, master), new(bus, DrivePosition.Slave, slave)];
            drives = [.. disks.SelectMany(disk => disk.Partitions)];
            computer.Insert(Slot, new SunriseCartridge(image, bus));
            Assert.Null(computer.Boot(CycleLimit).Problem);
            computer.EnterDos();
        }

        public void Check(CallPlan call)
        {
            var extent = call.UsesDiskIo ? drives[call.Target % drives.Length] : disks[call.Target % disks.Length].Whole;
            var (disk, sector) = (extent.Disk, extent.Length * call.Position / 100);
            var isRefused = call.Writes && extent.IsProtected;
            var reachable = isRefused ? 0 : Math.Clamp(extent.Length - sector, 0, call.Count);
            var memory = new byte[ProgramAreaSize];
            noise.NextBytes(memory);
            computer.Machine.Poke(ProgramArea, memory);
            var buffer = memory.AsSpan(call.Buffer - ProgramArea, reachable * SectorSize);

            if (call.Fault.Length > 0)
                disk.Drive.Set(call.Fault);
            var (error, moved) = Run(call, extent, sector, call.Count);
            if (call.Fault.Length > 0)
                disk.Drive.Set("clear-faults");
            else
                Assert.Equal(isRefused ? WriteProtected : reachable < call.Count ? NotFound : null, error);

            Assert.InRange(moved, 0, reachable);
            var inMemory = computer.Machine.Peek(call.Buffer, moved * SectorSize);
            Assert.True(inMemory.AsSpan().SequenceEqual(disk.Actual(extent.Start + sector, moved)), $"wrong bytes were reported as moved by {call}");

            // What failed for a passing reason must work now, and that settles the sectors that were in doubt.
            if (moved < reachable)
                Assert.Equal((null, reachable), Run(call, extent, sector, reachable));
            if (call.Writes)
                buffer.CopyTo(disk.Expected(extent.Start + sector, reachable));
            else
                disk.Expected(extent.Start + sector, reachable).CopyTo(buffer);
            Assert.True(memory.AsSpan().SequenceEqual(computer.Machine.Peek(ProgramArea, ProgramAreaSize)), $"memory is wrong after {call}");
        }

        public void CheckMedia()
        {
            foreach (var disk in disks)
                Assert.True(disk.Expected(0, disk.Whole.Length).SequenceEqual(disk.Actual(0, disk.Whole.Length)), $"the {disk.Drive.Position.Name()} is wrong");
        }

        private (int? Error, int Moved) Run(CallPlan call, Extent extent, int sector, int count)
        {
            var cpu = computer.Machine.Cpu;
            cpu.A = call.UsesDiskIo ? (byte)Array.IndexOf(drives, extent) : extent.Disk.Codebyte;
            (cpu.B, cpu.C, cpu.DE, cpu.HL, cpu.Carry) = ((byte)count, 0, (ushort)sector, (ushort)call.Buffer, call.Writes);
            Assert.Null(computer.Call(Slot, (ushort)(call.UsesDiskIo ? 0x4010 : call.Writes ? 0x7F8C : 0x7F89), CycleLimit).Problem);
            return cpu.Carry ? (cpu.A, count - cpu.B) : (null, count);
        }
    }
}
