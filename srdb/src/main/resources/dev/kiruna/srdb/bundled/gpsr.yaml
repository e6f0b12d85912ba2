kiruna: 1
name: gpsr
doc: The Sentinel GPS receivers A and B, with the time field of Sentinel-2 and Sentinel-3.
include: [kiruna:sentinel/telemetry, gpsr/receiver.yaml, gpsr/products.yaml]

types:
  RollAngle: {type: i16, scale: 0.01, unit: deg, range: [-180, 180], default: 0}
