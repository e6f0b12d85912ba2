# The star trackers' TM_ADB and TM_SDB.
packets:
  - name: SSY_HK_35501
    doc: Star tracker 1, attitude.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 598, service: 3, subservice: 25, SST01000: 105}
    length: 59
    fields:
      - {byte: 0, name: SST01000, aliases: [SID_1], type: u8}
      - valid_when: altitQuality_1 != 0
        byte: 0
        fields:
          - {byte: 1, name: SST00001, aliases: [qv1_1], type: SSKP0001TM}
          - {byte: 5, name: SST00002, aliases: [qv2_1], type: SSKP0001TM}
          - {byte: 9, name: SST00003, aliases: [qv3_1], type: SSKP0001TM}
          - {byte: 13, name: SST00004, aliases: [qs_1], type: SSKP0001TM}
      - valid_when: rateQuality_1 != 0
        byte: 0
        fields:
          - {byte: 17, name: SST00005, aliases: [rateX_1], type: SSKP0002TM}
          - {byte: 19, name: SST00006, aliases: [rateY_1], type: SSKP0002TM}
          - {byte: 21, name: SST00007, aliases: [rateZ_1], type: SSKP0002TM}
      - {byte: 23, name: SST00008, aliases: [TimeStamp_1], type: u48}
      - {byte: 29, name: SST00009, aliases: [julianDate_1], type: u16, unit: d}
      - {byte: 31, name: SST00010, aliases: [vVectorSciX_1], type: SSKP0004TM}
      - {byte: 33, name: SST00011, aliases: [vVectorSciY_1], type: SSKP0004TM}
      - {byte: 35, name: SST00012, aliases: [vVectorSciZ_1], type: SSKP0004TM}
      - {byte: 37, name: SSTG0001, aliases: [GloPar1ADB_1], type: u8}
      - {byte: 37, bit: 0, name: SSTD0013, aliases: [altitQuality_1], type: u3, curve: SSKT0005TM}
      - {byte: 37, bit: 3, name: SSTD0014, aliases: [isPrecCorr_1], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 4, name: SSTD0015, aliases: [isAbberCorr_1], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 5, name: SSTD0016, aliases: [rateQuality_1], type: u2, curve: SSKT0007TM}
      - {byte: 37, bit: 7, name: SSTD0017, aliases: [isValidRate_1], type: u1, curve: SSKT0006TM}
      - {byte: 38, name: SST01017, aliases: [attQualityIx_1], type: u8}
      - {name: TimeStamp, type: time, parts: [{derive: "TimeStamp_1 >> 16", tick: 1}, {derive: "TimeStamp_1 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: SSY_HK_35651
    doc: Star tracker 2, attitude.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 614, service: 3, subservice: 25, SST04000: 105}
    length: 59
    fields:
      - {byte: 0, name: SST04000, aliases: [SID_2], type: u8}
      - valid_when: altitQuality_2 != 0
        byte: 0
        fields:
          - {byte: 1, name: SST03001, aliases: [qv1_2], type: SSKP0001TM}
          - {byte: 5, name: SST03002, aliases: [qv2_2], type: SSKP0001TM}
          - {byte: 9, name: SST03003, aliases: [qv3_2], type: SSKP0001TM}
          - {byte: 13, name: SST03004, aliases: [qs_2], type: SSKP0001TM}
      - valid_when: rateQuality_2 != 0
        byte: 0
        fields:
          - {byte: 17, name: SST03005, aliases: [rateX_2], type: SSKP0002TM}
          - {byte: 19, name: SST03006, aliases: [rateY_2], type: SSKP0002TM}
          - {byte: 21, name: SST03007, aliases: [rateZ_2], type: SSKP0002TM}
      - {byte: 23, name: SST03008, aliases: [TimeStamp_2], type: u48}
      - {byte: 29, name: SST03009, aliases: [julianDate_2], type: u16, unit: d}
      - {byte: 31, name: SST03010, aliases: [vVectorSciX_2], type: SSKP0004TM}
      - {byte: 33, name: SST03011, aliases: [vVectorSciY_2], type: SSKP0004TM}
      - {byte: 35, name: SST03012, aliases: [vVectorSciZ_2], type: SSKP0004TM}
      - {byte: 37, name: SSTG3001, aliases: [GloPar1ADB_2], type: u8}
      - {byte: 37, bit: 0, name: SSTD3013, aliases: [altitQuality_2], type: u3, curve: SSKT0005TM}
      - {byte: 37, bit: 3, name: SSTD3014, aliases: [isPrecCorr_2], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 4, name: SSTD3015, aliases: [isAbberCorr_2], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 5, name: SSTD3016, aliases: [rateQuality_2], type: u2, curve: SSKT0007TM}
      - {byte: 37, bit: 7, name: SSTD3017, aliases: [isValidRate_2], type: u1, curve: SSKT0006TM}
      - {byte: 38, name: SST04017, aliases: [attQualityIx_2], type: u8}
      - {name: TimeStamp, type: time, parts: [{derive: "TimeStamp_2 >> 16", tick: 1}, {derive: "TimeStamp_2 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: SSY_HK_35801
    doc: Star tracker 3, attitude.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 630, service: 3, subservice: 25, SST07000: 105}
    length: 59
    fields:
      - {byte: 0, name: SST07000, aliases: [SID_3], type: u8}
      - valid_when: altitQuality_3 != 0
        byte: 0
        fields:
          - {byte: 1, name: SST06001, aliases: [qv1_3], type: SSKP0001TM}
          - {byte: 5, name: SST06002, aliases: [qv2_3], type: SSKP0001TM}
          - {byte: 9, name: SST06003, aliases: [qv3_3], type: SSKP0001TM}
          - {byte: 13, name: SST06004, aliases: [qs_3], type: SSKP0001TM}
      - valid_when: rateQuality_3 != 0
        byte: 0
        fields:
          - {byte: 17, name: SST06005, aliases: [rateX_3], type: SSKP0002TM}
          - {byte: 19, name: SST06006, aliases: [rateY_3], type: SSKP0002TM}
          - {byte: 21, name: SST06007, aliases: [rateZ_3], type: SSKP0002TM}
      - {byte: 23, name: SST06008, aliases: [TimeStamp_3], type: u48}
      - {byte: 29, name: SST06009, aliases: [julianDate_3], type: u16, unit: d}
      - {byte: 31, name: SST06010, aliases: [vVectorSciX_3], type: SSKP0004TM}
      - {byte: 33, name: SST06011, aliases: [vVectorSciY_3], type: SSKP0004TM}
      - {byte: 35, name: SST06012, aliases: [vVectorSciZ_3], type: SSKP0004TM}
      - {byte: 37, name: SSTG6001, aliases: [GloPar1ADB_3], type: u8}
      - {byte: 37, bit: 0, name: SSTD6013, aliases: [altitQuality_3], type: u3, curve: SSKT0005TM}
      - {byte: 37, bit: 3, name: SSTD6014, aliases: [isPrecCorr_3], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 4, name: SSTD6015, aliases: [isAbberCorr_3], type: u1, curve: SSKT0006TM}
      - {byte: 37, bit: 5, name: SSTD6016, aliases: [rateQuality_3], type: u2, curve: SSKT0007TM}
      - {byte: 37, bit: 7, name: SSTD6017, aliases: [isValidRate_3], type: u1, curve: SSKT0006TM}
      - {byte: 38, name: SST07017, aliases: [attQualityIx_3], type: u8}
      - {name: TimeStamp, type: time, parts: [{derive: "TimeStamp_3 >> 16", tick: 1}, {derive: "TimeStamp_3 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: SSY_HK_35502
    doc: Star tracker 1, status and health.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 596, service: 3, subservice: 25, SST01000: 1}
    length: 65
    fields:
      - {byte: 0, name: SST01000, aliases: [SID_1], type: u8}
      - {byte: 1, name: SST00018, aliases: [cycle_1], type: u16}
      - {byte: 3, name: SST00019, aliases: [cycStartTimSt_1], type: u48}
      - {byte: 9, name: SSTG0002, aliases: [GloPar1SDB_1], type: u8}
      - {byte: 9, bit: 0, name: SSTD0020, aliases: [cycleTriggerS_1], type: u2, curve: SSKT0008TM}
      - {byte: 9, bit: 2, name: SSTD0021, aliases: [opMode_1], type: u3, curve: SSKT0009TM}
      - {byte: 9, bit: 5, name: SSTD0022, aliases: [isStreakMode_1], type: u1, curve: XXKT0027TM}
      - {byte: 9, bit: 6, name: SSTD0023, aliases: [tecMode_1], type: u2, curve: SSKT0010TM}
      - {byte: 10, name: SSTG0003, aliases: [GloPar2SDB_1], type: u8}
      - {byte: 10, bit: 0, name: SSTD0024, aliases: [EepromErrApp_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 1, name: SSTD0025, aliases: [EepromErrCal_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 2, name: SSTD0026, aliases: [ramError_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 3, name: SSTD0027, aliases: [interfaceError_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 4, name: SSTD0028, aliases: [watchdogError_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 5, name: SSTD0029, aliases: [synchError_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 6, name: SSTD0030, aliases: [timingError_1], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 7, name: SSTD0031, aliases: [fifoError_1], type: u1, curve: SSKT0011TM}
      - {byte: 11, name: SST00032, aliases: [targetTemp_1], type: SSKP0012TM}
      - {byte: 13, name: SST00033, aliases: [tempDetector_1], type: SSKP0012TM}
      - {byte: 15, name: SST00034, aliases: [tempOptics_1], type: SSKP0012TM}
      - {byte: 17, name: SST00035, aliases: [tempHousing_1], type: SSKP0012TM}
      - {byte: 19, name: SST00036, aliases: [numEdacErrors_1], type: u8}
      - {byte: 20, name: SSTG0004, aliases: [GloPar3SDB_1], type: u8}
      - {byte: 20, bit: 0, name: SSTD0037, aliases: [syncSource_1], type: u2, curve: SSKT0013TM}
      - {byte: 20, bit: 2, name: SSTD0038, aliases: [secSinTimSync_1], type: u6, unit: s}
      - {byte: 21, name: SST00039, aliases: [meanBackgr_1], type: i16}
      - {byte: 23, name: SST00040, aliases: [numObjDetected_1], type: u16}
      - {byte: 25, name: SST00041, aliases: [numObjAcquired_1], type: u16}
      - {byte: 27, name: SST00042, aliases: [numSinglePixR_1], type: u16}
      - {byte: 29, name: SST00043, aliases: [numEoDetected_1], type: u16}
      - {byte: 31, name: SST00044, aliases: [numStarsTracka_1], type: u8}
      - {byte: 32, name: SST00045, aliases: [numStarsTrack_1], type: u8}
      - {byte: 33, name: SST00046, aliases: [numStarsForRa_1], type: u8}
      - {byte: 34, name: SST00047, aliases: [numStarsIdent_1], type: u8}
      - {byte: 35, name: SST00048, aliases: [numStarsUsedA_1], type: u8}
      - {byte: 36, name: SST00049, aliases: [numLostTrack_1], type: u8}
      - {byte: 37, name: SST00050, aliases: [latestCommId_1], type: u16}
      - {byte: 39, name: SST00051, aliases: [latestCmdRes_1], type: u8}
      - {byte: 40, name: SST00052, aliases: [numTcErrors_1], type: u8}
      - {byte: 41, name: SSTG0005, aliases: [GloPar4SDB_1], type: u8}
      - {byte: 41, bit: 0, name: SSTD0053, aliases: [AttResult_1], type: i4, curve: SSKT0014TM}
      - {byte: 41, bit: 4, name: SSTD0054, aliases: [IdResult_1], type: i4, curve: SSKT0015TM}
      - {byte: 42, name: SST00055, aliases: [tInt_1], type: u8, unit: ms}
      - {byte: 43, name: SST00056, aliases: [offset_1], type: u16}
      - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_1 >> 16", tick: 1}, {derive: "cycStartTimSt_1 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: SSY_HK_35652
    doc: Star tracker 2, status and health.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 612, service: 3, subservice: 25, SST04000: 1}
    length: 65
    fields:
      - {byte: 0, name: SST04000, aliases: [SID_2], type: u8}
      - {byte: 1, name: SST03018, aliases: [cycle_2], type: u16}
      - {byte: 3, name: SST03019, aliases: [cycStartTimSt_2], type: u48}
      - {byte: 9, name: SSTG3002, aliases: [GloPar1SDB_2], type: u8}
      - {byte: 9, bit: 0, name: SSTD3020, aliases: [cycleTriggerS_2], type: u2, curve: SSKT0008TM}
      - {byte: 9, bit: 2, name: SSTD3021, aliases: [opMode_2], type: u3, curve: SSKT0009TM}
      - {byte: 9, bit: 5, name: SSTD3022, aliases: [isStreakMode_2], type: u1, curve: XXKT0027TM}
      - {byte: 9, bit: 6, name: SSTD3023, aliases: [tecMode_2], type: u2, curve: SSKT0010TM}
      - {byte: 10, name: SSTG3003, aliases: [GloPar2SDB_2], type: u8}
      - {byte: 10, bit: 0, name: SSTD3024, aliases: [EepromErrApp_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 1, name: SSTD3025, aliases: [EepromErrCal_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 2, name: SSTD3026, aliases: [ramError_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 3, name: SSTD3027, aliases: [interfaceError_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 4, name: SSTD3028, aliases: [watchdogError_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 5, name: SSTD3029, aliases: [synchError_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 6, name: SSTD3030, aliases: [timingError_2], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 7, name: SSTD3031, aliases: [fifoError_2], type: u1, curve: SSKT0011TM}
      - {byte: 11, name: SST03032, aliases: [targetTemp_2], type: SSKP0012TM}
      - {byte: 13, name: SST03033, aliases: [tempDetector_2], type: SSKP0012TM}
      - {byte: 15, name: SST03034, aliases: [tempOptics_2], type: SSKP0012TM}
      - {byte: 17, name: SST03035, aliases: [tempHousing_2], type: SSKP0012TM}
      - {byte: 19, name: SST03036, aliases: [numEdacErrors_2], type: u8}
      - {byte: 20, name: SSTG3004, aliases: [GloPar3SDB_2], type: u8}
      - {byte: 20, bit: 0, name: SSTD3037, aliases: [syncSource_2], type: u2, curve: SSKT0013TM}
      - {byte: 20, bit: 2, name: SSTD3038, aliases: [secSinTimSync_2], type: u6, unit: s}
      - {byte: 21, name: SST03039, aliases: [meanBackgr_2], type: i16}
      - {byte: 23, name: SST03040, aliases: [numObjDetected_2], type: u16}
      - {byte: 25, name: SST03041, aliases: [numObjAcquired_2], type: u16}
      - {byte: 27, name: SST03042, aliases: [numSinglePixR_2], type: u16}
      - {byte: 29, name: SST03043, aliases: [numEoDetected_2], type: u16}
      - {byte: 31, name: SST03044, aliases: [numStarsTracka_2], type: u8}
      - {byte: 32, name: SST03045, aliases: [numStarsTrack_2], type: u8}
      - {byte: 33, name: SST03046, aliases: [numStarsForRa_2], type: u8}
      - {byte: 34, name: SST03047, aliases: [numStarsIdent_2], type: u8}
      - {byte: 35, name: SST03048, aliases: [numStarsUsedA_2], type: u8}
      - {byte: 36, name: SST03049, aliases: [numLostTrack_2], type: u8}
      - {byte: 37, name: SST03050, aliases: [latestCommId_2], type: u16}
      - {byte: 39, name: SST03051, aliases: [latestCmdRes_2], type: u8}
      - {byte: 40, name: SST03052, aliases: [numTcErrors_2], type: u8}
      - {byte: 41, name: SSTG3005, aliases: [GloPar4SDB_2], type: u8}
      - {byte: 41, bit: 0, name: SSTD3053, aliases: [AttResult_2], type: i4, curve: SSKT0014TM}
      - {byte: 41, bit: 4, name: SSTD3054, aliases: [IdResult_2], type: i4, curve: SSKT0015TM}
      - {byte: 42, name: SST03055, aliases: [tInt_2], type: u8, unit: ms}
      - {byte: 43, name: SST03056, aliases: [offset_2], type: u16}
      - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_2 >> 16", tick: 1}, {derive: "cycStartTimSt_2 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: SSY_HK_35802
    doc: Star tracker 3, status and health.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 628, service: 3, subservice: 25, SST07000: 1}
    length: 65
    fields:
      - {byte: 0, name: SST07000, aliases: [SID_3], type: u8}
      - {byte: 1, name: SST06018, aliases: [cycle_3], type: u16}
      - {byte: 3, name: SST06019, aliases: [cycStartTimSt_3], type: u48}
      - {byte: 9, name: SSTG6002, aliases: [GloPar1SDB_3], type: u8}
      - {byte: 9, bit: 0, name: SSTD6020, aliases: [cycleTriggerS_3], type: u2, curve: SSKT0008TM}
      - {byte: 9, bit: 2, name: SSTD6021, aliases: [opMode_3], type: u3, curve: SSKT0009TM}
      - {byte: 9, bit: 5, name: SSTD6022, aliases: [isStreakMode_3], type: u1, curve: XXKT0027TM}
      - {byte: 9, bit: 6, name: SSTD6023, aliases: [tecMode_3], type: u2, curve: SSKT0010TM}
      - {byte: 10, name: SSTG6003, aliases: [GloPar2SDB_3], type: u8}
      - {byte: 10, bit: 0, name: SSTD6024, aliases: [EepromErrApp_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 1, name: SSTD6025, aliases: [EepromErrCal_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 2, name: SSTD6026, aliases: [ramError_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 3, name: SSTD6027, aliases: [interfaceError_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 4, name: SSTD6028, aliases: [watchdogError_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 5, name: SSTD6029, aliases: [synchError_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 6, name: SSTD6030, aliases: [timingError_3], type: u1, curve: SSKT0011TM}
      - {byte: 10, bit: 7, name: SSTD6031, aliases: [fifoError_3], type: u1, curve: SSKT0011TM}
      - {byte: 11, name: SST06032, aliases: [targetTemp_3], type: SSKP0012TM}
      - {byte: 13, name: SST06033, aliases: [tempDetector_3], type: SSKP0012TM}
      - {byte: 15, name: SST06034, aliases: [tempOptics_3], type: SSKP0012TM}
      - {byte: 17, name: SST06035, aliases: [tempHousing_3], type: SSKP0012TM}
      - {byte: 19, name: SST06036, aliases: [numEdacErrors_3], type: u8}
      - {byte: 20, name: SSTG6004, aliases: [GloPar3SDB_3], type: u8}
      - {byte: 20, bit: 0, name: SSTD6037, aliases: [syncSource_3], type: u2, curve: SSKT0013TM}
      - {byte: 20, bit: 2, name: SSTD6038, aliases: [secSinTimSync_3], type: u6, unit: s}
      - {byte: 21, name: SST06039, aliases: [meanBackgr_3], type: i16}
      - {byte: 23, name: SST06040, aliases: [numObjDetected_3], type: u16}
      - {byte: 25, name: SST06041, aliases: [numObjAcquired_3], type: u16}
      - {byte: 27, name: SST06042, aliases: [numSinglePixR_3], type: u16}
      - {byte: 29, name: SST06043, aliases: [numEoDetected_3], type: u16}
      - {byte: 31, name: SST06044, aliases: [numStarsTracka_3], type: u8}
      - {byte: 32, name: SST06045, aliases: [numStarsTrack_3], type: u8}
      - {byte: 33, name: SST06046, aliases: [numStarsForRa_3], type: u8}
      - {byte: 34, name: SST06047, aliases: [numStarsIdent_3], type: u8}
      - {byte: 35, name: SST06048, aliases: [numStarsUsedA_3], type: u8}
      - {byte: 36, name: SST06049, aliases: [numLostTrack_3], type: u8}
      - {byte: 37, name: SST06050, aliases: [latestCommId_3], type: u16}
      - {byte: 39, name: SST06051, aliases: [latestCmdRes_3], type: u8}
      - {byte: 40, name: SST06052, aliases: [numTcErrors_3], type: u8}
      - {byte: 41, name: SSTG6005, aliases: [GloPar4SDB_3], type: u8}
      - {byte: 41, bit: 0, name: SSTD6053, aliases: [AttResult_3], type: i4, curve: SSKT0014TM}
      - {byte: 41, bit: 4, name: SSTD6054, aliases: [IdResult_3], type: i4, curve: SSKT0015TM}
      - {byte: 42, name: SST06055, aliases: [tInt_3], type: u8, unit: ms}
      - {byte: 43, name: SST06056, aliases: [offset_3], type: u16}
      - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_3 >> 16", tick: 1}, {derive: "cycStartTimSt_3 & 0xFFFF", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
