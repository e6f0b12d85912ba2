package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.type.XtceTypesTest;
import dev.kiruna.srdb.internal.xtce.xml.XmlReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XtceBadInputTest {
    @TempDir
    Path folder;

    private void refused(String text, String... parts) {
        Path file = Doc.write(folder, text);
        assertThatThrownBy(() -> Databases.load(file))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void givesAllErrorsWithTheirLines() {
        Doc doc = new Doc(folder)
                .type("Integer", "T", "<IntegerDataEncoding sizeInBits='many'/>")
                .packet("{A:Missing}{B:T}\n<ParameterRefEntry parameterRef='Lost'/>");
        refused(
                doc.text(),
                doc.place("'Missing'") + "there is no parameter type",
                doc.place("'many'"),
                doc.place("'Lost'") + "there is no parameter");
    }

    @Test
    void namesTheLineOfBrokenXml() {
        refused(
                "<SpaceSystem name='a'>\n<TelemetryMetaData>\n</SpaceSystem>",
                "doc.xml:3: not well-formed XML",
                "TelemetryMetaData");
        refused("<html/>", "the root element is html");
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "hidden");
        refused(
                "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><SpaceSystem name='a'><LongDescription>&e;</LongDescription></SpaceSystem>",
                "DOCTYPE is not allowed");
        refused(
                "<!DOCTYPE a SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'><SpaceSystem name='a'/>",
                "DOCTYPE is not allowed");
        refused("<SpaceSystem name='&e;'/>", "not well-formed");
    }

    @Test
    void refusesWhatPassesTheLimitsOfXml() {
        refused("<a>".repeat(XmlReader.MAX_DEPTH + 1), "nested deeper than the limit");
        refused(in("SpaceSystem", "<a/>".repeat(XmlReader.MAX_ELEMENTS)), "limit of 3000000 elements");
        refused("<SpaceSystem name='" + "a".repeat(2 * XmlReader.MAX_TOKEN_CHARS) + "'/>", "longer than the limit");
        refused(
                in(
                        "SpaceSystem",
                        IntStream.range(0, 6_000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining())),
                "different names");
    }

    @Test
    void refusesContainersAndAggregatesThatMultiply() {
        Doc containers = new Doc(folder).container("name='C0'", "{X:u8}", "");
        Doc types =
                new Doc(folder).type("Integer", "T0", "<IntegerDataEncoding/>").packet("{X:T29}");
        for (int i = 1; i < 30; i++) {
            containers.container(
                    "name='C" + i + "'", ("<ContainerRefEntry containerRef='C" + (i - 1) + "'/>").repeat(10), "");
            types.type(
                    "Aggregate",
                    "T" + i,
                    in("MemberList", ("<Member name='m' typeRef='T" + (i - 1) + "'/>").repeat(10)));
        }
        refused(containers.text(), "more than the limit of 200000 values");
        refused(types.text(), "more than the limit of 200000 values");
    }

    @Test
    void refusesCycles() {
        Doc ring = new Doc(folder);
        for (int i = 0; i < 8; i++) {
            ring.container(
                    "name='C" + i + "'", ("<ContainerRefEntry containerRef='C" + (i + 1) % 8 + "'/>").repeat(3), "");
        }
        refused(ring.text(), "C0 holds itself");
        refused(
                new Doc(folder)
                        .container("name='A'", "{X:u8}", Doc.base("B", ""))
                        .container("name='B'", "", Doc.base("A", ""))
                        .text(),
                "inherits from itself");
        refused(
                new Doc(folder)
                        .type("Integer", "T baseType='T'", "")
                        .packet("{X:T}")
                        .text(),
                "inherits from itself");
        refused(
                new Doc(folder)
                        .type(
                                "Aggregate",
                                "T",
                                in("MemberList", "<Member name='a' typeRef='T'/><Member name='b' typeRef='T'/>"))
                        .packet("{X:T}")
                        .text(),
                "holds itself");
    }

    @Test
    void boundsAnOperationThatDoublesItself() {
        Doc doc = new Doc(folder)
                .type(
                        "Float",
                        "T",
                        in(
                                "IntegerDataEncoding/DefaultCalibrator/MathOperationCalibrator",
                                XtceTypesTest.steps("x" + " dup *".repeat(60))))
                .packet("{X:T}");
        assertThat(doc.load().warnings()).anyMatch(warning -> warning.contains("limit of 2000 terms"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-16", "UTF-16LE, UTF-8", "ISO-8859-1, ISO-8859-1", "windows-1252, UTF-8", "UTF-8, UTF-16"})
    void readsTheEncodingThatTheFileHas(String actual, String declared) throws IOException {
        Doc doc = new Doc(folder)
                .type("Integer", "T", in("UnitSet/Unit", "°C") + "<IntegerDataEncoding/>")
                .packet("{X:T}");
        String text = "<?xml version='1.0' encoding='" + declared + "'?>\n" + doc.text();
        Path file = Files.write(
                folder.resolve("doc.xml"), text.replace("\n", "\r\n").getBytes(Charset.forName(actual)));
        assertThat(Databases.load(file).packetType("P").parameter("X").unit()).isEqualTo("°C");
    }
}
