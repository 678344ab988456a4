using SunriseRom.Emulator.Cpu;
using SunriseRom.Emulator.Drives;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Running;

/// <summary>
/// What the specification says of an entry. The numbers stand here a second time, apart from the manifest, so that a slip
/// in the manifest cannot pass.
/// </summary>
/// <param name="Inputs">The 8-bit registers that a call must give.</param>
/// <param name="Outputs">Only the documented ones, so that a refactoring leaves transcripts alone.</param>
internal sealed record Entry(string Name, string Inputs, Kept Kept, Func<Session, string> Outputs, Func<Session, AddressRange>? Buffer = null)
{
    public const int SelectDevice = 0x7FB9;
    public const int FirstSunriseEntry = 0x7F80;

    private const int SectorSize = 512;
    private const int DpbBytesFilled = 18;

    private static readonly Entry Other = new("", "", Kept.None, _ => "");

    private static readonly Dictionary<int, Entry> Known = new()
    {
        [0x4010] = new("DISKIO", "abcdehl", Kept.Alternates, Results("A", "AB"), s => new(s.Cpu.HL, s.Cpu.Carry ? 0 : s.Cpu.B * SectorSize)),
        [0x4013] = new("DSKCHG", "ahl", Kept.Alternates, Results("B", "A"), Dpb),
        [0x4016] = new("GETDPB", "ahl", Kept.Alternates, Results("", "A"), Dpb),
        [0x4019] = new("CHOICE", "", Kept.Alternates, Menu),
        [0x401C] = new("DSKFMT", "", Kept.Alternates, Results("", "A")),
        [0x401F] = new("MTOFF", "", Kept.Alternates, _ => ""),
        [0x402D] = new("own slot", "", Kept.BC | Kept.DE | Kept.HL | Kept.IX | Kept.IY | Kept.Alternates, s => $"A=#{s.Cpu.A:X2}"),
        [0x4160] = new("DEV_RW", "abcdehl", Kept.InterruptsOff, DeviceResult, s => new(s.Cpu.HL, s.Cpu.Carry ? 0 : s.Cpu.B * SectorSize)),
        [0x4163] = new("DEV_INFO", "abhl", Kept.InterruptsOff, s => $"A={s.Cpu.A}", s => new(s.Cpu.HL, s.Cpu.B == 0 ? 2 : 64)),
        [0x4166] = new("DEV_STATUS", "ab", Kept.InterruptsOff, s => $"A={s.Cpu.A}"),
        [0x4169] = new("LUN_INFO", "abhl", Kept.InterruptsOff, s => $"A={s.Cpu.A}", s => new(s.Cpu.HL, 12)),
        [0x7F89] = new("read", "abcdehl", Kept.InterruptsOff, Results("AB", "AB"), s => new(s.Cpu.HL, s.Cpu.B * ((s.Cpu.A & 6) == 6 ? 2048 : SectorSize))),
        [0x7F8C] = new("write", "abcdehl", Kept.InterruptsOff, Results("AB", "AB")),
        [SelectDevice] = new("select device", "a", Kept.DE | Kept.HL | Kept.IY | Kept.Alternates | Kept.InterruptsOff, Results("", "")),
        [0x7FBC] = new("packet", "hl", Kept.InterruptsOff, PacketResult, s => new(s.Cpu.DE, ReplyLength(s))),
        [0x7FBF] = new("drivefield address", "a", Kept.IY | Kept.Alternates | Kept.InterruptsOff | Kept.InterruptsOn, FieldAddress),
        [0x7FC7] = new("extension", "a", Kept.InterruptsOff, Results("A", "A")),
    };

    public static Entry At(int address) => Known.GetValueOrDefault(address, Other);

    private static Func<Session, string> Results(string onSuccess, string onCarry) => session =>
        session.Cpu.Carry ? "carry" + Show(session.Cpu, onCarry) : "nc" + Show(session.Cpu, onSuccess);

    private static string Show(Z80 cpu, string registers) => string.Concat(registers.Select(name => $" {name}={(name == 'A' ? cpu.A : cpu.B)}"));

    private static AddressRange Dpb(Session session) => new(session.Cpu.HL + 1, DpbBytesFilled);

    private static string Menu(Session session) =>
        session.Cpu.HL == 0 ? "HL=0" : session.Interface.Cartridge.Peek(session.Cpu.HL) == 0 ? "HL=an empty menu" : "HL=a menu";

    private static string DeviceResult(Session session) => session.Cpu.Carry ? $"carry A=#{session.Cpu.A:X2} B={session.Cpu.B}" : $"nc A={session.Cpu.A}";

    private static string PacketResult(Session session) => !session.Cpu.Carry ? "nc" : session.Cpu.Zero ? "carry z" : $"carry nz A=#{session.Cpu.A:X2}";

    private static string FieldAddress(Session session) => $"HL={session.Interface.Workspace?.Describe(session.Cpu.HL) ?? $"#{session.Cpu.HL:X4}"}";

    /// <summary>The most data that the packet at HL asks for.</summary>
    private static int ReplyLength(Session session)
    {
        var packet = session.Machine.Peek(session.Cpu.HL, 12);
        var blockSize = session.Interface.Bus[session.Interface.PacketDrive]?.Kind.SectorSize() ?? 0;
        return packet[0] switch
        {
            0x03 or 0x12 or 0x1A => packet[4],
            0x25 => 8,
            0x28 => ((packet[7] << 8) | packet[8]) * blockSize,
            0xA8 => ((packet[8] << 8) | packet[9]) * blockSize,
            0x42 or 0x43 or 0x5A => (packet[7] << 8) | packet[8],
            _ => 0,
        };
    }
}
