# Acquisition and tracking loops. Their initial values are in the user manual, not in the ICD, so there are no defaults.
types:
  Instance:
    type: u4
    fault: {name: ILLEGAL_INSTANCE, params: &record ["($offset - 12) // functions[word(10, 1)].size"]}
    doc: What the setting is for
  Setting: {type: u4, fault: {name: ILLEGAL_INDEX, params: *record}, doc: Index of the setting}
  Spacing: {type: u8, scale: 0.01, unit: chip, range: [0.01, 1]}
  Factor: {type: u16, scale: 0.001}

curves:
  Loop: {labels: {0: CODE_LOOP, 1: CARRIER_LOOP}}

structures:
  - name: LoopSignal
    doc: The first byte of a loop's record.
    source: CHKDIS 5.8.4.21
    fields:
      - {name: FL, type: bool, default: false, doc: The setting belongs to the final tracking state}
      - {spare: 2}
      - {name: SIG, type: SignalArgument}

  - name: StateRange
    doc: The tracking states in which a setting applies.
    source: CHKDIS table 5-27
    fields:
      - {name: TS_MIN, type: ChannelState, doc: First tracking state}
      - {name: TS_MAX, type: ChannelState, doc: Last tracking state}

  - name: AcquisitionParRecord
    doc: How a signal is searched for in a warm acquisition.
    source: CHKDIS 5.8.4.21
    fields:
      - {use: LoopSignal}
      - {name: SET_INST, type: Instance, allowed: 0, default: 0}
      - {name: SET_IND, type: Setting, allowed: 0, default: 0}
      - {name: SD_BIN_W, type: u8, scale: 0.01, unit: chip, doc: Code bin width in the second dwell}
      - {name: FFT_INP, type: u8, range: [0, 128], doc: Samples for the first frequency correction; 0 omits it}
      - {name: CODE_SF, type: Factor, doc: Widens the code search window}
      - {name: FREQ_SF, type: Factor, doc: Widens the frequency search window}

  - name: CorrSpacingRecord
    doc: The spacing of a signal's correlator taps.
    source: CHKDIS 5.8.4.22
    fields:
      - {use: LoopSignal}
      - {name: SET_INST, type: Instance, allowed: 0, default: 0}
      - {name: SET_IND, type: Setting, range: [0, 3]}
      - {name: IN_EE, type: Spacing, doc: From the input to very early}
      - {name: EE_E, type: Spacing, doc: From very early to early}
      - {name: E_P, type: Spacing, doc: From early to punctual}
      - {name: P_L, type: Spacing, doc: From punctual to late}
      - {name: L_LL, type: Spacing, doc: From late to very late}
      - {spare: 6}
      - {name: CR_AID, type: u2, labels: {0: CODE_AND_CARRIER, 1: CARRIER, 2: CODE, 3: NONE},
         doc: Cross-aiding of a slave channel}
      - {use: StateRange}
      - {spare: 16}

  - name: DiscriminatorRecord
    doc: The discriminator of a signal's loop.
    source: CHKDIS 5.8.4.23
    fields:
      - {use: LoopSignal}
      - {name: SET_INST, type: Instance, curve: Loop}
      - {name: SET_IND, type: Setting, range: [0, 3]}
      - {name: DISC_TYPE, type: u8, labels: {0: EARLY_MINUS_LATE, 1: DOT_PRODUCT, 2: COSTAS, 3: PLL, 4: FLL}}
      - {spare: 8}
      - {use: StateRange}
      - {spare: 16}

  - name: LoopIntPeriodsRecord
    doc: The integration periods for one purpose of a signal's loops.
    source: CHKDIS 5.8.4.24
    fields:
      - {use: LoopSignal}
      - name: SET_INST
        type: Instance
        labels: {0: CODE_DISCRIMINATOR, 1: CODE_LOCK, 2: CODE_LOSS_OF_LOCK, 3: CARRIER_DISCRIMINATOR,
                 4: CARRIER_LOCK, 5: CARRIER_LOSS_OF_LOCK, 6: FFT_SAMPLES}
      - choice: SET_INST
        cases:
          "0, 3": [{name: SET_IND, type: Setting, range: [0, 3]}]
          "2, 5": [{name: SET_IND, type: Setting, range: [0, 1]}]
        otherwise: [{name: SET_IND, type: Setting, allowed: 0, default: 0}]
      - {name: IT_COH, type: u16, unit: ms, doc: Coherent integration time}
      - when: SET_INST in [1, 2, 4, 5]
        fields: [{name: BANDWIDTH, type: u16, scale: 0.01, unit: Hz, doc: Of the lock filter}]
        otherwise: [{name: IT_NCOH, type: u16, unit: ms, doc: Non-coherent integration time}]
      - {use: StateRange}

  - name: LoopThresholdsRecord
    doc: The threshold for one decision of a signal's loops.
    source: CHKDIS 5.8.4.25
    fields:
      - {use: LoopSignal}
      - name: SET_INST
        type: Instance
        labels: {0: FIRST_DWELL, 1: CODE_LOCK, 2: CODE_LOSS_OF_LOCK, 3: CODE_QUALITY, 4: CARRIER_LOCK,
                 5: CARRIER_LOSS_OF_LOCK, 6: CARRIER_QUALITY}
      - when: SET_INST in [2, 5]
        fields: [{name: SET_IND, type: Setting, range: [0, 3]}]
        otherwise: [{name: SET_IND, type: Setting, allowed: 0, default: 0}]
      - {name: THRESHOLD, type: Factor}
      - {use: StateRange}
      - {spare: 16}

  - name: LoopAcqRetriesRecord
    doc: How often a failed step of acquiring a signal is tried again.
    source: CHKDIS 5.8.4.26
    fields:
      - {use: LoopSignal}
      - {name: SET_INST, type: Instance, labels: {0: FIRST_DWELL, 1: CODE_LOCK, 2: CARRIER_LOCK}}
      - {name: SET_IND, type: Setting, range: [0, 1]}
      - {name: RETRIES, type: u16}
      - {use: StateRange}
      - {spare: 16}

  - name: LoopFilterParRecord
    doc: The filter of a signal's loop.
    source: CHKDIS 5.8.4.27
    fields:
      - {use: LoopSignal}
      - {name: SET_INST, type: Instance, curve: Loop}
      - {name: SET_IND, type: Setting, range: [0, 3]}
      - {name: ORDER, type: FilterOrder}
      - {name: BANDWIDTH, type: u14, scale: 0.01, unit: Hz}
      - {name: GAIN_INITIAL, type: Factor}
      - {name: GAIN_FINAL, type: Factor}
      - {name: GAIN_TIME, type: u16, unit: ms, doc: Time from the initial to the final gain}
      - {use: StateRange}

commands:
  - name: FMT_AcquisitionPar
    doc: Loads how a signal is searched for in a warm acquisition.
    source: CHKDIS 5.8.4.21
    extends: LoadParameter
    match: {FUNC_ID: 110, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: AcquisitionParRecord}]
    assumes: &AcquisitionPar
      - The ICD gives no widths for SET_INST and SET_IND; the layout is a guess.
      - The receiver also checks SD_BIN_W, CODE_SF and FREQ_SF against limits that the ICD does not give.

  - name: FMT_AcquisitionPar_MULTI
    doc: Loads 6 records of FMT_AcquisitionPar.
    source: CHKDIS 5.8.4.21
    extends: LoadParameter
    match: {FUNC_ID: 110, FORMAT_ID: 3}
    length: 62
    modes: [STANDBY]
    fields: [{name: records, type: AcquisitionParRecord, count: 6}]
    assumes: *AcquisitionPar

  - name: FMT_CorrSpacing
    doc: Loads the spacing of a signal's correlator taps.
    source: CHKDIS 5.8.4.22
    extends: LoadParameter
    match: {FUNC_ID: 111, FORMAT_ID: 1}
    length: 26
    modes: [STANDBY]
    fields: [{use: CorrSpacingRecord}]
    assumes: &CorrSpacing
      - The ICD gives no widths for SET_INST and SET_IND; the layout is a guess.

  - name: FMT_CorrSpacing_MULTI
    doc: Loads 12 records of FMT_CorrSpacing.
    source: CHKDIS 5.8.4.22
    extends: LoadParameter
    match: {FUNC_ID: 111, FORMAT_ID: 2}
    length: 158
    modes: [STANDBY]
    fields: [{name: records, type: CorrSpacingRecord, count: 12}]
    assumes: *CorrSpacing

  - name: FMT_Discriminator
    doc: Loads the discriminator of a signal's loop.
    source: CHKDIS 5.8.4.23
    extends: LoadParameter
    match: {FUNC_ID: 112, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: DiscriminatorRecord}]
    assumes: &Discriminator
      - The ICD gives no widths for SET_INST, SET_IND and DISC_TYPE; the layout is a guess.

  - name: FMT_Discriminator_MULTI
    doc: Loads 24 records of FMT_Discriminator.
    source: CHKDIS 5.8.4.23
    extends: LoadParameter
    match: {FUNC_ID: 112, FORMAT_ID: 2}
    length: 206
    modes: [STANDBY]
    fields: [{name: records, type: DiscriminatorRecord, count: 24}]
    assumes: *Discriminator

  - name: FMT_LoopIntPeriods
    doc: Loads the integration periods for one purpose of a signal's loops.
    source: CHKDIS 5.8.4.24
    extends: LoadParameter
    match: {FUNC_ID: 113, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: LoopIntPeriodsRecord}]
    rules:
      - check: IT_NCOH == IT_COH
        when: SET_INST == 6
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "IT_NCOH is {IT_NCOH} ms; for FFT_SAMPLES it must equal IT_COH, {IT_COH} ms"
      - check: IT_NCOH <= IT_COH || IT_COH > 0 && IT_NCOH % IT_COH == 0
        when: SET_INST in [0, 3]
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: "IT_NCOH is {IT_NCOH} ms; it must be less than IT_COH, {IT_COH} ms, or a multiple of it"
    assumes: &LoopIntPeriods
      - The ICD gives no widths for SET_INST and SET_IND; the layout is a guess.
      - The receiver also checks IT_COH, IT_NCOH and BANDWIDTH against limits that the ICD does not give.

  - name: FMT_LoopIntPeriods_MULTI
    doc: Loads 15 records of FMT_LoopIntPeriods.
    source: CHKDIS 5.8.4.24
    extends: LoadParameter
    match: {FUNC_ID: 113, FORMAT_ID: 2}
    length: 134
    modes: [STANDBY]
    fields: [{name: records, type: LoopIntPeriodsRecord, count: 15}]
    rules:
      - check: IT_NCOH == IT_COH
        each: records
        when: SET_INST == 6
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: "record {$index}: IT_NCOH is {IT_NCOH} ms; for FFT_SAMPLES it must equal IT_COH, {IT_COH} ms"
      - check: IT_NCOH <= IT_COH || IT_COH > 0 && IT_NCOH % IT_COH == 0
        each: records
        when: SET_INST in [0, 3]
        fault: IMPLAUSIBLE_RECORD
        params: [$index]
        message: >-
          record {$index}: IT_NCOH is {IT_NCOH} ms; it must be less than IT_COH, {IT_COH} ms, or a multiple of it
    assumes: *LoopIntPeriods

  - name: FMT_LoopThresholds
    doc: Loads the threshold for one decision of a signal's loops.
    source: CHKDIS 5.8.4.25
    extends: LoadParameter
    match: {FUNC_ID: 114, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: LoopThresholdsRecord}]
    assumes: &LoopThresholds
      - The ICD gives no widths for SET_INST and SET_IND; the layout is a guess.
      - The receiver also checks THRESHOLD against limits that the ICD does not give.

  - name: FMT_LoopThresholds_MULTI
    doc: Loads 26 records of FMT_LoopThresholds.
    source: CHKDIS 5.8.4.25
    extends: LoadParameter
    match: {FUNC_ID: 114, FORMAT_ID: 2}
    length: 222
    modes: [STANDBY]
    fields: [{name: records, type: LoopThresholdsRecord, count: 26}]
    assumes: *LoopThresholds

  - name: FMT_LoopAcqRetries
    doc: Loads how often a failed step of acquiring a signal is tried again.
    source: CHKDIS 5.8.4.26
    extends: LoadParameter
    match: {FUNC_ID: 115, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: LoopAcqRetriesRecord}]
    assumes: &LoopAcqRetries
      - The ICD gives no widths for SET_INST and SET_IND; the layout is a guess.
      - The receiver also checks RETRIES against limits that the ICD does not give.

  - name: FMT_LoopAcqRetries_MULTI
    doc: Loads 18 records of FMT_LoopAcqRetries.
    source: CHKDIS 5.8.4.26
    extends: LoadParameter
    match: {FUNC_ID: 115, FORMAT_ID: 2}
    length: 158
    modes: [STANDBY]
    fields: [{name: records, type: LoopAcqRetriesRecord, count: 18}]
    assumes: *LoopAcqRetries

  - name: FMT_LoopFilterPar
    doc: Loads the filter of a signal's loop.
    source: CHKDIS 5.8.4.27
    extends: LoadParameter
    match: {FUNC_ID: 116, FORMAT_ID: 1}
    length: 26
    modes: [STANDBY]
    fields: [{use: LoopFilterParRecord}]
    assumes: &LoopFilterPar
      - The ICD gives no widths for SET_INST, SET_IND, ORDER and BANDWIDTH; the layout is a guess.
      - The receiver also checks BANDWIDTH and the gains against limits that the ICD does not give.

  - name: FMT_LoopFilterPar_MULTI
    doc: Loads 12 records of FMT_LoopFilterPar.
    source: CHKDIS 5.8.4.27
    extends: LoadParameter
    match: {FUNC_ID: 116, FORMAT_ID: 2}
    length: 158
    modes: [STANDBY]
    fields: [{name: records, type: LoopFilterParRecord, count: 12}]
    assumes: *LoopFilterPar

packets:
  - name: TM_FMT_AcquisitionPar
    doc: Reports records of FMT_AcquisitionPar.
    source: CHKDIS 5.8.4.21
    extends: ParameterReport
    match: {FUNC_ID: 110}
    fields: [{name: N, type: u8, range: [1, 6]}, {name: records, type: AcquisitionParRecord, count: N}]

  - name: TM_FMT_CorrSpacing
    doc: Reports records of FMT_CorrSpacing.
    source: CHKDIS 5.8.4.22
    extends: ParameterReport
    match: {FUNC_ID: 111}
    fields: [{name: N, type: u8, range: [1, 12]}, {name: records, type: CorrSpacingRecord, count: N}]

  - name: TM_FMT_Discriminator
    doc: Reports records of FMT_Discriminator.
    source: CHKDIS 5.8.4.23
    extends: ParameterReport
    match: {FUNC_ID: 112}
    fields: [{name: N, type: u8, range: [1, 24]}, {name: records, type: DiscriminatorRecord, count: N}]

  - name: TM_FMT_LoopIntPeriods
    doc: Reports records of FMT_LoopIntPeriods.
    source: CHKDIS 5.8.4.24
    extends: ParameterReport
    match: {FUNC_ID: 113}
    fields: [{name: N, type: u8, range: [1, 15]}, {name: records, type: LoopIntPeriodsRecord, count: N}]

  - name: TM_FMT_LoopThresholds
    doc: Reports records of FMT_LoopThresholds.
    source: CHKDIS 5.8.4.25
    extends: ParameterReport
    match: {FUNC_ID: 114}
    fields: [{name: N, type: u8, range: [1, 26]}, {name: records, type: LoopThresholdsRecord, count: N}]

  - name: TM_FMT_LoopAcqRetries
    doc: Reports records of FMT_LoopAcqRetries.
    source: CHKDIS 5.8.4.26
    extends: ParameterReport
    match: {FUNC_ID: 115}
    fields: [{name: N, type: u8, range: [1, 18]}, {name: records, type: LoopAcqRetriesRecord, count: N}]

  - name: TM_FMT_LoopFilterPar
    doc: Reports records of FMT_LoopFilterPar.
    source: CHKDIS 5.8.4.27
    extends: ParameterReport
    match: {FUNC_ID: 116}
    fields: [{name: N, type: u8, range: [1, 12]}, {name: records, type: LoopFilterParRecord, count: N}]
