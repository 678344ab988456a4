using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Testbed.Dos;

/// <summary>The registers as the program passed them. The CPU's own are for the results.</summary>
internal readonly record struct CallRegisters(byte A, byte B, byte Function, ushort DE, ushort HL, ushort IX)
{
    public byte E => (byte)DE;

    public static CallRegisters Of(Z80 cpu) => new(cpu.A, cpu.B, cpu.C, cpu.DE, cpu.HL, cpu.IX);
}
