# The instrument's thermal packet. Its two layouts are told apart by length.
packets:
  - name: CJY_ANC17123
    doc: MSI modes, temperatures and shutter switches, as exported in 2012.
    source: 3.4.3
    extends: SentinelTM
    match: {apid: 150, service: 3, subservice: 25, CJT00032: 123}
    length: 85
    fields:
      - {byte: 0, name: CJT00032, aliases: [SID], type: u8}
      - {byte: 1, name: CJT00602, aliases: [MSI_A_SCV_OP], type: u32, curve: XXKT0019TM}
      - {byte: 5, name: CJT10602, aliases: [MSI_B_SCV_OP], type: u32, curve: XXKT0019TM}
      - {byte: 9, name: CJT60070, aliases: [MSI_MODE_ID], type: u32, curve: CJKT2009TM}
      - {byte: 13, name: CJT60071, aliases: [MSI_INS_MODE_ID], type: u32, curve: CJKT2010TM}
      - &temperatures
        fields:
          - {name: CJT28020, aliases: [THCT_1N_M1], type: JHKP0121TM}
          - {name: CJT28029, aliases: [THCT_10N_TELE], type: JHKP0130TM}
          - {name: CJT28022, aliases: [THCT_3N_ARM], type: JHKP0123TM}
          - {name: CJT28021, aliases: [THCT_2N_ARM], type: JHKP0122TM}
          - {name: CJT28023, aliases: [THCT_4N_TELE], type: JHKP0124TM}
          - {name: CJT29005, aliases: [THCT_14N_M1_SCR], type: JHKP0134TM}
          - {name: CJT29004, aliases: [THCT_13N_M3_SCR], type: JHKP0133TM}
          - {name: CJT28031, aliases: [THCT_12N_M2], type: JHKP0132TM}
          - {name: CJT28026, aliases: [THCT_7N_VFPA], type: JHKP0127TM}
          - {name: CJT28028, aliases: [THCT_9N_VFEE], type: JHKP0129TM}
          - {name: CJT28025, aliases: [THCT_6N_SFPA], type: JHKP0126TM}
          - {name: CJT28027, aliases: [THCT_8N_SFEE], type: JHKP0128TM}
          - {name: CJT28024, aliases: [THCT_5N_SPLITBOT], type: JHKP0125TM}
          - {name: CJT28030, aliases: [THCT_11N_SPLTOP], type: JHKP0131TM}
          - {name: TST00422, aliases: [MSI_CSMTmpA1_A_A], type: TSKP0030TM}
          - {name: TST00423, aliases: [MSI_CSMTmpA2_A_A], type: TSKP0030TM}
          - {name: TST00424, aliases: [MSI_CSMTmpA3_A_A], type: TSKP0030TM}
          - {name: TST00344, aliases: [T_GFA_BP-1], type: TSKP0030TM}
          - {name: TST00512, aliases: [T_STA_ZM-1], type: TSKP0030TM}
          - {name: TST00349, aliases: [T_STA_XP-1], type: TSKP0030TM}
          - {name: TST00329, aliases: [T_STA_XM-1], type: TSKP0030TM}
          - {name: TST00313, aliases: [T_STA_BP-1], type: TSKP0030TM}
          - {name: TST00370, aliases: [T_STA_YM-1], type: TSKP0030TM}
      - {byte: 63, name: JHTG6001, aliases: [CSM_sw_flgA_nom], type: u16}
      - {byte: 63, bit: 0, name: JHTD6020, aliases: [CSMDE_A_RD_ev_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 1, name: JHTD6021, aliases: [CSM_A_Dom_ev_A], type: u1, curve: CRKT1994TM}
      - {byte: 63, bit: 2, name: JHTD6022, aliases: [CSM_A_SM_ev_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 3, name: JHTD6023, aliases: [CSM_A_CA_ev_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 4, name: JHTD6024, aliases: [CSM_A_CL_ev_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 5, name: JHTD6025, aliases: [CSM_A_OP_ev_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 6, name: JHTD6026, aliases: [CSM_A_RD_rd_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 7, name: JHTD6027, aliases: [CSM_A_RD_nm_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 8, name: JHTD6028, aliases: [CSM_A_SMpos_rd_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 9, name: JHTD6029, aliases: [CSM_A_SMpos_nm_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 10, name: JHTD6030, aliases: [CSM_A_CApos_rd_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 11, name: JHTD6031, aliases: [CSM_A_CApos_nm_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 12, name: JHTD6032, aliases: [CSM_A_CLpos_rd_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 13, name: JHTD6033, aliases: [CSM_A_CLpos_nm_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 14, name: JHTD6034, aliases: [CSM_A_OPpos_rd_A], type: u1, curve: XXKT0008TM}
      - {byte: 63, bit: 15, name: JHTD6035, aliases: [CSM_A_OPpos_nm_A], type: u1, curve: XXKT0008TM}

  - name: CJY_ANC17123_FLIGHT
    doc: MSI temperatures, as Sentinel-2B sent them in 2022. No document at hand describes the other bytes.
    extends: SentinelTM
    match: {apid: 150, service: 3, subservice: 25, CJT00032: 123}
    length: 81
    fields:
      - {byte: 0, name: CJT00032, aliases: [SID], type: u8}
      - {name: unknown_status, type: bytes, size: 10}
      - *temperatures
      - {name: unknown_word_1, type: u16}
      - {name: unknown_word_2, type: u16}
