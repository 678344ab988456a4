using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Reports;

/// <summary>The labels and source lines of a build, by address. A run that passes untraced never asks.</summary>
internal sealed class SourceMap(BuiltImage build) : ICodeMap
{
    private readonly Lazy<ILookup<(int, long), string>> labels = new(() =>
        (from segment in build.Segments
         from symbol in segment.Assembly.Symbols.Values
         where symbol.Kind == SymbolKind.Label
         orderby symbol.Name.Contains('.', StringComparison.Ordinal)
         select (Key: (segment.Number, symbol.Value), symbol.Name)).ToLookup(label => label.Key, label => label.Name));

    private readonly Lazy<ILookup<(int, int), SourceLocation?>> lines = new(() =>
        (from segment in build.Segments
         from line in segment.Assembly.SourceMap
         where line.Kind != ContentKind.Padding
         from address in Enumerable.Range(line.Address, line.Size)
         select (Key: (segment.Number, address), line.Location)).ToLookup(line => line.Key, line => (SourceLocation?)line.Location));

    public string? LabelAt(int segment, ushort address) => labels.Value[(segment, address)].FirstOrDefault();

    public SourceLocation? SourceOf(int segment, ushort address) => lines.Value[(segment, address)].FirstOrDefault();
}
