products:
  - name: attitude
    kind: aem
    doc: Each tracker's boresight frame. An attitude that the tracker has precessed is in no fixed frame, and is left out.
    source: 7.2.1
    packet: TM_ADB
    epoch: centerOfIntegrationTimeStamp
    quaternion: [qv1, qv2, qv3, qs]
    when: attitudeQuality == 'validAttitude' && (!isPrecessionCorrected || julianDate == 0)
    object: UNKNOWN
    from: EME2000
    to: "STARTRACKER_{apid == 0x296 ? 0 : (apid >> 4) - 0x24}"

  - {name: memory, kind: file, source: 7.4.1, packet: TM_MEM_DUMP, per: [apid, MemID], offset: addr, data: memData}
