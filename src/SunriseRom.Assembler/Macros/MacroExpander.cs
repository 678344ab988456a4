using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Macros;

/// <param name="Default">The argument for a call that gives none.</param>
internal sealed record Parameter(Name Name, byte[]? Default);

internal sealed record Macro(Name Name, Parameter[] Parameters, Block Body, Line Definition, int DefinedIn);

/// <summary>Defines and calls macros.</summary>
internal sealed class MacroExpander(Pass pass)
{
    private readonly Dictionary<Name, Macro> macros = pass.Session.Macros;
    private readonly Dialect dialect = pass.Dialect;
    private int expansions;

    public IEnumerable<string> Names => macros.Keys.Select(name => name.ToString());

    /// <summary>Takes both "name macro a, b" and "macro name a, b".</summary>
    public void Define()
    {
        var line = pass.Line;
        var body = Block.Capture(pass);
        var nameToken = line.Shape.HasLabel ? 0 : line.FirstOperand;
        if (!line.IsWord(nameToken))
        {
            pass.Report.Error(Problem.Syntax, nameToken, "the macro needs a name");
            return;
        }
        var name = pass.NameAt(nameToken);
        var first = line.Shape.HasLabel ? line.FirstOperand : nameToken + (line.TypeOf(nameToken + 1) == Tokens.COMMA ? 2 : 1);
        var parameters = ReadParameters(line, first);
        if (macros.TryGetValue(name, out var earlier) && earlier.DefinedIn == pass.Number && !dialect.AnyArgumentCount)
        {
            pass.Report.Error(Problem.Redefined, nameToken, $"the macro '{name}' is already defined", new DiagnosticNote(earlier.Definition.LocationOf(0), "first defined here"));
        }
        else if (body is not null)
        {
            macros[name] = new Macro(name, parameters, body, line, pass.Number);
            name.MayBeMacro = true;
        }
    }

    /// <summary>Expands the current statement if it calls a macro.</summary>
    public bool TryCall()
    {
        var line = pass.Line;
        var shape = line.Shape;

        // Where an instruction may start in column 0, so may a call, which was read as a label.
        if (shape.HasLabel && !shape.HasColon && dialect.Labels != LabelRule.ColumnZero && line.Directive != Directive.Macro && Find(0) is { } unindented)
        {
            Call(unindented, 0);
            return true;
        }
        if (!shape.HasOperation || line[shape.Operation].Value < 0 || Find(shape.Operation) is not { } macro)
            return false;
        pass.Definitions.DefineLabel(pass.Values.Here);
        Call(macro, shape.Operation);
        return true;
    }

    /// <summary>The block's lines with the replacements made, and with fresh names for its private labels.</summary>
    /// <param name="once">Whether this is the current statement's only expansion, so that its label may own the private ones.</param>
    public Line[] Expand(Block block, Dictionary<Name, byte[]> replacements, bool once = false)
    {
        expansions++;
        var owner = once && dialect.PrivateLabels == PrivateLabels.All && pass.Line.Shape.HasLabel ? pass.NameAt(0) : null;
        foreach (var name in block.PrivateNames)
            replacements.TryAdd(name, (owner is null ? pass.Names.Private(name.Bytes, expansions) : pass.Names.Join(owner, name)).Bytes);
        return pass.Session.Rewriter.Rewrite(block.Lines, replacements);
    }

    public void Exit()
    {
        if (pass.Frame.Kind == FrameKind.File)
        {
            pass.Report.Error(Problem.Misplaced, pass.Line.Shape.Operation, "there is no macro or repeat to leave");
            return;
        }
        pass.Leave();
    }

    private Macro? Find(int token) =>
        pass.NameAt(token) is { MayBeMacro: true } name && macros[name] is var macro && (macro.DefinedIn == pass.Number || dialect.MacrosBeforeDefinition)
            ? macro
            : null;

    private Parameter[] ReadParameters(Line line, int first)
    {
        var parameters = new OrderedDictionary<Name, Parameter>();
        foreach (var (_, start, last, _) in Arguments.Split(line, first, angleBrackets: false))
        {
            if (last < start || !line.IsWord(start) || (last > start && line.TypeOf(start + 1) != Tokens.EQUAL))
                pass.Report.Error(Problem.Syntax, start, "a parameter must be a name");
            else if (!parameters.TryAdd(pass.NameAt(start), new Parameter(pass.NameAt(start), last > start ? line.TextOf(start + 2, last).ToArray() : null)))
                pass.Report.Error(Problem.Redefined, start, $"there are two parameters named '{line.Show(start)}'");
        }
        return [.. parameters.Values];
    }

    private void Call(Macro macro, int nameToken)
    {
        var line = pass.Line;
        var arguments = Arguments.Split(line, nameToken + 1, dialect.AngleBracketArguments);
        var parameters = macro.Parameters;
        pass.Budget.Work(parameters.Length * 5);
        if (!dialect.AnyArgumentCount && (arguments.Count > parameters.Length || parameters.Skip(arguments.Count).Any(parameter => IsRequired(macro, parameter))))
        {
            pass.Report.Error(Problem.OperandCount, nameToken, $"'{macro.Name}' takes {parameters.Length} argument{(parameters.Length == 1 ? "" : "s")}, not {arguments.Count}",
                new DiagnosticNote(macro.Definition.LocationOf(0), "the macro is defined here"));
            return;
        }

        var replacements = new Dictionary<Name, byte[]>();
        for (var index = 0; index < parameters.Length; index++)
            replacements[parameters[index].Name] = index < arguments.Count ? TextOf(arguments[index], macro, parameters[index]) : parameters[index].Default ?? [];
        pass.Enter(FrameKind.Macro, Expand(macro.Body, replacements, once: true));
    }

    /// <summary>A parameter may be left out if it has a default, or if the macro asks whether it is blank.</summary>
    private static bool IsRequired(Macro macro, Parameter parameter) =>
        parameter.Default is null && !macro.Body.Lines.Any(line => line.Directive is Directive.IfBlank or Directive.IfNotBlank
            && Enumerable.Range(0, line.Count).Any(index => line.IsWord(index) && line[index].Value == parameter.Name.Id));

    private byte[] TextOf(MacroArgument argument, Macro macro, Parameter parameter)
    {
        var line = pass.Line;
        if (dialect.BraceArguments && argument.Text is [(byte)'{', .. var inner, (byte)'}'])
            return inner;
        if (dialect.AmpersandJoins && argument is { InAngleBrackets: false, Text: [(byte)'%', .. var expression] })
            return Numbers.ToText(pass.Decide(expression));
        if (!(dialect.ArgumentsAreValues || dialect.Cautious) || Arguments.LoosestLevel(line, argument, dialect.Operators) is not { } level)
            return argument.Text;
        if (dialect.ArgumentsAreValues)
            return line.TypeOf(argument.First) == Tokens.REGISTER ? argument.Text : [.. "+("u8, .. argument.Text, .. ")"u8];
        if (Array.Find(macro.Body.Lines, use => Regroups(use, parameter.Name, level)) is { } regrouping)
        {
            var text = line.Show(argument.First, argument.Last);
            pass.Report.Warn(pass.Report.Site, Problem.ArgumentRegrouped, argument.First, $"'{text}' is put in as text, and an operator beside '{parameter.Name}' binds tighter; add brackets",
                new DiagnosticNote(regrouping.LocationOf(regrouping.Shape.Operation), "it is used here"));
        }
        return argument.Text;
    }

    /// <summary>Whether an operator next to the parameter would take only a part of an argument of this precedence.</summary>
    private bool Regroups(Line line, Name parameter, int level)
    {
        var operators = dialect.Operators;
        pass.Budget.Work(line.Count);
        for (var index = line.FirstOperand; index < line.Count; index++)
        {
            if (!line.IsWord(index) || line[index].Value != parameter.Id)
                continue;
            var before = line.TypeOf(index - 1);
            var isInfix = index - 2 >= line.FirstOperand && Token.EndsValue(line.TypeOf(index - 2));
            var (left, leftLevel) = isInfix ? operators.Infix(before) : operators.Prefix(before);
            var harmless = left == Operator.Identity || (left == Operator.Add && line.TypeOf(index - 2) == Tokens.REGISTER)
                || (leftLevel == level && left is Operator.Add or Operator.And or Operator.Or or Operator.Xor or Operator.AndThen or Operator.OrElse);
            if ((leftLevel >= level && !harmless) || operators.Infix(line.TypeOf(index + 1)).Level > level)
                return true;
        }
        return false;
    }
}
