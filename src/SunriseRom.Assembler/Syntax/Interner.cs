using System.Buffers.Binary;

namespace SunriseRom.Assembler.Syntax;

/// <summary>A table keyed by runs of bytes, which finds a key without copying it.</summary>
internal sealed class Interner<T>
    where T : class
{
    private Entry[] entries = new Entry[256];
    private int count;

    public T? Find(ReadOnlySpan<byte> key)
    {
        var hash = Hash(key);
        var table = entries;
        for (var slot = hash & (table.Length - 1); ; slot = (slot + 1) & (table.Length - 1))
        {
            ref var entry = ref table[slot];
            if (entry.Value is null || (entry.Hash == hash && key.SequenceEqual(entry.Key)))
                return entry.Value;
        }
    }

    public T Add(byte[] key, T value)
    {
        if (++count * 2 > entries.Length)
        {
            var old = entries;
            entries = new Entry[old.Length * 2];
            foreach (var entry in old)
            {
                if (entry.Value is not null)
                    Place(entry);
            }
        }
        Place(new Entry(Hash(key), key, value));
        return value;
    }

    private static int Hash(ReadOnlySpan<byte> key)
    {
        const ulong Mixer = 0x9E3779B97F4A7C15;
        var hash = (ulong)key.Length;
        for (; key.Length >= sizeof(ulong); key = key[sizeof(ulong)..])
        {
            hash = (hash ^ BinaryPrimitives.ReadUInt64LittleEndian(key)) * Mixer;
            hash ^= hash >> 32;
        }
        foreach (var item in key)
            hash = ulong.RotateLeft(hash, 8) ^ item;
        hash *= Mixer;
        return (int)(((hash ^ (hash >> 32)) * Mixer) >> 33);
    }

    private void Place(Entry entry)
    {
        var slot = entry.Hash & (entries.Length - 1);
        while (entries[slot].Value is not null)
            slot = (slot + 1) & (entries.Length - 1);
        entries[slot] = entry;
    }

    private readonly record struct Entry(int Hash, byte[] Key, T? Value);
}
