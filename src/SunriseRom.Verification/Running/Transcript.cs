using System.Text;
using SunriseRom.Core;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Verification.Running;

/// <summary>What a case did, as text with no code addresses, cycle counts or times.</summary>
internal sealed class Transcript
{
    private const int LongestRound = 4;
    private const int FewestRoundsFolded = 3;

    /// <summary>More rounds than this come from polling, whose count depends on the speed of the code.</summary>
    private const int MostRoundsCounted = 8;

    private readonly StringBuilder text = new();

    public void Statement(string line) => text.Append(PlainText.Printable(line).TrimEnd()).Append('\n');

    public void Detail(string line) => Statement($"  {line}");

    public void Traffic(IReadOnlyList<(DiskInterface From, DriveEvent Event)> events)
    {
        var lines = new List<string>();
        for (var i = 0; i < events.Count; i++)
        {
            var (from, happened) = events[i];

            // The uneventful end of a command that the previous call did not wait for.
            if (i == 0 && happened is CommandEnded { Failed: false })
                continue;
            if (happened is CommandEnded end && i > 0 && events[i - 1].From == from && DriveOf(events[i - 1].Event) == end.Position)
                lines[^1] += $" -> {end.Outcome}";
            else
                lines.Add(from.Number == 1 ? $"{happened}" : $"cartridge {from.Number} {happened}");
        }
        for (var start = 0; start < lines.Count;)
            start += WriteFolded(lines, start);
    }

    public override string ToString() => text.ToString().TrimEnd('\n');

    /// <summary>The drive that a command or packet went to; null for other events.</summary>
    public static DrivePosition? DriveOf(DriveEvent happened) => (happened as CommandIssued)?.Position ?? (happened as PacketIssued)?.Position;

    /// <returns>How many lines that took care of.</returns>
    private int WriteFolded(List<string> lines, int start)
    {
        for (var length = 1; length <= LongestRound; length++)
        {
            var end = start + length;
            while (end < lines.Count && lines[end] == lines[end - length])
                end++;
            var rounds = (end - start) / length;
            if (rounds < FewestRoundsFolded)
                continue;
            Detail($"{(rounds > MostRoundsCounted ? "many" : rounds)} times:");
            lines.GetRange(start, length).ForEach(line => Detail($"  {line}"));
            return rounds * length;
        }
        Detail(lines[start]);
        return 1;
    }
}
