using System.Numerics;
using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

/// <summary>The bits of the F register.</summary>
internal static class Flags
{
    public const int Carry = 0x01;
    public const int Subtract = 0x02;
    public const int Parity = 0x04;
    public const int Overflow = Parity;
    public const int Bit3 = 0x08;
    public const int HalfCarry = 0x10;
    public const int Bit5 = 0x20;
    public const int Zero = 0x40;
    public const int Sign = 0x80;
    public const int Undocumented = Bit5 | Bit3;
    public const int SignZeroParity = Sign | Zero | Parity;

    /// <summary>Sign, zero and the undocumented bits of a result in 0..255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int result) => (result & (Sign | Undocumented)) | (((result - 1) >> 8) & Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WithParityOf(int result) => Of(result) | EvenParity(result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EvenParity(int value) => (~BitOperations.PopCount((uint)value) & 1) << 2;
}
