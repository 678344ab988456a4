namespace SunriseRom.Assembler.Dialects;

/// <summary>What a directive does. Each dialect says how it spells these.</summary>
internal enum Directive : byte
{
    None,

    Constant,
    Variable,
    Field,
    AlignField,
    Map,
    EndMap,
    EndModule,
    Struct,
    EndStruct,

    Bytes,
    Words,
    Triples,
    DoubleWords,
    ZeroEnded,
    HighBitEnded,
    ShiftedBytes,
    ShiftedZeroEnded,
    ShiftedHighBitEnded,
    Space,

    /// <summary>"ds virtual": moves on without writing.</summary>
    Reserve,
    Align,
    Origin,
    Phase,
    Dephase,
    FileSize,
    FilePosition,
    Assert,
    End,
    ExitMacro,

    // These take a file name.
    Include,
    IncludeBinary,
    IncludeFolder,
    SaveBinary,
    OutputName,

    // From here to EndIf, a directive is heeded even where lines are being skipped.
    If,
    IfNot,
    IfDefined,
    IfNotDefined,
    IfUsed,
    IfNotUsed,
    IfBlank,
    IfNotBlank,
    IfSame,
    IfDifferent,
    IfPass,
    ElseIf,
    ElseIfDefined,
    ElseIfNotDefined,
    Else,
    EndIf,

    // From here to Procedure, a directive opens a block that EndBlock closes.
    Repeat,
    While,
    Macro,
    ForEach,
    ForEachCharacter,
    Procedure,
    EndBlock,
    Local,

    Module,
    Define,
    Undefine,
    Error,
    Warning,
    Cpu,
    DefinePage,
    Page,
    Code,

    /// <summary>sjasmplus's paging of a device's memory, which leaves the flat output as it is.</summary>
    MapMemory,
    Options,
    RelativeLabels,
    AbsoluteLabels,
    StringEscapes,
    Comment,
    Ignored,
    Unsupported,
    Lua,
    Relocatable,
    OtherCpu,
}

internal static class DirectiveKinds
{
    public static bool IsConditional(this Directive directive) => directive is >= Directive.If and <= Directive.EndIf;

    public static bool OpensBlock(this Directive directive) => directive is >= Directive.Repeat and <= Directive.Procedure;

    /// <summary>Whether Sjasm deals with the directive before it looks for labels.</summary>
    public static bool IsCommand(this Directive directive) =>
        directive.IsConditional() || directive is Directive.Define or Directive.Undefine or Directive.Include or Directive.Macro or Directive.EndBlock;

    /// <summary>Which rule of the grammar reads the directive's operands.</summary>
    public static int TokenType(this Directive directive) => directive switch
    {
        >= Directive.Include and <= Directive.OutputName => Tokens.FILE_DIRECTIVE,
        (>= Directive.IfBlank and <= Directive.IfDifferent) or (>= Directive.Macro and not Directive.EndBlock) or Directive.EndModule => Tokens.TEXT_DIRECTIVE,
        _ => Tokens.DIRECTIVE,
    };
}
