namespace SunriseRom.Assembler.Syntax;

/// <summary>A word of the source. There is one object for each spelling, so names compare by reference.</summary>
internal sealed class Name(int id, byte[] bytes, Word word)
{
    /// <summary>Parts a name from the number that makes it private to one expansion of a macro.</summary>
    public const byte PrivateMark = 0x7F;

    public int Id { get; } = id;

    public byte[] Bytes { get; } = bytes;

    /// <summary>What the dialect's vocabulary says of this spelling.</summary>
    public Word Word { get; } = word;

    public bool IsPrivate { get; } = bytes.AsSpan().Contains(PrivateMark);

    /// <summary>The symbol that has this as its full name.</summary>
    public Symbols.SymbolEntry? Symbol { get; set; }

    /// <summary>Whether a macro has ever had this name. It saves a look-up for every other line.</summary>
    public bool MayBeMacro { get; set; }

    public override string ToString() => SourceText.Show(IsPrivate ? Bytes.AsSpan(0, Bytes.AsSpan().IndexOf(PrivateMark)) : Bytes);
}
