package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.base;
import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static dev.kiruna.srdb.internal.xtce.Doc.linear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.netty.PacketDecoder;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XtceAcrossPacketsTest {
    @TempDir
    Path folder;

    /** P, of APID 1, has these entries; HK, of APID 2, has MODE. */
    private Doc doc(String entries, String housekeeping) {
        return new Doc(folder)
                .type(
                        "Enumerated",
                        "Mode",
                        "<IntegerDataEncoding sizeInBits='8'/>"
                                + in(
                                        "EnumerationList",
                                        "<Enumeration value='0' label='LOW'/><Enumeration value='1' label='HIGH'/>"))
                .packet(entries)
                .container("name='HK'", housekeeping, base("Root", is("APID", 2)));
    }

    private static String tenfoldWhere(String comparison) {
        return in(
                "IntegerDataEncoding sizeInBits='8'",
                in("DefaultCalibrator", linear(1, 0))
                        + in(
                                "ContextCalibratorList/ContextCalibrator",
                                in("ContextMatch", comparison) + in("Calibrator", linear(10, 0))));
    }

    private static String algorithm(String output, String steps, String... triggers) {
        String set = Stream.of(triggers)
                .map(name -> "<OnParameterUpdateTrigger parameterRef='" + name + "'/>")
                .collect(Collectors.joining());
        return in(
                "MathAlgorithm name='A" + output + "'/MathOperation outputParameterRef='" + output + "'",
                steps + in("TriggerSet", set));
    }

    private static String operand(String name, int instance) {
        return "<ParameterInstanceRefOperand parameterRef='" + name + "' instance='" + instance + "'/>";
    }

    /** A parameter in each packet that has it, which must be the same as YAML. A packet is its APID and its data. */
    private List<String> values(Database database, String name, String... packets) {
        assertThat(database.warnings()).isEmpty();
        List<String> seen = stream(database, name, packets);
        assertThat(stream(Conversions.viaYaml(database, folder), name, packets)).isEqualTo(seen);
        return seen;
    }

    private static List<String> stream(Database database, String name, String... packets) {
        LatestValues latest = database.newLatestValues();
        PacketView view = database.newView();
        List<String> seen = new ArrayList<>();
        for (String text : packets) {
            byte[] bytes = Doc.bytes(text.substring(2));
            bytes[1] = Byte.parseByte(text.substring(0, 1));
            view.wrap(bytes, 0, bytes.length);
            latest.update(view);
            Packet packet = view.toPacket();
            if (packet.values().containsKey(name)) {
                seen.add(packet.get(name)
                        + (packet.flags().containsKey(name)
                                ? " " + packet.flags().get(name)
                                : ""));
            }
        }
        return seen;
    }

    @Test
    void takesAContextFromAnotherPacketAndBeforeThatFromTheOption() {
        Doc doc = doc("{X:Scaled}", "{MODE:Mode}").type("Float", "Scaled", tenfoldWhere(is("MODE", "HIGH")));
        String[] packets = {"1 03", "2 00", "1 03", "2 01", "1 03"};
        assertThat(values(doc.load(), "X", packets)).containsExactly("null UNKNOWN", "3.0", "30.0");
        assertThat(values(doc.load(Map.of("values", "/Sat/MODE=HIGH")), "X", packets))
                .containsExactly("30.0", "3.0", "30.0");
        assertThat(Conversions.viaXtce(doc.load(), folder).losses())
                .anyMatch(loss -> loss.effect() != Loss.Effect.SAME_VALUES);
    }

    @Test
    void resolvesContextsInANettyChannel() {
        Database database = doc("{X:Scaled}", "{MODE:Mode}")
                .type("Float", "Scaled", tenfoldWhere(is("MODE", "HIGH")))
                .load();
        EmbeddedChannel channel = new EmbeddedChannel(new PacketDecoder(database));
        channel.writeInbound(Unpooled.wrappedBuffer(
                HexFormat.of().parseHex("0001c000000003" + "0002c000000001" + "0001c001000003")));
        channel.finish();
        assertThat(channel.inboundMessages())
                .map(packet -> ((Packet) packet).values().get("X"))
                .containsExactly(null, null, 30.0);
    }

    @Test
    void takesTheLastOfARepeatedParameterAndAMemberOfAnAggregate() {
        Doc twice =
                doc("{X:Scaled}", "{MODE:Mode}{MODE:Mode}").type("Float", "Scaled", tenfoldWhere(is("MODE", "HIGH")));
        assertThat(values(twice.load(), "X", "2 00 01", "1 03", "2 01 00", "1 03"))
                .containsExactly("30.0", "3.0");
        Doc member = doc("{X:Scaled}", "{UNIT:Pair}")
                .type(
                        "Aggregate",
                        "Pair",
                        in("MemberList", "<Member name='a' typeRef='u8'/><Member name='b' typeRef='Mode'/>"))
                .type("Float", "Scaled", tenfoldWhere(is("UNIT.b", "HIGH")));
        assertThat(values(member.load(), "X", "2 00 01", "1 03", "2 01 00", "1 03"))
                .containsExactly("30.0", "3.0");
    }

    @Test
    void tellsParametersOfOneNameApart() {
        Doc doc = doc("{X:Scaled}", "{MODE:Mode}")
                .type("Float", "Scaled", tenfoldWhere(is("MODE", "HIGH")))
                .add(
                        "SpaceSystem",
                        in(
                                "SpaceSystem name='Other'/TelemetryMetaData/ParameterSet",
                                "<Parameter name='MODE' parameterTypeRef='/Sat/Mode'/>"))
                .container(
                        "name='OTHER'", "<ParameterRefEntry parameterRef='Other/MODE'/>", base("Root", is("APID", 3)));
        assertThat(values(doc.load(), "X", "2 01", "3 00", "1 03")).containsExactly("30.0");
    }

    @Test
    void runsAnAlgorithmAtEachTriggerWithTheLatestAndEarlierInputs() {
        Doc doc = doc("{X:u8}", "{Y:u8}")
                .type("Float", "real sizeInBits='64'", "")
                .parameter("SUM parameterTypeRef='real'", "")
                .parameter("RISE parameterTypeRef='real'", "")
                .parameter("LATE parameterTypeRef='real'", "")
                .add(
                        "AlgorithmSet",
                        algorithm("SUM", operand("X", 0) + operand("Y", 0) + in("Operator", "+"), "X", "Y"))
                .add("AlgorithmSet", algorithm("RISE", operand("X", 0) + operand("X", -1) + in("Operator", "-"), "X"))
                .add(
                        "AlgorithmSet",
                        algorithm("LATE", operand("RISE", 0) + operand("X", -1) + in("Operator", "*"), "Y"));
        String[] packets = {"1 02", "2 10", "1 05", "2 20"};
        assertThat(values(doc.load(), "SUM", packets)).containsExactly("null UNKNOWN", "18", "21", "37");
        assertThat(values(doc.load(), "RISE", packets)).containsExactly("null UNKNOWN", "3");
        assertThat(values(doc.load(), "LATE", packets)).containsExactly("null UNKNOWN", "6");
    }

    @Test
    void keepsAValueWhoseValidityIsNotYetKnown() {
        Doc doc = new Doc(folder)
                .parameter("X parameterTypeRef='u8'", in("ParameterProperties/ValidityCondition", is("ON", 1)))
                .packet("{X:u8}")
                .container("name='HK'", "{ON:u8}", base("Root", is("APID", 2)));
        assertThat(values(doc.load(), "X", "1 03", "2 00", "1 03", "2 01", "1 03"))
                .containsExactly("3 UNCHECKED", "null INVALID", "3");
    }

    @Test
    void reportsEachReferenceThatAnExportLoses() throws IOException {
        for (String condition : List.of(
                "previous(k) == 'ON'", "present(previous(k)) && k == 1", "present(B.j) && k == 1", "latest(j) == 1")) {
            Path file = Files.writeString(folder.resolve("source.yaml"), """
                    kiruna: 1
                    include: [kiruna:space-packet]
                    packets:
                      - {name: B, extends: SpacePacket, match: {apid: 2}, fields: [{name: j, type: u8}]}
                      - name: A
                        extends: SpacePacket
                        match: {apid: 1}
                        fields: [{name: k, type: u8, labels: {1: 'ON'}}, {name: x, type: u8, valid_when: "%s"}]
                    """.formatted(condition));
            assertThat(Conversions.viaXtce(Databases.load(file), folder).losses())
                    .as(condition)
                    .anyMatch(loss -> loss.effect() != Loss.Effect.SAME_VALUES);
        }
    }

    @Test
    void needsNoStateForAPartThatReadsThePacketAroundIt() {
        Doc doc = doc("{MODE:Mode}<ContainerRefEntry containerRef='Part'/>", "{Y:u8}")
                .type("Float", "Scaled", tenfoldWhere(is("MODE", "HIGH")))
                .container("name='Part'", "{X:Scaled}", "");
        assertThat(AcrossPackets.isUsedBy(doc.load())).isFalse();
    }
}
