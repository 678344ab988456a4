; Banks 1, 2 and 4-6, which only the kernel ever shows.

        include "nextor/banks.inc"
        include "nextor/every-bank.asm"
