using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace SunriseRom.Assembler.Symbols;

/// <summary>The symbols for a result. Most runs never look at them, so they are gathered on first use.</summary>
internal sealed class LazySymbols(SymbolTable table) : IReadOnlyDictionary<string, Symbol>
{
    private readonly Lazy<Dictionary<string, Symbol>> symbols = new(() => Gather(table));

    public int Count => symbols.Value.Count;

    public IEnumerable<string> Keys => symbols.Value.Keys;

    public IEnumerable<Symbol> Values => symbols.Value.Values;

    public Symbol this[string key] => symbols.Value[key];

    public bool ContainsKey(string key) => symbols.Value.ContainsKey(key);

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out Symbol value) => symbols.Value.TryGetValue(key, out value);

    public IEnumerator<KeyValuePair<string, Symbol>> GetEnumerator() => symbols.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Dictionary<string, Symbol> Gather(SymbolTable table)
    {
        var gathered = new Dictionary<string, Symbol>(StringComparer.Ordinal);
        foreach (var entry in table.Defined.Where(entry => !entry.Name.IsPrivate))
        {
            var name = entry.Name.ToString();
            var kind = entry.Binding == Binding.Label ? SymbolKind.Label : SymbolKind.Constant;
            gathered[name] = new Symbol(name, kind, entry.Value.Number, entry.Definition!.LocationOf(0));
        }
        return gathered;
    }
}
