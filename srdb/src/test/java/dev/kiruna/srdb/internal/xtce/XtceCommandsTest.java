package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XtceCommandsTest {
    @TempDir
    Path folder;

    private Doc doc;

    /** The header is spelt as Yamcs databases spell it, with placeholders for the count and length. */
    @BeforeEach
    void start() {
        doc = new Doc(folder)
                .argumentType(
                        "Integer",
                        "Level",
                        "<IntegerDataEncoding/>"
                                + in(
                                        "ValidRangeSet",
                                        "<ValidRange minInclusive='1' maxInclusive='4'/><ValidRange minInclusive='9' maxInclusive='9'/>"))
                .argumentType(
                        "Enumerated",
                        "State initialValue='OFF'",
                        "<IntegerDataEncoding/>"
                                + in(
                                        "EnumerationList",
                                        "<Enumeration value='0' label='OFF'/><Enumeration value='3' label='ON'/>"))
                .argumentType("Float", "Volts", in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(0.1, 0)));
        command(
                "Base abstract='true'",
                "",
                "",
                "{apid:u11}{code:u8}",
                "<FixedValueEntry name='kind' binaryValue='02' sizeInBits='5'/>{apid}<FixedValueEntry name='flags' binaryValue='03' sizeInBits='2'/>"
                        + "<FixedValueEntry name='count' binaryValue='0000' sizeInBits='14'/><FixedValueEntry name='length' binaryValue='0000'/>{code}",
                "");
    }

    private void command(String name, String base, String assignments, String arguments, String entries, String rest) {
        String assigned = assignments.replaceAll(
                "([\\w.]+)=(\\S+)", "<ArgumentAssignment argumentName='$1' argumentValue='$2'/>");
        doc.add(
                "MetaCommandSet",
                Doc.element(
                        "MetaCommand",
                        name,
                        (base.isEmpty()
                                        ? ""
                                        : in(
                                                "BaseMetaCommand metaCommandRef='" + base + "'/ArgumentAssignmentList",
                                                assigned))
                                + in(
                                        "ArgumentList",
                                        arguments.replaceAll(
                                                "\\{(\\w+):(\\w+)}", "<Argument name='$1' argumentTypeRef='$2'/>"))
                                + in(
                                        "CommandContainer name='" + name.split(" ", -1)[0] + "'",
                                        in(
                                                        "EntryList",
                                                        entries.replaceAll(
                                                                "\\{(\\w+)}", "<ArgumentRefEntry argumentRef='$1'/>"))
                                                + (base.isEmpty()
                                                        ? ""
                                                        : "<BaseContainer containerRef='" + base + "'/>"))
                                + rest));
    }

    private void power() {
        command(
                "Power",
                "Base",
                "apid=0x21 code=7",
                "{level:Level}{state:State}{volts:Volts}",
                "{level}{state}{volts}",
                "");
    }

    private static String hex(PacketBuilder builder) {
        return HexFormat.of().formatHex(builder.build());
    }

    private static boolean isValid(Database database, String hex) {
        return Validator.stateless(database)
                .validate(HexFormat.of().parseHex(hex))
                .isValid();
    }

    private List<Database> forms() {
        Database database = doc.load();
        return List.of(
                database,
                Conversions.viaYaml(database, folder),
                Conversions.viaXtce(database, folder).database());
    }

    @Test
    void buildsWithAssignmentsDefaultsCountAndLength() {
        power();
        for (Database database : forms()) {
            PacketBuilder builder = database.packetType("Power").newBuilder();
            assertThat(hex(builder.set("level", 9).set("volts", 2.5).set("seq", 5)))
                    .isEqualTo("1021c0050003" + "07090019");
        }
    }

    @Test
    void assignsLabelsAndEngineeringValuesOverSeveralLevels() {
        power();
        command("PowerOn", "Power", "state=ON volts=1.2", "", "", "");
        for (Database database : forms()) {
            byte[] bytes =
                    database.packetType("PowerOn").newBuilder().set("level", 1).build();
            assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("1021c0000003" + "0701030c");
            PacketView view = database.newView();
            view.wrap(bytes, 0, bytes.length);
            assertThat(view.type().name()).isEqualTo("PowerOn");
            assertThatThrownBy(() -> database.packetType("PowerOn")
                            .newBuilder()
                            .set("level", 1)
                            .set("state", "OFF")
                            .build())
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0003 07090019, true",
        "0003 07050019, false",
        "0003 07090119, false",
        "0004 0709001900, false",
        "0003 08090019, false"
    })
    void validatesRangesLabelsLengthAndIdentity(String hex, boolean valid) {
        power();
        forms().forEach(database ->
                assertThat(isValid(database, "1021c000" + hex.replace(" ", ""))).isEqualTo(valid));
    }

    @Test
    void countsArraysOfAggregatesAndAddsTheCrc() {
        String last =
                "<DynamicValue><ArgumentInstanceRef argumentRef='n'/><LinearAdjustment intercept='-1'/></DynamicValue>";
        doc.argumentType(
                        "Aggregate",
                        "Pair",
                        in(
                                "MemberList",
                                "<Member name='level' typeRef='Level'/><Member name='state' typeRef='State' initialValue='ON'/>"))
                .argumentType(
                        "Array",
                        "Pairs arrayTypeRef='Pair'",
                        in("DimensionList/Dimension", in("StartingIndex/FixedValue", 0) + in("EndingIndex", last)))
                .argumentType(
                        "Integer", "Sum", in("IntegerDataEncoding/ErrorDetectCorrect", "<Checksum name='sum8'/>"));
        command("Load", "Base", "apid=1 code=2", "{n:u8}{pairs:Pairs}{sum:Sum}", "{n}{pairs}{sum}", "");
        for (Database database : forms()) {
            PacketBuilder builder = database.packetType("Load")
                    .newBuilder()
                    .set("pairs", List.of(Map.of("level", 1), Map.of("level", 2, "state", "OFF")));
            assertThat(hex(builder)).isEqualTo("1001c0000006" + "020201030200" + "e1");
        }
    }

    @Test
    void assignsAMemberOfAnAggregate() {
        doc.argumentType(
                "Aggregate",
                "Pair",
                in("MemberList", "<Member name='level' typeRef='Level'/><Member name='state' typeRef='State'/>"));
        command("Set abstract='true'", "Base", "apid=1 code=2", "{pair:Pair}", "{pair}", "");
        command("SetOn", "Set", "pair.state=ON", "", "", "");
        forms().forEach(database -> assertThat(
                        hex(database.packetType("SetOn").newBuilder().set("pair.level", 4)))
                .isEqualTo("1001c0000002" + "020403"));
    }

    @Test
    void checksConstraintsOnArgumentsAndAssumesTheOthers() {
        doc.parameter("ARMED parameterTypeRef='u8'", "");
        command(
                "Fire",
                "Base",
                "apid=1 code=3",
                "{n:u8}",
                "{n}",
                in(
                        "TransmissionConstraintList",
                        in("TransmissionConstraint", is("ARMED", 1)) + in("TransmissionConstraint", is("n", "<", 3))));
        Database database = doc.load();
        assertThat(Validator.stateless(database)
                        .validate(HexFormat.of().parseHex("1001c00000010302"))
                        .assumptions())
                .anyMatch(text -> text.contains("ARMED == 1"));
        assertThat(isValid(database, "1001c00000010302")).isTrue();
        assertThat(isValid(database, "1001c00000010303")).isFalse();
    }

    @Test
    void checksConstraintsOnTelemetryOnceItIsSeenOrAssumed() {
        doc.type("Float", "Battery", in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(0.5, 0)));
        doc.packet("{ARMED:u8}{VBAT:Battery}");
        String constraint = in("ComparisonList", is("ARMED", 1) + is("VBAT", ">", 7));
        command(
                "Fire",
                "Base",
                "apid=1 code=3",
                "",
                "",
                in("TransmissionConstraintList/TransmissionConstraint", constraint)
                        + "<DefaultSignificance consequenceLevel='critical'/>");
        Database database = doc.load();
        Validator validator = Validator.stateless(database);
        byte[] fire = HexFormat.of().parseHex("1001c000000003");

        assertThat(database.warnings()).isEmpty();
        Verdict unknown = validator.check(fire);
        assertThat(unknown.isValid()).isTrue();
        assertThat(unknown.isCritical()).isTrue();
        assertThat(unknown.assumptions()).hasSize(2).anyMatch(text -> text.endsWith("VBAT > 7."));
        validator.observe(Doc.bytes("01 0f"));
        assertThat(validator.check(fire).isValid()).isTrue();
        assertThat(validator.check(fire).assumptions()).contains("As telemetry last showed, VBAT is still 7.5.");
        Validator before = validator.copy();
        validator.observe(Doc.bytes("01 0e"));
        assertThat(validator.check(fire).findings()).singleElement().asString().endsWith("does not hold: VBAT > 7");
        assertThat(before.check(fire).isValid()).isTrue();
        validator.assume("VBAT", "8");
        assertThat(validator.check(fire).isValid()).isTrue();
        validator.assume("VBAT:raw", "8");
        assertThat(validator.check(fire).isValid()).isFalse();
    }

    @Test
    void aForbiddenCommandIsInvalid() {
        doc.packet("{X:u8}");
        String forbidden = "<DefaultSignificance consequenceLevel='forbidden' reasonForWarning='ground {only}'/>";
        command("Burn", "Base", "apid=1 code=3", "", "", forbidden);
        command("Fire", "Base", "apid=1 code=4", "", "", "<DefaultSignificance consequenceLevel='vital'/>");
        Validator validator = Validator.stateless(doc.load());

        assertThat(validator.check(HexFormat.of().parseHex("1001c000000003")).findings())
                .singleElement()
                .asString()
                .endsWith("the database forbids this command: ground (only)");
        assertThat(validator.check(HexFormat.of().parseHex("1001c000000004")).isValid())
                .isTrue();
    }

    @Test
    void aConstraintOnAnEarlierInstanceStaysAnAssumption() {
        doc.packet("{ARMED:u8}");
        String earlier = "<Comparison parameterRef='ARMED' instance='-1' value='1'/>";
        command(
                "Fire",
                "Base",
                "apid=1 code=3",
                "",
                "",
                in("TransmissionConstraintList/TransmissionConstraint", earlier));
        Validator validator = Validator.stateless(doc.load());
        validator.observe(Doc.bytes("00"));
        Verdict verdict = validator.check(HexFormat.of().parseHex("1001c000000003"));

        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.assumptions()).singleElement().asString().endsWith("ARMED == 1.");
    }

    @Test
    void leavesACommandUndefinedRatherThanBuildItWithoutItsChecksumOrAssignment() {
        power();
        doc.argumentType("Integer", "Sum", in("IntegerDataEncoding/ErrorDetectCorrect", "<Checksum name='luhn'/>"));
        command("Summed", "Base", "apid=1 code=4", "{sum:Sum}", "{sum}", "");
        command("Wide", "Base", "apid=1 code=256", "", "", "");
        doc.packet("{X:u8}");
        Database database = doc.load();
        assertThat(database.packetTypes()).extracting(PacketType::name).containsExactly("P", "Power");
        assertThat(String.join("\n", database.warnings()))
                .contains("luhn is not supported; Summed", "256 does not fit the 8 bits of code; Wide");
    }
}
