namespace SunriseRom.Emulator.Msx;

/// <summary>A primary slot 0-3 and, where that is expanded, a secondary slot 0-3.</summary>
public readonly record struct SlotId(int Primary, int? Secondary = null)
{
    /// <summary>The form that the MSX BIOS uses: bit 7 for expanded, the secondary slot in bits 3-2, the primary in 1-0.</summary>
    public byte ToByte() => (byte)(Secondary is { } secondary ? 0x80 | (secondary << 2) | Primary : Primary);

    public static SlotId FromByte(byte id) => new(id & 3, id >= 0x80 ? (id >> 2) & 3 : null);

    /// <summary>Reads "1" or "3-2"; null for anything that is not a slot.</summary>
    public static SlotId? Parse(string text) => text switch
    {
        [>= '0' and <= '3' and var primary] => new SlotId(primary - '0'),
        [>= '0' and <= '3' and var primary, '-', >= '0' and <= '3' and var secondary] => new SlotId(primary - '0', secondary - '0'),
        _ => null,
    };

    public override string ToString() => Secondary is null ? $"{Primary}" : $"{Primary}-{Secondary}";
}
