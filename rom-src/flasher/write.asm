; Replacing the flash's contents in an order that survives a power cut.
;
; The MSX starts any segment that begins with "AB", and a half-written BIOS could hang it before DOS and SUNFLASH get
; their turn. So the old headers go first, and each segment gets its first byte only when all else has been verified.

ERASED                  equ #FF

flash_is_changed:       db 0
first_bytes:            ds FLASH_SEGMENTS, 0

; Aborts.
write_image:
        say "Do not switch off. If interrupted:\n SUNFLASH %f /S%s\n"
        call detach_bios
        ld a,1
        ld (flash_is_changed),a
        call disable_headers
        ld a,(takes_pages)
        or a
        call z,erase_flash
        say "Writing   "
        ld hl,write_block
        call each_block
        say "Verifying "
        ld hl,verify_written_block
        call each_block

        ; Segment 0 comes first, since the other segments' headers lead to it.
        ld hl,first_bytes
        xor a
.segment:
        push af
        push hl
        ld b,(hl)
        push bc
        call show_segment
        pop af
        call set_first_byte
        jr nz,abort_wrong_byte
        pop hl
        pop af
        inc hl
        inc a
        cp FLASH_SEGMENTS
        jr c,.segment
        jp hide_cartridge

abort_wrong_byte:
        abort "The flash did not take the byte\nat %a."

; Aborts.
erase_flash:
        say "Erasing\n"
        xor a
        call show_segment
        call erase_chip
        jp z,hide_cartridge
        abort "The chip did not finish erasing."

; In: A = block
; Aborts.
write_block:
        call reload_without_first_byte
        ld hl,program_page
        call each_page
        ret z
        jr abort_wrong_byte

; In: A = block
; Aborts.
verify_written_block:
        call reload_without_first_byte
        call compare_block
        ret z
        jp abort_wrong_byte

; Compares the flash with the image. Aborts at the first difference.
verify_image:
        say "Verifying "
        ld hl,.block
        jp each_block
.block:
        call reload_block
        call compare_block
        ret z
        abort "The flash differs from\n%f, first at %a."

; Like reload_block, but moves a segment's first byte from the buffer to first_bytes.
; In: A = (block)
reload_without_first_byte:
        call reload_block
        ld a,(block)
        srl a
        ret c
        ld e,a
        ld d,0
        ld hl,first_bytes
        add hl,de
        ld a,(BUFFER)
        ld (hl),a
        ld a,ERASED
        ld (BUFFER),a
        ret

; Out: Z if the current block of the flash equals the buffer; otherwise wrong_address is filled in
compare_block:
        ld hl,compare_page

; Calls a routine for each page of the current block until one fails.
; In:  HL = compare_page or program_page
; Out: Z if none failed
each_page:
        ld (.call + 1),hl
        call show_block
        ld de,BUFFER
.call:
        call 0
        jr nz,.done
        ld bc,PAGE_SIZE
        add hl,bc
        ex de,hl
        add hl,bc
        ex de,hl
        ld a,d
        cp high (BUFFER + BLOCK_SIZE)
        jr nz,.call
.done:
        jp hide_cartridge

; Spoils every "AB", as far as the chip allows; segment 0's last, since the others lead to it.
disable_headers:
        ld b,FLASH_SEGMENTS
.segment:
        push bc
        ld a,b
        dec a
        call show_segment
        ld hl,(FLASH_READ)
        ld de,ROM_HEADER
        xor a
        sbc hl,de
        call z,set_first_byte
        pop bc
        djnz .segment
        jp hide_cartridge

; In:  A = the new first byte of the segment that is shown
; Out: Z if its page reads back right
set_first_byte:
        ld hl,FLASH_READ
        ld de,SCRATCH
        push de
        push hl
        ld bc,PAGE_SIZE
        ldir
        pop hl
        pop de
        ld (de),a
        jp program_page
