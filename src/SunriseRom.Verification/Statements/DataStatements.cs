using Sprache;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Running;
using static SunriseRom.Verification.Language.Tokens;
using static SunriseRom.Verification.Statements.StatementGrammar;

namespace SunriseRom.Verification.Statements;

/// <summary><c>poke</c>, <c>save</c> and <c>show</c>.</summary>
internal static class DataStatements
{
    private const int BytesInRow = 16;

    public static Parser<Statement> Poke { get; } =
        DrivefieldStatements.Poke.Or(
            from open in Place.Grammar.Required("'memory', 'ram', 'cartridge', 'master', 'slave' or 'drivefield'")
            from sign in EqualsSign
            from data in Data.Grammar
            select Do(session =>
            {
                var place = open(session);
                place.Write(data(session, place));
            }));

    public static Parser<Statement> Save { get; } =
        from name in Name.Required("a name")
        from sign in EqualsSign
        from data in Data.Grammar
        select Do(session => session.SavedBytes[name] = data(session, null));

    public static Parser<Statement> Show { get; } =
        from write in Keyword("screen").Return(Do(session => Booting.WriteScreen(Booting.Ensure(session))))
            .Or(Keyword("drivefields").Return(Do(session => Booting.WriteWorkspace(Booting.Ensure(session)))))
            .Or(Place.Grammar.Preview().Where(place => place.IsDefined).Then(_ => Data.Grammar).Select(Dump))
            .Or(ExpressionGrammar.Any.CommaList().Select(Values))
        select Do(session =>
        {
            session.Transcript.Statement(session.Line.Text);
            write(session);
        });

    private static Statement Dump(Bytes data) => session =>
    {
        foreach (var row in data(session, null).Chunk(BytesInRow))
            session.Transcript.Detail(Data.Hex(row));
    };

    private static Statement Values(Expression[] values) => session =>
        session.Transcript.Detail(string.Join(", ", values.Select(value => Names.Show(value.Text, value.Evaluate(session)))));
}
