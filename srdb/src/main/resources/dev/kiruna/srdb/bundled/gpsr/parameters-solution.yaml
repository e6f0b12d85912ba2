# How the navigation solution is computed.
types:
  Acceleration: {type: i32, scale: 1e-9, unit: m/s^2, range: [-0.01, 0.01], default: 0}
  LeverArm: {type: i32, scale: 1e-6, unit: m, range: [-50, 50]}
  Mantissa: {type: i32, scale: 1e-9, range: [-1, 1], default: 0}
  Exponent: {type: i32, range: [-100, 100], default: 1, doc: Power of ten}
  PolarMotion: {type: i32, scale: 1e-9, unit: arcsec, range: [-1, 1]}

structures:
  - name: NavSolMethodRecord
    doc: The method of the navigation solution.
    source: CHKDIS 5.8.4.16
    fields:
      - {name: NSM, type: u3, labels: {0: LEAST_SQUARES, 1: KALMAN}, default: KALMAN}
      - {spare: 29}

  - name: IonoCorrectionParRecord
    doc: The model of the ionosphere for single-frequency measurements.
    source: CHKDIS 5.8.4.17
    fields:
      - {name: PHI, type: u32, unit: s, range: [0, 86399], default: 50400, doc: Time of day of the maximum}
      - {name: TH_ION, type: u16, scale: 0.1, unit: km, range: [0.1, 1000], default: 200, doc: Virtual thickness}
      - {name: DC, type: u16, unit: ps, range: [0, 20000], default: 500, doc: Delay at night}
      - {name: K, type: u16, scale: 0.0001, range: [0, 1], default: 1, doc: Factor on the cosine}
      - {name: ENABLED, type: u16, range: [0, 1], default: 0,
         doc: "1 uses the model, 0 the mean dual-frequency correction"}

  - name: RCPVT_Record
    doc: The thrusters' acceleration during a manoeuvre, in the local level frame.
    source: CHKDIS 5.8.4.34
    fields:
      - {name: D_ACC_X, type: Acceleration}
      - {name: D_ACC_Y, type: Acceleration}
      - {name: D_ACC_Z, type: Acceleration}
      - {spare: 768}

  - name: AntennaRecord
    doc: The vector from the centre of gravity to the antenna's phase centre, in the receiver's frame.
    source: CHKDIS 5.8.4.35
    fields:
      - {name: PV_X, type: LeverArm}
      - {name: PV_Y, type: LeverArm}
      - {name: PV_Z, type: LeverArm}
      - {spare: 224}

  - name: KalmanErrors
    doc: The Kalman filter's squared position and velocity errors, which set its bandwidth.
    source: CHKDIS 5.8.4.37
    fields:
      - {name: RPE_MAN_X, type: Mantissa, unit: m^2}
      - {name: RPE_EXP_X, type: Exponent}
      - {name: RPE_MAN_Y, type: Mantissa, unit: m^2}
      - {name: RPE_EXP_Y, type: Exponent}
      - {name: RPE_MAN_Z, type: Mantissa, unit: m^2}
      - {name: RPE_EXP_Z, type: Exponent}
      - {name: RVE_MAN_X, type: Mantissa, unit: m^2/s^2}
      - {name: RVE_EXP_X, type: Exponent}
      - {name: RVE_MAN_Y, type: Mantissa, unit: m^2/s^2}
      - {name: RVE_EXP_Y, type: Exponent}
      - {name: RVE_MAN_Z, type: Mantissa, unit: m^2/s^2}
      - {name: RVE_EXP_Z, type: Exponent}
      - {name: RPE_X, derive: eng(RPE_MAN_X) * 10 ^ RPE_EXP_X, unit: m^2}
      - {name: RPE_Y, derive: eng(RPE_MAN_Y) * 10 ^ RPE_EXP_Y, unit: m^2}
      - {name: RPE_Z, derive: eng(RPE_MAN_Z) * 10 ^ RPE_EXP_Z, unit: m^2}
      - {name: RVE_X, derive: eng(RVE_MAN_X) * 10 ^ RVE_EXP_X, unit: m^2/s^2}
      - {name: RVE_Y, derive: eng(RVE_MAN_Y) * 10 ^ RVE_EXP_Y, unit: m^2/s^2}
      - {name: RVE_Z, derive: eng(RVE_MAN_Z) * 10 ^ RVE_EXP_Z, unit: m^2/s^2}

  - name: KALMAN_Record
    doc: The Kalman filter's errors, with their reserved words.
    source: CHKDIS 5.8.4.37
    fields: [{use: KalmanErrors}, {spare: 576}]

  - name: PolePosition
    doc: The position of the Earth's pole.
    source: CHKDIS 5.8.4.38
    fields:
      - {name: PMA_X, type: PolarMotion, default: 0.0274}
      - {name: PMA_Y, type: PolarMotion, default: 0.284}

  - name: FORCE_Record
    doc: The position of the Earth's pole, with its reserved words.
    source: CHKDIS 5.8.4.38
    fields: [{use: PolePosition}, {spare: 416}]

commands:
  - name: FMT_NavSolMethod
    doc: Loads the method of the navigation solution.
    source: CHKDIS 5.8.4.16
    extends: LoadParameter
    match: {FUNC_ID: 45, FORMAT_ID: 1}
    length: 18
    modes: [STANDBY]
    fields: [{use: NavSolMethodRecord}]
    assumes:
      - The ICD gives no widths for NSM; the layout is a guess.

  - name: FMT_IonoCorrectionPar
    doc: Loads the model of the ionosphere for single-frequency measurements.
    source: CHKDIS 5.8.4.17
    extends: LoadParameter
    match: {FUNC_ID: 46, FORMAT_ID: 1}
    length: 26
    modes: [STANDBY]
    fields: [{use: IonoCorrectionParRecord}]

  - name: FMT_RCPVT
    doc: Loads the thrusters' acceleration during a manoeuvre, in the local level frame.
    source: CHKDIS 5.8.4.34
    extends: LoadParameter
    match: {FUNC_ID: 49, FORMAT_ID: 1}
    length: 122
    modes: [STANDBY, NAVIGATE]
    fields: [{use: RCPVT_Record}]
    assumes:
      - The flight software has this format, which the ICD leaves open.
      - The record has the 108 bytes that table 5-26 gives it, although its figure shows 112.

  - name: FMT_Antenna
    doc: Loads the vector from the centre of gravity to the antenna's phase centre, in the receiver's frame.
    source: CHKDIS 5.8.4.35
    extends: LoadParameter
    match: {FUNC_ID: 48, FORMAT_ID: 1}
    length: 54
    modes: [STANDBY, NAVIGATE]
    fields: [{use: AntennaRecord}]
    rules:
      - check: PV_X != 0 || PV_Y != 0 || PV_Z != 0
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: PV_X, PV_Y and PV_Z must not all be 0

  - name: FMT_KALMAN
    doc: Loads the Kalman filter's squared position and velocity errors, which set its bandwidth.
    source: CHKDIS 5.8.4.37
    extends: LoadParameter
    match: {FUNC_ID: 51, FORMAT_ID: 1}
    length: 134
    modes: [STANDBY, NAVIGATE]
    fields: [{use: KALMAN_Record}]
    assumes:
      - The record has the 120 bytes that table 5-26 gives it, although its report size there implies 88.

  - name: FMT_FORCE
    doc: Loads the position of the Earth's pole.
    source: CHKDIS 5.8.4.38
    extends: LoadParameter
    match: {FUNC_ID: 52, FORMAT_ID: 1}
    length: 74
    modes: [STANDBY, NAVIGATE]
    fields: [{use: FORCE_Record}]
    assumes:
      - The record has the 60 bytes that table 5-26 gives it, although its figure shows 68.

packets:
  - name: TM_FMT_NavSolMethod
    doc: Reports the method of the navigation solution.
    source: CHKDIS 5.8.4.16
    extends: ParameterReport
    match: {FUNC_ID: 45}
    length: 32
    fields: [{name: N, type: OneRecord}, {use: NavSolMethodRecord}]

  - name: TM_FMT_IonoCorrectionPar
    doc: Reports the model of the ionosphere for single-frequency measurements.
    source: CHKDIS 5.8.4.17
    extends: ParameterReport
    match: {FUNC_ID: 46}
    length: 40
    fields: [{name: N, type: OneRecord}, {use: IonoCorrectionParRecord}]

  - name: TM_FMT_RCPVT
    doc: Reports the thrusters' acceleration during a manoeuvre, in the local level frame.
    source: CHKDIS 5.8.4.34
    extends: ParameterReport
    match: {FUNC_ID: 49}
    # The figure's record is 4 bytes longer than table 5-26's.
    fields: [{name: N, type: OneRecord}, {use: RCPVT_Record}, {when: packet_length == 133, spare: 32}]

  - name: TM_FMT_Antenna
    doc: Reports the vector from the centre of gravity to the antenna's phase centre, in the receiver's frame.
    source: CHKDIS 5.8.4.35
    extends: ParameterReport
    match: {FUNC_ID: 48}
    length: 68
    fields: [{name: N, type: OneRecord}, {use: AntennaRecord}]

  - name: TM_FMT_KALMAN
    doc: Reports the Kalman filter's squared position and velocity errors, which set its bandwidth.
    source: CHKDIS 5.8.4.37
    extends: ParameterReport
    match: {FUNC_ID: 51}
    # Table 5-26 gives both a record of 120 bytes and a report of 116.
    fields:
      - {name: N, type: OneRecord}
      - {use: KalmanErrors}
      - {when: packet_length == 109, fields: [{spare: 320}], otherwise: [{spare: 576}]}

  - name: TM_FMT_FORCE
    doc: Reports the position of the Earth's pole.
    source: CHKDIS 5.8.4.38
    extends: ParameterReport
    match: {FUNC_ID: 52}
    # Table 5-26 gives both a record of 60 bytes and a report of 68; the figure's record makes 96.
    fields:
      - {name: N, type: OneRecord}
      - {use: PolePosition}
      - {choice: packet_length, cases: {61: [{spare: 256}], 89: [{spare: 480}]}, otherwise: [{spare: 416}]}
