# A location has 4 bytes in SPV_Data and 6 in the other memories. An EEPROM partition has 65536 locations.
# PATCH_MEMORY, LOAD_REQUEST and LOAD_DATA share one ID; the byte after it tells them apart.
commands:
  - name: PATCH_MEMORY
    extends: InstrumentCommand
    source: SRQI-4.2/030
    doc: Writes blocks of locations to one memory.
    match: {CMD_ID: 0x12}
    fields:
      - {name: TARGET_MEM, type: u8, curve: Memory}
      - {name: N_BLOCKS, type: u8, allowed: 1..255}
      - name: BLOCKS
        count: N_BLOCKS
        fields:
          - {name: START_ADDR, type: u32}
          - {name: N_LOCATIONS, type: u16, allowed: 1..}
          - {name: DATA, type: bytes, address: START_ADDR, address_step: N_LOCATIONS, size: "N_LOCATIONS * (TARGET_MEM == 4 ? 4 : 6)"}
      - {align: 32, before: 16}
    rules:
      - check: START_ADDR + N_LOCATIONS <= 65536
        each: BLOCKS
        when: "TARGET_MEM == 'SPV_EEPROM'"
        message: "block {$index} ends at location {START_ADDR + N_LOCATIONS - 1}; an EEPROM partition ends at 65535"
    assumes:
      - The locations exist and are not write-protected.

  - name: DUMP_MEMORY
    extends: InstrumentCommand
    source: SRQI-4.2/040
    doc: Asks for locations of one memory, in TLM_DMP packets.
    match: {CMD_ID: 0x13}
    length: 48
    fields:
      - {name: TARGET_MEM, type: u8, curve: Memory}
      - {spare: 8}
      - {name: START_ADDR, type: u32}
      - {name: N_LOCATIONS, type: u32, allowed: 1..}
      - {spare: 16}
    rules:
      - check: START_ADDR < 65536
        when: "TARGET_MEM == 'SPV_EEPROM'"
        message: "START_ADDR is {START_ADDR}; an EEPROM partition ends at 65535"
      - check: START_ADDR + N_LOCATIONS <= 65536
        when: "TARGET_MEM == 'SPV_EEPROM' && START_ADDR < 65536"
        warning: true
        message: the dump passes the EEPROM's last location, 65535, and will go on from 0
    assumes:
      - The locations exist, and TLM_DMP is enabled.

  - name: LOAD_REQUEST
    extends: InstrumentCommand
    source: SRQI-4.2/090
    doc: Begins a reload of the software, during the boot.
    match: {CMD_ID: 0x12, LOAD_TYPE: 0x10}
    length: 40
    modes: [BOOT, RESTARTING]
    fields:
      - {name: LOAD_TYPE, type: u8}
      - {spare: 24}
    effects:
      - {set: mode, to: "'RELOAD'"}
      - {set: loadCounter, to: 0}
    assumes:
      - It arrives within the 15 s that the boot allows for it.

  - name: LOAD_DATA
    extends: InstrumentCommand
    source: SRQI-4.2/100
    doc: Carries a part of the new software, or its checksum, which ends the reload and reboots the unit.
    match: {CMD_ID: 0x12, LOAD_TYPE: [0x20, 0x60]}
    modes: [RELOAD]
    fields:
      - {name: LOAD_TYPE, type: u8, labels: {0x20: LOAD_DATA, 0x60: DATA_CHECKSUM}}
      - {name: COUNTER, type: u8, doc: 0 after LOAD_REQUEST and then one more each time.}
      - {name: DATA, type: bytes, size: rest, doc: "No field gives its length, so it is read with its filler."}
      - {align: 32, before: 16}
    rules:
      - check: COUNTER == state.loadCounter
        when: "state.mode == 'RELOAD'"
        message: "COUNTER is {COUNTER}, but {state.loadCounter} is due; the unit would end the reload and go to SAFE_IDLE"
        effects: [{set: mode, to: "'SAFE_IDLE'"}]
    effects:
      - {set: loadCounter, to: (COUNTER + 1) % 256}
      - {reset: true, when: "LOAD_TYPE == 'DATA_CHECKSUM'"}
      - {set: mode, to: "'RESTARTING'", when: "LOAD_TYPE == 'DATA_CHECKSUM'"}
    assumes:
      - The software's checksum, whose algorithm the ICD does not give, is right.
