; Segments 1-7 only lead back to segment 0.

        include "manifest.inc"
        include "driver/definitions.inc"

        include "boot/header.asm"
        include "boot/stub.asm"
