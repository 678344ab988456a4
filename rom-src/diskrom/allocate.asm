; Taking memory from BASIC during boot.

; Nextor needs the stack to stay above #C200. RAM may end at #C000, and INIT borrows 650 bytes.
LOWEST_STACK    equ #C300
; BASIC's file table and two file blocks lie just under HIMEM.
FILE_BLOCK_SIZE equ 265
FILE_TABLE_SIZE equ 4
FILE_MODE       equ 0
FILE_FLAGS      equ 7

; Lowers HIMEM, and with it BASIC's buffers and the live stack. Pointers into the stack go stale.
; In: BC = bytes. Out: HL = the block; or carry if there is no room. Changes: AF, DE, HL, SP.
allocate:
        ld hl,0
        add hl,sp
        ld d,h
        ld e,l
        sbc hl,bc
        ld a,h
        cp high LOWEST_STACK
        ret c
        ld sp,hl

        push bc
        push hl
        ld hl,(STKTOP)
        sbc hl,de
        ld b,h
        ld c,l
        inc bc
        ex de,hl
        pop de
        ldir
        pop bc

        ld hl,MEMSIZ
        call .lower
        ld hl,NULBUF
        call .lower
        ld hl,STKTOP
        call .lower
        dec hl
        dec hl
        ld (SAVSTK),hl
        ld hl,HIMEM
        call .lower

        push hl
        ld de,-(FILE_TABLE_SIZE + 2 * FILE_BLOCK_SIZE)
        add hl,de
        ld (FILTAB),hl
        ex de,hl
        ld hl,FILE_TABLE_SIZE
        call .close_file
        ld hl,FILE_TABLE_SIZE - 2 + FILE_BLOCK_SIZE
        call .close_file
        pop hl
        or a
        ret

; In: HL = a pointer's address, BC = bytes. Out: HL = its new value. Changes: AF, DE, HL.
.lower:
        ld a,(hl)
        sub c
        ld (hl),a
        ld e,a
        inc hl
        ld a,(hl)
        sbc a,b
        ld (hl),a
        ld d,a
        ex de,hl
        ret

; In: DE = a slot of the file table, HL = the distance from there to its block.
; Out: DE = the next slot. Changes: AF, DE, HL.
.close_file:
        add hl,de
        ex de,hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        push hl
        ld hl,FILE_FLAGS - FILE_MODE
        add hl,de
        xor a
        ld (de),a
        ld (hl),a
        pop de
        ret
