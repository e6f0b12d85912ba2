# Service 210, with the constraints of table 5-20.
commands:
  - name: TC_CHANGE_MODE
    aliases: [TC_210_1]
    doc: Changes the receiver's mode, restarts it, or holds it in Startup.
    source: CHKDIS 5.7
    extends: GpsrCommand
    match: {service: 210, subservice: 1}
    length: 16
    fields:
      - {name: MODE_ID, type: u16, labels: {0: STARTUP, 1: STANDBY, 2: NAVIGATE}, doc: The mode to enter}
      - {name: ACT_PAR, type: u16, labels: {0: HOLD, 1: WARM_START}, default: HOLD,
         doc: For STARTUP; 0 with any other mode}
    rules:
      # FID 5225 does not apply to this service.
      - {step: length, fault: ILLEGAL_PACKET_LENGTH, params: [packet_length, $length]}
      - {step: arguments, fault: ILLEGAL_MODE_PARAMETER, params: [MODE_ID, ACT_PAR]}
      - check: ACT_PAR != 1
        when: MODE_ID in [1, 2]
        fault: ILLEGAL_MODE_PARAMETER
        params: [MODE_ID, ACT_PAR]
        message: ACT_PAR must be 0 unless MODE_ID is STARTUP
      - check: state.mode in ['STARTUP_TRANSIENT', 'STARTUP']
        when: MODE_ID == 'STARTUP' && ACT_PAR == 'HOLD'
        fault: WRONG_MODE
        params: &mode ["max(state.mode, 1)"]
        message: only a receiver in Startup can be held there; from Standby, use ACT_PAR WARM_START
      - check: state.mode in ['STARTUP', 'STANDBY']
        when: MODE_ID == 'STARTUP' && ACT_PAR == 'WARM_START'
        fault: WRONG_MODE
        params: *mode
        message: a warm start needs Standby, or a receiver that is held in Startup
      - check: state.mode != 'STARTUP_TRANSIENT'
        when: MODE_ID == 'STANDBY'
        fault: WRONG_MODE
        params: *mode
        message: in the 5 s after a reset the only mode command is STARTUP with ACT_PAR HOLD; send that first
      - check: state.mode in ['STANDBY', 'NAVIGATE']
        when: MODE_ID == 'NAVIGATE'
        fault: WRONG_MODE
        params: *mode
        message: Navigate cannot be entered from Startup; change to Standby first
    effects:
      - {reset: true, when: ACT_PAR == 'WARM_START'}
      - {set: mode, to: MODE_ID + 1, when: ACT_PAR == 'HOLD'}
      # Section 5.6.2 lists the changes that stop a memory service. For the others, 5.5 and 5.7 disagree.
      - {set: running, to: unknown, when: ACT_PAR == 'HOLD' && state.running != 0}
      - {set: busy, to: unknown, when: ACT_PAR == 'HOLD' && state.busy != 0}
      - set: running
        to: 0
        when: &stops MODE_ID == 'STANDBY' && state.mode == 'STARTUP' || MODE_ID == 'NAVIGATE' && state.mode == 'STANDBY'
      - {set: busy, to: 0, when: *stops}
      - {set: forced, to: 0, when: &standby "MODE_ID == 'STANDBY' && state.mode != 'STANDBY'"}
      - {set: forced_sec, to: -1, when: *standby}
      - {set: forced_subsec, to: -1, when: *standby}
      - {set: forced_end, to: -1, when: *standby}
      - {set: forced_sv, to: -1, when: *standby}
    assumes:
      - The next command waits until the mode change is complete, which takes 2 s between Standby and Navigate.
      - After a reset, the command to hold Startup arrives within 5 s; otherwise the receiver goes on to Navigate.
