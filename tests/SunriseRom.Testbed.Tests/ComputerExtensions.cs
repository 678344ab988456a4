using SunriseRom.Emulator.Msx;

namespace SunriseRom.Testbed.Tests;

internal static class ComputerExtensions
{
    public const long OneSecond = MachineOptions.StandardHertz;

    public static SlotId Slot(string text) => SlotId.Parse(text)!.Value;

    public static Computer Booted(this Computer computer)
    {
        Assert.Null(computer.Boot(OneSecond).Problem);
        return computer;
    }

    /// <summary>Runs code from RAM at #C000 to its RET.</summary>
    public static Outcome Execute(this Computer computer, string source)
    {
        computer.Machine.Poke(0xC000, Z80Source.Assemble(0xC000, source));
        return computer.Call(null, 0xC000, OneSecond);
    }

    public static string Hex(this Computer computer, int address, int length) => Convert.ToHexString(computer.Machine.Peek(address, length));
}
