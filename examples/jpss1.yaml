# The attitude and ephemeris packet of JPSS-1 (NOAA-20): 71 bytes, 27 fields with those of the primary header.
# The names and the layout follow the definitions published with lasp/space_packet_parser (BSD-3-Clause).
kiruna: 1
name: jpss1
include: [kiruna:space-packet]

types:
  Day: {type: u16, unit: day, doc: Days since 1958-01-01}
  Millisecond: {type: u32, unit: ms, doc: Milliseconds of the day}
  Microsecond: {type: u16, unit: us, doc: Microseconds of the millisecond}
  Position: {type: f32, unit: m, doc: Earth-fixed position}
  Velocity: {type: f32, unit: m/s, doc: Earth-fixed velocity}

packets:
  - name: JPSS_ATT_EPHEM
    extends: SpacePacket
    match: {apid: 11}
    length: 71
    fields:
      # When the packet was made
      - {name: DOY, type: Day}
      - {name: MSEC, type: Millisecond}
      - {name: USEC, type: Microsecond}
      - {name: ADAESCID, type: u8, doc: Spacecraft identifier}
      # The orbit, and when it held
      - {name: ADAET1DAY, type: Day}
      - {name: ADAET1MS, type: Millisecond}
      - {name: ADAET1US, type: Microsecond}
      - {name: ADGPSPOSX, type: Position}
      - {name: ADGPSPOSY, type: Position}
      - {name: ADGPSPOSZ, type: Position}
      - {name: ADGPSVELX, type: Velocity}
      - {name: ADGPSVELY, type: Velocity}
      - {name: ADGPSVELZ, type: Velocity}
      # The attitude quaternion, scalar last, and when it held
      - {name: ADAET2DAY, type: Day}
      - {name: ADAET2MS, type: Millisecond}
      - {name: ADAET2US, type: Microsecond}
      - {name: ADCFAQ1, type: f32}
      - {name: ADCFAQ2, type: f32}
      - {name: ADCFAQ3, type: f32}
      - {name: ADCFAQ4, type: f32}
