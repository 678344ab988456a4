using System.Text;

namespace SunriseRom.Assembler.Passes;

internal sealed record FoundFile(string Path, byte[] Bytes);

/// <summary>Reads each file once, however many passes and dialects ask for it.</summary>
internal sealed class FileCache(IFileSource files) : IFileSource
{
    private readonly Dictionary<string, byte[]?> contents = [];
    private readonly Dictionary<string, string[]> folders = [];
    private long size;

    public byte[]? Read(string path)
    {
        if (contents.TryGetValue(path, out var bytes))
            return bytes;
        bytes = files.Read(path);
        if ((size += bytes?.Length ?? 0) > Limits.SourceSize)
            throw new LimitException($"the source and the files that it includes are larger than {Limits.SourceSize >> 20} MB");
        return contents[path] = bytes;
    }

    public IEnumerable<string> List(string folder) => folders.TryGetValue(folder, out var names) ? names : folders[folder] = [.. files.List(folder)];
}

/// <summary>Finds and lexes the files of a session.</summary>
internal sealed class Sources(Dialect dialect, FileCache files, AssemblyOptions options, LineReader reader, Budget budget)
{
    private const string DefinesPath = "<defines>";
    private const int WorkPerSearch = 2000;

    private readonly Dictionary<string, SourceFile> lexed = [];
    private readonly Dictionary<(string Folder, string Written, bool PathFirst), (FoundFile?, FoundFile?)> searches = [];
    private readonly OrderedDictionary<string, bool> used = [];
    private readonly List<string> addedFolders = [];
    private string mainFolder = "";

    public IReadOnlyList<string> Paths => [.. used.Keys];

    public SourceFile Main(string path)
    {
        mainFolder = SourcePath.FolderOf(path);
        try
        {
            var bytes = files.Read(path) ?? throw Fatal(Problem.FileNotFound, new SourceLocation(path), "there is no such file");
            used.TryAdd(path, true);
            return Lex(new FoundFile(path, bytes));
        }
        catch (InputException error)
        {
            throw Fatal(Problem.FileUnreadable, new SourceLocation(path), error.Message);
        }
    }

    /// <summary>The defines of the options, as lines that come before the source.</summary>
    public SourceFile FromDefines()
    {
        var text = new StringBuilder();
        foreach (var (name, value) in options.Defines)
        {
            if (name.Length == 0 || char.IsAsciiDigit(name[0]) || !name.All(letter => char.IsLetterOrDigit(letter) || "_.@?$".Contains(letter)))
                throw Fatal(Problem.Syntax, new SourceLocation(DefinesPath), $"'{name}' cannot be the name of a symbol");
            if (value.AsSpan().ContainsAny('\r', '\n', '\x1A'))
                throw Fatal(Problem.Syntax, new SourceLocation(DefinesPath), $"the value of '{name}' must be one line");
            text.Append(dialect.DefinesAreText ? $" define {name} {value}\n" : $"{name}: equ {value}\n");
        }
        return Lex(new FoundFile(DefinesPath, Encoding.UTF8.GetBytes(text.ToString())));
    }

    public SourceFile Lex(FoundFile found)
    {
        if (lexed.TryGetValue(found.Path, out var file))
            return file;
        var text = SourceText.Decode(found.Bytes);
        file = lexed[found.Path] = new SourceFile(lexed.Count, found.Path, text);
        file.Lines = reader.ReadFile(file, options.WithListing);
        if (reader.OpenCommentLine is > 0 and var line)
            throw Fatal(Problem.Unclosed, new SourceLocation(found.Path, line, Math.Max(0, file.TextOf(line).LastIndexOf("/*"u8)) + 1), "this comment never ends");
        return file;
    }

    /// <summary>Puts a folder that a source names on the search path.</summary>
    public void AddFolder(SourceFile includer, string written)
    {
        foreach (var folder in (string[])[Path.Combine(SourcePath.FolderOf(includer.Path), written), written])
        {
            budget.Work(addedFolders.Count);
            if (!addedFolders.Contains(folder))
                addedFolders.Add(folder);
        }
    }

    /// <summary>The file that an include means, and a different one further along the search path, if there is one.</summary>
    /// <param name="pathFirst">Whether the name was in angle brackets, which look along the search path first.</param>
    public (FoundFile? Found, FoundFile? Shadowed) Find(SourceFile includer, string written, bool pathFirst)
    {
        var beside = SourcePath.FolderOf(includer.Path);
        if (searches.TryGetValue((beside, written, pathFirst), out var known))
            return known;

        budget.Work(WorkPerSearch * (1L + addedFolders.Count));
        IEnumerable<string> folders = dialect.WorkingFolderFirst ? ["", mainFolder, .. options.IncludeFolders, beside]
            : pathFirst ? [.. options.IncludeFolders, beside]
            : dialect.Cautious ? [beside, .. options.IncludeFolders]
            : [beside, .. options.IncludeFolders, mainFolder, ""];
        var found = FindIn(folders, written) ?? addedFolders.Select(folder => FindIn([""], Path.Combine(folder, written))).FirstOrDefault(file => file is not null);
        var other = dialect.Cautious && found is not null ? FindIn(options.IncludeFolders, written) : null;
        if (found is not null)
            used.TryAdd(found.Path, true);
        return searches[(beside, written, pathFirst)] = (found, other is null || other.Bytes.AsSpan().SequenceEqual(found!.Bytes) ? null : other);
    }

    private static FatalException Fatal(Problem problem, SourceLocation location, string message) =>
        new(new Diagnostic(Severity.Error, Reporter.CodeOf(problem), location, message));

    private FoundFile? FindIn(IEnumerable<string> folders, string written)
    {
        foreach (var folder in folders)
        {
            if (SourcePath.Find(files, folder, written) is var (path, bytes))
                return new FoundFile(path, bytes);
        }
        return null;
    }
}
