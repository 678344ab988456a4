using SunriseRom.Imaging.Disks;
using SunriseRom.OpenMsx.Tests.Harness;

namespace SunriseRom.OpenMsx.Tests;

/// <summary>Cards as "sunrise disk create" makes them.</summary>
public sealed class CardImageTests : IDisposable
{
    private const int Dpb = 0xC000;
    private const int FirstDataSector = Dpb + 12;
    private const int FirstRootSector = Dpb + 17;

    private readonly Workbench bench = new();
    private readonly byte[] content = Workbench.RandomBytes(20 * 512, seed: 4);

    public void Dispose() => bench.Dispose();

    // openMSX 18 reads no other table itself.
    [ProgramFact("openmsx")]
    public void OpenMsxMountsASunriseCardAndExportsItsFile()
    {
        var exported = Directory.CreateDirectory(bench.Home.PathOf("exported"));
        using var msx = BootWithCard(PartitionScheme.Sunrise, megabytes: 16);

        msx.Process.Ask("diskmanipulator export hda1 exported");

        Assert.Equal(content, File.ReadAllBytes(Assert.Single(exported.GetFiles()).FullName));
    }

    [ProgramTheory("openmsx")]
    [InlineData(PartitionScheme.Sunrise, 16)]
    [InlineData(PartitionScheme.Mbr, 16)]
    [InlineData(PartitionScheme.Mbr, 256)]
    public void TheBiosMountsACardAndItsDpbLeadsToTheFile(PartitionScheme scheme, int megabytes)
    {
        using var msx = BootWithCard(scheme, megabytes);
        byte[] ReadFrom(int dpbField, int sectors)
        {
            msx.Succeed(Entries.DiskIo, new(A: 0, B: sectors, C: 0xF0, DE: BitConverter.ToUInt16(msx.Peek(dpbField, 2)), HL: 0x8000));
            return msx.Peek(0x8000, sectors * 512);
        }

        msx.Succeed(Entries.GetDpb, new(A: 0, B: 0xF0, C: 0xF0, HL: Dpb));

        Assert.Contains("DATA    BIN", System.Text.Encoding.Latin1.GetString(ReadFrom(FirstRootSector, 1)));
        Assert.Equal(content, ReadFrom(FirstDataSector, 20));
    }

    private OpenMsxMachine BootWithCard(PartitionScheme scheme, int megabytes)
    {
        using (var stream = File.Create(bench.Hardware.Disk))
            new CardImage((long)megabytes << 20, scheme, partitions: 2).Write(stream, [VolumeEntry.OfBytes("DATA.BIN", content)]);
        return bench.BootOpenMsx();
    }
}
