# One field of each kind, for the lines in kinds.jsonl.
kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: KINDS
    extends: SpacePacket
    match: {apid: 1}
    time: clock
    fields:
      - {name: clock, type: time, cuc: [4, 2], epoch: 1958-01-01, timescale: TAI}
      - {name: level, type: i16, scale: 0.5, not_available: 32767}
      - {name: state, type: u3, labels: {0: OFF, 1: ON}}
      - {name: armed, type: bool}
      - {spare: 4}
      - {name: ticks, type: u64}
      - {name: rate, type: f32}
      - {name: trim, type: signmag8}
      - {name: name, type: string, size: 4}
      - {name: id, type: bytes, size: 2}
      - {name: n, type: u8}
      - {name: rows, count: n, fields: [{name: a, type: u4}, {name: b, type: i4}]}
      - {name: twice, derive: n * 2}
