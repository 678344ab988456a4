using static SunriseRom.Assembler.Dialects.Directive;

namespace SunriseRom.Assembler.Dialects;

/// <summary>The description of each dialect. docs/dialects.md says the same in a table.</summary>
internal static class KnownDialects
{
    private static readonly (Directive, string)[] Common =
    [
        (Constant, "equ"), (Bytes, "db defb defm"), (Words, "dw defw"), (Space, "ds defs"), (Origin, "org"), (End, "end"),
        (Include, "include"), (IncludeBinary, "incbin"), (If, "if"), (Else, "else"), (EndIf, "endif"),
        (Macro, "macro"), (Repeat, "rept"), (EndBlock, "endm"),
    ];

    private static readonly (Directive, string)[] SjasmFamily =
    [
        .. Common,
        (Bytes, "byte dm"), (Words, "word"), (Triples, "d24"), (DoubleWords, "dd defd dword"), (Space, "block"),
        (ZeroEnded, "dz"), (HighBitEnded, "dc"), (ShiftedBytes, "abyte"), (ShiftedZeroEnded, "abytez"), (ShiftedHighBitEnded, "abytec"),
        (Align, "align"), (Phase, "phase textarea"), (Dephase, "dephase endt"), (FileSize, "size"), (FilePosition, "fpos"), (OutputName, "output"),
        (Module, "module"), (EndModule, "endmodule endmod"), (Struct, "struct"), (EndStruct, "ends"),
        (Field, "# field"), (AlignField, "##"),
        (Define, "define"), (Undefine, "undefine"), (IfDefined, "ifdef"), (IfNotDefined, "ifndef"), (Assert, "assert"), (Ignored, "export"),
    ];

    private static readonly (Directive, string)[] Sjasm039 = [.. SjasmFamily, (Constant, "="), (Map, "map"), (EndMap, "endmap")];

    private static readonly (Directive, string)[] Sjasm042 =
    [
        (Variable, ":="), (Triples, "dt"), (AlignField, "mapalign"), (EndStruct, "endstruct"), (Undefine, "undef"), (Error, "error"),
        (ElseIf, "elseif"), (ElseIfDefined, "elseifdef"), (ElseIfNotDefined, "elseifndef"),
        (Repeat, "repeat"), (While, "while"), (EndBlock, "endmacro endrepeat endwhile"), (ExitMacro, "exitmacro break"),
        (IncludeFolder, "incdir"), (DefinePage, "defpage"), (Page, "page"), (Code, "code"),
        (Unsupported, "update ascmap asc ascz ascc xdefine idefine xidefine assign imacro xmacro continue"),
    ];

    private static readonly string[] SjasmPrecedence =
    [
        "||", "&&", "| or", "^ xor", "& and", "= == !=", "< > <= >=", "<? >?", "<< >> >>> shl shr", "+ -", "* / % mod", ":",
        "prefix + - ~ ! not high low :",
    ];

    public static Dialect Default { get; } = new("default")
    {
        Directives =
        [
            .. Common,
            (Variable, "defl = :="), (Bytes, "byte dm"), (Words, "word"), (Triples, "d24"), (DoubleWords, "dd defd dword"), (ZeroEnded, "dz defz"),
            (HighBitEnded, "dc"), (Align, "align"), (Phase, "phase"), (Dephase, "dephase"),
            (Module, "module"), (EndModule, "endmodule endmod"), (Struct, "struct"), (EndStruct, "ends endstruct"),
            (Map, "map"), (EndMap, "endmap"), (Field, "# field"), (AlignField, "##"),
            (IfDefined, "ifdef"), (IfNotDefined, "ifndef"), (IfBlank, "ifb"), (IfNotBlank, "ifnb"), (ElseIf, "elseif"),
            (ForEach, "irp"), (ForEachCharacter, "irpc"), (EndBlock, "endr"), (ExitMacro, "exitm"), (Local, "local"),
            (Assert, "assert"), (Error, "error"), (Warning, "warning"), (Cpu, ".cpu"), (Ignored, "title aseg .z80"),
            (Lua, "lua includelua"), (Relocatable, "cseg dseg extrn relocate_start"), (OtherCpu, ".8080"),
        ],
        Precedence =
        [
            "?", "||", "&&", "| or", "^ xor", "& and", "= == != <> eq ne", "< > <= >= lt gt le ge", "<< >> shl shr", "+ -", "* / % mod",
            "prefix + - ~ ! not high low defined",
        ],
        DottedDirectives = true,
        GlobalLabels = true,
        NumberedLabels = true,
        AnonymousLabels = true,
        VirtualSpace = true,
        AmpersandNumbers = AmpersandNumbers.Unambiguous,
        PrivateLabels = PrivateLabels.Dotted,
        AngleBracketArguments = true,
        Cautious = true,
    };

    public static IReadOnlyList<Dialect> All { get; } = [Default, Sjasm(compass: false), SjasmPlus(), Sjasm(compass: true), Pasmo(), Glass(), Nestor80()];

    private static Dialect Sjasm(bool compass) => new(compass ? "compass" : "sjasm")
    {
        Directives = compass
            ? [.. Sjasm039, (If, "cond"), (EndIf, "endc"), (Ignored, "tsrhooks .label .upper breakp"), (Relocatable, "cseg dseg public extrn")]
            : [.. Sjasm039, .. Sjasm042],
        Precedence = SjasmPrecedence,
        DottedDirectives = true,
        Separator = compass ? -1 : Tokens.BACKSLASH,
        RepeatPrefixes = !compass,
        CommandsInColumnZero = !compass,
        WideNames = true,
        Labels = LabelRule.ColumnZero,
        ConstantsOwnLocals = true,
        NumberedLabels = true,
        GlobalLabels = true,
        NestedModuleNames = false,
        DefinesAreText = true,
        Arithmetic = Arithmetic.Signed32,
        NotIsLogical = true,
        AmpersandNumbers = AmpersandNumbers.Basic,
        SpacedNumbers = compass,
        DoubleQuoteEscapes = !compass,
        SingleQuoteEscapes = !compass,
        EscapeLetters = "abdefnrtv\\\"'?",
        NumericEscapes = false,
        LongestCharacterValue = 4,
        FakeInstructions = true,
        IndexLoadsLowFirst = true,
        ElasticJumps = !compass,
        RegisterLists = true,
        PopsInReverse = !compass,
        PrivateLabels = PrivateLabels.Dotted,
        BraceArguments = !compass,
        PrivateSuffix = compass ? "@sym" : null,
        AngleBracketArguments = true,
        Placement = Placement.InOrder,
        Tolerates = [Problem.NeedlessBrackets, Problem.PastEndOfMemory],
    };

    private static Dialect SjasmPlus() => new("sjasmplus")
    {
        Directives =
        [
            .. SjasmFamily,
            (Variable, "defl = :="), (Phase, "disp"), (Dephase, "unphase ent"), (IncludeBinary, "binary insert"),
            (Options, "opt"), (IfNot, "ifn"), (IfUsed, "ifused"), (IfNotUsed, "ifnused"), (ElseIf, "elseif"), (Repeat, "dup"), (While, "while"), (EndBlock, "edup endr endw"),
            (Ignored, "display labelslist cspectmap sldopt bplist setbp setbreakpoint outend device"), (MapMemory, "slot page mmu"), (SaveBinary, "savebin"),
            (Unsupported, "savesna savetap savetrd savedev savenex savehob emptytap emptytrd tapout defarray dh defh hex dg defg encoding"),
            (Lua, "lua includelua"), (Relocatable, "relocate_start relocate_end relocate_table"),
        ],
        Precedence = [.. SjasmPrecedence[..^2], "prefix + - ~ ! not high low exist"],
        DottedDirectives = true,
        Separator = Tokens.COLON,
        RepeatPrefixes = true,
        WideNames = true,
        GlobalLabels = true,
        Labels = LabelRule.ColumnZero,
        ConstantsOwnLocals = true,
        NumberedLabels = true,
        DefinesAreText = true,
        FixedPasses = 3,
        Arithmetic = Arithmetic.Signed32,
        NotIsLogical = true,
        EscapeLetters = "0abdefnrtv\\\"'?",
        NumericEscapes = false,
        LongestCharacterValue = 4,
        FakeInstructions = true,
        RegisterLists = true,
        OperandLists = true,
        SpectrumSpellings = true,
        PrivateLabels = PrivateLabels.DottedInMacros,
        AngleBracketArguments = true,
        ReplacesWordParts = true,
        Placement = Placement.InOrder,
        Tolerates = [Problem.NeedlessBrackets, Problem.PastEndOfMemory, Problem.OutOfRange, Problem.BadEscape, Problem.NegativeSpace],
    };

    private static Dialect Pasmo() => new("pasmo")
    {
        Directives =
        [
            .. Common,
            (Variable, "defl"), (IfDefined, "ifdef"), (IfNotDefined, "ifndef"), (ForEach, "irp"), (ExitMacro, "exitm"),
            (Procedure, "proc"), (EndBlock, "endp"), (Local, "local"), (Error, ".error"), (Warning, ".warning"), (Ignored, "public"),
            (Unsupported, ".shift"),
        ],
        Precedence =
        [
            "?", "prefix high low", "||", "&&", "| or xor", "& and", "prefix not ~ ! + -", "= != < > <= >= eq ne lt le gt ge", "+ -",
            "* / % mod << >> shl shr", "prefix defined nul",
        ],
        Labels = LabelRule.AnyUnknownWord,
        LocalLabels = false,
        FixedPasses = 2,
        LabelFollowsOrigin = true,
        Arithmetic = Arithmetic.Unsigned16,
        AmpersandNumbers = AmpersandNumbers.Hexadecimal,
        EscapeLetters = "anrt\\\"'",
        AnyArgumentCount = true,
        Placement = Placement.InMemory,
        WorkingFolderFirst = true,
        Tolerates = [Problem.NeedlessBrackets, Problem.PastEndOfMemory, Problem.OutOfRange, Problem.WideOffset],
    };

    private static Dialect Glass() => new("glass")
    {
        Directives =
        [
            .. Common,
            (DoubleWords, "dd"), (ForEach, "irp"), (Procedure, "proc"), (EndBlock, "endp"), (Error, "error"), (Warning, "warning"),
            (Unsupported, "section ends"),
        ],
        Precedence = ["?", "||", "&&", "|", "^", "&", "= !=", "< > <= >=", "<< >> >>>", "+ -", "* / %", "prefix + - ~ !"],
        Labels = LabelRule.ColumnZero,
        LocalLabels = false,
        Arithmetic = Arithmetic.Signed32,
        LogicGivesOperand = true,
        StringsOfWords = true,
        VirtualSpace = true,
        SingleQuoteEscapes = true,
        EscapeLetters = "0aefnrt\\\"'",
        NumericEscapes = false,
        SquareBrackets = false,
        PrivateLabels = PrivateLabels.All,
        ArgumentsAreValues = true,
        MacrosBeforeDefinition = true,
        Placement = Placement.InOrder,
        Tolerates = [Problem.PastEndOfMemory, Problem.OutOfRange, Problem.Unmatched],
    };

    private static Dialect Nestor80() => new("nestor80")
    {
        Directives =
        [
            .. Common,
            (Variable, "defl aset"), (ZeroEnded, "defz dz"), (HighBitEnded, "dc"), (Phase, ".phase"), (Dephase, ".dephase"), (Align, ".align"),
            (Include, "$include maclib"), (Module, "module"), (EndModule, "endmod"),
            (If, "ift cond"), (IfNot, "ife iff"), (IfDefined, "ifdef"), (IfNotDefined, "ifndef"), (IfBlank, "ifb"), (IfNotBlank, "ifnb"),
            (IfSame, "ifidn"), (IfDifferent, "ifdif"), (IfPass, "if1 if2"), (EndIf, "endc"),
            (ForEach, "irp"), (ForEachCharacter, "irpc"), (ExitMacro, "exitm"), (Local, "local"),
            (Error, ".error .fatal"), (Warning, ".warn"), (Cpu, ".cpu"), (OtherCpu, ".8080"),
            (Ignored, "aseg .z80 title subttl $title name page $eject mainpage public global entry .print .print1 .print2 .printx"),
            (Ignored, ".list .xlist .lall .sall .xall .lfcond .sfcond .tfcond .cref .xcref"),
            (RelativeLabels, ".relab"), (AbsoluteLabels, ".xrelab"), (StringEscapes, ".stresc"), (Comment, ".comment"), (Unsupported, ".radix .strenc root"),
            (Relocatable, "cseg dseg area .area common extrn ext external .request"),
        ],
        Precedence = ["or xor", "and", "prefix not", "= eq ne neq lt le lte gt ge gte", "+ -", "* / mod shl shr", "prefix + - high low nul"],
        SetAssigns = true,
        IgnoresCase = true,
        Labels = LabelRule.NeedsColon,
        LocalLabels = false,
        IfdefLooksAhead = true,
        RepeatedConstants = true,
        Arithmetic = Arithmetic.Unsigned16,
        DollarNumbers = false,
        LongestCharacterValue = 2,
        SquareBrackets = false,
        LeadingBracketMeansMemory = true,
        AngleBracketArguments = true,
        AnyArgumentCount = true,
        AmpersandJoins = true,
        Placement = Placement.InMemory,
        WorkingFolderFirst = true,
        Tolerates = [Problem.NeedlessBrackets, Problem.PastEndOfMemory, Problem.WideOffset],
    };
}
