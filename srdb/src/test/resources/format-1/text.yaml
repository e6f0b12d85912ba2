kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: TEXT
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: gain, type: i16, text: {terminator: "2C"}, scale: 0.5}
      - {name: armed, type: bool, text: {size: 3, words: ["NO", "YES"]}}
      - {name: level, type: f64, text: {length_prefix: 8}}
