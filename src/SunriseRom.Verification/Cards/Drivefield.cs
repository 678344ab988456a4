namespace SunriseRom.Verification.Cards;

/// <summary>One of the six drivefields: 8 bytes, or 10 from BIOS 3.00.</summary>
public sealed record Drivefield(byte[] Bytes)
{
    private const int Unchanged = 0x08;
    private const int Disabled = 0x10;

    public bool IsUnused => (Bytes[0] & (Disabled | Unchanged)) == (Disabled | Unchanged);

    public bool HasMedium => (Bytes[0] & Disabled) == 0;

    public long Start => Number(1, 8);

    public long Sectors => Number(4, 9) + 1;

    public bool IsWritable => (Bytes[7] & 0x80) != 0;

    private long Number(int low, int high) => Bytes[low] + (Bytes[low + 1] << 8) + (Bytes[low + 2] << 16) + ((long)Bytes.ElementAtOrDefault(high) << 24);
}
