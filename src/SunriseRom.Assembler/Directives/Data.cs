using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Directives;

/// <summary>db, dw and their kin.</summary>
internal sealed class Data(Pass pass)
{
    public static int SizeOf(Directive directive) => directive - Directive.Bytes + 1;

    public void Numbers(Directive directive)
    {
        foreach (var operand in pass.Operands(1, int.MaxValue) ?? [])
        {
            if (operand.SoleType != Tokens.STRING || !pass.Dialect.StringsOfWords)
            {
                pass.Fields.Number(operand, SizeOf(directive));
                continue;
            }
            foreach (var character in pass.Values.StringAt(operand.First))
                pass.Output.Write(character, SizeOf(directive));
        }
    }

    public void Bytes(Directive directive)
    {
        var isShifted = directive >= Directive.ShiftedBytes;
        if (pass.Operands(isShifted ? 2 : 1, int.MaxValue) is not { } operands)
            return;
        var shift = isShifted ? (int)pass.Fields.Fit(operands[0], 1) : 0;
        foreach (var operand in operands.AsSpan(isShifted ? 1 : 0))
        {
            if (operand.SoleType == Tokens.STRING)
                Text(pass.Values.StringAt(operand.First), shift, directive is Directive.HighBitEnded or Directive.ShiftedHighBitEnded);
            else
                pass.Output.Write((int)pass.Fields.Fit(operand, 1) + shift);
        }
        if (directive is Directive.ZeroEnded or Directive.ShiftedZeroEnded)
            pass.Output.Write(0);
    }

    private void Text(ReadOnlySpan<byte> text, int shift, bool marksEnd)
    {
        pass.Budget.Work(text.Length / 4);
        var target = pass.Output.Take(text.Length);
        for (var index = 0; index < text.Length; index++)
            target[index] = (byte)(text[index] + shift);
        if (marksEnd && text.Length > 0)
            target[^1] |= 0x80;
    }
}
