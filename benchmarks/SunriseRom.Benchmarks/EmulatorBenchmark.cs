using System.Diagnostics;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;
using SunriseRom.Emulator.Msx;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Benchmarks;

/// <summary>Times <see cref="EmulatorWorkload"/> against a real MSX: in this process, and in the native binary from start to exit.</summary>
internal static class EmulatorBenchmark
{
    private const int Runs = 7;
    private const int PlainGoal = 200;
    private const int WatchedGoal = 50;
    private const int Rounds = 200;
    private const ushort ProgramStart = 0x0100;
    private const ushort Entry = 0x4100;
    private const ushort ReturnAddress = 0xC000;

    public static void Run(string nativeBinary)
    {
        var image = CartridgeImage();
        var cycles = RunInProcess(image, watched: false).Cycles;
        var msxSeconds = (double)cycles / MachineOptions.StandardHertz;
        Console.WriteLine($"{$"Emulator, times a real MSX ({msxSeconds:F0} s of work)",-44} {"runs",4} {"fastest",7} {"median",7}  goal for the median");
        Report("JIT", PlainGoal, msxSeconds, TimeInProcess(image, watched: false));
        Report("JIT, with watchdog and coverage", WatchedGoal, msxSeconds, TimeInProcess(image, watched: true));

        var folder = Directory.CreateTempSubdirectory("sunrise-bench-").FullName;
        try
        {
            File.WriteAllBytes(Path.Combine(folder, "work.com"), EmulatorWorkload.Assemble(ProgramStart, Rounds));
            File.WriteAllBytes(Path.Combine(folder, "work.rom"), image);
            File.WriteAllText(Path.Combine(folder, "work.scenario"), Scenario(cycles));
            Report("native (run)", PlainGoal, msxSeconds, ProcessTimer.Measure(Runs, folder, nativeBinary, "run", "work.com"));
            Report("native, with watchdog and coverage (verify)", WatchedGoal, msxSeconds,
                ProcessTimer.Measure(Runs, folder, nativeBinary, "verify", "work.rom", "work.scenario", "--accept"));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>In each segment, a header without an INIT, and the workload.</summary>
    private static byte[] CartridgeImage()
    {
        var segment = new byte[SunriseCartridge.SegmentSize];
        "AB"u8.CopyTo(segment);
        EmulatorWorkload.Assemble(Entry, Rounds).CopyTo(segment, Entry % segment.Length);
        return [.. Enumerable.Repeat(segment, SunriseCartridge.FlashSize / segment.Length).SelectMany(bytes => bytes)];
    }

    private static string Scenario(long cycles) => $"""
        limit 1000s
        call {Entry} buffer={EmulatorWorkload.Memory} size={EmulatorWorkload.MemorySize}
        expect hl = {EmulatorWorkload.Primes}, cycles = {cycles}
        """;

    private static TimeSpan[] TimeInProcess(byte[] image, bool watched) =>
        [.. Enumerable.Range(0, Runs).Select(_ => RunInProcess(image, watched).Time).Order()];

    private static (TimeSpan Time, long Cycles) RunInProcess(byte[] image, bool watched)
    {
        var clock = Stopwatch.StartNew();
        var machine = new MsxMachine();
        var cartridge = new SunriseCartridge(image, new IdeBus(machine));
        machine.Slots.Insert(new SlotId(0), new MemoryMapper());
        machine.Slots.Insert(new SlotId(1), cartridge);
        machine.Slots.Select(1, new SlotId(1));
        (machine.Cpu.PC, machine.Cpu.SP) = (Entry, 0xF000);
        machine.Push(ReturnAddress);
        var watcher = watched ? new Watcher(machine, [cartridge], new WatchOptions { Coverage = new Coverage() }) : null;
        watcher?.BeginCall(new CallContract
        {
            Writable = [new AddressRange(EmulatorWorkload.Memory, EmulatorWorkload.MemorySize)],
            Kept = Kept.Alternates | Kept.IY | Kept.InterruptsOff,
        });

        var returned = machine.RunUntil(ReturnAddress, machine.CyclesIn(TimeSpan.FromHours(1))) == RunResult.ReachedAddress;
        watcher?.EndCall(returned);
        if (!returned || machine.Cpu.HL != EmulatorWorkload.Primes || watcher?.Violations.Count > 0)
            throw new InvalidOperationException($"The workload went wrong: HL = {machine.Cpu.HL}. {string.Join('\n', watcher?.Violations ?? [])}");
        return (clock.Elapsed, machine.Cpu.Cycles);
    }

    private static void Report(string name, int goal, double msxSeconds, TimeSpan[] times)
    {
        var (fastest, median) = (msxSeconds / times[0].TotalSeconds, msxSeconds / times[Runs / 2].TotalSeconds);
        Console.WriteLine($"{name,-44} {Runs,4} {fastest,7:F0} {median,7:F0}  at least {goal}: {(median >= goal ? "met" : "MISSED")}");
    }
}
