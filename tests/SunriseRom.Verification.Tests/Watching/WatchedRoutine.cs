using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

/// <summary>A few lines of Z80 at #4000 in every segment of a cartridge with a disk, in a machine without a main BIOS.</summary>
internal sealed class WatchedRoutine : ICodeMap
{
    public const int Buffer = 0x9000;
    public const int SystemVariable = 0xFC9E;

    private const ushort Entry = 0x4000;
    private const ushort ReturnAddress = 0xC000;
    private const ushort StackTop = 0xF002;

    private readonly AssemblyResult assembly;

    /// <param name="source">Statements separated by " / ", each of which becomes a line.</param>
    public WatchedRoutine(string source, WatchOptions? options = null)
    {
        assembly = Assemble(source, Entry);
        var image = new byte[SunriseCartridge.FlashSize];
        for (var offset = 0; offset < image.Length; offset += SunriseCartridge.SegmentSize)
            assembly.Bytes.CopyTo(image, offset);
        var bus = new IdeBus(Machine);
        bus.Attach(DrivePosition.Master, DriveKind.Disk, Medium.Blank(1000));
        var cartridge = new SunriseCartridge(image, bus) { Latch = 0x01 };
        Machine.Slots.Insert(new SlotId(0), new Ram(fill: 0));
        Machine.Slots.Insert(new SlotId(1, 2), cartridge);
        Machine.Slots.Select(1, new SlotId(1, 2));
        // Leaves the cartridge's subslot ready in page 2, for routines that switch with port #A8 alone.
        Machine.Slots.Select(2, new SlotId(1, 2));
        Machine.Slots.Select(2, new SlotId(0));
        Machine.Cpu.Cycles += Machine.CyclesIn(TimeSpan.FromSeconds(1));
        // An interrupt handler that needs 200 bytes of stack, and writes and changes what no entry may.
        Load(0x0038, "push af / ld a,99 / .more: push af / dec a / jr nz,.more / ld a,99 / .less: inc sp / inc sp / dec a / jr nz,.less"
            + " / exx / exx / in a,(#99) / ld (#FCA2),a / pop af / ei / ret");
        Watcher = new Watcher(Machine, [cartridge], (options ?? new WatchOptions()) with { Code = this });
    }

    public static CallContract Contract { get; } = new()
    {
        Writable = [new AddressRange(Buffer, 512)],
        WritableBySystem = [new AddressRange(SystemVariable, 2), new AddressRange(0xD000, 0x100)],
        Kept = Kept.Alternates | Kept.IY,
    };

    public MsxMachine Machine { get; } = new();

    public Watcher Watcher { get; }

    public int StackUsed { get; private set; }

    public static AssemblyResult Assemble(string source, int origin)
    {
        var lines = $"start: equ {origin} / org start / {source}".Split(" / ").Select(line => line.Contains(':', StringComparison.Ordinal) ? line : $" {line}");
        var result = Z80Assembler.Assemble("test.asm", new MemoryFiles().Add("test.asm", string.Join('\n', lines)), new AssemblyOptions { WithSourceMap = true });
        Assert.Empty(result.Diagnostics);
        return result;
    }

    /// <summary>Puts code into RAM, where it stands for the main BIOS or DOS.</summary>
    public void Load(int address, string source) => Machine.Poke(address, Assemble($"routine: / {source}", address).Bytes);

    public IReadOnlyList<Violation> Call(CallContract? contract = null)
    {
        (Machine.Cpu.PC, Machine.Cpu.SP) = (Entry, StackTop);
        Machine.Push(ReturnAddress);
        Watcher.BeginCall(contract ?? Contract);
        var result = Machine.RunUntil(ReturnAddress, Machine.CyclesIn(TimeSpan.FromSeconds(0.2)));
        StackUsed = Watcher.EndCall(result == RunResult.ReachedAddress);
        return Watcher.Violations;
    }

    public string? LabelAt(int segment, ushort address) =>
        assembly.Symbols.Values.FirstOrDefault(symbol => symbol.Kind == SymbolKind.Label && symbol.Value == address)?.Name;

    /// <summary>Counts lines from the first statement that the test gave.</summary>
    public SourceLocation? SourceOf(int segment, ushort address) =>
        assembly.SourceMap.FirstOrDefault(line => line.Address == address)?.Location is { } place ? new SourceLocation(place.File, place.Line - 2) : null;
}
