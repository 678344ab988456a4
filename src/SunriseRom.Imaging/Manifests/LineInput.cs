using Sprache;
using SunriseRom.Core;

namespace SunriseRom.Imaging.Manifests;

/// <summary>One line as Sprache's input, knowing where in which file it stands.</summary>
internal sealed record LineInput(string File, int Line, string Source, int Position = 0) : IInput
{
    public char Current => Source[Position];

    public bool AtEnd => Position == Source.Length;

    public int Column => Position + 1;

    // Only Parse.Ref keeps memos, and the grammar does not use it.
    IDictionary<object, object> IInput.Memos => new Dictionary<object, object>();

    public static SourceLocation LocationOf(IInput input) => new(((LineInput)input).File, input.Line, input.Column);

    public IInput Advance() => this with { Position = Position + 1 };

    public bool Equals(IInput? other) => other?.Position == Position;
}
