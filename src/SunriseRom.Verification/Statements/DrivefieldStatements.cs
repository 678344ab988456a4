using Sprache;
using SunriseRom.Verification.Cards;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Running;
using static SunriseRom.Verification.Language.Tokens;
using static SunriseRom.Verification.Statements.StatementGrammar;

namespace SunriseRom.Verification.Statements;

/// <summary><c>poke drivefield</c> and <c>expect drivefield</c>, which work alike on fields of 8 and 10 bytes.</summary>
internal static class DrivefieldStatements
{
    private static readonly Parser<Settings> Parts =
        Settings.Grammar($"code= start= sectors= info= {string.Join(' ', Drivefield.Words.Select(bits => bits.Word))}", "part of a drivefield");

    private static readonly Parser<(Expression Drive, Settings Settings)> Field =
        from keyword in Keyword("drivefield")
        from drive in ExpressionGrammar.Value
        from more in Word.Required("a part of the drivefield, such as 'start=32' or 'unused'").Preview()
        from settings in Parts
        select (drive, settings);

    public static Parser<Statement> Poke { get; } = Field.Select(given => Do(session =>
    {
        var drive = Number(session, given.Drive);
        var field = session.Workspace.Field(drive);
        foreach (var setting in given.Settings.All)
            Apply(session, setting, field);
        session.Machine.Poke(session.Workspace.FieldAddress(drive), field.Bytes);
        session.Transcript.Statement(session.Line.Text);
    }));

    /// <summary>A part is as expected if setting it would change nothing.</summary>
    public static Parser<Statement> Expect { get; } = Field.Select(given => Do(session =>
    {
        var drive = Number(session, given.Drive);
        var actual = session.Workspace.Field(drive);
        foreach (var setting in given.Settings.All)
        {
            var expected = actual.Copy();
            Apply(session, setting, expected);
            if (expected.Bytes.SequenceEqual(actual.Bytes))
                continue;
            var wanted = setting.Value is null ? setting.Name : $"{setting.Name}={setting.Value.Text}";
            session.Fail($"expected drivefield {drive} {wanted}, but it is {actual}", setting.Position);
            return;
        }
    }));

    private static int Number(Session session, Expression drive) => (int)drive.InRange(session, 0, Workspace.Drives - 1);

    private static void Apply(Session session, Setting setting, Drivefield field)
    {
        switch (setting.Name, setting.Value)
        {
            case ("code", { } value):
                field.Code = value.Byte(session);
                break;
            case ("info", { } value):
                field.Info = value.Byte(session);
                break;
            case ("start", { } value):
                field.Start = value.InRange(session, 0, field.MostSectors - 1);
                break;
            case ("sectors", { } value):
                field.Sectors = value.Text.Equals("all", StringComparison.OrdinalIgnoreCase) ? field.MostSectors : value.InRange(session, 1, field.MostSectors);
                break;
            default:
                field.Set(Drivefield.Words.First(bits => bits.Word == setting.Name));
                break;
        }
    }
}
