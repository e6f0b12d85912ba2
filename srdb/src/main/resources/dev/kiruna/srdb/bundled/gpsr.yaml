kiruna: 1
name: gpsr
doc: The Sentinel GPS receivers A and B, with the time field of Sentinel-2 and Sentinel-3.
include: [kiruna:sentinel/telemetry, gpsr/receiver.yaml, gpsr/products.yaml]

types:
  RollAngle: {type: i16, scale: 0.01, unit: deg, range: [-180, 180], default: 0}

# Sentinel-1's time field starts and ends with a zero byte, and this one ends with 0x1B (CHKDIS figures 4-3 and 4-4).
# All zeros are the same time in both.
amend:
  - packet: SentinelTM
    fields:
      time: {valid_when: "time_quality != 0 || time >= 0x1000000000000 || time == 0"}
