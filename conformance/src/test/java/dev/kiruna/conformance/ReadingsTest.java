package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One example of each difference from Yamcs that the generator keeps clear of, with the result of both sides. */
class ReadingsTest {
    /**
     * A packet or command with the value v of type T.
     *
     * @param input a packet in hex, or the value of the argument
     */
    record Example(
            String subject, boolean command, String types, String entries, Object input, String kiruna, String yamcs) {
        Example within(String others) {
            return new Example(subject, command, types, others, input, kiruna, yamcs);
        }

        @Override
        public String toString() {
            return subject + ": " + input;
        }
    }

    private static final String REFUSED = "refused";
    private static final String BYTE = "<IntegerDataEncoding/>";
    private static final String LITTLE =
            type("Integer name='L'", encoding("sizeInBits='16' byteOrder='leastSignificantByteFirst'"));
    private static final String PASSED_OVER = "What Yamcs passes over";
    private static final String SIZE_AND_SIGN = "A type's size and sign";

    private static final String BETWEEN = "An argument between two raw values";

    @TempDir
    Path folder;

    private static Example read(String subject, String types, String hex, String kiruna, String yamcs) {
        return new Example(subject, false, types, "<ParameterRefEntry parameterRef='v'/>", hex, kiruna, yamcs);
    }

    private static Example build(String subject, String types, Object value, String kiruna, String yamcs) {
        return new Example(subject, true, types, "<ArgumentRefEntry argumentRef='v'/>", value, kiruna, yamcs);
    }

    /** The tag lacks ParameterType or ArgumentType, and the name if that is T. */
    private static String type(String kindAndAttributes, String content) {
        return tag(
                kindAndAttributes.replaceFirst("\\w+", kindAndAttributes.contains("name=") ? "$0~" : "$0~ name='T'"),
                content);
    }

    private static String encoding(String attributes) {
        return tag("IntegerDataEncoding " + attributes, "");
    }

    private static String calibrated(String calibrator) {
        return tag("IntegerDataEncoding encoding='twosComplement'", tag("DefaultCalibrator", calibrator));
    }

    private static String alarm(String form, String range) {
        return tag("DefaultAlarm", tag("StaticAlarmRanges rangeForm='" + form + "'", tag(range, "")));
    }

    private static String string(String charset, int bits, String end) {
        String size = tag("Fixed", tag("FixedValue", bits));
        return type("String", tag("StringDataEncoding encoding='" + charset + "'", tag("SizeInBits", size + end)));
    }

    static Stream<Example> examples() {
        return Stream.concat(telemetry(), commands());
    }

    private static Stream<Example> telemetry() {
        String wide = "Integer signed='false' sizeInBits='64'";
        String steps = "<SplinePoint raw='2' calibrated='0'/><SplinePoint raw='4' calibrated='10'/>";
        String modulo = "<ThisParameterOperand/><ValueOperand>3</ValueOperand><Operator>%</Operator>";
        String epoch = tag("ReferenceTime", tag("Epoch", "2016-12-31T23:59:00Z"));
        String none = "<StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><DynamicValue>"
                + "<ParameterInstanceRef parameterRef='before'/><LinearAdjustment slope='1' intercept='-1'/></DynamicValue></EndingIndex>";
        String after = "<ParameterRefEntry parameterRef='before'/><ParameterRefEntry parameterRef='v'/>";
        return Stream.of(
                read(SIZE_AND_SIGN, type("Integer", "<FloatDataEncoding/>"), "40200000", "2.5", "2"),
                read(
                        SIZE_AND_SIGN,
                        type(wide, encoding("sizeInBits='64'") + "<ValidRange minInclusive='1'/>"),
                        "8000000000000000",
                        "9223372036854775808",
                        "9223372036854775808 flagged"),
                read(
                        SIZE_AND_SIGN,
                        type(wide, encoding("sizeInBits='64'") + alarm("outside", "CriticalRange minInclusive='1'")),
                        "ffffffffffffffff",
                        "18446744073709551615",
                        "18446744073709551615 flagged"),
                read(
                        "`baseType`",
                        type(wide + " name='B'", encoding("sizeInBits='40'")) + type("Integer baseType='B'", ""),
                        "0100000002",
                        "4294967298",
                        "2"),
                read(
                        "Sign and magnitude",
                        type("Integer sizeInBits='64'", encoding("sizeInBits='48' encoding='signMagnitude'")),
                        "810000000003",
                        "-1099511627779",
                        "-3"),
                read(
                        "An epoch that is a date",
                        type("AbsoluteTime", tag("Encoding", BYTE) + epoch),
                        "78",
                        "2017-01-01T00:01:00Z",
                        "2017-01-01T00:00:59Z"),
                read(
                        "The operator `%`",
                        type("Float", calibrated(tag("MathOperationCalibrator", modulo))), "ff", "2.0", "-1.0"),
                read(
                        PASSED_OVER,
                        type("Float", calibrated(tag("SplineCalibrator order='0'", steps))),
                        "03",
                        "0.0",
                        "5.0"),
                read(
                        PASSED_OVER,
                        type("Integer", BYTE + alarm("inside", "CriticalRange minInclusive='3' maxInclusive='5'")),
                        "04",
                        "4 flagged",
                        "4"),
                read(PASSED_OVER, type("Integer", BYTE), "010203", "[1, 3]", "1 2")
                        .within(
                                "<ParameterRefEntry parameterRef='v'><RepeatEntry><Count><FixedValue>2</FixedValue></Count>"
                                        + "<Offset><FixedValue>8</FixedValue></Offset></RepeatEntry></ParameterRefEntry>"),
                read(
                        PASSED_OVER,
                        type("Binary", tag("BinaryDataEncoding", tag("SizeInBits", tag("FixedValue", 12)))),
                        "abcd",
                        "abc0",
                        "ab"),
                read(
                        "A calibrated value on a bound",
                        type(
                                "Float sizeInBits='64'",
                                calibrated(Curves.polynomial(0, 0.1)) + "<ValidRange maxInclusive='0.3'/>"),
                        "03",
                        "0.3",
                        "0.30000000000000004 flagged"),
                read(
                                "An empty array",
                                type("Float name='E'", BYTE)
                                        + type("Array arrayTypeRef='E'", tag("DimensionList", tag("Dimension", none))),
                                "0000",
                                "[]",
                                REFUSED)
                        .within(after),
                read("After a little-endian value", string("UTF-8", 32, "<LeadingSize/>"), "000000014142", "A", REFUSED)
                        .within(after));
    }

    private static Stream<Example> commands() {
        String line = calibrated(Curves.polynomial(1, 2));
        String rawRange = tag("ValidRangeSet validRangeAppliesToCalibrated='false'", "<ValidRange maxInclusive='20'/>");
        String inner = type("Integer name='I' initialValue='1'", BYTE)
                + type("Aggregate name='A'", tag("MemberList", "<Member name='x' typeRef='I'/>"))
                + type("Aggregate", tag("MemberList", "<Member name='a' typeRef='A' initialValue='{\"x\":2}'/>"));
        String labels = tag("EnumerationList", "<Enumeration value='4' maxValue='6' label='R'/>");
        return Stream.of(
                build("An argument's calibrator", type("Float", line), "5", "02", "0b"),
                build(PASSED_OVER, type("Float", line + rawRange), "21", "0a", REFUSED),
                build(
                        SIZE_AND_SIGN,
                        type("Integer sizeInBits='8'", encoding("encoding='twosComplement'")),
                        "-128",
                        "80",
                        REFUSED),
                build(
                        "`baseType`",
                        type("Boolean name='B' oneStringValue='ON' zeroStringValue='OFF'", BYTE)
                                + type("Boolean baseType='B'", ""),
                        "ON",
                        "01",
                        REFUSED),
                build("Sign and magnitude", type("Integer", encoding("encoding='signMagnitude'")), "-2", "82", "fe"),
                build("After a little-endian value", LITTLE.replace("'L'", "'T'"), "1", "01001234", "01002134")
                        .within("<ArgumentRefEntry argumentRef='v'/><FixedValueEntry binaryValue='01' sizeInBits='4'/>"
                                + "<FixedValueEntry binaryValue='0234' sizeInBits='12'/>"),
                build("A member that is left out", inner, Map.of("a", Map.of()), "02", "01"),
                build("A label for a range", type("Enumerated", BYTE + labels), "R", "04", "05"),
                build(
                        "An empty UTF-16 string",
                        string("UTF-16", 24, "<LeadingSize sizeInBitsOfSizeTag='8'/>"),
                        "",
                        "02feff",
                        "000000"),
                build(BETWEEN, type("Float", calibrated(Curves.polynomial(0, 1))), "2.5", "02", "03"),
                build(
                        BETWEEN,
                        type("AbsoluteTime", tag("Encoding", BYTE) + tag("ReferenceTime", tag("Epoch", "UNIX"))),
                        "1970-01-01T00:00:01.700Z",
                        "02",
                        "01"),
                build(PASSED_OVER, type("Integer", BYTE), "1", "01", "0155")
                        .within("<ArgumentRefEntry argumentRef='v'/>"
                                + tag(
                                        "FixedValueEntry binaryValue='55' sizeInBits='8'",
                                        tag(
                                                "IncludeCondition",
                                                tag(
                                                        "Comparison value='0'",
                                                        "<ArgumentInstanceRef argumentRef='v'/>")))),
                build(PASSED_OVER, type("Integer", BYTE), List.of(1, 2), "0102", REFUSED)
                        .within(tag(
                                "ArgumentRefEntry argumentRef='v'",
                                tag("RepeatEntry", tag("Count", tag("FixedValue", 2))))),
                build("Not a number", type("Float", "<FloatDataEncoding/>"), "NaN", REFUSED, "7fc00000"),
                build("An argument that does not fit", string("US-ASCII", 8, ""), "é", REFUSED, "3f"),
                build(
                        "An argument that does not fit",
                        string("UTF-8", 32, tag("TerminationChar", "3b")),
                        "a;b",
                        REFUSED,
                        "613b623b"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void differsAsDocumented(Example example) throws IOException {
        Path file = Files.writeString(folder.resolve("example.xml"), xml(example));
        Database kiruna = Databases.load(file);
        Yamcs yamcs = new Yamcs(file);
        List<String> results;
        if (example.command) {
            PacketBuilder builder = kiruna.packetType("C").newBuilder().set("v", example.input);
            results = List.of(built(builder::build), built(() -> yamcs.build("C", Map.of("v", example.input))));
        } else {
            byte[] bytes = HexFormat.of().parseHex((String) example.input);
            results = List.of(decoded(kiruna, bytes), decoded(yamcs.decode("P", bytes)));
        }
        assertThat(results).containsExactly(example.kiruna, example.yamcs);
    }

    @Test
    void theManualListsExactlyTheDifferencesThatAreTested() throws IOException {
        String section = Files.readString(Path.of("../docs/xtce.md"))
                .split("### Where Yamcs differs\\R")[1]
                .split("\\R#")[0];
        Stream<String> rows = section.lines()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Subject"))
                .map(line -> line.split("\\|")[1].strip());
        assertThat(rows)
                .hasSameElementsAs(Stream.concat(
                                examples().map(Example::subject),
                                Stream.of(Reading.values()).map(reading -> reading.subject))
                        .toList());
    }

    private static String xml(Example example) {
        String entries = tag("EntryList", example.entries);
        String content = example.command
                ? tag(
                        "CommandMetaData",
                        tag("ArgumentTypeSet", example.types.replace("~", "ArgumentType"))
                                + tag(
                                        "MetaCommandSet",
                                        tag(
                                                "MetaCommand name='C'",
                                                tag("ArgumentList", "<Argument name='v' argumentTypeRef='T'/>")
                                                        + tag("CommandContainer name='C'", entries))))
                : tag(
                        "TelemetryMetaData",
                        tag("ParameterTypeSet", (LITTLE + example.types).replace("~", "ParameterType"))
                                + tag(
                                        "ParameterSet",
                                        "<Parameter name='before' parameterTypeRef='L'/><Parameter name='v' parameterTypeRef='T'/>")
                                + tag("ContainerSet", tag("SequenceContainer name='P'", entries)));
        return tag("SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='Sat'", content);
    }

    private static String built(Supplier<byte[]> builder) {
        try {
            return HexFormat.of().formatHex(builder.get());
        } catch (IllegalArgumentException e) {
            return REFUSED;
        }
    }

    private static String decoded(Database kiruna, byte[] bytes) {
        PacketView view = kiruna.packetType("P").newView();
        assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
        Packet packet = view.toPacket();
        return show(packet.get("v"), !packet.flags().isEmpty());
    }

    private static String decoded(Yamcs.Decoded packet) {
        return !packet.complaints().isEmpty()
                ? REFUSED
                : packet.samples().stream()
                        .filter(sample -> sample.name().equals("v"))
                        .map(sample -> show(
                                sample.value(),
                                !sample.valid() || sample.alarm().equals("CRITICAL")))
                        .collect(Collectors.joining(" "));
    }

    private static String show(Object value, boolean flagged) {
        Object plain = value instanceof byte[] bytes
                ? HexFormat.of().formatHex(bytes)
                : value instanceof Timestamp time ? time.toInstant() : value;
        return plain + (flagged ? " flagged" : "");
    }
}
