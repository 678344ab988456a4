namespace SunriseRom.Assembler.Symbols;

/// <summary>
/// The symbols of all passes. A symbol that is read before it is defined has its value from the pass before.
/// When every such value proves to have been right, the pass is the last.
/// </summary>
internal sealed class SymbolTable(Dialect dialect, NameTable names)
{
    private readonly List<(SymbolEntry Symbol, Value? Seen)> earlyReads = [];
    private readonly Dictionary<Name, int> numberedLabels = [];

    public int Pass { get; private set; }

    public Scope Scope { get; set; }

    /// <summary>Whether .name belongs to the label before it.</summary>
    public bool LocalLabels { get; set; }

    public IEnumerable<SymbolEntry> Defined => names.All.Select(name => name.Symbol).Where(symbol => symbol.DefinedIn == Pass);

    public void BeginPass()
    {
        Pass++;
        (Scope, LocalLabels) = (default, dialect.LocalLabels);
        earlyReads.Clear();
        numberedLabels.Clear();
    }

    /// <summary>The first symbol whose early value was wrong, if any.</summary>
    public SymbolEntry? FindUnsettled()
    {
        foreach (var (symbol, seen) in earlyReads)
        {
            Value? final = symbol.DefinedIn == Pass ? symbol.Value : null;
            if (seen != final && (seen, final) is not ({ Known: false }, { Known: false }))
                return symbol;
        }
        return null;
    }

    /// <summary>The entry that a definition of <paramref name="name"/> here would fill.</summary>
    public SymbolEntry EntryFor(Name name) => FullName(name, Scope.Module).Symbol;

    /// <summary>Makes <paramref name="name"/> the owner of the local labels that follow, unless it is local itself.</summary>
    public void StartLocals(Name name, SymbolEntry symbol)
    {
        if (LocalLabels && name.Initial != '.' && !name.IsPrivate)
            Scope = Scope with { Label = symbol.Name };
    }

    /// <summary>Finds the symbol that <paramref name="name"/> means here, from the innermost module outwards.</summary>
    public SymbolEntry? Find(Name name, bool lookAhead = true)
    {
        for (var module = Scope.Module; ; module = dialect.NestedModuleNames ? module.Outer : null)
        {
            var symbol = FullName(name, module).Symbol;
            if (symbol.DefinedIn == Pass || (lookAhead && ReadEarly(symbol)))
                return symbol;
            if (module is null)
                return null;
        }
    }

    /// <summary>The hidden name of a numbered or anonymous label: the next to be defined, or the last that was.</summary>
    public Name Numbered(Name number, bool next) => names.Private(number.Bytes, numberedLabels.GetValueOrDefault(number) + (next ? 1 : 0));

    public Name DefineNumbered(Name number)
    {
        numberedLabels[number] = numberedLabels.GetValueOrDefault(number) + 1;
        return Numbered(number, next: false);
    }

    public bool HasNumbered(Name number) => numberedLabels.ContainsKey(number);

    private Name FullName(Name name, Module? module)
    {
        if (name.IsPrivate)
            return name;
        if (LocalLabels && name.Initial == '.')
            return names.Join(Scope.Label ?? module?.Prefix, name);
        return dialect.GlobalLabels && name is { Initial: '@', Bytes.Length: > 1 } ? names.Get(name.Bytes.AsSpan(1)) : names.Join(module?.Prefix, name);
    }

    /// <returns>Whether the pass before defined the symbol.</returns>
    private bool ReadEarly(SymbolEntry symbol)
    {
        var existed = symbol.DefinedIn == Pass - 1;
        if (symbol.ReadEarlyIn != Pass)
        {
            symbol.ReadEarlyIn = Pass;
            earlyReads.Add((symbol, existed ? symbol.Value : null));
        }
        return existed;
    }
}
