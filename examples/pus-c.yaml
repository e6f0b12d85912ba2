# A made-up imager that takes PUS-C telecommands (ECSS-E-ST-70-41C), with a time-based schedule.
kiruna: 1
name: imager
include: [kiruna:space-packet]

curves:
  Camera: {labels: {0: IDLE, 1: COOLING, 2: READY}}

commands:
  - name: Request
    abstract: true
    extends: SpaceCommand
    match: {apid: 0x42, secondary_header: 1}
    fields:
      - {name: pus_version, type: u4, const: 2}
      - {name: ack, type: u4, default: 0b1001}
      - {name: service, type: u8}
      - {name: subservice, type: u8}
      - {name: source_id, type: u16, default: 1}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}

  - name: LOAD_MEMORY
    doc: Writes up to 200 bytes, in words of 4.
    extends: Request
    match: {service: 6, subservice: 2}
    modes: [IDLE]
    fields:
      - {name: memory, type: u8, allowed: [1], default: 1}
      - {name: block_count, type: u8, const: 1}
      - {name: start, type: u32}
      - {name: length, type: u16, allowed: 4..200}
      - {name: data, type: bytes, size: length, address: start}
    rules:
      - {check: "start % 4 == 0 && length % 4 == 0", message: a load takes whole words}

  - name: COOL_DOWN
    doc: Makes the camera ready, which takes five minutes.
    extends: Request
    match: {service: 8, subservice: 1, function: 1}
    modes: [IDLE]
    fields: [{name: function, type: u8}]
    effects:
      - {set: mode, to: "'COOLING'"}
      - {set: mode, to: "'READY'", after: 300}

  - name: EXPOSE
    extends: Request
    match: {service: 8, subservice: 1, function: 2}
    modes: [READY]
    fields:
      - {name: function, type: u8}
      - {name: duration, type: u16, scale: 0.001, unit: s, range: [0.001, 10]}

  - name: SWITCH_OFF
    extends: Request
    match: {service: 8, subservice: 1, function: 3}
    modes: [READY]
    fields: [{name: function, type: u8}]
    effects: [{set: mode, to: "'IDLE'"}]

  - name: INSERT_ACTIVITIES
    doc: Puts requests on the time-based schedule.
    extends: Request
    match: {service: 11, subservice: 4}
    fields:
      - {name: activity_count, type: u8, allowed: 1..255}
      - name: activities
        count: activity_count
        fields:
          - {name: release, type: time, cuc: [4, 2], epoch: 2020-01-01, timescale: TAI}
          - {name: request, type: command}

  - {name: ARE_YOU_ALIVE, extends: Request, match: {service: 17, subservice: 1}}

units:
  - name: Imager
    header: Request
    state:
      mode: {curve: Camera, initial: IDLE}
    faults:
      CORRUPT: {code: 1, report: "TM(1,2)"}
      NOT_NOW: {code: 2, report: "TM(1,4)"}
    checks:
      - {field: crc, fault: CORRUPT}
      - {step: mode, fault: NOT_NOW}
