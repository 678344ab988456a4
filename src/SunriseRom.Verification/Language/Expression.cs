namespace SunriseRom.Verification.Language;

/// <summary>Gives the names in expressions their values.</summary>
internal interface IScope
{
    /// <param name="arguments">Null for a plain name.</param>
    /// <exception cref="ScenarioMistake">The name is not known.</exception>
    long ValueOf(string name, IReadOnlyList<Expression>? arguments, int position);
}

/// <summary>A number that is worked out when its statement runs. Times are in nanoseconds.</summary>
internal sealed record Expression(Func<IScope, long> Evaluate)
{
    public string Text { get; init; } = "";

    public int Position { get; init; }

    /// <summary>Whether it is a comparison, or a logical combination.</summary>
    public bool IsCondition { get; init; }

    /// <summary>The parts that are not constant, whose values explain a failed expectation.</summary>
    public IReadOnlyList<Expression> Unknowns { get; init; } = [];

    public long InRange(IScope scope, long lowest, long highest)
    {
        var value = Evaluate(scope);
        return value >= lowest && value <= highest
            ? value
            : throw new ScenarioMistake(MistakeCode.BadValue, $"{value} is out of range; this takes {lowest} to {highest}", Position);
    }

    /// <summary>A value of so many bits. Negative ones wrap round, as in an assembler.</summary>
    public long Bits(IScope scope, int bits) => InRange(scope, -(1L << (bits - 1)), (1L << bits) - 1) & ((1L << bits) - 1);

    public byte Byte(IScope scope) => (byte)Bits(scope, 8);

    public ushort Address(IScope scope) => (ushort)InRange(scope, 0, ushort.MaxValue);

    public long Time(IScope scope)
    {
        var nanoseconds = InRange(scope, 0, Durations.Longest);
        return nanoseconds == 0 || !Text.All(char.IsAsciiDigit)
            ? nanoseconds
            : throw new ScenarioMistake(MistakeCode.BadValue, $"a time needs a unit: {Text}s, {Text}ms or {Text}us", Position);
    }
}
