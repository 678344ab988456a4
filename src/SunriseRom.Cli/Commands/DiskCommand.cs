using System.CommandLine;

namespace SunriseRom.Cli.Commands;

internal static class DiskCommand
{
    public static Command Create(Terminal terminal) => new("disk", "Makes and shows card images.\n\nExample: sunrise disk create card.img --size 64M")
    {
        DiskCreateCommand.Create(terminal),
        DiskListCommand.Create(terminal),
    };
}
