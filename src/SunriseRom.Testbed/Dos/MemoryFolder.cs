namespace SunriseRom.Testbed.Dos;

/// <summary>A drive whose files are held in memory.</summary>
public sealed class MemoryFolder : DosFolder
{
    private readonly Dictionary<DosName, MemoryStream> files = [];

    /// <summary>The most bytes that all files together may hold.</summary>
    public long Capacity { get; init; } = LargestFile;

    public bool IsWriteProtected { get; init; }

    internal override IEnumerable<DosName> Names => files.Keys;

    internal override long FreeBytes => Math.Max(0, Capacity - files.Values.Sum(file => file.Length));

    /// <param name="name">An 8.3 name.</param>
    public MemoryFolder Add(string name, ReadOnlySpan<byte> content)
    {
        var file = files[DosName.Exactly(name) ?? throw new ArgumentException($"'{name}' is not an MSX-DOS file name.", nameof(name))] = new MemoryStream();
        file.Write(content);
        return this;
    }

    /// <summary>Null if there is no such file.</summary>
    public byte[]? ContentOf(string name) => files.GetValueOrDefault(DosName.Parse(name))?.ToArray();

    internal override bool Exists(DosName name) => files.ContainsKey(name);

    internal override long LengthOf(DosName name) => Open(name).Length;

    internal override int Read(DosName name, long offset, Span<byte> buffer)
    {
        var file = Open(name);
        file.Position = Math.Min(offset, file.Length);
        return file.Read(buffer);
    }

    internal override void Write(DosName name, long offset, ReadOnlySpan<byte> bytes)
    {
        var file = Open(name);
        SetLength(name, Math.Max(file.Length, offset + bytes.Length));
        file.Position = offset;
        file.Write(bytes);
    }

    internal override void SetLength(DosName name, long length)
    {
        RequireWritable();
        if (length - (files.GetValueOrDefault(name)?.Length ?? 0) > FreeBytes)
            throw new DosException(DosError.DiskFull);
        files.TryAdd(name, new MemoryStream());
        files[name].SetLength(length);
    }

    internal override void Delete(DosName name)
    {
        RequireWritable();
        files.Remove(name);
    }

    internal override void Rename(DosName name, DosName newName)
    {
        RequireWritable();
        files[newName] = Open(name);
        files.Remove(name);
    }

    private MemoryStream Open(DosName name) => files.GetValueOrDefault(name) ?? throw new DosException(DosError.FileNotFound);

    private void RequireWritable()
    {
        if (IsWriteProtected)
            throw new DosException(DosError.WriteProtected);
    }
}
