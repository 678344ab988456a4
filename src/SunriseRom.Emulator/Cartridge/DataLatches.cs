using SunriseRom.Emulator.Drives;

namespace SunriseRom.Emulator.Cartridge;

/// <summary>The two latches that carry the 16-bit data register over the MSX's 8-bit bus. The low byte goes first.</summary>
internal sealed class DataLatches(IdeBus bus)
{
    private byte highRead;
    private byte lowWritten;
    private bool highIsWaiting;
    private bool lowIsWaiting;

    public byte ReadLow()
    {
        var word = bus.ReadData();
        (highRead, highIsWaiting) = ((byte)(word >> 8), true);
        return (byte)word;
    }

    public byte ReadHigh()
    {
        if (!highIsWaiting)
            bus.Report(HostRules.ByteOrder, "the high data byte was read before the low one");
        highIsWaiting = false;
        return highRead;
    }

    public void WriteLow(byte value)
    {
        if (lowIsWaiting)
            bus.Report(HostRules.ByteOrder, "two low data bytes were written in a row, so the first was lost");
        (lowWritten, lowIsWaiting) = (value, true);
    }

    public void WriteHigh(byte value)
    {
        if (!lowIsWaiting)
            bus.Report(HostRules.ByteOrder, "the high data byte was written before the low one");
        lowIsWaiting = false;
        bus.WriteData((ushort)(lowWritten | (value << 8)));
    }

    /// <summary>Half a word left from an earlier transfer must neither excuse nor accuse the next one.</summary>
    public void ForgetHalfWords() => highIsWaiting = lowIsWaiting = false;
}
