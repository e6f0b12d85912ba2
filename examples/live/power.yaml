kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: HK
    extends: SpacePacket
    match: {apid: 1}
    stale_after: 2
    fields:
      - {name: vbat, type: u8, scale: 0.125, unit: V, limits: {soft: [7, 8.25], hard: [6.5, 8.5], repeat: 2}}
