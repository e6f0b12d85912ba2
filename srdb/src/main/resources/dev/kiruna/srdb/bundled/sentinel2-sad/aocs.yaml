# The attitude and orbit that the central software estimates.
# A guess: the fraction of each AO_gseTime counts 2^-16 s.
packets:
  - name: ASY_ANC32121
    doc: Estimated attitude at five instants, with rates and innovations.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 121}
    length: 296
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST0A003, aliases: [STR_1_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 2, name: AST0B003, aliases: [STR_2_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 3, name: AST0C003, aliases: [STR_3_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 4, name: AST08089, aliases: [GPS_A_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 5, name: AST18089, aliases: [GPS_B_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 6, name: ASTA7483, aliases: [IMU_1_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 7, name: ASTB7489, aliases: [IMU_2_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 8, name: ASTC7495, aliases: [IMU_3_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 9, name: ASTD7501, aliases: [IMU_4_SCV_OP], type: u8, curve: XXKT0019TM}
      - {byte: 10, name: AST82350, aliases: [AOMO_MAN_3], type: u8}
      - {byte: 11, name: AST82351, aliases: [AOMO_MAN_33], type: u8}
      - {byte: 12, name: AST82352, aliases: [AO_gseIsValid], type: u8, curve: XXKT0033TM}
      - {byte: 13, name: AST82353, aliases: [AO_gseAttQualId], type: u8, curve: ASKT2021TM}
      - {byte: 14, name: AST82354, aliases: [AO_gseTimeSec1], type: u32}
      - {byte: 18, name: AST82355, aliases: [AO_gseTimeSub1], type: u16}
      - {byte: 20, name: AST82356, aliases: [AO_gseTimeSec2], type: u32}
      - {byte: 24, name: AST82357, aliases: [AO_gseTimeSub2], type: u16}
      - {byte: 26, name: AST82358, aliases: [AO_gseTimeSec3], type: u32}
      - {byte: 30, name: AST82359, aliases: [AO_gseTimeSub3], type: u16}
      - {byte: 32, name: AST82360, aliases: [AO_gseTimeSec4], type: u32}
      - {byte: 36, name: AST82361, aliases: [AO_gseTimeSub4], type: u16}
      - {byte: 38, name: AST82362, aliases: [AO_gseTimeSec5], type: u32}
      - {byte: 42, name: AST82363, aliases: [AO_gseTimeSub5], type: u16}
      - valid_when: AO_gseIsValid != 0 && AO_gseAttQualId != 0
        byte: 0
        fields:
          - {byte: 44, name: AST82364, aliases: [AO_gseAttCJvec11], type: f64}
          - {byte: 52, name: AST82365, aliases: [AO_gseAttCJvec12], type: f64}
          - {byte: 60, name: AST82366, aliases: [AO_gseAttCJvec13], type: f64}
          - {byte: 68, name: AST82367, aliases: [AO_gseAttCJvec14], type: f64}
          - {byte: 76, name: AST82368, aliases: [AO_gseAttCJvec15], type: f64}
          - {byte: 84, name: AST82369, aliases: [AO_gseAttCJvec21], type: f64}
          - {byte: 92, name: AST82370, aliases: [AO_gseAttCJvec22], type: f64}
          - {byte: 100, name: AST82371, aliases: [AO_gseAttCJvec23], type: f64}
          - {byte: 108, name: AST82372, aliases: [AO_gseAttCJvec24], type: f64}
          - {byte: 116, name: AST82373, aliases: [AO_gseAttCJvec25], type: f64}
          - {byte: 124, name: AST82374, aliases: [AO_gseAttCJvec31], type: f64}
          - {byte: 132, name: AST82375, aliases: [AO_gseAttCJvec32], type: f64}
          - {byte: 140, name: AST82376, aliases: [AO_gseAttCJvec33], type: f64}
          - {byte: 148, name: AST82377, aliases: [AO_gseAttCJvec34], type: f64}
          - {byte: 156, name: AST82378, aliases: [AO_gseAttCJvec35], type: f64}
          - {byte: 164, name: AST82379, aliases: [AO_gseAttCJsca11], type: f64}
          - {byte: 172, name: AST82380, aliases: [AO_gseAttCJsca12], type: f64}
          - {byte: 180, name: AST82381, aliases: [AO_gseAttCJsca13], type: f64}
          - {byte: 188, name: AST82382, aliases: [AO_gseAttCJsca14], type: f64}
          - {byte: 196, name: AST82383, aliases: [AO_gseAttCJsca15], type: f64}
          - {byte: 204, name: AST82384, aliases: [AO_gseImuRateX], type: f64}
          - {byte: 212, name: AST82385, aliases: [AO_gseImuRateY], type: f64}
          - {byte: 220, name: AST82386, aliases: [AO_gseImuRateZ], type: f64}
          - {byte: 228, name: AST82387, aliases: [AO_gseInnovStrAX], type: f64}
          - {byte: 236, name: AST82388, aliases: [AO_gseInnovStrAY], type: f64}
          - {byte: 244, name: AST82389, aliases: [AO_gseInnovStrAZ], type: f64}
          - {byte: 252, name: AST82390, aliases: [AO_gseInnovStrBX], type: f64}
          - {byte: 260, name: AST82391, aliases: [AO_gseInnovStrBY], type: f64}
          - {byte: 268, name: AST82392, aliases: [AO_gseInnovStrBZ], type: f64}
      - {name: AO_gseTime1, type: time, parts: [{derive: "AO_gseTimeSec1", tick: 1}, {derive: "AO_gseTimeSub1", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: AO_gseTime2, type: time, parts: [{derive: "AO_gseTimeSec2", tick: 1}, {derive: "AO_gseTimeSub2", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: AO_gseTime3, type: time, parts: [{derive: "AO_gseTimeSec3", tick: 1}, {derive: "AO_gseTimeSub3", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: AO_gseTime4, type: time, parts: [{derive: "AO_gseTimeSec4", tick: 1}, {derive: "AO_gseTimeSub4", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: AO_gseTime5, type: time, parts: [{derive: "AO_gseTimeSec5", tick: 1}, {derive: "AO_gseTimeSub5", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32122
    doc: Propagated orbit in J2000.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 122}
    length: 107
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST82393, aliases: [AO_oopIsValid], type: u8, curve: XXKT0033TM}
      - {byte: 2, name: AST82394, aliases: [AO_oopQualId], type: u8, curve: ASKT2020TM}
      - valid_when: AO_oopIsValid != 0 && AO_oopQualId != 0
        byte: 0
        fields:
          - {byte: 3, name: AST82395, aliases: [AO_oopPos_J_X], type: f64, unit: m}
          - {byte: 11, name: AST82396, aliases: [AO_oopPos_J_Y], type: f64, unit: m}
          - {byte: 19, name: AST82397, aliases: [AO_oopPos_J_Z], type: f64, unit: m}
          - {byte: 27, name: AST82398, aliases: [AO_oopVel_J_X], type: f64, unit: m/s}
          - {byte: 35, name: AST82399, aliases: [AO_oopVel_J_Y], type: f64, unit: m/s}
          - {byte: 43, name: AST82400, aliases: [AO_oopVel_J_Z], type: f64, unit: m/s}
          - {byte: 51, name: AST82401, aliases: [AO_oopOrbitAng], type: f64}
          - {byte: 59, name: AST82402, aliases: [AO_oopOrbitNum], type: u32}
      - {byte: 63, name: AST82403, aliases: [AO_oopTimeSec], type: f64, unit: s}
      - {byte: 71, name: AST82404, aliases: [AO_oopGpsMjdUT1d], type: f64, unit: d}
      - {byte: 79, name: AST82405, aliases: [AO_oopGpsMjdUT1f], type: f64, unit: d}
      - {name: AO_oopTime, type: time, parts: [{derive: "floor(AO_oopTimeSec)", tick: 1}, {derive: "floor((AO_oopTimeSec - floor(AO_oopTimeSec)) * 1e9 + 0.5)", tick: 1e-9}], epoch: 1980-01-06, timescale: GPS}
