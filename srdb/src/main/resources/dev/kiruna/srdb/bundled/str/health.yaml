# What the unit keeps for the MIL bus. Neither structure is a packet; EV_STR_ALIVE carries the first.
types:
  # The boot software does not measure temperatures, and writes 0x8000.
  HealthTemperature: {type: i16, scale: 0.1, unit: °C, not_available: -32768}

structures:
  - name: HealthMessage
    doc: The 32 words at transmit subaddress 1.
    source: "4.2"
    length: 64
    fields:
      - {name: initializationCompleted, type: bool}
      - {name: initializationFailure, type: bool}
      - {name: hwTestFailure, type: bool}
      - {name: swFailure, type: bool}
      - {name: realTimeExecutionFailure, type: bool, doc: A cycle overran.}
      - {name: watchDogSet, type: bool}
      - {name: sensorFailure, type: bool, doc: Never set.}
      - {name: secondaryVoltageFailure, type: bool, doc: Never set.}
      - {name: ioFailure, type: bool, doc: Never set.}
      - {name: internalIfFailure, type: bool, doc: Telemetry overflowed.}
      - {name: temporaryFailureOnData, type: bool, doc: A corrupt block arrived.}
      - {name: rtNotSynchronized, type: bool}
      - {spare: 4}
      - {name: minorFrameNumber, type: u16, doc: As last received from the bus.}
      - {name: cycleNumber, type: u16}
      - {name: opMode, type: u3, curve: OpMode}
      - {name: cycleTriggerSource, type: u2, curve: TriggerSource}
      - {spare: 3}
      - {name: bootStorageError, type: bool, doc: "That storage failed its CRC, like the next four."}
      - {name: applicationStorageError, type: bool}
      - {name: calibrationStorageError, type: bool}
      - {name: testApplicationStorageError, type: bool}
      - {name: testCalibrationStorageError, type: bool}
      - {spare: 3}
      - {name: latestRamErrorLocation, type: u32}
      - {name: latestTrapLocation, type: u32}
      - {name: accumulatedNumberOfRamErrors, type: u8, doc: Single-bit errors.}
      - {name: latestTrapNumber, type: u8}
      - {name: latestDeterminedTimeDeviation, type: i8, unit: ms, doc: Between the unit's clock and the spacecraft's.}
      - {name: secondsSinceLatestSync, type: u8, unit: s}
      - {name: temperatureDetector, type: HealthTemperature}
      - {name: temperatureOptics, type: HealthTemperature}
      - {name: temperatureHousing, type: HealthTemperature}
      - {name: currentTecPwmSetting, type: u8, doc: The cooler's pulse width.}
      - {name: accumulatedNumberOfTcErrors, type: u8}
      - {spare: 16}
      - {name: swVersion, type: u16}
      - {name: startMode, type: u2, curve: StartMode, doc: That of the last TC_RESET.}
      - {name: syncSource, type: u2, curve: SyncSource}
      - {name: tecMode, type: u2, curve: TecMode}
      - {spare: 2}
      - {name: timeShiftThreshold, type: u8, unit: ms}
      - {name: targetTemperature, type: Temperature}
      - {name: readEnaState_MemID_A3, type: bool, doc: "That memory is unlocked, like those that follow."}
      - {name: readEnaState_MemID_B3, type: bool}
      - {name: readEnaState_MemID_C3, type: bool}
      - {name: readEnaState_MemID_D3, type: bool}
      - {name: writeEnaState_MemID_A3, type: bool}
      - {name: writeEnaState_MemID_B3, type: bool}
      - {name: writeEnaState_MemID_C3, type: bool}
      - {name: writeEnaState_MemID_D3, type: bool}
      - {name: writeEnaState_MemID_11, type: bool}
      - {name: writeEnaState_MemID_21, type: bool}
      - {name: writeEnaState_MemID_31, type: bool}
      - {name: writeEnaState_MemID_51, type: bool}
      - {name: writeEnaState_MemID_71, type: bool}
      - {name: writeEnaState_MemID_81, type: bool}
      - {name: writeEnaState_MemID_91, type: bool}
      - {spare: 17}
      - {name: maxDumpSizeInBytes, type: u16, unit: byte}
      - {spare: 176}

  - name: CommunicationFailureBuffer
    doc: What the bus session layer held when it last failed; the start of memory 0x91.
    source: "13.1"
    length: 2312
    fields:
      - {name: errorTimeCode, type: T}
      - {spare: 16}
      - name: errorCode
        type: u32
        labels:
          0: milSessionLayerNoError
          1: milSessionLayerInvalidePaketHeaderLength
          2: milSessionLayerInvalideFirstHeaderPointer
          3: milSessionLayerOutOfMemory
          4: milSessionLayerNotEnoughBytes
      - {name: blockBufferPreviousSize, type: u32, unit: byte}
      - {name: blockBufferPrevious, type: bytes, size: 1024, doc: The block before.}
      - {name: blockBufferCurrentSize, type: u32, unit: byte}
      - {name: blockBufferCurrent, type: bytes, size: 1024, doc: The block that was being read.}
      - {name: rxErrorBufferSize, type: u32, unit: byte}
      - {name: rxErrorBuffer, type: bytes, size: 226, doc: The part of a packet assembled so far.}
      - {spare: 16}
      - {name: rxWrite, type: u32, doc: The position in that packet.}
      - {name: rxWriteLeft, type: u32, unit: byte, doc: What that packet still lacked.}
      - {name: blockBufferRead, type: u32, doc: The position in the block.}
