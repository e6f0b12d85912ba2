# What the receiver is told of its time, orbit and attitude.
types:
  GpsSeconds: {type: u32, unit: s, default: 0, doc: GPS seconds since 1980-01-06}
  GpsFraction: {type: u32, scale: 2^-32, unit: s, default: 0, doc: Fraction of the second}
  SignedAngle: {type: i16, scale: 0.01, unit: deg, range: [-180, 180], default: 0}
  UnsignedAngle: {type: u16, scale: 0.01, unit: deg, range: [0, 180]}
  AngleRate: {type: i16, scale: 0.01, unit: deg/s, range: [-180, 180], default: 0}

structures:
  - name: GPST_Record
    doc: An estimate of GPS time at the next internal pulse, for a warm start.
    source: CHKDIS 5.8.4.7
    fields:
      - {name: SEC, type: GpsSeconds, range: [861235200, 1479945600], default: 861235200}
      - {name: SUBSEC, type: GpsFraction}
      - name: GPST
        type: time
        parts: [{derive: SEC, tick: 1}, {derive: SUBSEC, tick: 2^-32}]
        epoch: 1980-01-06
        timescale: GPS

  - name: InitialStateVectorRecord
    doc: A position and velocity in WGS 84 to start from. A velocity of zero selects ground mode.
    source: CHKDIS 5.8.4.8
    fields:
      - {name: PV_GPST_SEC, type: GpsSeconds, doc: "When the vectors hold, in GPS seconds; 0 for the time of reception"}
      - {name: PV_GPST_SUBSEC, type: GpsFraction}
      - name: PV_GPST
        type: time
        parts: [{derive: PV_GPST_SEC, tick: 1}, {derive: PV_GPST_SUBSEC, tick: 2^-32}]
        epoch: 1980-01-06
        timescale: GPS
        valid_when: PV_GPST_SEC != 0 || PV_GPST_SUBSEC != 0
      - {name: POS_X, type: i32, unit: m, default: 2582189}
      - {name: POS_Y, type: i32, unit: m, default: -5130637}
      - {name: POS_Z, type: i32, unit: m, default: -3503811}
      - {name: VEL_X, type: i32, scale: 0.001, unit: m/s, default: 6334.025}
      - {name: VEL_Y, type: i32, scale: 0.001, unit: m/s, default: 669.867}
      - {name: VEL_Z, type: i32, scale: 0.001, unit: m/s, default: 3687.072}
      - {name: POS_UNC, type: u16, unit: m, default: 65535, doc: One-sided uncertainty of the position}
      - {name: VEL_UNC, type: u16, scale: 0.001, unit: m/s, default: 65.535, doc: One-sided uncertainty of the velocity}

  - name: AttitudeVectorRecord
    doc: The Euler angles from the orbit frame to the receiver's, and their rates.
    source: CHKDIS 5.8.4.9
    fields:
      - {name: ATT_GPST_SEC, type: GpsSeconds, default: 630720001,
         doc: "When the angles hold, in GPS seconds; 0 for the time of reception"}
      - {name: ATT_GPST_SUBSEC, type: GpsFraction}
      - name: ATT_GPST
        type: time
        parts: [{derive: ATT_GPST_SEC, tick: 1}, {derive: ATT_GPST_SUBSEC, tick: 2^-32}]
        epoch: 1980-01-06
        timescale: GPS
        valid_when: ATT_GPST_SEC != 0 || ATT_GPST_SUBSEC != 0
      - {name: ATT_X, type: RollAngle, doc: Roll}
      - {name: ATT_Y, type: SignedAngle, doc: Pitch}
      - {name: ATT_Z, type: SignedAngle, doc: Yaw}
      - {name: ATT_UNC, type: UnsignedAngle, default: 0, doc: One-sided uncertainty of the angles}
      - {name: ATT_RATE_X, type: AngleRate, doc: Roll rate}
      - {name: ATT_RATE_Y, type: AngleRate, doc: Pitch rate}
      - {name: ATT_RATE_Z, type: AngleRate, doc: Yaw rate}
      - {name: ATT_RATE_UNC, type: u16, scale: 0.01, unit: deg/s, range: [0, 180], default: 0,
         doc: One-sided uncertainty of the rates}

  - name: AttitudeThresholdsRecord
    doc: The attitude beyond which no satellite is tracked.
    source: CHKDIS 5.8.4.10
    fields:
      - {name: THRESH_X, type: UnsignedAngle, default: 180, doc: Largest roll}
      - {name: THRESH_Y, type: UnsignedAngle, default: 180, doc: Largest pitch}
      - {name: THRESH_Z, type: UnsignedAngle, default: 180, doc: Largest yaw}
      - {spare: 16}

commands:
  - name: FMT_GPST
    doc: Loads an estimate of GPS time at the next internal pulse, for a warm start.
    source: CHKDIS 5.8.4.7
    extends: LoadParameter
    match: {FUNC_ID: 30, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: GPST_Record}]

  - name: FMT_InitialStateVector
    doc: Loads a position and velocity in WGS 84 to start from. A velocity of zero selects ground mode.
    source: CHKDIS 5.8.4.8
    extends: LoadParameter
    match: {FUNC_ID: 31, FORMAT_ID: 1}
    length: 50
    modes: [STANDBY]
    fields: [{use: InitialStateVectorRecord}]
    together: [POS_X, POS_Y, POS_Z, VEL_X, VEL_Y, VEL_Z]
    rules:
      - check: POS_X != 0 || POS_Y != 0 || POS_Z != 0
        fault: IMPLAUSIBLE_RECORD
        params: [0]
        message: POS_X, POS_Y and POS_Z must not all be 0
    assumes:
      - The receiver also checks PV_GPST_SEC against limits that the ICD does not give.

  - name: FMT_AttitudeVector
    doc: Loads the Euler angles from the orbit frame to the receiver's, and their rates.
    source: CHKDIS 5.8.4.9
    extends: LoadParameter
    match: {FUNC_ID: 32, FORMAT_ID: 1}
    length: 38
    modes: [STANDBY, NAVIGATE]
    fields: [{use: AttitudeVectorRecord}]
    assumes:
      - The receiver also checks ATT_GPST_SEC against limits that the ICD does not give.
      - If a rate is not 0, the receiver already knows GPS time.

  - name: FMT_AttitudeThresholds
    doc: Loads the attitude beyond which no satellite is tracked.
    source: CHKDIS 5.8.4.10
    extends: LoadParameter
    match: {FUNC_ID: 33, FORMAT_ID: 1}
    length: 22
    modes: [STANDBY]
    fields: [{use: AttitudeThresholdsRecord}]

packets:
  - name: TM_FMT_GPST
    doc: Reports an estimate of GPS time at the next internal pulse, for a warm start.
    source: CHKDIS 5.8.4.7
    extends: ParameterReport
    match: {FUNC_ID: 30}
    length: 36
    fields: [{name: N, type: OneRecord}, {use: GPST_Record}]

  - name: TM_FMT_InitialStateVector
    doc: Reports a position and velocity in WGS 84 to start from. A velocity of zero selects ground mode.
    source: CHKDIS 5.8.4.8
    extends: ParameterReport
    match: {FUNC_ID: 31}
    length: 64
    fields: [{name: N, type: OneRecord}, {use: InitialStateVectorRecord}]

  - name: TM_FMT_AttitudeVector
    doc: Reports the Euler angles from the orbit frame to the receiver's, and their rates.
    source: CHKDIS 5.8.4.9
    extends: ParameterReport
    match: {FUNC_ID: 32}
    length: 52
    fields: [{name: N, type: OneRecord}, {use: AttitudeVectorRecord}]

  - name: TM_FMT_AttitudeThresholds
    doc: Reports the attitude beyond which no satellite is tracked.
    source: CHKDIS 5.8.4.10
    extends: ParameterReport
    match: {FUNC_ID: 33}
    length: 36
    fields: [{name: N, type: OneRecord}, {use: AttitudeThresholdsRecord}]
