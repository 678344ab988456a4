using System.Text;

namespace SunriseRom.Verification.Running;

/// <summary>Keeps quiet boots out of the trace.</summary>
internal sealed class TraceGate(TextWriter trace) : TextWriter
{
    public bool IsOpen { get; set; } = true;

    public override Encoding Encoding => trace.Encoding;

    private TextWriter Target => IsOpen ? trace : Null;

    public override void Write(char value) => Target.Write(value);

    public override void Write(string? value) => Target.Write(value);

    public override void WriteLine(string? value) => Target.WriteLine(value);
}
