using System.Globalization;
using System.Text;

namespace SunriseRom.Assembler;

public static class SymbolFile
{
    /// <summary>One "name: equ 0ABCDh" line for each symbol that fits 16 bits, in order of value. openMSX's debugger reads it, and so does an include.</summary>
    public static string Write(IEnumerable<Symbol> symbols)
    {
        var text = new StringBuilder();
        foreach (var symbol in symbols.Where(symbol => symbol.Value is >= short.MinValue and <= ushort.MaxValue)
            .OrderBy(symbol => (ushort)symbol.Value).ThenBy(symbol => symbol.Name, StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"{symbol.Name}: equ 0{(ushort)symbol.Value:X4}h\n");
        }
        return text.ToString();
    }
}
