# Fields that many packets share (CHKDIS 3.4 and table 5-27, MDIS table 5-4).
curves:
  ReceiverMode: {labels: {1: STARTUP, 2: STANDBY, 3: NAVIGATE}}

types:
  # IMT counts a clock of 28 1/3 MHz from each reset, so it has no date.
  InstrumentTime: {type: u64, scale: 3 / 85e6, unit: s, doc: Time since the receiver's reset}
  GpsTime: {type: time, cuc: [4, 4], epoch: 1980-01-06, timescale: GPS}
  UtcTime: {type: time, cds: [2, 2], epoch: 2000-01-01, timescale: UTC}
  Mode: {type: u3, curve: ReceiverMode, doc: Receiver mode}
  OneRecord: {type: u8, const: 1, on_mismatch: flag, doc: Number of records}
  Constellation: {type: u3, labels: {0: GPS}, default: GPS, doc: Constellation}
  Satellite: {type: u8, range: [0, 32], doc: "PRN of the GPS satellite, or 0 for none"}
  Block:
    type: u3
    labels: {0: BLOCK_I, 1: BLOCK_II_IIA_IIR, 2: BLOCK_IIR_M, 3: BLOCK_IIF, 7: UNKNOWN}
    doc: Generation of the satellite
  Signal:
    type: u5
    labels: {0: L1_CA, 1: L1_P, 2: L2_CA, 3: L2_P, 4: L2_CM, 5: L2_CL, 6: NONE}
    doc: Signal type
  SignalArgument:
    type: u5
    labels: {0: L1_CA, 1: L1_P, 2: L2_CA, 3: L2_P, 4: L2_CM, 5: L2_CL}
    fault: {name: ILLEGAL_SIGNAL_TYPE, params: ["($offset - 12) // functions[word(10, 1)].size"]}
    doc: Signal type
  Antenna: {type: u4, labels: {0: FIRST, 1: SECOND}, allowed: 0, default: FIRST, doc: Antenna; a Sentinel has one}
  Chain: {type: u4, labels: {0: L1, 1: L2}, doc: Down-conversion chain}
  Channel: {type: u8, range: [0, 23], doc: Single-frequency channel}
  SolutionMethod:
    type: u3
    labels: {1: PROPAGATED, 2: FIRST_FIX, 3: COLD_START_LEAST_SQUARES, 4: LEAST_SQUARES, 5: KALMAN, 7: INVALID}
    doc: How the navigation solution was found

packets:
  - name: MeasurementData
    abstract: true
    extends: SentinelTM
    doc: The measurement data header, up to its count of records.
    source: MDIS 5.1
    fields:
      - {name: SID, type: u8, doc: Type of the records}
      - {spare: 24}
      - {name: FE_TEMP, type: FrontEndTemperature}
      - {name: ID, type: u8, default: 0, doc: For the manufacturer's use}
      - {name: SN, type: u4, default: 0, doc: "Serial number, unused"}
      - {name: V, type: bool, default: true, doc: All data in the records is valid}
      - {name: R_MODE, type: Mode}
