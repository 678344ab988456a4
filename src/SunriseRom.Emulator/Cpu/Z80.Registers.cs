using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

public sealed partial class Z80
{
    // In the order of an opcode's register field, with F in the place of (HL).
    private EightBytes registers;

    // Wider than they need be: the host's CPU passes whole words from a store to the next load faster.
    // Their upper bits mean nothing.
    private int programCounter;
    private int stackPointer;
    private int refreshCounter;
    private byte refreshTopBit;

    public byte B { get => registers[0]; set => registers[0] = value; }
    public byte C { get => registers[1]; set => registers[1] = value; }
    public byte D { get => registers[2]; set => registers[2] = value; }
    public byte E { get => registers[3]; set => registers[3] = value; }
    public byte H { get => registers[4]; set => registers[4] = value; }
    public byte L { get => registers[5]; set => registers[5] = value; }
    public byte F { get => registers[6]; set => registers[6] = value; }
    public byte A { get => registers[7]; set => registers[7] = value; }

    public ushort AF
    {
        [MethodImpl(Inline)]
        get => (ushort)((A << 8) | F);
        [MethodImpl(Inline)]
        set => (A, F) = ((byte)(value >> 8), (byte)value);
    }

    public ushort BC
    {
        [MethodImpl(Inline)]
        get => (ushort)((B << 8) | C);
        [MethodImpl(Inline)]
        set => (B, C) = ((byte)(value >> 8), (byte)value);
    }

    public ushort DE
    {
        [MethodImpl(Inline)]
        get => (ushort)((D << 8) | E);
        [MethodImpl(Inline)]
        set => (D, E) = ((byte)(value >> 8), (byte)value);
    }

    public ushort HL
    {
        [MethodImpl(Inline)]
        get => (ushort)((H << 8) | L);
        [MethodImpl(Inline)]
        set => (H, L) = ((byte)(value >> 8), (byte)value);
    }

    public ushort AlternateAF { get; set; }
    public ushort AlternateBC { get; set; }
    public ushort AlternateDE { get; set; }
    public ushort AlternateHL { get; set; }
    public ushort IX { get; set; }
    public ushort IY { get; set; }
    public ushort SP { get => (ushort)stackPointer; set => stackPointer = value; }
    public ushort PC { get => (ushort)programCounter; set => programCounter = value; }
    public byte I { get; set; }

    public byte R
    {
        get => (byte)(refreshTopBit | (refreshCounter & 0x7F));
        set => (refreshTopBit, refreshCounter) = ((byte)(value & 0x80), value);
    }

    public bool Carry
    {
        get => (F & Flags.Carry) != 0;
        set => F = (byte)((F & ~Flags.Carry) | (value ? Flags.Carry : 0));
    }

    public bool Zero
    {
        get => (F & Flags.Zero) != 0;
        set => F = (byte)((F & ~Flags.Zero) | (value ? Flags.Zero : 0));
    }

    /// <summary>IFF1. Setting it sets IFF2 as well, as DI and EI do.</summary>
    public bool InterruptsEnabled { get => Iff1; set => Iff1 = Iff2 = value; }

    public int InterruptMode { get; set; }

    /// <summary>Waiting for an interrupt, with PC past the HALT.</summary>
    public bool Halted { get; set; }

    internal bool Iff1 { get; set; }
    internal bool Iff2 { get; set; }

    /// <summary>The hidden address register, which shows in the undocumented flags of BIT n,(HL).</summary>
    internal ushort WZ { get; set; }

    /// <summary>F if the last instruction computed flags, otherwise 0. It shows in the undocumented flags of SCF and CCF.</summary>
    internal byte Q { get; set; }

    [MethodImpl(Inline)]
    private void SetFlags(int flags) => Q = F = (byte)flags;

    [InlineArray(8)]
    private struct EightBytes
    {
        private byte first;
    }
}
