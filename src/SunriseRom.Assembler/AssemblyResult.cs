namespace SunriseRom.Assembler;

/// <summary>What one run gave. After an error there are diagnostics and nothing else.</summary>
public sealed record AssemblyResult
{
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public bool Succeeded => !Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The output file: in the default dialect, from the lowest address written to the highest, with zeros in the gaps.</summary>
    public byte[] Bytes { get; init; } = [];

    /// <summary>Each run of bytes that the source wrote, in source order. The gaps that org leaves are in no block.</summary>
    public IReadOnlyList<PlacedBlock> Blocks { get; init; } = [];

    /// <summary>By full name, such as "read.loop". Labels private to a macro expansion are left out.</summary>
    public IReadOnlyDictionary<string, Symbol> Symbols { get; init; } = new Dictionary<string, Symbol>();

    /// <summary>Each statement that gave bytes, in source order.</summary>
    public IReadOnlyList<MappedLine> SourceMap { get; init; } = [];

    /// <summary>Each use of a label, and each jump or call, in a statement that gave bytes.</summary>
    public IReadOnlyList<AddressReference> References { get; init; } = [];

    /// <summary>The source beside its addresses, bytes and cycles.</summary>
    public string Listing { get; init; } = "";

    /// <summary>The paths of all the files read, the main file first.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}

public sealed record PlacedBlock(int Address, byte[] Bytes);

public enum SymbolKind
{
    Label,
    Constant,
}

/// <summary>A label's value is its run address.</summary>
public sealed record Symbol(string Name, SymbolKind Kind, long Value, SourceLocation Location);

public enum ContentKind
{
    Instruction,
    Data,

    /// <summary>The filling of ds and align.</summary>
    Padding,
}

/// <summary>MSX cycles, with the M1 wait. The two differ for a conditional or repeating instruction.</summary>
public readonly record struct Cycles(int Taken, int NotTaken);

/// <param name="Address">Where the bytes are placed.</param>
/// <param name="RunAddress">Where they run, which differs under phase.</param>
/// <param name="Location">The line that holds the statement, which may be in the body of a macro.</param>
/// <param name="CallSite">The outermost macro call or rept line that led here, if any.</param>
public sealed record MappedLine(
    int Address, int RunAddress, int Size, ContentKind Kind, SourceLocation Location, SourceLocation? CallSite, Cycles Cycles);

/// <param name="Target">The value of the label, or the destination of the jump or call.</param>
/// <param name="Label">The label's full name; null for a jump or call whose operand names no label.</param>
/// <param name="IsBranch">Whether this is the operand of jp, jr, djnz or call.</param>
public sealed record AddressReference(MappedLine From, int Target, string? Label, bool IsBranch);
