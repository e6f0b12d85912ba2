# The orbit and attitude of JPSS-1. The mission's XTCE has the same names, so it can be included in place of jpss1.yaml.
kiruna: 1
include: jpss1.yaml
amend:
  - packet: JPSS_ATT_EPHEM
    add:
      - name: orbit_epoch
        type: time
        parts: [{derive: ADAET1DAY, tick: 86400}, {derive: ADAET1MS, tick: 1e-3}, {derive: ADAET1US, tick: 1e-6}]
        epoch: 1958-01-01
        timescale: UTC
      - name: attitude_epoch
        type: time
        parts: [{derive: ADAET2DAY, tick: 86400}, {derive: ADAET2MS, tick: 1e-3}, {derive: ADAET2US, tick: 1e-6}]
        epoch: 1958-01-01
        timescale: UTC

products:
  - name: orbit
    kind: oem
    packet: JPSS_ATT_EPHEM
    epoch: orbit_epoch
    position: [ADGPSPOSX, ADGPSPOSY, ADGPSPOSZ]
    velocity: [ADGPSVELX, ADGPSVELY, ADGPSVELZ]
    object: NOAA 20
    object_id: 2017-073A
    center: EARTH
    frame: ITRF
  - name: attitude
    kind: aem
    packet: JPSS_ATT_EPHEM
    epoch: attitude_epoch
    quaternion: [ADCFAQ1, ADCFAQ2, ADCFAQ3, ADCFAQ4]
    object: NOAA 20
    object_id: 2017-073A
    from: EME2000
    to: SC_BODY_1
