using System.Buffers.Text;

namespace SunriseRom.Assembler.Syntax;

internal sealed class NameTable(Dialect dialect, Budget budget)
{
    private const int WorkPerName = 40;
    private const int BytesPerName = 250;

    private readonly Interner<Name> bySpelling = new();
    private readonly List<Name> byId = [];
    private byte[] scratch = new byte[256];

    public IReadOnlyList<Name> All => byId;

    public Name this[int id] => byId[id];

    public Name Get(ReadOnlySpan<byte> spelling) => bySpelling.Find(spelling) ?? Add(spelling.ToArray());

    public Name? Find(ReadOnlySpan<byte> spelling) => bySpelling.Find(spelling);

    /// <summary>The name "outer.inner". The inner name may bring its own dot.</summary>
    public Name Join(Name? outer, Name inner) => outer is null ? inner : Join(outer.Bytes, inner.Initial == '.' ? [] : "."u8, inner.Bytes);

    /// <summary>A name that no source spells: the copy of <paramref name="name"/> with the given number.</summary>
    public Name Private(ReadOnlySpan<byte> name, int number)
    {
        Span<byte> digits = stackalloc byte[12];
        Utf8Formatter.TryFormat(number, digits, out var length);
        return Join(name, [Name.PrivateMark], digits[..length]);
    }

    private Name Join(ReadOnlySpan<byte> first, ReadOnlySpan<byte> middle, ReadOnlySpan<byte> last)
    {
        var length = first.Length + middle.Length + last.Length;
        budget.Work(length / 8);
        if (length > scratch.Length)
            scratch = new byte[length * 2];
        first.CopyTo(scratch);
        middle.CopyTo(scratch.AsSpan(first.Length));
        last.CopyTo(scratch.AsSpan(first.Length + middle.Length));
        return Get(scratch.AsSpan(0, length));
    }

    private Name Add(byte[] spelling)
    {
        budget.Work(WorkPerName);
        budget.Keep(BytesPerName + spelling.Length);
        if (!dialect.IgnoresCase)
            return bySpelling.Add(spelling, Create(spelling));

        // Every spelling leads to the name as it was first written.
        var upper = Array.ConvertAll(spelling, item => item < 0x80 ? (byte)char.ToUpperInvariant((char)item) : item);
        var name = bySpelling.Find(upper) ?? bySpelling.Add(upper, Create(spelling));
        return upper.AsSpan().SequenceEqual(spelling) ? name : bySpelling.Add(spelling, name);
    }

    private Name Create(byte[] spelling)
    {
        byId.Add(new Name(byId.Count, spelling, dialect.Vocabulary.Find(spelling)));
        return byId[^1];
    }
}
