package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertAccepted;
import static dev.kiruna.srdb.missions.Gpsr.assertRefused;
import static dev.kiruna.srdb.missions.Gpsr.decode;
import static dev.kiruna.srdb.missions.Gpsr.patched;
import static dev.kiruna.srdb.missions.Gpsr.tc;
import static dev.kiruna.srdb.missions.Gpsr.tm;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every packet of the ICDs' summary tables, typed in from those tables. */
class GpsrCoverageTest {
    private static final int[] RECEIVERS = {0x300, 0x310};

    private static void assertHasExactly(String name, int apid, int service, int subservice, String data) {
        assertThat(decode(tm(apid, service, subservice, data)).type().name()).isEqualTo(name);
        byte[] longer = tm(apid, service, subservice, data + "0000");
        assertThat(DB.newView().wrap(longer, 0, longer.length)).isNotEqualTo(PacketView.Result.DECODED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            TC_ENABLE_EVENT 5 210 01004021
            TC_DISABLE_EVENT 5 211 01004021
            TC_REPORT_DISABLED_EVENTS 5 212 ''
            TC_LOAD_MEMORY 6 212 00154000000000000002abcd
            TC_DUMP_MEMORY 6 215 00154000000000000002
            TC_CHECK_MEMORY 6 219 00154000000000000002
            TC_COPY_MEMORY 6 210 00154000000000000002000b10000000
            TC_CONNECTION_TEST 17 1 ''
            TC_CHANGE_MODE 210 1 00020000
            TC_REPORT_PARAMETER 211 2 1eff
            TC_PERIODICAL_MEMORY_DIAGNOSIS 213 1 000700014000000000000004
            TC_ABORT_MEMORY_SERVICE 213 3 003006d70000
            """)
    void hasEachCommandOfTable51(String name, int service, int subservice, String data) {
        byte[] command = tc(service, subservice, data);
        assertThat(decode(command).type().name()).isEqualTo(name);
        assertThat(decode(patched(command, 0, "1b1c")).type().name()).isEqualTo(name);
        assertThat(DB.packetType("TC_" + service + "_" + subservice).name()).isEqualTo(name);
        assertAccepted(Validator.stateless(DB), command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            TM_ACCEPTANCE_SUCCESS 1 1 1 1b0cc000
            TM_ACCEPTANCE_FAILURE 1 1 2 1b0cc00001100000
            TM_EXECUTION_SUCCESS 1 1 7 1b0cc000
            TM_EXECUTION_FAILURE 1 1 8 1b0cc0001463000000000003
            TM_DISABLED_EVENTS 3 5 213 000240214010
            TM_MEMORY_DUMP 9 6 216 00154000000000000002abcd
            TM_MEMORY_CHECK 9 6 218 00154000000000000002abcd
            TM_PERIODICAL_MEMORY_DIAGNOSIS 9 213 2 00070002abcd
            """)
    void hasEachReplyOfTable51(String name, int category, int service, int subservice, String data) {
        for (int receiver : RECEIVERS) {
            assertHasExactly(name, receiver + category, service, subservice, data);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            STARTUP_TEST_SUCCESS 0010 1 36
            ENTERED_RECEIVER_MODE 0011 1 20
            FIRST_NAVIGATION_FIX_TIMEOUT 4021 2 16
            INVALID_NAVIGATION_SOLUTION 4022 2 16
            DISCARDED_MEASUREMENT 4023 2 28
            ACQUISITION_FAILED 4024 2 20
            SOFTWARE_WARNING 4010 2 60
            SOFTWARE_FAILURE 8010 3 36
            RTOS_RESOURCE_FAILURE 8011 3 40
            PROCESSOR_EXCEPTION 8100 3 136
            WATCHDOG_EXPIRATION 8101 3 16
            STARTUP_TEST_FAILURE c080 4 36
            """)
    void hasEachEventOfTable56(String name, String eid, int subservice, int bytes) {
        String data = eid + "00000000 %04x".formatted(bytes) + zeros(bytes - 8);
        for (int receiver : RECEIVERS) {
            assertHasExactly("TM_" + name, receiver + 7, 5, subservice, data);
        }
        assertThat(decode(tm(0x307, 5, subservice, data)).flags()).doesNotContainKey("LEN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            NAVIGATION_SOLUTION 213 4 3 96 1
            SATELLITES_IN_VIEW 223 6 212 28 8
            TIME_CORRELATION 214 4 3 28 1
            CONSTELLATION_STATUS 229 13 212 4 32
            TRACKING_STATE 215 12 212 12 8
            CHANNEL_STATUS 224 12 212 8 24
            CARRIER_PHASE 225 6 212 16 14
            CARRIER_AMPLITUDE 226 6 212 8 16
            CODE_PHASE 227 6 212 12 19
            NOISE_HISTOGRAM 235 12 212 36 2
            AGC_STATUS 234 13 212 12 2
            GPS_NAV_ALMANAC 230 13 212 36 6
            GPS_NAV_EPHEMERIS 231 13 212 68 3
            GPS_NAV_UTC_IONOSPHERE 232 13 212 28 1
            S1_NAVIGATION_SOLUTION 216 11 212 96 1
            IMT_GPST_CORRELATION 217 11 212 20 1
            AUXILIARY 218 6 212 4 8
            HOUSEKEEPING 219 4 3 16 1
            """)
    void hasEachRecordOfMdisTable55(String name, int sid, int category, int service, int bytes, int most) {
        for (int receiver : RECEIVERS) {
            for (int count : new int[] {1, most}) {
                String data = "%02x 000000 50 00 0b %02x".formatted(sid, count) + zeros(bytes * count);
                assertHasExactly("TM_" + name, receiver + category, service, service == 3 ? 25 : 1, data);
            }
        }
    }

    /**
     * The columns are FUNC_ID, the highest FORMAT_ID and its records, the records of a report, their size, the report's
     * size and the last ACT_ID. The table's report sizes for AGC_Par (40), KALMAN (116) and FORCE (68) contradict its
     * other columns, and are corrected here.
     */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            ParamSave 1 1 1 1 4 32 255
            GPS_NAV_Almanac 10 2 4 1 36 64 31
            GPS_NAV_Ephemeris 11 1 1 1 68 96 31
            GPS_NAV_UTC_Ionosphere 12 1 1 1 28 56 255
            ConstellationStatus 13 0 0 32 4 156 255
            GPS_CNAV_GroupDelay 16 2 8 8 16 156 3
            GPST 30 1 1 1 8 36 255
            InitialStateVector 31 1 1 1 36 64 255
            AttitudeVector 32 1 1 1 24 52 255
            AttitudeThresholds 33 1 1 1 8 36 255
            SatelliteMask 40 3 2 2 8 44 255
            ReceiverAntField 41 1 1 1 4 32 255
            GNSS_SV_AntField 42 3 4 4 4 44 255
            MultipathMitSeg 43 2 16 16 12 220 1
            MultipathMitMask 44 1 1 1 4 32 255
            NavSolMethod 45 1 1 1 4 32 255
            IonoCorrectionPar 46 1 1 1 12 40 255
            Antenna 48 1 1 1 40 68 255
            RCPVT 49 1 1 1 108 136 255
            SVMPR 50 1 1 1 36 64 255
            KALMAN 51 1 1 1 120 148 255
            FORCE 52 1 1 1 60 88 255
            SampleRate 60 1 1 1 4 32 255
            SampleRate 64 3 24 24 4 124 255
            SampleRate 66 3 24 24 4 124 255
            SampleRate 67 3 24 24 4 124 255
            SampleRate 69 3 2 2 4 36 255
            SampleRate 84 1 1 1 4 32 255
            AGC_Control 100 3 2 2 4 36 255
            AGC_Par 101 3 2 2 12 52 255
            AcquisitionPar 110 3 6 6 8 76 255
            CorrSpacing 111 2 12 12 12 172 1
            Discriminator 112 2 24 24 8 220 1
            LoopIntPeriods 113 2 15 15 8 148 5
            LoopThresholds 114 2 26 26 8 236 2
            LoopAcqRetries 115 2 18 18 8 172 1
            LoopFilterPar 116 2 12 12 12 172 3
            StateRetention 117 2 32 32 4 156 29
            SFC_UpdateMode 118 3 24 24 4 124 255
            StateTransition 119 3 24 24 4 124 255
            SatelliteForce 130 2 4 4 40 188 39
            ContextSaveTable 131 1 1 1 192 220 255
            DiagnosticFilter 132 1 1 1 20 48 255
            """)
    void hasEachFormatOfTable526(
            String name, int function, int format, int loaded, int reported, int bytes, int reportBytes, int lastAct) {
        String report = "%02x ff 00 50 00 0a %02x".formatted(function, reported) + zeros(bytes * reported + 1);
        assertThat(tm(0x303, 211, 3, report)).hasSize(reportBytes);
        for (int receiver : RECEIVERS) {
            assertHasExactly("TM_FMT_" + name, receiver + 3, 211, 3, report);
        }

        Validator validator = Validator.stateless(DB);
        for (int id = 0; id <= 4; id++) {
            byte[] load = tc(211, 1, "%02x %02x".formatted(function, id) + zeros(bytes * (id == 1 ? 1 : loaded)));
            if (format > 0 && (id == 1 || id == format)) {
                assertThat(decode(load).type().name()).matches("FMT_" + name + (id == 1 ? "" : "(_AGC)?_MULTI"));
            } else {
                assertRefused(validator, load, 5007, function, id);
            }
        }

        assertAccepted(validator, tc(211, 2, "%02x %02x".formatted(function, lastAct)));
        for (int act : lastAct == 255 ? new int[] {0, 254} : new int[] {lastAct + 1, 255}) {
            assertRefused(validator, tc(211, 2, "%02x %02x".formatted(function, act)), 5007, function, act);
        }
    }

    @Test
    void canSimulateEveryDefinition() {
        assertThat(DB.warnings()).isEmpty();
        Simulator simulator = Simulator.random(1);
        Validator validator = Validator.stateless(DB);
        for (PacketType type : DB.packetTypes()) {
            byte[] bytes = simulator.next(type);
            PacketView view = type.kind() == PacketType.Kind.STRUCTURE ? type.newView() : DB.newView();
            assertThat(SentinelBytes.decode(view, bytes).type().name()).isEqualTo(type.name());
            if (type.kind() == PacketType.Kind.COMMAND) {
                assertAccepted(validator, bytes);
            }
        }
    }

    @Test
    void sharesEveryDefinitionWithSentinel1() {
        Database sentinel1 = Databases.load("gpsr-sentinel1");
        assertThat(sentinel1.warnings()).isEmpty();
        assertThat(sentinel1.packetTypes()).hasSameSizeAs(DB.packetTypes());
        for (PacketType type : DB.packetTypes()) {
            assertThat(sentinel1.packetType(type.name()).byteLength()).isEqualTo(type.byteLength());
        }
    }
}
