; The cartridge header, the same in every segment.

        org #4000
        db "AB"
        dw boot_stub
        ds 12,0                         ; no BASIC statement, device or program
