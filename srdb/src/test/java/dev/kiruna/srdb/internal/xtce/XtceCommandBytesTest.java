package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a document says about a command reaches its bytes and its verdict, or the command is not built. */
class XtceCommandBytesTest {
    @TempDir
    Path folder;

    private Doc doc;

    @BeforeEach
    void start() {
        doc = new Doc(folder)
                .packet("{X:u8}")
                .argumentType(
                        "Enumerated",
                        "State",
                        "<IntegerDataEncoding/>"
                                + in(
                                        "EnumerationList",
                                        "<Enumeration value='0' label='OFF'/><Enumeration value='3' label='ON'/>"))
                .argumentType(
                        "Aggregate",
                        "Pair",
                        in(
                                "MemberList",
                                "<Member name='a' typeRef='u8' initialValue='1'/><Member name='b' typeRef='State'/>"))
                .argumentType("Array", "Two arrayTypeRef='u8'", dimension(in("FixedValue", 1)))
                .argumentType("Array", "Pairs arrayTypeRef='Pair'", dimension(in("FixedValue", 1)))
                .argumentType(
                        "Array",
                        "Counted arrayTypeRef='Pair'",
                        dimension(
                                "<DynamicValue><ArgumentInstanceRef argumentRef='n'/><LinearAdjustment intercept='-1'/></DynamicValue>"))
                .argumentType(
                        "Aggregate",
                        "Nest",
                        in("MemberList", "<Member name='p' typeRef='Pair'/><Member name='v' typeRef='Two'/>"))
                .argumentType("Array", "Nests arrayTypeRef='Nest'", dimension(in("FixedValue", 1)))
                .argumentType("Float", "Single", "<FloatDataEncoding/>")
                .argumentType("Array", "Singles arrayTypeRef='Single'", dimension(in("FixedValue", 0)))
                .argumentType("Boolean", "Flag", "<IntegerDataEncoding/>")
                .argumentType("Array", "Flags arrayTypeRef='Flag'", dimension(in("FixedValue", 1)))
                .argumentType("String", "Text", text(80))
                .argumentType("Array", "Texts arrayTypeRef='Text'", dimension(in("FixedValue", 1)))
                .argumentType(
                        "AbsoluteTime",
                        "When",
                        in("Encoding", "<IntegerDataEncoding sizeInBits='32'/>") + in("ReferenceTime/Epoch", "UNIX"))
                .argumentType(
                        "Float",
                        "Bent",
                        in(
                                "IntegerDataEncoding/DefaultCalibrator/SplineCalibrator",
                                "<SplinePoint raw='0' calibrated='0'/><SplinePoint raw='10' calibrated='1'/><SplinePoint raw='20' calibrated='11'/>"));
    }

    private static String dimension(String last) {
        return in("DimensionList/Dimension", in("StartingIndex/FixedValue", 0) + in("EndingIndex", last));
    }

    private static String text(int mostBits) {
        return in("StringDataEncoding/Variable maxSizeInBits='" + mostBits + "'/TerminationChar", "00");
    }

    /** An entry is HEX/BITS, NAME:TYPE or NAME:TYPE=DEFAULT, or the NAME of an argument that is declared already. */
    private void command(String name, String entries, String inContainer, String rest) {
        StringBuilder arguments = new StringBuilder();
        StringBuilder list = new StringBuilder();
        for (String entry : entries.isEmpty() ? new String[0] : entries.split(" +", -1)) {
            String[] parts = entry.split("[:=]", 3);
            if (entry.matches("\\p{XDigit}+/\\d+")) {
                list.append(entry.replaceFirst("(.*)/(.*)", "<FixedValueEntry binaryValue='$1' sizeInBits='$2'/>"));
                continue;
            }
            list.append("<ArgumentRefEntry argumentRef='" + parts[0] + "'/>");
            if (parts.length > 1) {
                arguments.append("<Argument name='" + parts[0] + "' argumentTypeRef='" + parts[1] + "'"
                        + (parts.length > 2 ? " initialValue='" + parts[2] + "'/>" : "/>"));
            }
        }
        doc.add(
                "MetaCommandSet",
                Doc.element(
                        "MetaCommand",
                        name,
                        in("ArgumentList", arguments)
                                + in(
                                        "CommandContainer name='" + name.split(" ", -1)[0] + "'",
                                        in("EntryList", list) + inContainer)
                                + rest));
    }

    private static String base(String command, String... assignments) {
        StringBuilder list = new StringBuilder();
        for (String assignment : assignments) {
            list.append(assignment.replaceFirst(
                    "(.*?)=(.*)", "<ArgumentAssignment argumentName='$1' argumentValue='$2'/>"));
        }
        return in("BaseMetaCommand metaCommandRef='" + command + "'/ArgumentAssignmentList", list);
    }

    private static String build(Database database, String command, Map<String, ?> values) {
        PacketBuilder builder = database.packetType(command).newBuilder();
        values.forEach(builder::set);
        return HexFormat.of().formatHex(builder.build());
    }

    private static Verdict verdict(Database database, String hex) {
        return Validator.stateless(database).validate(HexFormat.of().parseHex(hex));
    }

    private List<Database> forms() {
        Database database = doc.load();
        return List.of(database, Conversions.viaYaml(database, folder));
    }

    private void assertBuilds(Map<String, ?> values, String hex) {
        for (Database database : forms()) {
            assertThat(build(database, "C", values)).isEqualTo(hex);
            assertThat(verdict(database, hex).findings()).isEmpty();
        }
    }

    private void assertRefuses(Map<String, ?> values, String hex) {
        for (Database database : forms()) {
            assertThat(database.packetType("C")).isNotNull();
            assertThatThrownBy(() -> build(database, "C", values)).isInstanceOf(IllegalArgumentException.class);
            assertThat(verdict(database, hex).isValid()).isFalse();
        }
    }

    private void assertUndefined(String reason) {
        Database database = doc.load();
        assertThatThrownBy(() -> database.packetType("C"))
                .hasMessageContaining("doc.xml:")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<BaseContainer containerRef='A'/>", "<BaseContainer containerRef='B'/>"})
    void putsTheContainersOfAllBaseCommandsFirst(String named) {
        command("A abstract='true'", "id:u8", "", "");
        command("B abstract='true'", "bb/8 n:u8", "", base("A", "id=170"));
        command("C", "v:Counted", named, base("B"));
        assertBuilds(Map.of("v", List.of(Map.of("b", "ON"))), "aabb010103");
    }

    @Test
    void refusesAContainerWhoseBaseIsAnotherCommands() {
        command("A abstract='true'", "aa/8", "", "");
        command("B abstract='true'", "bb/8", "", "");
        command("C", "v:u8", "<BaseContainer containerRef='A'/>", base("B"));
        assertUndefined("names another base");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1806/16 c000/16 0000/16 ab/8",
                "1806/16 c000/16 0002/16 ab/8",
                "1806c000/32 0000/16 ab/8",
                "1806c0000000/48 ab/8",
                "1806c0000000ab/56",
                "18/8 06/8 c0/8 00/8 00/8 00/8 ab/8",
                "03/5 0006/11 c000/16 00/8 00/8 ab/8",
                "1806/16 03/2 0000/14 ffff/16 ab/8",
                "id:u16=0x1806 word:u16=0xC000 length:u16 ab/8",
                "id:u16=0x1806 c000/16 high:u8 low:u8 ab/8"
            })
    void knowsAHeaderHoweverItIsCut(String header) {
        command("C", header + " v:u16", "", "");
        assertBuilds(Map.of("v", 0x1234), "1806c0000002ab1234");
        assertBuilds(Map.of("v", 0x1234, "seq", 0x3fff), "1806ffff0002ab1234");
        assertThat(verdict(doc.load(), "1806c0000000ab1234").isValid()).isFalse();
        assertThat(verdict(doc.load(), "1806c0000002ac1234").isValid()).isFalse();
    }

    @Test
    void knowsAHeaderByTheNameOfItsLengthUnlessToldThatThereIsNone() {
        command("C", "1806/16 word:u16 length:u16=0 v:u16", "", "");
        assertBuilds(Map.of("word", 0xc001, "v", 1), "1806c00100010001");
        assertThat(build(doc.load(Map.of("command_header", "none")), "C", Map.of("word", 0xc001, "v", 1)))
                .isEqualTo("1806c00100000001");
    }

    @ParameterizedTest
    @CsvSource({
        "1806/16 word:u16 spare:u16=0, 180600000001, 180600000000",
        "1806c0000005/48, 1806c0000001, 1806c0000005",
        "id:u16 word:u16 length:u16=0, 1806c0020001, 1806c0020000"
    })
    void leavesADoubtfulHeaderToTheUser(String header, String packet, String written) {
        command("C", header + " v:u16", "", "");
        Map<String, Object> values = header.startsWith("id")
                ? Map.of("id", 0x1806, "word", 0xc002, "v", 7)
                : header.contains("word") ? Map.of("word", 0, "v", 7) : Map.of("v", 7);
        assertThatThrownBy(() -> doc.load().packetType("C")).hasMessageContaining("command_header=space-packet");
        assertThat(build(doc.load(Map.of("command_header", "space-packet")), "C", values))
                .isEqualTo(packet + "0007");
        assertThat(build(doc.load(Map.of("command_header", "none")), "C", values))
                .isEqualTo(written + "0007");
    }

    @ParameterizedTest
    @CsvSource({"Text, AB, 414200", "When, 1970-01-01T00:00:02Z, 00000002"})
    void anArgumentThatCannotBeCopiedIsTheSameInBothPlaces(String type, String value, String hex) {
        String entry = "<ArgumentRefEntry argumentRef='t'/>";
        doc.add(
                "MetaCommandSet",
                "<MetaCommand name='C'>"
                        + in("ArgumentList", "<Argument name='t' argumentTypeRef='" + type + "'/>")
                        + "<CommandContainer name='CC'>" + in("EntryList", entry + entry)
                        + "</CommandContainer></MetaCommand>");
        assertThat(build(doc.load(), "C", Map.of("t", value, "t_2", value))).isEqualTo(hex + hex);
        assertThat(verdict(doc.load(), hex + hex).isValid()).isTrue();
        assertThat(verdict(doc.load(), hex + "31" + hex.substring(2)).isValid()).isFalse();
    }

    @Test
    void saysThatAChecksumDoesNotCoverTheArgumentsAfterIt() {
        doc.argumentType("Integer", "Sum", in("IntegerDataEncoding/ErrorDetectCorrect", "<XOR/>"));
        command("C", "a1/8 sum:Sum v:u8", "", "");
        command("D", "a2/8 v:u8 sum:Sum 03/8", "", "");
        assertThat(doc.load().packetType("C").warnings())
                .singleElement()
                .asString()
                .contains("before it, not v");
        assertThat(doc.load().packetType("D").warnings()).isEmpty();
    }

    @Test
    void keepsTheRestrictionsOfAnIncludedContainer() {
        doc.container("name='Head' abstract='true'", "{CODE:u8}", "")
                .container("name='Seven' abstract='true'", "", Doc.base("Head", is("CODE", 7)))
                .add(
                        "MetaCommandSet",
                        in(
                                "MetaCommand name='C'/CommandContainer name='C'/EntryList",
                                "<ContainerRefEntry containerRef='Seven'/>"));
        assertBuilds(Map.of(), "07");
        assertRefuses(Map.of("CODE", 8), "08");
    }

    @Test
    void knowsAHeaderInOneLongValue() {
        command("C", "1806c00000000102030405/88", "", "");
        assertBuilds(Map.of("seq", 1), "1806c00100040102030405");
        assertThat(verdict(doc.load(), "1806400100040102030405").isValid()).isFalse();
    }

    @Test
    void knowsAHeaderInAnAssignedAggregateOrWithAWordNamedSeq() {
        doc.argumentType(
                "Aggregate",
                "Head",
                in(
                        "MemberList",
                        "<Member name='id' typeRef='u16'/><Member name='seq' typeRef='u16'/><Member name='len' typeRef='u16'/>"));
        command("B abstract='true'", "h:Head", "", "");
        command("C", "v:u16", "", base("B", "h={id:0x1806,seq:0xC000,len:0}"));
        command("A abstract='true'", "1807/16 seq:u16 0000/16", "", "");
        command("D", "v:u16", "", base("A", "seq=0xC000"));
        assertBuilds(Map.of("v", 1, "seq", 2), "1806c00200010001");
        assertThat(build(doc.load(), "D", Map.of("v", 1, "seq", 2))).isEqualTo("1807c00200010001");
    }

    @ParameterizedTest
    @CsvSource({
        "aa06/16 c000/16 0000/16, aa06c0000000",
        "1806/16 0102/16 0304/16, 180601020304",
        "0001/16 0000/16 0000/16, 000100000000"
    })
    void leavesOtherBytesAsTheyAre(String entries, String hex) {
        command("C", entries + " v:u16", "", "");
        assertBuilds(Map.of("v", 0x1234), hex + "1234");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v:Pair      | {"a":9,"b":"ON"}                      | 0903             | 0803
            v:Pair      | {b:ON}                                | 0103             | 0203
            v:Two       | [9,0x10]                              | 0910             | 0911
            v:Flags     | [true,false]                          | 0100             | 0101
            v:Singles   | [0.1]                                 | 3dcccccd         | 3dcccccc
            v:Texts     | ["A","B\\n"]                          | 4100420a00       | 4100430a00
            v:Pairs     | [{a:9,b:ON},{b:OFF}]                  | 09030100         | 09030103
            n:u8 v:Counted | [{b:ON},{a:2,b:OFF}]               | 0201030200       | 03010302000200
            v:Nest      | {p:{b:ON},v:[4,5]}                    | 01030405         | 01030406
            v:Nests     | [{p:{b:ON},v:[4,5]},{p:{a:2,b:OFF},v:[6,7]}] | 0103040502000607 | 0103040502000608
            v:When      | 1970-01-01T00:01:00Z                  | 0000003c         | 0000003d
            v:Bent      | 6                                     | 0f               | 10
            """)
    void takesDefaultsAndAssignmentsOfEveryShape(String entries, String value, String hex, String other) {
        command("C", "aa/8 " + entries + "=" + value, "", "");
        assertBuilds(Map.of(), "aa" + hex);
        assertThat(verdict(doc.load(), "aa" + other).findings()).isEmpty();
        start();
        command("B abstract='true'", "aa/8 " + entries, "", "");
        command("C", "", "", base("B", "v=" + value));
        assertBuilds(Map.of(), "aa" + hex);
        forms().forEach(database ->
                assertThat(verdict(database, "aa" + other).isValid()).isFalse());
    }

    @Test
    void givesEveryElementADefaultThatIsNoList() {
        command("C", "aa/8 v:Two=7 w:Pairs={b:ON}", "", "");
        assertBuilds(Map.of(), "aa070701030103");
    }

    @Test
    void buildsTheSameAfterExport() {
        command("C", "1806/16 c000/16 0000/16 s:Text=\\\\n", "", "");
        Database exported = Conversions.viaXtce(doc.load(), folder).database();
        assertThat(build(exported, "C", Map.of("seq", 3))).isEqualTo("1806c00300025c6e00");
    }

    @Test
    void prefersTheCallerThenTheArgumentThenTheTypeThenTheMember() {
        doc.argumentType("Aggregate", "Set baseType='Pair' initialValue='{\"a\":9,\"b\":\"ON\"}'", "");
        command("C", "aa/8 x:Set y:Set={a:7,b:OFF} z:Set", "", "");
        assertBuilds(Map.of("z.a", 5), "aa090307000503");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Two  | [1,2,3]    | expected a list of 2
            Two  | 1          | expected a list of 2
            Pair | {c:1}      | has no member "c"
            Pair | {a:1,a:2}  | no JSON
            Pair | [1,2]      | expected an object
            Pair | {a:[1]}    | expected one value
            Bent | 12         | 12
            """)
    void refusesAnAssignmentThatDoesNotFit(String type, String value, String reason) {
        command("B abstract='true'", "aa/8 v:" + type, "", "");
        command("C", "", "", base("B", "v=" + value));
        assertUndefined(reason);
    }

    @Test
    void resolvesEscapesInAnInitialValueButNotInAnAssignment() {
        command("B abstract='true'", "aa/8 s:Text=A\\n\\\\\\x41\\101 t:Text", "", "");
        command("C", "", "", base("B", "t=\\n"));
        assertBuilds(Map.of(), "aa410a5c414100" + "5c6e00");
    }

    @Test
    void keepsAStringWithinItsBitsWhereverItStands() {
        doc.argumentType("String", "Short", text(32))
                .argumentType("Array", "Shorts arrayTypeRef='Short'", dimension(in("FixedValue", 0)))
                .argumentType(
                        "Aggregate",
                        "Inner",
                        in(
                                "MemberList",
                                "<Member name='s' typeRef='Short' initialValue=''/><Member name='l' typeRef='Shorts' initialValue='[\"\"]'/>"))
                .argumentType("Array", "Inners arrayTypeRef='Inner'", dimension(in("FixedValue", 0)));
        command("C", "aa/8 s:Short= g:Inner a:Inners", "", "");
        assertBuilds(Map.of("s", "ABC"), "aa4142430000000000");
        assertRefuses(Map.of("s", "ABCD"), "aa414243440000000000");
        assertRefuses(Map.of("g.s", "ABCD"), "aa004142434400000000");
        assertRefuses(Map.of("g.l", List.of("ABCD")), "aa000041424344000000");
        assertRefuses(Map.of("a", List.of(Map.of("s", "ABCD"))), "aa000000414243440000");
        assertRefuses(Map.of("a", List.of(Map.of("l", List.of("ABCD")))), "aa000000004142434400");
    }

    @Test
    void checksTheCharactersAndPatternOfAString() {
        doc.argumentType(
                "String",
                "Name restrictionPattern='[A-Z\u00c4]*'",
                text(80) + "<SizeRangeInCharacters minInclusive='2' maxInclusive='2'/>");
        command("C", "aa/8 s:Name", "", "");
        assertBuilds(Map.of("s", "A\u00c4"), "aa41c38400");
        assertRefuses(Map.of("s", "A"), "aa4100");
        assertRefuses(Map.of("s", "Ab"), "aa416200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <FloatDataEncoding/>                 | 42480000         | 00000000         | 42c80000
            <FloatDataEncoding sizeInBits="16"/> | 5240             | 0000             | 5640
            <FloatDataEncoding sizeInBits="64"/> | 4049000000000000 | 0000000000000000 | 4059000000000000
            <FloatDataEncoding encoding="MILSTD_1750A"/> | 64000006 | 00000000         | 64000007
            <IntegerDataEncoding/>               | 32               | 00               | 64
            CURVE                                | 0226             | 0032             | 041a
            """)
    void excludesTheEndsOfAnExclusiveRange(String encoding, String fifty, String zero, String hundred) {
        doc.argumentType(
                "Float",
                "F",
                encoding.replace(
                                "CURVE",
                                in("IntegerDataEncoding sizeInBits='16'/DefaultCalibrator", Doc.linear(0.1, -5)))
                        + in("ValidRangeSet", "<ValidRange minExclusive='0' maxExclusive='100'/>"));
        command("C", "aa/8 f:F", "", "");
        assertBuilds(Map.of("f", 50), "aa" + fifty);
        assertRefuses(Map.of("f", 0), "aa" + zero);
        assertRefuses(Map.of("f", 100), "aa" + hundred);
        assertThat(verdict(doc.load(), "aa" + zero).findings().get(0).message())
                .endsWith(fifty.equals("32") ? "must be 1 to 99" : "must be above 0 and below 100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            minExclusive='0.1'                   | above 0.1
            maxExclusive='-2.5'                  | below -2.5
            minInclusive='0.1' maxExclusive='7'  | at least 0.1 and below 7
            minInclusive='0.1' maxInclusive='7'  | 0.1 to 7
            minInclusive='1.7e308'               | at least 1.7E+308
            minInclusive='0.10000000149011612'   | at least 0.10000000149011612
            """)
    void namesAnExclusiveEndAsItWasWritten(String ends, String words) {
        doc.argumentType("Float", "F", "<FloatDataEncoding/>" + in("ValidRangeSet", "<ValidRange " + ends + "/>"));
        command("C", "aa/8 f:F", "", "");
        assertThat(verdict(doc.load(), "aa00000000").findings().get(0).message())
                .endsWith("must be " + words);
    }

    @Test
    void givesAnArgumentOneValueHoweverOftenItIsPlaced() {
        command("C", "aa/8 v:u8=1 v", "", "");
        assertBuilds(Map.of("v", 7), "aa0707");
        assertThat(verdict(doc.load(), "aa0701").isValid()).isFalse();
    }

    @Test
    void checksWhatAConstraintAsksOfArgumentsEvenBesideWhatItAssumes() {
        doc.parameter("ARMED parameterTypeRef='u8'", "");
        command(
                "C",
                "aa/8 s:State n:u8",
                "",
                in(
                        "TransmissionConstraintList/TransmissionConstraint",
                        in("ArgumentRestrictionList", "<ArgumentAssignment argumentName='s' argumentValue='ON'/>")
                                + in("ComparisonList", is("ARMED", 1) + is("n", "<", 3))));
        assertBuilds(Map.of("s", "OFF", "n", 3), "aa0003");
        assertRefuses(Map.of("s", "ON", "n", 3), "aa0303");
        assertThat(verdict(doc.load(), "aa0302").assumptions()).anyMatch(text -> text.contains("ARMED == 1"));
    }

    @Test
    void refusesAConstraintOnArgumentsThatItCannotRead() {
        command("C", "aa/8 s:State", "", in("TransmissionConstraintList/TransmissionConstraint", is("s", "MAYBE")));
        assertUndefined("no label \"MAYBE\"");
    }

    @ParameterizedTest
    @CsvSource({"C, 8, states 8 bits", "C idlePattern='255', 32, idlePattern"})
    void refusesAContainerWhoseSizeOrFillingItCannotKeep(String name, int bits, String reason) {
        doc.add(
                "MetaCommandSet",
                in(
                        "MetaCommand name='C'",
                        Doc.element(
                                "CommandContainer",
                                name,
                                in("EntryList", "<FixedValueEntry binaryValue='aabb'/>")
                                        + in("BinaryEncoding/SizeInBits/FixedValue", bits))));
        assertUndefined(reason);
    }

    @Test
    void inheritsTheSignificanceAndTheWarningsOfItsBaseAlone() {
        command("B abstract='true'", "aa/8", "", "<DefaultSignificance consequenceLevel='critical'/><Interlock/>");
        command("C", "01/8", "", base("B"));
        command("D", "bb/8", "", "");
        Database database = doc.load();
        assertThat(database.packetType("C").description()).contains("Significance: critical");
        assertThat(database.packetType("C").warnings())
                .singleElement()
                .asString()
                .contains("Interlock");
        assertThat(database.packetType("D").warnings()).isEmpty();
    }

    @Test
    void doesNotCallAnUndefinedCommandValidAsItsBase() {
        command("B", "aa/8 n:u8", "", "");
        command("C", "", "<Surprise/>", base("B", "n=1"));
        assertThat(verdict(doc.load(), "aa02").isValid()).isTrue();
        assertThat(verdict(doc.load(), "aa01").isValid()).isFalse();
    }

    @Test
    @SuppressWarnings("unchecked")
    void buildsAndAcceptsPeakSatsCommands() throws IOException {
        Database database = Databases.load(Shared.path("data/peaksat/mdb"));
        List<String> lines = Files.readAllLines(Shared.path("data/peaksat/expected-commands.jsonl"));
        assertThat(lines).hasSize(54).allSatisfy(text -> {
            Map<String, Object> line = new ObjectMapper().readValue(text, Map.class);
            String hex = (String) line.get("hex");
            assertThat(build(database, (String) line.get("packet"), (Map<String, ?>) line.get("values")))
                    .isEqualTo(hex);
            assertThat(verdict(database, hex).findings()).isEmpty();
        });
    }
}
