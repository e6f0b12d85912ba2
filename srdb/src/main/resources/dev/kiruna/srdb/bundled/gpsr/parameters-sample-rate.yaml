# How often each type of packet is sent. Each type has its own FUNC_ID, which is TYPE + 60. The initial rates differ
# from mission to mission and from type to type (tables 5-41 to 5-43), so RATE has no default.
curves:
  PacketType:
    labels: {
      0: NAVIGATION_SOLUTION, 1: SATELLITES_IN_VIEW, 2: TIME_CORRELATION, 3: NOISE_HISTOGRAM, 4: CARRIER_AMPLITUDE,
      5: CHANNEL_STATUS, 6: CARRIER_PHASE, 7: CODE_PHASE, 8: TRACKING_STATE, 9: AGC_STATUS, 10: GPS_NAV_ALMANAC,
      11: GPS_NAV_EPHEMERIS, 12: GPS_NAV_UTC_IONOSPHERE, 20: CONSTELLATION_STATUS, 21: HOUSEKEEPING,
      22: S1_NAVIGATION_SOLUTION, 23: IMT_GPST_CORRELATION, 24: AUXILIARY}
  SampleRate:
    labels: {
      0: OFF, 1: 0.001Hz, 2: 0.002Hz, 3: 0.005Hz, 4: 0.01Hz, 5: 0.02Hz, 6: 0.05Hz, 7: 0.1Hz, 8: 0.2Hz, 9: 0.5Hz,
      10: 1Hz, 11: 2Hz, 12: 5Hz, 13: 10Hz, 14: EVENT_DRIVEN}

types:
  RateIndex:
    type: u7
    fault: {name: ILLEGAL_INDEX, params: [($offset - 12) // 4]}
    doc: The channel or chain; 0 for a type that has none
  PacketKind: {type: u5, curve: PacketType, doc: Type of packet}
  Rate: {type: u4, curve: SampleRate, doc: "For a periodic type, EVENT_DRIVEN sends one packet and then stops"}

commands:
  - name: FMT_SampleRate
    doc: Loads the rate of one type of packet, or of one of its channels or chains.
    source: CHKDIS 5.8.4.18
    extends: GpsrCommand
    match: {service: 211, subservice: 1, FUNC_ID: [60..72, 80..84], FORMAT_ID: 1}
    length: 18
    modes: [STANDBY, NAVIGATE]
    fields:
      - {name: FUNC_ID, type: u8, curve: Function, value: TYPE + 60, on_mismatch: flag}
      - {name: FORMAT_ID, type: u8}
      - {name: INDEX, type: RateIndex, range: [0, 23], default: 0}
      - {name: TYPE, type: PacketKind}
      # The rates that table 5-41 allows for each type.
      - choice: TYPE
        cases:
          "0, 5": [{name: RATE, type: Rate, allowed: [0, 4, 7, 8, 9, 10, 14]}]
          "1": [{name: RATE, type: Rate, allowed: [0, 4, 5, 6, 7, 10, 14]}]
          "2, 3, 8": [{name: RATE, type: Rate, allowed: [0, 4, 7, 10, 14]}]
          "4, 6, 7, 21, 22, 23, 24": [{name: RATE, type: Rate, allowed: [0, 4, 7, 9, 10, 14]}]
          "9, 10, 11, 12, 20": [{name: RATE, type: Rate, allowed: [0, 14]}]
        otherwise: [{name: RATE, type: Rate}]
      - {spare: 16}
    rules:
      - {step: arguments, fault: ILLEGAL_PARAMETER, params: [0]}
      - check: INDEX < functions[FUNC_ID].records
        when: INDEX <= 23
        fault: ILLEGAL_INDEX
        params: [0]
        message: "INDEX is {INDEX}; for this type it is at most {functions[FUNC_ID].records - 1}"
      - check: functions[FUNC_ID].records == 1
        warning: true
        message: section 5.8.1 allows a single record for every type, but table 5-26 lists only FORMAT_ID 3 for this one
    assumes: &layout
      - The ICD gives no widths for INDEX, TYPE and RATE; the layout is a guess.

  - name: FMT_SampleRate_MULTI
    doc: Loads the rate of carrier amplitude, carrier phase or code phase for all channels.
    source: CHKDIS 5.8.4.18
    extends: LoadParameter
    match: {FUNC_ID: [64, 66, 67], FORMAT_ID: 3}
    length: 110
    modes: [STANDBY, NAVIGATE]
    fields:
      - name: records
        count: 24
        fields:
          - {name: INDEX, type: RateIndex, range: [0, 23]}
          - {name: TYPE, type: PacketKind, value: FUNC_ID - 60, on_mismatch: flag, fault: {name: ILLEGAL_PARAMETER, params: [0]}}
          - {name: RATE, type: Rate, allowed: [0, 4, 7, 9, 10, 14]}
          - {spare: 16}
    assumes: *layout

  - name: FMT_SampleRate_AGC_MULTI
    doc: Switches the AGC status of both chains on or off.
    source: CHKDIS 5.8.4.18
    extends: LoadParameter
    match: {FUNC_ID: 69, FORMAT_ID: 3}
    length: 22
    modes: [STANDBY, NAVIGATE]
    fields:
      - name: records
        count: 2
        fields:
          - {name: INDEX, type: RateIndex, range: [0, 1]}
          - {name: TYPE, type: PacketKind, value: FUNC_ID - 60, on_mismatch: flag, fault: {name: ILLEGAL_PARAMETER, params: [0]}}
          - {name: RATE, type: Rate, allowed: [0, 14]}
          - {spare: 16}
    assumes: *layout

packets:
  - name: TM_FMT_SampleRate
    doc: Reports the rates of one type of packet.
    source: CHKDIS 5.8.4.18
    extends: ParameterReport
    match: {FUNC_ID: [60..72, 80..84]}
    fields:
      - {name: N, type: u8, range: [1, 24]}
      - name: records
        count: N
        fields:
          - {name: INDEX, type: RateIndex}
          - {name: TYPE, type: PacketKind}
          - {name: RATE, type: Rate}
          - {spare: 16}
