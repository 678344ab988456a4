using SunriseRom.Assembler;
using SunriseRom.Core;

namespace SunriseRom.Benchmarks;

/// <summary>A CPU-bound Z80 routine. It runs from ROM or RAM, writes only <see cref="Memory"/>, and changes AF, BC, DE, HL and IX.</summary>
internal static class EmulatorWorkload
{
    public const int Memory = 0x8000;
    public const int MemorySize = 0x2200;

    /// <summary>What it leaves in HL: the number of odd primes up to 16,381.</summary>
    public const int Primes = 1899;

    /// <summary>A sieve, a CRC-32 and a sort: 8- and 16-bit arithmetic, shifts, index registers, block moves and calls.</summary>
    private const string Source = """
        flags:  equ memory
        size:   equ 8190
        list:   equ memory + #2000
        count:  equ memory + #2100
                ld bc,ROUNDS
        round:  push bc
                call sieve
                call crc
                call sort
                pop bc
                dec bc
                ld a,b
                or c
                jr nz,round
                ld hl,(count)
                ret

        sieve:  ld hl,flags
                ld de,flags + 1
                ld bc,size - 1
                ld (hl),1
                ldir
                ld (count),bc
        .next:  ld hl,flags
                add hl,bc
                bit 0,(hl)
                call nz,strike
                inc bc
                ld hl,size
                or a
                sbc hl,bc
                jr nz,.next
                ret

        strike: ex de,hl
                ld hl,(count)
                inc hl
                ld (count),hl
                ld hl,3
                add hl,bc
                add hl,bc
                ex de,hl
        .next:  add hl,de
                ret c
                ld a,h
                cp high list
                ret nc
                ld (hl),0
                jr .next

        ; The CRC runs in DEHL; one byte of each step goes into the list, as something to sort.
        crc:    ld ix,flags
                ld de,-1
                ld hl,-1
                ld c,0
        .byte:  ld a,l
                xor (ix+0)
                ld l,a
                ld b,8
        .bit:   srl d
                rr e
                rr h
                rr l
                jr nc,.even
                ld a,d
                xor #ED
                ld d,a
                ld a,e
                xor #B8
                ld e,a
                ld a,h
                xor #83
                ld h,a
                ld a,l
                xor #20
                ld l,a
        .even:  djnz .bit
                ld b,high list
                ld a,l
                ld (bc),a
                inc ix
                inc c
                jr nz,.byte
                ret

        sort:   ld c,99
        .pass:  ld ix,list
                ld b,c
        .pair:  ld a,(ix+1)
                cp (ix+0)
                jr nc,.kept
                ld e,(ix+0)
                ld (ix+0),a
                ld (ix+1),e
        .kept:  inc ix
                djnz .pair
                dec c
                jr nz,.pass
                ret
        """;

    public static byte[] Assemble(int origin, int rounds)
    {
        var text = $"memory: equ {Memory}\nROUNDS: equ {rounds}\n org {origin}\n{Source}";
        var result = Z80Assembler.Assemble("workload.asm", new MemoryFiles().Add("workload.asm", text));
        return result.Succeeded ? result.Bytes : throw new InvalidOperationException(string.Join('\n', result.Diagnostics));
    }
}
