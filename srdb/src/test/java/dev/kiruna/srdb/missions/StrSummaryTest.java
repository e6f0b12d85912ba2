package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.plan.Plan;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ICD's summary tables, typed in again and held against the database. */
class StrSummaryTest {
    private static final List<String> MODES = List.of("BOOT", "STANDBY", "AAD", "NAT", "PHOTO");

    /** Table 2-2: name, service, subservice, bytes, and an X for each of {@link #MODES} that accepts it. */
    private static final String COMMANDS = """
            TC_ENABLE_HKPKT 3 5 13 -XXXX
            TC_DISABLE_HKPKT 3 6 13 -XXXX
            TC_ENABLE_DIAGPKT 3 7 13 -XXXX
            TC_DISABLE_DIAGPKT 3 8 13 -XXXX
            TC_SET_HKPKTRATE 3 130 15 -XXXX
            TC_SET_DIAGPKTRATE 3 131 15 -XXXX
            TC_DUMP_SIDSTATES 3 128 12 -XXXX
            TC_REPORT_HKPKT 3 136 13 -XXXX
            TC_ENABLE_EVENTS 5 5 13+2n XXXXX 03
            TC_DISABLE_EVENTS 5 6 13+2n XXXXX 03
            TC_DUMP_DISEVENTS 5 133 12 XXXXX
            TC_LOAD_MEMORY 6 2 22+1n XX--- 00214000000000000003
            TC_DUMP_MEMORY 6 5 22 XXXXX
            TC_CHECK_MEMORY 6 9 22 XXXXX
            TC_SELFTEST 8 1 14 XX---
            TC_MANAGE_LONGDURCMDS 8 220 14 XXXXX
            TC_VERIFY_TIME_SYNC 9 135 12 XXXXX
            TC_SELECT_SYNC_SOURCE 9 136 13 XXXXX
            TC_PING 17 1 12 XXXXX
            TC_STANDBY 220 1 12 -XXXX
            TC_ACQUIRE 220 2 50 -XXX-
            TC_PHOTO 220 3 22 -X--X
            TC_RESET 220 4 13 XXXXX
            TC_LOAD_CALIBRATION1 221 1 116 -X---
            TC_LOAD_CALIBRATION2 221 2 108 -X---
            TC_LOAD_CALIBRATION3 221 3 192 -X---
            TC_LOAD_CALIBRATION4 221 4 204 -X---
            TC_LOAD_CALIBRATION5 221 5 204 -X---
            TC_LOAD_CALIBRATION6 221 6 204 -X---
            TC_LOAD_CALIBRATION7 221 7 204 -X---
            TC_LOAD_PREPROCESSOR 221 10 28 -X---
            TC_LOAD_ALGORITHM 221 11 128 -X---
            TC_LOAD_GSC 221 12 14+16n -X--- 0003
            TC_LOAD_GSC_INDICES 221 13 14+2n -X--- 0003
            TC_DUMP_CALIBRATION 221 20 16 -XXXX
            TC_DUMP_PREPROCESSOR 221 21 12 -XXXX
            TC_DUMP_ALGORITHM 221 22 12 -XXXX
            TC_DUMP_GSC 221 23 18 -XXXX
            TC_DUMP_GSC_INDICES 221 24 15 -XXXX
            TC_ENABLE_MEMREAD 223 1 16 XXXXX
            TC_ENABLE_MEMWRITE 223 2 16 XX---
            TC_DISABLE_MEMREAD 223 3 14 XXXXX
            TC_DISABLE_MEMWRITE 223 4 14 XX---
            TC_COPY_EE2TAPP 223 10 12 XX---
            TC_COPY_TAPP2EE 223 11 12 XX---
            TC_ENABLE_TEMPERATURE 224 1 14 -XXXX
            TC_PRECESSION 224 4 15 -XXXX
            TC_ABERRATION 224 5 19 -XXXX
            TC_RATE_LIMIT 224 6 13 -XXXX
            TC_TEMPERATURE 224 7 14 -XXXX
            TC_ZERO_COUNTERS 224 8 13 XXXXX
            TC_TIME_SHIFT_THRESHOLD 224 9 13 XXXXX
            TC_MAX_DUMP_SIZE 224 10 14 XXXXX
            """;

    /** Tables 2-3 and 9-1: name, service, subservice, bytes and category. */
    private static final String TELEMETRY = """
            TM_ACK_VERISUCC 1 1 24 1
            TM_ACK_VERIFAIL 1 2 26 1 000000000100
            TM_ACK_EXECSUCC 1 7 24 1
            TM_ACK_EXECFAIL 1 8 26 1 000000000900
            TM_SDB 3 25 65 4 01
            TM_ADB 3 25 59 6 69
            TM_TDB 3 25 167 6 6a
            TM_EDB 3 26 443 2 80
            TM_PDB 3 26 363 2 bc
            TM_SIDSTATES_DUMP 3 129 101 3
            TM_EVENT 5 4 22+1n 7 0580
            TM_DISEVENTS_DUMP 5 134 22+2n 3 0003
            TM_MEM_DUMP 6 6 30+1n 9 00214000000000000003
            TM_MEM_CHECK 6 10 32 3
            TM_PING 17 2 20 1
            TM_CALIBRATION_DUMP 221 30 24+1n 3 00000003
            TM_PREPROCESSOR_DUMP 221 31 36 3
            TM_ALGORITHM_DUMP 221 32 136 3
            TM_GSC_DUMP 221 33 24+16n 3 00000003
            TM_GSC_INDICES_DUMP 221 34 22+2n 3 0003
            EV_STR_ALIVE 5 1 86 7 0420
            EV_SELFTEST_INPROGRESS 5 1 24 7 0421
            EV_SELFTEST_OK 5 1 23 7 0422
            EV_EEWRITE_INPROGRESS 5 1 22 7 0423
            EV_EEREAD_INPROGRESS 5 1 22 7 0424
            EV_MEMCHK_INPROGRESS 5 1 22 7 0425
            EV_PPS_RESYNC 5 1 23 7 0426
            EV_TIME_SYNC_SUCCESS 5 1 50 7 0427
            EV_OPMODE_BOOT 5 1 22 7 0430
            EV_OPMODE_STANDBY 5 1 22 7 0431
            EV_OPMODE_PHOTO 5 1 22 7 0432
            EV_OPMODE_AADF 5 1 22 7 0433
            EV_OPMODE_AADW 5 1 22 7 0434
            EV_OPMODE_NAT 5 1 22 7 0435
            EV_STREAK_MODE 5 2 35 7 0480
            EV_CYCLE_TOO_LONG 5 2 22 7 0481
            EV_TRAP_MINOR 5 2 28 7 0482
            EV_SELFTEST_FAILED 5 3 24 7 0500
            EV_LONG_ACQUISITION 5 3 27 7 0501
            EV_IDENTIFICATION_FAILED 5 3 27 7 0502
            EV_DBT_TIMEOUT 5 3 24 7 0503
            EV_WATCHDOG_RESET 5 3 23 7 0504
            EV_TRAP_MAJOR 5 3 28 7 0505
            EV_RAM_ERROR 5 3 30 7 0506
            EV_BAD_APSW 5 3 26 7 0507
            EV_BAD_TESTAPP 5 3 26 7 0508
            EV_TIME_SHIFT 5 3 24 7 0509
            EV_SYNC_LOST 5 3 23 7 050a
            EV_PPS_SPURIOUS 5 3 23 7 050b
            EV_TRACK_LOSS 5 3 25 7 050c
            EV_TM_OVERFLOW 5 3 24 7 050d
            EV_CYCLE_OVERRUN 5 3 22 7 050e
            EV_TIME_SYNC_FAILED 5 3 50 7 050f
            EV_INVALID_GSC 5 3 30 7 0510
            """;

    /**
     * A row of either table.
     *
     * @param byteLength the stated length, with n = 3
     * @param start the first bytes of the data, where they identify the packet or hold n
     */
    record Row(String name, int service, int subservice, int byteLength, String detail, String start) {
        static Row of(String line) {
            String[] cells = (line + " ").split(" ", -1);
            String[] terms = (cells[3].replace("n", "") + "+0").split("\\+", -1);
            int byteLength = Integer.parseInt(terms[0]) + 3 * Integer.parseInt(terms[1]);
            return new Row(
                    cells[0], Integer.parseInt(cells[1]), Integer.parseInt(cells[2]), byteLength, cells[4], cells[5]);
        }

        byte[] packet(int processId, int extraBytes) {
            boolean command = name.startsWith("TC_");
            String data = start + "00".repeat(byteLength + extraBytes - (command ? 12 : 20) - start.length() / 2);
            if (command) {
                return StrBytes.patched(
                        StrBytes.command(service, subservice, data), 0, "%04x".formatted(0x180C | processId << 4));
            }
            return SentinelBytes.packet(
                    processId << 4 | Integer.parseInt(detail), service, subservice, SentinelBytes.hex(data));
        }
    }

    static Stream<Row> commands() {
        return COMMANDS.lines().map(Row::of);
    }

    static Stream<Row> packets() {
        return (COMMANDS + TELEMETRY).lines().map(Row::of);
    }

    @Test
    void definesNoOtherPackets() {
        assertThat(STR.packetTypes().stream()
                        .filter(type -> type.kind() != PacketType.Kind.STRUCTURE)
                        .map(PacketType::name))
                .containsExactlyInAnyOrderElementsOf(packets().map(Row::name).toList());
        assertThat(STR.warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("packets")
    void eachUnitsPacketHasItsStatedLength(Row row) {
        for (int processId = 0x25; processId <= 0x27; processId++) {
            byte[] packet = row.packet(processId, 0);
            assertThat(packet).hasSize(row.byteLength());
            assertThat(StrBytes.decode(packet).type().name()).isEqualTo(row.name());
        }
        if (!row.name().equals("TM_EVENT")) {
            byte[] longer = row.packet(0x25, 1);
            assertThat(STR.newView().wrap(longer, 0, longer.length)).isEqualTo(PacketView.Result.DAMAGED);
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandIsRefusedInTheModesThatTheTableLeavesOut(Row row) {
        StringBuilder accepted = new StringBuilder();
        for (String mode : MODES) {
            List<Finding> findings = Validator.startingIn(STR, mode)
                    .validate(row.packet(0x25, 0))
                    .findings();
            accepted.append(
                    findings.stream().anyMatch(finding -> finding.name().equals("FID_CMD_NOT_ALLOWED")) ? '-' : 'X');
        }
        assertThat(accepted).hasToString(row.detail());
    }

    @ParameterizedTest
    @CsvSource({
        "HealthMessage, 64",
        "PreprocessorRegisters, 16",
        "CalibrationData, 1148",
        "AlgorithmParameters, 116",
        "GscEntry, 16",
        "GuideStarCatalogue, 64000",
        "GuideStarCatalogueIndex, 432",
        "CommunicationFailureBuffer, 2312"
    })
    void eachStructureFillsItsStatedLength(String name, int byteLength) {
        PacketView view = STR.packetType(name).newView();
        assertThat(view.wrap(new byte[byteLength], 0, byteLength)).isEqualTo(PacketView.Result.DECODED);
        assertThat(view.leftoverBytes()).isZero();
        assertThat(Catalog.of(STR).plans())
                .filteredOn(plan -> plan.name().equals(name))
                .extracting(Plan::fixedBytes)
                .containsExactly(byteLength);
    }
}
