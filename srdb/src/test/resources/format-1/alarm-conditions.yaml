kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: PAIR
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: inlet, type: u8, limits: {soft_when: "inlet > outlet", hard_when: "inlet > outlet + 10"}}
      - {name: outlet, type: u8}
