; Text and numbers on the MSX-DOS console.

; Prints the text that follows the call, up to a zero. Changes: nothing
print:
        ex (sp),hl
        push af
        call print_text
        pop af
        ex (sp),hl
        ret

; In: HL = text ended by a zero. Out: HL past it. Changes: AF, HL
print_text:
        ld a,(hl)
        inc hl
        or a
        ret z
        cp NEW_LINE
        call z,print_return
        call print_character
        jr print_text

; The same for text from a device, which must not steer the screen. Changes: AF, HL
print_foreign_text:
        ld a,(hl)
        inc hl
        or a
        ret z
        cp " "
        jr c,.unprintable
        cp #7F
        jr c,.printable
.unprintable:
        ld a,"?"
.printable:
        call print_character
        jr print_foreign_text

; Changes: nothing
print_new_line:
        call print
        db NEW_LINE, 0
        ret

; Changes: nothing
print_return:
        push af
        ld a,13
        call print_character
        pop af
        ret

; In: A = number. Changes: AF, BC, DE, HL
print_byte:
        ld l,a
        ld h,0

; In: HL = number. Changes: AF, BC, DE, HL
print_word:
        ld de,0
        ld b,1

; In: DEHL = number, B = columns to fill at least, with spaces in front. Changes: AF, BC, DE, HL
print_number:
        push bc
        ld c,10
        call divide_32
        pop bc
        push af
        dec b
        call test_32
        jr z,.pad
        call print_number
        jr .digit
.pad:
        dec b
        jp m,.digit
        ld a," "
        call print_character
        jr .pad
.digit:
        pop af
        jr print_digit

; In: A = BCD number, printed without a leading zero. Changes: AF
print_bcd:
        cp #10
        jr c,print_digit

; In: A = BCD number. Changes: AF
print_both_digits:
        push af
        rrca
        rrca
        rrca
        rrca
        call print_digit
        pop af

; In: A = digit, in bits 3-0. Changes: AF
print_digit:
        and #0F
        add a,"0"

; In: A = character. Changes: nothing
print_character:
        push af
        push bc
        push de
        push hl
        push ix
        ld e,a
        ld c,DOS_PRINT
        call DOS
        pop ix
        pop hl
        pop de
        pop bc
        pop af
        ret
