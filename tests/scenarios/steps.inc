; Steps that many scenarios share. DEVICE is "master" or "slave"; CODE is its codebyte.

; #7F89 brings the right bytes.
macro reads device, code, sector, count
    poke memory #9000 = ds({count} * 512)
    call #7F89 a={code} cde={sector} b={count} hl=#9000
    expect nc, a = 0, b = 0
    expect memory #9000 = {device} sector {sector} count {count}
end

; #7F8C puts new bytes on the medium.
macro writes device, code, sector, count
    poke memory #9000 = noise({count} * 512, low({sector}))
    call #7F8C a={code} cde={sector} b={count} hl=#9000
    expect nc, a = 0, b = 0
    expect {device} sector {sector} count {count} = noise({count} * 512, low({sector}))
end

; A device reads, and writes just where it is told to.
macro works device, code
    reads {device}, {code}, 100, 2
    writes {device}, {code}, 200, 2
    expect {device} unchanged except sector 200 count 2
end

; DISKIO finds a drive's sector 3 at this sector of the device.
macro drive_reads drive, device, sector
    poke memory #9000 = ds(512)
    call #4010 a={drive} b=1 c=#F8 de=3 hl=#9000
    expect nc, a = 0
    expect memory #9000 = {device} sector {sector}
end

; A Sunrise table with two volumes of 3 FAT sectors each, at sectors 32 and 5000.
macro two_volumes device
    {device} table sunrise
    entry start=32 sectors=4000 flag=#80
    entry start=5000 sectors=4000
    {device} volume at=32 sectors=4000 fat-size=3
    {device} volume at=5000 sectors=4000 fat-size=3
end

macro sends bytes
    poke memory #8000 = ds(12)
    poke memory #8000 = {bytes}
    call #7FBC hl=#8000 de=#9000
end
