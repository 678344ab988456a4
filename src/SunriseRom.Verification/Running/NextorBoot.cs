using SunriseRom.Emulator.Msx;
using SunriseRom.Testbed;

namespace SunriseRom.Verification.Running;

/// <summary>Boots an image that holds a Nextor kernel, so that what a case sees depends on the driver and not on the kernel's release.</summary>
internal static class NextorBoot
{
    private const int DelRow = 8;
    private const int DelBit = 3;

    public static Outcome Run(Computer computer, long cycleLimit)
    {
        var machine = computer.Machine;

        // The kernel's own look through the drives would use up a case's faults. With DEL down it has none to look at, and
        // the driver starts as ever; but without a mapper it would halt for want of a drive.
        var holdsKey = computer.Options is { BootFromDisk: false, RamKilobytes: > 64 };
        if (holdsKey)
            machine.Keyboard.Press(DelRow, DelBit);
        computer.InitStarting += Unmask;
        computer.InitReturned += Mask;

        var outcome = computer.Boot(cycleLimit);

        computer.InitStarting -= Unmask;
        computer.InitReturned -= Mask;
        machine.FrameInterruptEnabled = true;
        if (holdsKey)
            machine.Keyboard.Release(DelRow, DelBit);
        return outcome;

        // After the slot scan the kernel rewrites H.TIMI with interrupts on, and crashes on the rare boot in which one comes just then.
        void Mask(SlotId slot) => machine.FrameInterruptEnabled = false;

        void Unmask(SlotId slot) => machine.FrameInterruptEnabled = true;
    }
}
