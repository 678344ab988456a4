; DISKIO. The manifest states its inputs, outputs and changed registers.

disk_io:
        push af
        call open_drive
        jr c,refuse_call
        bit 7,c
        jr z,.numbered
        ld a,c
        cp LOWEST_MEDIA
        jr c,refuse_media_byte
        ld c,0
.numbered:
        bit CODE_UNCHANGED,(iy+DRIVEFIELD_CODE)
        jr z,admit_after_change
.admitted:
        pop af
        bit TRAIT_REMOVABLE,(ix+WORK_TRAITS)
        jr nz,transfer_on_removable

; In: carry = write, IX = device, IY = drivefield, CDE = sector in it, B = count, HL = buffer.
; Out: DISKIO's. Changes: AF, BC, DE, HL, IY.
transfer_in_partition:
        jr nc,.read
        bit INFO_WRITABLE,(iy+DRIVEFIELD_INFO)
        jp z,write_protected
        call locate_sectors
        jp z,write_sectors
        push af
        call write_sectors
        jr .cut_short
.read:
        call locate_sectors
        jp z,read_sectors
        push af
        call read_sectors
.cut_short:
        pop de                          ; D = sectors beyond the partition
        call nc,not_found
        ld e,a
        ld a,b
        add a,d
        ld b,a
        ld a,e
        scf
        ret

; disk_io's side roads. Each has the caller's AF on the stack.
admit_after_change:
        pop af
        push af
        call acknowledge_medium
        jr nc,disk_io.admitted
        jr refuse_call
refuse_media_byte:
        call other_error
refuse_call:
        pop de
        ret

; Like transfer_in_partition, with A = drive. After a change of medium it starts again with the
; new drivefield, if acknowledge_medium allows; a write never gets that far.
transfer_on_removable:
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
        call open_drive
        jr c,refuse_call
        pop af
        push af
        call acknowledge_medium
        jr c,refuse_call
        pop af
        call transfer_in_partition
        jp changed_is_not_ready
.leave:
        rept 4
        pop de
        endr
        ret

; In: IY = drivefield, CDE = sector in it, B = count.
; Out: IYL:CDE = sector on the device, B = sectors within the partition, A = those beyond it;
;      Z if there are none beyond.
; Changes: AF, BC, DE, IYL.
locate_sectors:
        push hl
        ld a,(iy+DRIVEFIELD_LAST)
        sub e
        ld l,a                          ; the sectors that follow the first
        ld a,(iy+DRIVEFIELD_LAST+1)
        sbc a,d
        ld h,a
        ld a,(iy+DRIVEFIELD_LAST+2)
        sbc a,c
        jr c,.outside
        or h
        ld h,0
        jr z,.near_the_end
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
        or a
        pop hl
        ret

.outside:
        ld hl,0
        jr .clip
.near_the_end:
        ld a,l
        cp b
        jr nc,.clipped
        inc l
.clip:
        if LBA28
        ld a,(iy+DRIVEFIELD_LAST_HIGH)
        or a
        jr nz,.clipped                  ; longer than any sector number and count
        endif
        ld a,b
        sub l
        ld h,a
        ld b,l
        jr .clipped

; The first DISKIO on a new medium may belong to work on the old one. MSX-DOS 2 and Nextor are
; told, and look at the disk. Other callers may not write until they have read or called DSKCHG.
; In: A = drive, carry = write. Out: carry, A = error. Changes: AF.
acknowledge_medium:
        push hl
        push bc
        rl b
        call find_notes
        call .by_caller
        pop bc
        pop hl
        ret
.by_caller:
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
