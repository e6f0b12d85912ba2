# Service 221: the settings of the preprocessor and of the algorithms.
curves:
  SmoothFactor: {labels: {0: 4x, 1: 8x, 2: 16x, 3: 32x}}

structures:
  - name: PreprocessorRegisters
    aliases: [PreProcPars, PreProcCfg]
    doc: The registers of the hardware that finds objects in a frame.
    source: "12.1"
    length: 16
    fields:
      - {name: inputMode, type: u1, labels: {0: latched, 1: normal}}
      - {spare: 2}
      - {name: compareMode, type: u1, labels: {0: adaptive, 1: fixed}}
      - {spare: 3}
      - {name: limitMode, type: u2, labels: {0: none, 1: fixed, 2: positive, 3: positiveAndNegative}}
      - {name: smoothFactorA, type: u2, curve: SmoothFactor}
      - {spare: 1}
      - {name: smoothFactorB, type: u2, curve: SmoothFactor}
      - {spare: 2}
      - {name: startValue, type: u16, doc: Where the adaptive threshold filter begins.}
      - {name: fixedAverage, type: u16}
      - {name: fixedLimit, type: u16}
      - {name: positiveThreshold, type: u12, doc: Acquisition overwrites it.}
      - {name: positiveHysteresis, type: u4}
      - {name: negativeThreshold, type: u12}
      - {name: negativeHysteresis, type: u4}
      - {spare: 8}
      - {name: verboseExtendedObjectReporting, type: bool}
      - {name: allowLineObjects, type: bool}
      - {name: objectChargeSum, type: u6}
      - {spare: 2}
      - {name: amplifierOffset, type: i6, scale: 0.016, offset: 0.8, unit: V, doc: Of the gain stage; for the HAS detector only.}
      - {name: columnAmplifierOffset, type: i8, scale: 137e-6, unit: V, doc: For the HAS detector only.}

  - name: AlgorithmParameters
    aliases: [AlgPars]
    doc: The settings of the cooler, of star detection and tracking, and of the attitude filters.
    source: "12.3"
    length: 116
    fields:
      - {name: temperatureGain, type: f32, unit: K/LSB, doc: Of the thermometers.}
      - {name: temperatureOffset, type: f32, unit: °C, doc: Of the thermometers.}
      - {name: tecGainA1, type: f32, doc: "A coefficient of the cooler's control loop, like the next two."}
      - {name: tecGainB0, type: f32}
      - {name: tecGainB1, type: f32}
      - {name: maximumRate, type: f32, unit: deg/s, doc: Caps every rate limit.}
      - {name: fullframeUncertainty, type: f32, unit: pixel}
      - {name: windowUncertainty, type: f32, unit: pixel}
      - {name: minimumGaussSignal, type: f32, unit: LSB, doc: The faintest star that the Gaussian fit takes.}
      - {name: initialScalingFactor, type: f32, doc: Where the focal length filter begins.}
      - {name: aPosterioriMaximumDistance, type: f32, doc: A star further from its catalogue place does not refine the attitude.}
      - {name: minRotation, type: f32, unit: rad, doc: Below it a star counts as still.}
      - {name: attitudeGain, type: f32, doc: In the rate filter.}
      - {name: rotationGain, type: f32, doc: In the rate filter.}
      - {name: exponentialMagnitudeWeightForQuest, type: f32, doc: How much brightness weighs in the attitude.}
      - {spare: 64}
      - {name: dt, type: u16, unit: ms, doc: The nominal cycle.}
      - {name: defaultTargetTemperature, type: Temperature, doc: The cooler's set point after a reset.}
      - {name: fixedOffset, type: u16, unit: LSB, doc: "A fixed threshold above the background, or 0 for an adaptive one."}
      - {name: offsetMin, type: u16, unit: LSB, doc: The lowest adaptive threshold.}
      - {name: offsetWin, type: u16, unit: LSB, doc: "The threshold in windows, for 1 s of exposure."}
      - {name: offsetStart, type: u16, unit: LSB, doc: "The first threshold, for 1 s of exposure."}
      - {spare: 32}
      - {name: numFreeRunningBetweenSync, type: u8, doc: Cycles between two that a pulse starts.}
      - {name: tecMax, type: u8, doc: The cooler's widest pulse.}
      - {name: defaultRateLimit, type: RateLimit, doc: Applies where no limit is commanded; 0 means maximumRate.}
      - {name: tracklistLength, type: u8, allowed: 16..64, doc: The most stars tracked.}
      - {name: fixedIntegrationTime, type: u8, unit: ms, doc: "A fixed exposure for acquisition, or 0 for an adaptive one."}
      - {name: tIntMin, type: u8, unit: ms, doc: The shortest exposure.}
      - {name: tIntMax, type: u8, unit: ms, doc: The longest exposure.}
      - {name: reservedTimeForReadOut, type: u8, unit: ms, doc: For windows.}
      - {name: offsetDelta, type: u8, unit: LSB, doc: "The threshold's step in a cycle, for 1 s of exposure."}
      - {name: maxStarPropagationCycles, type: u8, doc: How long an unseen star stays on the list.}
      - {name: minQualityForTracked, type: u8}
      - {name: dxDyFilterLength, type: u8, allowed: [1, 2, 4, 8], doc: How much a star's earlier motion weighs.}
      - {name: numStarsWindowEntry, type: u8, doc: Stars needed to go to windows.}
      - {name: numStarsWindowExit, type: u8, doc: Stars at which it returns to full frames.}
      - {name: minStarsRate, type: u8, doc: Stars needed for a rate.}
      - {name: maxStarsForFirstAttitudeStage, type: u8, doc: How many of the brightest give the first solution.}
      - {name: minVerifiedForAttitudeValid, type: u8, unit: "%", doc: Verified stars needed for a valid attitude.}
      - {name: minIdStarsForVerify, type: u8, doc: Identified stars at which verifying takes over.}
      - {name: allowedAcquisitionDurationSeconds, type: u8, unit: s, doc: "The limit for EV_LONG_ACQUISITION, or 0 for none."}
      - {name: starIdAngTol, type: u8, unit: arcsec, doc: The tolerance of identification.}
      - {name: maximumGaussWindowSizeAad, type: u8, unit: pixel}
      - {name: maximumGaussWindowSizeNat, type: u8, unit: pixel}
      - {name: fpnFilterLength, type: u8, doc: How much the earlier background weighs.}
      - {name: allowedProcessingTimeInMs, type: u8, unit: ms, doc: "The limit for EV_CYCLE_TOO_LONG, or 0 for none."}
      - {name: minimumSpareTimeInMs, type: u8, unit: ms, doc: "The margin for EV_CYCLE_OVERRUN, or 0 for none."}
      - {name: minStarsSsva, type: u8, doc: The fewest stars that the SSVA may leave; outside 4 to 15 it is off.}
      - {name: defaultSyncSource, type: u2, curve: SyncSource, doc: After a reset.}
      - {name: isInvertedSyncPolarity, type: bool, doc: The pulse's falling edge counts.}
      - {name: autoAcquisition, type: u2, curve: AutoAcquisitionMode}
      - {name: enableScaleFilter, type: bool, doc: Apply the measured focal length.}
      - {name: enableAposterioriCorrection, type: bool, doc: Refine the attitude in a second stage.}
      - {name: enableSmallestWindowSize, type: bool, doc: Windows may shrink from 15 pixels to 9.}
      - {name: enableRateFilter, type: bool}
      - {name: fallbackToFullFrameAfterIdentificationFailure, type: bool, doc: Else it tries again with the same stars.}
      - {name: enableFixedFullFrameMode, type: bool, doc: Never go to windows.}
      - {name: enableStreakMode, type: bool}
      - {name: enableBlackLevelCorrection, type: bool}
      - {name: enableFpnFilter, type: bool, doc: Remove fixed pattern noise.}
      - {name: gain, type: u2, curve: Gain}
      - {name: enableFpnForNonGuideStars, type: bool}
      - {name: enableTrackingAtFovBorder, type: bool}
      - {spare: 30}

commands:
  - name: TC_LOAD_PREPROCESSOR
    doc: Loads all of PreprocessorRegisters.
    source: 6.8.8
    extends: StrTableLoadTC
    match: {subservice: 10}
    fields: [{use: PreprocessorRegisters}]

  - name: TC_LOAD_ALGORITHM
    doc: Loads all of AlgorithmParameters.
    source: 6.8.9
    extends: StrTableLoadTC
    match: {subservice: 11}
    fields: [{use: AlgorithmParameters}]
    special: {defaultRateLimit: {0: use maximumRate}}

  - name: TC_DUMP_PREPROCESSOR
    doc: Asks for TM_PREPROCESSOR_DUMP.
    source: 6.8.13
    extends: StrTC
    match: {service: 221, subservice: 21}
    modes: [STANDBY, AAD, NAT, PHOTO]

  - name: TC_DUMP_ALGORITHM
    doc: Asks for TM_ALGORITHM_DUMP.
    source: 6.8.14
    extends: StrTC
    match: {service: 221, subservice: 22}
    modes: [STANDBY, AAD, NAT, PHOTO]

packets:
  - name: TM_PREPROCESSOR_DUMP
    doc: The PreprocessorRegisters in force.
    source: 7.6.2
    extends: StrTableTM
    match: {service: 221, subservice: 31}
    length: 36
    fields: [{use: PreprocessorRegisters}]

  - name: TM_ALGORITHM_DUMP
    doc: The AlgorithmParameters in force.
    source: 7.6.3
    extends: StrTableTM
    match: {service: 221, subservice: 32}
    length: 136
    fields: [{use: AlgorithmParameters}]
