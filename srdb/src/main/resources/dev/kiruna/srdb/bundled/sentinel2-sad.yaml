# From the export of SRDB release 4.7 in the Sentinel-2 Satellite Ancillary Data ICD, issue 7, section 3.4.3.
# docs/missions/sentinel2-sad.md lists every departure from it.
#
# A line is a row of the export. `byte` counts from the source data, or in `records` from the record's start. A line
# with `bit` lies inside the last line without one. A mnemonic that a packet repeats is numbered: SV_ID_1, SV_ID_2.
# Rows that share a `valid_when` stand in a list at byte 0, so that their own `byte` is still the export's.
kiruna: 1
name: sentinel2-sad
doc: Sentinel-2 satellite ancillary data, under the names of the satellite reference database.
include:
  - kiruna:sentinel/telemetry
  - sentinel2-sad/labels.yaml
  - sentinel2-sad/numbers.yaml
  - sentinel2-sad/aocs.yaml
  - sentinel2-sad/aocs-gpsr.yaml
  - sentinel2-sad/aocs-str.yaml
  - sentinel2-sad/imu.yaml
  - sentinel2-sad/msi.yaml
  - sentinel2-sad/str-attitude.yaml
  - sentinel2-sad/str-stars.yaml
  - sentinel2-sad/gpsr-measurements.yaml
  - sentinel2-sad/gpsr-navigation.yaml
  - sentinel2-sad/gpsr-messages.yaml
  - sentinel2-sad/gpsr-front-end.yaml
  - sentinel2-sad/gpsr-auxiliary.yaml
  - sentinel2-sad/gpsr-tracking.yaml
  - sentinel2-sad/gpsr-channels-a.yaml
  - sentinel2-sad/gpsr-channels-b.yaml
  - sentinel2-sad/products.yaml
