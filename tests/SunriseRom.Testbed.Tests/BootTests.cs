using SunriseRom.Core;
using SunriseRom.Emulator.Msx;
using static SunriseRom.Testbed.Tests.ComputerExtensions;

namespace SunriseRom.Testbed.Tests;

public class BootTests
{
    [Theory]
    [InlineData(0xF672, 0xF168)] // MEMSIZ
    [InlineData(0xF674, 0xF0A0)] // STKTOP
    [InlineData(0xF860, 0xF16A)] // FILTAB
    [InlineData(0xF16A, 0xF16E)]
    [InlineData(0xF16C, 0xF277)]
    [InlineData(0xF862, 0xF177)] // NULBUF
    [InlineData(0xFC48, 0x8000)] // BOTTOM
    [InlineData(0xFC4A, 0xF380)] // HIMEM
    [InlineData(0xF34D, 0)] // SECBUF
    [InlineData(0xF36E, 0)] // XFER
    [InlineData(0xFECB, 0xC9C9)] // H.RUNC
    [InlineData(0xFEDA, 0xC9C9)] // H.STKE
    public void LeavesMemoryAsBasicDoes(int address, int word) => Assert.Equal(word, new Computer().Booted().Machine.PeekWord(address));

    [Fact]
    public void StartsCartridgesInSlotOrderWithInterruptsOffAndTheMainRomInPage0()
    {
        var computer = new Computer();
        foreach (var slot in new[] { "3-3", "2", "1-2", "0-1", "1-0" })
            computer.Insert(Slot(slot), Z80Source.Cartridge($" ld a,i | ret pe | ld a,\"{slot[0]}\" | call #A2 | ld a,\"{slot[^1]}\" | jp #A2"));

        Assert.Equal("0110122233", computer.Booted().Screen.Text);
        Assert.Equal("80800080", computer.Hex(0xFCC1, 4));
    }

    [Fact]
    public void CallsTheHooksInOrderAfterTheScan()
    {
        var computer = new Computer();
        computer.Insert(Slot("1"), Z80Source.Cartridge("""
             ld hl,#FEDA | ld a,"S" | call hook | ld hl,#FED5 | ld a,"L" | call hook
             ld hl,#FED0 | ld a,"C" | call hook | ld hl,#FECB | ld a,"R"
            hook: ld (hl),#3E | inc hl | ld (hl),a | inc hl | ld (hl),#DF | ret
            """));

        Assert.Equal("RCLS", computer.Booted().Screen.Text);
    }

    [Theory]
    [InlineData(8, 0xE000)]
    [InlineData(16, 0xC000)]
    [InlineData(64, 0x8000)]
    public void BottomFollowsTheRam(int kilobytes, int bottom) =>
        Assert.Equal(bottom, new Computer(new() { RamKilobytes = kilobytes, RamSlot = Slot("2") }).Booted().Machine.PeekWord(0xFC48));

    [Fact]
    public void BuildsBasicUnderALoweredHimem() => Assert.Equal(0xE000 - 736, new Computer(new() { Himem = 0xE000 }).Booted().StackTop);

    [Theory]
    [InlineData(FrameRate.Hz60, 1, 59, 0)]
    [InlineData(FrameRate.Hz50, 1, 50, 0x80)]
    [InlineData(FrameRate.Hz60, 4, 14, 0)]
    public void CountsFrames(FrameRate rate, int speed, int frames, int regionBit)
    {
        var computer = new Computer(new() { Machine = new() { FrameRate = rate, CpuHertz = speed * MachineOptions.StandardHertz } }).Booted();

        computer.Execute(" ei | jr $");

        Assert.InRange(computer.Machine.PeekWord(0xFC9E), frames, frames + 2);
        Assert.Equal(regionBit, computer.Machine.Peek(0x2B) & 0x80);
    }

    [Fact]
    public void KeysGoDownAndUpOnTime()
    {
        var computer = new Computer();
        computer.Insert(Slot("1"), Z80Source.Cartridge("""
            down: ld a,7 | call #141 | rlca | jr c,down
            up: ld a,7 | call #141 | rlca | jr nc,up | ret
            """));
        computer.PressKey(7, 7, TimeSpan.FromSeconds(0.25), TimeSpan.FromSeconds(0.25));

        Assert.Equal(0.5, computer.Booted().Machine.Nanoseconds / 1e9, tolerance: 0.01);
    }

    [Fact]
    public void AWarmResetKeepsRamAndGoesBackToBasic()
    {
        var computer = new Computer().Booted();
        computer.EnterDos();
        computer.Machine.Poke(0x9000, 0x5A);

        computer.Booted();

        Assert.Equal("5A", computer.Hex(0x9000, 1));
        Assert.Equal("000000", computer.Hex(0xF36E, 3));
        Assert.Equal(new SlotId(0), computer.Machine.Slots.SelectedIn(0));
    }

    [Theory]
    [InlineData(" jr $", Ending.OutOfTime, "the boot did not end within 1 s")]
    [InlineData(" halt", Ending.Halted, "HALT")]
    [InlineData(" jp 0", Ending.Crashed, "restarts")]
    [InlineData(" call #004D", Ending.Crashed, "#004D of the main ROM")]
    public void SaysWhyABootFailed(string init, Ending ending, string problem)
    {
        var computer = new Computer();
        computer.Insert(Slot("1"), Z80Source.Cartridge(init));

        var outcome = computer.Boot(OneSecond);

        Assert.Equal(ending, outcome.Ending);
        Assert.Contains(problem, outcome.Problem);
    }

    [Fact]
    public void RefusesWhatCannotBeBuilt()
    {
        Assert.Throws<InputException>(() => new Computer(new() { RamKilobytes = 96 }));
        Assert.Throws<InputException>(() => new Computer(new() { RamSlot = Slot("0-2") }));
        Assert.Throws<InputException>(() => new Computer(new() { RamKilobytes = 8, Himem = 0xD000 }));
        Assert.Throws<InputException>(() => new Computer().Insert(Slot("0"), Z80Source.Cartridge()));
        Assert.Throws<InputException>(() => new Computer().Insert(Slot("1"), new StandInKernel(KernelKind.Dos2, Drives: 9)));
        Assert.Throws<InputException>(new Computer(new() { RamKilobytes = 32 }).Booted().EnterDos);
    }
}
