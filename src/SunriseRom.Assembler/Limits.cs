namespace SunriseRom.Assembler;

/// <summary>The bounds that docs/diagnostics.md states. They keep any input within seconds and within memory.</summary>
internal static class Limits
{
    public const int SourceSize = 128 << 20;
    public const int LineLength = 256 << 10;
    public const int OutputSize = 64 << 20;
    public const int IncludeDepth = 100;
    public const int MacroDepth = 1000;
    public const int ExpressionDepth = 200;
    public const int NestingDepth = 100;
    public const int Repeats = 1 << 20;
    public const int Passes = 100;
    public const int Diagnostics = 1000;

    /// <summary>Bytes kept for lines, names and records, by estimate.</summary>
    public const long Memory = 512 << 20;

    /// <summary>Steps over all passes. A step is about one token.</summary>
    public const long Work = 150_000_000;
}

/// <summary>Ends the run. It is reported at the line being read or assembled.</summary>
internal sealed class LimitException(string message) : Exception(message);

/// <summary>Counts a run's work and memory, which catches what multiplies within each of the other limits.</summary>
internal sealed class Budget(long mostWork)
{
    private long memory;

    public long WorkDone { get; private set; }

    /// <summary>Where to report a limit that is passed before the statement exists.</summary>
    public SourceFile? FileBeingRead { get; set; }

    public int LineBeingRead { get; set; }

    public void Work(long steps)
    {
        if ((WorkDone += steps) > mostWork)
            throw new LimitException($"assembly takes more than {mostWork:N0} steps; look for a macro or repeat that runs away");
    }

    public void Keep(long bytes)
    {
        if ((memory += bytes) > Limits.Memory)
            throw new LimitException($"the source and its expansions need more than {Limits.Memory >> 20} MB of memory");
    }
}
