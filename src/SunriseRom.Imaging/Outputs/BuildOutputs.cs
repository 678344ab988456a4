using System.Security;
using Scriban.Runtime;
using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Building;

namespace SunriseRom.Imaging.Outputs;

/// <summary>The files that a build writes.</summary>
public static class BuildOutputs
{
    /// <summary>The image at <paramref name="romPath"/>, first, and the other files beside it.</summary>
    public static IReadOnlyList<OutputFile> For(BuiltImage image, string romPath)
    {
        var folder = Path.GetDirectoryName(romPath);
        var interfaces = Path.Join(folder, "interface", image.Profile);
        return
        [
            new(romPath, image.Bytes),
            new(Path.ChangeExtension(romPath, ".sym"), Symbols(image)),
            new(Path.ChangeExtension(romPath, ".lst"), stream => WriteListing(image, stream)),
            new(Path.ChangeExtension(romPath, ".xml"), OpenMsxExtension(image, Path.GetFileName(romPath))),
            .. image.Programs.Select(program => new OutputFile(Path.Join(folder, program.Name), program.Bytes)),
            new(Path.Join(interfaces, "sunrise.inc"), InterfaceFiles.Assembly(image.Definition)),
            new(Path.Join(interfaces, "sunrise.h"), InterfaceFiles.C(image.Definition)),
            new(Path.Join(interfaces, "sunrise.pas"), InterfaceFiles.Pascal(image.Definition)),
            new(Path.Join(folder, "interface", "bios-tables.md"), ManualTables.Render(image.Manifest)),
        ];
    }

    /// <summary>The debugger knows no segments, so a name that several have gets its value in the lowest.</summary>
    private static string Symbols(BuiltImage image) =>
        SymbolFile.Write(image.Segments.SelectMany(segment => segment.Assembly.Symbols.Values).DistinctBy(symbol => symbol.Name));

    private static void WriteListing(BuiltImage image, Stream stream)
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        foreach (var segment in image.Segments)
        {
            writer.Write($"; Segment {segment.Number}\n\n");
            writer.Write(segment.Assembly.Listing);
            writer.Write('\n');
        }
    }

    private static string OpenMsxExtension(BuiltImage image, string romName) => Templates.Render("extension.xml", new ScriptObject
    {
        ["profile"] = image.Profile,
        ["version"] = image.Version,
        ["rom"] = SecurityElement.Escape(PlainText.Printable(romName)),
    });
}
