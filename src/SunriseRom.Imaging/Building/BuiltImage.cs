using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Building;

/// <summary>What a build gave: an image, or errors.</summary>
public sealed record BuildResult(BuiltImage? Image, IReadOnlyList<Diagnostic> Diagnostics)
{
    [MemberNotNullWhen(true, nameof(Image))]
    public bool Succeeded => Image is not null;

    /// <summary>The image, for callers that cannot go on without it.</summary>
    /// <exception cref="InputException">The build failed; the message holds the diagnostics.</exception>
    public BuiltImage ImageOrThrow() => Image ?? throw new InputException(string.Join('\n', Diagnostics));
}

public sealed record BuiltImage
{
    internal BuiltImage(Manifest manifest, Profile profile) => (Manifest, Definition) = (manifest, profile);

    public string Profile => Definition.Name.Text;

    /// <summary>The BIOS version that the image reports, such as "2.60".</summary>
    public string Version => Definition.Version;

    /// <summary>The file name that the manifest gives the image.</summary>
    public string FileName => Definition.Output;

    /// <summary>The flash image, stamped.</summary>
    public required byte[] Bytes { get; init; }

    /// <summary>The segments that were assembled, by rising number.</summary>
    public required IReadOnlyList<BuiltSegment> Segments { get; init; }

    /// <summary>The MSX-DOS programs that the manifest names.</summary>
    public required IReadOnlyList<BuiltProgram> Programs { get; init; }

    /// <summary>The text of each file that the build read, under the name that source locations use.</summary>
    public required IReadOnlyDictionary<string, SourceText> Sources { get; init; }

    [SuppressMessage("Security", "CA5350", Justification = "Emulators and ROM lists name images by their SHA-1.")]
    public string Sha1 => Convert.ToHexStringLower(SHA1.HashData(Bytes));

    internal Manifest Manifest { get; }

    internal Profile Definition { get; }
}

/// <param name="Source">The path of its main file.</param>
/// <param name="Assembly">Its symbols, source map and listing. Addresses are #4000-#7FFF.</param>
/// <param name="Used">Bytes that the source wrote.</param>
/// <param name="Free">Bytes that it could still write; what the IDE registers hide, and the stamp, count as neither.</param>
public sealed record BuiltSegment(int Number, string Source, AssemblyResult Assembly, int Used, int Free);

/// <param name="Name">The file's name, such as SUNFLASH.COM.</param>
public sealed record BuiltProgram(string Name, byte[] Bytes);
