using Sprache;
using SunriseRom.Core;

namespace SunriseRom.Imaging.Manifests;

/// <summary>The words, numbers and expressions of a manifest. Each parser also takes the blanks after it.</summary>
internal static class ManifestTokens
{
    private const int MostParentheses = 32;

    public static readonly Parser<string> Blanks = Parse.WhiteSpace.Many().Text();

    public static readonly Parser<SourceLocation> Here = input => Result.Success(LineInput.LocationOf(input), input);

    public static readonly Parser<string> LineEnd = Token(Parse.Char(';').Then(_ => Parse.AnyChar.Many()).Optional().End().Return(""), "the end of the line");

    private static readonly Parser<char> NameCharacter = Parse.Char(character => char.IsAsciiLetterOrDigit(character) || character == '_', "a letter or digit");

    public static readonly Parser<Word> Name = Located(Token(NameCharacter.AtLeastOnce().Text().Where(text => !char.IsAsciiDigit(text[0])), "a name"));

    public static readonly Parser<string> Text =
        from open in Token(Parse.Char('"').Preview().Where(quote => quote.IsDefined), "text in double quotes")
        from text in Parse.Char('"').Then(_ => Parse.CharExcept('"').Many().Text())
        from close in Token(Parse.Char('"'), "a closing double quote")
        select text;

    public static readonly Parser<Word> FileName = Located(
        Token(Parse.Char(character => !char.IsWhiteSpace(character) && character is not (';' or '"'), "").AtLeastOnce().Text(), "a file name").XOr(Text));

    private static readonly Parser<long> Number = Token(
        Digits(Parse.Chars("#$").Once().Or(Parse.IgnoreCase("0x")), char.IsAsciiHexDigit, 16)
            .Or(Digits(Parse.String("%"), digit => digit is '0' or '1', 2))
            .Or(Digits(Parse.String(""), char.IsAsciiDigit, 10)),
        "a number");

    private static readonly Parser<Expression> Operand = Expecting(
        (from location in Here from value in Number select new Expression(location, _ => value))
            .XOr(Name.Select(name => new Expression(name.Location, valueOf => valueOf(name))))
            .XOr(Parenthesised),
        "a number or a name");

    private static readonly Parser<Expression> Product = Parse.XChainOperator(Sign("*"), Operand, Combine);

    public static readonly Parser<Expression> Value = Parse.XChainOperator(Sign("+").Or(Sign("-")), Product, Combine);

    public static readonly Parser<RangeExpression> Span =
        from first in Value
        from last in Sign("..").Then(_ => Value).XOptional()
        select new RangeExpression(first, last.GetOrElse(first));

    public static Parser<string> Sign(string sign) => Token(Parse.String(sign).Text(), $"'{sign}'");

    public static Parser<Word> Keyword(params string[] words) => Token(Name.Where(name => words.Contains(name.Text)), OneOf(words));

    public static Parser<IReadOnlyList<T>> ListOf<T>(Parser<T> item) => item.XDelimitedBy(Sign(",")).Select(items => (IReadOnlyList<T>)[.. items]);

    /// <summary>Matches whole or not at all, so that an error points at the token's start and names it.</summary>
    public static Parser<T> Token<T>(Parser<T> parser, string expectation) => input =>
        parser(input) is { WasSuccessful: true } result
            ? Result.Success(result.Value, Blanks(result.Remainder).Remainder)
            : Result.Failure<T>(input, "", [expectation]);

    /// <summary>Names what was expected if the parser fails at its first character.</summary>
    public static Parser<T> Expecting<T>(Parser<T> parser, string expectation) => input =>
        parser(input) is var result && (result.WasSuccessful || result.Remainder.Position > input.Position)
            ? result
            : Result.Failure<T>(input, "", [expectation]);

    public static string OneOf(IReadOnlyList<string> words) =>
        words.Count == 1 ? $"'{words[0]}'" : $"'{string.Join("', '", words.SkipLast(1))}' or '{words[^1]}'";

    private static Parser<Word> Located(Parser<string> parser) => from location in Here from text in parser select new Word(text, location);

    private static Parser<long> Digits(Parser<IEnumerable<char>> prefix, Func<char, bool> isDigit, int radix) =>
        from start in prefix
        from digits in NameCharacter.AtLeastOnce().Text()
        where digits.All(isDigit) && digits.Length <= (radix == 2 ? 32 : 8)
        select Convert.ToInt64(digits, radix);

    private static IResult<Expression> Parenthesised(IInput input) =>
        input.Source.AsSpan(0, input.Position).Count('(') > MostParentheses
            ? Result.Failure<Expression>(input, "", [])
            : Value.Contained(Sign("("), Sign(")"))(input);

    private static Expression Combine(string sign, Expression left, Expression right) => new(left.Location, valueOf =>
    {
        long a = left.Evaluate(valueOf), b = right.Evaluate(valueOf);
        return checked(sign switch { "+" => a + b, "-" => a - b, _ => a * b });
    });
}
