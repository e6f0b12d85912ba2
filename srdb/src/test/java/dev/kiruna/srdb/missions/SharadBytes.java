package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** SHARAD's headers and checksums, written from the ICD and the RFCs without any of Kiruna's code. */
final class SharadBytes {
    static final Database SHARAD = Databases.load("sharad");

    /** A sounding line: 1428 us, slope compensation, 70,000 pulses, mode 33 + 18, gain 10, and each other field set. */
    static final String OST_LINE = "12011170 330a d655 8005 029c 00000000";

    private SharadBytes() {}

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    /** An instrument command with transaction ID 7, from its ID to the byte before its end pattern. */
    static byte[] command(String data) {
        return datagram("f0 02 0007 7e" + data + "ff7e");
    }

    /** IP and UDP around a MROCIP header and its data. */
    static byte[] datagram(String mrocip) {
        byte[] bytes = hex("4500 0000 0000 4000 4011 0000 c0a80101 c0a90107 138f 138f 0000 0000" + mrocip);
        ByteBuffer.wrap(bytes).putShort(2, (short) bytes.length).putShort(24, (short) (bytes.length - 20));
        return withChecksums(bytes);
    }

    /** A copy of a command with these bytes at an offset, and both checksums right again. */
    static byte[] changed(byte[] command, int offset, String bytes) {
        return withChecksums(overwritten(command, offset, bytes));
    }

    static byte[] overwritten(byte[] packet, int offset, String bytes) {
        byte[] copy = packet.clone();
        ByteBuffer.wrap(copy).put(offset, hex(bytes));
        return copy;
    }

    private static byte[] withChecksums(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).putShort(10, (short) 0).putShort(26, (short) 0);
        buffer.putShort(10, complement(sum(bytes, 0, 20)));
        short udp = complement(sum(bytes, 12, bytes.length) + (bytes[9] & 0xFF) + sum(bytes, 24, 26));
        buffer.putShort(26, udp == 0 ? -1 : udp);
        return bytes;
    }

    /** Housekeeping in STANDBY at 849,838,181.5 s, with count 258. */
    static byte[] housekeeping(int format, String data) {
        return telemetry("02 0000", "%x1 32a78065 8000 00000102".formatted(format), data);
    }

    /** A middle segment in SUB_SURFACE_SOUNDING, from the ENABLE_OST with transaction ID 7. */
    static byte[] science(String data) {
        return telemetry("41 0007", "05 32a78065 8000 00000102", data);
    }

    static byte[] telemetry(String typeAndId, String formatToCounter, String data) {
        int length = hex(data).length;
        byte[] bytes = hex("ff" + typeAndId + "%08x fed4afee 0000 0000 00000000".formatted(length + 40) + "7e"
                + formatToCounter + "%04x 0000".formatted(length) + data + "0000 ff7e");
        int crc = 0;
        for (int bit = 20 * 8; bit < (bytes.length - 4) * 8; bit++) {
            crc = ((crc >> 15 ^ bytes[bit / 8] >> 7 - bit % 8) & 1) == 0 ? crc << 1 : crc << 1 ^ 0x8005;
        }
        ByteBuffer.wrap(bytes).putShort(14, complement(sum(bytes, 0, 20))).putShort(bytes.length - 4, (short) crc);
        return bytes;
    }

    /** A science packet whose ancillary floats are 1 to 31, and whose samples repeat these three bytes. */
    static byte[] echo(int sampleBits, String threeBytes) {
        return science(
                blockHeader("a0") + "0009" + floats(1, 31) + "000186a0" + threeBytes.repeat(3600 * sampleBits / 24));
    }

    static byte[] tracking() {
        return science(blockHeader("40") + "0000" + floats(1, 1) + "0101 0fff" + floats(2, 2) + "0003 0004 0005 0006"
                + floats(3, 3) + "0007 0008" + floats(4, 7) + "00".repeat(24) + floats(101, 200));
    }

    private static String blockHeader(String flags) {
        return "32a78000 4000 00 03" + OST_LINE + "00 010203 0405" + flags + "06" + "00 0a0b0c 00000065 4000";
    }

    static String floats(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> "%08x".formatted(Float.floatToIntBits(i)))
                .collect(Collectors.joining());
    }

    /** Decodes a packet that must be sound and of this type. */
    static Packet decode(byte[] bytes, String type) {
        PacketView view = SHARAD.newView();
        assertThat(view.wrap(bytes, 0, bytes.length)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        Packet packet = view.toPacket();
        assertThat(packet.type().name()).isEqualTo(type);
        return packet;
    }

    /** Checks values that are listed as {@code path=value}, with spaces between them. */
    static void assertValues(Packet packet, String expected) {
        for (String pair : expected.strip().split("\\s+")) {
            String[] parts = pair.split("=");
            Object value = packet.get(parts[0]);
            String text = value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value);
            assertThat(text).as(parts[0]).isEqualTo(parts[1]);
        }
    }

    private static int sum(byte[] bytes, int from, int to) {
        return IntStream.range(from, to)
                .map(i -> (bytes[i] & 0xFF) << (i % 2 == 0 ? 8 : 0))
                .sum();
    }

    private static short complement(int sum) {
        return sum > 0xFFFF ? complement((sum & 0xFFFF) + (sum >>> 16)) : (short) ~sum;
    }
}
