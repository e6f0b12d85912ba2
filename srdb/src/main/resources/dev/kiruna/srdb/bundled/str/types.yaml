# The enumerations of section 11, and the quantities that several definitions share.
curves:
  AprioriQuality: {labels: {0: noApriori, 2: losApriori, 3: completeApriori}}
  OpMode: {labels: {0: modeBoot, 2: modeStandby, 3: modePhoto, 4: modeAadF, 5: modeAadW, 7: modeNat}}
  TecMode: {labels: {0: coolerOff, 1: coolerControlled, 2: coolerMaximum}}
  SyncSource: {labels: {0: syncSourceNone, 1: syncSourcePrimary, 2: syncSourceSecondary, 3: syncSourceAny}}
  # The ICD gives the failures no label. The raw value keeps their code.
  AttResult: {labels: {-128..-1: attitudeFailed, 0: attitudeNotEnoughStars, 1: attitudeSuccess, 2: attitudeRefined}}
  IdResult: {labels: {-128..-2: stidFailed, -1: stidNotEnoughStars, 0: stidIdle, 1: stidSuccess, 2: stidRunning}}
  Gain: {labels: {0: sequencerGain1, 1: sequencerGain2, 2: sequencerGain4, 3: sequencerGain8}}
  TrackStarState: {labels: {0: unused, 1: unprocessed, 2: lost, 3: detected, 4: verified}}
  AttitudeQuality: {labels: {0: noAttitude, 1: aPrioriAttitude, 5: coarseAttitude, 6: unconfirmedAttitude, 7: validAttitude}}
  RateQuality: {labels: {0: noRate, 1: coarseRate, 2: fineRate, 3: filteredRate}}
  AutoAcquisitionMode: {labels: {0: autoAcquisitionOff, 1: autoAcquisitionWithDefaultsAfterReset}}
  StartMode: {labels: {0: startBootHdl, 1: startApsw, 2: startTestapp, 3: startApswForced}}
  FunctionId: {labels: {0: Selftest}}
  MemoryAccessErrorId:
    labels: {1: MemoryWriteFailed, 2: MemoryWriteProtected, 3: MemoryReadProtected, 4: MemoryNoBytesReadOrWritten, 5: MemoryAccessFailed}
  TriggerSource: {labels: {0: timer, 1: preprocessor, 2: external}}

types:
  TS: {type: time, cuc: [4, 3], epoch: 1980-01-06, timescale: GPS}
  T: {type: time, cuc: [4, 2], epoch: 1980-01-06, timescale: GPS}
  QuaternionPart: {type: i32, scale: 2^-30}
  Rate: {type: i16, scale: 2^-11, unit: deg/s}
  RateLimit: {type: u8, scale: 2^-5, unit: deg/s}
  # A count is 2^-22 of the speed of light.
  Velocity: {type: i16, scale: 299792458 / 2^22, unit: m/s}
  Days: {type: u16, unit: d, doc: Days since JD 2451545; the date for the precession correction.}
  Temperature: {type: i16, scale: 0.1, unit: °C}
  Tests:
    type: u8
    doc: "A bit for each checksum test: 0x80 boot handler, 0x40 application, 0x20 its calibration, 0x10 test application, 0x08 its calibration."
