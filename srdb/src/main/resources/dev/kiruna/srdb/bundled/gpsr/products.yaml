products:
  - name: orbit
    kind: oem
    doc: The centre of mass in WGS 84, which agrees with the ITRF to a few centimetres.
    source: MDIS 5.4.1.1
    packet: [TM_NAVIGATION_SOLUTION, TM_S1_NAVIGATION_SOLUTION]
    per: "apid >> 4 == 0x30 ? 'GPSR-A' : 'GPSR-B'"
    epoch: GPST
    position: [POS_X, POS_Y, POS_Z]
    velocity: [VEL_X, VEL_Y, VEL_Z]
    when: V
    object: UNKNOWN
    center: EARTH
    frame: ITRF

  - name: memory
    kind: file
    source: CHKDIS 5.5.3
    packet: TM_MEMORY_DUMP
    per: ["apid >> 4 == 0x30 ? 'GPSR-A' : 'GPSR-B'", MEMORY_ID]
    offset: START_ADDR
    data: DATA
