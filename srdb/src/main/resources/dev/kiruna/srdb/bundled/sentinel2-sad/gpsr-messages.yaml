# What the GPS receivers have read from the navigation message.
packets:
  - name: GSY_SCI37111
    doc: GPS receiver A, constellation status.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 781, service: 212, subservice: 1, GST018DF: 229}
    fields:
      - {byte: 0, name: GST018DF, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST018E0, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST018E1, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST018E2, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG030E, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST018E3, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST018E4, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST018E5, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST018E6, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST018E6
        fields:
          - {byte: 0, name: GSTG030F, aliases: [CONS_SVID_AS_X_B], type: u16}
          - {byte: 0, bit: 0, name: GST018E7, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST018E8, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST018E9, aliases: [AS], type: u1, curve: GSKT0168TM}
          - {byte: 0, bit: 12, name: GST018EA, aliases: [X], type: u1, curve: GSKT0169TM}
          - {byte: 0, bit: 13, name: GST018EB, aliases: [BLOCK], type: u3, curve: GSKT0170TM}
          - {byte: 2, name: GSTG0310, aliases: [AN_EN_CN_DN_AC_E], type: u8}
          - {byte: 2, bit: 0, name: GST018EC, aliases: [AN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 1, name: GST018ED, aliases: [EN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 2, name: GST018EE, aliases: [CN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 3, name: GST018EF, aliases: [DN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 4, name: GST018F0, aliases: [AC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 5, name: GST018F1, aliases: [EC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 6, name: GST018F2, aliases: [CC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 7, name: GST018F3, aliases: [DC], type: u1, curve: GSKT0171TM}
          - {byte: 3, name: GSTG0311, aliases: [GC_FP_HEALTH], type: u8}
          - {byte: 3, bit: 0, name: GST018F4, aliases: [GC], type: u1, curve: GSKT0172TM}
          - {byte: 3, bit: 1, name: GST018F5, aliases: [FP], type: u1, curve: GSKT0173TM}
          - {byte: 3, bit: 2, name: GST018F6, aliases: [HEALTH], type: u6}

  - name: GSY_SCI37232
    doc: GPS receiver B, constellation status.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 797, service: 212, subservice: 1, GST0B86E: 229}
    fields:
      - {byte: 0, name: GST0B86E, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0B86F, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0B870, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0B871, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1AC1, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0B872, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0B873, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0B874, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0B875, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0B875
        fields:
          - {byte: 0, name: GSTG1AC2, aliases: [CONS_SVID_AS_X_B], type: u16}
          - {byte: 0, bit: 0, name: GST0B876, aliases: [CONS], type: u3, curve: GSKT0345TM}
          - {byte: 0, bit: 3, name: GST0B877, aliases: [SV_ID], type: u8, range: [0, 32]}
          - {byte: 0, bit: 11, name: GST0B878, aliases: [AS], type: u1, curve: GSKT0168TM}
          - {byte: 0, bit: 12, name: GST0B879, aliases: [X], type: u1, curve: GSKT0169TM}
          - {byte: 0, bit: 13, name: GST0B87A, aliases: [BLOCK], type: u3, curve: GSKT0170TM}
          - {byte: 2, name: GSTG1AC3, aliases: [AN_EN_CN_DN_AC_E], type: u8}
          - {byte: 2, bit: 0, name: GST0B87B, aliases: [AN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 1, name: GST0B87C, aliases: [EN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 2, name: GST0B87D, aliases: [CN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 3, name: GST0B87E, aliases: [DN], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 4, name: GST0B87F, aliases: [AC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 5, name: GST0B880, aliases: [EC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 6, name: GST0B881, aliases: [CC], type: u1, curve: GSKT0171TM}
          - {byte: 2, bit: 7, name: GST0B882, aliases: [DC], type: u1, curve: GSKT0171TM}
          - {byte: 3, name: GSTG1AC4, aliases: [GC_FP_HEALTH], type: u8}
          - {byte: 3, bit: 0, name: GST0B883, aliases: [GC], type: u1, curve: GSKT0172TM}
          - {byte: 3, bit: 1, name: GST0B884, aliases: [FP], type: u1, curve: GSKT0173TM}
          - {byte: 3, bit: 2, name: GST0B885, aliases: [HEALTH], type: u6}

  - name: GSY_SCI37117
    doc: GPS receiver A, almanac.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 781, service: 212, subservice: 1, GST018DF: 230}
    fields:
      - {byte: 0, name: GST018DF, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01E88, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01E89, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01E8A, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0411, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01E8B, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01E8C, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01E8D, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01E8E, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST01E8E
        fields:
          - {byte: 0, name: GSTG0412, aliases: [CONS_SVID_NU], type: u16}
          - {byte: 0, bit: 0, name: GST01E8F, aliases: [CONS], type: u3, curve: GSKT0343TM}
          - {byte: 0, bit: 3, name: GST01E90, aliases: [SV_ID], type: u8, range: [1, 32]}
          - {byte: 0, bit: 11, name: GST01E91, aliases: [N_U], type: u5}
          - {byte: 2, name: GST01E92, aliases: [T_REC], type: T_REC, valid_when: SV_ID != 0}
          - {byte: 4, name: GST01E93, aliases: [ACQ_SV_ID], type: u8, range: [0, 32]}
          - {byte: 5, name: GST01E94, aliases: [N_U_2], type: u8}
          - valid_when: SV_ID != 0 && (ACQ_SV_ID != 0 || T_REC != 0)
            byte: 0
            fields:
              - {byte: 6, name: GST01E95, aliases: [WNa], type: u8}
              - {byte: 7, name: GSTG0413, aliases: [NDH_SH], type: u8}
              - {byte: 7, bit: 0, name: GST01E96, aliases: [NDH], type: u3, curve: GSKT0008TM}
              - {byte: 7, bit: 3, name: GST01E97, aliases: [SH], type: u5, curve: GSKT0009TM}
              - {byte: 8, name: GST01E98, aliases: [a_f0], type: GSKP0010TM}
              - {byte: 10, name: GST01E99, aliases: [a_f1], type: GSKP0011TM}
              - {byte: 12, name: GST01E9A, aliases: [N_U_3], type: u8}
              - {byte: 13, name: GST01E9B, aliases: [t_oa], type: GSKP0012TM}
              - {byte: 14, name: GST01E9C, aliases: [E], type: GSKP0013TM}
              - {byte: 16, name: GST01E9D, aliases: [rho_i], type: GSKP0014TM}
              - {byte: 18, name: GST01E9E, aliases: [Omega_DOT], type: GSKP0015TM}
              - {byte: 20, name: GST01E9F, aliases: [Root_A], type: GSKP0016TM}
              - {byte: 24, name: GST01EA0, aliases: [Omega_0], type: GSKP0017TM}
              - {byte: 28, name: GST01EA1, aliases: [w], type: GSKP0017TM}
              - {byte: 32, name: GST01EA2, aliases: [M_0], type: GSKP0017TM}

  - name: GSY_SCI37238
    doc: GPS receiver B, almanac.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 797, service: 212, subservice: 1, GST0B86E: 230}
    fields:
      - {byte: 0, name: GST0B86E, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BE17, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BE18, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BE19, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BC4, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BE1A, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BE1B, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BE1C, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BE1D, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0BE1D
        fields:
          - {byte: 0, name: GSTG1BC5, aliases: [CONS_SVID_NU], type: u16}
          - {byte: 0, bit: 0, name: GST0BE1E, aliases: [CONS], type: u3, curve: GSKT0343TM}
          - {byte: 0, bit: 3, name: GST0BE1F, aliases: [SV_ID], type: u8, range: [1, 32]}
          - {byte: 0, bit: 11, name: GST0BE20, aliases: [N_U], type: u5}
          - {byte: 2, name: GST0BE21, aliases: [T_REC], type: T_REC, valid_when: SV_ID != 0}
          - {byte: 4, name: GST0BE22, aliases: [ACQ_SV_ID], type: u8, range: [0, 32]}
          - {byte: 5, name: GST0BE23, aliases: [N_U_2], type: u8}
          - valid_when: SV_ID != 0 && (ACQ_SV_ID != 0 || T_REC != 0)
            byte: 0
            fields:
              - {byte: 6, name: GST0BE24, aliases: [WNa], type: u8}
              - {byte: 7, name: GSTG1BC6, aliases: [NDH_SH], type: u8}
              - {byte: 7, bit: 0, name: GST0BE25, aliases: [NDH], type: u3, curve: GSKT0008TM}
              - {byte: 7, bit: 3, name: GST0BE26, aliases: [SH], type: u5, curve: GSKT0009TM}
              - {byte: 8, name: GST0BE27, aliases: [a_f0], type: GSKP0010TM}
              - {byte: 10, name: GST0BE28, aliases: [a_f1], type: GSKP0011TM}
              - {byte: 12, name: GST0BE29, aliases: [N_U_3], type: u8}
              - {byte: 13, name: GST0BE2A, aliases: [t_oa], type: GSKP0012TM}
              - {byte: 14, name: GST0BE2B, aliases: [E], type: GSKP0013TM}
              - {byte: 16, name: GST0BE2C, aliases: [rho_i], type: GSKP0014TM}
              - {byte: 18, name: GST0BE2D, aliases: [Omega_DOT], type: GSKP0015TM}
              - {byte: 20, name: GST0BE2E, aliases: [Root_A], type: GSKP0016TM}
              - {byte: 24, name: GST0BE2F, aliases: [Omega_0], type: GSKP0017TM}
              - {byte: 28, name: GST0BE30, aliases: [w], type: GSKP0017TM}
              - {byte: 32, name: GST0BE31, aliases: [M_0], type: GSKP0017TM}

  - name: GSY_SCI37118
    doc: GPS receiver A, ephemeris.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 781, service: 212, subservice: 1, GST018DF: 231}
    fields:
      - {byte: 0, name: GST018DF, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01EB7, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01EB8, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01EB9, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0414, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01EBA, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01EBB, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01EBC, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01EBD, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST01EBD
        fields:
          - {byte: 0, name: GSTG087F, aliases: [CONS_SVID_NU], type: u16}
          - {byte: 0, bit: 0, name: GST0415E, aliases: [CONS], type: u3, curve: GSKT0344TM}
          - {byte: 0, bit: 3, name: GST0415F, aliases: [SV_ID], type: u8, range: [1, 32]}
          - {byte: 0, bit: 11, name: GST01EC0, aliases: [N_U], type: u5}
          - valid_when: SV_ID != 0
            byte: 0
            fields:
              - {byte: 2, name: GST01EC1, aliases: [T_REC], type: T_REC}
              - {byte: 4, name: GSTG0416, aliases: [AS_D2_CF_C2_A_NH], type: u16}
              - {byte: 4, bit: 0, name: GST01EC2, aliases: [AS], type: u1, curve: GSKT0018TM}
              - {byte: 4, bit: 1, name: GST01EC3, aliases: [D2], type: u1, curve: GSKT0019TM}
              - {byte: 4, bit: 2, name: GST01EC4, aliases: [CF], type: u1, curve: GSKT0020TM}
              - {byte: 4, bit: 3, name: GST01EC5, aliases: [C2], type: u2, curve: GSKT0021TM}
              - {byte: 4, bit: 5, name: GST01EC6, aliases: [A], type: u1, curve: GSKT0022TM}
              - {byte: 4, bit: 6, name: GST01EC7, aliases: [NH], type: u1, curve: GSKT0023TM}
              - {byte: 4, bit: 7, name: GST01EC8, aliases: [SH], type: u5, curve: GSKT0024TM}
              - {byte: 4, bit: 12, name: GST01EC9, aliases: [URA], type: u4}
              - {byte: 6, name: GSTG0417, aliases: [NU2_WN], type: u16}
              - {byte: 6, bit: 0, name: GST01ECA, aliases: [N_U_2], type: u6}
              - {byte: 6, bit: 6, name: GST01ECB, aliases: [WN], type: u10}
              - {byte: 8, name: GST01ECC, aliases: [IODC], type: u16}
              - {byte: 10, name: GST01ECD, aliases: [a_f1], type: GSKP0025TM}
              - {byte: 12, name: GST01ECE, aliases: [a_f0], type: GSKP0026TM}
              - {byte: 16, name: GST01ECF, aliases: [a_f2], type: GSKP0027TM}
              - {byte: 17, name: GST01ED0, aliases: [T_GD], type: GSKP0028TM}
              - {byte: 18, name: GST01ED1, aliases: [t_oc], type: GSKP0029TM}
              - {byte: 20, name: GST01ED2, aliases: [IODE], type: u16}
              - {byte: 22, name: GST01ED3, aliases: [C_rs], type: GSKP0030TM}
              - {byte: 24, name: GST01ED4, aliases: [C_rc], type: GSKP0030TM}
              - {byte: 26, name: GST01ED5, aliases: [C_us], type: GSKP0031TM}
              - {byte: 28, name: GST01ED6, aliases: [C_uc], type: GSKP0031TM}
              - {byte: 30, name: GST01ED7, aliases: [C_is], type: GSKP0031TM}
              - {byte: 32, name: GST01ED8, aliases: [C_ic], type: GSKP0031TM}
              - {byte: 34, name: GST01ED9, aliases: [Delta_n], type: GSKP0032TM}
              - {byte: 36, name: GST01EDA, aliases: [M_0], type: GSKP0033TM}
              - {byte: 40, name: GST01EDB, aliases: [E], type: GSKP0034TM}
              - {byte: 44, name: GST01EDC, aliases: [Root_A], type: GSKP0035TM}
              - {byte: 48, name: GST01EDD, aliases: [Omega_0], type: GSKP0033TM}
              - {byte: 52, name: GST01EDE, aliases: [i_0], type: GSKP0033TM}
              - {byte: 56, name: GST01EDF, aliases: [w], type: GSKP0033TM}
              - {byte: 60, name: GST01EE0, aliases: [Omega_DOT], type: GSKP0036TM}
              - {byte: 64, name: GST01EE1, aliases: [t_oe], type: GSKP0029TM}
              - {byte: 66, name: GST01EE2, aliases: [I_DOT], type: GSKP0037TM}

  - name: GSY_SCI37239
    doc: GPS receiver B, ephemeris.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 797, service: 212, subservice: 1, GST0B86E: 231}
    fields:
      - {byte: 0, name: GST0B86E, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BE46, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BE47, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BE48, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BC7, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BE49, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BE4A, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BE4B, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BE4C, aliases: [NOF_RECORD], type: u8}
      - name: records
        count: GST0BE4C
        fields:
          - {byte: 0, name: GSTG1C09, aliases: [CONS_SVID_NU], type: u16}
          - {byte: 0, bit: 0, name: GST0C162, aliases: [CONS], type: u3, curve: GSKT0344TM}
          - {byte: 0, bit: 3, name: GST0C163, aliases: [SV_ID], type: u8, range: [1, 32]}
          - {byte: 0, bit: 11, name: GST0BE4F, aliases: [N_U], type: u5}
          - valid_when: SV_ID != 0
            byte: 0
            fields:
              - {byte: 2, name: GST0BE50, aliases: [T_REC], type: T_REC}
              - {byte: 4, name: GSTG1BC9, aliases: [AS_D2_CF_C2_A_NH], type: u16}
              - {byte: 4, bit: 0, name: GST0BE51, aliases: [AS], type: u1, curve: GSKT0018TM}
              - {byte: 4, bit: 1, name: GST0BE52, aliases: [D2], type: u1, curve: GSKT0019TM}
              - {byte: 4, bit: 2, name: GST0BE53, aliases: [CF], type: u1, curve: GSKT0020TM}
              - {byte: 4, bit: 3, name: GST0BE54, aliases: [C2], type: u2, curve: GSKT0021TM}
              - {byte: 4, bit: 5, name: GST0BE55, aliases: [A], type: u1, curve: GSKT0022TM}
              - {byte: 4, bit: 6, name: GST0BE56, aliases: [NH], type: u1, curve: GSKT0023TM}
              - {byte: 4, bit: 7, name: GST0BE57, aliases: [SH], type: u5, curve: GSKT0024TM}
              - {byte: 4, bit: 12, name: GST0BE58, aliases: [URA], type: u4}
              - {byte: 6, name: GSTG1BCA, aliases: [NU2_WN], type: u16}
              - {byte: 6, bit: 0, name: GST0BE59, aliases: [N_U_2], type: u6}
              - {byte: 6, bit: 6, name: GST0BE5A, aliases: [WN], type: u10}
              - {byte: 8, name: GST0BE5B, aliases: [IODC], type: u16}
              - {byte: 10, name: GST0BE5C, aliases: [a_f1], type: GSKP0025TM}
              - {byte: 12, name: GST0BE5D, aliases: [a_f0], type: GSKP0026TM}
              - {byte: 16, name: GST0BE5E, aliases: [a_f2], type: GSKP0027TM}
              - {byte: 17, name: GST0BE5F, aliases: [T_GD], type: GSKP0028TM}
              - {byte: 18, name: GST0BE60, aliases: [t_oc], type: GSKP0029TM}
              - {byte: 20, name: GST0BE61, aliases: [IODE], type: u16}
              - {byte: 22, name: GST0BE62, aliases: [C_rs], type: GSKP0030TM}
              - {byte: 24, name: GST0BE63, aliases: [C_rc], type: GSKP0030TM}
              - {byte: 26, name: GST0BE64, aliases: [C_us], type: GSKP0031TM}
              - {byte: 28, name: GST0BE65, aliases: [C_uc], type: GSKP0031TM}
              - {byte: 30, name: GST0BE66, aliases: [C_is], type: GSKP0031TM}
              - {byte: 32, name: GST0BE67, aliases: [C_ic], type: GSKP0031TM}
              - {byte: 34, name: GST0BE68, aliases: [Delta_n], type: GSKP0032TM}
              - {byte: 36, name: GST0BE69, aliases: [M_0], type: GSKP0033TM}
              - {byte: 40, name: GST0BE6A, aliases: [E], type: GSKP0034TM}
              - {byte: 44, name: GST0BE6B, aliases: [Root_A], type: GSKP0035TM}
              - {byte: 48, name: GST0BE6C, aliases: [Omega_0], type: GSKP0033TM}
              - {byte: 52, name: GST0BE6D, aliases: [i_0], type: GSKP0033TM}
              - {byte: 56, name: GST0BE6E, aliases: [w], type: GSKP0033TM}
              - {byte: 60, name: GST0BE6F, aliases: [Omega_DOT], type: GSKP0036TM}
              - {byte: 64, name: GST0BE70, aliases: [t_oe], type: GSKP0029TM}
              - {byte: 66, name: GST0BE71, aliases: [I_DOT], type: GSKP0037TM}

  - name: GSY_SCI37119
    doc: GPS receiver A, UTC and ionosphere parameters.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 781, service: 212, subservice: 1, GST018DF: 232}
    length: 56
    fields:
      - {byte: 0, name: GST018DF, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST01EF7, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST01EF8, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST01EF9, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG0418, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST01EFA, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST01EFB, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST01EFC, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST01EFD, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG0419, aliases: [CONS_ACQSVI_NU3], type: u16}
      - {byte: 8, bit: 0, name: GST01EFE, aliases: [CONS], type: u3, curve: GSKT0343TM}
      - {byte: 8, bit: 3, name: GST01EFF, aliases: [ACQ_SV_ID], type: u8, range: [0, 32]}
      - {byte: 8, bit: 11, name: GST01F00, aliases: [N_U_3], type: u5}
      - valid_when: ACQ_SV_ID != 0 || T_REC != 0
        byte: 0
        fields:
          - {byte: 10, name: GST01F01, aliases: [T_REC], type: T_REC}
          - {byte: 12, name: GST01F02, aliases: [N_U_4], type: u16}
          - {byte: 14, name: GST01F03, aliases: [delta_t_ls], type: i8, unit: s}
          - {byte: 15, name: GST01F04, aliases: [t_ot], type: GSKP0012TM}
          - {byte: 16, name: GST01F05, aliases: [WN_t], type: u8, unit: week}
          - {byte: 17, name: GST01F06, aliases: [WN_LSF], type: u8, unit: week}
          - {byte: 18, name: GST01F07, aliases: [DN], type: u8}
          - {byte: 19, name: GST01F08, aliases: [delta_t_LSF], type: i8, unit: s}
          - {byte: 20, name: GST01F09, aliases: [A_0], type: GSKP0038TM}
          - {byte: 24, name: GST01F0A, aliases: [A_1], type: GSKP0039TM}
          - {byte: 28, name: GST01F0B, aliases: [alpha0], type: GSKP0040TM}
          - {byte: 29, name: GST01F0C, aliases: [alpha1], type: GSKP0041TM}
          - {byte: 30, name: GST01F0D, aliases: [alpha2], type: GSKP0042TM}
          - {byte: 31, name: GST01F0E, aliases: [alpha3], type: GSKP0043TM}
          - {byte: 32, name: GST01F0F, aliases: [beta0], type: GSKP0044TM}
          - {byte: 33, name: GST01F10, aliases: [beta1], type: GSKP0045TM}
          - {byte: 34, name: GST01F11, aliases: [beta2], type: GSKP0046TM}
          - {byte: 35, name: GST01F12, aliases: [beta3], type: GSKP0047TM}

  - name: GSY_SCI37240
    doc: GPS receiver B, UTC and ionosphere parameters.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 797, service: 212, subservice: 1, GST0B86E: 232}
    length: 56
    fields:
      - {byte: 0, name: GST0B86E, aliases: [SID], type: u8, curve: GSKT0293TM}
      - {byte: 1, name: GST0BE86, aliases: [FILLER], type: u24}
      - {byte: 4, name: GST0BE87, aliases: [FE_TEMP], type: GSKT0298TM}
      - {byte: 5, name: GST0BE88, aliases: [ID], type: u8}
      - {byte: 6, name: GSTG1BCB, aliases: [SN_V_RMODE], type: u8}
      - {byte: 6, bit: 0, name: GST0BE89, aliases: [SN], type: u4}
      - {byte: 6, bit: 4, name: GST0BE8A, aliases: [V], type: u1, curve: GSKT0299TM}
      - {byte: 6, bit: 5, name: GST0BE8B, aliases: [R_MODE], type: u3, curve: GSKT0300TM}
      - {byte: 7, name: GST0BE8C, aliases: [NOF_RECORD], type: u8}
      - {byte: 8, name: GSTG1BCC, aliases: [CONS_ACQSVI_NU3], type: u16}
      - {byte: 8, bit: 0, name: GST0BE8D, aliases: [CONS], type: u3, curve: GSKT0343TM}
      - {byte: 8, bit: 3, name: GST0BE8E, aliases: [ACQ_SV_ID], type: u8, range: [0, 32]}
      - {byte: 8, bit: 11, name: GST0BE8F, aliases: [N_U_3], type: u5}
      - valid_when: ACQ_SV_ID != 0 || T_REC != 0
        byte: 0
        fields:
          - {byte: 10, name: GST0BE90, aliases: [T_REC], type: T_REC}
          - {byte: 12, name: GST0BE91, aliases: [N_U_4], type: u16}
          - {byte: 14, name: GST0BE92, aliases: [delta_t_ls], type: i8, unit: s}
          - {byte: 15, name: GST0BE93, aliases: [t_ot], type: GSKP0012TM}
          - {byte: 16, name: GST0BE94, aliases: [WN_t], type: u8, unit: week}
          - {byte: 17, name: GST0BE95, aliases: [WN_LSF], type: u8, unit: week}
          - {byte: 18, name: GST0BE96, aliases: [DN], type: u8}
          - {byte: 19, name: GST0BE97, aliases: [delta_t_LSF], type: i8, unit: s}
          - {byte: 20, name: GST0BE98, aliases: [A_0], type: GSKP0038TM}
          - {byte: 24, name: GST0BE99, aliases: [A_1], type: GSKP0039TM}
          - {byte: 28, name: GST0BE9A, aliases: [alpha0], type: GSKP0040TM}
          - {byte: 29, name: GST0BE9B, aliases: [alpha1], type: GSKP0041TM}
          - {byte: 30, name: GST0BE9C, aliases: [alpha2], type: GSKP0042TM}
          - {byte: 31, name: GST0BE9D, aliases: [alpha3], type: GSKP0043TM}
          - {byte: 32, name: GST0BE9E, aliases: [beta0], type: GSKP0044TM}
          - {byte: 33, name: GST0BE9F, aliases: [beta1], type: GSKP0045TM}
          - {byte: 34, name: GST0BEA0, aliases: [beta2], type: GSKP0046TM}
          - {byte: 35, name: GST0BEA1, aliases: [beta3], type: GSKP0047TM}
