using Sprache;
using SunriseRom.Core;
using static SunriseRom.Imaging.Manifests.ManifestTokens;

namespace SunriseRom.Imaging.Manifests;

/// <summary>Parses line by line, so that one mistake does not hide the next.</summary>
internal static class ManifestParser
{
    private const int LongestLine = 2000;

    public static List<Statement> Parse(string path, SourceText text, Mistakes mistakes)
    {
        var statements = new List<Statement>();
        OpenBlock? block = null;
        foreach (var input in LinesWithContent(path, text, mistakes))
        {
            var first = Name(input) is { WasSuccessful: true } word ? word.Value : null;
            if (block is not null && first?.Text == "end")
            {
                Accept(ParseLine(Name, input), mistakes);
                block = null;
                continue;
            }
            if (block is not null)
            {
                var line = ParseLine(block.Grammar, input);
                if (line.WasSuccessful || first is null || ManifestGrammar.BodyOf(first.Text) is null)
                {
                    block.Lines.AddRange(Accept(line, mistakes));
                    continue;
                }
                ReportUnclosed(block, mistakes);
            }

            var head = Accept(ParseLine(ManifestGrammar.TopLevel, input), mistakes);
            statements.AddRange(head);
            block = first is not null && ManifestGrammar.BodyOf(first.Text) is { } grammar ? new(first, grammar, head.FirstOrDefault()?.Body ?? []) : null;
        }
        if (block is not null)
            ReportUnclosed(block, mistakes);
        return statements;
    }

    private static IEnumerable<IInput> LinesWithContent(string path, SourceText text, Mistakes mistakes)
    {
        for (var index = 0; index < text.Lines.Count && !mistakes.AreTooMany; index++)
        {
            var line = text.Lines[index];
            var content = line.AsSpan().TrimStart();
            if (content is [] or [';', ..])
                continue;
            if (line.Length > LongestLine)
                mistakes.Add(MistakeCode.Syntax, new SourceLocation(path, index + 1, LongestLine + 1), $"a line holds at most {LongestLine} characters");
            else
                yield return new LineInput(path, index + 1, line, line.Length - content.Length);
        }
    }

    private static IResult<T> ParseLine<T>(Parser<T> grammar, IInput input) => grammar.Then(LineEnd.Return)(input);

    private static T[] Accept<T>(IResult<T> result, Mistakes mistakes)
    {
        if (result.WasSuccessful)
            return [result.Value];
        var rest = result.Remainder.Source[result.Remainder.Position..];
        var found = rest is "" or [';', ..] ? "the end of the line" : $"'{string.Concat(rest.TakeWhile(character => !char.IsWhiteSpace(character)).Take(40))}'";
        mistakes.Add(MistakeCode.Syntax, LineInput.LocationOf(result.Remainder), $"expected {string.Join(" or ", result.Expectations)}, but found {found}");
        return [];
    }

    private static void ReportUnclosed(OpenBlock block, Mistakes mistakes) =>
        mistakes.Add(MistakeCode.Syntax, block.Keyword.Location, $"this '{block.Keyword.Text}' has no 'end'");

    private sealed record OpenBlock(Word Keyword, Parser<Statement> Grammar, List<Statement> Lines);
}
