# The GPS receivers' navigation solutions and time correlations.
packets:
  - name: GSY_SCI37091
    doc: GPS receiver A, navigation solution for Sentinel-1.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 779, service: 212, subservice: 1, GST016F7: 216}
    length: 124
    fields:
      - {byte: 0, name: GST016F7, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01709, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0170A, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0170B, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0302, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0170C, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0170D, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0170E, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0170F, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GST01710, aliases: [GPST_SEC], type: u32, unit: s}
      - {byte: 12, name: GST01711, aliases: [GPST_SUBSEC], type: GSKP0048TM}
      - {byte: 16, name: GSTG0303, aliases: [NU3_NSM_QUALIN], type: u16}
      - {byte: 16, bit: 0, name: GST01712, aliases: [N_U_3], type: u1}
      - {byte: 16, bit: 1, name: GST01713, aliases: [NSM], type: u3, curve: GSKT0204TM}
      - {byte: 16, bit: 4, name: GST01714, aliases: [QUAL_INDEX], type: u12, unit: m}
      - {byte: 18, name: GST01715, aliases: [GDOP], type: GSKP0205TM}
      - {byte: 20, name: GSTG0304, aliases: [MAXURA_MAXFIT_NU], type: u16}
      - {byte: 20, bit: 0, name: GST01716, aliases: [MAX_URA], type: i5, not_available: -16}
      - {byte: 20, bit: 5, name: GST01717, aliases: [MAX_FIT], type: u4, curve: GSKT0206TM}
      - {byte: 20, bit: 9, name: GST01718, aliases: [N_U_4], type: u3}
      - {byte: 20, bit: 12, name: GST01719, aliases: [NOF_SV], type: u4}
      - valid_when: V != 0 || NSM in [1..5]
        byte: 0
        fields:
          - {byte: 22, name: GST0171A, aliases: [POS_X_MSB], type: POS_MSB}
          - {byte: 26, name: GST0171B, aliases: [POS_X_LSB], type: u16, unit: mm}
          - {byte: 28, name: GST0171C, aliases: [POS_Y_MSB], type: POS_MSB}
          - {byte: 32, name: GST0171D, aliases: [POS_Y_LSB], type: u16, unit: mm}
          - {byte: 34, name: GST0171E, aliases: [POS_Z_MSB], type: POS_MSB}
          - {byte: 38, name: GST0171F, aliases: [POS_Z_LSB], type: u16, unit: mm}
          - {byte: 40, name: GST01720, aliases: [VEL_X], type: GSKP0049TM}
          - {byte: 44, name: GST01721, aliases: [VEL_Y], type: GSKP0049TM}
          - {byte: 48, name: GST01722, aliases: [VEL_Z], type: GSKP0049TM}
      - {byte: 52, name: GST01723, aliases: [PDOP], type: GSKP0205TM}
      - {byte: 54, name: GST01724, aliases: [TDOP], type: GSKP0205TM}
      - valid_when: V != 0 || NSM in [1..5]
        byte: 0
        fields:
          - {byte: 56, name: GST01725, aliases: [delta_x], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 60, name: GST01726, aliases: [delta_y], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 64, name: GST01727, aliases: [delta_z], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 68, name: GST01728, aliases: [delta_t], type: i32, unit: ns, not_available: 0x7FFFFFFF}
          - {byte: 72, name: GST01729, aliases: [delta_v_x], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 76, name: GST0172A, aliases: [delta_v_y], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 80, name: GST0172B, aliases: [delta_v_z], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 84, name: GST0172C, aliases: [delta_f], type: GSKP0208TM, not_available: 0x7FFFFFFF}
          - {byte: 88, name: GST0172D, aliases: [HEIGHT], type: GSKP0346TM}
          - {byte: 92, name: GST0172E, aliases: [VERTSPEED], type: GSKP0209TM}
          - {byte: 96, name: GST0172F, aliases: [LONGITUDE], type: GSKP0210TM}
          - {byte: 100, name: GST01730, aliases: [LATITUDE], type: GSKP0211TM}
      - &sid216
        fields:
          - {name: GPST, type: time, parts: [{derive: "GPST_SEC", tick: 1}, {derive: "GPST_SUBSEC", tick: 2^-32}], epoch: 1980-01-06, timescale: GPS}
          - {name: POS_X, derive: "POS_X_MSB << 16 | POS_X_LSB", scale: 0.001, unit: m, valid_when: "V != 0 || NSM in [1..5]"}
          - {name: POS_Y, derive: "POS_Y_MSB << 16 | POS_Y_LSB", scale: 0.001, unit: m, valid_when: "V != 0 || NSM in [1..5]"}
          - {name: POS_Z, derive: "POS_Z_MSB << 16 | POS_Z_LSB", scale: 0.001, unit: m, valid_when: "V != 0 || NSM in [1..5]"}

  - name: GSY_SCI37212
    doc: GPS receiver B, navigation solution for Sentinel-1.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 795, service: 212, subservice: 1, GST0B686: 216}
    length: 124
    fields:
      - {byte: 0, name: GST0B686, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B698, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B699, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B69A, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AB5, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B69B, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B69C, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B69D, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B69E, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GST0B69F, aliases: [GPST_SEC], type: u32, unit: s}
      - {byte: 12, name: GST0B6A0, aliases: [GPST_SUBSEC], type: GSKP0048TM}
      - {byte: 16, name: GSTG1AB6, aliases: [NU3_NSM_QUALIN], type: u16}
      - {byte: 16, bit: 0, name: GST0B6A1, aliases: [N_U_3], type: u1}
      - {byte: 16, bit: 1, name: GST0B6A2, aliases: [NSM], type: u3, curve: GSKT0204TM}
      - {byte: 16, bit: 4, name: GST0B6A3, aliases: [QUAL_INDEX], type: u12, unit: m}
      - {byte: 18, name: GST0B6A4, aliases: [GDOP], type: GSKP0205TM}
      - {byte: 20, name: GSTG1AB7, aliases: [MAXURA_MAXFIT_NU], type: u16}
      - {byte: 20, bit: 0, name: GST0B6A5, aliases: [MAX_URA], type: i5, not_available: -16}
      - {byte: 20, bit: 5, name: GST0B6A6, aliases: [MAX_FIT], type: u4, curve: GSKT0206TM}
      - {byte: 20, bit: 9, name: GST0B6A7, aliases: [N_U_4], type: u3}
      - {byte: 20, bit: 12, name: GST0B6A8, aliases: [NOF_SV], type: u4}
      - valid_when: V != 0 || NSM in [1..5]
        byte: 0
        fields:
          - {byte: 22, name: GST0B6A9, aliases: [POS_X_MSB], type: POS_MSB}
          - {byte: 26, name: GST0B6AA, aliases: [POS_X_LSB], type: u16, unit: mm}
          - {byte: 28, name: GST0B6AB, aliases: [POS_Y_MSB], type: POS_MSB}
          - {byte: 32, name: GST0B6AC, aliases: [POS_Y_LSB], type: u16, unit: mm}
          - {byte: 34, name: GST0B6AD, aliases: [POS_Z_MSB], type: POS_MSB}
          - {byte: 38, name: GST0B6AE, aliases: [POS_Z_LSB], type: u16, unit: mm}
          - {byte: 40, name: GST0B6AF, aliases: [VEL_X], type: GSKP0049TM}
          - {byte: 44, name: GST0B6B0, aliases: [VEL_Y], type: GSKP0049TM}
          - {byte: 48, name: GST0B6B1, aliases: [VEL_Z], type: GSKP0049TM}
      - {byte: 52, name: GST0B6B2, aliases: [PDOP], type: GSKP0205TM}
      - {byte: 54, name: GST0B6B3, aliases: [TDOP], type: GSKP0205TM}
      - valid_when: V != 0 || NSM in [1..5]
        byte: 0
        fields:
          - {byte: 56, name: GST0B6B4, aliases: [delta_x], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 60, name: GST0B6B5, aliases: [delta_y], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 64, name: GST0B6B6, aliases: [delta_z], type: GSKP0207TM, not_available: 0x7FFFFFFF}
          - {byte: 68, name: GST0B6B7, aliases: [delta_t], type: i32, unit: ns, not_available: 0x7FFFFFFF}
          - {byte: 72, name: GST0B6B8, aliases: [delta_v_x], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 76, name: GST0B6B9, aliases: [delta_v_y], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 80, name: GST0B6BA, aliases: [delta_v_z], type: GSKP0049TM, not_available: 0x7FFFFFFF}
          - {byte: 84, name: GST0B6BB, aliases: [delta_f], type: GSKP0208TM, not_available: 0x7FFFFFFF}
          - {byte: 88, name: GST0B6BC, aliases: [HEIGHT], type: GSKP0346TM}
          - {byte: 92, name: GST0B6BD, aliases: [VERTSPEED], type: GSKP0209TM}
          - {byte: 96, name: GST0B6BE, aliases: [LONGITUDE], type: GSKP0210TM}
          - {byte: 100, name: GST0B6BF, aliases: [LATITUDE], type: GSKP0211TM}
      - *sid216

  - name: GSY_SCI37092
    doc: GPS receiver A, correlation of IMT and GPS time.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 779, service: 212, subservice: 1, GST016F7: 217}
    length: 48
    fields:
      - {byte: 0, name: GST016F7, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01745, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01746, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01747, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0305, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01748, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01749, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0174A, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0174B, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG0306, aliases: [NU2_NSM_QUALID], type: u16}
      - {byte: 8, bit: 0, name: GST0174C, aliases: [N_U_2], type: u1}
      - {byte: 8, bit: 1, name: GST0174D, aliases: [NSM], type: u3, curve: GSKT0212TM}
      - {byte: 8, bit: 4, name: GST0174E, aliases: [QUAL_IDX], type: u12, unit: ns}
      - {byte: 10, name: GST0174F, aliases: [TDOP], type: GSKP0205TM}
      - {byte: 12, name: GST01750, aliases: [IMT_MSB], type: u32}
      - {byte: 16, name: GST01751, aliases: [IMT_LSB], type: u32}
      - {byte: 20, name: GST01752, aliases: [GPST_SEC], type: u32, unit: s}
      - {byte: 24, name: GST01753, aliases: [GPST_SUBSEC], type: GSKP0048TM}
      - &sid217
        fields:
          - {name: GPST, type: time, parts: [{derive: "GPST_SEC", tick: 1}, {derive: "GPST_SUBSEC", tick: 2^-32}], epoch: 1980-01-06, timescale: GPS}
          - {name: IMT, derive: "IMT_MSB << 32 | IMT_LSB", type: u64, scale: 3 / 85e6, unit: s}

  - name: GSY_SCI37213
    doc: GPS receiver B, correlation of IMT and GPS time.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 795, service: 212, subservice: 1, GST0B686: 217}
    length: 48
    fields:
      - {byte: 0, name: GST0B686, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B6D4, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B6D5, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B6D6, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AB8, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B6D7, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B6D8, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B6D9, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B6DA, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG1AB9, aliases: [NU2_NSM_QUALID], type: u16}
      - {byte: 8, bit: 0, name: GST0B6DB, aliases: [N_U_2], type: u1}
      - {byte: 8, bit: 1, name: GST0B6DC, aliases: [NSM], type: u3, curve: GSKT0212TM}
      - {byte: 8, bit: 4, name: GST0B6DD, aliases: [QUAL_IDX], type: u12, unit: ns}
      - {byte: 10, name: GST0B6DE, aliases: [TDOP], type: GSKP0205TM}
      - {byte: 12, name: GST0B6DF, aliases: [IMT_MSB], type: u32}
      - {byte: 16, name: GST0B6E0, aliases: [IMT_LSB], type: u32}
      - {byte: 20, name: GST0B6E1, aliases: [GPST_SEC], type: u32, unit: s}
      - {byte: 24, name: GST0B6E2, aliases: [GPST_SUBSEC], type: GSKP0048TM}
      - *sid217
