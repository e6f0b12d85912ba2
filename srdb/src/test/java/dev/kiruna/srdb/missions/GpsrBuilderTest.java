package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertDecodes;
import static dev.kiruna.srdb.missions.Gpsr.tc;
import static dev.kiruna.srdb.missions.Gpsr.withCrc;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.srdb.Databases;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands from engineering values and defaults, against bytes worked out from CHKDIS. */
class GpsrBuilderTest {
    private static PacketBuilder builder(String name, String arguments) {
        PacketBuilder builder = DB.packetType(name).newBuilder();
        for (String pair : arguments.split(" ", -1)) {
            if (!pair.isEmpty()) {
                builder.set(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
            }
        }
        return builder;
    }

    /** The last column counts the zeros that end the command. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ParamSave | SAVE_FUNC_ID=FMT_GPST | 01 01 1e | 3
            GPS_NAV_Almanac | SV_ID=1 | 0a 01 0020 ffff | 32
            GPS_NAV_Ephemeris | SV_ID=1 | 0b 01 0020 ffff 8220 | 62
            GPS_NAV_UTC_Ionosphere | DN=1 | 0c 01 0000 ffff 0000 0000 0000 01 | 17
            GPS_CNAV_GroupDelay | SV_ID=32 | 10 01 0400 ffff | 12
            GPST | '' | 1e 01 33556800 | 4
            InitialStateVector | '' | 1f 01 0000000000000000 002766ad ffb1b673 ffca893d 0060a649 000a38ab 003842a0 ffff ffff | 0
            AttitudeVector | '' | 20 01 25980601 | 20
            AttitudeThresholds | '' | 21 01 4650 4650 4650 | 2
            SatelliteMask | SEL=FORCE_PY | 28 01 0001 0000 ffffffff | 0
            ReceiverAntField | '' | 29 01 0000 1f40 | 0
            GNSS_SV_AntField | BLOCK=BLOCK_IIF | 2a 01 0c00 0898 | 0
            MultipathMitSeg | SEG_ID=31 | 2b 01 1f | 11
            MultipathMitMask | '' | 2c 01 | 4
            NavSolMethod | '' | 2d 01 20 | 3
            IonoCorrectionPar | '' | 2e 01 0000c4e0 07d0 01f4 2710 | 2
            RCPVT | '' | 31 01 | 108
            SVMPR | '' | 32 01 00000028 | 32
            FORCE | '' | 34 01 01a21740 10ed7f00 | 52
            AGC_Control | CHAIN=L2 | 64 01 11c8 | 2
            AGC_Par | CHAIN=L1 | 65 01 0064 02a3 023f 0307 0064 1edc | 0
            SFC_UpdateMode | SF_CHN=4 | 76 01 04 | 3
            StateTransition | SF_CHN=4 | 77 01 04 | 3
            SatelliteForce | SV_ID=1 | 82 01 0020 0000 0000000000000000 0000000000000000 1800 0000 0000000000000000 0000 03e8 | 4
            ContextSaveTable | '' | 83 01 | 192
            DiagnosticFilter | '' | 84 01 0002 0000 ffffffff ffffffffffffffffffffffff | 0
            """)
    void fillsInTheInitialValues(String format, String arguments, String data, int zeros) {
        assertThat(builder("FMT_" + format, arguments).build()).isEqualTo(tc(211, 1, data + zeros(zeros)));
    }

    @Test
    void givesTheKalmanErrorsAsMantissaAndExponent() {
        byte[] command = builder("FMT_KALMAN", "RPE_MAN_X=0.25 RPE_EXP_X=-2").build();
        assertThat(command)
                .isEqualTo(tc(211, 1, "33 01 0ee6b280 fffffffe" + "00000000 00000001".repeat(5) + zeros(72)));
        assertDecodes(command, "FMT_KALMAN", "RPE_X=0.0025 RVE_Z=0");
    }

    @Test
    void rollsSentinel1ByThirtyDegrees() {
        PacketType attitude = Databases.load("gpsr-sentinel1").packetType("FMT_AttitudeVector");
        assertThat(attitude.newBuilder().build()).isEqualTo(tc(211, 1, "20 01 25980601 00000000 f448" + zeros(14)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TC_DISABLE_EVENT | EID=acquisition_failed | 5 | 211 | 0100 4024
            TC_LOAD_MEMORY | MEMORY_ID=RAM START_ADDR=0x40000001 DATA=010203 | 6 | 212 | 0015 40000001 00000003 010203
            TC_LOAD_MEMORY | MEMORY_ID=IO START_ADDR=0x80000000 DATA=01020304 | 6 | 212 | 0017 80000000 00000001 01020304
            TC_DUMP_MEMORY | MEMORY_ID=RAM START_ADDR=0x401FB000 D_LENGTH=2048 | 6 | 215 | 0015 401fb000 00000800
            TC_CONNECTION_TEST | '' | 17 | 1 | ''
            TC_CHANGE_MODE | MODE_ID=NAVIGATE | 210 | 1 | 0002 0000
            TC_REPORT_PARAMETER | FUNC_ID=FMT_Antenna | 211 | 2 | 30 ff
            TC_ABORT_MEMORY_SERVICE | SERVICE_TYPE=213 SERVICE_SUBTYPE=1 PACKET_SEQUENCE_COUNT=16383 | 213 | 3 | 0030 d501 3fff
            FMT_SampleRate | TYPE=HOUSEKEEPING RATE=0.1Hz | 211 | 1 | 51 01 0157 0000
            FMT_ReceiverAntField | ZENITH=79.996 | 211 | 1 | 29 01 0000 1f40
            FMT_ReceiverAntField | ZENITH=180 | 211 | 1 | 29 01 0000 4650
            FMT_GPST | SEC=1349505617 SUBSEC=0.25 | 211 | 1 | 1e 01 506fd251 40000000
            FMT_AcquisitionPar | SIG=L2_CM SD_BIN_W=0.5 FFT_INP=64 CODE_SF=1.5 FREQ_SF=2 | 211 | 1 | 6e 01 0400 3240 05dc 07d0
            FMT_LoopIntPeriods | SIG=L1_CA SET_INST=CODE_LOCK IT_COH=20 BANDWIDTH=0.5 TS_MIN=CA_INIT TS_MAX=CA_STEADY | 211 | 1 | 71 01 0010 0014 0032 0038
            """)
    void takesLabelsAndEngineeringValues(String name, String arguments, int service, int subservice, String data) {
        assertThat(builder(name, arguments).build()).isEqualTo(tc(service, subservice, data));
    }

    @Test
    void setsTheHeaderFields() {
        assertThat(builder("TC_CONNECTION_TEST", "apid=796 seq=258 ack=8 source_id=7")
                        .build())
                .isEqualTo(withCrc("1b1c c102 0005 18 11 01 07"));
    }

    @Test
    void countsTheBlocksOfADiagnosis() {
        List<?> blocks =
                List.of(Map.of("START_ADDR", 0x40000000, "LEN", 4), Map.of("START_ADDR", 0x40000100, "LEN", 8));
        assertThat(builder("TC_213_1", "REQUEST_ID=9").set("blocks", blocks).build())
                .isEqualTo(tc(213, 1, "0009 0002 40000000 00000004 40000100 00000008"));
    }

    @Test
    void loadsSeveralRecordsAndOnlyTheRightNumber() {
        PacketBuilder builder = builder("FMT_AGC_Control_MULTI", "");
        Map<String, Object> first = Map.of("CHAIN", "L1", "E", false);
        assertThat(builder.set("records", List.of(first, Map.of("CHAIN", "L2"))).build())
                .isEqualTo(tc(211, 1, "64 03 00c8 0000 11c8 0000"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.set("records", List.of(first)).build())
                .withMessageContaining("records");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FMT_ReceiverAntField | ZENITH=180.01 | ZENITH
            FMT_ReceiverAntField | ZENITH=NaN | ZENITH
            FMT_Antenna | PV_X=0 PV_Y=0 PV_Z=0 | PV_X
            FMT_Antenna | PV_X=1 PV_Y=1 | PV_Z
            FMT_SampleRate | TYPE=HOUSEKEEPING RATE=10Hz | RATE
            TC_LOAD_MEMORY | MEMORY_ID=RAM DATA=00 | START_ADDR
            TC_ENABLE_EVENT | EID=WATCHDOG_EXPIRATION | EID
            """)
    void refusesByName(String name, String arguments, String culprit) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder(name, arguments).build())
                .withMessageContaining(culprit);
    }
}
