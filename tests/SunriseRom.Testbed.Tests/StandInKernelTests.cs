using static SunriseRom.Testbed.KernelKind;
using static SunriseRom.Testbed.Tests.ComputerExtensions;

namespace SunriseRom.Testbed.Tests;

public class StandInKernelTests
{
    private const int DosVersion = 0xF313;
    private const int Master = 0xF348;
    private const int DriveTable = 0xFB21;
    private const int Himem = 0xFC4A;

    [Theory]
    [InlineData(Dos1, Dos1, 1, 0x00)]
    [InlineData(Dos1, Dos2, 2, 0x22)]
    [InlineData(Dos2, Dos1, 1, 0x22)]
    [InlineData(Dos2, Dos2, 1, 0x22)]
    [InlineData(Dos2, Nextor, 2, 0x99)]
    [InlineData(Nextor, Dos2, 1, 0x99)]
    [InlineData(Nextor, Nextor, 1, 0x99)]
    public void TheNewerKernelBecomesMasterAndDrivesFollowTheScan(KernelKind first, KernelKind second, int master, int version)
    {
        var computer = With(new(), new(first, 1), new(second, 2)).Booted();

        Assert.Equal((master, version), (computer.Machine.Peek(Master), computer.Machine.Peek(DosVersion)));
        Assert.Equal("0101020200000000", computer.Hex(DriveTable, 8));
        Assert.Equal("8B8B8B8B", computer.Hex(0xF341, 4));
        Assert.Equal("C9", computer.Hex(0xF36E, 1));
        Assert.Equal("00", computer.Hex(0xFD99, 1));
        Assert.Equal("02F90002", computer.Hex(computer.Machine.PeekWord(0xF359), 4));
    }

    [Theory]
    [InlineData(Dos1, 0xF1C9 - (2 * 21) - (3 * 512) - (2 * 1537))]
    [InlineData(Dos2, 0xF1C9 - (2 * 21) - 512)]
    public void OnlyDos1ReservesAFatForEachDrive(KernelKind kind, int himem)
    {
        var computer = With(new(), new StandInKernel(kind)).Booted();

        Assert.Equal(himem, computer.Machine.PeekWord(Himem));
        Assert.Equal(himem - 736, computer.StackTop);
    }

    [Fact]
    public void Dos1HaltsWhenTheFatsDoNotFit() => Assert.Contains("below #C200", With(new(), new StandInKernel(Dos1, 8)).Boot(OneSecond).Problem);

    [Fact]
    public void ThereAreNeverMoreThanEightDrives() =>
        Assert.Equal("0601020200000000", With(new(), new(Dos2, 6), new(Dos1, 4)).Booted().Hex(DriveTable, 8));

    [Theory]
    [InlineData(Dos1, 0x5807, 0x5897)]
    [InlineData(Dos1Rebuilt, 0x5810, 0x58BD)]
    public void Dos1HasItsHookTemplate(KernelKind kind, int template, int handler)
    {
        var rom = With(new(), new StandInKernel(kind)).Machine.Slots[Slot("1")];
        byte[] Five(int address) => [.. Enumerable.Range(address, 5).Select(at => rom.Peek((ushort)at))];

        Assert.Equal([0xF7, 0, (byte)handler, 0x58, 0xC9], Five(template));
        Assert.Equal([0x21, 0xCB, 0xFE, 0x06, 0x05], Five(handler));
    }

    [Theory]
    [InlineData(Dos1, "00000000")]
    [InlineData(Dos2, "00000000")]
    [InlineData(Nextor, "02010000")]
    public void ShiftCancelsAllButNextor(KernelKind first, string drives)
    {
        var computer = With(new(), new(first), new(Dos1));
        computer.PressKey(6, 0);

        Assert.Equal(drives, computer.Booted().Hex(DriveTable, 4));
    }

    [Theory]
    [InlineData(Dos2, 128, 0xF000, 0)]
    [InlineData(Dos2, 64, 0xF380, 0)]
    [InlineData(Dos1, 8, 0xF380, 0)]
    [InlineData(Dos1, 16, 0xF380, 1)]
    [InlineData(Nextor, 64, 0xF380, 1)]
    public void KernelsNeedTheirMemory(KernelKind kind, int kilobytes, ushort himem, int master)
    {
        var computer = With(new() { RamKilobytes = kilobytes, Himem = himem }, new StandInKernel(kind)).Booted();

        Assert.Equal((master, 0), (computer.Machine.Peek(Master), computer.Machine.Peek(DosVersion)));
    }

    [Theory]
    [InlineData(" ld a,3 | ld (#FD99),a | ret", "DISKID")]
    [InlineData(" ld a,1 | ld (#FB25),a | ret", "after an empty one")]
    [InlineData(" ld hl,#0207 | ld (#FB23),hl | ld hl,#FD99 | inc (hl) | ret", "more than 8")]
    public void Dos2HaltsOnAnInconsistentDriveTable(string init, string reason)
    {
        var computer = With(new(), new StandInKernel(Dos2));
        computer.Insert(Slot("2"), Z80Source.Cartridge(init));

        var outcome = computer.Boot(OneSecond);

        Assert.Equal(Ending.Halted, outcome.Ending);
        Assert.Contains(reason, outcome.Problem);
    }

    [Theory]
    [InlineData(Dos1, true, "")]
    [InlineData(Dos2, true, "0!")]
    [InlineData(Nextor, true, "0!1!")]
    [InlineData(Nextor, false, "")]
    public void EachKernelTriesToBootFromItsOwnChoiceOfDrives(KernelKind kind, bool bootFromDisk, string printed)
    {
        var computer = With(new() { BootFromDisk = bootFromDisk }, new StandInKernel(kind, 1));
        var diskRom = Z80Source.Assemble(0x4000, """
             db "AB" | dw init | ds 12, 0
             add a,"0" | call #A2 | ex de,hl | ld hl,sector | ld bc,64 | ldir | or a | ret
            init: ld hl,#0202 | ld (#FB23),hl | ld hl,#FD99 | inc (hl)
             ld hl,(#F355) | ld (#F357),hl | ld (#F359),hl | ret
            sector: db #EB | ds #1D, 0 | ld a,"!" | jp #A2
            """);
        computer.Insert(Slot("2"), new Emulator.Msx.Rom(diskRom, 0x4000));

        Assert.Equal(printed, computer.Booted().Screen.Text);
    }

    private static Computer With(ComputerOptions options, params StandInKernel[] kernels)
    {
        var computer = new Computer(options);
        foreach (var (index, kernel) in kernels.Index())
            computer.Insert(new(index + 1), kernel);
        return computer;
    }
}
