using SunriseRom.Core;
using SunriseRom.Verification.Running;

namespace SunriseRom.Verification.Language;

/// <summary>What a statement does when it runs.</summary>
internal delegate void Statement(Session session);

internal sealed record Step(ScenarioLine Line, Statement Run);

/// <summary>One run on a machine of its own: the file's shared set-up, then the case's lines.</summary>
internal sealed record ScenarioCase(string Name, SourceLocation Location, IReadOnlyList<Step> Steps);

/// <summary>A scenario file. It has cases only if it has no mistakes.</summary>
internal sealed record Scenario(IFileSource Files, string Path, IReadOnlyList<ScenarioCase> Cases, IReadOnlyList<Diagnostic> Diagnostics)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);
}
