using SunriseRom.Emulator.Drives.Protocol;

namespace SunriseRom.Emulator.Drives.Settings;

/// <summary>The points at which a drive is busy.</summary>
internal enum Stage
{
    PowerOn,
    Reset,
    Select,

    /// <summary>Between the PACKET command and the request for the packet.</summary>
    PacketRequest,

    /// <summary>At the start of an ATA command or a packet.</summary>
    Command,

    /// <summary>Before a sector's data.</summary>
    Sector,

    /// <summary>Before an ATAPI chunk that starts inside a sector.</summary>
    Chunk,

    /// <summary>After the last data.</summary>
    End,
}

/// <summary>Times in nanoseconds. The usual ones are short, yet longer than any loop that forgets to poll.</summary>
internal static class Durations
{
    public const long ForEver = long.MaxValue;
    public const long GapAfterRead = 10_000;
    public const long GapAfterWrite = 5_000;

    public static long Of(Stage stage) => stage switch
    {
        Stage.PowerOn => 30_000_000,
        Stage.Reset => 3_000_000,
        Stage.Select => 0,
        Stage.PacketRequest => 50_000,
        Stage.Command => 250_000,
        _ => 150_000,
    };
}

/// <summary>Where a drive is in its work. <paramref name="Sector"/> counts from 0 within the transfer.</summary>
internal readonly record struct Moment(Stage Stage, byte? Command, byte? Packet, int? Sector, long? Lba)
{
    public Moment NextSector() => this with { Sector = Sector + 1, Lba = Lba + 1 };
}

internal enum Activity
{
    Any,
    Read,
    Write,
    Identify,
}

/// <summary>Picks moments: those at <paramref name="Stage"/> that agree with every other part that is given.</summary>
internal sealed record Trigger(Stage Stage)
{
    public Activity Activity { get; init; }

    public byte? Command { get; init; }

    public byte? Packet { get; init; }

    public int? Sector { get; init; }

    public long? Lba { get; init; }

    public long Skip { get; init; }

    public long Times { get; init; } = long.MaxValue;

    public bool Matches(Moment moment) =>
        moment.Stage == Stage
        && (Activity == Activity.Any || Activity == ActivityOf(moment))
        && (Command is null || Command == moment.Command)
        && (Packet is null || Packet == moment.Packet)
        && (Sector is null || Sector == moment.Sector)
        && (Lba is null || Lba == moment.Lba);

    private static Activity ActivityOf(Moment moment) => moment switch
    {
        { Command: AtaCommand.Read } or { Packet: PacketCommand.Read10 or PacketCommand.Read12 } => Activity.Read,
        { Command: AtaCommand.Write } or { Packet: PacketCommand.Write10 or PacketCommand.Write12 } => Activity.Write,
        { Command: AtaCommand.Identify or AtaCommand.IdentifyPacket } => Activity.Identify,
        _ => Activity.Any,
    };
}
