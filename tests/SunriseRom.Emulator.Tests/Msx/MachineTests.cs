using SunriseRom.Emulator.Cpu;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Emulator.Tests.Msx;

public class MachineTests
{
    private const ushort Start = BareMachine.Start;

    [Fact]
    public void AKeyReadsAsZeroInItsOwnRow()
    {
        var machine = BareMachine.With("");
        machine.Keyboard.Press(8, 2);

        machine.Out(0xAA, 0x57);
        Assert.Equal(0xFF, machine.In(0xA9));
        machine.Out(0xAA, 0x58);
        Assert.Equal(0xFB, machine.In(0xA9));
        machine.Keyboard.Release(8, 2);
        Assert.Equal(0xFF, machine.In(0xA9));
    }

    [Fact]
    public void PortABSetsAndClearsOneBitOfPortAA()
    {
        var machine = BareMachine.With("");
        machine.Out(0xAA, 0x01);

        machine.Out(0xAB, (6 << 1) | 1);
        machine.Out(0xAB, 0);
        machine.Out(0xAB, 0x82);

        Assert.Equal(0x40, machine.In(0xAA));
    }

    [Fact]
    public void AResetKeepsRamAndTimeAndClearsTheRest()
    {
        var machine = BareMachine.With("");
        machine.Slots.Insert(new SlotId(3, 1), new MemoryMapper());
        machine.Slots.Select(2, new SlotId(3, 1));
        machine.Out(0xFE, 6);
        machine.WriteByCpu(0x8000, 0x42);
        machine.WriteVdpRegister(1, 0x20);
        machine.Execute("ED 5E FB 00");
        var cycles = machine.Cpu.Cycles;

        machine.Reset();

        Assert.Equal((0, false, 0, cycles), (machine.Cpu.PC, machine.Cpu.InterruptsEnabled, machine.Cpu.InterruptMode, machine.Cpu.Cycles));
        Assert.Equal((0, 0xF9), (machine.In(0xA8), machine.In(0xFE)));
        machine.Out(0xA8, 0b00_11_00_00);
        Assert.Equal(new SlotId(3, 0), machine.Slots.SelectedIn(2));
        machine.Slots.Select(2, new SlotId(3, 1));
        machine.Out(0xFE, 6);
        Assert.Equal(0x42, machine.ReadByCpu(0x8000));
        machine.Load(machine.Cpu.PC, "FB 76");
        Assert.Equal(RunResult.OutOfCycles, machine.RunUntil(0x38, 200_000));
    }

    [Fact]
    public void APortDeviceCanStopTheRun()
    {
        var machine = BareMachine.With("DB 10 47 DB 11 D3 10 00"); // in a,(#10); ld b,a; in a,(#11); out (#10),a
        machine.Attach(new StoppingPort(machine), 0x10);

        Assert.Equal(RunResult.Stopped, machine.Run(1000));
        Assert.Equal((Start + 7, 0x5A, 0xFF), (machine.Cpu.PC, machine.Cpu.B, machine.Cpu.A));
    }

    [Fact]
    public void AnInterceptorIsCalledOnceBeforeEachRun()
    {
        var machine = BareMachine.With("06 03 10 FE 76"); // ld b,3; djnz $; halt
        var seen = new List<int>();
        machine.Intercept(Start + 2, () =>
        {
            seen.Add(machine.Cpu.B);
            machine.Stop();
        });

        var results = Enumerable.Range(0, 4).Select(_ => machine.Run(1000)).ToList();

        Assert.Equal([3, 2, 1], seen);
        Assert.Equal([RunResult.Stopped, RunResult.Stopped, RunResult.Stopped, RunResult.OutOfCycles], results);
    }

    [Fact]
    public void AnInterceptorCanStandInForARoutineOfOneDevice()
    {
        var machine = BareMachine.With("");
        var rom = new Rom(new byte[] { 0x76 }, 0x4000);
        machine.Slots.Insert(new SlotId(1), rom);
        machine.Load(0x4000, "3E 01 C9");
        machine.Intercept(0x4000, () => (machine.Cpu.A, machine.Cpu.PC) = (2, machine.Pop()), rom);

        machine.Execute("CD 00 40");
        Assert.Equal(1, machine.Cpu.A);
        machine.Slots.Select(1, new SlotId(1));
        machine.Execute("CD 00 40");
        Assert.Equal(2, machine.Cpu.A);
    }

    private sealed class StoppingPort(MsxMachine machine) : IPortDevice
    {
        public byte ReadPort(ushort port) => 0x5A;

        public void WritePort(ushort port, byte value) => machine.Stop();
    }
}
