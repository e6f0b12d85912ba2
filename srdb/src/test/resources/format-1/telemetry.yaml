kiruna: 1
name: stored-telemetry
doc: Every key that telemetry can have.
include: [kiruna:space-packet, parts/common.yaml]

packets:
  - name: NUMBERS
    aliases: [N]
    doc: Each way to store a number.
    source: "1.1"
    extends: SpacePacket
    match: {apid: [1, 5..6]}
    length: exact
    fields:
      - {name: a, aliases: [first], doc: Three bits., source: "1.1.1", type: u3}
      - {name: b, type: i13}
      - {name: ones, type: ones8}
      - {name: magnitude, type: signmag8}
      - {name: packed, type: bcd16}
      - {name: unpacked, type: ubcd16}
      - {name: little, type: u32, byte_order: little}
      - {name: swapped, type: u32, byte_order: "3412"}
      - {name: low, type: u3, bit_order: lsb}
      - {name: high, type: u5, bit_order: lsb}
      - {name: half, type: f16}
      - {name: single, type: f32}
      - {name: double, type: f64}
      - {name: mil, type: mil32}
      - {name: extended, type: mil48}
      - {name: flag, type: bool}
      - {spare: 7}
      - {name: wide, type: bool8}
      - {name: big, type: u64}

  - name: CURVES
    extends: SpacePacket
    match: {apid: 2}
    length: 24
    fields:
      - {name: switches, type: u8, curve: Switch, count: 4}
      - {name: volts, type: Volts, limits: {soft: [0, 10], hard: [null, 20]}}
      - {name: millivolts, type: Millivolts, limits: [{when: volts == 0, soft_in: 0}, {raw: true, hard_in: [0..1, 5..]}]}
      - {name: angle, type: u8, scale: 180 / 2^7, range: [0, 360]}
      - {name: square, type: u8, curve: {polynomial: [1, 2, 0.5]}}
      - {name: between, type: u8, curve: Thermistor}
      - {name: beyond, type: u8, curve: Thermistor}
      - {name: stretched, type: u8, curve: {points: [[0, 0], [10, 5]], extrapolate: true}}
      - {name: stepped, type: u8, curve: {points: [[0, 1], [10, 2], [20, 3]], steps: true}}
      - {name: kelvin, type: u8, curve: {logarithmic: [0.001, 0.0005]}}
      - {name: root, type: u8, curve: {formula: "sqrt($raw) * 2"}}
      - {name: context, type: u8, curve: {contexts: [{when: root == 0, curve: identity}], otherwise: {scale: 3}}}
      - {name: missing, type: u8, not_available: 0xFF}
      - {name: invalid, type: u8, valid_when: root < 5}
      - {name: state, type: u8, labels: {0: IDLE}}
      - {name: total, derive: "eng(volts) + memories[0x20].size", scale: 2, unit: V}
      - {name: bits, derive: root << 59, type: u64}

  - name: Record
    abstract: true
    extends: SpacePacket
    match: {apid: 3}
    fields:
      - {name: kind, type: u8, labels: {1: LIST, 2: PLACES}}
      - {body: true}
      - {name: crc, type: u16, checksum: crc16-ccitt}

  - name: LISTS
    extends: Record
    match: {kind: LIST}
    when: $length > 9
    fields:
      - {name: n, type: u8}
      - {name: pairs, type: Pair, count: n}
      - {name: grid, type: u4, count: [2, 2]}
      - name: inner
        fields:
          - use: Pair
      - choice: n
        cases:
          1: [{name: one, type: u8}]
          2..3: Pair
        otherwise: [{spare: 8}]
      - choice: kind
        cases: [{values: [{label: LIST}], fields: [{name: listed, type: u8}]}]
      - {when: n > 5, fields: [{name: many, type: u8}], otherwise: [{name: few, type: u8}]}
      - {name: optional, type: u8, when: n == 0}
      - {name: tail, type: u8, count: rest}

  - name: PLACES
    extends: Record
    match: {kind: PLACES}
    fields:
      - {name: word, type: u16}
      - {name: nibble, type: u4, byte: 1, bit: 4}
      - {name: again, type: u8, byte: 6, from: packet}
      - {byte: 2}
      - {name: skipped, type: u8, bit: 8, from: here}
      - {align: 32, before: 16}
      - {name: spaced, type: u8, count: 2, stride: 16}
      - {name: last, type: u8, byte: 3, from: end}

  - name: TEXTS
    extends: SpacePacket
    match: {apid: 4}
    time: cuc
    fields:
      - {name: padded, type: string, size: 4}
      - {name: ended, type: string, terminator: "0A", charset: ISO-8859-1}
      - {name: counted, type: string, length_prefix: 8}
      - {name: odd, type: bytes, size_bits: 12}
      - {name: mark, type: u4, const: 9, on_mismatch: flag}
      - {name: cuc, type: time, cuc: [4, 1], epoch: 1980-01-06, timescale: GPS}
      - {name: cds, type: time, cds: [2, 2], epoch: 1958-01-01, timescale: UTC, p_field: "41"}
      - {name: thirds, type: time, parts: [{type: u16, tick: 1/3, byte_order: little}], epoch: "2020-01-01T00:00:37", timescale: TAI}
      - {name: joined, type: time, parts: [{derive: mark, tick: 60}, {derive: "1", tick: 2^-2}], epoch: 1970-01-01, timescale: UTC}
      - {name: sum, type: u8, checksum: {algorithm: {sum: 8, word: 8}, over: [{from: 6, to: 8}, {value: 17, bits: 8}], when: mark > 0}}
      - {name: parity, type: u8, checksum: {algorithm: {xor: 8}}}
      - name: check
        type: u32
        checksum: {crc: 32, polynomial: 0x04C11DB7, initial: 0xFFFFFFFF, reflect_in: true, reflect_out: true, xor_out: 0xFFFFFFFF}
      - {name: remainder, type: bytes, size: rest}
