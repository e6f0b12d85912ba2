# Service 224: single settings.
commands:
  - name: TC_ENABLE_TEMPERATURE
    doc: Unlocks TC_TEMPERATURE for a while.
    source: 6.10.1
    extends: StrTC
    match: {service: 224, subservice: 1}
    modes: &application [STANDBY, AAD, NAT, PHOTO]
    fields: [{name: Timeout, aliases: [timeout], type: LockTimeout}]
    effects:
      - {set: coolerUnlocked, to: 1}
      - {set: coolerUnlocked, to: 0, after: Timeout}

  - name: TC_PRECESSION
    doc: Sets the precession correction of AAD and NAT.
    source: 6.10.2
    extends: StrTC
    match: {service: 224, subservice: 4}
    modes: *application
    fields:
      - {name: julianDate, type: Days}
      - {name: enablePrecessionCorrection, type: bool}
      - {spare: 7}

  - name: TC_ABERRATION
    doc: Sets the aberration correction of AAD and NAT.
    source: 6.10.3
    extends: StrTC
    match: {service: 224, subservice: 5}
    modes: *application
    fields:
      - {name: velocityVectorX, type: Velocity, doc: "The spacecraft's, in the Sun-centred inertial frame."}
      - {name: velocityVectorY, type: Velocity}
      - {name: velocityVectorZ, type: Velocity}
      - {name: enableAberrationCorrection, type: bool}
      - {spare: 7}

  - name: TC_RATE_LIMIT
    doc: Sets the highest rate that AAD and NAT expect about x or y.
    source: 6.10.4
    extends: StrTC
    match: {service: 224, subservice: 6}
    modes: *application
    fields: [{name: updatedRateLimit, type: RateLimit, doc: 0 means defaultRateLimit.}]
    special: {updatedRateLimit: {0: use the default}}

  - name: TC_TEMPERATURE
    doc: Sets the cooler. Unless it switches the cooler off, it needs TC_ENABLE_TEMPERATURE first.
    source: 6.10.5
    critical: true
    extends: StrTC
    match: {service: 224, subservice: 7}
    modes: *application
    fields: [{name: targetTemperature, type: Temperature, doc: "The detector's set point. Below -30 °C is full power, above 40 °C off."}]
    rules:
      - check: state.coolerUnlocked == 1
        when: targetTemperature <= 400
        fault: FID_TC_NOT_ENABLED
        params: [service, subservice]
        message: the cooler is locked; send TC_ENABLE_TEMPERATURE before a target of 40 °C or less
    assumes:
      - For a target of 40 °C or less, the time-out of TC_ENABLE_TEMPERATURE has not run out.

  - name: TC_ZERO_COUNTERS
    doc: Clears the chosen counters and flags of TM_SDB.
    source: 6.10.6
    extends: StrTC
    match: {service: 224, subservice: 8}
    fields:
      - {name: edacErrors, type: bool, doc: Clears numEdacErrors and ramError.}
      - {name: interfaceError, type: bool}
      - {name: watchdogError, type: bool}
      - {name: synchronizationError, type: bool}
      - {name: telecommandErrors, type: bool, doc: Clears numTcErrors.}
      - {name: lostTracking, type: bool, doc: Clears numLostTracking.}
      - {spare: 2}

  - name: TC_TIME_SHIFT_THRESHOLD
    doc: Sets the clock correction beyond which EV_TIME_SHIFT is sent.
    source: 6.10.7
    extends: StrTC
    match: {service: 224, subservice: 9}
    fields: [{name: shiftThresh, type: u8, unit: ms, allowed: 1..127}]
    rules: [{field: shiftThresh, fault: FID_INVALID_SHIFT_THRESHOLD, params: [shiftThresh]}]

  - name: TC_MAX_DUMP_SIZE
    aliases: [TC_MAX_DUMPSIZE]
    doc: Sets the size of TM_MEM_DUMP packets.
    source: 6.10.8
    extends: StrTC
    match: {service: 224, subservice: 10}
    fields:
      - {name: maxDumpSizeInBytes, type: u16, unit: byte, allowed: 11..65535, doc: "A packet's source data: 10, and the memory's. The unit clamps it to 4096."}
    rules:
      - {field: maxDumpSizeInBytes, fault: FID_INVALID_MXDMPSTZ, params: [maxDumpSizeInBytes]}
      - check: "!(maxDumpSizeInBytes in [11..13])"
        warning: true
        message: "{maxDumpSizeInBytes} bytes hold no word of an I/O memory; the unit may refuse less than 14"
      - check: maxDumpSizeInBytes <= 2024
        warning: true
        message: above 2024 bytes a full TM_MEM_DUMP exceeds the 2 kB of a cycle, and the unit drops it
    effects: [{set: maxDumpSize, to: "min(maxDumpSizeInBytes, 4096)"}]
