using System.Text;
using CsCheck;
using SunriseRom.Core;
using static SunriseRom.Verification.Tests.Scenarios.Workbench;

namespace SunriseRom.Verification.Tests.Scenarios;

public class ReaderTests
{
    [Theory]
    [InlineData("  expct nc", "1:3: error SCN002: unknown statement 'expct'; did you mean 'expect'?")]
    [InlineData("call #7F89 a=0 hk=1", "1:16: error SCN002: unknown register or setting 'hk'")]
    [InlineData("call #7F89 a=", "1:14: error SCN001: expected a value, but found the end of the line")]
    [InlineData("call #7F89 bc=1 cde=2", "1:17: error SCN005: 'cde' contradicts 'bc'")]
    [InlineData("call #7F8G", "1:6: error SCN001: '#7F8G' is not a number")]
    [InlineData("expect c", "1:8: error SCN001: expected a comparison, or a flag")]
    [InlineData("expect", "1:7: error SCN001: expected a value")]
    [InlineData("expect 1 < a < 3", "1:14: error SCN001: comparisons cannot be chained")]
    [InlineData("expect drivefield 0", "1:20: error SCN001: expected a part of the drivefield")]
    [InlineData("expect nc,\n   a = 1 +", "2:11: error SCN001: expected a value")]
    [InlineData("expect screen \"abc", "1:19: error SCN001: expected a closing quote")]
    [InlineData("master dsk", "1:8: error SCN002: unknown drive, fault or quirk 'dsk'; did you mean 'disk'?")]
    [InlineData("master busy soon", "1:13: error SCN001: expected a time")]
    [InlineData("cartridge slot=4", "1:16: error SCN003: expected a slot")]
    [InlineData("for longer in 1, 2\nwait {longer} ?", "2:15: error SCN001: expected the end of the statement")]
    [InlineData("wait {x}", "1:6: error SCN002: no 'for', 'repeat' or macro gives 'x' a value")]
    [InlineData("for x, y in (1, 2), (3)\nboot", "1:21: error SCN001: there are 2 names, but 1 values")]
    [InlineData("case a\nboot\ncase a\nboot", "3:1: error SCN005: there is already a case 'a'")]
    [InlineData("case a\n if nc\ncase b", "2:2: error SCN004: this 'if' has no 'end'")]
    [InlineData("boot\nend", "2:1: error SCN004: this 'end' has no")]
    [InlineData("let hl = 1", "1:5: error SCN005: 'hl' is a built-in name")]
    [InlineData("include \"none.inc\"", "1:9: error SCN006: cannot find 'none.inc'")]
    [InlineData("include \"t.scenario\"", "1:9: error SCN007: 't.scenario' includes itself")]
    [InlineData("macro m\nm\nm\nend\nm", "2:1: error SCN007: macros and blocks are nested more than 32 deep")]
    [InlineData("for x in 0..999\nfor y in 0..999\nboot", "2:1: error SCN007: this makes more than 10000 cases")]
    [InlineData("repeat x in 0..9999\nrepeat y in 0..9999\nend\nend", "2:1: error SCN007: the scenario spells out to more than")]
    [InlineData("; nothing", "1:1: error SCN001: the scenario has no statements")]
    public void MistakesAreFoundBeforeAnythingRuns(string scenario, string message) =>
        Assert.StartsWith($"t.scenario:{message}", $"{Assert.Single(new Workbench(scenario).Suite.Diagnostics)}");

    [Theory]
    [InlineData("let count = 1\nexpect cuont = 1", "2:8: error SCN002: unknown name 'cuont'; did you mean 'count'?")]
    [InlineData("expect a = 0", "1:8: error SCN004: 'a' is a result of a call")]
    [InlineData("call #7F89 a=0 de=1 hl=#9000", "1:1: error SCN001: read also takes an input in B, C")]
    [InlineData("call #7FBF a=256", "1:14: error SCN003: 256 is out of range")]
    [InlineData("wait 5", "1:6: error SCN003: a time needs a unit")]
    [InlineData("slave eject", "1:1: error SCN003: there is no slave")]
    [InlineData("master disk\nmaster chunks 2", "2:8: error SCN001: 'chunks' is a setting of ATAPI drives only")]
    [InlineData("boot\nmachine ram=64", "2:1: error SCN003: the hardware cannot change")]
    [InlineData("machine ram=100", "1:1: error SCN003: the RAM can be")]
    [InlineData("poke memory #FFFF = 1, 2", "1:13: error SCN003: 2 bytes from #FFFF go past #FFFF")]
    [InlineData("expect memory 0 length 3 = 1, 2", "1:28: error SCN003: there are 3 bytes on the left, but 2 here")]
    [InlineData("code #A000\n  nop\n  ld a,nowhere\nend", "3:8: error")]
    public void OthersAreFoundWhenTheirLineRuns(string scenario, string message) =>
        Assert.StartsWith($"t.scenario:{message}", $"{Assert.Single(new Workbench(scenario).Verify().Mistakes)}");

    [Fact]
    public void AllMistakesOfAFileAreReportedOnceEach() =>
        Assert.Equal([2, 4], new Workbench("for x in 1..3\nbooot\ncase a\nwait\ncase b").Suite.Diagnostics.Select(mistake => mistake.Location.Line));

    [Fact]
    public void ForMakesACaseOfEachCombination()
    {
        var bench = new Workbench("for n in #0F..#10\ncase at {n}\n for kind, extra in (disk, master removable), (cf, )\n master {kind}\n {extra}");

        Assert.Equal(
            ["at #0F (disk)", "at #0F (cf)", "at #10 (disk)", "at #10 (cf)"],
            bench.Verify().Scenarios[0].Cases.Where(each => each.Verdict == Verdict.Passed).Select(each => each.Name));
    }

    [Fact]
    public void MacrosRepeatsAndConditionsUnfoldInOrder()
    {
        var bench = new Workbench("include \"Lib\\twice.inc\"\nrepeat n in 1..2\n if {n} = 1\n  twice ({n} + 1)\n else\n  show 9\n end\nend");
        bench.Files.Add("lib/twice.inc", "macro twice x\n show {x} * 2\nend");

        Assert.Equal("show (1 + 1) * 2\n  4\nshow 9\n  9", bench.Verify().Scenarios[0].Cases[0].Transcript);
    }

    [Fact]
    public void WhatGoesWrongInAMacroNamesTheCallsThatLedThere()
    {
        const string macros = "macro inner x\n expect 1 = {x}\nend\nmacro outer x\n inner {x}\nend\nouter 1\n";

        Assert.Equal([5, 8], Assert.Single(new Workbench($"{macros}outer *").Suite.Diagnostics).Notes.Select(note => note.Location.Line));
        Assert.StartsWith("t.scenario:8:1: in t.scenario:2:9: expected 1 = 2", $"{Assert.Single(RunCase($"{macros}outer 2").Failures)}");
    }

    [Fact]
    public void OnlySkipsOnOtherImages()
    {
        const string scenario = "only ours, version >= #300\nexpect 1 = 2";

        Assert.Equal((Verdict.Skipped, "only version >= #300"), (RunCase(scenario).Verdict, RunCase(scenario).Remark));
        Assert.Equal(Verdict.Failed, RunCase(scenario, TinyBios.Version3).Verdict);
    }

    [Fact]
    public void AFileSavedOnWindowsGivesTheSameTranscript()
    {
        var bench = new Workbench(Disk + Read).Accept();
        foreach (var path in (string[])["t.scenario", "t.verified.txt"])
            bench.Files.Add(path, [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(bench.TextOf(path).Replace("\n", " \r\n").TrimEnd())]);

        Assert.Empty(bench.Verify().Problems);
    }

    [Fact]
    public void DeepBracketsAreRefusedWithoutOverflowingTheStack() =>
        Assert.Equal("SCN007", Assert.Single(new Workbench($"let x = {new string('(', 3000)}1{new string(')', 3000)}").Suite.Diagnostics).Code);

    [Fact]
    public void ABinaryFileIsRefused() =>
        Assert.Contains("not text", Assert.Throws<InputException>(() => new Workbench("AB\x10\x40\0\0\0").Suite).Message);

    [Fact]
    public void MangledScenariosNeverThrow()
    {
        var words = $$"""
            {{Disk}}machine ram=128 ram-slot=3-2 himem=#F380
            cartridge slot=1 latch=#FF
            limit 50ms
            master table mbr
            entry start=1 sectors=9 number=2
            master volume at=1 cluster=2 sectors=9
            case a {n}
            for n in 1..2
            poke memory #9000 length 8 = noise( 4 , {n} ) , dd( 7 / 2 )
            poke drivefield 1 start=5 sectors=6 locked
            call #7F8C a=0 cde=5 b=1 hl=#9000 sp=#B000 stack=20
            if nc
            save x = master sector 5 offset 3 length 9
            end
            expect master unchanged except sector 5 count 1
            expect master command #30 "lba 5" times 1
            show image #100 length 4
            measure "m"
            """.Replace("\n", " \n ").Split(' ');
        var junk = Gen.OneOfConst([.. words, "", "-1", "0", "#FFFF", "#7FFFFFFFFFFFFFFF", "(", "\"", "=", "{", "'", "else", "code", "power-cut", "kernel dos1", "environment dos"]);
        var edits = Gen.Select(Gen.Int[0, words.Length - 1], junk).Array[1, 2];
        var (ran, refused) = (0, 0);

        edits.SampleSeeded(600, changes =>
        {
            string[] mangled = [.. words];
            foreach (var (index, word) in changes)
                mangled[index] = mangled[index].Split('=') is [var name, _] ? $"{name}={word}" : word;
            var bench = new Workbench(string.Join(' ', mangled));
            if (bench.Suite.Diagnostics.Count > 0 || bench.Verify().Mistakes.Count > 0)
                refused++;
            else
                ran++;
        });

        Assert.True(ran > 10 && refused > 10, $"{ran} ran and {refused} were refused");
    }
}
