using static SunriseRom.Verification.Tests.Scenarios.Workbench;

namespace SunriseRom.Verification.Tests.Scenarios;

public class SnapshotTests
{
    private const string Snapshot = "t.verified.txt";
    private const string Cycles = "cycles.verified.txt";

    private const string ReadTranscript = """
        call #7F89 a=0 cde=5 b=1 hl=#9000  ; read
          master: #20 READ SECTORS lba 5, count 1 -> ok, 512 bytes
          returns nc A=0 B=0
        """;

    private static readonly (string, string) ReturnsOne = ("ret ; read", "ld b,1\n ret");
    private static readonly (string, string) Slower = ("ret ; read", "nop\n ret");

    [Fact]
    public void AMissingSnapshotFailsUntilItIsAccepted()
    {
        var bench = new Workbench($"{Disk}case one\n{Read}case silent\nexpect installed");

        Assert.Equal("one", Assert.Single(bench.Verify().Problems).Name);
        Assert.Equal($"== one\n{ReadTranscript}\n", bench.Accept().TextOf(Snapshot));
        Assert.Empty(bench.Verify().Problems);
        Assert.Null(bench.Files.Read(Cycles));
    }

    [Fact]
    public void AChangeInBehaviourGivesADiff()
    {
        var changed = Assert.Single(new Workbench(Disk + Read).Accept().Verify(TinyBios.Build(ReturnsOne)).Problems);

        Assert.Equal(["-   returns nc A=0 B=0", "+   returns nc A=0 B=1"], changed.Diff.Where(line => line[0] != ' '));
    }

    [Fact]
    public void AcceptingLeavesAFailedCaseAlone()
    {
        var bench = new Workbench($"{Disk}case strict\n{Read}expect b = 0\nmeasure \"m\"\ncase loose\n{Read}").Accept();
        var cycles = bench.TextOf(Cycles);

        bench.Accept(TinyBios.Build(ReturnsOne));

        Assert.Equal($"== strict\n{ReadTranscript}\n\n== loose\n{ReadTranscript[..^1]}1\n", bench.TextOf(Snapshot));
        Assert.Equal(cycles, bench.TextOf(Cycles));
    }

    [Fact]
    public void SlowerCodeChangesOnlyTheCycles()
    {
        var bench = new Workbench($"{Disk}{Read}measure \"one sector\"").Accept();
        var before = int.Parse(bench.TextOf(Cycles).Split('\n')[1][..9]);

        var changed = Assert.Single(bench.Verify(TinyBios.Build(Slower)).Problems);

        Assert.Equal([$"- {before,9}  one sector", $"+ {before + 5,9}  one sector"], changed.Diff);
    }

    [Fact]
    public void AProfileHasASectionOnlyWhereItDiffers()
    {
        var bench = new Workbench($"case same\nshow 1\ncase differs\nshow version / #100\ncase new\nonly version >= #300\nshow 4");

        bench.Accept(TinyBios.Version3).Accept();

        Assert.Equal(
            "== same\nshow 1\n  1\n\n== differs\nshow version / #100\n  2\n\n== differs == lba28\nshow version / #100\n  3\n\n== new == lba28\nshow 4\n  4\n",
            bench.TextOf(Snapshot));
        Assert.Empty(bench.Verify().Problems.Concat(bench.Verify(TinyBios.Version3).Problems));
    }

    [Theory]
    [InlineData("a == lba28")]
    [InlineData("a ==")]
    [InlineData("== a")]
    public void ANameThatLooksLikeAHeadingSurvives(string name) => Assert.Empty(new Workbench($"case {name}\nshow 1").Accept().Verify().Problems);

    [Fact]
    public void AnotherMakersImageIsJudgedByExpectationsAlone()
    {
        var bench = new Workbench($"{Disk}case loose\n{Read}measure \"m\"\ncase strict\n{Read}expect b = 0").Accept();

        var result = Verifier.Verify(TinyBios.Build(ReturnsOne).AsForeign(), bench.Suite);

        Assert.Equal("strict", Assert.Single(result.Problems).Name);
    }

    [Fact]
    public void SectionsOfRemovedCasesAreReportedAndDropped()
    {
        var bench = new Workbench("case kept\nshow 1\ncase gone\nshow 2\nmeasure \"boot\"").Accept();
        bench.Files.Add("t.scenario", "case kept\nshow 1");

        Assert.Equal(["(leftovers)", "(cycles)"], bench.Verify().Problems.Select(problem => problem.Name));
        Assert.Equal(("== kept\nshow 1\n  1\n", ""), (bench.Accept().TextOf(Snapshot), bench.TextOf(Cycles)));
    }

    [Fact]
    public void SoIsTheSectionOfACaseThatNoLongerApplies()
    {
        var bench = new Workbench("case one\nshow 1").Accept();
        bench.Files.Add("t.scenario", "case one\nonly nextor\nshow 1");

        Assert.Equal(["- == one"], Assert.Single(bench.Verify().Problems).Diff);
    }

    [Fact]
    public void ReorderingCasesChangesNothing()
    {
        var bench = new Workbench("case one\nshow 1\ncase two\nshow 2").Accept();
        bench.Files.Add("t.scenario", "case two\nshow 2\ncase one\nshow 1");

        Assert.Contains(new Snapshot(Snapshot, bench.TextOf(Snapshot), IsChanged: false), bench.Verify().Snapshots);
    }

    [Fact]
    public void RunningSomeCasesKeepsTheSnapshotsOfTheRest()
    {
        var bench = new Workbench("case one\nshow 1\nmeasure \"1\"\ncase two\nshow 2\nmeasure \"2\"");
        bench.Files.Add("u.scenario", "measure \"3\"");
        bench.Accept();

        var result = Verifier.Verify(TinyBios.Plain.Facts(), bench.Suite.Matching("TWO"));

        Assert.Equal("1 case in 1 scenario: 1 passed", result.Summary);
        Assert.DoesNotContain(result.Snapshots, snapshot => snapshot.IsChanged);
    }

    [Theory]
    [InlineData(2, "  master: #20 READ SECTORS lba 5, count 1 -> failed, status #51, error #04\n  master: #20")]
    [InlineData(3, "  3 times:\n    master: #20")]
    [InlineData(40, "  many times:\n    master: #20")]
    public void RepeatedCommandsAreFolded(int tries, string expected)
    {
        var retrying = TinyBios.Build(("read:   ld a,#20", $"read: rept {tries - 1}\n push de\n ld a,#20\n call issue\n pop de\n endr\n ld a,#20"));

        Assert.Contains($"; read\n{expected}", RunCase($"{Disk}master fail read\n{Read}", retrying).Transcript);
    }
}
