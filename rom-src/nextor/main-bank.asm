; Banks 0 and 3. Programs see one of them: 3 when Nextor works as MSX-DOS 1.
; Each routine that the table of entries names leads to the same entry in the driver's bank.

        include "nextor/banks.inc"

forward macro entry
        ld ix,entry
        jr call_driver
        endm

        org #7F00
absolute_read:          forward IDE_READ
absolute_write:         forward IDE_WRITE
select_for_packets:     forward IDE_SELECT
issue_packet:           forward IDE_PACKET
get_field_address:      forward IDE_GET_FIELD
run_extension:          forward IDE_EXTENSION
report_drive_count:     forward INSTALL_WORKSPACE
report_no_activity:     forward END_ACTIVITY
report_no_sense:        forward REQUEST_SENSE
do_nothing:             forward SET_UP_CONTROLLER

        org CALL_IN_DRIVER - 10

; Calls a routine of the driver's bank, where this code goes on.
; In: IX = routine, and its inputs. Out: its outputs. Changes: what it changes.
call_driver:
        push hl
        ld h,LATCH_DRIVER               ; this bank's value, for the way back
        ex (sp),hl
        push af
        ld a,LATCH_TO_DRIVER
        ld (IDE_LATCH),a
        assert $ == CALL_IN_DRIVER

        org CALL_RETURNS
        pop af
        pop hl
        ret

        include "sunrise/entries.asm"
        include "nextor/every-bank.asm"
