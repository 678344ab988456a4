using CsCheck;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Bios.Tests.Model;

/// <summary>A drive, and the partitions into which its medium is cut.</summary>
/// <param name="Quirk">A setting that must make no difference.</param>
internal sealed record DrivePlan(DriveKind Kind, int Cylinders, int Heads, int Track, string Quirk, bool HasPcTable, int Partitions, int Seed)
{
    private static readonly string[] AtaQuirks = ["timing instant", "write-cache", "locks-up", "keeps-geometry", "strict-start", "corrected read"];
    private static readonly string[] AtapiQuirks = ["timing instant", "write-cache", "locks-up", "chunks 130 1022 6", "long-packets", "most-blocks 64"];

    public static Gen<DrivePlan> Any { get; } =
        from kind in Gen.OneOfConst(DriveKind.Disk, DriveKind.ChsDisk, DriveKind.CompactFlash, DriveKind.Zip)
        from geometry in Gen.Select(Gen.Int[4, 12], Gen.Int[1, 16], Gen.Int[5, 20])
        from quirk in Gen.OneOfConst(kind.IsAtapi() ? AtapiQuirks : AtaQuirks)
        from table in Gen.Select(Gen.Bool, Gen.Int[1, 3], Gen.Int)
        select new DrivePlan(kind, geometry.Item1, geometry.Item2, geometry.Item3, quirk, table.Item1, table.Item2, table.Item3);

    public int Sectors => Cylinders * Heads * Track;
}

/// <summary>One call of #7F89, #7F8C or DISKIO.</summary>
/// <param name="Target">Picks the device, or for DISKIO the drive.</param>
/// <param name="Position">The first sector, in hundredths of the disk or partition.</param>
/// <param name="Fault">A setting that strikes once; empty for none.</param>
internal sealed record CallPlan(bool UsesDiskIo, bool Writes, int Target, int Position, int Count, int Buffer, string Fault)
{
    private static readonly Gen<string> Faults =
        from sector in Gen.Int[0, 5]
        from fault in Gen.OneOfConst(
            $"fail sector {sector}",
            $"fail with-data sector {sector}",
            $"fail status #71 sector {sector}",
            $"busy 30ms sector {sector}",
            "fail at end",
            "fail at command",
            "extra-data 512 read",
            "extra-data 512 write")
        select $"{fault} times 1";

    public static Gen<CallPlan> Any { get; } = Gen.Select(
        Gen.Bool,
        Gen.Bool,
        Gen.Int[0, 5],
        Gen.OneOf(Gen.Int[0, 105], Gen.Int[95, 100]),
        Gen.Int[0, 9],
        Gen.OneOf(Gen.Int[0x100, 0xB000], Gen.Int[0x3000, 0x4000], Gen.Int[0x7000, 0x8000]),
        Gen.OneOf(Gen.Const(""), Faults),
        (diskIo, writes, target, position, count, buffer, fault) => new CallPlan(diskIo, writes, target, position, count, buffer, fault));
}
