# Service 17.
commands:
  - name: TC_CONNECTION_TEST
    aliases: [TC_17_1]
    doc: Asks for a sign of life.
    source: CHKDIS 5.9.1
    extends: GpsrCommand
    match: {service: 17, subservice: 1}
    fields:
      - {name: DATA, type: bytes, size: rest, default: "",
         doc: "Padding for tests of the bus: an even number of bytes, up to 214"}
    rules:
      - check: count(DATA) % 2 == 0
        fault: ILLEGAL_PACKET_LENGTH
        params: [packet_length, $length]
        message: "DATA has {count(DATA)} bytes; it must have an even number"

packets:
  - name: TM_CONNECTION_REPORT
    aliases: [TM_17_2]
    doc: The answer to a connection test.
    source: CHKDIS 5.9.2
    extends: SentinelTM
    match: {apid: [769, 785], service: 17, subservice: 2}
    fields:
      - {name: DATA, type: bytes, size: rest, default: "", doc: As many bytes as the command had}
