# A small PUS mission whose names, labels and texts all try to become markup or script.
kiruna: 1
name: "</title><script>window.hacked=1</script>"
doc: "<img src=missing.png onerror='window.hacked=1'> <!--<script>"
include: [kiruna:space-packet]

packets:
  - name: Report
    abstract: true
    extends: SpacePacket
    match: {type: 0, secondary_header: 1}
    length: exact
    time: time
    fields:
      - {name: pus, type: u8}
      - {name: service, type: u8}
      - {name: subtype, type: u8}
      - {name: time, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}

  - name: "HK</script><img src=missing.png>"
    doc: "<style>@import url(missing.css);</style>"
    extends: Report
    match: {apid: 100, service: 3, subtype: 25}
    fields:
      - {name: temperature, type: i16, scale: 0.5, unit: "<b>°C", not_available: -32768, limits: {soft: [-10, 40], hard: [-20, 60]}}
      - {name: "heater<svg/onload=window.hacked=1>", type: u8, labels: {0: "<i>OFF", 1: "\"><a href=javascript:1>ON", 2: "__proto__", 3: "\u202eDELIAF\e[2J"}}
      - {name: __proto__, type: u8, curve: {polynomial: [1, 0, 2]}}
      - {name: cells, type: u8, count: 2}

  - name: EVENT
    extends: Report
    match: {apid: 101, service: 5, subtype: 1..4}
    fields:
      - {name: text, type: string, size: rest}

  - name: EXECUTION_FAILURE
    extends: Report
    match: {apid: 102, service: 1, subtype: 8}
    fields:
      - {name: reason, type: u8, labels: {7: JAMMED}}

  - name: ANSWER
    extends: Report
    match: {apid: 103, service: 200, subtype: 1}
    fields:
      - {name: command_seq, type: u8}
      - {name: code, type: u8}

commands:
  - {name: Command, abstract: true, extends: SpaceCommand, match: {apid: 104}}
  - name: HEAT
    extends: Command
    modes: ["<u>READY"]
    fields:
      - {name: watts, type: u8, unit: W, range: [0, 50], fault: TOO_HOT}
    rules:
      - {check: watts != 13, fault: TOO_HOT, message: "<iframe src=missing.html>"}

units:
  - name: "Heater<video src=missing.mp4>"
    header: Command
    state:
      mode: {labels: {0: "<u>READY", 1: BUSY}, initial: BUSY}
    faults:
      TOO_HOT: {code: 42, doc: "<script>window.hacked=1</script>"}
    answers:
      key: [seq]
      reports:
        - {packets: [ANSWER], when: code == 0, key: [command_seq], outcome: accepted}
        - {packets: [ANSWER], when: code != 0, key: [command_seq], outcome: failed, code: code}
