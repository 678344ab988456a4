namespace SunriseRom.Assembler;

public sealed record AssemblyOptions
{
    /// <summary>Searched in order for an include that is not beside its includer.</summary>
    public IReadOnlyList<string> IncludeFolders { get; init; } = [];

    /// <summary>Constants defined before the first line. Each value is an expression, such as "1" or "#4000".</summary>
    public IReadOnlyDictionary<string, string> Defines { get; init; } = new Dictionary<string, string>();

    /// <summary>One of <see cref="Z80Assembler.DialectNames"/>.</summary>
    public string Dialect { get; init; } = "default";

    /// <summary>Whether an error in the default dialect names the dialects that accept the line.</summary>
    public bool SuggestDialects { get; init; }

    /// <summary>Whether to fill <see cref="AssemblyResult.SourceMap"/> and <see cref="AssemblyResult.References"/>.</summary>
    public bool WithSourceMap { get; init; }

    /// <summary>Whether to fill <see cref="AssemblyResult.Listing"/>.</summary>
    public bool WithListing { get; init; }
}
