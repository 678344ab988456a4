using SunriseRom.Core;
using SunriseRom.Emulator.Msx;
using SunriseRom.Testbed.Firmware;

namespace SunriseRom.Testbed;

/// <summary>Rearranges a booted machine's memory as MSX-DOS does when it starts.</summary>
internal static class DosEnvironment
{
    private const int SectorSize = 512;

    /// <returns>The first address above the programs' area.</returns>
    public static ushort Install(MsxMachine machine, ComputerOptions options)
    {
        if (options.RamStart > 0)
            throw new InputException($"MSX-DOS needs 64 kB of RAM, and this machine has {options.RamKilobytes} kB");

        var top = Math.Min((int)machine.PeekWord(SystemArea.Himem), SystemArea.DiskAreaStart);
        if (!HasSectorBuffer(machine))
            machine.PokeWord(SystemArea.SectorBuffer, top -= SectorSize);
        var origin = (top - FirmwareImages.DosSize) & 0xFF00;
        if (origin <= 0xC000)
            throw new InputException($"MSX-DOS does not fit in page 3, since HIMEM is #{machine.PeekWord(SystemArea.Himem):X4}");

        machine.Show(options.RamSlot, page: 0);
        machine.Show(options.RamSlot, page: 1);
        var code = FirmwareImages.Dos(origin).AsSpan();
        machine.Poke(origin, code);
        machine.Poke(0, new byte[0x100]);
        machine.Poke(0, code[FirmwareImages.DosPart("page_zero")]);
        machine.Poke(SystemArea.PagingHooks, code[FirmwareImages.DosPart("hooks")]);
        machine.PokeWord(SystemArea.DosTop, top);
        var ram = options.RamSlot.ToByte();
        machine.Poke(SystemArea.RamSlots, ram, ram, ram, ram);
        return (ushort)origin;
    }

    /// <summary>Selects a slot, and keeps the main ROM's copy of the secondary slot register in step.</summary>
    public static void Show(this MsxMachine machine, SlotId slot, int page)
    {
        machine.Slots.Select(page, slot);
        if (!machine.Slots.IsExpanded(slot.Primary))
            return;
        var copy = SystemArea.SecondarySlotCopies + slot.Primary;
        machine.Poke(copy, (byte)((machine.Peek(copy) & ~(3 << (2 * page))) | ((slot.Secondary ?? 0) << (2 * page))));
    }

    // Until some disk ROM reserves the disk area, the word there is part of BASIC's file buffers.
    private static bool HasSectorBuffer(MsxMachine machine) =>
        machine.PeekWord(SystemArea.SectorBuffer) is var buffer && buffer >= machine.PeekWord(SystemArea.Himem) && buffer < SystemArea.DiskAreaStart;
}
