package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.internal.mib.parameter.DeducedParameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MibPacketsTest {
    @TempDir
    Path folder;

    private Mib mib() {
        return new Mib(folder)
                .with("pid", Mib.PID)
                .with(
                        "pcf",
                        "A||||3|4",
                        "B||||3|4",
                        "N||||3|4",
                        "M||||3|4",
                        "W||||3|12",
                        "NIB||||3|0",
                        "PAD||||3|0|16");
    }

    private Mib variable(String... vpd) {
        return mib().with("pid", Mib.VARIABLE_PID).with("vpd", vpd);
    }

    private static String name(Mib mib, String identification, String data) {
        return mib.decode(Mib.packet(identification, data)).type().name();
    }

    @Test
    void identifiesByTwoKeysAndPrefersThePicRowOfTheApid() {
        Mib mib = mib().with("pic", "3|25|9|8|10|4", "3|25|10|8|-1|0|101")
                .with(
                        "pid",
                        "3|25|100|1|2|1",
                        "3|25|100|1|3|2",
                        "3|25|101|7|0|3",
                        "3|25|102|1|2|1",
                        "3|25|100|1|4|4|||||||N")
                .with("tpcf", "1|FIRST", "3|THIRD")
                .with("plf", "A|1|9|0");
        assertThat(name(mib, "0864", "100319 01 2f")).isEqualTo("FIRST");
        assertThat(name(mib, "0866", "100319 01 20")).isEqualTo("FIRST");
        assertThat(name(mib, "0864", "100319 01 30")).isEqualTo("SPID_2");
        assertThat(name(mib, "0865", "100319 01 07")).isEqualTo("THIRD");
        assertThat(mib.result(Mib.packet("0864", "100319 01 40"))).isEqualTo(PacketView.Result.UNKNOWN);
        assertThat(mib.result(Mib.packet("1864", "100319 01 20"))).isEqualTo(PacketView.Result.UNKNOWN);
        assertThat(mib.read("01 2f").values()).containsEntry("pi2", 2L).doesNotContainKey("pi1");
        assertThat(mib.load().packetType("3").name()).isEqualTo("THIRD");
    }

    @Test
    void leavesOutAPacketWhoseKeyHasNoPlace() {
        Mib mib = mib().with("pid", Mib.PID, "3|25|100|5|0|2");
        assertThat(mib.warnings())
                .containsExactly(
                        "pid.dat:2: PID_PI1_VAL is \"5\", but pic does not say where that key lies; SPID_2 is left undefined");
    }

    @Test
    void readsPacketsWithoutASecondaryHeader() {
        Mib mib = mib().with("pid", Mib.PID, "0|0|100|0|0|2", "9|2|0|0|0|3|||-1|6")
                .with("plf", "A|2|6|0", "B|3|6|0");
        assertThat(Mib.own(mib.decode(Mib.packet("0064", "2a")))).isEqualTo("{A=42}");
        assertThat(Mib.own(mib.decode(Mib.packet("0000", "2b")))).isEqualTo("{B=43}");
        assertThat(mib.result(Mib.packet("0864", "100501"))).isEqualTo(PacketView.Result.UNKNOWN);
    }

    @Test
    void datesPacketsAsTheOptionsSay() {
        Mib mib = mib().with("pid", "3|25|100|0|0|1|||-1|16|Y");
        assertThat(mib.read("6e 00015180 8000").time().orElseThrow()).hasToString("2000-01-02T00:00:00.500000000Z");
        assertThat(mib.warnings()).singleElement().asString().contains("2000-01-01 UTC", "PFC 17 at byte 10", "epoch");
        mib.option("epoch", "1958-01-01").option("timescale", "tai");
        assertThat(mib.read("6e 6efaa524 8000").time().orElseThrow()).hasToString("2016-12-31T23:59:60.500000000Z");
        assertThat(mib.warnings()).isEmpty();
        mib.option("timescale", "UTC").option("time_offset", "9").option("time_pfc", "1");
        assertThat(mib.read("0001 000003e8").time().orElseThrow()).hasToString("1958-01-02T00:00:01.000000000Z");
        assertThat(mib.option("time_pfc", "none").read("").time()).isEmpty();
        assertThat(name(mib.option("service_offset", "8"), "0864", "ffff0319")).isEqualTo("SPID_1");
    }

    @Test
    void readsNoTimeFromAHeaderThatIsTooShortForIt() {
        Mib mib = mib().with("pid", "3|25|100|0|0|1|||-1|14|Y")
                .with("plf", "A|1|14|0")
                .option("epoch", "2000-01-01");
        Packet packet = mib.read("0102030405 2a");
        assertThat(packet.time()).isEmpty();
        assertThat(Mib.plain(packet.get("header_rest"))).isEqualTo("0102030405");
        assertThat(mib.warnings()).singleElement().asString().startsWith("pid.dat:1: no time is read");
    }

    @Test
    void takesPusCFromTheCommandHeaderOrTheOption() {
        Mib mib = mib().with("pid", "3|25|100|0|0|1|||-1|19|Y").with("pcdf", "H||F|4|48||2");
        byte[] bytes = Mib.packet("0864", "21 0319 0007 0009 0000003c 0000");
        assertThat(mib.decode(bytes).values())
                .contains(entry("time_status", 1L), entry("message_counter", 7L), entry("destination", 9L));
        assertThat(mib.with("pcdf").option("pus", "c").decode(bytes).get("time"))
                .hasToString("2000-01-01T00:01:00.000000000Z");
    }

    @Test
    void checksTheCrcInTheLastTwoBytes() {
        Mib mib = mib().with("pid", Mib.PID + "|N||Y|1").with("plf", "W|1|9|0", "NIB|1|9|0");
        assertThat(Mib.own(mib.decode(Mib.checked("0864", "100319 1234")))).isEqualTo("{W=4660, NIB=1}");
        assertThat(Mib.plain(mib.decode(Mib.checked("0864", "100319 1234 abcd")).get("unplaced")))
                .isEqualTo("abcd");
        assertThat(mib.result(Mib.packet("0864", "100319 1234 0000"))).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(mib.result(Mib.checked("0864", "100319")))
                .as("the CRC is no value of W")
                .isEqualTo(PacketView.Result.DAMAGED);
        assertThat(mib.with("tpcf", "1|HK|13").load().packetType("HK").byteLength())
                .hasValue(13);
        assertThat(mib.decode(Mib.checked("0864", "100319 1234")).values()).doesNotContainKey("unplaced");
        assertThat(mib.option("tm_checksum", "none").read("1234").values()).doesNotContainKey("crc");
    }

    @Test
    void acceptsACrcThatIsPlacedAsAParameter() {
        Mib mib = mib().with("pid", Mib.PID + "|N||Y|1")
                .with("pcf", "A||||3|4", "END|Packet Error Control|||3|12")
                .with("plf", "A|1|9|0", "END|1|10|0");
        Packet packet = mib.decode(Mib.checked("0864", "100319 2a"));
        assertThat(packet.get("END")).isEqualTo(packet.get("crc"));
    }

    @Test
    void repeatsInterleavedAndOverlappingParameters() {
        Mib mib = mib().with("plf", "B|1|10|0|3|16", "A|1|9|0|3|16", "NIB|1|0x9|4", "NIB|1|012|4");
        assertThat(Mib.own(mib.read("11 22 03 04 05 06"))).isEqualTo("{A=[17, 3, 5], NIB=1, B=[34, 4, 6], NIB_2=2}");
    }

    @Test
    void leavesOutOnlyThePlacementThatItCannotRead() {
        Mib mib = mib().with("pcf", "A||||3|4", "T||||9|0").with("plf", "T|1|9|0", "GONE|1|9|0", "A|1|10|0");
        assertThat(Mib.own(mib.read("01 02"))).isEqualTo("{A=2}");
        assertThat(mib.warnings())
                .containsExactly(
                        "plf.dat:2: PLF_NAME is \"GONE\", which is not in pcf; it is left out",
                        "pcf.dat:2: T has PTC 9 and PFC 0, a type that Kiruna does not read; it is left out");
    }

    @Test
    void nestsGroupsOfAnyCount() {
        Mib mib = variable("1|1|N|3", "1|2|A", "1|3|M|1", "1|4|B", "1|10|A");
        assertThat(Mib.own(mib.read("02 0a 02 01 02 0b 00 ff")))
                .isEqualTo("{N=2, N_group=[{A=10, M=2, B=[1, 2]}, {A=11, M=0, B=[]}], A=255}");
        assertThat(Mib.own(mib.read("00 ff"))).isEqualTo("{N=0, N_group=[], A=255}");
        assertThat(mib.result(Mib.packet("0864", "100319 02 0a 00"))).isEqualTo(PacketView.Result.DAMAGED);
    }

    @Test
    void takesNoBitsForAFixedCountAndPadsInFront() {
        assertThat(Mib.own(variable("1|1|N|2|2", "1|2|PAD", "1|3|A").read("fff1 02 0003 04")))
                .isEqualTo("{N_group=[{PAD=1, A=2}, {PAD=3, A=4}]}");
    }

    @Test
    void shiftsEachFieldFromTheEndOfTheOneBefore() {
        Mib mib = variable("1|1|W|||||||||||8", "1|2|NIB|||||||||||-12", "1|3|A|||||||||||8");
        assertThat(Mib.own(mib.read("ff 1234 2a"))).isEqualTo("{W=4660, NIB=2, A=42}");
    }

    @Test
    void goesOnFromAGroupsLastFieldWhereAnEarlierOneEndsLater() {
        Mib mib = variable("1|1|N|2", "1|2|W", "1|3|A|||||||||||-16", "1|4|B");
        assertThat(Mib.own(mib.read("02 01 02 03"))).isEqualTo("{N=2, N_group=[{W=258, A=1}, {W=515, A=2}], B=3}");
        assertThat(Mib.own(mib.read("00 07"))).isEqualTo("{N=0, N_group=[], B=7}");
    }

    @Test
    void leavesAPacketUndefinedWhoseLayoutItCannotFollow() {
        Mib mib = variable("1|1|N|0|-1", "2|1|N|3", "2|2|A", "3|1|GONE")
                .with("pid", "3|1|100|0|0|1|||1|9", "3|2|100|0|0|2|||2|9", "3|3|100|0|0|3|||3|9", "3|4|100|0|0|4");
        assertThat(mib.load().packetTypes()).extracting(PacketType::name).containsExactly("SPID_4");
        assertThat(mib.warnings())
                .containsExactly(
                        "vpd.dat:1: VPD_FIXREP is \"-1\", which Kiruna does not read; SPID_1 is left undefined",
                        "vpd.dat:2: VPD_GRPSIZE is \"3\", but only 1 rows follow in its packet or group; SPID_2 is left undefined",
                        "vpd.dat:4: VPD_NAME is \"GONE\", which is not in pcf; SPID_3 is left undefined");
    }

    @Test
    void readsTheStructureWhoseTpsdAChoiceHolds() {
        Mib mib = variable(
                        "1|1|A", "1|2|N|0|0|Y", "7|1|W", "7|2|B", "8|1|B", "8|2|M|0|0|Y", "9|1|M|1", "9|2|W", "300|1|B")
                .with("pid", Mib.VARIABLE_PID + "|N||Y|1");
        assertThat(mib.warnings()).isEmpty();
        assertThat(Mib.own(mib.decode(Mib.checked("0864", "100319 01 07 1234 05"))))
                .isEqualTo("{A=1, N=7, W=4660, B=5}");
        assertThat(mib.decode(Mib.checked("0864", "100319 01 08 05 07 1234 06")).values())
                .contains(entry("B", 5L), entry("M", 7L), entry("W", 4660L), entry("B_2", 6L));
        assertThat(mib.decode(Mib.checked("0864", "100319 01 09 02 0001 0002")).get("TPSD_9"))
                .isEqualTo(Map.of("M", 2L, "W", List.of(1L, 2L)));
        assertThat(mib.result(Mib.checked("0864", "100319 01 0a 00"))).isEqualTo(PacketView.Result.DAMAGED);
    }

    private Mib deduced(String value, String... more) {
        List<String> pcf =
                new ArrayList<>(List.of("N||||3|4", "ID||||3|12", value, "VOLTS||1|V|3|12||||N|R|C", "TEMP||2||4|4"));
        pcf.addAll(List.of(more));
        return variable("1|1|N|2", "1|2|ID||||Y", "1|3|V")
                .with("pcf", pcf.toArray(String[]::new))
                .with("mcf", "C||0|0.5");
    }

    @Test
    void deducesTypeAndCurveFromAParameterId() {
        Mib mib = deduced("V||||11|0");
        assertThat(Mib.own(mib.read("02 0002 ff 0001 0005")))
                .isEqualTo("{N=2, N_group=[{ID=2, V={TEMP=-1}}, {ID=1, V={VOLTS=2.5}}]}");
        assertThat(mib.result(Mib.packet("0864", "100319 01 0009 00"))).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(Mib.own(deduced("V||||11|0|24||ID").read("02 0002 0000ff 0009 abcdef")))
                .isEqualTo("{N=2, N_group=[{ID=2, V={TEMP=-1}}, {ID=9, V={unknown_id=abcdef}}]}");
    }

    @Test
    void deducesInAFixedPacket() {
        Mib mib = deduced("V||||11|0|||ID").with("pid", Mib.PID).with("plf", "ID|1|9|0", "V|1|11|0", "N|1|13|0");
        assertThat(Mib.own(mib.read("0002 fe00 07"))).isEqualTo("{ID=2, V={TEMP=-2}, N=7}");
    }

    @Test
    void namesDeducedValuesByTypeAmongThousandsOfIds() {
        String[] more = IntStream.range(3, 3 + DeducedParameters.MAX_NAMED)
                .mapToObj(id -> "P" + id + "||" + id + "||3|4")
                .toArray(String[]::new);
        Mib mib = deduced("V||||11|0", more);
        assertThat(Mib.own(mib.read("02 0001 0005 0300 09")))
                .isEqualTo("{N=2, N_group=[{ID=1, V={ptc3_pfc12=5}}, {ID=768, V={ptc3_pfc4=9}}]}");
        assertThat(mib.warnings()).singleElement().asString().contains("given raw and named by their type: V");
    }
}
