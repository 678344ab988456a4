using System.Text;
using SunriseRom.Core;

namespace SunriseRom.Assembler.Tests.Language;

public class FileTests
{
    private const string Text = "start: ld a,1 ; año\n\n db \"ñ\"\n ld a,VALUE\n";

    public static TheoryData<byte[]> Variants =>
    [
        Encoding.UTF8.GetBytes(Text.Replace("\n", "\r\n")),
        Encoding.UTF8.GetBytes(Text.Replace("\n", "\r")),
        Encoding.UTF8.GetBytes(Text.Replace("\n", "\r\r\n")),
        Encoding.UTF8.GetBytes(Text.TrimEnd()),
        Encoding.UTF8.GetBytes("\uFEFF" + Text),
        Encoding.UTF8.GetBytes(Text + "\u001A junk\0\0"),
        Encoding.Unicode.GetBytes("\uFEFF" + Text),
        Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Text),
        Encoding.Unicode.GetBytes(Text),
        Encoding.UTF32.GetBytes("\uFEFF" + Text),
    ];

    [Theory]
    [MemberData(nameof(Variants))]
    public void However_a_file_is_saved_it_gives_the_same_bytes_and_line_numbers(byte[] file)
    {
        var files = new MemoryFiles().Add(Source.Main, file);
        Assert.Equal("3E 01 C3 B1 3E 02", Assemble(files, new AssemblyOptions { Defines = new Dictionary<string, string> { ["VALUE"] = "2" } }).Hex());
        Assert.Equal(new SourceLocation(Source.Main, 4, 7), Assemble(files).Error().Location);
        Assert.Equal(Text, SourceText.Decode(file).Text);
    }

    [Fact]
    public void Bytes_in_strings_pass_through_and_those_in_comments_do_no_harm()
    {
        var file = Encoding.Latin1.GetBytes(" db \"A\u0085\u00E9Z\" ; \u0095\\\u0085\u00FF\n nop");
        Assert.Equal("41 85 E9 5A 00", Assemble(new MemoryFiles().Add(Source.Main, file)).Hex());
        var text = SourceText.Decode(file);
        Assert.Equal("41 85 E9 5A", Source.Hex(text.BytesOf(text.Lines[0].Split('"')[1])));
    }

    [Fact]
    public void No_break_spaces_are_spaces_outside_strings()
    {
        const string Pasted = "\u00A0\u00A0ret\u00A0\nvoil\u00E0:\u00A0db\u00A0voil\u00E0,'\u00A0'";
        Assert.Equal("C9 01 C2 A0", Source.AssembleText(Pasted).Hex());
        Assert.Equal("C9 01 A0", Assemble(new MemoryFiles().Add(Source.Main, Encoding.Latin1.GetBytes(Pasted.Replace('\u00E0', 'a')))).Hex());
    }

    [Theory]
    [InlineData("\"lib/new part.inc\"")]
    [InlineData("\"lib\\new part.inc\"")]
    [InlineData("'.\\LIB\\New Part.INC'")]
    [InlineData("lib/../lib/inner.inc ; no quotes")]
    public void An_include_is_found_however_its_path_is_written(string path) =>
        Assert.Equal("07", Assemble(Source.Files($"include {path}").Add("lib/new part.inc", " include \"inner.inc\"").Add("lib/inner.inc", " db 7")).Hex());

    [Fact]
    public void The_file_beside_the_includer_wins_with_a_warning()
    {
        var files = Source.Files("include \"both.inc\" / include \"far.inc\"").Add("both.inc", " db 1").Add("lib/both.inc", " db 2").Add("lib/far.inc", " db 3");
        var result = Assemble(files, new AssemblyOptions { IncludeFolders = ["lib"] });
        Assert.Equal(("01 03", "ASM503"), (result.Hex(), Assert.Single(result.Diagnostics).Code));
        Assert.Equal([Source.Main, "both.inc", "lib/far.inc"], result.Files);
    }

    [Theory]
    [InlineData("sjasm", "02")]
    [InlineData("glass", "02")]
    [InlineData("pasmo", "01")]
    [InlineData("nestor80", "01")]
    public void A_nested_include_is_the_one_that_the_dialect_takes(string dialect, string bytes)
    {
        var files = Source.Files("include \"lib/a.inc\"").Add("lib/a.inc", " include \"b.inc\"").Add("b.inc", " db 1").Add("lib/b.inc", " db 2");
        Assert.Equal(bytes, Assemble(files, new AssemblyOptions { Dialect = dialect }).Hex());
    }

    [Fact]
    public void Names_that_differ_only_in_case_are_not_chosen_between() =>
        Assert.Contains("'A.inc' or 'a.inc'", Assemble(Source.Files("include \"a.INC\"").Add("A.inc", "").Add("a.inc", "")).Error().Message);

    [Fact]
    public void An_error_in_an_include_names_that_file_and_the_includer()
    {
        var error = Assemble(Source.Files("nop / include \"lib/a.inc\"").Add("lib/a.inc", "\n\n ld a,256")).Error();
        Assert.Equal(("lib/a.inc:3:7", "main.asm:2:2"), (error.Location.ToString(), Assert.Single(error.Notes).Location.ToString()));
    }

    [Fact]
    public void Incbin_takes_bytes_as_they_are_and_no_more_than_there_are()
    {
        byte[] data = [0x0D, 0x1A, 0xFF, 0x0A];
        Assert.Equal("0D 1A FF 0A FF 0A 1A", Assemble(Source.Files("incbin \"d\" / incbin \"d\",2 / incbin \"d\",1,1").Add("d", data)).Hex());
        Assert.Equal("ASM306", Assemble(Source.Files("incbin \"d\",2,3").Add("d", data)).Error().Code);
    }

    [Fact]
    public void A_missing_main_file_is_a_diagnostic() => Assert.Equal("ASM501", Assemble(new MemoryFiles()).Error().Code);

    private static AssemblyResult Assemble(MemoryFiles files, AssemblyOptions? options = null) => Z80Assembler.Assemble(Source.Main, files, options);
}
