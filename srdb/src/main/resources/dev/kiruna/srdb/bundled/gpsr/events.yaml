# Service 5: event reports. The post-mortem report uses the same structures.
structures:
  - name: StartupStatus
    doc: Why the receiver started, and with which software.
    source: CHKDIS 5.4.3.1
    fields:
      - {name: SIGNATURE, type: Signature}
      - {name: BOOT_STAT, type: BootStatus}
      - {name: COREDMP_STAT, type: CoreDumpStatus}
      - {name: SW_VERSION, type: u32, doc: Revision of the flight software}
      - {spare: 29}
      - {name: R_MODE, type: Mode}

  - name: CodeLocation
    doc: Where in the software an event arose.
    source: CHKDIS 5.4.4.5
    fields:
      - {name: EXEC_ID, type: u16, curve: Task, doc: Running task}
      - {name: MOD_ID, type: u16, curve: Module, doc: Software module}
      - {name: SRC_LINE, type: u16, doc: Line in the module's source}

  - name: SoftwareFailure
    doc: A fatal error that the software found in itself.
    source: CHKDIS 5.4.5.1
    fields:
      - {use: CodeLocation}
      - {name: ERR_CODE, type: u16, curve: ErrorCode}
      - {name: PAR1, type: u32, doc: Depends on ERR_CODE}
      - {name: PAR2, type: u32, doc: Depends on ERR_CODE}

  - name: RtosFailure
    doc: A failed call to the operating system.
    source: CHKDIS 5.4.5.2
    fields:
      - {use: CodeLocation}
      - {name: ERR_CODE, type: u16, curve: RtosError}
      - {name: RES_TYPE, type: u16, labels: {0: TASK, 1: MEMORY_PARTITION, 2: MESSAGE_QUEUE, 3: SEMAPHORE, 4: EVENT}}
      - {name: RES_NAME, type: u16, doc: Name of the resource}
      - {name: RES_ID, type: u32, doc: The operating system's ID for the resource}
      - {name: PAR1, type: u32}
      - {name: PAR2, type: u32}

  - name: ProcessorRegisters
    doc: Registers of the AT697E processor.
    source: CHKDIS 5.4.5.3
    fields:
      - {name: PC, type: u32, doc: Program counter}
      - {name: NPC, type: u32, doc: Next program counter}
      - {name: PSR, type: u32, doc: Processor state}
      - {name: WIM, type: u32, doc: Window invalid mask}
      - {name: Y, type: u32, doc: Multiply and divide}
      - {name: TBR, type: u32, doc: Trap base}
      - {name: FSR, type: u32, doc: Floating-point status}
      - {name: ASR16, type: u32, doc: Register file protection}
      - {name: CCR, type: u32, doc: Cache control}
      - {name: FAILAR, type: u32, doc: Failing address}
      - {name: FAILSR, type: u32, doc: Status of the failing access}
      - {name: ITMP, type: u32, doc: Interrupt mask and priority}
      - {name: ITP, type: u32, doc: Pending interrupts}
      - {name: ITF, type: u32, doc: Forced interrupts}
      - {name: WPR1, type: u32, doc: Write protection 1}
      - {name: WPR2, type: u32, doc: Write protection 2}
      - {name: PCR, type: u32, doc: Product configuration}
      - {name: TIMC1, type: u32, doc: Count of timer 1}
      - {name: TIMC2, type: u32, doc: Count of timer 2}
      - {name: MCFG1, type: u32, doc: Memory configuration 1}
      - {name: MCFG2, type: u32, doc: Memory configuration 2}
      - {name: MCFG3, type: u32, doc: Memory configuration 3}
      - {name: g, type: u32, count: 7, doc: Global registers g1 to g7}

packets:
  - name: EventReport
    abstract: true
    extends: SentinelTM
    match: {apid: [775, 791], service: 5}
    fields:
      - {name: EID, type: u16, curve: Event, doc: Event ID}
      - {spare: 32}
      - {name: LEN, type: u16, value: $length - 20, on_mismatch: flag, doc: "Bytes in the event, from EID on"}
      - {name: IMT, type: InstrumentTime}

  - name: TM_STARTUP_TEST_SUCCESS
    doc: The self-test after a reset passed.
    source: CHKDIS 5.4.3.1
    extends: EventReport
    match: {subservice: 1, EID: STARTUP_TEST_SUCCESS}
    length: 56
    fields:
      - {use: StartupStatus}

  - name: TM_ENTERED_RECEIVER_MODE
    doc: A mode change is complete.
    source: CHKDIS 5.4.3.2
    extends: EventReport
    match: {subservice: 1, EID: ENTERED_RECEIVER_MODE}
    length: 40
    fields:
      - {spare: 13}
      - {name: R_MODE, type: Mode}
      - {spare: 16}

  - name: TM_FIRST_NAVIGATION_FIX_TIMEOUT
    doc: No first fix was found in time.
    source: CHKDIS 5.4.4.1
    extends: EventReport
    match: {subservice: 2, EID: FIRST_NAVIGATION_FIX_TIMEOUT}
    length: 36

  - name: TM_INVALID_NAVIGATION_SOLUTION
    doc: An attempt to compute the navigation solution failed.
    source: CHKDIS 5.4.4.2
    extends: EventReport
    match: {subservice: 2, EID: INVALID_NAVIGATION_SOLUTION}
    length: 36

  - name: TM_DISCARDED_MEASUREMENT
    doc: A satellite's measurements were too far from their estimates to be used.
    source: CHKDIS 5.4.4.3
    extends: EventReport
    match: {subservice: 2, EID: DISCARDED_MEASUREMENT}
    length: 48
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite}
      - {spare: 5}
      - {name: ANT, type: Antenna}
      - {spare: 4}
      - {name: MF_CHN, type: u8, range: [0, 7], doc: Multi-frequency channel}
      - {name: PSR_DEV, type: i32, unit: m, doc: Deviation of the pseudorange; saturates}
      - {name: DTR_DEV, type: i32, scale: 0.001, unit: m/s, doc: Deviation of the delta range; saturates}

  - name: TM_ACQUISITION_FAILED
    doc: A satellite's first signal was not found, even on a retry.
    source: CHKDIS 5.4.4.4
    extends: EventReport
    match: {subservice: 2, EID: ACQUISITION_FAILED}
    length: 40
    fields:
      - {use: SignalSource}
      - {spare: 4}
      - {name: SF_CHN, type: Channel}

  - name: TM_SOFTWARE_WARNING
    doc: The software met something unusual and carried on.
    source: CHKDIS 5.4.4.5
    extends: EventReport
    match: {subservice: 2, EID: SOFTWARE_WARNING}
    length: 80
    fields:
      - {use: CodeLocation}
      - {name: ERR_CODE, type: u16, curve: ErrorCode}
      - {name: PAR, type: u32, count: 8, doc: "PAR1 to PAR8, which table A-3 explains for each ERR_CODE"}
      - {name: LEVEL, type: u16, labels: {0: DEBUG, 1: INFO, 2: WARNING}}
      - {spare: 16}

  - name: TM_SOFTWARE_FAILURE
    doc: A software error caused the last restart.
    source: CHKDIS 5.4.5.1
    extends: EventReport
    match: {subservice: 3, EID: SOFTWARE_FAILURE}
    length: 56
    fields:
      - {use: SoftwareFailure}
      - {name: ERR_LEVEL, type: u16, labels: {3: ERROR}, default: ERROR}
      - {spare: 16}

  - name: TM_RTOS_RESOURCE_FAILURE
    doc: An error in the operating system caused the last restart.
    source: CHKDIS 5.4.5.2
    extends: EventReport
    match: {subservice: 3, EID: RTOS_RESOURCE_FAILURE}
    length: 60
    fields:
      - {use: RtosFailure}

  - name: TM_PROCESSOR_EXCEPTION
    doc: An unexpected trap caused the last restart.
    source: CHKDIS 5.4.5.3
    extends: EventReport
    match: {subservice: 3, EID: PROCESSOR_EXCEPTION}
    length: 156
    fields:
      - {name: TIMC2_ME, type: u32, doc: Count of timer 2 at the last measurement epoch}
      - {use: ProcessorRegisters}

  - name: TM_WATCHDOG_EXPIRATION
    doc: The watchdog caused the last restart.
    source: CHKDIS 5.4.5.4
    extends: EventReport
    match: {subservice: 3, EID: WATCHDOG_EXPIRATION}
    length: 36

  - name: TM_STARTUP_TEST_FAILURE
    doc: The self-test after a reset failed; the post-mortem report tells how.
    source: CHKDIS 5.4.6.1
    extends: EventReport
    match: {subservice: 4, EID: STARTUP_TEST_FAILURE}
    length: 56
    fields:
      - {use: StartupStatus}
