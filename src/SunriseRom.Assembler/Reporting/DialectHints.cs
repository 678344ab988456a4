namespace SunriseRom.Assembler.Reporting;

/// <summary>Tells the user which dialect to try, by trying them.</summary>
internal static class DialectHints
{
    /// <summary>Beyond this, six more runs would keep the user waiting.</summary>
    private const long MostWork = 5_000_000;

    public static AssemblyResult Add(AssemblyResult failed, Budget spent, Func<Dialect, AssemblyResult> assemble)
    {
        if (spent.WorkDone > MostWork || failed.Diagnostics.Any(IsLimit) || !failed.Diagnostics.Any(MayBeDialect))
            return failed;

        var errors = failed.Diagnostics.Count(diagnostic => diagnostic.IsError);
        var better = KnownDialects.All.Where(dialect => dialect != KnownDialects.Default)
            .Select(dialect => (dialect.Name, Result: assemble(dialect)))
            .Select(trial => (trial.Name, trial.Result, Errors: trial.Result.Diagnostics.Count(diagnostic => diagnostic.IsError)))
            .Where(trial => trial.Errors < errors && trial.Result.Files.Count > 0)
            .GroupBy(trial => trial.Errors)
            .MinBy(group => group.Key)?
            .Select(trial => (trial.Name, Doubts: trial.Result.Diagnostics.Select(LineOf).ToHashSet()))
            .ToList() ?? [];
        return failed with { Diagnostics = [.. failed.Diagnostics.Select(WithHint)] };

        Diagnostic WithHint(Diagnostic diagnostic)
        {
            var names = better.Where(trial => !trial.Doubts.Contains(LineOf(diagnostic))).Select(trial => trial.Name).ToList();
            if (!MayBeDialect(diagnostic) || names.Count == 0)
                return diagnostic;
            var choice = names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} or {names[^1]}";
            return diagnostic with { Message = $"{diagnostic.Message} (try --dialect {choice})" };
        }
    }

    private static (string, int) LineOf(Diagnostic diagnostic) => (diagnostic.Location.File, diagnostic.Location.Line);

    private static bool IsLimit(Diagnostic diagnostic) => diagnostic.Code == Reporter.CodeOf(Problem.Limit) && diagnostic.LineText is not null;

    private static bool MayBeDialect(Diagnostic diagnostic) =>
        diagnostic.IsError && diagnostic.Location.Line > 0
        && diagnostic.Code != Reporter.CodeOf(Problem.AssertionFailed) && diagnostic.Code != Reporter.CodeOf(Problem.UserMessage);
}
