# Service 3: which data blocks are sent, and how often.
types:
  HkSid: {type: u8, allowed: [1, 105, 106], doc: "1 TM_SDB, 105 TM_ADB, 106 TM_TDB."}
  DiagSid: {type: u8, allowed: [128, 188..203], doc: "128 TM_EDB, 188 to 203 TM_PDB."}
  # A count is one cycle of the unit.
  Period: {type: u16, scale: 0.1, unit: s, allowed: 1..65535, doc: The time between two packets.}
  EnableFlag: {type: u8, labels: {0: disabled, 1: enabled}}

commands:
  - name: StrReportingTC
    abstract: true
    extends: StrTC
    source: "6.1"
    match: {service: 3}
    modes: [STANDBY, AAD, NAT, PHOTO]

  - name: TC_ENABLE_HKPKT
    doc: Starts a periodic housekeeping packet.
    source: 6.1.1
    extends: StrReportingTC
    match: {subservice: 5}
    fields: [{name: SID, type: HkSid}]
    rules: [&knownSid {field: SID, fault: FID_UNKNOWN_SID, params: [SID]}]
    effects: [{set: reporting, key: SID, to: 1}]

  - name: TC_DISABLE_HKPKT
    doc: Stops a periodic housekeeping packet.
    source: 6.1.2
    extends: StrReportingTC
    match: {subservice: 6}
    fields: [{name: SID, type: HkSid}]
    rules: [*knownSid]
    effects: [{set: reporting, key: SID, to: 0}]

  - name: TC_ENABLE_DIAGPKT
    doc: Starts a periodic diagnostic packet.
    source: 6.1.3
    extends: StrReportingTC
    match: {subservice: 7}
    fields: [{name: SID, type: DiagSid}]
    rules: [*knownSid]
    effects: [{set: reporting, key: SID, to: 1}]

  - name: TC_DISABLE_DIAGPKT
    doc: Stops a periodic diagnostic packet.
    source: 6.1.4
    extends: StrReportingTC
    match: {subservice: 8}
    fields: [{name: SID, type: DiagSid}]
    rules: [*knownSid]
    effects: [{set: reporting, key: SID, to: 0}]

  - name: TC_DUMP_SIDSTATES
    doc: Asks for TM_SIDSTATES_DUMP.
    source: 6.1.5
    extends: StrReportingTC
    match: {subservice: 128}

  - name: TC_SET_HKPKTRATE
    doc: Sets the period of a housekeeping packet, which must be disabled.
    source: 6.1.6
    extends: StrReportingTC
    match: {subservice: 130}
    fields:
      - {name: SID, type: HkSid}
      - {name: period, type: Period}
    rules:
      - &period {field: period, fault: FID_INVALID_COLL_INT, params: [period]}
      - check: "state.reporting[SID] == 0"
        when: "SID in [1, 105, 106]"
        fault: FID_HK_ACTIVE
        params: [SID]
        message: "SID {SID} is enabled; send TC_DISABLE_HKPKT before changing its period"
      - *knownSid

  - name: TC_SET_DIAGPKTRATE
    doc: Sets the period of a diagnostic packet, which must be disabled.
    source: 6.1.7
    extends: StrReportingTC
    match: {subservice: 131}
    fields:
      - {name: SID, type: DiagSid}
      - {name: period, type: Period}
    rules:
      - *period
      - check: "state.reporting[SID] == 0"
        when: "SID in [128, 188..203]"
        fault: FID_HK_ACTIVE
        params: [SID]
        message: "SID {SID} is enabled; send TC_DISABLE_DIAGPKT before changing its period"
      - *knownSid

  - name: TC_REPORT_HKPKT
    doc: Asks for one housekeeping or diagnostic packet.
    source: 6.1.8
    extends: StrReportingTC
    match: {subservice: 136}
    fields: [{name: SID, type: u8, allowed: [1, 105, 106, 128, 188..203]}]
    rules: [*knownSid]

packets:
  - name: TM_SIDSTATES_DUMP
    doc: Whether each data block is sent, and how often.
    source: 7.2.6
    extends: StrTableTM
    match: {service: 3, subservice: 129}
    length: 101
    fields:
      - {name: numSID, type: u8, const: 20, on_mismatch: flag}
      - {name: SID_SDB, type: u8, const: 1, on_mismatch: flag}
      - {name: enaflag_SDB, type: EnableFlag}
      - {name: period_SDB, type: Period}
      - {name: SID_ADB, type: u8, const: 105, on_mismatch: flag}
      - {name: enaflag_ADB, type: EnableFlag}
      - {name: period_ADB, type: Period}
      - {name: SID_TDB, type: u8, const: 106, on_mismatch: flag}
      - {name: enaflag_TDB, type: EnableFlag}
      - {name: period_TDB, type: Period}
      - {name: SID_EDB, type: u8, const: 128, on_mismatch: flag}
      - {name: enaflag_EDB, type: EnableFlag}
      - {name: period_EDB, type: Period}
      - name: SID_PDB
        type: u8
        byte: 17
        count: 16
        stride: 32
        allowed: 188..203
        default: [188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203]
      - {name: enaflag_PDB, type: EnableFlag, byte: 18, count: 16, stride: 32}
      - {name: period_PDB, type: Period, byte: 19, count: 16, stride: 32}
