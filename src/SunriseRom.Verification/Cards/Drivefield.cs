namespace SunriseRom.Verification.Cards;

/// <summary>The 8 or 10 bytes of a drivefield.</summary>
public sealed class Drivefield(byte[] bytes)
{
    internal const int ShortSize = 8;
    internal const int LongSize = 10;

    private const int CodeOffset = 0;
    private const int InfoOffset = 7;

    /// <summary>The words that scenarios and transcripts use for bits. A transcript leaves out those that mark the usual case.</summary>
    internal static IReadOnlyList<FieldBits> Words { get; } =
    [
        new("master", CodeOffset, 0x01, 0x00), new("slave", CodeOffset, 0x01, 0x01),
        new("ata", CodeOffset, 0x06, 0x00), new("atapi", CodeOffset, 0x06, 0x04), new("cdrom", CodeOffset, 0x06, 0x06),
        new("changed", CodeOffset, 0x18, 0x00), new("unchanged", CodeOffset, 0x18, 0x08, IsUsual: true),
        new("no-medium", CodeOffset, 0x18, 0x10), new("unused", CodeOffset, 0x18, 0x18),
        new("unlocked", CodeOffset, 0x20, 0x00, IsUsual: true), new("locked", CodeOffset, 0x20, 0x20),
        new("disabled", InfoOffset, 0x01, 0x00), new("enabled", InfoOffset, 0x01, 0x01, IsUsual: true),
        new("boot", InfoOffset, 0x40, 0x00), new("not-boot", InfoOffset, 0x40, 0x40, IsUsual: true),
        new("protected", InfoOffset, 0x80, 0x00), new("writable", InfoOffset, 0x80, 0x80, IsUsual: true),
    ];

    public byte[] Bytes => bytes;

    public bool IsUnused => Is("unused");

    public bool HasMedium => !IsUnused && !Is("no-medium");

    public bool IsWritable => Is("writable");

    internal byte Code { get => bytes[CodeOffset]; set => bytes[CodeOffset] = value; }

    internal byte Info { get => bytes[InfoOffset]; set => bytes[InfoOffset] = value; }

    public long Start { get => Number(1, 8); internal set => SetNumber(1, 8, value); }

    public long Sectors { get => Number(4, 9) + 1; internal set => SetNumber(4, 9, value - 1); }

    internal long MostSectors => 1L << (bytes.Length == LongSize ? 32 : 24);

    internal bool IsBlank => !bytes.AsSpan().ContainsAnyExcept((byte)0xFF);

    internal void Set(FieldBits bits) => bytes[bits.Offset] = (byte)((bytes[bits.Offset] & ~bits.Mask) | bits.Value);

    internal Drivefield Copy() => new([.. bytes]);

    /// <summary>The same text for both sizes.</summary>
    public override string ToString() => IsBlank
        ? "unused, all #FF"
        : $"code=#{Code:X2}{WordsAt(CodeOffset)} start={Start} sectors={(Sectors == MostSectors ? "all" : Sectors)} info=#{Info:X2}{WordsAt(InfoOffset)}";

    private bool Is(string word) => Has(Words.First(bits => bits.Word == word));

    private bool Has(FieldBits bits) => (bytes[bits.Offset] & bits.Mask) == bits.Value;

    private string WordsAt(int offset) =>
        string.Concat(Words.Where(bits => bits.Offset == offset && !bits.IsUsual && Has(bits)).Select(bits => $" {bits.Word}"));

    private long Number(int low, int high) =>
        bytes[low] + (bytes[low + 1] << 8) + (bytes[low + 2] << 16) + (bytes.Length == LongSize ? (long)bytes[high] << 24 : 0);

    private void SetNumber(int low, int high, long value)
    {
        (bytes[low], bytes[low + 1], bytes[low + 2]) = ((byte)value, (byte)(value >> 8), (byte)(value >> 16));
        if (bytes.Length == LongSize)
            bytes[high] = (byte)(value >> 24);
    }
}

internal sealed record FieldBits(string Word, int Offset, byte Mask, byte Value, bool IsUsual = false);
