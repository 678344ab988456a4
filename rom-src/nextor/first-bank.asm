; Bank 0: a main bank that also starts the cartridge and calls XFER.

        include "nextor/main-bank.asm"

; The boot stub runs on into this. The SKIP key leaves out the whole cartridge, kernel and all, so
; that a flasher can run under another.
; Changes: AF, and what the kernel's INIT changes.
        org COMMON_END
        in a,(PORT_KEY_ROW)
        and #F0
        or KEY_SKIP_ROW
        out (PORT_KEY_ROW),a
        in a,(PORT_KEYS)
        and KEY_SKIP_MASK
        jp nz,KERNEL_INIT
        ret

        org CHANGE_BANK_MODEL
        change_bank                     ; coverage: it can run only once copied to RAM

; The middle of the driver's copy_with_ram.
        org COPY_IN_BANK_0
        call XFER
        ld a,LATCH_TO_DRIVER
        ld (IDE_LATCH),a
        assert $ == COPY_RETURNS
