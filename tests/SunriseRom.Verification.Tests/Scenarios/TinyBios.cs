using SunriseRom.Core;
using SunriseRom.Imaging.Building;

namespace SunriseRom.Verification.Tests.Scenarios;

/// <summary>Just enough of a BIOS to be verified, so that these tests do not change with the real one. It moves one sector on an instant master.</summary>
internal static class TinyBios
{
    private const string Manifest = """
        image
            segments 8
            origin #4000
            size #4000
            hidden #7C00..#7EFF
            common #4000..#4008
        end
        profile tiny
            output tiny.rom
            version 2.60
            segment 0 main.asm
            segment 1..7 stub.asm
        end
        """;

    private const string Stub = """
                org #4000
                db "AB"
                dw stub
        stub:   ld a,1
                ld (#4104),a
        """;

    private const string Main = """
                include "stub.asm"
                ld hl,#C100
                ld (#FD2B),hl
                ld (#FD4B),hl
                ld de,#C101
                ld bc,80
                ld (hl),#FF
                ldir
                ld a,"T"
                call #00A2
                ret ; INIT
        issue:  ld (#7E03),de
                ld bc,#E000
                ld (#7E05),bc
                ld b,a
                ld a,1
                ld (#7E02),a
                ld a,b
                ld (#7E07),a
                ld de,#7C00
                ld bc,512
                ld a,(#7E07)
                rrca
                ld a,8
                ret
        read:   ld a,#20
                call issue
                ret c
                ex de,hl
                ldir
                xor a
                ret ; read
        write:  ld a,#30
                call issue
                ret c
                ldir
                xor a
                ret
                org #7F80
                db "ID#"
                org #7F89
                jp read
                jp write
                org #7FB6
                db 2,#60,0
        """;

    public static BuiltImage Plain { get; } = Build();

    public static BuiltImage Version3 { get; } = Build(("db 2,#60", "db 3,#00"));

    /// <summary>The BIOS with some of its text replaced.</summary>
    public static BuiltImage Build(params (string Old, string New)[] edits)
    {
        var main = Main;
        foreach (var (old, replacement) in edits)
        {
            Assert.Contains(old, main);
            main = main.Replace(old, replacement);
        }
        var files = new MemoryFiles().Add("tiny.manifest", Manifest).Add("stub.asm", Stub).Add("main.asm", main);
        return RomBuilder.Build("tiny.manifest", files).ImageOrThrow();
    }

    /// <summary>The same code as someone else's 64 kB image.</summary>
    public static ImageFacts AsForeign(this BuiltImage build) => new("other.rom", build.Bytes[..0x10000]);

    public static ImageFacts Facts(this BuiltImage build) => new("tiny.rom", build.Bytes);
}
