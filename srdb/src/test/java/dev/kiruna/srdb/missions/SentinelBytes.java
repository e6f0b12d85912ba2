package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.read.View;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** Makes Sentinel telemetry bit by bit, without Kiruna's builder. */
public final class SentinelBytes {
    private SentinelBytes() {}

    /** A packet dated 2022-10-11T06:39:59.5Z around this source data. */
    public static byte[] packet(int apid, int service, int subservice, byte[] source) {
        ByteBuffer packet = ByteBuffer.allocate(source.length + 20);
        packet.putShort((short) (0x0800 | apid)).putShort((short) 0xC000).putShort((short) (source.length + 13));
        packet.put((byte) 0x10).put((byte) service).put((byte) subservice).put((byte) 0);
        packet.put(hex("506fd251 800000 1f")).put(source);
        int crc = 0xFFFF;
        for (int i = 0; i < packet.position(); i++) {
            crc ^= (packet.get(i) & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
            }
        }
        return packet.putShort((short) crc).array();
    }

    public static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    public static Packet decode(PacketView view, byte[] bytes) {
        PacketView.Result result = view.wrap(bytes, 0, bytes.length);
        assertThat(result).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    /** Makes a view give values whatever their validity conditions say, to compare places and scales. */
    static PacketView withoutValidity(PacketView view) {
        ((View) view).cursor().waiveValidity();
        return view;
    }

    static long bits(byte[] bytes, int bitOffset, int bitLength, boolean signed) {
        long value = 0;
        for (int at = bitOffset; at < bitOffset + bitLength; at++) {
            value = value << 1 | (bytes[at / 8] >> (7 - at % 8) & 1);
        }
        return signed ? value << (64 - bitLength) >> (64 - bitLength) : value;
    }

    static void put(byte[] bytes, int bitOffset, int bitLength, long value) {
        for (int i = 0; i < bitLength; i++) {
            int at = bitOffset + bitLength - 1 - i;
            int mask = 0x80 >> at % 8;
            bytes[at / 8] = (byte) ((value >> i & 1) == 0 ? bytes[at / 8] & ~mask : bytes[at / 8] | mask);
        }
    }
}
