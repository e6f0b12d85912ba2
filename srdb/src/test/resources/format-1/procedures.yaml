kiruna: 1
include: [kiruna:space-packet]

packets:
  - {name: STATUS, extends: SpacePacket, match: {apid: [1, 2]}, fields: [{name: shown, type: u8, labels: {0: idle, 1: busy}}]}

commands:
  - {name: Header, abstract: true, extends: SpaceCommand, match: {apid: [1, 2]}, fields: [{name: code, type: u8}]}
  - name: HEAT
    extends: Header
    match: {code: 1}
    critical: true
    modes: [IDLE]
    fields: [{name: seconds, type: u8, scale: 0.5, default: 1}, {name: watts, type: u8, default: 5}]
    together: [[seconds, watts]]
    special: {seconds: {0: do not heat}}
    effects:
      - {set: mode, to: "'BUSY'"}
      - {set: mode, to: "'IDLE'", after: eng(seconds)}
  - name: COUNT
    extends: Header
    match: {code: 2}
    modes: [IDLE]
    fields: [{name: numbers, type: u8, count: 2}]
    in_turn: numbers
    rules:
      - {check: numbers == state.next, each: numbers, fault: OUT_OF_ORDER, params: [$index], effects: [{set: mode, to: "'SAFE'"}]}
    effects: [{set: next, to: numbers + 1, each: numbers}]

units:
  - name: Oven
    header: Header
    instance: apid
    instances: {1: LEFT, 2: RIGHT}
    state:
      mode:
        labels: {0: IDLE, 1: BUSY, 2: SAFE}
        aliases: {resting: IDLE}
        expires: {SAFE: {after: 60, to: IDLE}}
      next: {initial: 0, power_on: Nothing has been counted yet.}
    telemetry:
      - {packets: [STATUS], instance: apid, effects: [{set: mode, to: shown}]}
    faults:
      WRONG_MODE: {code: 1}
      OUT_OF_ORDER: {code: 2}
    checks:
      - {step: mode, fault: WRONG_MODE, params: [state.mode]}
