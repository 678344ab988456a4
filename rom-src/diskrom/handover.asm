; H.RUNC, at the end of the slot scan. MSX-DOS 2 and Nextor take this hook over by themselves,
; but MSX-DOS 1 starts only if it was first: when we were, we must start it.

HOOK_SIZE       equ 5
; Somewhere in these 256 bytes, an MSX-DOS 1 kernel has the template of its own hook.
TEMPLATE_AREA   equ #5800

; Starts an MSX-DOS 1 kernel, or else returns to BASIC.
; Changes: IX, IY, SP.
start_without_kernel:
        di
        push af
        push bc
        push de
        push hl
        call find_dos1
        jr z,start_dos1

        ld hl,H_RUNC
        ld b,HOOK_SIZE
        ld a,OPCODE_RET
        call fill_bytes
        xor a
        ld (DISKID),a
        ld bc,SECTOR_SIZE               ; a kernel would have made this buffer
        call allocate
        jr c,.leave
        ld (SECBUF),hl
.leave:
        pop hl
        pop de
        pop bc
        pop af
        ret

; In: C = the kernel's slot, HL = its handler. Does not return.
start_dos1:
        push hl
        pop ix
        ld iyh,c
        ; MSX-DOS 1 files its timer handlers by DISKID, which counts us even with no drives,
        ; but looks them up by DRVTBL, which does not.
        call survey_disk_roms
        ld a,(DISKID)
        cp b
        jp z,CALSLT
        ld hl,HOOKSAV + 3
        ld de,HOOKSAV
        ld bc,HOOKSAV_SIZE - 3
        ldir
        ex de,hl
        ld b,3
        xor a
        call fill_bytes
        jp CALSLT

; Out: Z, C = slot and HL = handler, if a registered disk ROM is MSX-DOS 1. Changes: AF, BC, DE, HL.
find_dos1:
        call survey_disk_roms
        inc b
.rom:
        dec b
        jr z,.none
        dec hl
        ld c,(hl)
        dec hl
        push hl
        call find_handler
        pop de
        ret z
        ex de,hl
        jr .rom
.none:
        inc b
        ret

; In: C = slot. Out: Z and HL = the handler, if the slot has MSX-DOS 1's. Changes: AF, DE, HL.
find_handler:
        ld hl,TEMPLATE_AREA
.place:
        push hl
        call .try
        pop de
        ret z
        ex de,hl
        inc l
        jr nz,.place
        inc l
        ret

.try:
        ld de,.template
        call compare_in_slot
        ret nz
        call read_next_in_slot
        ld e,a
        call read_next_in_slot
        ld d,a
        call read_next_in_slot
        cp OPCODE_RET
        ret nz
        push de
        ex de,hl
        ld de,.handler
        call compare_in_slot
        pop hl
        ret

.template:
        db 2,OPCODE_CALLF,0
.handler:
        db 5,#21,low H_RUNC,high H_RUNC,#06,HOOK_SIZE

; In: C = slot, HL = address, DE = a length and that many bytes.
; Out: Z and HL past them, if they are there. Changes: AF, DE, HL.
compare_in_slot:
        push bc
        ld a,(de)
        ld b,a
.byte:
        inc de
        call read_next_in_slot
        ex de,hl
        cp (hl)
        ex de,hl
        jr nz,.leave
        djnz .byte
.leave:
        pop bc
        ret

; In: C = slot, HL = address. Out: A = the byte, HL + 1. Changes: AF, HL.
read_next_in_slot:
        push bc
        push de
        ld a,c
        call RDSLT
        pop de
        pop bc
        inc hl
        ret
