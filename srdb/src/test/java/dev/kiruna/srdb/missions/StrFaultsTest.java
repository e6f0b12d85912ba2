package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static dev.kiruna.srdb.missions.StrBytes.command;
import static dev.kiruna.srdb.missions.StrBytes.patched;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of section 10 that one command shows, beside the nearest command that is valid. */
class StrFaultsTest {
    private static final byte[] PING = SentinelBytes.hex("1a5c c000 0005 19 11 01 00 dfed");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            256 | FID_ILLEGAL_VERSION   |              | 0 | 3a
            257 | FID_ILLEGAL_P_TYPE    |              | 0 | 0a
            258 | FID_ILLEGAL_DFHF      |              | 0 | 12
            259 | FID_UNKNOWN_PRID      |              | 1 | 4c
            259 | FID_UNKNOWN_PRID      |              | 1 | 8c
            259 | FID_UNKNOWN_PRID      |              | 1 | 9c
            260 | FID_ILLEGAL_PCAT      |              | 1 | 5d
            261 | FID_ILLEGAL_SF        |              | 2 | 80
            263 | FID_INVALID_PLENGTH   | 13           | 5 | 06
            266 | FID_ILLEGAL_SHF       | 0x99110100   | 6 | 99
            267 | FID_ILLEGAL_TC_PUS    | 0x29110100   | 6 | 29
            268 | FID_UNKNOWN_S_TYPE    | 0x19120100 2 | 7 | 12
            269 | FID_UNKNOWN_S_SUBTYPE | 0x19110200 2 | 8 | 02
            """)
    void refusesAPingWithABadHeader(long code, String name, String params, int offset, String patch) {
        assertFirstFinding(inStandby(patched(PING, offset, patch)), code, name, "TM(1,2)", params);
    }

    @ParameterizedTest
    @CsvSource({"1, 5c", "1, 6c", "1, 7c", "2, ffff", "6, 10", "6, 1f", "9, ff"})
    void acceptsAPingToEachUnitWithAnyCountReportsAndSource(int offset, String patch) {
        assertThat(inStandby(patched(PING, offset, patch)).findings()).isEmpty();
    }

    @Test
    void refusesAWrongChecksum() {
        byte[] ping = PING.clone();
        ping[11] ^= 1;
        assertFirstFinding(inStandby(ping), 271, "FID_CS_DISCREP", "TM(1,2)", "0xdfec 0xdfed");
    }

    @Test
    void refusesAPacketShorterThanAnyCommand() {
        byte[] eleven = StrBytes.sealed(SentinelBytes.hex("1a5c c000 0004 19 11 01 0000"));
        assertFirstFinding(inStandby(eleven), 263, "FID_INVALID_PLENGTH", "TM(1,2)", "11");
    }

    @Test
    void warnsAbove206BytesAndRefusesAbove2044() {
        assertThat(load(184).warnings()).isEmpty();
        assertThat(load(185).isValid()).isTrue();
        assertThat(load(185).warnings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("207", "206");
        assertThat(load(2022).isValid()).isTrue();
        assertFirstFinding(load(2023), 263, "FID_INVALID_PLENGTH", "TM(1,2)", "2045");
    }

    /** The columns are code, name, parameters, service, the arguments at fault, and valid ones. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            264   | LENGTH_DISCREP           | 13 12      | 17,1   | 00 |
            264   | LENGTH_DISCREP           | 12 13      | 220,4  | | 01
            264   | LENGTH_DISCREP           | 23 22      | 6,5    | 0001 00000000 00000001 00 | 0001 00000000 00000001
            264   | LENGTH_DISCREP           | 12 15      | 5,5    | | 01 0420
            264   | LENGTH_DISCREP           | 21 23      | 6,2    | 0021 40000000 000000 | 0021 40000000 00000001 aa
            264   | LENGTH_DISCREP           | 13 30      | 221,12 | 00 | 0001 00010000 8*00 3f800000
            264   | LENGTH_DISCREP           | 13 16      | 221,13 | 00 | 00 01 0001
            769   | INVALID_COLL_INT         | 0          | 3,130  | 6a 0000 | 6a 0001
            769   | INVALID_COLL_INT         | 0          | 3,131  | 80 0000 | 80 ffff
            777   | HK_ACTIVE                | 105        | 3,130  | 69 000a | 6a 000a
            777   | HK_ACTIVE                | 1          | 3,130  | 01 000a | 6a ffff
            778   | UNKNOWN_SID              | 107        | 3,5    | 6b | 6a
            778   | UNKNOWN_SID              | 128        | 3,5    | 80 | 69
            778   | UNKNOWN_SID              | 0          | 3,6    | 00 | 01
            778   | UNKNOWN_SID              | 187        | 3,7    | bb | bc
            778   | UNKNOWN_SID              | 204        | 3,8    | cc | cb
            778   | UNKNOWN_SID              | 128        | 3,130  | 80 0001 | 6a 0001
            778   | UNKNOWN_SID              | 1          | 3,131  | 01 0001 | 80 0001
            778   | UNKNOWN_SID              | 129        | 3,136  | 81 | 80
            1280  | INVALID_NEID             | 0          | 5,5    | 00 | 01 0420
            1280  | INVALID_NEID             | 0          | 5,5    | 00 0420 | 01 0420
            1280  | INVALID_NEID             | 107        | 5,6    | 6b 107*0420 | 6a 106*0420
            1281  | NEID_LEN_DISCREP         | 2 1        | 5,5    | 02 0420 | 02 0420 0510
            1281  | NEID_LEN_DISCREP         | 1 2        | 5,6    | 01 0420 0421 | 01 0420
            1282  | UNKNOWN_EID              | 2 0x428    | 5,5    | 02 0420 0428 | 02 0420 0427
            1282  | UNKNOWN_EID              | 1 0x511    | 5,6    | 01 0511 | 01 0510
            1536  | INVALID_MEM_ID           | 0x41       | 6,2    | 0041 40000000 00000001 aa | 0021 40000000 00000001 aa
            1536  | INVALID_MEM_ID           | 0x41       | 6,2    | 0041 10000000 00000001 4*aa | 00a3 10000000 00000001 4*aa
            1536  | INVALID_MEM_ID           | 11         | 6,5    | 000b 00080000 00000001 | 0011 00080000 00000001
            1536  | INVALID_MEM_ID           | 0          | 6,9    | 0000 00000000 00000001 | 0001 00000000 00000001
            1537  | INVALID_ADDRESS          | 0x3fffffff | 6,2    | 0021 3fffffff 00000001 aa | 0021 40000000 00000001 aa
            1537  | INVALID_ADDRESS          | 0x10000002 | 6,2    | 00a3 10000002 00000001 4*aa | 00a3 10000004 00000001 4*aa
            1537  | INVALID_ADDRESS          | 0x10000001 | 6,5    | 00a3 10000001 00000001 | 00a3 10000000 00000001
            1537  | INVALID_ADDRESS          | 0x20000    | 6,9    | 0001 00020000 00000001 | 0001 0001ffff 00000001
            1538  | INVALID_LENGTH           | 0          | 6,2    | 0021 40000000 00000000 | 0021 40000000 00000001 aa
            1538  | INVALID_LENGTH           | 2          | 6,2    | 0021 4017efff 00000002 aabb | 0021 4017effe 00000002 aabb
            1538  | INVALID_LENGTH           | 0xffffffff | 6,2    | 0021 40000000 ffffffff aa | 0021 40000000 00000001 aa
            1538  | INVALID_LENGTH           | 33         | 6,5    | 00a3 10000000 00000021 | 00a3 10000000 00000020
            1538  | INVALID_LENGTH           | 0xffffffff | 6,5    | 0001 00000001 ffffffff | 0001 00000001 0001ffff
            1538  | INVALID_LENGTH           | 0          | 6,9    | 0001 00000000 00000000 | 0001 00000000 00000001
            1539  | DATA_LEN_DISCREP         | 3 2        | 6,2    | 0021 40000000 00000003 aabb | 0021 40000000 00000002 aabb
            1539  | DATA_LEN_DISCREP         | 4 1        | 6,2    | 00a3 10000000 00000004 4*aa | 00a3 10000000 00000001 4*aa
            1539  | DATA_LEN_DISCREP         | 2 1        | 221,12 | 0002 00010000 8*00 3f800000 | 0001 00010000 8*00 3f800000
            1539  | DATA_LEN_DISCREP         | 1 2        | 221,13 | 00 01 0001 0002 | 00 02 0001 0002
            1540  | FAILED_MEM_ACCESS        | 2          | 6,2    | 0001 00000000 00000001 aa | 0021 40000000 00000001 aa
            1540  | FAILED_MEM_ACCESS        | 2          | 6,2    | 0061 000fff00 00000001 aa | 0021 40000000 00000001 aa
            1540  | FAILED_MEM_ACCESS        | 2          | 6,2    | 0091 4017f000 00000001 aa | 0021 4017efff 00000001 aa
            1540  | FAILED_MEM_ACCESS        | 3          | 6,5    | 00b3 20000000 00000001 | 00a3 10000000 00000001
            1540  | FAILED_MEM_ACCESS        | 3          | 6,9    | 00d3 80000000 00000001 | 00a3 10000000 00000001
            1543  | INVALID_MXDMPSTZ         | 10         | 224,10 | 000a | 000b
            2048  | UNKNOWN_FUNC_ID          | 1          | 8,1    | 01 f8 | 00 f8
            2310  | UNKNOWN_SYNC_SRC         | 4          | 9,136  | 04 | 03
            2311  | INVALID_SHIFT_THRESHOLD  | 0          | 224,9  | 00 | 01
            2311  | INVALID_SHIFT_THRESHOLD  | 128        | 224,9  | 80 | 7f
            40960 | ILL_QUAT_IN_TCACQ        |            | 220,2  | c0 37*00 | 00 37*00
            40960 | ILL_QUAT_IN_TCACQ        |            | 220,2  | c0 19*00 4001a36f 14*00 | c0 19*00 4001a36e 14*00
            40960 | ILL_QUAT_IN_TCACQ        |            | 220,2  | c0 7*00 4*40000000 14*00 | c0 7*00 4*e0000000 14*00
            40960 | ILL_QUAT_IN_TCACQ        |            | 220,2  | 80 19*00 40000000 14*00 | 80 15*00 40000000 18*00
            40976 | ILL_XRANGE_IN_TCPHOTO    | 1000 25    | 220,3  | 03e8 0000 0019 0001 0000 | 03e8 0000 0018 0001 0000
            40976 | ILL_XRANGE_IN_TCPHOTO    | 1024 0     | 220,3  | 0400 0000 0000 0001 0000 | 03ff 0000 0000 0001 0000
            40977 | ILL_YRANGE_IN_TCPHOTO    | 5 1020     | 220,3  | 0000 0005 0001 03fc 0000 | 0000 0004 0001 03fc 0000
            40977 | ILL_YRANGE_IN_TCPHOTO    | 1024 0     | 220,3  | 0000 0400 0001 0000 0000 | 0000 03ff 0001 0001 0000
            40978 | ILL_XWIDTH_IN_TCPHOTO    | 1021       | 220,3  | 0000 0000 03fd 0001 0000 | 0000 0000 03fc 0001 0000
            40979 | ILL_YHEIGHT_IN_TCPHOTO   | 1021       | 220,3  | 0000 0000 0001 03fd 0000 | 0000 0000 0001 03fc 0000
            40992 | ILL_SMODE_IN_TCRESET     | 4          | 220,4  | 04 | 03
            41056 | ILL_N_IN_TCLDGSC         | 0          | 221,12 | 0000 | 0001 00010000 8*00 3f800000
            41056 | ILL_N_IN_TCLDGSC         | 4001       | 221,12 | 0fa1 00010000 8*00 3f800000 | 0001 00010000 8*00 bf800000
            41057 | ILL_GSCDAT_IN_TCLDGSC    | 0          | 221,12 | 0001 00000000 8*00 3f800000 | 0001 00010000 8*00 3f800000
            41057 | ILL_GSCDAT_IN_TCLDGSC    | 0          | 221,12 | 0001 0fa10000 8*00 3f800000 | 0001 0fa00000 8*00 3f800000
            41057 | ILL_GSCDAT_IN_TCLDGSC    | 0          | 221,12 | 0001 00010000 8*00 7fc00000 | 0001 00010000 3f19999a 4*00 3f4ccccd
            41057 | ILL_GSCDAT_IN_TCLDGSC    | 0          | 221,12 | 0002 00010000 8*00 3f000000 16*00 | 0001 00010000 8*00 3f800000
            41057 | ILL_GSCDAT_IN_TCLDGSC    | 1          | 221,12 | 0002 00010000 8*00 3f800000 0002 14*00 | 0001 0001ffff 8*00 3f800000
            41072 | ILL_START_IN_TCLDGSCIDX  | 216        | 221,13 | d8 01 0001 | d7 01 0001
            41073 | ILL_N_IN_TCLDGSCIDX      | 2 215      | 221,13 | d7 02 0001 0002 | d6 02 0001 0002
            41073 | ILL_N_IN_TCLDGSCIDX      | 217 0      | 221,13 | 00 d9 217*0001 | 00 d8 216*0001
            41073 | ILL_N_IN_TCLDGSCIDX      | 217 0      | 221,13 | 00 d9 0001 | 00 01 0001
            41073 | ILL_N_IN_TCLDGSCIDX      | 0 7        | 221,13 | 07 00 | 07 01 0001
            41074 | ILL_IDXDAT_IN_TCLDGSCIDX | 1 4001     | 221,13 | 00 02 0001 0fa1 | 00 02 0001 0fa0
            41074 | ILL_IDXDAT_IN_TCLDGSCIDX | 0 0        | 221,13 | 00 01 0000 | 00 01 0001
            41088 | ILL_START_IN_TCDMPICAL   | 1148       | 221,20 | 047c 0001 | 047b 0001
            41089 | ILL_N_IN_TCDMPICAL       | 1148 1     | 221,20 | 0001 047c | 0000 047c
            41089 | ILL_N_IN_TCDMPICAL       | 0 0        | 221,20 | 0000 0000 | 0000 0001
            41104 | ILL_START_IN_TCDMPGSC    | 4000       | 221,23 | 0fa0 0001 0014 | 0f9f 0001 0014
            41105 | INV_NTODUMP_IN_TCDMPGSC  | 4000 1     | 221,23 | 0001 0fa0 0014 | 0000 0fa0 ffff
            41105 | INV_NTODUMP_IN_TCDMPGSC  | 0 1        | 221,23 | 0001 0000 0014 | 0001 0001 0014
            41106 | INV_MXDMPSZ_IN_TCDMPGSC  | 19         | 221,23 | 0000 0001 0013 | 0000 0001 0014
            41120 | ILL_START_IN_TCDMPGSCIDX | 216        | 221,24 | d8 01 04 | d7 01 04
            41121 | INV_NTODUMP_IN_TCDMPGSCIDX | 216 1    | 221,24 | 01 d8 04 | 00 d8 ff
            41121 | INV_NTODUMP_IN_TCDMPGSCIDX | 0 1      | 221,24 | 01 00 04 | 01 01 04
            41122 | INV_MXDMPSZ_IN_TCDMPGSCIDX | 3        | 221,24 | 00 01 03 | 00 01 04
            41136 | ILL_MEMID_IN_TCENMEMRD   | 0x21       | 223,1  | 0021 000a | 00c3 ffff
            41137 | ILL_MEMID_IN_TCENMEMWR   | 0x61       | 223,2  | 0061 000a | 0051 000a
            41138 | ILL_MEMID_IN_TCDISMEMRD  | 0xe3       | 223,3  | 00e3 | 00d3
            41139 | ILL_MEMID_IN_TCDISMEMWR  | 1          | 223,4  | 0001 | 0011
            41152 | TC_NOT_ENABLED           | 224 7      | 224,7  | 0190 | 0191
            """)
    void failsInExecution(long code, String name, String params, String service, String bad, String good) {
        assertFirstFinding(
                inStandby(command(service + " " + Objects.toString(bad, ""))), code, "FID_" + name, "TM(1,8)", params);
        assertThat(inStandby(command(service + " " + Objects.toString(good, "")))
                        .findings())
                .isEmpty();
    }

    /** Table 13-1: ID, first and last address, bytes of a unit, and whether it can be written. */
    @ParameterizedTest
    @CsvSource({
        "01, 00000000, 0001ffff, 1, false", "11, 00080000, 000fefff, 1, true", "51, 000ff000, 000ffeff, 1, true",
        "61, 000fff00, 000fffff, 1, false", "a3, 10000000, 1000007f, 4, true", "b3, 20000000, 2000003f, 4, true",
        "c3, 20010000, 2001ffff, 4, true", "21, 40000000, 4017efff, 1, true", "91, 4017f000, 4017ffff, 1, true",
        "71, 40180000, 401fefff, 1, true", "81, 401ff000, 401ffeff, 1, true", "31, 401fff00, 401fffff, 1, true",
        "d3, 80000000, ffffffff, 4, true"
    })
    void knowsTheEndsAndRightsOfEachMemory(String id, String from, String to, int sau, boolean writable) {
        long first = Long.parseLong(from, 16);
        long end = Long.parseLong(to, 16) + 1;
        long units = (end - first) / sau;
        String block = "00" + id + " %08x %08x";
        assertThat(codes("6,9 " + block.formatted(first, units))).isEmpty();
        assertThat(codes("6,9 " + block.formatted(end - sau, 1))).isEmpty();
        assertThat(codes("6,9 " + block.formatted(first, units + 1))).containsExactly(1538L);
        assertThat(codes("6,9 " + block.formatted((int) (first - sau), 1))).containsExactly(1537L);
        assertThat(codes("6,9 " + block.formatted((int) end, 1))).containsExactly(1537L);
        assertThat(codes("6,9 " + block.formatted(first + 1, 1)).isEmpty()).isEqualTo(sau == 1);
        assertThat(codes("6,2 " + block.formatted(first, 1) + " " + sau + "*aa").isEmpty())
                .isEqualTo(writable);
        assertThat(codes("223,2 00" + id + " 0001").isEmpty()).isEqualTo(writable);
        assertThat(codes("223,1 00" + id + " 0001").isEmpty()).isEqualTo(sau == 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reqTests         | 8,1    | 00 f9 | 00 f8
            abortActiveCmd   | 8,220  | 02 00 | 01 00
            clearQueue       | 8,220  | 00 02 | 00 01
            aprioriQuality   | 220,2  | 40 37*00 | 00 37*00
            tracklistLength  | 221,11 | 87*00 0f 7*00 01 20*00 | 87*00 10 7*00 01 20*00
            tracklistLength  | 221,11 | 87*00 41 7*00 01 20*00 | 87*00 40 7*00 01 20*00
            dxDyFilterLength | 221,11 | 87*00 10 7*00 03 20*00 | 87*00 10 7*00 08 20*00
            autoAcquisition  | 221,11 | 87*00 10 7*00 01 14*00 10 5*00 | 87*00 10 7*00 01 14*00 08 5*00
            unused bits      | 224,4  | 0000 01 | 0000 80
            """)
    void refusesWithoutACodeWhatTheIcdForbidsButGivesNoFault(String subject, String service, String bad, String good) {
        assertThat(inStandby(command(service + " " + bad)).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.code()).isEmpty();
                    assertThat(finding.message()).contains(subject);
                });
        assertThat(inStandby(command(service + " " + good)).findings()).isEmpty();
    }

    /** Each pair lies on either side of a threshold that the ICD does not state. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FID_ILL_QUAT_IN_TCACQ     | 220,2  | c0 19*00 40000432 14*00 | c0 19*00 40000431 14*00
            FID_ILL_QUAT_IN_TCACQ     | 220,2  | 80 15*00 2*40000000 14*00 | 80 15*00 40000000 18*00
            FID_ILL_RATE_IN_TCACQ     | 220,2  | c0 19*00 40000000 4001 12*00 | c0 19*00 40000000 4000 12*00
            FID_ILL_GSCDAT_IN_TCLDGSC | 221,12 | 0001 00010000 8*00 3f7fff00 | 0001 00010000 8*00 3f7fffff
            ''                        | 224,10 | 000d | 000e
            """)
    void warnsWhereTheUnitsLimitIsUnknown(String name, String service, String doubtful, String sound) {
        Verdict verdict = inStandby(command(service + " " + doubtful));
        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.warnings()).extracting(Finding::name).containsExactly(name);
        assertThat(inStandby(command(service + " " + sound)).warnings()).isEmpty();
    }

    /** The verdict of a unit in STANDBY with memories 0x21 and 0xA3 unlocked. */
    private static Verdict inStandby(byte[] command) {
        Validator validator = Validator.startingIn(STR, "STANDBY");
        for (String unlock : List.of("223,2 0021 003c", "223,2 00a3 003c", "223,1 00a3 003c")) {
            assertThat(validator.validate(command(unlock)).findings()).isEmpty();
        }
        return validator.validate(command);
    }

    private static Verdict load(int byteLength) {
        return inStandby(command("6,2 0021 40000000 %08x %d*aa".formatted(byteLength, byteLength)));
    }

    private static List<Long> codes(String command) {
        return Validator.stateless(STR).validate(command(command)).findings().stream()
                .map(finding -> finding.code().orElseThrow())
                .toList();
    }

    static void assertFirstFinding(Verdict verdict, long code, String name, String report, String params) {
        assertThat(verdict.isValid()).isFalse();
        Finding first = verdict.findings().get(0);
        assertThat(first.name()).as(first.message()).isEqualTo(name);
        assertThat(first.code()).hasValue(code);
        assertThat(first.report()).isEqualTo(report);
        assertThat(first.params())
                .isEqualTo(
                        params == null
                                ? List.of()
                                : Stream.of(params.split(" ")).map(Long::decode).toList());
    }
}
