kiruna: 1
include:
  - {file: parts/power.csv, options: {apid: 9}}
amend:
  - packet: power
    add:
      - {name: utc, type: time, parts: [{derive: SECONDS, tick: 1}], epoch: 2010-01-01, timescale: UTC}
    time: utc
    fields:
      VOLTS: {scale: 0.5, unit: V, limits: {soft: [11, 13]}}
      SUM: {checksum: xor8}
