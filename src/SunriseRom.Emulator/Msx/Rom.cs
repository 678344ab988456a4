namespace SunriseRom.Emulator.Msx;

/// <summary>Fixed bytes from <paramref name="start"/> on, and #FF elsewhere. The bytes are shared, not copied.</summary>
public sealed class Rom(ReadOnlyMemory<byte> content, int start = 0) : ISlotDevice
{
    public event Action? MappingChanged { add { } remove { } }

    /// <summary>What an empty slot holds.</summary>
    internal static Rom Empty { get; } = new(default);

    internal static ReadOnlyMemory<byte> FloatingBlock { get; } = Enumerable.Repeat<byte>(0xFF, 256).ToArray();

    public byte Read(ushort address) => Peek(address);

    public byte Peek(ushort address) => (uint)(address - start) < content.Length ? content.Span[address - start] : (byte)0xFF;

    public void Write(ushort address, byte value)
    {
    }

    public ReadOnlyMemory<byte> PlainRom(ushort address)
    {
        var offset = address - start;
        if (offset <= -256 || offset >= content.Length)
            return FloatingBlock;
        return offset >= 0 && offset + 256 <= content.Length ? content.Slice(offset, 256) : default;
    }

    public void Reset()
    {
    }
}
