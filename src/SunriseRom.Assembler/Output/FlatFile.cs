namespace SunriseRom.Assembler.Output;

/// <summary>Lays the runs of bytes out as the dialect's assembler does in its output file.</summary>
internal static class FlatFile
{
    public const int MemorySize = 0x10000;

    public static bool HasOverlap(List<Run> runs)
    {
        var end = long.MinValue;
        foreach (var run in runs.Count > 1 ? runs.OrderBy(run => run.Address) : runs.AsEnumerable())
        {
            if (run.Address < end)
                return true;
            end = run.Address + run.Length;
        }
        return false;
    }

    public static byte[] Build(Placement placement, Emitter output, List<Run> runs, long leastSize)
    {
        if (placement == Placement.InMemory)
            return ToMemory(output, runs, out var written)[written];

        var (first, end) = (placement == Placement.ByAddress && runs.Count > 0 ? long.MaxValue : 0, leastSize);
        foreach (var run in runs)
            (first, end) = (Math.Min(first, PlaceOf(run)), Math.Max(end, PlaceOf(run) + run.Length));
        if (end - first > Limits.OutputSize)
            throw new LimitException($"the output is larger than {Limits.OutputSize >> 20} MB");
        var file = new byte[end - first];
        foreach (var run in runs)
            output.BytesOf(run).CopyTo(file.AsSpan((int)(PlaceOf(run) - first)));
        return file;

        long PlaceOf(Run run) => placement == Placement.ByAddress ? run.Address : run.Position;
    }

    /// <param name="written">From the lowest address written to the highest.</param>
    public static byte[] ToMemory(Emitter output, List<Run> runs, out Range written)
    {
        var memory = new byte[MemorySize];
        var (first, end) = (MemorySize, 0);
        foreach (var run in runs)
        {
            var rest = output.BytesOf(run);
            for (var address = (int)(run.Address & (MemorySize - 1)); !rest.IsEmpty; address = 0)
            {
                var count = Math.Min(rest.Length, MemorySize - address);
                rest[..count].CopyTo(memory.AsSpan(address));
                rest = rest[count..];
                (first, end) = (Math.Min(first, address), Math.Max(end, address + count));
            }
        }
        written = Math.Min(first, end)..end;
        return memory;
    }
}
