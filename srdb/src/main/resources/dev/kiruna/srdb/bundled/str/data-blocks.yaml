# Service 3: the periodic telemetry. The ICD's S1_NAME to S16_NAME are the array S_NAME.
packets:
  - name: TM_ADB
    doc: Attitude and rate.
    source: 7.2.1
    extends: StrAncillaryTM
    match: {service: 3, subservice: 25, SID: 105}
    length: 59
    fields:
      - {name: SID, type: u8}
      - valid_when: attitudeQuality != 0
        fields:
          - {name: qv1, type: QuaternionPart, doc: "Attitude quaternion, x."}
          - {name: qv2, type: QuaternionPart, doc: "Attitude quaternion, y."}
          - {name: qv3, type: QuaternionPart, doc: "Attitude quaternion, z."}
          - {name: qs, type: QuaternionPart, doc: "Attitude quaternion, scalar."}
      - valid_when: rateQuality != 0
        fields:
          - {name: rateX, type: Rate, doc: About the boresight frame's x axis.}
          - {name: rateY, type: Rate, doc: About its y axis.}
          - {name: rateZ, type: Rate, doc: About its z axis.}
      - {name: centerOfIntegrationTimeStamp, type: T, doc: The middle of the exposure; the attitude holds for this time.}
      - {name: julianDate, type: Days}
      - {name: velocityVectorSciX, type: Velocity, doc: "The Sun-centred inertial velocity that corrects aberration, or 0."}
      - {name: velocityVectorSciY, type: Velocity}
      - {name: velocityVectorSciZ, type: Velocity}
      - {name: attitudeQuality, type: u3, curve: AttitudeQuality}
      - {name: isPrecessionCorrected, type: bool}
      - {name: isAberrationCorrected, type: bool}
      - {name: rateQuality, type: u2, curve: RateQuality}
      - {name: isValidRate, type: bool, doc: The rate comes from this cycle's measurements.}
      - {name: attitudeQualityIndex, type: u8, doc: "The qualities of the stars used, added up; at most 240."}

  - name: TM_SDB
    doc: Status and health.
    source: 7.2.2
    extends: StrHousekeepingTM
    match: {service: 3, subservice: 25, SID: 1}
    length: 65
    fields:
      - {name: SID, type: u8}
      - {name: cycle, type: u16, doc: Counts the unit's cycles.}
      - {name: cycleStartTimeStamp, type: T}
      - {name: cycleTriggerSource, type: u2, curve: TriggerSource}
      - {name: opMode, type: u3, curve: OpMode}
      - {name: isStreakMode, type: bool, doc: Only a strip of the image is being processed.}
      - {name: tecMode, type: u2, curve: TecMode, doc: What the cooler does.}
      - {name: EepromErrApp, type: bool, doc: The application in EEPROM is corrupt.}
      - {name: EepromErrCal, type: bool, doc: The calibration in EEPROM is corrupt.}
      - {name: ramError, type: bool, doc: See numEdacErrors.}
      - {name: interfaceError, type: bool, doc: The bus interface did not start properly.}
      - {name: watchdogError, type: bool, doc: The watchdog forced the last reboot.}
      - {name: synchronizationError, type: bool, doc: Locking to the external pulse failed.}
      - {name: timingError, type: bool, doc: A cycle's work took too long.}
      - {name: fifoError, type: bool, doc: The hardware FIFO overflowed.}
      - {name: targetTemperature, type: Temperature, doc: The cooler's set point.}
      - {name: temperatureDetector, type: Temperature}
      - {name: temperatureOptics, type: Temperature}
      - {name: temperatureHousing, type: Temperature}
      - {name: numEdacErrors, type: u8, doc: RAM errors that the EDAC found.}
      - {name: syncSource, type: u2, curve: SyncSource}
      - {name: secondsSinceTimeSync, type: u6, unit: s, doc: Stops counting at 63.}
      - {name: meanBackground, type: i16}
      - {name: numObjectsDetected, type: u16, doc: In full frames only.}
      - {name: numObjectsAcquired, type: u16}
      - {name: numSinglePixelsRemoved, type: u16, doc: In full frames only.}
      - {name: numEoDetected, type: u16, doc: "Extended objects, in full frames only."}
      - {name: numStarsTrackable, type: u8}
      - {name: numStarsTracked, type: u8}
      - {name: numStarsUsedForRate, type: u8}
      - {name: numStarsIdentified, type: u8}
      - {name: numStarsUsedForAttitude, type: u8}
      - {name: numLostTracking, type: u8, doc: How often NAT fell back to AAD.}
      - {spare: 24}
      - {name: numTcErrors, type: u8, doc: Commands that failed.}
      - {name: AttResult, type: i4, curve: AttResult}
      - {name: IdResult, type: i4, curve: IdResult}
      - {name: tInt, type: u8, unit: ms, doc: Exposure.}
      - {name: offset, type: u16, unit: LSB, doc: The threshold above the background for a pixel to count.}

  - name: TM_TDB
    doc: The 16 tracked stars.
    source: 7.2.3
    extends: StrAncillaryTM
    match: {service: 3, subservice: 25, SID: 106}
    length: 167
    fields:
      - {name: SID, type: u8}
      - valid_when: S_VALID[$index]
        byte: 0
        fields:
          - {name: S_TA, type: i24, bit: 8, count: 16, stride: 48, scale: 2^-24, doc: Tangent of the star's angle alpha.}
          - {name: S_TB, type: i24, bit: 32, count: 16, stride: 48, scale: 2^-24, doc: Tangent of the star's angle beta.}
          - {name: S_CNR, type: u16, bit: 776, count: 16, valid_when: "S_CNR[$index] != 0", doc: Its number in the catalogue.}
          - {name: S_MAG, type: i8, count: 16, scale: 0.1, unit: mag, doc: Its instrumental magnitude.}
      - {name: S_VALID, type: bool, count: 16, doc: Whether its values mean anything.}

  - name: TM_PDB
    doc: The pixels of one detector window; SIDs 188 to 203 are windows 1 to 16.
    source: 7.2.4
    extends: StrDiagnosticTM
    match: {service: 3, subservice: 26, SID: 188..203}
    length: 363
    fields:
      - {name: SID, type: u8}
      - {name: xMin, type: u10, unit: pixel, doc: The first column.}
      - {name: xWidth, type: u6, unit: pixel, allowed: [9, 11, 15]}
      - {name: yMin, type: u10, unit: pixel, doc: The first row.}
      - {name: yHeight, type: u6, unit: pixel, allowed: [9, 11, 15]}
      - name: pv
        type: u12
        count: 225
        unit: LSB
        valid_when: $index < xWidth * yHeight
        doc: Row by row; only the first xWidth × yHeight are used. Each includes pixelOffsetPdb of TM_EDB.
      - {spare: 4}

  - name: TM_EDB
    doc: The inner workings, for checking out the sensor.
    source: 7.2.5
    extends: StrDiagnosticTM
    match: {service: 3, subservice: 26, SID: 128}
    length: 443
    fields:
      - {name: SID, type: u8}
      - valid_when: S_state[$index] != 0
        byte: 0
        fields:
          - {name: S_x, type: f32, bit: 8, count: 16, stride: 160, unit: pixel, doc: The star's column.}
          - {name: S_y, type: f32, bit: 40, count: 16, stride: 160, unit: pixel, doc: Its row.}
          - {name: S_dx, type: f32, bit: 72, count: 16, stride: 160, unit: pixel/s, doc: Its motion in x.}
          - {name: S_dy, type: f32, bit: 104, count: 16, stride: 160, unit: pixel/s, doc: Its motion in y.}
          - {name: S_tc, type: u16, bit: 136, count: 16, stride: 160, unit: LSB, doc: Its total charge.}
          - {name: S_bg, type: i16, bit: 152, count: 16, stride: 160, unit: LSB, doc: The background around it.}
      - {name: S_state, type: u3, bit: 2568, count: 16, stride: 16, curve: TrackStarState}
      - {name: S_quality, type: u4, bit: 2571, count: 16, stride: 16, doc: Its updates in the last 15 cycles.}
      - {name: S_preset, type: bool, bit: 2575, count: 16, stride: 16, doc: Attitude tracking placed it.}
      - {name: S_fpn, type: bool, bit: 2576, count: 16, stride: 16, doc: Its pixels are free of fixed pattern noise.}
      - {name: S_idsel, type: bool, bit: 2577, count: 16, stride: 16, doc: It was chosen for identification.}
      - {name: S_attdet, type: bool, bit: 2578, count: 16, stride: 16, doc: It went into the attitude.}
      - {spare: 5}
      - {name: numObjectsL1, type: u16, bit: 2824, doc: The length of object list 1.}
      - {name: numObjectsL2, type: u16, doc: The length of object list 2.}
      - {name: focusScale, type: f32, doc: Measured over reference focal length.}
      - {name: tcScale, type: f32, doc: Measured over reference total charge.}
      - {name: rateLimit, type: f32, unit: deg/s, doc: The limit in force.}
      - {name: catchDistance, type: f32, unit: pixel}
      - {name: sgmQv1, type: QuaternionPart, doc: "The attitude kept in safeguard memory, x."}
      - {name: sgmQv2, type: QuaternionPart}
      - {name: sgmQv3, type: QuaternionPart}
      - {name: sgmQs, type: QuaternionPart}
      - {name: sgmRateX, type: Rate, doc: The rate kept in safeguard memory.}
      - {name: sgmRateY, type: Rate}
      - {name: sgmRateZ, type: Rate}
      - {name: sgmCenterOfIntegrationTimeStamp, type: T}
      - {name: sgmCycleStartTimeStamp, type: T}
      - {name: timeAfterProcessing, type: u16, unit: ms, doc: "From the cycle's start, like the next three."}
      - {name: timeAfterTmHandler, type: u16, unit: ms}
      - {name: timeAfterCmdHandler, type: u16, unit: ms}
      - {name: timePreparationReady, type: u16, unit: ms}
      - {name: tCycle, type: u16, unit: ms, doc: The whole cycle.}
      - {name: pixelOffsetPdb, type: i16, unit: LSB, doc: What TM_PDB adds to each pixel.}
      - {name: fifoLevel, type: u16, unit: byte}
      - {name: tecPower, type: u8, doc: The cooler's pulse width.}
      - {name: gain, type: u2, curve: Gain}
      - {name: enableBLReadOut, type: bool, doc: The black level is read out.}
      - {name: numberOfStreaks, type: u5, doc: The strips into which a full frame is cut.}
