using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using DiscUtils;
using DiscUtils.Fat;
using DiscUtils.Streams;
using SunriseRom.Core;

namespace SunriseRom.Imaging.Disks;

/// <summary>Formats FAT volumes the way MSX kernels need them, and fills them with files.</summary>
public static class FatVolume
{
    /// <summary>The image of a 720 kB floppy that holds these files.</summary>
    /// <exception cref="InputException">The files do not fit, or two have the same name.</exception>
    public static byte[] Floppy(IReadOnlyList<VolumeEntry> entries)
    {
        var image = new byte[FatGeometry.Floppy720.Sectors * FatGeometry.SectorSize];
        Write(new MemoryStream(image), 0, FatGeometry.Floppy720, entries, null);
        return image;
    }

    /// <summary>Writes only what is not zero, so the disk must be blank.</summary>
    internal static void Write(Stream disk, uint firstSector, FatGeometry geometry, IReadOnlyList<VolumeEntry> entries, Action? fileAdded)
    {
        CheckFit(geometry, entries);
        using var volume = new SubStream(disk, (long)firstSector * FatGeometry.SectorSize, (long)geometry.Sectors * FatGeometry.SectorSize);
        volume.Write(geometry.BootSector(SerialNumber(firstSector, geometry, entries)));
        for (var copy = 0; copy < geometry.FatCopies; copy++)
        {
            volume.Position = (geometry.ReservedSectors + (copy * geometry.SectorsPerFat)) * FatGeometry.SectorSize;
            volume.Write(geometry.IsFat16 ? [geometry.Media, 0xFF, 0xFF, 0xFF] : [geometry.Media, 0xFF, 0xFF]);
        }
        if (entries.Count == 0)
            return;
        using var fileSystem = new FatFileSystem(volume, Ownership.None, new FileSystemParameters { TimeConverter = (time, _) => time });
        Add(fileSystem, "", entries, fileAdded);
    }

    private static void Add(FatFileSystem fileSystem, string folder, IEnumerable<VolumeEntry> entries, Action? fileAdded)
    {
        foreach (var entry in entries)
        {
            var path = Path.Join(folder, entry.Name);
            if (entry.Open is null)
            {
                fileSystem.CreateDirectory(path);
                Add(fileSystem, path, entry.Children, fileAdded);
            }
            else
            {
                using var source = entry.Open();
                using var target = fileSystem.OpenFile(path, FileMode.CreateNew, FileAccess.ReadWrite);
                source.CopyTo(target);
                fileAdded?.Invoke();
            }
            fileSystem.SetCreationTime(path, entry.Modified);
            fileSystem.SetLastAccessTime(path, entry.Modified);
            fileSystem.SetLastWriteTime(path, entry.Modified);
        }
    }

    private static void CheckFit(FatGeometry geometry, IReadOnlyList<VolumeEntry> entries)
    {
        if (entries.Count > geometry.RootEntries)
            throw new InputException($"{entries.Count} names do not fit the root folder, which holds {geometry.RootEntries}; put some in a subfolder");
        var needed = ClustersFor(entries, geometry.ClusterSize);
        if (needed > geometry.Clusters)
            throw new InputException($"the files need {needed * geometry.ClusterSize / 1024.0:N0} kB, and the volume holds {geometry.Clusters * geometry.ClusterSize / 1024:N0} kB");
    }

    private static long ClustersFor(IReadOnlyList<VolumeEntry> entries, int clusterSize)
    {
        var names = new Dictionary<string, VolumeEntry>();
        long clusters = 0;
        foreach (var entry in entries)
        {
            if (!names.TryAdd(entry.Name, entry))
                throw new InputException($"'{names[entry.Name].Origin}' and '{entry.Origin}' would both be named {entry.Name}");
            var bytes = entry.Open is null ? (entry.Children.Count + 2) * FatGeometry.EntrySize : entry.Length;
            clusters += ((bytes + clusterSize - 1) / clusterSize) + ClustersFor(entry.Children, clusterSize);
        }
        return clusters;
    }

    /// <summary>Kernels tell media apart by this number, so it depends on the contents and not on the clock.</summary>
    private static uint SerialNumber(uint firstSector, FatGeometry geometry, IEnumerable<VolumeEntry> entries)
    {
        var description = $"{firstSector} {geometry.Sectors} {string.Join(' ', entries.Select(entry => $"{entry.Name} {entry.Length} {entry.Modified.Ticks}"))}";
        return BinaryPrimitives.ReadUInt32LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(description)));
    }
}
