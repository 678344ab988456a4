using System.Buffers.Binary;
using System.Numerics;

namespace SunriseRom.Imaging.Disks;

/// <summary>The shape of a FAT12 or FAT16 volume, as its boot sector gives it.</summary>
public sealed record FatGeometry(uint Sectors, int SectorsPerCluster, int SectorsPerFat, int RootEntries, byte Media)
{
    public const int SectorSize = 512;

    internal const int EntrySize = 32;
    internal const uint SmallestVolume = 128;
    internal const uint LargestVolume = 1 << 23;

    // Cluster numbers from #FF0 and #FFF0 are reserved. Nextor's DOS 1 mode takes FATs of three sectors at most.
    private const int MostClustersDos1 = 1022;
    private const int MostClustersFat12 = 0xFEE;
    private const int MostClustersFat16 = 0xFFEE;
    private const int FewestClustersFat16 = 4085;

    // With #F8, MSX-DOS 2.20 would mistake a FAT16 volume for FAT12 and damage it.
    private const byte HardDiskMedia = 0xF0;

    internal static FatGeometry Floppy720 { get; } = new(1440, 2, 3, 112, 0xF9);

    public bool IsFat16 => Clusters >= FewestClustersFat16;

    public string Name => IsFat16 ? "FAT16" : "FAT12";

    public int ClusterSize => SectorsPerCluster * SectorSize;

    internal int ReservedSectors { get; private init; } = 1;

    internal int FatCopies { get; private init; } = 2;

    internal long Clusters => (Sectors - FirstDataSector) / SectorsPerCluster;

    private int FirstDataSector => ReservedSectors + (FatCopies * SectorsPerFat) + SectorsFor(RootEntries * EntrySize);

    /// <summary>The geometry in a boot sector, or null if the sector is not that of a FAT12 or FAT16 volume.</summary>
    public static FatGeometry? Read(ReadOnlySpan<byte> boot)
    {
        uint sectors = Word(boot, 0x13);
        var geometry = new FatGeometry(
            sectors > 0 ? sectors : BinaryPrimitives.ReadUInt32LittleEndian(boot[0x20..]), boot[0x0D], Word(boot, 0x16), Word(boot, 0x11), boot[0x15])
        {
            ReservedSectors = Word(boot, 0x0E),
            FatCopies = boot[0x10],
        };
        var valid = Word(boot, 0x0B) == SectorSize && BitOperations.IsPow2(geometry.SectorsPerCluster)
            && geometry is { ReservedSectors: > 0, FatCopies: >= 1 and <= 7, RootEntries: > 0, SectorsPerFat: > 0, Media: >= 0xF0 }
            && geometry.Sectors > geometry.FirstDataSector;
        return valid ? geometry : null;
    }

    /// <summary>The geometry that the most MSX kernels accept in this room. It may leave the last sectors unused.</summary>
    internal static FatGeometry For(uint room) => room switch
    {
        <= 1 << 15 => Fit(room, MostClustersDos1, smallestCluster: 1, bitsPerCluster: 12, rootEntries: 224),
        <= 1 << 16 => Fit(room, MostClustersFat12, smallestCluster: 1, bitsPerCluster: 12, rootEntries: 224),
        _ => Fit(room, MostClustersFat16, smallestCluster: 4, bitsPerCluster: 16, rootEntries: 512),
    };

    internal byte[] BootSector(uint serialNumber)
    {
        const byte Z80Return = 0xC9;
        const byte ExtendedFieldsFollow = 0x29;
        var isFloppy = this == Floppy720;
        var sector = new byte[SectorSize];
        using var writer = new BinaryWriter(new MemoryStream(sector));
        writer.Write([0xEB, 0xFE, 0x90, .. "SUNRISE "u8]);
        writer.Write((ushort)SectorSize);
        writer.Write((byte)SectorsPerCluster);
        writer.Write((ushort)ReservedSectors);
        writer.Write((byte)FatCopies);
        writer.Write((ushort)RootEntries);
        writer.Write((ushort)(Sectors > ushort.MaxValue ? 0 : Sectors));
        writer.Write(Media);
        writer.Write((ushort)SectorsPerFat);
        writer.Write((ushort)(isFloppy ? 9 : 32));
        writer.Write((ushort)(isFloppy ? 2 : 16));

        // A PC keeps the count of hidden sectors here, but MSX kernels call offset #1E at boot.
        writer.Write([0, 0, Z80Return, 0]);
        writer.Write(Sectors > ushort.MaxValue ? Sectors : 0);
        writer.Write([(byte)(isFloppy ? 0 : 0x80), 0, ExtendedFieldsFollow]);
        writer.Write(serialNumber);
        writer.Write($"NO NAME    {Name}   ".AsSpan());
        PartitionTable.Signature.CopyTo(sector.AsSpan(^2));
        return sector;
    }

    private static FatGeometry Fit(uint room, int mostClusters, int smallestCluster, int bitsPerCluster, int rootEntries)
    {
        var nominalClusters = BitOperations.RoundUpToPowerOf2((uint)mostClusters);
        var perCluster = Math.Max(smallestCluster, (int)(BitOperations.RoundUpToPowerOf2(room) / nominalClusters));
        var clusters = (int)Math.Min(mostClusters, room / perCluster);
        var geometry = new FatGeometry(room, perCluster, SectorsFor((((clusters + 2) * bitsPerCluster) + 7) / 8), rootEntries, HardDiskMedia);
        return geometry with { Sectors = (uint)(geometry.FirstDataSector + (Math.Min(clusters, geometry.Clusters) * perCluster)) };
    }

    private static int SectorsFor(int bytes) => (bytes + SectorSize - 1) / SectorSize;

    private static ushort Word(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);
}
