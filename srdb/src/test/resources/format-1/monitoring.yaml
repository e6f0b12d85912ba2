kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: POWER
    extends: SpacePacket
    match: {apid: 1}
    stale_after: 2.5
    fields:
      - {name: volts, type: u8, limits: {hard: [20, 30], repeat: 3, delta: [-4, 2], soft_delta: [-1, 1]}}
      - {name: amps, type: u8, limits: {rate: [null, 5], soft_rate: [null, 2], change_when: volts > 25}}
      - {name: beat, type: u8, limits: {delta_in: [-255, 1..9], soft_delta_in: [-255, 1]}}
      - {name: turns, type: u8, limits: {rate_in: [-9..-1, 1..9], soft_rate_in: [-5..-2, 2..5]}}
