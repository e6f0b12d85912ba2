package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SharadBytes.SHARAD;
import static dev.kiruna.srdb.missions.SharadBytes.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.PacketBuilder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The builder makes the bytes of the ICD's tables, and they decode as the same command. */
class SharadCommandTest {
    private static void assertBuilds(String name, Map<String, Object> arguments, byte[] expected) {
        PacketBuilder builder = SHARAD.packetType(name).newBuilder().set("transaction_id", 7);
        arguments.forEach(builder::set);
        assertThat(builder.build())
                .asHexString()
                .isEqualToIgnoringCase(HexFormat.of().formatHex(expected));
        assertThat(SharadBytes.decode(expected, name).flags()).isEmpty();
    }

    @Test
    void fillsInTheHeadersAndBothChecksums() {
        byte[] expected = SharadBytes.hex(
                "45000028 00004000 4011b76b c0a80101 c0a90107 " + "138f138f 001458af f0020007 7e108f05 0000ff7e");
        assertThat(command("10 8f 05 0000")).isEqualTo(expected);
        assertBuilds("HK_EN_DIS", Map.of("TLM_SEL", 0x8F, "ENG_INT", 5), expected);
    }

    @Test
    void aUdpChecksumOfZeroIsSentAsOnes() {
        int zeroing = (ByteBuffer.wrap(SharadBytes.datagram("f0 01 0007 00000000 0000 0000"))
                        .getShort(26))
                & 0xFFFF;
        byte[] expected = SharadBytes.datagram("f0 01 0007 %08x 0000 0000".formatted(zeroing));
        assertThat(Arrays.copyOfRange(expected, 26, 28)).containsOnly(-1);
        assertBuilds("TIME_UPDATE", Map.of("SECONDS", zeroing), expected);
    }

    @Test
    void buildsTheCommandsOfFixedLength() {
        assertBuilds(
                "TIME_UPDATE",
                Map.of("SECONDS", 849_838_181, "FRACT_SEC", 0.5),
                SharadBytes.datagram("f0 01 0007 32a78065 8000 0000"));
        assertBuilds("ENABLE_OST", Map.of("SECONDS", 849_838_181, "FRACT_SEC", 0.25), command("11 0000 32a78065 4000"));
        assertBuilds("ENABLE_OST", Map.of("SECONDS", 0), command("11 0000 00000000 0000"));
        assertBuilds(
                "DUMP_MEMORY",
                Map.of("TARGET_MEM", "SPV_Prog", "START_ADDR", 0x20000, "N_LOCATIONS", 300),
                command("13 02 00 00020000 0000012c 0000"));
        assertBuilds("RESTART", Map.of("COMMAND", "REWRITE_EEPROM", "PARAM", 1), command("30 01 01 0000"));
        assertBuilds("LOAD_REQUEST", Map.of(), command("12 10 00 0000"));
    }

    @Test
    void countsAndPadsAPatchByTheWidthOfItsMemory() {
        assertBuilds(
                "PATCH_MEMORY",
                Map.of("TARGET_MEM", "SPV_EEPROM", "BLOCKS", List.of(block(16, "010203040506"))),
                command("12 01 01 00000010 0001 010203040506 0000"));
        assertBuilds(
                "PATCH_MEMORY",
                Map.of("TARGET_MEM", "SPV_Prog", "BLOCKS", List.of(block(16, "0102030405060708090a0b0c"))),
                command("12 02 01 00000010 0002 010203040506 0708090a0b0c"));
        assertBuilds(
                "PATCH_MEMORY",
                Map.of("TARGET_MEM", "SPV_Data", "BLOCKS", List.of(block(16, "01020304"), block(32, "05060708"))),
                command("12 04 02 00000010 0001 01020304 00000020 0001 05060708 0000"));
    }

    @Test
    void refusesAPatchOfPartOfALocation() {
        PacketBuilder builder = SHARAD.packetType("PATCH_MEMORY")
                .newBuilder()
                .set("TARGET_MEM", "SPV_Prog")
                .set("BLOCKS", List.of(block(16, "01020304")));
        assertThatThrownBy(builder::build)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("DATA");
    }

    @Test
    void padsReloadData() {
        assertBuilds(
                "LOAD_DATA",
                Map.of("LOAD_TYPE", "LOAD_DATA", "COUNTER", 3, "DATA", "010203040506"),
                command("12 20 03 010203040506"));
        assertBuilds(
                "LOAD_DATA",
                Map.of("LOAD_TYPE", "DATA_CHECKSUM", "COUNTER", 4, "DATA", "01020304"),
                command("12 60 04 01020304 0000"));
    }

    @Test
    void buildsTheThreeTables() {
        Map<String, Object> line = Map.of(
                "PULSE_REPETITION_INTERVAL",
                "2580us",
                "DATA_TAKE_LENGTH",
                64,
                "OPERATIVE_MODE",
                97,
                "MANUAL_GAIN_CONTROL",
                10);
        assertBuilds(
                "LOAD_OST",
                Map.of("ENTRY", List.of(line, line)),
                command("14 00 02" + "60000040 610a0000 00000000 00000000".repeat(2) + "0000"));
        assertBuilds(
                "LOAD_PT",
                Map.of(
                        "BLOCKS",
                        List.of(
                                Map.of("START_ADDR", 5, "DATA", List.of(1, 0xFFFFFFFFL)),
                                Map.of("START_ADDR", 9, "DATA", List.of(2)))),
                command("15 0002 0005 0002 00000001 ffffffff 0009 0001 00000002 0000"));
        assertBuilds(
                "LOAD_ODT",
                Map.of(
                        "DELTA_T",
                        2,
                        "SECONDS",
                        849_838_181,
                        "DATA_LINE",
                        List.of(List.of(1, 2, 3, 4), List.of(5, 6, 7, 8))),
                command("20 00 02 32a78065 0000 0002" + SharadBytes.floats(1, 8) + "0000"));
    }

    private static Map<String, Object> block(int address, String data) {
        return Map.of("START_ADDR", address, "DATA", data);
    }
}
