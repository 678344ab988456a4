using System.IO.Compression;
using System.Text.Json;
using SunriseRom.Emulator.Cpu;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Emulator.Tests.Cpu;

/// <summary>Cases from github.com/SingleStepTests/z80: one instruction each, on a Z80 without wait cycles.</summary>
public class SingleStepTests
{
    private const string CasesFile = "../shared/data/z80-single-step/cases.jsonl.gz";

    private static readonly (string Name, Func<Z80, int> Get, Action<Z80, int> Set)[] State =
    [
        ("a", z => z.A, (z, v) => z.A = (byte)v),
        ("f", z => z.F, (z, v) => z.F = (byte)v),
        ("b", z => z.B, (z, v) => z.B = (byte)v),
        ("c", z => z.C, (z, v) => z.C = (byte)v),
        ("d", z => z.D, (z, v) => z.D = (byte)v),
        ("e", z => z.E, (z, v) => z.E = (byte)v),
        ("h", z => z.H, (z, v) => z.H = (byte)v),
        ("l", z => z.L, (z, v) => z.L = (byte)v),
        ("i", z => z.I, (z, v) => z.I = (byte)v),
        ("r", z => z.R, (z, v) => z.R = (byte)v),
        ("q", z => z.Q, (z, v) => z.Q = (byte)v),
        ("pc", z => z.PC, (z, v) => z.PC = (ushort)v),
        ("sp", z => z.SP, (z, v) => z.SP = (ushort)v),
        ("ix", z => z.IX, (z, v) => z.IX = (ushort)v),
        ("iy", z => z.IY, (z, v) => z.IY = (ushort)v),
        ("wz", z => z.WZ, (z, v) => z.WZ = (ushort)v),
        ("af_", z => z.AlternateAF, (z, v) => z.AlternateAF = (ushort)v),
        ("bc_", z => z.AlternateBC, (z, v) => z.AlternateBC = (ushort)v),
        ("de_", z => z.AlternateDE, (z, v) => z.AlternateDE = (ushort)v),
        ("hl_", z => z.AlternateHL, (z, v) => z.AlternateHL = (ushort)v),
        ("im", z => z.InterruptMode, (z, v) => z.InterruptMode = v),
        ("iff1", z => z.Iff1 ? 1 : 0, (z, v) => z.Iff1 = v != 0),
        ("iff2", z => z.Iff2 ? 1 : 0, (z, v) => z.Iff2 = v != 0),
    ];

    [DataFact(CasesFile)]
    public void EveryCaseGivesItsRegistersMemoryPortsAndCycles()
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(Repository.PathOf(CasesFile)), CompressionMode.Decompress));
        var failures = new List<string>();
        var count = 0;
        for (; reader.ReadLine() is { } line; count++)
        {
            using var json = JsonDocument.Parse(line);
            if (Differences(json.RootElement).ToList() is [_, ..] differences)
                failures.Add($"{json.RootElement.GetProperty("name")}: {string.Join(", ", differences)}");
        }

        Assert.True(failures.Count == 0, $"{failures.Count} cases fail:\n{string.Join('\n', failures.Take(40))}");
        Assert.Equal(40_100, count);
    }

    private static IEnumerable<string> Differences(JsonElement test)
    {
        var (initial, final) = (test.GetProperty("initial"), test.GetProperty("final"));
        var expectedPorts = test.TryGetProperty("ports", out var list)
            ? list.EnumerateArray().Select(access => new PortAccess(access[0].GetUInt16(), access[1].GetByte(), access[2].GetString()!)).ToList()
            : [];
        var ram = new Ram(fill: 0);
        var ports = new RecordedPorts(expectedPorts.FirstOrDefault()?.Value ?? 0);
        var cpu = new Z80(new AddressSpace(ram), ports, m1WaitCycles: 0);
        foreach (var (name, _, set) in State)
            set(cpu, initial.GetProperty(name).GetInt32());
        foreach (var (address, value) in Cells(initial))
            ram.Write(address, value);

        cpu.Run(untilCycle: 0);

        return State.Select(part => (part.Name, Actual: part.Get(cpu), Expected: final.GetProperty(part.Name).GetInt32()))
            .Concat(Cells(final).Select(cell => (Name: $"({cell.Address:X4})", Actual: (int)ram.Peek(cell.Address), Expected: (int)cell.Value)))
            .Append((Name: "cycles", Actual: (int)cpu.Cycles, Expected: test.GetProperty("cycles").GetArrayLength()))
            .Append((Name: "ei", Actual: cpu.Iff1 && !cpu.AcceptsInterrupt ? 1 : 0, Expected: final.GetProperty("ei").GetInt32()))
            .Where(part => part.Actual != part.Expected)
            .Select(part => $"{part.Name} is {part.Actual:X}, not {part.Expected:X}")
            .Concat(ports.Accesses.SequenceEqual(expectedPorts) ? [] : [$"ports: {string.Join(' ', ports.Accesses)}"]);
    }

    private static IEnumerable<(ushort Address, byte Value)> Cells(JsonElement state) =>
        state.GetProperty("ram").EnumerateArray().Select(cell => (cell[0].GetUInt16(), cell[1].GetByte()));

    private sealed record PortAccess(ushort Port, byte Value, string Direction);

    private sealed class RecordedPorts(byte answer) : IPortDevice
    {
        public List<PortAccess> Accesses { get; } = [];

        public byte ReadPort(ushort port)
        {
            Accesses.Add(new PortAccess(port, answer, "r"));
            return answer;
        }

        public void WritePort(ushort port, byte value) => Accesses.Add(new PortAccess(port, value, "w"));
    }
}
