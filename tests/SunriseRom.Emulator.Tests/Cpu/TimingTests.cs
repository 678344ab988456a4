using CsCheck;
using SunriseRom.Emulator.Msx;
using SunriseRom.Emulator.Tests.Msx;

namespace SunriseRom.Emulator.Tests.Cpu;

public class TimingTests
{
    // Zilog's figures, plus one cycle for each opcode fetch.
    [Theory]
    [InlineData("00", 4 + 1)] // nop
    [InlineData("3A 00 80", 13 + 1)] // ld a,(#8000)
    [InlineData("E5", 11 + 1)] // push hl
    [InlineData("CB 47", 8 + 2)] // bit 0,a
    [InlineData("ED A0", 16 + 2)] // ldi
    [InlineData("DD 7E 05", 19 + 2)] // ld a,(ix+5)
    [InlineData("DD CB 05 46", 20 + 2)] // bit 0,(ix+5): the last two bytes are not opcode fetches
    [InlineData("DD FD 21 00 00", 4 + 14 + 3)] // ld iy,0 after an idle prefix
    [InlineData("01 03 00 ED B0", 11 + 23 + 23 + 18)] // ld bc,3; ldir
    [InlineData("06 00 10 FE", 8 + (255 * 14) + 9)] // ld b,0; djnz $
    public void EachOpcodeFetchWaitsOneCycle(string code, int cycles) => Assert.Equal(cycles, BareMachine.With("").Execute(code));

    [Fact]
    public void TheLastOfSeveralIndexPrefixesCounts()
    {
        var machine = BareMachine.With("");

        machine.Execute("DD FD DD FD 21 34 12");

        Assert.Equal((0, 0x1234, 5), (machine.Cpu.IX, machine.Cpu.IY, machine.Cpu.R));
    }

    [Fact]
    public void MemoryFullOfPrefixesCanStillBeStopped()
    {
        var machine = new MsxMachine();
        machine.Slots.Insert(new SlotId(0), new Ram(fill: 0xDD));

        Assert.Equal(RunResult.OutOfCycles, machine.Run(1000));
        Assert.Equal(1000, machine.Cpu.Cycles);
    }

    [Fact]
    public void RefreshCountsInSevenBits()
    {
        var machine = BareMachine.With("");

        machine.Execute("3E FE ED 4F 00 00 ED 5F"); // ld a,#FE; ld r,a; nop; nop; ld a,r

        Assert.Equal(0x82, machine.Cpu.A);
    }

    [Fact]
    public void SkippingDelayLoopsAndHaltsChangesNothing() =>
        Gen.Select(Gen.Byte, Gen.Int[1, 130_000]).SampleSeeded(
            60,
            run =>
            {
                var (count, cycles) = run;
                var (skipping, stepping) = (DelayingMachine(count), DelayingMachine(count));
                var end = stepping.Cpu.Cycles + cycles;

                skipping.Run(cycles);
                while (stepping.Cpu.Cycles < end)
                    stepping.Run(1);

                Assert.Equal(StateOf(stepping), StateOf(skipping));
            });

    private static MsxMachine DelayingMachine(byte count)
    {
        var machine = BareMachine.With("");
        machine.WriteVdpRegister(1, 0x20);
        machine.Load(0x38, "DB 99 58 FB C9"); // in a,(#99); ld e,b; ei; ret
        // ei; ld c,20; again: ld b,count; djnz $; dec c; jr nz,again; halt; jr to the start
        machine.Load(machine.Cpu.PC = BareMachine.Start, $"FB 0E 14 06 {count:X2} 10 FE 0D 20 F9 76 18 F3");
        return machine;
    }

    private static object StateOf(MsxMachine machine) =>
        (machine.Cpu.Cycles, machine.Cpu.PC, machine.Cpu.BC, machine.Cpu.DE, machine.Cpu.R, machine.Cpu.Halted);
}
