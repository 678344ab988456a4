using System.Text;
using SunriseRom.Core;

namespace SunriseRom.Imaging.Building;

/// <summary>
/// The files of one build. Each is read once, so that all segments see the same text even if it is saved meanwhile,
/// and generated files stand among them.
/// </summary>
internal sealed class BuildFiles(IFileSource files) : IFileSource
{
    private readonly MemoryFiles generated = new();
    private readonly Dictionary<string, byte[]?> contents = [];
    private readonly Dictionary<string, SourceText> texts = [];

    public void Generate(string path, string text) => generated.Add(path, Encoding.UTF8.GetBytes(text));

    public byte[]? Read(string path)
    {
        if (!contents.TryGetValue(path, out var bytes))
            contents[path] = bytes = generated.Read(path) ?? files.Read(path);
        return bytes;
    }

    public IEnumerable<string> List(string folder) => files.List(folder).Union(generated.List(folder));

    public SourceText? TextOf(string path)
    {
        if (!texts.TryGetValue(path, out var text) && Read(path) is { } bytes)
            texts[path] = text = SourceText.Decode(bytes);
        return text;
    }
}
