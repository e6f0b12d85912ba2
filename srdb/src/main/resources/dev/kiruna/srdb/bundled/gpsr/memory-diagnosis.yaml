# Service 213.
commands:
  - name: TC_PERIODICAL_MEMORY_DIAGNOSIS
    aliases: [TC_213_1]
    doc: Has some blocks of RAM reported every second, until it is aborted.
    source: CHKDIS 5.6.1
    extends: LongDurationCommand
    match: {service: 213, subservice: 1}
    fields:
      - {name: REQUEST_ID, type: u16, default: 0, doc: Copied to the reports}
      - {name: N, type: u16, range: [1, 26], fault: {name: ILLEGAL_PARAMETER, params: [$found]}, doc: Number of blocks}
      - name: blocks
        count: N
        fields:
          - name: START_ADDR
            type: Address
            allowed: 0x40000000..0x401FFFFF
            fault: {name: ILLEGAL_ADDRESS, params: [$found, "word($offset + 4, 4)"]}
          - {name: LEN, type: Extent, allowed: 1..232, doc: Bytes}
    rules:
      # An N out of range is faulted as such, whatever number of blocks follows.
      - step: length
        when: $length >= 16 && (word(12, 2) < 1 || word(12, 2) > 26)
        fault: ILLEGAL_PARAMETER
        params: ["word(12, 2)"]
      # A report has at most 256 bytes, of which 24 are not data.
      - check: sum(blocks, LEN) <= 232
        fault: ILLEGAL_BLOCK_LENGTH
        params: ["sum(blocks, LEN)"]
        message: "the blocks have {sum(blocks, LEN)} bytes in all; a report holds 232"
      - check: START_ADDR + LEN <= memories[21].end
        each: blocks
        when: START_ADDR < memories[21].end
        fault: ILLEGAL_ADDRESS
        params: [START_ADDR, LEN]
        message: "block {$index} runs past the end of RAM, 0x401FFFFF"

  - name: TC_ABORT_MEMORY_SERVICE
    aliases: [TC_213_3]
    doc: Stops the long-duration command that it names.
    source: CHKDIS 5.6.3
    extends: GpsrCommand
    match: {service: 213, subservice: 3}
    length: 18
    fields:
      - {spare: 9}
      - {name: TC_PID, type: u7, value: apid >> 4, on_mismatch: flag,
         doc: "Process ID of that command, which is this receiver's"}
      - {name: SERVICE_TYPE, type: u8, allowed: [6, 213]}
      - {name: SERVICE_SUBTYPE, type: u8, allowed: [1, 210, 212, 215, 219]}
      - {spare: 2}
      - {name: PACKET_SEQUENCE_COUNT, type: u14, doc: Sequence count of that command}
    rules:
      - {step: arguments, fault: NOTHING_TO_ABORT}
      - check: (SERVICE_TYPE == 213) == (SERVICE_SUBTYPE == 1)
        fault: NOTHING_TO_ABORT
        message: "TC({SERVICE_TYPE},{SERVICE_SUBTYPE}) is no long-duration command"
      - check: state.running == (SERVICE_TYPE << 8 | SERVICE_SUBTYPE) && state.running_seq == PACKET_SEQUENCE_COUNT
        fault: NOTHING_TO_ABORT
        message: "no TC({SERVICE_TYPE},{SERVICE_SUBTYPE}) with the count {PACKET_SEQUENCE_COUNT} is running"
    effects:
      - {set: running, to: 0}
      - {set: busy, to: 0}
    assumes:
      - A load, dump, check or copy that this names has not finished yet.

packets:
  - name: TM_PERIODICAL_MEMORY_DIAGNOSIS
    aliases: [TM_213_2]
    doc: The blocks of RAM that were asked for, at the last PPS pulse.
    source: CHKDIS 5.6.2
    extends: SentinelTM
    match: {apid: [777, 793], service: 213, subservice: 2}
    fields:
      - {name: REQUEST_ID, type: u16, doc: Copied from the command}
      - {name: DATA_LEN, type: u16, range: [1, 232], doc: Bytes in all blocks}
      - {name: DATA, type: bytes, size: DATA_LEN, doc: "The blocks, one after another"}
