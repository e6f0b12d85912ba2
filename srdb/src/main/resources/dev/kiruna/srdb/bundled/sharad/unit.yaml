# How the instrument's digital electronics (DES) check a command. A fault's code is its bit in TLM_ACK's warning code.
# What the unit only logs, after acknowledging the command, has no bit: those rules name the event in their message.
units:
  - name: DES
    source: SRQI-5.1/030
    header: MROCIP
    state:
      mode:
        initial: STANDBY
        expires: {BOOT: {after: 15, to: STANDBY}, RESTARTING: {after: 15, to: STANDBY}}
        labels:
          0x0: CHECK_INIT
          0x1: STANDBY
          0x2: WARM_UP_1_ACTIVATION
          0x3: WARM_UP_2_ACTIVATION
          0x4: SAFE_IDLE
          0x5: SUB_SURFACE_SOUNDING
          0x6: RECEIVE_ONLY
          0x7: WAIT
          0x8: CALIBRATION
          0x9: WARM_UP_1_DEACTIVATION
          0xA: WARM_UP_2_DEACTIVATION
          0xB: TEST
          # Telemetry has no value for the rest.
          0x10: BOOT        # the 15 s in which a reload can be requested
          0x11: RELOAD      # from LOAD_REQUEST to the checksum
          0x12: RESTARTING  # in those 15 s or past them; the next command tells which
      loadCounter: {initial: 0}
      ostLoaded: {initial: 0}

    telemetry:
      - {packets: [MROSP], effects: [{set: mode, to: eng(S_M_ID)}]}

    checks:
      - {field: IP_CHECKSUM, fault: INVALID_IP_CHECKSUM}
      - {field: IP_VERSION, fault: INVALID_IP_VERSION}
      - {field: IP_HEADER_LENGTH, fault: INVALID_IP_LENGTH}
      - {field: IP_PROTOCOL, fault: INVALID_IP_PROTOCOL}
      - {field: IP_SOURCE, fault: INVALID_IP_SOURCE, message: the source address is not 192.168.1.1}
      - {field: IP_DESTINATION, fault: INVALID_IP_DESTINATION, message: the destination address is not 192.169.1.7}
      - {field: UDP_SOURCE_PORT, fault: INVALID_UDP_SOURCE}
      - {field: UDP_DESTINATION_PORT, fault: INVALID_UDP_DESTINATION}
      - {field: PROTOCOL_ID, fault: INVALID_MROCIP}
      - check: "TRANSACTION_TYPE in [1, 2]"
        when: "$length >= 32 && PROTOCOL_ID == 0xF0"
        fault: INVALID_MROCIP
        message: "TRANSACTION_TYPE is {TRANSACTION_TYPE}; it must be 1 for TIME_UPDATE and 2 for the others"
      - {field: IP_TOTAL_LENGTH, fault: LENGTH_MISMATCH}
      - {field: UDP_LENGTH, when: IP_TOTAL_LENGTH == $length, fault: LENGTH_MISMATCH}
      - check: $length % 4 == 0
        when: IP_TOTAL_LENGTH == $length && UDP_LENGTH == $length - 20
        fault: LENGTH_MISMATCH
        message: "the command has {$length} bytes; it must have a multiple of 4"
      - check: "word(32, 1) == 0x7E"
        when: &instrument "$length >= 32 && TRANSACTION_TYPE == 2"
        fault: INVALID_COMMAND_HEADER
        message: the command's data does not begin with 0x7E
      - check: "word($length - 2, 2) == 0xFF7E"
        when: *instrument
        fault: INVALID_COMMAND_TRAILER
        message: the command does not end with 0xFF7E
      - step: identity
        when: *instrument
        fault: INVALID_COMMAND_ID
        message: "no command has the ID {word(33, 1):x}; the IDs are 0x10 to 0x15, 0x20 and 0x30"
      - check: "!(state.mode in [2, 3, 5..0xB])"
        fault: RECEIVED_WHILE_OPERATING
        message: SHARAD is running its OST, and takes no command until that has ended
      - {field: UDP_CHECKSUM, fault: INVALID_UDP_CHECKSUM}
      - {step: mode, when: "!(state.mode in [2, 3, 5..0xB])"}
      - {check: $length <= 20000, message: "the command has {$length} bytes; at most 20000 are allowed"}
      - {step: length}
      - {step: rules}
      - {step: arguments}

    assumes:
      - Each command arrives whole before the unit's reception time-out.
      - The unit has not changed its mode by itself, as it does when an OST ends or a monitor trips.

    answers:
      key: [TRANSACTION_TYPE, transaction_id]
      reports:
        - packets: [TLM_ACK]
          when: ERROR_CODE == 0
          key: [CMD_TRANSACTION_TYPE, CMD_TRANSACTION_ID]
          outcome: accepted
          code_bits: WARNING_CODE
        - packets: [TLM_ACK]
          when: ERROR_CODE != 0
          key: [CMD_TRANSACTION_TYPE, CMD_TRANSACTION_ID]
          outcome: failed
          code_bits: WARNING_CODE
        # The log names only the kind of command. TIME_UPDATE has no ID of its own, and goes by 1.
        - packets: [TLM_LOG]
          when: LOG_CODE == 'EXEC' && (EVENT_ANOMALY != 0 || LOG_ERROR_CODE != 0)
          command_key: ["TRANSACTION_TYPE == 1 ? 1 : word(33, 1)"]
          key: [COMMAND_ID]
          outcome: failed
          code: EVENT_ANOMALY

    faults:
      INVALID_IP_CHECKSUM: {code: 1, report: TLM_ACK, doc: The IP header's checksum is wrong.}
      INVALID_IP_VERSION: {code: 2, report: TLM_ACK, warning: true, doc: The IP version is not 4.}
      INVALID_IP_LENGTH: {code: 3, report: TLM_ACK, warning: true, doc: The IP header's length is not 5 words.}
      INVALID_IP_PROTOCOL: {code: 4, report: TLM_ACK, doc: The protocol is not UDP.}
      INVALID_IP_SOURCE: {code: 5, report: TLM_ACK, warning: true, doc: The source address is not the spacecraft's.}
      INVALID_IP_DESTINATION: {code: 6, report: TLM_ACK, warning: true, doc: The destination address is not SHARAD's.}
      INVALID_UDP_SOURCE: {code: 7, report: TLM_ACK, doc: The source port is not 5007.}
      INVALID_UDP_DESTINATION: {code: 8, report: TLM_ACK, doc: The destination port is not 5007.}
      INVALID_MROCIP: {code: 9, report: TLM_ACK, doc: The protocol ID or the transaction type is wrong.}
      LENGTH_MISMATCH: {code: 10, report: TLM_ACK, doc: "A length field is wrong, or the length is no multiple of 4."}
      INVALID_COMMAND_HEADER: {code: 11, report: TLM_ACK, doc: The start pattern is wrong.}
      INVALID_COMMAND_TRAILER: {code: 12, report: TLM_ACK, doc: The end pattern is wrong.}
      INVALID_COMMAND_ID: {code: 13, report: TLM_ACK, doc: No such command.}
      RECEIVED_WHILE_OPERATING: {code: 14, report: TLM_ACK, doc: An OST is running.}
      INVALID_UDP_CHECKSUM: {code: 15, report: TLM_ACK, doc: The UDP checksum is wrong.}
      RECEPTION_TIMEOUT: {code: 28, report: TLM_ACK, doc: The command did not arrive in time.}
      # These are the values of the log's EVENT_ANOMALY.
      EVT_OUT_OF_RANGE: {code: 1, report: TLM_LOG, doc: A value of the PT or ODT is out of range.}
      EVT_MISSING_OST: {code: 2, report: TLM_LOG, doc: No OST has been loaded.}
      EVT_NO_OST_START: {code: 3, report: TLM_LOG, doc: The OST has no start time.}
      EVT_OST_TOO_EARLY: {code: 4, report: TLM_LOG, doc: The start time is too near.}
      EVT_OST_TOO_FAR: {code: 5, report: TLM_LOG, doc: The start time is too far ahead.}
      EVT_OST_INVALID_PRI: {code: 6, report: TLM_LOG, doc: No such pulse repetition interval.}
      EVT_OST_INVALID_PH: {code: 7, report: TLM_LOG, doc: No such phase compensation.}
      EVT_OST_INVALID_MODE: {code: 8, report: TLM_LOG, doc: No such operating mode.}
      EVT_OST_INVALID_OST_DURATION: {code: 9, report: TLM_LOG, doc: A duration is no multiple of the presumming.}
      EVT_OST_INVALID_TOPO_VAL: {code: 10, report: TLM_LOG, doc: A topography validity exceeds the PT's limit.}
      EVT_OST_INVALID_SLOPE: {code: 11, report: TLM_LOG, doc: A slope is invalid.}
      EVT_OST_INVALID_N_ENTRIES: {code: 12, report: TLM_LOG, doc: The table has no entries or too many.}
      EVT_OST_INVALID_LENGTH: {code: 13, report: TLM_LOG, doc: The entries are not as many as stated.}
      EVT_INVALID_HK_ENABLE_FORMAT: {code: 14, report: TLM_LOG, doc: TLM_SEL is invalid.}
      EVT_INVALID_CMD: {code: 15, report: TLM_LOG, doc: No such kind of restart.}
      EVT_INVALID_PARTITION: {code: 16, report: TLM_LOG, doc: No such partition.}
      EVT_INVALID_ADDRESS: {code: 17, report: TLM_LOG, doc: The EEPROM address is protected.}
