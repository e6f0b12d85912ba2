# No packet: dump the 2,048 bytes at 0x401FB000, join the reports' DATA and decode that by name.
structures:
  - name: MemoryTestResult
    doc: The outcome of one memory test at start-up.
    source: CHKDIS 6
    fields:
      - {name: BEG_ADDR, type: u32, doc: First address}
      - {name: END_ADDR, type: u32, doc: Last address}
      - {name: REF_VAL, type: u32, doc: Value expected}
      - {name: ERR_VAL, type: u32, doc: Value found}
      - {name: ERR_CNT, type: u32, doc: Errors}
      - {name: ERR_ADDR, type: u32, doc: Address of the first error}

  - name: POST_MORTEM_REPORT
    doc: The state that the receiver saved when it last restarted.
    source: CHKDIS 6
    length: 2048
    fields:
      - {name: SIGNATURE, type: Signature}
      - {name: BOOT_STAT, type: BootStatus}
      - {name: COREDMP_STAT, type: CoreDumpStatus}
      - {spare: 29}
      - {name: R_MODE, type: Mode}
      - name: BT_RST
        doc: Registers at the reset
        fields:
          - {name: SR, type: u32}
          - {name: TBR, type: u32}
          - {name: WIM, type: u32}
          - {name: Y, type: u32}
          - {name: FSR, type: u32}
          - {name: O0, type: u32}
          - {name: O7, type: u32}
          - {name: G6, type: u32}
          - {name: G7, type: u32}
      - name: BT_STAT
        doc: Errors while the boot software ran
        fields:
          - {name: EDAC_CNT, type: u32, doc: Single-bit errors}
          - {name: TRAP_TYPE, type: u32, doc: Type of the first unexpected trap}
          - {name: TRAP_CNT, type: u32, doc: Unexpected traps}
          - {name: FAILAR, type: u32}
          - {name: FAILSR, type: u32}
          - {name: ASR16, type: u32}
          - {name: CCR, type: u32}
      - name: OPST_STAT
        doc: Errors while the start-up or operational software ran
        fields:
          - {name: RAM_EDAC_CNT, type: u32, doc: Single-bit errors in RAM}
          - {name: NVM_EDAC_CNT, type: u32, doc: Single-bit errors in NVM1 and NVM2}
          - {name: FAILAR, type: u32}
          - {name: FAILSR, type: u32}
      - name: HW_STAT
        doc: Hardware tests, true where passed
        fields:
          - {spare: 28}
          - {name: DB, type: bool, doc: Loading data from NVM2}
          - {name: CD, type: bool, doc: Loading code from NVM2}
          - {name: MX, type: bool, doc: Temperature comparator at the highest voltage}
          - {name: MN, type: bool, doc: Temperature comparator at the lowest voltage}
      - {name: NVM1_REF_CRC, type: u32, doc: Stored CRC of the start-up software}
      - {name: NVM2_REF_CRC, type: u32, doc: Stored CRC of the application}
      - {name: RAM1_CAL_CRC, type: u32, doc: CRC of the start-up software as loaded}
      - {name: RAM2_CAL_CRC, type: u32, doc: CRC of the application as loaded}
      - {name: MT, type: u32, labels: {0: SENTINEL_1, 1: SENTINEL_2, 2: SENTINEL_3}, doc: Mission}
      - {name: SN, type: u32, doc: Serial number of the board}
      - {name: SW_VERSION, type: u32, doc: Revision of the flight software}
      - {name: OPTION_BITS, type: u32, doc: For the manufacturer's tests}
      - {name: RES, type: u32, count: 4, default: 0, doc: "RES_05 to RES_08, reserved"}
      - {name: PT, type: MemoryTestResult, count: 7, doc: Pattern tests 1 to 7}
      - {name: ADT, type: MemoryTestResult, doc: Address test}
      - {name: DBCRC, type: u32, doc: CRC-16 of the database as loaded from NVM2}
      - {name: NVDEC, type: u32, doc: Uncorrectable errors in NVM1 and NVM2}
      - {name: NVFAR, type: u32, doc: Failing address}
      - {name: NVFSR, type: u32, doc: Status of the failing access}
      - {spare: 32}
      - {name: WIN, type: u32, count: [8, 16], doc: i0 to i7 and l0 to l7 of each register window}
      - {name: f, type: f32, count: 32, doc: Floating-point registers}
      - {name: CPU, type: ProcessorRegisters}
      - {name: ASR24, type: u32, doc: Watchpoint address}
      - {name: ASR26, type: u32, doc: Watchpoint address}
      - {name: ASR28, type: u32, doc: Watchpoint address}
      - {name: ASR30, type: u32, doc: Watchpoint address}
      - {name: ASR25, type: u32, doc: Watchpoint mask}
      - {name: ASR27, type: u32, doc: Watchpoint mask}
      - {name: ASR29, type: u32, doc: Watchpoint mask}
      - {name: ASR31, type: u32, doc: Watchpoint mask}
      - {name: TIMR1, type: u32, doc: Reload of timer 1}
      - {name: TIMCTR1, type: u32, doc: Control of timer 1}
      - {name: WDG, type: u32, doc: Watchdog}
      - {name: TIMR2, type: u32, doc: Reload of timer 2}
      - {name: TIMCTR2, type: u32, doc: Control of timer 2}
      - {name: SCAC, type: u32, doc: Count of the prescaler}
      - {name: SCAR, type: u32, doc: Reload of the prescaler}
      - {name: UAC1, type: u32, doc: Control of UART 1}
      - {name: UASCA1, type: u32, doc: Scaler of UART 1}
      - {name: UAC2, type: u32, doc: Control of UART 2}
      - {name: UASCA2, type: u32, doc: Scaler of UART 2}
      - {name: IODAT, type: u32, doc: Data of the I/O port}
      - {name: IODIR, type: u32, doc: Direction of the I/O port}
      - {name: IOIT, type: u32, doc: Interrupts of the I/O port}
      - {name: RTOS_PAR, type: u32, count: 4, doc: The operating system's status after an error in it}
      - {name: APP_DATA, type: u32, count: 64, doc: Reserved for the application}
      - name: EVENT_HDR
        doc: The event that caused the restart
        fields:
          - {name: EID, type: u16, curve: Event}
          - {spare: 32}
          - {name: LEN, type: u16}
          - {name: IMT, type: InstrumentTime}
      # Table 6-1 gives each event a size that includes this header, so they are read as alternatives.
      - choice: EVENT_HDR.EID
        cases:
          0x8100:
            - {name: CPU_Exception, fields: [{name: TIMC2_ME, type: u32}, {use: ProcessorRegisters}]}
            - {name: REMAINDER, type: bytes, size: 436}
          0x8011:
            - {name: RTOS_ResFail, type: RtosFailure}
            - {name: REMAINDER, type: bytes, size: 532}
          0x8010:
            - {name: SW_Failure, type: SoftwareFailure}
            - {name: REMAINDER, type: bytes, size: 540}
        otherwise:
          - {name: REMAINDER, type: bytes, size: 556}
