using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Macros;

/// <summary>The define of the Sjasm family: a word that is replaced by text wherever it stands.</summary>
internal sealed class TextDefines(Pass pass)
{
    private readonly Dictionary<Name, byte[]> defines = [];

    public bool Any { get; private set; }

    public bool Contains(Name name) => defines.ContainsKey(name);

    public void Execute(Directive directive)
    {
        var line = pass.Line;
        var replaces = line.TypeOf(line.FirstOperand) == Tokens.PLUS;
        var token = line.FirstOperand + (replaces ? 1 : 0);
        if (!line.IsWord(token))
            pass.Report.Error(Problem.Syntax, token, $"'{line.Show(line.Shape.Operation)}' needs a name");
        else if (directive == Directive.Undefine)
            defines.Remove(pass.NameAt(token));
        else if (!replaces && Contains(pass.NameAt(token)))
            pass.Report.Error(Problem.Redefined, token, $"'{line.Show(token)}' is already defined");
        else
            defines[pass.NameAt(token)] = line.TextOf(token + 1, line.Count - 1).ToArray();
        Any = defines.Count > 0;
    }

    /// <summary>If the statement holds a defined word, assembles it with the replacements made.</summary>
    public bool TryReplace(Line line, int depth = 0)
    {
        if (line.Directive is Directive.Define or Directive.Undefine or Directive.Macro
            or Directive.IfDefined or Directive.IfNotDefined or Directive.ElseIfDefined or Directive.ElseIfNotDefined
            || pass.Session.Rewriter.Rewrite(line, defines) is not { } statements)
        {
            return false;
        }
        if (depth == Limits.NestingDepth)
            throw new LimitException($"defines are nested more than {Limits.NestingDepth} deep; does one use itself?");
        foreach (var statement in statements)
        {
            if (pass.Report.Frame is not null && (pass.Conditions.Active || statement.Directive.IsConditional()) && !TryReplace(statement, depth + 1))
                pass.Execute(statement);
        }
        return true;
    }
}
