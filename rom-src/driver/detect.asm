; Finding out what is on the bus. Only a completed IDENTIFY counts as a device: signatures and
; register echoes also come from a master that stands in for an absent slave.

; The configuration words of a drive that waits to be told to spin up.
STANDBY_PARTLY_KNOWN equ #37C8
STANDBY_FULLY_KNOWN  equ #738C
; The general word of a CompactFlash card, which calls itself removable but reports no changes.
GENERAL_COMPACT_FLASH equ #848A
PACKET_TYPE_MASK  equ #1F
PACKET_TYPE_CDROM equ 5
MOST_HEADS      equ 16

; In: IX = device, B = attempts, SECBUF.
; Out: the device's part of the workspace filled, and its IDENTIFY data in the scratch sector;
;      or carry, with Z if nothing is there.
; Changes: AF, BC, DE, HL, IY.
detect_device:
        push bc
        call probe_device
        pop bc
        ret nc
        ret nz
        dec b
        ret z
        ld a,1
        call pause
        jr nz,detect_device
        scf
        ret

; One attempt of detect_device.
probe_device:
        call select_device
        jr nc,.selected
        call is_bus_floating
        scf
        ret
.selected:
        ; An ATAPI device shows no DRDY after a reset. Old disks want IDENTIFY before all else.
        ld a,(IDE_STATUS)
        and STATUS_DRDY_MASK
        jr z,.packet_first
        call probe_disk
        ret nc
        ret z
        jr probe_packet_device
.packet_first:
        call probe_packet_device
        ret nc
        ret z
        call select_ready_device
        jr nc,probe_disk
        or 1
        scf
        ret

; Like probe_device, for an ATAPI device.
probe_packet_device:
        ld b,ATA_IDENTIFY_PACKET
        call identify
        call nc,reject_phantom
        ret c
        set TRAIT_REMOVABLE,(ix+WORK_TRAITS)
        bit 0,(iy+ID_GENERAL)
        jr z,.packet_size_known
        set TRAIT_LONG_PACKETS,(ix+WORK_TRAITS)
.packet_size_known:
        ld a,(iy+ID_GENERAL+1)
        and PACKET_TYPE_MASK
        ld bc,(TYPE_ATAPI_MASK | TYPE_LBA_MASK) << 8 | CODE_ATAPI_MASK
        jr z,adopt_device
        cp PACKET_TYPE_CDROM
        ld bc,(TYPE_ATAPI_MASK | TYPE_LBA_MASK | TYPE_CDROM_MASK) << 8 | CODE_ATAPI_MASK | CODE_CDROM_MASK
        jr z,adopt_device
        ld bc,(TYPE_ATAPI_MASK | TYPE_LBA_MASK | TYPE_OTHER_MASK) << 8 | CODE_NO_SECTORS

; In: IX = device, B = its type, C = its codebyte less the slave bit. Out: no carry. Changes: AF.
adopt_device:
        ld (ix+WORK_TYPE),b
        ld a,(ix+WORK_CODE)
        and CODE_SLAVE_MASK
        or c
        ld (ix+WORK_CODE),a
        ret

; Like probe_device, for an ATA disk.
probe_disk:
        ld b,ATA_IDENTIFY
        call identify
        call nc,reject_phantom
        call nc,spin_up
        ret c
        ld d,(iy+ID_HEADS)
        ld e,(iy+ID_SECTORS)
        ld bc,(TYPE_ATA_MASK | TYPE_LBA_MASK) << 8
        bit 1,(iy+ID_CAPABILITIES+1)
        jr z,.chs
        ld a,(ix+WORK_SELECT)
        or SELECT_LBA
        ld (ix+WORK_SELECT),a
        jr .addressable
.chs:
        ld a,d
        dec a
        cp MOST_HEADS
        jr nc,.bad_geometry
        ld a,e
        or a
        jr z,.bad_geometry
        ld b,TYPE_ATA_MASK
        set TRAIT_CHS,(ix+WORK_TRAITS)
.addressable:
        ld (ix+WORK_HEADS),d
        ld (ix+WORK_SECTORS),e
        ld a,(iy+ID_GENERAL)
        or a
        jp p,adopt_device
        cp low GENERAL_COMPACT_FLASH
        jr z,adopt_device
        set TRAIT_REMOVABLE,(ix+WORK_TRAITS)
        jr adopt_device
.bad_geometry:
        or 1
        scf
        ret

; Starts a disk that powered up in standby, and identifies it again.
; In: IX = device, IY = its IDENTIFY data. Out: as identify. Changes: AF, BC, DE, HL.
spin_up:
        ld l,(iy+ID_CONFIGURATION)
        ld h,(iy+ID_CONFIGURATION+1)
        ld de,STANDBY_PARTLY_KNOWN
        or a
        sbc hl,de
        jr z,.start
        ld de,STANDBY_FULLY_KNOWN - STANDBY_PARTLY_KNOWN
        or a
        sbc hl,de
        jr z,.start
        or a
        ret
.start:
        ld a,FEATURE_SPIN_UP
        ld (IDE_FEATURES),a
        ld a,ATA_SET_FEATURES
        call ata_command
        ld b,ATA_IDENTIFY
        jp identify

; Some cards answer as both master and slave, and two drives on one volume would ruin it.
; An error provoked on the master shows on the slave only if they are one device.
; In: IX = a device whose last command succeeded. Out: carry and Z if it is such a phantom.
; Changes: AF.
reject_phantom:
        ld a,(ix+WORK_CODE)
        and CODE_SLAVE_MASK
        ret z
        ld a,(ix+WORK_TYPE-1)
        or a
        ret z
        dec ix
        call select_device
        ld a,ATA_NOP
        call nc,ata_command
        inc ix
        call select_device
        jr c,.phantom
        ld a,(IDE_STATUS)
        and STATUS_ERR_MASK
        ret z
.phantom:
        xor a
        scf
        ret
