# Service 1: the receiver's answers to commands. The ICD numbers the faults; their names are Kiruna's.
curves:
  Fault:
    labels: {
      272: INPUT_BUFFER_FULL, 5000: ILLEGAL_APID, 5001: ILLEGAL_PACKET_LENGTH, 5002: INCORRECT_CRC,
      5003: ILLEGAL_SERVICE, 5004: ILLEGAL_SUBSERVICE, 5007: ILLEGAL_FUNCTION, 5009: ILLEGAL_MEMORY_ID,
      5012: WRONG_HEADER_CONSTANT, 5211: ILLEGAL_BLOCK_LENGTH, 5212: ILLEGAL_ADDRESS, 5213: ILLEGAL_MODE_PARAMETER,
      5214: ILLEGAL_PARAMETER, 5215: ILLEGAL_INDEX, 5216: ILLEGAL_SIGNAL_TYPE, 5217: ILLEGAL_INSTANCE,
      5218: IMPLAUSIBLE_RECORD, 5219: WRONG_MODE, 5221: MEMORY_SERVICE_BUSY, 5222: MEMORY_SERVICE_ABORTED,
      5223: NVM_WRITE_FAILED, 5224: NOTHING_TO_ABORT, 5225: WRONG_LENGTH, 5500: WRONG_EID_COUNT, 5502: UNKNOWN_EID}

packets:
  - name: VerificationReport
    abstract: true
    extends: SentinelTM
    match: {apid: [769, 785], service: 1}
    fields:
      - {name: TC_PACKET_ID, type: u16, doc: First word of the command's header}
      - {name: TC_PACKET_SEQ_CTL, type: u16, doc: Second word of the command's header}
      - {name: tc_apid, derive: TC_PACKET_ID & 0x7FF, doc: The command's APID}
      - {name: tc_seq, derive: TC_PACKET_SEQ_CTL & 0x3FFF, doc: The command's sequence count}

  - name: FailureReport
    abstract: true
    extends: VerificationReport
    fields:
      - {name: FID, type: u16, curve: Fault, doc: Fault ID}
      - {spare: 16}
      - {name: PARAMETERS, type: u32, count: rest, doc: "Up to two, as tables 5-2 and 5-3 give them for the fault"}

  - name: TM_ACCEPTANCE_SUCCESS
    aliases: [TM_1_1]
    doc: A command passed the static checks.
    source: CHKDIS 5.2.1
    extends: VerificationReport
    match: {subservice: 1}
    length: 24

  - name: TM_ACCEPTANCE_FAILURE
    aliases: [TM_1_2]
    doc: A command failed a static check.
    source: CHKDIS 5.2.2
    extends: FailureReport
    match: {subservice: 2}

  - name: TM_EXECUTION_SUCCESS
    aliases: [TM_1_7]
    doc: A command has been carried out.
    source: CHKDIS 5.2.3
    extends: VerificationReport
    match: {subservice: 7}
    length: 24

  - name: TM_EXECUTION_FAILURE
    aliases: [TM_1_8]
    doc: A command failed a dynamic check, or was cut short.
    source: CHKDIS 5.2.4
    extends: FailureReport
    match: {subservice: 8}
