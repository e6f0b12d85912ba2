# Service 3. The navigation solution and the time correlation, also TM(3,25), are in records-navigation.yaml.
structures:
  - name: HousekeepingRecord
    doc: Tracking counts, error counters and load.
    source: CHKDIS 5.3.5
    fields:
      - {name: SV_ACQ, type: u4, doc: Satellites being acquired}
      - {name: SV_SF_TRK, type: u4, doc: "Satellites tracked, with some signal not yet in its final state"}
      - {name: SV_MF_TRK, type: u4, doc: "Satellites tracked, with all signals in their final state"}
      - {name: SV_PVT, type: u4, doc: Satellites in the navigation solution}
      - {name: P, type: bool, doc: The PROM had an EDAC error since the last report}
      - {name: NSM, type: SolutionMethod}
      - {name: E, type: bool, doc: The SRAM had a single-bit error since the last report}
      - {name: CNT, type: u3, doc: Corrected register file errors}
      - {name: ITE, type: u2, doc: Instruction cache tag errors}
      - {name: IDE, type: u2, doc: Instruction cache data errors}
      - {name: DTE, type: u2, doc: Data cache tag errors}
      - {name: DDE, type: u2, doc: Data cache data errors}
      - {name: TC_DISC, type: u8, doc: Commands discarded; wraps}
      - {name: TM_DISC, type: u8, doc: Telemetry packets discarded; wraps}
      - {name: TXBUF_OCC, type: u16, unit: byte, doc: Waiting to be sent}
      - {name: DUMP_STAT, type: u16, doc: Packets that the running dump has yet to send}
      - {name: CPU_LOAD, type: u16, scale: 0.01, unit: "%", range: [0, 100], doc: Processor load over the last second}
      - {name: CK, type: u1, labels: {0: EXTERNAL, 1: INTERNAL}, doc: Clock source}
      - {spare: 3}
      - {name: D, type: bool, doc: Double-bit error on the bus interface; never set}
      - {name: M, type: u1, labels: {0: SENTINEL_1, 1: SENTINEL_2_3}, doc: Variant of the bus protocol}
      - {name: I, type: bool, doc: Unused}
      - {name: L, type: bool, doc: Single-bit error on the bus interface; never set}
      - {name: PRECNT, type: u8, doc: Transient bus protocol errors; wraps}
      - {spare: 16}

packets:
  - name: TM_HOUSEKEEPING
    doc: The receiver's health, sent in every mode.
    source: CHKDIS 5.3.5
    extends: MeasurementData
    match: {apid: [772, 788], service: 3, subservice: 25, SID: 219}
    length: 44
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: HousekeepingRecord}
