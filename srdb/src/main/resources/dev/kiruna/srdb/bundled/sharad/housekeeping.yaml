packets:
  - name: TLM_ENG
    extends: TimedFormat
    source: SRQI-5.1/020
    doc: Periodic engineering values. The ICD gives no curves, so the eight analogue ones are counts.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xE}
    length: 92
    fields:
      - {name: DES_TEMP, type: u8, doc: Temperature of the digital electronics.}
      - {name: DES_5V, type: u8}
      - {name: DES_12V, type: u8}
      - {name: DES_2V5, type: u8}
      - {name: RX_TEMP, type: u8, doc: Temperature of the receiver.}
      - {name: TX_TEMP, type: u8, doc: Temperature of the transmitter.}
      - {name: TX_LEV, type: u8, doc: Transmitted power.}
      - {name: TX_CURR, type: u8, doc: The transmitter's supply current.}
      - {name: EXT_STATUS, type: u8}
      - {name: TC_LINE, derive: EXT_STATUS & 1, curve: Active}
      - {name: SHR_ALIVE, derive: EXT_STATUS >> 1 & 1, curve: Active}
      - {name: SHR_OPERATING, derive: EXT_STATUS >> 2 & 1, curve: Active}
      - {name: SHR_RUNNING, derive: EXT_STATUS >> 3 & 1, curve: Active}
      - {name: SHR_SAFE, derive: EXT_STATUS >> 4 & 1, curve: Active}
      - {name: TX_STATUS, derive: EXT_STATUS >> 5 & 1, curve: Enabled}
      - {name: RX_STATUS, derive: EXT_STATUS >> 6 & 1, curve: Enabled}
      - {name: HW_STATUS, type: u8}
      - {name: TIME_TICK, derive: HW_STATUS & 1, labels: {0: OK, 1: TOO_LATE}}
      - {name: SLAVE_WATCHDOG, derive: HW_STATUS >> 1 & 1, labels: {0: OK, 1: TRIPPED}}
      - {name: FIFO, derive: HW_STATUS >> 4 & 1, curve: Fifo}
      - {name: TC_OVERRUN, derive: HW_STATUS >> 5 & 1, curve: Overrun}
      - {name: DMA, derive: HW_STATUS >> 6 & 1, curve: Dma}
      - {name: CURR_PRESUM, type: u8, doc: 0 outside the measurement modes.}
      - {name: CURR_COMPR, type: u8, doc: 0 outside the measurement modes.}
      - {name: PRI_TOTAL_COUNTER, type: u32, doc: Pulse repetition intervals since power-on.}
      - {name: HIGH_RESOLUTION_TIME_H, type: u32}
      - {spare: 24}
      - {name: HIGH_RESOLUTION_TIME_L, type: u8}
      - {name: HIGH_RESOLUTION_TIME, derive: HIGH_RESOLUTION_TIME_H << 8 | HIGH_RESOLUTION_TIME_L, doc: Ticks of no stated length.}
      - {spare: 7}
      - {name: MEMORY_SEGMENT, type: u1, labels: {0: EEPROM_A, 1: EEPROM_B}}
      - {spare: 6}
      - {name: BOOT_INFO, type: u2, labels: {0: FULL_RESTART, 1: WARM_RESTART, 2: AFTER_WATCHDOG}}
      - {name: HK_ENABLED, type: u8, doc: As TLM_SEL of HK_EN_DIS.}
      - {name: TLM_ENG_STATUS, derive: HK_ENABLED & 1, curve: Enabled}
      - {name: TLM_CMD_STATUS, derive: HK_ENABLED >> 1 & 1, curve: Enabled}
      - {name: TLM_LOG_STATUS, derive: HK_ENABLED >> 2 & 1, curve: Enabled}
      - {name: TLM_DMP_STATUS, derive: HK_ENABLED >> 3 & 1, curve: Enabled}
      - {name: CMD_LOG_STATUS, derive: HK_ENABLED >> 4 & 1, curve: Enabled}
      - {name: TLM_BUFFER_STATUS, derive: HK_ENABLED >> 7, curve: Enabled}
      - {name: HK_INTERVAL, type: u8, unit: s}
      - {name: OST_START_TIME, type: Seconds, doc: 0 while no OST is enabled.}
      - {spare: 16}
      - {name: OST_START_TIME_FRACT, type: Fraction}
      - {name: TLM_ENG_COUNTER, type: u32}
      - {name: RECEIVED_TC_CNT, aliases: [RECEIVED_TC_COUNTER], type: u32}
      - {name: REJECTED_TC_CNT, aliases: [REJECTED_TC_COUNTER], type: u32}
      - {name: EXECUTED_TC_CNT, aliases: [EXECUTED_TC_COUNTER], type: u32}
      - name: OST_START
        type: Clock
        parts: [{derive: OST_START_TIME, tick: 1}, {derive: OST_START_TIME_FRACT, tick: 2^-16}]
        valid_when: OST_START_TIME != 0

  - name: TLM_ACK
    extends: TimedFormat
    source: SRQI-5.1/030
    doc: Answers each command, before it runs.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xA}
    length: 56
    fields:
      - {name: COMMAND_ID, type: u32, curve: CommandId}
      - {name: CMD_TRANSACTION_TYPE, type: u16}
      - {name: CMD_TRANSACTION_ID, type: u16}
      - {name: WARNING_CODE, type: u32, doc: A bit for each check that failed.}
      - {name: ERROR_CODE, type: u32, curve: Outcome}
      - {name: INVALID_IP_CHECKSUM, derive: WARNING_CODE >> 1 & 1 == 1}
      - {name: INVALID_IP_VERSION, derive: WARNING_CODE >> 2 & 1 == 1}
      - {name: INVALID_IP_LENGTH, derive: WARNING_CODE >> 3 & 1 == 1}
      - {name: INVALID_IP_PROTOCOL, derive: WARNING_CODE >> 4 & 1 == 1}
      - {name: INVALID_IP_SOURCE, derive: WARNING_CODE >> 5 & 1 == 1}
      - {name: INVALID_IP_DESTINATION, derive: WARNING_CODE >> 6 & 1 == 1}
      - {name: INVALID_UDP_SOURCE, derive: WARNING_CODE >> 7 & 1 == 1}
      - {name: INVALID_UDP_DESTINATION, derive: WARNING_CODE >> 8 & 1 == 1}
      - {name: INVALID_MROCIP, derive: WARNING_CODE >> 9 & 1 == 1}
      - {name: LENGTH_MISMATCH, derive: WARNING_CODE >> 10 & 1 == 1}
      - {name: INVALID_COMMAND_HEADER, derive: WARNING_CODE >> 11 & 1 == 1}
      - {name: INVALID_COMMAND_TRAILER, derive: WARNING_CODE >> 12 & 1 == 1}
      - {name: INVALID_COMMAND_ID, derive: WARNING_CODE >> 13 & 1 == 1}
      - {name: RECEIVED_WHILE_OPERATING, derive: WARNING_CODE >> 14 & 1 == 1}
      - {name: INVALID_UDP_CHECKSUM, derive: WARNING_CODE >> 15 & 1 == 1}
      - {name: RECEPTION_TIMEOUT, derive: WARNING_CODE >> 28 & 1 == 1}

  - name: TLM_DMP
    extends: TimedFormat
    source: SRQI-5.1/050
    doc: Locations of a memory.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xD}
    fields:
      - {name: TARGET_MEM, type: u32, curve: Memory}
      - {name: START_ADDR, type: u32}
      - {name: N_LOCATIONS, type: u32}
      - {name: DUMP_DATA, type: bytes, size: "N_LOCATIONS * (TARGET_MEM == 4 ? 4 : 6)"}
      - {align: 32}

  - name: TLM_BTR
    aliases: [TLM_BRT]
    extends: MROSP
    source: SRQI-5.1/055
    doc: RAM locations that failed their check at boot. It has neither time nor count.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xB}
    fields:
      - {spare: 80}
      - {name: FMT_LENGTH, type: u16, value: $length - 40}
      - {spare: 16}
      - {name: BOOT_REPORT, type: u32, labels: {0: PROGRAM_RAM_CHECK, 1: DATA_RAM_CHECK}}
      - {name: RAM_ADDRESS, type: u32, count: rest}

  - name: TLM_CMD
    extends: TimedFormat
    source: SRQI-5.1/060
    doc: A copy of a command as it arrived, from its IP header on.
    match: {TRANSACTION_TYPE: 2, FMT_ID: 0xC}
    fields:
      - {name: CMD_STATUS, type: u8, doc: Flags that the ICD does not define.}
      - {spare: 8}
      - {name: CMD_LENGTH, type: u16}
      - {name: CMD_DATA, type: bytes, size: CMD_LENGTH}
      - {align: 32}
