commands:
  - name: MROCIP
    abstract: true
    source: SRQI-3.1/010
    doc: The IP, UDP and MROCIP headers of every command.
    # A command is known by few bytes, so that a faulty one is known too. This keeps telemetry from passing for one.
    when: "word(8, 4) != 0xFED4AFEE"
    length: exact
    modes: [CHECK_INIT, STANDBY, SAFE_IDLE, RESTARTING]
    fields:
      - {name: IP_VERSION, aliases: [VERS], type: u4, const: 4, on_mismatch: flag}
      - {name: IP_HEADER_LENGTH, aliases: [IHL], type: u4, const: 5, on_mismatch: flag, doc: In words of 32 bits.}
      - {name: IP_TYPE_OF_SERVICE, type: u8, default: 0}
      - {name: IP_TOTAL_LENGTH, type: u16, value: $length}
      - {name: IP_IDENTIFICATION, type: u16, default: 0}
      - {name: IP_FLAGS, type: u3, default: 2}
      - {name: IP_FRAGMENT_OFFSET, type: u13, default: 0}
      - {name: IP_TIME_TO_LIVE, type: u8, default: 64}
      - {name: IP_PROTOCOL, type: u8, const: 17}
      - {name: IP_CHECKSUM, type: u16, checksum: {algorithm: internet, over: [{from: 0, to: 20}]}}
      - {name: IP_SOURCE, type: u32, const: 0xC0A80101, on_mismatch: flag, doc: 192.168.1.1}
      - {name: IP_DESTINATION, type: u32, const: 0xC0A90107, on_mismatch: flag, doc: 192.169.1.7}
      - {name: UDP_SOURCE_PORT, type: u16, const: 5007}
      - {name: UDP_DESTINATION_PORT, type: u16, const: 5007}
      - {name: UDP_LENGTH, type: u16, value: $length - 20}
      - name: UDP_CHECKSUM
        type: u16
        # First comes the pseudo-header of RFC 768: the addresses, the protocol and the UDP length.
        checksum:
          algorithm: udp
          over: [{from: 12, to: 20}, {value: IP_PROTOCOL, bits: 16}, {from: 24, to: 26}, {from: 20, to: $length}]
      - {name: PROTOCOL_ID, type: u8, const: 0xF0}
      - {name: TRANSACTION_TYPE, type: u8, doc: "1 from the spacecraft's computer, 2 for an instrument command."}
      - {name: transaction_id, aliases: [TRANSACTION_ID], type: u16, default: 0, doc: The acknowledgement repeats it.}
    effects:
      - {set: mode, to: "'STANDBY'", when: "state.mode == 'RESTARTING'"}

  - name: InstrumentCommand
    abstract: true
    extends: MROCIP
    source: SRQI-4/020
    match: {TRANSACTION_TYPE: 2}
    fields:
      - {name: START_OF_COMMAND, type: u8, const: 0x7E}
      - {name: CMD_ID, type: u8}
      - {body: true}
      - {name: END_OF_COMMAND, type: u16, const: 0xFF7E}
    rules:
      # The unit checks these two in any command, known or not; one finding each is enough.
      - {field: START_OF_COMMAND, when: "false"}
      - {field: END_OF_COMMAND, when: "false"}

packets:
  - name: MROSP
    abstract: true
    source: SRQI-5/030
    doc: The MROSP header, and what begins and ends every telemetry format.
    match: {PROTOCOL_ID: 0xFF, SYNCH_WORD: 0xFED4AFEE}
    length: exact
    fields:
      - {name: PROTOCOL_ID, type: u8}
      - {name: COMPRESSION, type: u1, default: 0}
      - {name: SEGMENTATION, type: u2, labels: {0: NONE, 1: FIRST, 2: MIDDLE, 3: LAST}, default: NONE}
      - {name: TRANSACTION_TYPE, type: u5, doc: "1 for science, 2 for housekeeping."}
      - name: transaction_id
        aliases: [TRANSACTION_ID]
        type: u16
        default: 0
        doc: In science data, that of the ENABLE_OST that began it; otherwise 0.
      - {name: LENGTH, type: u32, value: $length}
      - {name: SYNCH_WORD, type: u32}
      - {spare: 16}
      - {name: HEADER_CHK, type: u16, checksum: {algorithm: internet, over: [{from: 0, to: 20}]}}
      - {spare: 32}
      - {name: START_OF_TELEMETRY, type: u8, const: 0x7E}
      - {name: FMT_ID, type: u4}
      - {name: S_M_ID, type: u4, curve: Mode}
      - {body: true}
      # The ICD gives only the polynomial, and no real packet confirms the rest; so a mismatch is no damage.
      - name: CHECKSUM
        type: u16
        checksum: {algorithm: crc16-buypass, over: [{from: 20, to: $length - 4}]}
        on_mismatch: flag
      - {name: END_OF_TELEMETRY, type: u16, const: 0xFF7E}

  - name: TimedFormat
    abstract: true
    extends: MROSP
    source: SRQI-5.1/010
    time: time
    fields:
      - {name: SECONDS, type: Seconds}
      - {name: FRACT_SEC, type: Fraction, default: 0}
      - {name: time, type: TimeTag}
      - {name: TLM_COUNTER, type: u32, default: 0, doc: Housekeeping and science each have their own count.}
      - {name: FMT_LENGTH, type: u16, value: $length - 40}
      - {spare: 16}
