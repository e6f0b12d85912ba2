# Service 221: the calibration data, which is loaded in seven parts. The ICD's a(i,j) is a[i][j] up to (3,3), and a_i_j
# beyond; so for b, c and d.
structures:
  - name: CalibrationData
    doc: The optics' polynomials and the defective pixels; the bytes of a whole TM_CALIBRATION_DUMP.
    source: "12.2"
    length: 1148
    fields:
      - fields: &part1
          - {name: optMainPtX, type: f32, unit: pixel, doc: The column of the optical axis.}
          - {name: optMainPtY, type: f32, unit: pixel, doc: The row of the optical axis.}
          - {name: a, type: f32, count: [4, 4], doc: "From pixels to tan(alpha): the coefficients of x^i y^j."}
          - {name: a_0_4, type: f32}
          - {name: a_1_4, type: f32}
          - {name: a_4_0, type: f32}
          - {name: a_5_0, type: f32}
          - {name: a_temp, type: f32, count: [2, 2], doc: Those that are multiplied by the temperature in °C.}
      - fields: &part2
          - {name: b, type: f32, count: [4, 4], doc: "From pixels to tan(beta): the coefficients of x^i y^j."}
          - {name: b_0_4, type: f32}
          - {name: b_0_5, type: f32}
          - {name: b_4_0, type: f32}
          - {name: b_4_1, type: f32}
          - {name: b_temp, type: f32, count: [2, 2], doc: Those that are multiplied by the temperature in °C.}
      - fields: &part3
          - {name: c, type: f32, count: [4, 4], doc: "Back to the column: the coefficients of tan(alpha)^i tan(beta)^j."}
          - {name: c_0_4, type: f32}
          - {name: c_1_4, type: f32}
          - {name: c_4_0, type: f32}
          - {name: c_5_0, type: f32}
          - {name: d, type: f32, count: [4, 4], doc: "Back to the row: the coefficients of tan(alpha)^i tan(beta)^j."}
          - {name: d_0_4, type: f32}
          - {name: d_0_5, type: f32}
          - {name: d_4_0, type: f32}
          - {name: d_4_1, type: f32}
          - {name: s_x, type: f32, doc: Corrects the centroid's S-curve in x.}
          - {name: s_y, type: f32, doc: Corrects it in y.}
          - {name: tcRef0, type: f32, doc: The charge of a star of magnitude 0 in 1 s at gain 1.}
          - {name: sigmaX, type: f32, unit: pixel, doc: A star image's width.}
          - {name: sigmaY, type: f32, unit: pixel, doc: Its height.}
      - name: defects
        count: 256
        fields: &defect
          - {name: x, type: u10, unit: pixel}
          - {name: y, type: u10, unit: pixel}
          - name: mode
            type: u2
            labels: {0: noCorrection, 1: copyFromLeft, 2: copyFromRight, 3: average}
            doc: What replaces the pixel; left is column x - 1.
          - {spare: 2}

commands:
  - name: TC_LOAD_CALIBRATION1
    doc: Loads the optical axis and the polynomial for alpha.
    source: 6.8.1
    extends: StrTableLoadTC
    match: {subservice: 1}
    fields: *part1

  - name: TC_LOAD_CALIBRATION2
    doc: Loads the polynomial for beta.
    source: 6.8.2
    extends: StrTableLoadTC
    match: {subservice: 2}
    fields: *part2

  - name: TC_LOAD_CALIBRATION3
    doc: Loads the inverse polynomials and the shape of a star image.
    source: 6.8.3
    extends: StrTableLoadTC
    match: {subservice: 3}
    fields: *part3

  - name: TC_LOAD_CALIBRATION4
    doc: Loads defective pixels 1 to 64.
    source: 6.8.4
    extends: StrTableLoadTC
    match: {subservice: 4}
    fields: &defects [{name: defects, count: 64, fields: *defect}]

  - name: TC_LOAD_CALIBRATION5
    doc: Loads defective pixels 65 to 128.
    source: 6.8.5
    extends: StrTableLoadTC
    match: {subservice: 5}
    fields: *defects

  - name: TC_LOAD_CALIBRATION6
    doc: Loads defective pixels 129 to 192.
    source: 6.8.6
    extends: StrTableLoadTC
    match: {subservice: 6}
    fields: *defects

  - name: TC_LOAD_CALIBRATION7
    doc: Loads defective pixels 193 to 256.
    source: 6.8.7
    extends: StrTableLoadTC
    match: {subservice: 7}
    fields: *defects

  - name: TC_DUMP_CALIBRATION
    doc: Asks for TM_CALIBRATION_DUMP.
    source: 6.8.12
    extends: StrTC
    match: {service: 221, subservice: 20}
    modes: [STANDBY, AAD, NAT, PHOTO]
    fields:
      - &start {name: start, type: u16, unit: byte, allowed: 0..1147, doc: The offset in CalibrationData.}
      - &n {name: n, type: u16, unit: byte, allowed: 1..1148}
    rules:
      - {field: start, fault: FID_ILL_START_IN_TCDMPICAL, params: [start]}
      - {field: n, fault: FID_ILL_N_IN_TCDMPICAL, params: [n, start]}
      - check: start + n <= 1148
        when: start <= 1147 && n <= 1148
        fault: FID_ILL_N_IN_TCDMPICAL
        params: [n, start]
        message: "start + n is {start + n}; at most 1148"

packets:
  - name: TM_CALIBRATION_DUMP
    doc: Bytes of CalibrationData.
    source: 7.6.1
    extends: StrTableTM
    match: {service: 221, subservice: 30}
    fields:
      - *start
      - *n
      - {name: calData, type: bytes, size: n}
