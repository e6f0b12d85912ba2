package dev.kiruna.srdb.internal.xtce.layout;

import static dev.kiruna.srdb.internal.xtce.Doc.at;
import static dev.kiruna.srdb.internal.xtce.Doc.base;
import static dev.kiruna.srdb.internal.xtce.Doc.dynamic;
import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XtceContainersTest {
    @TempDir
    Path folder;

    private Doc doc;

    @BeforeEach
    void start() {
        doc = new Doc(folder);
    }

    private static String dimension(String last) {
        return in("Dimension", in("StartingIndex/FixedValue", 0) + in("EndingIndex", last));
    }

    private static String condition(String left, String operator, String right) {
        return in(
                "Condition",
                "<ParameterInstanceRef parameterRef='" + left + "'/>" + in("ComparisonOperator", operator)
                        + (right.matches("\\d+")
                                ? in("Value", right)
                                : "<ParameterInstanceRef parameterRef='" + right + "'/>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.omg.org/space/xtce",
                "http://www.omg.org/spec/XTCE/20180204",
                "http://www.omg.org/spec/XTCE/20250214"
            })
    void readsAnyNamespaceAndPrefix(String namespace) {
        String text = doc.packet("{X:u8}")
                .text()
                .replaceAll("<(/?)(?=[A-Z])", "<$1x:")
                .replaceFirst("name=", "xmlns:x='" + namespace + "' name=");
        assertThat(Doc.values(Databases.load(Doc.write(folder, "\n<?xml version='1.0'?>" + text)), "07"))
                .isEqualTo("X=7");
    }

    @Test
    void placesEntriesFromEveryAnchor() {
        doc.container("name='Part'", doc.entry("C", "u8", at("containerStart", 8)), "")
                .packet(doc.entry("END", "u8", at("containerEnd", 8)) + doc.entry("A", "u8", at("previousEntry", 8))
                        + doc.entry("LOW", "u4", at("previousEntry", -4))
                        + doc.entry("B", "u8", at("containerStart", 72)) + "<ContainerRefEntry containerRef='Part'/>");
        assertThat(doc.values("00 12 00 03 00 04 ffff 05 00")).isEqualTo("A=18 LOW=2 B=3 C=4 END=5");
    }

    @Test
    void putsABasesTrailerAfterTheDerivedEntries() {
        doc.container(
                        "name='Framed' abstract='true'",
                        doc.entry("SUM", "u8", at("containerEnd", 0)),
                        base("Root", is("APID", 1)))
                .container("name='P'", "{A:u8}", base("Framed", ""));
        assertThat(doc.values("01 02")).isEqualTo("A=1 SUM=2");
    }

    @Test
    void repeatsEntriesWithGapsOnlyBetweenThem() {
        doc.container("name='Pair'", "{K:u4}{V:u4}", "")
                .packet("{N:u8}"
                        + doc.entry(
                                "A", "u8", in("RepeatEntry", in("Count/FixedValue", 2) + in("Offset/FixedValue", 8)))
                        + in("ContainerRefEntry containerRef='Pair'/RepeatEntry/Count", dynamic("N", 1, 0)) + "{Z:u8}");
        assertThat(doc.values("02 01ff02 1234 09")).isEqualTo("N=2 A=[1, 2] Pair=[{K=1, V=2}, {K=3, V=4}] Z=9");
        assertThat(doc.values("00 01ff02 09")).isEqualTo("N=0 A=[1, 2] Pair=[] Z=9");
        assertThat(doc.load().packetType("Pair").kind()).isEqualTo(PacketType.Kind.STRUCTURE);
    }

    @Test
    void nestsArraysAndAggregates() {
        doc.type("Array", "Data arrayTypeRef='u8'", in("DimensionList", dimension(dynamic("R.n", 1, -1))))
                .type(
                        "Aggregate",
                        "Record",
                        in("MemberList", "<Member name='n' typeRef='u8'/><Member name='data' typeRef='Data'/>"))
                .type(
                        "Array",
                        "Grid arrayTypeRef='u4'",
                        in("DimensionList", dimension(in("FixedValue", 1)) + dimension(dynamic("R/n", 1, 0))))
                .packet("{R:Record}{G:Grid}");
        assertThat(doc.values("02 0a0b 123456")).isEqualTo("R={n=2, data=[10, 11]} G=[[1, 2, 3], [4, 5, 6]]");
    }

    @Test
    void takesAnArraysSizeFromItsEntry() {
        doc.type("Array", "List arrayTypeRef='u8' numberOfDimensions='1'", "")
                .parameter("L parameterTypeRef='List'", "")
                .packet(in("ArrayParameterRefEntry parameterRef='L'/DimensionList", dimension(in("FixedValue", 1)))
                        + doc.entry("X", "u8", in("IncludeCondition", is("L[1]", 2))));
        assertThat(doc.values("01 02 03")).isEqualTo("L=[1, 2] X=3");
        assertThat(doc.values("01 01")).isEqualTo("L=[1, 1]");
    }

    @Test
    void numbersARepeatedParameterAndRefersToItsLatestInstance() {
        doc.packet("{N:u8}{N:u8}" + doc.entry("A", "u8", in("RepeatEntry/Count", dynamic("N", 1, 0))));
        assertThat(doc.values("01 02 0506")).isEqualTo("N=1 N_2=2 A=[5, 6]");
    }

    @Test
    void keepsOneNameAcrossEntriesThatExcludeEachOther() {
        doc.packet("{K:u8}" + doc.entry("PAD", "u8", in("IncludeCondition", is("K", 1)))
                + doc.entry("X", "u8", in("IncludeCondition", is("K", 1)))
                + doc.entry("X", "u8", in("IncludeCondition", is("K", ">", 1)))
                + doc.entry("Y", "u8", in("IncludeCondition", is("PAD", 0))));
        assertThat(doc.values("01 00 05 06")).isEqualTo("K=1 PAD=0 X=5 Y=6");
        assertThat(doc.values("02 05")).isEqualTo("K=2 X=5");
        assertThat(doc.values("00")).isEqualTo("K=0");
    }

    @ParameterizedTest
    @CsvSource({"0101, true", "0901, true", "0908, false", "0201, false"})
    void evaluatesBooleanExpressions(String hex, boolean included) {
        String either = in(
                "ORedConditions",
                condition("A", "==", "B")
                        + in("ANDedConditions", condition("A", "&gt;=", "9") + condition("B", "!=", "8")));
        doc.packet("{A:u8}{B:u8}" + doc.entry("X", "u8", in("IncludeCondition/BooleanExpression", either)));
        assertThat(doc.values(hex + "07").endsWith("X=7")).isEqualTo(included);
    }

    @Test
    void comparesCalibratedValuesStringsBooleansAndBytes() {
        doc.type("Float", "Volts", in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(0.5, 0)))
                .type("Boolean", "Flag", "<IntegerDataEncoding/>")
                .type("String", "Letter", in("StringDataEncoding/SizeInBits/Fixed/FixedValue", 8))
                .type("Binary", "Octet", in("BinaryDataEncoding/SizeInBits/FixedValue", 8))
                .packet("{V:Volts}{F:Flag}{L:Letter}{O:Octet}"
                        + doc.entry("A", "u8", in("IncludeCondition", is("V", "<", 2.5)))
                        + doc.entry("B", "u8", in("IncludeCondition", is("F", "True")))
                        + doc.entry("C", "u8", in("IncludeCondition", is("L", "k")))
                        + doc.entry("D", "u8", in("IncludeCondition", is("O", "AB"))));
        assertThat(doc.values("04 02 6b ab 01020304")).endsWith("A=1 B=2 C=3 D=4");
        assertThat(doc.values("05 00 6c ac 01020304")).endsWith("O=ac");
    }

    @Test
    void includesByAConstantOrByTheUsersValue() {
        doc.parameter("MODE parameterTypeRef='u8' initialValue='1'", "<ParameterProperties dataSource='constant'/>")
                .packet(doc.entry("A", "u8", in("IncludeCondition", is("MODE", 1))) + "{B:u8}");
        assertThat(doc.values("01 02")).isEqualTo("A=1 B=2");
        assertThat(Doc.values(doc.load(Map.of("values", "MODE=0")), "01")).isEqualTo("B=1");
        assertThatThrownBy(() -> doc.load(Map.of("values", "MOOD=0")))
                .hasMessageContaining("MOOD, which is no parameter");
    }

    @Test
    void prefersTheDerivedContainerEvenWhereItOnlyNarrowsAKey() {
        doc.container("name='Any'", "{K:u8}", base("Root", is("APID", "<=", 5)))
                .container("name='One'", "{X:u8}", base("Any", is("APID", 1)));
        assertThat(doc.values("01 02")).isEqualTo("K=1 X=2");
    }

    @Test
    void takesABooleanAsAKey() {
        doc.type("Boolean", "Flag", "<IntegerDataEncoding/>")
                .packet("{F:Flag}")
                .container("name='Set'", "{X:u8}", base("P", is("F", "true")));
        assertThat(doc.values("02 07")).isEqualTo("F=true X=7");
        assertThat(doc.values("00 07")).isEqualTo("F=false");
    }

    @Test
    void resolvesPathsAndTellsNamesakesApart() {
        for (int key = 1; key <= 2; key++) {
            doc.add(
                    "SpaceSystem",
                    in(
                            "SpaceSystem name='Unit" + key + "'/TelemetryMetaData",
                            in(
                                            "ParameterSet",
                                            "<Parameter name='X' parameterTypeRef='" + (key == 1 ? "u8" : "../u16")
                                                    + "'/>")
                                    + in(
                                            "ContainerSet/SequenceContainer name='HK'",
                                            in(
                                                            "EntryList",
                                                            "<ParameterRefEntry parameterRef='./X'/><ParameterRefEntry parameterRef='../Unit1/X'/>")
                                                    + base("/Sat/P", is("K", key)))));
        }
        doc.packet("{K:u8}");
        assertThat(doc.values("02 0102 03")).isEqualTo("K=2 X=258 X_2=3");
        assertThat(Doc.decode(doc.load(), "01 0102").type().name()).isEqualTo("Unit1.HK");
        assertThat(doc.load().packetType("/Sat/Unit2/HK").name()).isEqualTo("Unit2.HK");
    }

    @Test
    void followsAParameterRefIntoAnotherSpaceSystem() {
        doc.add(
                        "SpaceSystem",
                        in(
                                "SpaceSystem name='Unit'/TelemetryMetaData/ParameterSet",
                                "<Parameter name='X' parameterTypeRef='u8'/>"))
                .add("ParameterSet", "<ParameterRef parameterRef='Unit/X'/>")
                .packet("<ParameterRefEntry parameterRef='X'/>");
        assertThat(doc.values("07")).isEqualTo("X=7");
    }

    @Test
    void findsARootThatIsNoSpacePacket() {
        doc.container("name='Frame' abstract='true'", "{ID:u8}", "")
                .container("name='Beacon'", "{X:u8}", base("Frame", is("ID", 9)));
        assertThat(doc.load().newView().wrap(new byte[] {9, 1}, 0, 2)).isEqualTo(PacketView.Result.DECODED);
        doc.packet("{X:u8}");
        assertThat(doc.load().packetType("Beacon").kind()).isEqualTo(PacketType.Kind.STRUCTURE);
        assertThat(doc.load(Map.of("root", "Frame")).packetType("Beacon").kind())
                .isEqualTo(PacketType.Kind.TELEMETRY);
    }

    @Test
    void checksAContainersCrc() {
        String crc = in(
                "CRC width='16' bitsFromReference='48' parameterRef='CRC'",
                in("Polynomial", "1021") + in("InitRemainder", "FFFF"));
        doc.container(
                "name='P'",
                doc.entry("D", "u8", in("RepeatEntry/Count/FixedValue", 9)) + "{CRC:u16}",
                base("Root", "") + in("BinaryEncoding/ErrorDetectCorrect", crc));
        // The check value of CRC-16/CCITT-FALSE for "123456789".
        assertThat(doc.values("313233343536373839 29b1")).endsWith("CRC=10673");
        assertThat(Doc.result(doc.load(), "313233343536373839 29b0")).isEqualTo(PacketView.Result.DAMAGED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <IndirectParameterRefEntry/>                          | <IntegerDataEncoding/>                                          | IndirectParameterRefEntry
            <ParameterSegmentRefEntry parameterRef='X'/>          | <IntegerDataEncoding/>                                          | ParameterSegmentRefEntry
            <ParameterRefEntry parameterRef='Nowhere'/>           | <IntegerDataEncoding/>                                          | Nowhere
            <ContainerRefEntry containerRef='Bad'/>               | <IntegerDataEncoding/>                                          | Bad
            {X:T}                                                 | <IntegerDataEncoding sizeInbits='16'/>                          | sizeInbits
            {X:T}                                                 | <IntegerDataEncoding bitOrder='leastSignificantBitFirst'/>      | bitOrder
            {X:T}                                                 | <FloatDataEncoding encoding='DEC'/>                             | DEC
            {X:T}                                                 | <IntegerDataEncoding/><DefaultCalibrator/>                      | DefaultCalibrator
            {X:T}                                                 | <IntegerDataEncoding><DefaultCalibrator><CustomAlgorithm/></DefaultCalibrator></IntegerDataEncoding> | CustomAlgorithm
            {X:T}                                                 | <FloatDataEncoding sizeInBits='128'/>                            | 128
            """)
    void leavesAPacketUndefinedAndDoesNotDecodeItAsItsBase(String entry, String type, String named) {
        doc.type("Float", "T", type)
                .packet("{K:u8}")
                .container("name='Good'", "{G:u8}", base("P", is("K", 1)))
                .container("name='Bad'", entry, base("P", is("K", 2)));
        Database database = doc.load();
        assertThat(database.warnings())
                .anyMatch(warning -> warning.contains(named) && warning.matches(".*doc.xml:\\d+: .*"))
                .anyMatch(warning -> warning.contains("Bad is left undefined"));
        assertThat(Doc.result(database, "02 0000")).isEqualTo(PacketView.Result.UNKNOWN);
        assertThat(Doc.result(Conversions.viaYaml(database, folder), "02 0000")).isEqualTo(PacketView.Result.UNKNOWN);
        assertThat(doc.values("01 07")).isEqualTo("K=1 G=7");
        assertThat(doc.values("03")).isEqualTo("K=3");
    }

    @Test
    void namesAnElementThatChangesNoValueAndGoesOn() {
        doc.type("Integer", "T", "<IntegerDataEncoding/>" + in("DefaultAlarm", "\n<CustomAlarm\n/>"))
                .packet("{X:T}");
        assertThat(doc.values("07")).isEqualTo("X=7");
        assertThat(doc.load().warnings())
                .singleElement()
                .asString()
                .contains(doc.place("<CustomAlarm") + "CustomAlarm in DefaultAlarm is not supported");
    }
}
