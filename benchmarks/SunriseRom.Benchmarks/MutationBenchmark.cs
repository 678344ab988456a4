using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification;
using SunriseRom.Verification.Reports;

namespace SunriseRom.Benchmarks;

/// <summary>Measures the scenarios: flips the condition of one branch in the image at a time, and sees whether they notice.</summary>
internal static class MutationBenchmark
{
    private const double Goal = 0.95;

    /// <summary>DJNZ has no opposite.</summary>
    private const byte Djnz = 0x10;

    /// <summary>In a conditional JR, JP, CALL or RET, this bit turns NZ into Z, NC into C, and so on.</summary>
    private const byte ConditionBit = 0x08;

    /// <param name="settings">Any of <c>sample=N</c> (all branches by default), <c>seed=N</c> and <c>profile=NAME</c>.</param>
    public static void Run(ILookup<string, string> settings)
    {
        var files = new DiskFiles(Environment.CurrentDirectory);
        var build = RomBuilder.Build("rom-src/sunrise.manifest", files, settings["profile"].LastOrDefault("standard")).ImageOrThrow();
        var scenarios = ScenarioSuite.Find(files, "tests/scenarios").Select(path => RunUnchanged(build, ScenarioSuite.Read([(files, path)]))).ToList();
        var branches = scenarios[0].Result.Coverage.Instructions.Where(each => each.IsBranch && build.Bytes[OffsetOf(each)] != Djnz).ToArray();
        new Random(Number(settings["seed"], 1)).Shuffle(branches);
        var sample = branches.Take(Number(settings["sample"], branches.Length)).OrderBy(OffsetOf).ToList();

        var survivors = 0;
        foreach (var branch in sample.Where(branch => !IsNoticed(build, branch, scenarios)))
        {
            survivors++;
            Console.WriteLine($"{branch.Line.CallSite ?? branch.Line.Location}: flipped unnoticed");
        }
        var share = 1 - ((double)survivors / sample.Count);
        Console.WriteLine($"{build.Profile}: flipped {sample.Count} of {branches.Length} branches; verification failed for {sample.Count - survivors}"
            + $" ({share:P1}). At least {Goal:P0}: {(share >= Goal ? "met" : "MISSED")}");
    }

    private static Baseline RunUnchanged(BuiltImage build, ScenarioSuite suite)
    {
        // Its stamp is spoilt as a flip would spoil it, so that no failure can come from that.
        byte[] image = [.. build.Bytes];
        image[^0x1000] ^= ConditionBit;
        var result = Verifier.Verify(new ImageFacts(build.Profile, image), suite, new VerifyOptions { Build = build });
        return result.Problems.FirstOrDefault() is { } problem
            ? throw new InputException($"{problem.Location}: '{problem.Name}' does not pass even without a flip")
            : new Baseline(suite, result, result.Counts.Executed.Sum(each => each.Count.Cycles));
    }

    /// <summary>Only a scenario that reaches the branch can notice. Those that take it both ways come first, and then the short ones.</summary>
    private static bool IsNoticed(BuiltImage build, CoveredInstruction branch, List<Baseline> scenarios)
    {
        byte[] image = [.. build.Bytes];
        image[OffsetOf(branch)] ^= ConditionBit;
        var candidates = from scenario in scenarios
                         let count = scenario.Result.Counts[branch.Segment, (ushort)branch.Line.Address]
                         where count.Runs > 0
                         orderby count.WentBothWays descending, scenario.Cycles
                         select scenario.Suite;
        return candidates.Any(suite => Verifier.FirstFailure(image, suite) is not null);
    }

    private static int OffsetOf(CoveredInstruction instruction) => CoverageReport.Offset(instruction.Segment, instruction.Line.Address);

    private static int Number(IEnumerable<string> given, int otherwise) =>
        given.LastOrDefault() is not { } text ? otherwise
        : int.TryParse(text, out var number) && number > 0 ? number
        : throw new InputException($"'{text}' is not a positive number");

    private sealed record Baseline(ScenarioSuite Suite, VerificationResult Result, long Cycles);
}
