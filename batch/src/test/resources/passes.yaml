kiruna: 1
name: passes
include: [kiruna:space-packet]

packets:
  - name: FAST
    extends: SpacePacket
    match: {apid: 1}
    time: clock
    fields:
      - {name: clock, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}
      - {name: value, type: u32}

  - name: SLOW
    extends: SpacePacket
    match: {apid: 2}
    time: clock
    fields:
      - {name: clock, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}
      - {name: value, type: u32}

  - name: TIMELESS
    extends: SpacePacket
    match: {apid: 3}
    fields:
      - {name: value, type: u64}
