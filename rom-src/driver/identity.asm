; IDENTIFY data, and the size of a medium.

ID_GENERAL      equ 2 * 0
ID_CYLINDERS    equ 2 * 1
ID_CONFIGURATION equ 2 * 2
ID_HEADS        equ 2 * 3
ID_SECTORS      equ 2 * 6
ID_MODEL        equ 2 * 27
ID_CAPABILITIES equ 2 * 49
ID_CAPACITY     equ 2 * 60
MODEL_SIZE      equ 40
; Nothing after this is of use, so it is not stored.
IDENTITY_SIZE   equ ID_CAPACITY + 4

; Reads IDENTIFY data from a device that has been found.
; In: IX = device. Out: IY = the scratch sector, holding it; or carry, A = error.
; Changes: AF, BC, DE, HL, IY.
read_identity:
        call find_scratch
        ret c
        bit TYPE_ATA,(ix+WORK_TYPE)
        ld b,ATA_IDENTIFY_PACKET
        jr z,identify
        call select_disk
        ret c
        ld b,ATA_IDENTIFY

; In: IX = device, B = an IDENTIFY command, SECBUF.
; Out: IY = the scratch sector, holding the data; or carry, A = error, with Z if nothing stirred.
; Changes: AF, BC, DE, HL, IY.
identify:
        call select_device
        jr c,.failed
        ld a,b
        ld (IDE_COMMAND),a
        ld a,STATUS_DRQ_MASK | STATUS_FAILED
        call wait_briefly
        and STATUS_STATE & ~STATUS_DRDY_MASK
        jp z,not_ready                  ; a master stands in for the slave, or the bus is held low
        call wait_data
        jr c,.stuck
        and STATUS_FAILED
        jr nz,.failed
        ld hl,(SECBUF)
        push hl
        pop iy
        ld bc,IDENTITY_SIZE
        call receive_part
        ld b,(SECTOR_SIZE - IDENTITY_SIZE) / 2
.discard:
        ld hl,(IDE_DATA)
        djnz .discard
        idle READ_GAP - 40              ; the loop's end and the call take the rest
        call wait_idle
        and STATUS_STATE & ~STATUS_DRDY_MASK
        ret z
.stuck:
        call reset_bus
.failed:
        or 1
        jp not_ready

; Puts the model's name in reading order, with spaces for what is not text.
; In: IDENTIFY data in the scratch sector. Out: HL = the name, within it. Changes: AF, BC, DE, HL.
tidy_model:
        ld de,ID_MODEL
        ld b,MODEL_SIZE / 2

; Like tidy_model, for the B words at offset DE.
tidy_text:
        ld hl,(SECBUF)
        add hl,de
        push hl
.pair:
        call .fetch
        ld c,a
        inc hl
        call .fetch
        ld (hl),c
        dec hl
        ld (hl),a
        inc hl
        inc hl
        djnz .pair
        pop hl
        ret
.fetch:
        ld a,(hl)
        sub ' '
        cp '~' - ' ' + 1
        ld a,(hl)
        ret c
        ld a,' '
        ret

; Like measure_medium, but starts again after a change of medium.
measure_retrying:
        ld hl,.store
        call retry_on_change
        ret c
        ld hl,(SECBUF)
        jp fetch_32
.store:
        call measure_medium
        ld iy,(SECBUF)
        ret c
        store_32 0
        ret

; In: IX = a device that has sectors. Out: DEHL = sectors; or carry, A = error.
; Changes: AF, BC, DE, HL, IY, and the scratch sector.
measure_medium:
        bit CODE_ATAPI,(ix+WORK_CODE)
        jp nz,atapi_capacity
        call read_identity
        ret c
        ld c,(iy+ID_HEADS)
        ld e,(iy+ID_SECTORS)
        ld b,0
        ld d,b
        call multiply_16
        ex de,hl
        ld c,(iy+ID_CYLINDERS)
        ld b,(iy+ID_CYLINDERS+1)
        call multiply_16
        ld a,(ix+WORK_TRAITS)
        and TRAIT_CHS_MASK
        ret nz

        ; A few old drives swap the two words of their LBA size; their geometry gives it away.
        ld a,(iy+ID_CAPACITY)
        xor e
        or (iy+ID_CAPACITY+1)
        jr nz,.as_given
        or e
        ld l,(iy+ID_CAPACITY+2)
        ld h,(iy+ID_CAPACITY+3)
        ret nz
.as_given:
        load_32 ID_CAPACITY
        ret
