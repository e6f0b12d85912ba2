# What every Sentinel telemetry packet has around its source data.
kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: SentinelTM
    abstract: true
    extends: SpacePacket
    doc: A PUS-A telemetry packet with the Sentinels' 12-byte data field header and a CRC.
    match: {type: 0, secondary_header: 1}
    length: exact
    time: time
    fields:
      - {spare: 1}
      - {name: pus_version, type: u3, default: 1}
      - {spare: 4}
      - {name: service, type: u8}
      - {name: subservice, type: u8}
      - {name: destination, type: u8, default: 0}
      - {name: time, type: time, cuc: [4, 3], epoch: 1980-01-06, timescale: GPS, raw_default: 0}
      - {name: time_quality, type: u8, default: 0}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}
