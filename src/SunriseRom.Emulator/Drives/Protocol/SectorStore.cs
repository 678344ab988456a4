namespace SunriseRom.Emulator.Drives.Protocol;

/// <summary>A medium behind a write cache that writes nothing back until it is told to.</summary>
internal sealed class SectorStore
{
    private readonly Dictionary<long, byte[]> cache = [];

    public Medium? Medium { get; set; }

    public bool Caching { get; set; }

    public long Capacity => Medium?.SectorCount ?? 0;

    public void Read(long lba, Span<byte> sector)
    {
        if (cache.TryGetValue(lba, out var cached))
            cached.CopyTo(sector);
        else
            Medium!.Read(lba, sector);
    }

    public void Write(long lba, ReadOnlySpan<byte> sector)
    {
        if (Caching)
            cache[lba] = sector.ToArray();
        else
            Medium!.Write(lba, sector);
    }

    public void Flush()
    {
        foreach (var (lba, sector) in cache)
            Medium!.Write(lba, sector);
        cache.Clear();
    }

    public void DropCache() => cache.Clear();
}
