; Reporting faults in a partition table.

; More would push the banner off the screen.
MOST_WARNINGS   equ 4

; Like warn_about, for the entry in hand.
warn:
        ld a,(iy+SCAN_NUMBER)

; At boot, tells of a fault in the table.
; In: IX = device, IY = scan, A = the partition's number, HL = text. Out: carry.
; Changes: AF, DE, HL.
warn_about:
        ld e,a
        bit TRAIT_BOOTING,(ix+WORK_TRAITS)
        scf
        ret z
        ld a,MOST_WARNINGS - 1
        cp (iy+SCAN_WARNINGS)
        ret c
        inc (iy+SCAN_WARNINGS)
        push bc
        push hl
        ld hl,.partition
        call print_text
        ld l,e
        ld h,0
        ld d,h
        ld e,h
        call print_decimal
        ld a,' '
        call print_character
        pop hl
        call print_text
        call print_new_line
        pop bc
        scf
        ret
.partition:
        db "Partition ",0
