namespace SunriseRom.Verification.Language;

/// <summary>The codes of scenario diagnostics. They never change between releases.</summary>
internal static class MistakeCode
{
    public const string Syntax = "SCN001";
    public const string UnknownName = "SCN002";
    public const string BadValue = "SCN003";
    public const string Misplaced = "SCN004";
    public const string Duplicate = "SCN005";
    public const string MissingFile = "SCN006";
    public const string Limit = "SCN007";
}

/// <summary>A mistake in the statement being read or run, at <paramref name="position"/> in its text.</summary>
internal sealed class ScenarioMistake(string code, string message, int position = 0) : Exception(message)
{
    public string Code => code;

    public int Position => position;

    /// <summary>Set where the mistake is in the body of the statement's block.</summary>
    public ScenarioLine? Line { get; init; }
}
