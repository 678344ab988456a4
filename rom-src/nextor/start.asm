; The entries that the kernel calls at boot, and those that have nothing to do.
; The manifest states their inputs and outputs. They may change every register.

CONFIG_DRIVE_COUNT  equ 1
CONFIG_DRIVE_DEVICE equ 2
; A bit of C: the user wants only one drive.
CONFIG_ONE_DRIVE    equ 5

; DRV_INIT
initialise_driver:
        or a
        ld hl,DRIVER_SIZE
        ret z

        find_slot_word
        dec l                           ; the kernel has put the block's address in the word before
        ld a,(hl)
        dec l
        ld l,(hl)
        ld h,a
        call install_workspace
        ld hl,start_driver
        call with_boot_scratch
        call end_boot
        call forget_change              ; a drive reports its power-on as a change of medium
        inc ix
        jp forget_change

; DRV_CONFIG
configure:
        cp CONFIG_DRIVE_DEVICE
        jr z,choose_device
        cp CONFIG_DRIVE_COUNT
        jp nz,unavailable
        call count_letters
        bit CONFIG_ONE_DRIVE,c
        jr z,.counted
        cp 1
        sbc a,a
        inc a
.counted:
        ld b,a
        xor a
        ret

; The kernel maps drives only to volumes that it finds. The last letters go to the drives that are
; empty now, or a medium inserted later would have none.
; In: C = drive. Out: A = 0, B = device, C = unit; or A = 1.
choose_device:
        call count_letters
        sub c
        ld c,a                          ; this drive and those after it
        ld b,DEVICE_COUNT
.device:
        push bc
        ld a,b
        call find_block_device
        ccf
        call c,is_drive_empty
        pop bc
        jr nc,.next
        dec c
        jr z,.chosen
.next:
        djnz .device
        jp unavailable
.chosen:
        ld c,1
        xor a
        ret

; Out: A = the devices that get a letter: none if the NO_LETTERS key is down. Changes: AF, E, IX.
count_letters:
        ld a,KEY_NO_LETTERS_ROW
        call read_key_row
        and KEY_NO_LETTERS_MASK
        ret z
        ld a,1
        call find_block_device
        sbc a,a
        ld e,a
        ld a,2
        call find_block_device
        ld a,DEVICE_COUNT
        sbc a,0
        add a,e
        ret

; DRV_VERSION. The kernel prints each number as one digit.
report_version:
        ld a,VERSION_MAJOR
        ld b,VERSION_MINOR >> 4
        ld c,VERSION_MINOR & 15
        ret

; DRV_STATEMENT and DRV_DEVICE
decline:
        scf
        ret
