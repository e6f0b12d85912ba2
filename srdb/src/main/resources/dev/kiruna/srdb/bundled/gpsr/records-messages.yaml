# What the GPS satellites broadcast. The structures named ...Data are also uploaded: see parameters-messages.yaml.
# A field that is wider here than in IS-GPS-200 allows only what fits the broadcast's width.
curves:
  # MDIS table 5-31.
  SignalHealth:
    labels: {
      0: ALL_SIGNALS_OK, 1: ALL_SIGNALS_WEAK, 2: ALL_SIGNALS_DEAD, 3: ALL_SIGNALS_NO_DATA, 4: L1_P_WEAK,
      5: L1_P_DEAD, 6: L1_P_NO_DATA, 7: L2_P_WEAK, 8: L2_P_DEAD, 9: L2_P_NO_DATA, 10: L1_C_WEAK, 11: L1_C_DEAD,
      12: L1_C_NO_DATA, 13: L2_C_WEAK, 14: L2_C_DEAD, 15: L2_C_NO_DATA, 16: L1_L2_P_WEAK, 17: L1_L2_P_DEAD,
      18: L1_L2_P_NO_DATA, 19: L1_L2_C_WEAK, 20: L1_L2_C_DEAD, 21: L1_L2_C_NO_DATA, 22: L1_WEAK, 23: L1_DEAD,
      24: L1_NO_DATA, 25: L2_WEAK, 26: L2_DEAD, 27: L2_NO_DATA, 28: TEMPORARILY_OUT, 29: WILL_BE_OUT, 30: SPARE,
      31: SEVERAL_ANOMALIES}

types:
  ReceptionTime: {type: u16, scale: 12, unit: s, not_available: 0xFFFF, doc: Time of week when received; none if uploaded}
  AlmanacAngle: {type: i32, scale: 2^-23, unit: semicircle, allowed: -8388608..8388607, default: 0}
  EphemerisAngle: {type: i32, scale: 2^-31, unit: semicircle, default: 0}
  RadiusHarmonic: {type: i16, scale: 2^-5, unit: m, default: 0}
  AngleHarmonic: {type: i16, scale: 2^-29, unit: rad, default: 0}

structures:
  - name: ConstellationStatusRecord
    doc: One satellite's health, and which of its data is on board.
    source: MDIS 5.4.1.4
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite}
      - {name: AS, type: bool, doc: Anti-spoofing is on}
      - {name: X, type: bool, doc: Excluded by command}
      - {name: BLOCK, type: Block}
      - {name: AN, type: bool, doc: NAV almanac}
      - {name: EN, type: bool, doc: NAV ephemeris}
      - {name: CN, type: bool, doc: NAV clock correction}
      - {name: DN, type: bool, doc: NAV differential correction}
      - {name: AC, type: bool, doc: CNAV almanac}
      - {name: EC, type: bool, doc: CNAV ephemeris}
      - {name: CC, type: bool, doc: CNAV clock correction}
      - {name: DC, type: bool, doc: CNAV differential correction}
      - {name: GC, type: bool, doc: CNAV group delay}
      - {name: FP, type: bool, doc: P(Y) is tracked whatever BLOCK says}
      - {name: HEALTH, type: u6, doc: As in page 25 of subframe 5}

  - name: MessageSource
    doc: Which satellite a record describes, and when it arrived.
    source: MDIS 5.4.2
    fields:
      - {name: CONS, type: Constellation}
      - {name: SV_ID, type: Satellite, range: [1, 32]}
      - {spare: 5}
      - {name: T_REC, type: ReceptionTime, valid_when: SV_ID != 0}

  - name: AlmanacData
    doc: One satellite's coarse orbit and clock.
    source: MDIS 5.4.2.1
    fields:
      - {name: WN_a, type: u8, aliases: [WNa], default: 0, doc: "Week number, modulo 256"}
      - name: NDH
        type: u3
        labels: {0: ALL_DATA_OK, 1: PARITY_FAILURE, 2: TLM_HOW_PROBLEM, 3: Z_COUNT_BAD, 4: SUBFRAMES_1_2_3_BAD,
                 5: SUBFRAMES_4_5_BAD, 6: UPLOADED_DATA_BAD, 7: ALL_DATA_BAD}
        default: ALL_DATA_OK
        doc: Health of the navigation data
      - {name: SH, type: u5, curve: SignalHealth, raw_default: 0, doc: Health of the signals}
      - {name: a_f0, type: i16, scale: 2^-20, unit: s, allowed: -1024..1023, default: 0, doc: Clock bias}
      - {name: a_f1, type: i16, scale: 2^-38, unit: s/s, allowed: -1024..1023, default: 0, doc: Clock drift}
      - {spare: 8}
      - {name: t_oa, type: u8, scale: 2^12, unit: s, default: 0, doc: Reference time of week}
      - {name: e, type: u16, scale: 2^-21, default: 0, doc: Eccentricity}
      - {name: delta_i, type: i16, scale: 2^-19, unit: semicircle, default: 0, doc: Correction to the inclination}
      - {name: Omega_DOT, type: i16, scale: 2^-38, unit: semicircle/s, default: 0, doc: Rate of right ascension}
      - {name: sqrt_A, type: u32, aliases: [Root_A], scale: 2^-11, unit: m^0.5, allowed: 0..16777215, default: 0,
         doc: Root of the semi-major axis}
      - {name: Omega_0, type: AlmanacAngle, doc: Longitude of the ascending node at the week's start}
      - {name: omega, type: AlmanacAngle, aliases: [w], doc: Argument of perigee}
      - {name: M_0, type: AlmanacAngle, doc: Mean anomaly at the reference time}

  - name: AlmanacRecord
    doc: An almanac as the receiver holds it.
    source: MDIS 5.4.2.1
    fields:
      - {use: MessageSource}
      - {name: ACQ_SV_ID, type: Satellite, doc: "The satellite that sent it, or 0"}
      - {spare: 8}
      - {use: AlmanacData, valid_when: SV_ID != 0 && (ACQ_SV_ID != 0 || T_REC != 0)}

  - name: EphemerisData
    doc: One satellite's status, clock and precise orbit.
    source: MDIS 5.4.2.2
    fields:
      - {name: AS, type: bool, default: true, doc: Anti-spoofing is on}
      - {name: D2, type: u1, labels: {0: ON, 1: OFF}, default: ON, doc: Navigation data on the L2 P code}
      - {name: CF, type: bool, default: false, doc: The curve fit interval is over 4 hours}
      - {name: C2, type: u2, labels: {0: RESERVED, 1: P_CODE, 2: CA_CODE}, default: RESERVED, doc: The code on L2}
      - {name: A, type: bool, default: false, doc: "Alert: the accuracy may be worse than URA"}
      - {name: NH, type: bool, default: true, doc: Some navigation data is bad}
      - {name: SH, type: u5, curve: SignalHealth, raw_default: 2, doc: Health of the signals}
      - {name: URA, type: u4, default: 0, doc: User range accuracy index}
      - {spare: 6}
      - {name: WN, type: u10, default: 0, doc: "Week number, modulo 1024"}
      - {name: IODC, type: u16, range: [0, 1023], default: 0, doc: Issue of the clock data}
      - {name: a_f1, type: i16, scale: 2^-43, unit: s/s, default: 0, doc: Clock drift}
      - {name: a_f0, type: i32, scale: 2^-31, unit: s, allowed: -2097152..2097151, default: 0, doc: Clock bias}
      - {name: a_f2, type: i8, scale: 2^-55, unit: s/s^2, default: 0, doc: Rate of the clock drift}
      - {name: T_GD, type: i8, scale: 2^-31, unit: s, default: 0, doc: Group delay between L1 and L2}
      - {name: t_oc, type: u16, scale: 2^4, unit: s, default: 0, doc: The clock's reference time of week}
      - {name: IODE, type: u16, default: 0, doc: Issue of the ephemeris}
      - {name: C_rs, type: RadiusHarmonic, doc: Sine term of the radius}
      - {name: C_rc, type: RadiusHarmonic, doc: Cosine term of the radius}
      - {name: C_us, type: AngleHarmonic, doc: Sine term of the argument of latitude}
      - {name: C_uc, type: AngleHarmonic, doc: Cosine term of the argument of latitude}
      - {name: C_is, type: AngleHarmonic, doc: Sine term of the inclination}
      - {name: C_ic, type: AngleHarmonic, doc: Cosine term of the inclination}
      - {name: Delta_n, type: i16, scale: 2^-43, unit: semicircle/s, default: 0, doc: Correction to the mean motion}
      - {name: M_0, type: EphemerisAngle, doc: Mean anomaly at the reference time}
      - {name: E, type: u32, scale: 2^-33, default: 0, doc: Eccentricity}
      - {name: sqrt_A, type: u32, aliases: [Root_A], scale: 2^-19, unit: m^0.5, default: 0,
         doc: Root of the semi-major axis}
      - {name: Omega_0, type: EphemerisAngle, doc: Longitude of the ascending node at the week's start}
      - {name: i_0, type: EphemerisAngle, doc: Inclination at the reference time}
      - {name: omega, type: EphemerisAngle, aliases: [w], doc: Argument of perigee}
      - {name: Omega_DOT, type: i32, scale: 2^-43, unit: semicircle/s, allowed: -8388608..8388607, default: 0,
         doc: Rate of right ascension}
      - {name: t_oe, type: u16, scale: 2^4, unit: s, default: 0, doc: The orbit's reference time of week}
      - {name: I_DOT, type: i16, scale: 2^-43, unit: semicircle/s, allowed: -8192..8191, default: 0,
         doc: Rate of the inclination}

  - name: EphemerisRecord
    doc: An ephemeris as the receiver holds it. One with SV_ID 0 has been withdrawn.
    source: MDIS 5.4.2.2
    fields:
      - {use: MessageSource}
      - {use: EphemerisData, valid_when: SV_ID != 0}

  - name: UtcIonosphereData
    doc: The conversion from GPS time to UTC, and the ionosphere model.
    source: MDIS 5.4.2.3
    fields:
      - {spare: 16}
      - {name: delta_t_LS, type: i8, unit: s, default: 0, doc: Leap seconds now}
      - {name: t_ot, type: u8, scale: 2^12, unit: s, range: [0, 602112], default: 0, doc: Reference time of week}
      - {name: WN_t, type: u8, default: 0, doc: "Reference week, modulo 256"}
      - {name: WN_LSF, type: u8, default: 0, doc: "Week of the leap second, modulo 256"}
      - {name: DN, type: u8, range: [1, 7], doc: Day of the leap second in that week}
      - {name: delta_t_LSF, type: i8, unit: s, default: 0, doc: Leap seconds after that day}
      - {name: A_0, type: i32, scale: 2^-30, unit: s, default: 0, doc: Bias of GPS time against UTC}
      - {name: A_1, type: i32, scale: 2^-50, unit: s/s, allowed: -8388608..8388607, default: 0, doc: Its drift}
      - {name: alpha0, type: i8, scale: 2^-30, unit: s, default: 0, doc: alpha0 to alpha3 give the delay's amplitude}
      - {name: alpha1, type: i8, scale: 2^-27, unit: s/semicircle, default: 0}
      - {name: alpha2, type: i8, scale: 2^-24, unit: s/semicircle^2, default: 0}
      - {name: alpha3, type: i8, scale: 2^-24, unit: s/semicircle^3, default: 0}
      - {name: beta0, type: i8, scale: 2^11, unit: s, default: 0, doc: beta0 to beta3 give the delay's period}
      - {name: beta1, type: i8, scale: 2^14, unit: s/semicircle, default: 0}
      - {name: beta2, type: i8, scale: 2^16, unit: s/semicircle^2, default: 0}
      - {name: beta3, type: i8, scale: 2^16, unit: s/semicircle^3, default: 0}

  - name: UtcIonosphereRecord
    doc: The UTC and ionosphere parameters as the receiver holds them.
    source: MDIS 5.4.2.3
    fields:
      - {name: CONS, type: Constellation}
      - {name: ACQ_SV_ID, type: Satellite, doc: "The satellite that sent them, or 0"}
      - {spare: 5}
      - valid_when: ACQ_SV_ID != 0 || T_REC != 0
        fields: [{name: T_REC, type: ReceptionTime}, {use: UtcIonosphereData}]

packets:
  - name: TM_CONSTELLATION_STATUS
    doc: Health and available data of the satellites.
    source: MDIS 5.4.1.4
    extends: MeasurementData
    match: {apid: [781, 797], service: 212, subservice: 1, SID: 229}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 32]}
      - {name: records, type: ConstellationStatusRecord, count: NOF_REC}

  - name: TM_GPS_NAV_ALMANAC
    doc: Newly received almanacs.
    source: MDIS 5.4.2.1
    extends: MeasurementData
    match: {apid: [781, 797], service: 212, subservice: 1, SID: 230}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 6]}
      - {name: records, type: AlmanacRecord, count: NOF_REC}

  - name: TM_GPS_NAV_EPHEMERIS
    doc: Newly received ephemerides.
    source: MDIS 5.4.2.2
    extends: MeasurementData
    match: {apid: [781, 797], service: 212, subservice: 1, SID: 231}
    fields:
      - {name: NOF_REC, type: u8, range: [0, 3]}
      - {name: records, type: EphemerisRecord, count: NOF_REC}

  - name: TM_GPS_NAV_UTC_IONOSPHERE
    doc: Newly received UTC and ionosphere parameters.
    source: MDIS 5.4.2.3
    extends: MeasurementData
    match: {apid: [781, 797], service: 212, subservice: 1, SID: 232}
    length: 56
    fields:
      - {name: NOF_REC, type: OneRecord}
      - {use: UtcIonosphereRecord}
