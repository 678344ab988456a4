using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Emulator.Msx;

/// <summary>The 256 I/O ports. Devices may share one: all see a write, and a read gives the AND of their answers.</summary>
internal sealed class PortBus : IPortDevice
{
    private readonly IPortDevice[]?[] devices = new IPortDevice[256][];

    public void Attach(IPortDevice device, params ReadOnlySpan<byte> ports)
    {
        foreach (var port in ports)
            devices[port] = [.. devices[port] ?? [], device];
    }

    public byte ReadPort(ushort port)
    {
        byte value = 0xFF;
        foreach (var device in devices[(byte)port] ?? [])
            value &= device.ReadPort(port);
        return value;
    }

    public void WritePort(ushort port, byte value)
    {
        foreach (var device in devices[(byte)port] ?? [])
            device.WritePort(port, value);
    }
}
