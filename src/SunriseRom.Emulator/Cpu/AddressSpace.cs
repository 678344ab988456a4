using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SunriseRom.Emulator.Cpu;

/// <summary>
/// The four pages that the CPU sees. Blocks of plain ROM and RAM are looked up at their first use after a change of
/// mapping, and from then on are reached without calling their device.
/// </summary>
internal sealed class AddressSpace(ISlotDevice everywhere)
{
    private const int BlocksInPage = 64;

    private readonly ISlotDevice[] pages = [everywhere, everywhere, everywhere, everywhere];
    private Blocks readable;
    private Blocks writable;

    public Observer? Observer { get; set; }

    public ISlotDevice DeviceAt(ushort address) => pages[address >> 14];

    public void Select(int page, ISlotDevice device)
    {
        if (pages[page] == device)
            return;
        pages[page] = device;
        Forget(page);
        Observer?.AfterMappingChange();
    }

    /// <summary>Drops what is known about the device's blocks.</summary>
    public void Remap(ISlotDevice device)
    {
        for (var page = 0; page < pages.Length; page++)
        {
            if (pages[page] == device)
                Forget(page);
        }
        Observer?.AfterMappingChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Read(ushort address)
    {
        ref var block = ref readable[address >> 8];
        return block.Bytes is { } bytes ? bytes[block.Offset + address] : ReadSlowly(address);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ushort address, byte value)
    {
        Observer?.BeforeWrite(address, value);
        ref var block = ref writable[address >> 8];
        if (block.Bytes is { } bytes)
            bytes[block.Offset + address] = value;
        else
            WriteSlowly(address, value);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private byte ReadSlowly(ushort address)
    {
        var device = DeviceAt(address);
        ref var block = ref readable[address >> 8];
        if (!block.IsKnown)
        {
            block = new Block(device.PlainRom(BlockStart(address)), BlockStart(address));
            if (block.Bytes is { } bytes)
                return bytes[block.Offset + address];
        }
        var value = device.Read(address);
        Observer?.AfterDeviceRead(address);
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void WriteSlowly(ushort address, byte value)
    {
        var device = DeviceAt(address);
        ref var block = ref writable[address >> 8];
        if (!block.IsKnown)
            block = new Block((device as IRamDevice)?.PlainRam(BlockStart(address)) ?? default, BlockStart(address));
        device.Write(address, value);
    }

    private static ushort BlockStart(ushort address) => (ushort)(address & 0xFF00);

    private void Forget(int page)
    {
        ((Span<Block>)readable).Slice(page * BlocksInPage, BlocksInPage).Clear();
        ((Span<Block>)writable).Slice(page * BlocksInPage, BlocksInPage).Clear();
    }

    /// <summary>Where a block's bytes are: at <see cref="Offset"/> plus the CPU's address. No bytes: ask the device.</summary>
    private readonly struct Block
    {
        public readonly byte[]? Bytes;
        public readonly int Offset;
        public readonly bool IsKnown;

        public Block(ReadOnlyMemory<byte> memory, int address)
        {
            IsKnown = true;
            if (!memory.IsEmpty && MemoryMarshal.TryGetArray(memory, out var segment))
                (Bytes, Offset) = (segment.Array, segment.Offset - address);
        }
    }

    [InlineArray(4 * BlocksInPage)]
    private struct Blocks
    {
        private Block first;
    }
}
