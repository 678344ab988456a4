using System.Security.Cryptography;
using System.Text;
using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Flash;
using SunriseRom.Imaging.Building;
using SunriseRom.Imaging.Disks;

namespace SunriseRom.Verification.FlashKit;

/// <param name="Purpose">What it is for, in a few words.</param>
public sealed record KitFile(string Name, byte[] Bytes, string Purpose);

/// <summary>All that flashing needs, for an image that has been flashed and booted in the emulator.</summary>
public sealed record Kit(IReadOnlyList<KitFile> Files, IReadOnlyList<string> Warnings)
{
    public const string FlasherName = "SUNFLASH.COM";
    internal const string ImageName = "SUNRISE.ROM";

    /// <exception cref="InputException">The flasher refuses the image, or the result does not boot.</exception>
    public static Kit Create(byte[] image, byte[] flasher)
    {
        var whole = SunriseCartridge.FlashContentsFor(image);
        var warnings = new List<string>(Rehearsal.Run(image, flasher));
        if (ImageStamp.Check(image) == StampState.Absent)
            warnings.Insert(0, "this is not a SunriseRom image, so it has no checksum, and SUNFLASH cannot tell whether a copy is whole");

        var reversed = Array.ConvertAll(whole, Bits.Reverse);
        List<KitFile> files =
        [
            new(FlasherName, flasher, "the flasher, for MSX-DOS 1 and 2"),
            new(ImageName, image, "the image, for the flasher"),
            new("flash.dsk", FatVolume.Floppy([VolumeEntry.OfBytes(FlasherName, flasher), VolumeEntry.OfBytes(ImageName, image)]), "a 720 kB floppy with both"),
            new("programmer.bin", whole, "for a programmer, if the board's data lines are straight"),
            new("programmer.hex", IntelHex.Encode(whole), "the same in Intel HEX"),
            new("programmer-reversed.bin", reversed, "for a programmer, if they are reversed"),
            new("programmer-reversed.hex", IntelHex.Encode(reversed), "the same in Intel HEX"),
        ];
        var sums = string.Concat(files.Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Bytes))}  {file.Name}\n"));
        return new Kit([.. files, new("checksums.txt", Encoding.ASCII.GetBytes(sums), "for sha256sum -c")], warnings);
    }
}
