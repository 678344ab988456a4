; Drive parameter blocks.

DPB_MEDIA       equ 1
DPB_FAT_SIZE    equ 16
DPB_SIZE        equ 21
MOST_ROOT_ENTRIES equ 254
ENTRIES_A_SECTOR equ SECTOR_SIZE / 32

; MSX-DOS 1 keeps every drive's FAT in memory, sized once from the DPBs at boot, and halts if
; they do not fit. Beside two floppy drives there is room for this many sectors.
DOS1_FAT_BUDGET equ 12
; What a drive gets whose medium cannot be read yet.
UNKNOWN_FAT_SIZE equ 3

; In: IY = a checked boot sector, HL = DPB. Out: A = 0, no carry. Changes: AF, DE, HL.
fill_dpb:
        push bc
        push ix
        push hl
        pop ix
        ld a,(iy+BPB_MEDIA)
        ld (ix+DPB_MEDIA),a
        ld (ix+2),low SECTOR_SIZE
        ld (ix+3),high SECTOR_SIZE
        ld (ix+4),ENTRIES_A_SECTOR - 1
        ld (ix+5),4                     ; the bits in that mask
        ld a,(iy+BPB_CLUSTER_SIZE)
        ld b,a
        dec b
        ld (ix+6),b
        ld b,0
.shift:
        inc b
        rrca
        jr nc,.shift
        ld (ix+7),b

        ld c,(iy+BPB_FATS)
        ld (ix+10),c
        ld b,0
        ld e,(iy+BPB_FAT_SIZE)
        ld d,(iy+BPB_FAT_SIZE+1)
        ld (ix+DPB_FAT_SIZE),e
        call multiply_16
        ld e,(iy+BPB_RESERVED)
        ld d,(iy+BPB_RESERVED+1)
        ld (ix+8),e
        ld (ix+9),d
        add hl,de
        ld (ix+17),l                    ; the root directory
        ld (ix+18),h

        push hl
        ld l,(iy+BPB_ROOT_ENTRIES)
        ld h,(iy+BPB_ROOT_ENTRIES+1)
        ld (ix+11),l
        ld de,-(MOST_ROOT_ENTRIES + 1)
        add hl,de
        jr nc,.entries_stored
        ld (ix+11),MOST_ROOT_ENTRIES
.entries_stored:
        ld de,MOST_ROOT_ENTRIES
        add hl,de                       ; the entries less 1, to round up
        ld de,0
        ld c,ENTRIES_A_SECTOR
        call divide_32
        pop bc
        scf
        adc hl,bc
        ld (ix+12),l                    ; the first data sector
        ld (ix+13),h

        ld b,h
        ld c,l
        call volume_size
        sbc hl,bc
        jr nc,.data_sectors
        dec de
.data_sectors:
        ld c,(iy+BPB_CLUSTER_SIZE)
        call divide_32
        inc hl
        ld (ix+14),l                    ; the highest cluster
        ld (ix+15),h
        pop ix
        pop bc
        xor a
        ret

; Shares the FAT budget among our drives, in their notes. A drive that gets none is refused
; under MSX-DOS 1; the other kernels do not care.
; In: SECBUF. Changes: AF, BC, DE, HL, IX, IY.
plan_fat_buffers:
        call find_fat_budget
        ld b,a
        ld c,0
.drive:
        push bc
        call .wanted
        pop bc
        cp b
        jr z,.grant
        jr nc,.next
.grant:
        ld e,a
        ld a,b
        sub e
        ld b,a
        ld a,c
        call find_notes
        ld a,(hl)
        or e
        ld (hl),a
.next:
        inc c
        ld a,c
        cp DRIVE_COUNT
        jr c,.drive
        ret

; In: C = drive. Out: A = the sectors that its FAT needs.
.wanted:
        ld a,c
        call find_drivefield
        xor a
        bit CODE_CDROM,(hl)             ; set in an unused field too
        ret nz
        bit CODE_DISABLED,(hl)
        ld a,UNKNOWN_FAT_SIZE
        ret nz
        call read_volume
        ld a,UNKNOWN_FAT_SIZE
        ret c
        ld a,DOS1_FAT_BUDGET
        call compare_fat_size
        sbc a,a
        or (iy+BPB_FAT_SIZE)
        ret

; Out: A = the budget, less what earlier hard disk drives have taken. Changes: AF, BC, DE, HL, IY.
find_fat_budget:
        call survey_disk_roms
        ld b,c
        inc b
        ld hl,DPB_LIST
        ld c,DOS1_FAT_BUDGET
        jr .next
.drive:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        pop iy
        ld a,(iy+DPB_MEDIA)
        cp FLOPPY_MEDIA
        jr nc,.next
        ld a,c
        sub (iy+DPB_FAT_SIZE)
        ld c,a
        ld a,0
        ret c
.next:
        djnz .drive
        ld a,c
        ret

; In: C = drive, DE = its DPB. Out: DE past it. Changes: AF, DE.
store_default_dpb:
        push hl
        push bc
        ld a,c
        call find_notes
        ld a,(hl)
        and NOTE_FAT_MASK
        ld hl,.default
        ld bc,DPB_FAT_SIZE
        ldir
        ld (de),a
        inc de
        inc hl
        ld c,DPB_SIZE - DPB_FAT_SIZE - 1
        ldir
        pop bc
        pop hl
        ret

; A 32 MB volume, as Sunrise's IDEFDISK formats it.
.default:
        db 0,LOWEST_MEDIA
        dw SECTOR_SIZE
        db 15,4,15,5
        dw 1
        db 2,224
        dw 39,4079
        db 12
        dw 25,0
        assert $ - .default == DPB_SIZE
