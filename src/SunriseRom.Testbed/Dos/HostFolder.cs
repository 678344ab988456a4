using SunriseRom.Core;

namespace SunriseRom.Testbed.Dos;

/// <summary>
/// A drive whose files are those directly in one host folder that have 8.3 names, in any letter case.
/// Links are not shown, so nothing outside the folder can be reached.
/// </summary>
public sealed class HostFolder : DosFolder
{
    private readonly DirectoryInfo folder;
    private readonly HashSet<string> protectedNames;
    private Dictionary<DosName, string> paths = [];

    /// <param name="readOnlyFiles">Full paths. A file of such a name can be read, but not changed.</param>
    /// <exception cref="InputException">There is no such folder.</exception>
    public HostFolder(string path, IEnumerable<string>? readOnlyFiles = null)
    {
        folder = new DirectoryInfo(path);
        if (!folder.Exists)
            throw new InputException($"cannot find the folder '{path}'");
        // By name and not by path, since links give a folder many paths.
        protectedNames = (readOnlyFiles ?? [])
            .Select(file => new FileInfo(file))
            .Select(file => (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    internal override IEnumerable<DosName> Names => Scan().Keys;

    // DriveInfo refuses Windows's network paths.
    internal override long FreeBytes =>
        folder.FullName.StartsWith(@"\\", StringComparison.Ordinal) ? LargestFile : Math.Min(LargestFile, new DriveInfo(folder.FullName).AvailableFreeSpace);

    internal override bool Exists(DosName name) => Scan().ContainsKey(name);

    internal override long LengthOf(DosName name) => new FileInfo(PathOf(name)).Length;

    internal override int Read(DosName name, long offset, Span<byte> buffer)
    {
        // A pipe or a device has no length, and opening one could wait for ever.
        if (offset >= LengthOf(name))
            return 0;
        using var file = File.OpenHandle(PathOf(name), share: FileShare.ReadWrite);
        return RandomAccess.Read(file, buffer, offset);
    }

    internal override void Write(DosName name, long offset, ReadOnlySpan<byte> bytes)
    {
        RequireWritable(name, offset + bytes.Length);
        using var file = File.OpenHandle(PathOf(name), FileMode.Open, FileAccess.ReadWrite);
        RandomAccess.Write(file, bytes, offset);
    }

    internal override void SetLength(DosName name, long length)
    {
        RequireWritable(name, length);
        using var file = Exists(name)
            ? File.OpenHandle(PathOf(name), FileMode.Open, FileAccess.ReadWrite)
            : File.OpenHandle(NewPath(name), FileMode.CreateNew, FileAccess.ReadWrite);
        RandomAccess.SetLength(file, length);
    }

    internal override void Delete(DosName name)
    {
        RequireWritable(name);
        File.Delete(PathOf(name));
        paths.Remove(name);
    }

    internal override void Rename(DosName name, DosName newName)
    {
        RequireWritable(name);
        File.Move(PathOf(name), NewPath(newName));
        paths.Remove(name);
    }

    private Dictionary<DosName, string> Scan()
    {
        paths = [];
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (var file in folder.EnumerateFiles("*", options).OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            if (DosName.Exactly(file.Name) is { } name)
                paths.TryAdd(name, file.FullName);
        }
        return paths;
    }

    private string PathOf(DosName name) =>
        paths.GetValueOrDefault(name) ?? Scan().GetValueOrDefault(name) ?? throw new DosException(DosError.FileNotFound);

    // On Windows a name such as COM1 turns into a device's path.
    private string NewPath(DosName name) =>
        Path.GetFullPath(name.ToString(), folder.FullName) is var path && !path.StartsWith(@"\\.\", StringComparison.Ordinal) && !Path.Exists(path)
            ? path
            : throw new DosException(DosError.FileExists);

    private void RequireWritable(DosName name, long length = 0)
    {
        if (protectedNames.Contains(name.ToString()))
            throw new DosException(DosError.ReadOnlyFile);
        if (length > LargestFile)
            throw new DosException(DosError.DiskFull);
    }
}
