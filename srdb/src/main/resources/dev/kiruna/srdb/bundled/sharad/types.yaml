curves:
  Mode:
    labels:
      0x0: CHECK_INIT
      0x1: STANDBY
      0x2: WARM_UP_1_ACTIVATION
      0x3: WARM_UP_2_ACTIVATION
      0x4: SAFE_IDLE
      0x5: SUB_SURFACE_SOUNDING
      0x6: RECEIVE_ONLY
      0x7: WAIT
      0x8: CALIBRATION
      0x9: WARM_UP_1_DEACTIVATION
      0xA: WARM_UP_2_DEACTIVATION
      0xB: TEST
  CommandId:
    labels:
      0x01: TIME_UPDATE
      0x10: HK_EN_DIS
      0x11: ENABLE_OST
      0x12: PATCH_MEMORY_OR_RELOAD
      0x13: DUMP_MEMORY
      0x14: LOAD_OST
      0x15: LOAD_PT
      0x20: LOAD_ODT
      0x30: RESTART
  Memory: {labels: {1: SPV_EEPROM, 2: SPV_Prog, 4: SPV_Data}}
  Outcome: {labels: {0: OK, 0xFFFFFFFF: ERROR}}
  Enabled: {labels: {0: DISABLED, 1: ENABLED}}
  Active: {labels: {0: NOT_ACTIVE, 1: ACTIVE}}
  Fifo: {labels: {0: FULL, 1: OK}}
  Overrun: {labels: {0: OK, 1: OVERRUN}}
  Dma: {labels: {0: OK, 1: ERROR}}

types:
  Seconds: {type: u32, unit: s}
  Fraction: {type: u16, scale: 2^-16, unit: s}
  Clock: {type: time, epoch: 1980-01-01, timescale: UTC}
  # The time that the fields SECONDS and FRACT_SEC give.
  TimeTag: {type: Clock, parts: [{derive: SECONDS, tick: 1}, {derive: FRACT_SEC, tick: 2^-16}]}
