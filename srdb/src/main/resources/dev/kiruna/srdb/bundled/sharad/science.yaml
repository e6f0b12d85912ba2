# Types and units are the archive's, and so are the aliases. The archive holds no tracking packets.
tables:
  # By (m - 1) mod 7 for mode m: the echoes in a sum, and the bits by which the sum grows.
  presumming:
    columns: [echoes, bits]
    rows: {0: [32, 5], 1: [28, 5], 2: [16, 4], 3: [8, 3], 4: [4, 2], 5: [2, 1], 6: [1, 0]}

packets:
  - name: DataBlock
    abstract: true
    extends: TimedFormat
    source: SRQI-5.2/020
    doc: What science and tracking packets share.
    match: {TRANSACTION_TYPE: 1, FMT_ID: 0}
    fields:
      - {name: SCET, type: Clock, cuc: [4, 2], doc: When the OST's first line began.}
      - {spare: 8}
      - {name: OST_LINE, aliases: [OST_LINE_NUMBER], type: u8}
      - {name: OST, type: OstLine}
      - {spare: 8}
      - {name: DATA_BLOCK_ID, type: u24, doc: Its place in the data take.}
      - {name: SCIENTIFIC_DATA_SOURCE_COUNTER, type: u16, doc: Counts tracking blocks.}
      - {name: SCIENTIFIC_DATA_TYPE, type: u1, labels: {0: TRACKING, 1: SCIENCE}}
      - {name: SEGMENTATION_FLAGS, type: u2, labels: {0: FIRST, 1: CONTINUATION, 2: LAST, 3: NONE}}
      - {spare: 5}
      - {name: SLAVE_STATUS, type: u8}
      - {name: FIFO, derive: SLAVE_STATUS >> 1 & 1, curve: Fifo}
      - {name: TC_OVERRUN, derive: SLAVE_STATUS >> 2 & 1, curve: Overrun}
      - {name: DMA, derive: SLAVE_STATUS >> 3 & 1, curve: Dma}
      - {spare: 8}
      - {name: DATA_BLOCK_FIRST_PRI, type: u24}
      - {name: TIME_DATA_BLOCK, type: u48, scale: 2^-16, unit: s, doc: From the start of the OST.}
      - {name: BLOCK_TIME, type: Clock, parts: [{derive: SCET + TIME_DATA_BLOCK, tick: 2^-16}], doc: SCET plus TIME_DATA_BLOCK.}

  - name: ScienceBlock
    abstract: true
    extends: DataBlock
    source: SRQI-5.2/020
    match: {SCIENTIFIC_DATA_TYPE: SCIENCE}
    fields:
      - {name: SDI_BIT_FIELD, type: u16, doc: Which bits dynamic scaling kept of each sample.}
      - {name: TIME_N, type: f32, unit: s, doc: Of the line of orbit data in use.}
      - {name: RADIUS_N, type: f32, unit: km}
      - {name: V_T_N, aliases: [TANGENTIAL_VELOCITY_N], type: f32, unit: m/s}
      - {name: V_R_N, aliases: [RADIAL_VELOCITY_N], type: f32, unit: m/s}
      - {name: LATITUDE_N, aliases: [TLP], type: f32, doc: &track "In the archive, km along the ground track."}
      - {name: TIME_WPF, type: f32, unit: s, doc: To which the orbit data is interpolated.}
      - {name: DELTA_TIME, type: f32, unit: s}
      - {name: LATITUDE, aliases: [TLP_INTERPOLATE], type: f32, doc: *track}
      - {name: RADIUS, aliases: [RADIUS_INTERPOLATE], type: f32, unit: km}
      - {name: TANGENTIAL_VELOCITY, aliases: [TANGENTIAL_VELOCITY_INTERPOLATE], type: f32, unit: m/s}
      - {name: RADIAL_VELOCITY, aliases: [RADIAL_VELOCITY_INTERPOLATE], type: f32, unit: m/s}
      - {name: START_LATITUDE, aliases: [END_TLP], type: f32, doc: *track}
      # The archive has these two in the other order.
      - {name: C, type: f32, count: 7, doc: The topography's polynomial.}
      - {name: S, type: f32, count: 8, doc: The slope's polynomial.}
      - {name: DELTA_SLOPE, aliases: [SLOPE], type: f32, unit: rad}
      - {name: TOPOGRAPHY, type: f32, unit: km}
      - {name: PHI_00, aliases: [PHASE_COMPENSATION_STEP], type: f32}
      - {name: RECEIVE_WINDOW_OPENING_TIME, type: f32, doc: &samples "In the archive, samples of 0.0375 µs from the pulse's start."}
      - {name: RECEIVE_WINDOW_POSITION, type: u32, doc: *samples}
      # The ICD lacks the scaling; this is what public readers of the archive use. The mode's low five bits are m.
      - valid_when: OST.OPERATIVE_MODE in [33..53, 97..117]
        fields:
          - {name: PRESUMMED_ECHOES, derive: "presumming[(OST.OPERATIVE_MODE - 1 & 31) % 7].echoes"}
          - name: ECHO_SCALE
            doc: A sample of DATA times this is the mean of the echoes that were summed.
            derive: "2 ^ (OST.COMPRESSION_SELECTION == 0 ? presumming[(OST.OPERATIVE_MODE - 1 & 31) % 7].bits + (OST.OPERATIVE_MODE - 1 & 31) % 3 * 2 : SDI_BIT_FIELD - (SDI_BIT_FIELD <= 5 ? 0 : SDI_BIT_FIELD <= 16 ? 6 : 16)) / PRESUMMED_ECHOES"

  - name: SCI_DATA_4BIT
    extends: ScienceBlock
    source: SRQI-5.2/020
    doc: An echo of 3600 samples of 4 bits.
    length: 2012
    fields: [{name: DATA, aliases: [ECHO_SAMPLES], type: i4, count: 3600}]

  - name: SCI_DATA_6BIT
    extends: ScienceBlock
    source: SRQI-5.2/020
    doc: An echo of 3600 samples of 6 bits.
    length: 2912
    fields: [{name: DATA, aliases: [ECHO_SAMPLES], type: i6, count: 3600}]

  - name: SCI_DATA_8BIT
    extends: ScienceBlock
    source: SRQI-5.2/020
    doc: An echo of 3600 samples of 8 bits.
    length: 3812
    fields: [{name: DATA, aliases: [ECHO_SAMPLES], type: i8, count: 3600}]

  - name: SCI_DATA_TRACKING
    extends: DataBlock
    source: SRQI-5.2/020
    doc: The state of the echo tracker, with 100 of its values. That its 32-bit fields are floats is a guess.
    match: {SCIENTIFIC_DATA_TYPE: TRACKING}
    length: 552
    fields:
      - {spare: 16}
      - {name: RECEIVE_WINDOW_OPENING_TIME, type: f32}
      - {spare: 4}
      - {name: C_LOL, type: u12, doc: The tracker's state.}
      - {spare: 4}
      - {name: E_C, type: u12, doc: Corrects the echo's wanted position.}
      - {name: P_ec, type: f32, doc: The echo's measured position.}
      - {spare: 4}
      - {name: Left_Win, type: u12}
      - {spare: 4}
      - {name: Right_Win, type: u12}
      - {spare: 4}
      - {name: Ini_ind, type: u12, doc: Where the search for the echo begins.}
      - {spare: 4}
      - {name: Last_ind, type: u12}
      - {name: Thr, type: f32, doc: The threshold.}
      - {spare: 4}
      - {name: Min_ind_th, type: u12, doc: Where the window for the threshold begins.}
      - {spare: 4}
      - {name: Max_ind_th, aliases: [Max_ind], type: u12}
      - {name: Inc_thr, type: f32}
      - {name: Xp, type: f32, doc: The state of the alpha-beta filter.}
      - {name: DXp, type: f32}
      - {name: Epsilon, type: f32, doc: The filter's input.}
      - {spare: 192}
      - {name: DATA, type: f32, count: 100}
