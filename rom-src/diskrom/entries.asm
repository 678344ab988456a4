; The jump table that MSX-DOS kernels expect of a disk ROM.

diskio_entry:           jp disk_io
dskchg_entry:           jp disk_change
getdpb_entry:           jp get_dpb
choice_entry:           jp format_menu
dskfmt_entry:           jp other_error
mtoff_entry:            ret

        org START_BASIC
start_basic_entry:      ret

        org FORMAT_DIALOGUE
format_dialogue_entry:  scf
                        ret

        org STOP_MOTORS
stop_motors_entry:      ret

        org GET_SLOT
get_slot_entry:         jp own_slot
get_dos_top_entry:      ld hl,(DOSHIM)
                        ret
