namespace SunriseRom.Emulator.Drives.Protocol;

/// <summary>The cable's data lines: what they read when nothing drives them, and how a bad board spoils them.</summary>
internal sealed class DataLines
{
    private int allOnesSeen;

    /// <summary>What the pull-up and pull-down resistors give; null if the lines keep the last value driven.</summary>
    public byte? Resting { get; set; } = 0x7F;

    /// <summary>Only the status shows the resting value; the other registers read 0, like a disk's signature.</summary>
    public bool ZeroSignature { get; set; }

    /// <summary>Every so many #FF data bytes read, one loses its lowest bit; 0 for a sound board.</summary>
    public int BitFaultInterval { get; set; }

    public byte LastDriven { get; set; } = 0xFF;

    public byte Floating(int register) => ZeroSignature && register != IdeRegister.Status ? (byte)0 : Resting ?? LastDriven;

    public ushort Carry(ushort word) => BitFaultInterval == 0 ? word : (ushort)(Spoil((byte)word) | (Spoil((byte)(word >> 8)) << 8));

    private byte Spoil(byte value) => value == 0xFF && ++allOnesSeen % BitFaultInterval == 0 ? (byte)0xFE : value;
}
