using System.Buffers.Binary;
using Sprache;
using SunriseRom.Emulator.Drives;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Running;
using static SunriseRom.Verification.Language.Tokens;
using static SunriseRom.Verification.Statements.StatementGrammar;

namespace SunriseRom.Verification.Statements;

/// <param name="Used">The number of the entry written last.</param>
internal sealed record OpenTable(Disk Disk, long Sector, bool IsSunrise, int Used = 0);

/// <summary>
/// Partition tables and boot sectors. Unlike the card images that the tool makes, these take any value in any field,
/// since broken ones are the point.
/// </summary>
internal static class DiskLayouts
{
    private const int SectorSize = 512;
    private const int SignatureOffset = 510;
    private const int EntrySize = 16;
    private const int FirstMbrEntry = 0x1BE;
    private const int MostFat12Clusters = 4084;

    public static Parser<Statement> Entry { get; } =
        from settings in Settings.Grammar("start= sectors= type= flag= number=").Select(given => given.Needing("start", "sectors"))
        select Do(session => AddEntry(session, settings));

    public static Parser<Statement> Table(DrivePosition position) =>
        from kind in OneOf("table", ["sunrise", "mbr", "ebr"])
        from settings in Settings.Grammar("at=").Select(given => kind == "ebr" ? given.Needing("at") : given)
        select Do(session =>
        {
            var sector = kind == "sunrise" ? NewSector("MSX_IDE "u8) : NewSector(default);
            session.Table = new OpenTable(session.Interface.DiskAt(position), At(session, settings), kind == "sunrise");
            session.Table.Disk.Write(session.Table.Sector, 0, sector);
        });

    public static Parser<Statement> Volume(DrivePosition position) =>
        from settings in Settings.Grammar("at= sectors= sector-size= cluster= reserved= fats= root= media= fat-size=")
        select Do(session =>
        {
            var disk = session.Interface.DiskAt(position);
            var start = At(session, settings);
            disk.Write(start, 0, BootSector(session, settings, settings["sectors"]?.Bits(session, 32) ?? disk.Live.SectorCount - start));
        });

    private static long At(Session session, Settings settings) => settings["at"]?.InRange(session, 0, Medium.MostSectors - 1) ?? 0;

    private static byte[] NewSector(ReadOnlySpan<byte> maker)
    {
        var sector = new byte[SectorSize];
        if (!maker.IsEmpty)
            ((ReadOnlySpan<byte>)[0xEB, 0xFE, 0x90, .. maker]).CopyTo(sector);
        (sector[SignatureOffset], sector[SignatureOffset + 1]) = (0x55, 0xAA);
        return sector;
    }

    private static void AddEntry(Session session, Settings settings)
    {
        var table = session.Table ?? throw new ScenarioMistake(MistakeCode.Misplaced, "an entry needs a table before it, such as 'master table mbr'");
        var room = table.IsSunrise ? 31 : 4;
        var number = (int?)settings["number"]?.InRange(session, 1, room) ?? table.Used + 1;
        if (number > room)
            throw new ScenarioMistake(MistakeCode.BadValue, $"the table has room for {room} entries");

        var entry = new byte[EntrySize];
        entry[0] = settings["flag"]?.Byte(session) ?? 0;
        entry[4] = settings["type"]?.Byte(session) ?? 1;
        BinaryPrimitives.WriteUInt32LittleEndian(entry.AsSpan(8), (uint)settings["start"]!.Bits(session, 32));
        BinaryPrimitives.WriteUInt32LittleEndian(entry.AsSpan(12), (uint)settings["sectors"]!.Bits(session, 32));
        table.Disk.Write(table.Sector, table.IsSunrise ? SignatureOffset - (EntrySize * number) : FirstMbrEntry + (EntrySize * (number - 1)), entry);
        session.Table = table with { Used = number };
        session.EchoIfRunning();
    }

    /// <summary>Fields that are not given are those of a sound FAT12 volume, or FAT16 if it is too large for that.</summary>
    private static byte[] BootSector(Session session, Settings settings, long total)
    {
        var cluster = settings["cluster"]?.Byte(session) ?? (total <= 65536 ? 16 : 64);
        var clusters = total / Math.Max(1, cluster);
        var isFat16 = clusters > MostFat12Clusters + 16;
        var sector = NewSector("SCENARIO"u8);
        Put(0x0B, settings["sector-size"], SectorSize);
        sector[0x0D] = (byte)cluster;
        Put(0x0E, settings["reserved"], 1);
        sector[0x10] = settings["fats"]?.Byte(session) ?? 2;
        Put(0x11, settings["root"], 256);
        sector[0x15] = settings["media"]?.Byte(session) ?? 0xF0;
        Put(0x16, settings["fat-size"], ((clusters * (isFat16 ? 4 : 3) / 2) + SectorSize - 1) / SectorSize);
        Put(0x13, null, total <= ushort.MaxValue ? total : 0);
        BinaryPrimitives.WriteUInt32LittleEndian(sector.AsSpan(0x20), (uint)(total <= ushort.MaxValue ? 0 : total));

        // A kernel calls this offset.
        sector[0x1E] = 0xC9;
        return sector;

        void Put(int offset, Expression? given, long otherwise) =>
            BinaryPrimitives.WriteUInt16LittleEndian(sector.AsSpan(offset), (ushort)(given?.Bits(session, 16) ?? otherwise));
    }
}
