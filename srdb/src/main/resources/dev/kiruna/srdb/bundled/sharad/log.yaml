curves:
  SoftwareEvent:
    labels:
      0x64: OST_PROBLEM
      0x65: EEPROM_BOOT_CHECKSUM_ERROR
      0x66: EEPROM_PROGRAM_CHECKSUM_ERROR
      0x67: RAM_PROGRAM_CHECKSUM_ERROR
      0x68: MONITOR_ERROR
      0x69: SW_VERSION
  MonitoredItem:
    labels: {1: DES_TEMP, 2: DES_5V, 3: DES_12V, 4: DES_2V5, 5: RX_TEMP, 6: TX_TEMP, 7: TX_LEV, 8: TX_CURR}
  Anomaly:
    labels:
      0x00: NONE
      0x01: EVT_OUT_OF_RANGE
      0x02: EVT_MISSING_OST
      0x03: EVT_NO_OST_START
      0x04: EVT_OST_TOO_EARLY
      0x05: EVT_OST_TOO_FAR
      0x06: EVT_OST_INVALID_PRI
      0x07: EVT_OST_INVALID_PH
      0x08: EVT_OST_INVALID_MODE
      0x09: EVT_OST_INVALID_OST_DURATION
      0x0A: EVT_OST_INVALID_TOPO_VAL
      0x0B: EVT_OST_INVALID_SLOPE
      0x0C: EVT_OST_INVALID_N_ENTRIES
      0x0D: EVT_OST_INVALID_LENGTH
      0x0E: EVT_INVALID_HK_ENABLE_FORMAT
      0x0F: EVT_INVALID_CMD
      0x10: EVT_INVALID_PARTITION
      0x11: EVT_INVALID_ADDRESS

packets:
  - name: TLM_LOG
    extends: TimedFormat
    source: SRQI-5.1/040
    doc: An event or an error. LOG_CODE says what its six words hold.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xF}
    length: 72
    fields:
      - {name: LOG_CODE, type: u32, labels: {1: TRANSITION, 2: OPERATING, 3: TIME, 4: EXEC, 5: SW_EVENT}}
      - choice: LOG_CODE
        cases:
          TRANSITION:
            - {name: CURRENT_MODE, type: u32, curve: Mode}
            - {name: CURRENT_PRESUMMING, type: u32}
            - {name: CURRENT_COMPRESSION, type: u32}
            - {name: NEW_MODE, type: u32, curve: Mode}
            - {name: NEW_PRESUMMING, type: u32}
            - {name: NEW_COMPRESSION, type: u32}
          OPERATING:
            - {name: COMMAND_ID, type: u32, curve: CommandId}
            - {name: TRANSITION_TYPE, type: u32, doc: "So named in the ICD; likely the command's transaction type."}
            - {name: CMD_TRANSACTION_ID, type: u32}
            - {spare: 96}
          TIME:
            - {name: PREVIOUS_TIME_TAG, type: u32, const: 0x128, on_mismatch: flag}
            - {name: PREVIOUS_SECONDS, type: Seconds}
            - {name: PREVIOUS_FRACT_SEC, type: u32, scale: 2^-16, unit: s}
            - {name: NEW_TIME_TAG, type: u32, const: 0x129, on_mismatch: flag}
            - {name: NEW_SECONDS, type: Seconds}
            - {name: NEW_FRACT_SEC, type: u32, scale: 2^-16, unit: s}
            - name: PREVIOUS_TIME
              type: Clock
              parts: [{derive: PREVIOUS_SECONDS, tick: 1}, {derive: PREVIOUS_FRACT_SEC, tick: 2^-16}]
            - {name: NEW_TIME, type: Clock, parts: [{derive: NEW_SECONDS, tick: 1}, {derive: NEW_FRACT_SEC, tick: 2^-16}]}
          EXEC:
            - {name: COMMAND_ID, type: u32, curve: CommandId}
            - {name: EVENT_ANOMALY, type: u32, curve: Anomaly}
            - {spare: 128}
          SW_EVENT:
            - {name: SW_EVENT_CODE, type: u32, curve: SoftwareEvent}
            - choice: SW_EVENT_CODE
              cases:
                OST_PROBLEM: [{name: OST_LINE, type: u32}, {name: OST_PARAMETER, type: u32}]
                0x65..0x67: [{name: EXPECTED_CHECKSUM, type: u32}, {name: CALCULATED_CHECKSUM, type: u32}]
                MONITOR_ERROR: [{name: ITEM_ID, type: u32, curve: MonitoredItem}, {name: ITEM_VALUE, type: u32}]
                SW_VERSION: [{name: SW_VERSION, type: u32}, {name: SW_RELEASE, type: u32}]
              otherwise: [{name: PARAMETER_1, type: u32}, {name: PARAMETER_2, type: u32}]
            - {spare: 96}
        otherwise:
          - {name: LOG_FORMAT, type: u32, count: 6}
      - {name: LOG_ERROR_CODE, type: u32, curve: Outcome}
