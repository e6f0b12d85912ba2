# The packet primary header of CCSDS 133.0-B-2, Space Packet Protocol, section 4.1.3.
# A definition pins `apid`, and `type` or `secondary_header` where it needs to, by `match`.
kiruna: 1
name: space-packet

packets:
  - name: SpacePacket
    abstract: true
    source: CCSDS 133.0-B-2, 4.1.3
    fields:
      - &version {name: version, type: u3, const: 0}
      - {name: type, type: u1, default: 0}
      - &secondary_header {name: secondary_header, type: u1, default: 0}
      - &apid {name: apid, type: u11}
      - &sequence_flags {name: sequence_flags, type: u2, default: 3}
      - &seq {name: seq, type: u14, default: 0}
      - &packet_length {name: packet_length, type: u16, value: $length - 7}

commands:
  - name: SpaceCommand
    abstract: true
    source: CCSDS 133.0-B-2, 4.1.3
    fields:
      - *version
      - {name: type, type: u1, default: 1}
      - *secondary_header
      - *apid
      - *sequence_flags
      - *seq
      - *packet_length
