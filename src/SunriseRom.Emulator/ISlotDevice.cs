namespace SunriseRom.Emulator;

/// <summary>Something that answers memory accesses in a slot. Addresses are the CPU's.</summary>
public interface ISlotDevice
{
    /// <summary>Raised when earlier answers of <see cref="PlainRom"/> no longer hold.</summary>
    event Action? MappingChanged;

    byte Read(ushort address);

    void Write(ushort address, byte value);

    /// <summary>What <see cref="Read"/> would give, without its side effects.</summary>
    byte Peek(ushort address);

    /// <summary>
    /// The 256 bytes of the block that starts at <paramref name="address"/>, if reading them has no
    /// side effect, so that the CPU can bypass <see cref="Read"/>; otherwise empty.
    /// </summary>
    ReadOnlyMemory<byte> PlainRom(ushort address);

    /// <summary>The MSX's reset line.</summary>
    void Reset();
}
