; The IDE bus: selecting a device, and recovering from a drive that is stuck.

; SRST must last 25 us; a turn of DJNZ takes 14 cycles.
RESET_TURNS     equ 90 * FASTEST_CPU / 14 + 1
; Words to discard before a transfer counts as stuck.
LONGEST_SINK    equ #8000

; Tells whether the selected position is empty. Such a bus reads #FF, #7F if it pulls bit 7 down,
; or the last byte written; no working drive shows any of these.
; Out: Z if it is empty; no carry. Changes: AF.
is_bus_floating:
        ld a,CONTROL_IDLE
        ld (IDE_CONTROL),a
        ld a,(IDE_STATUS)
        xor CONTROL_IDLE
        ret z
        xor ~CONTROL_IDLE & #FF
        and #7F
        ret

; Selects a device and waits until it can take a command. A transfer that somebody left
; unfinished is ended by a reset.
; In: IX = device. Out: carry, A = error. Changes: AF.
select_device:
        call .attempt
        ret c
        ret z
        call reset_bus
        call .attempt
        ret c
        ret z
        jp not_ready

; Out: carry, A = error; or NZ if a transfer is pending.
.attempt:
        call is_bus_floating
        call nz,.wait
        ret c
        ret nz
        ld a,(ix+WORK_SELECT)
        ld (IDE_DEVICE),a
        call is_bus_floating
        jr z,device_gone
.wait:
        call wait_idle
        jr c,give_up
        and STATUS_DRQ_MASK
        ret

; What comes back in the place of a device that has gone has lost its settings, and may be
; another card.
; In: IX = device. Out: carry, A = ERROR_NOT_READY. Changes: AF.
device_gone:
        ld a,(ix+WORK_TYPE)
        or a
        jp z,not_ready                  ; it was never there
        call forget_settings
        call note_medium_change
        jp not_ready

; Resets the bus after a time-out, so that the next call may find the drive working. A time-out may
; also be the only sign that the drive has gone.
; In: IX = device. Out: carry, A = ERROR_NOT_READY. Changes: AF.
give_up:
        call is_bus_floating
        jr z,.judged
        ld a,(IDE_STATUS)
        or a                            ; 0 is a bus held low, or a master answering for its slave
.judged:
        call z,device_gone
        call reset_bus
        jp not_ready

; Resets both devices. They may still be busy afterwards.
; In: IX = either device. Changes: AF.
reset_bus:
        ld a,CONTROL_RESET
        ld (IDE_CONTROL),a
        push bc
        ld b,RESET_TURNS
.hold:
        djnz .hold
        pop bc
        ld a,CONTROL_IDLE
        ld (IDE_CONTROL),a
        ld a,1                          ; drives may take 2 ms to show BSY
        call pause

; Has both disks set up again before their next command.
; Changes: AF.
forget_settings:
        push hl
        ld a,WORK_TRAITS
        call find_in_workspace
        set TRAIT_NEEDS_SETUP,(hl)
        inc hl
        set TRAIT_NEEDS_SETUP,(hl)
        pop hl
        ret

; Reads and discards whatever the selected device still offers.
; In: IX = either device. Out: carry, A = error, if it had to be reset. Changes: AF.
sink_data:
        push bc
        push hl
        ld bc,LONGEST_SINK
.word:
        call wait_idle
        jr c,.stuck
        and STATUS_DRQ_MASK
        jr z,.leave
        ld hl,(IDE_DATA)
        idle READ_GAP - 60              ; the loop takes the rest
        dec bc
        ld a,b
        or c
        jr nz,.word
.stuck:
        call give_up
.leave:
        pop hl
        pop bc
        ret
