namespace SunriseRom.Assembler.Passes;

internal enum FrameKind
{
    File,
    Macro,
    Repeat,
}

/// <summary>Lines being assembled: a file, an expansion of a macro, or the rounds of a repeat.</summary>
internal sealed class Frame
{
    public Frame(FrameKind kind, Line[] lines, Frame? parent, Line? caller)
    {
        (Kind, Lines, Parent, Caller) = (kind, lines, parent, caller);
        Files = (parent?.Files ?? 0) + (kind == FrameKind.File ? 1 : 0);
        Expansions = (parent?.Expansions ?? 0) + (kind == FrameKind.File ? 0 : 1);
        DoubtsAbove = (parent?.DoubtsAbove ?? 0) + (parent is { Doubtful: true, Kind: FrameKind.Macro } ? 1 : 0);
        OutermostCall = parent?.OutermostCall ?? (kind == FrameKind.File ? null : caller);
        PathHash = caller is null ? 0 : (((parent!.PathHash * 1_000_003) + caller.File.Id) * 1_000_003) + caller.Number;
    }

    public FrameKind Kind { get; }

    public Line[] Lines { get; set; }

    /// <summary>The index of the next line.</summary>
    public int Next { get; set; }

    /// <summary>The lines of each further round of a repeat.</summary>
    public IEnumerator<Line[]>? Rounds { get; init; }

    /// <summary>Which round this is, from 0.</summary>
    public int Round { get; set; } = -1;

    public Frame? Parent { get; }

    public Line? Caller { get; }

    public Line? OutermostCall { get; }

    /// <summary>How many files are open, up to and including this frame.</summary>
    public int Files { get; }

    /// <summary>How many macros and repeats are open, up to and including this frame.</summary>
    public int Expansions { get; }

    /// <summary>The same for two frames that the same lines led to.</summary>
    public int PathHash { get; }

    /// <summary>Whether a line of this frame has had an error, or has had to guess.</summary>
    public bool Doubtful { get; set; }

    /// <summary>How many of the frames that led to this one were doubtful by then.</summary>
    public int DoubtsAbove { get; }

    public string Description => Kind switch
    {
        FrameKind.File => "included from here",
        FrameKind.Macro => $"in macro '{Caller!.Show(Caller.Shape.HasOperation ? Caller.Shape.Operation : 0)}', called here",
        _ => $"in this '{Caller!.Show(Caller.Shape.Operation)}'",
    };
}
