using System.CommandLine;
using SunriseRom.Emulator.Drives;
using SunriseRom.Imaging.Building;
using SunriseRom.Imaging.Disks;
using SunriseRom.Verification.Cards;

namespace SunriseRom.Cli.Commands;

internal static class DiskListCommand
{
    public static Command Create(Terminal terminal)
    {
        var image = new Argument<string>("IMAGE") { Description = "The card image. It is only read." };
        var profile = new Option<string>("--profile") { Description = "Run this profile of the BIOS sources. Default: their first.", HelpName = "NAME" };
        var rom = new Option<string>("--rom") { Description = "Run this Sunrise image instead.", HelpName = "ROM" };
        var command = new Command(
            "list",
            "Shows an image's partitions, and the drivefields that the BIOS gives them when run on it.\n\nExample: sunrise disk list card.img --profile lba28")
        {
            image, profile, rom,
        };
        command.SetAction(parsed => parsed.GetValue(profile) is not null && parsed.GetValue(rom) is not null
            ? throw new UsageException("give --profile or --rom, not both")
            : Run(terminal, parsed.GetRequiredValue(image), parsed.GetValue(profile), parsed.GetValue(rom)));
        return command;
    }

    private static int Run(Terminal terminal, string path, string? profile, string? romPath)
    {
        using var card = Medium.Open(terminal.FullPath(path), writable: false);
        var table = PartitionTable.Read(sector => ReadSector(card, sector));
        var partitions = table?.Partitions ?? [];
        terminal.Say($"{path}: {SizeOf(card.SectorCount)}, {NameOf(table)}");
        if (partitions.Count > 0)
        {
            terminal.WriteTable(
                [">Partition", ">Start", ">Sectors", ">Size", "Type", "Volume", "Flags"],
                partitions.Select((partition, index) => new[]
                {
                    $"{index + 1}", $"{partition.Start}", $"{partition.Sectors}", SizeOf(partition.Sectors), $"#{partition.Type:X2}", VolumeOf(card, partition), FlagsOf(partition, table!.Scheme),
                }));
        }

        terminal.Say("");
        if (LoadBios(terminal, profile, romPath) is not { } rom)
            return ExitCode.Failure;
        var survey = CardSurvey.Take(rom, card);
        foreach (var line in survey.Screen.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            terminal.Say($"  | {line}");
        terminal.WriteTable(
            [">Drive", "Drivefield", "Holds"],
            survey.Drivefields.Select((field, drive) => new[] { $"{drive}", string.Join(' ', field.Bytes.Select(value => $"{value:X2}")), Describe(field, partitions) }));
        return ExitCode.Success;
    }

    private static byte[]? LoadBios(Terminal terminal, string? profile, string? romPath)
    {
        if (romPath is not null)
        {
            terminal.Say($"BIOS: {romPath}");
            return terminal.ReadFile(romPath);
        }
        var sources = ProjectFolder.Sources(terminal);
        var result = RomBuilder.Build(ProjectFolder.ManifestPath, sources.Files, profile);
        terminal.Report(result.Diagnostics);
        if (result.Succeeded)
            terminal.Say($"BIOS: profile {result.Image.Profile}, from {sources.Description}");
        return result.Image?.Bytes;
    }

    private static byte[] ReadSector(Medium card, long number)
    {
        var sector = new byte[FatGeometry.SectorSize];
        if (number < card.SectorCount)
            card.Read(number, sector);
        return sector;
    }

    private static string SizeOf(long sectors) => ByteSize.Show(sectors * FatGeometry.SectorSize);

    private static string NameOf(PartitionTable? table) => table?.Scheme switch
    {
        PartitionScheme.Mbr => "MBR",
        PartitionScheme.Sunrise => "Sunrise table",
        PartitionScheme.None => "one volume without a table",
        _ => "no partition table and no volume",
    };

    private static string VolumeOf(Medium card, Partition partition) =>
        partition.End > card.SectorCount ? "runs off the disk"
        : FatGeometry.Read(ReadSector(card, partition.Start)) is { } volume ? $"{volume.Name}, {ByteSize.Show(volume.ClusterSize)} clusters"
        : "no FAT12 or FAT16";

    private static string FlagsOf(Partition partition, PartitionScheme scheme)
    {
        (byte Mask, string Name)[] flags = scheme == PartitionScheme.Sunrise
            ? [(Partition.BootableFlag, "bootable"), (Partition.WriteProtectedFlag, "write protected"), (Partition.DisabledFlag, "disabled")]
            : [(Partition.BootableFlag, "bootable")];
        return string.Join(", ", flags.Where(flag => (partition.Flags & flag.Mask) != 0).Select(flag => flag.Name));
    }

    private static string Describe(Drivefield field, IReadOnlyList<Partition> partitions)
    {
        if (!field.HasMedium)
            return field.IsUnused ? "unused" : "no medium";
        var (index, match) = partitions.Index().FirstOrDefault(entry => entry.Item.Start == field.Start && entry.Item.Sectors == field.Sectors);
        return (match is null ? $"{field.Sectors} sectors from {field.Start}" : $"partition {index + 1}") + (field.IsWritable ? "" : ", read-only");
    }
}
