# The automatic gain control of each chain.
types:
  NoiseLevel: {type: i16, scale: 0.01, unit: dB, range: [-10, 30]}
  FilterOrder: {type: u2, labels: {0: FIRST, 1: SECOND, 2: THIRD}, doc: Order of the loop filter}

structures:
  - name: AGC_Control_Record
    doc: Whether a chain's gain is controlled or fixed.
    source: CHKDIS 5.8.4.19
    fields:
      - {name: CHAIN, type: Chain}
      - {spare: 3}
      - {name: E, type: bool, default: true, doc: The control is enabled}
      - {name: GAIN, type: u8, default: 200, doc: "The fixed or starting gain, in DAC steps of about 0.65 dB"}
      - {spare: 16}

  - name: AGC_Par_Record
    doc: The control loop of a chain's gain.
    source: CHKDIS 5.8.4.20
    fields:
      - {name: CHAIN, type: Chain}
      - {name: ORDER, type: FilterOrder, default: FIRST}
      - {name: BANDWIDTH, type: u10, scale: 0.01, unit: Hz, range: [0.05, 3], default: 1, doc: Of the loop filter}
      - {name: SETPOINT, type: NoiseLevel, default: 6.75, doc: Noise power to aim for}
      - {name: WLOW, type: NoiseLevel, default: 5.75, doc: Lower settling threshold}
      - {name: WHIGH, type: NoiseLevel, default: 7.75, doc: Upper settling threshold}
      - {name: DEADBAND, type: u16, scale: 0.01, unit: dB, range: [0, 20], default: 1,
         doc: Whole width of the band in which the gain stays}
      - {name: GAIN_LOW, type: u8, default: 30, doc: "Lowest gain, in DAC steps"}
      - {name: GAIN_HIGH, type: u8, default: 220, doc: "Highest gain, in DAC steps"}

commands:
  - name: FMT_AGC_Control
    doc: Loads whether a chain's gain is controlled or fixed.
    source: CHKDIS 5.8.4.19
    extends: LoadParameter
    match: {FUNC_ID: 100, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: AGC_Control_Record}]
    assumes: &AGC_Control
      - The receiver also checks GAIN against limits that the ICD does not give.

  - name: FMT_AGC_Control_MULTI
    doc: Loads 2 records of FMT_AGC_Control.
    source: CHKDIS 5.8.4.19
    extends: LoadParameter
    match: {FUNC_ID: 100, FORMAT_ID: 3}
    length: 22
    modes: [STANDBY]
    fields: [{name: records, type: AGC_Control_Record, count: 2}]
    assumes: *AGC_Control

  - name: FMT_AGC_Par
    doc: Loads the control loop of a chain's gain.
    source: CHKDIS 5.8.4.20
    extends: LoadParameter
    match: {FUNC_ID: 101, FORMAT_ID: 1}
    length: 26
    modes: [STANDBY]
    fields: [{use: AGC_Par_Record}]
    assumes: &AGC_Par
      - The receiver also checks GAIN_LOW and GAIN_HIGH against limits that the ICD does not give.
      - The ICD gives no widths for ORDER and BANDWIDTH; the layout is a guess.

  - name: FMT_AGC_Par_MULTI
    doc: Loads 2 records of FMT_AGC_Par.
    source: CHKDIS 5.8.4.20
    extends: LoadParameter
    match: {FUNC_ID: 101, FORMAT_ID: 3}
    length: 38
    modes: [STANDBY]
    fields: [{name: records, type: AGC_Par_Record, count: 2}]
    assumes: *AGC_Par

packets:
  - name: TM_FMT_AGC_Control
    doc: Reports records of FMT_AGC_Control.
    source: CHKDIS 5.8.4.19
    extends: ParameterReport
    match: {FUNC_ID: 100}
    fields: [{name: N, type: u8, range: [1, 2]}, {name: records, type: AGC_Control_Record, count: N}]

  - name: TM_FMT_AGC_Par
    doc: Reports records of FMT_AGC_Par.
    source: CHKDIS 5.8.4.20
    extends: ParameterReport
    match: {FUNC_ID: 101}
    fields: [{name: N, type: u8, range: [1, 2]}, {name: records, type: AGC_Par_Record, count: N}]
