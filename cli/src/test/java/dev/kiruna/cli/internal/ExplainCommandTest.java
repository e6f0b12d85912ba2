package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Packets.bytes;
import static dev.kiruna.cli.internal.Packets.packet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String HOUSEKEEPING = packet(100, 7, "0866 80");

    private static Run explain(byte[] input, Object... options) {
        return Run.withInput(
                input,
                Stream.concat(Stream.of("explain", "-d", Packets.mission()), Stream.of(options))
                        .toArray());
    }

    private static Run hex(Object... options) {
        return explain(
                new byte[0],
                Stream.concat(Stream.of("--hex"), Stream.of(options)).toArray());
    }

    private static String squeezed(Run run) {
        return run.out().replaceAll(" +", " ");
    }

    @Test
    void showsEachFieldBesideItsBytes() {
        assertThat(squeezed(hex(HOUSEKEEPING).exits(0)))
                .startsWith("HK: 11 bytes\n")
                .contains(
                        "\n6 16 08 66 temperature 2150 21.5 °C\n8.0 1 80 1....... heater 1 ON\n8.1 7 .0000000 (spare) 0\n");
    }

    @Test
    void drawsBitsThatCountFromTheLowEndWhereTheyLie(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("low.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: LOW, extends: SpacePacket, fields: [{name: a, type: u5, bit_order: lsb}, {name: b, type: u11, bit_order: lsb}]}
                """);
        Run run = Run.withInput(new byte[0], "explain", "-d", file, "--hex", packet(1, 0, "e11b"));
        assertThat(squeezed(run.exits(0))).contains(" ...00001 a 1 1\n", " 111..... 00011011 b 223 223\n");
    }

    @Test
    void marksTheChecksumThatIsWrong() {
        assertThat(squeezed(hex(HOUSEKEEPING.replace("0866", "0867")).exits(1)))
                .containsPattern("crc .*\n \\^\\^\\^ crc is 0x");
    }

    @Test
    void showsWhereAShortPacketStopsMakingSense() {
        assertThat(squeezed(hex("0064c0070000 08").exits(1)))
                .contains("stops making sense at byte 6", "\n6 8 08 (not read)\n");
    }

    @Test
    void showsBytesThatAreLeftOver() {
        assertThat(squeezed(hex("0065c0000003 0007 beef").exits(0))).contains("\n8 16 be ef (left over)\n");
    }

    @Test
    void namesTheNearestDefinitionsOfAnUnknownPacketAndReadsItAsOne() {
        String unknown = packet(102, 0, "0866 80");
        assertThat(squeezed(hex(unknown).exits(0)))
                .contains("Unknown packet", "APID 102", "\nHK apid is 102, not 100\n");
        assertThat(hex(unknown, "--packet", "HK").out()).contains("21.5 °C");
    }

    @Test
    void saysWhyACommandIsRefused() {
        assertThat(hex(packet(0x10C8, 0, "09 00 0190")).exits(1).out())
                .contains("INVALID", "a setpoint above 30 °C needs the heater");
        assertThat(hex(packet(0x10C8, 0, "09 01 0190")).exits(0).out()).contains("as a command: valid");
        assertThat(hex(packet(0x10CF, 0, "09 01 0190")).exits(1).out()).contains("INVALID");
    }

    @Test
    void countsDamagedPacketsAndStretchesAmongThePackets() {
        byte[] input = bytes(
                packet(100, 0, "0001 00"),
                packet(100, 1, "0002 00").replace("000200", "000900"),
                packet(100, 2, "0003 00"),
                packet(100, 3, "0004 00").substring(0, 16),
                packet(100, 4, "0005 00"));
        assertThat(explain(input, "-").exits(0).out()).startsWith("HK: packet 0 at offset 0,");
        assertThat(explain(input, "-", "--index", 1).exits(1).out())
                .startsWith("HK: packet 1 at offset 11,")
                .contains("0.09 °C");
        assertThat(explain(input, "-", "--index", 2).exits(0).out()).contains("0.03 °C");
        assertThat(explain(input, "-", "--offset", 35).exits(1).out())
                .startsWith("HK: packet 3 at offset 33, 8 bytes")
                .contains("0.04 °C", "stops making sense at byte 8");
        assertThat(explain(input, "-", "--index", 4).exits(0).out()).contains("0.05 °C");
        assertThat(explain(input, "-", "--index", 5).exits(2).err()).contains("its packets are 0 to 4");
    }

    @Test
    void refusesAnUnclearChoice() {
        assertThat(explain(new byte[0]).exits(2).err()).contains("name a FILE");
        assertThat(explain(new byte[0], "-").exits(2).err()).contains("holds no packet");
        assertThat(hex(HOUSEKEEPING, "--index", 1).exits(2).err()).contains("only one of");
        assertThat(explain(new byte[0], "-", "--index", -1).exits(2).err()).contains("expected 0 or more");
    }

    @Test
    void usesColourOnlyOnATerminalThatWantsIt() {
        Object[] arguments = {"explain", "-d", Packets.mission(), "--hex", HOUSEKEEPING};
        String coloured = Run.onTerminal(Map.of(), arguments).out();
        assertThat(coloured).contains("\033[36m08 66\033[0m");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), arguments).out())
                .isEqualTo(coloured.replaceAll("\033\\[\\d+m", ""));
    }

    @Test
    void textInAPacketCannotActOnTheTerminal(@TempDir Path folder) throws IOException {
        Path database = Files.writeString(
                folder.resolve("text.yaml"),
                "kiruna: 1\nstructures: [{name: S, fields: [{name: t, type: string, size: 4}]}]");
        assertThat(Run.kiruna("explain", "-d", database, "--packet", "S", "--hex", "1b5b324a")
                        .exits(0)
                        .out())
                .contains("\\x1b[2J")
                .doesNotContain("\033");
    }

    @Test
    void explainsFlightPackets() {
        assertThat(Run.kiruna("explain", "-d", "sentinel2-sad", Shared.path(FlightDataTest.SENTINEL_2B), "--index", 1)
                        .exits(0)
                        .out())
                .contains("packet 1 at offset 121, 81 bytes", "2022-10-11T06:40:09.02");
        Path jpss1 = Shared.projectRoot().resolve("examples/jpss1.yaml");
        assertThat(Run.kiruna("explain", "-d", jpss1, Shared.path(FlightDataTest.JPSS_1), "--index", 7199)
                        .exits(0)
                        .out())
                .startsWith("JPSS_ATT_EPHEM: packet 7199 at offset " + 7199 * 71);
        assertThat(Run.kiruna("explain", "-d", jpss1, Shared.path("data/hera/hera_lowrate_frames.u8"))
                        .exits(1)
                        .err())
                .contains("--frames tm --frame-length 1113");
        assertThat(squeezed(Run.kiruna(
                                "explain", "-d", Shared.path("data/stix/mib"), Shared.path("data/stix/tm-hex/17_2.hex"))
                        .exits(0)))
                .containsPattern("\n7 8 11 \\w+ 17 17\n8 8 02 \\w+ 2 2\n");
    }
}
