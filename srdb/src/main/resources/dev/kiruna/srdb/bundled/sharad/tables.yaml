# The operational sequence table (OST), the parameter table (PT) and the orbit data table (ODT).
structures:
  - name: OstLine
    source: SRQI-4.2/050
    doc: One entry of the OST. The ICD gives its 128 bits; names, places and codes are the archive's.
    length: 16
    fields:
      - name: PULSE_REPETITION_INTERVAL
        type: u4
        labels: {1: 1428us, 2: 1492us, 3: 1290us, 4: 2856us, 5: 2984us, 6: 2580us}
        allowed: 0..15
      - name: PHASE_COMPENSATION_TYPE
        type: u4
        labels: {0: NONE, 1: RADIAL_VELOCITY, 2: SLOPE, 3: RADIAL_VELOCITY_AND_SLOPE}
        allowed: 0..15
        default: NONE
      - {spare: 2, ignored: true}
      - {name: DATA_TAKE_LENGTH, type: u22, doc: In pulse repetition intervals.}
      - {name: OPERATIVE_MODE, type: u8, doc: "33 to 53 are the sounding modes 1 to 21, and 97 to 117 the receive-only ones."}
      - {name: MANUAL_GAIN_CONTROL, type: u8}
      - {name: COMPRESSION_SELECTION, type: u1, labels: {0: STATIC, 1: DYNAMIC}, default: STATIC}
      - {name: CLOSED_LOOP_TRACKING, type: u1, curve: Enabled, default: DISABLED}
      - {name: TRACKING_DATA_STORAGE, type: u1, curve: Enabled, default: DISABLED}
      - name: TRACKING_PRE_SUMMING
        type: u3
        labels: {0: NONE, 1: 2_ECHOES, 2: 3_ECHOES, 3: 4_ECHOES, 4: 8_ECHOES, 5: 16_ECHOES, 6: 32_ECHOES, 7: 64_ECHOES}
        default: NONE
      - {name: TRACKING_LOGIC_SELECTION, type: u1, labels: {0: THRESHOLD, 1: CENTRE_OF_GRAVITY}, default: THRESHOLD}
      - {name: THRESHOLD_LOGIC_SELECTION, type: u1, labels: {0: ON_BOARD, 1: FROM_GROUND}, default: ON_BOARD}
      - {name: SAMPLE_NUMBER, type: u4, offset: 1, default: 1, doc: The samples above the threshold that make an echo.}
      - {spare: 1, ignored: true}
      - {name: ALPHA_BETA, type: u2, default: 0, doc: Picks the tracking filter's coefficients in the PT.}
      - {name: REFERENCE_BIT, type: u1, labels: {0: FROM_PREVIOUS_MODE, 1: FROM_PT}, default: FROM_PREVIOUS_MODE}
      - {name: THRESHOLD, type: u8, default: 0}
      - {name: THRESHOLD_INCREMENT, type: u8, default: 0}
      - {spare: 4, ignored: true}
      - {name: INITIAL_ECHO_VALUE, type: u3, default: 0}
      - {name: EXPECTED_ECHO_SHIFT, type: u3, default: 0}
      - {name: WINDOW_LEFT_SHIFT, type: u3, default: 0}
      - {name: WINDOW_RIGHT_SHIFT, type: u3, default: 0}
      - {spare: 32, ignored: true}

commands:
  - name: LOAD_OST
    extends: InstrumentCommand
    source: SRQI-4.2/050
    doc: Loads the operational sequence table.
    match: {CMD_ID: 0x14}
    fields:
      - {spare: 8}
      - {name: N_ENTRIES, type: u8, allowed: 1..255}
      - {name: ENTRY, type: OstLine, count: N_ENTRIES}
      - {spare: 16}
    rules:
      - {step: length, message: "the command has {$length} bytes; it needs 40, and 16 for each of N_ENTRIES (EVT_OST_INVALID_LENGTH)"}
      - {field: N_ENTRIES, message: "N_ENTRIES is 0; use 1 to 255 (EVT_OST_INVALID_N_ENTRIES)"}
      - check: N_ENTRIES <= 100
        warning: true
        message: "N_ENTRIES is {N_ENTRIES}; the ICD foresees 100 lines, and the PT sets the limit (EVT_OST_INVALID_N_ENTRIES)"
      # The codes of the wait, calibration and test modes are not known, nor what their lines must hold.
      - check: &known "OPERATIVE_MODE in [33..53, 97..117]"
        each: ENTRY
        warning: true
        message: >-
          entry {$index} has OPERATIVE_MODE {OPERATIVE_MODE}, and is not checked: only 33 to 53 and 97 to 117 are known
          (EVT_OST_INVALID_MODE)
      - check: "PULSE_REPETITION_INTERVAL in [1..6]"
        each: ENTRY
        when: *known
        message: "entry {$index} has PULSE_REPETITION_INTERVAL {PULSE_REPETITION_INTERVAL}; use 1 to 6 (EVT_OST_INVALID_PRI)"
      - check: PHASE_COMPENSATION_TYPE <= 3
        each: ENTRY
        when: *known
        message: "entry {$index} has PHASE_COMPENSATION_TYPE {PHASE_COMPENSATION_TYPE}; use 0 to 3 (EVT_OST_INVALID_PH)"
    effects:
      - {set: ostLoaded, to: 1}
    assumes:
      - The parameter table allows so many entries, and each DATA_TAKE_LENGTH is a multiple of its mode's pre-summing.

  - name: LOAD_PT
    extends: InstrumentCommand
    source: SRQI-4.2/060
    doc: Writes blocks of words to the parameter table.
    match: {CMD_ID: 0x15}
    fields:
      - {name: N_BLOCKS, type: u16, allowed: 1..2495}
      - name: BLOCKS
        count: N_BLOCKS
        fields:
          - {name: START_ADDR, type: u16, doc: From the table's start.}
          - {name: N_LOCATION, type: u16, allowed: 1..4990}
          - {name: DATA, type: u32, count: N_LOCATION}
      - {spare: 16}
    assumes:
      - The addresses lie within the parameter table, and the values suit them.

  - name: LOAD_ODT
    extends: InstrumentCommand
    source: SRQI-4.2/070
    doc: Loads the orbit data table.
    match: {CMD_ID: 0x20}
    fields:
      - {spare: 8}
      - {name: DELTA_T, type: u8, unit: s, allowed: 1..255, doc: From one line to the next.}
      - {name: SECONDS, type: Seconds}
      - {name: FRACT_SEC, type: Fraction, default: 0}
      - {name: FIRST_LINE_TIME, type: TimeTag}
      - {name: N_LINES, type: u16, allowed: 1..1247}
      # The range is that of the finite numbers.
      - {name: DATA_LINE, type: f32, count: [N_LINES, 4], range: [-3.4028235e38, 3.4028235e38]}
      - {spare: 16}
    rules:
      - {field: N_LINES, message: "N_LINES is {N_LINES}; use 1 to 1247 (EVT_OST_INVALID_N_ENTRIES)"}
    assumes:
      - The parameter table allows so many lines.
