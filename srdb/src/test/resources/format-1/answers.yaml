kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: REPORT
    extends: SpacePacket
    match: {apid: 2}
    fields: [{name: step, type: u8}, {name: tc, type: u8}]
  - {name: LOG, extends: SpacePacket, match: {apid: 3}, fields: [{name: op, type: u8}]}

commands:
  - name: Command
    abstract: true
    extends: SpaceCommand
    match: {apid: 1}
    fields: [{name: ack, type: u8}, {name: op, type: u8}]
    timeouts: {accepted: 2, completed: 10}
  - {name: MOVE, extends: Command, match: {op: 1}, timeouts: {started: 3.5, progress: 20, completed: 60}}
  - {name: SCAN, extends: Command, match: {op: 2}}

amend:
  - {packet: SCAN, timeouts: {completed: 30}}

units:
  - name: Arm
    header: Command
    state:
      mode: {labels: {0: READY}, initial: READY}
    answers:
      key: [seq]
      reports:
        - {packets: [REPORT], when: step == 1, key: [tc], outcome: accepted, asked: (ack & 1) != 0}
        - {packets: [REPORT], when: step == 3, key: [tc], outcome: started, asked: (ack & 2) != 0}
        - {packets: [REPORT], when: step == 5, key: [tc], outcome: progress, asked: (ack & 4) != 0}
        - {packets: [REPORT], when: step == 7, key: [tc], outcome: completed, asked: (ack & 8) != 0}
        - {packets: [REPORT], when: step == 8, command_when: op == 2, key: [tc], outcome: completed, asked: false}
        - {packets: [REPORT], when: step == 8, key: [tc], outcome: failed}
        - {packets: [LOG], command_key: [op], key: [op], outcome: failed}
