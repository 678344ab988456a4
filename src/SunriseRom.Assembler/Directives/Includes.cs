using SunriseRom.Assembler.Passes;

namespace SunriseRom.Assembler.Directives;

/// <summary>The directives that name a file.</summary>
internal sealed class Includes(Pass pass)
{
    private string? outputName;

    private int PathToken => pass.Line.FirstOperand;

    private string Written => SourceText.Show(pass.Line.TextOf(PathToken) is [(byte)'"' or (byte)'\'' or (byte)'<', .. var inner, _] ? inner : pass.Line.TextOf(PathToken));

    public void Include()
    {
        if (pass.Operands(0, 0) is null || Find() is not { } found)
            return;
        var lines = pass.Session.Sources.Lex(found).Lines;
        pass.Enter(FrameKind.File, lines);
    }

    public void IncludeBinary()
    {
        if (pass.Operands(0, 2) is not { } operands || Find() is not { Bytes: var bytes })
            return;
        var offset = operands is [{ Form: not OperandForm.Empty }, ..] ? pass.Decide(operands[0]) : 0;
        var length = operands.Length > 1 ? pass.Decide(operands[1]) : bytes.Length - offset;
        if (offset < 0 || offset > bytes.Length || length < 0 || length > bytes.Length - offset)
            pass.Report.Error(Problem.BadValue, operands[^1].First, $"cannot take {length} bytes from offset {offset}: '{Written}' has {bytes.Length}");
        else
            bytes.AsSpan((int)offset, (int)length).CopyTo(pass.Output.Take(length));
    }

    public void AddFolder()
    {
        if (pass.Operands(0, 0) is not null)
            pass.Session.Sources.AddFolder(pass.Line.File, Written);
    }

    /// <summary>The caller names the output, so a source that names one is let be. It cannot have two.</summary>
    public void OutputName()
    {
        if (pass.Operands(0, 1) is not null && (outputName ??= Written) != Written)
            pass.Report.Error(Problem.Unsupported, PathToken, $"only one output file is supported, and '{outputName}' came first");
    }

    private FoundFile? Find()
    {
        try
        {
            var (found, shadowed) = pass.Session.Sources.Find(pass.Line.File, Written, pathFirst: pass.Line.TextOf(PathToken)[0] == '<');
            if (found is null)
                pass.Report.Error(Problem.FileNotFound, PathToken, $"cannot find '{Written}' beside this file or on the search path");
            else if (shadowed is not null)
                pass.Report.Warn(Problem.IncludeShadowed, PathToken, $"using '{found.Path}', beside this file, and not '{shadowed.Path}' on the search path");
            return found;
        }
        catch (InputException error)
        {
            throw new FatalException(Reporter.Describe(Severity.Error, Problem.FileUnreadable, pass.Report.Site, PathToken, error.Message));
        }
    }
}
