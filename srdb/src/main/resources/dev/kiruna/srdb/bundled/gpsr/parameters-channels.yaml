# Direct control of tracking states and channels.
tables:
  # Chips in a GPS week, by signal type: C/A has 1.023 million a second, P ten times that, CM and CL half.
  signals:
    columns: [chips]
    rows:
      0: [618710400000]
      1: [6187104000000]
      2: [618710400000]
      3: [6187104000000]
      4: [309355200000]
      5: [309355200000]

structures:
  - name: StateRetentionRecord
    doc: How long a signal's loop stays in a tracking state.
    source: CHKDIS 5.8.4.28
    fields:
      - {spare: 3}
      - {name: SIG, type: SignalArgument}
      - {name: TS, type: ChannelState, allowed: 0..159, doc: Tracking state; the receiver keeps 160 records a signal}
      - {spare: 6}
      - {name: MAG, type: u2, labels: {0: 10ms, 1: 100ms, 2: 1s, 3: 10s}, doc: Length of a tick}
      - {name: TICS, type: u8, doc: Ticks to stay; 255 for the rest of the track}

  - name: SFC_UpdateMode_Record
    doc: How a channel takes new tracking parameters.
    source: CHKDIS 5.8.4.29
    fields:
      - {name: SF_CHN, type: Channel}
      - {name: U, type: bool, default: false, doc: Thresholds and retries apply at once}
      - {name: R, type: bool, default: false, doc: Tracking restarts}
      - {spare: 22}

  - name: StateTransitionRecord
    doc: A tracking state for a channel to jump to.
    source: CHKDIS 5.8.4.30
    fields:
      - {name: SF_CHN, type: Channel}
      - {name: NEW_TS, type: ChannelState, raw_default: 0}
      - {spare: 16}

  - name: SatelliteForceRecord
    doc: A signal that a channel must track. Any such entry ends the automatic choice of satellites.
    source: CHKDIS 5.8.4.31
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: u8, range: [1, 32], doc: PRN of the GPS satellite}
      - {name: SIG, type: SignalArgument, raw_default: 0}
      - {name: ANT, type: Antenna}
      - {name: SF_CHN, type: Channel, default: 0}
      - {spare: 1}
      - {name: AF, type: bool, default: false, doc: The loop finds the frequency error itself}
      - {name: STAT, type: u2, labels: {0: DISABLED, 1: SCHEDULED, 2: ACTIVE, 3: EXPIRED}, default: DISABLED,
         doc: Status of the entry}
      - {name: BEGIN_GPST_SEC, type: GpsSeconds, doc: "When to acquire, in GPS seconds"}
      - {name: BEGIN_GPST_SUBSEC, type: GpsFraction}
      - name: BEGIN_GPST
        type: time
        parts: [{derive: BEGIN_GPST_SEC, tick: 1}, {derive: BEGIN_GPST_SUBSEC, tick: 2^-32}]
        epoch: 1980-01-06
        timescale: GPS
      - {name: END_GPST_SEC, type: GpsSeconds, doc: "When to stop, in GPS seconds"}
      - {name: END_GPST_SUBSEC, type: GpsFraction}
      - name: END_GPST
        type: time
        parts: [{derive: END_GPST_SEC, tick: 1}, {derive: END_GPST_SUBSEC, tick: 2^-32}]
        epoch: 1980-01-06
        timescale: GPS
      # The initial values of SLAVE_CHN and FREQ_BIN, 0, describe an empty entry and would be refused.
      - {name: SLAVE_CHN, type: u8, range: [0, 24], default: 24,
         doc: "The channel that follows this one, or 24 for none"}
      - {name: TS_TRIGGER, type: ChannelState, raw_default: 0, doc: Tracking state that starts the slave}
      - {name: TS_MIN, type: ChannelState, raw_default: 0, doc: First tracking state}
      - {name: TS_MAX, type: ChannelState, raw_default: 0, doc: Last tracking state}
      - {name: INITIAL_CC, type: u48, unit: chip, default: 0, doc: Whole chips since the GPS week began}
      - {name: INITIAL_CP, type: u16, scale: 2^-16, unit: chip, default: 0, doc: The fraction of a chip to add}
      - {name: CODE_SW, type: u8, unit: chip, default: 0, doc: One-sided code search window; 0 searches the whole code}
      - {name: CARR_SW, type: u8, default: 0, doc: "Carrier search window, in bins"}
      - {name: FREQ_BIN, type: u16, unit: Hz, range: [0, 1000], default: 1000, doc: Width of a bin}
      - {name: DOPPLER, type: i32, unit: Hz, range: [-500000, 500000], default: 0, doc: Doppler shift to start from}

commands:
  - name: FMT_StateRetention
    doc: Loads how long a signal's loop stays in a tracking state.
    source: CHKDIS 5.8.4.28
    extends: LoadParameter
    match: {FUNC_ID: 117, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: StateRetentionRecord}]

  - name: FMT_StateRetention_MULTI
    doc: Loads 32 records of FMT_StateRetention.
    source: CHKDIS 5.8.4.28
    extends: LoadParameter
    match: {FUNC_ID: 117, FORMAT_ID: 2}
    length: 142
    modes: [STANDBY]
    fields: [{name: records, type: StateRetentionRecord, count: 32}]

  - name: FMT_SFC_UpdateMode
    doc: Loads how a channel takes new tracking parameters.
    source: CHKDIS 5.8.4.29
    extends: LoadParameter
    match: {FUNC_ID: 118, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: SFC_UpdateMode_Record}]
    assumes: &SFC_UpdateMode
      - The ICD gives no positions for U and R; the layout is a guess.

  - name: FMT_SFC_UpdateMode_MULTI
    doc: Loads 24 records of FMT_SFC_UpdateMode.
    source: CHKDIS 5.8.4.29
    extends: LoadParameter
    match: {FUNC_ID: 118, FORMAT_ID: 3}
    length: 110
    modes: [STANDBY]
    fields: [{name: records, type: SFC_UpdateMode_Record, count: 24}]
    assumes: *SFC_UpdateMode

  - name: FMT_StateTransition
    doc: Loads a tracking state for a channel to jump to.
    source: CHKDIS 5.8.4.30
    extends: LoadParameter
    match: {FUNC_ID: 119, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: StateTransitionRecord}]

  - name: FMT_StateTransition_MULTI
    doc: Loads 24 records of FMT_StateTransition.
    source: CHKDIS 5.8.4.30
    extends: LoadParameter
    match: {FUNC_ID: 119, FORMAT_ID: 3}
    length: 110
    modes: [STANDBY]
    fields: [{name: records, type: StateTransitionRecord, count: 24}]

  - name: FMT_SatelliteForce
    doc: Loads a signal that a channel must track. Any such entry ends the automatic choice of satellites.
    source: CHKDIS 5.8.4.31
    extends: LoadParameter
    match: {FUNC_ID: 130, FORMAT_ID: 1}
    length: 54
    modes: [STANDBY]
    fields: [{use: SatelliteForceRecord}]
    rules:
      - check: SLAVE_CHN == 24 || SLAVE_CHN > SF_CHN && SLAVE_CHN // 3 == SF_CHN // 3
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "SLAVE_CHN is {SLAVE_CHN}; it must be 24, or a later channel in the same group of three as {SF_CHN}"
      - check: state.forced_sec[SLAVE_CHN] == BEGIN_GPST_SEC && state.forced_subsec[SLAVE_CHN] == BEGIN_GPST_SUBSEC
        when: SLAVE_CHN < 24
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "slave channel {SLAVE_CHN} needs its own entry first, with the same begin time"
      - check: state.forced_sv[SLAVE_CHN] == SV_ID
        when: SLAVE_CHN < 24 && state.forced_sec[SLAVE_CHN] >= 0
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "slave channel {SLAVE_CHN} has an entry for SV {state.forced_sv[SLAVE_CHN]}, not for SV {SV_ID}"
      - check: &slave_first >-
          (SF_CHN % 3 < 1 || state.forced_end[SF_CHN - 1] <= BEGIN_GPST_SEC
          || END_GPST_SEC > BEGIN_GPST_SEC && END_GPST_SEC <= state.forced_sec[SF_CHN - 1])
          && (SF_CHN % 3 < 2 || state.forced_end[SF_CHN - 2] <= BEGIN_GPST_SEC
          || END_GPST_SEC > BEGIN_GPST_SEC && END_GPST_SEC <= state.forced_sec[SF_CHN - 2])
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: >-
          an earlier channel of this group of three has an entry for this time already; send channel {SF_CHN} before it
      - check: &linked >-
          SLAVE_CHN == SF_CHN + 1 || state.forced_sec[SF_CHN + 1] != BEGIN_GPST_SEC
          || state.forced_subsec[SF_CHN + 1] != BEGIN_GPST_SUBSEC
        when: SF_CHN % 3 < 2
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "channel {SF_CHN + 1} has an entry with this begin time, so SLAVE_CHN must name it"
      - check: INITIAL_CC * 65536 + INITIAL_CP <= signals[SIG].chips * 65536
        when: SIG in signals
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "the initial code phase is beyond the {signals[SIG].chips} chips that this signal has in a week"
      - check: FREQ_BIN == 1000 && AF == 0 && INITIAL_CC == 0 && INITIAL_CP == 0
        when: CODE_SW == 0
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: with CODE_SW 0, FREQ_BIN must be 1000 Hz, and AF, INITIAL_CC and INITIAL_CP must be 0
      - check: FREQ_BIN <= 250
        when: CODE_SW > 0 && AF == 1
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "FREQ_BIN is {FREQ_BIN} Hz; with AF it must be at most 250"
      - check: SF_CHN % 3 == 0
        when: CODE_SW == 0 || AF == 1
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "channel {SF_CHN} is a slave; only 0, 3, 6 and so on may have CODE_SW 0 or AF"
      - check: state.forced + 1 <= 160
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "the list has {state.forced} of its 160 entries; only entering Standby empties it"
    effects:
      - {set: forced, to: state.forced + 1}
      - {set: forced_sec, key: SF_CHN, to: BEGIN_GPST_SEC}
      - {set: forced_subsec, key: SF_CHN, to: BEGIN_GPST_SUBSEC}
      # An entry whose end is not after its begin is taken to have none.
      - {set: forced_end, key: SF_CHN, to: &end "END_GPST_SEC > BEGIN_GPST_SEC ? END_GPST_SEC : 1 << 32"}
      - {set: forced_sv, key: SF_CHN, to: SV_ID}
    assumes: &SatelliteForce
      - The entries of each multi-frequency channel add up to a tracking scheme that the receiver knows.
      - Unless the search is cold, the receiver has the satellite's almanac or ephemeris.
      - The receiver also checks the begin and end times against limits that the ICD does not give.

  - name: FMT_SatelliteForce_MULTI
    doc: Loads 4 records of FMT_SatelliteForce.
    source: CHKDIS 5.8.4.31
    extends: LoadParameter
    match: {FUNC_ID: 130, FORMAT_ID: 2}
    length: 174
    modes: [STANDBY]
    fields: [{name: records, type: SatelliteForceRecord, count: 4}]
    in_turn: records
    rules:
      - check: SLAVE_CHN == 24 || SLAVE_CHN > SF_CHN && SLAVE_CHN // 3 == SF_CHN // 3
        each: records
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: >-
          record {$index}: SLAVE_CHN is {SLAVE_CHN}; it must be 24, or a later channel in the same group of three as
          {SF_CHN}
      - check: state.forced_sec[SLAVE_CHN] == BEGIN_GPST_SEC && state.forced_subsec[SLAVE_CHN] == BEGIN_GPST_SUBSEC
        each: records
        when: SLAVE_CHN < 24
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: slave channel {SLAVE_CHN} needs its own entry first, with the same begin time"
      - check: state.forced_sv[SLAVE_CHN] == SV_ID
        each: records
        when: SLAVE_CHN < 24 && state.forced_sec[SLAVE_CHN] >= 0
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: slave channel {SLAVE_CHN} has an entry for SV {state.forced_sv[SLAVE_CHN]}, not for SV {SV_ID}"
      - check: *slave_first
        each: records
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: >-
          record {$index}: an earlier channel of this group of three has an entry for this time already; send channel {SF_CHN} before it
      - check: *linked
        each: records
        when: SF_CHN % 3 < 2
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: channel {SF_CHN + 1} has an entry with this begin time, so SLAVE_CHN must name it"
      - check: INITIAL_CC * 65536 + INITIAL_CP <= signals[SIG].chips * 65536
        each: records
        when: SIG in signals
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: >-
          record {$index}: the initial code phase is beyond the {signals[SIG].chips} chips that this signal has in a
          week
      - check: FREQ_BIN == 1000 && AF == 0 && INITIAL_CC == 0 && INITIAL_CP == 0
        each: records
        when: CODE_SW == 0
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: >-
          record {$index}: with CODE_SW 0, FREQ_BIN must be 1000 Hz, and AF, INITIAL_CC and INITIAL_CP must be 0
      - check: FREQ_BIN <= 250
        each: records
        when: CODE_SW > 0 && AF == 1
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: FREQ_BIN is {FREQ_BIN} Hz; with AF it must be at most 250"
      - check: SF_CHN % 3 == 0
        each: records
        when: CODE_SW == 0 || AF == 1
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: channel {SF_CHN} is a slave; only 0, 3, 6 and so on may have CODE_SW 0 or AF"
      - check: state.forced + 4 <= 160
        fault: IMPLAUSIBLE_RECORD
        params: [160 - state.forced]
        message: "the list has {state.forced} of its 160 entries; only entering Standby empties it"
    effects:
      - {set: forced, to: state.forced + 4}
      - {set: forced_sec, key: SF_CHN, to: BEGIN_GPST_SEC, each: records}
      - {set: forced_subsec, key: SF_CHN, to: BEGIN_GPST_SUBSEC, each: records}
      - {set: forced_end, key: SF_CHN, to: *end, each: records}
      - {set: forced_sv, key: SF_CHN, to: SV_ID, each: records}
    assumes: *SatelliteForce

packets:
  - name: TM_FMT_StateRetention
    doc: Reports records of FMT_StateRetention.
    source: CHKDIS 5.8.4.28
    extends: ParameterReport
    match: {FUNC_ID: 117}
    fields: [{name: N, type: u8, range: [1, 32]}, {name: records, type: StateRetentionRecord, count: N}]

  - name: TM_FMT_SFC_UpdateMode
    doc: Reports records of FMT_SFC_UpdateMode.
    source: CHKDIS 5.8.4.29
    extends: ParameterReport
    match: {FUNC_ID: 118}
    fields: [{name: N, type: u8, range: [1, 24]}, {name: records, type: SFC_UpdateMode_Record, count: N}]

  - name: TM_FMT_StateTransition
    doc: Reports records of FMT_StateTransition.
    source: CHKDIS 5.8.4.30
    extends: ParameterReport
    match: {FUNC_ID: 119}
    fields: [{name: N, type: u8, range: [1, 24]}, {name: records, type: StateTransitionRecord, count: N}]

  - name: TM_FMT_SatelliteForce
    doc: Reports records of FMT_SatelliteForce.
    source: CHKDIS 5.8.4.31
    extends: ParameterReport
    match: {FUNC_ID: 130}
    fields: [{name: N, type: u8, range: [1, 4]}, {name: records, type: SatelliteForceRecord, count: N}]
