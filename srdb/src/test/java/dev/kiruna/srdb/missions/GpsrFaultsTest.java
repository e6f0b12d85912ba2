package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertAccepted;
import static dev.kiruna.srdb.missions.Gpsr.assertRefused;
import static dev.kiruna.srdb.missions.Gpsr.hex;
import static dev.kiruna.srdb.missions.Gpsr.in;
import static dev.kiruna.srdb.missions.Gpsr.patched;
import static dev.kiruna.srdb.missions.Gpsr.tc;
import static dev.kiruna.srdb.missions.Gpsr.withCrc;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.Validator;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of CHKDIS tables 5-2 and 5-3 that needs no earlier command, beside its nearest valid neighbour. */
class GpsrFaultsTest {
    private static final byte[] PING = tc(17, 1, "");

    /** A command, its fault code and parameters in hexadecimal, and the data of a valid neighbour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            211 | 2 | 2f ff | 5007 | 2f ff | 2e ff
            211 | 1 | 49 01 00d00000 | 5007 | 49 1 | 48 01 00c00000
            6 | 215 | 0016 40000000 00000001 | 5009 | 16 | 0015 40000000 00000001
            6 | 219 | 0115 40000000 00000001 | 5009 | 115 | 0015 40000000 00000001
            6 | 212 | 0000 40000000 00000001 00 | 5009 | 0 | 0015 40000000 00000001 00
            6 | 210 | 0015 40000000 00000001 000c 10000000 | 5009 | c | 0015 40000000 00000001 000b 10000000
            6 | 210 | 0002 40000000 00000001 000c 10000000 | 5009 | 2 | 0015 40000000 00000001 000b 10000000
            17 | 1 | 00 | 5001 | 6 d | 0000
            210 | 1 | 0001 | 5001 | 7 e | 0001 0000
            6 | 212 | 0015 40000000 00000000 | 5211 | 0 | 0015 40000000 00000001 00
            6 | 215 | 0015 40000000 00000000 | 5211 | 0 | 0015 40000000 00000001
            6 | 219 | 0015 40000000 00000000 | 5211 | 0 | 0015 40000000 00000001
            6 | 210 | 0015 40000000 00000000 0015 40000010 | 5211 | 0 | 0015 40000000 00000001 0015 40000010
            213 | 1 | 0000 0001 40000000 00000000 | 5211 | 0 | 0000 0001 40000000 00000001
            213 | 1 | 0000 0001 40000000 000000e9 | 5211 | e9 | 0000 0001 40000000 000000e8
            213 | 1 | 0000 0002 40000000 000000e0 40001000 00000009 | 5211 | e9 | 0000 0002 40000000 000000e0 40001000 00000008
            6 | 215 | 0015 3fffffff 00000001 | 5212 | 3fffffff 1 | 0015 40000000 00000001
            6 | 215 | 0015 40000000 00200001 | 5212 | 40000000 200001 | 0015 40000000 00200000
            6 | 215 | 0015 40000001 ffffffff | 5212 | 40000001 ffffffff | 0015 40000001 001fffff
            6 | 215 | 0001 0001ffff 00000002 | 5212 | 1ffff 2 | 0001 0001ffff 00000001
            6 | 219 | 000b 100fffff 00000002 | 5212 | 100fffff 2 | 000b 100fffff 00000001
            6 | 215 | 0017 20000002 00000001 | 5212 | 20000002 1 | 0017 20000000 00000001
            6 | 215 | 0017 20cffffc 00000002 | 5212 | 20cffffc 2 | 0017 20cffffc 00000001
            6 | 215 | 0017 7ffffffc 00000001 | 5212 | 7ffffffc 1 | 0017 80000000 00000001
            6 | 215 | 0017 9008001c 00000002 | 5212 | 9008001c 2 | 0017 9008001c 00000001
            6 | 212 | 0017 90080020 00000001 00000000 | 5212 | 90080020 1 | 0017 9008001c 00000001 00000000
            6 | 212 | 0017 20000001 00000001 00000000 | 5212 | 20000001 1 | 0017 20000000 00000001 00000000
            6 | 212 | 000b 100bffff 00000002 0000 | 5212 | 100bffff 2 | 000b 100bfffe 00000002 0000
            6 | 212 | 0015 401fffff 00000002 0000 | 5212 | 401fffff 2 | 0015 401ffffe 00000002 0000
            6 | 210 | 0015 401fffff 00000002 000b 10000000 | 5212 | 401fffff 2 | 0015 401ffffe 00000002 000b 10000000
            6 | 210 | 0015 40000000 00000002 000b 100bffff | 5212 | 100bffff 2 | 0015 40000000 00000002 000b 100bfffe
            213 | 1 | 0000 0001 10000000 00000004 | 5212 | 10000000 4 | 0000 0001 40000000 00000004
            213 | 1 | 0000 0001 401ffffd 00000004 | 5212 | 401ffffd 4 | 0000 0001 401ffffc 00000004
            210 | 1 | 0003 0000 | 5213 | 3 0 | 0002 0000
            210 | 1 | 0000 0002 | 5213 | 0 2 | 0000 0001
            210 | 1 | 0002 0001 | 5213 | 2 1 | 0002 0000
            213 | 1 | 0000 0000 | 5214 | 0 | 0000 0001 40000000 00000004
            213 | 1 | 0000 001b 40000000 00000004 | 5214 | 1b | 0000 0001 40000000 00000004
            211 | 1 | 3c 01 001a 0000 | 5214 | 0 | 3d 01 001a 0000
            211 | 1 | 45 03 009e 0000 029a 0000 | 5214 | 1 | 45 03 009e 0000 029e 0000
            211 | 1 | 01 01 0d00 0000 | 5214 | 0 | 01 01 0c00 0000
            211 | 1 | 3c 01 020a 0000 | 5215 | 0 | 3c 01 000a 0000
            211 | 1 | 45 01 049e 0000 | 5215 | 0 | 45 01 029e 0000
            211 | 1 | 01 01 0a20 0000 | 5215 | 0 | 01 01 0a1f 0000
            211 | 1 | 71 01 0011 0001 0001 0000 | 5215 | 0 | 71 01 0010 0001 0001 0000
            211 | 1 | 71 01 0052 0001 0001 0000 | 5215 | 0 | 71 01 0051 0001 0001 0000
            211 | 1 | 72 01 0031 0001 0000 0000 | 5215 | 0 | 72 01 0053 0001 0000 0000
            211 | 1 | 73 01 0600 0001 0000 0000 | 5216 | 0 | 73 01 0500 0001 0000 0000
            211 | 1 | 73 01 0030 0001 0000 0000 | 5217 | 0 | 73 01 0020 0001 0000 0000
            211 | 1 | 2b 01 0000 0000 0000 0002 0001 0000 | 5218 | 0 | 2b 01 0000 0000 0000 0001 0001 0000
            211 | 1 | 71 01 0060 0002 0001 0000 | 5218 | 0 | 71 01 0060 0002 0002 0000
            211 | 1 | 71 01 0030 0002 0005 0000 | 5218 | 0 | 71 01 0030 0002 0006 0000
            211 | 1 | 71 01 0000 0000 0001 0000 | 5218 | 0 | 71 01 0000 0002 0001 0000
            6 | 212 | 0001 00000000 00000001 00 | 5219 | 2 | 000b 10000000 00000001 00
            6 | 219 | 0017 20000000 00000001 | 5219 | 2 | 0001 00000000 00000001
            6 | 210 | 0015 40000000 00000004 0001 00000000 | 5219 | 2 | 0001 00000000 00000004 0015 40000000
            6 | 210 | 0001 00000000 00000004 000b 10000000 | 5219 | 2 | 0015 40000000 00000004 000b 10000000
            6 | 210 | 0017 20000000 00000004 0015 40000000 | 5219 | 2 | 000b 10000000 00000004 0015 40000000
            6 | 215 | 0015 40000000 0001 | 5225 | 16 14 | 0015 40000000 00000001
            6 | 212 | 0015 40000000 00000003 0000 | 5225 | 19 18 | 0015 40000000 00000002 0000
            6 | 212 | 0017 20000000 00000001 0000 | 5225 | 1a 18 | 0017 20000000 00000001 00000000
            5 | 210 | 0100 | 5225 | 10 e | 0100 4021
            5 | 212 | 0000 | 5225 | c e | ''
            211 | 2 | '' | 5225 | e c | 1e ff
            211 | 1 | 28 03 0000 0000 ffffffff | 5225 | 1e 16 | 28 01 0000 0000 ffffffff
            213 | 1 | 0000 0002 40000000 00000004 | 5225 | 20 18 | 0000 0001 40000000 00000004
            5 | 210 | 0000 4021 | 5500 | 0 | 0100 4021
            5 | 211 | 0200 4021 4022 | 5500 | 2 | 0100 4021
            5 | 210 | 0100 4025 | 5502 | 1 4025 | 0100 4024
            5 | 211 | 0100 8010 | 5502 | 1 8010 | 0100 4010
            """)
    void predictsTheReport(int service, int subservice, String bad, int code, String params, String good) {
        long[] expected = Arrays.stream(params.split(" "))
                .mapToLong(param -> Long.parseLong(param, 16))
                .toArray();
        assertRefused(in("STANDBY"), tc(service, subservice, bad), code, expected);
        assertThat(Validator.stateless(DB)
                        .validate(tc(service, subservice, bad))
                        .isValid())
                .isFalse();
        assertAccepted(in("STANDBY"), tc(service, subservice, good));
    }

    @Test
    void refusesAnotherProcessOrCategory() {
        assertRefused(in("STANDBY"), patched(PING, 0, "1b2c"), 5000, 812);
        assertRefused(in("STANDBY"), patched(PING, 0, "1b0b"), 5000, 779);
        assertAccepted(in("STANDBY"), patched(PING, 0, "1b1c"));
    }

    @Test
    void refusesAnIncompleteOrOverlongPacket() {
        assertRefused(in("STANDBY"), Arrays.copyOf(PING, 11), 5001, 5, 11);
        assertRefused(in("STANDBY"), patched(PING, 4, "0007"), 5001, 7, 12);
        assertRefused(in("STANDBY"), withCrc("1b0c c000 0003 19 11"), 5001, 3, 10);
        assertRefused(in("STANDBY"), tc(17, 1, zeros(216)), 5001, 221, 228);
        assertAccepted(in("STANDBY"), tc(17, 1, zeros(214)));
        assertRefused(in("STANDBY"), tc(6, 212, "0015 40000000 000000cd" + zeros(205)), 5001, 220, 227);
        assertAccepted(in("STANDBY"), tc(6, 212, "0015 40000000 000000cc" + zeros(204)));
        assertAccepted(in("STANDBY"), tc(6, 212, "0017 20000000 00000033" + zeros(204)));
        assertAccepted(in("STANDBY"), tc(213, 1, "0000 001a" + "40000000 00000001".repeat(26)));
    }

    @Test
    void checksTheCrcOnlyIfTheFlagAsksForIt() {
        long crc = SentinelBytes.bits(PING, 80, 16, false);
        byte[] command = PING.clone();
        command[11] ^= 1;
        assertRefused(in("STANDBY"), command, 5002, crc ^ 1, crc);
        assertThat(in("STANDBY").validate(PING).warnings()).isEmpty();

        command[6] = 0x09;
        assertAccepted(in("STANDBY"), command);
        assertThat(in("STANDBY").validate(command).warnings()).hasSize(1);
    }

    @Test
    void refusesUnknownServices() {
        assertRefused(in("STANDBY"), tc(3, 5, ""), 5003, 3);
        assertRefused(in("STANDBY"), tc(212, 1, ""), 5003, 212);
        for (int[] kind : new int[][] {{5, 213}, {6, 216}, {17, 2}, {210, 2}, {211, 3}, {213, 2}}) {
            assertRefused(in("STANDBY"), tc(kind[0], kind[1], "0000"), 5004, kind[1]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3b0c c000 0005 19",
        "0b0c c000 0005 19",
        "130c c000 0005 19",
        "1b0c 4000 0005 19",
        "1b0c c000 0005 99",
        "1b0c c000 0005 29",
        "1b0c c000 0005 79"
    })
    void refusesAWrongConstantInTheHeaders(String header) {
        long first = SentinelBytes.bits(hex(header), 0, 32, false);
        assertRefused(in("STANDBY"), patched(PING, 0, header), 5012, first, 0x00050000);
    }

    @Test
    void ignoresTheAcknowledgementFlagsAndTheSource() {
        assertAccepted(in("STANDBY"), patched(PING, 6, "16 11 01 ff"));
    }

    @Test
    void warnsOfAReadThatReachesTheCheckBits() {
        assertThat(in("STANDBY").validate(tc(6, 215, "000b 100bffff 00000001")).warnings())
                .isEmpty();
        assertThat(in("STANDBY").validate(tc(6, 215, "000b 100bffff 00000002")).warnings())
                .hasSize(1);
    }

    @Test
    void refusesAVectorOfZeros() {
        assertRefused(in("STANDBY"), tc(211, 1, "1f 01" + zeros(36)), 5218, 0);
        assertAccepted(in("STANDBY"), tc(211, 1, "1f 01" + zeros(19) + "01" + zeros(16)));
        assertRefused(in("STANDBY"), tc(211, 1, "30 01" + zeros(40)), 5218, 0);
        assertAccepted(in("STANDBY"), tc(211, 1, "30 01" + zeros(11) + "01" + zeros(28)));
    }

    @Test
    void namesTheImplausibleRecord() {
        String records = zeros(12 * 9) + "0000 0000 0000 0002 0001 0000" + zeros(12 * 6);
        assertRefused(in("STANDBY"), tc(211, 1, "2b 02" + records), 5218, 9);
    }

    @ParameterizedTest
    @CsvSource({
        "401ffffc 00000004, true",
        "401ffffc 00000008, false",
        "3ffffffc 00000004, false",
        "40000002 00000004, false",
        "40000000 00000002, false",
        "00000000 00000004, false",
        "40200000 00000000, false",
        "40000000 00000000, true"
    })
    void savesOnlyAlignedBlocksOfRam(String block, boolean valid) {
        byte[] command = tc(211, 1, "83 01" + zeros(184) + block);
        if (valid) {
            assertAccepted(in("STANDBY"), command);
        } else {
            assertRefused(in("STANDBY"), command, 5214, 0);
        }
    }

    /** The second word (channel and AF), the slave, and the words from the chip count to FREQ_BIN. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0030 | 18 | 000000000000 0000 0000 03e8 | true
            0030 | 18 | 000000000000 0000 0000 03e7 | false
            0034 | 18 | 000000000000 0000 0000 03e8 | false
            0030 | 18 | 000000000001 0000 0000 03e8 | false
            0030 | 18 | 000000000000 0001 0000 03e8 | false
            0040 | 18 | 000000000000 0000 0000 03e8 | false
            0034 | 18 | 000000000000 0000 0100 00fa | true
            0034 | 18 | 000000000000 0000 0100 00fb | false
            0044 | 18 | 000000000000 0000 0100 00fa | false
            0040 | 18 | 00900e037c00 0000 0100 00fb | true
            0040 | 18 | 00900e037c00 0001 0100 00fb | false
            0040 | 05 | 000000000000 0000 0100 0000 | true
            0040 | 04 | 000000000000 0000 0100 0000 | false
            0040 | 06 | 000000000000 0000 0100 0000 | false
            """)
    void checksAForcedSignalForPlausibility(String channel, String slave, String search, boolean valid) {
        byte[] command = tc(211, 1, "82 01 0020" + channel + zeros(16) + slave + zeros(3) + search + zeros(4));
        if (valid) {
            assertAccepted(Validator.stateless(DB), command);
        } else {
            assertRefused(Validator.stateless(DB), command, 5218, 0);
        }
    }

    /** Table 5-41, with a character for each RATE from 0 to 15. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 5 | x---x--xxxx---x-
            1 | x---xxxx--x---x-
            2 3 8 | x---x--x--x---x-
            4 6 7 21 22 23 24 | x---x--x-xx---x-
            9 10 11 12 20 | x-------------x-
            """)
    void allowsEachTypeItsOwnSampleRates(String types, String rates) {
        Validator validator = in("NAVIGATE");
        for (int type :
                Arrays.stream(types.split(" ")).mapToInt(Integer::parseInt).toArray()) {
            for (int rate = 0; rate < 16; rate++) {
                byte[] command = tc(211, 1, "%02x 01 %04x 0000".formatted(60 + type, type << 4 | rate));
                if (rates.charAt(rate) == 'x') {
                    assertAccepted(validator, command);
                } else {
                    assertRefused(validator, command, 5214, 0);
                }
            }
        }
    }
}
