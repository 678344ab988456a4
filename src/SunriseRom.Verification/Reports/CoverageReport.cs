using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Imaging.Building;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Reports;

/// <summary>Code that did not run, or a branch that went one way only.</summary>
/// <param name="Place">Source lines, or addresses.</param>
/// <param name="Code">The first instruction.</param>
/// <param name="Reason">What a comment <c>; coverage: ...</c> on that line gives as the reason.</param>
public sealed record CoverageGap(string Place, string What, string Code, string? Reason = null)
{
    public override string ToString() => $"{Place}: {What}{(Code.Length > 0 ? $": {Code}" : "")}{(Reason is null ? "" : $" (because {Reason})")}";
}

/// <summary>One instruction of a build, with how it ran.</summary>
internal sealed record CoveredInstruction(int Segment, MappedLine Line, bool IsBranch, InstructionCount Count);

/// <summary>Which instructions ran, and which conditional jumps, calls and returns went both ways.</summary>
public sealed record CoverageReport(string Summary, IReadOnlyList<CoverageGap> Gaps)
{
    private const int Origin = 0x4000;
    private const string ReasonMark = "coverage:";

    internal IReadOnlyList<CoveredInstruction> Instructions { get; private init; } = [];

    internal static CoverageReport BySource(BuiltImage build, Coverage counts)
    {
        var all = (from segment in build.Segments
                   from line in segment.Assembly.SourceMap
                   where line.Kind == ContentKind.Instruction
                   let opcode = build.Bytes[Offset(segment.Number, line.Address)]
                   select new CoveredInstruction(segment.Number, line, IsConditional(opcode), counts[segment.Number, (ushort)line.Address])).ToList();
        var gaps = new List<CoverageGap>();
        for (var i = 0; i < all.Count; i++)
        {
            var first = all[i];
            while (first.Count.Runs == 0 && i + 1 < all.Count && all[i + 1].Count.Runs == 0 && Continues(first, all[i + 1]))
                i++;
            if (first.Count.Runs == 0 || (first.IsBranch && !first.Count.WentBothWays))
                gaps.Add(Gap(build, first, all[i]));
        }
        var summary = $"{Share(all, each => each.Count.Runs > 0)} instructions ran, "
            + $"and {Share(all.FindAll(each => each.IsBranch), each => each.Count.WentBothWays)} branches went both ways";
        return new CoverageReport(summary, [.. gaps.Distinct()]) { Instructions = all };
    }

    /// <summary>Without a source, code cannot be told from data; the bytes that did not run may be either.</summary>
    internal static CoverageReport ByAddress(ImageFacts image, Coverage counts)
    {
        var executed = counts.Executed.ToList();
        var gaps = new List<CoverageGap>();
        foreach (var segment in executed.GroupBy(each => each.Segment))
        {
            var bytes = image.Bytes.AsMemory(Offset(segment.Key, Origin) % image.Bytes.Length, SunriseCartridge.SegmentSize);
            var next = 0;
            foreach (var (_, address, count) in segment)
            {
                gaps.AddRange(Unrun(segment.Key, bytes.Span, next, address - Origin));
                var (text, length) = Disassembler.At(address, at => bytes.Span[at % bytes.Length], _ => null);
                next = Math.Max(next, address - Origin + length);
                if (count is { IsBranch: true, WentBothWays: false })
                    gaps.Add(new CoverageGap($"{new CodeAddress(segment.Key, address)}", OneWay(count), text));
            }
            gaps.AddRange(Unrun(segment.Key, bytes.Span, next, bytes.Length));
        }
        var branches = executed.FindAll(each => each.Count.IsBranch);
        return new CoverageReport($"{executed.Count:N0} instructions ran, and {Share(branches, each => each.Count.WentBothWays)} branches among them went both ways", gaps);
    }

    internal static int Offset(int segment, int address) => (segment * SunriseCartridge.SegmentSize) + address - Origin;

    private static bool IsConditional(byte opcode) => opcode == 0x10 || (opcode & 0xE7) == 0x20 || (opcode & 0xC7) is 0xC0 or 0xC2 or 0xC4;

    private static string Share<T>(List<T> all, Func<T, bool> counts) => $"{all.Count(counts):N0} of {all.Count:N0}";

    private static string OneWay(InstructionCount count) => count.Taken > 0 ? "always taken" : "never taken";

    /// <summary>Where the programmer looks for an instruction that a macro gave: at the macro's call.</summary>
    private static SourceLocation Outermost(CoveredInstruction instruction) => instruction.Line.CallSite ?? instruction.Line.Location;

    private static bool Continues(CoveredInstruction first, CoveredInstruction next) => next.Segment == first.Segment && Outermost(next).File == Outermost(first).File;

    private static CoverageGap Gap(BuiltImage build, CoveredInstruction first, CoveredInstruction last)
    {
        var (start, end, own) = (Outermost(first), Outermost(last), first.Line.Location);
        var place = $"{start.File}:{start.Line}{(end.Line > start.Line ? $"-{end.Line}" : "")}"
            + (first.Line.CallSite is null ? "" : $" (expanding {own.File}:{own.Line})")
            + (first.Segment == 0 ? "" : $" in segment {first.Segment}");
        var code = string.Join(' ', TextAt(own).Split(';')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        return new CoverageGap(place, first.Count.Runs == 0 ? "did not run" : OneWay(first.Count), code, ReasonAt(own) ?? ReasonAt(start));

        string TextAt(SourceLocation location) => build.Sources.GetValueOrDefault(location.File)?.Lines.ElementAtOrDefault(location.Line - 1) ?? "";

        string? ReasonAt(SourceLocation location) =>
            TextAt(location).Split(';', 2) is [_, var comment] && comment.Split(ReasonMark, 2) is [_, var reason] ? reason.Trim() : null;
    }

    private static CoverageGap[] Unrun(int segment, ReadOnlySpan<byte> bytes, int start, int end)
    {
        var between = start < end ? bytes[start..end] : [];
        var (first, last) = (between.IndexOfAnyExcept((byte)0xFF, (byte)0), between.LastIndexOfAnyExcept((byte)0xFF, (byte)0));
        return first < 0 ? [] : [new CoverageGap($"{segment}:#{Origin + start + first:X4}-#{Origin + start + last:X4}", "did not run, or is data", "")];
    }
}
