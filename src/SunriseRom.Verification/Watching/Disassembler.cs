namespace SunriseRom.Verification.Watching;

/// <summary>Turns one instruction into text that our assembler reads. Codes with no mnemonic of their own become <c>db</c>.</summary>
internal sealed class Disassembler
{
    private static readonly string[] Conditions = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];
    private static readonly string[] Calculations = ["add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "];
    private static readonly string[] Shifts = ["rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"];
    private static readonly string[] BitOperations = ["", "bit", "res", "set"];
    private static readonly string[] AccumulatorOperations = ["rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"];
    private static readonly string[] Registers = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
    private static readonly string?[] SpecialLoads = ["ld i,a", "ld r,a", "ld a,i", "ld a,r", "rrd", "rld", null, null];
    private static readonly string[] BlockOperations =
        ["ldi", "cpi", "ini", "outi", "ldd", "cpd", "ind", "outd", "ldir", "cpir", "inir", "otir", "lddr", "cpdr", "indr", "otdr"];

    private readonly Func<int, byte> peek;
    private readonly Func<ushort, string?> labelAt;
    private readonly int start;
    private int length;
    private string hl = "hl";
    private bool usesHL;

    private Disassembler(int start, Func<int, byte> peek, Func<ushort, string?> labelAt) =>
        (this.start, this.peek, this.labelAt) = (start, peek, labelAt);

    private bool IsIndexed => hl != "hl";

    public static (string Text, int Length) At(ushort address, Func<int, byte> peek, Func<ushort, string?> labelAt)
    {
        var reader = new Disassembler(address, peek, labelAt);
        var text = reader.Instruction() ?? "db " + string.Join(',', Enumerable.Range(address, reader.length).Select(at => $"#{peek(at):X2}"));
        return (text, reader.length);
    }

    private string? Instruction()
    {
        var opcode = Next();
        if (opcode is not (0xDD or 0xFD))
            return Unprefixed(opcode);
        if (peek(start + 1) is 0xDD or 0xED or 0xFD)
            return null;
        hl = opcode == 0xDD ? "ix" : "iy";
        var text = Unprefixed(Next());
        return usesHL ? text : null;
    }

    private string? Unprefixed(int opcode)
    {
        var (y, z) = ((opcode >> 3) & 7, opcode & 7);
        return (opcode >> 6) switch
        {
            0 => FirstQuarter(y, z),
            1 when opcode == 0x76 => "halt",
            1 => $"ld {(z == 6 ? Registers[y] : Register(y))},{(y == 6 ? Registers[z] : Register(z))}",
            2 => Calculations[y] + Register(z),
            _ => LastQuarter(y, z),
        };
    }

    private string FirstQuarter(int y, int z) => (z, y) switch
    {
        (0, 0) => "nop",
        (0, 1) => "ex af,af'",
        (0, 2) => $"djnz {Relative()}",
        (0, 3) => $"jr {Relative()}",
        (0, _) => $"jr {Conditions[y - 4]},{Relative()}",
        (1, _) => y % 2 == 0 ? $"ld {Pair(y)},{Word()}" : $"add {HL()},{Pair(y)}",
        (2, < 4) => Load($"({Pair(y)})", "a", y),
        (2, _) => Load($"({Word()})", y < 6 ? HL() : "a", y),
        (3, _) => $"{(y % 2 == 0 ? "inc" : "dec")} {Pair(y)}",
        (4, _) => $"inc {Register(y)}",
        (5, _) => $"dec {Register(y)}",
        (6, _) => $"ld {Register(y)},{Byte()}",
        _ => AccumulatorOperations[y],
    };

    private string? LastQuarter(int y, int z) => (z, y) switch
    {
        (0, _) => $"ret {Conditions[y]}",
        (1, 1) => "ret",
        (1, 3) => "exx",
        (1, 5) => $"jp ({HL()})",
        (1, 7) => $"ld sp,{HL()}",
        (1, _) => $"pop {Pair(y, "af")}",
        (2, _) => $"jp {Conditions[y]},{Word()}",
        (3, 0) => $"jp {Word()}",
        (3, 1) => Bits(),
        (3, 2) => $"out ({Byte()}),a",
        (3, 3) => $"in a,({Byte()})",
        (3, 4) => $"ex (sp),{HL()}",
        (3, 5) => "ex de,hl",
        (3, 6) => "di",
        (3, _) => "ei",
        (4, _) => $"call {Conditions[y]},{Word()}",
        (5, 1) => $"call {Word()}",
        (5, 5) => Extended(Next()),
        (5, _) => $"push {Pair(y, "af")}",
        (6, _) => Calculations[y] + Byte(),
        _ => $"rst #{y * 8:X2}",
    };

    private string? Bits()
    {
        var indexed = IsIndexed ? Register(6) : null;
        var opcode = Next();
        var (x, y, z) = (opcode >> 6, (opcode >> 3) & 7, opcode & 7);
        var operation = x == 0 ? $"{Shifts[y]} " : $"{BitOperations[x]} {y},";
        if (indexed is null || z == 6)
            return operation + (indexed ?? Registers[z]);
        return x == 1 ? null : $"{operation}{indexed},{Registers[z]}";
    }

    private string? Extended(int opcode) => (opcode >> 6, Y: (opcode >> 3) & 7, Z: opcode & 7) switch
    {
        (1, var y, 0) => $"in {(y == 6 ? "f" : Registers[y])},(c)",
        (1, var y, 1) => $"out (c),{(y == 6 ? "0" : Registers[y])}",
        (1, var y, 2) => $"{(y % 2 == 0 ? "sbc" : "adc")} hl,{Pair(y)}",
        (1, var y, 3) => Load($"({Word()})", Pair(y), y),
        (1, 0, 4) => "neg",
        (1, 0, 5) => "retn",
        (1, 1, 5) => "reti",
        (1, 0, 6) => "im 0",
        (1, 2, 6) => "im 1",
        (1, 3, 6) => "im 2",
        (1, var y, 7) => SpecialLoads[y],
        (2, >= 4 and var y, < 4 and var z) => BlockOperations[((y - 4) * 4) + z],
        _ => null,
    };

    private static string Load(string memory, string register, int y) => y % 2 == 0 ? $"ld {memory},{register}" : $"ld {register},{memory}";

    private string HL()
    {
        usesHL = true;
        return hl;
    }

    private string Pair(int y, string last = "sp") => (y / 2) switch { 0 => "bc", 1 => "de", 2 => HL(), _ => last };

    private string Register(int number) => number switch
    {
        4 or 5 when IsIndexed => HL() + Registers[number],
        6 when IsIndexed => $"({HL()}{(int)(sbyte)Next():+0;-0})",
        _ => Registers[number],
    };

    private byte Next() => peek(start + length++);

    private string Byte() => $"#{Next():X2}";

    private string Word() => Address(Next() | (Next() << 8));

    private string Relative() => Address((sbyte)Next() + start + length);

    private string Address(int value) => labelAt((ushort)value) ?? $"#{(ushort)value:X4}";
}
