using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using SunriseRom.Assembler.Generated;

namespace SunriseRom.Assembler.Syntax;

/// <summary>Runs the generated lexer over the bytes of one line, with no token objects and no copy of the text.</summary>
internal sealed class LineLexer : ICharStream
{
    private const int LastAscii = 0x7F;

    private readonly LexerATNSimulator simulator;
    private byte[] buffer = [];
    private int end;

    public LineLexer() => simulator = new Z80Lexer(this, TextWriter.Null, TextWriter.Null).Interpreter;

    public int Index { get; private set; }

    public int Size => end;

    public string SourceName => "";

    public void Begin(byte[] text, int start, int lineEnd) => (buffer, Index, end) = (text, start, lineEnd);

    /// <summary>Moves to the next character that is not blank, and returns it; a line feed at the end of the line.</summary>
    public int SkipBlanks()
    {
        var index = Index;
        while (index < end && (buffer[index] is (byte)' ' or (byte)'\t' or (byte)'\f' || (buffer[index] > LastAscii && IsNoBreakSpace(index))))
            index++;
        Index = index;
        return index < end ? buffer[index] : '\n';
    }

    /// <summary>Reads one token, and returns its type.</summary>
    public int Match(int mode) => simulator.Match(this, mode);

    // ANTLR caches its moves for ASCII only. Anything else, EOF included, would take the slow path every time.
    public int LA(int i)
    {
        var index = Index + i - 1;
        return index >= end ? '\n' : buffer[index] <= LastAscii ? buffer[index] : IsNoBreakSpace(index) ? ' ' : LastAscii;
    }

    public void Consume() => Index++;

    public void Seek(int index) => Index = index;

    public int Mark() => -1;

    public void Release(int marker)
    {
    }

    public string GetText(Interval interval) => SourceText.Show(buffer.AsSpan(interval.a, interval.Length));

    /// <summary>Code pasted from a web page is indented with these, in UTF-8 or Latin-1. Read as letters, they would make each line a label.</summary>
    private bool IsNoBreakSpace(int index) => buffer[index] switch
    {
        0xC2 => index + 1 < end && buffer[index + 1] == 0xA0,
        0xA0 => index == 0 || buffer[index - 1] is <= LastAscii or 0xA0 or 0xC2,
        _ => false,
    };
}
