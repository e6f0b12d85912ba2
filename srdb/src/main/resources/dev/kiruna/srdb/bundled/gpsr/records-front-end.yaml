# Noise and gain of the two down-conversion chains.
types:
  LevelCount: {type: u16, doc: "Samples at this level in 20 ms, divided by 8; saturates"}

structures:
  - name: NoiseHistogramRecord
    doc: One chain's noise power, and how often its I and Q samples were +3, +1, -1 and -3.
    source: MDIS 5.4.1.10
    fields:
      - {name: CHAIN, type: Chain}
      - {spare: 12}
      - {name: N_POWER, type: i16, scale: 0.01, unit: dB, doc: Mean noise power before the variable amplifier}
      - {spare: 32}
      - {name: LVL_I_P3, type: LevelCount}
      - {name: LVL_I_P1, type: LevelCount}
      - {name: LVL_I_M1, type: LevelCount}
      - {name: LVL_I_M3, type: LevelCount}
      - {spare: 64}
      - {name: LVL_Q_P3, type: LevelCount}
      - {name: LVL_Q_P1, type: LevelCount}
      - {name: LVL_Q_M1, type: LevelCount}
      - {name: LVL_Q_M3, type: LevelCount}
      - {spare: 32}

  - name: AgcStatusRecord
    doc: One chain's automatic gain control.
    source: MDIS 5.4.1.11
    fields:
      - {name: GCTS, type: InstrumentTime, doc: "When the gain last changed, since the receiver's reset"}
      - {name: CHAIN, type: Chain}
      - {spare: 1}
      - {name: L, type: bool, doc: The gain is too low}
      - {name: U, type: bool, doc: The gain is too high}
      - {name: E, type: bool, doc: The control is enabled}
      - {name: GAIN, type: u8, doc: DAC steps of about 0.65 dB}
      - {spare: 16}

packets:
  - name: TM_NOISE_HISTOGRAM
    doc: The noise on each chain.
    source: MDIS 5.4.1.10
    extends: MeasurementData
    match: {apid: [780, 796], service: 212, subservice: 1, SID: 235}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 2]}
      - {name: records, type: NoiseHistogramRecord, count: NOF_REC}

  - name: TM_AGC_STATUS
    doc: The gain of each chain.
    source: MDIS 5.4.1.11
    extends: MeasurementData
    match: {apid: [781, 797], service: 212, subservice: 1, SID: 234}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 2]}
      - {name: records, type: AgcStatusRecord, count: NOF_REC}
