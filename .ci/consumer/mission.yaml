kiruna: 1
name: mission
include: [kiruna:space-packet]

packets:
  - name: HK
    extends: SpacePacket
    match: {apid: 5}
    length: 8
    fields:
      - {name: temperature, type: i16, scale: 0.5, unit: °C}
