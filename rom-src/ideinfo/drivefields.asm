; The table of drivefields.

; One program serves both sizes of drivefield, so it cannot take these from one profile.
WIDE_START_HIGH equ DRIVEFIELD_INFO + 1
WIDE_LAST_HIGH  equ DRIVEFIELD_INFO + 2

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
