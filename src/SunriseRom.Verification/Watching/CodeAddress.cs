using SunriseRom.Core;

namespace SunriseRom.Verification.Watching;

/// <summary>Where an instruction is: in a segment of the cartridge's flash, or, without one, elsewhere in the machine.</summary>
public readonly record struct CodeAddress(int? Segment, ushort Address)
{
    public override string ToString() => Segment is null ? $"#{Address:X4}" : $"{Segment}:#{Address:X4}";
}

/// <summary>What is known about an image's source.</summary>
public interface ICodeMap
{
    string? LabelAt(int segment, ushort address);

    SourceLocation? SourceOf(int segment, ushort address);
}
