# Service 6, with the constraints of table 5-14.
tables:
  # Table 5-15. `end` is exclusive. An EEPROM goes on to `physical_end` with its check bits, which can only be read.
  # The I/O area has a second range, which the rules below spell out.
  memories:
    columns: [start, end, physical_end]
    rows:
      1: [0x00000000, 0x00018000, 0x00020000]
      11: [0x10000000, 0x100C0000, 0x10100000]
      21: [0x40000000, 0x40200000, 0x40200000]
      23: [0x20000000, 0x20D00000, 0x20D00000]

types:
  Memory: {type: u16, labels: {1: NVM1, 11: NVM2, 21: RAM, 23: IO}}
  Address: {type: u32, doc: Byte address}
  Extent:
    type: u32
    allowed: 1..
    fault: {name: ILLEGAL_BLOCK_LENGTH, params: [$found]}
    doc: Bytes; for IO, 32-bit words

structures:
  - name: MemoryArea
    doc: A stretch of one memory.
    source: CHKDIS 5.5.2
    fields:
      - {name: MEMORY_ID, type: Memory}
      - {name: START_ADDR, type: Address}
      - {name: D_LENGTH, type: Extent}

commands:
  - name: LongDurationCommand
    abstract: true
    extends: GpsrCommand
    doc: A command that runs in the background. Only one can at a time.
    source: CHKDIS 5.1.1.2
    rules:
      - check: state.running != (213 << 8 | 1)
        fault: MEMORY_SERVICE_BUSY
        params: [213, 1]
        message: a periodical memory diagnosis is running; stop it with TC_ABORT_MEMORY_SERVICE
      - check: state.busy == 0
        fault: MEMORY_SERVICE_BUSY
        params: [state.busy >> 8, state.busy & 255]
        message: "TC({state.busy >> 8},{state.busy & 255}) is still running; wait, or stop it with TC_ABORT_MEMORY_SERVICE"
    effects:
      - {set: running, to: service << 8 | subservice}
      - {set: running_seq, to: seq}
    assumes:
      - Any earlier load, dump, check, copy or save has finished.

  - name: TC_LOAD_MEMORY
    aliases: [TC_6_212]
    doc: Writes up to 204 bytes to a memory.
    source: CHKDIS 5.5.1
    extends: LongDurationCommand
    match: {service: 6, subservice: 212}
    fields:
      - {name: MEMORY_ID, type: Memory}
      - {name: START_ADDR, type: Address}
      - {name: U_LENGTH, type: Extent, allowed: 1..204}
      - {name: DATA, type: bytes, address: START_ADDR, size: &data_size "U_LENGTH * (MEMORY_ID == 'IO' ? 4 : 1)"}
    rules:
      - check: MEMORY_ID != 'NVM1'
        fault: WRONG_MODE
        params: &mode ["max(state.mode, 1)"]
        message: NVM1 can be written only on the ground, with the test connector fitted
      - &no_eeprom_while_navigating
        check: state.mode != 'NAVIGATE'
        when: MEMORY_ID in ['NVM1', 'NVM2']
        fault: WRONG_MODE
        params: *mode
        message: NVM1 and NVM2 cannot be reached in Navigate; change to Standby first
      - check: START_ADDR >= memories[MEMORY_ID].start && START_ADDR + U_LENGTH <= memories[MEMORY_ID].end
        when: MEMORY_ID in ['NVM1', 'NVM2', 'RAM']
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR, U_LENGTH]
        message: >-
          {U_LENGTH} bytes at {START_ADDR:x} do not fit the memory, which has the addresses
          {memories[MEMORY_ID].start:x} to {memories[MEMORY_ID].end - 1:x}
      - check: >-
          START_ADDR % 4 == 0 && (START_ADDR >= memories[23].start && START_ADDR + 4 * U_LENGTH <= memories[23].end
          || START_ADDR >= 0x80000000 && START_ADDR + 4 * U_LENGTH <= 0x90080020)
        when: MEMORY_ID == 'IO'
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR, U_LENGTH]
        message: >-
          {U_LENGTH} words at {START_ADDR:x} are not aligned words within 0x20000000 to 0x20CFFFFC
          or 0x80000000 to 0x9008001C
    assumes:
      - &write_enabled For NVM2, the write-enable signature has been set and the EEPROM takes the write.

  - name: MemoryRead
    abstract: true
    extends: LongDurationCommand
    match: {service: 6}
    length: 22
    fields:
      - {use: MemoryArea}
    rules:
      - check: START_ADDR >= memories[MEMORY_ID].start && START_ADDR + D_LENGTH <= memories[MEMORY_ID].physical_end
        when: MEMORY_ID in ['NVM1', 'NVM2', 'RAM']
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR, D_LENGTH]
        message: >-
          {D_LENGTH} bytes at {START_ADDR:x} do not fit the memory, which has the addresses
          {memories[MEMORY_ID].start:x} to {memories[MEMORY_ID].end - 1:x}
      - check: START_ADDR + D_LENGTH <= memories[MEMORY_ID].end
        when: MEMORY_ID in ['NVM1', 'NVM2'] && START_ADDR + D_LENGTH <= memories[MEMORY_ID].physical_end
        warning: true
        message: "the data ends at address {memories[MEMORY_ID].end - 1:x}; the rest of the area is check bits"

  - name: TC_DUMP_MEMORY
    aliases: [TC_6_215]
    doc: Asks for the contents of a memory, which come at one packet a second.
    source: CHKDIS 5.5.2
    extends: MemoryRead
    match: {subservice: 215}
    rules:
      - *no_eeprom_while_navigating
      - check: >-
          START_ADDR % 4 == 0 && (START_ADDR >= memories[23].start && START_ADDR + 4 * D_LENGTH <= memories[23].end
          || START_ADDR >= 0x80000000 && START_ADDR + 4 * D_LENGTH <= 0x90080020)
        when: MEMORY_ID == 'IO'
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR, D_LENGTH]
        message: >-
          {D_LENGTH} words at {START_ADDR:x} are not aligned words within 0x20000000 to 0x20CFFFFC
          or 0x80000000 to 0x9008001C
    # A report of 256 bytes holds 226 of them, or 56 words, and one is sent each second (5.5.3).
    effects:
      - {set: busy, to: 6 << 8 | 215, when: "D_LENGTH > (MEMORY_ID == 'IO' ? 56 : 226)"}
      - {set: busy, to: 0, after: &dump "MEMORY_ID == 'IO' ? (D_LENGTH + 55) // 56 : (D_LENGTH + 225) // 226"}
      - {set: running, to: 0, after: *dump}

  - name: TC_CHECK_MEMORY
    aliases: [TC_6_219]
    doc: Asks for the CRC of a stretch of memory.
    source: CHKDIS 5.5.4
    extends: MemoryRead
    match: {subservice: 219}
    modes: [STARTUP_TRANSIENT, STARTUP, STANDBY]
    rules:
      - {check: MEMORY_ID != 'IO', fault: WRONG_MODE, params: *mode, message: the IO area cannot be checked in any mode}

  - name: TC_COPY_MEMORY
    aliases: [TC_6_210]
    doc: Copies bytes to or from RAM.
    source: CHKDIS 5.5.6
    extends: LongDurationCommand
    match: {service: 6, subservice: 210}
    length: 28
    fields:
      - name: MEMORY_ID_SOURCE
        type: Memory
        allowed: [NVM1, NVM2, RAM]
        fault: &unsupported {name: WRONG_MODE, params: *mode}
      - name: START_ADDR_SOURCE
        type: Address
        allowed: [0..0x1FFFF, 0x10000000..0x100FFFFF, 0x40000000..0x401FFFFF]
        fault: &outside {name: ILLEGAL_ADDRESS, params: [$found, D_LENGTH]}
      - {name: D_LENGTH, type: Extent, doc: Bytes}
      - name: MEMORY_ID_DEST
        type: Memory
        allowed: [NVM2, RAM]
        fault: *unsupported
        doc: NVM1 can be written only on the ground, with the test connector fitted
      - {name: START_ADDR_DEST, type: Address, allowed: [0x10000000..0x100BFFFF, 0x40000000..0x401FFFFF], fault: *outside}
    rules:
      - check: MEMORY_ID_SOURCE == 'RAM' || MEMORY_ID_DEST == 'RAM'
        fault: WRONG_MODE
        params: *mode
        message: the source or the destination must be RAM
      - check: state.mode != 'NAVIGATE'
        when: MEMORY_ID_SOURCE != 'RAM' || MEMORY_ID_DEST != 'RAM'
        fault: WRONG_MODE
        params: *mode
        message: in Navigate only RAM can be copied to RAM; change to Standby first
      - check: >-
          START_ADDR_SOURCE >= memories[MEMORY_ID_SOURCE].start
          && START_ADDR_SOURCE + D_LENGTH <= memories[MEMORY_ID_SOURCE].physical_end
        when: MEMORY_ID_SOURCE in ['NVM1', 'NVM2', 'RAM']
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR_SOURCE, D_LENGTH]
        message: >-
          {D_LENGTH} bytes at {START_ADDR_SOURCE:x} do not fit the source, which has the addresses
          {memories[MEMORY_ID_SOURCE].start:x} to {memories[MEMORY_ID_SOURCE].end - 1:x}
      - check: START_ADDR_SOURCE + D_LENGTH <= memories[MEMORY_ID_SOURCE].end
        when: >-
          MEMORY_ID_SOURCE in ['NVM1', 'NVM2']
          && START_ADDR_SOURCE + D_LENGTH <= memories[MEMORY_ID_SOURCE].physical_end
        warning: true
        message: "the source's data ends at address {memories[MEMORY_ID_SOURCE].end - 1:x}; the rest is check bits"
      - check: >-
          START_ADDR_DEST >= memories[MEMORY_ID_DEST].start
          && START_ADDR_DEST + D_LENGTH <= memories[MEMORY_ID_DEST].end
        when: MEMORY_ID_DEST in ['NVM1', 'NVM2', 'RAM']
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR_DEST, D_LENGTH]
        message: >-
          {D_LENGTH} bytes at {START_ADDR_DEST:x} do not fit the destination, which has the addresses
          {memories[MEMORY_ID_DEST].start:x} to {memories[MEMORY_ID_DEST].end - 1:x}
    # More than 1600 bytes to NVM2 take more than 10 s (5.1.1.2).
    effects:
      - {set: busy, to: 6 << 8 | 210, when: &slow MEMORY_ID_DEST == 'NVM2' && D_LENGTH > 1600}
      - {set: busy, to: 0, when: *slow, after: D_LENGTH / 160}
    assumes:
      - *write_enabled

packets:
  - name: TM_MEMORY_DUMP
    aliases: [TM_6_216]
    doc: One self-contained part of a dump.
    source: CHKDIS 5.5.3
    extends: SentinelTM
    match: {apid: [777, 793], service: 6, subservice: 216}
    fields:
      - {name: MEMORY_ID, type: Memory}
      - {name: START_ADDR, type: Address}
      - {name: U_LENGTH, type: u32, doc: "Bytes; for IO, 32-bit words"}
      - {name: DATA, type: bytes, size: *data_size}

  - name: TM_MEMORY_CHECK
    aliases: [TM_6_218]
    doc: The CRC of a stretch of memory.
    source: CHKDIS 5.5.5
    extends: SentinelTM
    match: {apid: [777, 793], service: 6, subservice: 218}
    length: 32
    fields:
      - {use: MemoryArea}
      - {name: CRC16, type: u16}
