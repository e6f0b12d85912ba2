# The header of every command, and how the receiver checks what it is sent.
include: [kiruna:space-packet]

commands:
  - name: GpsrCommand
    abstract: true
    extends: SpaceCommand
    doc: A PUS-A telecommand whose version field switches the CRC check.
    source: CHKDIS 4.4
    match: {apid: [780, 796], type: 1, secondary_header: 1, sequence_flags: 3}
    length: exact
    fields:
      - {name: ccsds_flag, type: u1, const: 0}
      - {name: crc_flag, type: u3, range: [0, 1], default: 1, doc: With 0 the receiver ignores the CRC}
      - {name: ack, type: u4, default: 9, doc: "8 asks for TM(1,1) and 1 for TM(1,7); the other bits are ignored"}
      - {name: service, type: u8}
      - {name: subservice, type: u8}
      - {name: source_id, type: u8, default: 0, doc: Copied to the destination of the replies}
      - {body: true}
      - {name: crc, type: u16, checksum: {algorithm: crc16-ccitt, when: crc_flag == 1}}

units:
  - name: GPSR
    header: GpsrCommand
    instance: apid
    instances: {780: GPSR_A, 796: GPSR_B}
    state:
      # STARTUP_TRANSIENT is the 5 s after a reset. The receiver reports it as STARTUP: hence max(state.mode, 1).
      mode:
        labels: {0: STARTUP_TRANSIENT, 1: STARTUP, 2: STANDBY, 3: NAVIGATE}
        initial: STARTUP_TRANSIENT
        expires: {STARTUP_TRANSIENT: {after: 5, to: NAVIGATE}}
      # The last long-duration command that nothing has stopped: service << 8 | subservice, or 0, and its count.
      running: {initial: 0, power_on: &idle "At the start, no long-duration command is running, as at power-on."}
      running_seq: {initial: 0, power_on: *idle}
      # The same for a dump or a copy, while it cannot have finished.
      busy: {initial: 0, power_on: *idle}
      # The list of FMT_SatelliteForce: its length, and each channel's last entry. -1 stands for none.
      forced: {initial: 0, power_on: &none "At the start, the list of FMT_SatelliteForce is empty, as at power-on."}
      forced_sec: {keyed: true, initial: -1, power_on: *none}
      forced_subsec: {keyed: true, initial: -1, power_on: *none}
      forced_end: {keyed: true, initial: -1, power_on: *none}
      forced_sv: {keyed: true, initial: -1, power_on: *none}
    telemetry:
      - packets: [MeasurementData, ParameterReport, TM_ENTERED_RECEIVER_MODE]
        instance: &receiver apid & 0x7F0 | 12
        effects: [{set: mode, to: eng(R_MODE)}]
      - packets: [TM_HOUSEKEEPING]
        instance: *receiver
        effects:
          - {set: busy, to: "DUMP_STAT > 0 ? 6 << 8 | 215 : 0"}
          - {set: busy, to: 0, after: DUMP_STAT}
          - {set: running, to: unknown, when: DUMP_STAT > 0}
    faults:
      # Table 5-2
      INPUT_BUFFER_FULL: {code: 272, report: "TM(1,2)"}
      ILLEGAL_APID: {code: 5000, report: "TM(1,2)"}
      ILLEGAL_PACKET_LENGTH: {code: 5001, report: "TM(1,2)"}
      INCORRECT_CRC: {code: 5002, report: "TM(1,2)"}
      ILLEGAL_SERVICE: {code: 5003, report: "TM(1,2)"}
      ILLEGAL_SUBSERVICE: {code: 5004, report: "TM(1,2)"}
      ILLEGAL_FUNCTION: {code: 5007, report: "TM(1,2)"}
      ILLEGAL_MEMORY_ID: {code: 5009, report: "TM(1,2)"}
      WRONG_HEADER_CONSTANT: {code: 5012, report: "TM(1,2)"}
      # Table 5-3
      ILLEGAL_BLOCK_LENGTH: {code: 5211, report: "TM(1,8)"}
      ILLEGAL_ADDRESS: {code: 5212, report: "TM(1,8)"}
      ILLEGAL_MODE_PARAMETER: {code: 5213, report: "TM(1,8)"}
      ILLEGAL_PARAMETER: {code: 5214, report: "TM(1,8)"}
      ILLEGAL_INDEX: {code: 5215, report: "TM(1,8)"}
      ILLEGAL_SIGNAL_TYPE: {code: 5216, report: "TM(1,8)"}
      ILLEGAL_INSTANCE: {code: 5217, report: "TM(1,8)"}
      IMPLAUSIBLE_RECORD: {code: 5218, report: "TM(1,8)"}
      WRONG_MODE: {code: 5219, report: "TM(1,8)"}
      MEMORY_SERVICE_BUSY: {code: 5221, report: "TM(1,8)"}
      MEMORY_SERVICE_ABORTED: {code: 5222, report: "TM(1,8)"}
      NVM_WRITE_FAILED: {code: 5223, report: "TM(1,8)"}
      NOTHING_TO_ABORT: {code: 5224, report: "TM(1,8)"}
      WRONG_LENGTH: {code: 5225, report: "TM(1,8)"}
      WRONG_EID_COUNT: {code: 5500, report: "TM(1,8)"}
      UNKNOWN_EID: {code: 5502, report: "TM(1,8)"}
    checks:
      # The static checks, in the order of table 5-2. The application data starts at byte 10.
      - check: apid in [780, 796]
        fault: ILLEGAL_APID
        params: [apid]
        message: "APID {apid} is not a GPS receiver's; use 780 for A or 796 for B"
      - {step: framing, fault: ILLEGAL_PACKET_LENGTH, params: [packet_length, $length]}
      - check: $length >= 12 && $length <= 226
        fault: ILLEGAL_PACKET_LENGTH
        params: [packet_length, $length]
        message: "the command has {$length} bytes; the receiver takes 12 to 226"
      - {field: crc, fault: INCORRECT_CRC, params: [$found, $expected]}
      - check: service in [5, 6, 17, 210, 211, 213]
        fault: ILLEGAL_SERVICE
        params: [service]
        message: "service {service} has no commands; use 5, 6, 17, 210, 211 or 213"
      - check: state.mode in ['STANDBY', 'NAVIGATE']
        when: service in [5, 211]
        fault: ILLEGAL_SERVICE
        params: [service]
        message: "the start-up software does not know service {service}; change to Standby first"
      - check: >-
          service == 5 ? subservice in [210, 211, 212] : service == 6 ? subservice in [210, 212, 215, 219] :
          service == 211 ? subservice in [1, 2] : service == 213 ? subservice in [1, 3] : subservice == 1
        when: service in [5, 6, 17, 210, 211, 213]
        fault: ILLEGAL_SUBSERVICE
        params: [subservice]
        message: "TC({service},{subservice}) does not exist"
      - check: word(10, 1) in functions
        when: service == 211 && subservice in [1, 2] && $length >= 14
        fault: ILLEGAL_FUNCTION
        params: &function ["word(10, 1)", "word(11, 1)"]
        message: "FUNC_ID {word(10, 1)} names no parameter format"
      - check: word(10, 1) != 13 && (word(11, 1) == 1 || word(11, 1) == functions[word(10, 1)].format)
        when: service == 211 && subservice == 1 && $length >= 14 && word(10, 1) in functions
        fault: ILLEGAL_FUNCTION
        params: *function
        message: "FUNC_ID {word(10, 1)} cannot be loaded with FORMAT_ID {word(11, 1)}"
      - check: word(11, 1) >= functions[word(10, 1)].first_act && word(11, 1) <= functions[word(10, 1)].last_act
        when: service == 211 && subservice == 2 && $length >= 14 && word(10, 1) in functions
        fault: ILLEGAL_FUNCTION
        params: *function
        message: >-
          ACT_ID is {word(11, 1)}; FUNC_ID {word(10, 1)} takes {functions[word(10, 1)].first_act} to
          {functions[word(10, 1)].last_act}
      - check: word(10, 2) in memories
        when: service == 6 && subservice in [210, 212, 215, 219] && $length >= 14
        fault: ILLEGAL_MEMORY_ID
        params: ["word(10, 2)"]
        message: "memory {word(10, 2)} does not exist; use 1 (NVM1), 11 (NVM2), 21 (RAM) or 23 (IO)"
      - check: word(20, 2) in memories
        when: service == 6 && subservice == 210 && $length >= 24
        fault: ILLEGAL_MEMORY_ID
        params: ["word(20, 2)"]
        message: "destination memory {word(20, 2)} does not exist; use 11 (NVM2) or 21 (RAM)"
      - {field: version, fault: WRONG_HEADER_CONSTANT, params: &header ["word(0, 4)", "word(4, 2) << 16"]}
      - check: type == 1 && secondary_header == 1 && sequence_flags == 3
        fault: WRONG_HEADER_CONSTANT
        params: *header
        message: >-
          type, secondary_header and sequence_flags are {type}, {secondary_header} and {sequence_flags};
          they must be 1, 1 and 3
      - {field: ccsds_flag, fault: WRONG_HEADER_CONSTANT, params: *header}
      - {field: crc_flag, fault: WRONG_HEADER_CONSTANT, params: *header}
      - check: crc_flag != 0
        warning: true
        message: crc_flag is 0, so the receiver ignores the CRC and would carry out a corrupted command

      # The dynamic checks of table 5-3. Without FUNC_ID and the byte after it, TC(211,1) has no definition.
      - check: $length >= 14
        when: service == 211 && subservice == 1
        fault: WRONG_LENGTH
        params: [14, $length]
        message: the command ends before its FUNC_ID and FORMAT_ID
      - {step: identity}
      - {step: mode, fault: WRONG_MODE, params: ["max(state.mode, 1)"]}
      - {step: length, fault: WRONG_LENGTH, params: [$expected, $found]}
      - {step: arguments}
      - {step: rules}
    assumes:
      - The receiver has room for the command and for its replies.
      - The receiver has not restarted or left Startup mode on its own.
    answers:
      key: [apid, seq, source_id]
      reports:
        - {packets: [TM_ACCEPTANCE_SUCCESS], key: &command [tc_apid, tc_seq, destination], outcome: accepted, asked: (ack & 8) != 0}
        # A diagnosis gets no TM(1,7): it runs until it is aborted, which is its normal end (CHKDIS 5.6.1).
        - packets: [TM_EXECUTION_SUCCESS]
          key: *command
          outcome: completed
          asked: (ack & 1) != 0 && !(service == 213 && subservice == 1)
        - packets: [TM_EXECUTION_FAILURE]
          when: FID == 5222
          command_when: service == 213 && subservice == 1
          key: *command
          outcome: completed
          asked: false
        - {packets: [TM_ACCEPTANCE_FAILURE, TM_EXECUTION_FAILURE], key: *command, outcome: failed, code: FID}
