namespace SunriseRom.Emulator.Flash;

/// <summary>The order in which a board connects the CPU's data lines to the chip's.</summary>
public enum FlashWiring
{
    Straight,
    Reversed,
}

/// <summary>A type of flash chip. Times are in nanoseconds.</summary>
public sealed class FlashModel
{
    private const long Microsecond = 1_000;
    private const long Millisecond = 1_000_000;

    private FlashModel(string name, byte maker, byte device) => (Name, Maker, Device) = (name, maker, device);

    /// <summary>The only chip that is documented for the cartridge.</summary>
    public static FlashModel Am29F010 { get; } = new("AM29F010", 0x01, 0x20)
    {
        EraseUnitsKb = [16],
        ProgramTime = 14 * Microsecond,
        SectorEraseTime = 1000 * Millisecond,
        ChipEraseTime = 1000 * Millisecond,
        ReportsFailure = true,
    };

    public static IReadOnlyList<FlashModel> All { get; } =
    [
        Am29F010,
        Atmel("AT49F002", 0x07, [16, 8, 8, 96]),
        Atmel("AT49F002T", 0x08, [128]),
        Sst("SST39SF010A", 0xB5),
        Sst("SST39SF020A", 0xB6),
        Sst("SST39SF040", 0xB7),
        new("AT29C010A", 0x1F, 0xD5) { PageSize = 128, ProgramTime = 10 * Millisecond, ChipEraseTime = 20 * Millisecond, IdentifyTime = 10 * Millisecond },
        new("W29C011", 0xDA, 0xC1) { PageSize = 128, ProgramTime = 10 * Millisecond, ChipEraseTime = 50 * Millisecond, IdentifyTime = 10 * Microsecond },
        new("W29EE011", 0xDA, 0xC1) { PageSize = 128, ProgramTime = 10 * Millisecond, ChipEraseTime = 50 * Millisecond, IdentifyTime = 10 * Microsecond, NeedsLongIdentify = true },
    ];

    public string Name { get; }

    internal byte Maker { get; }

    internal byte Device { get; }

    /// <summary>The sizes of the erase units from address 0; the last repeats. Empty for page-mode chips.</summary>
    private int[] EraseUnitsKb { get; init; } = [];

    /// <summary>The bytes that are programmed at once; 0 for chips that take single bytes.</summary>
    internal int PageSize { get; private init; }

    internal long ProgramTime { get; private init; }

    internal long SectorEraseTime { get; private init; }

    internal long ChipEraseTime { get; private init; }

    /// <summary>The pause that the chip needs on entering and leaving identification.</summary>
    internal long IdentifyTime { get; private init; }

    internal bool NeedsLongIdentify { get; private init; }

    /// <summary>A failed operation never ends: the chip raises DQ5 and waits to be reset.</summary>
    internal bool ReportsFailure { get; private init; }

    /// <summary>A chip that takes the usual commands but has other identification bytes.</summary>
    public static FlashModel Unlisted(byte maker, byte device) => Sst("unlisted", device, maker);

    public override string ToString() => Name;

    internal (int Start, int Length) EraseUnitAt(int address)
    {
        for (int start = 0, unit = 0; ; unit++)
        {
            var length = 1024 * EraseUnitsKb[Math.Min(unit, EraseUnitsKb.Length - 1)];
            if (address < start + length)
                return (start, length);
            start += length;
        }
    }

    private static FlashModel Atmel(string name, byte device, int[] units) =>
        new(name, 0x1F, device) { EraseUnitsKb = units, ProgramTime = 50 * Microsecond, SectorEraseTime = 10_000 * Millisecond, ChipEraseTime = 10_000 * Millisecond };

    private static FlashModel Sst(string name, byte device, byte maker = 0xBF) =>
        new(name, maker, device) { EraseUnitsKb = [4], ProgramTime = 20 * Microsecond, SectorEraseTime = 18 * Millisecond, ChipEraseTime = 70 * Millisecond };
}
