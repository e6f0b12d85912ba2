products:
  - name: orbit
    kind: oem
    doc: The orbit that the attitude control propagates.
    source: 3.3.3.2
    packet: ASY_ANC32122
    epoch: AO_oopTime
    position: [AST82395, AST82396, AST82397]
    velocity: [AST82398, AST82399, AST82400]
    when: AST82393 == 'TRUE' && AST82394 != 'SOL_INVALID'
    object: SENTINEL-2
    center: EARTH
    frame: EME2000

  # The estimated attitude: an entry for each of a packet's five samples.
  - &sample
    name: attitude
    kind: aem
    source: 3.3.3.1
    packet: ASY_ANC32121
    epoch: AO_gseTime1
    quaternion: [AO_gseAttCJvec11, AO_gseAttCJvec21, AO_gseAttCJvec31, AO_gseAttCJsca11]
    when: AST82352 == 'TRUE' && AST82353 != 'SOL_INVALID'
    object: SENTINEL-2
    from: EME2000
    to: SC_BODY_1
  - {<<: *sample, epoch: AO_gseTime2, quaternion: [AO_gseAttCJvec12, AO_gseAttCJvec22, AO_gseAttCJvec32, AO_gseAttCJsca12]}
  - {<<: *sample, epoch: AO_gseTime3, quaternion: [AO_gseAttCJvec13, AO_gseAttCJvec23, AO_gseAttCJvec33, AO_gseAttCJsca13]}
  - {<<: *sample, epoch: AO_gseTime4, quaternion: [AO_gseAttCJvec14, AO_gseAttCJvec24, AO_gseAttCJvec34, AO_gseAttCJsca14]}
  - {<<: *sample, epoch: AO_gseTime5, quaternion: [AO_gseAttCJvec15, AO_gseAttCJvec25, AO_gseAttCJvec35, AO_gseAttCJsca15]}

  - &receiver
    name: gps_orbit
    kind: oem
    doc: The receivers' solutions in WGS 84, as the central software copies them.
    packet: ASY_ANC32105
    per: "'GPSR-A'"
    epoch: GPST
    position: [POS_X, POS_Y, POS_Z]
    velocity: [VEL_X, VEL_Y, VEL_Z]
    when: GPSA_NAVSOL_VAL == 'VALID'
    object: SENTINEL-2
    center: EARTH
    frame: ITRF
  - {<<: *receiver, packet: ASY_ANC32108, per: "'GPSR-B'", when: GPSB_NAVSOL_VAL == 'VALID'}

  - &tracker
    name: tracker_attitude
    kind: aem
    doc: Each star tracker's boresight frame, unless the tracker has precessed it.
    packet: SSY_HK_35501
    epoch: TimeStamp
    quaternion: [qv1_1, qv2_1, qv3_1, qs_1]
    when: altitQuality_1 == 'VALIDATT' && (isPrecCorr_1 == 0 || julianDate_1 == 0)
    object: SENTINEL-2
    from: EME2000
    to: STARTRACKER_1
  - <<: *tracker
    packet: SSY_HK_35651
    quaternion: [qv1_2, qv2_2, qv3_2, qs_2]
    when: altitQuality_2 == 'VALIDATT' && (isPrecCorr_2 == 0 || julianDate_2 == 0)
    to: STARTRACKER_2
  - <<: *tracker
    packet: SSY_HK_35801
    quaternion: [qv1_3, qv2_3, qv3_3, qs_3]
    when: altitQuality_3 == 'VALIDATT' && (isPrecCorr_3 == 0 || julianDate_3 == 0)
    to: STARTRACKER_3
