# The inertial measurement unit.
# A guess: the fraction of each time counts 2^-16 s.
packets:
  - name: ASY_ANC32110
    doc: The four gyro channels, temperatures.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 110}
    length: 109
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: AST82157, aliases: [IMU1_TEC_DAT_S], type: u32}
      - {byte: 5, name: AST82158, aliases: [IMU1_TEC_DAT_SS], type: u16}
      - {byte: 7, name: AST82159, aliases: [IMU1_TEC_DAT_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 11, name: AST82160, aliases: [IMU1_TEC_DAT_VAL], type: u32, curve: ASKT2102TM}
      - valid_when: IMU1_TEC_DAT_VAL != 0
        byte: 0
        fields:
          - {byte: 15, name: AST82153, aliases: [Opt_Sce_Temp_1], type: u16}
          - {byte: 15, bit: 4, name: AJTD0360, aliases: [Opt_Sce_temper_1], type: AJKP0050TM}
          - {byte: 17, name: AST82154, aliases: [Board_Temp_1], type: u16}
          - {byte: 17, bit: 4, name: AJTD0370, aliases: [Board_temper_1], type: AJKP0050TM}
          - {byte: 19, name: AST82155, aliases: [Temp_Ref_V_Of_1], type: u16}
          - {byte: 19, bit: 4, name: AJTD0380, aliases: [Temp_Ref_Of_1], type: u12}
          - {byte: 21, name: AST82156, aliases: [Temp_Ref_Volt_1], type: u16}
          - {byte: 21, bit: 4, name: AJTD0390, aliases: [Temp_Ref_1], type: AJKP0080TM}
      - {byte: 23, name: AST82212, aliases: [IMU2_TEC_DAT_S], type: u32}
      - {byte: 27, name: AST82213, aliases: [IMU2_TEC_DAT_SS], type: u16}
      - {byte: 29, name: AST82214, aliases: [IMU2_TEC_DAT_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 33, name: AST82215, aliases: [IMU2_TEC_DAT_VAL], type: u32, curve: ASKT2102TM}
      - valid_when: IMU2_TEC_DAT_VAL != 0
        byte: 0
        fields:
          - {byte: 37, name: AST82208, aliases: [Opt_Sce_Temp_2], type: u16}
          - {byte: 37, bit: 4, name: AJTD0860, aliases: [Opt_Sce_temper_2], type: AJKP0050TM}
          - {byte: 39, name: AST82209, aliases: [Board_Temp_2], type: u16}
          - {byte: 39, bit: 4, name: AJTD0870, aliases: [Board_temper_2], type: AJKP0050TM}
          - {byte: 41, name: AST82210, aliases: [Temp_Ref_V_Of_2], type: u16}
          - {byte: 41, bit: 4, name: AJTD0880, aliases: [Temp_Ref_Of_2], type: u12}
          - {byte: 43, name: AST82211, aliases: [Temp_Ref_Volt_2], type: u16}
          - {byte: 43, bit: 4, name: AJTD0890, aliases: [Temp_Ref_2], type: AJKP0080TM}
      - {byte: 45, name: AST82267, aliases: [IMU3_TEC_DAT_S], type: u32}
      - {byte: 49, name: AST82268, aliases: [IMU3_TEC_DAT_SS], type: u16}
      - {byte: 51, name: AST82269, aliases: [IMU3_TEC_DAT_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 55, name: AST82270, aliases: [IMU3_TEC_DAT_VAL], type: u32, curve: ASKT2102TM}
      - valid_when: IMU3_TEC_DAT_VAL != 0
        byte: 0
        fields:
          - {byte: 59, name: AST82263, aliases: [Opt_Sce_Temp_3], type: u16}
          - {byte: 59, bit: 4, name: AJTD1360, aliases: [Opt_Sce_temper_3], type: AJKP0050TM}
          - {byte: 61, name: AST82264, aliases: [Board_Temp_3], type: u16}
          - {byte: 61, bit: 4, name: AJTD1370, aliases: [Board_temper_3], type: AJKP0050TM}
          - {byte: 63, name: AST82265, aliases: [Temp_Ref_V_Of_3], type: u16}
          - {byte: 63, bit: 4, name: AJTD1380, aliases: [Temp_Ref_Of_3], type: u12}
          - {byte: 65, name: AST82266, aliases: [Temp_Ref_Volt_3], type: u16}
          - {byte: 65, bit: 4, name: AJTD1390, aliases: [Temp_Ref_3], type: AJKP0080TM}
      - {byte: 67, name: AST82322, aliases: [IMU4_TEC_DAT_S], type: u32}
      - {byte: 71, name: AST82323, aliases: [IMU4_TEC_DAT_SS], type: u16}
      - {byte: 73, name: AST82324, aliases: [IMU4_TEC_DAT_ACQ], type: u32, curve: ASKT2101TM}
      - {byte: 77, name: AST82325, aliases: [IMU4_TEC_DAT_VAL], type: u32, curve: ASKT2102TM}
      - valid_when: IMU4_TEC_DAT_VAL != 0
        byte: 0
        fields:
          - {byte: 81, name: AST82318, aliases: [Opt_Sce_Temp_4], type: u16}
          - {byte: 81, bit: 4, name: AJTD1860, aliases: [Opt_Sce_temper_4], type: AJKP0050TM}
          - {byte: 83, name: AST82319, aliases: [Board_Temp_4], type: u16}
          - {byte: 83, bit: 4, name: AJTD1870, aliases: [Board_temper_4], type: AJKP0050TM}
          - {byte: 85, name: AST82320, aliases: [Temp_Ref_V_Of_4], type: u16}
          - {byte: 85, bit: 4, name: AJTD1880, aliases: [Temp_Ref_Of_4], type: u12}
          - {byte: 87, name: AST82321, aliases: [Temp_Ref_Volt_4], type: u16}
          - {byte: 87, bit: 4, name: AJTD1890, aliases: [Temp_Ref_4], type: AJKP0080TM}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1_TEC_DAT_S", tick: 1}, {derive: "IMU1_TEC_DAT_SS", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2_TEC_DAT_S", tick: 1}, {derive: "IMU2_TEC_DAT_SS", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3_TEC_DAT_S", tick: 1}, {derive: "IMU3_TEC_DAT_SS", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4_TEC_DAT_S", tick: 1}, {derive: "IMU4_TEC_DAT_SS", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32111
    doc: The four gyro channels, sample 1 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 111}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7011, aliases: [IMU1S1_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7012, aliases: [IMU1S1_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7009, aliases: [IMU1S1_SEC], type: u32}
      - {byte: 13, name: ASTA7010, aliases: [IMU1S1_SUBSEC], type: u16}
      - valid_when: IMU1S1_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7002, aliases: [Filtered_angle_1], type: u32}
          - {byte: 15, bit: 0, name: AJTD0100, aliases: [Filt_angle_MS_wd_1], type: u16}
          - {byte: 15, bit: 16, name: AJTD0101, aliases: [Filt_angle_LS_wd_1], type: u16}
          - {byte: 19, name: ASTA7003, aliases: [Gy_ch_Hth_Stus_1], type: u16}
          - {byte: 19, bit: 5, name: AJTD0111, aliases: [Det_Hth_Stus_1], type: u10}
          - {byte: 19, bit: 15, name: AJTD0110, aliases: [Validity_bit_1], type: u1}
          - {byte: 21, name: ASTA7004, aliases: [Orga_Temp_1], type: u16}
          - {byte: 21, bit: 4, name: AJTD0120, aliases: [Orga_temper_1], type: AJKP0050TM}
          - {byte: 23, name: ASTA7005, aliases: [SIA_Temp_1], type: u16}
          - {byte: 23, bit: 4, name: AJTD0130, aliases: [SIA_temper_1], type: AJKP0050TM}
          - {byte: 25, name: ASTA7006, aliases: [Time_tag_1], type: u32}
          - {byte: 25, bit: 0, name: AJTD0140, aliases: [Time_Tag_MS_wd_1], type: u16}
          - {byte: 25, bit: 16, name: AJTD0141, aliases: [Time_Tag_LS_wd_1], type: u16}
          - {byte: 29, name: ASTA7007, aliases: [Raw_angle_1], type: u32}
          - {byte: 29, bit: 0, name: AJTD0150, aliases: [Raw_angle_MS_wd_1], type: u16}
          - {byte: 29, bit: 16, name: AJTD0151, aliases: [Raw_angle_LS_wd_1], type: u16}
      - {byte: 33, name: ASTB7131, aliases: [IMU2S1_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7132, aliases: [IMU2S1_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7129, aliases: [IMU2S1_SEC], type: u32}
      - {byte: 45, name: ASTB7130, aliases: [IMU2S1_SUBSEC], type: u16}
      - valid_when: IMU2S1_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7122, aliases: [Filtered_angle_2], type: u32}
          - {byte: 47, bit: 0, name: AJTD0600, aliases: [Filt_angle_MS_wd_2], type: u16}
          - {byte: 47, bit: 16, name: AJTD0601, aliases: [Filt_angle_LS_wd_2], type: u16}
          - {byte: 51, name: ASTB7123, aliases: [Gy_ch_Hth_Stus_2], type: u16}
          - {byte: 51, bit: 5, name: AJTD0611, aliases: [Det_Hth_Stus_2], type: u10}
          - {byte: 51, bit: 15, name: AJTD0610, aliases: [Validity_bit_2], type: u1}
          - {byte: 53, name: ASTB7124, aliases: [Orga_Temp_2], type: u16}
          - {byte: 53, bit: 4, name: AJTD0620, aliases: [Orga_temper_2], type: AJKP0050TM}
          - {byte: 55, name: ASTB7125, aliases: [SIA_Temp_2], type: u16}
          - {byte: 55, bit: 4, name: AJTD0630, aliases: [SIA_temper_2], type: AJKP0050TM}
          - {byte: 57, name: ASTB7126, aliases: [Time_tag_2], type: u32}
          - {byte: 57, bit: 0, name: AJTD0640, aliases: [Time_Tag_MS_wd_2], type: u16}
          - {byte: 57, bit: 16, name: AJTD0641, aliases: [Time_Tag_LS_wd_2], type: u16}
          - {byte: 61, name: ASTB7127, aliases: [Raw_angle_2], type: u32}
          - {byte: 61, bit: 0, name: AJTD0650, aliases: [Raw_angle_MS_wd_2], type: u16}
          - {byte: 61, bit: 16, name: AJTD0651, aliases: [Raw_angle_LS_wd_2], type: u16}
      - {byte: 65, name: ASTC7251, aliases: [IMU3S1_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7252, aliases: [IMU3S1_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7249, aliases: [IMU3S1_SEC], type: u32}
      - {byte: 77, name: ASTC7250, aliases: [IMU3S1_SUBSEC], type: u16}
      - valid_when: IMU3S1_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7242, aliases: [Filtered_angle_3], type: u32}
          - {byte: 79, bit: 0, name: AJTD1100, aliases: [Filt_angle_MS_wd_3], type: u16}
          - {byte: 79, bit: 16, name: AJTD1101, aliases: [Filt_angle_LS_wd_3], type: u16}
          - {byte: 83, name: ASTC7243, aliases: [Gy_ch_Hth_Stus_3], type: u16}
          - {byte: 83, bit: 5, name: AJTD1111, aliases: [Det_Hth_Stus_3], type: u10}
          - {byte: 83, bit: 15, name: AJTD1110, aliases: [Validity_bit_3], type: u1}
          - {byte: 85, name: ASTC7244, aliases: [Orga_Temp_3], type: u16}
          - {byte: 85, bit: 4, name: AJTD1120, aliases: [Orga_temper_3], type: AJKP0050TM}
          - {byte: 87, name: ASTC7245, aliases: [SIA_Temp_3], type: u16}
          - {byte: 87, bit: 4, name: AJTD1130, aliases: [SIA_temper_3], type: AJKP0050TM}
          - {byte: 89, name: ASTC7246, aliases: [Time_tag_3], type: u32}
          - {byte: 89, bit: 0, name: AJTD1140, aliases: [Time_Tag_MS_wd_3], type: u16}
          - {byte: 89, bit: 16, name: AJTD1141, aliases: [Time_Tag_LS_wd_3], type: u16}
          - {byte: 93, name: ASTC7247, aliases: [Raw_angle_3], type: u32}
          - {byte: 93, bit: 0, name: AJTD1150, aliases: [Raw_angle_MS_wd_3], type: u16}
          - {byte: 93, bit: 16, name: AJTD1151, aliases: [Raw_angle_LS_wd_3], type: u16}
      - {byte: 97, name: ASTD7371, aliases: [IMU4S1_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7372, aliases: [IMU4S1_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7369, aliases: [IMU4S1_SEC], type: u32}
      - {byte: 109, name: ASTD7370, aliases: [IMU4S1_SUBSEC], type: u16}
      - valid_when: IMU4S1_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7362, aliases: [Filtered_angle_4], type: u32}
          - {byte: 111, bit: 0, name: AJTD1600, aliases: [Filt_angle_MS_wd_4], type: u16}
          - {byte: 111, bit: 16, name: AJTD1601, aliases: [Filt_angle_LS_wd_4], type: u16}
          - {byte: 115, name: ASTD7363, aliases: [Gy_ch_Hth_Stus_4], type: u16}
          - {byte: 115, bit: 5, name: AJTD1611, aliases: [Det_Hth_Stus_4], type: u10}
          - {byte: 115, bit: 15, name: AJTD1610, aliases: [Validity_bit_4], type: u1}
          - {byte: 117, name: ASTD7364, aliases: [Orga_Temp_4], type: u16}
          - {byte: 117, bit: 4, name: AJTD1620, aliases: [Orga_temper_4], type: AJKP0050TM}
          - {byte: 119, name: ASTD7365, aliases: [SIA_Temp_4], type: u16}
          - {byte: 119, bit: 4, name: AJTD1630, aliases: [SIA_temper_4], type: AJKP0050TM}
          - {byte: 121, name: ASTD7366, aliases: [Time_tag_4], type: u32}
          - {byte: 121, bit: 0, name: AJTD1640, aliases: [Time_Tag_MS_wd_4], type: u16}
          - {byte: 121, bit: 16, name: AJTD1641, aliases: [Time_Tag_LS_wd_4], type: u16}
          - {byte: 125, name: ASTD7367, aliases: [Raw_angle_4], type: u32}
          - {byte: 125, bit: 0, name: AJTD1650, aliases: [Raw_angle_MS_wd_4], type: u16}
          - {byte: 125, bit: 16, name: AJTD1651, aliases: [Raw_angle_LS_wd_4], type: u16}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S1_SEC", tick: 1}, {derive: "IMU1S1_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S1_SEC", tick: 1}, {derive: "IMU2S1_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S1_SEC", tick: 1}, {derive: "IMU3S1_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S1_SEC", tick: 1}, {derive: "IMU4S1_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32112
    doc: The four gyro channels, sample 2 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 112}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7023, aliases: [IMU1S2_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7024, aliases: [IMU1S2_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7021, aliases: [IMU1S2_SEC], type: u32}
      - {byte: 13, name: ASTA7022, aliases: [IMU1S2_SUBSEC], type: u16}
      - valid_when: IMU1S2_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7014, aliases: [IMU1S2_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7015, aliases: [IMU1S2_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7016, aliases: [IMU1S2_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7017, aliases: [IMU1S2_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7018, aliases: [IMU1S2_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7019, aliases: [IMU1S2_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7143, aliases: [IMU2S2_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7144, aliases: [IMU2S2_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7141, aliases: [IMU2S2_SEC], type: u32}
      - {byte: 45, name: ASTB7142, aliases: [IMU2S2_SUBSEC], type: u16}
      - valid_when: IMU2S2_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7134, aliases: [IMU2S2_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7135, aliases: [IMU2S2_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7136, aliases: [IMU2S2_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7137, aliases: [IMU2S2_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7138, aliases: [IMU2S2_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7139, aliases: [IMU2S2_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7263, aliases: [IMU3S2_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7264, aliases: [IMU3S2_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7261, aliases: [IMU3S2_SEC], type: u32}
      - {byte: 77, name: ASTC7262, aliases: [IMU3S2_SUBSEC], type: u16}
      - valid_when: IMU3S2_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7254, aliases: [IMU3S2_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7255, aliases: [IMU3S2_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7256, aliases: [IMU3S2_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7257, aliases: [IMU3S2_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7258, aliases: [IMU3S2_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7259, aliases: [IMU3S2_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7383, aliases: [IMU4S2_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7384, aliases: [IMU4S2_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7381, aliases: [IMU4S2_SEC], type: u32}
      - {byte: 109, name: ASTD7382, aliases: [IMU4S2_SUBSEC], type: u16}
      - valid_when: IMU4S2_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7374, aliases: [IMU4S2_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7375, aliases: [IMU4S2_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7376, aliases: [IMU4S2_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7377, aliases: [IMU4S2_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7378, aliases: [IMU4S2_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7379, aliases: [IMU4S2_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S2_SEC", tick: 1}, {derive: "IMU1S2_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S2_SEC", tick: 1}, {derive: "IMU2S2_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S2_SEC", tick: 1}, {derive: "IMU3S2_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S2_SEC", tick: 1}, {derive: "IMU4S2_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32113
    doc: The four gyro channels, sample 3 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 113}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7035, aliases: [IMU1S3_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7036, aliases: [IMU1S3_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7033, aliases: [IMU1S3_SEC], type: u32}
      - {byte: 13, name: ASTA7034, aliases: [IMU1S3_SUBSEC], type: u16}
      - valid_when: IMU1S3_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7026, aliases: [IMU1S3_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7027, aliases: [IMU1S3_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7028, aliases: [IMU1S3_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7029, aliases: [IMU1S3_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7030, aliases: [IMU1S3_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7031, aliases: [IMU1S3_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7155, aliases: [IMU2S3_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7156, aliases: [IMU2S3_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7153, aliases: [IMU2S3_SEC], type: u32}
      - {byte: 45, name: ASTB7154, aliases: [IMU2S3_SUBSEC], type: u16}
      - valid_when: IMU2S3_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7146, aliases: [IMU2S3_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7147, aliases: [IMU2S3_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7148, aliases: [IMU2S3_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7149, aliases: [IMU2S3_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7150, aliases: [IMU2S3_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7151, aliases: [IMU2S3_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7275, aliases: [IMU3S3_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7276, aliases: [IMU3S3_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7273, aliases: [IMU3S3_SEC], type: u32}
      - {byte: 77, name: ASTC7274, aliases: [IMU3S3_SUBSEC], type: u16}
      - valid_when: IMU3S3_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7266, aliases: [IMU3S3_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7267, aliases: [IMU3S3_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7268, aliases: [IMU3S3_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7269, aliases: [IMU3S3_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7270, aliases: [IMU3S3_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7271, aliases: [IMU3S3_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7395, aliases: [IMU4S3_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7396, aliases: [IMU4S3_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7393, aliases: [IMU4S3_SEC], type: u32}
      - {byte: 109, name: ASTD7394, aliases: [IMU4S3_SUBSEC], type: u16}
      - valid_when: IMU4S3_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7386, aliases: [IMU4S3_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7387, aliases: [IMU4S3_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7388, aliases: [IMU4S3_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7389, aliases: [IMU4S3_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7390, aliases: [IMU4S3_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7391, aliases: [IMU4S3_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S3_SEC", tick: 1}, {derive: "IMU1S3_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S3_SEC", tick: 1}, {derive: "IMU2S3_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S3_SEC", tick: 1}, {derive: "IMU3S3_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S3_SEC", tick: 1}, {derive: "IMU4S3_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32114
    doc: The four gyro channels, sample 4 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 114}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7047, aliases: [IMU1S4_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7048, aliases: [IMU1S4_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7045, aliases: [IMU1S4_SEC], type: u32}
      - {byte: 13, name: ASTA7046, aliases: [IMU1S4_SUBSEC], type: u16}
      - valid_when: IMU1S4_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7038, aliases: [IMU1S4_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7039, aliases: [IMU1S4_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7040, aliases: [IMU1S4_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7041, aliases: [IMU1S4_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7042, aliases: [IMU1S4_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7043, aliases: [IMU1S4_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7167, aliases: [IMU2S4_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7168, aliases: [IMU2S4_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7165, aliases: [IMU2S4_SEC], type: u32}
      - {byte: 45, name: ASTB7166, aliases: [IMU2S4_SUBSEC], type: u16}
      - valid_when: IMU2S4_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7158, aliases: [IMU2S4_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7159, aliases: [IMU2S4_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7160, aliases: [IMU2S4_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7161, aliases: [IMU2S4_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7162, aliases: [IMU2S4_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7163, aliases: [IMU2S4_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7287, aliases: [IMU3S4_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7288, aliases: [IMU3S4_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7285, aliases: [IMU3S4_SEC], type: u32}
      - {byte: 77, name: ASTC7286, aliases: [IMU3S4_SUBSEC], type: u16}
      - valid_when: IMU3S4_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7278, aliases: [IMU3S4_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7279, aliases: [IMU3S4_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7280, aliases: [IMU3S4_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7281, aliases: [IMU3S4_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7282, aliases: [IMU3S4_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7283, aliases: [IMU3S4_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7407, aliases: [IMU4S4_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7408, aliases: [IMU4S4_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7405, aliases: [IMU4S4_SEC], type: u32}
      - {byte: 109, name: ASTD7406, aliases: [IMU4S4_SUBSEC], type: u16}
      - valid_when: IMU4S4_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7398, aliases: [IMU4S4_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7399, aliases: [IMU4S4_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7400, aliases: [IMU4S4_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7401, aliases: [IMU4S4_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7402, aliases: [IMU4S4_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7403, aliases: [IMU4S4_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S4_SEC", tick: 1}, {derive: "IMU1S4_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S4_SEC", tick: 1}, {derive: "IMU2S4_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S4_SEC", tick: 1}, {derive: "IMU3S4_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S4_SEC", tick: 1}, {derive: "IMU4S4_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32115
    doc: The four gyro channels, sample 5 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 115}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7059, aliases: [IMU1S5_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7060, aliases: [IMU1S5_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7057, aliases: [IMU1S5_SEC], type: u32}
      - {byte: 13, name: ASTA7058, aliases: [IMU1S5_SUBSEC], type: u16}
      - valid_when: IMU1S5_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7050, aliases: [IMU1S5_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7051, aliases: [IMU1S5_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7052, aliases: [IMU1S5_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7053, aliases: [IMU1S5_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7054, aliases: [IMU1S5_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7055, aliases: [IMU1S5_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7179, aliases: [IMU2S5_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7180, aliases: [IMU2S5_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7177, aliases: [IMU2S5_SEC], type: u32}
      - {byte: 45, name: ASTB7178, aliases: [IMU2S5_SUBSEC], type: u16}
      - valid_when: IMU2S5_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7170, aliases: [IMU2S5_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7171, aliases: [IMU2S5_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7172, aliases: [IMU2S5_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7173, aliases: [IMU2S5_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7174, aliases: [IMU2S5_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7175, aliases: [IMU2S5_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7299, aliases: [IMU3S5_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7300, aliases: [IMU3S5_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7297, aliases: [IMU3S5_SEC], type: u32}
      - {byte: 77, name: ASTC7298, aliases: [IMU3S5_SUBSEC], type: u16}
      - valid_when: IMU3S5_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7290, aliases: [IMU3S5_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7291, aliases: [IMU3S5_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7292, aliases: [IMU3S5_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7293, aliases: [IMU3S5_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7294, aliases: [IMU3S5_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7295, aliases: [IMU3S5_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7419, aliases: [IMU4S5_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7420, aliases: [IMU4S5_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7417, aliases: [IMU4S5_SEC], type: u32}
      - {byte: 109, name: ASTD7418, aliases: [IMU4S5_SUBSEC], type: u16}
      - valid_when: IMU4S5_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7410, aliases: [IMU4S5_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7411, aliases: [IMU4S5_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7412, aliases: [IMU4S5_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7413, aliases: [IMU4S5_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7414, aliases: [IMU4S5_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7415, aliases: [IMU4S5_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S5_SEC", tick: 1}, {derive: "IMU1S5_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S5_SEC", tick: 1}, {derive: "IMU2S5_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S5_SEC", tick: 1}, {derive: "IMU3S5_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S5_SEC", tick: 1}, {derive: "IMU4S5_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32116
    doc: The four gyro channels, sample 6 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 116}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7071, aliases: [IMU1S6_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7072, aliases: [IMU1S6_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7069, aliases: [IMU1S6_SEC], type: u32}
      - {byte: 13, name: ASTA7070, aliases: [IMU1S6_SUBSEC], type: u16}
      - valid_when: IMU1S6_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7062, aliases: [IMU1S6_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7063, aliases: [IMU1S6_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7064, aliases: [IMU1S6_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7065, aliases: [IMU1S6_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7066, aliases: [IMU1S6_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7067, aliases: [IMU1S6_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7191, aliases: [IMU2S6_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7192, aliases: [IMU2S6_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7189, aliases: [IMU2S6_SEC], type: u32}
      - {byte: 45, name: ASTB7190, aliases: [IMU2S6_SUBSEC], type: u16}
      - valid_when: IMU2S6_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7182, aliases: [IMU2S6_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7183, aliases: [IMU2S6_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7184, aliases: [IMU2S6_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7185, aliases: [IMU2S6_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7186, aliases: [IMU2S6_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7187, aliases: [IMU2S6_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7311, aliases: [IMU3S6_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7312, aliases: [IMU3S6_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7309, aliases: [IMU3S6_SEC], type: u32}
      - {byte: 77, name: ASTC7310, aliases: [IMU3S6_SUBSEC], type: u16}
      - valid_when: IMU3S6_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7302, aliases: [IMU3S6_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7303, aliases: [IMU3S6_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7304, aliases: [IMU3S6_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7305, aliases: [IMU3S6_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7306, aliases: [IMU3S6_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7307, aliases: [IMU3S6_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7431, aliases: [IMU4S6_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7432, aliases: [IMU4S6_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7429, aliases: [IMU4S6_SEC], type: u32}
      - {byte: 109, name: ASTD7430, aliases: [IMU4S6_SUBSEC], type: u16}
      - valid_when: IMU4S6_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7422, aliases: [IMU4S6_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7423, aliases: [IMU4S6_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7424, aliases: [IMU4S6_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7425, aliases: [IMU4S6_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7426, aliases: [IMU4S6_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7427, aliases: [IMU4S6_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S6_SEC", tick: 1}, {derive: "IMU1S6_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S6_SEC", tick: 1}, {derive: "IMU2S6_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S6_SEC", tick: 1}, {derive: "IMU3S6_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S6_SEC", tick: 1}, {derive: "IMU4S6_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32117
    doc: The four gyro channels, sample 7 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 117}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7083, aliases: [IMU1S7_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7084, aliases: [IMU1S7_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7081, aliases: [IMU1S7_SEC], type: u32}
      - {byte: 13, name: ASTA7082, aliases: [IMU1S7_SUBSEC], type: u16}
      - valid_when: IMU1S7_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7074, aliases: [IMU1S7_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7075, aliases: [IMU1S7_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7076, aliases: [IMU1S7_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7077, aliases: [IMU1S7_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7078, aliases: [IMU1S7_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7079, aliases: [IMU1S7_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7203, aliases: [IMU2S7_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7204, aliases: [IMU2S7_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7201, aliases: [IMU2S7_SEC], type: u32}
      - {byte: 45, name: ASTB7202, aliases: [IMU2S7_SUBSEC], type: u16}
      - valid_when: IMU2S7_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7194, aliases: [IMU2S7_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7195, aliases: [IMU2S7_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7196, aliases: [IMU2S7_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7197, aliases: [IMU2S7_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7198, aliases: [IMU2S7_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7199, aliases: [IMU2S7_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7323, aliases: [IMU3S7_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7324, aliases: [IMU3S7_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7321, aliases: [IMU3S7_SEC], type: u32}
      - {byte: 77, name: ASTC7322, aliases: [IMU3S7_SUBSEC], type: u16}
      - valid_when: IMU3S7_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7314, aliases: [IMU3S7_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7315, aliases: [IMU3S7_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7316, aliases: [IMU3S7_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7317, aliases: [IMU3S7_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7318, aliases: [IMU3S7_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7319, aliases: [IMU3S7_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7443, aliases: [IMU4S7_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7444, aliases: [IMU4S7_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7441, aliases: [IMU4S7_SEC], type: u32}
      - {byte: 109, name: ASTD7442, aliases: [IMU4S7_SUBSEC], type: u16}
      - valid_when: IMU4S7_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7434, aliases: [IMU4S7_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7435, aliases: [IMU4S7_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7436, aliases: [IMU4S7_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7437, aliases: [IMU4S7_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7438, aliases: [IMU4S7_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7439, aliases: [IMU4S7_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S7_SEC", tick: 1}, {derive: "IMU1S7_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S7_SEC", tick: 1}, {derive: "IMU2S7_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S7_SEC", tick: 1}, {derive: "IMU3S7_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S7_SEC", tick: 1}, {derive: "IMU4S7_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32118
    doc: The four gyro channels, sample 8 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 118}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7095, aliases: [IMU1S8_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7096, aliases: [IMU1S8_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7093, aliases: [IMU1S8_SEC], type: u32}
      - {byte: 13, name: ASTA7094, aliases: [IMU1S8_SUBSEC], type: u16}
      - valid_when: IMU1S8_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7086, aliases: [IMU1S8_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7087, aliases: [IMU1S8_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7088, aliases: [IMU1S8_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7089, aliases: [IMU1S8_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7090, aliases: [IMU1S8_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7091, aliases: [IMU1S8_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7215, aliases: [IMU2S8_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7216, aliases: [IMU2S8_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7213, aliases: [IMU2S8_SEC], type: u32}
      - {byte: 45, name: ASTB7214, aliases: [IMU2S8_SUBSEC], type: u16}
      - valid_when: IMU2S8_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7206, aliases: [IMU2S8_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7207, aliases: [IMU2S8_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7208, aliases: [IMU2S8_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7209, aliases: [IMU2S8_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7210, aliases: [IMU2S8_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7211, aliases: [IMU2S8_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7335, aliases: [IMU3S8_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7336, aliases: [IMU3S8_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7333, aliases: [IMU3S8_SEC], type: u32}
      - {byte: 77, name: ASTC7334, aliases: [IMU3S8_SUBSEC], type: u16}
      - valid_when: IMU3S8_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7326, aliases: [IMU3S8_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7327, aliases: [IMU3S8_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7328, aliases: [IMU3S8_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7329, aliases: [IMU3S8_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7330, aliases: [IMU3S8_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7331, aliases: [IMU3S8_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7455, aliases: [IMU4S8_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7456, aliases: [IMU4S8_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7453, aliases: [IMU4S8_SEC], type: u32}
      - {byte: 109, name: ASTD7454, aliases: [IMU4S8_SUBSEC], type: u16}
      - valid_when: IMU4S8_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7446, aliases: [IMU4S8_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7447, aliases: [IMU4S8_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7448, aliases: [IMU4S8_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7449, aliases: [IMU4S8_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7450, aliases: [IMU4S8_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7451, aliases: [IMU4S8_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S8_SEC", tick: 1}, {derive: "IMU1S8_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S8_SEC", tick: 1}, {derive: "IMU2S8_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S8_SEC", tick: 1}, {derive: "IMU3S8_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S8_SEC", tick: 1}, {derive: "IMU4S8_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32119
    doc: The four gyro channels, sample 9 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 119}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7107, aliases: [IMU1S9_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7108, aliases: [IMU1S9_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7105, aliases: [IMU1S9_SEC], type: u32}
      - {byte: 13, name: ASTA7106, aliases: [IMU1S9_SUBSEC], type: u16}
      - valid_when: IMU1S9_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7098, aliases: [IMU1S9_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7099, aliases: [IMU1S9_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7100, aliases: [IMU1S9_ORGA_TEMP], type: u16}
          - {byte: 23, name: ASTA7101, aliases: [IMU1S9_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7102, aliases: [IMU1S9_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7103, aliases: [IMU1S9_RAW_ANGLE], type: u32}
      - {byte: 33, name: ASTB7227, aliases: [IMU2S9_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7228, aliases: [IMU2S9_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7225, aliases: [IMU2S9_SEC], type: u32}
      - {byte: 45, name: ASTB7226, aliases: [IMU2S9_SUBSEC], type: u16}
      - valid_when: IMU2S9_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7218, aliases: [IMU2S9_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7219, aliases: [IMU2S9_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7220, aliases: [IMU2S9_ORGA_TEMP], type: u16}
          - {byte: 55, name: ASTB7221, aliases: [IMU2S9_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7222, aliases: [IMU2S9_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7223, aliases: [IMU2S9_RAW_ANGLE], type: u32}
      - {byte: 65, name: ASTC7347, aliases: [IMU3S9_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7348, aliases: [IMU3S9_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7345, aliases: [IMU3S9_SEC], type: u32}
      - {byte: 77, name: ASTC7346, aliases: [IMU3S9_SUBSEC], type: u16}
      - valid_when: IMU3S9_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7338, aliases: [IMU3S9_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7339, aliases: [IMU3S9_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7340, aliases: [IMU3S9_ORGA_TEMP], type: u16}
          - {byte: 87, name: ASTC7341, aliases: [IMU3S9_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7342, aliases: [IMU3S9_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7343, aliases: [IMU3S9_RAW_ANGLE], type: u32}
      - {byte: 97, name: ASTD7467, aliases: [IMU4S9_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7468, aliases: [IMU4S9_VALID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7465, aliases: [IMU4S9_SEC], type: u32}
      - {byte: 109, name: ASTD7466, aliases: [IMU4S9_SUBSEC], type: u16}
      - valid_when: IMU4S9_VALID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7458, aliases: [IMU4S9_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7459, aliases: [IMU4S9_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7460, aliases: [IMU4S9_ORGA_TEMP], type: u16}
          - {byte: 119, name: ASTD7461, aliases: [IMU4S9_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7462, aliases: [IMU4S9_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7463, aliases: [IMU4S9_RAW_ANGLE], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S9_SEC", tick: 1}, {derive: "IMU1S9_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S9_SEC", tick: 1}, {derive: "IMU2S9_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S9_SEC", tick: 1}, {derive: "IMU3S9_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S9_SEC", tick: 1}, {derive: "IMU4S9_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}

  - name: ASY_ANC32120
    doc: The four gyro channels, sample 10 of the second.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 182, service: 3, subservice: 25, AST00032: 120}
    length: 149
    fields:
      - {byte: 0, name: AST00032, aliases: [SID], type: u8}
      - {byte: 1, name: ASTA7119, aliases: [IMU1S10_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 5, name: ASTA7120, aliases: [IMU1S10_VLID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 9, name: ASTA7117, aliases: [IMU1S10_SEC], type: u32}
      - {byte: 13, name: ASTA7118, aliases: [IMU1S10_SUBSEC], type: u16}
      - valid_when: IMU1S10_VLID_FLG != 0
        byte: 0
        fields:
          - {byte: 15, name: ASTA7110, aliases: [IMU1S10_FIL_ANG], type: u32}
          - {byte: 19, name: ASTA7111, aliases: [IMU1S10_HLTH_STS], type: u16}
          - {byte: 21, name: ASTA7112, aliases: [IMU1S10_ORG_TEMP], type: u16}
          - {byte: 23, name: ASTA7113, aliases: [IMU1S10_SIA_TEMP], type: u16}
          - {byte: 25, name: ASTA7114, aliases: [IMU1S10_TIMETAG], type: u32}
          - {byte: 29, name: ASTA7115, aliases: [IMU1S10_RAW_ANG], type: u32}
      - {byte: 33, name: ASTB7239, aliases: [IMU2S10_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 37, name: ASTB7240, aliases: [IMU2S10_VLID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 41, name: ASTB7237, aliases: [IMU2S10_SEC], type: u32}
      - {byte: 45, name: ASTB7238, aliases: [IMU2S10_SUBSEC], type: u16}
      - valid_when: IMU2S10_VLID_FLG != 0
        byte: 0
        fields:
          - {byte: 47, name: ASTB7230, aliases: [IMU2S10_FIL_ANG], type: u32}
          - {byte: 51, name: ASTB7231, aliases: [IMU2S10_HLTH_STS], type: u16}
          - {byte: 53, name: ASTB7232, aliases: [IMU2S10_ORG_TEMP], type: u16}
          - {byte: 55, name: ASTB7233, aliases: [IMU2S10_SIA_TEMP], type: u16}
          - {byte: 57, name: ASTB7234, aliases: [IMU2S10_TIMETAG], type: u32}
          - {byte: 61, name: ASTB7235, aliases: [IMU2S10_RAW_ANG], type: u32}
      - {byte: 65, name: ASTC7359, aliases: [IMU3S10_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 69, name: ASTC7360, aliases: [IMU3S10_VLID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 73, name: ASTC7357, aliases: [IMU3S10_SEC], type: u32}
      - {byte: 77, name: ASTC7358, aliases: [IMU3S10_SUBSEC], type: u16}
      - valid_when: IMU3S10_VLID_FLG != 0
        byte: 0
        fields:
          - {byte: 79, name: ASTC7350, aliases: [IMU3S10_FIL_ANG], type: u32}
          - {byte: 83, name: ASTC7351, aliases: [IMU3S10_HLTH_STS], type: u16}
          - {byte: 85, name: ASTC7352, aliases: [IMU3S10_ORG_TEMP], type: u16}
          - {byte: 87, name: ASTC7353, aliases: [IMU3S10_SIA_TEMP], type: u16}
          - {byte: 89, name: ASTC7354, aliases: [IMU3S10_TIMETAG], type: u32}
          - {byte: 93, name: ASTC7355, aliases: [IMU3S10_RAW_ANG], type: u32}
      - {byte: 97, name: ASTD7479, aliases: [IMU4S10_ACQ_FLAG], type: u32, curve: ASKT2101TM}
      - {byte: 101, name: ASTD7480, aliases: [IMU4S10_VLID_FLG], type: u32, curve: ASKT2102TM}
      - {byte: 105, name: ASTD7477, aliases: [IMU4S10_SEC], type: u32}
      - {byte: 109, name: ASTD7478, aliases: [IMU4S10_SUBSEC], type: u16}
      - valid_when: IMU4S10_VLID_FLG != 0
        byte: 0
        fields:
          - {byte: 111, name: ASTD7470, aliases: [IMU4S10_FIL_ANG], type: u32}
          - {byte: 115, name: ASTD7471, aliases: [IMU4S10_HLTH_STS], type: u16}
          - {byte: 117, name: ASTD7472, aliases: [IMU4S10_ORG_TEMP], type: u16}
          - {byte: 119, name: ASTD7473, aliases: [IMU4S10_SIA_TEMP], type: u16}
          - {byte: 121, name: ASTD7474, aliases: [IMU4S10_TIMETAG], type: u32}
          - {byte: 125, name: ASTD7475, aliases: [IMU4S10_RAW_ANG], type: u32}
      - {name: IMU1_TIME, type: time, parts: [{derive: "IMU1S10_SEC", tick: 1}, {derive: "IMU1S10_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU2_TIME, type: time, parts: [{derive: "IMU2S10_SEC", tick: 1}, {derive: "IMU2S10_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU3_TIME, type: time, parts: [{derive: "IMU3S10_SEC", tick: 1}, {derive: "IMU3S10_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
      - {name: IMU4_TIME, type: time, parts: [{derive: "IMU4S10_SEC", tick: 1}, {derive: "IMU4S10_SUBSEC", tick: 2^-16}], epoch: 1980-01-06, timescale: GPS}
