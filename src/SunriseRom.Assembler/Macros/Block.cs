using System.Text;
using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Macros;

/// <summary>The lines of a macro or repeat, and the names in them that are private to each expansion.</summary>
internal sealed record Block(Line[] Lines, Name[] PrivateNames)
{
    /// <summary>Takes the lines up to the end of the block that the current statement opens. Null, after a report, if it has no end.</summary>
    public static Block? Capture(Pass pass)
    {
        var (frame, opener) = (pass.Frame, pass.Line);
        var lines = new List<Line>();
        var names = new HashSet<Name>();
        for (var depth = 0; frame.Next < frame.Lines.Length;)
        {
            var line = frame.Lines[frame.Next++];
            pass.Budget.Work(2);
            pass.Recorder?.Skip(line);
            if (depth == 0 && line.Shape.HasLabel && IsPrivate(pass, line, opener.Directive))
                names.Add(pass.Names[line[0].Value]);
            if (line.Directive == Directive.EndBlock && depth-- == 0)
                return new Block([.. lines, .. line.Shape.HasLabel ? pass.Session.Rewriter.LabelOf(line) : []], [.. names]);
            if (line.Directive == Directive.Local && depth == 0)
                names.UnionWith(Enumerable.Range(line.FirstOperand, line.Count - line.FirstOperand).Where(line.IsWord).Select(index => pass.Names[line[index].Value]));
            depth += line.Directive.OpensBlock() ? 1 : 0;
            lines.Add(line);
        }
        var closer = opener.Directive == Directive.Procedure ? "endp" : "endm";
        pass.Report.Error(Problem.Unclosed, opener.Shape.Operation, $"this '{opener.Show(opener.Shape.Operation)}' has no {closer}");
        return null;
    }

    private static bool IsPrivate(Pass pass, Line line, Directive opener)
    {
        var label = line.TextOf(0);
        if (pass.Dialect.PrivateSuffix is { } suffix && label.Length > suffix.Length && Ascii.EqualsIgnoreCase(label[^suffix.Length..], suffix))
            return true;

        // A variable in a repeat carries its value from round to round.
        var inMacro = opener == Directive.Macro;
        return pass.Dialect.PrivateLabels switch
        {
            PrivateLabels.DottedInMacros => label[0] == '.' && inMacro,
            PrivateLabels.Dotted => label[0] == '.' && (inMacro || line.Directive != Directive.Variable),
            PrivateLabels.All => true,
            _ => false,
        };
    }
}
