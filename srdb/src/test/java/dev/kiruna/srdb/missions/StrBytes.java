package dev.kiruna.srdb.missions;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import java.nio.ByteBuffer;

/** The star tracker's database, and its commands made without Kiruna's builder. */
final class StrBytes {
    static final Database STR = Databases.load("str");

    private StrBytes() {}

    /** A command to unit 1 with sequence count 0 and both reports wanted. */
    static byte[] command(int service, int subservice, String data) {
        byte[] arguments = SentinelBytes.hex(data);
        ByteBuffer packet = ByteBuffer.allocate(arguments.length + 12);
        packet.putInt(0x1A5CC000).putShort((short) (arguments.length + 5));
        packet.put((byte) 0x19).put((byte) service).put((byte) subservice).put((byte) 0);
        return sealed(packet.put(arguments).array());
    }

    /** The same from text such as {@code 220,3 0000 ffff}; {@code 3*00ff} repeats bytes. */
    static byte[] command(String text) {
        String[] words = text.strip().split("[, ]+", -1);
        StringBuilder data = new StringBuilder();
        for (int i = 2; i < words.length; i++) {
            int star = words[i].indexOf('*');
            data.append(
                    words[i].substring(star + 1).repeat(star < 0 ? 1 : Integer.parseInt(words[i].substring(0, star))));
        }
        return command(Integer.parseInt(words[0]), Integer.parseInt(words[1]), data.toString());
    }

    /** The packet with these bytes written over it, and a CRC to match. */
    static byte[] patched(byte[] packet, int offset, String hex) {
        byte[] copy = packet.clone();
        byte[] patch = SentinelBytes.hex(hex);
        System.arraycopy(patch, 0, copy, offset, patch.length);
        return sealed(copy);
    }

    static Packet decode(byte[] packet) {
        return SentinelBytes.decode(STR.newView(), packet);
    }

    /** Telemetry of unit 1 in this category, decoded. */
    static Packet telemetry(int category, int service, int subservice, String source) {
        return decode(SentinelBytes.packet(0x250 | category, service, subservice, SentinelBytes.hex(source)));
    }

    static byte[] sealed(byte[] packet) {
        int crc = 0xFFFF;
        for (int bit = 0; bit < (packet.length - 2) * 8; bit++) {
            boolean feedback = (crc >> 15) != SentinelBytes.bits(packet, bit, 1, false);
            crc = (crc << 1 & 0xFFFF) ^ (feedback ? 0x1021 : 0);
        }
        ByteBuffer.wrap(packet).putShort(packet.length - 2, (short) crc);
        return packet;
    }
}
