using SunriseRom.Emulator.Drives.Protocol;

namespace SunriseRom.Emulator.Drives;

/// <summary>Something that happened on the bus. Events hold no times, and their text suits a transcript.</summary>
public abstract record DriveEvent;

public sealed record SoftReset : DriveEvent
{
    public override string ToString() => "soft reset";
}

/// <summary>An ATA command. <paramref name="Details"/> decodes the registers that it uses.</summary>
public sealed record CommandIssued(DrivePosition Position, byte Command, string Details) : DriveEvent
{
    public override string ToString() => $"{Position.Name()}: #{Command:X2} {AtaCommand.NameOf(Command)} {Details}".TrimEnd();
}

/// <summary>An ATAPI packet. It stands for the PACKET command too, which has no event of its own.</summary>
public sealed record PacketIssued(DrivePosition Position, ReadOnlyMemory<byte> Packet) : DriveEvent
{
    public override string ToString() => $"{Position.Name()}: packet {PacketCommand.Describe(Packet.Span)}";
}

/// <summary>The end of the command or packet issued last to that drive.</summary>
public sealed record CommandEnded(DrivePosition Position, byte Status, byte Error, Sense? Sense, long BytesMoved) : DriveEvent
{
    public bool Failed => (Status & (AtaStatus.Error | AtaStatus.Fault)) != 0;

    /// <summary>The result alone, to put after the command's own text.</summary>
    public string Outcome =>
        (Failed ? $"failed, status #{Status:X2}, error #{Error:X2}" : "ok")
        + (Sense is { } sense ? $", sense {sense}" : "")
        + (BytesMoved > 0 ? $", {BytesMoved} bytes" : "");

    public override string ToString() => $"{Position.Name()}: {Outcome}";
}

/// <summary>Why a packet failed: the sense key, the additional sense code and its qualifier.</summary>
public readonly record struct Sense(byte Key, byte Code, byte Qualifier = 0)
{
    public override string ToString() => $"{Key:X2}/{Code:X2}/{Qualifier:X2}";
}

/// <summary>One access to an IDE register. Register 0 carries a word.</summary>
public readonly record struct BusAccess(int Register, bool IsWrite, ushort Value)
{
    public override string ToString() => $"{(IsWrite ? "write" : "read")} {IdeRegister.NameOf(Register, IsWrite)} #{(Register == 0 ? $"{Value:X4}" : $"{Value:X2}")}";
}
