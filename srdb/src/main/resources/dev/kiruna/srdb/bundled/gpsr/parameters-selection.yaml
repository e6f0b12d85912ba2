# Which satellites the receiver may choose.
structures:
  - name: SatelliteMaskRecord
    doc: One bit a satellite, to include it or to force its P(Y) code.
    source: CHKDIS 5.8.4.11
    fields:
      - {name: CONS, type: Constellation}
      - {spare: 5}
      - {name: SEL, type: u8, labels: {0: INCLUDE, 1: FORCE_PY}, doc: What a set bit means}
      - {spare: 16}
      - {name: MASK, type: u32, default: 0xFFFFFFFF, doc: The lowest bit is satellite 1 and the highest 32}

  - name: ReceiverAntFieldRecord
    doc: The field of view of the receiver's antenna.
    source: CHKDIS 5.8.4.12
    fields:
      - {name: ANT, type: Antenna}
      - {spare: 12}
      - {name: ZENITH, type: UnsignedAngle, default: 80, doc: Largest angle from the boresight}

  - name: GNSS_SV_AntField_Record
    doc: The field of view of the antenna on one generation of satellites.
    source: CHKDIS 5.8.4.13
    fields:
      - {name: CONS, type: Constellation}
      - {name: BLOCK, type: Block, allowed: 0..3}
      - {spare: 10}
      - {name: NADIR, type: UnsignedAngle, default: 22, doc: Largest angle from the nadir}

  - name: MultipathMitSegRecord
    doc: A patch of sky in which satellites can be ignored.
    source: CHKDIS 5.8.4.14
    fields:
      - {name: SEG_ID, type: u8, range: [0, 31], doc: Number of the segment}
      - {name: ANT, type: Antenna}
      - {spare: 4}
      - {name: MIN_AZM, type: SignedAngle, doc: "Azimuth where it begins, from the direction of flight"}
      - {name: MAX_AZM, type: SignedAngle, doc: "Azimuth where it ends, counting upward"}
      - {name: MIN_ZEN, type: UnsignedAngle, default: 0, doc: Smallest angle from the boresight}
      - {name: MAX_ZEN, type: UnsignedAngle, default: 0, doc: Largest angle from the boresight}
      - {spare: 16}

  - name: MultipathMitMaskRecord
    doc: Which segments of FMT_MultipathMitSeg are in force.
    source: CHKDIS 5.8.4.15
    fields:
      - {name: MASK, type: u32, default: 0, doc: The lowest bit is segment 0 and the highest 31}

  - name: SVMPR_Record
    doc: How long a satellite is left alone after a failed acquisition.
    source: CHKDIS 5.8.4.36
    fields:
      - {name: BAN_TIME, type: u32, unit: s, range: [0, 3600], default: 40}
      - {spare: 256}

commands:
  - name: FMT_SatelliteMask
    doc: Loads one bit a satellite, to include it or to force its P(Y) code.
    source: CHKDIS 5.8.4.11
    extends: LoadParameter
    match: {FUNC_ID: 40, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY, NAVIGATE]
    fields: [{use: SatelliteMaskRecord}]

  - name: FMT_SatelliteMask_MULTI
    doc: Loads 2 records of FMT_SatelliteMask.
    source: CHKDIS 5.8.4.11
    extends: LoadParameter
    match: {FUNC_ID: 40, FORMAT_ID: 3}
    length: 30
    modes: [STANDBY, NAVIGATE]
    fields: [{name: records, type: SatelliteMaskRecord, count: 2}]

  - name: FMT_ReceiverAntField
    doc: Loads the field of view of the receiver's antenna.
    source: CHKDIS 5.8.4.12
    extends: LoadParameter
    match: {FUNC_ID: 41, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY, NAVIGATE]
    fields: [{use: ReceiverAntFieldRecord}]

  - name: FMT_GNSS_SV_AntField
    doc: Loads the field of view of the antenna on one generation of satellites.
    source: CHKDIS 5.8.4.13
    extends: LoadParameter
    match: {FUNC_ID: 42, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: GNSS_SV_AntField_Record}]

  - name: FMT_GNSS_SV_AntField_MULTI
    doc: Loads 4 records of FMT_GNSS_SV_AntField.
    source: CHKDIS 5.8.4.13
    extends: LoadParameter
    match: {FUNC_ID: 42, FORMAT_ID: 3}
    length: 30
    modes: [STANDBY]
    fields: [{name: records, type: GNSS_SV_AntField_Record, count: 4}]

  - name: FMT_MultipathMitSeg
    doc: Loads a patch of sky in which satellites can be ignored.
    source: CHKDIS 5.8.4.14
    extends: LoadParameter
    match: {FUNC_ID: 43, FORMAT_ID: 1}
    length: 26
    modes: [STANDBY]
    fields: [{use: MultipathMitSegRecord}]
    rules:
      - check: MIN_ZEN <= MAX_ZEN
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "MIN_ZEN is {eng(MIN_ZEN)} deg; it must not exceed MAX_ZEN, {eng(MAX_ZEN)} deg"
    assumes: &MultipathMitSeg
      - The ICD gives no widths for SEG_ID; the layout is a guess.

  - name: FMT_MultipathMitSeg_MULTI
    doc: Loads 16 records of FMT_MultipathMitSeg.
    source: CHKDIS 5.8.4.14
    extends: LoadParameter
    match: {FUNC_ID: 43, FORMAT_ID: 2}
    length: 206
    modes: [STANDBY]
    fields: [{name: records, type: MultipathMitSegRecord, count: 16}]
    rules:
      - check: MIN_ZEN <= MAX_ZEN
        each: records
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: MIN_ZEN is {eng(MIN_ZEN)} deg; it must not exceed MAX_ZEN, {eng(MAX_ZEN)} deg"
    assumes: *MultipathMitSeg

  - name: FMT_MultipathMitMask
    doc: Loads which segments of FMT_MultipathMitSeg are in force.
    source: CHKDIS 5.8.4.15
    extends: LoadParameter
    match: {FUNC_ID: 44, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: MultipathMitMaskRecord}]

  - name: FMT_SVMPR
    doc: Loads how long a satellite is left alone after a failed acquisition.
    source: CHKDIS 5.8.4.36
    extends: LoadParameter
    match: {FUNC_ID: 50, FORMAT_ID: 1}
    length: 50
    modes: [STANDBY, NAVIGATE]
    fields: [{use: SVMPR_Record}]

packets:
  - name: TM_FMT_SatelliteMask
    doc: Reports records of FMT_SatelliteMask.
    source: CHKDIS 5.8.4.11
    extends: ParameterReport
    match: {FUNC_ID: 40}
    fields: [{name: N, type: u8, range: [1, 2]}, {name: records, type: SatelliteMaskRecord, count: N}]

  - name: TM_FMT_ReceiverAntField
    doc: Reports the field of view of the receiver's antenna.
    source: CHKDIS 5.8.4.12
    extends: ParameterReport
    match: {FUNC_ID: 41}
    length: 32
    fields: [{name: N, type: OneRecord}, {use: ReceiverAntFieldRecord}]

  - name: TM_FMT_GNSS_SV_AntField
    doc: Reports records of FMT_GNSS_SV_AntField.
    source: CHKDIS 5.8.4.13
    extends: ParameterReport
    match: {FUNC_ID: 42}
    fields: [{name: N, type: u8, range: [1, 4]}, {name: records, type: GNSS_SV_AntField_Record, count: N}]

  - name: TM_FMT_MultipathMitSeg
    doc: Reports records of FMT_MultipathMitSeg.
    source: CHKDIS 5.8.4.14
    extends: ParameterReport
    match: {FUNC_ID: 43}
    fields: [{name: N, type: u8, range: [1, 16]}, {name: records, type: MultipathMitSegRecord, count: N}]

  - name: TM_FMT_MultipathMitMask
    doc: Reports which segments of FMT_MultipathMitSeg are in force.
    source: CHKDIS 5.8.4.15
    extends: ParameterReport
    match: {FUNC_ID: 44}
    length: 32
    fields: [{name: N, type: OneRecord}, {use: MultipathMitMaskRecord}]

  - name: TM_FMT_SVMPR
    doc: Reports how long a satellite is left alone after a failed acquisition.
    source: CHKDIS 5.8.4.36
    extends: ParameterReport
    match: {FUNC_ID: 50}
    length: 64
    fields: [{name: N, type: OneRecord}, {use: SVMPR_Record}]
