# From the Sentinel-2 Satellite Ancillary Data ICD, issue 7, section 3.2. The packet around these structures is in
# another document, so they are decoded by name. docs/missions/sentinel2-msi.md lists the guesses.
kiruna: 1
name: sentinel2-msi
doc: The ancillary data in the header of Sentinel-2's image packets.

curves:
  Error: {labels: {0: NO_ERROR, 1: ERROR}}

structures:
  - name: SAD
    aliases: [SYSTEM_ANCILLARY_DATA]
    doc: When a scene started, how good that time is, and the instrument's mode.
    source: 3.2.1
    length: 10
    time: SCENE_START_TIME
    fields:
      - {name: SCENE_START_TIME, type: time, cuc: [4, 3], epoch: 1980-01-06, timescale: GPS}
      - {name: TIME_CORRECTION_VALUE, type: i12, scale: 1 / 8.37e6, unit: s, doc: The clock's drift between two pulses.}
      - {name: CLK_ASYNC, type: u1, labels: {0: NOT_SYNCHRONISED, 1: SYNCHRONISED}}
      - {name: PPS, type: u1, doc: The lowest bit of the seconds in the last time message.}
      - name: SYSTEM_OPERATION
        type: u10
        labels: {0x001: INS-NOBS, 0x002: INS-EOBS, 0x011: INS-DASC, 0x012: INS-ABSR, 0x013: INS-VIC, 0x021: INS-RAW, 0x022: INS-TST}

  - name: COMPRESSION_STATUS
    doc: The state of the compressor.
    source: 3.2.2
    length: 2
    fields:
      - {name: MODOP, type: u3, labels: {0: COMPRESS_AND_OUTPUT}, default: COMPRESS_AND_OUTPUT}
      - {name: RESERVED_3_5, type: u3, const: 0b110, on_mismatch: flag}
      - {name: BYNUC, type: u1, labels: {0: ACTIVE, 1: BYPASS}, doc: Non-uniformity correction.}
      - {name: RESERVED_7_8, type: u2, const: 0b10, on_mismatch: flag}
      - {name: SSE, type: u1, curve: Error, doc: The compressor did not finish a strip.}
      - {name: GPI, type: u1, doc: General purpose input 1.}
      - {name: RESERVED_11_13, type: u3, const: 0, on_mismatch: flag}
      - {name: WMODE, type: u2, labels: {3: COMPRESSION}, default: COMPRESSION}

  - name: IAD_ODD
    doc: Image ancillary data of an odd line. The ICD gives no curves for its counts.
    source: 3.2.3
    length: 6
    fields:
      - {name: INTTIME, type: u8, doc: The band's integration time.}
      - {name: FEE_TBD, type: u2, default: 0, doc: Two health bits without a meaning yet.}
      - {name: FEE_LATCHUP_VDD0, type: u1, curve: Error}
      - {name: FEE_LATCHUP_VDA, type: u1, curve: Error, doc: SWIR only.}
      - {name: FEE_LATCHUP_VDD, type: u1, curve: Error, doc: SWIR only.}
      - {name: FEE_TIME_OUT, type: u1, curve: Error}
      - {name: FEE_STOP_BIT, type: u1, curve: Error}
      - {name: FEE_PARITY, type: u1, curve: Error}
      - {name: FPATM, type: u12, doc: Focal plane temperature from the control thermistor.}
      - {name: FPATR, type: u12, doc: Focal plane temperature from the monitoring thermistor.}
      - {spare: 8}

  - name: IAD_EVEN
    doc: Image ancillary data of an even line.
    source: 3.2.3
    length: 6
    fields:
      - {name: CRATIO, type: u8, scale: 1 / 25, unit: bit/pixel, not_available: [0..7, 151..255], doc: The band's output rate.}
      - {name: NUCTID, type: u10, doc: The table of non-uniformity corrections.}
      - {name: TMODE, type: u1, labels: {0: ADC, 1: TEST_GENERATOR}}
      - {name: SYNC, type: u1, labels: {0: FREE_RUNNING, 1: SYNCHRONISED}, doc: The test clock.}
      - {name: NOISE, type: u1, labels: {0: OFF, 1: ON}}
      - {name: TDI, type: u2, labels: {0: APPLIED, 1: LINE_A, 2: LINE_B, 3: NO_TDI_BAND}}
      - {spare: 25}

  - name: IAD
    aliases: [IMAGE_ANCILLARY_DATA]
    doc: Image ancillary data of a strip of 16 lines.
    source: 3.2.3
    length: 96
    fields:
      - name: line_pairs
        count: 8
        fields:
          - {use: IAD_ODD}
          - {use: IAD_EVEN}
