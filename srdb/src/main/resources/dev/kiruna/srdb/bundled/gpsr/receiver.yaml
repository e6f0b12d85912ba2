# All that the missions share. The top file adds the telemetry header, SentinelTM, and the type RollAngle.
#
# CHKDIS: Sentinel GPSR Command and Housekeeping Data Interface Specification, S1-IF-AAE-SC-0001 issue 15.
# MDIS: Sentinel GPSR Measurement Data Interface Specification, S1-IF-AAE-SC-0002 issue 13.
#
# An APID is the process ID, 0x30 for receiver A and 0x31 for B, then a 4-bit category: each `match` lists A, then B.
include:
  - common.yaml
  - tracking-states.yaml
  - temperature.yaml
  - telecommand.yaml
  - verification.yaml
  - housekeeping.yaml
  - events.yaml
  - event-codes.yaml
  - event-control.yaml
  - post-mortem.yaml
  - memory.yaml
  - memory-diagnosis.yaml
  - connection.yaml
  - mode.yaml
  - parameters.yaml
  - parameters-messages.yaml
  - parameters-state.yaml
  - parameters-selection.yaml
  - parameters-solution.yaml
  - parameters-sample-rate.yaml
  - parameters-gain.yaml
  - parameters-loops.yaml
  - parameters-channels.yaml
  - parameters-maintenance.yaml
  - records-navigation.yaml
  - records-tracking.yaml
  - records-measurements.yaml
  - records-front-end.yaml
  - records-messages.yaml
