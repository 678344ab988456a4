; The parameter block in a FAT volume's boot sector.

BPB_SECTOR_SIZE  equ #0B
BPB_CLUSTER_SIZE equ #0D
BPB_RESERVED     equ #0E
BPB_FATS         equ #10
BPB_ROOT_ENTRIES equ #11
BPB_TOTAL        equ #13
BPB_MEDIA        equ #15
BPB_FAT_SIZE     equ #16
BPB_LARGE_TOTAL  equ #20
MOST_FATS        equ 7
LOWEST_MEDIA     equ #F0

; In: IY = a sector. Out: carry unless it describes a FAT12 or FAT16 volume. Changes: AF, DE, HL.
check_boot_sector:
        ld a,(iy+BPB_SECTOR_SIZE+1)
        sub high SECTOR_SIZE
        or (iy+BPB_SECTOR_SIZE)
        jr nz,.invalid
        ld a,(iy+BPB_CLUSTER_SIZE)
        sub 1
        ret c
        and (iy+BPB_CLUSTER_SIZE)       ; 0 for a power of two
        jr nz,.invalid
        ld a,(iy+BPB_RESERVED)
        or (iy+BPB_RESERVED+1)
        jr z,.invalid
        ld a,(iy+BPB_FATS)
        dec a
        cp MOST_FATS
        jr nc,.invalid
        ld a,(iy+BPB_ROOT_ENTRIES)
        or (iy+BPB_ROOT_ENTRIES+1)
        jr z,.invalid
        ld a,(iy+BPB_FAT_SIZE)
        or (iy+BPB_FAT_SIZE+1)
        jr z,.invalid
        call volume_size
        jr z,.invalid
        ld a,(iy+BPB_MEDIA)
        cp LOWEST_MEDIA
        ret
.invalid:
        scf
        ret

; In: IY = a boot sector. Out: DEHL = the volume's sectors; Z if 0; no carry. Changes: AF, DE, HL.
volume_size:
        ld de,0
        ld l,(iy+BPB_TOTAL)
        ld h,(iy+BPB_TOTAL+1)
        call test_32
        ret nz
        load_32 BPB_LARGE_TOTAL
        jp test_32
