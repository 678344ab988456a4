using SunriseRom.Emulator.Drives.Settings;

namespace SunriseRom.Emulator.Drives.Protocol;

/// <summary>The ways in which any drive's command can end: well, with an error, or as a fault dictates.</summary>
internal abstract class CommandDevice(Drive drive, int bufferSize) : IdeDevice(drive, bufferSize)
{
    protected const int BlockSize = 512;

    /// <summary>Moves a block that means nothing.</summary>
    protected virtual void TransferJunk(bool toHost, int bytes, Action then)
    {
        Buffer.AsSpan(0, bytes + (bytes & 1)).Fill(0xEE);
        Transfer(toHost, bytes, then);
    }

    /// <summary>Ends the command early if a fault says so at this moment.</summary>
    protected bool Interrupted() => Failed() || EndedWithoutData();

    protected bool Failed()
    {
        if (Take<Failure>() is not { } failure)
            return false;
        void End() => Fail(failure);
        if (failure.WithData)
        {
            (Registers.Status, Registers.Error) = (failure.Status, ErrorOf(failure));
            TransferJunk(toHost: true, BlockSize, End);
        }
        else
        {
            End();
        }
        return true;
    }

    protected bool EndedWithoutData()
    {
        if (Take<MissingData>() is null)
            return false;
        Complete(Registers.Status, 0);
        return true;
    }

    protected abstract byte ErrorOf(Failure failure);

    protected virtual void Fail(Failure failure) => Complete(failure.Status, ErrorOf(failure));

    protected void Abort(byte error = AtaError.Aborted) => Complete(AtaStatus.Failed, error);

    /// <summary>Ends the command well, after any excess data that a fault asks for.</summary>
    protected void Succeed(bool toHost = true)
    {
        Moment = Moment with { Stage = Stage.End };
        MoveExcess(toHost, Take<ExcessData>()?.Bytes ?? 0);
    }

    protected virtual void Complete(byte status, byte error, Sense? sense = null)
    {
        (Registers.Status, Registers.Error) = (status, error);
        Drive.Bus.Log(new CommandEnded(Drive.Position, status, error, sense, BytesMoved));
    }

    protected void OfferIdentity() => Transfer(toHost: true, BlockSize, () =>
    {
        BytesMoved = BlockSize;
        Work(Stage.End, () =>
        {
            if (!Failed())
                Succeed();
        });
    });

    private void MoveExcess(bool toHost, long bytes)
    {
        if (bytes <= 0)
        {
            Complete(Registers.Status, 0);
            return;
        }
        TransferJunk(toHost, (int)Math.Min(bytes, BlockSize), () => MoveExcess(toHost, bytes - BlockSize));
        WaiveGap();
    }
}
