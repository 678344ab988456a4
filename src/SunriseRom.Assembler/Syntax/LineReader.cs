using System.Text;
using SunriseRom.Assembler.Instructions;
using static SunriseRom.Assembler.Syntax.TokenScanner;

namespace SunriseRom.Assembler.Syntax;

/// <summary>Turns text into <see cref="Line"/>s, giving each token the type that its place and the dialect call for.</summary>
internal sealed class LineReader(Dialect dialect, NameTable names, Budget budget)
{
    private readonly TokenScanner scanner = new(dialect);
    private readonly LineBuilder builder = new(budget);
    private readonly List<Line> lines = [];
    private SourceFile file = null!;
    private byte[] buffer = [];
    private int number;
    private int lineStart;
    private Directive directive;
    private int repeatsToClose;

    /// <summary>The line on which a block comment opened and never closed, after <see cref="ReadFile"/>; otherwise 0.</summary>
    public int OpenCommentLine { get; private set; }

    public Line[] ReadFile(SourceFile source, bool keepEmptyLines)
    {
        Begin(source, source.Buffer);
        (budget.FileBeingRead, OpenCommentLine) = (source, 0);
        for (int start = source.Start, next; start < source.End; start += next)
        {
            budget.LineBeingRead = ++number;
            Read(start, SourceText.MeasureLine(buffer.AsSpan(start, source.End - start), out next), keepEmptyLines);
            OpenCommentLine = scanner.CommentEnd is null ? 0 : OpenCommentLine > 0 ? OpenCommentLine : number;
        }
        budget.FileBeingRead = null;
        return [.. lines];
    }

    /// <summary>Reads the first <paramref name="length"/> bytes of a text that stands in for a line of a file.</summary>
    public Line[] ReadExpanded(Line origin, byte[] text, int length)
    {
        Begin(origin.File, text);
        number = origin.Number;
        Read(0, length, keepEmpty: false);
        return [.. lines];
    }

    private static bool TakesName(Directive directive) => directive is Directive.Constant or Directive.Variable or Directive.Field or Directive.Macro;

    private void Begin(SourceFile source, byte[] text)
    {
        (file, buffer, number, scanner.CommentEnd) = (source, text, 0, null);
        lines.Clear();
    }

    private void Read(int start, int length, bool keepEmpty)
    {
        if (length > Limits.LineLength)
            throw new LimitException($"the line is longer than {Limits.LineLength:N0} bytes");
        lineStart = start;
        scanner.Begin(buffer, start, start + length);
        for (bool first = true, more = true; more; first = false)
        {
            more = ReadStatement(first);
            if (builder.Count > 0 || (keepEmpty && first))
                EndStatement();
            for (; repeatsToClose > 0; repeatsToClose--)
            {
                AddImplied("endm"u8);
                EndStatement();
            }
        }
    }

    private void EndStatement()
    {
        lines.Add(builder.Finish(file, number, buffer, lineStart, directive));
        directive = Directive.None;
    }

    /// <returns>Whether another statement follows on the line.</returns>
    private bool ReadStatement(bool first)
    {
        var type = scanner.Next();
        var name = NameOf(type);
        if (first && (name is null ? type == Tokens.NUMBER && IsNumberLabel() : IsLabel(name)))
        {
            Add(Tokens.LABEL, (name ?? names.Get(scanner.Text)).Id);
            if (scanner.SkipBlanks() == ':')
            {
                while (builder.Count < 3 && scanner.Peek() == ':' && scanner.Peek(1) != '=')
                    Add(scanner.Next());
            }
            name = NameOf(type = scanner.Next());
        }
        while (dialect.RepeatPrefixes && TryRepeatPrefix(type, name))
            name = NameOf(type = scanner.Next());
        return type != EndOfLine && (type == dialect.Separator || ReadOperation(type, name));
    }

    private Name? NameOf(int type) => type == Tokens.NAME ? names.Get(scanner.Text) : null;

    /// <summary>Reads "[4] nop" and ".4 nop" as the three statements "rept 4", "nop" and "endm".</summary>
    private bool TryRepeatPrefix(int type, Name? name)
    {
        if (type == Tokens.OPEN_SQUARE)
        {
            AddImplied("rept"u8);
            ReadOperands(Tokens.CLOSE_SQUARE);
        }
        else if (name?.Bytes is [(byte)'.', >= (byte)'0' and <= (byte)'9', ..])
        {
            AddImplied("rept"u8);
            scanner.Reset(scanner.Start + 1, scanner.End);
            Add(Tokens.NUMBER);
        }
        else
        {
            return false;
        }
        EndStatement();
        repeatsToClose++;
        return true;
    }

    private bool ReadOperation(int type, Name? name)
    {
        if (type == Tokens.NUMBER && scanner.Text[0] is (byte)'#' or (byte)'&')
            type = KeepFirstCharacter(scanner.Text[0] == '#' ? Tokens.HASH : Tokens.AMPERSAND);
        if (type is Tokens.EQUAL or Tokens.ASSIGN or Tokens.HASH or Tokens.PASTE)
            name = names.Get(scanner.Text);
        if (name is null)
        {
            Add(type == Tokens.AMPERSAND ? type : Tokens.STRAY);
            return ReadOperands(dialect.Separator);
        }

        var word = name.Word;
        directive = word.Directive;
        Add(word.OperationType, name.Id);
        if (word.Mnemonic == Mnemonic.Set && builder.Count > 1 && dialect.SetAssigns && !HasComma())
            (builder.LastType, directive) = (Tokens.DIRECTIVE, Directive.Variable);
        else if (directive != Directive.None)
            ReadAfterDirective();
        return ReadOperands(dialect.Separator);
    }

    /// <summary>Deals with the few directives that change how the text after them is read.</summary>
    private void ReadAfterDirective()
    {
        var next = scanner.SkipBlanks();
        if (next is '\n' or ';')
            return;
        if (builder.LastType == Tokens.FILE_DIRECTIVE)
        {
            Add(scanner.NextPath());
        }
        else if (directive == Directive.StringEscapes)
        {
            scanner.Escapes = (scanner.Peek(1) | 0x20) == 'n';
        }
        else if (directive == Directive.Comment)
        {
            scanner.Reset(scanner.End, scanner.End + 1);
            scanner.CommentEnd = scanner.Text.ToArray();
        }
        else if (directive == Directive.Space && dialect.VirtualSpace && (next | 0x20) == 'v')
        {
            var resume = scanner.End;
            if (scanner.Next() == Tokens.NAME && Ascii.EqualsIgnoreCase(scanner.Text, "virtual"u8) && scanner.SkipBlanks() is not ('\n' or ';' or ','))
                directive = Directive.Reserve;
            else
                scanner.Reset(resume, resume);
        }
    }

    /// <returns>Whether the operands ended at a token of type <paramref name="stop"/>, rather than with the line.</returns>
    private bool ReadOperands(int stop)
    {
        for (var afterValue = false; ;)
        {
            var type = scanner.Next(afterValue);
            var value = Token.NoValue;

            // With nothing to work on, "high" or "low" is somebody's label.
            if (type is EndOfLine or Tokens.COMMA or Tokens.CLOSE && builder.LastType is >= Tokens.NOT and < Tokens.NUL)
                builder.LastType = Tokens.NAME;
            if (type == EndOfLine || type == stop)
                return type == stop;
            if (type == Tokens.NUMBER)
            {
                type = ReadNumber(afterValue, ref value);
            }
            else if (type == Tokens.NAME)
            {
                var name = names.Get(scanner.Text);
                (type, value) = (afterValue ? name.Word.TypeAfterValue : name.Word.TypeAsValue, name.Id);
            }
            else if (type == Tokens.STRING && scanner.StringHasEscapes)
            {
                value = Token.HasEscapes;
            }

            if (builder.LastType is Tokens.NUL or Tokens.TEXT)
                (type, value) = (Tokens.TEXT, type == Tokens.NUMBER ? Token.NoValue : value);

            // In "abyte 2 4,9" a space stands for the first comma.
            if (afterValue && directive is >= Directive.ShiftedBytes and <= Directive.ShiftedHighBitEnded && type is Tokens.NAME or Tokens.NUMBER or Tokens.STRING or Tokens.OPEN)
                Add(Tokens.COMMA);
            Add(type, value);
            afterValue = Token.EndsValue(type);
        }
    }

    private int ReadNumber(bool afterValue, ref int value)
    {
        var text = scanner.Text;
        switch ((char)text[0])
        {
            case '%' when afterValue:
                return KeepFirstCharacter(Tokens.PERCENT);
            case '&' when afterValue || dialect.AmpersandNumbers == AmpersandNumbers.None:
                return KeepFirstCharacter(Tokens.AMPERSAND);
            case '$' when !dialect.DollarNumbers:
                value = names.Get(text).Id;
                return Tokens.NAME;
        }

        // "1b" may turn out to be a numbered label, so it keeps its text.
        if (Numbers.TryParse(text, dialect, out var parsed) && parsed is >= 0 and <= int.MaxValue && !Numbers.MayBeLabel(text))
            value = (int)parsed;
        return Tokens.NUMBER;
    }

    private int KeepFirstCharacter(int type)
    {
        scanner.Reset(scanner.Start, scanner.Start + 1);
        return type;
    }

    private bool IsNumberLabel() =>
        dialect.NumberedLabels && !scanner.Text.ContainsAnyExceptInRange((byte)'0', (byte)'9') && (scanner.Start == lineStart || scanner.Peek() == ':');

    private bool IsLabel(Name name)
    {
        var word = name.Word;
        var inColumnZero = scanner.Start == lineStart;
        if (inColumnZero && dialect.Labels == LabelRule.ColumnZero)
            return !(dialect.CommandsInColumnZero && word.Directive.IsCommand() && name.Initial != '.' && scanner.Peek() != ':');
        if (word.Mnemonic != Mnemonic.None && !inColumnZero && dialect.Labels != LabelRule.NeedsColon)
            return false;
        if (scanner.Peek() == ':')
            return dialect.Separator != Tokens.COLON;

        var (start, end) = (scanner.Start, scanner.End);
        var nextType = scanner.Next();
        var next = nextType is Tokens.NAME or Tokens.EQUAL or Tokens.ASSIGN or Tokens.HASH ? names.Get(scanner.Text).Word : Word.None;
        scanner.Reset(start, end);

        if (nextType == Tokens.COLON)
            return dialect.Separator != Tokens.COLON && !word.IsOperation && dialect.Labels != LabelRule.ColumnZero;
        if (TakesName(next.Directive) && word.Directive is not (Directive.Macro or Directive.Define))
            return inColumnZero || !word.IsOperation || dialect.Labels != LabelRule.ColumnZero;
        if (!word.IsOperation)
        {
            return dialect.Labels switch
            {
                LabelRule.AnyUnknownWord => true,
                LabelRule.NeedsColon => next.Mnemonic == Mnemonic.Set || (inColumnZero && next.IsOperation),
                _ => inColumnZero,
            };
        }

        // ".end" alone is a local label, and so is the first word of "error db 0".
        return inColumnZero && dialect.Labels == LabelRule.UnknownWordInColumnZero
            && (name.Initial == '.' ? nextType == EndOfLine || next.IsOperation
                : word.Directive != Directive.None && next.Directive is Directive.Bytes or Directive.Words or Directive.Space);
    }

    private bool HasComma()
    {
        var resume = scanner.End;
        var type = scanner.Next();
        while (type is not (EndOfLine or Tokens.COMMA))
            type = scanner.Next();
        scanner.Reset(resume, resume);
        return type == Tokens.COMMA;
    }

    private void Add(int type, int value = Token.NoValue) => builder.Add(type, new Token(scanner.Start, scanner.End, value));

    /// <summary>Adds a directive that the source implies but does not spell.</summary>
    private void AddImplied(ReadOnlySpan<byte> spelling)
    {
        var name = names.Get(spelling);
        directive = name.Word.Directive;
        builder.Add(Tokens.DIRECTIVE, new Token(scanner.Start, scanner.Start, name.Id));
    }
}
