kiruna: 1
include: [kiruna:space-packet]

packets:
  - name: ORDERS
    extends: SpacePacket
    match: {apid: 1}
    fields:
      - {name: flag, type: bool, bit_order: lsb}
      - {name: rest, type: u7, bit_order: lsb}
      - {name: wide, type: bool16, byte_order: little}
      - {name: mirrored, type: u16, bit_order: reversed}
      - {name: marked, type: string, size: 6, charset: UTF-16BE, byte_order_mark: true}
