using SunriseRom.Core;

namespace SunriseRom.Imaging.Disks;

/// <summary>A file or folder to put on a FAT volume.</summary>
public sealed class VolumeEntry
{
    private const int DeepestFolder = 30;

    private static readonly DateTime EarliestDate = new(1980, 1, 1);
    private static readonly DateTime LatestDate = new(2079, 12, 31);

    private VolumeEntry(string name, string origin, DateTime modified)
    {
        Name = ShortName(name, origin);
        Origin = origin;
        Modified = modified < EarliestDate ? EarliestDate : modified > LatestDate ? LatestDate : modified;
    }

    /// <summary>The files at or under this entry.</summary>
    public int FileCount => Open is null ? Children.Sum(child => child.FileCount) : 1;

    internal string Name { get; }

    /// <summary>The name by which the user knows it.</summary>
    internal string Origin { get; }

    internal DateTime Modified { get; }

    internal long Length { get; private init; }

    /// <summary>Null for a folder.</summary>
    internal Func<Stream>? Open { get; private init; }

    internal IReadOnlyList<VolumeEntry> Children { get; private init; } = [];

    /// <summary>A file with a fixed date, so that the same bytes give the same volume.</summary>
    public static VolumeEntry OfBytes(string name, byte[] content) =>
        new(name, name, EarliestDate) { Length = content.Length, Open = () => new MemoryStream(content) };

    /// <summary>A file on the host, or everything inside a folder on the host.</summary>
    public static IReadOnlyList<VolumeEntry> FromHost(string workingFolder, string path)
    {
        var fullPath = Path.Combine(workingFolder, path);
        if (path.Length == 0 || !Path.Exists(fullPath))
            throw new InputException($"cannot find '{path}'");
        return Directory.Exists(fullPath) ? Inside(new DirectoryInfo(fullPath), path, 0) : [Of(new FileInfo(fullPath), path, 0)];
    }

    private static List<VolumeEntry> Inside(DirectoryInfo folder, string origin, int depth) =>
        depth > DeepestFolder
            ? throw new InputException($"'{origin}' lies more than {DeepestFolder} folders deep")
            : [.. folder.EnumerateFileSystemInfos().OrderBy(item => item.Name, StringComparer.Ordinal).Select(item => Of(item, Path.Join(origin, item.Name), depth))];

    private static VolumeEntry Of(FileSystemInfo item, string origin, int depth)
    {
        if (item is DirectoryInfo folder)
            return new VolumeEntry(item.Name, origin, item.LastWriteTime) { Children = Inside(folder, origin, depth + 1) };
        var file = (FileInfo)(item.ResolveLinkTarget(returnFinalTarget: true) ?? item);
        return new VolumeEntry(item.Name, origin, file.LastWriteTime) { Length = file.Length, Open = file.Length > 0 ? file.OpenRead : () => Stream.Null };
    }

    private static string ShortName(string name, string origin)
    {
        var valid = name.Split('.') is [{ Length: >= 1 and <= 8 }] or [{ Length: >= 1 and <= 8 }, { Length: >= 1 and <= 3 }]
            && name.All(character => char.IsAsciiLetterOrDigit(character) || ".!#$%&'()-@^_`{}~".Contains(character));
        return valid
            ? name.ToUpperInvariant()
            : throw new InputException($"'{origin}' has no MSX-DOS name: rename it to at most 8 letters or digits, a dot and 3 more, without spaces");
    }
}
