using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;
using SunriseRom.Testbed;

namespace SunriseRom.OpenMsx.Tests.Harness;

/// <summary>The embedded emulator, with drives that behave as openMSX's do.</summary>
internal sealed class OurMachine : IBootedMsx
{
    private const long CycleLimit = 60L * MachineOptions.StandardHertz;

    private readonly Computer computer = new();
    private readonly List<Medium> media = [];
    private readonly SlotId slot;

    public OurMachine(Hardware hardware)
    {
        var bus = new IdeBus(computer.Machine);
        Attach(bus, DrivePosition.Master, DriveKind.Disk, hardware.Disk);
        if (hardware.Disc is not null)
            Attach(bus, DrivePosition.Slave, DriveKind.CdRom, hardware.Disc);
        computer.Insert(slot = new SlotId(hardware.Slot), new SunriseCartridge(hardware.Rom, bus));
        Assert.Null(computer.Boot(CycleLimit).Problem);
    }

    public CallResult Call(int entry, Registers registers)
    {
        var cpu = computer.Machine.Cpu;
        var (a, b, c, de, hl, carry) = registers;
        (cpu.A, cpu.F, cpu.B, cpu.C, cpu.DE, cpu.HL) = ((byte)a, (byte)(carry ? 1 : 0), (byte)b, (byte)c, (ushort)de, (ushort)hl);
        cpu.InterruptsEnabled = false;
        var outcome = computer.Call(slot, (ushort)entry, CycleLimit);
        Assert.Null(outcome.Problem);
        return new CallResult(new Registers(cpu.A, cpu.B, cpu.C, cpu.DE, cpu.HL, cpu.Carry), outcome.Cycles);
    }

    public byte[] Peek(int address, int length) => computer.Machine.Peek(address, length);

    public void Poke(int address, byte[] bytes) => computer.Machine.Poke(address, bytes);

    public void Dispose() => media.ForEach(medium => medium.Dispose());

    private void Attach(IdeBus bus, DrivePosition position, DriveKind kind, string path)
    {
        media.Add(Medium.Open(path, writable: kind == DriveKind.Disk, kind.SectorSize()));
        bus.Attach(position, kind, media[^1]).Set("like-openmsx");
    }
}
