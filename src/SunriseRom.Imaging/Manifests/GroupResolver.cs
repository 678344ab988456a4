namespace SunriseRom.Imaging.Manifests;

/// <summary>Turns the lines of a constants, entries, layout or bits block into named values.</summary>
internal sealed class GroupResolver(NameTable names, Mistakes mistakes, Func<IReadOnlyList<Word>, bool> applies)
{
    public List<NamedValue> Resolve(GroupBlock group)
    {
        var members = MembersWithContracts(group).Where(member => applies(member.Line.Profiles));
        return group.Kind switch
        {
            GroupKind.Layout => Layout(group, members.Select(member => member.Line)),
            GroupKind.Bits => Bits(group, members.Select(member => member.Line)),
            _ => [.. members.Select(member => names.Add(Named("", member.Line, names.Evaluate(member.Line.Value)) with { Contract = member.Contract }))],
        };
    }

    private static NamedValue Named(string prefix, MemberLine line, int value) => new(prefix + line.Name.Text, value, line.Description, line.Name.Location);

    private IEnumerable<(MemberLine Line, List<ContractLine> Contract)> MembersWithContracts(GroupBlock group)
    {
        if (group.Body is [ContractLine stray, ..])
            mistakes.Add(MistakeCode.Syntax, stray.Name.Location, $"'{stray.Name.Text}' must follow an entry");
        foreach (var (index, statement) in group.Body.Index())
        {
            if (statement is MemberLine line)
                yield return (line, [.. mistakes.Unique(group.Body.Skip(index + 1).TakeWhile(next => next is ContractLine).Cast<ContractLine>()).Values]);
        }
    }

    private List<NamedValue> Layout(GroupBlock group, IEnumerable<MemberLine> fields)
    {
        var values = new List<NamedValue>();
        var offset = 0;
        foreach (var field in fields)
        {
            var size = names.Evaluate(field.Value, "a field's size", 0, ushort.MaxValue - offset);
            values.Add(names.Add(Named($"{group.Name.Text}_", field, offset) with { Size = size }));
            offset += size;
        }
        values.Add(names.Add(new NamedValue($"{group.Name.Text}_SIZE", offset, "", group.Name.Location, ValueRole.Derived)));
        return values;
    }

    private List<NamedValue> Bits(GroupBlock group, IEnumerable<MemberLine> bits)
    {
        var values = new List<NamedValue>();
        var taken = new Dictionary<int, MemberLine>();
        foreach (var line in bits)
        {
            var number = names.Evaluate(line.Value, "a bit number", 0, 7);
            if (!taken.TryAdd(number, line) && !mistakes.HasErrors)
                mistakes.AddGivenTwice($"bit {number}", line.Value.Location, taken[number].Value.Location);
            var bit = names.Add(Named($"{group.Name.Text}_", line, number));
            values.AddRange(bit, names.Add(new NamedValue($"{bit.Name}_MASK", 1 << number, "", bit.Location, ValueRole.Derived)));
        }
        return values;
    }
}
