using CsCheck;

namespace SunriseRom.Imaging.Tests.Manifests;

public class ManifestTests
{
    private static readonly SmallProject Project = new();

    [Theory]
    [InlineData("#1f", 31)]
    [InlineData("$1F", 31)]
    [InlineData("0x1F", 31)]
    [InlineData("%101", 5)]
    [InlineData("010", 10)]
    [InlineData("2 + 3*4", 14)]
    [InlineData("(2 + 3) * 4", 20)]
    [InlineData("10 - 2 - 3", 5)]
    [InlineData("READ+1 \"text; more\" ; comment", 0x7F8A)]
    public void Values_are_expressions(string text, int value) => Assert.Equal(value, Names(Project.Adding($"constants\nX = {text}\nend"), 0)["X"]);

    [Fact]
    public void Layouts_give_offsets_and_a_size_for_each_profile()
    {
        var project = Project.Adding("layout F\n A 1\n B 2 for wide\n C 3 + WIDE\nend\nlayout W\n ALL 6 * F_SIZE\nend");

        Assert.Equal([0, 1, 4, 24], Pick(Names(project, 0), "F_A", "F_C", "F_SIZE", "W_SIZE"));
        Assert.Equal([0, 1, 3, 7, 42], Pick(Names(project, 1), "F_A", "F_B", "F_C", "F_SIZE", "W_SIZE"));
        Assert.DoesNotContain("F_B", Names(project, 0));
    }

    [Fact]
    public void Bits_give_a_number_and_a_mask() => Assert.Equal([5, 32], Pick(Names(Project.Adding("bits S\n DF 5\nend"), 0), "S_DF", "S_DF_MASK"));

    [Fact]
    public void Versions_are_in_bcd() => Assert.Equal([0x03, 0x00, 0x12], Pick(Names(Project, 1), "VERSION_MAJOR", "VERSION_MINOR", "VERSION_BETA"));

    [Theory]
    [InlineData("SHIFT", 6, 0x01)]
    [InlineData("RETURN", 7, 0x80)]
    [InlineData("INS", 8, 0x04)]
    [InlineData("del", 8, 0x08)]
    public void Keys_give_a_row_and_a_mask(string key, int row, int mask) =>
        Assert.Equal([row, mask], Pick(Names(Project.Adding($"key SKIP = {key}"), 0), "KEY_SKIP_ROW", "KEY_SKIP_MASK"));

    [Theory]
    [InlineData("konstants", "m:25:1: error M101: expected 'image', 'profile',")]
    [InlineData("end", "m:25:1: error M101")]
    [InlineData("define X 1", "m:25:10: error M101: expected '=', but found '1'")]
    [InlineData("define X = 1 +", "m:25:15: error M101: expected a number or a name, but found the end of the line")]
    [InlineData("define X = (1", "m:25:14: error M101: expected ')'")]
    [InlineData("define X = #12G4", "m:25:12: error M101: expected a number or a name, but found '#12G4'")]
    [InlineData("define X = 1 2", "m:25:14: error M101: expected the end of the line")]
    [InlineData("constants \"open\nend", "m:25:16: error M101: expected a closing double quote")]
    [InlineData("constants\n X = 1", "m:25:1: error M101: this 'constants' has no 'end'")]
    [InlineData("constants\nbits B\nend", "m:25:1: error M101: this 'constants' has no 'end'")]
    [InlineData("entries segment 0\n in \"A\"\nend", "m:26:2: error M101: 'in' must follow an entry")]
    [InlineData("define X = Y\ndefine Y = 1", "m:25:12: error M102: 'Y' is not defined above this line")]
    [InlineData("key K = ENTER", "m:25:9: error M102: 'ENTER' is not one of the keys")]
    [InlineData("constants for plain, narrow\nend", "m:25:22: error M102: there is no profile 'narrow'")]
    [InlineData("define READ = 1", "m:25:8: error M103: 'READ' is given twice")]
    [InlineData("define SEGMENT = 1", "m:25:8: error M103")]
    [InlineData("bits B\n X 1\n Y 1\nend", "m:27:4: error M103: bit 1 is given twice")]
    [InlineData("profile new\n output n.rom\nend", "m:25:9: error M104: 'new' has no 'version' line")]
    [InlineData("bits B\n X 8\nend", "m:26:4: error M105: a bit number must be from 0 to 7, not 8")]
    [InlineData("define X = 1 - 2", "m:25:12: error M105")]
    [InlineData("define X = #FFFFFFFF * #FFFFFFFF * 2", "m:25:12: error M105")]
    [InlineData("entries segment 8\nend", "m:25:17: error M105: a segment number must be from 0 to 7, not 8")]
    [InlineData("program ../A.COM a.asm", "m:25:9: error M106")]
    public void A_mistake_is_reported_once_where_it_stands(string lines, string expected) => AssertRefused(Project.Adding(lines), expected);

    [Theory]
    [InlineData("define WIDE = 1", "define WIDER = 1", "m:18:12: error M102: 'WIDER' has no default")]
    [InlineData("version 2.60", "version 2.6", "m:11:13: error M101: expected a version such as 2.60")]
    [InlineData("version 2.60", "segment 3 x.asm\n version 2.60", "m:14:5: error M103: segment 3 is given twice")]
    [InlineData("#7C00..#7EFF", "#7C00..#7BFF", "m:5:19: error M105")]
    [InlineData("    size #4000", "", "m:1:1: error M104: 'image' has no 'size' line")]
    public void Blocks_are_checked(string text, string replacement, string expected) => AssertRefused(Project.Replacing(text, replacement), expected);

    [Fact]
    public void All_syntax_errors_are_reported_together()
    {
        Project.Adding("define A\ndefine B = 1\nkey = INS").Read(out var diagnostics);

        Assert.Equal([25, 27], diagnostics.Select(diagnostic => diagnostic.Location.Line));
    }

    [Fact]
    public void Deep_and_long_expressions_are_refused()
    {
        AssertRefused(Project.Adding($"define X = {new string('(', 900)}1{new string(')', 900)}"), "error M101");
        AssertRefused(Project.Adding($"define X = 1{string.Concat(Enumerable.Repeat("+1", 100_000))}"), "at most 2000 characters");
    }

    [Fact]
    public void A_mangled_manifest_is_read_or_gets_a_diagnostic()
    {
        var text = Project.Adding("layout F \"f\" public\n A 2 * (WIDE + 1) for wide\nend\nbits B\n X 1\nend\nkey K = INS\n").Manifest;
        Gen.Select(Gen.Int[0, text.Length - 12], Gen.Int[0, 12], Gen.String[Gen.Char["\n \";#.,(*-09Fend"], 0, 3]).SampleSeeded(1500, edit =>
        {
            var (at, removed, inserted) = edit;
            var manifest = (Project with { Manifest = text.Remove(at, removed).Insert(at, inserted) }).Read(out var diagnostics);
            Assert.Equal(manifest is null, diagnostics.Count > 0);
            Assert.All(diagnostics, diagnostic => Assert.True(diagnostic.Location is { Line: > 0, Column: > 0 }));
        });
    }

    private static void AssertRefused(SmallProject project, string expected)
    {
        Assert.Null(project.Read(out var diagnostics));
        Assert.Contains(expected, Assert.Single(diagnostics).ToString());
    }

    private static Dictionary<string, int> Names(SmallProject project, int profile) =>
        project.Read().Profiles[profile].Groups.SelectMany(group => group.Values).ToDictionary(value => value.Name, value => value.Value);

    private static IEnumerable<int> Pick(Dictionary<string, int> values, params string[] names) => names.Select(name => values[name]);
}
