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
            .Select(trial => (trial.Name, Remarks: trial.Result.Diagnostics.ToLookup(LineOf)))
            .ToList() ?? [];
        return failed with { Diagnostics = [.. failed.Diagnostics.Select(diagnostic => MayBeDialect(diagnostic) ? WithHint(diagnostic) : diagnostic)] };

        Diagnostic WithHint(Diagnostic error)
        {
            var accepting = better.Where(trial => !trial.Remarks[LineOf(error)].Any()).Select(trial => trial.Name).ToList();
            if (accepting.Count > 0)
                return error with { Message = $"{error.Message} (try --dialect {Choice(accepting)})" };

            // A dialect that reads a misspelt instruction as a label is no remedy.
            var tolerating = better.Where(trial => trial.Remarks[LineOf(error)].All(remark => !remark.IsError && remark.Code == error.Code)).Select(trial => trial.Name).ToList();
            return tolerating.Count == 0 || error.Code == Reporter.CodeOf(Problem.LabelLikeInstruction)
                ? error
                : error with { Message = $"{error.Message} (only a warning with --dialect {Choice(tolerating)})" };
        }
    }

    private static string Choice(List<string> names) => names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} or {names[^1]}";

    private static (string, int) LineOf(Diagnostic diagnostic) => (diagnostic.Location.File, diagnostic.Location.Line);

    private static bool IsLimit(Diagnostic diagnostic) => diagnostic.Code == Reporter.CodeOf(Problem.Limit) && diagnostic.LineText is not null;

    private static bool MayBeDialect(Diagnostic diagnostic) =>
        diagnostic.IsError && diagnostic.Location.Line > 0
        && diagnostic.Code != Reporter.CodeOf(Problem.AssertionFailed) && diagnostic.Code != Reporter.CodeOf(Problem.UserMessage);
}
