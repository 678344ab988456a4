using SunriseRom.Emulator.Drives.Protocol;

namespace SunriseRom.Emulator.Drives.Settings;

/// <summary>Something that goes wrong at the moments that <see cref="Trigger"/> picks.</summary>
internal abstract record Fault
{
    public required Trigger Trigger { get; init; }
}

internal sealed record Stall(long Time, bool DespiteReset) : Fault;

internal sealed record Failure(byte Status = AtaStatus.Failed, byte? Error = null, Sense? Sense = null, bool WithData = false) : Fault;

internal sealed record MissingData : Fault;

internal sealed record ShortData(long Bytes) : Fault;

internal sealed record ExcessData(long Bytes) : Fault;

internal sealed record Correction : Fault;

internal sealed record ZeroCount : Fault;

internal sealed record WrongDirection : Fault;

internal sealed record Ejection : Fault;

internal sealed record Unplugging : Fault;

/// <summary>A drive's faults, and how often each has met its moment.</summary>
internal sealed class FaultList
{
    private readonly List<(Fault Fault, long Met)> faults = [];

    public void Add(Fault fault) => faults.Add((fault, 0));

    public void Clear() => faults.Clear();

    public bool Awaits(Moment moment) => faults.Exists(entry => entry.Fault.Trigger.Matches(moment));

    /// <summary>Counts this moment for every fault of the kind, and gives the first whose turn it is.</summary>
    public T? Take<T>(Moment moment)
        where T : Fault
    {
        T? due = null;
        for (var i = 0; i < faults.Count; i++)
        {
            if (faults[i] is not (T fault, var met) || !fault.Trigger.Matches(moment))
                continue;
            faults[i] = (fault, met + 1);
            if (met >= fault.Trigger.Skip && met - fault.Trigger.Skip < fault.Trigger.Times)
                due ??= fault;
        }
        return due;
    }
}
