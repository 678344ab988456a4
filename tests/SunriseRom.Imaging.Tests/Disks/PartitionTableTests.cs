using SunriseRom.Imaging.Disks;

namespace SunriseRom.Imaging.Tests.Disks;

public class PartitionTableTests
{
    [ProgramFact("sfdisk")]
    public void Reads_the_table_that_sfdisk_wrote()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("disk.img", new byte[8 << 20]);
        ExternalProgram.Run("sfdisk", [path], input: "2048,1000,1,*\n4096,12000,5\n6144,500,6\n10240,700,e\n").AssertSuccess();
        var image = File.ReadAllBytes(path);

        var table = PartitionTable.Read(sector => image.AsSpan((int)sector * 512, 512).ToArray())!;

        Assert.Equal(PartitionScheme.Mbr, table.Scheme);
        Assert.Equal([new(2048, 1000, 1, 0x80), new(6144, 500, 6), new(10240, 700, 0x0E)], table.Partitions);
    }

    [Theory]
    [InlineData(PartitionScheme.Mbr, 4)]
    [InlineData(PartitionScheme.Mbr, 9)]
    [InlineData(PartitionScheme.Sunrise, 31)]
    public void Reads_back_what_it_wrote(PartitionScheme scheme, int count)
    {
        var written = new CardImage(1 << 30, scheme, count).Table;

        var table = Read(written.ToSectors().ToDictionary())!;

        Assert.Equal(scheme, table.Scheme);
        Assert.Equal(written.Partitions, table.Partitions);
    }

    [Fact]
    public void A_chain_that_loops_ends()
    {
        var sectors = new CardImage(1 << 30, PartitionScheme.Mbr, 6).Table.ToSectors().ToList();
        sectors[3].Bytes.AsSpan(0x1CE + 8, 4).Clear();

        Assert.Equal(4, Read(sectors.ToDictionary())!.Partitions.Count);
    }

    [Fact]
    public void A_floppy_is_one_volume_and_a_blank_disk_has_no_table()
    {
        var floppy = Read(new() { [0] = FatVolume.Floppy([])[..512] })!;

        Assert.Equal(PartitionScheme.None, floppy.Scheme);
        Assert.Equal([new Partition(0, 1440, 1)], floppy.Partitions);
        Assert.Null(Read([]));
    }

    private static PartitionTable? Read(Dictionary<long, byte[]> sectors) =>
        PartitionTable.Read(sector => sectors.GetValueOrDefault(sector) ?? new byte[512]);
}
