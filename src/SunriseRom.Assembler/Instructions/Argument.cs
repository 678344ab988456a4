namespace SunriseRom.Assembler.Instructions;

/// <summary>An operand with its register looked up. The default is no operand at all.</summary>
/// <param name="Extra">Added to the offset, for the second byte of a fake 16-bit load.</param>
internal readonly record struct Argument(OperandForm Form, Register Register, Operand? Syntax = null, short Extra = 0)
{
    public const int NoCode = -1;
    public const int MemoryCode = 6;

    public bool IsAbsent => Form == OperandForm.Empty;

    /// <summary>Brackets round a value are a mistake that is reported when the value is written.</summary>
    public bool IsValue => Form is OperandForm.Value or OperandForm.Memory;

    public bool IsIndexed => Form is OperandForm.Indexed or OperandForm.Indirect && Register is Register.Ix or Register.Iy;

    /// <summary>b, c, d, e, h, l or a.</summary>
    public bool IsPlainByte => Form == OperandForm.Register && Register <= Register.A;

    /// <summary>hl, ix or iy.</summary>
    public bool IsHlOrIndex => Form == OperandForm.Register && Register is Register.Hl or Register.Ix or Register.Iy;

    public int Prefix => Register.Prefix();

    /// <summary>The number of an 8-bit operand in an opcode.</summary>
    public int ByteCode => Form switch
    {
        OperandForm.Register when Register <= Register.A => (int)Register,
        OperandForm.Register when Register <= Register.Iyl => 4 + ((int)Register & 1),
        _ => IsIndexed || IsAt(Register.Hl) ? MemoryCode : NoCode,
    };

    /// <summary>The number of bc, de, hl or sp in an opcode. The index registers take hl's.</summary>
    public int PairCode => IsHlOrIndex ? 2 : Form == OperandForm.Register && Register is >= Register.Bc and <= Register.Sp ? Register - Register.Bc : NoCode;

    public static implicit operator Argument(Register register) => new(OperandForm.Register, register);

    public bool Is(Register register) => Form == OperandForm.Register && Register == register;

    public bool IsAt(Register register) => Form == OperandForm.Indirect && Register == register;
}
