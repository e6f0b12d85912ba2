package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SharadBytes.SHARAD;
import static dev.kiruna.srdb.missions.SharadBytes.assertValues;
import static dev.kiruna.srdb.missions.SharadBytes.decode;
import static dev.kiruna.srdb.missions.SharadBytes.housekeeping;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each packet's bytes follow the ICD's table, a group of digits to a field or word. */
class SharadTelemetryTest {
    static final byte[] ENGINEERING = housekeeping(0xE, """
            f1020304 05060708 25 51 1c 06 80000001 01020304 00000005 01 02 95 0a
            32a78100 00004000 00000011 00000012 00000013 00000014""");

    @Test
    void readsTheEngineeringPacketAndItsHeaders() {
        Packet packet = decode(ENGINEERING, "TLM_ENG");
        assertThat(packet.flags()).isEmpty();
        // 849,838,181 s are 9,836 days and 7,781 s.
        assertThat(packet.time().orElseThrow()).hasToString("2006-12-06T02:09:41.500000000Z");
        assertValues(packet, """
                SEGMENTATION=NONE transaction_id=0 LENGTH=92 S_M_ID=STANDBY SECONDS=849838181 FRACT_SEC=0.5
                TLM_COUNTER=258 FMT_LENGTH=52
                DES_TEMP=241 DES_5V=2 DES_12V=3 DES_2V5=4 RX_TEMP=5 TX_TEMP=6 TX_LEV=7 TX_CURR=8
                TC_LINE=ACTIVE SHR_ALIVE=NOT_ACTIVE SHR_OPERATING=ACTIVE SHR_RUNNING=NOT_ACTIVE SHR_SAFE=NOT_ACTIVE
                TX_STATUS=ENABLED RX_STATUS=DISABLED TIME_TICK=TOO_LATE SLAVE_WATCHDOG=OK FIFO=OK TC_OVERRUN=OK DMA=ERROR
                CURR_PRESUM=28 CURR_COMPR=6 PRI_TOTAL_COUNTER=2147483649 HIGH_RESOLUTION_TIME=4328719365
                MEMORY_SEGMENT=EEPROM_B BOOT_INFO=AFTER_WATCHDOG HK_INTERVAL=10
                TLM_ENG_STATUS=ENABLED TLM_CMD_STATUS=DISABLED TLM_LOG_STATUS=ENABLED TLM_DMP_STATUS=DISABLED
                CMD_LOG_STATUS=ENABLED TLM_BUFFER_STATUS=ENABLED OST_START_TIME=849838336 OST_START_TIME_FRACT=0.25
                TLM_ENG_COUNTER=17 RECEIVED_TC_CNT=18 REJECTED_TC_CNT=19 EXECUTED_TC_CNT=20""");
    }

    @Test
    void readsAnAcknowledgement() {
        byte[] bytes = SharadBytes.hex("ff020000 00000038 fed4afee 00005201 00000000 "
                + "7ea132a7 80658000 00000102 00100000 00000030 00020007 00004020 ffffffff 0ff3ff7e");
        assertThat(bytes).isEqualTo(housekeeping(0xA, "00000030 0002 0007 00004020 ffffffff"));
        Packet packet = decode(bytes, "TLM_ACK");
        assertThat(packet.flags()).isEmpty();
        assertValues(
                packet,
                "COMMAND_ID=RESTART CMD_TRANSACTION_TYPE=2 CMD_TRANSACTION_ID=7 WARNING_CODE=16416 ERROR_CODE=ERROR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 3 0 0 b 1c 6 | LOG_CODE=TRANSITION CURRENT_MODE=WARM_UP_2_ACTIVATION NEW_MODE=TEST NEW_PRESUMMING=28 NEW_COMPRESSION=6
            1 5 4 8 9 0 0 | CURRENT_PRESUMMING=4 CURRENT_COMPRESSION=8 NEW_MODE=WARM_UP_1_DEACTIVATION
            2 13 2 7 0 0 0 | LOG_CODE=OPERATING COMMAND_ID=DUMP_MEMORY TRANSITION_TYPE=2 CMD_TRANSACTION_ID=7
            3 128 3c 4000 129 15180 8000 | PREVIOUS_TIME=1980-01-01T00:01:00.250000000Z NEW_TIME=1980-01-02T00:00:00.500000000Z
            4 11 2 0 0 0 0 | LOG_CODE=EXEC COMMAND_ID=ENABLE_OST EVENT_ANOMALY=EVT_MISSING_OST
            4 12 11 0 0 0 0 | EVENT_ANOMALY=EVT_INVALID_ADDRESS
            5 64 9 3 0 0 0 | SW_EVENT_CODE=OST_PROBLEM OST_LINE=9 OST_PARAMETER=3
            5 65 1 2 0 0 0 | SW_EVENT_CODE=EEPROM_BOOT_CHECKSUM_ERROR EXPECTED_CHECKSUM=1 CALCULATED_CHECKSUM=2
            5 66 1 2 0 0 0 | SW_EVENT_CODE=EEPROM_PROGRAM_CHECKSUM_ERROR EXPECTED_CHECKSUM=1
            5 67 1 2 0 0 0 | SW_EVENT_CODE=RAM_PROGRAM_CHECKSUM_ERROR CALCULATED_CHECKSUM=2
            5 68 6 c8 0 0 0 | SW_EVENT_CODE=MONITOR_ERROR ITEM_ID=TX_TEMP ITEM_VALUE=200
            5 69 4 1 0 0 0 | SW_VERSION=4 SW_RELEASE=1
            5 70 4 1 0 0 0 | SW_EVENT_CODE=112 PARAMETER_1=4 PARAMETER_2=1
            6 1 2 3 4 5 6 | LOG_CODE=6 LOG_FORMAT[5]=6
            """)
    void readsEachKindOfLog(String words, String values) {
        String data = Stream.of(words.split(" "))
                .map(word -> "0".repeat(8 - word.length()) + word)
                .collect(Collectors.joining());
        assertValues(decode(housekeeping(0xF, data + "ffffffff"), "TLM_LOG"), values + " LOG_ERROR_CODE=ERROR");
    }

    @Test
    void aDumpsLocationsHaveTheWidthOfTheirMemory() {
        assertValues(
                decode(housekeeping(0xD, "00000001 0000ffff 00000001 010203040506 0000"), "TLM_DMP"),
                "TARGET_MEM=SPV_EEPROM START_ADDR=65535 DUMP_DATA=010203040506");
        assertValues(
                decode(housekeeping(0xD, "00000002 00000000 00000002 010203040506 0708090a0b0c"), "TLM_DMP"),
                "TARGET_MEM=SPV_Prog DUMP_DATA=0102030405060708090a0b0c");
        assertValues(
                decode(housekeeping(0xD, "00000004 00000000 00000002 01020304 05060708"), "TLM_DMP"),
                "TARGET_MEM=SPV_Data DUMP_DATA=0102030405060708");
    }

    @Test
    void aBootReportHasAddressesAndNoTime() {
        Packet packet = decode(
                SharadBytes.telemetry("02 0000", "b0" + "00".repeat(10), "00000001 00001000 00001001"), "TLM_BTR");
        assertValues(packet, "BOOT_REPORT=DATA_RAM_CHECK RAM_ADDRESS[0]=4096 RAM_ADDRESS[1]=4097");
        assertThat(packet.time()).isEmpty();
    }

    @Test
    void aCommandLogLeavesItsPaddingOut() {
        assertValues(
                decode(housekeeping(0xC, "81 00 0005 4500002800 000000"), "TLM_CMD"),
                "CMD_STATUS=129 CMD_DATA=4500002800");
    }

    @ParameterizedTest
    @CsvSource({"4, 87f012, -8, 7, -1, 2", "6, 81ffc1, -32, 31, -1, 1", "8, 807fff, -128, 127, -1, -1"})
    void theLengthTellsTheWidthOfTheSignedSamples(int bits, String bytes, int first, int second, int third, int last) {
        Packet packet = decode(SharadBytes.echo(bits, bytes), "SCI_DATA_" + bits + "BIT");
        assertThat(packet.flags()).isEmpty();
        assertValues(packet, "DATA[0]=%d DATA[1]=%d DATA[2]=%d DATA[3599]=%d".formatted(first, second, third, last));
    }

    @Test
    void readsTheAncillaryDataAndTheOstLine() {
        assertValues(decode(SharadBytes.echo(8, "000000"), "SCI_DATA_8BIT"), """
                SEGMENTATION=MIDDLE transaction_id=7 S_M_ID=SUB_SURFACE_SOUNDING FMT_LENGTH=3772
                SCET=2006-12-06T02:08:00.250000000Z OST_LINE=3 DATA_BLOCK_ID=66051 SCIENTIFIC_DATA_SOURCE_COUNTER=1029
                SEGMENTATION_FLAGS=CONTINUATION FIFO=OK TC_OVERRUN=OVERRUN DMA=OK DATA_BLOCK_FIRST_PRI=658188
                TIME_DATA_BLOCK=101.25 SDI_BIT_FIELD=9 TIME_N=1.0 RADIUS_N=2.0 V_T_N=3.0 V_R_N=4.0 LATITUDE_N=5.0
                TIME_WPF=6.0 DELTA_TIME=7.0 LATITUDE=8.0 RADIUS=9.0 TANGENTIAL_VELOCITY=10.0 RADIAL_VELOCITY=11.0
                START_LATITUDE=12.0 C[0]=13.0 C[6]=19.0 S[0]=20.0 S[7]=27.0 DELTA_SLOPE=28.0 TOPOGRAPHY=29.0 PHI_00=30.0
                RECEIVE_WINDOW_OPENING_TIME=31.0 RECEIVE_WINDOW_POSITION=100000
                OST.PULSE_REPETITION_INTERVAL=1428us OST.PHASE_COMPENSATION_TYPE=SLOPE OST.DATA_TAKE_LENGTH=70000
                OST.OPERATIVE_MODE=51 OST.MANUAL_GAIN_CONTROL=10 OST.COMPRESSION_SELECTION=DYNAMIC
                OST.CLOSED_LOOP_TRACKING=ENABLED OST.TRACKING_DATA_STORAGE=DISABLED OST.TRACKING_PRE_SUMMING=16_ECHOES
                OST.TRACKING_LOGIC_SELECTION=CENTRE_OF_GRAVITY OST.THRESHOLD_LOGIC_SELECTION=ON_BOARD OST.SAMPLE_NUMBER=6.0
                OST.ALPHA_BETA=2 OST.REFERENCE_BIT=FROM_PT OST.THRESHOLD=128 OST.THRESHOLD_INCREMENT=5
                OST.INITIAL_ECHO_VALUE=1 OST.EXPECTED_ECHO_SHIFT=2 OST.WINDOW_LEFT_SHIFT=3 OST.WINDOW_RIGHT_SHIFT=4""");
    }

    @Test
    void readsATrackingPacket() {
        assertValues(decode(SharadBytes.tracking(), "SCI_DATA_TRACKING"), """
                SEGMENTATION_FLAGS=LAST RECEIVE_WINDOW_OPENING_TIME=1.0 C_LOL=257 E_C=4095 P_ec=2.0 Left_Win=3 Right_Win=4
                Ini_ind=5 Last_ind=6 Thr=3.0 Min_ind_th=7 Max_ind_th=8 Inc_thr=4.0 Xp=5.0 DXp=6.0 Epsilon=7.0
                DATA[0]=101.0 DATA[99]=200.0""");
    }

    @Test
    void aWrongCrcIsFlaggedAndThePacketIsDecoded() {
        Packet packet = decode(SharadBytes.overwritten(ENGINEERING, 36, "f2"), "TLM_ENG");
        assertThat(packet.flags()).containsOnlyKeys("CHECKSUM");
        assertValues(packet, "DES_TEMP=242");
    }

    @ParameterizedTest
    @CsvSource({"3, 01, HEADER_CHK", "20, 7f, START_OF_TELEMETRY", "33, 38, FMT_LENGTH", "91, 7f, END_OF_TELEMETRY"})
    void otherMismatchesAreDamage(int offset, String value, String field) {
        PacketView view = SHARAD.newView();
        assertThat(view.wrap(SharadBytes.overwritten(ENGINEERING, offset, value), 0, 92))
                .isEqualTo(PacketView.Result.DAMAGED);
        assertThat(view.problem()).contains(field);
    }

    @Test
    void anUnknownFormatIsNoCommandWhateverItsCounterHolds() {
        byte[] unknown = SharadBytes.telemetry("02 0000", "91 32a78065 8000 00010000", "");
        assertThat(SHARAD.newView().wrap(unknown, 0, unknown.length)).isEqualTo(PacketView.Result.UNKNOWN);
    }
}
