kiruna: 1
name: demo
include: [kiruna:space-packet]

packets:
  - name: HK
    extends: SpacePacket
    match: {apid: 1}
    time: clock
    fields:
      - {name: clock, type: time, cuc: [4, 2], epoch: 1958-01-01, timescale: TAI}
      - {name: temperature, aliases: [T1], type: i16, scale: 0.5, unit: °C, not_available: 32767, limits: {soft: [-100, 40]}}
      - {name: heater, type: u7, labels: {0: OFF, 1: ON}}
      - {name: armed, type: bool}
      - {name: ticks, type: u64}
      - {name: rate, type: f32, unit: rad/s}

  - name: NESTED
    extends: SpacePacket
    match: {apid: 2}
    fields:
      - {name: n, type: u8, range: [0, 6]}
      - name: records
        count: n
        fields:
          - {name: snr, type: u8, unit: dB, not_available: 255}
          - {name: m, type: u8, range: [0, 4]}
          - {name: samples, type: i8, count: m}
      - {name: more, type: u8, range: [0, 1]}
      - name: extra
        when: more == 1
        fields:
          - {name: id, type: bytes, size: 2}
          - {name: grid, type: u4, count: [2, 2], labels: {0: EMPTY, 1: FULL}}

  - name: NOTE
    extends: SpacePacket
    match: {apid: 3}
    fields:
      - {name: offset, type: i8}
      - {name: text, type: string, size: rest}

  - name: WIDE
    extends: SpacePacket
    match: {apid: 4}
    fields:
      - {name: signed, type: i64}
      - {name: unsigned, type: u64}
      - {name: real, type: f64}
      - {name: code, type: u8, labels: {0: ZERO, 1..99: LOW}}

  - name: DERIVED
    extends: SpacePacket
    match: {apid: 6}
    time: stamp.at
    fields:
      - name: stamp
        fields:
          - {name: seconds, type: u8}
          - {name: at, type: time, parts: [{derive: seconds, tick: 1}], epoch: 2020-01-01, timescale: UTC}

  - name: ../escape
    extends: SpacePacket
    match: {apid: 5}
    fields:
      - {name: "=cmd", type: u8, labels: {0: "@SUM(A1)", 1: "-12"}}
