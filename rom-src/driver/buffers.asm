; Whether the caller's buffer can be reached. This ROM hides page 1, which only MSX-DOS can show
; us, and under BASIC page 0 is ROM.

; Out: HL = the kernel's scratch sector; or carry, A = error, if there is none. Changes: AF, HL.
find_scratch:
        ld hl,(SECBUF)
        ld a,h
        or a
        ret nz
        jp other_error

; In: HL = start, BC = length (not 0). Out: carry if part of it is in page 1. Changes: AF.
touches_page_1:
        ld a,h
        add a,a
        ccf
        ret nc
        push hl
        add hl,bc
        dec hl
        ld a,high PAGE_1 - 1
        cp h
        pop hl
        ret

; Checks a buffer that is used without the help of MSX-DOS.
; In: HL = start, BC = length (not 0). Out: carry, A = error. Changes: AF.
check_direct:
        push hl
        add hl,bc
        pop hl
        call nc,touches_page_1
        ret nc
        jp other_error

; In: HL = start, BC = length (not 0), ending below #FFFF. Out: carry, A = error. Changes: AF.
check_reachable:
        call touches_page_1
        ret nc
        ld a,(XFER)
        cp OPCODE_JP
        ret z
        jp other_error

; Checks a buffer that is to receive whole sectors. In and out: as check_sector_source.
check_sector_target:
        jr c,check_sector_source
        bit 7,h
        jr nz,check_sector_source.end
        push bc
        ld b,a
        call check_ram
        ld a,b
        pop bc

; Checks a buffer of whole sectors. It must end below #FFFF, the secondary slot register.
; In: HL = start, A = length / 256 (not 0), carry if that overflowed.
; Out: carry, A = error. Changes: AF.
check_sector_source:
        jr c,.bad
        bit 7,h
        jr z,.low
.end:
        add a,h
        ret nc
.bad:
        jp other_error
.low:
        push bc
        ld b,a
        ld c,0
        call .end
        call nc,check_reachable
        pop bc
        ret

; Checks that data stored in page 0 will stay there.
; In: HL = start of a buffer. Out: carry, A = error. Changes: AF.
check_ram:
        ld a,h
        cp high PAGE_1
        ret nc
        ld a,(hl)
        cpl
        ld (hl),a
        cp (hl)
        cpl
        ld (hl),a
        ret z
        jp other_error
