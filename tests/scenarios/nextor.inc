; The kernel calls its driver with bank 7 showing.

only nextor, ours

macro driver
    poke cartridge #4104 = #E0
    allow writes #F34D length 2     ; SECBUF points into the workspace for a while
end

macro read device, sector, count
    poke memory #C000 = dd({sector})
    call #4160 a={device} c=1 b={count} de=#C000 hl=#8000
end

macro write device, sector, count
    poke memory #C000 = dd({sector})
    call #4160 carry a={device} c=1 b={count} de=#C000 hl=#8000
end

macro status device, answer
    call #4166 a={device} b=1
    expect a = {answer}
end
