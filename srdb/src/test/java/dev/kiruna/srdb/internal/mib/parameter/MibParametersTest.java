package dev.kiruna.srdb.internal.mib.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.srdb.internal.mib.Mib;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MibParametersTest {
    @TempDir
    Path folder;

    /** X at byte 9, and MODE after its 8 bits. */
    private Mib mib(String x) {
        return new Mib(folder)
                .with("pid", Mib.PID)
                .with("pcf", x, "MODE||||3|4")
                .with("plf", "X|1|9|0", "MODE|1|10|0");
    }

    @ParameterizedTest
    @CsvSource({
        "1|0, 80, true",
        "2|3, a0, 5",
        "3|0, f0, 15",
        "3|12, 1234, 4660",
        "3|13, 010203, 66051",
        "3|14, ffffffff, 4294967295",
        "3|15, 010000000000, 1099511627776",
        "3|16, ffffffffffffffff, 18446744073709551615",
        "3|18, 80, 2",
        "4|1, 80, -16",
        "4|13, ffff9c, -100",
        "5|1, 3fc00000, 1.5",
        "5|2, bff8000000000000, -1.5",
        "5|3, 50000004, 10.0",
        "5|4, 400000010000, 1.0",
        "6|12, abc0, 2748",
        "7|3, 00ff10, 00ff10",
        "8|4, 41b04300, A°C",
        "9|1, 0001 000003e8, 2000-01-02T00:00:01.000000000Z",
        "9|2, 0001 000003e8 0007, 2000-01-02T00:00:01.000007000Z",
        "9|3, 3c, 2000-01-01T00:01:00.000000000Z",
        "9|17, 00015180 8000, 2000-01-02T00:00:00.500000000Z",
        "9|18, 00000001 400000, 2000-01-01T00:00:01.250000000Z",
        "9|30, 00015180 00000007, 1970-01-02T00:00:00.000007000Z",
        "10|15, fffffffe, -2",
        "10|17, fffffffe 8000, -1.5",
        "3|12|||||||||||||||||L, 3412, 4660",
        "5|1|||||||||||||||||L, 0000c03f, 1.5"
    })
    void readsEachType(String type, String data, String expected) {
        Packet packet = mib("X||||" + type).with("plf", "X|1|9|0").read(data);
        assertThat(Mib.own(packet)).isEqualTo("{X=" + expected + "}");
    }

    @Test
    void interpolatesPointsInTheirRadixAndAnyOrder() {
        Mib mib = mib("X||||3|4||||N|R|C").with("caf", "C||R|U|H|V|3").with("cap", "C|20|30", "C|10|10", "C|40|46");
        assertThat(mib.read("18 00").get("X")).isEqualTo(20.0);
        assertThat(mib.read("30 00").get("X")).isEqualTo(38.0);
        assertThat(mib.read("41 00").flags()).containsEntry("X", ValueStatus.OUTSIDE_CURVE);
        assertThat(mib.load().packetType("1").parameter("X").unit()).isEqualTo("V");
        assertThat(mib.with("caf", "C||R|U|H|V|3|P").read("42 00").get("X")).isEqualTo(47.0);
    }

    @Test
    void appliesPolynomialsAndLogarithms() {
        Mib mib = mib("X||||3|4||||N|R|C").with("mcf", "C||1|2|3|4|5");
        assertThat(mib.read("02 00").get("X")).isEqualTo(1.0 + 4 + 12 + 32 + 80);
        mib.with("mcf").with("lgf", "C||0.5|2|3");
        assertThat(mib.read("0a 00").getDouble("X"))
                .isCloseTo(1 / (0.5 + 2 * Math.log(10) + 3 * Math.log(10) * Math.log(10)), within(1e-15));
    }

    @Test
    void labelsInclusiveRangesAndKeepsTextualCurvesApartFromNumericalOnes() {
        Mib mib = mib("X||||2|8||||S|R|1")
                .with("txf", "1||U|9")
                .with("txp", "1|0|0|OFF", "1|010|12|ON")
                .with("mcf", "1||5");
        assertThat(mib.read("0a 00").get("X")).isEqualTo("ON");
        assertThat(mib.read("0c 00").get("X")).isEqualTo("ON");
        assertThat(mib.read("08 00").flags()).containsEntry("X", ValueStatus.NO_LABEL);
    }

    @Test
    void choosesTheFirstCurveWhoseConditionHolds() {
        Mib mib = mib("X||||3|4")
                .with("mcf", "A||0|2", "B||0|3")
                .with("cur", "X|3|MODE|1|B", "X|2|MODE|2|B", "X|1|MODE|1|A");
        assertThat(mib.read("05 01").get("X")).isEqualTo(10.0);
        assertThat(mib.read("05 02").get("X")).isEqualTo(15.0);
        assertThat(mib.read("05 03").flags()).containsEntry("X", ValueStatus.OUTSIDE_CURVE);
    }

    @Test
    void choosesNoCurveByAParameterOfAnotherPacket() {
        Mib mib = mib("X||||3|4").with("plf", "X|1|9|0").with("mcf", "A||0|2").with("cur", "X|1|MODE|1|A");
        assertThat(mib.read("05").values()).containsEntry("X", null);
        assertThat(mib.read("05").raw()).containsEntry("X", 5L);
        assertThat(mib.warnings())
                .singleElement()
                .asString()
                .startsWith("cur.dat:1: no curve is chosen")
                .endsWith(": X");
    }

    @Test
    void givesTheRawValueWithoutAUnitWhereTheCurveIsMissing() {
        Mib mib = mib("X|||V|3|4||||N|R|C");
        assertThat(mib.read("05 00").get("X")).isEqualTo(5L);
        assertThat(mib.load().packetType("1").parameter("X").unit()).isEmpty();
        assertThat(mib.warnings())
                .singleElement()
                .asString()
                .startsWith("pcf.dat:1: PCF_CURTX is \"C\", which is not in");
    }

    @Test
    void needsTheValidityParameterToBeValidToo() {
        Mib mib = mib("").with("pcf", "X||||3|4||MODE||||||||||7", "MODE||||3|4||POWER", "POWER||||1|0")
                .with("plf", "X|1|9|0", "MODE|1|10|0", "POWER|1|11|0");
        assertThat(mib.read("05 07 80").get("X")).isEqualTo(5L);
        assertThat(mib.read("05 01 80").flags()).containsExactly(entry("X", ValueStatus.INVALID));
        assertThat(mib.read("05 07 00").flags()).containsOnlyKeys("X", "MODE");
    }

    @Test
    void decidesValidityByAConstant() {
        Mib mib = mib("").with("plf", "X|1|9|0");
        assertThat(mib.with("pcf", "X||||3|4||K", "K||||3|4||||N|C|||||1")
                        .read("05")
                        .flags())
                .isEmpty();
        assertThat(mib.with("pcf", "X||||3|4||K", "K||||3|4||||N|C|||||0")
                        .read("05")
                        .flags())
                .containsOnlyKeys("X");
    }

    @ParameterizedTest
    @CsvSource({
        "0a00, OK",
        "1400, OK",
        "1500, SOFT_LIMIT",
        "1501, OK",
        "2901, SOFT_LIMIT",
        "2902, OK",
        "3300, SOFT_LIMIT",
        "3301, SOFT_LIMIT",
        "4701, HARD_LIMIT",
        "3302, HARD_LIMIT",
        "3303, OK",
        "0403, HARD_LIMIT"
    })
    void usesOnlyTheFirstCheckOrPairThatApplies(String data, ValueStatus status) {
        Mib mib = mib("X||||3|4")
                .with("ocf", "X|1|4|U|I")
                .with(
                        "ocp",
                        "X|1|S|10|20|MODE|0",
                        "X|2|S|10|40|MODE|1",
                        "X|3|H|0|70|MODE|1",
                        "X|5|H|5|50",
                        "X|4|H|5|60|MODE|3");
        assertThat(mib.read(data).flags().getOrDefault("X", ValueStatus.OK)).isEqualTo(status);
    }

    @Test
    void comparesCalibratedOrRawValuesAsOcfSays() {
        Mib mib = mib("X||||3|4||||N|R|C").with("mcf", "C||0|0.5").with("ocp", "X|1|H|1|2.5");
        assertThat(mib.with("ocf", "X|1|1|C|R").read("05 00").flags()).isEmpty();
        assertThat(mib.read("06 00").flags()).containsEntry("X", ValueStatus.HARD_LIMIT);
        assertThat(mib.with("ocf", "X|1|1|U|R").read("05 00").flags()).containsEntry("X", ValueStatus.HARD_LIMIT);
    }

    @Test
    void expectsAnyOfTheListedStates() {
        Mib mib = mib("X||||2|8||||S|R|T")
                .with("txf", "T")
                .with("txp", "T|0|0|OFF", "T|1|2|IDLE", "T|3|3|ON")
                .with("ocf", "X|1|2|C|A")
                .with("ocp", "X|1|S|IDLE", "X|2|S|ON");
        assertThat(mib.read("02 00").flags()).isEmpty();
        assertThat(mib.read("03 00").flags()).isEmpty();
        assertThat(mib.read("00 00").flags()).containsEntry("X", ValueStatus.SOFT_LIMIT);
    }

    @Test
    void expectsOneRawStateForEachCheckWhateverItsHighValue() {
        Mib mib = mib("X||||2|8||||S|R|T")
                .with("txf", "T")
                .with("txp", "T|0|0|OFF", "T|1|1|ON", "T|2|2|FAIL")
                .with("ocf", "X|1|1|U|I")
                .with("ocp", "X|1|H|1|255");
        assertThat(mib.read("01 00").flags()).isEmpty();
        assertThat(mib.read("02 00").flags()).containsEntry("X", ValueStatus.HARD_LIMIT);
    }

    @Test
    void namesWhatNoPacketHoldsAndKeepsTheOtherLimits() {
        Mib mib = mib("").with("pcf", "X||||3|4||FAR", "MODE||||3|4", "FAR||||3|4", "SUM||||3|4||||N|D")
                .with("ocf", "X|3|3|U|I")
                .with("ocp", "X|1|E|0|5", "X|3|S|0|1|FAR|1", "X|2|H|0|9|MODE|0", "X|4|H|0|1");
        assertThat(mib.read("05 00").flags()).isEmpty();
        assertThat(mib.read("0a 00").flags()).containsEntry("X", ValueStatus.HARD_LIMIT);
        assertThat(mib.read("0a 01").flags()).as("the check on FAR might apply").isEmpty();
        assertThat(mib.warnings())
                .containsExactly(
                        "pcf.dat:1: validity is not checked where nothing gives the parameter in PCF_VALID: X",
                        "ocp.dat:1: consistency and event checks are not made: X",
                        "ocp.dat:2: a limit is not checked where nothing gives the parameter in its OCP_RLCHK: X",
                        "pcf.dat:4: synthetic parameters are not computed: SUM");
    }
}
