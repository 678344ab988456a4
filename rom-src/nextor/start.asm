; The entries that the kernel calls at boot, and those that have nothing to do.
; The manifest states their inputs and outputs. They may change every register.

CONFIG_DRIVE_COUNT equ 1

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

; DRV_CONFIG. The kernel's own choice of drives stands, unless the NO_LETTERS key is down.
configure:
        cp CONFIG_DRIVE_COUNT
        jp nz,unavailable
        ld a,KEY_NO_LETTERS_ROW
        call read_key_row
        and KEY_NO_LETTERS_MASK
        jp nz,unavailable
        ld b,a
        ret

; DRV_VERSION
report_version:
        ld a,(VERSION_MAJOR >> 4) * 10 + (VERSION_MAJOR & 15)
        ld b,(VERSION_MINOR >> 4) * 10 + (VERSION_MINOR & 15)
        ld c,0
        ret

; DRV_STATEMENT and DRV_DEVICE
decline:
        scf
        ret
