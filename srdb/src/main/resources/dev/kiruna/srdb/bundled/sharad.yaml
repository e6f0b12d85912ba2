# From the SHARAD TLC/TCM Packet Structure Definition, TL 19769 issue 7; each `source` is a requirement of it.
# "The archive" is the format files of NASA's PDS archive of SHARAD data, which give the OST line and the science types.
# docs/missions/sharad.md lists every departure and every guess.
kiruna: 1
name: sharad
doc: The SHARAD radar of the Mars Reconnaissance Orbiter.
include:
  - sharad/types.yaml
  - sharad/headers.yaml
  - sharad/unit.yaml
  - sharad/commands.yaml
  - sharad/memory.yaml
  - sharad/tables.yaml
  - sharad/housekeeping.yaml
  - sharad/log.yaml
  - sharad/science.yaml
  - sharad/products.yaml

framing:
  - {name: MROSP, kind: telemetry, markers: {0: "FF", 8: "FED4AFEE"}, length: {byte: 4, bits: 32}, min: 20, max: 65576}
  # A command is found by its ports or by its addresses, so that one with a fault in either still reaches the validator.
  - {name: UDP, kind: command, markers: {20: "138F138F"}, length: {byte: 2, bits: 16}, min: 32, max: 65535}
  - {name: IP, kind: command, markers: {12: "C0A80101C0A90107"}, length: {byte: 2, bits: 16}, min: 32, max: 65535}
