; The latch may hold anything at power-on, so every segment has this stub at the same address.

        org #4034

; Selects segment 0 and runs on in it.
; Changes: A.
boot_stub:
        ld a,LATCH_SEGMENT_0
        ld (IDE_LATCH),a
