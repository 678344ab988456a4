using SunriseRom.Emulator.Msx;
using SunriseRom.Emulator.Tests.Msx;

namespace SunriseRom.Emulator.Tests.Cpu;

public class InterruptTests
{
    private const ushort Handler = 0x0038;
    private const int CyclesPerFrame = 262 * 228;

    [Theory]
    [InlineData(0, Handler, 13)]
    [InlineData(1, Handler, 13)]
    [InlineData(2, 0x1234, 19)]
    public void EachModeReachesItsHandler(int mode, ushort handler, int cycles)
    {
        var machine = WithPendingInterrupt("00");
        machine.PokeWord(0x80FF, 0x1234);
        (machine.Cpu.I, machine.Cpu.R, machine.Cpu.InterruptMode, machine.Cpu.InterruptsEnabled) = (0x80, 0, mode, true);
        var before = machine.Cpu.Cycles;

        machine.Run(1);

        Assert.Equal((handler, cycles, 1), (machine.Cpu.PC, (int)(machine.Cpu.Cycles - before), (int)machine.Cpu.R));
        Assert.Equal((false, false, handler), (machine.Cpu.Iff1, machine.Cpu.Iff2, machine.Cpu.WZ));
        Assert.Equal(BareMachine.Start, machine.Pop());
    }

    [Theory]
    [InlineData("00 00 FB 00 00", 4)] // one instruction after EI
    [InlineData("FB FB FB 00 00", 4)] // none between EIs
    [InlineData("FB F3 00 FB 00", 5)] // none between EI and DI
    [InlineData("FB DD FD DD 23 00", 5)] // none after a prefix
    [InlineData("FB 76 00", 2)] // HALT ends, and is not returned to
    [InlineData("01 09 00 FB ED B0", 4)] // LDIR is interrupted, and taken up again
    public void AnInterruptWaitsForItsTurn(string code, int returnOffset)
    {
        var machine = WithPendingInterrupt(code);

        Assert.Equal(RunResult.ReachedAddress, machine.RunUntil(Handler, 100));
        Assert.Equal(BareMachine.Start + returnOffset, machine.Pop());
    }

    [Theory]
    [InlineData("FB ED 57", false)]
    [InlineData("FB ED 5F", false)]
    [InlineData("FB ED 57 00", true)]
    public void AnInterruptDirectlyAfterReadingIff2ClearsTheParityFlag(string code, bool late)
    {
        var machine = WithPendingInterrupt(code);
        if (late)
            machine.Cpu.Cycles = CyclesPerFrame - 5 - 11 - 1;

        machine.RunUntil(Handler, 100);

        Assert.Equal(late, (machine.Cpu.F & 0x04) != 0);
    }

    [Fact]
    public void HaltWithInterruptsOffNeverEnds()
    {
        var machine = WithPendingInterrupt("76");

        Assert.Equal(RunResult.OutOfCycles, machine.RunUntil(BareMachine.Start + 1, machine.CyclesIn(TimeSpan.FromHours(1))));
        Assert.True(machine.Cpu.Halted);
    }

    [Theory]
    [InlineData(FrameRate.Hz60, 1, 599)] // 59.92 Hz
    [InlineData(FrameRate.Hz50, 1, 501)] // 50.16 Hz
    [InlineData(FrameRate.Hz60, 6, 599)]
    public void FramesComeAtTheSameRateWhateverTheCpuSpeed(FrameRate rate, int speed, int framesInTenSeconds)
    {
        var machine = BareMachine.With("", new MachineOptions { FrameRate = rate, CpuHertz = speed * MachineOptions.StandardHertz });
        machine.WriteVdpRegister(1, 0x20);
        machine.Load(Handler, "DB 99 13 FB C9"); // in a,(#99); inc de; ei; ret
        machine.Load(machine.Cpu.PC, "FB 76 18 FD"); // ei; halt; jr to the halt

        machine.Run(machine.CyclesIn(TimeSpan.FromSeconds(10)));

        Assert.Equal(framesInTenSeconds, machine.Cpu.DE);
        Assert.InRange(machine.Nanoseconds, 10_000_000_000, 10_000_020_000);
    }

    [Fact]
    public void TheLineStaysActiveUntilTheStatusIsRead()
    {
        var machine = WithPendingInterrupt("FB 18 FE");
        machine.Load(Handler, "13 FB C9"); // inc de; ei; ret

        machine.Run(5 + 13 + (10 * (13 + 7 + 5 + 11)));

        Assert.Equal(10, machine.Cpu.DE);
    }

    [Fact]
    public void TheHostCanMaskAPendingInterruptAndLetItThroughLater()
    {
        var machine = WithPendingInterrupt("FB 18 FE");

        machine.FrameInterruptEnabled = false;
        Assert.Equal(RunResult.OutOfCycles, machine.RunUntil(Handler, 100));
        machine.FrameInterruptEnabled = true;
        Assert.Equal(RunResult.ReachedAddress, machine.RunUntil(Handler, 100));
    }

    [Fact]
    public void TheFrameFlagCanBePolledWhileTheInterruptIsOff()
    {
        var machine = BareMachine.With("");
        machine.Cpu.InterruptsEnabled = true;

        Assert.InRange(machine.Execute("DB 99 07 30 FB"), CyclesPerFrame, CyclesPerFrame + 50); // in a,(#99); rlca; jr nc,back
        Assert.Equal(0, machine.In(0x99));
    }

    [Fact]
    public void StatusRegister2ShowsTheRetraceAndLeavesTheFrameFlag()
    {
        var machine = BareMachine.With("");
        machine.WriteVdpRegister(15, 2);

        machine.Cpu.Cycles = CyclesPerFrame + 228;
        Assert.Equal(0x4C, machine.In(0x99));
        machine.Cpu.Cycles += 100 * 228;
        Assert.Equal(0x0C, machine.In(0x99));
        machine.WriteVdpRegister(15, 0);
        Assert.Equal(0x80, machine.In(0x99));
    }

    private static MsxMachine WithPendingInterrupt(string code)
    {
        var machine = BareMachine.With("");
        machine.WriteVdpRegister(1, 0x20);
        machine.Load(machine.Cpu.PC = BareMachine.Start, code);
        (machine.Cpu.Cycles, machine.Cpu.InterruptMode) = (CyclesPerFrame, 1);
        return machine;
    }
}
