using System.Text;

namespace SunriseRom.Core;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>A second place that explains a diagnostic, such as a macro call.</summary>
public sealed record DiagnosticNote(SourceLocation Location, string Message);

/// <summary>A mistake in a source, a manifest or a scenario. <paramref name="Code"/> never changes between releases.</summary>
public sealed record Diagnostic(Severity Severity, string Code, SourceLocation Location, string Message, string? LineText = null)
{
    private const int LongestLineShown = 200;

    public IReadOnlyList<DiagnosticNote> Notes { get; init; } = [];

    public bool IsError => Severity == Severity.Error;

    /// <summary>The heading, the line with a caret under the column, and the notes.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(PlainText.Printable($"{Location}: {(IsError ? "error" : "warning")} {Code}: {Message}"));
        if (LineText is not null)
            AppendExcerpt(text, LineText);
        foreach (var note in Notes)
            text.Append('\n').Append(PlainText.Printable($"{note.Location}: note: {note.Message}"));
        return text.ToString();
    }

    private void AppendExcerpt(StringBuilder text, string line)
    {
        var caret = Math.Clamp(Location.Column - 1, 0, line.Length);
        var start = caret < LongestLineShown ? 0 : caret - (LongestLineShown / 2);
        var shown = PlainText.Printable(line.Substring(start, Math.Min(LongestLineShown, line.Length - start)));
        text.Append('\n').Append(shown).Append('\n');
        foreach (var character in shown.AsSpan(0, caret - start))
            text.Append(character == '\t' ? '\t' : ' ');
        text.Append('^');
    }
}
