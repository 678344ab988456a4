using System.Runtime.CompilerServices;
using SunriseRom.Emulator.Cpu;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Verification.Watching;

/// <summary>Checks that a call leaves as it found them the registers and slots that it must keep.</summary>
internal sealed class KeptState
{
    private const Kept MainRegisters = Kept.A | Kept.F | Kept.BC | Kept.DE | Kept.HL;

    private static readonly Register[] Registers =
    [
        new("A", Kept.A, Group.Main, 8, 0xFF), new("F", Kept.F, Group.Main, 0, 0xFF),
        new("B", Kept.B, Group.Main, 24, 0xFF), new("C", Kept.C, Group.Main, 16, 0xFF),
        new("D", Kept.D, Group.Main, 40, 0xFF), new("E", Kept.E, Group.Main, 32, 0xFF),
        new("H", Kept.H, Group.Main, 56, 0xFF), new("L", Kept.L, Group.Main, 48, 0xFF),
        new("AF'", Kept.AlternateAF, Group.Alternate, 0, 0xFFFF), new("BC'", Kept.AlternateBC, Group.Alternate, 16, 0xFFFF),
        new("DE'", Kept.AlternateDE, Group.Alternate, 32, 0xFFFF), new("HL'", Kept.AlternateHL, Group.Alternate, 48, 0xFFFF),
        new("IX", Kept.IX, Group.Special, 0, 0xFFFF), new("IY", Kept.IY, Group.Special, 16, 0xFFFF),
        new("I", Kept.None, Group.Special, 32, 0xFF), new("the interrupt mode", Kept.None, Group.Special, 48, 0xFF),
    ];

    private readonly MsxMachine machine;
    private readonly Z80 cpu;
    private readonly Position position;
    private readonly Kept kept;
    private readonly ulong[] masks = new ulong[3];
    private readonly ulong[] onEntry;
    private readonly ulong[] differences = new ulong[3];
    private readonly CodeAddress[] changedAt = new CodeAddress[Registers.Length];
    private readonly SlotId[] slotsOnEntry;
    private readonly bool interruptsOnEntry;

    public KeptState(MsxMachine machine, Position position, Kept kept)
    {
        (this.machine, cpu, this.position, this.kept) = (machine, machine.Cpu, position, kept);
        foreach (var register in Registers.Where(register => (kept & register.Flag) == register.Flag))
            masks[(int)register.Group] |= register.Mask;
        onEntry = [Main, Alternate, Special];
        slotsOnEntry = [.. Enumerable.Range(0, 4).Select(machine.Slots.SelectedIn)];
        interruptsOnEntry = cpu.InterruptsEnabled;
    }

    private enum Group
    {
        Main,
        Alternate,
        Special,
    }

    public bool IncludesMainRegisters => (kept & MainRegisters) != 0;

    public bool ForbidsInterrupts => !interruptsOnEntry && kept.HasFlag(Kept.InterruptsOff);

    // Four registers to a number, so that the check after each instruction is a few comparisons.
    private ulong Main
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pack(cpu.AF, cpu.BC, cpu.DE, cpu.HL);
    }

    private ulong Alternate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pack(cpu.AlternateAF, cpu.AlternateBC, cpu.AlternateDE, cpu.AlternateHL);
    }

    private ulong Special
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pack(cpu.IX, cpu.IY, cpu.I, (ushort)cpu.InterruptMode);
    }

    /// <summary>Notes the current instruction as the place where a register left its value on entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow()
    {
        if (IncludesMainRegisters)
            Follow(Group.Main, Main);
        Follow(Group.Alternate, Alternate);
        Follow(Group.Special, Special);
    }

    public void CheckOnReturn(ViolationLog log)
    {
        Follow();
        var changed = Enumerable.Range(0, Registers.Length).Where(i => (differences[(int)Registers[i].Group] & Registers[i].Mask) != 0);
        foreach (var atOnePlace in changed.GroupBy(i => changedAt[i], i => Registers[i].Name))
            log.Add(Rule.RegisterChanged, atOnePlace.Key, $"the entry must keep {string.Join(", ", atOnePlace)}");

        if (interruptsOnEntry && !cpu.InterruptsEnabled && kept.HasFlag(Kept.InterruptsOn))
            log.Add(Rule.RegisterChanged, position.Responsible, "interrupts were on, and are off on return");
        for (var page = 0; page < slotsOnEntry.Length; page++)
        {
            if (machine.Slots.SelectedIn(page) is var slot && slot != slotsOnEntry[page])
                log.Add(Rule.RegisterChanged, position.Responsible, $"page {page} showed slot {slotsOnEntry[page]}, and shows slot {slot} on return");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack(ulong first, ulong second, ulong third, ulong fourth) => first | (second << 16) | (third << 32) | (fourth << 48);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(Group group, ulong values)
    {
        var difference = (values ^ onEntry[(int)group]) & masks[(int)group];
        if (difference != differences[(int)group])
            NoteChanges(group, difference);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteChanges(Group group, ulong difference)
    {
        for (var i = 0; i < Registers.Length; i++)
        {
            if (Registers[i].Group == group && (differences[(int)group] & Registers[i].Mask) == 0)
                changedAt[i] = position.Responsible;
        }
        differences[(int)group] = difference;
    }

    private sealed record Register(string Name, Kept Flag, Group Group, int Shift, ulong Bits)
    {
        public ulong Mask { get; } = Bits << Shift;
    }
}
