; Reading, writing and verifying an ATA disk. See driver/sectors.asm for requests and results.
; In the loops, C is the request's count and B the sectors left.

; In: a request. Out: its result. Changes: AF, BC, DE, HL, IY.
ata_read:
        ld a,b
        or a
        ret z
        add a,a
        call check_sector_target
        call nc,load_address
        ret c
        ld a,ATA_READ
        ld (IDE_COMMAND),a
        ld c,b
        push_alternates
.sector:
        call await_data
        jr nz,.failed
        push bc
        call receive_sector
        pop bc
        djnz .sector
        pop_alternates
        call await_end
        ret z
        inc b
        jp read_failed
.failed:
        pop_alternates
        jp read_failed

; The verdict on a sector comes after its data, so a failure counts the sector just sent.
; In: a request. Out: its result. Changes: AF, BC, DE, HL, IY.
ata_write:
        ld a,b
        add a,a
        call check_sector_source
        call nc,load_address
        ret c
        ld a,ATA_WRITE
        ld (IDE_COMMAND),a
        ld c,b
        call await_data
        jp nz,write_failed
.sector:
        call send_sector
        dec b
        jr z,.all_sent
        call await_data
        jr z,.sector
.unconfirmed:
        inc b
        jp write_failed
.all_sent:
        call await_end
        jr nz,.unconfirmed
        bit TRAIT_NEEDS_FLUSH,(ix+WORK_TRAITS)
        ret z
        ld a,ATA_FLUSH_CACHE
        call ata_command
        ret z
        jp write_failed

; In: a request, less its buffer. Out: its result. Changes: AF, BC, DE, HL, IY.
ata_verify:
        call load_address
        ret c
        ld c,b
        ld a,ATA_VERIFY
        call ata_command
        jp z,all_moved
        ld a,(IDE_COUNT)                ; only the disk knows how far it came
        ld iyl,a
        call read_failed
        cp ERROR_DATA
        scf
        ret nz
        ld a,iyl
        dec a
        cp b
        jr nc,.count_known
        inc a
        ld b,a
.count_known:
        ld a,ERROR_DATA
        scf
        ret
