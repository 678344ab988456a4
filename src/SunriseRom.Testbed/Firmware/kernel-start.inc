; What the stand-in kernel does at H.RUNC, as the master.

BOOT_CODE       equ #C000
BOOT_CODE_ENTRY equ #C01E

; Does not return.
start_disk_system:
        di
        ld sp,LOWEST_TOP
        if IS_DOS1 == 0
        call check_drive_table
        or a
        call nz,close_timer_gap
        endif
        xor a
        ld (DISKID),a
        call is_dos1_mode
        jr nz,.version_known
        ld (DOSVER),a
.version_known:
        call own_slot
        ld (MASTER),a
        call record_ram_slots
        ld a,OPCODE_RET
        fill SHOW_KERNEL, 9     ; these three copy or switch nothing until MSX-DOS runs

        ld de,(AUTLIN)
        call reserve
        ld (SECBUF),hl
        call is_dos1_mode
        jr nz,.buffers_ready
        call reserve            ; the data and directory buffers
        call reserve
.buffers_ready:

        call find_free_pair
        ld a,c
        ld (DRIVE_TOTAL),a
        or a
        jr z,.drives_ready
        ld b,c
        ld c,0
.drive:
        push bc
        call find_dpb
        ld (ix+0),c
        call is_dos1_mode
        call z,reserve_fat
        pop bc
        inc c
        djnz .drive
.drives_ready:
        ld hl,(HIMEM)
        ld (HIMSAV),hl

        ld a,(H_STKE)
        cp OPCODE_RET
        call z,try_booting
        ld ix,BASIC_PROMPT
        jp CALBAS

; Page 0 or 1 without RAM gets the main ROM's slot.
; Changes: AF, BC, DE, HL
record_ram_slots:
        ld a,(settings.ram_slot)
        fill RAMAD0, 4
        ld a,(settings.ram_start)
        or a
        ret z
        cp #40
        ld a,(EXPTBL)
        ld (RAMAD0),a
        ret z
        ld (RAMAD1),a
        ret

; The first disk ROM had no drives, so the timer handlers were filed one place too far.
; Changes: F, BC, DE, HL
close_timer_gap:
        ld hl,HOOKSAV + 3
        ld de,HOOKSAV
        ld bc,3 * 3
        ldir
        ret

; In:  DE = size
; Out: HL = a block taken from under HIMEM
; Changes: AF
reserve:
        ld hl,(HIMEM)
        or a
        sbc hl,de
        jp c,out_of_memory
        ld a,h
        cp high LOWEST_TOP
        jp c,out_of_memory
        ld (HIMEM),hl
        ret

; DOS 1 keeps each drive's whole FAT in memory, after a flag byte, sized by the DPB as it is now.
; In:  IX = DPB
; Changes: AF, B, DE, HL
reserve_fat:
        ld e,(ix+2)
        ld d,(ix+3)
        ld b,(ix+16)
        ld hl,(HIMEM)
        inc b
        jr .next
.sector:
        call reserve
.next:
        djnz .sector
        ld (ix+19),l
        ld (ix+20),h
        ld de,1
        jr reserve

; In:  C = system drive
; Out: IX = its DPB
; Changes: AF, DE, HL
find_dpb:
        call dpb_pointer
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        pop ix
        ret

; DOS 1 tries drive A:, DOS 2 the first drive of each interface, and Nextor every drive.
; Changes: all
try_booting:
        ld hl,DRVTBL
.interface:
        ld a,(hl)
        or a
        ret z
        ld b,a
        inc hl
        ld d,(hl)
        inc hl
        ld e,0
.drive:
        push hl
        push de
        push bc
        call boot_from_drive
        pop bc
        pop de
        pop hl
        if IS_DOS1
        ret
        endif
        if KIND == KIND_NEXTOR
        inc e
        djnz .drive
        endif
        ld a,l
        cp low HOOKSAV
        jr nz,.interface
        ret

; Reads sector 0, with the kernel's own media byte and without asking DSKCHG, and calls its code.
; In:  D = slot, E = drive within that interface
; Changes: all
boot_from_drive:
        push de
        pop iy
        ld ix,DISKIO
        ld a,e
        ld bc,1 * 256 + #F9
        ld de,0
        ld hl,(SECBUF)
        or a
        call CALSLT
        ret c
        ld hl,(SECBUF)
        ld a,(hl)
        and %11111101           ; #EB or #E9
        cp #E9
        ret nz
        ld de,BOOT_CODE
        ld bc,256
        ldir
        or a
        jp BOOT_CODE_ENTRY
