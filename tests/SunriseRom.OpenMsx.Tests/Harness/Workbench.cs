using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Imaging.Disks;

namespace SunriseRom.OpenMsx.Tests.Harness;

/// <summary>A scratch folder with a disk of one partition and a CD, both full of random bytes.</summary>
internal sealed class Workbench : IDisposable
{
    public const int PartitionStart = 64;

    private const int DiskSectors = 8192;

    private static readonly Lazy<BuiltImage> StandardImage = new(() => Build("standard"));

    public Workbench(string profile = "standard", int slot = 1)
    {
        var table = new PartitionTable(PartitionScheme.Sunrise, [new Partition(PartitionStart, DiskSectors - PartitionStart, Partition.Fat12Type)]);
        table.ToSectors().Single().Bytes.CopyTo(Disk.AsSpan());
        var image = profile == "standard" ? StandardImage.Value : Build(profile);
        Hardware = new Hardware(image.Bytes, Home.Write("disk.img", Disk), Home.Write("disc.iso", Disc), slot);
    }

    public ScratchFolder Home { get; } = new();

    /// <summary>What the disk held at the start.</summary>
    public byte[] Disk { get; } = RandomBytes(DiskSectors * 512, seed: 1);

    public byte[] Disc { get; } = RandomBytes(64 * 2048, seed: 2);

    public Hardware Hardware { get; }

    public static BuiltImage Build(string profile) => RomBuilder.Build("rom-src/sunrise.manifest", new DiskFiles(Repository.Root), profile).ImageOrThrow();

    public static byte[] RandomBytes(int length, int seed)
    {
        var bytes = new byte[length];
        new Random(seed).NextBytes(bytes);
        return bytes;
    }

    public OpenMsxMachine BootOpenMsx() => OpenMsxMachine.Boot(Home, Hardware);

    public void Dispose() => Home.Dispose();
}
