using CsCheck;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

public class RunawayCodeTests
{
    [Fact]
    public void WatchingRandomCodeChangesNothingAndTracingFindsTheSame() =>
        Gen.Byte.Where(value => value != 0x76).Array[200].SampleSeeded(12, code =>
        {
            var source = $"db {string.Join(',', code)} / jp start";
            var (quietCounts, tracedCounts) = (new Coverage(), new Coverage());
            var quiet = new WatchedRoutine(source, new WatchOptions { Coverage = quietCounts });
            var traced = new WatchedRoutine(source, new WatchOptions { Coverage = tracedCounts, Trace = TextWriter.Null });
            var unwatched = new WatchedRoutine(source) { Machine = { Observer = null } };

            // A trace makes the watcher look closely at every instruction, so it shows whether its short cuts miss anything.
            Assert.Equal(traced.Call(), quiet.Call());
            Assert.Equal(tracedCounts.Executed, quietCounts.Executed);
            unwatched.Call();
            Assert.Equal(StateOf(unwatched), StateOf(quiet));
        });

    private static object StateOf(WatchedRoutine routine)
    {
        var cpu = routine.Machine.Cpu;
        return (cpu.Cycles, cpu.PC, cpu.SP, cpu.AF, cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY, cpu.R, Convert.ToHexString(routine.Machine.Peek(0x8000, 0x8000)));
    }
}
