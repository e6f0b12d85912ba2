kiruna: 1
include: [answers.yaml]

amend:
  - packet: MOVE
    modes: [READY]
    rules: [{check: ack < 16}]
    effects: [{set: mode, to: unknown}]
    assumes: [The arm is free.]
    critical: true
