using SunriseRom.Assembler.Output;
using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Directives;

/// <summary>The directives that decide where bytes go: org, phase, ds, align, and the size of the file.</summary>
internal sealed class Layout(Pass pass)
{
    private const int UsualAlignment = 4;

    private readonly Emitter output = pass.Output;
    private readonly Stack<long> outerPhases = new();
    private bool reportedPastEnd;
    private byte[]? saved;
    private (long Size, Site Site)? fileSize;

    /// <summary>Whether the source has paged a device's memory, which savebin does not follow.</summary>
    public bool MemoryIsPaged { get; set; }

    public void Origin()
    {
        var line = pass.Line;
        if (pass.Dialect.Cautious && line.Shape.HasLabel)
            pass.Report.Error(Problem.Ambiguous, 0, "this label could be before or after the org; give it a line of its own");
        if (!pass.Dialect.LabelFollowsOrigin)
            pass.Definitions.DefineLabel(output.Here);
        if (Address() is { } address)
        {
            if (outerPhases.Count == 0)
                output.MoveTo(address);
            else if (pass.Dialect.Cautious)
                pass.Report.Error(Problem.Ambiguous, line.Shape.Operation, "under phase, org could move the bytes or only their addresses; put a dephase before it");
            else
                output.PhaseShift = address - output.Address;
        }
        if (pass.Dialect.LabelFollowsOrigin)
            pass.Definitions.DefineLabel(output.Here);
    }

    public void Phase()
    {
        outerPhases.Push(output.PhaseShift);
        output.PhaseShift = (Address() ?? output.Here) - output.Address;
    }

    public void Dephase()
    {
        pass.Operands(0, 0);
        if (outerPhases.TryPop(out var shift))
            output.PhaseShift = shift;
        else
            pass.Report.Error(Problem.Unmatched, pass.Line.Shape.Operation, $"this '{pass.Line.Show(pass.Line.Shape.Operation)}' has no phase");
    }

    public void Space(bool writes)
    {
        if (pass.Operands(1, !writes ? 1 : pass.Dialect.OperandLists ? int.MaxValue : 2) is not { } operands)
            return;
        var count = pass.Decide(operands[0]);
        if (count < 0)
            pass.Report.Error(Problem.NegativeSpace, operands[0].First, $"the size is {count}: what comes before is {-count} byte{(count == -1 ? "" : "s")} too long");
        else if (count > Limits.OutputSize)
            pass.Report.Error(Problem.Limit, operands[0].First, $"the size is {count}, and the output cannot be larger than {Limits.OutputSize >> 20} MB");
        else if (writes)
            Fill(count, operands.AsSpan(1));

        if ((count < 0 || !writes) && count is >= -Limits.OutputSize and <= Limits.OutputSize)
            output.MoveTo(output.Address + count);
    }

    public void Align()
    {
        if (pass.Operands(pass.Dialect.Cautious ? 1 : 0, 2) is not { } operands)
            return;
        var alignment = AlignmentOf(operands);
        var gap = Gap(output.Here, alignment);
        pass.Pages.NoteAlign(alignment, gap);
        Fill(gap, operands.AsSpan(Math.Min(1, operands.Length)));
    }

    /// <summary>How far it is from <paramref name="position"/> to the next multiple of the current statement's operand.</summary>
    public long Gap(long position) => Gap(position, AlignmentOf(pass.Operands(0, 1) ?? []));

    public static long Gap(long position, long alignment) => (alignment - (position % alignment)) % alignment;

    private long AlignmentOf(Operand[] operands)
    {
        var value = operands.Length > 0 ? pass.Values.Evaluate(operands[0]) : new(UsualAlignment);
        if (value.Number is > 0 and <= Limits.OutputSize)
            return value.Number;
        if (value.Known)
            pass.Report.Error(Problem.BadValue, operands[0].First, $"cannot align to {value.Number}");
        return 1;
    }

    public void FileSize()
    {
        if (Address() is { } size)
            fileSize = (size, pass.Report.Site);
    }

    public void FilePosition()
    {
        var isRelative = pass.Line.TypeOf(pass.Line.FirstOperand) is Tokens.PLUS or Tokens.MINUS;
        if (Address(isRelative ? output.Position : 0) is { } position)
            output.MoveTo(output.Address, position);
    }

    /// <summary>Makes a stretch of the memory, as it is now, the output file.</summary>
    public void SaveBinary()
    {
        if (pass.Operands(1, 2) is not { } operands)
            return;
        var start = pass.Decide(operands[0]);
        var length = operands.Length > 1 ? pass.Decide(operands[1]) : FlatFile.MemorySize - start;
        if (saved is not null || MemoryIsPaged)
            pass.Report.Error(Problem.Unsupported, pass.Line.Shape.Operation, "only one savebin is supported, and only of memory that is not paged");
        else if (start < 0 || length < 0 || start + length > FlatFile.MemorySize)
            pass.Report.Error(Problem.BadValue, operands[0].First, $"cannot save {length} bytes from address {start}");
        else
            saved = FlatFile.ToMemory(output, output.Finish(), out _).AsSpan((int)start, (int)length).ToArray();
    }

    public void ReportPastEndOfMemory()
    {
        if (!reportedPastEnd)
            pass.Report.Error(Problem.PastEndOfMemory, pass.Line.Shape.Operation, "this runs past address #FFFF");
        reportedPastEnd = true;
    }

    public void Finish()
    {
        if (fileSize is var (size, site) && output.Position > size)
            pass.Report.Warn(site, Problem.TooLarge, site.Line.FirstOperand, $"the output is {output.Position} bytes, more than this size");
    }

    public byte[] BuildFile(List<Run> runs) =>
        saved ?? FlatFile.Build(pass.Dialect.Placement, output, runs, Math.Max(fileSize?.Size ?? 0, pass.Session.PagePlan.FileSize));

    private long? Address(long from = 0)
    {
        if (pass.Operands(1, 1) is not [var operand])
            return null;
        var address = from + pass.Decide(operand);
        if (address is >= 0 and <= Limits.OutputSize)
            return address;
        pass.Report.Error(Problem.BadValue, operand.First, $"{address} is not an address");
        return null;
    }

    private void Fill(long count, ReadOnlySpan<Operand> pattern)
    {
        if (pattern.Length <= 1)
        {
            var fill = pattern.IsEmpty ? 0 : pass.Fields.Fit(pattern[0], 1);
            output.Take(count).Fill((byte)fill);
            return;
        }
        var bytes = Array.ConvertAll(pattern.ToArray(), item => (byte)pass.Fields.Fit(item, 1));
        var space = output.Take(count);
        space.Fill(bytes[^1]);
        bytes.AsSpan(0, Math.Min(bytes.Length, space.Length)).CopyTo(space);
    }
}
