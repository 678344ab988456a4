using System.Buffers.Binary;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Bios.Tests.Model;

/// <summary>A run of sectors that a call addresses from 0: a partition, or a whole disk.</summary>
internal sealed record Extent(ModelDisk Disk, int Start, int Length, bool IsProtected = false);

/// <summary>An emulated drive, beside a plain array of what its medium should hold.</summary>
internal sealed class ModelDisk
{
    public const int SectorSize = 512;

    private readonly byte[] bytes;

    public ModelDisk(IdeBus bus, DrivePosition position, DrivePlan plan)
    {
        var random = new Random(plan.Seed);
        random.NextBytes(bytes = new byte[plan.Sectors * SectorSize]);
        int[] edges = [.. Enumerable.Range(1, plan.Sectors).OrderBy(_ => random.Next()).Take(plan.Partitions + 1).Order()];
        Partitions = [.. edges.Zip(edges.Skip(1), (start, end) => new Extent(this, start, end - start, !plan.HasPcTable && random.Next(4) == 0))];
        Whole = new Extent(this, 0, plan.Sectors);
        WriteTable(plan.HasPcTable);

        Drive = bus.Attach(position, plan.Kind, Medium.FromBytes([.. bytes])).Set(plan.Quirk);
        if (!plan.Kind.IsAtapi())
            Drive.Set($"geometry {plan.Cylinders} {plan.Heads} {plan.Track}");
    }

    public Drive Drive { get; }

    public Extent Whole { get; }

    public IReadOnlyList<Extent> Partitions { get; }

    public byte Codebyte => (byte)((Drive.Kind.IsAtapi() ? 4 : 0) | (Drive.Position == DrivePosition.Slave ? 1 : 0));

    public Span<byte> Expected(int sector, int count) => count == 0 ? [] : bytes.AsSpan(sector * SectorSize, count * SectorSize);

    /// <summary>What a power cut would leave, so without the drive's cache.</summary>
    public byte[] Actual(int sector, int count)
    {
        var sectors = new byte[count * SectorSize];
        if (count > 0)
            Drive.Medium!.Read(sector, sectors);
        return sectors;
    }

    private void WriteTable(bool isPcTable)
    {
        var table = Expected(0, 1);
        table.Clear();
        (table[510], table[511]) = (0x55, 0xAA);
        if (!isPcTable)
            "MSX_IDE "u8.CopyTo(table[3..]);
        foreach (var (index, partition) in Partitions.Index())
        {
            var entry = table[(isPcTable ? 0x1BE + (16 * index) : 0x1EE - (16 * index))..];
            (entry[0], entry[4]) = ((byte)(partition.IsProtected ? 1 : 0), 1);
            BinaryPrimitives.WriteInt32LittleEndian(entry[8..], partition.Start);
            BinaryPrimitives.WriteInt32LittleEndian(entry[12..], partition.Length);
        }
    }
}
