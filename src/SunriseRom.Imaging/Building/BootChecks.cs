using System.Buffers.Binary;
using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Building;

/// <summary>The latch may show any segment at power-on, so each must start the cartridge in the same way.</summary>
internal sealed class BootChecks(Profile profile, IReadOnlyList<BuiltSegment> segments, byte[] image, Mistakes mistakes)
{
    private const int InitOffset = 2;

    private readonly FlashLayout flash = profile.Flash;

    public void Run()
    {
        var missing = Enumerable.Range(0, flash.SegmentCount).Except(segments.Select(segment => segment.Number)).ToList();
        if (missing.Count > 0)
            mistakes.Add(MistakeCode.NoHeader, profile.Name.Location, $"segment {string.Join(", ", missing)} has no source, and so no header or boot stub");
        foreach (var segment in segments.Where(HasHeader))
        {
            foreach (var range in flash.Common)
                CheckCommon(segment, range);
        }
    }

    private bool HasHeader(BuiltSegment segment)
    {
        var origin = flash.Segment.First;
        var header = image.AsSpan(flash.OffsetOf(segment.Number, origin));
        var init = BinaryPrimitives.ReadUInt16LittleEndian(header[InitOffset..]);
        if (!header.StartsWith("AB"u8))
            Report(MistakeCode.NoHeader, segment, origin, $"every segment must start with the header \"AB\" at #{origin:X4}");
        else if (flash.SegmentCount > 1 && !flash.Common.Any(range => range.Contains(init)))
            Report(MistakeCode.NoHeader, segment, origin + InitOffset, $"INIT is #{init:X4}, but the boot stub must lie in a 'common' range");
        else
            return true;
        return false;
    }

    private void CheckCommon(BuiltSegment segment, AddressRange range)
    {
        var declared = new DiagnosticNote(range.Location, "the common range is declared here");
        for (var address = range.First; address <= range.Last; address++)
        {
            if (LineAt(segment, address) is null)
                Report(MistakeCode.NotCommon, segment, address, $"nothing is written at #{address:X4}, but every segment needs {range}", declared);
            else if (ByteAt(segment, address) != ByteAt(segments[0], address))
                Report(MistakeCode.NotCommon, segment, address, $"#{address:X4} differs from segment {segments[0].Number}, but {range} must be the same in every segment", declared);
            else
                continue;
            return;
        }
    }

    private byte ByteAt(BuiltSegment segment, int address) => image[flash.OffsetOf(segment.Number, address)];

    private static MappedLine? LineAt(BuiltSegment segment, int address) =>
        segment.Assembly.SourceMap.FirstOrDefault(line => line.Address <= address && address < line.Address + line.Size);

    private void Report(MistakeCode code, BuiltSegment segment, int address, string message, params DiagnosticNote[] notes)
    {
        if (LineAt(segment, address) is { } line)
            mistakes.Add(code, line, message, notes);
        else
            mistakes.Add(code, profile.Segments.First(source => source.Number == segment.Number).Source.Location, message, notes);
    }
}
