namespace SunriseRom.Verification.Watching;

/// <summary>Keeps the first few violations of each rule in each call, since a wrong loop breaks its rule in every round.</summary>
internal sealed class ViolationLog(WatchOptions options, Action<Violation> recorded)
{
    private const int MostForOneRule = 3;

    private readonly List<Violation> violations = [];
    private readonly int[] reported = new int[(int)Rule.NoReturn + 1];
    private int firstOfCall;

    public IReadOnlyList<Violation> Violations => violations;

    /// <summary>Lets a caller skip the wording of a violation that would be dropped.</summary>
    public bool Wants(Rule rule) => reported[(int)rule] < MostForOneRule && !options.DisabledRules.Contains(rule);

    public void Add(Rule rule, CodeAddress place, string message)
    {
        if (!Wants(rule) || violations.Skip(firstOfCall).Any(earlier => earlier.Rule == rule && earlier.Message == message))
            return;
        reported[(int)rule]++;
        var source = place.Segment is { } segment ? options.Code?.SourceOf(segment, place.Address) : null;
        violations.Add(new Violation(rule, message, place, source));
        recorded(violations[^1]);
    }

    public void StartAfresh()
    {
        firstOfCall = violations.Count;
        Array.Clear(reported);
    }
}
