; The table at the top of the segment, where programs look for a Sunrise BIOS.

EXTENSION_VERSION equ 1

        org IDE_SIGNATURE
ide_signature_entry:            db "ID#"
set_up_controller_entry:        jp do_nothing
end_activity_entry:             jp report_no_activity
ide_read_entry:                 jp absolute_read
ide_write_entry:                jp absolute_write
request_sense_entry:            jp report_no_sense
inquiry_entry:                  jp do_nothing
read_capacity_entry:            jp do_nothing
mode_sense_entry:               jp do_nothing
mode_select_entry:              jp do_nothing
format_unit_entry:              jp do_nothing
test_unit_ready_entry:          jp report_no_activity
initialise_entry:               jp do_nothing
install_workspace_entry:        jp report_drive_count
clear_line_entry:               jp do_nothing
verify_unit_entry:              jp do_nothing
start_stop_entry:               jp do_nothing
diagnostic_entry:               jp do_nothing
ide_version_entry:              db VERSION_MAJOR,VERSION_MINOR,VERSION_BETA
ide_select_entry:               jp select_for_packets
ide_packet_entry:               jp issue_packet
ide_get_field_entry:            jp get_field_address
ide_extension_signature_entry:  db "SROM",EXTENSION_VERSION
ide_extension_entry:            jp run_extension
