using System.Runtime.CompilerServices;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Verification.Watching;

/// <summary>Follows where the CPU is, and what page 1 shows of a watched cartridge.</summary>
internal sealed class Position(MsxMachine machine, IReadOnlyList<SunriseCartridge> cartridges)
{
    public const int Outside = -1;

    private const ushort PageStart = 0x4000;
    private const ushort LatchAddress = 0x4104;
    private const int WindowStart = 0x7C00;
    private const int WindowLength = 0x300;

    private int visibleSegment = Outside;
    private bool windowIsOpen;
    private int lastCartridgeSegment = Outside;
    private ushort lastCartridgeAddress;

    /// <summary>The segment that the current instruction came from, even if it has since switched to another.</summary>
    public int Segment { get; private set; } = Outside;

    public ushort Address { get; private set; }

    public bool InCartridge => Segment != Outside;

    public CodeAddress Current => new(InCartridge ? Segment : null, Address);

    /// <summary>The instruction to name in a violation: within a call, the last one that came from the cartridge.</summary>
    public CodeAddress Responsible => lastCartridgeSegment == Outside ? Current : new(lastCartridgeSegment, lastCartridgeAddress);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(ushort address)
    {
        Address = address;
        Segment = SegmentAt(address);
    }

    /// <summary>Makes the current instruction responsible for what code outside the cartridge does next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeResponsibility()
    {
        if (InCartridge && !IsInWindow(Address))
            (lastCartridgeSegment, lastCartridgeAddress) = (Segment, Address);
    }

    public void ForgetResponsibility() => lastCartridgeSegment = Outside;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SegmentAt(ushort address) => address >> 14 == 1 ? visibleSegment : Outside;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsInWindow(int address) => (uint)(address - WindowStart) < WindowLength && windowIsOpen;

    /// <summary>The segment latch, or an IDE register that is switched on.</summary>
    public bool IsCartridgeRegister(ushort address) => IsInWindow(address) || (address == LatchAddress && visibleSegment != Outside);

    /// <summary>Whether a write goes to a watched cartridge. Its flash chip listens in page 2.</summary>
    public bool ReachesCartridge(ushort address) => (address >> 14) switch
    {
        1 => visibleSegment != Outside,
        2 => IsInPage2,
        _ => false,
    };

    private bool IsInPage2 { get; set; }

    public void Remap()
    {
        var cartridge = CartridgeAt(PageStart);
        (visibleSegment, windowIsOpen) = (cartridge?.Segment ?? Outside, cartridge?.RegistersEnabled ?? false);
        IsInPage2 = CartridgeAt(2 * PageStart) is not null;
    }

    private SunriseCartridge? CartridgeAt(ushort address) =>
        machine.Slots.DeviceAt(address) is SunriseCartridge cartridge && cartridges.Contains(cartridge) ? cartridge : null;
}
