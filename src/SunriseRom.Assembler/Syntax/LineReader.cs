namespace SunriseRom.Assembler.Syntax;

/// <summary>Turns text into <see cref="Line"/>s, giving each token the type that its place and the dialect call for.</summary>
internal sealed class LineReader(Dialect dialect, NameTable names, Budget budget)
{
    private const int EndOfLine = 0;
    private const int BytesPerLine = 80;
    private const int BytesPerToken = 12;
    private const int LargestPool = 64 * 1024;

    private readonly LineLexer lexer = new();
    private readonly Interner<Shape> shapes = new();
    private Token[] pool = new Token[512];
    private int firstToken;
    private byte[] types = new byte[64];
    private int count;
    private byte[] buffer = [];
    private int lineStart;
    private int tokenStart;
    private bool inBlockComment;

    /// <summary>The line on which a block comment opened and never closed, after <see cref="ReadFile"/>; otherwise 0.</summary>
    public int OpenCommentLine { get; private set; }

    private ReadOnlySpan<byte> TokenText => buffer.AsSpan(tokenStart, lexer.Index - tokenStart);

    public Line[] ReadFile(SourceFile file, bool keepEmptyLines)
    {
        var lines = new List<Line>();
        (inBlockComment, OpenCommentLine) = (false, 0);
        for (int start = file.Start, number = 1, next; start < file.End; start += next, number++)
        {
            budget.Place = (file, number);
            var length = SourceText.MeasureLine(file.Buffer.AsSpan(start, file.End - start), out next);
            Read(file, number, file.Buffer, start, length, keepEmptyLines, lines);
            OpenCommentLine = !inBlockComment ? 0 : OpenCommentLine > 0 ? OpenCommentLine : number;
        }
        return [.. lines];
    }

    /// <summary>Reads the first <paramref name="length"/> bytes of a text that stands in for a line of a file.</summary>
    public Line[] ReadExpanded(Line origin, byte[] text, int length)
    {
        var lines = new List<Line>(1);
        inBlockComment = false;
        Read(origin.File, origin.Number, text, 0, length, keepEmpty: false, lines);
        return [.. lines];
    }

    private static bool Names(Directive directive) =>
        directive is Directive.Constant or Directive.Variable or Directive.Field or Directive.Macro;

    private void Read(SourceFile file, int number, byte[] text, int start, int length, bool keepEmpty, List<Line> lines)
    {
        if (length > Limits.LineLength)
            throw new LimitException($"the line is longer than {Limits.LineLength:N0} bytes");
        (buffer, lineStart) = (text, start);
        lexer.Begin(text, start, start + length);
        for (bool first = true, more = true; more; first = false)
        {
            count = 0;
            var directive = Directive.None;
            more = ReadStatement(first, ref directive);
            if (count == 0 && !(keepEmpty && first))
                continue;
            budget.Keep(BytesPerLine + (count * BytesPerToken));
            lines.Add(new Line(file, number, text, start, FindShape(), pool, firstToken) { Directive = directive });
            firstToken += count;
        }
    }

    /// <returns>Whether another statement follows on the line.</returns>
    private bool ReadStatement(bool first, ref Directive directive)
    {
        var type = Next();
        var name = type == Tokens.NAME ? names.Get(TokenText) : null;
        if (first && (name is null ? type == Tokens.NUMBER && IsNumberLabel() : IsLabel(name)))
        {
            Add(Tokens.LABEL, (name ?? names.Get(TokenText)).Id);
            while (count < 3 && lexer.SkipBlanks() == ':' && (count == 1 || types[1] == Tokens.COLON && lexer.Index == tokenStart + 1))
                Add(Next());
            type = Next();
            name = type == Tokens.NAME ? names.Get(TokenText) : null;
        }
        if (type == EndOfLine)
            return false;
        if (type == Tokens.COLON && dialect.ColonSeparatesStatements)
            return true;

        if (type == Tokens.NUMBER && buffer[tokenStart] is (byte)'#' or (byte)'&')
            type = KeepFirstCharacter(buffer[tokenStart] == '#' ? Tokens.HASH : Tokens.AMPERSAND);
        if (type is Tokens.EQUAL or Tokens.HASH or Tokens.PASTE)
            name = names.Get(TokenText);
        if (name is null)
        {
            Add(type == Tokens.AMPERSAND ? type : Tokens.STRAY);
            return ReadOperands();
        }

        var word = name.Word;
        directive = word.Directive;
        Add(word.OperationType, name.Id);
        if (word.Mnemonic == Instructions.Mnemonic.Set && count > 1 && dialect.SetAssigns && !HasComma())
            (types[count - 1], directive) = (Tokens.DIRECTIVE, Directive.Variable);
        if (directive == Directive.Space && dialect.VirtualSpace && SkipVirtual())
            directive = Directive.Reserve;
        if (word.OperationType == Tokens.FILE_DIRECTIVE && lexer.SkipBlanks() is not ('\n' or ';'))
        {
            tokenStart = lexer.Index;
            Add(lexer.Match(Tokens.FILE_NAME) == Tokens.PATH ? Tokens.PATH : Tokens.STRAY);
        }
        return ReadOperands(directive is >= Directive.ShiftedBytes and <= Directive.ShiftedHighBitEnded);
    }

    /// <param name="spaceSeparates">For "abyte 2 4,9", where a space stands for the first comma.</param>
    private bool ReadOperands(bool spaceSeparates = false)
    {
        for (var afterValue = false; ;)
        {
            var type = Next(afterValue);
            var value = Token.NoValue;
            if (type is EndOfLine or Tokens.COMMA or Tokens.CLOSE && count > 0 && types[count - 1] is >= Tokens.NOT and <= Tokens.NUL
                && types[count - 1] != Tokens.NUL)
            {
                // With nothing to work on, "high" or "low" is somebody's label.
                types[count - 1] = Tokens.NAME;
            }
            switch (type)
            {
                case EndOfLine:
                    return false;
                case Tokens.COLON when dialect.ColonSeparatesStatements:
                    return true;
                case Tokens.NUMBER:
                    type = ReadNumber(afterValue, out value);
                    break;
                case Tokens.NAME:
                    var name = names.Get(TokenText);
                    (type, value) = (afterValue ? name.Word.TypeAfterValue : name.Word.TypeAsValue, name.Id);
                    break;
            }
            if (spaceSeparates && afterValue && type is Tokens.NAME or Tokens.NUMBER or Tokens.STRING or Tokens.OPEN)
                Add(Tokens.COMMA);
            Add(type, value);
            afterValue = Token.EndsValue(type);
        }
    }

    private int ReadNumber(bool afterValue, out int value)
    {
        value = Token.NoValue;
        switch ((char)buffer[tokenStart])
        {
            case '%' when afterValue:
                return KeepFirstCharacter(Tokens.PERCENT);
            case '&' when afterValue || dialect.AmpersandNumbers == AmpersandNumbers.None:
                return KeepFirstCharacter(Tokens.AMPERSAND);
            case '$' when !dialect.DollarNumbers:
                value = names.Get(TokenText).Id;
                return Tokens.NAME;
        }

        // "1b" may turn out to be a numbered label, so it keeps its text.
        if (Numbers.TryParse(TokenText, dialect, out var number) && number is >= 0 and <= int.MaxValue && !Numbers.MayBeLabel(TokenText))
            value = (int)number;
        return Tokens.NUMBER;
    }

    private int KeepFirstCharacter(int type)
    {
        lexer.Seek(tokenStart + 1);
        return type;
    }

    private int Next(bool afterValue = false)
    {
        while (true)
        {
            if (inBlockComment && !SkipBlockComment())
                return EndOfLine;
            var character = lexer.SkipBlanks();
            if (character == '\n')
                return EndOfLine;
            tokenStart = lexer.Index;
            if (character switch { '"' => !dialect.DoubleQuoteEscapes, '\'' => dialect.SingleQuoteEscapes, '%' => dialect.SpacedNumbers && !afterValue, _ => false })
            {
                if (lexer.Match(Tokens.VARIANT) is not Tokens.VARIANT_STRAY and var variant)
                    return variant == Tokens.SPACED_NUMBER ? Tokens.NUMBER : Tokens.STRING;
                return character == '%' ? Tokens.PERCENT : Tokens.STRAY;
            }

            var type = lexer.Match(Tokens.DEFAULT_MODE);
            if (type == Tokens.COMMENT)
            {
                lexer.Seek(lexer.Size);
                return EndOfLine;
            }
            if (type != Tokens.BLOCK_COMMENT)
                return type;
            inBlockComment = true;
        }
    }

    private bool SkipBlockComment()
    {
        var close = buffer.AsSpan(lexer.Index..lexer.Size).IndexOf("*/"u8);
        inBlockComment = close < 0;
        lexer.Seek(inBlockComment ? lexer.Size : lexer.Index + close + 2);
        return !inBlockComment;
    }

    private bool IsNumberLabel() =>
        dialect.NumberedLabels && !TokenText.ContainsAnyExceptInRange((byte)'0', (byte)'9') && (tokenStart == lineStart || lexer.LA(1) == ':');

    private bool IsLabel(Name name)
    {
        var word = name.Word;
        var inColumnZero = tokenStart == lineStart;
        if (inColumnZero && dialect.Labels == LabelRule.ColumnZero)
            return true;
        if (word.Mnemonic != Instructions.Mnemonic.None && !inColumnZero && dialect.Labels != LabelRule.NeedsColon)
            return false;

        var (start, end) = (tokenStart, lexer.Index);
        var adjacent = lexer.LA(1) == ':';
        var nextType = Next();
        var next = nextType is Tokens.NAME or Tokens.EQUAL or Tokens.HASH ? names.Get(TokenText).Word : Word.None;
        (tokenStart, inBlockComment) = (start, false);
        lexer.Seek(end);

        if (nextType == Tokens.COLON)
            return !dialect.ColonSeparatesStatements && (adjacent || !word.IsOperation);
        if (Names(next.Directive) && word.Directive is not (Directive.Macro or Directive.Define))
            return inColumnZero || !word.IsOperation || dialect.Labels != LabelRule.ColumnZero;
        if (!word.IsOperation)
        {
            return dialect.Labels switch
            {
                LabelRule.AnyUnknownWord => true,
                LabelRule.NeedsColon => next.Mnemonic == Instructions.Mnemonic.Set || (inColumnZero && next.IsOperation),
                _ => inColumnZero,
            };
        }

        // ".end" alone is a local label, and so is the first word of "error db 0".
        return inColumnZero && dialect.Labels == LabelRule.UnknownWordInColumnZero
            && (name.Bytes[0] == '.' ? nextType == EndOfLine || next.IsOperation
                : word.Directive != Directive.None && next.Directive is Directive.Bytes or Directive.Words or Directive.Space);
    }

    private bool SkipVirtual()
    {
        if ((lexer.SkipBlanks() | 0x20) != 'v')
            return false;
        var resume = lexer.Index;
        if (Next() == Tokens.NAME && System.Text.Ascii.EqualsIgnoreCase(TokenText, "virtual"u8) && lexer.SkipBlanks() is not ('\n' or ';' or ','))
            return true;
        lexer.Seek(resume);
        return false;
    }

    private bool HasComma()
    {
        var resume = lexer.Index;
        int type;
        do
            type = Next();
        while (type is not (EndOfLine or Tokens.COMMA));
        lexer.Seek(resume);
        inBlockComment = false;
        return type == Tokens.COMMA;
    }

    private void Add(int type, int value = Token.NoValue)
    {
        if (count == types.Length)
            Array.Resize(ref types, count * 2);
        if (firstToken + count == pool.Length)
        {
            var larger = GC.AllocateUninitializedArray<Token>(Math.Max(count * 2, Math.Min(pool.Length * 2, LargestPool)));
            pool.AsSpan(firstToken).CopyTo(larger);
            (pool, firstToken) = (larger, 0);
        }
        types[count] = (byte)type;
        pool[firstToken + count++] = new Token(tokenStart, lexer.Index, value);
    }

    private Shape FindShape()
    {
        if (shapes.Find(types.AsSpan(0, count)) is { } known)
            return known;
        var key = types[..count];
        budget.Keep(BytesPerLine + count);
        return shapes.Add(key, new Shape(key));
    }
}
