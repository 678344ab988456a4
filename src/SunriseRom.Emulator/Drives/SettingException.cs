using SunriseRom.Core;

namespace SunriseRom.Emulator.Drives;

/// <summary>A mistake in the text of a drive or bus setting.</summary>
public sealed class SettingException(int offset, string message) : InputException(message)
{
    /// <summary>Where in the text the mistake starts, from 0.</summary>
    public int Offset { get; } = offset;
}
