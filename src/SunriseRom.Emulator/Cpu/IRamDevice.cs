namespace SunriseRom.Emulator.Cpu;

/// <summary>A slot device that the CPU may also write directly.</summary>
internal interface IRamDevice : ISlotDevice
{
    /// <summary>The 256 bytes of the block that starts at <paramref name="address"/>, if they are plain RAM; otherwise empty.</summary>
    Memory<byte> PlainRam(ushort address);
}
