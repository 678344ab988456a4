using SunriseRom.Core;
using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Emulator.Msx;

/// <summary>The four primary slots, their expanders, and which of them each page shows.</summary>
public sealed class SlotSystem
{
    private readonly ISlotDevice[] primaries = [Rom.Empty, Rom.Empty, Rom.Empty, Rom.Empty];
    private readonly AddressSpace memory;
    private readonly PortBus ports;

    internal SlotSystem(AddressSpace memory, PortBus ports) => (this.memory, this.ports) = (memory, ports);

    /// <summary>Port #A8: the primary slot of page 0 in bits 1-0, and so on up to page 3.</summary>
    internal byte PrimaryRegister
    {
        get;
        set
        {
            field = value;
            for (var page = 0; page < 4; page++)
                memory.Select(page, primaries[PrimaryIn(page)]);
        }
    }

    /// <summary>The device in a slot, whether selected or not. An empty slot holds one that reads #FF.</summary>
    public ISlotDevice this[SlotId slot] =>
        primaries[slot.Primary] is SlotExpander expander ? expander[slot.Secondary ?? 0] : primaries[slot.Primary];

    /// <summary>Naming a secondary slot expands its primary slot. A <see cref="MemoryMapper"/> also gets its ports.</summary>
    /// <exception cref="InputException">There is no such slot, or it is in use.</exception>
    public void Insert(SlotId slot, ISlotDevice device)
    {
        if (slot.Primary is < 0 or > 3 || slot.Secondary is < 0 or > 3)
            throw new InputException($"there is no slot {slot}: primary and secondary slots go from 0 to 3");
        if (slot.Secondary is null && IsExpanded(slot.Primary))
            throw new InputException($"slot {slot} is expanded: name one of {slot}-0 to {slot}-3");
        if (this[slot] != Rom.Empty)
            throw new InputException($"slot {(IsExpanded(slot.Primary) ? slot : new SlotId(slot.Primary))} is already in use");

        if (slot.Secondary is { } secondary)
            Expand(slot.Primary).Insert(secondary, device);
        else
            InsertPrimary(slot.Primary, device);
        if (device is MemoryMapper mapper)
            ports.Attach(mapper, MemoryMapper.Ports);
    }

    public bool IsExpanded(int primary) => primaries[primary] is SlotExpander;

    public SlotId SelectedIn(int page) => new(PrimaryIn(page), (primaries[PrimaryIn(page)] as SlotExpander)?.SecondaryIn(page));

    /// <summary>Sets the hardware's slot registers. The copies that a main BIOS keeps in SLTTBL are the caller's concern.</summary>
    public void Select(int page, SlotId slot)
    {
        (primaries[slot.Primary] as SlotExpander)?.Select(page, slot.Secondary ?? 0);
        PrimaryRegister = (byte)((PrimaryRegister & ~(3 << (2 * page))) | (slot.Primary << (2 * page)));
    }

    /// <summary>The device that the CPU now reaches at an address.</summary>
    public ISlotDevice DeviceAt(ushort address) =>
        memory.DeviceAt(address) is SlotExpander expander ? expander.DeviceAt(address) : memory.DeviceAt(address);

    internal void Reset()
    {
        PrimaryRegister = 0;
        foreach (var device in primaries)
            device.Reset();
    }

    private int PrimaryIn(int page) => (PrimaryRegister >> (2 * page)) & 3;

    private SlotExpander Expand(int primary)
    {
        if (primaries[primary] is not SlotExpander expander)
            InsertPrimary(primary, expander = new SlotExpander());
        return expander;
    }

    private void InsertPrimary(int primary, ISlotDevice device)
    {
        primaries[primary] = device;
        device.MappingChanged += () => memory.Remap(device);
        for (var page = 0; page < 4; page++)
            memory.Select(page, primaries[PrimaryIn(page)]);
    }
}
