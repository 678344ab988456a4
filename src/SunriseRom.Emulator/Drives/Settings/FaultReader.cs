using SunriseRom.Emulator.Drives.Protocol;

namespace SunriseRom.Emulator.Drives.Settings;

/// <summary>Reads the settings that describe faults, and the words that say when they strike.</summary>
internal sealed class FaultReader(SettingReader reader, DriveKind kind)
{
    private static readonly (string Word, Stage Stage)[] StageNames =
    [
        ("power-on", Stage.PowerOn), ("reset", Stage.Reset), ("select", Stage.Select), ("packet-request", Stage.PacketRequest),
        ("command", Stage.Command), ("sector", Stage.Sector), ("chunk", Stage.Chunk), ("end", Stage.End),
    ];

    /// <summary>Every stage; the first is the one meant when none is named.</summary>
    public static Stage[] AnyStage => [Stage.Command, .. Enum.GetValues<Stage>().Where(stage => stage != Stage.Command)];

    public Stall Stall()
    {
        var (time, despiteReset) = reader.Accept("for-ever") ? (Durations.ForEver, true)
            : reader.Accept("until-reset") ? (Durations.ForEver, false)
            : reader.AtNumber ? (reader.Time(), reader.Accept("despite-reset"))
            : throw reader.Expected("a time, until-reset or for-ever");
        return new Stall(time, despiteReset) { Trigger = When(AnyStage) };
    }

    public Failure Failure(Trigger? given = null)
    {
        var failure = new Failure { Trigger = given ?? new Trigger(Stage.Command) };
        var trigger = When([Stage.Command, Stage.PacketRequest, Stage.Sector, Stage.Chunk, Stage.End], failure.Trigger, () =>
        {
            if (reader.Accept("status"))
                failure = failure with { Status = Status() };
            else if (reader.Accept("error"))
                failure = failure with { Error = reader.Byte() };
            else if (kind.IsAtapi() && reader.Accept("sense"))
                failure = failure with { Sense = new Sense((byte)reader.Number(0, 15), OptionalByte(), OptionalByte()) };
            else if (reader.Accept("with-data"))
                failure = failure with { WithData = true };
            else
                throw reader.Expected($"status, error, {(kind.IsAtapi() ? "sense, " : "")}with-data, or a word that says when");
        });
        return failure with { Trigger = trigger };
    }

    /// <summary>Reads a trigger that may name one of <paramref name="stages"/>; the first is the default.</summary>
    public Trigger When(params Stage[] stages) => When(stages, new Trigger(stages[0]), () =>
        throw reader.Expected($"at, read, write, identify, command, {(kind.IsAtapi() ? "packet, " : "")}sector, lba, skip or times"));

    private Trigger When(Stage[] stages, Trigger trigger, Action readOtherWord)
    {
        var start = reader.Offset;
        Stage? named = null;
        while (!reader.AtEnd)
        {
            if (reader.Accept("at"))
            {
                named = reader.Choice([.. StageNames.Where(name => stages.Contains(name.Stage) && Has(name.Stage))]);
                if (named == Stage.Sector && reader.AtNumber)
                    trigger = trigger with { Sector = SectorIndex() };
            }
            else if (Narrow(trigger) is { } narrower)
            {
                trigger = narrower;
            }
            else
            {
                readOtherWord();
            }
        }
        var picksSector = trigger.Sector is not null || trigger.Lba is not null;
        trigger = trigger with { Stage = named ?? (picksSector ? Stage.Sector : trigger.Stage) };
        var picksCommand = trigger.Activity != Activity.Any || trigger.Command is not null || trigger.Packet is not null;
        if (!stages.Contains(trigger.Stage) || (picksSector && trigger.Stage != Stage.Sector) || (picksCommand && trigger.Stage < Stage.Command))
            throw new SettingException(start, "this fault could never strike: the drive does not know that sector or command at that stage");
        return trigger;
    }

    private bool Has(Stage stage) => kind.IsAtapi() || stage is not (Stage.PacketRequest or Stage.Chunk);

    private Trigger? Narrow(Trigger trigger) =>
        reader.Accept("read") ? trigger with { Activity = Activity.Read }
        : reader.Accept("write") ? trigger with { Activity = Activity.Write }
        : reader.Accept("identify") ? trigger with { Activity = Activity.Identify }
        : reader.Accept("command") ? trigger with { Command = AtaCommand.Plain(reader.Byte()) }
        : kind.IsAtapi() && reader.Accept("packet") ? trigger with { Packet = reader.Byte() }
        : reader.Accept("sector") ? trigger with { Sector = SectorIndex() }
        : reader.Accept("lba") ? trigger with { Lba = reader.Number(0, Medium.MostSectors - 1) }
        : reader.Accept("skip") ? trigger with { Skip = reader.Number(0, int.MaxValue) }
        : reader.Accept("times") ? trigger with { Times = reader.Number(1, int.MaxValue) }
        : null;

    private int SectorIndex() => (int)reader.Number(0, ushort.MaxValue);

    private byte OptionalByte() => reader.AtNumber ? reader.Byte() : default;

    private byte Status()
    {
        var start = reader.Offset;
        var status = reader.Byte();
        return (status & (AtaStatus.Busy | AtaStatus.DataRequest)) == 0
            ? status
            : throw new SettingException(start, "leave BSY and DRQ out of the status: use the setting busy, or the word with-data");
    }
}
