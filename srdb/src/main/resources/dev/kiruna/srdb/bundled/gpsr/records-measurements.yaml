# The measurements for orbit determination on the ground. Where the header's V is false, the phases are zeros.
structures:
  - name: SignalSource
    doc: The 20 bits that say which signal a record is about.
    source: MDIS table 5-4
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite}
      - {name: SIG, type: Signal}
      - {name: ANT, type: Antenna}

  - name: CarrierPhaseRecord
    doc: The carrier phase of one signal.
    source: MDIS 5.4.1.7
    fields:
      - {use: SignalSource}
      - {name: D, type: bool, doc: "The lock is unsteady, so the values may be poor"}
      - {spare: 3}
      - {name: SF_CHN, type: Channel}
      - {name: NCO_PHASE, type: i64, scale: 2^-12, unit: cycle, doc: Carrier cycles since the track began}
      - {name: DELTA_RNG, type: i32, scale: 1e-5, unit: m/s, doc: Delta range}

  - name: CarrierAmplitudeRecord
    doc: The strength of one signal.
    source: MDIS 5.4.1.8
    fields:
      - {use: SignalSource}
      - {spare: 4}
      - {name: SF_CHN, type: Channel}
      - {name: C_N0, type: i16, aliases: [C_N_0], scale: 0.01, unit: dBHz, doc: Carrier to noise density}
      - {name: AMPL, type: i16, scale: 0.01, unit: dB, doc: "Amplitude, with an unknown offset"}

  - name: CodePhaseRecord
    doc: The code phase of one signal.
    source: MDIS 5.4.1.9
    fields:
      - {use: SignalSource}
      - {name: D, type: bool, doc: "The lock is unsteady, so the values may be poor"}
      - {name: S, type: bool, doc: Smoothed with the carrier phase}
      - {spare: 2}
      - {name: SF_CHN, type: Channel}
      - {name: CC, type: u48, unit: chip, doc: Whole chips since the GPS week began}
      - {name: FP, type: u16, scale: 2^-16, unit: chip, doc: The fraction of a chip to add}
      - {name: CODE_PHASE, derive: CC << 16 | FP, type: u64, scale: 2^-16, unit: chip, doc: Since the GPS week began}

packets:
  - name: TM_CARRIER_PHASE
    doc: The carrier phase of each tracked signal.
    source: MDIS 5.4.1.7
    extends: MeasurementData
    match: {apid: [774, 790], service: 212, subservice: 1, SID: 225}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 14]}
      - {name: records, type: CarrierPhaseRecord, count: NOF_REC}

  - name: TM_CARRIER_AMPLITUDE
    doc: The strength of each tracked carrier.
    source: MDIS 5.4.1.8
    extends: MeasurementData
    match: {apid: [774, 790], service: 212, subservice: 1, SID: 226}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 16]}
      - {name: records, type: CarrierAmplitudeRecord, count: NOF_REC}

  - name: TM_CODE_PHASE
    doc: The code phase of each tracked signal.
    source: MDIS 5.4.1.9
    extends: MeasurementData
    match: {apid: [774, 790], service: 212, subservice: 1, SID: 227}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 19]}
      - {name: records, type: CodePhaseRecord, count: NOF_REC}

# V is in the header, which a record that is decoded by itself lacks (MDIS table 5-2).
amend:
  - packet: TM_CARRIER_PHASE
    fields: {NCO_PHASE: &fitted {valid_when: V}, DELTA_RNG: *fitted}
  - packet: TM_CODE_PHASE
    fields: {CC: *fitted, FP: *fitted, CODE_PHASE: *fitted}
