# The bases of all packets. An APID is a process ID and a category, which is its last hex digit. The process IDs are 0x25,
# 0x26 and 0x27 for units 1, 2 and 3. A unit that does not know its bus address reports as 0x29 and takes no command (5.1).
include: [kiruna:sentinel/telemetry]

packets:
  - {name: StrAcknowledgeTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x251, 0x261, 0x271, 0x291]}}
  - {name: StrDiagnosticTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x252, 0x262, 0x272, 0x292]}}
  - {name: StrTableTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x253, 0x263, 0x273, 0x293]}}
  - {name: StrHousekeepingTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x254, 0x264, 0x274, 0x294]}}
  - {name: StrAncillaryTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x256, 0x266, 0x276, 0x296]}}
  - {name: StrEventTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x257, 0x267, 0x277, 0x297], service: 5}}
  - {name: StrDumpTM, abstract: true, extends: SentinelTM, source: 2.3.2, match: {apid: [0x259, 0x269, 0x279, 0x299]}}

commands:
  - name: StrTC
    abstract: true
    extends: SpaceCommand
    doc: A PUS-A command with a 4-byte data field header and a CRC. It goes to unit 1 unless apid says otherwise.
    source: 2.2.2
    match: {type: 1, secondary_header: 1, apid: [0x25C, 0x26C, 0x27C]}
    length: exact
    fields:
      - {name: ccsds_secondary_header, type: u1, const: 0}
      - {name: pus_version, type: u3, const: 1}
      - {name: ack, type: u4, default: 0b1001, doc: "The reports wanted on success: 1 for acceptance, 8 for completion."}
      - {name: service, type: u8}
      - {name: subservice, type: u8}
      - {name: source_id, type: u8, default: 0}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}

  - name: StrLongTC
    abstract: true
    extends: StrTC
    doc: A command of class L or LA, which waits in a queue of five.
    source: "2.2"
    rules:
      - check: state.longCommands < 5
        warning: true
        fault: FID_LONGDUR_QUEUE_FULL
        params: ["word(6, 4)"]
        message: "{state.longCommands} long commands came before this one, and the queue holds 5; let them finish first"
    effects:
      - {set: longCommands, to: state.longCommands + 1}
    assumes:
      - The queue of long commands has room, and no later command aborts this one.

  - name: StrModeTC
    abstract: true
    extends: StrTC
    doc: A command of class SM, which aborts the pending long commands. A pending copy to EEPROM blocks it.
    source: 2.2.2
    match: {service: 220}
    rules:
      - check: state.copyingToEeprom == 0
        warning: true
        fault: FID_CMD_TEMPORARILY_INHIBITED
        params: [223, 11]
        message: the unit refuses a mode change until TC_COPY_TAPP2EE has finished; wait for its completion report
    effects:
      - {set: longCommands, to: 0}
      - {set: copyingToEeprom, to: 0}
    assumes:
      - No TC_COPY_TAPP2EE is pending.

  - name: StrTableLoadTC
    abstract: true
    extends: StrTC
    doc: A load into one of the tables in RAM.
    source: "6.8"
    match: {service: 221}
    modes: [STANDBY]
