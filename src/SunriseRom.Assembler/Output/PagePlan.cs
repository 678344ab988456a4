namespace SunriseRom.Assembler.Output;

/// <param name="Origin">Null to go on from the end of the page before.</param>
/// <param name="Size">Null for as much as its parts need.</param>
internal sealed record Page(long? Origin, long? Size);

/// <summary>A stretch of code that stays together, and may go in any of some pages.</summary>
internal sealed record CodePart(int[] Pages, Site? Site)
{
    public long? Address { get; set; }

    public long Alignment { get; set; } = 1;

    /// <summary>The size in the pass that has just ended.</summary>
    public long Size { get; set; }

    /// <summary>Each align in the part: how far in it stood, what it aligned to, and how many bytes that took.</summary>
    public List<(long Offset, long Alignment, long Gap)> Aligns { get; } = [];

    public long SizeAt(long start)
    {
        var growth = 0L;
        foreach (var (offset, alignment, gap) in Aligns)
            growth += Directives.Layout.Gap(start + offset + growth, alignment) - gap;
        return Size + growth;
    }
}

/// <param name="Position">The part's offset in the file.</param>
internal readonly record struct PartPlace(int Page, long Address, long Position);

/// <summary>Where each code part goes: those with an address first, then the largest first, each in the first gap that fits.</summary>
/// <param name="Use">How far each page is filled.</param>
internal sealed record PagePlan(PartPlace[] Places, Dictionary<int, long> Use, long FileSize)
{
    public static PagePlan None => new([], [], 0);

    public static PagePlan Arrange(SortedDictionary<int, Page> pages, List<CodePart> parts, Action<CodePart, string> refuse)
    {
        var places = new PartPlace?[parts.Count];
        var order = Enumerable.Range(0, parts.Count).OrderBy(index => parts[index].Address is null).ThenByDescending(index => parts[index].SizeAt(0)).ToList();
        var use = new Dictionary<int, long>();
        var (position, nextOrigin) = (0L, 0L);
        foreach (var (number, page) in pages)
        {
            var origin = page.Origin ?? nextOrigin;
            var taken = new List<(long Start, long End)>();
            foreach (var index in order.Where(index => places[index] is null && parts[index].Pages.Contains(number)))
            {
                var part = parts[index];
                var start = FirstGap(taken, part.Address ?? origin, part);
                var end = start + part.SizeAt(start);
                if (start < origin || start != (part.Address ?? start) || end > origin + page.Size)
                    continue;
                places[index] = new PartPlace(number, start, position + start - origin);
                if (end > start)
                    taken.Insert(~taken.BinarySearch((start, end)), (start, end));
            }
            use[number] = taken.Count > 0 ? taken[^1].End - origin : 0;
            var size = page.Size ?? use[number];
            (position, nextOrigin) = (position + size, origin + size);
        }

        foreach (var part in parts.Where((_, index) => places[index] is null))
        {
            refuse(part, part.Pages.All(pages.ContainsKey)
                ? $"there is no room for these {part.Size} bytes in page {string.Join(" or ", part.Pages)}"
                : $"page {part.Pages.First(number => !pages.ContainsKey(number))} has no defpage");
        }
        return new PagePlan([.. places.Select(place => place ?? default)], use, position);
    }

    private static long FirstGap(List<(long Start, long End)> taken, long from, CodePart part)
    {
        var alignment = part.Address is null ? part.Alignment : 1;
        var start = AlignUp(from);
        foreach (var other in taken)
        {
            if (other.End > start && part.SizeAt(start) is > 0 and var size && other.Start < start + size)
                start = AlignUp(other.End);
        }
        return start;

        long AlignUp(long address) => (address + alignment - 1) / alignment * alignment;
    }
}
