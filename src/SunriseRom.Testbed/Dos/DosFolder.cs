namespace SunriseRom.Testbed.Dos;

/// <summary>The files of one drive. There are no subdirectories.</summary>
public abstract class DosFolder
{
    /// <summary>Far above what MSX programs write; it bounds a runaway one.</summary>
    private protected const long LargestFile = 256 << 20;

    internal abstract IEnumerable<DosName> Names { get; }

    internal abstract long FreeBytes { get; }

    internal abstract bool Exists(DosName name);

    internal abstract long LengthOf(DosName name);

    /// <returns>How many bytes there were.</returns>
    internal abstract int Read(DosName name, long offset, Span<byte> buffer);

    internal abstract void Write(DosName name, long offset, ReadOnlySpan<byte> bytes);

    /// <summary>Creates the file if need be.</summary>
    internal abstract void SetLength(DosName name, long length);

    internal abstract void Delete(DosName name);

    internal abstract void Rename(DosName name, DosName newName);

    internal List<DosName> Find(DosName pattern) => [.. Names.Where(pattern.Matches).OrderBy(name => name.Padded, StringComparer.Ordinal)];

    internal void RenameUnlessTaken(DosName name, DosName pattern)
    {
        var newName = pattern.FilledFrom(name);
        if (!newName.IsValid)
            throw new DosException(DosError.InvalidName);
        if (Exists(newName))
            throw new DosException(DosError.DuplicateName);
        Rename(name, newName);
    }
}
