kiruna: 1
name: mission
include: [kiruna:space-packet]

structures:
  - name: Row
    fields:
      - {name: id, type: u8}
      - {name: value, type: i16, scale: 0.5}

packets:
  - name: HK
    extends: SpacePacket
    match: {apid: 100}
    length: 11
    fields:
      - {name: temperature, type: i16, scale: 0.01, unit: °C}
      - {name: heater, type: u1, labels: {0: OFF, 1: ON}}
      - {spare: 7}
      - {name: crc, type: u16, checksum: crc16-ccitt}

  - name: EVENT
    extends: SpacePacket
    match: {apid: 101}
    fields:
      - {name: id, type: u16}

commands:
  - name: Command
    abstract: true
    extends: SpaceCommand
    length: exact
    fields:
      - {name: ack, type: u8, default: 9}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}

  - name: SET_HEATER
    extends: Command
    match: {apid: [200, 201]}
    fields:
      - {name: heater, type: u8, labels: {0: OFF, 1: ON}}
      - {name: setpoint, type: i16, scale: 0.1, unit: °C, range: [-40, 60]}
    rules:
      - {check: "heater == 1 || setpoint <= 300", message: a setpoint above 30 °C needs the heater}

  - name: LOAD_TABLE
    extends: Command
    match: {apid: 202}
    fields:
      - {name: count, type: u8}
      - {name: rows, type: Row, count: count}
