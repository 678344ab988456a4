using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Tests;

/// <summary>A project that builds, for tests to change one thing in.</summary>
internal sealed record SmallProject
{
    public string Manifest { get; init; } = """
        image
            segments 8
            origin #4000
            size #4000
            hidden #7C00..#7EFF
            common #4000..#4008
        end
        define WIDE = 0
        profile plain
            output plain.rom
            version 2.60
            segment 0 main.asm
            segment 1..7 boot/spare.asm
        end
        profile wide "more"
            output wide.rom
            version 3.00 beta 12
            define WIDE = 1
            segment 0 main.asm
            segment 1..7 boot/spare.asm
        end
        entries "Entries" segment 0 public
            #7F89 READ "Reads."
        end

        """;

    public string Main { get; init; } = """
                include "boot/spare.asm"
                org READ
        read_entry:
                ret

        """;

    public string Spare { get; init; } = """
                include "manifest.inc"
                org #4000
                db "AB"
                dw init
        init:   xor a
                ld (#4104),a
                ret

        """;

    public MemoryFiles Files => new MemoryFiles().Add("src/m", Manifest).Add("src/main.asm", Main).Add("src/boot/spare.asm", Spare);

    public SmallProject Adding(string manifestLines) => this with { Manifest = Manifest + manifestLines };

    public SmallProject Replacing(string text, string replacement)
    {
        Assert.Contains(text, Manifest + Main + Spare);
        return new() { Manifest = Manifest.Replace(text, replacement), Main = Main.Replace(text, replacement), Spare = Spare.Replace(text, replacement) };
    }

    public BuildResult Build(string? profile = null) => RomBuilder.Build("src/m", Files, profile);

    /// <summary>Reads the manifest alone.</summary>
    public Manifest? Read(out IReadOnlyList<Diagnostic> diagnostics)
    {
        var text = SourceText.Decode(Files.Read("src/m")!);
        var mistakes = new Mistakes(_ => text);
        diagnostics = mistakes.All;
        return Imaging.Manifests.Manifest.Read("m", text, mistakes);
    }

    public Manifest Read() => Read(out var diagnostics) ?? throw new InvalidOperationException(string.Join('\n', diagnostics));
}
