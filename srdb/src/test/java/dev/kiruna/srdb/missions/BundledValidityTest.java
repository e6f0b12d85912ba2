package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ICDs call zeroed, withdrawn or invalid has no value; an estimate of low quality keeps its own. */
class BundledValidityTest {
    private static final Database SAD = Databases.load("sentinel2-sad");

    /** Decodes a packet, and requires that its raw values give its bytes back. */
    private static Packet decode(Database database, byte[] bytes) {
        PacketView view = database.newView();
        Packet packet = SentinelBytes.decode(view, bytes);
        assertThat(Replay.encode(packet.type(), packet.values(), packet.raw(), Replay.residue(view)))
                .isEqualTo(bytes);
        return packet;
    }

    /** Requires all of the values to be there, or else all to be null and flagged. */
    private static void assertValid(boolean valid, Packet packet, String paths) {
        for (String path : paths.split(" ", -1)) {
            assertThat(packet.get(path) != null).as(path).isEqualTo(valid);
        }
        assertThat(valid || packet.flags().containsValue(ValueStatus.INVALID)).isTrue();
    }

    /** One record of receiver A as science data, as the receiver's own database and the SRDB read it. */
    private static List<Packet> science(int category, int sid, boolean v, String record) {
        String header = "%02x 000000 50 00 %s 01".formatted(sid, v ? "0b" : "03");
        byte[] bytes = Gpsr.tm(0x300 + category, 212, 1, header + record);
        return List.of(decode(Gpsr.DB, bytes), decode(SAD, bytes));
    }

    private static Packet report(int function, String record) {
        return decode(Gpsr.DB, Gpsr.tm(771, 211, 3, "%02x ff 00 50 00 0b 01".formatted(function) + record + "00"));
    }

    private static Packet central(int sid, String data) {
        return decode(SAD, Gpsr.tm(182, 3, 25, "%02x".formatted(sid) + data));
    }

    private static String solution(int method) {
        return "58572312 00000000 %xfff 0064 0004 0001a13b8600".formatted(method) + zeros(76);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void phasesAreZeroedWithoutV(boolean v) {
        for (Packet packet : science(6, 225, v, "00a00000" + zeros(12))) {
            assertValid(v, packet, "records[0].NCO_PHASE records[0].DELTA_RNG");
            assertValid(true, packet, "records[0].SV_ID");
        }
        for (Packet packet : science(6, 227, v, "00a00000 000000010002 8000")) {
            assertValid(v, packet, "records[0].CC records[0].FP");
            assertThat(packet.get("records[0].CODE_PHASE")).isEqualTo(v ? 65538.5 : null);
        }
    }

    @ParameterizedTest
    @CsvSource({"5,true,true", "5,false,true", "1,false,true", "7,true,true", "7,false,false", "0,false,false"})
    void aSolutionNeedsAMethodOrV(int method, boolean v, boolean valid) {
        for (Packet packet : science(11, 216, v, solution(method))) {
            assertValid(valid, packet, "POS_Y POS_Z VEL_X VEL_Z delta_x delta_f HEIGHT LATITUDE");
            assertValid(true, packet, "GPST NSM QUAL_INDEX");
            assertThat(packet.get("POS_X")).isEqualTo(valid ? 7e6 : null);
            assertThat(packet.raw()).containsEntry("POS_X", 7_000_000_000L);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,5,true", "1,7,false", "0,5,false"})
    void aCopiedSolutionNeedsAMethodAndItsFlag(int flag, int method, boolean valid) {
        for (int sid : new int[] {105, 108}) {
            Packet packet = central(sid, "00000002 %08x".formatted(flag) + zeros(8) + solution(method));
            assertValid(valid, packet, "POS_X POS_X_LSB VEL_Z LATITUDE");
            assertValid(flag == 1, packet, "GPST GDOP");
            assertValid(true, packet, "NSM TS");
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void theCentralSoftwaresCopiesFollowTheirFlags(int flag) {
        String flags = "00000002 %08x".formatted(flag);
        String good = "00000002 00000001";
        assertValid(flag == 1, central(109, flags + zeros(36)), "IMT GPST UTC");
        assertValid(flag == 1, central(125, flags + zeros(49)), "tempDetector opMode_2 cycStartTimSt");
        Packet gyros = central(111, good + zeros(24) + flags + zeros(24) + (good + zeros(24)).repeat(2));
        assertValid(flag == 1, gyros, "Filtered_angle_2 Raw_angle_LS_wd_2");
        assertValid(true, gyros, "Raw_angle_LS_wd_1 Filtered_angle_3 IMU2_TIME");
    }

    @ParameterizedTest
    @CsvSource({"1,1,true", "0,1,false", "1,0,false"})
    void theEstimatesNeedTheirFlagAndAQuality(int flag, int quality, boolean valid) {
        String flags = "%02x %02x".formatted(flag, quality);
        assertValid(valid, central(121, zeros(11) + flags + zeros(262)), "AST82364 AST82383 AST82384");
        // 1,349,505,617.25 s, which is 18 leap seconds ahead of UTC.
        Packet orbit = central(122, flags + zeros(60) + "41d41bf494500000" + zeros(16));
        assertValid(valid, orbit, "AST82395 AST82400");
        assertThat(orbit.get("AO_oopTime")).hasToString("2022-10-11T06:39:59.250000000Z");
        assertThat(orbit.type().parameter("AST82395").unit()).isEqualTo("m");
        assertThat(orbit.type().parameter("AST82400").unit()).isEqualTo("m/s");
    }

    @Test
    void aMessageOfNoSatelliteIsWithdrawn() {
        science(13, 231, true, zeros(68))
                .forEach(packet -> assertValid(false, packet, "records[0].SH records[0].T_REC"));
        science(13, 230, true, zeros(36)).forEach(packet -> assertValid(false, packet, "records[0].SH records[0].M_0"));
        science(13, 232, true, zeros(28)).forEach(packet -> assertValid(false, packet, "A_0 DN"));
        // Outside a report, T_REC 0 is the start of the week.
        science(13, 231, true, "00a0" + zeros(66))
                .forEach(packet -> assertThat(packet.flags()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"10,36,M_0", "11,68,SH", "12,28,A_0", "16,16,records[0].T_GD"})
    void aReportedMessageThatWasNeverRetrievedHasNoValues(int function, int bytes, String path) {
        assertValid(false, report(function, "00a0 0000" + zeros(bytes - 4)), path);
        assertValid(true, report(function, "00a0 ffff" + zeros(bytes - 4)), path);
    }

    @Test
    void aSatelliteAbove32IsFlagged() {
        science(6, 227, true, "0400" + zeros(10))
                .forEach(packet -> assertThat(packet.flags()).isEmpty());
        Stream.of(science(6, 227, true, "0420" + zeros(10)), science(13, 230, true, "0020 0000 63" + zeros(31)))
                .flatMap(List::stream)
                .forEach(packet -> assertThat(packet.flags().values()).containsExactly(ValueStatus.OUT_OF_RANGE));
    }

    @Test
    void theOtherMissionsTimeFieldGivesNoTime() {
        Database sentinel1 = Databases.load("gpsr-sentinel1");
        byte[] packet = Gpsr.records(11, 212, 217, 1, "50" + zeros(19));
        byte[] first = Gpsr.patched(packet, 10, "00 47868c00 40 0000");
        byte[] second = Gpsr.patched(packet, 10, "47868c00 400000 1b");

        assertValid(false, decode(Gpsr.DB, first), "time");
        assertValid(false, decode(sentinel1, second), "time");
        assertThat(decode(Gpsr.DB, second).get("time"))
                .isEqualTo(decode(sentinel1, first).get("time"))
                .hasToString("2018-01-14T21:19:42.250000000Z");
    }

    @ParameterizedTest
    @CsvSource({"49,RCPVT,108,112,104", "51,KALMAN,120,88,100", "52,FORCE,60,40,44", "52,FORCE,60,68,72"})
    void aReportHasAnySizeThatTheIcdGives(int function, String format, int usual, int other, int wrong) {
        for (int bytes : new int[] {usual, other}) {
            assertThat(report(function, zeros(bytes)).type().name()).isEqualTo("TM_FMT_" + format);
            report(function, zeros(bytes - 1) + "01");
        }
        Packet full = report(function, zeros(usual));
        Map<String, Object> raw = new HashMap<>(full.raw());
        raw.keySet().removeAll(List.of("packet_length", "crc"));
        assertThat(Replay.encode(full.type(), Map.of(), raw, "")).hasSize(28 + usual);
        byte[] odd = Gpsr.tm(771, 211, 3, "%02x ff 00 50 00 0b 01".formatted(function) + zeros(wrong + 1));
        assertThat(Gpsr.DB.newView().wrap(odd, 0, odd.length)).isEqualTo(PacketView.Result.DAMAGED);
    }

    private static byte[] attitude(int quality, int rateQuality) {
        String flags = "%02x".formatted(quality << 5 | rateQuality << 1);
        return Gpsr.tm(598, 3, 25, "69 20000000" + zeros(32) + flags + "00");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,1", "1,0", "5,2", "7,3"})
    void onlyNoAttitudeAndNoRateHaveNoValues(int quality, int rateQuality) {
        Packet own = decode(StrBytes.STR, attitude(quality, rateQuality));
        Packet srdb = decode(SAD, attitude(quality, rateQuality));

        assertValid(quality != 0, own, "qv1 qv2 qv3 qs");
        assertValid(quality != 0, srdb, "qv1_1 qv2_1 qv3_1 qs_1");
        assertValid(rateQuality != 0, own, "rateX rateY rateZ");
        assertValid(rateQuality != 0, srdb, "rateX_1 rateY_1 rateZ_1");
    }

    @Test
    void eachStarHasItsOwnValidity() {
        byte[] stars = Gpsr.tm(598, 3, 25, "6a" + zeros(96) + "0007 0007" + zeros(44) + "8001");
        Packet own = decode(StrBytes.STR, stars);
        Packet srdb = decode(SAD, stars);
        assertValid(true, own, "S_TA[0] S_CNR[0] S_TB[15] S_MAG[15]");
        assertValid(false, own, "S_TA[1] S_TB[14] S_CNR[1] S_MAG[1] S_CNR[15]");
        assertValid(true, srdb, "S1_TA_1 S1_CNR_1 S16_TB_1 S16_MAG_1");
        assertValid(false, srdb, "S2_TA_1 S15_TB_1 S2_CNR_1 S2_MAG_1 S16_CNR_1");

        Packet tracks = StrBytes.telemetry(2, 3, 26, "80" + zeros(320) + "0000 4000" + zeros(98));
        assertValid(false, tracks, "S_x[0] S_bg[2]");
        assertValid(true, tracks, "S_x[1] S_bg[1]");
    }

    @Test
    void pixelsBeyondTheWindowAreUnused() {
        Packet window = StrBytes.telemetry(2, 3, 26, "bc 0009 0009" + zeros(338));
        assertValid(true, window, "pv[0] pv[80]");
        assertValid(false, window, "pv[81] pv[224]");
    }

    @Test
    void onlyARequestedSelfTestHasAResult() {
        Packet event = StrBytes.telemetry(7, 5, 3, "0500 48 08");
        assertThat(event.values())
                .containsEntry("bootHandlerPassed", null)
                .containsEntry("applicationPassed", false)
                .containsEntry("testCalibrationPassed", true);
    }

    @Test
    void sharadsWarningsHaveNames() {
        Packet ack = decode(SharadBytes.SHARAD, SharadBytes.housekeeping(0xA, "00000014 0002 0009 10004020 ffffffff"));
        assertThat(ack.values().keySet())
                .filteredOn(name -> Boolean.TRUE.equals(ack.get(name)))
                .containsExactly("INVALID_IP_SOURCE", "RECEIVED_WHILE_OPERATING", "RECEPTION_TIMEOUT");
    }

    @Test
    void anOstHasAStartOnlyWhileItIsEnabled() {
        String enabled = zeros(28) + "32a78065 0000 8000" + zeros(16);
        assertThat(decode(SharadBytes.SHARAD, SharadBytes.housekeeping(0xE, enabled))
                        .get("OST_START"))
                .hasToString("2006-12-06T02:09:41.500000000Z");
        assertValid(false, decode(SharadBytes.SHARAD, SharadBytes.housekeeping(0xE, zeros(52))), "OST_START");
    }

    /** The scale is 2^S / N. */
    @ParameterizedTest
    @CsvSource({
        "33,0,0,32,32",
        "34,0,0,128,28",
        "35,0,0,256,16",
        "53,0,0,16,1",
        "100,0,0,8,8",
        "33,1,5,32,32",
        "33,1,6,1,32",
        "34,1,16,1024,28",
        "117,1,17,2,1",
        "32,0,0,0,0",
        "54,1,0,0,0"
    })
    void anEchoHasItsScaleAndItsTime(int mode, int dynamic, int sdi, double power, int echoes) {
        String ost = "10000001 %02x 00 %02x".formatted(mode, dynamic << 7) + zeros(9);
        String header = "32a78000 c000 0001" + ost + "00 000001 0000 80 02 00 000000 00000064 c000";
        Packet echo = SharadBytes.decode(
                SharadBytes.science(header + "%04x".formatted(sdi) + zeros(128 + 1800)), "SCI_DATA_4BIT");

        assertThat(echo.get("ECHO_SCALE")).isEqualTo(echoes == 0 ? null : power / echoes);
        assertThat(echo.get("BLOCK_TIME")).hasToString("2006-12-06T02:09:41.500000000Z");
    }

    @Test
    void aLineFromBeforeTheConditionsStillGivesItsBytes() {
        Packet packet = decode(StrBytes.STR, attitude(0, 0));
        Map<String, Object> values = new HashMap<>(packet.values());
        values.putAll(Map.of("qv1", 0.5, "qv2", 0.0, "qv3", 0.0, "qs", 0.0, "rateX", 0.0, "rateY", 0.0, "rateZ", 0.0));
        assertThat(Replay.encode(packet.type(), values, packet.raw(), "")).isEqualTo(attitude(0, 0));

        values.put("qv1", 0.25);
        assertThatThrownBy(() -> Replay.encode(packet.type(), values, packet.raw(), ""))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void simulatedTelemetryIsValid() {
        for (Database database : List.of(Gpsr.DB, StrBytes.STR, SAD, SharadBytes.SHARAD)) {
            Simulator simulator = Simulator.smooth(1);
            for (PacketType type : database.packetTypes()) {
                if (type.kind() == PacketType.Kind.TELEMETRY && !type.name().matches("TM_PDB|EV_SELFTEST_FAILED")) {
                    Packet packet = SentinelBytes.decode(database.newView(), simulator.next(type));
                    assertThat(packet.flags()).as(type.name()).doesNotContainValue(ValueStatus.INVALID);
                }
            }
        }
    }
}
