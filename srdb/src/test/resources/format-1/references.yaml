kiruna: 1
include: [kiruna:space-packet]

values:
  SETTINGS.gain: HIGH
  "offset:raw": 3
  total: 100

packets:
  - name: SETTINGS
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: gain, type: u8, labels: {0: LOW, 1: HIGH}}
      - {name: offset, type: u8, scale: 0.5}
      - {name: powered, type: u8}

  - name: SAMPLE
    extends: SpacePacket
    match: {apid: 2}
    fields:
      - {name: counts, type: u8}
      - {name: level, derive: "counts * (SETTINGS.gain == 'HIGH' ? 10 : 1) + eng(latest(offset))"}
      - {name: current, type: u8, valid_when: SETTINGS.powered == 1}
      - {name: total, derive: previous(total) + counts}
