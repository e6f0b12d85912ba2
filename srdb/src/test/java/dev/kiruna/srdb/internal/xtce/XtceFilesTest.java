package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XtceFilesTest {
    private static final String U16 = in(
            "ParameterTypeSet/IntegerParameterType name='u16' signed='false'",
            "<IntegerDataEncoding sizeInBits='16'/>");
    private static final String TYPES = system("dt", in("TelemetryMetaData", U16));

    @TempDir
    Path folder;

    private static String system(String name, String content) {
        return "<SpaceSystem name='" + name + "' xmlns:xi='http://www.w3.org/2001/XInclude'>\n" + content
                + "</SpaceSystem>";
    }

    private static String packet(String name, String type) {
        return in("ParameterSet", "<Parameter name='V' parameterTypeRef='" + type + "'/>")
                + in(
                        "ContainerSet/SequenceContainer name='" + name + "'/EntryList",
                        "<ParameterRefEntry parameterRef='V'/>");
    }

    private static String app(String name, String type) {
        return system(name, in("TelemetryMetaData", packet("P", type)));
    }

    private static String command(String system, String hex) {
        return system(
                system,
                in(
                        "CommandMetaData/MetaCommandSet/MetaCommand name='GO'/CommandContainer name='GO'/EntryList",
                        "<FixedValueEntry name='code' binaryValue='" + hex + "' sizeInBits='8'/>"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static void readsTheWord(Database database) {
        assertThat(Yaml.decode(database.newView(), new byte[] {0x12, 0x34}).get("V"))
                .isEqualTo(0x1234L);
    }

    private static void refused(Path path, String... words) {
        assertThatThrownBy(() -> Databases.load(path))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dt/u16", "../dt/u16", "dt/u16", "/app/../dt/./u16"})
    void filesReferToEachOtherInAFolderOrInAnyOrder(String reference) throws IOException {
        Path types = write("common/deep/types.XTCE", TYPES);
        Path app = write("app.xml", app("app", reference));
        readsTheWord(Databases.load(folder));
        readsTheWord(Databases.load(List.of(types, app)));
        readsTheWord(Databases.load(List.of(app, types)));
        readsTheWord(
                Databases.load(List.of(app.toString(), "str", types.getParent().toString()), Map.of()));
        assertThat(Catalog.of(Databases.load(folder)).schemas().get(0).files())
                .containsExactlyInAnyOrder(app.toString(), types.toString());
    }

    @Test
    void saysWhichSystemIsMissing() throws IOException {
        refused(write("app.xml", app("app", "/dt/u16")), "app.xml:2:", "give the file that defines /dt");
    }

    @Test
    void filesThatDoNotReferToEachOtherStayApartAndTheFirstMatchWins() throws IOException {
        Path one = write("one.xml", system("sat", in("TelemetryMetaData", U16 + packet("OLD", "/sat/u16"))));
        Path two = write("two.xml", system("sat", in("TelemetryMetaData", U16 + packet("NEW", "/sat/u16"))));
        assertThat(Yaml.decode(Databases.load(List.of(two, one)).newView(), new byte[2])
                        .type()
                        .name())
                .isEqualTo("NEW");
        refused(folder, "two.xml:1: the space system /sat is defined differently at", "one.xml:1");
    }

    @Test
    void filesOfOneDatabaseCannotDifferInAnOption() throws IOException {
        List<Path> both = List.of(write("app.xml", app("app", "/dt/u16")), write("types.xml", TYPES));
        readsTheWord(Databases.load(both, List.of(Map.of(), Map.of("root", "/app/P"))));
        assertThatThrownBy(() -> Databases.load(both, List.of(Map.of("root", "P"), Map.of("root", "Q"))))
                .hasMessageContaining("the option root cannot be both P and Q");
    }

    @Test
    void aFolderMayHoldOtherThings() throws IOException {
        write("app.xml", app("app", "/dt/u16"));
        write("types.xml", TYPES);
        write("copy/types.xml", TYPES);
        write(".old/app.xml", app("app", "other"));
        write("._app.xml", "\0\5");
        write("README.md", "<SpaceSystem ");
        write("pom.xml", "<!DOCTYPE project><project/>");
        Files.createSymbolicLink(folder.resolve("copy/loop"), folder);
        Database database = Databases.load(folder);
        readsTheWord(database);
        assertThat(database.warnings()).singleElement().asString().contains("pom.xml", "is not read");
        Files.createSymbolicLink(folder.resolve("lost.xml"), folder.resolve("nowhere"));
        refused(folder, "lost.xml: no such file");
    }

    @Test
    void aCommandGoesByItsFullPath() throws IOException {
        Database alone = Databases.load(write("a.xml", command("A", "aa")));
        assertThat(alone.packetType("/A/GO")).isSameAs(alone.packetType("GO"));
        write("b.xml", command("B", "bb"));
        Database both = Databases.load(folder);
        assertThat(both.packetTypes()).extracting(PacketType::name).containsExactly("A.GO", "B.GO");
        assertThat(HexFormat.of()
                        .formatHex(both.packetType("/B/GO").newBuilder().build()))
                .isEqualTo("bb");
        assertThatThrownBy(() -> both.packetType("GO")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void includesAnyElementRelativeToTheFileThatNamesIt() throws IOException {
        Path main = write(
                "main.xml",
                system("S", "<xi:include href='my%20parts/sub.xml'><xi:fallback><a/></xi:fallback></xi:include>"));
        Path sub = write(
                "my parts/sub.xml",
                system(
                        "Sub",
                        in(
                                "TelemetryMetaData",
                                "<include xmlns='http://www.w3.org/2001/XInclude' href='../a+b.xml'/>"
                                        + packet("P", "/S/Sub/u16"))));
        write("a+b.xml", U16);
        for (Database database :
                List.of(Databases.load(main), Databases.load(folder), Databases.load(List.of(sub, main)))) {
            readsTheWord(database);
            assertThat(database.packetTypes()).containsExactly(database.packetType("/S/Sub/P"));
            assertThat(database.warnings()).isEmpty();
        }
        write("a+b.xml", "\n\n<ParameterTypeSet>");
        refused(main, "a+b.xml:3: not well-formed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "href='none.xml'|no such file",
                "href='main.xml'|a cycle",
                "href='.'|expected a regular file",
                "href='file:TYPES'|opens no URL",
                "href='file://TYPES'|opens no URL",
                "href='/TYPES'|opens no URL",
                "href='TYPES'|the path is absolute",
                "href='%2fTYPES'|the path is absolute",
                "href='C:\\types.xml'|the path is absolute",
                "href='types%00.xml'|this is no path",
                "href='types.xml' parse='text'|only XML",
                "href='types.xml' xpointer='element(/1/1)'|only whole files",
                "href='types.xml' xml:base='parts/'|xml:base",
                "|has no href"
            })
    void refusesAnIncludeThatIsNoRelativeFile(String attributes, String reason) throws IOException {
        String types = write("types.xml", TYPES).toAbsolutePath().toString();
        String include = "<xi:include " + (attributes == null ? "" : attributes.replace("TYPES", types)) + "/>";
        refused(write("main.xml", system("S", include)), "main.xml:2: ", reason);
    }

    @Test
    void refusesACycleThroughOtherFiles() throws IOException {
        write("a.xml", system("A", "<xi:include href='b.xml'/>"));
        write("b.xml", system("B", "<xi:include href='a.xml'/>"));
        refused(folder, "b.xml:2: a cycle", "a.xml");
    }

    @Test
    void boundsIncludesThatMultiplyOrGoOnAndOn() throws IOException {
        for (int i = 0; i < 80; i++) {
            write(
                    "wide" + i + ".xml",
                    i == 20 ? "<a/>" : in("a", ("<xi:include href='wide" + (i + 1) + ".xml'/>").repeat(9)));
            write("long" + i + ".xml", "<xi:include href='long" + (i + 1) + ".xml'/>");
        }
        refused(folder.resolve("wide0.xml"), "at most 10000 files");
        refused(folder.resolve("long0.xml"), "long63.xml:1", "64 levels deep");
        write("many.xml", in("a", "<a/>".repeat(100_000)));
        refused(write("main.xml", system("S", "<xi:include href='many.xml'/>".repeat(40))), "3000000 elements");
    }
}
