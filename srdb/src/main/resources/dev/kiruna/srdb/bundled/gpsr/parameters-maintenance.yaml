# Saving parameters, and help with finding faults.
structures:
  - name: ParamSaveRecord
    doc: An order to keep a format's records in NVM2 as the new initial values.
    source: CHKDIS 5.8.4.1
    fields:
      - name: SAVE_FUNC_ID
        type: u8
        curve: Function
        allowed: [10..12, 16, 30..33, 40..46, 48..52, 60..72, 80..84, 100, 101, 110..119, 130..132]
        doc: The format to save; the ICD calls this FUNC_ID too
      - {name: REC_IND, type: u8, default: 0, doc: "The record to save, or 255 for all"}
      - {spare: 16}

  - name: ContextSaveTableRecord
    doc: The blocks of RAM that survive a reset, for finding its cause.
    source: CHKDIS 5.8.4.32
    fields:
      - name: blocks
        count: 24
        fields:
          - {name: SRC_ADDR, type: Address, default: 0}
          - {name: LENGTH, type: u32, unit: byte, default: 0, doc: 0 for an unused entry}

  - name: DiagnosticFilterRecord
    doc: Which software warnings are reported.
    source: CHKDIS 5.8.4.33
    fields:
      - {spare: 8}
      - {name: LEVEL, type: u8, labels: {0: DEBUG, 1: INFO, 2: WARNING}, default: WARNING,
         doc: The lowest level to report}
      - {spare: 16}
      - {name: T_MASK, type: u32, default: 0xFFFFFFFF,
         doc: "T31 to T0: a set bit lets the task with that EXEC_ID report"}
      - {name: M_MASK, type: bytes, size: 12, default: ffffffffffffffffffffffff,
         doc: "M95 to M0: the same for each MOD_ID"}

commands:
  - name: FMT_ParamSave
    doc: Loads an order to keep a format's records in NVM2 as the new initial values.
    source: CHKDIS 5.8.4.1
    extends: LoadParameter
    match: {FUNC_ID: 1, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: ParamSaveRecord}]
    rules:
      - check: REC_IND == 255 || REC_IND < functions[SAVE_FUNC_ID].records
        when: SAVE_FUNC_ID in functions
        fault: ILLEGAL_INDEX
        params: [0]
        message: "REC_IND is {REC_IND}; use 0 to {functions[SAVE_FUNC_ID].records - 1}, or 255 for all"
      # The receiver turns this command into a TC(6,210).
      - check: state.running != (213 << 8 | 1)
        fault: MEMORY_SERVICE_BUSY
        params: [213, 1]
        message: a periodical memory diagnosis is running; stop it with TC_ABORT_MEMORY_SERVICE
      - check: state.busy == 0
        fault: MEMORY_SERVICE_BUSY
        params: [state.busy >> 8, state.busy & 255]
        message: "TC({state.busy >> 8},{state.busy & 255}) is still running; wait, or stop it with TC_ABORT_MEMORY_SERVICE"
    effects:
      - {set: running, to: 6 << 8 | 210}
      - {set: running_seq, to: seq}
    assumes:
      - Any earlier load, dump, check, copy or save has finished.
      - The write-enable signature of NVM2 has been set and the EEPROM takes the write.

  - name: FMT_ContextSaveTable
    doc: Loads the blocks of RAM that survive a reset, for finding its cause.
    source: CHKDIS 5.8.4.32
    extends: LoadParameter
    match: {FUNC_ID: 131, FORMAT_ID: 1}
    length: 206
    modes: [STANDBY]
    fields: [{use: ContextSaveTableRecord}]
    rules:
      - check: SRC_ADDR % 4 == 0 && LENGTH % 4 == 0
        each: blocks
        fault: ILLEGAL_PARAMETER
        params: [0]
        message: "block {$index}: SRC_ADDR and LENGTH must be multiples of 4"
      - check: SRC_ADDR >= memories[21].start && SRC_ADDR + max(LENGTH, 1) <= memories[21].end
        each: blocks
        when: SRC_ADDR != 0 || LENGTH != 0
        fault: ILLEGAL_PARAMETER
        params: [0]
        message: "block {$index}: {LENGTH} bytes at {SRC_ADDR:x} are not within RAM, 0x40000000 to 0x401FFFFF"
    assumes:
      - The blocks together fit the RAM margin area, whose size the ICD does not give.

  - name: FMT_DiagnosticFilter
    doc: Loads which software warnings are reported.
    source: CHKDIS 5.8.4.33
    extends: LoadParameter
    match: {FUNC_ID: 132, FORMAT_ID: 1}
    length: 34
    modes: [STANDBY, NAVIGATE]
    fields: [{use: DiagnosticFilterRecord}]

packets:
  - name: TM_FMT_ParamSave
    doc: Reports an order to keep a format's records in NVM2 as the new initial values.
    source: CHKDIS 5.8.4.1
    extends: ParameterReport
    match: {FUNC_ID: 1}
    length: 32
    fields: [{name: N, type: OneRecord}, {use: ParamSaveRecord}]

  - name: TM_FMT_ContextSaveTable
    doc: Reports the blocks of RAM that survive a reset, for finding its cause.
    source: CHKDIS 5.8.4.32
    extends: ParameterReport
    match: {FUNC_ID: 131}
    length: 220
    fields: [{name: N, type: OneRecord}, {use: ContextSaveTableRecord}]

  - name: TM_FMT_DiagnosticFilter
    doc: Reports which software warnings are reported.
    source: CHKDIS 5.8.4.33
    extends: ParameterReport
    match: {FUNC_ID: 132}
    length: 48
    fields: [{name: N, type: OneRecord}, {use: DiagnosticFilterRecord}]
