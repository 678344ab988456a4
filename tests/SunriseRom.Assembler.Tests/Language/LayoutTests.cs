namespace SunriseRom.Assembler.Tests.Language;

public class LayoutTests
{
    [Theory]
    [InlineData("org 10h / db 1 / org 14h / db 2", "01 00 00 00 02")]
    [InlineData("org 14h / db 1 / org 10h / db 2", "02 00 00 00 01")]
    [InlineData("ds 2 / ds 2,0FFh / ds 0", "00 00 FF FF")]
    [InlineData("org 1 / db 1 / align 4,9 / align 4 / db $", "01 09 09 04")]
    [InlineData("org 10h / phase 80h / ^x: db x / phase 90h / db $ / dephase / db $ / dephase / db $", "80 90 82 13")]
    [InlineData("db high v2 / org 0C000h / ^v1: ds virtual 256 / ^v2: ds virtual 2", "C1")]
    [InlineData("org 0FFFFh / db 1 / phase 4000h / dw $ / dephase", "01 00 40")]
    public void Gives(string source, string bytes) => Assert.Equal(bytes, Source.Assemble(source).Hex());

    [Theory]
    [InlineData("org 0FFFFh / db 1,2", "ASM402")]
    [InlineData("db 1,2 / ds 1-$", "ASM403")]
    [InlineData("org -1", "ASM306")]
    [InlineData("align 0", "ASM306")]
    [InlineData("dephase", "ASM107")]
    [InlineData("phase 1 / org 2", "ASM205")]
    public void Refuses(string source, string code) => Assert.Equal(code, Source.Assemble(source).Error().Code);

    [Fact]
    public void An_overlap_names_both_lines()
    {
        var error = Source.Assemble("org 10h / db 1 / db 2 / db 3 / org 11h / db 4 / db 5").Error();
        Assert.Equal(("ASM401", 6, 3), (error.Code, error.Location.Line, Assert.Single(error.Notes).Location.Line));
        Assert.Contains("#0011", error.Message);
    }

    [Fact]
    public void Code_after_end_is_dropped_with_a_warning()
    {
        var result = Source.Assemble("^start: nop / end start / ret");
        Assert.Equal(("00", "ASM111"), (result.Hex(), Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void Blocks_leave_the_gaps_out() =>
        Assert.Equal([(0x14, "01"), (0x10, "02 00")], Source.Assemble("org 14h / db 1 / org 10h / dw 2").Blocks.Select(block => (block.Address, Source.Hex(block.Bytes))));
}
