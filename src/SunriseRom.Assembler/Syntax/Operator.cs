namespace SunriseRom.Assembler.Syntax;

internal enum Operator : byte
{
    None,

    // Values.
    Number,
    Character,
    Symbol,
    Here,
    Defined,
    PageOf,
    Always,
    Never,

    // With one operand.
    Identity,
    Negate,
    Complement,
    Not,
    High,
    Low,
    Truth,
    PageUse,

    // Jumps.
    AndThen,
    OrElse,
    Choose,
    Skip,

    // With two operands.
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    ShiftLogical,
    Minimum,
    Maximum,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Xor,
    Or,

    /// <summary>Sjasm's high:low.</summary>
    JoinBytes,
}
