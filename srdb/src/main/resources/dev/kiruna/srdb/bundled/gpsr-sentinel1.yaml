kiruna: 1
name: gpsr-sentinel1
doc: The Sentinel GPS receivers A and B, with the time field and the initial roll angle of Sentinel-1.
include: [kiruna:space-packet, gpsr/receiver.yaml, gpsr/products.yaml]

types:
  RollAngle: {type: i16, scale: 0.01, unit: deg, range: [-180, 180], default: -30}

packets:
  - name: SentinelTM
    abstract: true
    extends: SpacePacket
    doc: A PUS-A telemetry packet with Sentinel-1's data field header and a CRC.
    source: CHKDIS 4.5, figure 4-3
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
      - {spare: 8}
      # The time field of Sentinel-2 and Sentinel-3 does not end with a zero byte (figure 4-4).
      - {name: time, type: time, cuc: [4, 1], epoch: 1980-01-06, timescale: GPS, raw_default: 0,
         valid_when: "word(17, 1) == 0"}
      - {spare: 16}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}
