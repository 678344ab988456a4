using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Emulator.Msx;

/// <summary>Four secondary slots in one primary slot. The register at #FFFF selects them, and reads back inverted.</summary>
internal sealed class SlotExpander : IRamDevice
{
    private const ushort RegisterAddress = 0xFFFF;
    private const ushort RegisterBlock = RegisterAddress & 0xFF00;

    private readonly ISlotDevice[] subslots = [Rom.Empty, Rom.Empty, Rom.Empty, Rom.Empty];
    private byte register;

    public event Action? MappingChanged;

    public ISlotDevice this[int secondary] => subslots[secondary];

    public void Insert(int secondary, ISlotDevice device)
    {
        subslots[secondary] = device;
        device.MappingChanged += () => MappingChanged?.Invoke();
        MappingChanged?.Invoke();
    }

    public int SecondaryIn(int page) => (register >> (2 * page)) & 3;

    public void Select(int page, int secondary) => SetRegister((register & ~(3 << (2 * page))) | (secondary << (2 * page)));

    public ISlotDevice DeviceAt(ushort address) => subslots[SecondaryIn(address >> 14)];

    public byte Read(ushort address) => address == RegisterAddress ? (byte)~register : DeviceAt(address).Read(address);

    public byte Peek(ushort address) => address == RegisterAddress ? (byte)~register : DeviceAt(address).Peek(address);

    public void Write(ushort address, byte value)
    {
        if (address == RegisterAddress)
            SetRegister(value);
        else
            DeviceAt(address).Write(address, value);
    }

    public ReadOnlyMemory<byte> PlainRom(ushort address) => address == RegisterBlock ? default : DeviceAt(address).PlainRom(address);

    public Memory<byte> PlainRam(ushort address) =>
        address != RegisterBlock && DeviceAt(address) is IRamDevice ram ? ram.PlainRam(address) : default;

    public void Reset()
    {
        SetRegister(0);
        foreach (var device in subslots)
            device.Reset();
    }

    private void SetRegister(int value)
    {
        if (register == value)
            return;
        register = (byte)value;
        MappingChanged?.Invoke();
    }
}
