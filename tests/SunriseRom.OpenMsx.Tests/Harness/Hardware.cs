namespace SunriseRom.OpenMsx.Tests.Harness;

/// <summary>A cartridge with a disk as its master and a CD-ROM drive as its slave.</summary>
/// <param name="Disk">The path of the disk image, which both emulators change.</param>
/// <param name="Disc">The path of the CD's image; null for no slave.</param>
internal sealed record Hardware(byte[] Rom, string Disk, string? Disc = null, int Slot = 1);
