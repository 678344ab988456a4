; A scan of one device's partition table keeps its state on the stack. "IY = scan" points to it.

SCAN_VISITOR    equ 0                   ; the routine that walk_table calls for each entry
SCAN_CAPACITY   equ SCAN_VISITOR + 2    ; sectors on the medium
SCAN_TABLE      equ SCAN_CAPACITY + 4   ; the sector of the table in hand
SCAN_EXTENDED   equ SCAN_TABLE + 4      ; the first sector of the extended partition
; The entry in hand.
SCAN_START      equ SCAN_EXTENDED + 4
SCAN_LAST       equ SCAN_START + 4      ; its length less 1
SCAN_FLAGS      equ SCAN_LAST + 4       ; as in a Sunrise table
SCAN_TYPE       equ SCAN_FLAGS + 1      ; 0 for a sector that holds a table
SCAN_NUMBER     equ SCAN_TYPE + 1
; What is being mapped.
SCAN_WANTED     equ SCAN_NUMBER + 1     ; one partition's number, or 0 for all
SCAN_DRIVE      equ SCAN_WANTED + 1     ; the drive for that one, or the first to consider
SCAN_MAPPED     equ SCAN_DRIVE + 1      ; how many it has mapped
SCAN_ERROR      equ SCAN_MAPPED + 1     ; the cause, if that stays 0
SCAN_BROKEN     equ SCAN_ERROR + 1      ; where the first walk broke off
SCAN_WARNINGS   equ SCAN_BROKEN + 1
SCAN_NUMBERS    equ SCAN_WARNINGS + 1   ; for each drive, the partition that this scan gave it
SCAN_SIZE       equ SCAN_NUMBERS + DRIVE_COUNT

FLAG_PROTECTED  equ 0
FLAG_DISABLED   equ 1
FLAG_BOOT       equ 7
; The partition info that flags of 0 give.
INFO_PLAIN      equ INFO_ENABLED_MASK | INFO_NOT_BOOT_MASK | INFO_WRITABLE_MASK
