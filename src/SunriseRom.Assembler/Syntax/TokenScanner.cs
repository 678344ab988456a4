namespace SunriseRom.Assembler.Syntax;

/// <summary>Gives the tokens of a line one by one, in the dialect's spelling, and passes over comments.</summary>
internal sealed class TokenScanner(Dialect dialect)
{
    public const int EndOfLine = 0;

    private readonly LineLexer lexer = new();
    private byte[] buffer = [];

    /// <summary>Whether a backslash in "..." starts an escape.</summary>
    public bool Escapes { get; set; } = dialect.DoubleQuoteEscapes;

    /// <summary>What ends the block comment that is open; null if none is.</summary>
    public byte[]? CommentEnd { get; set; }

    public int Start { get; private set; }

    public int End => lexer.Index;

    public ReadOnlySpan<byte> Text => buffer.AsSpan(Start, lexer.Index - Start);

    /// <summary>Whether the string just read has escapes.</summary>
    public bool StringHasEscapes { get; private set; }

    public void Begin(byte[] text, int start, int end)
    {
        buffer = text;
        lexer.Begin(text, start, end);
    }

    /// <summary>The character <paramref name="offset"/> places beyond the token's end; a line feed beyond the line's.</summary>
    public int Peek(int offset = 0) => lexer.LA(offset + 1);

    /// <inheritdoc cref="LineLexer.SkipBlanks"/>
    public int SkipBlanks() => lexer.SkipBlanks();

    /// <summary>Makes the current token another stretch of the line, to cut it short or to undo a look ahead.</summary>
    public void Reset(int start, int end)
    {
        (Start, CommentEnd) = (start, null);
        lexer.Seek(end);
    }

    public int Next(bool afterValue = false)
    {
        while (CommentEnd is null || SkipComment(CommentEnd))
        {
            var character = lexer.SkipBlanks();
            if (character == '\n')
                break;
            Start = lexer.Index;
            if (character is '"' or '\'' or '%' && TryVariant(character, afterValue))
                return character == '%' ? Tokens.NUMBER : Tokens.STRING;

            switch (lexer.Match(Tokens.DEFAULT_MODE))
            {
                case Tokens.COMMENT:
                    lexer.Seek(lexer.Size);
                    return EndOfLine;
                case Tokens.BLOCK_COMMENT:
                    CommentEnd = "*/"u8.ToArray();
                    break;
                case Tokens.NAME when dialect.WideNames && Peek() is '#' or '!':
                    lexer.Seek(Start);
                    lexer.Match(Tokens.VARIANT);
                    lexer.Seek(Peek() == '=' && Text[^1] == '!' ? End - 1 : End);
                    return Tokens.NAME;
                case var type:
                    return type;
            }
        }
        return EndOfLine;
    }

    public int NextPath()
    {
        Start = lexer.Index;
        return lexer.Match(Tokens.FILE_NAME) == Tokens.PATH ? Tokens.PATH : Tokens.STRAY;
    }

    private bool TryVariant(int character, bool afterValue)
    {
        var applies = character == '"' ? !Escapes : character == '\'' ? dialect.SingleQuoteEscapes : dialect.SpacedNumbers && !afterValue;
        var matches = applies && lexer.Match(Tokens.VARIANT) != Tokens.VARIANT_STRAY;
        if (!matches)
            lexer.Seek(Start);
        StringHasEscapes = character == '"' ? Escapes : matches;
        return matches;
    }

    private bool SkipComment(byte[] end)
    {
        var found = buffer.AsSpan(lexer.Index..lexer.Size).IndexOf(end);
        CommentEnd = found < 0 ? end : null;

        // M80's .comment, which ends at one character, takes the rest of that line too.
        lexer.Seek(found < 0 || end.Length == 1 ? lexer.Size : lexer.Index + found + end.Length);
        return found >= 0;
    }
}
