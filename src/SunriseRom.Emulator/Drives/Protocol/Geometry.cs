namespace SunriseRom.Emulator.Drives.Protocol;

internal readonly record struct Geometry(int Cylinders, int Heads, int Sectors)
{
    private const int MostDefaultCylinders = 16383;

    public long Capacity => (long)Cylinders * Heads * Sectors;

    /// <summary>The geometry that a drive of this kind and size reports.</summary>
    public static Geometry DefaultFor(DriveKind kind, long capacity)
    {
        var (heads, sectors) = kind switch
        {
            _ when capacity < 16 * 63 => (1, (int)Math.Clamp(capacity, 1, 8)),
            DriveKind.ChsDisk when capacity <= 1024 * 5 * 17 => (5, 17),
            DriveKind.CompactFlash when capacity <= 1024 * 8 * 32 => (8, 32),
            _ => (16, 63),
        };
        return new Geometry((int)Math.Min(capacity / (heads * sectors), MostDefaultCylinders), heads, sectors);
    }

    /// <summary>The same capacity under other numbers of heads and sectors, as command #91 sets them.</summary>
    public Geometry Translated(int heads, int sectors) => new((int)Math.Min(Capacity / (heads * sectors), ushort.MaxValue), heads, sectors);

    public long? LbaOf(TaskFile registers) =>
        registers.Head < Heads && registers.Sector >= 1 && registers.Sector <= Sectors
            ? ((((long)registers.Cylinder * Heads) + registers.Head) * Sectors) + registers.Sector - 1
            : null;

    public void Show(long lba, TaskFile registers) =>
        (registers.Cylinder, registers.Head, registers.Sector) = ((int)(lba / Sectors / Heads), (int)(lba / Sectors % Heads), (byte)((lba % Sectors) + 1));
}
