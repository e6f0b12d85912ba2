package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SentinelBytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bytes here are worked out from section 3.2 of the Sentinel-2 Satellite Ancillary Data ICD. */
class Sentinel2MsiTest {
    private static final Database MSI = Databases.load("sentinel2-msi");
    /** Integration time 200; health 0010 0101; temperatures 0xABC and 0x123. */
    private static final String ODD = "c8 25 abc123 00";
    /** Ratio 75; table 10 0000 0001; test generator, free running, noise on, line B, spare. */
    private static final String EVEN = "4b 806c 000000";

    private static Packet decode(String name, String bytes) {
        return SentinelBytes.decode(MSI.packetType(name).newView(), hex(bytes));
    }

    @Test
    void eachStructureHasTheStatedLength() {
        Map<String, Integer> bits =
                Map.of("SAD", 80, "COMPRESSION_STATUS", 16, "IAD_ODD", 48, "IAD_EVEN", 48, "IAD", 2 * 8 * 48);

        assertThat(MSI.packetTypes()).extracting(PacketType::name).containsExactlyInAnyOrderElementsOf(bits.keySet());
        bits.forEach((name, length) ->
                assertThat(MSI.packetType(name).byteLength()).as(name).hasValue(length / 8));
    }

    @Test
    void readsSystemAncillaryData() {
        // After the time: a correction of -837 clock cycles, synchronised, PPS 0, and mode 0x012.
        Packet packet = decode("SAD", "506fd251 400000 cbb812");

        assertThat(packet.time()).contains(Timestamp.parse("2022-10-11T06:39:59.25Z"));
        assertThat(packet.getDouble("TIME_CORRECTION_VALUE")).isCloseTo(-1e-4, within(1e-16));
        assertThat(Stream.of("CLK_ASYNC", "PPS", "SYSTEM_OPERATION").map(packet::get))
                .containsExactly("SYNCHRONISED", 0L, "INS-ABSR");
    }

    @Test
    void readsCompressionStatus() {
        // 000 110 1 10 1 0 0 00 11
        Packet packet = decode("COMPRESSION_STATUS", "1b43");

        assertThat(Stream.of("MODOP", "BYNUC", "SSE", "GPI", "WMODE").map(packet::get))
                .containsExactly("COMPRESS_AND_OUTPUT", "BYPASS", "ERROR", 0L, "COMPRESSION");
        assertThat(packet.flags()).isEmpty();
    }

    @Test
    void flagsReservedValuesAndStillDecodes() {
        assertThat(decode("COMPRESSION_STATUS", "0343").flags()).containsOnlyKeys("RESERVED_3_5");
        assertThat(decode("IAD_EVEN", "97 806c 000000").flags()).containsOnlyKeys("CRATIO");
    }

    @Test
    void readsAnOddLine() {
        assertThat(decode("IAD_ODD", ODD).values().values())
                .containsExactly(
                        200L, 0L, "ERROR", "NO_ERROR", "NO_ERROR", "ERROR", "NO_ERROR", "ERROR", 0xABCL, 0x123L);
    }

    @Test
    void readsAnEvenLine() {
        assertThat(decode("IAD_EVEN", EVEN).values().values())
                .containsExactly(3.0, 513L, "TEST_GENERATOR", "FREE_RUNNING", "ON", "LINE_B");
    }

    @Test
    void readsAndBuildsAStripOfSixteenLines() {
        String strip = (ODD + EVEN).repeat(7) + "01 00 000000 00" + EVEN;

        Packet packet = decode("IAD", strip);

        assertThat(packet.get("line_pairs[6].INTTIME")).isEqualTo(200L);
        assertThat(packet.get("line_pairs[7].INTTIME")).isEqualTo(1L);
        assertThat(packet.get("line_pairs[7].NUCTID")).isEqualTo(513L);
        assertThat(packet.type()
                        .newBuilder()
                        .set("line_pairs", packet.get("line_pairs"))
                        .build())
                .isEqualTo(hex(strip));
    }
}
