using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Emulator.Msx;

/// <summary>The 8255 at ports #A8-#AB, always in the mode that an MSX uses: slots out, keys in, keyboard row out.</summary>
internal sealed class Ppi(SlotSystem slots, Keyboard keyboard) : IPortDevice
{
    private const byte SlotPort = 0xA8;
    private const byte KeysPort = 0xA9;
    private const byte RowPort = 0xAA;
    private const byte ControlPort = 0xAB;
    private const byte SetsMode = 0x80;

    private byte rowRegister;

    public static ReadOnlySpan<byte> Ports => [SlotPort, KeysPort, RowPort, ControlPort];

    public byte ReadPort(ushort port) => (byte)port switch
    {
        SlotPort => slots.PrimaryRegister,
        KeysPort => keyboard.ReadRow(rowRegister & 0x0F),
        RowPort => rowRegister,
        _ => 0xFF,
    };

    public void WritePort(ushort port, byte value)
    {
        switch ((byte)port)
        {
            case SlotPort:
                slots.PrimaryRegister = value;
                break;
            case RowPort:
                rowRegister = value;
                break;
            case ControlPort when (value & SetsMode) == 0:
                var bit = value >> 1 & 7;
                rowRegister = (byte)((rowRegister & ~(1 << bit)) | ((value & 1) << bit));
                break;
        }
    }

    public void Reset() => rowRegister = 0;
}
