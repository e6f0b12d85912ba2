# Navigation solutions and time correlations.
types:
  Dilution: {type: u16, scale: 0.01, not_available: 65535}
  Coordinate: {type: i48, scale: 0.001, unit: m, doc: Position of the centre of mass in WGS 84}
  Velocity: {type: i32, scale: 0.001, unit: m/s, doc: Velocity of the centre of mass in WGS 84}
  PositionError: {type: i32, scale: 0.001, unit: m, not_available: 2147483647, doc: Error of the position}
  VelocityError: {type: i32, scale: 0.001, unit: m/s, not_available: 2147483647, doc: Error of the velocity}

structures:
  - name: NavigationSolutionRecord
    doc: Position, velocity and time, with their quality.
    source: MDIS 5.4.1.1
    fields:
      - {name: GPST, type: GpsTime, doc: When the solution holds}
      - {spare: 1}
      - {name: NSM, type: SolutionMethod}
      - {name: QUAL_INDEX, type: u12, unit: m, doc: Quality of the position; saturates at 4095}
      - {name: GDOP, type: Dilution, doc: Geometric dilution of precision}
      - {name: MAX_URA, type: i5, not_available: -16, doc: Worst user range accuracy index among the satellites used}
      - name: MAX_FIT
        type: u4
        curve: {points: [[0, 4], [1, 6], [2, 8], [3, 14], [4, 26], [5, 50], [6, 74], [7, 98], [8, 122], [9, 146]]}
        unit: h
        not_available: 15
        doc: Longest curve fit interval among the satellites used
      - {spare: 3}
      - {name: NOF_SV, type: u4, range: [0, 8], doc: Satellites used}
      - valid_when: NSM in [1..5]
        fields:
          - {name: POS_X, type: Coordinate}
          - {name: POS_Y, type: Coordinate}
          - {name: POS_Z, type: Coordinate}
          - {name: VEL_X, type: Velocity}
          - {name: VEL_Y, type: Velocity}
          - {name: VEL_Z, type: Velocity}
      - {name: PDOP, type: Dilution, doc: Position dilution of precision}
      - {name: TDOP, type: Dilution, doc: Time dilution of precision}
      - valid_when: NSM in [1..5]
        fields:
          - {name: delta_x, type: PositionError}
          - {name: delta_y, type: PositionError}
          - {name: delta_z, type: PositionError}
          - {name: delta_t, type: i32, unit: ns, not_available: 2147483647, doc: Error of the time}
          - {name: delta_v_x, type: VelocityError}
          - {name: delta_v_y, type: VelocityError}
          - {name: delta_v_z, type: VelocityError}
          - {name: delta_f, type: i32, scale: 0.001, unit: Hz, not_available: 2147483647,
             doc: Error of the clock's frequency}
          - {name: HEIGHT, type: u32, scale: 0.01, unit: m, doc: Above the WGS 84 ellipsoid}
          - {name: VERTSPEED, type: i32, scale: 1e-5, unit: m/s, doc: Vertical speed}
          - {name: LONGITUDE, type: i32, scale: 1e-7, unit: deg, range: [-180, 180]}
          - {name: LATITUDE, type: i32, scale: 1e-7, unit: deg, range: [-90, 90]}

  - name: ImtGpstCorrelationRecord
    doc: The leading edge of the last PPS pulse in instrument time and GPS time.
    source: MDIS 5.5.1.2
    fields:
      - {spare: 1}
      - {name: NSM, type: SolutionMethod}
      - {name: QUAL_INDEX, type: u12, unit: ns, doc: Quality of the time; saturates at 4095}
      - {name: TDOP, type: Dilution, doc: Time dilution of precision}
      - {name: IMT, type: InstrumentTime}
      - {name: GPST, type: GpsTime, doc: "The pulse, from the count of GPS seconds"}

  - name: TimeCorrelationRecord
    doc: The leading edge of the last PPS pulse in instrument time, GPS time and UTC.
    source: MDIS 5.4.1.3
    fields:
      - {use: ImtGpstCorrelationRecord}
      - {name: UTC, type: UtcTime, doc: "The pulse, as the receiver converted it to UTC"}

packets:
  - name: TM_NAVIGATION_SOLUTION
    doc: The receiver's position, velocity and time.
    source: MDIS 5.4.1.1
    extends: MeasurementData
    match: {apid: [772, 788], service: 3, subservice: 25, SID: 213}
    length: 124
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: NavigationSolutionRecord}

  - name: TM_TIME_CORRELATION
    doc: One instant in all of the receiver's time bases.
    source: MDIS 5.4.1.3
    extends: MeasurementData
    match: {apid: [772, 788], service: 3, subservice: 25, SID: 214}
    length: 56
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: TimeCorrelationRecord}

  - name: TM_S1_NAVIGATION_SOLUTION
    doc: The navigation solution, sent as science data.
    source: MDIS 5.5.1.1
    extends: MeasurementData
    match: {apid: [779, 795], service: 212, subservice: 1, SID: 216}
    length: 124
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: NavigationSolutionRecord}

  - name: TM_IMT_GPST_CORRELATION
    doc: The time correlation without UTC.
    source: MDIS 5.5.1.2
    extends: MeasurementData
    match: {apid: [779, 795], service: 212, subservice: 1, SID: 217}
    length: 48
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: ImtGpstCorrelationRecord}

# V stays set while the receiver propagates its last solution to within 20 m (MDIS table 5-2).
amend:
  - packet: [TM_NAVIGATION_SOLUTION, TM_S1_NAVIGATION_SOLUTION]
    fields: {
      POS_X: &solved {valid_when: "V || NSM in [1..5]"}, POS_Y: *solved, POS_Z: *solved,
      VEL_X: *solved, VEL_Y: *solved, VEL_Z: *solved,
      delta_x: *solved, delta_y: *solved, delta_z: *solved, delta_t: *solved,
      delta_v_x: *solved, delta_v_y: *solved, delta_v_z: *solved, delta_f: *solved,
      HEIGHT: *solved, VERTSPEED: *solved, LONGITUDE: *solved, LATITUDE: *solved}
