; The stand-in kernel's INIT: opening the disk system, registering drives and claiming H.RUNC.

; Changes: all
init:
        if KIND == KIND_DOS2
        call is_dos1_mode
        ret z
        endif
        ld a,(DISKID)
        if KIND == KIND_NEXTOR
        ; Cancelling shuts out the other disk ROMs only.
        or a
        jp p,.not_cancelled
        call is_nextor_open
        call nz,open_disk_system
        jr .opened
.not_cancelled:
        else
        or a
        ret m
        endif
        jr nz,.join
        call must_cancel
        jr nc,.open
        ld a,#FF
        ld (DISKID),a
        if KIND != KIND_NEXTOR
        ret
        endif
.open:
        call open_disk_system
        jr .opened
.join:
        if IS_DOS1
        call DISK_HOOKS
        call READ_SLOTS
        else
        call check_drive_table
        endif
.opened:
        if KIND == KIND_DOS2
        ld a,(DOSVER)
        cp #22
        jr nc,register_drives
        ld a,#22
        ld (DOSVER),a
        call claim_runc
        endif
        if KIND == KIND_NEXTOR
        call is_nextor_open
        jr z,register_drives
        ld a,#99
        ld (DOSVER),a
        ld a,#21
        ld (NEXTOR_VERSION),a
        call claim_runc
        endif

; Changes: all
register_drives:
        call find_free_pair
        ld a,0
        jr c,.limit_known
        ld a,MOST_DRIVES
        sub c
        jr nc,.limit_known
        xor a
.limit_known:
        ld de,(settings.drives)
        cp e
        jr c,.count_known
        ld a,e
.count_known:
        or a
        jr z,.no_drives
        ld b,a
        ld (hl),a
        inc hl
        call own_slot
        ld (hl),a
.drive:
        push bc
        ld hl,DPB_SIZE
        call allocate
        pop bc
        ex de,hl
        call dpb_pointer
        ld (hl),e
        inc hl
        ld (hl),d
        push bc
        ld hl,default_dpb
        ld bc,DPB_SIZE
        ldir
        pop bc
        inc c
        djnz .drive

        ld hl,(AUTLIN)
        ld a,h
        cp high 512
        jr nc,.sector_size_known
        ld hl,512
        ld (AUTLIN),hl
.sector_size_known:
        ld hl,DISKID
        ld a,(hl)
        or a
        ret m
        inc (hl)
        if IS_DOS1
        ; DOS 1 files its timer handler under DISKID, though it later looks by DRVTBL position.
        ld c,a
        ld b,0
        ld hl,HOOKSAV
        add hl,bc
        add hl,bc
        add hl,bc
        call own_slot
        ld (hl),a
        inc hl
        ld (hl),low not_ready
        inc hl
        ld (hl),high not_ready
        endif
        ret
.no_drives:
        ld hl,DISKID
        or (hl)
        ret nz
        inc (hl)
        ret

; Out: zero flag if a Nextor ROM came before
; Changes: AF
is_nextor_open:
        ld a,(DOSVER)
        cp #99
        ret

; Out: carry if the disk system is not to start
; Changes: AF, C, DE, HL
must_cancel:
        ld hl,HOKVLD
        bit 0,(hl)
        jr nz,.extended_bios_ready
        set 0,(hl)
        ld a,OPCODE_RET
        fill EXTBIO, 15
.extended_bios_ready:
        if KIND == KIND_DOS2
        ld hl,(HIMEM)
        ld de,SYSTEM_AREA
        or a
        sbc hl,de
        scf
        ret nz
        endif
        ld hl,#C000
        ld de,(BOTTOM)
        or a
        sbc hl,de
        ret c
        call read_shift_row
        rrca
        ccf
        ret

; Out: A = keyboard row 6: bit 0 is SHIFT and bit 1 is CTRL
; Changes: F, C
read_shift_row:
        ld a,6
        call SNSMAT
        di
        ret

; The duties of the first disk ROM. The fixed area is cleared whoever else may think it theirs.
; Changes: all
open_disk_system:
        ld hl,SYSTEM_AREA - DISK_AREA
        call allocate
        xor a
        fill DISK_AREA, SYSTEM_AREA - DISK_AREA
        fill DRVTBL, HOOKSAV + 4 * 3 - DRVTBL
        fill AUTLIN, 2
        ld a,OPCODE_RET
        fill DISK_HOOKS, DISK_HOOKS_END - DISK_HOOKS
        ld (READ_SLOTS + 2),a
        ld hl,#DB + PRIMARY_SLOTS * 256
        ld (READ_SLOTS),hl
        call read_shift_row
        and %10
        ld (TARGET),a

; Changes: AF, HL
claim_runc:
        ld a,OPCODE_CALLF
        ld (H_RUNC),a
        call own_slot
        ld (H_RUNC + 1),a
        ld hl,runc_handler
        ld (H_RUNC + 2),hl
        ld a,OPCODE_RET
        ld (H_RUNC + 4),a
        ret

; Out: HL = the first unused pair of DRVTBL, or carry if there is none;
;      C = drives before it, B = pairs from it to the end
; Changes: AF
find_free_pair:
        ld hl,DRVTBL
        ld bc,4 * 256
.pair:
        ld a,(hl)
        or a
        ret z
        add a,c
        ld c,a
        inc hl
        inc hl
        djnz .pair
        scf
        ret

; Halts unless DRVTBL and DISKID agree.
; Out: A = DISKID less the used pairs, 0 or 1
; Changes: F, BC, DE, HL
check_drive_table:
        call find_free_pair
        ld e,b
        jr c,.no_gap
.unused:
        ld a,(hl)
        or a
        jr nz,.gap
        inc hl
        inc hl
        djnz .unused
.no_gap:
        ld a,c
        cp MOST_DRIVES + 1
        jr nc,.too_many
        ld a,(DISKID)
        add a,a
        ld a,0
        ret c
        ld a,(DISKID)
        add a,e
        sub 4
        cp 2
        ret c
        call halt_because
        db "DISKID does not match the used pairs of DRVTBL", 0
.gap:
        call halt_because
        db "DRVTBL has a used pair after an empty one", 0
.too_many:
        call halt_because
        db "DRVTBL has more than 8 drives", 0

; In:  C = system drive
; Out: HL = its place in the list of DPBs
; Changes: AF
dpb_pointer:
        ld a,c
        add a,a
        add a,low DPB_LIST
        ld l,a
        ld h,high DPB_LIST
        ret

; Takes memory from under HIMEM during the slot scan, moving the stack and BASIC's buffers down.
; In:  HL = size
; Out: HL = the block
; Changes: AF, BC, DE, IX
allocate:
        ex de,hl
        ld hl,0
        or a
        sbc hl,de
        push hl
        pop ix                  ; IX = -size
        add hl,sp
        ld a,h
        cp high LOWEST_TOP
        jp c,out_of_memory
        ex de,hl                ; DE = the new SP
        ld hl,(STKTOP)
        or a
        sbc hl,sp
        inc hl
        ld b,h
        ld c,l
        ld hl,0
        add hl,sp
        ex de,hl
        ld sp,hl
        ex de,hl
        ldir
        push ix
        pop bc
        ld hl,.pointers
.pointer:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex de,hl
        call .lower
        ex de,hl
        ld a,l
        cp low .pointers_end
        jr nz,.pointer
        ld de,(FILTAB)
        ld hl,4
        call .file
        ld hl,269 - 2
        call .file
        ld hl,(HIMEM)
        ret
.file:
        add hl,de
        ex de,hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ex de,hl
        ld (hl),0
        ld bc,7
        add hl,bc
        ld (hl),0
        ret
.lower:
        ld a,(hl)
        add a,c
        ld (hl),a
        inc hl
        ld a,(hl)
        adc a,b
        ld (hl),a
        ret
.pointers:
        dw HIMEM, MEMSIZ, STKTOP, NULBUF, SAVSTK, FILTAB
.pointers_end:

out_of_memory:
        call halt_because
        db "the disk system would need memory below #C200", 0
