kiruna: 1
name: stored-commands
include: parts/common.yaml
leap_seconds: {1972-01-01: 10, 2030-01-01: 11}

framing:
  - {name: Link, markers: {0: "EB"}, length: {byte: 1, bit: 0, bits: 8, unit: 1, plus: 2}, min: 4, max: 64, kind: command}
  - space-packet

packets:
  - name: ANSWER
    match: {id: 0xA0..0xA1}
    fields:
      - {name: id, type: u8}
      - {name: answered, type: u8}
      - {name: code, type: u8}
      - {name: at, type: time, cuc: [1, 0], epoch: 2020-01-01, timescale: TAI}

commands:
  - name: Header
    abstract: true
    match: {sync: 0xEB}
    fields:
      - {name: sync, type: u8, const: 0xEB}
      - {name: size, type: u8, value: $length - 2}
      - {name: counter, type: u8, raw_default: 0}
      - {name: opcode, type: u8}

  - name: START
    extends: Header
    match: {opcode: 1}
    modes: [STANDBY]
    assumes: [The cover is open.]
    fields:
      - {name: gain, type: u8, scale: 0.5, range_in: [1..2, 10], default: 1, fault: {name: BAD_GAIN, params: [$found]}}
      - {name: heater, type: u4, curve: Switch, allowed: [OFF, ON], default: ON}
      - {spare: 2, ignored: true}
      - {spare: 2, fault: BAD_GAIN}
    effects:
      - {set: mode, to: "'IMAGING'"}

  - name: UNLOCK
    extends: Header
    match: {opcode: 2}
    fields:
      - {name: ids, count: 2, fields: [{name: memory, type: u8, default: 0x10}]}
    rules:
      - {check: memory in memories, each: ids, fault: BAD_MEMORY, params: [$index], message: "there is no memory {memory}"}
      - {check: counter != 0, when: state.mode == 'IMAGING', warning: true, message: the counter is 0}
    effects:
      - {set: unlocked, key: memory, to: 1, each: ids}

  - name: RESET
    extends: Header
    match: {opcode: 3}
    rules:
      - {check: "state.unlocked[0x20] == 1", fault: BAD_MEMORY}
    effects:
      - {reset: true}
      - {set: unlocked, to: unknown, when: counter == 9}

units:
  - name: Camera
    header: Header
    instance: sync
    state:
      mode: {labels: {0: STANDBY, 1: IMAGING}, initial: STANDBY}
      unlocked: {keyed: true, curve: Switch, initial: OFF, entries: {0x10: ON}}
    faults:
      BAD_SIZE: {code: 1, report: NACK, doc: The size field is wrong.}
      BAD_OPCODE: {code: 2}
      WRONG_MODE: {code: 3}
      BAD_GAIN: {code: 4}
      BAD_MEMORY: {code: 5}
      BAD_ARGUMENT: {code: 6}
      LATE: {code: 7, warning: true}
    checks:
      - {field: size, fault: BAD_SIZE, params: [$found, $expected]}
      - {step: identity, fault: BAD_OPCODE}
      - {step: mode, fault: WRONG_MODE, params: [state.mode]}
      - {check: counter < 200, fault: LATE}
      - {step: rules}
      - {step: arguments, fault: BAD_ARGUMENT, params: [$offset]}
    assumes: [The queue has room.]
    answers:
      key: [counter]
      reports:
        - {packets: [ANSWER], when: id == 0xA0, key: [answered], outcome: failed, code: code}
        - {packets: [ANSWER], when: id == 0xA1, key: [answered], outcome: failed, code_bits: code}
