using System.Globalization;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Verification.Watching;

/// <summary>
/// Writes each instruction with the registers that it finds, and below it its traffic with cartridge and ports. A time-out
/// is millions of instructions, so short loops are folded after two rounds; whatever writes to a register is always shown.
/// </summary>
internal sealed class Tracer(MsxMachine machine, Position position, TextWriter output, ICodeMap? code)
{
    private const int LongestLoop = 64;
    private const int RoundsShown = 2;
    private const int DataRegister = 0;
    private const string Indent = "                     ";

    private readonly int[] lastShown = new int[LongestLoop];
    private int nextSlot;
    private long folded;
    private bool isFolded;
    private BusAccess? lastFoldedAccess;
    private Found found;

    public void BeforeInstruction()
    {
        var cpu = machine.Cpu;
        found = new Found(cpu.Cycles, cpu.AF, cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY, cpu.SP);
        isFolded = true;
        if (lastShown.AsSpan().Count(Key) < RoundsShown)
            Unfold();
    }

    public void AfterInstruction(int times) => folded += isFolded ? times : times - 1;

    public void ListenTo(IdeBus bus)
    {
        bus.Accessed += Access;
        bus.Logged += happened => Note(happened.ToString());
    }

    public void Write(ushort address, byte value)
    {
        if (!position.ReachesCartridge(address) || position.IsInWindow(address))
            return;
        Unfold();
        Note($"write {(position.IsCartridgeRegister(address) ? "segment latch" : $"cartridge at #{address:X4}")} #{value:X2}");
    }

    public void Port(string direction, ushort port, byte value)
    {
        if (!isFolded)
            Note($"{direction} port #{(byte)port:X2} #{value:X2}");
    }

    public void Interrupt() => Note("interrupt");

    public void Note(string text)
    {
        WriteFolded();
        output.WriteLine(Indent + text);
    }

    /// <summary>Ends a stretch of the trace: what runs next is shown, however often it has run before.</summary>
    public void EndFold()
    {
        WriteFolded();
        Array.Clear(lastShown);
    }

    // Never 0, which marks an unused place in lastShown.
    private int Key => ((position.Segment + 2) << 16) | position.Address;

    private void Access(BusAccess access)
    {
        if (access.IsWrite && access.Register != DataRegister)
            Unfold();
        if (isFolded)
            lastFoldedAccess = access;
        else
            Note(access.ToString());
    }

    private void Unfold()
    {
        if (!isFolded)
            return;
        isFolded = false;
        WriteFolded();
        lastShown[nextSlot] = Key;
        nextSlot = (nextSlot + 1) % LongestLoop;
        if (LabelAt(position.Address) is { } label)
            output.WriteLine($"{label}:");
        var (text, _) = Disassembler.At(position.Address, machine.Peek, LabelAt);
        output.WriteLine(string.Create(CultureInfo.InvariantCulture,
            $"{found.Cycle,10} {position.Current,7}  {text,-28} AF={found.AF:X4} BC={found.BC:X4} DE={found.DE:X4} HL={found.HL:X4} IX={found.IX:X4} IY={found.IY:X4} SP={found.SP:X4}"));
    }

    private void WriteFolded()
    {
        if (folded > 0)
            output.WriteLine($"{Indent}... {folded} more of these instructions{(lastFoldedAccess is { } access ? $"; last: {access}" : "")}");
        (folded, lastFoldedAccess) = (0, null);
    }

    private string? LabelAt(ushort address) =>
        position.SegmentAt(address) is not Position.Outside and var segment && !position.IsInWindow(address) ? code?.LabelAt(segment, address) : null;

    private readonly record struct Found(long Cycle, ushort AF, ushort BC, ushort DE, ushort HL, ushort IX, ushort IY, ushort SP);
}
