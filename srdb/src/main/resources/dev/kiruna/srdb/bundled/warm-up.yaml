# No mission's database, and not for inclusion. The command decodes one packet of it while it waits for the real one,
# so that the code for the usual kinds of field is loaded by then.
kiruna: 1
name: warm-up
include: [kiruna:space-packet]

packets:
  - name: SAMPLE
    extends: SpacePacket
    match: {apid: 1}
    length: exact
    time: time
    fields:
      - {name: time, type: time, cuc: [4, 2], epoch: 1980-01-06, timescale: GPS}
      - {name: mode, type: u8, labels: {0: IDLE, 1: BUSY}}
      - {name: voltage, type: u8, scale: 0.1, valid_when: mode == 1}
      - {name: twice, derive: 2 * voltage}
      - {name: crc, type: u16, checksum: crc16-ccitt}
