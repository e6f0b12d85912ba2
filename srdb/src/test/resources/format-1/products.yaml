kiruna: 1
include: [kiruna:space-packet]
packets:
  - name: NAV
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: t, type: time, parts: [{type: u8, tick: 1}], epoch: 2020-01-01, timescale: UTC}
      - {name: r, type: i8, count: 3, unit: km}
      - {name: v, type: i8, count: 3, unit: m/s}
      - {name: q, type: i8, count: 4}
      - {name: n, type: u8}
      - {name: block, type: bytes, size: 2}
products:
  - {name: orbit, kind: oem, doc: An orbit., source: "1.1", packet: NAV, epoch: t, position: r, velocity: ["v[0]", "v[1]", "v[2]"],
     when: n > 0, gap: 60, object: SAT-1, object_id: 2020-001A, center: EARTH, frame: ITRF}
  - {name: attitude, kind: aem, packet: [NAV], per: n, epoch: t, quaternion: q, object: "SAT-{n}", from: EME2000, to: SC_BODY_1}
  - {name: memory, kind: file, packet: NAV, offset: n * 2, data: block, start: 0, last: n == 9}
