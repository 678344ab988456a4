using System.Text;

namespace SunriseRom.Core;

/// <summary>Files held in memory, under relative paths.</summary>
public sealed class MemoryFiles : IFileSource
{
    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);

    public IEnumerable<string> Paths => files.Keys;

    public MemoryFiles Add(string path, byte[] content)
    {
        files[Normalise(path)] = content;
        return this;
    }

    public MemoryFiles Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    public byte[]? Read(string path) => files.GetValueOrDefault(Normalise(path));

    public IEnumerable<string> List(string folder)
    {
        var prefix = Normalise(folder) is { Length: > 0 } name ? name + "/" : "";
        return Paths.Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path[prefix.Length..].Split('/')[0])
            .Distinct();
    }

    private static string Normalise(string path)
    {
        var parts = new List<string>();
        foreach (var part in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else if (part != ".")
                parts.Add(part);
        }
        return string.Join('/', parts);
    }
}
