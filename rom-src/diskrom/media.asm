; DSKCHG, GETDPB and CHOICE. The manifest states their inputs, outputs and changed registers.

DOSVER_2_20     equ #22
; The largest FAT12 table, and so the largest that MSX-DOS 2.20 accepts.
LARGEST_FAT12   equ 12
FLOPPY_MEDIA    equ #F8

; DSKCHG. The first call says "changed", since MSX-DOS 1 reads the FAT with the DPB as it is.
disk_change:
        push hl
        call .examine
        pop hl
        jr c,.failed
        ld b,1
        ret z
        call fill_dpb
        ld a,c
        call find_drivefield
        set CODE_UNCHANGED,(hl)
        ld a,c
        call find_notes
        ld a,(hl)
        and NOTE_FAT_MASK
        ld (hl),a
        ld b,#FF
        xor a
        ret
.failed:
        cp ERROR_NOT_DOS                ; which MSX-DOS 1 does not know
        jp z,other_error
        scf
        ret

; Out: Z if nothing has changed; NZ, C = drive and IY = the boot sector; or carry, A = error.
.examine:
        ld c,a
        call open_drive
        ret c
        bit TRAIT_REMOVABLE,(ix+WORK_TRAITS)
        call nz,read_boot_sector        ; a drive tells of a change only when it is used
        ret c
        ld a,c
        call find_notes
        ld a,(iy+DRIVEFIELD_CODE)
        cpl
        and CODE_UNCHANGED_MASK
        jr nz,.changed
        bit NOTE_NEEDS_DPB,(hl)
        ret z
.changed:
        push hl
        call read_volume
        pop hl
        ret c
        ld a,(DOSVER)
        or a
        ret nz
        ld a,(hl)                       ; MSX-DOS 1 would load a larger FAT over other memory
        and NOTE_FAT_MASK
        call compare_fat_size
        jp c,other_error
        or 1
        ret

; GETDPB
get_dpb:
        ld c,a
        push hl
        call read_volume
        pop hl
        ret c
        ; MSX-DOS 2.20 takes a volume that it cannot read for a floppy, if sector 1 starts like a
        ; floppy's FAT. It would then write to FAT16 as to FAT12.
        ld a,(DOSVER)
        cp DOSVER_2_20
        jr nz,fill_dpb
        ld a,(iy+BPB_MEDIA)
        cp FLOPPY_MEDIA
        jr c,fill_dpb
        ld a,LARGEST_FAT12
        call compare_fat_size
        jr nc,fill_dpb
        ld a,ERROR_NOT_DOS
        ret

; In: IY = a boot sector, A = sectors. Out: carry if its FAT is larger. Changes: AF.
compare_fat_size:
        cp (iy+BPB_FAT_SIZE)
        ret c
        xor a
        cp (iy+BPB_FAT_SIZE+1)
        ret

; CHOICE
format_menu:
        ld hl,.empty
        ret
.empty:
        db 0
