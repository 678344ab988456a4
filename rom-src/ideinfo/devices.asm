; The lines about the master and the slave.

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
