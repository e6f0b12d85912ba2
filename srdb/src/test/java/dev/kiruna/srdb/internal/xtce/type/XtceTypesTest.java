package dev.kiruna.srdb.internal.xtce.type;

import static dev.kiruna.srdb.internal.xtce.Doc.dynamic;
import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static dev.kiruna.srdb.internal.xtce.Doc.linear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class XtceTypesTest {
    private static final String BYTE = "<IntegerDataEncoding/>";
    private static final String MODES = in(
            "EnumerationList",
            "<Enumeration value='0' label='OFF'/><Enumeration value='1' label='ON'/><Enumeration value='2' maxValue='7' label='FAULT'/>");

    private Doc doc;

    @BeforeEach
    void start(@TempDir Path folder) {
        doc = new Doc(folder);
    }

    private String value(String kind, String content, String hex) {
        return doc.type(kind, "T", content).packet("{X:T}").values(hex).substring(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Integer | encoding='unsigned' sizeInBits='16'                          | fffe             | 65534
            Integer | encoding='twosComplement' sizeInBits='16'                    | fffe             | -2
            Integer | encoding='twosCompliment' sizeInBits='12'                    | ffe0             | -2
            Integer | encoding='onesComplement'                                    | fe               | -1
            Integer | encoding='signMagnitude'                                     | 85               | -5
            Integer | encoding='BCD' sizeInBits='16'                               | 0402             | 42
            Integer | encoding='packedBCD' sizeInBits='16'                         | 1234             | 1234
            Integer | sizeInBits='64'                                              | ffffffffffffffff | 18446744073709551615
            Integer | sizeInBits='16' byteOrder='leastSignificantByteFirst'        | 0102             | 513
            Integer | sizeInBits='32' byteOrder='1,0,3,2'                          | 0c0d0a0b         | 168496141
            Integer | sizeInBits='24' byteOrder='1,0,2'                            | 020301           | 66051
            Float   | sizeInBits='32'                                              | 3fc00000         | 1.5
            Float   | encoding='IEEE754' sizeInBits='16'                           | c100             | -2.5
            Float   | sizeInBits='64' byteOrder='leastSignificantByteFirst'        | 000000000000f83f | 1.5
            Float   | encoding='MILSTD_1750A'                                      | 50000004         | 10.0
            Float   | encoding='MILSTD_1750A' sizeInBits='48'                      | 400000000000     | 0.5
            """)
    void readsNumbers(String kind, String attributes, String hex, String expected) {
        assertThat(value(kind, "<" + kind + "DataEncoding " + attributes + "/>", hex))
                .isEqualTo(expected);
        assertThat(doc.load().warnings()).isEmpty();
    }

    @Test
    void readsAByteOrderList() {
        String list = in("ByteOrderList", "<Byte byteSignificance='0'/><Byte byteSignificance='1'/>");
        assertThat(value("Integer", in("IntegerDataEncoding sizeInBits='16'", list), "0102"))
                .isEqualTo("513");
    }

    @Test
    void readsASpellingOutsideTheSchemaWithAWarning() {
        assertThat(value("Integer", "<IntegerDataEncoding encoding='signed'/>", "ff"))
                .isEqualTo("-1");
        assertThat(doc.load().warnings()).singleElement().asString().contains(doc.place("'signed'"), "twosComplement");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UTF-8    | <SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed></SizeInBits>                                     | 68690000
            UTF-8    | <SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed><TerminationChar>3b</TerminationChar></SizeInBits> | 68693b78
            UTF-8    | <SizeInBits><TerminationChar>00</TerminationChar></SizeInBits>                                          | 686900
            UTF-8    | <SizeInBits><LeadingSize/></SizeInBits>                                                                 | 00026869
            US-ASCII | <Variable maxSizeInBits='80'><LeadingSize sizeInBitsOfSizeTag='8'/></Variable>                          | 026869
            UTF-16   | <Variable maxSizeInBits='80'><TerminationChar/></Variable>                                              | 006800690000
            UTF-16LE | <SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed></SizeInBits>                                     | 68006900
            """)
    void readsStrings(String charset, String size, String hex) {
        doc.type("String", "T", in("StringDataEncoding encoding='" + charset + "'", size))
                .packet("{X:T}{END:u8}");
        assertThat(doc.values(hex + "07")).isEqualTo("X=hi END=7");
    }

    @Test
    void sizesStringsAndBlocksByEarlierValues() {
        doc.type("String", "S", in("StringDataEncoding/Variable maxSizeInBits='80'", dynamic("N", 8, 0)))
                .type("Binary", "B", in("BinaryDataEncoding/SizeInBits", dynamic("N", 8, -8)))
                .type(
                        "Binary",
                        "L",
                        in(
                                "BinaryDataEncoding/SizeInBits/DiscreteLookupList",
                                in("DiscreteLookup value='8'", is("N", 1))
                                        + in("DiscreteLookup value='16'", is("N", 2))))
                .packet("{N:u8}{S:S}{B:B}{L:L}");
        assertThat(doc.values("02 6869 aa bbcc")).isEqualTo("N=2 S=hi B=aa L=bbcc");
        assertThat(Doc.result(doc.load(), "03 686969 aaaa bbcc")).isEqualTo(PacketView.Result.DAMAGED);
    }

    @Test
    void labelsEnumerationsAndBooleans() {
        doc.type("Enumerated", "E", BYTE + MODES)
                .type("Boolean", "B", BYTE)
                .type("Boolean", "W zeroStringValue='SHUT' oneStringValue='OPEN'", BYTE)
                .packet("{A:E}{C:E}{D:E}{B:B}{W:W}");
        assertThat(doc.values("01 05 09 02 03")).isEqualTo("A=ON C=FAULT D=9 B=true W=OPEN");
    }

    @Test
    void inheritsFromABaseType() {
        doc.type(
                        "Float",
                        "Base",
                        in("UnitSet/Unit power='2'", "m") + in("IntegerDataEncoding/DefaultCalibrator", linear(2, 1)))
                .type("Float", "T baseType='Base'", "")
                .packet("{X:T}");
        assertThat(doc.values("03")).isEqualTo("X=7.0");
        assertThat(doc.load().packetType("P").parameter("X").unit()).isEqualTo("m^2");
    }

    @ParameterizedTest
    @CsvSource({"1, false, 05, 50.0", "0, false, 05, 0.0", "1, false, 1e, null", "1, true, 1e, 120.0"})
    void followsSplines(int order, boolean extrapolate, String hex, String expected) {
        String points =
                "<SplinePoint raw='20' calibrated='110'/><SplinePoint raw='0' calibrated='0'/><SplinePoint raw='10' calibrated='100'/>";
        String spline = in("SplineCalibrator order='" + order + "' extrapolate='" + extrapolate + "'", points);
        assertThat(value("Float", in("IntegerDataEncoding/DefaultCalibrator", spline), hex))
                .isEqualTo(expected);
    }

    @Test
    void addsTermsInAnyOrderAndOfAnyPower() {
        String terms = "<Term exponent='2' coefficient='3'/><Term exponent='-1' coefficient='2'/>";
        assertThat(value("Float", in("IntegerDataEncoding/DefaultCalibrator/PolynomialCalibrator", terms), "04"))
                .isEqualTo("48.5");
    }

    @ParameterizedTest
    @CsvSource({
        "x 2 -, 4",
        "x 4 /, 1.5",
        "2 x y^x, 36",
        "x 2 ^, 36",
        "x 4 %, 2",
        "x 1 swap -, -5",
        "x dup *, 36",
        "x 1 over - -, 11",
        "x 9 drop, 6",
        "x 1/x, 0.1666666667",
        "x ln e^x, 6",
        "x 94 + log, 2",
        "x 1 >>, 3",
        "x 2.0 &, 2",
        "x 3 xor, 5",
        "x 4 div, 1",
        "x -4.0 / int, -1",
        "x 5 >, 1",
        "x 0 &&, 0",
        "x !, 0",
        "x 2 min, 2",
        "0 x atan2, 1.5707963268",
        "x sinh asinh, 6",
        "x 1000000000000 / sinh 1000000000000 *, 6",
        "x 1000000000000 / asinh 1000000000000 *, 6",
        "x 1000000000000 / tanh 1000000000000 *, 6",
        "x 1000000000000 / atanh 1000000000000 *, 6",
        "x cosh acosh, 6",
        "x 10 / tanh atanh, 0.6"
    })
    void evaluatesMathOperations(String postfix, double expected) {
        doc.type("Float", "T", in("IntegerDataEncoding/DefaultCalibrator/MathOperationCalibrator", steps(postfix)))
                .packet("{X:T}");
        assertThat(Double.parseDouble(doc.values("06").substring(2))).isCloseTo(expected, within(1e-9));
    }

    public static String steps(String postfix) {
        return Stream.of(postfix.split(" ", -1))
                .map(word -> word.equals("x")
                        ? "<ThisParameterOperand/>"
                        : word.matches("[A-Z]+")
                                ? "<ParameterInstanceRefOperand parameterRef='" + word + "'/>"
                                : in(
                                        word.matches("-?[0-9.]+") ? "ValueOperand" : "Operator",
                                        word.replace("&", "&amp;").replace("<", "&lt;")))
                .collect(Collectors.joining());
    }

    private void calibratedByMode() {
        doc.type("Enumerated", "E", BYTE + MODES)
                .type(
                        "Float",
                        "T",
                        in(
                                "IntegerDataEncoding",
                                in("DefaultCalibrator", linear(1, 0.5))
                                        + in(
                                                "ContextCalibratorList/ContextCalibrator",
                                                in("ContextMatch", is("MODE", "ON"))
                                                        + in("Calibrator", linear(10, 0)))));
    }

    @Test
    void choosesACalibratorByALaterValue() {
        calibratedByMode();
        doc.packet("{X:T}{MODE:E}");
        assertThat(doc.values("02 01")).isEqualTo("X=20.0 MODE=ON");
        assertThat(doc.values("02 00")).isEqualTo("X=2.5 MODE=OFF");
        assertThat(doc.load().warnings()).isEmpty();
    }

    @Test
    void choosesACalibratorByItsOwnRawValue() {
        String high = in("ContextMatch", is("X", ">", 9)) + in("Calibrator", linear(2, 0));
        doc.type(
                        "Float",
                        "T",
                        in(
                                "IntegerDataEncoding",
                                in("DefaultCalibrator", linear(10, 0))
                                        + in("ContextCalibratorList/ContextCalibrator", high)))
                .packet("{X:T}");
        assertThat(doc.values("09")).isEqualTo("X=90.0");
        assertThat(doc.values("0a")).isEqualTo("X=20.0");
    }

    @Test
    void guessesNoContextThatIsInAnotherPacket() {
        calibratedByMode();
        doc.parameter("MODE parameterTypeRef='E'", "").packet("{X:T}");
        assertThat(Doc.values(doc.load(), "02")).isEqualTo("X=null");
        assertThat(doc.load().warnings()).singleElement().asString().contains("MODE is not in the packet");
        assertThat(Doc.values(doc.load(Map.of("values", "MODE=ON")), "02")).isEqualTo("X=20.0");
        assertThat(Doc.values(doc.load(Map.of("values", "/Sat/MODE=OFF")), "02"))
                .isEqualTo("X=2.5");
    }

    @ParameterizedTest
    @CsvSource({
        "0f00, ",
        "0a00, SOFT_LIMIT",
        "1500, SOFT_LIMIT",
        "1f00, HARD_LIMIT",
        "0f01, HARD_LIMIT",
        "1f01, ",
        "6501, OUT_OF_RANGE"
    })
    void flagsValidRangesAndAlarms(String hex, ValueStatus expected, @TempDir Path folder) {
        doc.type(
                        "Integer",
                        "T",
                        BYTE + "<ValidRange maxInclusive='100'/>"
                                + in(
                                        "DefaultAlarm/StaticAlarmRanges",
                                        "<WarningRange minExclusive='10' maxInclusive='20'/><CriticalRange maxInclusive='30'/>")
                                + in(
                                        "ContextAlarmList/ContextAlarm",
                                        in(
                                                        "StaticAlarmRanges rangeForm='inside'",
                                                        "<SevereRange minInclusive='12' maxInclusive='18'/>")
                                                + in("ContextMatch", is("M", 1))))
                .packet("{X:T}{M:u8}");
        for (Database database : List.of(
                doc.load(),
                Conversions.viaYaml(doc.load(), folder),
                Conversions.viaXtce(doc.load(), folder).database())) {
            assertThat(Doc.decode(database, hex).flags().get("X")).isEqualTo(expected);
        }
    }

    @Test
    void flagsAlarmsOfLabels() {
        String alarms =
                "<EnumerationAlarm enumerationLabel='FAULT' alarmLevel='critical'/><EnumerationAlarm enumerationLabel='OFF' alarmLevel='watch'/>";
        doc.type("Enumerated", "E", BYTE + MODES + in("DefaultAlarm/EnumerationAlarmList", alarms))
                .packet("{A:E}{B:E}{C:E}");
        assertThat(Doc.decode(doc.load(), "00 01 05").flags())
                .isEqualTo(Map.of("A", ValueStatus.SOFT_LIMIT, "C", ValueStatus.HARD_LIMIT));
    }

    @Test
    void givesNoValueWhereTheValidityConditionFails() {
        doc.parameter(
                        "X parameterTypeRef='u8'",
                        in("ParameterProperties/ValidityCondition/ComparisonList", is("OK", 1) + is("X", "!=", 255)))
                .packet("{X:u8}{OK:u8}");
        assertThat(doc.values("05 01")).isEqualTo("X=5 OK=1");
        assertThat(doc.values("05 00")).isEqualTo("X=null OK=0");
        assertThat(doc.values("ff 01")).isEqualTo("X=null OK=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UNIX                      | units='seconds'                   | 5fee6600 | 2021-01-01T00:00:00.000000000Z
            GPS                       | units='seconds'                   | 4d192892 | 2021-01-01T00:00:00.000000000Z
            TAI                       | units='seconds'                   | 7680c4a5 | 2021-01-01T00:00:00.000000000Z
            J2000                     | units='seconds'                   | 00000000 | 2000-01-01T11:58:55.816000000Z
            2020-01-01                | units='days'                      | 00000002 | 2020-01-03T00:00:00.000000000Z
            2020-01-01T02:00:00+02:00 | scale='0.001' offset='1.5'        | 000003e9 | 2020-01-01T00:00:02.501000000Z
            2020-01-01T00:00:00       | scale='2.3283064365386963E-10'    | c0000000 | 2020-01-01T00:00:00.750000000Z
            """)
    void datesPackets(String epoch, String scale, String hex, String expected) {
        String type =
                in("Encoding " + scale, "<IntegerDataEncoding sizeInBits='32'/>") + in("ReferenceTime/Epoch", epoch);
        assertThat(value("AbsoluteTime", type, hex)).isEqualTo(expected);
        assertThat(Doc.decode(doc.load(), hex).time()).contains(Timestamp.parse(expected));
    }

    @Test
    void addsAnOffsetToAnotherTime() {
        doc.type("AbsoluteTime", "Coarse", in("Encoding", BYTE) + in("ReferenceTime/Epoch", "2020-01-01"))
                .type(
                        "AbsoluteTime",
                        "Fine",
                        in("Encoding scale='0.25'", BYTE) + in("ReferenceTime", "<OffsetFrom parameterRef='C'/>"))
                .type("RelativeTime", "Span", in("Encoding units='milliseconds'", BYTE))
                .packet("{C:Coarse}{F:Fine}{S:Span}");
        assertThat(doc.values("3c 03 fa"))
                .isEqualTo("C=2020-01-01T00:01:00.000000000Z F_count=0.75 F=2020-01-01T00:01:00.750000000Z S=0.25");
        assertThat(Doc.decode(doc.load(), "3c 03 fa").time()).contains(Timestamp.parse("2020-01-01T00:01:00.75Z"));
    }

    @Test
    void computesMathAlgorithmsAndSizesByThem() {
        doc.parameter("AREA parameterTypeRef='u8'", "<ParameterProperties dataSource='derived'/>")
                .add(
                        "AlgorithmSet",
                        in(
                                "MathAlgorithm name='a'/MathOperation outputParameterRef='AREA'",
                                steps("W H *") + in("TriggerSet", "<OnParameterUpdateTrigger parameterRef='H'/>")))
                .type("Binary", "B", in("BinaryDataEncoding/SizeInBits", dynamic("AREA", 8, 0)))
                .packet("{W:u8}{H:u8}{IMAGE:B}");
        assertThat(doc.values("02 02 01020304")).isEqualTo("W=2 H=2 IMAGE=01020304 AREA=4");
    }
}
