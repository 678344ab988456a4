using SunriseRom.Core;
using SunriseRom.Imaging.Building;

namespace SunriseRom.Verification.Tests.Scenarios;

/// <summary>A folder in memory that holds t.scenario.</summary>
internal sealed class Workbench(string scenario)
{
    public const string Disk = "master disk sectors=100\nmaster timing instant\n";
    public const string Read = "call #7F89 a=0 cde=5 b=1 hl=#9000\n";
    public const string Write = "call #7F8C a=0 cde=5 b=1 hl=#9000\n";

    public MemoryFiles Files { get; } = new MemoryFiles().Add("t.scenario", scenario);

    public ScenarioSuite Suite => ScenarioSuite.ReadFolder(Files, "");

    /// <summary>The only case of a scenario that has no mistakes, with no regard to snapshots.</summary>
    public static CaseResult RunCase(string scenario, BuiltImage? build = null)
    {
        var result = new Workbench(scenario).Verify(build, new VerifyOptions { IgnoreSnapshots = true });
        Assert.Empty(result.Mistakes);
        return Assert.Single(result.Scenarios[0].Cases);
    }

    public VerificationResult Verify(BuiltImage? build = null, VerifyOptions? options = null) =>
        Verifier.Verify((build ??= TinyBios.Plain).Facts(), Suite, (options ?? new VerifyOptions()) with { Build = build });

    public Workbench Accept(BuiltImage? build = null) => Accept(Verify(build));

    public Workbench Accept(VerificationResult result)
    {
        foreach (var snapshot in result.Snapshots.Where(snapshot => snapshot.IsChanged))
            Files.Add(snapshot.Path, snapshot.Text);
        return this;
    }

    public string TextOf(string path) => SourceText.Decode(Files.Read(path) ?? []).Text;
}
