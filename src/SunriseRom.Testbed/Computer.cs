using System.Numerics;
using SunriseRom.Core;
using SunriseRom.Emulator;
using SunriseRom.Emulator.Msx;
using SunriseRom.Testbed.Firmware;

namespace SunriseRom.Testbed;

/// <summary>An MSX with RAM and a small main ROM. Insert cartridges, <see cref="Boot"/> it, and <see cref="Call"/> them.</summary>
public sealed class Computer
{
    /// <summary>A table of BASIC's, so no code ever runs there.</summary>
    private const ushort ReturnAddress = 0xF3A0;

    private const int LeastFreeMemory = 0x400;

    /// <summary>How soon a stopped CPU is noticed, in cycles.</summary>
    private const long LongestSlice = 1_000_000;

    private readonly PriorityQueue<Action, long> keyChanges = new();
    private readonly Dictionary<SlotId, long> initCycles = [];
    private (SlotId Slot, long Cycle) runningInit;
    private bool hasMainRom;

    /// <exception cref="InputException">No such computer can be built.</exception>
    public Computer(ComputerOptions? options = null)
    {
        Options = options ?? new ComputerOptions();
        Machine = new MsxMachine(Options.Machine);
        Machine.Slots.Insert(Options.RamSlot, CreateRam(Options));
        Host = new HostPorts(Machine, Screen);
        Machine.Attach(Host, HostPorts.Numbers);
        Host.InitStarting += slot =>
        {
            runningInit = (slot, Machine.Cpu.Cycles);
            InitStarting?.Invoke(slot);
        };
        Host.InitReturned += () =>
        {
            initCycles[runningInit.Slot] = Machine.Cpu.Cycles - runningInit.Cycle;
            InitReturned?.Invoke(runningInit.Slot);
        };
    }

    /// <summary>Raised just before the main ROM calls a slot's INIT through CALSLT.</summary>
    public event Action<SlotId>? InitStarting;

    /// <summary>Raised when that CALSLT has returned.</summary>
    public event Action<SlotId>? InitReturned;

    public ComputerOptions Options { get; }

    /// <summary>Registers, memory, slots and keyboard.</summary>
    public MsxMachine Machine { get; }

    /// <summary>What has been printed since the last reset.</summary>
    public Screen Screen { get; } = new();

    /// <summary>How long each INIT of the last boot took, its CALSLT included.</summary>
    public IReadOnlyDictionary<SlotId, long> InitCycles => initCycles;

    /// <summary>SP before a call pushes its return address. Booting and entering DOS set it; memory under it is free.</summary>
    public ushort StackTop { get; set; }

    public bool IsInDos { get; private set; }

    internal HostPorts Host { get; }

    private bool IsHaltedForGood => Machine.Cpu is { Halted: true, InterruptsEnabled: false };

    /// <exception cref="InputException">There is no such slot, or it is in use.</exception>
    public void Insert(SlotId slot, ISlotDevice cartridge)
    {
        if (slot.Primary == 0 && slot.Secondary is null or 0)
            throw new InputException($"slot {slot} holds the main ROM");
        Machine.Slots.Insert(slot, cartridge);
    }

    /// <inheritdoc cref="Insert(SlotId, ISlotDevice)"/>
    public void Insert(SlotId slot, StandInKernel kernel)
    {
        if (kernel.Drives is < 0 or > 8)
            throw new InputException($"a kernel has 0 to 8 drives, not {kernel.Drives}");
        Insert(slot, new Rom(FirmwareImages.Kernel(kernel, Options), 0x4000));
    }

    /// <summary>Presses a key <paramref name="after"/> some time from now, and releases it after <paramref name="duration"/>, if any.</summary>
    public void PressKey(int row, int bit, TimeSpan after = default, TimeSpan? duration = null)
    {
        var down = Machine.Cpu.Cycles + Machine.CyclesIn(after);
        keyChanges.Enqueue(() => Machine.Keyboard.Press(row, bit), down);
        if (duration is { } time)
            keyChanges.Enqueue(() => Machine.Keyboard.Release(row, bit), down + Math.Max(1, Machine.CyclesIn(time)));
    }

    /// <summary>
    /// Runs from reset, through every INIT and H.RUNC, until BASIC would show its prompt. Any boot but the first is a
    /// warm reset: RAM and drives stay as they are. Interrupts are off afterwards.
    /// </summary>
    public Outcome Boot(long cycleLimit)
    {
        if (hasMainRom)
            Machine.Reset();
        else
            Machine.Slots.Insert(new SlotId(0, Machine.Slots.IsExpanded(0) ? 0 : null), new Rom(FirmwareImages.MainRom(Options, Machine.Slots)));
        hasMainRom = true;
        IsInDos = false;
        initCycles.Clear();
        Screen.Clear();
        Host.ExpectRestart();

        var outcome = Run(cycleLimit, "the boot did not end");
        if (outcome.Completed)
        {
            StackTop = Machine.Cpu.SP;
            Machine.Cpu.InterruptsEnabled = false;
        }
        return outcome;
    }

    /// <summary>
    /// Goes from BASIC to the MSX-DOS environment, with or without a kernel: RAM in all pages, the slot routines in
    /// page 0, SECBUF and XFER. A reset goes back.
    /// </summary>
    /// <exception cref="InputException">There is too little RAM.</exception>
    public void EnterDos()
    {
        RequireBoot();
        if (!IsInDos)
            StackTop = DosEnvironment.Install(Machine, Options);
        IsInDos = true;
    }

    /// <summary>
    /// Calls an address with the registers and the interrupt state that the CPU now has, and leaves the results there.
    /// The slots are put back afterwards, whether or not it returned.
    /// </summary>
    /// <param name="slot">Selected in the address's page for the call, as CALSLT would; null for memory as it is.</param>
    /// <param name="atEntry">Runs when PC is at the address and the return address is on the stack.</param>
    /// <param name="atEnd">Runs when the call has ended, before the slots are put back.</param>
    public Outcome Call(SlotId? slot, ushort address, long cycleLimit, Action? atEntry = null, Action<Outcome>? atEnd = null)
    {
        RequireBoot();
        var slotsBefore = Enumerable.Range(0, 4).Select(Machine.Slots.SelectedIn).ToArray();
        if (slot is { } target)
            Machine.Show(target, address >> 14);
        Jump(address, ReturnAddress);
        atEntry?.Invoke();

        var outcome = Run(cycleLimit, "it did not return", ReturnAddress);
        atEnd?.Invoke(outcome);
        for (var page = 3; page >= 0; page--)
            Machine.Show(slotsBefore[page], page);
        return outcome;
    }

    /// <summary>Lets time pass for the drives and the keys, with the CPU stopped.</summary>
    public void Wait(TimeSpan time) => Machine.Cpu.Cycles += Machine.CyclesIn(time);

    internal void Jump(ushort address, ushort returnAddress)
    {
        Machine.Cpu.SP = StackTop;
        Machine.Push(returnAddress);
        Machine.Cpu.PC = address;
        Machine.Cpu.Halted = false;
    }

    internal Outcome Run(long cycleLimit, string unfinished, ushort? stopAddress = null)
    {
        var start = Machine.Cpu.Cycles;
        var end = start + Math.Min(cycleLimit, long.MaxValue - start);
        Host.End = null;
        RunResult result;
        do
        {
            var slice = Math.Min(LongestSlice, Math.Min(end, ChangeKeys()) - Machine.Cpu.Cycles);
            result = stopAddress is { } address ? Machine.RunUntil(address, slice) : Machine.Run(slice);
        }
        while (result == RunResult.OutOfCycles && Machine.Cpu.Cycles < end && !IsHaltedForGood);

        var (ending, problem) = Host.End ?? result switch
        {
            RunResult.ReachedAddress when Machine.Cpu.SP == StackTop => (Ending.Completed, null),
            RunResult.ReachedAddress => (Ending.Crashed, $"it came back with SP off by {(short)(Machine.Cpu.SP - StackTop)}"),
            RunResult.Stopped => (Ending.Stopped, "it was stopped"),
            _ when IsHaltedForGood => (Ending.Halted, "it stopped the CPU, by HALT with interrupts off"),
            _ => (Ending.OutOfTime, FormattableString.Invariant($"{unfinished} within {(double)cycleLimit / Options.Machine.CpuHertz:0.######} s")),
        };
        return new Outcome(ending, Machine.Cpu.Cycles - start, problem);
    }

    private static ISlotDevice CreateRam(ComputerOptions options)
    {
        if (options.RamSlot.Primary == 0)
            throw new InputException("the RAM cannot be in primary slot 0, which holds the main ROM");
        var lowestHimem = Math.Max(0xC000, options.RamStart) + LeastFreeMemory;
        if (options.Himem < lowestHimem || options.Himem > SystemArea.Start)
            throw new InputException($"HIMEM must be from #{lowestHimem:X4} to #{SystemArea.Start:X4}, not #{options.Himem:X4}");
        return options.RamKilobytes switch
        {
            8 or 16 or 32 or 48 or 64 => new Ram(options.RamStart),
            >= 128 and <= 4096 and var size when BitOperations.IsPow2(size) => new MemoryMapper(size / 16),
            var size => throw new InputException($"the RAM can be 8, 16, 32, 48 or 64 kB, or a power of two up to 4096 kB, not {size} kB"),
        };
    }

    /// <returns>The cycle of the next change.</returns>
    private long ChangeKeys()
    {
        while (keyChanges.TryPeek(out _, out var cycle))
        {
            if (cycle > Machine.Cpu.Cycles)
                return cycle;
            keyChanges.Dequeue()();
        }
        return long.MaxValue;
    }

    private void RequireBoot()
    {
        if (!Host.IsBooted)
            throw new InvalidOperationException("The computer has not completed a boot.");
    }
}
