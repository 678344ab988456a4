using Sprache;
using SunriseRom.Emulator.Drives;
using SunriseRom.Testbed;
using SunriseRom.Verification.Language;
using SunriseRom.Verification.Running;
using SunriseRom.Verification.Watching;
using static SunriseRom.Verification.Language.Tokens;
using static SunriseRom.Verification.Statements.StatementGrammar;

namespace SunriseRom.Verification.Statements;

/// <summary><c>call</c>, and the statements that say how calls are judged.</summary>
internal static class CallStatement
{
    private const int AddressSpace = 0x10000;

    private static readonly Dictionary<string, Rule> Rules = Enum.GetValues<Rule>().ToDictionary(rule => rule.Name());

    private static readonly Parser<Settings> Inputs =
        Settings.Grammar($"{string.Concat(Registers.ByName.Keys.Select(name => $"{name}= "))} carry nc ei di sp= stack= size= buffer= stop=", "register or setting");

    public static Parser<Statement> Call { get; } =
        from target in ExpressionGrammar.Value
        from comma in Comma.Optional()
        from settings in Inputs.Select(Checked)
        select Do(session => Run(Booting.Ensure(session), target, settings));

    public static Parser<Statement> Limit { get; } = ExpressionGrammar.Value.Select(time => Do(session => session.TimeLimit = time.Time(session)));

    public static Parser<Statement> Allow { get; } =
        (from keyword in Keyword("writes")
         from start in ExpressionGrammar.Value
         from length in Keyword("length").Required("'length'").Then(_ => ExpressionGrammar.Value)
         select Do(session => session.AllowedWrites.Add(new AddressRange(start.Address(session), (int)length.InRange(session, 0, AddressSpace)))))
        .Or(OneOf("rule", Rules.Keys).CommaList().Select(names => Do(session => session.AllowedRules.UnionWith(names.Select(name => Rules[name])))));

    public static Parser<Statement> Measure { get; } =
        from label in Quoted.Required("a label in quotes")
        select Do(session => Booting.Ensure(session).Timings[^1] = session.Timings[^1] with { Label = Core.PlainText.Printable(label).Trim() });

    private static Settings Checked(Settings settings)
    {
        settings.Either("carry", "nc");
        settings.Either("ei", "di");
        foreach (var part in "afbcdehl")
            settings.Either([.. Registers.ByName.Keys.Where(name => Registers.PartsOf(name).Contains(part, StringComparison.Ordinal))]);
        return settings.Has("buffer") || settings.Has("size") ? settings.Needing("buffer", "size") : settings;
    }

    private static void Run(Session session, Expression target, Settings settings)
    {
        var (rig, address) = (session.Rig, target.Address(session));
        var inCartridge = address >> 14 == 1;
        var entry = Entry.At(address);
        var stopAfter = settings["stop"]?.Time(session);
        var contract = Prepare(session, entry, inCartridge, settings);
        session.Transcript.Statement(entry.Name.Length == 0 ? session.Line.Text : $"{session.Line.Text}  ; {entry.Name}");
        if (inCartridge && address >= Entry.FirstSunriseEntry && !session.Image.HasSignature)
            throw session.Abort("the image has no \"ID#\" at #7F80, so it offers no Sunrise entries");
        if (address == Entry.SelectDevice)
            session.Interface.PacketDrive = (DrivePosition)(session.Cpu.A & 1);

        var fieldsBefore = Drivefields(session);
        var usualStack = rig.Computer.StackTop;
        rig.Computer.StackTop = settings["sp"]?.Address(session) ?? usualStack;
        rig.Traffic.Clear();
        rig.Watcher.Note(session.Line.Text);
        var outcome = rig.Computer.Call(
            inCartridge ? session.Interface.Slot : null,
            address,
            rig.CyclesIn(stopAfter ?? session.TimeLimit),
            atEntry: () => rig.Watcher.BeginCall(contract),
            atEnd: end => session.StackUsed = Finish(rig.Watcher, end, stopAfter is not null));
        rig.Computer.StackTop = usualStack;

        session.Transcript.Traffic(rig.Traffic);
        if (outcome.Completed)
        {
            var outputs = entry.Outputs(session);
            session.Transcript.Detail($"returns {outputs}");
            session.Timings.Add(new Timing(inCartridge ? $"#{address:X4} {entry.Name}".TrimEnd() : "code in RAM", outcome.Cycles, outputs));
        }
        foreach (var (drive, field) in Drivefields(session).Index().Where(after => after.Item != fieldsBefore[after.Index]))
            session.Transcript.Detail($"drivefield {drive}: {field}");
        Judge(session, outcome, stopAfter is not null);
    }

    /// <summary>Loads the registers, and works out from them what the call may do.</summary>
    private static CallContract Prepare(Session session, Entry entry, bool inCartridge, Settings settings)
    {
        var given = string.Concat(settings.All.Select(setting => Registers.PartsOf(setting.Name)));
        if (entry.Inputs.Except(given).ToList() is [_, ..] missing)
            throw new ScenarioMistake(MistakeCode.Syntax, $"{entry.Name} also takes an input in {string.Join(", ", missing).ToUpperInvariant()}");

        // The values may name the last call's results, so all are worked out before any register changes.
        var loads = (from setting in settings.All
                     let register = Registers.ByName.GetValueOrDefault(setting.Name)
                     where register is not null
                     select (register, Value: setting.Value!.Bits(session, register.Bits))).ToList();
        AddressRange? buffer = settings["buffer"] is { } start ? new(start.Address(session), (int)settings["size"]!.InRange(session, 0, AddressSpace)) : null;
        var stackLimit = (int?)settings["stack"]?.InRange(session, 2, 0x4000) ?? CallContract.DefaultStackLimit;
        var cpu = session.Cpu;
        Registers.Scramble(cpu);
        loads.ForEach(load => load.register.Set(cpu, load.Value));
        cpu.Carry = settings.Has("carry") || (cpu.Carry && !settings.Has("nc"));
        cpu.InterruptsEnabled = settings.Has("ei");

        var systemStart = inCartridge ? session.Rig.Computer.StackTop : 0;
        return new CallContract
        {
            Writable =
            [
                buffer ?? entry.Buffer?.Invoke(session) ?? default,
                session.Interface.Workspace?.Range ?? default,
                Workspace.SectorBuffer(session.Machine),
                .. session.AllowedWrites,
            ],
            WritableBySystem = [new AddressRange(systemStart, AddressSpace - systemStart)],
            Kept = entry.Kept,
            StackLimit = stackLimit,
        };
    }

    private static int? Finish(Watcher watcher, Outcome outcome, bool isToBeStopped)
    {
        if (outcome.Completed)
            return watcher.EndCall(returned: true);
        if (outcome.Ending == Ending.OutOfTime && !isToBeStopped)
            watcher.EndCall(returned: false);
        else
            watcher.AbandonCall();
        return null;
    }

    private static void Judge(Session session, Outcome outcome, bool isToBeStopped)
    {
        session.HearWatchdog();
        if (outcome.Ending == Ending.OutOfTime && isToBeStopped)
        {
            session.Transcript.Detail("stopped");
        }
        else if (!outcome.Completed)
        {
            session.Transcript.Detail("does not return");
            session.HasHung = outcome.Ending == Ending.OutOfTime;
            throw session.HasHung && session.HasFailed ? new CaseAborted() : session.Abort($"the call did not end well: {outcome.Problem}");
        }
        else if (isToBeStopped)
        {
            session.Fail("the call returned before it was to be stopped");
        }
    }

    private static string[] Drivefields(Session session) =>
        session.Interface.Workspace is { } workspace ? [.. Enumerable.Range(0, Workspace.Drives).Select(drive => $"{workspace.Field(drive)}")] : [];
}
