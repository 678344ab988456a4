using System.Buffers.Binary;
using System.Text;
using SunriseRom.Emulator.Drives.Settings;

namespace SunriseRom.Emulator.Drives.Protocol;

/// <summary>What a packet leads to: a refusal, a reply, a run of sectors, or plain success.</summary>
internal readonly record struct PacketPlan(Sense? Refusal, byte[]? Reply, long? Lba, long Length, bool Writes)
{
    public static PacketPlan Refused(Sense sense) => new() { Refusal = sense };

    public static PacketPlan Replying(byte[] reply, long room) => new() { Reply = reply, Length = Math.Min(reply.Length, room) };
}

/// <summary>The meaning of packets to a CD-ROM or a removable disk: sense data, unit attentions, the tray and its lock.</summary>
internal sealed class LogicalUnit(Drive drive)
{
    private const int ShortestSense = 18;

    private readonly Queue<Sense> attentions = new();
    private bool freshlyPowered;
    private bool locked;
    private long loadedAt;
    private Medium? inTray;

    /// <summary>Why the last packet failed. Any later packet replaces it.</summary>
    public Sense? LastSense { get; set; }

    private Quirks Quirks => drive.Quirks;

    private SectorStore Store => drive.Store;

    private bool IsCd => drive.Kind == DriveKind.CdRom;

    public void PowerOn(long now)
    {
        attentions.Clear();
        (freshlyPowered, locked, loadedAt, LastSense) = (true, false, now, null);
    }

    public void Raise(Sense attention) => attentions.Enqueue(attention);

    public void MediumChanged(long now)
    {
        (loadedAt, inTray) = (now, null);
        if (Store.Medium is not null && !attentions.Contains(Senses.MediumChanged))
            Raise(Senses.MediumChanged);
    }

    /// <summary>What keeps the drive from its medium. A unit attention is given only once.</summary>
    public Sense? Obstacle(long now) =>
        TakeAttention() ?? (Store.Medium is null ? Senses.NoMedium : now - loadedAt < Quirks.ReadyDelay ? Senses.SpinningUp : null);

    public PacketPlan Run(byte[] packet, long now)
    {
        var opcode = packet[0];
        if (freshlyPowered && !Quirks.QuietStart)
        {
            Raise(Senses.WasReset);
            if (!IsCd && Store.Medium is not null)
                MediumChanged(loadedAt);
        }
        freshlyPowered = false;
        if (Quirks.KnownPackets?.Contains(opcode) == false)
            return PacketPlan.Refused(Senses.UnknownOpcode);
        return opcode switch
        {
            PacketCommand.RequestSense => PacketPlan.Replying(SenseData(), Quirks.LikeOpenMsx ? ShortestSense : packet[4]),
            PacketCommand.Inquiry => PacketPlan.Replying(InquiryData(), packet[4]),
            _ when TakeAttention() is { } attention => PacketPlan.Refused(attention),
            PacketCommand.StartStop => StartStop(packet[4]),
            PacketCommand.PreventRemoval => Lock((packet[4] & 1) != 0),
            _ when !Knows(opcode) => PacketPlan.Refused(Senses.UnknownOpcode),
            _ when Obstacle(now) is { } obstacle => PacketPlan.Refused(obstacle),
            _ => UseMedium(packet),
        };
    }

    private Sense? TakeAttention() => !Quirks.LikeOpenMsx && attentions.TryDequeue(out var attention) ? attention : null;

    private bool Knows(byte opcode) => opcode switch
    {
        PacketCommand.TestUnitReady or PacketCommand.Rezero or PacketCommand.ReadCapacity or PacketCommand.ModeSense => true,
        PacketCommand.Read10 or PacketCommand.Read12 or PacketCommand.Seek or PacketCommand.Verify => true,
        PacketCommand.Write10 or PacketCommand.Write12 => !IsCd,
        PacketCommand.SynchronizeCache => !IsCd && !Quirks.NoFlush,
        _ => false,
    };

    private PacketPlan UseMedium(byte[] packet)
    {
        switch (packet[0])
        {
            case PacketCommand.ReadCapacity:
                var capacity = new byte[8];
                BinaryPrimitives.WriteUInt32BigEndian(capacity, (uint)(Store.Capacity - 1));
                BinaryPrimitives.WriteInt32BigEndian(capacity.AsSpan(4), drive.Kind.SectorSize());
                return PacketPlan.Replying(capacity, capacity.Length);
            case PacketCommand.ModeSense:
                return PacketPlan.Replying([0, 6, 0, (byte)(Quirks.WriteProtected ? 0x80 : 0), 0, 0, 0, 0], PacketCommand.LengthOf(packet));
            case PacketCommand.SynchronizeCache:
                Store.Flush();
                return default;
            case PacketCommand.TestUnitReady or PacketCommand.Rezero:
                return default;
            default:
                return AddressSectors(packet);
        }
    }

    private PacketPlan AddressSectors(byte[] packet)
    {
        var (lba, count) = (PacketCommand.LbaOf(packet), PacketCommand.LengthOf(packet));
        var writes = packet[0] is PacketCommand.Write10 or PacketCommand.Write12;
        if (writes && Quirks.WriteProtected)
            return PacketPlan.Refused(Senses.WriteProtected with { Key = Quirks.ProtectionKey });
        if (lba + Math.Max(count, 1) > Store.Capacity)
            return PacketPlan.Refused(Senses.OutOfRange);
        if (count > Quirks.MostBlocks)
            return PacketPlan.Refused(Senses.BadField);
        return packet[0] is PacketCommand.Seek or PacketCommand.Verify
            ? default
            : new PacketPlan { Lba = lba, Length = count * drive.Kind.SectorSize(), Writes = writes };
    }

    private PacketPlan Lock(bool prevent)
    {
        locked = prevent;
        return default;
    }

    private PacketPlan StartStop(byte operation)
    {
        const int Eject = 2, Load = 3;
        Store.Flush();
        switch (operation & 3)
        {
            case Eject when locked:
                return PacketPlan.Refused(Senses.RemovalPrevented);
            case Eject when Store.Medium is { } medium:
                drive.Device.ChangeMedium(null);
                inTray = IsCd ? medium : null;
                break;
            case Load when inTray is not null:
                drive.Device.ChangeMedium(inTray);
                break;
        }
        return default;
    }

    private byte[] SenseData()
    {
        var sense = LastSense ?? (attentions.TryDequeue(out var attention) ? attention : default);
        var data = new byte[IsCd ? ShortestSense : 26];
        (data[0], data[2], data[7], data[12], data[13]) = (0x70, sense.Key, (byte)(data.Length - 8), sense.Code, sense.Qualifier);
        return data;
    }

    private byte[] InquiryData() =>
        [(byte)(IsCd ? 0x05 : 0x00), 0x80, 0x00, 0x21, 31, 0, 0, 0, .. Encoding.Latin1.GetBytes(Quirks.Model.PadRight(24)[..24] + "1.0 ")];
}
