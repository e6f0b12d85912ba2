package dev.kiruna.cli.internal;

import dev.kiruna.testing.Shared;
import java.nio.file.Path;
import java.util.HexFormat;

/** Packets for tests, laid out and sealed without Kiruna. */
final class Packets {
    private Packets() {}

    /** The hex with its CRC-16-CCITT behind it. */
    static String sealed(String hex) {
        int crc = 0xFFFF;
        for (byte b : bytes(hex)) {
            crc ^= (b & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
            }
        }
        return hex.replace(" ", "") + "%04x".formatted(crc);
    }

    /** A space packet with a CRC; the identification is its first two bytes. */
    static String packet(int identification, int count, String data) {
        return sealed("%04x%04x%04x".formatted(identification, 0xC000 | count, bytes(data).length + 1) + data);
    }

    /** A command to star tracker 1. */
    static String command(int count, int service, int subservice, String arguments) {
        return packet(0x1A5C, count, "19%02x%02x00".formatted(service, subservice) + arguments);
    }

    /** Star tracker 1's report of service 1 on the command with this count. */
    static String report(int subservice, int count, String fault) {
        return packet(0x0A51, 0, "1001%02x00 506fd251000000 00 1a5c%04x".formatted(subservice, 0xC000 | count) + fault);
    }

    static byte[] bytes(String... hex) {
        return HexFormat.of().parseHex(String.join("", hex).replace(" ", ""));
    }

    static Path mission() {
        return Shared.projectRoot().resolve("cli/src/test/resources/mission.yaml");
    }
}
