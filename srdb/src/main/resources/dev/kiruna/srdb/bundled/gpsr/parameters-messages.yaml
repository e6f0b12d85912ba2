# Uploads and reports of navigation messages, whose data is in records-messages.yaml.
types:
  Uploaded: {type: u16, const: 0xFFFF, on_mismatch: flag, doc: Marks the record as uploaded}
  NoSender: {type: u8, const: 0, on_mismatch: flag, doc: No satellite sent the record}
  Delay: {type: i16, scale: 2^-35, unit: s, allowed: -4096..4095, default: 0}

structures:
  - name: UploadSource
    doc: Which satellite an uploaded record describes.
    source: MDIS table 5-4
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: u8, range: [1, 32], doc: PRN of the GPS satellite}
      - {spare: 5}
      - {name: T_REC, type: Uploaded}

  - name: AlmanacUpload
    doc: An almanac as the ground sends it.
    source: CHKDIS 5.8.4.2
    fields:
      - {use: UploadSource}
      - {name: ACQ_SV_ID, type: NoSender}
      - {spare: 8}
      - {use: AlmanacData}

  - name: EphemerisUpload
    doc: An ephemeris as the ground sends it.
    source: CHKDIS 5.8.4.3
    fields:
      - {use: UploadSource}
      - {use: EphemerisData}

  - name: UtcIonosphereUpload
    doc: The UTC and ionosphere parameters as the ground sends them.
    source: CHKDIS 5.8.4.4
    fields:
      - {name: CONS, type: Constellation}
      - {name: ACQ_SV_ID, type: NoSender}
      - {spare: 5}
      - {name: T_REC, type: Uploaded}
      - {use: UtcIonosphereData}

  - name: GroupDelayData
    doc: The delays between one satellite's signals.
    source: MDIS 5.4.3.1
    fields:
      - {name: ISC_L1CA, type: Delay, doc: Inter-signal correction of L1 C/A}
      - {name: ISC_L2C, type: Delay, doc: Inter-signal correction of L2C}
      - {name: ISC_L5I5, type: Delay, doc: Inter-signal correction of L5 I5; unused}
      - {name: ISC_L5Q5, type: Delay, doc: Inter-signal correction of L5 Q5; unused}
      - {spare: 16}
      - {name: T_GD, type: Delay, doc: Group delay between L1 and L2}

  - name: GroupDelayUpload
    doc: Group delays as the ground sends them.
    source: CHKDIS 5.8.4.5
    fields:
      - {use: UploadSource}
      - {use: GroupDelayData}

  - name: GroupDelayRecord
    doc: Group delays as the receiver holds them.
    source: MDIS 5.4.3.1
    fields:
      - {use: MessageSource}
      - {use: GroupDelayData, valid_when: SV_ID != 0 && T_REC != 0}

commands:
  - name: FMT_GPS_NAV_Almanac
    doc: Loads a satellite's almanac.
    source: CHKDIS 5.8.4.2
    extends: LoadParameter
    match: {FUNC_ID: 10, FORMAT_ID: 1}
    length: 50
    modes: [STANDBY]
    fields: [{use: AlmanacUpload}]

  - name: FMT_GPS_NAV_Almanac_MULTI
    doc: Loads 4 records of FMT_GPS_NAV_Almanac.
    source: CHKDIS 5.8.4.2
    extends: LoadParameter
    match: {FUNC_ID: 10, FORMAT_ID: 2}
    length: 158
    modes: [STANDBY]
    fields: [{name: records, type: AlmanacUpload, count: 4}]

  - name: FMT_GPS_NAV_Ephemeris
    doc: Loads a satellite's ephemeris and clock correction.
    source: CHKDIS 5.8.4.3
    extends: LoadParameter
    match: {FUNC_ID: 11, FORMAT_ID: 1}
    length: 82
    modes: [STANDBY]
    fields: [{use: EphemerisUpload}]

  - name: FMT_GPS_NAV_UTC_Ionosphere
    doc: Loads the UTC and ionosphere parameters.
    source: CHKDIS 5.8.4.4
    extends: LoadParameter
    match: {FUNC_ID: 12, FORMAT_ID: 1}
    length: 42
    modes: [STANDBY]
    fields: [{use: UtcIonosphereUpload}]

  - name: FMT_GPS_CNAV_GroupDelay
    doc: Loads a satellite's group delays.
    source: CHKDIS 5.8.4.5
    extends: LoadParameter
    match: {FUNC_ID: 16, FORMAT_ID: 1}
    length: 30
    modes: [STANDBY, NAVIGATE]
    fields: [{use: GroupDelayUpload}]

  - name: FMT_GPS_CNAV_GroupDelay_MULTI
    doc: Loads 8 records of FMT_GPS_CNAV_GroupDelay.
    source: CHKDIS 5.8.4.5
    extends: LoadParameter
    match: {FUNC_ID: 16, FORMAT_ID: 2}
    length: 142
    modes: [STANDBY, NAVIGATE]
    fields: [{name: records, type: GroupDelayUpload, count: 8}]

# In a report, T_REC 0 marks a record that the receiver never retrieved (MDIS table 5-4).
packets:
  - name: TM_FMT_GPS_NAV_Almanac
    doc: Reports a satellite's almanac.
    source: CHKDIS 5.8.4.2
    extends: ParameterReport
    match: {FUNC_ID: 10}
    length: 64
    fields: [{name: N, type: OneRecord}, {use: AlmanacRecord, valid_when: T_REC != 0}]

  - name: TM_FMT_GPS_NAV_Ephemeris
    doc: Reports a satellite's ephemeris and clock correction.
    source: CHKDIS 5.8.4.3
    extends: ParameterReport
    match: {FUNC_ID: 11}
    length: 96
    fields: [{name: N, type: OneRecord}, {use: EphemerisRecord, valid_when: T_REC != 0}]

  - name: TM_FMT_GPS_NAV_UTC_Ionosphere
    doc: Reports the UTC and ionosphere parameters.
    source: CHKDIS 5.8.4.4
    extends: ParameterReport
    match: {FUNC_ID: 12}
    length: 56
    fields: [{name: N, type: OneRecord}, {use: UtcIonosphereRecord, valid_when: T_REC != 0}]

  - name: TM_FMT_GPS_CNAV_GroupDelay
    doc: Reports records of FMT_GPS_CNAV_GroupDelay.
    source: CHKDIS 5.8.4.5
    extends: ParameterReport
    match: {FUNC_ID: 16}
    fields: [{name: N, type: u8, range: [1, 8]}, {name: records, type: GroupDelayRecord, count: N}]

  - name: TM_FMT_ConstellationStatus
    doc: Reports health and available data of all satellites. This format cannot be loaded.
    source: CHKDIS 5.8.4.6
    extends: ParameterReport
    match: {FUNC_ID: 13}
    fields: [{name: N, type: u8, range: [1, 32]}, {name: records, type: ConstellationStatusRecord, count: N}]
