# From the ASTRO APS star tracker's PUS ICD, GS2.ICD.JOP.STR.02402 issue 5/f; each `source` is a section of it.
# docs/missions/str.md lists every departure from it and every guess.
kiruna: 1
name: str
doc: The ASTRO APS star trackers 1, 2 and 3 of Sentinel-2 and EarthCARE.
include:
  - str/types.yaml
  - str/headers.yaml
  - str/unit.yaml
  - str/verification.yaml
  - str/reporting.yaml
  - str/data-blocks.yaml
  - str/events.yaml
  - str/health.yaml
  - str/memory.yaml
  - str/functions.yaml
  - str/modes.yaml
  - str/calibration.yaml
  - str/processing.yaml
  - str/catalogue.yaml
  - str/parameters.yaml
  - str/products.yaml
