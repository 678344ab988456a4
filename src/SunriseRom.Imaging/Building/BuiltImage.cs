using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using SunriseRom.Assembler;
using SunriseRom.Core;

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

/// <param name="Bytes">The 128 kB flash image, stamped.</param>
/// <param name="Segments">The segments that were assembled, by rising number.</param>
/// <param name="Programs">The MSX-DOS programs that the manifest names.</param>
/// <param name="Sources">The text of each file that was assembled, under the name that source locations use.</param>
public sealed record BuiltImage(
    string Profile,
    byte[] Bytes,
    IReadOnlyList<BuiltSegment> Segments,
    IReadOnlyList<BuiltProgram> Programs,
    IReadOnlyDictionary<string, SourceText> Sources)
{
    [SuppressMessage("Security", "CA5350", Justification = "Emulators and ROM lists name images by their SHA-1.")]
    public string Sha1 => Convert.ToHexStringLower(SHA1.HashData(Bytes));
}

/// <param name="Assembly">Its symbols, source map and listing. Addresses are #4000-#7FFF.</param>
/// <param name="Used">Bytes that the source wrote.</param>
/// <param name="Free">Bytes that it could still write; what the IDE registers hide, and the stamp, count as neither.</param>
public sealed record BuiltSegment(int Number, AssemblyResult Assembly, int Used, int Free);

/// <param name="Name">The file's name, such as SUNFLASH.COM.</param>
public sealed record BuiltProgram(string Name, byte[] Bytes);
