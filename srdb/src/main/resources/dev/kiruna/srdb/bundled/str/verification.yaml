# Service 1: the reports on a command.
packets:
  - name: StrVerificationTM
    abstract: true
    extends: StrAcknowledgeTM
    source: "7.1"
    match: {service: 1}
    fields:
      - {name: pktID, type: u16, doc: The command's first two bytes.}
      - {name: seqCtrl, type: u16, doc: The command's third and fourth bytes.}
      - {name: tc_apid, derive: pktID & 0x7FF, doc: The command's APID.}
      - {name: tc_seq, derive: seqCtrl & 0x3FFF, doc: The command's sequence count.}

  - name: TM_ACK_VERISUCC
    doc: The command was accepted.
    source: 7.1.1
    extends: StrVerificationTM
    match: {subservice: 1}
    length: 24

  - name: TM_ACK_VERIFAIL
    doc: The command was refused.
    source: 7.1.2
    extends: StrFailureTM
    match: {subservice: 2}

  - name: TM_ACK_EXECSUCC
    doc: The command was carried out.
    source: 7.1.3
    extends: StrVerificationTM
    match: {subservice: 7}
    length: 24

  - name: TM_ACK_EXECFAIL
    doc: The command was accepted, and then failed.
    source: 7.1.4
    extends: StrFailureTM
    match: {subservice: 8}

  # A parameter that repeats an argument has the argument's name and its raw value.
  - name: StrFailureTM
    abstract: true
    extends: StrVerificationTM
    source: "10"
    fields:
      - {name: fid, type: u16, curve: FaultId, doc: The fault.}
      - choice: fid
        cases:
          256..261, 2304, 40960, 40961: []
          263: [&receivedLength {name: receivedLength, type: u32}]
          264: [*receivedLength, {name: expectedLength, type: u32}]
          266, 267, 385: [&header {name: dataFieldHeader, type: u32}]
          268, 269, 384: [*header, {name: opMode, type: u32, curve: OpMode}]
          271: [{name: receivedChecksum, type: u32}, {name: calculatedChecksum, type: u32}]
          273: [{name: mtuSize, type: u32}, {name: structureSize, type: u32}]
          386, 2060, 41152: [{name: tcService, type: u32}, {name: tcSubservice, type: u32}]
          769: [{name: collectionInterval, type: u32}]
          777, 778: [{name: SID, type: u32}]
          1280, 1538, 41056: [&n {name: n, type: u32}]
          1281, 1539: [*n, {name: receivedAmount, type: u32}]
          1282: [&index {name: index, type: u32}, {name: eid, type: u32}]
          1536, 41136..41139: [{name: MemID, type: u32}]
          1537: [{name: addr, type: u32}]
          1540: [{name: cause, type: u32, curve: MemoryAccessErrorId}]
          1543, 41106, 41122: [{name: maxDumpSizeInBytes, type: u32}]
          2048: [{name: functionId, type: u32}]
          2310: [{name: syncSource, type: u32}]
          2311: [{name: shiftThresh, type: u32}]
          40962: [{name: firstInvalidTileIndex, type: u32}, {name: firstInvalidStarIndex, type: u32}]
          40976: [{name: xMin, type: u32}, &xWidth {name: xWidth, type: u32}]
          40977: [{name: yMin, type: u32}, &yHeight {name: yHeight, type: u32}]
          40978: [*xWidth]
          40979: [*yHeight]
          40992: [{name: startMode, type: u32}]
          41057: [*index]
          41072, 41088, 41104, 41120: [&start {name: start, type: u32}]
          41073, 41089: [*n, *start]
          41074: [*index, {name: gscIndex, type: u32}]
          41105, 41121: [{name: nToDump, type: u32}, *start]
          45055: [{name: majorErrorCode, type: u32}, {name: minorErrorCode, type: u32}]
        otherwise:
          - {name: information, type: bytes, size: rest, doc: What follows a fault that the ICD does not list.}

curves:
  FaultId:
    labels:
      256: FID_ILLEGAL_VERSION
      257: FID_ILLEGAL_P_TYPE
      258: FID_ILLEGAL_DFHF
      259: FID_UNKNOWN_PRID
      260: FID_ILLEGAL_PCAT
      261: FID_ILLEGAL_SF
      263: FID_INVALID_PLENGTH
      264: FID_LENGTH_DISCREP
      266: FID_ILLEGAL_SHF
      267: FID_ILLEGAL_TC_PUS
      268: FID_UNKNOWN_S_TYPE
      269: FID_UNKNOWN_S_SUBTYPE
      271: FID_CS_DISCREP
      273: FID_MTU_TOO_SMALL
      384: FID_CMD_NOT_ALLOWED
      385: FID_LONGDUR_QUEUE_FULL
      386: FID_CMD_TEMPORARILY_INHIBITED
      769: FID_INVALID_COLL_INT
      777: FID_HK_ACTIVE
      778: FID_UNKNOWN_SID
      1280: FID_INVALID_NEID
      1281: FID_NEID_LEN_DISCREP
      1282: FID_UNKNOWN_EID
      1536: FID_INVALID_MEM_ID
      1537: FID_INVALID_ADDRESS
      1538: FID_INVALID_LENGTH
      1539: FID_DATA_LEN_DISCREP
      1540: FID_FAILED_MEM_ACCESS
      1543: FID_INVALID_MXDMPSTZ
      2048: FID_UNKNOWN_FUNC_ID
      2060: FID_LONGDUR_TC_ABORTED
      2304: FID_TIME_SYNC_FAIL
      2310: FID_UNKNOWN_SYNC_SRC
      2311: FID_INVALID_SHIFT_THRESHOLD
      40960: FID_ILL_QUAT_IN_TCACQ
      40961: FID_ILL_RATE_IN_TCACQ
      40962: FID_INVALID_GSC
      40976: FID_ILL_XRANGE_IN_TCPHOTO
      40977: FID_ILL_YRANGE_IN_TCPHOTO
      40978: FID_ILL_XWIDTH_IN_TCPHOTO
      40979: FID_ILL_YHEIGHT_IN_TCPHOTO
      40992: FID_ILL_SMODE_IN_TCRESET
      41056: FID_ILL_N_IN_TCLDGSC
      41057: FID_ILL_GSCDAT_IN_TCLDGSC
      41072: FID_ILL_START_IN_TCLDGSCIDX
      41073: FID_ILL_N_IN_TCLDGSCIDX
      41074: FID_ILL_IDXDAT_IN_TCLDGSCIDX
      41088: FID_ILL_START_IN_TCDMPICAL
      41089: FID_ILL_N_IN_TCDMPICAL
      41104: FID_ILL_START_IN_TCDMPGSC
      41105: FID_INV_NTODUMP_IN_TCDMPGSC
      41106: FID_INV_MXDMPSZ_IN_TCDMPGSC
      41120: FID_ILL_START_IN_TCDMPGSCIDX
      41121: FID_INV_NTODUMP_IN_TCDMPGSCIDX
      41122: FID_INV_MXDMPSZ_IN_TCDMPGSCIDX
      41136: FID_ILL_MEMID_IN_TCENMEMRD
      41137: FID_ILL_MEMID_IN_TCENMEMWR
      41138: FID_ILL_MEMID_IN_TCDISMEMRD
      41139: FID_ILL_MEMID_IN_TCDISMEMWR
      41152: FID_TC_NOT_ENABLED
      45055: FID_INTERNAL_STR_ERROR
