curves:
  Switch: {labels: {0: OFF, 1: ON, 2: NO, 3: 010, "4, 6..7": FAULT}}
  Thermistor: {points: [[0, -40], [100, 10], [200, 110]]}
types:
  Volts: {type: u8, scale: 0.1, offset: 2, unit: V}
  Millivolts: {type: Volts, scale: 100, offset: 0, unit: mV}
tables:
  memories: {columns: [start, size], rows: {0x10: [0, 4096], 0x20: [8192, 256]}}
structures:
  - name: Pair
    fields:
      - {name: x, type: u8}
      - {name: y, type: i8}
