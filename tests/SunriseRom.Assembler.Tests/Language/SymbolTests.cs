namespace SunriseRom.Assembler.Tests.Language;

public class SymbolTests
{
    [Theory]
    [InlineData("^di / ^ret", "F3 C9")]
    [InlineData("^one nop / ^two: / three: db one, two, three", "00 00 01 01")]
    [InlineData("^neg: nop / ^error db neg / ^size equ 3 / db error, size", "00 00 01 03")]
    [InlineData("^z: nop / ^high: jp z,z / dw high", "00 CA 00 00 01 00")]
    [InlineData("ld a,k1 / ^k1: equ k2+1 / ^k2: equ k3+1 / ^k3: equ 5", "3E 07")]
    [InlineData("^x: nop / ^X: db x, X", "00 00 01")]
    [InlineData("^one: nop / ^.end / db .end / ^N equ 1 / db .end / ^two: / ^.end: db .end, one.end", "00 01 01 03 01")]
    [InlineData("^1: jr 1f / ^1: jr 1b / dw 1_b, 1f / ^1:", "18 00 18 FE 02 00 08 00")]
    [InlineData("^@@: jr @f / jr @b / ^@@:", "18 02 18 FC")]
    [InlineData("^v defl 1 / db v / ^v = v+1 / db v / ^v := v*2 / db v", "01 02 04")]
    [InlineData("^x: db 9 / module m / db x, @x / ^x: / endmodule / db m.x", "09 03 00 03")]
    [InlineData("module one / ^x equ 1 / module two / ^y: db x / endmodule / endmodule / db one.two.y", "01 00")]
    [InlineData("map 0C000h / ^one # 2 / ^two #1 / ## 4 / ^three field 1 / dw one, two, three", "00 C0 02 C0 04 C0")]
    [InlineData("struct pt / ^x: db 1 / ^y: dw 2 / ^pad: ds 2,7 / ends / db pt, pt.y / ^p1: pt ,5 / db p1.y", "05 01 01 05 00 07 07 03")]
    [InlineData("struct pt / ^x db 1 / ^y db 2 / ends / struct ln / ^p pt / ^q pt 3 / ends / ln {9},{,8} / db ln.q.y", "09 02 03 08 03")]
    [InlineData("ds size / ^size equ stop-start / ^start: db 1,2 / ^stop:", "00 00 01 02")]
    [InlineData("if later / db 1 / else / db 2 / endif / ^later equ 1", "01")]
    public void Gives(string source, string bytes)
    {
        var result = Source.Assemble(source);
        Assert.Equal(bytes, result.Hex());
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData("^nowhere_: call nowhere", "ASM201", "did you mean 'nowhere_'?")]
    [InlineData("^Print: call print", "ASM201", "did you mean 'Print'?")]
    [InlineData("^one: / ^.loop: / ^two: jr .loop", "ASM201", "did you mean 'one.loop'?")]
    [InlineData("ld a,ffh", "ASM201", "did you mean '0ffh'?")]
    [InlineData("jr 1f", "ASM201", "no label 1 after this line")]
    [InlineData("^x: / ^x:", "ASM202", "'x' is already defined")]
    [InlineData("^x equ 1 / ^x defl 2", "ASM202", "'x' is already defined")]
    [InlineData("^x equ y / ^y equ x / db x", "ASM203", "defined by each other")]
    [InlineData("^x equ x+1", "ASM203", "defined by itself")]
    [InlineData("^x defl x+1", "ASM203", "depends on itself")]
    [InlineData("if x == 0 / nop / endif / ^x:", "ASM204", "'x' never settles")]
    [InlineData("ds x+1 / ^x:", "ASM204", "'x' never settles")]
    [InlineData("^start: ds stop-start / ^stop:", "ASM204", "more than one outcome")]
    [InlineData("^b equ 5 / ld a,b", "ASM205", "both a register and a symbol")]
    [InlineData("^low: db low+1", "ASM205", "both an operator and a symbol")]
    [InlineData("^1: ld a,1b", "ASM205", "a binary number or a label")]
    [InlineData("db v / ^v = 1 / ^v = 2", "ASM205", "before it is set")]
    [InlineData("^start: org 100h", "ASM205", "before or after the org")]
    [InlineData("retz", "ASM104", "did you mean 'ret z'?")]
    [InlineData("lld a,1", "ASM104", "did you mean 'ld'?")]
    [InlineData("^retz", "ASM110", "did you mean 'ret z'?")]
    [InlineData("^ldirr", "ASM110", "did you mean 'ldir'?")]
    [InlineData("^pause macro / endm / ^puase", "ASM110", "did you mean 'pause'?")]
    [InlineData("equ 1", "ASM101", "needs a name")]
    [InlineData("module m", "ASM106", "no endmodule")]
    [InlineData("struct s / nop / ends", "ASM108", "not 'nop'")]
    [InlineData("struct s / db 1 / ends / s 1,2", "ASM105", "no member left")]
    public void Refuses(string source, string code, string cause)
    {
        var error = Source.Assemble(source).Error();
        Assert.Equal(code, error.Code);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_chain_of_forward_references_resolves_at_any_depth()
    {
        const int Depth = 50_000;
        var chain = string.Concat(Enumerable.Range(0, Depth).Select(link => $"k{link}: equ k{link + 1}+1\n"));
        Assert.Equal("52 C3", Source.AssembleText($" dw k0\n{chain}k{Depth}:\n").Hex());
    }

    [Fact]
    public void Ifdef_warns_of_a_later_definition_but_not_of_a_default()
    {
        var late = Source.Assemble("ifdef n / db 1 / endif / db 2 / ^n: equ 1");
        Assert.Equal(("02", "ASM206"), (late.Hex(), Assert.Single(late.Diagnostics).Code));

        var guard = Source.Assemble("ifndef n / ^n: equ 1 / endif / db n, later / ^later:");
        Assert.Equal("01 02", guard.Hex());
        Assert.Empty(guard.Diagnostics);
    }

    [Theory]
    [InlineData("default", "#12")]
    [InlineData("sjasm", "#12")]
    [InlineData("nestor80", "9*2")]
    public void Defines_come_before_the_source(string dialect, string value) => Assert.Equal(
        "12", Source.Assemble("ifdef N / db N / endif", new AssemblyOptions { Dialect = dialect, Defines = new Dictionary<string, string> { ["N"] = value } }).Hex());
}
