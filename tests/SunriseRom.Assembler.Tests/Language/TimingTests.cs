namespace SunriseRom.Assembler.Tests.Language;

public class TimingTests
{
    /// <summary>Zilog's figures, to which an MSX adds one for each opcode fetch.</summary>
    [Theory]
    [InlineData(4, 4, 1, "nop / ld a,b / xor a / inc b / rlca / halt / exx / ex de,hl / ex af,af' / di / ei / jp (hl)")]
    [InlineData(6, 6, 1, "inc hl / dec sp / ld sp,hl")]
    [InlineData(7, 7, 1, "ld a,1 / ld a,(hl) / ld (hl),b / ld a,(de) / ld (bc),a / cp 1 / add a,(hl)")]
    [InlineData(10, 10, 1, "ld hl,1 / ld (hl),1 / pop af / ret / jp 0 / jp z,0")]
    [InlineData(11, 11, 1, "add hl,de / inc (hl) / push bc / rst 8 / in a,(1) / out (1),a")]
    [InlineData(12, 12, 1, "jr $")]
    [InlineData(13, 13, 1, "ld a,(1) / ld (1),a")]
    [InlineData(16, 16, 1, "ld hl,(1) / ld (1),hl")]
    [InlineData(17, 17, 1, "call 0")]
    [InlineData(19, 19, 1, "ex (sp),hl")]
    [InlineData(11, 5, 1, "ret z / ret m")]
    [InlineData(12, 7, 1, "jr nz,$ / jr c,$")]
    [InlineData(13, 8, 1, "djnz $")]
    [InlineData(17, 10, 1, "call nz,0 / call m,0")]
    [InlineData(8, 8, 2, "rlc b / bit 0,a / neg / im 1 / ld a,ixh / inc iyl / jp (ix)")]
    [InlineData(9, 9, 2, "ld a,i / ld r,a")]
    [InlineData(10, 10, 2, "inc ix / ld sp,iy")]
    [InlineData(11, 11, 2, "ld ixh,1")]
    [InlineData(12, 12, 2, "bit 0,(hl) / in b,(c) / out (c),a")]
    [InlineData(14, 14, 2, "ld ix,1 / pop iy / reti / retn")]
    [InlineData(15, 15, 2, "set 0,(hl) / rl (hl) / sbc hl,de / add ix,de / push ix")]
    [InlineData(16, 16, 2, "ldi / outd")]
    [InlineData(18, 18, 2, "rld / rrd")]
    [InlineData(19, 19, 2, "ld a,(ix+1) / ld (iy+1),b / ld (ix+1),2 / and (ix+1)")]
    [InlineData(20, 20, 2, "ld de,(1) / ld (1),ix / bit 0,(ix+1)")]
    [InlineData(23, 23, 2, "inc (ix+1) / res 0,(iy+1) / rr (ix+1) / ex (sp),ix")]
    [InlineData(21, 16, 2, "ldir / cpdr / otir")]
    public void Instructions_take_the_cycles_of_an_MSX(int taken, int notTaken, int fetches, string instructions) => Assert.Equal(
        instructions.Split(" / ").Select(instruction => (instruction, new Cycles(taken + fetches, notTaken + fetches))),
        instructions.Split(" / ").Zip(Source.Assemble(instructions, new AssemblyOptions { WithSourceMap = true }).SourceMap.Select(line => line.Cycles)));
}
