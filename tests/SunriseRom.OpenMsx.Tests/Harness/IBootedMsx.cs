namespace SunriseRom.OpenMsx.Tests.Harness;

internal sealed record Registers(int A = 0, int B = 0, int C = 0, int DE = 0, int HL = 0, bool Carry = false);

/// <param name="Cycles">From entry to return.</param>
internal sealed record CallResult(Registers Registers, long Cycles);

/// <summary>A machine whose cartridge has started, in either emulator, so that one test can take both through the same steps.</summary>
internal interface IBootedMsx : IDisposable
{
    /// <summary>Calls the cartridge with interrupts off.</summary>
    CallResult Call(int entry, Registers registers);

    byte[] Peek(int address, int length);

    void Poke(int address, byte[] bytes);
}

internal static class BootedMsxExtensions
{
    /// <summary>Calls an entry that must succeed.</summary>
    public static CallResult Succeed(this IBootedMsx msx, int entry, Registers registers)
    {
        var result = msx.Call(entry, registers);
        Assert.False(result.Registers.Carry, $"#{entry:X4} with {registers} failed: {result.Registers}");
        return result;
    }
}
