using SunriseRom.Emulator.Drives.Settings;

namespace SunriseRom.Emulator.Drives.Protocol;

/// <summary>The ATAPI transport: the packet, then data in chunks of the drive's choosing, then the result.</summary>
internal sealed class AtapiDevice(Drive drive) : CommandDevice(drive, LargestChunk + 2)
{
    public const int LargestChunk = 0xFFFE;
    private const byte ReasonDataOut = 0x00;
    private const byte ReasonPacket = 0x01;
    private const byte ReasonDataIn = 0x02;
    private const byte ReasonDone = 0x03;
    private const byte DmaOrOverlap = 0x03;
    private const int BothLimitBytes = (1 << IdeRegister.CylinderLow) | (1 << IdeRegister.CylinderHigh);

    private readonly byte[] sector = new byte[drive.Kind.SectorSize()];
    private int registersWritten;
    private bool limitIsFresh;
    private int limit;
    private PacketPlan plan;
    private long total;
    private int chunksMoved;
    private int changesAtStart;
    private bool recovered;

    public LogicalUnit Unit { get; } = new(drive);

    protected override uint StandardSignature => 0x010114EB;

    public override void PowerOn()
    {
        base.PowerOn();
        Unit.PowerOn(Now);
    }

    public override void Latch(int register, byte value)
    {
        base.Latch(register, value);
        registersWritten |= 1 << register;
    }

    public override void ChangeMedium(Medium? medium)
    {
        base.ChangeMedium(medium);
        Unit.MediumChanged(Now);
    }

    protected override void Revert(Stage cause)
    {
        base.Revert(cause);
        registersWritten = 0;
        if (cause == Stage.Reset && Quirks.AttentionOnReset)
            Unit.Raise(Senses.WasReset);
    }

    protected override void Execute(byte command)
    {
        Registers.Status = AtaStatus.Good;
        if (command == AtaCommand.DeviceReset)
        {
            Restart(Stage.Reset);
        }
        else if (command == AtaCommand.Packet)
        {
            (limit, limitIsFresh) = (Registers.Cylinder, (registersWritten & BothLimitBytes) == BothLimitBytes);
            (registersWritten, recovered) = (0, false);
            Work(Stage.PacketRequest, RequestPacket);
        }
        else
        {
            Work(Stage.Command, () => RunAtaCommand(command));
        }
    }

    protected override byte ErrorOf(Failure failure) =>
        failure.Error ?? (Moment.Command == AtaCommand.Packet ? ErrorOf(SenseOf(failure)) : AtaError.Aborted);

    protected override void Fail(Failure failure) => Complete(failure.Status, ErrorOf(failure), Moment.Command == AtaCommand.Packet ? SenseOf(failure) : null);

    protected override void Complete(byte status, byte error, Sense? sense = null)
    {
        if (Moment.Command == AtaCommand.Packet)
        {
            if (recovered && status == AtaStatus.Good)
                (status, error, sense) = (AtaStatus.Failed, ErrorOf(Senses.Recovered), Senses.Recovered);
            Registers.Count = ReasonDone;
            Unit.LastSense = sense;
        }
        base.Complete(status, error, sense);
    }

    protected override void TransferJunk(bool toHost, int bytes, Action then)
    {
        ShowChunk(toHost, bytes);
        base.TransferJunk(toHost, bytes, then);
    }

    protected override void BeginAbandonedTransfer(bool writing)
    {
        Moment = new Moment { Command = AtaCommand.Packet };
        if (Store.Capacity < 4 || (writing && Drive.Kind == DriveKind.CdRom))
        {
            // With no sectors to move, the only transfer that can be left is the packet's own.
            Registers.Count = ReasonPacket;
            Transfer(toHost: false, 12, () => Refuse(Senses.Aborted));
            return;
        }
        (limit, total, chunksMoved, changesAtStart) = (LargestChunk, 4L * sector.Length, 0, MediumChanges);
        plan = new PacketPlan { Lba = 0, Length = total, Writes = writing };
        if (writing)
            MoveChunk(sector.Length);
        else
            TransferJunk(toHost: true, sector.Length, () => ChunkMoved(sector.Length));
    }

    private static byte ErrorOf(Sense sense) => (byte)((sense.Key << 4) | (sense.Key is 0x05 or 0x0B ? AtaError.Aborted : 0));

    private static Sense SenseOf(Failure failure) =>
        failure.Sense ?? (failure.Error is { } error ? new Sense((byte)(error >> 4), 0) : failure.Trigger.Stage == Stage.Sector ? Senses.MediumError : Senses.Aborted);

    private void Refuse(Sense sense) => Complete(AtaStatus.Failed, Quirks.LikeOpenMsx ? AtaError.Aborted : ErrorOf(sense), sense);

    private void RunAtaCommand(byte command)
    {
        if (Interrupted())
            return;
        switch (command)
        {
            case AtaCommand.IdentifyPacket:
                IdentifyData.WriteAtapi(Drive, Buffer);
                OfferIdentity();
                break;
            case AtaCommand.Identify or AtaCommand.Read when !Quirks.LikeOpenMsx:
                LoadSignature();
                Abort();
                break;
            case AtaCommand.SetFeatures when Registers.Features == AtaFeature.TransferMode && Drive.Kind == DriveKind.CdRom:
                Succeed();
                break;
            default:
                Abort();
                break;
        }
    }

    private void RequestPacket()
    {
        if ((Registers.Features & DmaOrOverlap) != 0)
        {
            BadSetup($"the features register held #{Registers.Features:X2}, which asks for DMA or overlap");
            return;
        }
        if (Interrupted())
            return;
        var requestedAt = Now;
        var size = Quirks.LongPackets ? 16 : 12;
        Registers.Count = Take<WrongDirection>() is null ? ReasonPacket : ReasonDataIn;
        Transfer(toHost: false, size, () =>
        {
            var packet = Buffer[..size];
            var lost = Now - requestedAt < Quirks.PacketDelay;
            Moment = Moment with { Packet = packet[0] };
            Drive.Bus.Log(new PacketIssued(Drive.Position, packet));
            Work(Stage.Command, lost ? () => Refuse(Senses.Aborted) : () => RunPacket(packet));
        });
    }

    private void BadSetup(string message)
    {
        Drive.Bus.Report(HostRules.PacketSetup, message);
        Refuse(Senses.Aborted);
    }

    private void RunPacket(byte[] packet)
    {
        if (Interrupted())
            return;
        plan = Unit.Run(packet, Now);
        if (plan.Refusal is { } refusal)
        {
            Refuse(refusal);
            return;
        }
        if (plan.Length > 0 && LimitMistake() is { } mistake)
        {
            BadSetup(mistake);
            return;
        }
        (chunksMoved, changesAtStart) = (0, MediumChanges);
        total = Math.Max(0, plan.Length - (Take<ShortData>()?.Bytes ?? 0));
        NextChunk(() => { });
    }

    private string? LimitMistake() => limit switch
    {
        _ when !limitIsFresh => "the byte count limit was not written again for this packet",
        0 => "the byte count limit was 0",
        < 0xFFFF when limit % 2 == 1 && plan.Length > limit => $"the byte count limit, {limit}, was odd and less than the transfer",
        _ => null,
    };

    /// <summary>Goes on to the next chunk or the end. A written chunk is stored only after the busy time.</summary>
    private void NextChunk(Action store)
    {
        var done = BytesMoved >= total;
        Moment = MomentAt(BytesMoved);
        Work(done ? Stage.End : Moment.Stage, () =>
        {
            if (plan.Lba is not null && MediumChanges != changesAtStart)
            {
                Refuse(Unit.Obstacle(Now) ?? Senses.MediumChanged);
                return;
            }
            if (done && Failed())
                return;
            store();
            if (done)
                Succeed(toHost: !plan.Writes);
            else if (!Interrupted() && !BrokePhase())
                MoveChunk(ChunkSize());
        });
    }

    private Moment MomentAt(long offset) => offset % sector.Length == 0
        ? Moment with { Stage = Stage.Sector, Sector = (int)(offset / sector.Length), Lba = plan.Lba + (offset / sector.Length) }
        : Moment with { Stage = Stage.Chunk };

    private bool BrokePhase()
    {
        recovered |= Take<Correction>() is not null;
        if (Take<ZeroCount>() is not null)
            OfferNothing();
        else if (Take<WrongDirection>() is not null)
            TransferJunk(toHost: plan.Writes, (int)Math.Min(total - BytesMoved, BlockSize), () => Succeed());
        else
            return false;
        return true;
    }

    private void OfferNothing() => TransferJunk(toHost: !plan.Writes, 0, OfferNothing);

    private int ChunkSize()
    {
        var left = total - BytesMoved;
        var most = Quirks.IgnoresLimit ? LargestChunk : Math.Min(limit, LargestChunk);
        var size = (int)Math.Min(Math.Min(Quirks.Chunks[chunksMoved++ % Quirks.Chunks.Count], most), left);

        // A sector that a fault is waiting for starts a chunk of its own.
        for (var edge = sector.Length - (int)(BytesMoved % sector.Length); edge < size; edge += sector.Length)
        {
            if (Drive.Faults.Awaits(MomentAt(BytesMoved + edge)))
                return edge;
        }
        return size;
    }

    private void MoveChunk(int size)
    {
        if (!plan.Writes)
        {
            Buffer[size] = 0xEE;
            if (plan.Reply is { } reply)
                reply.AsSpan((int)BytesMoved, size).CopyTo(Buffer);
            else
                CopySectors(BytesMoved, size);
        }
        ShowChunk(toHost: !plan.Writes, size);
        Transfer(toHost: !plan.Writes, size, () => ChunkMoved(size));
    }

    private void ChunkMoved(int size)
    {
        var start = BytesMoved;
        BytesMoved += size;
        NextChunk(() =>
        {
            if (plan.Writes)
                CopySectors(start, size);
        });
    }

    private void ShowChunk(bool toHost, int size) => (Registers.Count, Registers.Cylinder) = (toHost ? ReasonDataIn : ReasonDataOut, size);

    /// <summary>Copies a chunk between the buffer and the medium, in the transfer's direction.</summary>
    private void CopySectors(long start, int size)
    {
        for (var done = 0; done < size;)
        {
            var lba = (plan.Lba ?? 0) + ((start + done) / sector.Length);
            var offset = (int)((start + done) % sector.Length);
            var part = Buffer.AsSpan(done, Math.Min(size - done, sector.Length - offset));
            if (plan.Writes)
            {
                part.CopyTo(sector.AsSpan(offset));
                if (offset + part.Length == sector.Length)
                    Store.Write(lba, sector);
            }
            else
            {
                if (offset == 0)
                    Store.Read(lba, sector);
                sector.AsSpan(offset, part.Length).CopyTo(part);
            }
            done += part.Length;
        }
    }
}
