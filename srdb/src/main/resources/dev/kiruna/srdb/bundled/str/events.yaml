# Service 5: events. The subservice is the severity: 1 progress, 2 warning, 3 error.
commands:
  - name: StrEventListTC
    abstract: true
    extends: StrTC
    source: "6.2"
    match: {service: 5}
    fields:
      - {name: n, type: u8, allowed: 1..106, doc: How many events follow.}
      - {name: eids, type: u16, count: n, curve: EventId}
    rules:
      - step: length
        when: "$length >= 13 && !(n in [1..106])"
        fault: FID_INVALID_NEID
        params: [n]
        message: "n is {n}; allowed are 1 to 106"
      - step: length
        when: $length >= 13
        fault: FID_NEID_LEN_DISCREP
        params: [n, ($length - 13) // 2]
        message: "n is {n}, which needs {n * 2} bytes of event IDs; the command has {$length - 13}"
      - {step: length, fault: FID_LENGTH_DISCREP, params: [$length, 15], message: "the command has {$length} bytes; the shortest has 15"}
      - {field: n, fault: FID_INVALID_NEID, params: [n]}
      - {field: eids, fault: FID_UNKNOWN_EID, params: [$index + 1, $found]}

  - name: TC_ENABLE_EVENTS
    doc: Lets the listed events be reported.
    source: 6.2.1
    extends: StrEventListTC
    match: {subservice: 5}

  - name: TC_DISABLE_EVENTS
    doc: Silences the listed events.
    source: 6.2.2
    extends: StrEventListTC
    match: {subservice: 6}

  - name: TC_DUMP_DISEVENTS
    doc: Asks for TM_DISEVENTS_DUMP.
    source: 6.2.3
    extends: StrTC
    match: {service: 5, subservice: 133}

packets:
  - name: TM_DISEVENTS_DUMP
    doc: The events that are silenced.
    source: 7.3.2
    extends: StrTableTM
    match: {service: 5, subservice: 134}
    fields:
      - {name: n, type: u16}
      - {name: eids, type: u16, count: n, curve: EventId}

  - name: TM_EVENT
    doc: An event that section 9 does not list.
    source: 7.3.1
    extends: StrEventTM
    match: {subservice: 1..4, eid: [0..0x41F, 0x428..0x42F, 0x436..0x47F, 0x483..0x4FF, 0x511..0xFFFF]}
    fields:
      - {name: eid, aliases: [EID], type: u16}
      - {name: information, type: bytes, size: rest}

  - name: StrListedEventTM
    abstract: true
    extends: StrEventTM
    source: "9.1"
    fields:
      - {name: eid, type: u16, curve: EventId}

  - name: EV_STR_ALIVE
    doc: Sent every 10 s; outside BOOT only once enabled.
    source: "9.2"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x420}
    length: 86
    fields: [{use: HealthMessage}]

  - name: EV_SELFTEST_INPROGRESS
    doc: The self-test is still running.
    source: "9.3"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x421}
    length: 24
    fields:
      - {name: reqTests, type: Tests}
      - {name: curTest, type: Tests, doc: The bit of the running test.}
      - &requested
        fields:
          - {name: bootHandlerRequested, derive: reqTests & 0x80 != 0}
          - {name: applicationRequested, derive: reqTests & 0x40 != 0}
          - {name: calibrationRequested, derive: reqTests & 0x20 != 0}
          - {name: testApplicationRequested, derive: reqTests & 0x10 != 0}
          - {name: testCalibrationRequested, derive: reqTests & 0x08 != 0}
      - {name: bootHandlerRunning, derive: curTest & 0x80 != 0}
      - {name: applicationRunning, derive: curTest & 0x40 != 0}
      - {name: calibrationRunning, derive: curTest & 0x20 != 0}
      - {name: testApplicationRunning, derive: curTest & 0x10 != 0}
      - {name: testCalibrationRunning, derive: curTest & 0x08 != 0}

  - name: EV_SELFTEST_OK
    doc: Every test asked for has passed.
    source: "9.4"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x422}
    length: 23
    fields: [{name: reqTests, type: Tests}, *requested]

  - name: EV_SELFTEST_FAILED
    doc: A test asked for has failed.
    source: "9.5"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x500}
    length: 24
    fields:
      - {name: reqTests, type: Tests}
      - {name: results, type: Tests, doc: The bits of the tests that passed.}
      - *requested
      - {name: bootHandlerPassed, derive: results & 0x80 != 0, valid_when: bootHandlerRequested}
      - {name: applicationPassed, derive: results & 0x40 != 0, valid_when: applicationRequested}
      - {name: calibrationPassed, derive: results & 0x20 != 0, valid_when: calibrationRequested}
      - {name: testApplicationPassed, derive: results & 0x10 != 0, valid_when: testApplicationRequested}
      - {name: testCalibrationPassed, derive: results & 0x08 != 0, valid_when: testCalibrationRequested}

  - name: EV_EEWRITE_INPROGRESS
    doc: TC_COPY_TAPP2EE is still running.
    source: "9.6"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x423}
    length: 22

  - name: EV_EEREAD_INPROGRESS
    doc: TC_COPY_EE2TAPP is still running.
    source: "9.7"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x424}
    length: 22

  - name: EV_MEMCHK_INPROGRESS
    doc: TC_CHECK_MEMORY is still running.
    source: "9.8"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x425}
    length: 22

  - name: EV_OPMODE_BOOT
    doc: The mode is now BOOT.
    source: "9.9"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x430}
    length: 22

  - name: EV_OPMODE_STANDBY
    doc: The mode is now STANDBY.
    source: "9.10"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x431}
    length: 22

  - name: EV_OPMODE_PHOTO
    doc: The mode is now PHOTO.
    source: "9.11"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x432}
    length: 22

  - name: EV_OPMODE_AADF
    doc: The mode is now AAD with full frames.
    source: "9.12"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x433}
    length: 22

  - name: EV_OPMODE_AADW
    doc: The mode is now AAD with windows.
    source: "9.13"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x434}
    length: 22

  - name: EV_OPMODE_NAT
    doc: The mode is now NAT.
    source: "9.14"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x435}
    length: 22

  - name: EV_STREAK_MODE
    doc: So many objects are in view that frames are processed in strips.
    source: "9.15"
    extends: StrListedEventTM
    match: {subservice: 2, eid: 0x480}
    length: 35
    fields:
      - {name: tInt, type: u8, unit: ms, doc: Exposure.}
      - {name: offset, type: u16, unit: LSB, doc: The threshold above the background.}
      - {name: numObjectsDetected, type: u16}
      - {name: numObjectsAcquired, type: u16}
      - {name: numObjectsL1, type: u16}
      - {name: numObjectsL2, type: u16}
      - {name: numStarsTracked, type: u8}
      - {name: numberOfStreaks, type: u8}

  - name: EV_LONG_ACQUISITION
    doc: Acquisition is taking longer than allowed.
    source: "9.16"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x501}
    length: 27
    fields:
      - {name: tInt, type: u8, unit: ms, doc: Exposure.}
      - {name: offset, type: u16, unit: LSB, doc: The threshold above the background.}
      - {name: tElapsed, type: u16, unit: ms, doc: Since AAD began.}

  - name: EV_IDENTIFICATION_FAILED
    doc: The stars were not recognised.
    source: "9.17"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x502}
    length: 27
    fields:
      - {name: nToId, aliases: [nTold], type: u8, doc: Stars to identify.}
      - {name: idRes, type: i8, curve: IdResult}
      - {name: nTrk, type: u8, doc: Stars tracked.}
      - {name: nVer, type: u8, doc: Stars verified.}
      - {name: attRes, type: i8, curve: AttResult}

  - name: EV_DBT_TIMEOUT
    doc: The spacecraft did not confirm a telemetry block in time.
    source: "9.18"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x503}
    length: 24
    fields: [{name: nbDisc, type: u16, unit: byte, doc: Discarded so far.}]

  - name: EV_WATCHDOG_RESET
    doc: The watchdog rebooted the unit.
    source: "9.19"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x504}
    length: 23
    fields: [{name: opMode, type: u8, curve: OpMode, doc: The mode at the time.}]

  - name: EV_TRAP_MINOR
    doc: The processor trapped and carried on.
    source: "9.20"
    extends: StrListedEventTM
    match: {subservice: 2, eid: 0x482}
    length: 28
    fields: &trap
      - {name: trapNum, type: u8}
      - {name: trapAddr, type: u32}
      - {name: opMode, type: u8, curve: OpMode, doc: The mode at the time.}

  - name: EV_TRAP_MAJOR
    doc: The processor trapped and the unit rebooted.
    source: "9.21"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x505}
    length: 28
    fields: *trap

  - name: EV_RAM_ERROR
    doc: Single-bit errors in RAM were corrected.
    source: "9.22"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x506}
    length: 30
    fields:
      - {name: totErrs, type: u32, doc: Since the last boot.}
      - {name: lastErrAddr, type: u32}

  - name: EV_BAD_APSW
    doc: The application in EEPROM failed its CRC at boot.
    source: "9.23"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x507}
    length: 26
    fields: &checksums
      - {name: expCs, type: u16, doc: The CRC expected.}
      - {name: calcCs, type: u16, doc: The CRC found.}

  - name: EV_BAD_TESTAPP
    doc: The test application in RAM failed its CRC at boot.
    source: "9.24"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x508}
    length: 26
    fields: *checksums

  - name: EV_TIME_SHIFT
    doc: The clock was corrected by more than the threshold.
    source: "9.25"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x509}
    length: 24
    fields:
      - {name: deviation, type: i8, unit: ms, doc: The spacecraft's time minus the unit's.}
      - {name: syncSrc, type: u8, curve: SyncSource}

  - name: EV_SYNC_LOST
    doc: No pulse came for 1,010 ms.
    source: "9.26"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50A}
    length: 23
    fields: [{name: syncSrc, type: u8, curve: SyncSource}]

  - name: EV_PPS_SPURIOUS
    doc: A pulse came within 990 ms of the last and was ignored.
    source: "9.27"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50B}
    length: 23
    fields: [{name: syncSrc, type: u8, curve: SyncSource}]

  - name: EV_PPS_RESYNC
    doc: The pulse is back.
    source: "9.28"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x426}
    length: 23
    fields: [{name: syncSrc, type: u8, curve: SyncSource}]

  - name: EV_TRACK_LOSS
    doc: NAT lost the attitude.
    source: "9.29"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50C}
    length: 25
    fields:
      - {name: nTrk, type: u8, doc: Stars tracked.}
      - {name: nVer, type: u8, doc: Stars verified.}
      - {name: attRes, type: i8, curve: AttResult}

  - name: EV_TM_OVERFLOW
    doc: Telemetry was dropped for want of room.
    source: "9.30"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50D}
    length: 24
    fields: [{name: nbDisc, type: u16, unit: byte, doc: Discarded so far.}]

  - name: EV_CYCLE_TOO_LONG
    doc: A cycle passed its soft time limit.
    source: "9.31"
    extends: StrListedEventTM
    match: {subservice: 2, eid: 0x481}
    length: 22

  - name: EV_CYCLE_OVERRUN
    doc: A cycle passed its hard time limit.
    source: "9.32"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50E}
    length: 22

  - name: EV_TIME_SYNC_SUCCESS
    doc: The good outcome of TC_VERIFY_TIME_SYNC.
    source: "9.33"
    extends: StrListedEventTM
    match: {subservice: 1, eid: 0x427}
    length: 50
    fields: &times
      - {name: lobt_at_tc_reception, type: TS, doc: The unit's time when the command came.}
      - {name: obt_for_next_sync_ref, type: TS, doc: The time announced for the next pulse.}
      - {name: new_lobt_at_sync_ref, type: TS, doc: The unit's time just after that pulse.}
      - {name: orig_lobt_at_sync_ref, type: TS, doc: The unit's time just before it.}

  - name: EV_TIME_SYNC_FAILED
    doc: The bad outcome of TC_VERIFY_TIME_SYNC.
    source: "9.34"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x50F}
    length: 50
    fields: *times

  - name: EV_INVALID_GSC
    doc: The star catalogue failed its check at start-up.
    source: "9.35"
    extends: StrListedEventTM
    match: {subservice: 3, eid: 0x510}
    length: 30
    fields:
      - {name: firstInvalidTileIndex, type: u32}
      - {name: firstInvalidStarIndex, type: u32}

curves:
  EventId:
    labels:
      0x420: EV_STR_ALIVE
      0x421: EV_SELFTEST_INPROGRESS
      0x422: EV_SELFTEST_OK
      0x423: EV_EEWRITE_INPROGRESS
      0x424: EV_EEREAD_INPROGRESS
      0x425: EV_MEMCHK_INPROGRESS
      0x426: EV_PPS_RESYNC
      0x427: EV_TIME_SYNC_SUCCESS
      0x430: EV_OPMODE_BOOT
      0x431: EV_OPMODE_STANDBY
      0x432: EV_OPMODE_PHOTO
      0x433: EV_OPMODE_AADF
      0x434: EV_OPMODE_AADW
      0x435: EV_OPMODE_NAT
      0x480: EV_STREAK_MODE
      0x481: EV_CYCLE_TOO_LONG
      0x482: EV_TRAP_MINOR
      0x500: EV_SELFTEST_FAILED
      0x501: EV_LONG_ACQUISITION
      0x502: EV_IDENTIFICATION_FAILED
      0x503: EV_DBT_TIMEOUT
      0x504: EV_WATCHDOG_RESET
      0x505: EV_TRAP_MAJOR
      0x506: EV_RAM_ERROR
      0x507: EV_BAD_APSW
      0x508: EV_BAD_TESTAPP
      0x509: EV_TIME_SHIFT
      0x50A: EV_SYNC_LOST
      0x50B: EV_PPS_SPURIOUS
      0x50C: EV_TRACK_LOSS
      0x50D: EV_TM_OVERFLOW
      0x50E: EV_CYCLE_OVERRUN
      0x50F: EV_TIME_SYNC_FAILED
      0x510: EV_INVALID_GSC
