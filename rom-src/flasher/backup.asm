; Saving the flash to a file. A file that exists is never replaced: it may be the only good copy.

backup_fcb:
        db 0, "OLDBIOS"
.digit: db "0ROM"
        ds FCB_SIZE - FCB_STATE, 0

; Saves the flash under the name on the command line. Aborts.
backup_to_named_file:
        ld hl,image_fcb
        ld de,backup_fcb
        ld bc,FCB_STATE
        ldir
        ld ix,backup_fcb
        call open_file
        jp nz,save_backup
        abort "%b exists already.\nChoose another name."

; Offers to save the flash beside the image, under the first free name. Aborts.
offer_backup:
        ld a,(image_fcb)
        ld (backup_fcb),a
        say "Save the old contents first"
        call ask
        ret nz
        ld ix,backup_fcb
.try_name:
        call open_file
        jr nz,save_backup
        ld hl,backup_fcb.digit
        inc (hl)
        ld a,(hl)
        cp '9' + 1
        jr c,.try_name
        abort "OLDBIOS0.ROM to OLDBIOS9.ROM all\nexist. Move some of them away."

; Writes the file and reads it back. Aborts.
save_backup:
        ld ix,backup_fcb
        ld c,DOS_CREATE
        call call_with_fresh_fcb
        jr z,.created
        abort "Cannot create %b.\nIs the disk full or protected?"
.created:
        say "Saving    "
        ld hl,.save_block
        call each_block
        ld c,DOS_CLOSE
        call call_with_fcb
        call z,open_file
        jr nz,.not_written
        say "Comparing "
        ld hl,.compare_block
        call each_block
        say "Saved as %b.\n"
        ret

.save_block:
        call show_block
        ld de,BUFFER
        ld bc,BLOCK_SIZE
        ldir
        call hide_cartridge
        ld ix,backup_fcb
        ld a,(block)
        ld c,DOS_WRITE_BLOCK
        call move_block
        ret z
.not_written:
        call discard_backup
        abort "Cannot write %b.\nIt needs 128 kB of free space."

.compare_block:
        ld ix,backup_fcb
        call read_block
        call z,compare_block
        ret z
        call discard_backup
        abort "%b did not read back the\nsame. Try another disk, and check\nthe cartridge's contacts."

; Deletes a backup that is not whole, so that nobody relies on it.
discard_backup:
        ld ix,backup_fcb
        ld c,DOS_CLOSE
        call call_with_fcb
        ld c,DOS_DELETE
        jp call_with_fresh_fcb
