namespace SunriseRom.Assembler.Tests.Dialects;

/// <summary>What sjasmplus 1.23.1, Sjasm 0.39j without and with -c, pasmo 0.5.3, Glass 0.7 and Nestor80 1.3.5 were seen to give.</summary>
public class SameTextDifferentBytesTests
{
    private const string Refused = "error";

    private static readonly string[] Dialects = ["sjasmplus", "sjasm", "compass", "pasmo", "glass", "nestor80"];

    /// <summary>Where the dialect knowingly departs from its assembler.</summary>
    private static readonly Dictionary<(string Source, string Dialect), string> Departures = new()
    {
        // Nestor80 drops the unclosed string without a word.
        [("db \"\\\"", "nestor80")] = Refused,

        // The assembler refuses these, and the dialect takes them in the one way that makes sense.
        [("db 1 shl 2+1", "compass")] = "08",
        [("db 1 or 2 xor 3", "compass")] = "01",
        [("dw -7 mod 4", "compass")] = "FD FF",
        [("db 'a\\n'", "sjasm")] = "61 5C 6E",
        [("db 'a\\n'", "compass")] = "61 5C 6E",
        [("db 'a\\n'", "glass")] = "61 5C 6E",
        [("ld a,(1)+2", "pasmo")] = "3E 03",
        [("ld a,(1)+(2)", "pasmo")] = "3E 03",
        [("ld hl,(1+2)*3", "pasmo")] = "21 09 00",
        [("sub a,b", "pasmo")] = "90",
        [("sub a,b", "glass")] = "90",
        [("and a,1", "pasmo")] = "E6 01",
        [("and a,1", "glass")] = "E6 01",
        [("db k1 / ^k1: equ k2 / ^k2: equ k3 / ^k3: equ 5", "sjasm")] = "05",
        [("db k1 / ^k1: equ k2 / ^k2: equ k3 / ^k3: equ 5", "compass")] = "05",
        [("db k1 / ^k1: equ k2 / ^k2: equ k3 / ^k3: equ 5", "nestor80")] = "05",
        [("ifdef n / db 1 / endif / db 2 / ^n: equ 1", "pasmo")] = "02",
        [("^n: equ 1 / ifdef n / db 1 / else / db 2 / endif", "pasmo")] = "01",
        [("^mm: macro val / db val*2 / endm / mm 1+2", "sjasm")] = "05",
    };

    public static TheoryData<string, string, string, string, string, string, string> Observed => new()
    {
        { "db 1<<2+1", "08", "08", "08", "05", "08", "error" },
        { "db 1 shl 2+1", "08", "08", "error", "05", "error", "05" },
        { "db 1 or 2 xor 3", "01", "01", "error", "00", "error", "00" },
        { "db 4|2==2", "FF", "FF", "FF", "error", "error", "error" },
        { "db 2 & 2=2", "02", "02", "02", "02", "02", "error" },
        { "db -1+2", "01", "01", "01", "FD", "01", "01" },
        { "dw -2*3+10", "04 00", "04 00", "04 00", "F0 FF", "04 00", "04 00" },
        { "db high 1234h+1", "13", "13", "13", "12", "error", "13" },
        { "dw 1=1", "FF FF", "FF FF", "FF FF", "FF FF", "FF FF", "FF FF" },
        { "dw 1==1", "FF FF", "FF FF", "FF FF", "error", "error", "error" },
        { "dw 2>1", "FF FF", "FF FF", "FF FF", "FF FF", "FF FF", "error" },
        { "dw 1&&2", "FF FF", "FF FF", "FF FF", "FF FF", "02 00", "error" },
        { "dw -1<0", "FF FF", "FF FF", "FF FF", "00 00", "FF FF", "error" },
        { "dw -4/2", "FE FF", "FE FF", "FE FF", "FE FF", "FE FF", "FE 7F" },
        { "dw (0-4)/2", "FE FF", "FE FF", "FE FF", "FE 7F", "FE FF", "FE 7F" },
        { "dw -7 mod 4", "FD FF", "FD FF", "error", "FD FF", "error", "01 00" },
        { "dw 4000h*8/16", "00 20", "00 20", "00 20", "00 00", "00 20", "00 00" },
        { "db 010", "0A", "0A", "0A", "0A", "0A", "0A" },
        { "db &b10", "error", "02", "02", "10", "error", "error" },
        { "db \"a\\n\"", "61 0A", "61 0A", "61 5C 6E", "61 0A", "61 0A", "61 0A" },
        { "db 'a\\n'", "61 5C 6E", "error", "error", "61 5C 6E", "error", "61 5C 6E" },
        { "db \"\\\\\"", "5C", "5C", "5C 5C", "5C", "5C", "5C" },
        { "db \"\\\"", "error", "error", "5C", "error", "error", "" },
        { "db \"\\x41\"", "5C 78 34 31", "error", "5C 78 34 31", "41", "error", "41" },
        { "db \"\\101\"", "5C 31 30 31", "error", "5C 31 30 31", "41", "error", "41" },
        { "db \"\\0\"", "00", "error", "5C 30", "00", "00", "00" },
        { "org 10h / db 1 / org 14h / db 2", "01 02", "01 02", "01 02", "01 00 00 00 02", "01 02", "01 00 00 00 02" },
        { "org 14h / db 1 / org 10h / db 2", "01 02", "01 02", "01 02", "02 00 00 00 01", "01 02", "02 00 00 00 01" },
        { "org 10h / db 1,2 / org 10h / db 3", "01 02 03", "01 02 03", "01 02 03", "03 02", "01 02 03", "03 02" },
        { "db 1 / org 20h / ^v: ds 2", "01 00 00", "01 00 00", "01 00 00", "34 bytes", "01 00 00", "34 bytes" },
        { "db 1 / ds -1 / db 2", "01 02", "error", "error", "65536 bytes", "error", "65536 bytes" },
        { "org 0ffffh / db 1,2", "01 02", "01 02", "01 02", "65536 bytes", "01 02", "65536 bytes" },
        { "ld a,(1)+2", "3E 03", "3E 03", "3E 03", "error", "3E 03", "3A 03 00" },
        { "ld a,(1)+(2)", "3E 03", "3E 03", "3E 03", "error", "3E 03", "3A 03 00" },
        { "ld hl,(1+2)*3", "21 09 00", "21 09 00", "21 09 00", "error", "21 09 00", "2A 09 00" },
        { "ld a,[5]", "3A 05 00", "3A 05 00", "3A 05 00", "3A 05 00", "error", "error" },
        { "ld a,(ix-1+2)", "DD 7E 01", "DD 7E 01", "DD 7E 01", "DD 7E FD", "DD 7E 01", "DD 7E 01" },
        { "sub a,b", "97 90", "90", "90", "error", "error", "90" },
        { "and a,1", "A7 E6 01", "E6 01", "E6 01", "error", "error", "E6 01" },
        { "ld iy,de", "FD 62 FD 6B", "FD 6B FD 62", "FD 6B FD 62", "error", "error", "error" },
        { "push bc,de / pop bc,de", "C5 D5 C1 D1", "C5 D5 D1 C1", "C5 D5 C1 D1", "error", "error", "error" },
        { "^nop", "", "", "", "00", "", "00" },
        { "^ret / nop", "00", "00", "00", "C9 00", "00", "C9 00" },
        { "nop : nop", "00 00", "error", "error", "error", "error", "error" },
        { "db k1 / ^k1: equ k2 / ^k2: equ k3 / ^k3: equ 5", "00", "error", "error", "00", "05", "error" },
        { "ifdef n / db 1 / endif / db 2 / ^n: equ 1", "02", "02", "02", "error", "error", "01 02" },
        { "^n: equ 1 / ifdef n / db 1 / else / db 2 / endif", "02", "02", "02", "error", "error", "01" },
        { "^mm: macro val / db val*2 / endm / mm 1+2", "05", "error", "05", "05", "06", "05" },
    };

    [Theory]
    [MemberData(nameof(Observed))]
    public void Each_dialect_gives_what_its_assembler_gives(string source, string sjasmplus, string sjasm, string compass, string pasmo, string glass, string nestor80)
    {
        string[] observed = [sjasmplus, sjasm, compass, pasmo, glass, nestor80];
        Assert.Equal(
            string.Join("; ", Dialects.Zip(observed, (dialect, bytes) => $"{dialect}: {Departures.GetValueOrDefault((source, dialect), bytes)}")),
            string.Join("; ", Dialects.Select(dialect => $"{dialect}: {Outcome(Source.Assemble(source, dialect))}")));
    }

    private static string Outcome(AssemblyResult result) => !result.Succeeded ? Refused : result.Bytes.Length > 16 ? $"{result.Bytes.Length} bytes" : result.Hex();
}
