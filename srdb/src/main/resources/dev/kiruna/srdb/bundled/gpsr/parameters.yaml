# Service 211. Each format has a record structure, a command FMT_X for one record, a report TM_FMT_X and, where
# table 5-26 gives it FORMAT_ID 2 or 3, a command FMT_X_MULTI. They are in the files parameters-*.yaml.
curves:
  Function:
    labels: {
      1: FMT_ParamSave, 10: FMT_GPS_NAV_Almanac, 11: FMT_GPS_NAV_Ephemeris, 12: FMT_GPS_NAV_UTC_Ionosphere,
      13: FMT_ConstellationStatus, 16: FMT_GPS_CNAV_GroupDelay, 30: FMT_GPST, 31: FMT_InitialStateVector,
      32: FMT_AttitudeVector, 33: FMT_AttitudeThresholds, 40: FMT_SatelliteMask, 41: FMT_ReceiverAntField,
      42: FMT_GNSS_SV_AntField, 43: FMT_MultipathMitSeg, 44: FMT_MultipathMitMask, 45: FMT_NavSolMethod,
      46: FMT_IonoCorrectionPar, 48: FMT_Antenna, 49: FMT_RCPVT, 50: FMT_SVMPR, 51: FMT_KALMAN, 52: FMT_FORCE,
      60: FMT_SampleRate_NAVIGATION_SOLUTION, 61: FMT_SampleRate_SATELLITES_IN_VIEW,
      62: FMT_SampleRate_TIME_CORRELATION, 63: FMT_SampleRate_NOISE_HISTOGRAM, 64: FMT_SampleRate_CARRIER_AMPLITUDE,
      65: FMT_SampleRate_CHANNEL_STATUS, 66: FMT_SampleRate_CARRIER_PHASE, 67: FMT_SampleRate_CODE_PHASE,
      68: FMT_SampleRate_TRACKING_STATE, 69: FMT_SampleRate_AGC_STATUS, 70: FMT_SampleRate_GPS_NAV_ALMANAC,
      71: FMT_SampleRate_GPS_NAV_EPHEMERIS, 72: FMT_SampleRate_GPS_NAV_UTC_IONOSPHERE,
      80: FMT_SampleRate_CONSTELLATION_STATUS, 81: FMT_SampleRate_HOUSEKEEPING,
      82: FMT_SampleRate_S1_NAVIGATION_SOLUTION, 83: FMT_SampleRate_IMT_GPST_CORRELATION,
      84: FMT_SampleRate_AUXILIARY, 100: FMT_AGC_Control, 101: FMT_AGC_Par, 110: FMT_AcquisitionPar,
      111: FMT_CorrSpacing, 112: FMT_Discriminator, 113: FMT_LoopIntPeriods, 114: FMT_LoopThresholds,
      115: FMT_LoopAcqRetries, 116: FMT_LoopFilterPar, 117: FMT_StateRetention, 118: FMT_SFC_UpdateMode,
      119: FMT_StateTransition, 130: FMT_SatelliteForce, 131: FMT_ContextSaveTable, 132: FMT_DiagnosticFilter}

tables:
  # Tables 5-24 and 5-26: the bytes of a record, the number of records, the highest FORMAT_ID and the range of ACT_ID.
  functions:
    columns: [size, records, format, first_act, last_act]
    rows:
      1: [4, 1, 1, 255, 255]          # ParamSave
      10: [36, 32, 2, 0, 31]          # GPS_NAV_Almanac
      11: [68, 32, 1, 0, 31]          # GPS_NAV_Ephemeris
      12: [28, 1, 1, 255, 255]        # GPS_NAV_UTC_Ionosphere
      13: [4, 32, 1, 255, 255]        # ConstellationStatus
      16: [16, 32, 2, 0, 3]           # GPS_CNAV_GroupDelay
      30: [8, 1, 1, 255, 255]         # GPST
      31: [36, 1, 1, 255, 255]        # InitialStateVector
      32: [24, 1, 1, 255, 255]        # AttitudeVector
      33: [8, 1, 1, 255, 255]         # AttitudeThresholds
      40: [8, 2, 3, 255, 255]         # SatelliteMask
      41: [4, 1, 1, 255, 255]         # ReceiverAntField
      42: [4, 4, 3, 255, 255]         # GNSS_SV_AntField
      43: [12, 32, 2, 0, 1]           # MultipathMitSeg
      44: [4, 1, 1, 255, 255]         # MultipathMitMask
      45: [4, 1, 1, 255, 255]         # NavSolMethod
      46: [12, 1, 1, 255, 255]        # IonoCorrectionPar
      48: [40, 1, 1, 255, 255]        # Antenna
      49: [108, 1, 1, 255, 255]       # RCPVT
      50: [36, 1, 1, 255, 255]        # SVMPR
      51: [120, 1, 1, 255, 255]       # KALMAN
      52: [60, 1, 1, 255, 255]        # FORCE
      60: [4, 1, 1, 255, 255]         # SampleRate_NAVIGATION_SOLUTION
      61: [4, 1, 1, 255, 255]         # SampleRate_SATELLITES_IN_VIEW
      62: [4, 1, 1, 255, 255]         # SampleRate_TIME_CORRELATION
      63: [4, 1, 1, 255, 255]         # SampleRate_NOISE_HISTOGRAM
      64: [4, 24, 3, 255, 255]        # SampleRate_CARRIER_AMPLITUDE
      65: [4, 1, 1, 255, 255]         # SampleRate_CHANNEL_STATUS
      66: [4, 24, 3, 255, 255]        # SampleRate_CARRIER_PHASE
      67: [4, 24, 3, 255, 255]        # SampleRate_CODE_PHASE
      68: [4, 1, 1, 255, 255]         # SampleRate_TRACKING_STATE
      69: [4, 2, 3, 255, 255]         # SampleRate_AGC_STATUS
      70: [4, 1, 1, 255, 255]         # SampleRate_GPS_NAV_ALMANAC
      71: [4, 1, 1, 255, 255]         # SampleRate_GPS_NAV_EPHEMERIS
      72: [4, 1, 1, 255, 255]         # SampleRate_GPS_NAV_UTC_IONOSPHERE
      80: [4, 1, 1, 255, 255]         # SampleRate_CONSTELLATION_STATUS
      81: [4, 1, 1, 255, 255]         # SampleRate_HOUSEKEEPING
      82: [4, 1, 1, 255, 255]         # SampleRate_S1_NAVIGATION_SOLUTION
      83: [4, 1, 1, 255, 255]         # SampleRate_IMT_GPST_CORRELATION
      84: [4, 1, 1, 255, 255]         # SampleRate_AUXILIARY
      100: [4, 2, 3, 255, 255]        # AGC_Control
      101: [12, 2, 3, 255, 255]       # AGC_Par
      110: [8, 6, 3, 255, 255]        # AcquisitionPar
      111: [12, 24, 2, 0, 1]          # CorrSpacing
      112: [8, 48, 2, 0, 1]           # Discriminator
      113: [8, 90, 2, 0, 5]           # LoopIntPeriods
      114: [8, 78, 2, 0, 2]           # LoopThresholds
      115: [8, 36, 2, 0, 1]           # LoopAcqRetries
      116: [12, 48, 2, 0, 3]          # LoopFilterPar
      117: [4, 960, 2, 0, 29]         # StateRetention
      118: [4, 24, 3, 255, 255]       # SFC_UpdateMode
      119: [4, 24, 3, 255, 255]       # StateTransition
      130: [40, 160, 2, 0, 39]        # SatelliteForce
      131: [192, 1, 1, 255, 255]      # ContextSaveTable
      132: [20, 1, 1, 255, 255]       # DiagnosticFilter

commands:
  - name: LoadParameter
    abstract: true
    extends: GpsrCommand
    doc: TC(211,1). What is loaded in Standby takes effect on entering Navigate.
    source: CHKDIS 5.8.1
    match: {service: 211, subservice: 1}
    fields:
      - {name: FUNC_ID, type: u8, curve: Function}
      - {name: FORMAT_ID, type: u8, doc: "1 for one record, 2 for some and 3 for all"}
    rules:
      # The parameter is the index of the record that holds the field. Records start at byte 12.
      - {step: arguments, fault: ILLEGAL_PARAMETER, params: ["($offset - 12) // functions[FUNC_ID].size"]}

  - name: TC_REPORT_PARAMETER
    aliases: [TC_211_2]
    doc: Asks for a format's records; in Standby those loaded, in Navigate those in use.
    source: CHKDIS 5.8.2
    extends: GpsrCommand
    match: {service: 211, subservice: 2}
    length: 14
    modes: [STANDBY, NAVIGATE]
    fields:
      - {name: FUNC_ID, type: u8, curve: Function}
      - {name: ACT_ID, type: u8, default: 255,
         doc: "255, or for a format that takes several reports, which of them from 0"}

packets:
  - name: ParameterReport
    abstract: true
    extends: SentinelTM
    doc: TM(211,3), around its count and records.
    source: CHKDIS 5.8.3
    match: {apid: [771, 787], service: 211, subservice: 3}
    fields:
      - {name: FUNC_ID, type: u8, curve: Function}
      - {name: ACT_ID, type: u8, default: 255, doc: Copied from the command}
      - {spare: 8}
      - {name: FE_TEMP, type: FrontEndTemperature}
      - {spare: 8}
      - {name: SN, type: u4, default: 0, doc: "Serial number, unused"}
      - {name: V, type: bool, default: true, doc: All data in the records is valid}
      - {name: R_MODE, type: Mode}
      - {body: true}
      - {spare: 8}
