namespace SunriseRom.Assembler.Instructions;

/// <summary>The cycles that an instruction takes on an MSX: the Z80's own, and one more for each opcode fetch.</summary>
internal static class Timing
{
    public static Cycles Of(ReadOnlySpan<byte> code) => code switch
    {
        [0xCB, var opcode] => Always((opcode & 7) != 6 ? 10 : opcode >> 6 == 1 ? 14 : 17),
        [0xED, var opcode, ..] => Extended(opcode),
        [0xDD or 0xFD, 0xCB, _, var opcode] => Always(opcode >> 6 == 1 ? 22 : 25),
        [0xDD or 0xFD, 0x36, ..] => Always(21),
        [0xDD or 0xFD, var opcode, ..] => Always(Plain(opcode).Taken + (UsesMemoryAtHl(opcode) ? 13 : 5)),
        _ => Plain(code[0]),
    };

    private static Cycles Always(int cycles) => new(cycles, cycles);

    private static bool UsesMemoryAtHl(int opcode) => opcode is 0x34 or 0x35 or (>= 0x70 and < 0x78 and not 0x76) || (opcode is >= 0x40 and < 0xC0 and not 0x76 && (opcode & 7) == 6);

    private static Cycles Plain(int opcode) => (opcode >> 6, (opcode >> 3) & 7, opcode & 7) switch
    {
        (1 or 2, _, _) => Always(UsesMemoryAtHl(opcode) ? 8 : 5),
        (0, 2, 0) => new(14, 9),
        (0, 3, 0) => Always(13),
        (0, >= 4, 0) => new(13, 8),
        (0, var row, 1) => Always(row % 2 == 0 ? 11 : 12),
        (0, var row, 2) => Always(row < 4 ? 8 : row < 6 ? 17 : 14),
        (0, _, 3) => Always(7),
        (0, 6, 4 or 5) => Always(12),
        (0, var row, 6) => Always(row == 6 ? 11 : 8),
        (0, _, _) => Always(5),
        (_, _, 0) => new(12, 6),
        (_, 3 or 5, 1) or (_, >= 5, 3) => Always(5),
        (_, 7, 1) => Always(7),
        (_, _, 1 or 2) or (_, 0, 3) => Always(11),
        (_, 4, 3) => Always(20),
        (_, _, 4) => new(18, 11),
        (_, 1, 5) => Always(18),
        (_, _, 6) => Always(8),
        _ => Always(12),
    };

    private static Cycles Extended(int opcode) => (opcode >> 6, (opcode >> 3) & 7, opcode & 7) switch
    {
        // Only the R800 multiplies, and these are its own cycles.
        (3, _, 1) => Always(14),
        (3, _, _) => Always(36),
        (2, >= 6, _) => new(23, 18),
        (2, _, _) => Always(18),
        (_, _, 0 or 1) => Always(14),
        (_, _, 2) => Always(17),
        (_, _, 3) => Always(22),
        (_, _, 5) => Always(16),
        (_, var row, 7) => Always(row < 4 ? 11 : 20),
        _ => Always(10),
    };
}
