using static SunriseRom.Testbed.Tests.ComputerExtensions;

namespace SunriseRom.Testbed.Tests;

public class CallTests
{
    /// <summary>The RAM's slot, the cartridge's, and whether DOS runs.</summary>
    public static TheoryData<string, string, bool> Layouts { get; } = new()
    {
        { "3", "1", false }, { "3", "1", true }, { "3-2", "2-3", false }, { "3-2", "2-3", true },
        { "3-2", "3-1", false }, { "3-2", "3-1", true }, { "1-1", "0-2", false }, { "1-1", "0-2", true },
    };

    [Fact]
    public void CountsCyclesFromEntryToReturnAndPassesEveryRegister()
    {
        var computer = Build("3-2", "1", inDos: false, " exx | inc hl | exx | ret");
        computer.Machine.Cpu.AlternateHL = 41;

        var outcome = computer.Call(Slot("1"), 0x4100, OneSecond);

        Assert.Equal(new Outcome(Ending.Completed, 5 + 7 + 5 + 11), outcome);
        Assert.Equal(42, computer.Machine.Cpu.AlternateHL);
    }

    [Fact]
    public void ACallThatWasCutShortDoesNotSpoilTheNext()
    {
        var computer = Build("3-2", "1", inDos: false, " ret nc | push hl | jr $");
        computer.Machine.Cpu.Carry = true;
        Assert.Equal(Ending.OutOfTime, computer.Call(Slot("1"), 0x4100, 1000).Ending);

        computer.Machine.Cpu.Carry = false;
        Assert.True(computer.Call(Slot("1"), 0x4100, 1000).Completed);
    }

    [Fact]
    public void ReturningWithTheWrongStackIsACrash() =>
        Assert.Equal("it came back with SP off by -2", new Computer().Booted().Execute(" pop hl | push hl | jp (hl)").Problem);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void TheSlotRoutinesReachTheCartridgeAndTheRamAndPutTheSlotsBack(string ram, string cartridge, bool inDos)
    {
        var computer = Build(ram, cartridge, inDos, " inc hl | scf | ret");
        var (rom, memory) = (Slot(cartridge).ToByte(), Slot(ram).ToByte());
        const string NoteSlots = "in a,(#A8) | ld h,a | ld a,(#FFFF) | ld l,a | push hl | ld hl,(#FCC5) | push hl | ld hl,(#FCC7) | push hl";

        var outcome = computer.Execute($"""
             {NoteSlots}
             ld a,{rom} | ld hl,#4001 | call #0C | ld (#D000),a
             ld a,{memory} | ld hl,#5000 | ld e,#77 | call #14 | ld a,{memory} | call #0C | ld (#D001),a
             ld iy,{rom} * 256 | ld ix,#4100 | call #1C | rst #30 | db {rom} | dw #4100 | ld (#D002),hl
             {NoteSlots} | ld sp,{computer.StackTop - 2} | ret
            """);

        Assert.Null(outcome.Problem);
        Assert.Equal("42770250", computer.Hex(0xD000, 4));
        Assert.True(computer.Machine.Cpu.Carry);
        Assert.Equal(computer.Hex(computer.StackTop - 8, 6), computer.Hex(computer.StackTop - 14, 6));
        computer.Execute($" ld a,{rom} | ld h,#40 | call #24 | ld a,(#4000) | ret");
        Assert.Equal((byte)'A', computer.Machine.Cpu.A);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void InterruptsChangeNoRegister(string ram, string cartridge, bool inDos)
    {
        var computer = Build(ram, cartridge, inDos, " ld (#D000),sp | ld sp,#9000 | ei | halt | di | ld sp,(#D000) | ei | halt | halt | ret");
        var cpu = computer.Machine.Cpu;
        (cpu.AF, cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY, cpu.AlternateAF, cpu.AlternateBC, cpu.AlternateDE, cpu.AlternateHL) = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10);

        Assert.Null(computer.Call(Slot(cartridge), 0x4100, OneSecond).Problem);

        Assert.Equal(Enumerable.Range(1, 10), [cpu.AF, cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY, cpu.AlternateAF, cpu.AlternateBC, cpu.AlternateDE, cpu.AlternateHL]);
        Assert.Equal(3, computer.Machine.PeekWord(0xFC9E));
    }

    [Theory]
    [InlineData("3-2", "1", 13_000)]
    [InlineData("3-2", "2-3", 13_500)]
    [InlineData("3", "1", 12_500)]
    public void XferCopiesIntoPage1AndReturnsToTheSlotThatTheRomNames(string ram, string cartridge, int mostCycles)
    {
        var computer = Build(ram, cartridge, inDos: true, " ld hl,(#F34D) | ld de,#4100 | ld bc,512 | ld a,#5A | call #F36E | ret");
        var sector = Enumerable.Range(0, 512).Select(value => (byte)(value / 3)).ToArray();
        computer.Machine.Poke(computer.Machine.PeekWord(0xF34D), sector);
        computer.Machine.Poke(0xC0FF, Slot(cartridge).ToByte());

        var outcome = computer.Call(Slot(cartridge), 0x4100, OneSecond);

        Assert.Null(outcome.Problem);
        Assert.InRange(outcome.Cycles, 512 * 23, mostCycles);
        Assert.Equal(sector, computer.Machine.Peek(0x4100, 512));
        Assert.Equal((0x5A, 0, 0x4300), (computer.Machine.Cpu.A, computer.Machine.Cpu.BC, computer.Machine.Cpu.DE));
    }

    [Fact]
    public void XferDoesNotComeBackToARomThatNamesAnotherSlot()
    {
        var computer = Build("3-2", "1", inDos: true, " ld hl,#9000 | ld de,#5000 | ld bc,1 | call #F36E | ret");
        computer.Machine.Poke(0xC0FF, 2);

        Assert.False(computer.Call(Slot("1"), 0x4100, OneSecond).Completed);
    }

    private static Computer Build(string ram, string cartridge, bool inDos, string entry)
    {
        var computer = new Computer(new() { RamSlot = Slot(ram) });
        computer.Insert(Slot(cartridge), Z80Source.Cartridge(entry: entry));
        computer.Booted();
        if (inDos)
            computer.EnterDos();
        return computer;
    }
}
