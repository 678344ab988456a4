using System.Text;
using SunriseRom.Emulator;
using SunriseRom.Emulator.Cpu;

namespace SunriseRom.Testbed.Dos;

/// <summary>What all DOS calls of one run share: the drives, and the program's registers and RAM.</summary>
internal sealed class DosState(Computer computer, DosOptions options)
{
    private const int LongestString = 255;

    private readonly ISlotDevice ram = computer.Machine.Slots[computer.Options.RamSlot];

    public Z80 Cpu { get; } = computer.Machine.Cpu;

    public DosOptions Options => options;

    public char CurrentDrive { get; set; } = options.CurrentDrive;

    /// <summary>The disk transfer address.</summary>
    public ushort Dta { get; set; } = 0x80;

    public byte this[int address]
    {
        get => ram.Peek((ushort)address);
        set => ram.Write((ushort)address, value);
    }

    /// <param name="number">0 for the current drive, 1 for A: and so on.</param>
    public char LetterOf(int number) => number == 0 ? CurrentDrive : (char)('A' + number - 1);

    public DosFolder Folder(char letter) => options.Drives.GetValueOrDefault(letter) ?? throw new DosException(DosError.InvalidDrive);

    public byte[] Read(int address, int length) => [.. Enumerable.Range(address, length).Select(at => this[at])];

    public void Write(int address, ReadOnlySpan<byte> bytes)
    {
        foreach (var value in bytes)
            this[address++] = value;
    }

    public long ReadNumber(int address, int size) => Read(address, size).Select((value, index) => (long)value << (8 * index)).Sum();

    public void WriteNumber(int address, int size, long value)
    {
        for (var i = 0; i < size; i++)
            this[address + i] = (byte)(value >> (8 * i));
    }

    public string ReadText(int address, int length) => Encoding.Latin1.GetString(Read(address, length));

    /// <summary>Text that ends with a zero.</summary>
    public string ReadString(int address) => ReadText(address, LongestString).Split('\0')[0];

    public void WriteText(int address, string text) => Write(address, Encoding.Latin1.GetBytes(text));

    public void WriteString(int address, string text) => WriteText(address, text + '\0');
}
