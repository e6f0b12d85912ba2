commands:
  - name: TIME_UPDATE
    extends: MROCIP
    source: SRQI-4.1/010
    doc: Gives the clock's value at the next time tick.
    match: {TRANSACTION_TYPE: 1}
    length: 40
    fields:
      - {name: SECONDS, type: Seconds}
      - {name: FRACT_SEC, type: Fraction, default: 0}
      - {name: NEW_TIME, type: TimeTag}
      - {spare: 16}

  - name: HK_EN_DIS
    extends: InstrumentCommand
    source: SRQI-4.2/010
    doc: Switches each kind of housekeeping on or off.
    match: {CMD_ID: 0x10}
    length: 40
    fields:
      - name: TLM_SEL
        type: u8
        doc: The sum of 1 TLM_ENG, 2 TLM_CMD, 4 TLM_LOG, 8 TLM_DMP, 16 CMD_LOG, and 128 to buffer in place of sending.
      - {name: ENG_INT, type: u8, unit: s, default: 0, doc: Between TLM_ENG packets; 0 keeps the present interval.}
      - {spare: 16}
    rules:
      - check: TLM_SEL & 0x60 == 0
        message: "TLM_SEL is {TLM_SEL}; bits 5 and 6 must be 0 (EVT_INVALID_HK_ENABLE_FORMAT)"

  - name: ENABLE_OST
    extends: InstrumentCommand
    source: SRQI-4.2/020
    doc: Runs the operational sequence table from a given time. A time of 0 means that of the parameter table.
    match: {CMD_ID: 0x11}
    length: 44
    fields:
      - {spare: 16}
      - {name: SECONDS, type: Seconds}
      - {name: FRACT_SEC, type: Fraction, default: 0}
      - {name: START_TIME, type: TimeTag, when: SECONDS != 0 || FRACT_SEC != 0}
    rules:
      - check: state.ostLoaded == 1
        warning: true
        message: no LOAD_OST comes before it; unless the unit holds an OST already, it will not start (EVT_MISSING_OST)
    effects:
      - {set: mode, to: "'WARM_UP_1_ACTIVATION'"}
    assumes:
      - The start time is neither too near nor too far; where it is 0, the parameter table has one.
      - The OST and the orbit data agree with the parameter table's limits.

  - name: RESTART
    extends: InstrumentCommand
    source: SRQI-4.2/080
    doc: Restarts the software, rewrites an EEPROM partition, or reloads the parameter table.
    match: {CMD_ID: 0x30}
    length: 40
    fields:
      - {name: COMMAND, type: u8, labels: {0: FULL_RESTART, 1: REWRITE_EEPROM, 2: WARM_RESTART, 3: PT_RELOAD}}
      - {name: PARAM, type: u8, doc: "The partition, 0 for A and 1 for B; 0 for WARM_RESTART and PT_RELOAD."}
      - {spare: 16}
    rules:
      - field: COMMAND
        message: "COMMAND is {COMMAND}; use 0 FULL_RESTART, 1 REWRITE_EEPROM, 2 WARM_RESTART or 3 PT_RELOAD (EVT_INVALID_CMD)"
      - check: PARAM <= 1
        when: COMMAND <= 1
        message: "PARAM is {PARAM}; use 0 for partition A or 1 for B (EVT_INVALID_PARTITION)"
      - check: PARAM == 0
        when: "COMMAND in [2, 3]"
        message: "PARAM is {PARAM}; WARM_RESTART and PT_RELOAD take only 0"
    effects:
      - {reset: true, when: "COMMAND in ['FULL_RESTART', 'WARM_RESTART']"}
      - {set: mode, to: "'RESTARTING'", when: "COMMAND == 'FULL_RESTART'"}
    assumes:
      - After a restart, the next command waits for the software to run, or is a LOAD_REQUEST within the boot's 15 s.
