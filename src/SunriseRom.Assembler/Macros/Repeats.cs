using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Macros;

/// <summary>The blocks that are assembled where they stand, once for each round: rept, while, irp, irpc and proc.</summary>
internal sealed class Repeats(Pass pass)
{
    public void Execute(Directive directive)
    {
        if (Block.Capture(pass) is not { } body)
            return;
        var rounds = directive switch
        {
            Directive.Repeat => Counted(body),
            Directive.While => pass.Operands(1, 1) is [var condition] ? While(body, condition) : null,
            Directive.Procedure => [pass.Macros.Expand(body, [], once: true)],
            _ => ForEach(body, byCharacter: directive == Directive.ForEachCharacter),
        };
        if (rounds is not null)
            pass.Enter(FrameKind.Repeat, [], rounds.GetEnumerator());
    }

    private static LimitException TooMany() => new($"a block cannot be repeated more than {Limits.Repeats:N0} times");

    private IEnumerable<Line[]>? Counted(Block body)
    {
        if (pass.Operands(1, 4) is not { } operands)
            return null;
        var count = pass.Decide(operands[0]);
        if (count is < 0 or > Limits.Repeats)
        {
            pass.Report.Error(count < 0 ? Problem.BadValue : Problem.Limit, operands[0].First, $"cannot repeat {count} times; the count must be 0 to {Limits.Repeats:N0}");
            return null;
        }
        if (operands.Length == 1)
            return Enumerable.Range(0, (int)count).Select(_ => pass.Macros.Expand(body, []));
        if (operands[1].SoleType is not (Tokens.NAME or Tokens.REGISTER))
        {
            pass.Report.Error(Problem.Syntax, operands[1].First, "the counter must be a name");
            return null;
        }

        var counter = pass.NameAt(operands[1].First);
        var (first, step) = (operands.Length > 2 ? pass.Decide(operands[2]) : 0, operands.Length > 3 ? pass.Decide(operands[3]) : 1);
        return Enumerable.Range(0, (int)count).Select(round => pass.Macros.Expand(body, new() { [counter] = Numbers.ToText(first + (round * step)) }));
    }

    private IEnumerable<Line[]> While(Block body, Operand condition)
    {
        for (var round = 0; pass.Decide(condition) != 0; round++)
            yield return round < Limits.Repeats ? pass.Macros.Expand(body, []) : throw TooMany();
    }

    private IEnumerable<Line[]>? ForEach(Block body, bool byCharacter)
    {
        var line = pass.Line;
        var first = line.FirstOperand;
        if (!line.IsWord(first) || line.TypeOf(first + 1) is not (0 or Tokens.COMMA))
        {
            pass.Report.Error(Problem.Syntax, first, $"'{line.Show(line.Shape.Operation)}' takes a name, a comma and a list");
            return null;
        }

        var parameter = pass.NameAt(first);
        var arguments = Arguments.Split(line, first + 2, pass.Dialect.AngleBracketArguments);
        IEnumerable<byte[]> items = arguments.Select(argument => argument.Text);
        if (byCharacter)
        {
            var text = line.Count == first + 3 && line.TypeOf(first + 2) == Tokens.STRING ? pass.Values.StringAt(first + 2).ToArray() : items.SelectMany(item => item);
            items = text.Select(character => pass.Dialect.AmpersandJoins ? [character] : Numbers.ToText(character));
        }
        else if (arguments is [{ InAngleBrackets: true, Text: var list }])
        {
            items = Arguments.Split(pass.Session.Rewriter.AsArguments(line, list)[0], 1, angleBrackets: true).Select(item => item.Text);
        }
        return items.Select(item => pass.Macros.Expand(body, new() { [parameter] = item }));
    }
}
