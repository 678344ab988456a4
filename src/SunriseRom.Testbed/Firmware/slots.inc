; The inter-slot routines, shared by the main ROM and the DOS environment. The includer
; supplies swap_secondary. All of them turn interrupts off.

; In:  A = slot, HL = address
; Out: A = the byte there
; Changes: F, BC, DE
read_slot:
        di
        or a
        jp m,.expanded
        call primary_with_slot
        call RDPRIM
        ld a,e
        ret
.expanded:
        push hl
        call enter_secondary
        ex (sp),hl
        push bc
        call read_slot
        jr leave_secondary

; In:  A = slot, HL = address, E = byte
; Changes: AF, BC, D
write_slot:
        di
        or a
        jp m,.expanded
        call primary_with_slot
        jp WRPRIM
.expanded:
        push hl
        call enter_secondary
        ex (sp),hl
        push bc
        call write_slot
leave_secondary:
        pop bc
        ex (sp),hl
        push af
        push de
        call restore_secondary
        pop de
        pop af
        pop hl
        ret

; Calls the slot and address in the three bytes after the caller's RST.
; Changes: IX, IY, the alternate registers, and what the routine changes
call_far:
        ex (sp),hl
        push af
        push de
        ld a,(hl)
        push af
        pop iy
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        pop ix
        pop de
        pop af
        ex (sp),hl

; Disk kernels edit the saved slot registers on the stack, so the frame has the standard layout.
; In:  high byte of IY = slot, IX = address
; Changes: IY, the alternate registers, and what the routine changes
call_slot:
        di
        exx
        ex af,af'
        push iy
        pop af
        push ix
        pop hl
        or a
        jp m,.expanded
        call primary_with_slot
        push de
        exx
        jp CLPRIM
.expanded:
        call enter_secondary
        push hl
        push bc
        push af
        pop iy
        ld hl,SLTTBL
        add a,l
        ld l,a
        push hl
        ex af,af'
        exx
        call call_slot
        di
        exx
        ex af,af'
        pop hl
        pop bc
        pop hl
        call restore_secondary
        ex af,af'
        exx
        ret

; In:  A = slot, H = high byte of an address in the page to switch
; Changes: AF, BC, DE
enable_slot:
        di
        push hl
        or a
        call m,enter_secondary
        pop hl
        call primary_with_slot
        out (PRIMARY_SLOTS),a
        ret

; In:  A = slot, H = high byte of an address
; Out: D = the primary slot register, A = the same with that slot in the address's page
; Changes: F, BC
primary_with_slot:
        call shift_to_page
        in a,(PRIMARY_SLOTS)
        ld d,a
        and c
        or b
        ret

; In:  A = a slot number in bits 1-0, H = high byte of an address
; Out: B = the number in that page's bits, C = the mask of the other pages
; Changes: AF
shift_to_page:
        and 3
        ld c,%11111100
        bit 7,h
        jr z,.lower_half
        rlca
        rlca
        rlca
        rlca
        ld c,%11001111
.lower_half:
        ld b,a
        bit 6,h
        ret z
        rlc b
        rlc b
        rlc c
        rlc c
        ret

; Selects the secondary slot of an expanded slot.
; In:  A = slot, H = high byte of an address
; Out: A = primary slot, C = the same in bits 7-6, B = the primary slot register,
;      L = the old secondary slot register
; Changes: F, H
enter_secondary:
        push de
        push af
        rrca
        rrca
        call shift_to_page
        ld d,c
        ld e,b
        pop af
        and 3
        push af
        rrca
        rrca
        ld c,a
        call set_secondary
        pop af
        pop de
        ret

; In:  C and L as enter_secondary left them
; Changes: AF, B, DE, HL
restore_secondary:
        ld d,0
        ld e,l

; As swap_secondary, and keeps SLTTBL in step.
; Changes: AF, DE
set_secondary:
        call swap_secondary
        ld a,c
        rlca
        rlca
        ld de,SLTTBL
        add a,e
        ld e,a
        ld a,h
        ld (de),a
        ret
