# Services 8, 9 and 17: the self-test, the queue of long commands, the clock and the connection test.
commands:
  - name: TC_SELFTEST
    doc: Verifies the CRCs of the stored software and calibration.
    source: 6.4.1
    extends: StrLongTC
    match: {service: 8, subservice: 1}
    modes: [BOOT, STANDBY]
    fields:
      - {name: fid, type: u8, curve: FunctionId, default: Selftest}
      - {name: reqTests, type: Tests}
    rules:
      - {field: fid, fault: FID_UNKNOWN_FUNC_ID, params: [fid]}
      - {check: reqTests & 7 == 0, message: "reqTests is {reqTests}; its three lowest bits must be 0, as in 0xF8 for all tests"}

  - name: TC_MANAGE_LONGDURCMDS
    doc: Aborts long commands; each of them then fails with FID_LONGDUR_TC_ABORTED.
    source: 6.4.2
    extends: StrTC
    match: {service: 8, subservice: 220}
    fields:
      - {name: abortActiveCmd, type: u8, allowed: 0..1, doc: 1 aborts the one that is running.}
      - {name: clearQueue, type: u8, allowed: 0..1, doc: 1 aborts those that wait.}
    effects:
      - {set: longCommands, to: "abortActiveCmd == 1 ? 0 : min(state.longCommands, 1)", when: clearQueue == 1}
      - {set: copyingToEeprom, to: 0, when: abortActiveCmd == 1 && clearQueue == 1}

  - name: TC_VERIFY_TIME_SYNC
    doc: Checks the next synchronisation, and answers with EV_TIME_SYNC_SUCCESS or EV_TIME_SYNC_FAILED.
    source: 6.5.1
    extends: StrTC
    match: {service: 9, subservice: 135}
    assumes:
      - The spacecraft's time and pulse reach the unit.

  - name: TC_SELECT_SYNC_SOURCE
    doc: Chooses the pulse line that the cycle follows.
    source: 6.5.2
    extends: StrTC
    match: {service: 9, subservice: 136}
    fields: [{name: syncSource, type: u8, curve: SyncSource}]
    rules: [{field: syncSource, fault: FID_UNKNOWN_SYNC_SRC, params: [syncSource]}]

  - name: TC_PING
    doc: Asks for TM_PING.
    source: 6.6.1
    extends: StrTC
    match: {service: 17, subservice: 1}

packets:
  - name: TM_PING
    doc: The answer to TC_PING.
    source: 7.5.1
    extends: StrAcknowledgeTM
    match: {service: 17, subservice: 2}
    length: 20
