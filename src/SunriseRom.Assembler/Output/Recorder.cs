using SunriseRom.Assembler.Passes;
using SunriseRom.Assembler.Symbols;

namespace SunriseRom.Assembler.Output;

/// <summary>What one statement did.</summary>
internal sealed class Record(Site site, long address, long here, int offset)
{
    public Site Site { get; } = site;

    public long Address { get; } = address;

    public long Here { get; } = here;

    /// <summary>Where its bytes are among all those written.</summary>
    public int Offset { get; } = offset;

    public int Size { get; set; }

    public bool Skipped { get; set; }

    public Cycles Cycles { get; set; }

    /// <summary>What it gave to a constant or variable.</summary>
    public long? Value { get; set; }

    public long? BranchTarget { get; set; }

    public List<SymbolEntry>? Labels { get; set; }
}

/// <summary>Keeps a record of each statement of a pass, for the source map, the listing and the report of overlaps.</summary>
internal sealed class Recorder(Emitter output, Reporter report)
{
    private const int MostRecords = 4_000_000;

    private Record? current;

    public List<Record> Records { get; } = [];

    public void Begin() => current = Add(report.Site);

    /// <summary>Records a line that is not assembled where it stands: one in a false condition, or in the body of a macro.</summary>
    public void Skip(Line line) => Add(new Site(line, report.Frame)).Skipped = true;

    public void End()
    {
        current!.Size = output.Length - current.Offset;
        current = null;
    }

    public void NoteCycles(Cycles cycles) => current!.Cycles = new Cycles(current.Cycles.Taken + cycles.Taken, current.Cycles.NotTaken + cycles.NotTaken);

    public void NoteValue(long value) => current?.Value = value;

    public void NoteBranch(long target) => current!.BranchTarget = target;

    public void NoteLabel(SymbolEntry label)
    {
        if (current is not null)
            (current.Labels ??= []).Add(label);
    }

    public (List<MappedLine> Lines, List<AddressReference> References) ToSourceMap()
    {
        var (lines, references) = (new List<MappedLine>(), new List<AddressReference>());
        foreach (var record in Records)
        {
            if (record.Size == 0)
                continue;
            var line = record.Site.Line;
            var kind = record.Cycles.Taken > 0 ? ContentKind.Instruction : line.Directive is Directive.Space or Directive.Align ? ContentKind.Padding : ContentKind.Data;
            var call = record.Site.Frame?.OutermostCall;
            var mapped = new MappedLine(
                (int)record.Address, (int)record.Here, record.Size, kind, line.LocationOf(line.Shape.Operation), call?.LocationOf(call.Shape.Operation), record.Cycles);
            lines.Add(mapped);
            if (record.BranchTarget is { } target)
                references.Add(new AddressReference(mapped, (int)target, record.Labels?[0].Name.ToString(), IsBranch: true));
            else if (kind != ContentKind.Padding && record.Labels is { } labels)
                references.AddRange(labels.Select(label => new AddressReference(mapped, (int)label.Value.Number, label.Name.ToString(), IsBranch: false)));
        }
        return (lines, references);
    }

    /// <summary>Reports the first statement of each stretch that writes where another already has.</summary>
    public void ReportOverlaps()
    {
        Record? furthest = null;
        var reportedUpTo = -1L;
        foreach (var record in Records.Where(record => record.Size > 0).OrderBy(record => record.Address))
        {
            var end = furthest is null ? long.MinValue : furthest.Address + furthest.Size;
            if (record.Address < end)
            {
                var (earlier, later) = furthest!.Offset < record.Offset ? (furthest, record) : (record, furthest);
                var other = earlier.Site.Line;
                if (record.Address > reportedUpTo)
                {
                    report.Error(later.Site, Problem.Overlap, later.Site.Line.Shape.Operation, () => $"address #{record.Address:X4} has been written already",
                        new DiagnosticNote(other.LocationOf(other.Shape.Operation), "first written here"));
                }
                reportedUpTo = Math.Max(reportedUpTo, Math.Min(end, record.Address + record.Size));
            }
            if (record.Address + record.Size > end)
                furthest = record;
        }
    }

    private Record Add(Site site)
    {
        if (Records.Count == MostRecords)
            throw new LimitException($"a listing or source map cannot hold more than {MostRecords:N0} statements");
        Records.Add(new Record(site, output.Address, output.Here, output.Length));
        return Records[^1];
    }
}
