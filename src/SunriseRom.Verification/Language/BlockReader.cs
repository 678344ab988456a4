using SunriseRom.Core;

namespace SunriseRom.Verification.Language;

/// <summary>A line, with the lines between it and its <c>end</c> if it opens a block.</summary>
internal sealed record Block(ScenarioLine Head)
{
    public List<Block> Body { get; } = [];

    /// <summary>What follows the <c>else</c> of an <c>if</c>.</summary>
    public List<Block>? Otherwise { get; set; }
}

/// <summary>Reads a scenario and the files that it includes into blocks.</summary>
internal sealed class BlockReader(IFileSource files, List<Diagnostic> diagnostics)
{
    public const int Deepest = 32;

    private const int LargestFile = 4 << 20;
    private const int MostIncludes = 200;

    private readonly Stack<string> reading = new();
    private int includes;

    /// <summary>A file that a line names. Its path starts at the folder of the line's own file.</summary>
    public static (string Path, byte[] Bytes) ReadBeside(IFileSource files, ScenarioLine line, string name, int position) =>
        SourcePath.Find(files, Path.GetDirectoryName(line.Path) ?? "", name)
            ?? throw new ScenarioMistake(MistakeCode.MissingFile, $"cannot find '{name}' beside '{line.Path}'", position);

    public List<Block> Read(string path, byte[] content)
    {
        var source = SourceText.Decode(content);
        if (content.Length > LargestFile || source.Bytes.Span.Contains((byte)0))
            throw new InputException($"'{path}' is not a scenario: it is {(content.Length > LargestFile ? $"larger than {LargestFile >> 20} MB" : "not text")}");

        reading.Push(path);
        var top = new List<Block>();
        var open = new Stack<Block>();
        foreach (var line in ScenarioLine.Split(path, source))
        {
            try
            {
                Add(line, open, open.TryPeek(out var parent) ? parent.Otherwise ?? parent.Body : top);
            }
            catch (ScenarioMistake mistake)
            {
                diagnostics.Add(line.Report(mistake));
            }
        }
        CloseUnended(open);
        reading.Pop();
        return top;
    }

    private void Add(ScenarioLine line, Stack<Block> open, List<Block> siblings)
    {
        var parent = open.Count > 0 ? open.Peek() : null;
        var keyword = line.Keyword;
        if (parent?.Head.Keyword == "code" && keyword is not ("end" or "case"))
            keyword = "";
        switch (keyword)
        {
            case "end":
                if (!open.TryPop(out _))
                    throw new ScenarioMistake(MistakeCode.Misplaced, "this 'end' has no 'if', 'repeat', 'macro' or 'code' to close");
                Tokens.Word.Read(line.Text);
                break;
            case "else":
                if (parent is not { Head.Keyword: "if", Otherwise: null })
                    throw new ScenarioMistake(MistakeCode.Misplaced, "this 'else' has no 'if'");
                parent.Otherwise = [];
                Tokens.Word.Read(line.Text);
                break;
            case "include":
                siblings.AddRange(Include(line));
                break;
            case "case" when parent is not null:
                CloseUnended(open);
                break;
            case "if" or "repeat" or "macro" or "code":
                open.Push(new Block(line));
                if (open.Count > Deepest)
                    throw new ScenarioMistake(MistakeCode.Limit, $"blocks are nested more than {Deepest} deep");
                siblings.Add(open.Peek());
                break;
            default:
                siblings.Add(new Block(line));
                break;
        }
    }

    private void CloseUnended(Stack<Block> open)
    {
        while (open.TryPop(out var block))
            diagnostics.Add(block.Head.Report(MistakeCode.Misplaced, $"this '{block.Head.Keyword}' has no 'end'"));
    }

    private List<Block> Include(ScenarioLine line)
    {
        var name = Sprache.Parse.Then(Tokens.Word, _ => Tokens.FileName).Read(line.Text);
        var position = line.Text.Length - line.Rest.Length;
        var (path, content) = ReadBeside(files, line, name, position);
        if (reading.Contains(path) || reading.Count > Deepest || ++includes > MostIncludes)
            throw new ScenarioMistake(MistakeCode.Limit, $"'{name}' includes itself, or there are more than {MostIncludes} includes", position);
        return Read(path, content);
    }
}
