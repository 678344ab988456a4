using System.CommandLine;
using SunriseRom.Core;
using SunriseRom.Imaging.Disks;

namespace SunriseRom.Cli.Commands;

internal static class DiskCreateCommand
{
    public static Command Create(Terminal terminal)
    {
        var image = new Argument<string>("IMAGE") { Description = "The file to make." };
        var size = new Option<string>("--size") { Description = "The size of the card, such as 720K, 64M or 2G.", HelpName = "SIZE", Required = true };
        var partitions = new Option<int?>("--partitions") { Description = "How many equal partitions. Default: one for each 4G.", HelpName = "N" };
        var table = new Option<string>("--table") { Description = "The kind of partition table.", DefaultValueFactory = _ => "mbr" }
            .AcceptOnlyFromAmong("mbr", "sunrise", "none");
        var add = new Option<string[]>("--add") { Description = "A file, or a folder's contents, for the first partition. May be repeated.", HelpName = "PATH" };
        var force = new Option<bool>("--force") { Description = "Replace IMAGE if it exists." };
        var command = new Command(
            "create",
            "Makes a sparse card image with FAT12 or FAT16 volumes.\n\nExample: sunrise disk create card.img --size 64M --partitions 2 --add games")
        {
            image, size, partitions, table, add, force,
        };
        command.SetAction(parsed =>
        {
            var scheme = Enum.Parse<PartitionScheme>(parsed.GetRequiredValue(table), ignoreCase: true);
            var card = new CardImage(ByteSize.Parse(parsed.GetRequiredValue(size)), scheme, parsed.GetValue(partitions));
            return Run(terminal, parsed.GetRequiredValue(image), card, parsed.GetValue(add) ?? [], parsed.GetValue(force));
        });
        return command;
    }

    private static int Run(Terminal terminal, string path, CardImage card, string[] added, bool force)
    {
        if (OutputFiles.IsDevice(terminal.FullPath(path)))
            throw new InputException($"'{path}' is a device; make an image file, then copy that to the card");
        if (!force && File.Exists(terminal.FullPath(path)))
            throw new InputException($"'{path}' exists already; add --force to replace it");
        var entries = added.SelectMany(source => VolumeEntry.FromHost(terminal.WorkingFolder, source)).ToList();
        var files = entries.Sum(entry => entry.FileCount);

        terminal.WithProgress("Adding files", files, step =>
        {
            terminal.WriteFiles([new OutputFile(path, disk => card.Write(disk, entries, step))], added);
            return true;
        });

        var count = card.Table.Partitions.Count;
        terminal.Say($"Wrote {path}: {count} {card.Volume.Name} {(count == 1 ? "volume" : "volumes")} of "
            + $"{ByteSize.Show((long)card.Volume.Sectors * FatGeometry.SectorSize)}, {files} {(files == 1 ? "file" : "files")}.");
        return ExitCode.Success;
    }
}
