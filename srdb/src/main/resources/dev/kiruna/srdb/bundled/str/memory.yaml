# Services 6 and 223: loading, dumping and checking memory, and the locks on it.
tables:
  # Table 13-1. `sau` is the bytes of the smallest addressable unit; `io` marks the memories with a read lock.
  memories:
    columns: [first, last, sau, writable, io]
    rows:
      0x01: [0x00000000, 0x0001FFFF, 1, 0, 0] # ROM
      0x11: [0x00080000, 0x000FEFFF, 1, 1, 0] # EEPROM: application and star catalogue
      0x51: [0x000FF000, 0x000FFEFF, 1, 1, 0] # EEPROM: calibration
      0x61: [0x000FFF00, 0x000FFFFF, 1, 0, 0] # EEPROM: statistics
      0xA3: [0x10000000, 0x1000007F, 4, 1, 1] # ASIC registers
      0xB3: [0x20000000, 0x2000003F, 4, 1, 1] # bus terminal's registers
      0xC3: [0x20010000, 0x2001FFFF, 4, 1, 1] # bus terminal's RAM
      0x21: [0x40000000, 0x4017EFFF, 1, 1, 0] # RAM: running application
      0x91: [0x4017F000, 0x4017FFFF, 1, 1, 0] # RAM: communication failure buffer
      0x71: [0x40180000, 0x401FEFFF, 1, 1, 0] # RAM: test application
      0x81: [0x401FF000, 0x401FFEFF, 1, 1, 0] # RAM: test calibration
      0x31: [0x401FFF00, 0x401FFFFF, 1, 1, 0] # RAM: safeguard memory
      0xD3: [0x80000000, 0xFFFFFFFF, 4, 1, 1] # processor registers

types:
  AnyMemory: {type: u16, allowed: [0x01, 0x11, 0x21, 0x31, 0x51, 0x61, 0x71, 0x81, 0x91, 0xA3, 0xB3, 0xC3, 0xD3], doc: A memory of table 13-1.}
  WritableMemory: {type: u16, allowed: [0x11, 0x21, 0x31, 0x51, 0x71, 0x81, 0x91, 0xA3, 0xB3, 0xC3, 0xD3], doc: A writable memory of table 13-1.}
  IoMemory: {type: u16, allowed: [0xA3, 0xB3, 0xC3, 0xD3], doc: An I/O memory of table 13-1.}
  AddressableUnits: {type: u32, doc: "Counts 4-byte words in memories 0xA3 to 0xD3, and bytes in the others."}
  LockTimeout: {type: u16, unit: s, doc: How long the lock stays open; 0 closes it.}

commands:
  - name: TC_LOAD_MEMORY
    doc: Writes a block into a memory that TC_ENABLE_MEMWRITE has unlocked.
    source: 6.3.1
    extends: StrTC
    match: {service: 6, subservice: 2}
    modes: [BOOT, STANDBY]
    fields:
      - {name: MemID, type: AnyMemory}
      - {name: addr, type: u32}
      - {name: n, type: AddressableUnits, allowed: 1..2022}
      - {name: data, type: bytes, address: addr, size: "n * (MemID in memories ? memories[MemID].sau : 1)"}
    rules:
      - step: length
        when: $length >= 22 && !(MemID in memories)
        fault: FID_INVALID_MEM_ID
        params: [MemID]
        message: &noSuchMemory "there is no memory {MemID:x}; the IDs are 0x01, 0x11, 0x21, 0x31, 0x51, 0x61, 0x71, 0x81, 0x91, 0xA3, 0xB3, 0xC3 and 0xD3"
      - step: length
        when: "$length >= 22 && (n == 0 || n * memories[MemID].sau > memories[MemID].last + 1 - memories[MemID].first)"
        fault: FID_INVALID_LENGTH
        params: [n]
        message: "n is {n}; a load has at least one unit, and no more than memory {MemID:x} holds"
      - step: length
        when: $length >= 22
        fault: FID_DATA_LEN_DISCREP
        params: [n, "($length - 22) // memories[MemID].sau"]
        message: "n is {n}, which needs {n * memories[MemID].sau} bytes of data; the command has {$length - 22}"
      - {step: length, fault: FID_LENGTH_DISCREP, params: [$length, 23], message: "the command has {$length} bytes; the shortest has 23"}
      - &knownMemory {field: MemID, fault: FID_INVALID_MEM_ID, params: [MemID], message: *noSuchMemory}
      - &inside
        check: "addr >= memories[MemID].first && addr <= memories[MemID].last"
        when: MemID in memories
        fault: FID_INVALID_ADDRESS
        params: [addr]
        message: "address {addr:x} is outside memory {MemID:x}, which runs from {memories[MemID].first:x} to {memories[MemID].last:x}"
      - &aligned
        check: "addr % memories[MemID].sau == 0"
        when: MemID in memories
        fault: FID_INVALID_ADDRESS
        params: [addr]
        message: "address {addr:x} is no multiple of {memories[MemID].sau}, the word size of memory {MemID:x}"
      - &fits
        check: "n >= 1 && addr + n * memories[MemID].sau - 1 <= memories[MemID].last"
        when: "MemID in memories && addr >= memories[MemID].first && addr <= memories[MemID].last"
        fault: FID_INVALID_LENGTH
        params: [n]
        message: "the length is {n} units; from address {addr:x}, memory {MemID:x} allows 1 to {(memories[MemID].last + 1 - addr) // memories[MemID].sau}"
      # The rule above and the packet's size limit cover n's own range.
      - {field: n, when: "false"}
      # The parameter of FID_FAILED_MEM_ACCESS is a MemoryAccessErrorId: 2 write-protected, 3 read-protected.
      - check: "memories[MemID].writable == 1"
        when: MemID in memories
        fault: FID_FAILED_MEM_ACCESS
        params: [2]
        message: "memory {MemID:x} is read-only"
      - check: "state.writeUnlocked[MemID] == 1"
        when: "MemID in memories && memories[MemID].writable == 1"
        fault: FID_FAILED_MEM_ACCESS
        params: [2]
        message: "memory {MemID:x} is locked for writing; send TC_ENABLE_MEMWRITE first"
    effects: [{set: writeUnlocked, key: MemID, to: 0, after: "state.writeTimeout[MemID]"}]
    assumes:
      - The time-out of TC_ENABLE_MEMWRITE has not run out, and an EEPROM's hardware protection is off.

  - name: TC_DUMP_MEMORY
    doc: Asks for a block of memory, which comes as TM_MEM_DUMP packets.
    source: 6.3.2
    extends: StrLongTC
    match: {service: 6, subservice: 5}
    fields:
      - {name: MemID, type: AnyMemory}
      - {name: saddr, aliases: [addr], type: u32}
      - {name: nToDump, aliases: [n], type: AddressableUnits}
    rules:
      - *knownMemory
      - *inside
      - *aligned
      - *fits
      - &readable
        check: "state.readUnlocked[MemID] == 1"
        when: "MemID in memories && memories[MemID].io == 1"
        fault: FID_FAILED_MEM_ACCESS
        params: [3]
        message: "memory {MemID:x} is locked for reading; send TC_ENABLE_MEMREAD first"
      # TC_MAX_DUMP_SIZE refuses a size too small for a byte, so only words can fail to fit.
      - check: state.maxDumpSize >= 14
        when: "MemID in memories && memories[MemID].sau == 4"
        fault: FID_MTU_TOO_SMALL
        params: [state.maxDumpSize, 14]
        message: "the dump size is {state.maxDumpSize} bytes, and a word of memory {MemID:x} needs 14; raise it with TC_MAX_DUMP_SIZE"
      - check: min(state.maxDumpSize, 10 + nToDump * memories[MemID].sau) <= 2024
        when: MemID in memories
        warning: true
        message: "with a dump size of {state.maxDumpSize} bytes, a packet exceeds the 2 kB of a cycle, and the unit drops it"
    effects: &readAgain
      - {set: readUnlocked, key: MemID, to: 0, when: "memories[MemID].io == 1", after: "state.readTimeout[MemID]"}
    assumes: &readTimeout
      - For an I/O memory, the time-out of TC_ENABLE_MEMREAD has not run out.

  - name: TC_CHECK_MEMORY
    doc: Asks for the CRC of a block of memory, which comes as TM_MEM_CHECK.
    source: 6.3.3
    extends: StrLongTC
    match: {service: 6, subservice: 9}
    fields:
      - {name: MemID, type: AnyMemory}
      - {name: addr, type: u32}
      - {name: n, type: AddressableUnits}
    rules: [*knownMemory, *inside, *aligned, *fits, *readable]
    effects: *readAgain
    assumes: *readTimeout

  - name: TC_ENABLE_MEMREAD
    doc: Unlocks an I/O memory for dumps and checks; each of them restarts the time-out.
    source: 6.9.1
    extends: StrTC
    match: {service: 223, subservice: 1}
    fields:
      - {name: MemID, type: IoMemory}
      - {name: Timeout, aliases: [timeout], type: LockTimeout}
    rules:
      - field: MemID
        fault: FID_ILL_MEMID_IN_TCENMEMRD
        params: [MemID]
        message: &noReadLock "memory {MemID:x} has no read lock; only 0xA3, 0xB3, 0xC3 and 0xD3 have one"
    effects:
      - {set: readUnlocked, key: MemID, to: 1}
      - {set: readUnlocked, key: MemID, to: 0, after: Timeout}
      - {set: readTimeout, key: MemID, to: Timeout}

  - name: TC_ENABLE_MEMWRITE
    doc: Unlocks a memory for loads and copies; each load restarts the time-out.
    source: 6.9.2
    extends: StrTC
    match: {service: 223, subservice: 2}
    modes: [BOOT, STANDBY]
    fields:
      - {name: MemID, type: WritableMemory}
      - {name: Timeout, aliases: [timeout], type: LockTimeout}
    rules:
      - field: MemID
        fault: FID_ILL_MEMID_IN_TCENMEMWR
        params: [MemID]
        message: &notWritable "memory {MemID:x} cannot be written; those that can are 0x11, 0x21, 0x31, 0x51, 0x71, 0x81, 0x91, 0xA3, 0xB3, 0xC3 and 0xD3"
    effects:
      - {set: writeUnlocked, key: MemID, to: 1}
      - {set: writeUnlocked, key: MemID, to: 0, after: Timeout}
      - {set: writeTimeout, key: MemID, to: Timeout}

  - name: TC_DISABLE_MEMREAD
    doc: Locks an I/O memory against dumps and checks.
    source: 6.9.3
    extends: StrTC
    match: {service: 223, subservice: 3}
    fields: [{name: MemID, type: IoMemory}]
    rules: [{field: MemID, fault: FID_ILL_MEMID_IN_TCDISMEMRD, params: [MemID], message: *noReadLock}]
    effects: [{set: readUnlocked, key: MemID, to: 0}]

  - name: TC_DISABLE_MEMWRITE
    doc: Locks a memory against loads and copies.
    source: 6.9.4
    extends: StrTC
    match: {service: 223, subservice: 4}
    modes: [BOOT, STANDBY]
    fields: [{name: MemID, type: WritableMemory}]
    rules: [{field: MemID, fault: FID_ILL_MEMID_IN_TCDISMEMWR, params: [MemID], message: *notWritable}]
    effects: [{set: writeUnlocked, key: MemID, to: 0}]

  - name: TC_COPY_EE2TAPP
    doc: Copies the application, catalogue and calibration from EEPROM to the test area in RAM.
    source: 6.9.5
    extends: StrLongTC
    match: {service: 223, subservice: 10}
    modes: [BOOT, STANDBY]
    rules:
      - check: "state.writeUnlocked[0x71] == 1 && state.writeUnlocked[0x81] == 1"
        fault: FID_FAILED_MEM_ACCESS
        params: [2]
        message: the copy writes memories 0x71 and 0x81; send TC_ENABLE_MEMWRITE for both first
    assumes:
      - Neither time-out of TC_ENABLE_MEMWRITE has run out.

  - name: TC_COPY_TAPP2EE
    doc: Copies the application, catalogue and calibration from the test area in RAM to EEPROM.
    source: 6.9.6
    extends: StrLongTC
    match: {service: 223, subservice: 11}
    modes: [BOOT, STANDBY]
    rules:
      - check: "state.writeUnlocked[0x11] == 1 && state.writeUnlocked[0x51] == 1"
        fault: FID_FAILED_MEM_ACCESS
        params: [2]
        message: the copy writes memories 0x11 and 0x51; send TC_ENABLE_MEMWRITE for both first
    effects: [{set: copyingToEeprom, to: 1}]
    assumes:
      - Neither time-out of TC_ENABLE_MEMWRITE has run out, and the EEPROM's hardware protection is off.

packets:
  - name: TM_MEM_DUMP
    doc: One piece of a memory dump.
    source: 7.4.1
    extends: StrDumpTM
    match: {service: 6, subservice: 6}
    fields:
      - {name: MemID, type: AnyMemory}
      - {name: addr, type: u32}
      - {name: n, type: AddressableUnits}
      - {name: memData, type: bytes, size: "n * (MemID in memories ? memories[MemID].sau : 1)"}

  - name: TM_MEM_CHECK
    doc: The CRC of a block of memory.
    source: 7.4.2
    extends: StrTableTM
    match: {service: 6, subservice: 10}
    length: 32
    fields:
      - {name: MemID, type: AnyMemory}
      - {name: addr, type: u32}
      - {name: n, type: AddressableUnits}
      - {name: checksum, type: u16}
