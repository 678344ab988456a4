using SunriseRom.Core;
using SunriseRom.Imaging.Building;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Nextor;

/// <summary>What Nextor 2.1 fixes about its banks, and where it leaves room for a driver's bytes.</summary>
internal static class NextorLayout
{
    public const int BankSize = 0x4000;
    public const int KernelBanks = 7;
    public const int Origin = 0x4000;

    /// <summary>Each bank starts with the same routines, then the number of kernel banks, then its own number.</summary>
    public const int BankCountOffset = 0xFE;
    public const int BankNumberOffset = 0xFF;

    private static readonly (int First, int Last) Init = (0x4002, 0x4003);
    private static readonly (int First, int Last) BankSwitching = (0x7FD0, 0x7FFF);
    private static readonly (int First, int Last) BankSwitchingModel = (0x47DC, 0x480B);
    private static readonly (int First, int Last) ExtraBlock = (0x7BD0, 0x7FCF);
    private static readonly (int First, int Last) Driver = (0x4100, 0x7FCF);

    public static bool Fits(FlashLayout flash) => flash is { SegmentCount: KernelBanks + 1, Segment: { First: Origin, Size: BankSize } };

    /// <summary>What all banks must hold alike, since the bank changes while it runs. The last bank's stamp follows it.</summary>
    public static AddressRange[] Common(SourceLocation declared) =>
        [new(Init.First, Init.Last, declared), new(BankSwitching.First, BankSwitching.Last - ImageStamp.Size, declared)];

    /// <summary>The addresses of a bank that sources may write, in rising order.</summary>
    public static (int First, int Last)[] RoomIn(int bank) => bank switch
    {
        0 => [Init, BankSwitchingModel, ExtraBlock, BankSwitching],
        3 => [Init, ExtraBlock, BankSwitching],
        KernelBanks => [Init, Driver, BankSwitching],
        _ => [Init, BankSwitching],
    };

    /// <summary>All the rest of a bank.</summary>
    public static IEnumerable<AddressRange> KernelPartsOf(int bank, SourceLocation declared) =>
        RoomIn(bank).Select(room => room.Last + 1).Prepend(Origin)
            .Zip(RoomIn(bank), (first, next) => new AddressRange(first, next.First - 1, declared))
            .Where(part => part.Size > 0);
}
