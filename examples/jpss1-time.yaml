# Dates the packets of JPSS-1's XTCE, which gives their time only as three counts.
kiruna: 1
include: ../../shared/data/jpss1/jpss1_geolocation_xtce_v1.xml
amend:
  - packet: SecondaryHeaderContainer
    add:
      - name: utc
        type: time
        parts: [{derive: DOY, tick: 86400}, {derive: MSEC, tick: 1e-3}, {derive: USEC, tick: 1e-6}]
        epoch: 1958-01-01
        timescale: UTC
    time: utc
