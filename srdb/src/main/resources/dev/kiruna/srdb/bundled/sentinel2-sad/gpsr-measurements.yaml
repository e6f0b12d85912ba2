# The GPS receivers' satellites in view, phases and amplitudes.
packets:
  - name: GSY_SCI37088
    doc: GPS receiver A, satellites in view.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 774, service: 212, subservice: 1, GST01688: 223}
    fields:
      - {byte: 0, name: GST01688, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01689, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0168A, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0168B, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG02F7, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0168C, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0168D, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0168E, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0168F, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0168F
        fields:
          - {byte: 0, name: GSTG02F8, aliases: [CONS_SVID_BLOCK_], type: u16}
          - {byte: 0, bit: 0, name: GST01690, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST01691, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST01692, aliases: [BLOCK], type: u3, curve: GSKT0214TM}
          - {byte: 0, bit: 14, name: GST01693, aliases: [E], type: u1, curve: GSKT0215TM}
          - {byte: 0, bit: 15, name: GST01694, aliases: [B], type: u1, curve: GSKT0216TM}
          - {byte: 2, name: GSTG02F9, aliases: [ANT_X_N_M_S], type: u8}
          - {byte: 2, bit: 0, name: GST01695, aliases: [ANT], type: u4, curve: GSKT0217TM}
          - {byte: 2, bit: 4, name: GST01696, aliases: [X], type: u1, curve: GSKT0218TM}
          - {byte: 2, bit: 5, name: GST01697, aliases: [N], type: u1, curve: GSKT0219TM}
          - {byte: 2, bit: 6, name: GST01698, aliases: [M], type: u1, curve: GSKT0220TM}
          - {byte: 2, bit: 7, name: GST01699, aliases: [S], type: u1, curve: GSKT0221TM}
          - {byte: 3, name: GST0169A, aliases: [MFC_TS], type: u8, curve: GSKT0222TM}
          - {byte: 4, name: GSTG02FA, aliases: [URA_AL_FP_NU2], type: u8}
          - {byte: 4, bit: 0, name: GST0169B, aliases: [URA], type: u5}
          - {byte: 4, bit: 5, name: GST0169C, aliases: [AL], type: u1}
          - {byte: 4, bit: 6, name: GST0169D, aliases: [FP], type: u1, curve: GSKT0223TM}
          - {byte: 4, bit: 7, name: GST0169E, aliases: [N_U_2], type: u1}
          - {byte: 5, name: GSTG02FB, aliases: [H1_H2_NU3], type: u8}
          - {byte: 5, bit: 0, name: GST0169F, aliases: [H1], type: u1, curve: GSKT0224TM}
          - {byte: 5, bit: 1, name: GST016A0, aliases: [H2], type: u1, curve: GSKT0225TM}
          - {byte: 5, bit: 2, name: GST016A1, aliases: [N_U_3], type: u6}
          - {byte: 6, name: GST016A2, aliases: [PSEUDO_R_MSB], type: GSKP0347TM}
          - {byte: 10, name: GST016A3, aliases: [PSEUDO_R_LSB], type: u16, unit: mm}
          - {byte: 12, name: GST016A4, aliases: [DELTA_R], type: GSKP0226TM}
          - {byte: 16, name: GST016A5, aliases: [ZENITH_t0], type: GSKP0227TM}
          - {byte: 18, name: GST016A6, aliases: [AZ_t0], type: GSKP0228TM}
          - {byte: 20, name: GST016A7, aliases: [ZENITH_t1], type: GSKP0227TM}
          - {byte: 22, name: GST016A8, aliases: [AZ_t1], type: GSKP0228TM}
          - {byte: 24, name: GST016A9, aliases: [ATT_UNC], type: GSKP0229TM}
          - {byte: 26, name: GST016AA, aliases: [N_U_4], type: u16}
          - {name: PSEUDO_R, derive: "PSEUDO_R_MSB << 16 | PSEUDO_R_LSB", scale: 0.001, unit: m}

  - name: GSY_SCI37209
    doc: GPS receiver B, satellites in view.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 790, service: 212, subservice: 1, GST0B617: 223}
    fields:
      - {byte: 0, name: GST0B617, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B618, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B619, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B61A, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AAA, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B61B, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B61C, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B61D, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B61E, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0B61E
        fields:
          - {byte: 0, name: GSTG1AAB, aliases: [CONS_SVID_BLOCK_], type: u16}
          - {byte: 0, bit: 0, name: GST0B61F, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST0B620, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST0B621, aliases: [BLOCK], type: u3, curve: GSKT0214TM}
          - {byte: 0, bit: 14, name: GST0B622, aliases: [E], type: u1, curve: GSKT0215TM}
          - {byte: 0, bit: 15, name: GST0B623, aliases: [B], type: u1, curve: GSKT0216TM}
          - {byte: 2, name: GSTG1AAC, aliases: [ANT_X_N_M_S], type: u8}
          - {byte: 2, bit: 0, name: GST0B624, aliases: [ANT], type: u4, curve: GSKT0217TM}
          - {byte: 2, bit: 4, name: GST0B625, aliases: [X], type: u1, curve: GSKT0218TM}
          - {byte: 2, bit: 5, name: GST0B626, aliases: [N], type: u1, curve: GSKT0219TM}
          - {byte: 2, bit: 6, name: GST0B627, aliases: [M], type: u1, curve: GSKT0220TM}
          - {byte: 2, bit: 7, name: GST0B628, aliases: [S], type: u1, curve: GSKT0221TM}
          - {byte: 3, name: GST0B629, aliases: [MFC_TS], type: u8, curve: GSKT0222TM}
          - {byte: 4, name: GSTG1AAD, aliases: [URA_AL_FP_NU2], type: u8}
          - {byte: 4, bit: 0, name: GST0B62A, aliases: [URA], type: u5}
          - {byte: 4, bit: 5, name: GST0B62B, aliases: [AL], type: u1}
          - {byte: 4, bit: 6, name: GST0B62C, aliases: [FP], type: u1, curve: GSKT0223TM}
          - {byte: 4, bit: 7, name: GST0B62D, aliases: [N_U_2], type: u1}
          - {byte: 5, name: GSTG1AAE, aliases: [H1_H2_NU3], type: u8}
          - {byte: 5, bit: 0, name: GST0B62E, aliases: [H1], type: u1, curve: GSKT0224TM}
          - {byte: 5, bit: 1, name: GST0B62F, aliases: [H2], type: u1, curve: GSKT0225TM}
          - {byte: 5, bit: 2, name: GST0B630, aliases: [N_U_3], type: u6}
          - {byte: 6, name: GST0B631, aliases: [PSEUDO_R_MSB], type: GSKP0347TM}
          - {byte: 10, name: GST0B632, aliases: [PSEUDO_R_LSB], type: u16, unit: mm}
          - {byte: 12, name: GST0B633, aliases: [DELTA_R], type: GSKP0226TM}
          - {byte: 16, name: GST0B634, aliases: [ZENITH_t0], type: GSKP0227TM}
          - {byte: 18, name: GST0B635, aliases: [AZ_t0], type: GSKP0228TM}
          - {byte: 20, name: GST0B636, aliases: [ZENITH_t1], type: GSKP0227TM}
          - {byte: 22, name: GST0B637, aliases: [AZ_t1], type: GSKP0228TM}
          - {byte: 24, name: GST0B638, aliases: [ATT_UNC], type: GSKP0229TM}
          - {byte: 26, name: GST0B639, aliases: [N_U_4], type: u16}
          - {name: PSEUDO_R, derive: "PSEUDO_R_MSB << 16 | PSEUDO_R_LSB", scale: 0.001, unit: m}

  - name: GSY_SCI37089
    doc: GPS receiver A, carrier phase.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 774, service: 212, subservice: 1, GST01688: 225}
    fields:
      - {byte: 0, name: GST01688, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST016BE, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST016BF, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST016C0, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG02FC, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST016C1, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST016C2, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST016C3, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST016C4, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST016C4
        fields:
          - {byte: 0, name: GSTG02FD, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST016C5, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST016C6, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST016C7, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG02FE, aliases: [ANT_D_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST016C8, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST016C9, aliases: [D], type: u1, curve: GSKT0232TM}
          - {byte: 2, bit: 5, name: GST016CA, aliases: [N_U_2], type: u3}
          - {byte: 3, name: GST016CB, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - valid_when: V != 0
            byte: 0
            fields:
              - {byte: 4, name: GST016CC, aliases: [NCO_PHASE_MSB], type: GSKP0233TM}
              - {byte: 8, name: GST016CD, aliases: [NCO_PHASE_LSB], type: GSKP0234TM}
              - {byte: 12, name: GST016CE, aliases: [DELTA_RNG], type: GSKP0226TM}
              - {name: NCO_PHASE, derive: "NCO_PHASE_MSB << 32 | NCO_PHASE_LSB", scale: 2^-12, unit: cycle}

  - name: GSY_SCI37210
    doc: GPS receiver B, carrier phase.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 790, service: 212, subservice: 1, GST0B617: 225}
    fields:
      - {byte: 0, name: GST0B617, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B64D, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B64E, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B64F, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AAF, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B650, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B651, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B652, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B653, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0B653
        fields:
          - {byte: 0, name: GSTG1AB0, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST0B654, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST0B655, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST0B656, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG1AB1, aliases: [ANT_D_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST0B657, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST0B658, aliases: [D], type: u1, curve: GSKT0232TM}
          - {byte: 2, bit: 5, name: GST0B659, aliases: [N_U_2], type: u3}
          - {byte: 3, name: GST0B65A, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - valid_when: V != 0
            byte: 0
            fields:
              - {byte: 4, name: GST0B65B, aliases: [NCO_PHASE_MSB], type: GSKP0233TM}
              - {byte: 8, name: GST0B65C, aliases: [NCO_PHASE_LSB], type: GSKP0234TM}
              - {byte: 12, name: GST0B65D, aliases: [DELTA_RNG], type: GSKP0226TM}
              - {name: NCO_PHASE, derive: "NCO_PHASE_MSB << 32 | NCO_PHASE_LSB", scale: 2^-12, unit: cycle}

  - name: GSY_SCI37090
    doc: GPS receiver A, code phase.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 774, service: 212, subservice: 1, GST01688: 227}
    fields:
      - {byte: 0, name: GST01688, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST016E3, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST016E4, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST016E5, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG02FF, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST016E6, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST016E7, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST016E8, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST016E9, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST016E9
        fields:
          - {byte: 0, name: GSTG0300, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST016EA, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST016EB, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST016EC, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG0301, aliases: [ANT_D_S_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST016ED, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST016EE, aliases: [D], type: u1, curve: GSKT0232TM}
          - {byte: 2, bit: 5, name: GST016EF, aliases: [S], type: u1, curve: GSKT0235TM}
          - {byte: 2, bit: 6, name: GST016F0, aliases: [N_U_2], type: u2}
          - {byte: 3, name: GST016F1, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - valid_when: V != 0
            byte: 0
            fields:
              - {byte: 4, name: GST016F2, aliases: [CC_MSB], type: u32, scale: 2^16, unit: chip}
              - {byte: 8, name: GST016F3, aliases: [CC_LSB], type: u16, unit: chip}
              - {byte: 10, name: GST016F4, aliases: [FP], type: GSKP0123TM}
              - &sid227
                fields:
                  - {name: CC, derive: "CC_MSB << 16 | CC_LSB", unit: chip}
                  - {name: CODE_PHASE, derive: "CC_MSB << 32 | CC_LSB << 16 | FP", type: u64, scale: 2^-16, unit: chip}

  - name: GSY_SCI37211
    doc: GPS receiver B, code phase.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 790, service: 212, subservice: 1, GST0B617: 227}
    fields:
      - {byte: 0, name: GST0B617, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B672, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B673, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B674, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AB2, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B675, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B676, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B677, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B678, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0B678
        fields:
          - {byte: 0, name: GSTG1AB3, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST0B679, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST0B67A, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST0B67B, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG1AB4, aliases: [ANT_D_S_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST0B67C, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST0B67D, aliases: [D], type: u1, curve: GSKT0232TM}
          - {byte: 2, bit: 5, name: GST0B67E, aliases: [S], type: u1, curve: GSKT0235TM}
          - {byte: 2, bit: 6, name: GST0B67F, aliases: [N_U_2], type: u2}
          - {byte: 3, name: GST0B680, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - valid_when: V != 0
            byte: 0
            fields:
              - {byte: 4, name: GST0B681, aliases: [CC_MSB], type: u32, scale: 2^16, unit: chip}
              - {byte: 8, name: GST0B682, aliases: [CC_LSB], type: u16, unit: chip}
              - {byte: 10, name: GST0B683, aliases: [FP], type: GSKP0123TM}
              - *sid227

  - name: GSY_SCI37114
    doc: GPS receiver A, carrier amplitude.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 774, service: 212, subservice: 1, GST01688: 226}
    fields:
      - {byte: 0, name: GST01688, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01E08, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01E09, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01E0A, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0409, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01E0B, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01E0C, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01E0D, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01E0E, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST01E0E
        fields:
          - {byte: 0, name: GSTG040A, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST01E0F, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST01E10, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST01E11, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG040B, aliases: [ANT_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST01E12, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST01E13, aliases: [N_U_2], type: u4}
          - {byte: 3, name: GST01E14, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - {byte: 4, name: GST01E15, aliases: [C_N_0], type: GSKP0268TM}
          - {byte: 6, name: GST01E16, aliases: [AMPL], type: GSKP0269TM}

  - name: GSY_SCI37235
    doc: GPS receiver B, carrier amplitude.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 790, service: 212, subservice: 1, GST0B617: 226}
    fields:
      - {byte: 0, name: GST0B617, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BD97, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BD98, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BD99, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BBC, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BD9A, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BD9B, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BD9C, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BD9D, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0BD9D
        fields:
          - {byte: 0, name: GSTG1BBD, aliases: [CONS_SVID_SIG], type: u16}
          - {byte: 0, bit: 0, name: GST0BD9E, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST0BD9F, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST0BDA0, aliases: [SIG], type: u5, curve: GSKT0230TM}
          - {byte: 2, name: GSTG1BBE, aliases: [ANT_NU2], type: u8}
          - {byte: 2, bit: 0, name: GST0BDA1, aliases: [ANT], type: u4, curve: GSKT0231TM}
          - {byte: 2, bit: 4, name: GST0BDA2, aliases: [N_U_2], type: u4}
          - {byte: 3, name: GST0BDA3, aliases: [SF_CHN], type: u8, range: [0, 23]}
          - {byte: 4, name: GST0BDA4, aliases: [C_N_0], type: GSKP0268TM}
          - {byte: 6, name: GST0BDA5, aliases: [AMPL], type: GSKP0269TM}
