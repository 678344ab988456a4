using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Manifests;
using SunriseRom.Imaging.Nextor;
using SunriseRom.Imaging.Outputs;

namespace SunriseRom.Imaging.Building;

/// <summary>Builds a flash image from a manifest and the sources that it names.</summary>
public sealed class RomBuilder
{
    private const string IncludeName = "manifest.inc";
    private const byte Erased = 0xFF;
    private const int ProgramStart = 0x100;

    private readonly string manifestPath;
    private readonly string folder;
    private readonly BuildFiles files;
    private readonly Mistakes mistakes;

    private RomBuilder(string manifestPath, IFileSource source)
    {
        this.manifestPath = manifestPath;
        folder = Path.GetDirectoryName(manifestPath) ?? "";
        files = new BuildFiles(source);
        mistakes = new Mistakes(files.TextOf);
    }

    private BuildResult Failure => new(null, mistakes.All);

    /// <summary>Builds one profile; by default the manifest's first.</summary>
    /// <exception cref="InputException">There is no such manifest or profile, or a kernel is missing or not wanted.</exception>
    public static BuildResult Build(string manifestPath, IFileSource files, string? profile = null, NextorKernel? kernel = null)
    {
        var builder = new RomBuilder(manifestPath, files);
        return builder.ReadManifest() is { } manifest ? builder.Build(manifest, Choose(manifest, profile), kernel) : builder.Failure;
    }

    /// <summary>
    /// Builds in turn, as its result is asked for, each profile that takes a kernel if one is given, or else each that takes none.
    /// A faulty manifest gives one failed result.
    /// </summary>
    /// <exception cref="InputException">There is no such manifest.</exception>
    public static IEnumerable<BuildResult> BuildAll(string manifestPath, IFileSource files, NextorKernel? kernel = null)
    {
        var reader = new RomBuilder(manifestPath, files);
        return reader.ReadManifest() is { } manifest
            ? manifest.Profiles.Where(profile => Suits(profile, kernel)).Select(profile => new RomBuilder(manifestPath, files).Build(manifest, profile, kernel))
            : [reader.Failure];
    }

    private static Profile Choose(Manifest manifest, string? name) =>
        manifest.Profiles.FirstOrDefault(profile => name is null || profile.Name.Text.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"the manifest has no profile '{name}', only {string.Join(", ", manifest.Profiles.Select(profile => profile.Name.Text))}");

    private static bool Suits(Profile profile, NextorKernel? kernel) => (profile.Kernel is null) == (kernel is null);

    private Manifest? ReadManifest() =>
        Manifest.Read(manifestPath, files.TextOf(manifestPath) ?? throw new InputException($"cannot find the manifest '{manifestPath}'"), mistakes);

    private BuildResult Build(Manifest manifest, Profile profile, NextorKernel? kernel)
    {
        if (!Suits(profile, kernel))
        {
            throw new InputException(kernel is null
                ? $"the profile '{profile.Name.Text}' is built around your own Nextor 2.1 base file or ROM: sunrise build --profile {profile.Name.Text} --kernel FILE"
                : $"the profile '{profile.Name.Text}' takes no kernel; did you mean --profile nextor?");
        }
        files.Generate(Path.Join(folder, IncludeName), InterfaceFiles.ManifestInclude(profile));
        List<BuiltSegment> segments = [.. profile.Segments.Select(source => BuildSegment(profile, source)).OfType<BuiltSegment>()];
        var programs = profile.Programs.Select(program => (program.Name.Text, Assembly: BuildProgram(program))).ToList();
        if (mistakes.HasErrors)
            return Failure;

        var bytes = Blank(profile.Flash);
        kernel?.CopyTo(bytes);
        foreach (var segment in segments)
            Place(segment, profile.Flash, bytes);
        new BootChecks(profile, segments, bytes, mistakes).Run();
        if (mistakes.HasErrors)
            return Failure;
        ImageStamp.Apply(bytes);

        var paths = segments.Select(segment => segment.Assembly).Concat(programs.Select(program => program.Assembly!)).SelectMany(assembly => assembly.Files);
        var image = new BuiltImage(manifest, profile)
        {
            Bytes = bytes,
            Segments = segments,
            Programs = [.. programs.Select(program => new BuiltProgram(program.Text, program.Assembly!.Bytes))],
            Sources = paths.Prepend(manifestPath).Distinct().ToDictionary(path => path, path => files.TextOf(path)!),
        };
        return new BuildResult(image, mistakes.All);
    }

    private static byte[] Blank(FlashLayout flash)
    {
        var bytes = new byte[flash.SegmentCount * flash.Segment.Size];
        Array.Fill(bytes, Erased);
        return bytes;
    }

    private static void Place(BuiltSegment segment, FlashLayout flash, byte[] image)
    {
        foreach (var block in segment.Assembly.Blocks)
            block.Bytes.CopyTo(image, flash.OffsetOf(segment.Number, block.Address));
    }

    private BuiltSegment? BuildSegment(Profile profile, SegmentSource source)
    {
        if (Assemble(source.Source, new() { [NameTable.SegmentName] = $"{source.Number}" }) is not { } assembly)
            return null;
        var checks = new SegmentChecks(profile, source, assembly, mistakes);
        checks.Run();
        var used = assembly.Blocks.Sum(block => block.Bytes.Length);
        return new BuiltSegment(source.Number, assembly.Files[0], assembly, used, checks.Room - used);
    }

    private AssemblyResult? BuildProgram(ProgramLine program)
    {
        var assembly = Assemble(program.Source, []);
        if (assembly is not null && assembly.SourceMap.MinBy(line => line.Address) is var first && first?.Address != ProgramStart)
            mistakes.Add(MistakeCode.BadProgram, first?.Location ?? program.Source.Location, $"{program.Name.Text} must start at #{ProgramStart:X4}, where MSX-DOS loads it");
        return assembly;
    }

    private AssemblyResult? Assemble(Word source, Dictionary<string, string> defines)
    {
        if (SourcePath.Find(files, folder, source.Text) is not var (path, _))
        {
            mistakes.Add(MistakeCode.BadFileName, source.Location, $"cannot find '{source.Text}' in the manifest's folder");
            return null;
        }
        var options = new AssemblyOptions { IncludeFolders = [folder], Defines = defines, WithSourceMap = true, WithListing = true };
        var assembly = Z80Assembler.Assemble(path, files, options);
        foreach (var diagnostic in assembly.Diagnostics)
            mistakes.Add(diagnostic);
        return assembly.Succeeded ? assembly : null;
    }
}
