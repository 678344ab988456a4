using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Verification.Running;

internal sealed record Register(int Bits, Func<Z80, long> Get, Action<Z80, long> Set);

/// <summary>The registers that a scenario can set and test, by name.</summary>
internal static class Registers
{
    public static IReadOnlyDictionary<string, Register> ByName { get; } = new Dictionary<string, Register>
    {
        ["a"] = new(8, cpu => cpu.A, (cpu, value) => cpu.A = (byte)value),
        ["f"] = new(8, cpu => cpu.F, (cpu, value) => cpu.F = (byte)value),
        ["b"] = new(8, cpu => cpu.B, (cpu, value) => cpu.B = (byte)value),
        ["c"] = new(8, cpu => cpu.C, (cpu, value) => cpu.C = (byte)value),
        ["d"] = new(8, cpu => cpu.D, (cpu, value) => cpu.D = (byte)value),
        ["e"] = new(8, cpu => cpu.E, (cpu, value) => cpu.E = (byte)value),
        ["h"] = new(8, cpu => cpu.H, (cpu, value) => cpu.H = (byte)value),
        ["l"] = new(8, cpu => cpu.L, (cpu, value) => cpu.L = (byte)value),
        ["af"] = new(16, cpu => cpu.AF, (cpu, value) => cpu.AF = (ushort)value),
        ["bc"] = new(16, cpu => cpu.BC, (cpu, value) => cpu.BC = (ushort)value),
        ["de"] = new(16, cpu => cpu.DE, (cpu, value) => cpu.DE = (ushort)value),
        ["hl"] = new(16, cpu => cpu.HL, (cpu, value) => cpu.HL = (ushort)value),
        ["cde"] = new(24, cpu => (cpu.C << 16) | cpu.DE, (cpu, value) => (cpu.C, cpu.DE) = ((byte)(value >> 16), (ushort)value)),
        ["ix"] = new(16, cpu => cpu.IX, (cpu, value) => cpu.IX = (ushort)value),
        ["iy"] = new(16, cpu => cpu.IY, (cpu, value) => cpu.IY = (ushort)value),
        ["af'"] = new(16, cpu => cpu.AlternateAF, (cpu, value) => cpu.AlternateAF = (ushort)value),
        ["bc'"] = new(16, cpu => cpu.AlternateBC, (cpu, value) => cpu.AlternateBC = (ushort)value),
        ["de'"] = new(16, cpu => cpu.AlternateDE, (cpu, value) => cpu.AlternateDE = (ushort)value),
        ["hl'"] = new(16, cpu => cpu.AlternateHL, (cpu, value) => cpu.AlternateHL = (ushort)value),
    };

    /// <summary>The 8-bit main registers that a name covers.</summary>
    public static string PartsOf(string name) => ByName.ContainsKey(name) && name is not ['i', _] and not [.., '\''] ? name : "";

    /// <summary>A different value in each, none of them helpful to code that forgets to load one. Carry and zero are clear.</summary>
    public static void Scramble(Z80 cpu)
    {
        (cpu.AF, cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY) = (0xA584, 0xB1C2, 0x3DE3, 0x3B4A, 0x2C55, 0x1D66);
        (cpu.AlternateAF, cpu.AlternateBC, cpu.AlternateDE, cpu.AlternateHL) = (0x5A17, 0x6B28, 0x0C39, 0x2E4B);
    }
}
