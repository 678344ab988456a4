; DISKIO. The manifest states its inputs, outputs and changed registers.

disk_io:
        push af
        call admit_call
        jr c,.refused
        pop af
        bit TRAIT_REMOVABLE,(ix+WORK_TRAITS)
        jr z,.last_attempt

        ; After a change of medium the call starts again, with the new medium's drivefield.
        ; admit_call then decides whether it may go on; a write never does.
        push hl
        push de
        push bc
        push af
        call transfer_in_partition
        jr nc,.leave
        cp ERROR_CHANGED
        scf
        jr nz,.leave
        pop af
        pop bc
        pop de
        pop hl
        push af
        call admit_call
        jr c,.refused
        pop af
.last_attempt:
        call transfer_in_partition
        jp changed_is_not_ready
.leave:
        pop de
        pop de
        pop de
.refused:
        pop de
        ret

; In: carry = write, IX = device, IY = drivefield, CDE = sector in it, B = count, HL = buffer.
; Out: DISKIO's. Changes: AF, BC, DE, HL, IY.
transfer_in_partition:
        jr nc,.read
        bit INFO_WRITABLE,(iy+DRIVEFIELD_INFO)
        jp z,write_protected
        call locate_sectors
        push af
        call write_sectors
        jr .moved
.read:
        call locate_sectors
        push af
        call read_sectors
.moved:
        pop de                          ; D = sectors beyond the partition
        jr c,.failed
        ld b,d
        or d
        ret z
        jp not_found
.failed:
        ld e,a
        ld a,b
        add a,d
        ld b,a
        ld a,e
        scf
        ret

; In: IY = drivefield, CDE = sector in it, B = count.
; Out: IYL:CDE = sector on the device, B = sectors within the partition, A = those beyond it.
; Changes: AF, BC, DE, IYL.
locate_sectors:
        push hl
        ld h,b
        if LBA28
        ld a,(iy+DRIVEFIELD_LAST_HIGH)
        or a
        jr nz,.clipped                  ; longer than any sector number and count
        endif
        ld a,(iy+DRIVEFIELD_LAST)
        sub e
        ld l,a
        ld a,(iy+DRIVEFIELD_LAST+1)
        sbc a,d
        ld b,a
        ld a,(iy+DRIVEFIELD_LAST+2)
        sbc a,c
        jr c,.outside
        or b
        ld b,h
        jr nz,.clipped
        ld a,l                          ; the sectors that follow the first
        cp b
        jr nc,.clipped
        ld b,l
        inc b
        jr .clipped
.outside:
        ld b,0
.clipped:
        ld a,e
        add a,(iy+DRIVEFIELD_START)
        ld e,a
        ld a,d
        adc a,(iy+DRIVEFIELD_START+1)
        ld d,a
        ld a,c
        adc a,(iy+DRIVEFIELD_START+2)
        ld c,a
        if LBA28
        ld a,(iy+DRIVEFIELD_START_HIGH)
        adc a,0
        ld l,a
        sbc a,a                         ; stay out of range rather than wrap round
        or l
        else
        sbc a,a
        and 1
        endif
        ld iyl,a
        ld a,h
        sub b
        pop hl
        ret

; Checks DISKIO's arguments, and that the caller knows which medium is in the drive.
; In: carry = write, A = drive, C as for DISKIO.
; Out: IX = device, IY = drivefield, C = bits 22-16 of the sector; or carry, A = error.
; Changes: AF, C, IX, IY.
admit_call:
        push af
        bit 7,c
        jr z,.numbered
        ld a,c
        cp LOWEST_MEDIA
        jr c,.bad_media
        ld c,0
        pop af
        push af
.numbered:
        call open_drive
        jr c,.leave
        bit CODE_UNCHANGED,(iy+DRIVEFIELD_CODE)
        jr z,.changed
.leave:
        inc sp
        inc sp
        ret
.bad_media:
        call other_error
        jr .leave

.changed:
        ex (sp),hl                      ; H = drive, L = the caller's flags
        push bc
        ld b,l
        ld a,h
        call find_notes
        call acknowledge_medium
        pop bc
        pop hl
        ret

; The first DISKIO on a new medium may belong to work on the old one. MSX-DOS 2 and Nextor are
; told, and look at the disk. Other callers may not write until they have read or called DSKCHG.
; In: HL = the drive's notes, bit 0 of B = write. Out: carry, A = error. Changes: AF.
acknowledge_medium:
        ld a,(hl)
        and NOTE_OTHER_MEDIUM_MASK
        ret z
        ld a,(DOSVER)
        or a
        jr nz,.tell_kernel
        bit 0,b
        jp nz,not_ready
        res NOTE_OTHER_MEDIUM,(hl)
        ret
.tell_kernel:
        res NOTE_OTHER_MEDIUM,(hl)
        ld a,ERROR_CHANGED
        scf
        ret
