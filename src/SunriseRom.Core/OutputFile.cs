using System.Text;

namespace SunriseRom.Core;

/// <summary>A file to be written by <see cref="OutputFiles"/>.</summary>
public sealed record OutputFile(string Path, Action<Stream> WriteContent)
{
    public OutputFile(string path, ReadOnlyMemory<byte> bytes)
        : this(path, stream => stream.Write(bytes.Span))
    {
    }

    /// <summary>Text, in UTF-8 without a byte-order mark.</summary>
    public OutputFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text))
    {
    }
}
