namespace SunriseRom.Verification.Watching;

/// <summary>CPU addresses. A range that passes #FFFF goes on at #0000.</summary>
public readonly record struct AddressRange(int Start, int Length)
{
    public bool Contains(ushort address) => (ushort)(address - Start) < Length;
}

[Flags]
public enum Kept
{
    None = 0,
    A = 1 << 0,
    F = 1 << 1,
    B = 1 << 2,
    C = 1 << 3,
    D = 1 << 4,
    E = 1 << 5,
    H = 1 << 6,
    L = 1 << 7,
    IX = 1 << 8,
    IY = 1 << 9,
    AlternateAF = 1 << 10,
    AlternateBC = 1 << 11,
    AlternateDE = 1 << 12,
    AlternateHL = 1 << 13,

    /// <summary>Interrupts that were off on entry stay off, throughout the call.</summary>
    InterruptsOff = 1 << 14,

    /// <summary>Interrupts that were on on entry are on again on return.</summary>
    InterruptsOn = 1 << 15,

    BC = B | C,
    DE = D | E,
    HL = H | L,
    Alternates = AlternateAF | AlternateBC | AlternateDE | AlternateHL,
}

/// <summary>What one call may do. It must always keep SP, I, the interrupt mode and the selected slots.</summary>
public sealed record CallContract
{
    /// <summary>The kernel stack of MSX-DOS 2 has 300 bytes, which the driver shares with the kernel and with interrupts.</summary>
    public const int DefaultStackLimit = 128;

    /// <summary>The buffer, the workspace and system variables. The stack and the hardware's registers need no listing.</summary>
    public IReadOnlyList<AddressRange> Writable { get; init; } = [];

    /// <summary>What code outside the cartridge, such as XFER or CHPUT, may write as well. Interrupt handlers are not checked.</summary>
    public IReadOnlyList<AddressRange> WritableBySystem { get; init; } = [];

    public Kept Kept { get; init; }

    /// <summary>Bytes below the return address, interrupts aside.</summary>
    public int StackLimit { get; init; } = DefaultStackLimit;
}
