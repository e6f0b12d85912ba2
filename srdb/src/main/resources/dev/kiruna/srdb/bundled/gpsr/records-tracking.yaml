# Which satellites are in view, and what each channel does.
types:
  LoopMode: {type: u2, labels: {0: IDLE, 1: ACQUIRING, 2: TRACKING, 3: ACQUISITION_ERROR}}

curves:
  DataSynchronisation: {labels: {0: NOT_SYNCHRONISED, 1: SYNCHRONISED, 3: SYNCHRONISED_INVERTED}}

structures:
  - name: SatellitesInViewRecord
    doc: What the choice of satellites knows about one of them.
    source: MDIS 5.4.1.2
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite}
      - {name: BLOCK, type: Block}
      - {name: E, type: bool, doc: Its ephemeris is on board}
      - {name: B, type: bool, doc: Banned for a while after a failed acquisition}
      - {name: ANT, type: Antenna}
      - {name: X, type: bool, doc: Excluded by command}
      - {name: N, type: bool, doc: Used in the navigation solution}
      - {name: M, type: bool, doc: Excluded by the multipath mask}
      - {name: S, type: bool, doc: Excluded by its own antenna's mask}
      - {name: MFC_TS, type: SatelliteState}
      - {name: URA, type: u5, doc: User range accuracy index}
      - {name: AL, type: bool, doc: Alert flag of its navigation message}
      - {name: FP, type: bool, doc: P(Y) is tracked whatever BLOCK says}
      - {spare: 1}
      - {name: H1, type: bool, doc: L1 is healthy}
      - {name: H2, type: bool, doc: L2 is healthy}
      - {spare: 6}
      - {name: PSEUDO_R, type: u48, scale: 0.001, unit: m, doc: Pseudorange; an estimate unless tracked}
      - {name: DELTA_R, type: i32, scale: 1e-5, unit: m/s, doc: Delta range; an estimate unless tracked}
      - {name: ZENITH_t0, type: u16, scale: 0.01, unit: deg, doc: Angle from the boresight now}
      - {name: AZ_t0, type: i16, scale: 0.01, unit: deg, doc: Azimuth now}
      - {name: ZENITH_t1, type: u16, scale: 0.01, unit: deg,
         doc: "Angle from the boresight in 40 s, or 180 s in a warm start"}
      - {name: AZ_t1, type: i16, scale: 0.01, unit: deg, doc: Azimuth at that time}
      - {name: ATT_UNC, type: u16, scale: 0.001, unit: deg, doc: One-sided uncertainty of the attitude}
      - {spare: 16}

  - name: TrackingStateRecord
    doc: One multi-frequency channel and its three single-frequency channels.
    source: MDIS 5.4.1.5
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite}
      - {spare: 1}
      - {name: ANT, type: Antenna}
      - {name: MFC_TS, type: SatelliteState}
      - {name: MF_CHN, type: u8, range: [0, 7], doc: Multi-frequency channel}
      - {spare: 3}
      - {name: SIG1, type: Signal}
      - {name: CHN1, type: Channel}
      - {spare: 3}
      - {name: SIG2, type: Signal}
      - {name: CHN2, type: Channel}
      - {spare: 3}
      - {name: SIG3, type: Signal}
      - {name: CHN3, type: Channel}
      - {spare: 16}

  - name: ChannelStatusRecord
    doc: The loops of one single-frequency channel.
    source: MDIS 5.4.1.6
    fields:
      - {use: SignalSource}
      - {name: NDS, type: u4, curve: DataSynchronisation, doc: Synchronisation to the navigation data}
      - {name: SF_CHN, type: Channel}
      - {name: CRIT, type: u2, doc: Index of the carrier loop's integration time}
      - {name: CRBW, type: u2, doc: Index of the carrier loop's bandwidth}
      - {name: CRD, type: bool, doc: The carrier phase has deteriorated}
      - {name: CRL, type: bool, doc: The carrier loop is locked}
      - {name: CRM, type: LoopMode, doc: Mode of the carrier loop}
      - {name: CDIT, type: u2, doc: Index of the code loop's integration time}
      - {name: CDBW, type: u2, doc: Index of the code loop's bandwidth}
      - {name: CDD, type: bool, doc: The code phase has deteriorated}
      - {name: CDL, type: bool, doc: The code loop is locked}
      - {name: CDM, type: LoopMode, doc: Mode of the code loop}
      - {name: TS, type: ChannelState, doc: Tracking state}
      - {name: FRIT, type: bool, doc: The carrier loop's integration time is final}
      - {name: FRBW, type: bool, doc: The carrier loop's bandwidth is final}
      - {name: FRDS, type: bool, doc: The carrier loop's discriminator is final}
      - {name: FRTH, type: bool, doc: The carrier loop's threshold is final}
      - {name: FDIT, type: bool, doc: The code loop's integration time is final}
      - {name: FDBW, type: bool, doc: The code loop's bandwidth is final}
      - {name: FDSP, type: bool, doc: The code loop's correlator spacing is final}
      - {name: FDTH, type: bool, doc: The code loop's threshold is final}

  - name: AuxiliaryRecord
    doc: The locks of one multi-frequency channel.
    source: MDIS 5.5.1.3
    fields:
      - name: SCHEME
        type: u3
        labels: {0: L1CA_L1P_L2P, 1: L1CA_L1CA, 2: L1CA_L2CM, 3: L1CA_L2CL, 4: L1CA_L2CL_L2CM, 5: L1CA_L2CA,
                 6: L1CA_L2CM_L2CA, 7: INVALID}
        doc: The signals on its single-frequency channels
      - {name: SV_ID, type: Satellite}
      - {name: AS, type: bool, doc: Anti-spoofing is on}
      - {name: MF_CHN, type: u4, range: [0, 7], doc: Multi-frequency channel}
      - {name: MFC_TS, type: SatelliteState}
      - {name: NDS, type: u2, curve: DataSynchronisation, doc: Synchronisation to the C/A navigation data}
      - {name: C3, type: bool, doc: Code lock on the third channel}
      - {name: C2, type: bool, doc: Code lock on the second channel}
      - {name: C1, type: bool, doc: Code lock on the first channel}
      - {name: A3, type: bool, doc: Carrier lock on the third channel}
      - {name: A2, type: bool, doc: Carrier lock on the second channel}
      - {name: A1, type: bool, doc: Carrier lock on the first channel}

packets:
  - name: TM_SATELLITES_IN_VIEW
    doc: The satellites in view, tracked or not.
    source: MDIS 5.4.1.2
    extends: MeasurementData
    match: {apid: [774, 790], service: 212, subservice: 1, SID: 223}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 8]}
      - {name: records, type: SatellitesInViewRecord, count: NOF_REC}

  - name: TM_TRACKING_STATE
    doc: The state of each multi-frequency channel.
    source: MDIS 5.4.1.5
    extends: MeasurementData
    match: {apid: [780, 796], service: 212, subservice: 1, SID: 215}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 8]}
      - {name: records, type: TrackingStateRecord, count: NOF_REC}

  - name: TM_CHANNEL_STATUS
    doc: The state of each single-frequency channel.
    source: MDIS 5.4.1.6
    extends: MeasurementData
    match: {apid: [780, 796], service: 212, subservice: 1, SID: 224}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 24]}
      - {name: records, type: ChannelStatusRecord, count: NOF_REC}

  - name: TM_AUXILIARY
    doc: A summary of each multi-frequency channel.
    source: MDIS 5.5.1.3
    extends: MeasurementData
    match: {apid: [774, 790], service: 212, subservice: 1, SID: 218}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 8]}
      - {name: records, type: AuxiliaryRecord, count: NOF_REC}
