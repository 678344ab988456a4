using SunriseRom.Emulator.Msx;

namespace SunriseRom.Emulator.Tests.Msx;

internal static class BareMachine
{
    public const ushort Start = 0x0100;
    public const ushort StackTop = 0xF000;

    /// <summary>A machine with 64 kB of zeros in slot 0, about to run code given in hexadecimal.</summary>
    public static MsxMachine With(string code, MachineOptions? options = null)
    {
        var machine = new MsxMachine(options);
        machine.Slots.Insert(new SlotId(0), new Ram(fill: 0));
        machine.Load(Start, code);
        (machine.Cpu.PC, machine.Cpu.SP) = (Start, StackTop);
        return machine;
    }

    public static void Load(this MsxMachine machine, int address, string code) => machine.Poke(address, Bytes(code));

    /// <summary>Runs code from <see cref="Start"/> to its end, and gives the cycles that it took.</summary>
    public static long Execute(this MsxMachine machine, string code)
    {
        var before = machine.Cpu.Cycles;
        machine.Load(machine.Cpu.PC = Start, code);
        Assert.Equal(RunResult.ReachedAddress, machine.RunUntil((ushort)(Start + Bytes(code).Length), 1_000_000));
        return machine.Cpu.Cycles - before;
    }

    /// <summary>Reads an address with a real LD A,(nn), which goes through the block table as a Peek does not.</summary>
    public static byte ReadByCpu(this MsxMachine machine, int address)
    {
        machine.Execute($"3A {address & 0xFF:X2} {address >> 8:X2}");
        return machine.Cpu.A;
    }

    public static void WriteByCpu(this MsxMachine machine, int address, int value) =>
        machine.Execute($"3E {value:X2} 32 {address & 0xFF:X2} {address >> 8:X2}");

    public static void Out(this MsxMachine machine, int port, int value) => machine.Execute($"3E {value:X2} D3 {port:X2}");

    public static byte In(this MsxMachine machine, int port)
    {
        machine.Execute($"DB {port:X2}");
        return machine.Cpu.A;
    }

    public static void WriteVdpRegister(this MsxMachine machine, int register, int value)
    {
        machine.Out(0x99, value);
        machine.Out(0x99, 0x80 | register);
    }

    private static byte[] Bytes(string code) => Convert.FromHexString(code.Replace(" ", "", StringComparison.Ordinal));
}
