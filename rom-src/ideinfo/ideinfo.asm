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

; One program serves both sizes of drivefield, so it cannot take these from one profile.
WIDE_START_HIGH equ DRIVEFIELD_INFO + 1
WIDE_LAST_HIGH  equ DRIVEFIELD_INFO + 2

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

; In: A = 0 (master) or 1 (slave). Changes: all
show_device:
        ld (device),a
        call print_device_name
        ld a,FIELD_DEVICE_INFO
        call get_field
        ld de,(device)
        ld d,0
        add hl,de
        push hl
        pop ix
        ld a,(ix+DEVICE_INFO_TYPE)
        bit TYPE_ATA,a
        jr nz,.disk
        bit TYPE_ATAPI,a
        jr nz,.atapi
        call print
        db " none", NEW_LINE, 0
        ret
.atapi:
        call print
        db " ATAPI ", 0
        and TYPE_CDROM_MASK | TYPE_OTHER_MASK
        ld hl,.disk_text
        jr z,.kind_known
        cp TYPE_CDROM_MASK
        ld hl,.cdrom_text
        jr z,.kind_known
        ld hl,.other_text
.kind_known:
        call print_text
        jr show_description
.disk:
        call print
        db " ATA disk, ", 0
        ld hl,.chs_text
        bit TYPE_LBA,a
        jr z,.addressing_known
        ld hl,.lba_text
.addressing_known:
        call print_text
        ld a,(ix+DEVICE_INFO_HEADS)
        call print_byte
        call print
        db " heads x ", 0
        ld a,(ix+DEVICE_INFO_SECTORS)
        call print_byte
        jr show_description
.disk_text:  db "disk", 0
.cdrom_text: db "CD-ROM", 0
.other_text: db "device", 0
.chs_text:   db "CHS, ", 0
.lba_text:   db "LBA, ", 0

; Ends the device's line, and adds its model and size if this BIOS has the extensions.
; Changes: all
show_description:
        call print_new_line
        ld hl,IDE_EXTENSION_SIGNATURE
        ld de,extension_signature
        call has_text
        ret nz
        ld bc,(device)
        ld a,EXT_DESCRIBE
        ld hl,description
        ld ix,IDE_EXTENSION
        call call_cartridge
        ret c

        ld hl,description + DESCRIPTION_SIZE
.trim:
        ld (hl),0
        dec hl
        ld a,l
        cp low (description + DESCRIPTION_MODEL)
        jr z,.trimmed
        ld a,(hl)
        cp " "
        jr z,.trim
.trimmed:
        call print_indent
        ld hl,description + DESCRIPTION_MODEL
        call print_foreign_text
        call print_new_line
        call print_indent
        ld hl,description + DESCRIPTION_SECTORS
        call fetch_32
        call test_32
        jr nz,.has_medium
        call print
        db "no medium", NEW_LINE, 0
        ret
.has_medium:
        ld b,1
        call print_number
        call print
        db " sectors of ", 0
        ld hl,(description + DESCRIPTION_SECTOR_SIZE)
        call print_word
        call print
        db " bytes", NEW_LINE, 0
        ret

; In: A = drivefield. Changes: all
show_drivefield:
        push af
        call print_digit
        pop af
        push af
        call show_drive_letter
        pop af
        call get_field
        push hl
        pop ix
        bit CODE_DISABLED,(ix+DRIVEFIELD_CODE)
        jr z,.used
        bit CODE_UNCHANGED,(ix+DRIVEFIELD_CODE)
        jr nz,.unused
        ld a,(ix+DRIVEFIELD_INFO)       ; BIOS 2.40 marks its empty fields, all #FF, when the slave's medium changes
        and (ix+DRIVEFIELD_START+2)
        inc a
        jr nz,.used
.unused:
        call print
        db "unused", 0
        ret
.used:
        ld a,(ix+DRIVEFIELD_CODE)
        and CODE_SLAVE_MASK
        call print_device_name
        bit CODE_CDROM,(ix+DRIVEFIELD_CODE)
        jr z,.disk
        call print
        db " CD-ROM", 0
        jr .lock
.disk:
        bit CODE_DISABLED,(ix+DRIVEFIELD_CODE)
        jr z,.partition
        call print
        db " no medium", 0
        jr .lock
.partition:
        ld de,DRIVEFIELD_START
        ld a,(ix+WIDE_START_HIGH)
        call fetch_sector_number
        ld b,10
        call print_number
        ld de,DRIVEFIELD_LAST
        ld a,(ix+WIDE_LAST_HIGH)
        call fetch_sector_number
        inc hl
        ld a,h
        or l
        jr nz,.counted
        inc de
.counted:
        ld b,11
        call print_number
        bit INFO_NOT_BOOT,(ix+DRIVEFIELD_INFO)
        jr nz,.protection
        call print
        db " boot", 0
.protection:
        bit INFO_WRITABLE,(ix+DRIVEFIELD_INFO)
        jr nz,.lock
        call print
        db " read-only", 0
.lock:
        bit CODE_LOCKED,(ix+DRIVEFIELD_CODE)
        ret z
        call print
        db " locked", 0
        ret

; Fills five columns with the letter that DRVTBL gives a drivefield, if any.
; In: A = drivefield. Changes: AF, BC, DE, HL
show_drive_letter:
        ld c,a
        add a,"A"
        ld e,a
        ld hl,DRVTBL
        ld b,4
        ld a,(DOSVER)
        cp #99
        jr nz,.interface
        ld a,(MASTER)
        ld d,a
        ld a,(slot)
        cp d
        jr z,.none              ; Nextor maps its own cartridge's drives without the drivefields
.interface:
        ld d,(hl)
        inc hl
        ld a,(slot)
        cp (hl)
        inc hl
        jr z,.ours
        ld a,e
        add a,d
        ld e,a
        djnz .interface
.none:
        call print
        db "     ", 0
        ret
.ours:
        ld a,c
        cp d
        jr nc,.none
        call print
        db " ", 0
        ld a,e
        call print_character
        call print
        db ":  ", 0
        ret

; In: IX = drivefield, DE = offset of a 24-bit number, A = the byte that extends it from BIOS 3.00 on
; Out: DEHL = the number. Changes: AF, B, DE, HL
fetch_sector_number:
        ld b,a
        push ix
        pop hl
        add hl,de
        call fetch_32
        ld d,b
        ld a,(major_version)
        cp FIRST_WITH_WIDE_FIELDS
        ret nc
        ld d,0
        ret

; In: A = 0 (master) or 1 (slave). Changes: F
print_device_name:
        or a
        jr nz,.slave
        call print
        db "master", 0
        ret
.slave:
        call print
        db "slave ", 0
        ret

; Changes: nothing
print_indent:
        call print
        db "       ", 0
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

        include "printing.asm"
        include "driver/arithmetic.asm"

signature:           db "ID#", 0
extension_signature: db "SROM", 0
found:               db 0
slot:                db 0
major_version:       db 0
device:              db 0
description:         ds DESCRIPTION_SIZE + 1, 0
