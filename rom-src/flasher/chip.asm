; The flash chip's commands. From ask_identity on, the routines need the cartridge shown by show_segment.

; The chip's addresses #5555 and #2AAA lie in segments 1 and 0.
COMMAND_LATCH   equ #80
COMMAND_ADDRESS equ FLASH_WRITE + #1555
UNLOCK_LATCH    equ #00
UNLOCK_ADDRESS  equ FLASH_WRITE + #2AAA

ERASE_FRAMES    equ 60 * 60             ; four times the slowest chip's limit
WRITE_POLLS     equ 16384               ; over 10 ms even on an R800

; The commands as the CPU must write them. flip_wiring turns them round.
codes:
code_unlock:            db #AA          ; the second unlock byte is its complement
code_identify:          db #90
code_long_identify:     db #60
code_reset:             db #F0
code_program:           db #A0
code_erase_set_up:      db #80
code_erase_chip:        db #10
codes_end:

is_reversed:    db 0
takes_pages:    db 0

; The maker and device bytes that the last chip to answer gave, as the chip means them.
chip_id:        dw 0
chip_answered:  db 0

; Where compare_page last found a difference.
wrong_address:  dw 0
wrong_segment:  db 0

known_chip macro maker, device, page_mode, title
        db maker, device, page_mode, title, 0
        endm

known_chips:
        known_chip #01, #20, 0, "AM29F010"
        known_chip #1F, #07, 0, "AT49F002"
        known_chip #1F, #08, 0, "AT49F002T"
        known_chip #BF, #B5, 0, "SST39SF010A"
        known_chip #BF, #B6, 0, "SST39SF020A"
        known_chip #BF, #B7, 0, "SST39SF040"
        known_chip #1F, #D5, 1, "AT29C010A"
        known_chip #DA, #C1, 1, "W29C011"
        db 0

; Finds the chip's type and the order of its data lines: it answers only to commands in the right order. Aborts.
identify_chip:
        ld hl,enter_identification
        call try_both_wirings
        jr z,.known
        ld hl,enter_long_identification
        call try_both_wirings
        jr nz,.unknown
.known:
        ld a,(hl)
        ld (takes_pages),a
        inc hl
        say "Chip: "
        call print
        ld a,(is_reversed)
        or a
        jr z,.straight
        say ", reversed wiring\n"
        ret
.straight:
        say ", straight wiring\n"
        ret
.unknown:
        ld a,(chip_answered)
        or a
        jr nz,.unlisted
        abort "No flash chip answers in slot %s.\nIs that the right slot? Clones need\ntheir makers' own flashers."
.unlisted:
        say "Chip: maker #"
        ld a,(chip_id)
        call print_hex
        say ", device #"
        ld a,(chip_id + 1)
        call print_hex
        abort "SUNFLASH does not know this chip."

; In:  HL = a routine that puts the chip in identification mode
; Out: Z and HL = the page-mode byte of its entry in known_chips, with the wiring set to suit; or NZ
try_both_wirings:
        push hl
        call .try
        pop de
        ret z
        ex de,hl
.try:
        push hl
        call flip_wiring
        xor a
        call show_segment
        pop hl
        call ask_identity
        call hide_cartridge
        jr nz,look_up_chip
        inc a                           ; ask_identity left 0
        ret

; Out: Z and HL = the page-mode byte of chip_id's entry; or NZ
look_up_chip:
        ld hl,known_chips
.entry:
        push hl
        ld de,chip_id
        ld b,2
        call compare
        pop de
        ret z
        ld hl,3
        add hl,de
        xor a
        ld b,a
        ld c,a
        cpir
        or (hl)
        jr nz,.entry
        inc a
        ret

flip_wiring:
        ld hl,is_reversed
        ld a,(hl)
        cpl
        ld (hl),a
        ld hl,codes
        ld e,codes_end - codes
.next:
        ld a,(hl)
        call reverse_bits
        ld (hl),a
        inc hl
        dec e
        jr nz,.next
        ret

; A chip has answered only if it shows something other than its contents, which could look like any identity.
; In:  HL = a routine that puts the chip in identification mode
; Out: NZ if it answered, with chip_id filled in; otherwise Z and A = 0
ask_identity:
        call reset_chip
        call .enter
        call let_chip_settle
        ld hl,FLASH_READ
        ld de,SCRATCH
        ld bc,PAGE_SIZE
        ldir
        call reset_chip
        ld hl,FLASH_READ
        ld de,SCRATCH
        call compare_page
        ld a,0
        ret z
        ld hl,(SCRATCH)
        ld a,(is_reversed)
        or a
        jr z,.in_order
        ld a,l
        call reverse_bits
        ld l,a
        ld a,h
        call reverse_bits
        ld h,a
.in_order:
        ld (chip_id),hl
        or #FF
        ld (chip_answered),a
        ret
.enter:
        jp (hl)

; Changes AF only.
enter_identification:
        ld a,(code_identify)
        jr send_command

; Older Winbond chips know only this way.
; Changes AF only.
enter_long_identification:
        ld a,(code_erase_set_up)
        call send_command
        ld a,(code_long_identify)

; Sends the two unlock bytes and a command.
; In: A = one of the codes
; Changes AF only.
send_command:
        push af
        ld a,COMMAND_LATCH
        ld (IDE_LATCH),a
        ld a,(code_unlock)
        ld (COMMAND_ADDRESS),a
        ld a,UNLOCK_LATCH
        ld (IDE_LATCH),a
        ld a,(code_unlock)
        cpl
        ld (UNLOCK_ADDRESS),a
        ld a,COMMAND_LATCH
        ld (IDE_LATCH),a
        pop af
        ld (COMMAND_ADDRESS),a
        jp restore_segment

; Leaves identification, or an operation that failed.
; Changes AF only.
reset_chip:
        ld a,(code_reset)
        call send_command

; Waits at least 16 ms. Page-mode chips need 10 ms after a change of mode, and after a command in the wrong bit order.
; Changes AF only.
let_chip_settle:
        in a,(PORT_VDP_STATUS)
        call wait_for_frame

; Waits for the VDP's next frame, which takes as long on any CPU. Gives up if none comes.
; Changes AF only.
wait_for_frame:
        push bc
        ld bc,0
.poll:
        in a,(PORT_VDP_STATUS)
        rla
        jr c,.done
        dec bc
        ld a,b
        or c
        jr nz,.poll
.done:
        pop bc
        ret

; Out: Z if the chip finished in time
erase_chip:
        ld a,(code_erase_set_up)
        call send_command
        ld a,(code_erase_chip)
        call send_command
        ld hl,FLASH_READ
        ld bc,ERASE_FRAMES
.wait:
        call wait_for_frame
        ld a,(hl)
        cp (hl)
        ret z
        dec bc
        ld a,b
        or c
        jr nz,.wait
        call reset_chip
        or #FF
        ret

; Writes a page unless the chip holds it already. A chip that takes single bytes can only clear bits.
; In:  HL = its address in page 1, DE = its bytes
; Out: Z if it reads back right; otherwise wrong_address is filled in
; Keeps DE and HL.
program_page:
        call compare_page
        ret z
        push de
        push hl
        ld a,(takes_pages)
        or a
        push af
        call z,program_bytes
        pop af
        call nz,program_whole_page
        pop hl
        pop de

; In:  HL = a page's address in page 1, DE = the bytes that it should hold
; Out: Z if it does; otherwise wrong_address is filled in
; Keeps C, DE and HL.
compare_page:
        push de
        push hl
        ld b,PAGE_SIZE
        call compare
        ld (wrong_address),hl
        ld a,(segment)
        ld (wrong_segment),a
        pop hl
        pop de
        ret

; In: HL = a page's address in page 1, DE = its bytes
program_bytes:
        ld b,PAGE_SIZE
.next:
        ld a,(de)
        cp (hl)
        jr z,.done
        ld a,(code_program)
        call send_command
        ld c,h
        ld a,h
        add a,high (FLASH_WRITE - FLASH_READ)
        ld h,a
        ld a,(de)
        ld (hl),a
        ld h,c
        call wait_for_write
.done:
        inc de
        inc hl
        djnz .next
        ret

; In: HL = a page's address in page 1, DE = its bytes
program_whole_page:
        push hl
        ld bc,FLASH_WRITE - FLASH_READ
        add hl,bc
        ex de,hl
        ld bc,PAGE_SIZE
        ld a,(code_program)
        call send_command
        ldir
        pop hl

        ; The chip starts, and shows that it is busy, only after up to 300 us without a write. This is 570 us on an R800.
        ld c,8
.pause:
        djnz .pause
        dec c
        jr nz,.pause

; Waits until the toggle bit rests, which looks the same on either wiring. A chip that never finishes is reset.
; In: HL = an address in page 1
; Changes AF only.
wait_for_write:
        push bc
        ld bc,WRITE_POLLS
.poll:
        ld a,(hl)
        cp (hl)
        jr z,.done
        dec bc
        ld a,b
        or c
        jr nz,.poll
        call reset_chip
.done:
        pop bc
        ret
