; What every bank gets: the bank switching, and the way in at boot.

; The last bank keeps the bytes from here on for the image's stamp.
COMMON_END      equ #7FF0
BOOT_STUB_SIZE  equ 5

        org #4002
        dw boot_stub

        org CHANGE_BANK
change_bank_entry:
        change_bank
        ds COMMON_END - BOOT_STUB_SIZE - $,#FF

; INIT. The latch may hold anything at power-on, so this selects bank 0 and runs on in it.
; Changes: A.
boot_stub:
        ld a,LATCH_SEGMENT_0
        ld (IDE_LATCH),a
        assert $ == COMMON_END
