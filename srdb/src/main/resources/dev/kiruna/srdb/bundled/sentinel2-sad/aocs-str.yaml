# The central software's copies of the star trackers' status, in bytes. The derived values put them together.
packets:
  - name: ASY_ANC32124
    doc: Star tracker 1, status and health, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 124}
    length: 78
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST0A476, aliases: [STR1_ST_D_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST0A477, aliases: [STR1_ST_D_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST0A480, aliases: [STR1_SD_TSC], type: u32}
      - {byte: 13, name: AST0A429, aliases: [SID_1], type: u8}
      - valid_when: STR1_ST_D_VAL != 0
        byte: 0
        fields:
          - {byte: 14, name: AST0A430, aliases: [cycle_1_1], type: u8}
          - {byte: 15, name: AST0A431, aliases: [cycle_1_2], type: u8}
          - {byte: 16, name: AST0A432, aliases: [cycStartTimSt_1_1], type: u8}
          - {byte: 17, name: AST0A433, aliases: [cycStartTimSt_1_2], type: u8}
          - {byte: 18, name: AST0A434, aliases: [cycStartTimSt_1_3], type: u8}
          - {byte: 19, name: AST0A435, aliases: [cycStartTimSt_1_4], type: u8}
          - {byte: 20, name: AST0A436, aliases: [cycStartTimSt_1_5], type: u8}
          - {byte: 21, name: AST0A437, aliases: [cycStartTimSt_1_6], type: u8}
          - {byte: 22, name: AST0A438, aliases: [GloPar1SDB_1], type: u8}
          - {byte: 22, bit: 0, name: ASTD1020, aliases: [cycleTriggerS_1], type: u2, curve: SSKT0008TM}
          - {byte: 22, bit: 2, name: ASTD1021, aliases: [opMode_1], type: u3, curve: SSKT0009TM}
          - {byte: 22, bit: 5, name: ASTD1022, aliases: [isStreakMode_1], type: u1, curve: XXKT0027TM}
          - {byte: 22, bit: 6, name: ASTD1023, aliases: [tecMode_1], type: u2, curve: SSKT0010TM}
          - {byte: 23, name: AST0A439, aliases: [GloPar2SDB_1], type: u8}
          - {byte: 23, bit: 0, name: ASTD1024, aliases: [EepromErrApp_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 1, name: ASTD1025, aliases: [EepromErrCal_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 2, name: ASTD1026, aliases: [ramError_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 3, name: ASTD1027, aliases: [interfaceError_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 4, name: ASTD1028, aliases: [watchdogError_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 5, name: ASTD1029, aliases: [synchError_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 6, name: ASTD1030, aliases: [timingError_1], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 7, name: ASTD1031, aliases: [fifoError_1], type: u1, curve: SSKT0011TM}
          - {byte: 24, name: AST0A440, aliases: [targetTemp_1_1], type: u8}
          - {byte: 25, name: AST0A441, aliases: [targetTemp_1_2], type: u8}
          - {byte: 26, name: AST0A442, aliases: [tempDetector_1_1], type: u8}
          - {byte: 27, name: AST0A443, aliases: [tempDetector_1_2], type: u8}
          - {byte: 28, name: AST0A444, aliases: [tempOptics_1_1], type: u8}
          - {byte: 29, name: AST0A445, aliases: [tempOptics_1_2], type: u8}
          - {byte: 30, name: AST0A446, aliases: [tempHousing_1_1], type: u8}
          - {byte: 31, name: AST0A447, aliases: [tempHousing_1_2], type: u8}
          - {byte: 32, name: AST0A448, aliases: [numEdacErrors_1], type: u8}
          - {byte: 33, name: AST0A449, aliases: [GloPar3SDB_1], type: u8}
          - {byte: 33, bit: 0, name: ASTD1037, aliases: [syncSource_1], type: u2, curve: SSKT0013TM}
          - {byte: 33, bit: 2, name: ASTD1038, aliases: [secSinTimSync_1], type: u6, unit: s}
          - {byte: 34, name: AST0A450, aliases: [meanBackgr_1_1], type: u8}
          - {byte: 35, name: AST0A451, aliases: [meanBackgr_1_2], type: u8}
          - {byte: 36, name: AST0A452, aliases: [numObjDetected_1_1], type: u8}
          - {byte: 37, name: AST0A453, aliases: [numObjDetected_1_2], type: u8}
          - {byte: 38, name: AST0A454, aliases: [numObjAcquired_1_1], type: u8}
          - {byte: 39, name: AST0A455, aliases: [numObjAcquired_1_2], type: u8}
          - {byte: 40, name: AST0A456, aliases: [numSinglePixR_1_1], type: u8}
          - {byte: 41, name: AST0A457, aliases: [numSinglePixR_1_2], type: u8}
          - {byte: 42, name: AST0A458, aliases: [numEoDetected_1_1], type: u8}
          - {byte: 43, name: AST0A459, aliases: [numEoDetected_1_2], type: u8}
          - {byte: 44, name: AST0A460, aliases: [numStarsTracka_1], type: u8}
          - {byte: 45, name: AST0A461, aliases: [numStarsTrack_1], type: u8}
          - {byte: 46, name: AST0A462, aliases: [numStarsForRa_1], type: u8}
          - {byte: 47, name: AST0A463, aliases: [numStarsIdent_1], type: u8}
          - {byte: 48, name: AST0A464, aliases: [numStarsUsedA_1], type: u8}
          - {byte: 49, name: AST0A465, aliases: [numLostTrack_1], type: u8}
          - {byte: 50, name: AST0A466, aliases: [latestCommId_1_1], type: u8}
          - {byte: 51, name: AST0A467, aliases: [latestCommId_1_2], type: u8}
          - {byte: 52, name: AST0A468, aliases: [latestCmdRes_1], type: u8}
          - {byte: 53, name: AST0A469, aliases: [numTcErrors_1], type: u8}
          - {byte: 54, name: AST0A470, aliases: [GloPar4SDB_1], type: u8}
          - {byte: 54, bit: 0, name: ASTD1053, aliases: [AttResult_1], type: i4, curve: SSKT0014TM}
          - {byte: 54, bit: 4, name: ASTD1054, aliases: [IdResult_1], type: i4, curve: SSKT0015TM}
          - {byte: 55, name: AST0A471, aliases: [tInt_1], type: u8, unit: ms}
          - {byte: 56, name: AST0A472, aliases: [offset_1_1], type: u8}
          - {byte: 57, name: AST0AA01, aliases: [offset_1_2], type: u8}
          - {name: cycle, derive: "cycle_1_1 << 8 | cycle_1_2"}
          - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_1_1 << 24 | cycStartTimSt_1_2 << 16 | cycStartTimSt_1_3 << 8 | cycStartTimSt_1_4", tick: 1}, {derive: "cycStartTimSt_1_5 << 8 | cycStartTimSt_1_6", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
          - {name: targetTemp, derive: "signed(targetTemp_1_1 << 8 | targetTemp_1_2, 16)", scale: 0.1, unit: °C}
          - {name: tempDetector, derive: "signed(tempDetector_1_1 << 8 | tempDetector_1_2, 16)", scale: 0.1, unit: °C}
          - {name: tempOptics, derive: "signed(tempOptics_1_1 << 8 | tempOptics_1_2, 16)", scale: 0.1, unit: °C}
          - {name: tempHousing, derive: "signed(tempHousing_1_1 << 8 | tempHousing_1_2, 16)", scale: 0.1, unit: °C}
          - {name: meanBackgr, derive: "signed(meanBackgr_1_1 << 8 | meanBackgr_1_2, 16)"}
          - {name: numObjDetected, derive: "numObjDetected_1_1 << 8 | numObjDetected_1_2"}
          - {name: numObjAcquired, derive: "numObjAcquired_1_1 << 8 | numObjAcquired_1_2"}
          - {name: numSinglePixR, derive: "numSinglePixR_1_1 << 8 | numSinglePixR_1_2"}
          - {name: numEoDetected, derive: "numEoDetected_1_1 << 8 | numEoDetected_1_2"}
          - {name: latestCommId, derive: "latestCommId_1_1 << 8 | latestCommId_1_2"}
          - {name: offset, derive: "offset_1_1 << 8 | offset_1_2"}

  - name: ASY_ANC32125
    doc: Star tracker 2, status and health, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 125}
    length: 78
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST0B476, aliases: [STR2_ST_D_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST0B477, aliases: [STR2_ST_D_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST0B480, aliases: [STR2_SD_TSC], type: u32}
      - {byte: 13, name: AST0B429, aliases: [SID_2], type: u8}
      - valid_when: STR2_ST_D_VAL != 0
        byte: 0
        fields:
          - {byte: 14, name: AST0B430, aliases: [cycle_2_1], type: u8}
          - {byte: 15, name: AST0B431, aliases: [cycle_2_2], type: u8}
          - {byte: 16, name: AST0B432, aliases: [cycStartTimSt_2_1], type: u8}
          - {byte: 17, name: AST0B433, aliases: [cycStartTimSt_2_2], type: u8}
          - {byte: 18, name: AST0B434, aliases: [cycStartTimSt_2_3], type: u8}
          - {byte: 19, name: AST0B435, aliases: [cycStartTimSt_2_4], type: u8}
          - {byte: 20, name: AST0B436, aliases: [cycStartTimSt_2_5], type: u8}
          - {byte: 21, name: AST0B437, aliases: [cycStartTimSt_2_6], type: u8}
          - {byte: 22, name: AST0B438, aliases: [GloPar1SDB_2], type: u8}
          - {byte: 22, bit: 0, name: ASTD3020, aliases: [cycleTriggerS_2], type: u2, curve: SSKT0008TM}
          - {byte: 22, bit: 2, name: ASTD3021, aliases: [opMode_2], type: u3, curve: SSKT0009TM}
          - {byte: 22, bit: 5, name: ASTD3022, aliases: [isStreakMode_2], type: u1, curve: XXKT0027TM}
          - {byte: 22, bit: 6, name: ASTD3023, aliases: [tecMode_2], type: u2, curve: SSKT0010TM}
          - {byte: 23, name: AST0B439, aliases: [GloPar2SDB_2], type: u8}
          - {byte: 23, bit: 0, name: ASTD3024, aliases: [EepromErrApp_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 1, name: ASTD3025, aliases: [EepromErrCal_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 2, name: ASTD3026, aliases: [ramError_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 3, name: ASTD3027, aliases: [interfaceError_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 4, name: ASTD3028, aliases: [watchdogError_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 5, name: ASTD3029, aliases: [synchError_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 6, name: ASTD3030, aliases: [timingError_2], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 7, name: ASTD3031, aliases: [fifoError_2], type: u1, curve: SSKT0011TM}
          - {byte: 24, name: AST0B440, aliases: [targetTemp_2_1], type: u8}
          - {byte: 25, name: AST0B441, aliases: [targetTemp_2_2], type: u8}
          - {byte: 26, name: AST0B442, aliases: [tempDetector_2_1], type: u8}
          - {byte: 27, name: AST0B443, aliases: [tempDetector_2_2], type: u8}
          - {byte: 28, name: AST0B444, aliases: [tempOptics_2_1], type: u8}
          - {byte: 29, name: AST0B445, aliases: [tempOptics_2_2], type: u8}
          - {byte: 30, name: AST0B446, aliases: [tempHousing_2_1], type: u8}
          - {byte: 31, name: AST0B447, aliases: [tempHousing_2_2], type: u8}
          - {byte: 32, name: AST0B448, aliases: [numEdacErrors_2], type: u8}
          - {byte: 33, name: AST0B449, aliases: [GloPar3SDB_2], type: u8}
          - {byte: 33, bit: 0, name: ASTD3037, aliases: [syncSource_2], type: u2, curve: SSKT0013TM}
          - {byte: 33, bit: 2, name: ASTD3038, aliases: [secSinTimSync_2], type: u6, unit: s}
          - {byte: 34, name: AST0B450, aliases: [meanBackgr_2_1], type: u8}
          - {byte: 35, name: AST0B451, aliases: [meanBackgr_2_2], type: u8}
          - {byte: 36, name: AST0B452, aliases: [numObjDetected_2_1], type: u8}
          - {byte: 37, name: AST0B453, aliases: [numObjDetected_2_2], type: u8}
          - {byte: 38, name: AST0B454, aliases: [numObjAcquired_2_1], type: u8}
          - {byte: 39, name: AST0B455, aliases: [numObjAcquired_2_2], type: u8}
          - {byte: 40, name: AST0B456, aliases: [numSinglePixR_2_1], type: u8}
          - {byte: 41, name: AST0B457, aliases: [numSinglePixR_2_2], type: u8}
          - {byte: 42, name: AST0B458, aliases: [numEoDetected_2_1], type: u8}
          - {byte: 43, name: AST0B459, aliases: [numEoDetected_2_2], type: u8}
          - {byte: 44, name: AST0B460, aliases: [numStarsTracka_2], type: u8}
          - {byte: 45, name: AST0B461, aliases: [numStarsTrack_2], type: u8}
          - {byte: 46, name: AST0B462, aliases: [numStarsForRa_2], type: u8}
          - {byte: 47, name: AST0B463, aliases: [numStarsIdent_2], type: u8}
          - {byte: 48, name: AST0B464, aliases: [numStarsUsedA_2], type: u8}
          - {byte: 49, name: AST0B465, aliases: [numLostTrack_2], type: u8}
          - {byte: 50, name: AST0B466, aliases: [latestCommId_2_1], type: u8}
          - {byte: 51, name: AST0B467, aliases: [latestCommId_2_2], type: u8}
          - {byte: 52, name: AST0B468, aliases: [latestCmdRes_2], type: u8}
          - {byte: 53, name: AST0B469, aliases: [numTcErrors_2], type: u8}
          - {byte: 54, name: AST0B470, aliases: [GloPar4SDB_2], type: u8}
          - {byte: 54, bit: 0, name: ASTD3053, aliases: [AttResult_2], type: i4, curve: SSKT0014TM}
          - {byte: 54, bit: 4, name: ASTD3054, aliases: [IdResult_2], type: i4, curve: SSKT0015TM}
          - {byte: 55, name: AST0B471, aliases: [tInt_2], type: u8, unit: ms}
          - {byte: 56, name: AST0B472, aliases: [offset_2_1], type: u8}
          - {byte: 57, name: AST0BA01, aliases: [offset_2_2], type: u8}
          - {name: cycle, derive: "cycle_2_1 << 8 | cycle_2_2"}
          - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_2_1 << 24 | cycStartTimSt_2_2 << 16 | cycStartTimSt_2_3 << 8 | cycStartTimSt_2_4", tick: 1}, {derive: "cycStartTimSt_2_5 << 8 | cycStartTimSt_2_6", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
          - {name: targetTemp, derive: "signed(targetTemp_2_1 << 8 | targetTemp_2_2, 16)", scale: 0.1, unit: °C}
          - {name: tempDetector, derive: "signed(tempDetector_2_1 << 8 | tempDetector_2_2, 16)", scale: 0.1, unit: °C}
          - {name: tempOptics, derive: "signed(tempOptics_2_1 << 8 | tempOptics_2_2, 16)", scale: 0.1, unit: °C}
          - {name: tempHousing, derive: "signed(tempHousing_2_1 << 8 | tempHousing_2_2, 16)", scale: 0.1, unit: °C}
          - {name: meanBackgr, derive: "signed(meanBackgr_2_1 << 8 | meanBackgr_2_2, 16)"}
          - {name: numObjDetected, derive: "numObjDetected_2_1 << 8 | numObjDetected_2_2"}
          - {name: numObjAcquired, derive: "numObjAcquired_2_1 << 8 | numObjAcquired_2_2"}
          - {name: numSinglePixR, derive: "numSinglePixR_2_1 << 8 | numSinglePixR_2_2"}
          - {name: numEoDetected, derive: "numEoDetected_2_1 << 8 | numEoDetected_2_2"}
          - {name: latestCommId, derive: "latestCommId_2_1 << 8 | latestCommId_2_2"}
          - {name: offset, derive: "offset_2_1 << 8 | offset_2_2"}

  - name: ASY_ANC32126
    doc: Star tracker 3, status and health, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 126}
    length: 78
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST0C476, aliases: [STR3_ST_D_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST0C477, aliases: [STR3_ST_D_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST0C480, aliases: [STR3_SD_TSC], type: u32}
      - {byte: 13, name: AST0C429, aliases: [SID_3], type: u8}
      - valid_when: STR3_ST_D_VAL != 0
        byte: 0
        fields:
          - {byte: 14, name: AST0C430, aliases: [cycle_3_1], type: u8}
          - {byte: 15, name: AST0C431, aliases: [cycle_3_2], type: u8}
          - {byte: 16, name: AST0C432, aliases: [cycStartTimSt_3_1], type: u8}
          - {byte: 17, name: AST0C433, aliases: [cycStartTimSt_3_2], type: u8}
          - {byte: 18, name: AST0C434, aliases: [cycStartTimSt_3_3], type: u8}
          - {byte: 19, name: AST0C435, aliases: [cycStartTimSt_3_4], type: u8}
          - {byte: 20, name: AST0C436, aliases: [cycStartTimSt_3_5], type: u8}
          - {byte: 21, name: AST0C437, aliases: [cycStartTimSt_3_6], type: u8}
          - {byte: 22, name: AST0C438, aliases: [GloPar1SDB_3], type: u8}
          - {byte: 22, bit: 0, name: ASTD6020, aliases: [cycleTriggerS_3], type: u2, curve: SSKT0008TM}
          - {byte: 22, bit: 2, name: ASTD6021, aliases: [opMode_3], type: u3, curve: SSKT0009TM}
          - {byte: 22, bit: 5, name: ASTD6022, aliases: [isStreakMode_3], type: u1, curve: XXKT0027TM}
          - {byte: 22, bit: 6, name: ASTD6023, aliases: [tecMode_3], type: u2, curve: SSKT0010TM}
          - {byte: 23, name: AST0C439, aliases: [GloPar2SDB_3], type: u8}
          - {byte: 23, bit: 0, name: ASTD6024, aliases: [EepromErrApp_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 1, name: ASTD6025, aliases: [EepromErrCal_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 2, name: ASTD6026, aliases: [ramError_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 3, name: ASTD6027, aliases: [interfaceError_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 4, name: ASTD6028, aliases: [watchdogError_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 5, name: ASTD6029, aliases: [synchError_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 6, name: ASTD6030, aliases: [timingError_3], type: u1, curve: SSKT0011TM}
          - {byte: 23, bit: 7, name: ASTD6031, aliases: [fifoError_3], type: u1, curve: SSKT0011TM}
          - {byte: 24, name: AST0C440, aliases: [targetTemp_3_1], type: u8}
          - {byte: 25, name: AST0C441, aliases: [targetTemp_3_2], type: u8}
          - {byte: 26, name: AST0C442, aliases: [tempDetector_3_1], type: u8}
          - {byte: 27, name: AST0C443, aliases: [tempDetector_3_2], type: u8}
          - {byte: 28, name: AST0C444, aliases: [tempOptics_3_1], type: u8}
          - {byte: 29, name: AST0C445, aliases: [tempOptics_3_2], type: u8}
          - {byte: 30, name: AST0C446, aliases: [tempHousing_3_1], type: u8}
          - {byte: 31, name: AST0C447, aliases: [tempHousing_3_2], type: u8}
          - {byte: 32, name: AST0C448, aliases: [numEdacErrors_3], type: u8}
          - {byte: 33, name: AST0C449, aliases: [GloPar3SDB_3], type: u8}
          - {byte: 33, bit: 0, name: ASTD6037, aliases: [syncSource_3], type: u2, curve: SSKT0013TM}
          - {byte: 33, bit: 2, name: ASTD6038, aliases: [secSinTimSync_3], type: u6, unit: s}
          - {byte: 34, name: AST0C450, aliases: [meanBackgr_3_1], type: u8}
          - {byte: 35, name: AST0C451, aliases: [meanBackgr_3_2], type: u8}
          - {byte: 36, name: AST0C452, aliases: [numObjDetected_3_1], type: u8}
          - {byte: 37, name: AST0C453, aliases: [numObjDetected_3_2], type: u8}
          - {byte: 38, name: AST0C454, aliases: [numObjAcquired_3_1], type: u8}
          - {byte: 39, name: AST0C455, aliases: [numObjAcquired_3_2], type: u8}
          - {byte: 40, name: AST0C456, aliases: [numSinglePixR_3_1], type: u8}
          - {byte: 41, name: AST0C457, aliases: [numSinglePixR_3_2], type: u8}
          - {byte: 42, name: AST0C458, aliases: [numEoDetected_3_1], type: u8}
          - {byte: 43, name: AST0C459, aliases: [numEoDetected_3_2], type: u8}
          - {byte: 44, name: AST0C460, aliases: [numStarsTracka_3], type: u8}
          - {byte: 45, name: AST0C461, aliases: [numStarsTrack_3], type: u8}
          - {byte: 46, name: AST0C462, aliases: [numStarsForRa_3], type: u8}
          - {byte: 47, name: AST0C463, aliases: [numStarsIdent_3], type: u8}
          - {byte: 48, name: AST0C464, aliases: [numStarsUsedA_3], type: u8}
          - {byte: 49, name: AST0C465, aliases: [numLostTrack_3], type: u8}
          - {byte: 50, name: AST0C466, aliases: [latestCommId_3_1], type: u8}
          - {byte: 51, name: AST0C467, aliases: [latestCommId_3_2], type: u8}
          - {byte: 52, name: AST0C468, aliases: [latestCmdRes_3], type: u8}
          - {byte: 53, name: AST0C469, aliases: [numTcErrors_3], type: u8}
          - {byte: 54, name: AST0C470, aliases: [GloPar4SDB_3], type: u8}
          - {byte: 54, bit: 0, name: ASTD6053, aliases: [AttResult_3], type: i4, curve: SSKT0014TM}
          - {byte: 54, bit: 4, name: ASTD6054, aliases: [IdResult_3], type: i4, curve: SSKT0015TM}
          - {byte: 55, name: AST0C471, aliases: [tInt_3], type: u8, unit: ms}
          - {byte: 56, name: AST0C472, aliases: [offset_3_1], type: u8}
          - {byte: 57, name: AST0CA01, aliases: [offset_3_2], type: u8}
          - {name: cycle, derive: "cycle_3_1 << 8 | cycle_3_2"}
          - {name: cycStartTimSt, type: time, parts: [{derive: "cycStartTimSt_3_1 << 24 | cycStartTimSt_3_2 << 16 | cycStartTimSt_3_3 << 8 | cycStartTimSt_3_4", tick: 1}, {derive: "cycStartTimSt_3_5 << 8 | cycStartTimSt_3_6", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
          - {name: targetTemp, derive: "signed(targetTemp_3_1 << 8 | targetTemp_3_2, 16)", scale: 0.1, unit: °C}
          - {name: tempDetector, derive: "signed(tempDetector_3_1 << 8 | tempDetector_3_2, 16)", scale: 0.1, unit: °C}
          - {name: tempOptics, derive: "signed(tempOptics_3_1 << 8 | tempOptics_3_2, 16)", scale: 0.1, unit: °C}
          - {name: tempHousing, derive: "signed(tempHousing_3_1 << 8 | tempHousing_3_2, 16)", scale: 0.1, unit: °C}
          - {name: meanBackgr, derive: "signed(meanBackgr_3_1 << 8 | meanBackgr_3_2, 16)"}
          - {name: numObjDetected, derive: "numObjDetected_3_1 << 8 | numObjDetected_3_2"}
          - {name: numObjAcquired, derive: "numObjAcquired_3_1 << 8 | numObjAcquired_3_2"}
          - {name: numSinglePixR, derive: "numSinglePixR_3_1 << 8 | numSinglePixR_3_2"}
          - {name: numEoDetected, derive: "numEoDetected_3_1 << 8 | numEoDetected_3_2"}
          - {name: latestCommId, derive: "latestCommId_3_1 << 8 | latestCommId_3_2"}
          - {name: offset, derive: "offset_3_1 << 8 | offset_3_2"}
