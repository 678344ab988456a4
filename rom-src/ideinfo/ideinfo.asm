; IDEINFO.COM lists each Sunrise IDE cartridge: its version, devices and drivefields. It runs under
; MSX-DOS 1 and 2, on any BIOS from 1.92 on, and writes nothing.

        include "manifest.inc"

DOS            equ 5
MASTER         equ #F348
DOS_PRINT      equ #02
DOS_EXIT       equ #62
NOT_FOUND      equ 1            ; the exit code
FIRST_WITH_GET_FIELD equ #0192
FIRST_WITH_WIDE_FIELDS equ #03

NEW_LINE equ 10

        org #100

        ld hl,EXPTBL
        xor a
.primary:
        or (hl)
.slot:
        ld (slot),a
        push hl
        ld hl,IDE_SIGNATURE
        ld de,signature
        call has_text
        call z,show_cartridge
        pop hl
        ld a,(slot)
        or a
        jp p,.next_primary
        add a,%0100
        bit 4,a
        jr z,.slot
.next_primary:
        inc hl
        inc a
        and %0011
        jr nz,.primary

        ld a,(found)
        or a
        ret nz
        call print
        db "No Sunrise IDE cartridge found.", NEW_LINE, 0
        ld bc,NOT_FOUND * 256 + DOS_EXIT
        call DOS
        rst 0                   ; MSX-DOS 1 has no exit codes

; Changes: all
show_cartridge:
        ld hl,found
        ld a,(hl)
        inc (hl)
        or a
        call nz,print_new_line
        call print
        db "Sunrise IDE in slot ", 0
        call show_slot
        call show_version
        jr nc,.has_entry
        call print
        db "This BIOS is too old to tell more.", NEW_LINE, 0
        ret
.has_entry:
        xor a
        call get_field
        ld a,h
        cp #C0
        jr nc,.started
        call print
        db "Its BIOS was not started at boot.", NEW_LINE, 0
        ret
.started:
        xor a
        call show_device
        ld a,1
        call show_device
        call print
        db "Field Device     Start    Sectors", NEW_LINE, 0
        xor a
.field:
        push af
        call show_drivefield
        call print_new_line
        pop af
        inc a
        cp DRIVE_COUNT
        jr c,.field
        ret

; Changes: AF
show_slot:
        ld a,(slot)
        and %0011
        call print_digit
        ld a,(slot)
        or a
        ret p
        call print
        db "-", 0
        rrca
        rrca
        and %0011
        jp print_digit

; Out: carry if this BIOS has no IDE_GET_FIELD
; Changes: AF, BC, DE, HL
show_version:
        ld hl,IDE_VERSION
        call read_cartridge
        ld (major_version),a
        ld d,a
        inc a
        jr nz,.known
        call print_new_line
        scf
        ret
.known:
        call read_cartridge
        ld e,a
        call print
        db ", BIOS ", 0
        ld a,d
        call print_bcd
        call print
        db ".", 0
        ld a,e
        call print_both_digits
        call read_cartridge
        or a
        jr z,.released
        call print
        db " beta ", 0
        call print_bcd
.released:
        call print_new_line
        ld hl,FIRST_WITH_GET_FIELD - 1
        or a
        sbc hl,de
        ccf
        ret

; In: HL = address in the cartridge, DE = text ended by a zero. Out: Z if it is there. Changes: AF, BC, DE, HL
has_text:
        ld a,(de)
        or a
        ret z
        call read_cartridge
        ex de,hl
        cp (hl)
        ex de,hl
        ret nz
        inc de
        jr has_text

; In: HL = address. Out: A = the cartridge's byte, HL = the next address. Changes: AF, BC, HL
read_cartridge:
        push de
        ld a,(slot)
        call RDSLT
        ei
        pop de
        inc hl
        ret

; In: A = what IDE_GET_FIELD takes. Out: HL = its address. Changes: all
get_field:
        ld ix,IDE_GET_FIELD

; In: IX = entry, and what that takes. Changes: all
call_cartridge:
        ld iy,(slot - 1)
        call CALSLT
        ei
        ret

        include "devices.asm"
        include "drivefields.asm"
        include "printing.asm"
        include "driver/arithmetic.asm"

signature:           db "ID#", 0
extension_signature: db "SROM", 0
found:               db 0
slot:                db 0
major_version:       db 0
device:              db 0
description:         ds DESCRIPTION_SIZE + 1, 0
