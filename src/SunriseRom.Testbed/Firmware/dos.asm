; What MSX-DOS keeps in RAM for programs and drivers. The emulator defines ORIGIN, copies the
; whole to there, and copies page_zero and hooks to their places. The emulator answers DOS calls.

        include "system.inc"

SWAP_IN_PAGE_0 equ #003B

        org ORIGIN
        ds 6, 0                 ; programs expect the DOS entry at an address that ends in 06
dos_call:
        out (HOST_DOS_CALL),a
        ei
        ret

; As swap_secondary_here. Page 3 cannot run it for another primary slot, nor page 0 for its own.
swap_secondary:
        in a,(PRIMARY_SLOTS)
        and #C0
        cp c
        jp nz,SWAP_IN_PAGE_0
        swap_secondary_here

        include "slots.inc"

; XFER: copies with RAM in page 1, then restores the slot that the ROM there says it is in.
; In:  HL = source, DE = destination, BC = length
; Out: HL and DE advanced, BC = 0, interrupts off
transfer:
        push af
        push hl
        push de
        push bc
        call GETSLT
        ld (caller_slot),a
        ld a,(RAMAD1)
        call enable_page_1
        pop bc
        pop de
        pop hl
        ldir
        ld a,(caller_slot)
        jr show_in_page_1

; Changes: nothing but page 1, and interrupts go off
show_kernel:
        push af
        ld a,(MASTER)
        jr show_in_page_1

; Changes: nothing but page 1, and interrupts go off
show_ram:
        push af
        ld a,(RAMAD1)
show_in_page_1:
        push hl
        push de
        push bc
        call enable_page_1
        pop bc
        pop de
        pop hl
        pop af
        ret

; In: A = slot
; Changes: AF, BC, HL, and interrupts go off
enable_page_1:
        di
        ld h,#40
        or a
        call m,enter_secondary
        and 3
        add a,a
        add a,a
        ld b,a
        in a,(PRIMARY_SLOTS)
        and %11110011
        or b
        out (PRIMARY_SLOTS),a
        ret

; Passes an interrupt to the main ROM, on a stack of its own if the program's could be paged out.
; Changes: nothing
interrupt:
        push hl
        push af
        ld hl,0
        add hl,sp
        ld a,h
        cp #C0
        jr nc,.stack_safe
        ld sp,interrupt_stack
.stack_safe:
        push hl
        push ix
        push iy
        exx
        ex af,af'
        push hl
        push de
        push bc
        push af
        exx
        ex af,af'
        ld ix,KEYINT
        ld iy,(EXPTBL - 1)
        call call_slot
        di
        exx
        ex af,af'
        pop af
        pop bc
        pop de
        pop hl
        exx
        ex af,af'
        pop iy
        pop ix
        pop hl
        ld sp,hl
        pop af
        pop hl
        ei
        ret

caller_slot:
        db 0

hooks:
        jp show_kernel
        jp show_ram
        jp transfer
.end:

page_vector macro address, routine
        ds page_zero + address - $, 0
        jp routine
        endm

page_zero:
        jp end_program
        page_vector 5, dos_call
        page_vector RDSLT, read_slot
        page_vector WRSLT, write_slot
        page_vector CALSLT, call_slot
        page_vector ENASLT, enable_slot
        page_vector CALLF, call_far
        page_vector KEYINT, interrupt
        assert $ - page_zero == SWAP_IN_PAGE_0
        swap_secondary_here
.end:

        ds 128, 0
interrupt_stack:

; The CP/M jump table, which programs find through the word at address 1.
        ds (0 - $) & 255, 0
        jp end_program
end_program:
        jp .terminate
        jp .console_status
        jp .console_input
        ld e,c
        ld c,#02
        jp dos_call
.terminate:
        ld c,#00
        jp dos_call
.console_status:
        ld c,#0B
        jp dos_call
.console_input:
        ld c,#07
        jp dos_call
