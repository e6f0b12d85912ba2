# Service 220: mode changes.
commands:
  - name: TC_STANDBY
    doc: Goes to STANDBY, and stays there until commanded.
    source: 6.7.1
    extends: StrModeTC
    match: {subservice: 1}
    modes: [STANDBY, AAD, NAT, PHOTO]
    effects: [{set: mode, to: "'STANDBY'"}]

  - name: TC_ACQUIRE
    doc: Goes to AAD to find the attitude, and from there to NAT.
    source: 6.7.2
    extends: StrModeTC
    match: {subservice: 2}
    modes: [STANDBY, AAD, NAT]
    fields:
      - {name: aprioriQuality, type: u2, curve: AprioriQuality, doc: How much of the attitude below the unit may use.}
      - {name: enablePrecessionCorrection, type: bool, doc: Use julianDate.}
      - {name: enableAberrationCorrection, type: bool, doc: Use the velocity.}
      - {spare: 4}
      - {name: rateLimit, type: RateLimit, doc: "The highest rate expected about x or y, or 0 for the default; unused with completeApriori."}
      - {name: tValid, type: T, doc: The time for which the attitude holds.}
      - {name: qv1, type: QuaternionPart, doc: "Attitude quaternion, x. With losApriori, qv1 to qv3 are the line of sight."}
      - {name: qv2, type: QuaternionPart}
      - {name: qv3, type: QuaternionPart}
      - {name: qs, type: QuaternionPart, doc: "Attitude quaternion, scalar."}
      - {name: rateX, type: Rate, doc: In the boresight frame; used only with completeApriori.}
      - {name: rateY, type: Rate}
      - {name: rateZ, type: Rate}
      - {name: julianDate, type: Days}
      - {name: velocityVectorX, type: Velocity, doc: "The spacecraft's, in the Sun-centred inertial frame."}
      - {name: velocityVectorY, type: Velocity}
      - {name: velocityVectorZ, type: Velocity}
    special: {rateLimit: {0: use the default}}
    rules:
      # The ICD states no tolerance for the norm. A doubtful one is a warning, and a plainly wrong one the fault.
      - check: abs(sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2 + eng(qs)^2) - 1) <= 1e-4
        when: aprioriQuality == 'completeApriori'
        fault: FID_ILL_QUAT_IN_TCACQ
        message: "the quaternion's norm is {sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2 + eng(qs)^2)}; it must be 1"
      - check: abs(sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2) - 1) <= 1e-4
        when: aprioriQuality == 'losApriori'
        fault: FID_ILL_QUAT_IN_TCACQ
        message: "the line of sight in qv1 to qv3 has the norm {sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2)}; it must be 1"
      - check: abs(sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2 + eng(qs)^2) - 1) <= 1e-6
        when: "aprioriQuality in ['losApriori', 'completeApriori'] && abs(sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2 + (aprioriQuality == 'losApriori' ? 0 : eng(qs)^2)) - 1) <= 1e-4"
        warning: true
        fault: FID_ILL_QUAT_IN_TCACQ
        message: "qv1 to qs have the norm {sqrt(eng(qv1)^2 + eng(qv2)^2 + eng(qv3)^2 + eng(qs)^2)}, and the unit's tolerance is unknown; bring it within 1e-6 of 1"
      # Nor does it state the highest rate. No rateLimit can exceed 8 deg/s.
      - check: sqrt(eng(rateX)^2 + eng(rateY)^2 + eng(rateZ)^2) <= 8
        when: aprioriQuality == 'completeApriori'
        warning: true
        fault: FID_ILL_RATE_IN_TCACQ
        message: "the rate is {sqrt(eng(rateX)^2 + eng(rateY)^2 + eng(rateZ)^2)} deg/s; the unit's limit is unknown, but above 8 it is likely to refuse"
    effects: [{set: mode, to: "'AAD'"}]
    assumes:
      - The star catalogue on board is sound.
      - An a-priori rate is below the unit's limit, which the ICD does not state, and tValid is after its last reboot.

  - name: TC_PHOTO
    doc: Goes to PHOTO and sends a rectangle of the detector as TM_PDB packets.
    source: 6.7.3
    extends: StrModeTC
    match: {subservice: 3}
    modes: [STANDBY, PHOTO]
    fields:
      - {name: xMin, type: u16, unit: pixel, allowed: 0..1023, doc: The first column.}
      - {name: yMin, type: u16, unit: pixel, allowed: 0..1023, doc: The first row.}
      - {name: xWidth, type: u16, unit: pixel, allowed: 0..1020}
      - {name: yHeight, type: u16, unit: pixel, allowed: 0..1020}
      - {name: tInt, type: u8, unit: ms, doc: Exposure; the unit clamps it to what it can do.}
      - {name: maxPdbstoUse, aliases: [maxPdbsToUse], type: u4, doc: Packets in each cycle; 0 means 16.}
      - {name: repetitive, type: bool, doc: Repeat until stopped; else return to STANDBY after one picture.}
      - {name: enableBLReadOut, type: bool, doc: Correct the black level.}
      - {name: gain, type: u2, curve: Gain}
    rules:
      - check: xMin + xWidth <= 1024
        fault: FID_ILL_XRANGE_IN_TCPHOTO
        params: [xMin, xWidth]
        message: "xMin + xWidth is {xMin + xWidth}; at most 1024"
      - {field: xMin, when: xMin + xWidth <= 1024, fault: FID_ILL_XRANGE_IN_TCPHOTO, params: [xMin, xWidth]}
      - check: yMin + yHeight <= 1024
        fault: FID_ILL_YRANGE_IN_TCPHOTO
        params: [yMin, yHeight]
        message: "yMin + yHeight is {yMin + yHeight}; at most 1024"
      - {field: yMin, when: yMin + yHeight <= 1024, fault: FID_ILL_YRANGE_IN_TCPHOTO, params: [yMin, yHeight]}
      - {field: xWidth, fault: FID_ILL_XWIDTH_IN_TCPHOTO, params: [xWidth]}
      - {field: yHeight, fault: FID_ILL_YHEIGHT_IN_TCPHOTO, params: [yHeight]}
      # A TM_PDB has 363 bytes, and two blocks of 1022 leave in each cycle (4.3.2).
      - check: "min(maxPdbstoUse == 0 ? 16 : maxPdbstoUse, (xWidth + 14) // 15 * ((yHeight + 14) // 15)) <= 5"
        warning: true
        message: more than 5 TM_PDB in a cycle exceed 2 kB, and the unit drops the rest; set maxPdbstoUse to 1 to 5
    effects:
      - {set: mode, to: "'PHOTO'"}
      # A cycle of 0.1 s sends maxPdbstoUse windows of 15 by 15 pixels.
      - set: mode
        to: "'STANDBY'"
        when: "!repetitive"
        after: "(max((xWidth + 14) // 15 * ((yHeight + 14) // 15) - 1, 0) // (maxPdbstoUse == 0 ? 16 : maxPdbstoUse) + 1) / 10"

  - name: TC_RESET
    doc: Reboots the unit after half a second.
    source: 6.7.4
    extends: StrModeTC
    match: {subservice: 4}
    fields: [{name: startMode, type: u8, curve: StartMode, doc: Which software starts.}]
    rules: [{field: startMode, fault: FID_ILL_SMODE_IN_TCRESET, params: [startMode]}]
    effects:
      - {reset: true}
      - {set: mode, to: "'BOOT'", when: startMode == 'startBootHdl'}
      - {set: mode, to: "'AAD'", when: startMode != 'startBootHdl'}
    assumes:
      - The next command waits for the reboot. An application passes its CRC, and goes through STANDBY to AAD by itself.
