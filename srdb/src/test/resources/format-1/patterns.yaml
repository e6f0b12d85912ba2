kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: NAMED
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: label, type: string, terminator: "00"}
      - {name: letters, derive: characters(label)}
      - {name: upper, derive: 'matches(label, "[A-Z]+")'}
      - name: pairs
        count: 2
        fields:
          - {name: level, type: u8, default: [3, 4]}
