using CsCheck;

namespace SunriseRom.Assembler.Tests;

/// <summary>Programs of random instructions and data, which refer to labels and constants before and after them.</summary>
internal static class RandomPrograms
{
    private const int Lines = 300;
    private const int Constants = 10;

    /// <summary>Every operator in brackets, and no value below 0 or above 32767, so that all assemblers must agree.</summary>
    public static Gen<string> Bracketed { get; } = Gen.Recursive<string>((depth, inner) => depth > 3 ? Atom : Gen.OneOf(
        Atom,
        Gen.Select(inner, Gen.OneOfConst("+", "*", "&", "|"), inner, (left, sign, right) => $"(({left} & 127) {sign} ({right} & 127))"),
        Gen.Select(inner, Gen.OneOfConst("/", "%", "<<", ">>"), Gen.Int[1, 7], (left, sign, right) => $"(({left} & 255) {sign} {right})")));

    /// <summary>Operators in any mix and without brackets, so that pasmo's precedence and 16-bit arithmetic decide.</summary>
    public static Gen<string> InPasmosOrder { get; } =
        Gen.Select(
            Gen.OneOfConst("", "", "", "high ", "low "),
            Gen.Select(Gen.OneOfConst("", "", "-", "not ", "~", "!"), Chain(Chain(Factor, "+", "-"), "=", "!=", "<", ">=", "le", "gt"), string.Concat).Array[1, 3],
            Gen.OneOfConst(" and ", " or ", " xor ", " | ", " & ", " && ", " || ").Array[2],
            (prefix, terms, joins) => $"({prefix}{string.Concat(terms.Select((term, index) => (index > 0 ? joins[index - 1] : "") + term))})");

    private static Gen<string> Atom => Gen.OneOf(
        Gen.Int[0, 32767].Select(number => $"{number}"),
        Gen.Int[0, 32767].Select(number => $"0{number:X}h"),
        Gen.Int[0, 255].Select(number => $"0x{number:x}"),
        Gen.Char['a', 'z'].Select(letter => $"'{letter}'"),
        Gen.Int[0, Constants - 1].Select(number => $"const{number}"));

    private static Gen<string> Factor => Gen.OneOf(
        Atom,
        Gen.Select(Atom, Gen.OneOfConst("*", "/", "mod", "shl", ">>"), Gen.Int[1, 15], (left, sign, right) => $"{left} {sign} {right}"));

    public static Gen<string> Of(Gen<string> expression, IEnumerable<string> forms)
    {
        var form = Gen.Frequency((8, Gen.OneOfConst([.. forms])), (1, Gen.OneOfConst("defb {n},{n}", "defw {nn}", "defs 3,7", "defb \"text\",0")));
        var word = Gen.OneOf(expression.Select(value => $"0+{value}"), Gen.Int[0, Lines - 1].Select(line => $"line{line}+1"));
        var statement = Gen.Select(form, expression, word, Gen.Int[-128, 127], Gen.Int[-20, 20]);
        return Gen.Select(statement.Array[Lines], Gen.Int[0, 32767].Array[Constants], (statements, constants) =>
            string.Concat(constants.Select((value, index) => $"const{index}: equ {value}\n"))
            + string.Concat(statements.Select((parts, line) => $"line{line}:\t" + InstructionForms.Fill(
                parts.Item1, $"255 & {parts.Item2}", parts.Item3, $"{parts.Item4:+0;-0}", $"line{Math.Clamp(line + parts.Item5, 0, Lines - 1)}") + "\n")));
    }

    private static Gen<string> Chain(Gen<string> operand, params string[] signs) =>
        Gen.OneOf(operand, Gen.Select(operand, Gen.OneOfConst(signs), operand, (left, sign, right) => $"{left} {sign} {right}"));
}
