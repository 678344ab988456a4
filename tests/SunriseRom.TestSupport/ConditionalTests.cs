namespace SunriseRom.TestSupport;

/// <summary>Skipped where one of the programs is missing, except under CI=true, where the test runs and fails.</summary>
public sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(params string[] programs) => Skip = SkipReason.ForPrograms(programs);
}

/// <inheritdoc cref="ProgramFactAttribute"/>
public sealed class ProgramTheoryAttribute : TheoryAttribute
{
    public ProgramTheoryAttribute(params string[] programs) => Skip = SkipReason.ForPrograms(programs);
}

/// <summary>Skipped where a data file that is kept outside the project is missing.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute(string pathFromRoot) =>
        Skip = Path.Exists(Repository.PathOf(pathFromRoot)) ? null : $"{pathFromRoot} is not there; it is not part of the project";
}

internal static class SkipReason
{
    public static string? ForPrograms(string[] programs) =>
        Environment.GetEnvironmentVariable("CI") != "true" && programs.FirstOrDefault(name => ExternalProgram.Find(name) is null) is { } missing
            ? $"{missing} is not installed"
            : null;
}
