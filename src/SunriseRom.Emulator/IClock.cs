namespace SunriseRom.Emulator;

/// <summary>Emulated time, which devices read when the CPU touches them.</summary>
public interface IClock
{
    /// <summary>Time since power-on. It runs at the same rate whatever the CPU's speed.</summary>
    long Nanoseconds { get; }
}
