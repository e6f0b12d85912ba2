package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MibCommandsTest {
    @TempDir
    Path folder;

    /** TC(8,1) to APID 100, with acknowledgement flags 9. */
    private Mib mib(String cpc, String... cdf) {
        return new Mib(folder)
                .with("pcdf", Mib.PUS_A_HEADER)
                .with("ccf", "GO|||||H|8|1|100|||||||||||9")
                .with("cpc", cpc)
                .with("cdf", cdf);
    }

    private static byte[] command(String data) {
        return Mib.checked("1864", "190801" + data);
    }

    private static PacketBuilder go(Mib mib) {
        return mib.load().packetType("GO").newBuilder();
    }

    /** The verdict, which the MIB as YAML must share. */
    private boolean isValid(Mib mib, byte[] bytes) {
        Database database = mib.load();
        boolean valid = Validator.stateless(database).validate(bytes).isValid();
        assertThat(Validator.stateless(Mib.asYaml(database, folder.resolve("converted.yaml")))
                        .validate(bytes)
                        .isValid())
                .isEqualTo(valid);
        return valid;
    }

    @Test
    void buildsFixedAreasFixedValuesAndDefaults() {
        Mib mib = mib(
                "A||3|4\nB||3|4||H||||||R|1F\nS||8|3\nO||7|2",
                "GO|E||8|20|0|A|R|7",
                "GO|A||12|0|0||R|10",
                "GO|F||8|12|0|A|R|10",
                "GO|E||8|28|0|B|D",
                "GO|A||4|36|0||R|F",
                "GO|F||24|40|0|S|R|AB",
                "GO|E||16|64|0|O|R|C0DE",
                "GO|A||72|80|0||R|1FF");
        String tail = "1f f 414200 c0de 0000000000000001ff";
        assertThat(go(mib).build()).isEqualTo(command("010 0a 07" + tail));
        assertThat(go(mib).set("A_2", 8).build()).isEqualTo(command("010 0a 08" + tail));
        assertThat(isValid(mib, command("010 0a 08" + tail))).isTrue();
        assertThat(isValid(mib, command("011 0a 08" + tail))).isFalse();
        assertThat(isValid(mib, command("010 0b 08" + tail))).isFalse();
        assertThat(isValid(mib, command("010 0a 08" + tail + "00"))).isFalse();
        assertThat(isValid(mib, Mib.packet("1864", "190801 010 0a 08" + tail + "0000")))
                .isFalse();
    }

    @Test
    void fillsTheHeaderAndLetsTheCallerSetItsParameters() {
        Mib mib = mib("").with("pcdf", Mib.PUS_A_HEADER + "H|Source ID|F|8|72||A\nH||O|8|80|SPARE|17|O");
        assertThat(go(mib).build()).isEqualTo(command("0a 0f"));
        assertThat(go(mib).set("ack", 1).set("source_id", 0x6f).set("SPARE", 0).build())
                .isEqualTo(Mib.checked("1864", "110801 6f 00"));
        assertThat(isValid(mib, Mib.checked("1864", "290801 0a 0f")))
                .as("PUS version 2")
                .isFalse();
    }

    @Test
    void endsWithTheChecksumThatTypeAndOptionSay() {
        Mib mib = mib("A||3|0", "GO|E||4|0|0|A|R|10");
        assertThat(go(mib).build()).isEqualTo(command("a0"));
        byte[] iso = go(mib.option("tc_checksum", "iso")).build();
        int sum = 0;
        int sumOfSums = 0;
        for (byte next : iso) {
            sum += next & 0xFF;
            sumOfSums += sum;
        }
        assertThat(List.of(iso.length, sum % 255, sumOfSums % 255)).containsExactly(12, 0, 0);
        assertThat(go(mib.with("ccf", "GO|||S||H|8|1|100")).build()).isEqualTo(Mib.packet("1864", "100801 a0"));
    }

    @Test
    void tellsCommandsOfOneServiceApartByTheirFixedValues() {
        Mib mib = mib("A||3|4", "ON|A||8|0|0||R|1", "ON|E||8|8|0|A", "OFF|F||8|0|0|A|R|2", "OFF|E||8|8|0|A")
                .with("ccf", "ON|||||H|8|1|100", "OFF|||||H|8|1|100");
        assertThat(mib.decode(command("01 05")).type().name()).isEqualTo("ON");
        assertThat(mib.decode(command("02 05")).type().name()).isEqualTo("OFF");
        assertThat(isValid(mib, command("03 05"))).isFalse();
    }

    @Test
    void worksOutTheCountersOfNestedGroups() {
        Mib mib = mib(
                "N||3|4\nM||3|4\nA||3|4\nB||3|12",
                "GO|E||8|0|3|N|R|1",
                "GO|E||8|8|0|A",
                "GO|E||8|16|1|M",
                "GO|E||16|24|0|B");
        byte[] built = go(mib).set(
                        "N_group", List.of(Map.of("A", 7, "B", List.of(1, 2)), Map.of("A", 8, "B", List.of())))
                .build();
        assertThat(built).isEqualTo(command("02 07 02 0001 0002 08 00"));
        assertThat(isValid(mib, built)).isTrue();
        assertThat(isValid(mib, command("03 07 02 0001 0002 08 00"))).isFalse();
    }

    @Test
    void allowsOnlyAliasesThatTheRangeSetHolds() {
        Mib mib = mib("A||2|8||||T|||P|E|LOW", "GO|E||8|0|0|A|D")
                .with("paf", "P")
                .with("pas", "P|OFF|0", "P|LOW|2", "P|HIGH|4");
        assertThat(go(mib).build()).isEqualTo(command("02"));
        assertThat(go(mib).set("A", "OFF").build()).isEqualTo(command("00"));
        assertThat(isValid(mib, command("03"))).isFalse();
        mib.with("cpc", "A||2|8||||T|R||P");
        for (String[] set : new String[][] {{"R||E|A", "R|LOW|HIGH"}, {"R||R|U", "R|1|9"}}) {
            mib.with("prf", set[0]).with("prv", set[1]);
            assertThat(IntStream.range(0, 6).filter(raw -> isValid(mib, command("0" + raw))))
                    .containsExactly(2, 4);
        }
    }

    @Test
    void decalibratesAndChecksEngineeringRanges() {
        Mib mib = mib("A||3|4||||C|R|C\nB||3|4||||C||C", "GO|E||8|0|0|A|E|1", "GO|F||8|8|0|B|E|-2.5")
                .with("cca", "C||R|U|H")
                .with("ccs", "C|-10|0", "C|10|C8")
                .with("prf", "R||E|R")
                .with("prv", "R|-1|2", "R|5");
        assertThat(go(mib).build()).isEqualTo(command("6e 4b"));
        assertThat(go(mib).set("A", 5).build()).isEqualTo(command("96 4b"));
        assertThatThrownBy(() -> go(mib).set("A", 3).build()).hasMessageContaining("A");
        assertThat(isValid(mib, command("78 4b"))).isTrue();
        assertThat(isValid(mib, command("79 4b"))).isFalse();
    }

    @Test
    void readsRawRangesInTheirRadix() {
        Mib mib = mib("A||3|4||||N|R", "GO|E||8|0|0|A").with("prf", "R||R|U|H").with("prv", "R|10|1F", "R|80");
        assertThat(Stream.of("0f", "10", "1f", "20", "80", "81").filter(raw -> isValid(mib, command(raw))))
                .containsExactly("10", "1f", "80");
    }

    @Test
    void takesTimesAndTheirRangesAlsoInGroups() {
        Mib mib = mib(
                        "N||3|4\nT||9|17||||N|R\nD||10|16||||N|S\nF||9|15",
                        "GO|E||40|0|0|D|R|-000.00.01.00.500",
                        "GO|F||32|40|0|F|R|2000.002.00.00.01",
                        "GO|E||8|72|1|N",
                        "GO|E||48|80|0|T|R|2000.001.00.01.00.250")
                .with("prf", "R||R|T", "S||R|D")
                .with("prv", "R|1995.001.00.00.00|2000.002.00.00.00", "S|-00.02.00|+00.02.00");
        assertThat(go(mib).set("N", 1).build()).isEqualTo(command("ffffffc380 00015181 01 0000003c4000"));
        assertThat(isValid(mib, command("0000007800 00015181 02 000000000000 000151800000")))
                .isTrue();
        assertThat(isValid(mib, command("0000007800 00015181 02 000000000000 000151800001")))
                .isFalse();
        assertThat(isValid(mib, command("0000007801 00015181 00"))).isFalse();
    }

    @Test
    void putsTheLengthThatTheOptionSaysBeforeAVariableString() {
        Mib mib = mib("S||8|0", "GO|E||0|0|0|S|R|hi");
        assertThat(go(mib).build()).isEqualTo(command("0002 6869"));
        assertThat(mib.warnings()).singleElement().asString().contains("length_prefix");
        assertThat(go(mib.option("length_prefix", "8")).build()).isEqualTo(command("02 6869"));
        assertThat(go(mib.option("length_prefix", "0")).build()).isEqualTo(command("6869"));
    }

    @Test
    void takesParameterIdsByNameAndDeducesTheValueAfterThem() {
        Mib mib = mib("ID||3|12||||P\nV||11|0", "GO|E||16|0|0|ID|R|TEMP", "GO|E||0|16|0|V")
                .with("pcf", "VOLTS||1||3|12", "TEMP||2||4|4");
        assertThat(go(mib).set("V", Map.of("TEMP", -2)).build()).isEqualTo(command("0002 fe"));
        assertThat(go(mib).set("ID", "VOLTS").set("V", Map.of("VOLTS", 3)).build())
                .isEqualTo(command("0001 0003"));
        assertThat(isValid(mib, command("0001 03"))).isFalse();
        assertThat(isValid(mib, command("0003 03"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "POWER|E|ON, 0103, true", "POWER|E|ON, 0203, true", "POWER|E|ON, 0003, false", "POWER|R|2, 0103, false",
        "POWER|R|2, 0203, true", "VOLTS|E|0.3, 0103, true", "VOLTS|E|0.3, 0104, false", "VOLTS|R|3, 0103, true",
        "VOLTS|E|3, 0103, false", "VOLTS|R|3, 0003, false"
    })
    void checksPtvAgainstTelemetryThatIsValid(String row, String data, boolean valid) {
        Database database = mib("N||3|4", "GO|E||8|0|0|N")
                .with("pid", Mib.PID)
                .with("pcf", "POWER||||2|8||||S|R|T", "VOLTS||||3|4||POWER||N|R|C")
                .with("plf", "POWER|1|9|0", "VOLTS|1|10|0")
                .with("txf", "T")
                .with("txp", "T|0|0|OFF", "T|1|2|ON")
                .with("mcf", "C||0|0.1")
                .with("ptv", "GO|" + row)
                .load();
        for (Database form : List.of(database, Mib.asYaml(database, folder.resolve("converted.yaml")))) {
            Validator validator = Validator.stateless(form);
            assertThat(validator.check(command("00")).assumptions())
                    .singleElement()
                    .asString()
                    .contains("in telemetry is");
            assertThat(validator.observe(Mib.packet("0864", "100319" + data))).isTrue();
            assertThat(validator.check(command("00")).isValid()).isEqualTo(valid);
        }
    }

    @Test
    void embedsCommandsAndValidatesThem() {
        Mib mib = mib("N||3|4\nTC||7|0||||A", "GO|E||0|0|0|TC").with("ptv", "GO|POWER|E|ON");
        assertThat(go(mib).set("TC", "1801c000000011").buildUnchecked()).isEqualTo(command("1801c000000011"));
        assertThat(Validator.stateless(mib.load())
                        .validate(command("1801c000000011"))
                        .findings()
                        .toString())
                .contains("TC (an unknown command)");
        mib.with("cdf", "GO|E||8|0|1|N", "GO|E||0|8|0|TC");
        byte[] inner = command("00");
        for (Database form : List.of(mib.load(), Mib.asYaml(mib.load(), folder.resolve("converted.yaml")))) {
            assertThat(Validator.stateless(form)
                            .validate(command("01" + HexFormat.of().formatHex(inner)))
                            .assumptions())
                    .contains("When GO runs: The value of POWER in telemetry is ON.");
            assertThat(Validator.stateless(form)
                            .validate(command("01" + HexFormat.of().formatHex(inner)))
                            .isValid())
                    .isTrue();
            assertThat(Validator.stateless(form)
                            .validate(command("01 1801c000 0000 11"))
                            .isValid())
                    .isFalse();
        }
        assertThat(Mib.own(mib.decode(command("02 1801c000 0000 11 1802c000 0001 2233"))))
                .isEqualTo(
                        "{N=2, N_group=[{TC={header=1801c000, length=0, data=11}}, {TC={header=1802c000, length=1, data=2233}}]}");
    }

    @ParameterizedTest
    @CsvSource({
        "3|12, L, 16, 4660, 3412",
        "3|12, |L, 16, 4660, 3412",
        "3|12, a long description|l, 16, 4660, 3412",
        "3|12, a long description, 16, 4660, 1234",
        "3|12, B|a long description, 16, 4660, 1234",
        "4|13, L, 24, -2, feffff",
        "5|1, |L, 32, 1.5, 0000c03f",
        "10|17, L, 48, 1.5, 008001000000"
    })
    void writesTheByteOrderOfEitherColumn(String type, String tail, int bits, String value, String data) {
        Mib mib = mib(
                "A||" + type + "||||||||||||" + tail,
                "GO|E||" + bits + "|0|0|A",
                "GO|F||" + bits + "|99|0|A|R|" + value);
        assertThat(go(mib).set("A", new BigDecimal(value)).build()).isEqualTo(command(data + data));
        assertThat(isValid(mib, command(data + data))).isTrue();
    }

    @Test
    void takesDefaultsFromTheCommandsValueSet() {
        Mib mib = mib("A||3|4\nB||3|4||||T|||P", "GO|E||8|0|0|A|R|1", "GO|E||8|8|0|A|R|2", "GO|E||8|16|0|B|T||X")
                .with("ccf", "GO|||||H|8|1|100|||||||||SET||9")
                .with("paf", "P")
                .with("pas", "P|ON|5")
                .with("pvs", "SET|S|A|R||0", "SET|S|A|R|7|8", "SET|S|B|E|ON|16", "OTHER|S|A|R|9|0");
        assertThat(go(mib).build()).isEqualTo(command("01 07 05"));
    }

    @ParameterizedTest
    @CsvSource({
        "A||3|4||||B, E||8|0|0|A, '', cpc.dat:2: CPC_CATEG (column 8) is",
        "A||3|12||||||||||||X, E||16|0|0|A, '', cpc.dat:2: CPC_ENDIAN",
        "A||3|12||||||||||||L|B, E||16|0|0|A, '', cpc.dat:2: CPC_ENDIAN",
        "A||9|17||||||||||||L, E||48|0|0|A, '', cpc.dat:2: A is little-endian",
        "A||3|4||||N||C, E||8|0|0|A|E|1, '', cpc.dat:2: CPC_CCAREF",
        "A||3|4||||C||C, E||8|0|0|A, '', cca.dat:1: CCA_NCURVE",
        "A||7|0||||A, F||0|0|0|A|R|00, '', cdf.dat:2: CDF_ELTYPE",
        "A||7|0||||A|R, E||0|0|0|A, '', cpc.dat:2: CPC_PRFREF",
        "A||3|4, E||8|0|0|A, |||||||||GONE, ccf.dat:2: CCF_DEFSET",
        "A||3|4, E||8|8|0|A, |2, ccf.dat:2: CCF_NPARS",
        "A||3|4, E||8|0|0|A, |||||||||||||L, ccf.dat:2: column 22",
        "A||3|4, F||8|0|0|A|R|256, '', cdf.dat:2: CDF_VALUE",
        "A||1|0, F||1|0|0|A|R|2, '', cdf.dat:2: "
    })
    void saysWhyACommandIsMissingAndKnowsItsBytes(String cpc, String cdf, String ccf, String why) {
        Mib mib = mib("N||3|4\n" + cpc, "GO|E||8|0|0|N|R|1", "BAD|" + cdf)
                .with("ccf", "GO|||||H|8|1|100|||||||||||9", "BAD|||||H|8|2|100" + ccf)
                .with("cca", "C||R|U|D||3")
                .with("ccs", "C|0|0", "C|9|9");
        Database database = mib.load();
        assertThatThrownBy(() -> database.packetType("BAD")).hasMessageContainingAll("BAD was left out", why);
        assertThat(database.packetType("GO").warnings()).isEmpty();
        assertThat(go(mib).build()).isEqualTo(command("01"));
        assertThat(isValid(mib, command("01"))).isTrue();
        int bytes = (Integer.parseInt(cdf.split("\\|")[2]) + 7) / 8;
        assertThat(Validator.stateless(database)
                        .validate(Mib.checked("1864", "190802" + "00".repeat(bytes)))
                        .findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("the bytes fit BAD", why));
    }

    @Test
    void takesTheTypeOverAnotherStatedLengthUnlessTheNextRowBearsItOut() {
        Mib agreed = mib("A||3|4", "GO|E||16|0|0|A|R|1", "GO|A||8|8|0||R|2");
        assertThat(go(agreed).build()).isEqualTo(command("0102"));
        assertThat(agreed.warnings()).singleElement().asString().contains("CDF_ELLEN", "the type holds");
        Mib open = mib("A||3|4", "GO|E||16|0|0|A|R|1", "GO|A||8|16|0||R|2").with("pid", Mib.PID);
        assertThatThrownBy(() -> go(open)).hasMessageContainingAll("cdf.dat:1", "CDF_ELLEN");
    }

    @Test
    void aMissingCommandWhoseKeysAreNotKnownIsOnlyAnAssumption() {
        Mib mib = mib("").with("ccf", "GO|||||H|8|1|100|||||||||||9", "FAR|||||H|8|1|65535", "BARE|||||X|8|1|100");
        Verdict verdict = Validator.stateless(mib.load()).validate(command(""));
        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.assumptions()).singleElement().asString().contains("left out", "BARE", "FAR");
    }

    @Test
    void takesAMissionsOwnColumnsAndTypesOfCommandOnlyWhenTold() {
        Mib mib = mib("").with("ccf", "GO|||OWN||H|8|1|100|||||||||||9||more");
        assertThat(String.join("\n", mib.errors())).contains("CCF_CTYPE", "column 22", "option extensions");
        assertThat(go(mib.option("extensions", "ignore")).build()).isEqualTo(command(""));
    }

    @Test
    void buildsNoCommandWhereItsElementsMayBeInAMisnamedFile() throws IOException {
        Files.writeString(folder.resolve("cdf.txt"), "GO\tA\t\t8\t0\t0\t\tR\t1\n");
        Mib mib = mib("").with("pid", Mib.PID);
        Files.delete(folder.resolve("cdf.dat"));
        assertThatThrownBy(() -> go(mib)).hasMessageContaining("cdf.txt");
    }

    @Test
    void leavesUndefinedACommandThatItCouldGetWrong() {
        Mib mib = mib("A||3|4\nR||3|4||||N|GONE", "RANGE|E||8|0|0|R", "FIXED|F||8|0|0|A|R|256", "GO|E||8|0|0|A|R|256")
                .with(
                        "ccf",
                        "GO|||||H|8|1|100",
                        "RANGE|||||H|8|2|100",
                        "FIXED|||||H|8|3|100",
                        "EMPTY|||||H|8|4|100|2",
                        "HEADLESS|||||X|8|5|100",
                        "FRAME|||F||H");
        assertThat(mib.load().packetTypes()).extracting(PacketType::name).containsExactly("GO");
        assertThat(mib.warnings())
                .containsExactly(
                        "cdf.dat:3: CDF_VALUE is \"256\", which does not fit an integer of 8 bits; A has no default",
                        "cpc.dat:2: CPC_PRFREF is \"GONE\", which is not in prf with values in prv; RANGE is left undefined",
                        "cdf.dat:2: CDF_VALUE is \"256\", which does not fit an integer of 8 bits; FIXED is left undefined",
                        "ccf.dat:4: CCF_NPARS is \"2\", but cdf has no row for the command; EMPTY is left undefined",
                        "ccf.dat:5: CCF_PKTID is \"X\", which is not in pcdf; HEADLESS is left undefined",
                        "ccf.dat:6: commands that are no space packets (CCF_CTYPE) are left undefined: FRAME");
    }

    @Test
    void buildsNoCommandThatMayHaveLostARowToAMisspeltName() {
        Database database = mib(
                        "N||3|4",
                        "GO|E||8|0|0|N|R|1",
                        "OLD|E||8|0|0|N|R|1",
                        "OLD|E||8|8|0|N|R|1",
                        "BAD|E||8|0|0|N|R|1",
                        "BAT|E||8|8|0|N|R|2")
                .with("ccf", "GO|||||H|8|1|100|||||||||||9", "BAD|||||H|8|2|100")
                .load();
        assertThatThrownBy(() -> database.packetType("BAD"))
                .hasMessageContainingAll("BAD was left out", "cdf.dat:5", "BAT");
        assertThat(database.packetType("GO").newBuilder().build()).isEqualTo(command("01"));
    }
}
