package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SentinelBytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The corrections and derived values of sentinel2-sad, on bytes worked out from the ICDs. */
class Sentinel2SadTest {
    private static final Database SAD = Databases.load("sentinel2-sad");
    /** Record header: SID left out, filler, 20.24 °C, ID, valid and navigating; the count follows. */
    private static final String GPSR_HEADER = "000000 93 00 0b";
    /** Acquired, valid, and stamped 06:39:59.25 UTC. */
    private static final String COPY_HEADER = "00000002 00000001 506fd251 4000001f";

    private static final String NAVIGATION = "506fd251 c0000000 5007 00fa 0008"
            + "fffe5ec47a00 0000000004d2 0001a13b8600" // -7,000 km, 1.234 m, 7,000 km
            + "ff8d8f20 00000001 007270e0" // -7,500 m/s, 0.001 m/s, 7,500 m/s
            + "ffff 0064 7fffffff fffffc18 00000000 fffffffb 00000000 00000000 00000000 000005dc"
            + "04af5740 fffe7960 94b62e00 35a4e900"; // 786 km, -1 m/s, -180°, 90°

    private static Packet decode(int apid, int service, String source) {
        return SentinelBytes.decode(
                SAD.newView(), SentinelBytes.packet(apid, service, service == 3 ? 25 : 1, hex(source)));
    }

    @Test
    void attitudeHasTheStarTrackersExactScales() {
        Packet packet = decode(
                598, 3, "69 00000000 e0000000 00000001 40000000 0000 f800 0001 506fd2514000 2080 0001 0000 ffff ff f0");

        assertThat(packet.type().name()).isEqualTo("SSY_HK_35501");
        assertThat(Stream.of("SST00001", "qv2_1", "qv3_1", "qs_1", "rateX_1", "rateY_1", "rateZ_1")
                        .map(packet::getDouble))
                .containsExactly(0.0, -0.5, 0x1p-30, 1.0, 0.0, -1.0, 0x1p-11);
        assertThat(packet.getDouble("vVectorSciX_1")).isCloseTo(71.476092, within(1e-6));
        assertThat(packet.get("altitQuality_1")).isEqualTo("VALIDATT");
        assertThat(packet.get("TimeStamp")).isEqualTo(Timestamp.parse("2022-10-11T06:39:59.25Z"));
        assertThat(packet.time()).contains(Timestamp.parse("2022-10-11T06:39:59.5Z"));
    }

    @Test
    void starsHaveTheStarTrackersScales() {
        Packet packet = decode(630, 3, "6a e00000" + "00".repeat(125) + "2d" + "00".repeat(15) + "8000");

        assertThat(packet.getDouble("S1_TA_3")).isEqualTo(-0.125);
        assertThat(packet.getDouble("S1_MAG_3")).isCloseTo(4.5, within(1e-12));
        assertThat(packet.get("S1_VALID_3")).isEqualTo("VALID");
    }

    @Test
    void aNavigationSolutionIsWholeFromEitherSource() {
        List<Packet> packets = List.of(
                decode(182, 3, "69" + COPY_HEADER + NAVIGATION),
                decode(182, 3, "6c" + COPY_HEADER + NAVIGATION),
                decode(795, 212, "d8" + GPSR_HEADER + "01" + NAVIGATION));

        Map<String, Double> expected = Map.of(
                "POS_X",
                -7e6,
                "POS_Y",
                1.234,
                "POS_Z",
                7e6,
                "VEL_X",
                -7500.0,
                "GDOP",
                2.5,
                "delta_y",
                -1.0,
                "delta_t",
                -5.0,
                "delta_f",
                1.5,
                "HEIGHT",
                786e3,
                "LONGITUDE",
                -180.0);
        for (Packet packet : packets) {
            expected.forEach(
                    (name, value) -> assertThat(packet.getDouble(name)).as(name).isCloseTo(value, within(1e-8)));
            assertThat(packet.get("GPST")).isEqualTo(Timestamp.parse("2022-10-11T06:39:59.75Z"));
            assertThat(packet.get("PDOP")).isNull();
            assertThat(packet.get("delta_x")).isNull();
        }
        assertThat(packets.get(0).get("TS")).isEqualTo(Timestamp.parse("2022-10-11T06:39:59.25Z"));
        assertThat(packets.get(2).getDouble("FE_TEMP")).isEqualTo(20.24);
        assertThat(packets.get(2).getDouble("POS_X_MSB") + packets.get(2).getDouble("POS_X_LSB") / 1000)
                .isCloseTo(-7e6, within(1e-8));
    }

    @Test
    void aTimeCorrelationShowsALeapSecond() {
        // 85,000,000 ticks of 28.33 MHz; GPS second 1167264017; day 6209 from 2000, and 86,400,500 ms, 250 µs into it.
        Packet packet =
                decode(182, 3, "6a" + COPY_HEADER + "5007 0064 000000000510ff40 4593091180000000 1841 05265df4 00fa");

        assertThat(packet.getDouble("IMT")).isCloseTo(3, within(1e-12));
        assertThat(packet.get("GPST")).isEqualTo(Timestamp.parse("2016-12-31T23:59:60.5Z"));
        assertThat(packet.get("UTC")).isEqualTo(Timestamp.parse("2016-12-31T23:59:60.50025Z"));
    }

    @Test
    void recordsRepeatAndHaveWholePhases() {
        Packet carrier = decode(
                774,
                212,
                "e1" + GPSR_HEADER + "02 00a0 0003 fffffffffffff800 000186a0 0123 0804 0000000100000400 00000000");
        Packet code = decode(790, 212, "e3" + GPSR_HEADER + "01 00a0 0003 000100000002 8000");

        assertThat(carrier.get("records[0].SV_ID")).isEqualTo(5L);
        assertThat(carrier.get("records[0].NCO_PHASE")).isEqualTo(-0.5);
        assertThat(carrier.get("records[1].NCO_PHASE")).isEqualTo(1048576.25);
        assertThat(carrier.get("records[1].SIG")).isEqualTo("GPS_L2_P");
        assertThat(code.get("records[0].CC")).isEqualTo(4294967298L);
        assertThat(code.get("records[0].CODE_PHASE")).isEqualTo(4294967298.5);
    }

    @Test
    void flagsMeanWhatTheReceiversIcdSays() {
        Packet inView = decode(774, 212, "df" + GPSR_HEADER + "01 00a6 00 0b 00 80 0004a817c800" + "00".repeat(16));
        Packet constellation = decode(781, 212, "e5" + GPSR_HEADER + "01 00a9 0000");

        assertThat(inView.get("records[0].H1")).isEqualTo("L1_AND_DATA_HE");
        assertThat(inView.get("records[0].H2")).isEqualTo("L2_OR_DATA_UNH");
        assertThat(inView.getDouble("records[0].PSEUDO_R")).isCloseTo(2e7, within(1e-8));
        assertThat(constellation.get("records[0].X")).isEqualTo("SV_EXCLUDED");
        assertThat(constellation.get("records[0].BLOCK")).isEqualTo("BLOCK_II_IIA_IIR");
    }

    @Test
    void theCopyOfAStarTrackersStatusIsWhole() {
        Packet packet = decode(
                182,
                3,
                "7e 00000002 00000001 00000000 01 0102 506fd2514000 38 08 ff9c 00fa 0000 0000 00 00 ffff"
                        + "00".repeat(18) + "80 64 0100");

        assertThat(packet.get("cycle")).isEqualTo(258L);
        assertThat(packet.get("cycStartTimSt")).isEqualTo(Timestamp.parse("2022-10-11T06:39:59.25Z"));
        assertThat(packet.get("watchdogError_3")).isEqualTo("ERROR");
        assertThat(packet.getDouble("targetTemp")).isCloseTo(-10, within(1e-12));
        assertThat(packet.get("meanBackgr")).isEqualTo(-1L);
        assertThat(packet.get("AttResult_3")).isEqualTo("ATTFAILED");
        assertThat(packet.get("IdResult_3")).isEqualTo("STIDIDLE");
        assertThat(packet.get("offset")).isEqualTo(256L);
    }

    @Test
    void theThermalLayoutIsChosenByLength() {
        String temperatures = "3fff" + "0000".repeat(13) + "5b58" + "1e12".repeat(8);
        Packet exported = decode(150, 3, "7b 00000001 00000000 00000004 00000004" + temperatures + "fbfd");
        Packet flight = decode(150, 3, "7b" + "00".repeat(10) + temperatures + "fbfd 0000");

        assertThat(exported.type().name()).isEqualTo("CJY_ANC17123");
        assertThat(flight.type().name()).isEqualTo("CJY_ANC17123_FLIGHT");
        for (Packet packet : List.of(exported, flight)) {
            assertThat(Stream.of("CJT28020", "TST00422", "TST00370").map(packet::getDouble))
                    .containsExactly(51.0, -25.0, 20.0);
        }
        byte[] neither = SentinelBytes.packet(150, 3, 25, hex("7b" + "00".repeat(62)));
        assertThat(SAD.newView().wrap(neither, 0, neither.length)).isEqualTo(PacketView.Result.DAMAGED);
    }
}
