# The central software's copies of GPS records, in 16-bit words. The derived values put them together.
packets:
  - name: ASY_ANC32105
    doc: GPS receiver A, navigation solution, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 105}
    length: 133
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST08004, aliases: [GPSA_NAVSOL_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST08005, aliases: [GPSA_NAVSOL_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST08093, aliases: [GPSA_NS_TS_COAR], type: u32}
      - {byte: 13, name: ASTG8091, aliases: [GPSA_NS_TS_FINE], type: u32}
      - {byte: 13, bit: 0, name: ASTD8092, aliases: [GPSA_NS_TSF_SSEC], type: u24}
      - {byte: 13, bit: 27, name: ASTD8093, aliases: [GPSA_NS_TSF_TYPE], type: u1}
      - {byte: 13, bit: 28, name: ASTD8094, aliases: [GPSA_NS_TSF_SSRC], type: u1}
      - {byte: 13, bit: 29, name: ASTD8095, aliases: [GPSA_NS_TSF_SMET], type: u1}
      - {byte: 13, bit: 30, name: ASTD8096, aliases: [GPSA_NS_TSF_SSTS], type: u1}
      - {byte: 13, bit: 31, name: ASTD8097, aliases: [GPSA_NS_TSF_SYNC], type: u1}
      - valid_when: GPSA_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 17, name: AST08007, aliases: [GPST_SEC_1], type: u16}
          - {byte: 19, name: AST08008, aliases: [GPST_SEC_2], type: u16}
          - {byte: 21, name: AST08009, aliases: [GPST_SUBSEC_1], type: u16}
          - {byte: 23, name: AST08010, aliases: [GPST_SUBSEC_2], type: u16}
      - {byte: 25, name: AST08011, aliases: [NU3_NSM_QUALIN], type: u16}
      - {byte: 25, bit: 0, name: ASTD1642, aliases: [N_U_3], type: u1}
      - {byte: 25, bit: 1, name: ASTD1643, aliases: [NSM], type: u3, curve: GSKT0204TM}
      - {byte: 25, bit: 4, name: ASTD1644, aliases: [QUAL_INDEX], type: u12, unit: m}
      - valid_when: GPSA_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 27, name: AST08012, aliases: [GDOP], type: GSKP0205TM}
          - {byte: 29, name: AST08013, aliases: [MAXURA_MAXFIT_NU], type: u16}
          - {byte: 29, bit: 0, name: ASTD1646, aliases: [MAX_URA], type: i5, not_available: -16}
          - {byte: 29, bit: 5, name: ASTD1647, aliases: [MAX_FIT], type: u4, curve: GSKT0206TM}
          - {byte: 29, bit: 9, name: ASTD1648, aliases: [N_U_4], type: u3}
          - {byte: 29, bit: 12, name: ASTD1649, aliases: [NOF_SV], type: u4}
      - valid_when: GPSA_NAVSOL_VAL != 0 && NSM in [1..5]
        byte: 0
        fields:
          - {byte: 31, name: AST08014, aliases: [POS_X_MSB_1], type: u16}
          - {byte: 33, name: AST08015, aliases: [POS_X_MSB_2], type: u16}
          - {byte: 35, name: AST08016, aliases: [POS_X_LSB], type: u16}
          - {byte: 37, name: AST08017, aliases: [POS_Y_MSB_1], type: u16}
          - {byte: 39, name: AST08018, aliases: [POS_Y_MSB_2], type: u16}
          - {byte: 41, name: AST08019, aliases: [POS_Y_LSB], type: u16}
          - {byte: 43, name: AST08020, aliases: [POS_Z_MSB_1], type: u16}
          - {byte: 45, name: AST08021, aliases: [POS_Z_MSB_2], type: u16}
          - {byte: 47, name: AST08022, aliases: [POS_Z_LSB], type: u16}
          - {byte: 49, name: AST08023, aliases: [VEL_X_1], type: u16}
          - {byte: 51, name: AST08024, aliases: [VEL_X_2], type: u16}
          - {byte: 53, name: AST08025, aliases: [VEL_Y_1], type: u16}
          - {byte: 55, name: AST08026, aliases: [VEL_Y_2], type: u16}
          - {byte: 57, name: AST08027, aliases: [VEL_Z_1], type: u16}
          - {byte: 59, name: AST08028, aliases: [VEL_Z_2], type: u16}
      - valid_when: GPSA_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 61, name: AST08029, aliases: [PDOP], type: GSKP0205TM}
          - {byte: 63, name: AST08030, aliases: [TDOP], type: GSKP0205TM}
      - valid_when: GPSA_NAVSOL_VAL != 0 && NSM in [1..5]
        byte: 0
        fields:
          - {byte: 65, name: AST08031, aliases: [delta_x_1], type: u16}
          - {byte: 67, name: AST08032, aliases: [delta_x_2], type: u16}
          - {byte: 69, name: AST08033, aliases: [delta_y_1], type: u16}
          - {byte: 71, name: AST08034, aliases: [delta_y_2], type: u16}
          - {byte: 73, name: AST08035, aliases: [delta_z_1], type: u16}
          - {byte: 75, name: AST08036, aliases: [delta_z_2], type: u16}
          - {byte: 77, name: AST08037, aliases: [delta_t_1], type: u16}
          - {byte: 79, name: AST08038, aliases: [delta_t_2], type: u16}
          - {byte: 81, name: AST08039, aliases: [delta_v_x_1], type: u16}
          - {byte: 83, name: AST08040, aliases: [delta_v_x_2], type: u16}
          - {byte: 85, name: AST08041, aliases: [delta_v_y_1], type: u16}
          - {byte: 87, name: AST08042, aliases: [delta_v_y_2], type: u16}
          - {byte: 89, name: AST08043, aliases: [delta_v_z_1], type: u16}
          - {byte: 91, name: AST08044, aliases: [delta_v_z_2], type: u16}
          - {byte: 93, name: AST08045, aliases: [delta_f_1], type: u16}
          - {byte: 95, name: AST08046, aliases: [delta_f_2], type: u16}
          - {byte: 97, name: AST08047, aliases: [HEIGHT_1], type: u16}
          - {byte: 99, name: AST08048, aliases: [HEIGHT_2], type: u16}
          - {byte: 101, name: AST08049, aliases: [VERTSPEED_1], type: u16}
          - {byte: 103, name: AST08050, aliases: [VERTSPEED_2], type: u16}
          - {byte: 105, name: AST08051, aliases: [LONGITUDE_1], type: u16}
          - {byte: 107, name: AST08052, aliases: [LONGITUDE_2], type: u16}
          - {byte: 109, name: AST08053, aliases: [LATITUDE_1], type: u16}
          - {byte: 111, name: AST08054, aliases: [LATITUDE_2], type: u16}
      - {name: TS, type: time, parts: [{derive: "GPSA_NS_TS_COAR", tick: 1}, {derive: "GPSA_NS_TSF_SSEC", tick: 2^-24}], epoch: 1980-01-06, timescale: GPS}
      - valid_when: GPSA_NAVSOL_VAL != 0
        fields:
          - &navigation
            fields:
              - {name: GPST, type: time, parts: [{derive: "GPST_SEC_1 << 16 | GPST_SEC_2", tick: 1}, {derive: "GPST_SUBSEC_1 << 16 | GPST_SUBSEC_2", tick: 2^-32}], epoch: 1980-01-06, timescale: GPS}
              - valid_when: NSM in [1..5]
                fields:
                  - {name: POS_X, derive: "signed(POS_X_MSB_1 << 32 | POS_X_MSB_2 << 16 | POS_X_LSB, 48)", scale: 0.001, unit: m}
                  - {name: POS_Y, derive: "signed(POS_Y_MSB_1 << 32 | POS_Y_MSB_2 << 16 | POS_Y_LSB, 48)", scale: 0.001, unit: m}
                  - {name: POS_Z, derive: "signed(POS_Z_MSB_1 << 32 | POS_Z_MSB_2 << 16 | POS_Z_LSB, 48)", scale: 0.001, unit: m}
                  - {name: VEL_X, derive: "signed(VEL_X_1 << 16 | VEL_X_2, 32)", scale: 0.001, unit: m/s}
                  - {name: VEL_Y, derive: "signed(VEL_Y_1 << 16 | VEL_Y_2, 32)", scale: 0.001, unit: m/s}
                  - {name: VEL_Z, derive: "signed(VEL_Z_1 << 16 | VEL_Z_2, 32)", scale: 0.001, unit: m/s}
                  - {name: delta_x, derive: "signed(delta_x_1 << 16 | delta_x_2, 32)", scale: 0.001, unit: m, not_available: 0x7FFFFFFF}
                  - {name: delta_y, derive: "signed(delta_y_1 << 16 | delta_y_2, 32)", scale: 0.001, unit: m, not_available: 0x7FFFFFFF}
                  - {name: delta_z, derive: "signed(delta_z_1 << 16 | delta_z_2, 32)", scale: 0.001, unit: m, not_available: 0x7FFFFFFF}
                  - {name: delta_t, derive: "signed(delta_t_1 << 16 | delta_t_2, 32)", unit: ns, not_available: 0x7FFFFFFF}
                  - {name: delta_v_x, derive: "signed(delta_v_x_1 << 16 | delta_v_x_2, 32)", scale: 0.001, unit: m/s, not_available: 0x7FFFFFFF}
                  - {name: delta_v_y, derive: "signed(delta_v_y_1 << 16 | delta_v_y_2, 32)", scale: 0.001, unit: m/s, not_available: 0x7FFFFFFF}
                  - {name: delta_v_z, derive: "signed(delta_v_z_1 << 16 | delta_v_z_2, 32)", scale: 0.001, unit: m/s, not_available: 0x7FFFFFFF}
                  - {name: delta_f, derive: "signed(delta_f_1 << 16 | delta_f_2, 32)", scale: 0.001, unit: Hz, not_available: 0x7FFFFFFF}
                  - {name: HEIGHT, derive: "HEIGHT_1 << 16 | HEIGHT_2", scale: 0.01, unit: m}
                  - {name: VERTSPEED, derive: "signed(VERTSPEED_1 << 16 | VERTSPEED_2, 32)", scale: 1e-5, unit: m/s}
                  - {name: LONGITUDE, derive: "signed(LONGITUDE_1 << 16 | LONGITUDE_2, 32)", scale: 1e-7, unit: deg}
                  - {name: LATITUDE, derive: "signed(LATITUDE_1 << 16 | LATITUDE_2, 32)", scale: 1e-7, unit: deg}

  - name: ASY_ANC32108
    doc: GPS receiver B, navigation solution, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 108}
    length: 133
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST18004, aliases: [GPSB_NAVSOL_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST18005, aliases: [GPSB_NAVSOL_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST18093, aliases: [GPSB_NS_TS_COAR], type: u32}
      - {byte: 13, name: ASTK8091, aliases: [GPSB_NS_TS_FINE], type: u32}
      - {byte: 13, bit: 0, name: ASTT8092, aliases: [GPSB_NS_TSF_SSEC], type: u24}
      - {byte: 13, bit: 27, name: ASTT8093, aliases: [GPSB_NS_TSF_TYPE], type: u1}
      - {byte: 13, bit: 28, name: ASTT8094, aliases: [GPSB_NS_TSF_SSRC], type: u1}
      - {byte: 13, bit: 29, name: ASTT8095, aliases: [GPSB_NS_TSF_SMET], type: u1}
      - {byte: 13, bit: 30, name: ASTT8096, aliases: [GPSB_NS_TSF_SSTS], type: u1}
      - {byte: 13, bit: 31, name: ASTT8097, aliases: [GPSB_NS_TSF_SYNC], type: u1}
      - valid_when: GPSB_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 17, name: AST18007, aliases: [GPST_SEC_1], type: u16}
          - {byte: 19, name: AST18008, aliases: [GPST_SEC_2], type: u16}
          - {byte: 21, name: AST18009, aliases: [GPST_SUBSEC_1], type: u16}
          - {byte: 23, name: AST18010, aliases: [GPST_SUBSEC_2], type: u16}
      - {byte: 25, name: AST18011, aliases: [NU3_NSM_QUALIN], type: u16}
      - {byte: 25, bit: 0, name: ASTDB5D1, aliases: [N_U_3], type: u1}
      - {byte: 25, bit: 1, name: ASTDB5D2, aliases: [NSM], type: u3, curve: GSKT0204TM}
      - {byte: 25, bit: 4, name: ASTDB5D3, aliases: [QUAL_INDEX], type: u12, unit: m}
      - valid_when: GPSB_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 27, name: AST18012, aliases: [GDOP], type: GSKP0205TM}
          - {byte: 29, name: AST18013, aliases: [MAXURA_MAXFIT_NU], type: u16}
          - {byte: 29, bit: 0, name: ASTDB5D5, aliases: [MAX_URA], type: i5, not_available: -16}
          - {byte: 29, bit: 5, name: ASTDB5D6, aliases: [MAX_FIT], type: u4, curve: GSKT0206TM}
          - {byte: 29, bit: 9, name: ASTDB5D7, aliases: [N_U_4], type: u3}
          - {byte: 29, bit: 12, name: ASTDB5D8, aliases: [NOF_SV], type: u4}
      - valid_when: GPSB_NAVSOL_VAL != 0 && NSM in [1..5]
        byte: 0
        fields:
          - {byte: 31, name: AST18014, aliases: [POS_X_MSB_1], type: u16}
          - {byte: 33, name: AST18015, aliases: [POS_X_MSB_2], type: u16}
          - {byte: 35, name: AST18016, aliases: [POS_X_LSB], type: u16}
          - {byte: 37, name: AST18017, aliases: [POS_Y_MSB_1], type: u16}
          - {byte: 39, name: AST18018, aliases: [POS_Y_MSB_2], type: u16}
          - {byte: 41, name: AST18019, aliases: [POS_Y_LSB], type: u16}
          - {byte: 43, name: AST18020, aliases: [POS_Z_MSB_1], type: u16}
          - {byte: 45, name: AST18021, aliases: [POS_Z_MSB_2], type: u16}
          - {byte: 47, name: AST18022, aliases: [POS_Z_LSB], type: u16}
          - {byte: 49, name: AST18023, aliases: [VEL_X_1], type: u16}
          - {byte: 51, name: AST18024, aliases: [VEL_X_2], type: u16}
          - {byte: 53, name: AST18025, aliases: [VEL_Y_1], type: u16}
          - {byte: 55, name: AST18026, aliases: [VEL_Y_2], type: u16}
          - {byte: 57, name: AST18027, aliases: [VEL_Z_1], type: u16}
          - {byte: 59, name: AST18028, aliases: [VEL_Z_2], type: u16}
      - valid_when: GPSB_NAVSOL_VAL != 0
        byte: 0
        fields:
          - {byte: 61, name: AST18029, aliases: [PDOP], type: GSKP0205TM}
          - {byte: 63, name: AST18030, aliases: [TDOP], type: GSKP0205TM}
      - valid_when: GPSB_NAVSOL_VAL != 0 && NSM in [1..5]
        byte: 0
        fields:
          - {byte: 65, name: AST18031, aliases: [delta_x_1], type: u16}
          - {byte: 67, name: AST18032, aliases: [delta_x_2], type: u16}
          - {byte: 69, name: AST18033, aliases: [delta_y_1], type: u16}
          - {byte: 71, name: AST18034, aliases: [delta_y_2], type: u16}
          - {byte: 73, name: AST18035, aliases: [delta_z_1], type: u16}
          - {byte: 75, name: AST18036, aliases: [delta_z_2], type: u16}
          - {byte: 77, name: AST18037, aliases: [delta_t_1], type: u16}
          - {byte: 79, name: AST18038, aliases: [delta_t_2], type: u16}
          - {byte: 81, name: AST18039, aliases: [delta_v_x_1], type: u16}
          - {byte: 83, name: AST18040, aliases: [delta_v_x_2], type: u16}
          - {byte: 85, name: AST18041, aliases: [delta_v_y_1], type: u16}
          - {byte: 87, name: AST18042, aliases: [delta_v_y_2], type: u16}
          - {byte: 89, name: AST18043, aliases: [delta_v_z_1], type: u16}
          - {byte: 91, name: AST18044, aliases: [delta_v_z_2], type: u16}
          - {byte: 93, name: AST18045, aliases: [delta_f_1], type: u16}
          - {byte: 95, name: AST18046, aliases: [delta_f_2], type: u16}
          - {byte: 97, name: AST18047, aliases: [HEIGHT_1], type: u16}
          - {byte: 99, name: AST18048, aliases: [HEIGHT_2], type: u16}
          - {byte: 101, name: AST18049, aliases: [VERTSPEED_1], type: u16}
          - {byte: 103, name: AST18050, aliases: [VERTSPEED_2], type: u16}
          - {byte: 105, name: AST18051, aliases: [LONGITUDE_1], type: u16}
          - {byte: 107, name: AST18052, aliases: [LONGITUDE_2], type: u16}
          - {byte: 109, name: AST18053, aliases: [LATITUDE_1], type: u16}
          - {byte: 111, name: AST18054, aliases: [LATITUDE_2], type: u16}
      - {name: TS, type: time, parts: [{derive: "GPSB_NS_TS_COAR", tick: 1}, {derive: "GPSB_NS_TSF_SSEC", tick: 2^-24}], epoch: 1980-01-06, timescale: GPS}
      - valid_when: GPSB_NAVSOL_VAL != 0
        fields:
          - *navigation

  - name: ASY_ANC32106
    doc: GPS receiver A, time correlation, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 106}
    length: 65
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST08057, aliases: [GPSA_TCORR_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST08058, aliases: [GPSA_TCORR_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST08100, aliases: [GPSA_TC_TS_COAR], type: u32}
      - {byte: 13, name: ASTG8101, aliases: [GPSA_TC_TS_FINE], type: u32}
      - {byte: 13, bit: 0, name: ASTD8102, aliases: [GPSA_TC_TSF_SSEC], type: u24}
      - {byte: 13, bit: 27, name: ASTD8103, aliases: [GPSA_TC_TSF_TYPE], type: u1}
      - {byte: 13, bit: 28, name: ASTD8104, aliases: [GPSA_TC_TSF_SSRC], type: u1}
      - {byte: 13, bit: 29, name: ASTD8105, aliases: [GPSA_TC_TSF_SMET], type: u1}
      - {byte: 13, bit: 30, name: ASTD8106, aliases: [GPSA_TC_TSF_SSTS], type: u1}
      - {byte: 13, bit: 31, name: ASTD8107, aliases: [GPSA_TC_TSF_SYNC], type: u1}
      - {byte: 17, name: AST08060, aliases: [NU2_NSM_QUALID], type: u16}
      - {byte: 17, bit: 0, name: ASTD167C, aliases: [N_U_2], type: u1}
      - {byte: 17, bit: 1, name: ASTD167D, aliases: [NSM], type: u3, curve: GSKT0212TM}
      - {byte: 17, bit: 4, name: ASTD167E, aliases: [QUAL_IDX], type: u12, unit: ns}
      - valid_when: GPSA_TCORR_VAL != 0
        byte: 0
        fields:
          - {byte: 19, name: AST08061, aliases: [TDOP], type: GSKP0205TM}
          - {byte: 21, name: AST08062, aliases: [IMT_MSB_1], type: u16}
          - {byte: 23, name: AST08063, aliases: [IMT_MSB_2], type: u16}
          - {byte: 25, name: AST08064, aliases: [IMT_LSB_1], type: u16}
          - {byte: 27, name: AST08065, aliases: [IMT_LSB_2], type: u16}
          - {byte: 29, name: AST08066, aliases: [GPST_SEC_1], type: u16}
          - {byte: 31, name: AST08067, aliases: [GPST_SEC_2], type: u16}
          - {byte: 33, name: AST08068, aliases: [GPST_SUBSEC_1], type: u16}
          - {byte: 35, name: AST08069, aliases: [GPST_SUBSEC_2], type: u16}
          - {byte: 37, name: AST08070, aliases: [UTC_DAYS], type: u16}
          - {byte: 39, name: AST08071, aliases: [UTC_MSEC_1], type: u16}
          - {byte: 41, name: AST08072, aliases: [UTC_MSEC_2], type: u16}
          - {byte: 43, name: AST08073, aliases: [UTC_USEC], type: u16}
      - {name: TS, type: time, parts: [{derive: "GPSA_TC_TS_COAR", tick: 1}, {derive: "GPSA_TC_TSF_SSEC", tick: 2^-24}], epoch: 1980-01-06, timescale: GPS}
      - valid_when: GPSA_TCORR_VAL != 0
        fields:
          - &correlation
            fields:
              - {name: IMT, derive: "IMT_MSB_1 << 48 | IMT_MSB_2 << 32 | IMT_LSB_1 << 16 | IMT_LSB_2", type: u64, scale: 3 / 85e6, unit: s}
              - {name: GPST, type: time, parts: [{derive: "GPST_SEC_1 << 16 | GPST_SEC_2", tick: 1}, {derive: "GPST_SUBSEC_1 << 16 | GPST_SUBSEC_2", tick: 2^-32}], epoch: 1980-01-06, timescale: GPS}
              - {name: UTC, type: time, parts: [{derive: UTC_DAYS, tick: 86400}, {derive: "UTC_MSEC_1 << 16 | UTC_MSEC_2", tick: 1e-3}, {derive: UTC_USEC, tick: 1e-6}], epoch: 2000-01-01, timescale: UTC}

  - name: ASY_ANC32109
    doc: GPS receiver B, time correlation, as the central software copies it.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 109}
    length: 65
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST18057, aliases: [GPSB_TCORR_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: AST18058, aliases: [GPSB_TCORR_VAL], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: AST18100, aliases: [GPSB_TC_TS_COAR], type: u32}
      - {byte: 13, name: ASTK8101, aliases: [GPSB_TC_TS_FINE], type: u32}
      - {byte: 13, bit: 0, name: ASTT8102, aliases: [GPSB_TC_TSF_SSEC], type: u24}
      - {byte: 13, bit: 27, name: ASTT8103, aliases: [GPSB_TC_TSF_TYPE], type: u1}
      - {byte: 13, bit: 28, name: ASTT8104, aliases: [GPSB_TC_TSF_SSRC], type: u1}
      - {byte: 13, bit: 29, name: ASTT8105, aliases: [GPSB_TC_TSF_SMET], type: u1}
      - {byte: 13, bit: 30, name: ASTT8106, aliases: [GPSB_TC_TSF_SSTS], type: u1}
      - {byte: 13, bit: 31, name: ASTT8107, aliases: [GPSB_TC_TSF_SYNC], type: u1}
      - {byte: 17, name: AST18060, aliases: [NU2_NSM_QUALID], type: u16}
      - {byte: 17, bit: 0, name: ASTDB60B, aliases: [N_U_2], type: u1}
      - {byte: 17, bit: 1, name: ASTDB60C, aliases: [NSM], type: u3, curve: GSKT0212TM}
      - {byte: 17, bit: 4, name: ASTDB60D, aliases: [QUAL_IDX], type: u12, unit: ns}
      - valid_when: GPSB_TCORR_VAL != 0
        byte: 0
        fields:
          - {byte: 19, name: AST18061, aliases: [TDOP], type: GSKP0205TM}
          - {byte: 21, name: AST18062, aliases: [IMT_MSB_1], type: u16}
          - {byte: 23, name: AST18063, aliases: [IMT_MSB_2], type: u16}
          - {byte: 25, name: AST18064, aliases: [IMT_LSB_1], type: u16}
          - {byte: 27, name: AST18065, aliases: [IMT_LSB_2], type: u16}
          - {byte: 29, name: AST18066, aliases: [GPST_SEC_1], type: u16}
          - {byte: 31, name: AST18067, aliases: [GPST_SEC_2], type: u16}
          - {byte: 33, name: AST18068, aliases: [GPST_SUBSEC_1], type: u16}
          - {byte: 35, name: AST18069, aliases: [GPST_SUBSEC_2], type: u16}
          - {byte: 37, name: AST18070, aliases: [UTC_DAYS], type: u16}
          - {byte: 39, name: AST18071, aliases: [UTC_MSEC_1], type: u16}
          - {byte: 41, name: AST18072, aliases: [UTC_MSEC_2], type: u16}
          - {byte: 43, name: AST18073, aliases: [UTC_USEC], type: u16}
      - {name: TS, type: time, parts: [{derive: "GPSB_TC_TS_COAR", tick: 1}, {derive: "GPSB_TC_TSF_SSEC", tick: 2^-24}], epoch: 1980-01-06, timescale: GPS}
      - valid_when: GPSB_TCORR_VAL != 0
        fields:
          - *correlation
