namespace SunriseRom.Assembler.Macros;

/// <summary>One argument of a macro call, and the tokens that it was made from.</summary>
internal readonly record struct MacroArgument(byte[] Text, int First, int Last, bool InAngleBrackets);

internal static class Arguments
{
    /// <summary>Splits the tokens from <paramref name="first"/> on at the commas that are in no string or brackets.</summary>
    public static List<MacroArgument> Split(Line line, int first, bool angleBrackets)
    {
        var arguments = new List<MacroArgument>();
        for (var more = first < line.Count; more;)
        {
            var end = first;
            if (angleBrackets && first < line.Count && Unwrap(line, first, out end) is { } inner)
            {
                arguments.Add(new MacroArgument(inner, first, end - 1, InAngleBrackets: true));
            }
            else
            {
                end = FindComma(line, first);
                arguments.Add(new MacroArgument(line.TextOf(first, end - 1).ToArray(), first, end - 1, InAngleBrackets: false));
            }
            (more, first) = (end < line.Count, end + 1);
        }
        return arguments;
    }

    /// <summary>The loosest precedence among the argument's outermost operators; null if it has none.</summary>
    public static int? LoosestLevel(Line line, MacroArgument argument, OperatorTable operators)
    {
        int? loosest = null;
        for (int index = argument.First, depth = 0; index <= argument.Last && !argument.InAngleBrackets; index++)
        {
            depth += Nesting(line.TypeOf(index));
            if (depth == 0 && index > argument.First && Token.EndsValue(line.TypeOf(index - 1)) && operators.Infix(line.TypeOf(index)).Level is > 0 and var level)
                loosest = Math.Min(loosest ?? level, level);
        }
        return loosest;
    }

    private static int Nesting(int type) => type switch
    {
        Tokens.OPEN or Tokens.OPEN_SQUARE or Tokens.OPEN_CURLY => 1,
        Tokens.CLOSE or Tokens.CLOSE_SQUARE or Tokens.CLOSE_CURLY => -1,
        _ => 0,
    };

    private static int FindComma(Line line, int index)
    {
        for (var depth = 0; index < line.Count && (depth > 0 || line.TypeOf(index) != Tokens.COMMA); index++)
            depth += Nesting(line.TypeOf(index));
        return index;
    }

    /// <summary>The text inside &lt; &gt;, where ! takes the meaning from a bracket or another !. Null if the argument is not of that form.</summary>
    private static byte[]? Unwrap(Line line, int first, out int end)
    {
        end = first;
        if (line.TextOf(first)[0] != '<')
            return null;
        var inner = new List<byte>();
        for (int position = line[first].Start + 1, depth = 1; position < line[line.Count - 1].End; position++)
        {
            while (position >= line[end].End)
                end++;
            var item = line.Buffer[position];
            if (item == '!' && position + 1 < line[line.Count - 1].End && line.Buffer[position + 1] is (byte)'<' or (byte)'>' or (byte)'!')
                item = line.Buffer[++position];
            else if (line.TypeOf(end) != Tokens.STRING && (depth += item == '<' ? 1 : item == '>' ? -1 : 0) == 0)
                return line[end].End == position + 1 && line.TypeOf(++end) is 0 or Tokens.COMMA ? [.. inner] : null;
            inner.Add(item);
        }
        return null;
    }
}
