namespace SunriseRom.Emulator.Cpu;

/// <summary>Something that answers IN and OUT. The port is the whole address bus; an MSX decodes its low byte.</summary>
public interface IPortDevice
{
    byte ReadPort(ushort port);

    void WritePort(ushort port, byte value);
}
