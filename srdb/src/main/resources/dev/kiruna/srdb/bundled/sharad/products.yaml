products:
  - name: memory
    kind: file
    doc: Offsets count bytes, of which a location has 4 in the data RAM and 6 elsewhere.
    source: SRQI-5.1/050
    packet: TLM_DMP
    per: TARGET_MEM
    offset: "START_ADDR * (TARGET_MEM == 4 ? 4 : 6)"
    data: DUMP_DATA
