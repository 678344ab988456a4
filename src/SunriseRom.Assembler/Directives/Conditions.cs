using SunriseRom.Assembler.Macros;
using SunriseRom.Assembler.Passes;
using SunriseRom.Assembler.Symbols;

namespace SunriseRom.Assembler.Directives;

/// <summary>if, else, endif and their kin.</summary>
internal sealed class Conditions(Pass pass)
{
    private readonly Stack<Condition> open = new();
    private readonly List<(Site Site, SymbolEntry Symbol)> askedTooEarly = [];
    private readonly HashSet<SymbolEntry> unused = [];

    /// <summary>Whether lines are being assembled, rather than skipped.</summary>
    public bool Active { get; private set; } = true;

    /// <summary>Whether every symbol that ifused found unused has stayed so.</summary>
    public bool Settled => !unused.Any(symbol => symbol.WasSought);

    public void Execute()
    {
        var line = pass.Line;
        if (Active)
            pass.Definitions.DefineLabel(pass.Values.Here);
        if (line.Directive < Directive.ElseIf)
        {
            var opened = new Condition(pass.Report.Site, Active);
            open.Push(opened);
            Active = opened.Taken = Active && Holds(line.Directive, opened);
            return;
        }
        if (!open.TryPeek(out var condition) || condition.Site.Frame != pass.Frame)
        {
            pass.Report.Error(Problem.Unmatched, line.Shape.Operation, $"this '{line.Show(line.Shape.Operation)}' has no if");
            return;
        }

        if (line.Directive >= Directive.Else && condition.OuterActive)
            pass.Operands(0, 0);
        if (line.Directive == Directive.EndIf)
        {
            Close();
            return;
        }
        if (condition.HadElse)
            pass.Report.Error(Problem.Unmatched, line.Shape.Operation, "the if has had its else already");
        condition.HadElse |= line.Directive == Directive.Else;
        Active = condition.OuterActive && !condition.Taken && (line.Directive == Directive.Else || Holds(line.Directive, condition));
        condition.Taken |= Active;
    }

    /// <summary>Closes the conditions that were opened in <paramref name="frame"/>.</summary>
    public void CloseAll(Frame frame, bool complain)
    {
        while (open.TryPeek(out var condition) && condition.Site.Frame == frame)
        {
            var line = condition.Site.Line;
            if (complain)
                pass.Report.Error(condition.Site, Problem.Unclosed, line.Shape.Operation, () => $"this '{line.Show(line.Shape.Operation)}' has no endif");
            Close();
        }
    }

    public void Finish()
    {
        foreach (var (site, symbol) in askedTooEarly)
        {
            if (symbol.DefinedIn == pass.Number)
            {
                pass.Report.Warn(site, Problem.DefinedLater, site.Line.FirstOperand, $"'{symbol.Name}' counts as not defined here, though it is defined later",
                    new DiagnosticNote(symbol.Definition!.LocationOf(0), "it is defined here"));
            }
        }
    }

    private void Close()
    {
        var condition = open.Pop();
        Active = condition.OuterActive;

        // A symbol that the block itself defines is a guard or a default, and no surprise.
        if (condition.Missing is { } symbol && symbol.DefinedIn != pass.Number && askedTooEarly.Count < Limits.Diagnostics)
            askedTooEarly.Add((condition.Site, symbol));
    }

    private bool Holds(Directive directive, Condition condition) => directive switch
    {
        Directive.If or Directive.ElseIf or Directive.IfNot => pass.Operands(1, 1) is [var operand] && (pass.Decide(operand) == 0) == (directive == Directive.IfNot),
        Directive.IfDefined or Directive.ElseIfDefined => IsDefined(condition),
        Directive.IfNotDefined or Directive.ElseIfNotDefined => !IsDefined(condition),
        Directive.IfUsed or Directive.IfNotUsed => IsUsed() == (directive == Directive.IfUsed),
        Directive.IfBlank or Directive.IfNotBlank => Texts().TrueForAll(text => text.Text.AsSpan().Trim(" \t"u8).IsEmpty) == (directive == Directive.IfBlank),
        Directive.IfSame or Directive.IfDifferent => (Texts() is [var one, var other] && one.Text.AsSpan().SequenceEqual(other.Text)) == (directive == Directive.IfSame),

        // if1 and if2: what M80 sources do in one pass alone, such as defining macros, must be done in each of ours.
        _ => true,
    };

    private List<MacroArgument> Texts() => Arguments.Split(pass.Line, pass.Line.FirstOperand, angleBrackets: true);

    private Name? NameOperand()
    {
        if (pass.Operands(1, 1) is not [var operand])
            return null;
        if (operand.SoleType is Tokens.NAME or Tokens.REGISTER)
            return pass.NameAt(operand.First);
        pass.Report.Error(Problem.Syntax, operand.First, $"'{pass.Line.Show(pass.Line.Shape.Operation)}' takes one name");
        return null;
    }

    /// <summary>Whether any pass has asked for the symbol's value. Without a name, the symbol is the last label.</summary>
    private bool IsUsed()
    {
        var symbol = pass.Line.Count == pass.Line.FirstOperand ? pass.Symbols.Scope.Label?.Symbol : NameOperand() is { } name ? pass.Symbols.EntryFor(name) : null;
        if (symbol is { WasSought: false })
            unused.Add(symbol);
        return symbol is { WasSought: true };
    }

    private bool IsDefined(Condition condition)
    {
        if (NameOperand() is not { } name)
            return false;
        if (pass.Dialect.DefinesAreText)
            return pass.Defines.Contains(name);
        var isDefined = pass.Symbols.Find(name, lookAhead: false) is not null;
        if (isDefined || !(pass.Dialect.Cautious || pass.Dialect.IfdefLooksAhead))
            return isDefined;
        condition.Missing = pass.Dialect.Cautious ? pass.Symbols.EntryFor(name) : null;

        // Looking ahead from ifndef would undo every include guard in the second pass.
        return pass.Dialect.IfdefLooksAhead && pass.Line.Directive == Directive.IfDefined && pass.Symbols.Find(name) is not null;
    }

    private sealed record Condition(Site Site, bool OuterActive)
    {
        public bool Taken { get; set; }

        public bool HadElse { get; set; }

        /// <summary>The symbol that ifdef or ifndef did not find.</summary>
        public SymbolEntry? Missing { get; set; }
    }
}
