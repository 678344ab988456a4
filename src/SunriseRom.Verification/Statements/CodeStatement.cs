using Sprache;
using SunriseRom.Assembler;
using SunriseRom.Core;
using SunriseRom.Verification.Language;

namespace SunriseRom.Verification.Statements;

/// <summary><c>code ADDRESS</c> ... <c>end</c>: Z80 source, assembled into memory. It can use the names that <c>let</c> has set.</summary>
internal static class CodeStatement
{
    private const string FileName = "code";

    public static Statement Create(ScenarioLine head, IReadOnlyList<ScenarioLine> lines)
    {
        var start = Tokens.Word.Then(_ => ExpressionGrammar.Value).Read(head.Text);
        return session =>
        {
            var address = start.Address(session);
            byte[] source = [.. lines.SelectMany(line => line.Source.BytesOf($" {line.Text}\n")).Prepend((byte)'\n')];
            var files = new MemoryFiles().Add(FileName, [.. head.Source.BytesOf($" org {address}"), .. source]);
            var defines = session.Variables.ToDictionary(variable => variable.Key, variable => $"{variable.Value}");
            var result = Z80Assembler.Assemble(FileName, files, new AssemblyOptions { Defines = defines });
            if (result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError) is { } error)
                throw new ScenarioMistake(error.Code, error.Message, Math.Max(0, error.Location.Column - 2)) { Line = lines.ElementAtOrDefault(error.Location.Line - 2) };
            foreach (var block in result.Blocks)
                session.Machine.Poke(block.Address, block.Bytes);
        };
    }
}
