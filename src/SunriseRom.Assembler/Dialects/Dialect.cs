namespace SunriseRom.Assembler.Dialects;

/// <summary>How a first word that has no colon is told to be a label.</summary>
internal enum LabelRule
{
    UnknownWordInColumnZero,

    /// <summary>Even a mnemonic.</summary>
    ColumnZero,
    AnyUnknownWord,
    NeedsColon,
}

internal enum AmpersandNumbers
{
    None,

    /// <summary>&amp;h and &amp;o, which mean the same everywhere.</summary>
    Unambiguous,

    /// <summary>&amp;h, &amp;o and the binary &amp;b.</summary>
    Basic,

    /// <summary>&amp;h, &amp;o, the binary &amp;x, and hexadecimal for any other.</summary>
    Hexadecimal,
}

internal enum Arithmetic
{
    Signed64,
    Signed32,
    Unsigned16,
}

internal enum Placement
{
    /// <summary>By address; an overlap is an error.</summary>
    ByAddress,

    /// <summary>Into 64 kB of memory, which wraps round, and where later bytes replace earlier ones.</summary>
    InMemory,

    /// <summary>One byte after another, whatever their addresses.</summary>
    InOrder,
}

/// <summary>Which labels in a body are private to each expansion without being declared local.</summary>
internal enum PrivateLabels
{
    None,
    DottedInMacros,
    Dotted,

    /// <summary>Under the name of the expansion's own label, if it has one.</summary>
    All,
}

/// <summary>A description of one assembler's language. The defaults are those of the default dialect.</summary>
internal sealed class Dialect(string name)
{
    public string Name { get; } = name;

    // Words

    /// <summary>The spellings of each directive, parted by spaces. A later entry takes a spelling from an earlier one.</summary>
    public required (Directive Directive, string Spellings)[] Directives { get; init; }

    /// <summary>Whether each directive may also be written with a dot before it.</summary>
    public bool DottedDirectives { get; init; }

    /// <summary>Whether "name set 1" assigns a variable.</summary>
    public bool SetAssigns { get; init; }

    /// <summary>Whether "ds virtual" reserves addresses without writing to them.</summary>
    public bool VirtualSpace { get; init; }

    public bool IgnoresCase { get; init; }

    /// <summary>The type of the token that parts two statements on one line; -1 for none.</summary>
    public int Separator { get; init; } = -1;

    /// <summary>Whether "[4] nop" or ".4 nop" repeats a statement.</summary>
    public bool RepeatPrefixes { get; init; }

    /// <summary>Whether a name may hold # and !.</summary>
    public bool WideNames { get; init; }

    // Labels

    public LabelRule Labels { get; init; }

    /// <summary>Whether conditions, defines, includes and macro definitions may start where all else is a label.</summary>
    public bool CommandsInColumnZero { get; init; }

    /// <summary>Whether .name belongs to the label before it.</summary>
    public bool LocalLabels { get; init; } = true;

    /// <summary>Whether @name belongs to no module.</summary>
    public bool GlobalLabels { get; init; }

    /// <summary>Whether the name of a constant, like a label, starts a new range of local labels.</summary>
    public bool ConstantsOwnLocals { get; init; }

    /// <summary>Whether a label on an org line has the new address.</summary>
    public bool LabelFollowsOrigin { get; init; }

    public bool NumberedLabels { get; init; }

    /// <summary>Whether @@ is a label that @f and @b refer to.</summary>
    public bool AnonymousLabels { get; init; }

    /// <summary>Whether a module inside another takes the outer one's name as a prefix.</summary>
    public bool NestedModuleNames { get; init; } = true;

    /// <summary>Whether ifdef and -D deal in text replacements, not in symbols.</summary>
    public bool DefinesAreText { get; init; }

    /// <summary>Whether ifdef sees a symbol that is defined further on.</summary>
    public bool IfdefLooksAhead { get; init; }

    /// <summary>Whether a constant may be defined again with the same value.</summary>
    public bool RepeatedConstants { get; init; }

    /// <summary>The number of passes after which the assembler stops, settled or not; 0 for as many as it takes.</summary>
    public int FixedPasses { get; init; }

    // Values

    /// <summary>See <see cref="OperatorTable"/>.</summary>
    public required string[] Precedence { get; init; }

    public Arithmetic Arithmetic { get; init; }

    public bool NotIsLogical { get; init; }

    /// <summary>Whether &amp;&amp; and || give the operand that decided them, rather than true or false.</summary>
    public bool LogicGivesOperand { get; init; }

    public AmpersandNumbers AmpersandNumbers { get; init; }

    public bool DollarNumbers { get; init; } = true;

    /// <summary>Whether a binary number may hold spaces.</summary>
    public bool SpacedNumbers { get; init; }

    public bool DoubleQuoteEscapes { get; init; } = true;

    /// <summary>Whether '\n' is one character.</summary>
    public bool SingleQuoteEscapes { get; init; }

    public string EscapeLetters { get; init; } = "abefnrtv\\\"'?";

    /// <summary>Whether strings may hold \x41 and \101.</summary>
    public bool NumericEscapes { get; init; } = true;

    /// <summary>How many characters a string may have as a value. The first is the most significant.</summary>
    public int LongestCharacterValue { get; init; } = 1;

    /// <summary>Whether a string after dw gives one word for each character.</summary>
    public bool StringsOfWords { get; init; }

    // Instructions

    /// <summary>Whether [ ] may stand for ( ).</summary>
    public bool SquareBrackets { get; init; } = true;

    /// <summary>Whether "(1)+2" is the memory at 3.</summary>
    public bool LeadingBracketMeansMemory { get; init; }

    /// <summary>Whether "ld bc,de" and its kin stand for several real instructions.</summary>
    public bool FakeInstructions { get; init; }

    /// <summary>Whether "ld ix,de" moves the low byte first.</summary>
    public bool IndexLoadsLowFirst { get; init; }

    /// <summary>Whether jr. and jp. take the shortest form that reaches.</summary>
    public bool ElasticJumps { get; init; }

    /// <summary>Whether push and pop take a list.</summary>
    public bool RegisterLists { get; init; }

    public bool PopsInReverse { get; init; }

    /// <summary>Whether spare operands repeat the instruction, so that "sub a,b" is two subtractions.</summary>
    public bool OperandLists { get; init; }

    /// <summary>Whether xh, hx and their kin name the halves of the index registers, and exa and exd are mnemonics.</summary>
    public bool SpectrumSpellings { get; init; }

    // Macros

    public PrivateLabels PrivateLabels { get; init; }

    /// <summary>Whether &lt;a,b&gt; is one argument.</summary>
    public bool AngleBracketArguments { get; init; }

    /// <summary>Whether {a,b} is one argument.</summary>
    public bool BraceArguments { get; init; }

    /// <summary>Whether an argument acts as if it were in brackets.</summary>
    public bool ArgumentsAreValues { get; init; }

    /// <summary>Whether a call may have more or fewer arguments than the macro has parameters.</summary>
    public bool AnyArgumentCount { get; init; }

    /// <summary>Whether an &amp; that touches a parameter joins it to its neighbour, in strings too, and %x passes the value of x.</summary>
    public bool AmpersandJoins { get; init; }

    /// <summary>Whether a parameter or define is also replaced between the underscores of a longer name.</summary>
    public bool ReplacesWordParts { get; init; }

    /// <summary>A label in a macro that ends in this is private to each expansion.</summary>
    public string? PrivateSuffix { get; init; }

    public bool MacrosBeforeDefinition { get; init; }

    // Files and output

    public Placement Placement { get; init; }

    /// <summary>Whether an include is sought in the working folder before its includer's.</summary>
    public bool WorkingFolderFirst { get; init; }

    /// <summary>Whether what other assemblers read differently is refused or remarked on.</summary>
    public bool Cautious { get; init; }

    /// <summary>Mistakes that the assembler being imitated lets through. They give its bytes, and a warning.</summary>
    public Problem[] Tolerates { get; init; } = [];

    public OperatorTable Operators => field ??= new OperatorTable(Precedence, NotIsLogical);

    public Vocabulary Vocabulary => field ??= new Vocabulary(this);
}
