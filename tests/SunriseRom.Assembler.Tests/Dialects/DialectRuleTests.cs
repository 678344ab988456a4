namespace SunriseRom.Assembler.Tests.Dialects;

/// <summary>Rules that real projects rely on. The bytes are those that the dialect's own assembler gives for the same text.</summary>
public class DialectRuleTests
{
    [Theory]
    [InlineData("sjasm", "ld bc,ix / ld ix,bc / ld hl,ix / ld de,hl", "DD 44 DD 4D DD 69 DD 60 DD E5 E1 54 5D")]
    [InlineData("sjasm", "ld bc,(hl) / ld (iy+1),bc / sub hl,de", "4E 23 46 2B FD 71 01 FD 70 02 B7 ED 52")]
    [InlineData("sjasm", "ldi bc,(hl) / ldd a,(de) / ldi (hl),5", "4E 23 46 23 1A 1B 36 05 23")]
    [InlineData("sjasm", "rl bc / sla hl / srl de", "CB 11 CB 10 29 CB 3A CB 1B")]
    [InlineData("sjasm", "dw 'AB' / ld bc,1:2 / db not 5, '\\n', 3>?5", "42 41 01 02 01 00 0A 05")]
    [InlineData("sjasm", "abyte 2 4,9 / abytec 1 \"ab\" / abytez 0 \"a\"", "06 0B 62 E3 61 00")]
    [InlineData("sjasm", "size 4 / db 1,2", "01 02 00 00")]
    [InlineData("sjasm", "db 1,2 / fpos 0 / db 3", "03 02")]
    [InlineData("sjasm", "define TWO 1+1 / ifdef TWO / db TWO*3 / endif", "04")]
    [InlineData("sjasm", "module one / ^x: nop / module two / ^x: db one.x, two.x / endmodule", "00 00 01")]
    [InlineData("sjasm", "^aa: nop / ^bb equ 5 / ^.x: db bb.x", "00 01")]
    [InlineData("sjasm", "^1 nop / jr 1B / ^Put#: jr Put# / ^go!: db go!", "00 18 FD 18 FE 05")]
    [InlineData("sjasm", "textarea 80h / db $ / endt / db $", "80 01")]
    [InlineData("compass", "^put: macro @x / ^l@sym: db @x, l@sym / endm / put 7 / put 8", "07 00 08 02")]
    [InlineData("compass", ".label 20 / cond 1 / ld a,% 11 00 11 00 / ld a,\"\" / endc", "3E CC 3E 00")]
    [InlineData("sjasmplus", "ld a,b,c,d / inc b,c / ld a,xh / exa / ds 3,1,2", "78 4A 04 0C DD 7C 08 01 02 02")]
    [InlineData("sjasmplus", "dup 2,n : db n : edup / .2 nop", "00 01 00 00")]
    [InlineData("sjasmplus", "^n = 0 / while n < 2 / db n / ^n = n+1 / endw", "00 01")]
    [InlineData("sjasmplus", "macro name part / ^the_part: db 5 / endm / nop / name one / db the_one", "00 05 01")]
    [InlineData("sjasmplus", "struct s / ^one: db / ^two: dw / ends / db s.two / s", "01 00 00 00")]
    [InlineData("sjasmplus", "opt push --syntax=abf --reversepop / sub a,b,,c / pop bc,,de / opt pop / pop bc,de", "90 91 D1 C1 C1 D1")]
    [InlineData("sjasmplus", "ifused one / ^one: db 1 / endif / ifused two / ^two: db 2 / endif / db two", "02 00")]
    [InlineData("sjasmplus", "struct s / ^one: db / ^two: dw / ends / ^ram s = 80h / db ram, ram.two", "80 81")]
    [InlineData("pasmo", "^x: org 10h / db x, &10, &x11", "10 10 03")]
    [InlineData("pasmo", "proc / local x / ^x: db x / endp / ^x: db x", "00 01")]
    [InlineData("pasmo", "rept 2,n,5,2 / db n / endm", "05 07")]
    [InlineData("pasmo", "^put macro x,y / if nul y / db x / endif / endm / put 1 / put 2,3", "01")]
    [InlineData("glass", "^x: org 10h / ^y: ds virtual 3 / db x,y,$", "00 10 13")]
    [InlineData("glass", "^mm: macro ?a, ?b = 5 / ^lp: db ?a,?b,lp / endm / ^i1: mm 1 / mm 2 / db i1.lp", "01 05 00 02 05 03 00")]
    [InlineData("glass", "mm / ^mm: macro / db 0||5 / endm", "05")]
    [InlineData("glass", "^p1: proc / ^lp: db lp+1 / endp / ^lp: db p1.lp, lp", "01 00 01")]
    [InlineData("glass", "dw \"AB\"", "41 00 42 00")]
    [InlineData("glass", "db 1 / endif / db 2", "01 02")]
    [InlineData("nestor80", "^Loop: JP LOOP / ^n defl 1 / ^n aset n+1 / set n,a", "C3 00 00 CB D7")]
    [InlineData("nestor80", "^mm macro p,q / local l / ^l: db p / db '&q' / db l / endm / mm <1,2>,A / mm %1+2,B", "01 02 41 00 03 42 04")]
    [InlineData("nestor80", "irpc q,12 / db q / endm / ifidn <a>,<a> / db 3 / endif", "01 02 03")]
    [InlineData("nestor80", ".stresc off / db \"\\\" / .comment # / junk here / # / db 1", "5C 01")]
    [InlineData("nestor80", ".relab / ^aa: nop / ^.x: db .x / ^bb: nop / ^.x: db .x", "00 01 00 03")]
    public void Gives(string dialect, string source, string bytes) => Assert.Equal(bytes, Source.Assemble(source, dialect).Hex());

    [Theory]
    [InlineData("defpage 0,10h,4 / defpage 1,20h,3 / page 1 / ^x: db $ / page 0 / db $, :x", "10 01 00 00 20 00 00")]
    [InlineData("defpage 0,10h,9 / page 0 / db 1,$ / code / db 2,2,$ / code / db 3,$", "02 02 10 01 13 03 15 00 00")]
    [InlineData("defpage 0,10h,8 / page 0 / db 1,$ / code @ 13h / db 2,$ / code / db 3,3,$", "03 03 10 02 13 01 15 00")]
    [InlineData("defpage 0,10h,12 / page 0 / db 1 / align 4 / db $ / code / db 3,3,3,3,3,$", "03 03 03 03 03 10 01 00 18 00 00 00")]
    [InlineData("defpage 0,10h / defpage 1..2,20h,3 / page 0 / db 1 / page 1..2 / db 2,$ / code / db 3,$", "01 02 20 00 03 20 00")]
    [InlineData("defpage 0,10h,2 / defpage 1,*,* / page 1 / db $,::1", "00 00 12 02")]
    [InlineData("repeat 2 / repeat 2 / db @#,@@# / endrepeat / endrepeat", "00 00 01 00 00 01 01 01")]
    [InlineData("^n:=1 / ^n:=n+1 / [n] db 7 \\ db 8", "07 07 08")]
    [InlineData("macro mm x,n / [n] db x / endmacro / mm {1,2},2", "01 02 01 02")]
    [InlineData("^define ONE 1 / ^ifdef ONE / cp '\\' / ^endif / ex af',af", "FE 5C 08")]
    [InlineData("^define TWO / ifdef ONE / db 1 / elseifdef TWO / db 2 / else / db 3 / endif", "02")]
    [InlineData("jp. $ / jr. z,200 / jp. pe,$", "18 FE CA C8 00 EA 05 00")]
    public void Sjasm_reads_version_042(string source, string bytes) => Assert.Equal(bytes, Source.Assemble(source, "sjasm").Hex());

    [Theory]
    [InlineData(126, 128)]
    [InlineData(127, 130)]
    public void An_elastic_jump_that_would_only_just_fit_stays_long(int gap, int size) =>
        Assert.Equal(size, Source.Assemble($"org 1000h / jr. far / ds {gap} / ^far:", "sjasm").Bytes.Length);

    [Fact]
    public void Savebin_makes_its_stretch_of_memory_the_output() =>
        Assert.Equal("02 00 03", Source.Assemble("device noslot64k / org 10h / db 1,2 / org 13h / db 3 / savebin \"x\",11h,3", "sjasmplus").Hex());

    [Fact]
    public void M80_has_forms_that_Nestor80_itself_lacks() =>
        Assert.Equal("02 C3 01 00", Source.Assemble("^n set 2 / ^mm macro l / ^&l: db n / endm / mm one / ^bdos jp bdos", "nestor80").Hex());

    [Theory]
    [InlineData("sjasmplus", "lua / print(1) / endlua", "ASM109", "Lua")]
    [InlineData("default", "lua / print(1) / endlua", "ASM109", "Lua")]
    [InlineData("nestor80", "cseg", "ASM109", "relocatable")]
    [InlineData("nestor80", ".cpu z280", "ASM109", "'z280'")]
    [InlineData("nestor80", ".8080", "ASM109", "'8080'")]
    [InlineData("sjasmplus", "opt --zxnext", "ASM109", "zxnext")]
    [InlineData("glass", "section ram", "ASM109", "'section'")]
    [InlineData("sjasm", "output one / output two", "ASM109", "one output file")]
    [InlineData("sjasm", "defpage 0,0,2 / page 0 / db 1,2,3", "ASM404", "no room")]
    [InlineData("sjasm", "page 3 / nop", "ASM404", "no defpage")]
    public void Refuses_by_name(string dialect, string source, string code, string name)
    {
        var error = Source.Assemble(source, dialect).Error();
        Assert.Equal(code, error.Code);
        Assert.Contains(name, error.Message);
    }

    [Theory]
    [InlineData("pasmo", "ld a,256", "ASM303")]
    [InlineData("pasmo", "retz", "ASM110")]
    [InlineData("pasmo", "db k1 / ^k1 equ k2 / ^k2 equ 5", "ASM207")]
    [InlineData("sjasm", "ld b,(5)", "ASM302")]
    [InlineData("sjasm", "^ret", "ASM110")]
    [InlineData("sjasmplus", "sub a,b", "ASM205")]
    public void What_its_assembler_lets_through_gets_a_warning(string dialect, string source, string code)
    {
        var result = Source.Assemble(source, dialect);
        Assert.Equal((true, code), (result.Succeeded, Assert.Single(result.Diagnostics).Code));
    }

    [Theory]
    [InlineData("push bc,de", "(try --dialect sjasm, sjasmplus or compass)")]
    [InlineData("nop : nop", "(try --dialect sjasmplus)")]
    [InlineData("^Loop: jp LOOP", "(try --dialect nestor80)")]
    [InlineData("db &1F", "(try --dialect pasmo)")]
    [InlineData("defpage 0,0,1", "(try --dialect sjasm)")]
    [InlineData("ld a,256", "(only a warning with --dialect sjasmplus, pasmo or glass)")]
    [InlineData("retz", "'ret z'?")]
    public void The_default_dialect_names_those_that_accept_the_line(string source, string ending) =>
        Assert.EndsWith(ending, Source.Assemble(source, new AssemblyOptions { SuggestDialects = true }).Error().Message);
}
