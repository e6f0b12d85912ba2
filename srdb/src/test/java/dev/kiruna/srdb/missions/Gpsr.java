package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.srdb.Databases;
import java.util.Arrays;
import java.util.HexFormat;

/** Packets for the GPS receiver, made from its ICDs without Kiruna's builder. */
final class Gpsr {
    static final Database DB = Databases.load("gpsr");

    private Gpsr() {}

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    /** A command to receiver A with sequence count 0 that asks for both reports. */
    static byte[] tc(int service, int subservice, String data) {
        int length = hex(data).length + 5;
        return withCrc("1b0c c000 %04x 19 %02x %02x 00 %s".formatted(length, service, subservice, data));
    }

    /** Telemetry dated 2022-10-11T06:39:59.5Z. */
    static byte[] tm(int apid, int service, int subservice, String data) {
        return SentinelBytes.packet(apid, service, subservice, hex(data));
    }

    /** Science or housekeeping data of receiver A in Navigate mode. */
    static byte[] records(int category, int service, int sid, int count, String records) {
        String header = "%02x 000000 50 00 0b %02x".formatted(sid, count);
        return tm(0x300 + category, service, service == 3 ? 25 : 1, header + records);
    }

    static byte[] withCrc(String bytes) {
        byte[] packet = hex(bytes + "0000");
        int crc = 0xFFFF;
        for (int bit = 0; bit < (packet.length - 2) * 8; bit++) {
            boolean feedback = ((packet[bit / 8] >> (7 - bit % 8) ^ crc >> 15) & 1) == 1;
            crc = (crc << 1 ^ (feedback ? 0x1021 : 0)) & 0xFFFF;
        }
        packet[packet.length - 2] = (byte) (crc >> 8);
        packet[packet.length - 1] = (byte) crc;
        return packet;
    }

    /** The command with these bytes written over it at an offset, and its CRC made right again. */
    static byte[] patched(byte[] command, int offset, String bytes) {
        byte[] copy = Arrays.copyOf(command, command.length - 2);
        System.arraycopy(hex(bytes), 0, copy, offset, hex(bytes).length);
        return withCrc(HexFormat.of().formatHex(copy));
    }

    static String zeros(int bytes) {
        return "00".repeat(bytes);
    }

    static Packet decode(byte[] packet) {
        return SentinelBytes.decode(DB.newView(), packet);
    }

    static Validator in(String mode) {
        return Validator.startingIn(DB, mode);
    }

    static void assertAccepted(Validator validator, byte[] command) {
        Verdict verdict = validator.validate(command);
        assertThat(verdict.findings())
                .as(HexFormat.of().formatHex(command))
                .extracting(Finding::message)
                .isEmpty();
        assertThat(verdict.isValid()).isTrue();
    }

    /** Table 5-2 holds the codes below 5200, and table 5-3 the others. */
    static void assertRefused(Validator validator, byte[] command, long code, long... params) {
        Verdict verdict = validator.validate(command);
        String bytes = HexFormat.of().formatHex(command);
        assertThat(verdict.isValid()).as(bytes).isFalse();
        Finding first = verdict.findings().get(0);
        String what = bytes + ": " + first.message();
        assertThat(first.code()).as(what).hasValue(code);
        assertThat(first.report()).as(what).isEqualTo(code < 5200 ? "TM(1,2)" : "TM(1,8)");
        assertThat(first.params())
                .as(what)
                .isEqualTo(Arrays.stream(params).boxed().toList());
        assertThat(first.message()).isNotBlank();
    }

    /** Checks the packet's type, and engineering values written as {@code PATH=VALUE} with spaces between. */
    static void assertDecodes(byte[] bytes, String type, String values) {
        Packet packet = decode(bytes);
        assertThat(packet.type().name()).isEqualTo(type);
        for (String pair : values.strip().split("\\s+")) {
            String path = pair.substring(0, pair.indexOf('='));
            String expected = pair.substring(pair.indexOf('=') + 1);
            Object value = packet.get(path);
            if (value instanceof Double real) {
                double wanted = Double.parseDouble(expected);
                assertThat(real).as(path).isCloseTo(wanted, within(Math.abs(wanted) * 1e-14));
            } else {
                String text = value instanceof byte[] block ? HexFormat.of().formatHex(block) : String.valueOf(value);
                assertThat(text).as(path).isEqualTo(expected);
            }
        }
    }
}
