kiruna: 1
name: onboard
include: [kiruna:space-packet]
packets:
  - name: FIX
    extends: SpacePacket
    match: {apid: 1}
    time: solved
    fields:
      - {name: solved, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC, onboard: false}
      - {name: latched, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC, onboard: true}
