using SunriseRom.Core;
using SunriseRom.Emulator;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Verification.Running;

/// <summary>One cartridge of a scenario, with its drives and the media that they have held.</summary>
internal sealed class DiskInterface(int number, ImageFacts image, IClock clock)
{
    private readonly List<Disk>[] media = [[], []];

    public int Number => number;

    public SunriseCartridge Cartridge { get; } = new(image.Bytes, new IdeBus(clock));

    public IdeBus Bus => Cartridge.Bus;

    public SlotId Slot { get; set; } = new(number);

    public byte PowerOnLatch { get; set; } = 0xFF;

    /// <summary>HIMEM when INIT started. All that INIT allocates lies under it.</summary>
    public int HimemBeforeInit { get; set; }

    /// <summary>Null while the BIOS is not installed.</summary>
    public Workspace? Workspace { get; set; }

    /// <summary>The drive that the last call of #7FB9 asked for.</summary>
    public DrivePosition PacketDrive { get; set; }

    public List<Disk> MediaOf(DrivePosition position) => media[(int)position];

    public Drive DriveAt(DrivePosition position) =>
        Bus[position] ?? throw new InputException($"there is no {position.Name()}; attach one first, as with '{position.Name()} disk'");

    /// <summary>The medium that was inserted last, or the one before it, whether or not it is still in the drive.</summary>
    public Disk DiskAt(DrivePosition position, bool previous = false)
    {
        // Asking for the medium lets a write that is under way reach it.
        _ = DriveAt(position).Medium;
        return MediaOf(position).ElementAtOrDefault(previous ? ^2 : ^1)
            ?? throw new InputException($"the {position.Name()} has had no {(previous ? "previous " : "")}medium");
    }
}
