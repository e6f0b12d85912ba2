# The GPS receivers' noise and gain.
packets:
  - name: GSY_SCI37115
    doc: GPS receiver A, noise histogram of 2 chains.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 780, service: 212, subservice: 1, GST01AE8: 235}
    length: 100
    fields:
      - {byte: 0, name: GST01AE8, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01E2B, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01E2C, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01E2D, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG040C, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01E2E, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01E2F, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01E30, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01E31, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG040D, aliases: [CHAIN_NU2_1], type: u16}
      - {byte: 8, bit: 0, name: GST01E32, aliases: [CHAIN_1], type: u4, curve: GSKT0270TM}
      - {byte: 8, bit: 4, name: GST01E33, aliases: [N_U_2_1], type: u12}
      - {byte: 10, name: GST01E34, aliases: [N_POWER_1], type: GSKP0269TM}
      - {byte: 12, name: GST01E35, aliases: [N_U_3_1], type: u32}
      - {byte: 16, name: GST01E36, aliases: [LVL_I_P3_1], type: u16}
      - {byte: 18, name: GST01E37, aliases: [LVL_I_P1_1], type: u16}
      - {byte: 20, name: GST01E38, aliases: [LVL_I_M1_1], type: u16}
      - {byte: 22, name: GST01E39, aliases: [LVL_I_M3_1], type: u16}
      - {byte: 24, name: GST01E3A, aliases: [N_U_4_1], type: u32}
      - {byte: 28, name: GST01E3B, aliases: [N_U_5_1], type: u32}
      - {byte: 32, name: GST01E3C, aliases: [LVL_Q_P3_1], type: u16}
      - {byte: 34, name: GST01E3D, aliases: [LVL_Q_P1_1], type: u16}
      - {byte: 36, name: GST01E3E, aliases: [LVL_Q_M1_1], type: u16}
      - {byte: 38, name: GST01E3F, aliases: [LVL_Q_M3_1], type: u16}
      - {byte: 40, name: GST01E40, aliases: [N_U_6_1], type: u32}
      - {byte: 44, name: GSTG040E, aliases: [CHAIN_NU2_2], type: u16}
      - {byte: 44, bit: 0, name: GST01E41, aliases: [CHAIN_2], type: u4, curve: GSKT0270TM}
      - {byte: 44, bit: 4, name: GST01E42, aliases: [N_U_2_2], type: u12}
      - {byte: 46, name: GST01E43, aliases: [N_POWER_2], type: GSKP0269TM}
      - {byte: 48, name: GST01E44, aliases: [N_U_3_2], type: u32}
      - {byte: 52, name: GST01E45, aliases: [LVL_I_P3_2], type: u16}
      - {byte: 54, name: GST01E46, aliases: [LVL_I_P1_2], type: u16}
      - {byte: 56, name: GST01E47, aliases: [LVL_I_M1_2], type: u16}
      - {byte: 58, name: GST01E48, aliases: [LVL_I_M3_2], type: u16}
      - {byte: 60, name: GST01E49, aliases: [N_U_4_2], type: u32}
      - {byte: 64, name: GST01E4A, aliases: [N_U_5_2], type: u32}
      - {byte: 68, name: GST01E4B, aliases: [LVL_Q_P3_2], type: u16}
      - {byte: 70, name: GST01E4C, aliases: [LVL_Q_P1_2], type: u16}
      - {byte: 72, name: GST01E4D, aliases: [LVL_Q_M1_2], type: u16}
      - {byte: 74, name: GST01E4E, aliases: [LVL_Q_M3_2], type: u16}
      - {byte: 76, name: GST01E4F, aliases: [N_U_6_2], type: u32}

  - name: GSY_SCI37236
    doc: GPS receiver B, noise histogram of 2 chains.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 796, service: 212, subservice: 1, GST0BA77: 235}
    length: 100
    fields:
      - {byte: 0, name: GST0BA77, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BDBA, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BDBB, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BDBC, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BBF, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BDBD, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BDBE, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BDBF, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BDC0, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG1BC0, aliases: [CHAIN_NU2_1], type: u16}
      - {byte: 8, bit: 0, name: GST0BDC1, aliases: [CHAIN_1], type: u4, curve: GSKT0270TM}
      - {byte: 8, bit: 4, name: GST0BDC2, aliases: [N_U_2_1], type: u12}
      - {byte: 10, name: GST0BDC3, aliases: [N_POWER_1], type: GSKP0269TM}
      - {byte: 12, name: GST0BDC4, aliases: [N_U_3_1], type: u32}
      - {byte: 16, name: GST0BDC5, aliases: [LVL_I_P3_1], type: u16}
      - {byte: 18, name: GST0BDC6, aliases: [LVL_I_P1_1], type: u16}
      - {byte: 20, name: GST0BDC7, aliases: [LVL_I_M1_1], type: u16}
      - {byte: 22, name: GST0BDC8, aliases: [LVL_I_M3_1], type: u16}
      - {byte: 24, name: GST0BDC9, aliases: [N_U_4_1], type: u32}
      - {byte: 28, name: GST0BDCA, aliases: [N_U_5_1], type: u32}
      - {byte: 32, name: GST0BDCB, aliases: [LVL_Q_P3_1], type: u16}
      - {byte: 34, name: GST0BDCC, aliases: [LVL_Q_P1_1], type: u16}
      - {byte: 36, name: GST0BDCD, aliases: [LVL_Q_M1_1], type: u16}
      - {byte: 38, name: GST0BDCE, aliases: [LVL_Q_M3_1], type: u16}
      - {byte: 40, name: GST0BDCF, aliases: [N_U_6_1], type: u32}
      - {byte: 44, name: GSTG1BC1, aliases: [CHAIN_NU2_2], type: u16}
      - {byte: 44, bit: 0, name: GST0BDD0, aliases: [CHAIN_2], type: u4, curve: GSKT0270TM}
      - {byte: 44, bit: 4, name: GST0BDD1, aliases: [N_U_2_2], type: u12}
      - {byte: 46, name: GST0BDD2, aliases: [N_POWER_2], type: GSKP0269TM}
      - {byte: 48, name: GST0BDD3, aliases: [N_U_3_2], type: u32}
      - {byte: 52, name: GST0BDD4, aliases: [LVL_I_P3_2], type: u16}
      - {byte: 54, name: GST0BDD5, aliases: [LVL_I_P1_2], type: u16}
      - {byte: 56, name: GST0BDD6, aliases: [LVL_I_M1_2], type: u16}
      - {byte: 58, name: GST0BDD7, aliases: [LVL_I_M3_2], type: u16}
      - {byte: 60, name: GST0BDD8, aliases: [N_U_4_2], type: u32}
      - {byte: 64, name: GST0BDD9, aliases: [N_U_5_2], type: u32}
      - {byte: 68, name: GST0BDDA, aliases: [LVL_Q_P3_2], type: u16}
      - {byte: 70, name: GST0BDDB, aliases: [LVL_Q_P1_2], type: u16}
      - {byte: 72, name: GST0BDDC, aliases: [LVL_Q_M1_2], type: u16}
      - {byte: 74, name: GST0BDDD, aliases: [LVL_Q_M3_2], type: u16}
      - {byte: 76, name: GST0BDDE, aliases: [N_U_6_2], type: u32}

  - name: GSY_SCI37116
    doc: GPS receiver A, gain control status.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 781, service: 212, subservice: 1, GST018DF: 234}
    fields:
      - {byte: 0, name: GST018DF, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01E64, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01E65, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01E66, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG040F, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01E67, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01E68, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01E69, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01E6A, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST01E6A
        fields:
          - {byte: 0, name: GST01E6B, aliases: [GCTS_MSB], type: u32}
          - {byte: 4, name: GST01E6C, aliases: [GCTS_LSB], type: u32}
          - {byte: 8, name: GSTG0410, aliases: [CHAIN_NU_L_U_E], type: u8}
          - {byte: 8, bit: 0, name: GST01E6D, aliases: [CHAIN], type: u4, curve: GSKT0271TM}
          - {byte: 8, bit: 4, name: GST01E6E, aliases: [N_U], type: u1}
          - {byte: 8, bit: 5, name: GST01E6F, aliases: [L], type: u1, curve: GSKT0272TM}
          - {byte: 8, bit: 6, name: GST01E70, aliases: [U], type: u1, curve: GSKT0273TM}
          - {byte: 8, bit: 7, name: GST01E71, aliases: [E], type: u1, curve: GSKT0274TM}
          - {byte: 9, name: GST01E72, aliases: [GAIN], type: u8}
          - {byte: 10, name: GST01E73, aliases: [N_U_2], type: u16}
          - {name: GCTS, derive: "GCTS_MSB << 32 | GCTS_LSB", type: u64, scale: 3 / 85e6, unit: s}

  - name: GSY_SCI37237
    doc: GPS receiver B, gain control status.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 797, service: 212, subservice: 1, GST0B86E: 234}
    fields:
      - {byte: 0, name: GST0B86E, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BDF3, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BDF4, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BDF5, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BC2, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BDF6, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BDF7, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BDF8, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BDF9, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0BDF9
        fields:
          - {byte: 0, name: GST0BDFA, aliases: [GCTS_MSB], type: u32}
          - {byte: 4, name: GST0BDFB, aliases: [GCTS_LSB], type: u32}
          - {byte: 8, name: GSTG1BC3, aliases: [CHAIN_NU_L_U_E], type: u8}
          - {byte: 8, bit: 0, name: GST0BDFC, aliases: [CHAIN], type: u4, curve: GSKT0271TM}
          - {byte: 8, bit: 4, name: GST0BDFD, aliases: [N_U], type: u1}
          - {byte: 8, bit: 5, name: GST0BDFE, aliases: [L], type: u1, curve: GSKT0272TM}
          - {byte: 8, bit: 6, name: GST0BDFF, aliases: [U], type: u1, curve: GSKT0273TM}
          - {byte: 8, bit: 7, name: GST0BE00, aliases: [E], type: u1, curve: GSKT0274TM}
          - {byte: 9, name: GST0BE01, aliases: [GAIN], type: u8}
          - {byte: 10, name: GST0BE02, aliases: [N_U_2], type: u16}
          - {name: GCTS, derive: "GCTS_MSB << 32 | GCTS_LSB", type: u64, scale: 3 / 85e6, unit: s}
