kiruna: 1
name: nested
include: [kiruna:space-packet]
commands:
  - {name: Tc, abstract: true, extends: SpaceCommand, match: {apid: 1}, fields: [{name: op, type: u8}, {body: true}]}
  - {name: ARM, extends: Tc, match: {op: 1}, effects: [{set: mode, to: "'ARMED'"}]}
  - {name: FIRE, extends: Tc, match: {op: 2}, modes: [ARMED]}
  - name: LATER
    extends: Tc
    match: {op: 3}
    fields:
      - {name: delay, type: u8, unit: s}
      - {name: tc, type: command, release: delay}
      - {name: end, type: u8, const: 0xEE}
  - name: RELAY
    extends: Tc
    match: {op: 4}
    fields:
      - {name: head, type: bytes, size: 6}
      - {name: rest, type: bytes, size: rest, command_head: 6, release: now}
  - name: LOAD
    extends: Tc
    match: {op: 5}
    fields:
      - {name: start, type: u8}
      - {name: words, type: u8}
      - {name: data, type: bytes, size: 2 * words, address: start, address_step: words}
units:
  - name: Box
    header: Tc
    state: {mode: {labels: {0: SAFE, 1: ARMED}, initial: SAFE}}
    faults: {WRONG_MODE: {code: 7}}
    checks: [{step: mode, fault: WRONG_MODE, params: [op]}]
