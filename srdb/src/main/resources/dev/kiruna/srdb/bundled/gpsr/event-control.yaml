# Service 5: switching the low-severity events on and off.
commands:
  - name: EventSwitch
    abstract: true
    extends: GpsrCommand
    match: {service: 5}
    length: 16
    modes: [STANDBY, NAVIGATE]
    fields:
      - {name: NEID, type: u8, const: 1, fault: {name: WRONG_EID_COUNT, params: [$found]}, doc: Number of event IDs}
      - {spare: 8}
      - name: EID
        type: u16
        curve: Event
        allowed: [0x4010, 0x4021..0x4024]
        fault: {name: UNKNOWN_EID, params: [1, $found]}
        doc: An event of low severity
    rules:
      # A list of several IDs is too long as well, but the receiver faults the count.
      - {step: length, when: "$length > 16 && word(10, 1) != 1", fault: WRONG_EID_COUNT, params: ["word(10, 1)"]}

  - name: TC_ENABLE_EVENT
    aliases: [TC_5_210]
    doc: Lets the receiver report an event again.
    source: CHKDIS 5.4.7
    extends: EventSwitch
    match: {subservice: 210}

  - name: TC_DISABLE_EVENT
    aliases: [TC_5_211]
    doc: Stops the reports of an event.
    source: CHKDIS 5.4.8
    extends: EventSwitch
    match: {subservice: 211}

  - name: TC_REPORT_DISABLED_EVENTS
    aliases: [TC_5_212]
    doc: Asks which events are disabled.
    source: CHKDIS 5.4.9
    extends: GpsrCommand
    match: {service: 5, subservice: 212}
    length: 12
    modes: [STANDBY, NAVIGATE]

packets:
  - name: TM_DISABLED_EVENTS
    aliases: [TM_5_213]
    doc: The events that are disabled.
    source: CHKDIS 5.4.10
    extends: SentinelTM
    match: {apid: [771, 787], service: 5, subservice: 213}
    fields:
      - {name: NEID, type: u16, range: [0, 5], doc: Number of event IDs}
      - {name: EID, type: u16, curve: Event, count: NEID}
