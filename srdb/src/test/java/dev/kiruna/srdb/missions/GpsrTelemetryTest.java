package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertDecodes;
import static dev.kiruna.srdb.missions.Gpsr.hex;
import static dev.kiruna.srdb.missions.Gpsr.records;
import static dev.kiruna.srdb.missions.Gpsr.tm;
import static dev.kiruna.srdb.missions.Gpsr.withCrc;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import java.nio.ByteBuffer;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reports and events whose bytes and values were worked out from CHKDIS. */
class GpsrTelemetryTest {
    /** 255 million ticks. */
    private static final String NINE_SECONDS = "000000000f32fdc0";

    private static byte[] event(int subservice, String eid, String data) {
        return tm(0x307, 5, subservice, eid + "00000000 %04x".formatted(hex(data).length + 16) + NINE_SECONDS + data);
    }

    @Test
    void namesTheCommandAndTheFaultInAFailureReport() {
        assertDecodes(
                tm(0x311, 1, 8, "1b1c c123 145c 0000 40200000 00000004"),
                "TM_EXECUTION_FAILURE",
                "tc_apid=796 tc_seq=291 FID=ILLEGAL_ADDRESS PARAMETERS[0]=1075838976 PARAMETERS[1]=4");
        assertDecodes(
                tm(0x301, 1, 2, "1b0c c001 0110 0000"), "TM_ACCEPTANCE_FAILURE", "FID=INPUT_BUFFER_FULL PARAMETERS=[]");
    }

    @Test
    void readsHousekeeping() {
        // Word 5 is 1 101 0 110 00 01 10 11, and word 10 is 1 000 0 1 0 0 and 9.
        assertDecodes(records(4, 3, 219, 1, "1267 d61b 0304 0100 0011 1194 8409 0000"), "TM_HOUSEKEEPING", """
                time=2022-10-11T06:39:59.500000000Z FE_TEMP=-9.92 V=true R_MODE=NAVIGATE
                SV_ACQ=1 SV_SF_TRK=2 SV_MF_TRK=6 SV_PVT=7 P=true NSM=KALMAN E=false CNT=6 ITE=0 IDE=1 DTE=2 DDE=3
                TC_DISC=3 TM_DISC=4 TXBUF_OCC=256 DUMP_STAT=17 CPU_LOAD=45
                CK=INTERNAL D=false M=SENTINEL_2_3 I=false L=false PRECNT=9""");
    }

    @Test
    void hasNoTemperatureInStartupMode() {
        assertDecodes(
                tm(0x304, 3, 25, "db 000000 00 00 09 01" + zeros(16)),
                "TM_HOUSEKEEPING",
                "FE_TEMP=null R_MODE=STARTUP");
    }

    @Test
    void readsTheTimeFieldOfSentinel1() {
        byte[] bytes = withCrc("0b01 c000 0011 10 01 01 00 00 506fd251 40 0000 1b0c c005");
        Packet packet = SentinelBytes.decode(Databases.load("gpsr-sentinel1").newView(), bytes);
        assertThat(packet.time().orElseThrow()).hasToString("2022-10-11T06:39:59.250000000Z");
        assertThat(packet.get("tc_seq")).isEqualTo(5L);
    }

    @Test
    void readsProgressEvents() {
        assertDecodes(
                event(1, "0010", "504d5250 45574447 444f4e45 00000f32 0000 0001"),
                "TM_STARTUP_TEST_SUCCESS",
                "LEN=36 IMT=9 SIGNATURE=PMRP BOOT_STAT=EWDG COREDMP_STAT=DONE SW_VERSION=3890 R_MODE=STARTUP");
        assertDecodes(event(1, "0011", "0002 0000"), "TM_ENTERED_RECEIVER_MODE", "R_MODE=STANDBY");
    }

    @Test
    void readsTrackingEvents() {
        assertDecodes(
                event(2, "4023", "0220 0005 fffffb50 00001f40"),
                "TM_DISCARDED_MEASUREMENT",
                "CONS=GPS SV_ID=17 ANT=FIRST MF_CHN=5 PSR_DEV=-1200 DTR_DEV=8");
        assertDecodes(event(2, "4024", "0403 0017"), "TM_ACQUISITION_FAILED", "SV_ID=32 SIG=L2_P SF_CHN=23");
    }

    @Test
    void labelsSoftwareEventsByAnnexA() {
        assertDecodes(
                event(2, "4010", "0015 0030 01f4 0023 00000001" + zeros(24) + "00000008 0002 0000"),
                "TM_SOFTWARE_WARNING",
                "EXEC_ID=SVMPR MOD_ID=SVSEL SRC_LINE=500 ERR_CODE=MFC_START_COMMAND_INVALID PAR[0]=1 PAR[7]=8"
                        + " LEVEL=WARNING");
        assertDecodes(
                event(3, "8010", "0019 003c 0001 0007 00000002 00000003 0003 0000"),
                "TM_SOFTWARE_FAILURE",
                "EXEC_ID=IDLE MOD_ID=FORCE ERR_CODE=WCET_VIOLATION PAR1=2 PAR2=3 ERR_LEVEL=ERROR");
        assertDecodes(
                event(3, "8011", "0000 0029 0002 001a 0003 4142 1a010001 00000005 00000006"),
                "TM_RTOS_RESOURCE_FAILURE",
                "EXEC_ID=NO_TASK MOD_ID=RTEMS ERR_CODE=RTEMS_NO_MEMORY RES_TYPE=SEMAPHORE RES_NAME=16706"
                        + " RES_ID=436273153 PAR1=5 PAR2=6");
    }

    @Test
    void findsEachRegisterOfAnExceptionAtItsWord() {
        StringBuilder words = new StringBuilder();
        for (int word = 8; word < 68; word += 2) {
            words.append("%08x".formatted(word));
        }
        assertDecodes(event(3, "8100", words.toString()), "TM_PROCESSOR_EXCEPTION", """
                TIMC2_ME=8 PC=10 NPC=12 PSR=14 WIM=16 Y=18 TBR=20 FSR=22 ASR16=24 CCR=26 FAILAR=28 FAILSR=30 ITMP=32
                ITP=34 ITF=36 WPR1=38 WPR2=40 PCR=42 TIMC1=44 TIMC2=46 MCFG1=48 MCFG2=50 MCFG3=52 g[0]=54 g[6]=66""");
    }

    @Test
    void readsReplies() {
        assertDecodes(
                tm(0x303, 5, 213, "0002 4024 4010"),
                "TM_DISABLED_EVENTS",
                "EID[0]=ACQUISITION_FAILED EID[1]=SOFTWARE_WARNING");
        assertDecodes(tm(0x311, 17, 2, "cafe"), "TM_CONNECTION_REPORT", "DATA=cafe");
        assertDecodes(
                tm(0x309, 6, 218, "000b 10000000 000c0000 beef"),
                "TM_MEMORY_CHECK",
                "MEMORY_ID=NVM2 START_ADDR=268435456 D_LENGTH=786432 CRC16=48879");
        assertDecodes(
                tm(0x309, 213, 2, "0007 0003 010203"), "TM_PERIODICAL_MEMORY_DIAGNOSIS", "REQUEST_ID=7 DATA=010203");
    }

    @Test
    void countsADumpOfTheIoAreaInWords() {
        assertDecodes(tm(0x309, 6, 216, "0017 80000000 00000001 01020304"), "TM_MEMORY_DUMP", "DATA=01020304");
        assertDecodes(tm(0x309, 6, 216, "0015 40000000 00000001 01"), "TM_MEMORY_DUMP", "DATA=01");
    }

    @Test
    void readsParameterReports() {
        assertDecodes(
                tm(0x303, 211, 3, "1e ff 00 50 00 0a 01 506fd251 80000000 00"),
                "TM_FMT_GPST",
                "FUNC_ID=FMT_GPST FE_TEMP=-9.92 R_MODE=STANDBY SUBSEC=0.5 GPST=2022-10-11T06:39:59.500000000Z");
        assertDecodes(
                tm(0x303, 211, 3, "45 ff 00 50 00 0b 02 009e0000 02900000 00"),
                "TM_FMT_SampleRate",
                "records[0].TYPE=AGC_STATUS records[0].RATE=EVENT_DRIVEN records[1].INDEX=1 records[1].RATE=OFF");
    }

    @Test
    void findsEachPartOfThePostMortemReportAtItsOffset() {
        ByteBuffer area = ByteBuffer.allocate(2048);
        for (int offset = 0; offset < 2048; offset += 4) {
            area.putInt(offset);
        }
        area.position(0).put(hex("504d5250 4550524f 2d2d2d2d 00000003"));
        area.putInt(0x60, 0b1010).putInt(0x74, 1).putFloat(0x368, -1.5f).putInt(0x5c4, 0x81000000);
        Packet report = SentinelBytes.decode(DB.packetType("POST_MORTEM_REPORT").newView(), area.array());

        String offsets = """
                BT_RST.SR=10 BT_RST.G7=30 BT_STAT.EDAC_CNT=34 OPST_STAT.RAM_EDAC_CNT=50 NVM1_REF_CRC=64 SN=78
                PT[0].BEG_ADDR=94 PT[6].ERR_ADDR=138 ADT.BEG_ADDR=13c DBCRC=154 WIN[0][0]=168 WIN[7][15]=364 CPU.PC=3e8
                ASR24=45c IOIT=4b0 RTOS_PAR[0]=4b4 APP_DATA[63]=5c0 CPU_Exception.TIMC2_ME=5d4""";
        for (String pair : offsets.split("\\s+")) {
            String[] parts = pair.split("=", 2);
            assertThat(report.get(parts[0])).as(parts[0]).isEqualTo(Long.parseLong(parts[1], 16));
        }
        assertThat(report.values())
                .containsEntry("BOOT_STAT", "EPRO")
                .containsEntry("COREDMP_STAT", "NO_DUMP")
                .containsEntry("R_MODE", "NAVIGATE")
                .containsEntry("MT", "SENTINEL_2")
                .containsEntry("HW_STAT", Map.of("DB", true, "CD", false, "MX", true, "MN", false));
        assertThat(report.get("f[0]")).isEqualTo(-1.5);
    }
}
