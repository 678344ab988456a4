; Preparing an ATA disk, addressing it, and its commands without data.

; In: IX = device. Out: Z if it wants data and all is well; otherwise it has failed. Changes: AF.
await_data:
        ld a,(IDE_STATUS)
        and STATUS_STATE
        cp STATUS_DRDY_MASK | STATUS_DRQ_MASK
        ret z
        call wait_data
        and STATUS_STATE
        cp STATUS_DRDY_MASK | STATUS_DRQ_MASK
        ret

; In: IX = the selected device, A = command. Out: as await_end. Changes: AF.
ata_command:
        ld (IDE_COMMAND),a

; In: IX = device. Out: Z and A = 0 if the command has ended well; no carry. Changes: AF.
await_end:
        ld a,(IDE_STATUS)
        and STATUS_STATE
        xor STATUS_DRDY_MASK
        ret z
        call wait_idle
        and STATUS_STATE
        xor STATUS_DRDY_MASK
        ret

; Selects a device and waits for DRDY, which old disks raise only once they are up to speed.
; In: IX = device. Out: carry, A = error. Changes: AF.
select_ready_device:
        call select_device
        ret c
        ld a,STATUS_DRDY_MASK
        call wait_long
        ret nc
        jp give_up

; Selects a disk, and restores what a reset has undone.
; In: IX = device. Out: carry, A = error. Changes: AF.
select_disk:
        call select_ready_device
        ret c
        bit TRAIT_NEEDS_SETUP,(ix+WORK_TRAITS)
        ret z

        ld a,ATA_IDENTIFY               ; some old disks take nothing else first
        call optional_command
        call nc,sink_data
        ret c
        ld a,(ix+WORK_SECTORS)
        ld (IDE_COUNT),a
        ld a,(ix+WORK_HEADS)
        dec a
        and #0F
        or (ix+WORK_SELECT)
        ld (IDE_DEVICE),a
        ld a,ATA_SET_GEOMETRY
        call optional_command
        ret c
        jr z,.cache
        bit TRAIT_CHS,(ix+WORK_TRAITS)
        jp nz,not_ready                 ; its addresses would mean other sectors

        ; A write may be reported only once it is on the medium: switch the cache off, or
        ; failing that, flush it after every write.
.cache:
        ld a,FEATURE_CACHE_OFF
        ld (IDE_FEATURES),a
        ld a,ATA_SET_FEATURES
        call optional_command
        ret c
        jr z,.done
        ld a,ATA_FLUSH_CACHE
        call optional_command
        ret c
        xor FAULT_ABORTED_MASK          ; any other failure comes from a disk that knows the command
        jr z,.done
        set TRAIT_NEEDS_FLUSH,(ix+WORK_TRAITS)
.done:
        res TRAIT_NEEDS_SETUP,(ix+WORK_TRAITS)
        ret

; Runs a command that a working disk may refuse.
; In: IX = the selected device, A = command.
; Out: Z and A = 0 if done, NZ and A = fault bits if not; or carry, A = error. Changes: AF.
optional_command:
        call ata_command
        ret z
        push de
        call examine_failure
        jr c,.leave
        or 1
        ld a,e
.leave:
        pop de
        ret

; Selects a disk and loads its count and address registers.
; In: IX = device, IYL:CDE = sector, B = count. Out: carry, A = error. Changes: AF, C, DE, IY.
load_address:
        ld a,iyl
        and #F0
        jp nz,not_found
        ; The usual case, kept short: an idle LBA disk that needs no setting up.
        ld a,(ix+WORK_TRAITS)
        and TRAIT_CHS_MASK | TRAIT_NEEDS_SETUP_MASK
        jr nz,.with_care
        ld a,(IDE_STATUS)
        and STATUS_OCCUPIED
        jr nz,.with_care
        ld a,iyl
        or (ix+WORK_SELECT)
        ld (IDE_DEVICE),a
        ld a,(IDE_STATUS)
        and STATUS_OCCUPIED | STATUS_DRDY_MASK
        xor STATUS_DRDY_MASK
        jr nz,.with_care
.selected:
        ld a,b
        ld (IDE_COUNT),a
        ld (IDE_SECTOR),de
        ld a,c
        ld (IDE_CYLINDER+1),a
        ret

.with_care:
        call select_disk
        ret c
        bit TRAIT_CHS,(ix+WORK_TRAITS)
        call nz,convert_to_chs
        ret c
        ld a,iyl
        or (ix+WORK_SELECT)
        ld (IDE_DEVICE),a
        jr .selected

; In: IX = device, IYL:CDE = sector.
; Out: IYL = head, CD = cylinder, E = sector on the track; or carry, A = error.
; Changes: AF, C, DE, IY.
convert_to_chs:
        push hl
        push bc
        ex de,hl
        ld e,c
        ld d,iyl
        ld c,(ix+WORK_SECTORS)
        call divide_32
        inc a
        ld iyh,a
        ld c,(ix+WORK_HEADS)
        call divide_32
        ld iyl,a
        ld a,d
        or e
        pop bc
        ld c,h
        ld d,l
        ld e,iyh
        pop hl
        ret z
        jp not_found

; In: IX = device, IYL:CDE = sector. Out: carry, A = error. Changes: AF, BC, DE, HL, IY.
ata_seek:
        ld b,1
        call load_address
        ret c
        ld a,ATA_SEEK
        jr move_heads

; In: IX = device. Out: carry, A = error. Changes: AF, BC, DE, HL.
ata_recalibrate:
        call select_disk
        ret c
        ld a,ATA_RECALIBRATE

; In: IX = the selected device, A = command. Out: carry, A = error. Changes: AF, BC, DE, HL.
move_heads:
        call ata_command
        ret z
        jp read_failed
