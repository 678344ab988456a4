using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

public class CoverageTests
{
    [Theory]
    [InlineData("jr c,a1 / a1: ret", 13, 8)]
    [InlineData("jp c,a1 / a1: ret", 11, 11)]
    [InlineData("call c,a1 / a1: ret", 18, 11)]
    [InlineData("ret c / ret", 12, 6)]
    public void ABranchCountsEachWayAcrossMergedRuns(string source, int cyclesTaken, int cyclesNotTaken)
    {
        var (taken, notTaken) = (Cover(source, carry: true), Cover(source, carry: false));
        Assert.Equal(new InstructionCount(1, cyclesTaken, 1, 0), taken[0, 0x4000]);
        Assert.False(notTaken[0, 0x4000].WentBothWays);

        taken.Merge(notTaken);

        Assert.Equal(new InstructionCount(2, cyclesTaken + cyclesNotTaken, 1, 1), taken[0, 0x4000]);
        Assert.True(taken[0, 0x4000].WentBothWays);
    }

    [Fact]
    public void ASkippedDelayLoopCountsEveryRound() =>
        Assert.Equal(new InstructionCount(200, (199 * 14) + 9, 199, 1), Cover("ld b,200 / djnz $ / ret")[0, 0x4002]);

    [Fact]
    public void BlockInstructionsAndPlainJumpsAreNotBranches()
    {
        var coverage = Cover("ld bc,3 / ld de,#9000 / ldir / jr a1 / a1: ret");

        Assert.Equal(new InstructionCount(3, 23 + 23 + 18, 0, 0), coverage[0, 0x4006]);
        Assert.DoesNotContain(coverage.Executed, instruction => instruction.Count.IsBranch);
    }

    [Fact]
    public void AnInstructionBelongsToTheSegmentThatItCameFrom()
    {
        var coverage = Cover("ld a,#20 / ld (#4104),a / ld a,#C9 / ld (#9000),a / jp #9000");

        Assert.Equal(
            ["0:4000", "0:4002", "4:4005", "4:4007", "4:400A"],
            coverage.Executed.Select(instruction => $"{instruction.Segment}:{instruction.Address:X4}"));
    }

    private static Coverage Cover(string source, bool carry = false)
    {
        var coverage = new Coverage();
        var routine = new WatchedRoutine(source, new WatchOptions { Coverage = coverage });
        routine.Machine.Cpu.Carry = carry;
        Assert.Empty(routine.Call());
        return coverage;
    }
}
