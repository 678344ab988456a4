namespace SunriseRom.Emulator.Flash;

public static class Bits
{
    /// <summary>The byte as it arrives over data lines that are connected in the opposite order.</summary>
    public static byte Reverse(byte value)
    {
        var bits = (value >> 4) | ((value & 0x0F) << 4);
        bits = ((bits & 0xCC) >> 2) | ((bits & 0x33) << 2);
        return (byte)(((bits & 0xAA) >> 1) | ((bits & 0x55) << 1));
    }
}
