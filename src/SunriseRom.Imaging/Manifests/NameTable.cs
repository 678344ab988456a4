using SunriseRom.Core;

namespace SunriseRom.Imaging.Manifests;

/// <summary>The names that one profile has so far, and the expressions over them.</summary>
internal sealed class NameTable(Mistakes mistakes)
{
    /// <summary>Tells a source which segment it is being assembled for.</summary>
    public const string SegmentName = "SEGMENT";

    private readonly Dictionary<string, NamedValue> values = [];

    public NamedValue Add(NamedValue value)
    {
        if (value.Name == SegmentName)
            mistakes.Add(MistakeCode.GivenTwice, value.Location, $"'{SegmentName}' is defined by the builder");
        else if (!values.TryAdd(value.Name, value))
            mistakes.AddGivenTwice($"'{value.Name}'", value.Location, values[value.Name].Location);
        return value;
    }

    /// <summary>The value; after a mistake, <paramref name="least"/>.</summary>
    public int Evaluate(Expression expression, string what = "a value", int least = 0, int most = ushort.MaxValue)
    {
        var known = true;
        long ValueOf(Word name)
        {
            if (values.TryGetValue(name.Text, out var named))
                return named.Value;
            var hint = Spelling.Nearest(name.Text, values.Keys) is { } nearest ? $"; did you mean '{nearest}'?" : "";
            mistakes.Add(MistakeCode.UnknownName, name.Location, $"'{name.Text}' is not defined above this line{hint}");
            known = false;
            return 0;
        }

        try
        {
            var value = expression.Evaluate(ValueOf);
            if (value >= least && value <= most)
                return (int)value;
            if (known)
                ReportRange(expression.Location, what, least, most, Show(value));
        }
        catch (OverflowException)
        {
            ReportRange(expression.Location, what, least, most, "a number this large");
        }
        return least;
    }

    public AddressRange Evaluate(RangeExpression range, string what, int least, int most)
    {
        var first = Evaluate(range.First, what, least, most);
        return new AddressRange(first, range.Last == range.First ? first : Evaluate(range.Last, "the end of the range", first, most), range.First.Location);
    }

    private static string Show(long value) => value < 256 ? $"{value}" : $"#{value:X4}";

    private void ReportRange(SourceLocation location, string what, int least, int most, string actual) =>
        mistakes.Add(MistakeCode.OutOfRange, location, $"{what} must be from {Show(least)} to {Show(most)}, not {actual}");
}
