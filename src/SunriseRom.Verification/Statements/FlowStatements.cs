using Sprache;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Running;
using static SunriseRom.Verification.Language.Tokens;
using static SunriseRom.Verification.Statements.StatementGrammar;

namespace SunriseRom.Verification.Statements;

/// <summary><c>only</c>, <c>if</c> and <c>let</c>.</summary>
internal static class FlowStatements
{
    /// <summary>A bare number or register is refused: <c>expect c</c> would hardly ever mean what it says.</summary>
    public static Parser<Expression> Condition { get; } = ExpressionGrammar.Any.Select(condition =>
        condition.IsCondition || Names.IsTruthValue(condition.Text.ToLowerInvariant())
            ? condition
            : throw new ScenarioMistake(
                MistakeCode.Syntax, $"expected a comparison, or a flag such as 'carry' or 'nz', but found '{condition.Text}'", condition.Position));

    public static Parser<Statement> Only { get; } =
        from conditions in Condition.CommaList()
        select Do(session =>
        {
            if (Array.Find(conditions, condition => condition.Evaluate(session) == 0) is { } unmet)
                session.Skip($"only {unmet.Text}");
        });

    public static Parser<Statement> Let { get; } =
        from position in Here
        from name in Name.Required("a name")
        from sign in Names.IsReserved(name) ? throw new ScenarioMistake(MistakeCode.Duplicate, $"'{name}' is a built-in name", position) : EqualsSign
        from value in ExpressionGrammar.Any
        select Do(session => session.Variables[name] = value.Evaluate(session));

    public static Statement If(ScenarioLine line, IReadOnlyList<Step> then, IReadOnlyList<Step> otherwise)
    {
        var condition = Word.Then(_ => Condition).Read(line.Text);
        return session => session.Run(condition.Evaluate(session) != 0 ? then : otherwise);
    }
}
