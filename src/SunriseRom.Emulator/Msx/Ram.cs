using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Emulator.Msx;

/// <summary>RAM without a mapper, from a multiple of 256 up to #FFFF. A reset leaves its contents.</summary>
public sealed class Ram : IRamDevice
{
    private readonly byte[] bytes;
    private readonly int start;

    /// <param name="fill">What every byte holds at power-on.</param>
    public Ram(int start = 0, byte fill = 0xFF)
    {
        if ((start & ~0xFF00) != 0)
            throw new ArgumentOutOfRangeException(nameof(start), start, "RAM starts at a multiple of 256 below 64 kB.");
        this.start = start;
        bytes = GC.AllocateUninitializedArray<byte>(0x10000 - start);
        bytes.AsSpan().Fill(fill);
    }

    public event Action? MappingChanged { add { } remove { } }

    public byte Read(ushort address) => Peek(address);

    public byte Peek(ushort address) => address >= start ? bytes[address - start] : (byte)0xFF;

    public void Write(ushort address, byte value)
    {
        if (address >= start)
            bytes[address - start] = value;
    }

    public ReadOnlyMemory<byte> PlainRom(ushort address) => address >= start ? Block(address) : Rom.FloatingBlock;

    Memory<byte> IRamDevice.PlainRam(ushort address) => address >= start ? Block(address) : default;

    public void Reset()
    {
    }

    private Memory<byte> Block(ushort address) => bytes.AsMemory(address - start, 256);
}
