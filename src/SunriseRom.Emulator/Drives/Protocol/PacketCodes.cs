using System.Buffers.Binary;

namespace SunriseRom.Emulator.Drives.Protocol;

internal static class PacketCommand
{
    public const byte TestUnitReady = 0x00;
    public const byte Rezero = 0x01;
    public const byte RequestSense = 0x03;
    public const byte Inquiry = 0x12;
    public const byte StartStop = 0x1B;
    public const byte PreventRemoval = 0x1E;
    public const byte ReadCapacity = 0x25;
    public const byte Read10 = 0x28;
    public const byte Write10 = 0x2A;
    public const byte Seek = 0x2B;
    public const byte Verify = 0x2F;
    public const byte SynchronizeCache = 0x35;
    public const byte ModeSense = 0x5A;
    public const byte Read12 = 0xA8;
    public const byte Write12 = 0xAA;

    public static long LbaOf(ReadOnlySpan<byte> packet) => BinaryPrimitives.ReadUInt32BigEndian(packet[2..]);

    public static long LengthOf(ReadOnlySpan<byte> packet) =>
        packet[0] is Read12 or Write12 ? BinaryPrimitives.ReadUInt32BigEndian(packet[6..]) : BinaryPrimitives.ReadUInt16BigEndian(packet[7..]);

    public static string Describe(ReadOnlySpan<byte> packet)
    {
        var details = packet[0] is Read10 or Read12 or Write10 or Write12 or Verify
            ? $"lba {LbaOf(packet)}, count {LengthOf(packet)}"
            : string.Join(' ', packet[1..].TrimEnd((byte)0).ToArray().Select(value => $"{value:X2}"));
        return $"#{packet[0]:X2} {NameOf(packet[0])} {details}".TrimEnd();
    }

    private static string NameOf(byte opcode) => opcode switch
    {
        TestUnitReady => "TEST UNIT READY",
        Rezero => "REZERO UNIT",
        RequestSense => "REQUEST SENSE",
        Inquiry => "INQUIRY",
        StartStop => "START STOP UNIT",
        PreventRemoval => "PREVENT REMOVAL",
        ReadCapacity => "READ CAPACITY",
        Read10 => "READ(10)",
        Write10 => "WRITE(10)",
        Seek => "SEEK",
        Verify => "VERIFY",
        SynchronizeCache => "SYNCHRONIZE CACHE",
        ModeSense => "MODE SENSE(10)",
        Read12 => "READ(12)",
        Write12 => "WRITE(12)",
        _ => "unknown",
    };
}

internal static class Senses
{
    public const byte AttentionKey = 0x06;

    public static readonly Sense Recovered = new(0x01, 0x18);
    public static readonly Sense SpinningUp = new(0x02, 0x04, 0x01);
    public static readonly Sense NoMedium = new(0x02, 0x3A);
    public static readonly Sense MediumError = new(0x03, 0x11);
    public static readonly Sense UnknownOpcode = new(0x05, 0x20);
    public static readonly Sense OutOfRange = new(0x05, 0x21);
    public static readonly Sense BadField = new(0x05, 0x24);
    public static readonly Sense RemovalPrevented = new(0x05, 0x53, 0x02);
    public static readonly Sense MediumChanged = new(AttentionKey, 0x28);
    public static readonly Sense WasReset = new(AttentionKey, 0x29);
    public static readonly Sense WriteProtected = new(0x07, 0x27);
    public static readonly Sense Aborted = new(0x0B, 0x00);
}
