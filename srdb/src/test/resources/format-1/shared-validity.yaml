kiruna: 1
include: [kiruna:space-packet]

structures:
  - name: Pair
    fields: [{name: a, type: u8}, {name: b, type: u8, valid_when: a != 0}]

packets:
  - name: SAMPLE
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: good, type: u8}
      - {use: Pair, valid_when: good != 0}
      - valid_when: bit(good, $index) == 1
        fields:
          - {name: levels, type: u8, count: 2}
          - {name: pairs, type: Pair, count: 2}
      - valid_when: good == 1
        when: good < 2
        fields: [{choice: a, cases: {0: [{name: c, type: u8}]}, otherwise: [{name: twice, derive: a * 2}]}]
        otherwise: [{name: t, type: time, parts: [{derive: a, tick: 1}], epoch: 2020-01-01, timescale: UTC}]
