# How a star tracker checks a command, and what it answers. Each command has its own rules beside its fields.
units:
  - name: StarTracker
    source: "10"
    header: StrTC
    instance: apid
    instances: {604: STR1, 620: STR2, 636: STR3}
    state:
      # The numbers are those of OpMode, which some faults report. AAD stands for both submodes, 4 and 5.
      mode:
        labels: {0: BOOT, 2: STANDBY, 3: PHOTO, 4: AAD, 7: NAT}
        aliases: {modeBoot: BOOT, modeStandby: STANDBY, modePhoto: PHOTO, modeAadF: AAD, modeAadW: AAD, modeNat: NAT}
        initial: AAD
      reporting:
        keyed: true
        initial: 0
        entries: {1: 1, 105: 1}
        power_on: At the start, only SIDs 1 and 105 are enabled, as at power-on.
      readUnlocked: {keyed: true, initial: 0, power_on: &locked "At the start, all memories are locked, as at power-on."}
      writeUnlocked: {keyed: true, initial: 0, power_on: *locked}
      # The seconds for which each access unlocks its memory anew.
      readTimeout: {keyed: true}
      writeTimeout: {keyed: true}
      coolerUnlocked: {initial: 0, power_on: "At the start, the cooler is locked, as at power-on."}
      maxDumpSize: {initial: 42}
      # These two count what may still be pending: the ground does not see a long command end.
      longCommands: {initial: 0}
      copyingToEeprom: {initial: 0}

    telemetry:
      - {packets: [TM_SDB], instance: &tracker apid & 0x7F0 | 12, effects: [{set: mode, to: eng(opMode)}]}
      - packets: [EV_OPMODE_BOOT, EV_OPMODE_STANDBY, EV_OPMODE_PHOTO, EV_OPMODE_AADF, EV_OPMODE_AADW, EV_OPMODE_NAT]
        instance: *tracker
        effects:
          - set: mode
            to: "eid == 0x430 ? 'BOOT' : eid == 0x431 ? 'STANDBY' : eid == 0x432 ? 'PHOTO' : eid == 0x435 ? 'NAT' : 'AAD'"
      - packets: [TM_SIDSTATES_DUMP]
        instance: *tracker
        effects:
          - {set: reporting, key: 1, to: enaflag_SDB}
          - {set: reporting, key: 105, to: enaflag_ADB}
          - {set: reporting, key: 106, to: enaflag_TDB}
          - {set: reporting, key: 128, to: enaflag_EDB}
          - {set: reporting, each: enaflag_PDB, key: 188 + $index, to: enaflag_PDB}

    # word(6, 4) is the data field header.
    checks:
      - {field: version, fault: FID_ILLEGAL_VERSION}
      - {check: type == 1, fault: FID_ILLEGAL_P_TYPE, message: "the packet type is 0, telemetry; a command has 1"}
      - {check: secondary_header == 1, fault: FID_ILLEGAL_DFHF, message: the data field header flag is 0; it must be 1}
      - check: apid >> 4 in [0x25..0x27]
        fault: FID_UNKNOWN_PRID
        message: "APID {apid} has process ID {apid >> 4}; units 1, 2 and 3 take APIDs 604, 620 and 636"
      - check: apid & 15 == 12
        fault: FID_ILLEGAL_PCAT
        message: "APID {apid} has category {apid & 15}; a command has 12, as in APIDs 604, 620 and 636"
      - {check: sequence_flags == 3, fault: FID_ILLEGAL_SF, message: "sequence_flags is {sequence_flags}; it must be 3, unsegmented"}
      - check: packet_length + 7 in [12..2044]
        fault: FID_INVALID_PLENGTH
        params: [packet_length + 7]
        message: "the header states {packet_length + 7} bytes; a command has 12 to 2044"
      - {step: framing, fault: FID_INVALID_PLENGTH, params: [packet_length + 7]}
      - {field: ccsds_secondary_header, fault: FID_ILLEGAL_SHF, params: ["word(6, 4)"]}
      - {field: pus_version, fault: FID_ILLEGAL_TC_PUS, params: ["word(6, 4)"]}
      - check: "service in [3, 5, 6, 8, 9, 17, 220, 221, 223, 224]"
        fault: FID_UNKNOWN_S_TYPE
        params: ["word(6, 4)", state.mode]
        message: "there is no service {service}; the unit has 3, 5, 6, 8, 9, 17, 220, 221, 223 and 224"
      - step: identity
        when: "$length >= 12 && type == 1 && secondary_header == 1 && apid in [0x25C, 0x26C, 0x27C] && service in [3, 5, 6, 8, 9, 17, 220, 221, 223, 224]"
        fault: FID_UNKNOWN_S_SUBTYPE
        params: ["word(6, 4)", state.mode]
        message: "service {service} has no command with subservice {subservice}"
      - {field: crc, fault: FID_CS_DISCREP, params: [$found, $expected]}
      - {step: mode, fault: FID_CMD_NOT_ALLOWED, params: ["word(6, 4)", state.mode]}
      - {step: length, fault: FID_LENGTH_DISCREP, params: [$found, $expected]}
      - {step: rules}
      - {step: arguments}
      - check: $length <= 206
        warning: true
        message: "the command has {$length} bytes; the unit takes up to 2044, but the spacecraft only 206"

    assumes:
      - The unit has no internal error, and has neither rebooted nor changed its mode by itself.

    answers:
      key: [apid, seq, source_id]
      reports:
        - {packets: [TM_ACK_VERISUCC], key: &command [tc_apid, tc_seq, destination], outcome: accepted, asked: (ack & 1) != 0}
        - {packets: [TM_ACK_EXECSUCC], key: *command, outcome: completed, asked: (ack & 8) != 0}
        - {packets: [TM_ACK_VERIFAIL, TM_ACK_EXECFAIL], key: *command, outcome: failed, code: fid}

    faults:
      FID_ILLEGAL_VERSION: {code: 256, report: "TM(1,2)", doc: The packet version is not 0.}
      FID_ILLEGAL_P_TYPE: {code: 257, report: "TM(1,2)", doc: The packet is no telecommand.}
      FID_ILLEGAL_DFHF: {code: 258, report: "TM(1,2)", doc: The packet has no data field header.}
      FID_UNKNOWN_PRID: {code: 259, report: "TM(1,2)", doc: The process ID is not this unit's.}
      FID_ILLEGAL_PCAT: {code: 260, report: "TM(1,2)", doc: The category is not 12.}
      FID_ILLEGAL_SF: {code: 261, report: "TM(1,2)", doc: The packet is a segment.}
      FID_INVALID_PLENGTH: {code: 263, report: "TM(1,2)", doc: The packet is too short or too long for any command.}
      FID_LENGTH_DISCREP: {code: 264, report: "TM(1,8)", doc: The length is not this command's.}
      FID_ILLEGAL_SHF: {code: 266, report: "TM(1,2)", doc: The first bit of the data field header is set.}
      FID_ILLEGAL_TC_PUS: {code: 267, report: "TM(1,2)", doc: The PUS version is not 1.}
      FID_UNKNOWN_S_TYPE: {code: 268, report: "TM(1,2)", doc: No such service.}
      FID_UNKNOWN_S_SUBTYPE: {code: 269, report: "TM(1,2)", doc: No such subservice.}
      FID_CS_DISCREP: {code: 271, report: "TM(1,2)", doc: The CRC is wrong.}
      FID_MTU_TOO_SMALL: {code: 273, report: "TM(1,8)", doc: A dump packet cannot hold one unit of this memory.}
      FID_CMD_NOT_ALLOWED: {code: 384, report: "TM(1,8)", doc: The mode does not accept the command.}
      FID_LONGDUR_QUEUE_FULL: {code: 385, report: "TM(1,8)", doc: The queue of long commands is full.}
      FID_CMD_TEMPORARILY_INHIBITED: {code: 386, report: "TM(1,8)", doc: A copy to EEPROM blocks the mode change.}
      FID_INVALID_COLL_INT: {code: 769, report: "TM(1,8)", doc: The period is 0.}
      FID_HK_ACTIVE: {code: 777, report: "TM(1,8)", doc: The packet is still enabled.}
      FID_UNKNOWN_SID: {code: 778, report: "TM(1,8)", doc: No such SID for this command.}
      FID_INVALID_NEID: {code: 1280, report: "TM(1,8)", doc: Too few or too many events.}
      FID_NEID_LEN_DISCREP: {code: 1281, report: "TM(1,8)", doc: The count disagrees with the list of events.}
      FID_UNKNOWN_EID: {code: 1282, report: "TM(1,8)", doc: No such event.}
      FID_INVALID_MEM_ID: {code: 1536, report: "TM(1,8)", doc: No such memory.}
      FID_INVALID_ADDRESS: {code: 1537, report: "TM(1,8)", doc: The address is outside the memory or misaligned.}
      FID_INVALID_LENGTH: {code: 1538, report: "TM(1,8)", doc: The block is empty or overruns the memory.}
      FID_DATA_LEN_DISCREP: {code: 1539, report: "TM(1,8)", doc: The count disagrees with the data.}
      FID_FAILED_MEM_ACCESS: {code: 1540, report: "TM(1,8)", doc: The memory is locked or did not respond.}
      FID_INVALID_MXDMPSTZ: {code: 1543, report: "TM(1,8)", doc: The dump size leaves no room for data.}
      FID_UNKNOWN_FUNC_ID: {code: 2048, report: "TM(1,8)", doc: No such function.}
      FID_LONGDUR_TC_ABORTED: {code: 2060, report: "TM(1,8)", doc: The long command was aborted.}
      FID_TIME_SYNC_FAIL: {code: 2304, report: "TM(1,8)", doc: The clock could not be synchronised.}
      FID_UNKNOWN_SYNC_SRC: {code: 2310, report: "TM(1,8)", doc: No such synchronisation source.}
      FID_INVALID_SHIFT_THRESHOLD: {code: 2311, report: "TM(1,8)", doc: The threshold is out of range.}
      FID_ILL_QUAT_IN_TCACQ: {code: 40960, report: "TM(1,8)", doc: The quaternion is not normalised.}
      FID_ILL_RATE_IN_TCACQ: {code: 40961, report: "TM(1,8)", doc: The rate is implausible.}
      FID_INVALID_GSC: {code: 40962, report: "TM(1,8)", doc: The star catalogue on board is corrupt.}
      FID_ILL_XRANGE_IN_TCPHOTO: {code: 40976, report: "TM(1,8)", doc: The area passes the last column.}
      FID_ILL_YRANGE_IN_TCPHOTO: {code: 40977, report: "TM(1,8)", doc: The area passes the last row.}
      FID_ILL_XWIDTH_IN_TCPHOTO: {code: 40978, report: "TM(1,8)", doc: The area is too wide.}
      FID_ILL_YHEIGHT_IN_TCPHOTO: {code: 40979, report: "TM(1,8)", doc: The area is too high.}
      FID_ILL_SMODE_IN_TCRESET: {code: 40992, report: "TM(1,8)", doc: No such start mode.}
      FID_ILL_N_IN_TCLDGSC: {code: 41056, report: "TM(1,8)", doc: Too few or too many stars.}
      FID_ILL_GSCDAT_IN_TCLDGSC: {code: 41057, report: "TM(1,8)", doc: A star has a bad number or vector.}
      FID_ILL_START_IN_TCLDGSCIDX: {code: 41072, report: "TM(1,8)", doc: No such tile.}
      FID_ILL_N_IN_TCLDGSCIDX: {code: 41073, report: "TM(1,8)", doc: The tiles are none or overrun the index.}
      FID_ILL_IDXDAT_IN_TCLDGSCIDX: {code: 41074, report: "TM(1,8)", doc: A tile names no star.}
      FID_ILL_START_IN_TCDMPICAL: {code: 41088, report: "TM(1,8)", doc: The start is beyond the calibration data.}
      FID_ILL_N_IN_TCDMPICAL: {code: 41089, report: "TM(1,8)", doc: The bytes are none or overrun the calibration data.}
      FID_ILL_START_IN_TCDMPGSC: {code: 41104, report: "TM(1,8)", doc: The start is beyond the catalogue.}
      FID_INV_NTODUMP_IN_TCDMPGSC: {code: 41105, report: "TM(1,8)", doc: The stars are none or overrun the catalogue.}
      FID_INV_MXDMPSZ_IN_TCDMPGSC: {code: 41106, report: "TM(1,8)", doc: The dump size holds no star.}
      FID_ILL_START_IN_TCDMPGSCIDX: {code: 41120, report: "TM(1,8)", doc: No such tile.}
      FID_INV_NTODUMP_IN_TCDMPGSCIDX: {code: 41121, report: "TM(1,8)", doc: The tiles are none or overrun the index.}
      FID_INV_MXDMPSZ_IN_TCDMPGSCIDX: {code: 41122, report: "TM(1,8)", doc: The dump size holds no tile.}
      FID_ILL_MEMID_IN_TCENMEMRD: {code: 41136, report: "TM(1,8)", doc: The memory has no read lock.}
      FID_ILL_MEMID_IN_TCENMEMWR: {code: 41137, report: "TM(1,8)", doc: The memory is not writable.}
      FID_ILL_MEMID_IN_TCDISMEMRD: {code: 41138, report: "TM(1,8)", doc: The memory has no read lock.}
      FID_ILL_MEMID_IN_TCDISMEMWR: {code: 41139, report: "TM(1,8)", doc: The memory is not writable.}
      FID_TC_NOT_ENABLED: {code: 41152, report: "TM(1,8)", doc: The cooler is locked.}
      FID_INTERNAL_STR_ERROR: {code: 45055, report: "TM(1,8)", doc: The unit's software failed.}
