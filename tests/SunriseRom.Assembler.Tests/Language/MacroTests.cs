namespace SunriseRom.Assembler.Tests.Language;

public class MacroTests
{
    [Theory]
    [InlineData("^put macro reg, value / ld reg,value / endm / put b,1 / put (ix+2),3", "06 01 DD 36 02 03")]
    [InlineData("macro put value / db value, \"value\" / endm / ^put 1", "01 76 61 6C 75 65")]
    [InlineData("^put: macro list, last=9 / db list, last / endm / put <1,2> / put \",\", 3", "01 02 09 2C 03")]
    [InlineData("^put macro x, y / ifnb y / db y / endif / db x / endm / put 1 / put 2,3", "01 03 02")]
    [InlineData("^wait macro / ^.l: djnz .l / endm / wait / wait", "10 FE 10 FE")]
    [InlineData("^wait macro / local again / ^again: djnz again / endm / wait / wait", "10 FE 10 FE")]
    [InlineData("^go macro to / ^.l: jr to / endm / ^main: / ^.l: nop / go .l", "00 18 FD")]
    [InlineData("^name macro n / ^item##n: db n / endm / name 7 / name 8 / db item8", "07 08 01")]
    [InlineData("^down macro n / if n == 0 / exitm / endif / db n / down (n-1) / endm / down FROM / ^FROM equ 3", "03 02 01")]
    [InlineData("^make macro name, x / ^name macro / db x / endm / endm / make one, 1 / one", "01")]
    [InlineData("rept 2, i / rept 2, j / db i*16+j / endr / endm", "00 01 10 11")]
    [InlineData("rept 0 / bad / endm / rept 2 / ^.l: jr .l / endm", "18 FE 18 FE")]
    [InlineData("^.n = 1 / rept 3 / db .n / ^.n = .n*2 / endm", "01 02 04")]
    [InlineData("irp reg, bc, de / push reg / endm / irp x, <1, 2> / db x / endm / irpc x, \"ab\" / db x+1 / endm", "C5 D5 01 02 62 63")]
    [InlineData("if 0 / bad ( / if 1 / else / endif / elseif 1 / db 1 / elseif 1 / db 2 / else / db 3 / endif", "01")]
    public void Gives(string source, string bytes)
    {
        var result = Source.Assemble(source);
        Assert.Equal(bytes, result.Hex());
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData("^put macro x / db x / endm / put", "ASM105", 4)]
    [InlineData("^put macro x / db x / endm / put 1,2", "ASM105", 4)]
    [InlineData("^put macro / endm / ^put macro / endm", "ASM202", 3)]
    [InlineData("put / ^put macro / endm", "ASM104", 1)]
    [InlineData("nop / ^put macro / nop", "ASM106", 2)]
    [InlineData("nop / if 1", "ASM106", 2)]
    [InlineData("endif", "ASM107", 1)]
    [InlineData("endm", "ASM107", 1)]
    [InlineData("if 1 / else / else / endif", "ASM107", 3)]
    [InlineData("rept -1 / endm", "ASM306", 1)]
    [InlineData("rept 100 / ld a,256 / endm", "ASM303", 2)]
    [InlineData("assert 1 == 2, \"why\"", "ASM601", 1)]
    [InlineData("error \"stop\"", "ASM602", 1)]
    public void Refuses(string source, string code, int line)
    {
        var error = Source.Assemble(source).Error();
        Assert.Equal((code, line), (error.Code, error.Location.Line));
    }

    [Theory]
    [InlineData("x*2", "1+2", true)]
    [InlineData("9-x", "1+2", true)]
    [InlineData("high x", "1+2", true)]
    [InlineData("9+x", "1+2", false)]
    [InlineData("x*2", "(1+2)", false)]
    [InlineData("(x)*2", "1+2", false)]
    [InlineData("x*2", "-1", false)]
    public void Warns_when_an_operator_takes_only_part_of_an_argument(string use, string argument, bool warns) =>
        Assert.Equal(warns ? ["ASM208"] : [], Source.Assemble($"^put macro x / db {use} / endm / put {argument}").Diagnostics.Select(diagnostic => diagnostic.Code));

    [Fact]
    public void An_error_in_a_macro_names_its_line_and_each_call()
    {
        var error = Source.Assemble("^inner macro reg, value / ld reg,value / endm / ^outer macro / inner a, 256 / endm / outer").Error();
        Assert.Equal(
            """
            main.asm:2:9: error ASM303: 256 does not fit in a byte (-128 to 255)
            	ld reg,value
            	       ^
            main.asm:5:2: note: in macro 'inner', called here
            main.asm:7:2: note: in macro 'outer', called here
            """.ReplaceLineEndings("\n"),
            error.ToString());
    }

    [Fact]
    public void All_the_errors_of_a_run_come_together_in_order()
    {
        var result = Source.Assemble("call nowhere / ld a,256 / db ( / ^bad macro / ld hl,ix / endm / bad / bad / include \"absent\"");
        Assert.Equal([(1, "ASM201"), (2, "ASM303"), (3, "ASM101"), (5, "ASM301"), (5, "ASM301"), (9, "ASM501")], result.Diagnostics.Select(error => (error.Location.Line, error.Code)));
    }
}
