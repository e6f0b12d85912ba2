package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralDatabasesTest {
    private static final String PACKETS = "0064c00000011234\n0065c00000011234\n";

    @TempDir
    Path folder;

    private Path a;
    private Path b;
    private Path pass;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path database(String file, int apid, String order) throws IOException {
        return write(file, """
                kiruna: 1
                include: [kiruna:space-packet]
                packets: [{name: HK, extends: SpacePacket, match: {type: 0, apid: %d}, fields: [{name: v, type: u16, byte_order: %s}]}]
                commands: [{name: GO, extends: SpaceCommand, match: {type: 1, apid: %1$d}, fields: [{name: v, type: u8, default: 1}]}]
                """.formatted(apid, order));
    }

    @BeforeEach
    void writeTwoDatabasesWithTheSameNames() throws IOException {
        a = database("a.yaml", 100, "big");
        b = database("b.yaml", 101, "little");
        pass = write("pass.hex", PACKETS);
    }

    private static String rebuilt(String lines, Path first, Path second) {
        return Run.withInput(lines.getBytes(StandardCharsets.UTF_8), "encode", "-d", first, "-d", second, "--from", "-")
                .exits(0)
                .out();
    }

    @Test
    void aRepeatedOptionBelongsToTheDatabaseBeforeIt() throws IOException {
        Path power = write("power.csv", "name,data_type,bit_length\nVOLTS,uint,16\n");
        Path thermal = write("thermal.csv", "name,data_type,bit_length\nTEMP,int,16\n");
        Path both = write("both.hex", "0801c0000001000c\n0802c0000001fff6\n");
        Run run = Run.kiruna("decode", "-d", power, "--db-option", "apid=1", "-d", thermal, "--db-option=apid=2", both)
                .exits(0);
        assertThat(run.json().get(0).at("/values/VOLTS").asInt()).isEqualTo(12);
        assertThat(run.json().get(1).at("/values/TEMP").asInt()).isEqualTo(-10);
        assertThat(run.out()).doesNotContain("database");

        assertThat(Run.kiruna("decode", "-d", power, "-d", "str", "-d", thermal, "--db-option", "apid=2", both)
                        .json())
                .extracting(line -> line.get("packet").asText() + line.get("apid"))
                .containsExactly("power2");
        assertThat(Run.kiruna("decode", "--db-option", "apid=1", "--db-option", "apid=2", "-d", thermal, both)
                        .json())
                .hasSize(1);
        assertThat(Run.kiruna(
                                "decode",
                                "--db-option",
                                "apid=1",
                                "-d",
                                power,
                                "--db-option",
                                "apid=2",
                                "-d",
                                thermal,
                                both)
                        .exits(2)
                        .err())
                .contains("each belongs to the database before it");
        assertThat(Run.kiruna(
                                "decode",
                                "-d",
                                power,
                                "--db-option",
                                "apid=1",
                                "-d",
                                "str",
                                "--db-option",
                                "apid=2",
                                both)
                        .exits(2)
                        .err())
                .contains("str: unknown option \"apid\"");
        assertThat(Run.kiruna("db", "diff", power, "--db-option", "apid=1", power, "--db-option", "apid=2")
                        .exits(1)
                        .out())
                .contains("1 -> 2");
    }

    @Test
    void rawLinesGiveTheSameBytesInAnyOrderAndWithoutTheirDatabase() {
        Run run = Run.kiruna("decode", "-d", a, "-d", b, "--raw", pass).exits(0);
        assertThat(run.json())
                .extracting(line ->
                        line.get("database").asText() + " " + line.get("packet").asText() + " " + line.at("/values/v"))
                .containsExactly("a HK 4660", "b HK 13330");
        assertThat(rebuilt(run.out(), a, b)).isEqualTo(PACKETS);
        assertThat(rebuilt(run.out(), b, a)).isEqualTo(PACKETS);
        assertThat(rebuilt(run.out().replaceAll(",\"database\":\".\"", ""), a, b))
                .isEqualTo(PACKETS);
    }

    @Test
    void databasesOfOneNameStayApartToo() throws IOException {
        Path other = database("other/a.yaml", 101, "little");
        Run run = Run.kiruna("decode", "-d", a, "-d", other, "--raw", pass).exits(0);
        assertThat(run.json().get(1).get("database").asText()).isEqualTo("a_2");
        assertThat(rebuilt(run.out(), a, other)).isEqualTo(PACKETS);
    }

    @Test
    void eachHasItsTableAndCanBeChosen() throws IOException {
        Path tables = folder.resolve("tables");
        Run.kiruna("decode", "-d", a, "-d", b, pass, "--format", "csv", "-o", tables)
                .exits(0);
        assertThat(Files.readString(tables.resolve("HK.csv"))).contains("4660").doesNotContain("13330");
        assertThat(Files.readString(tables.resolve("HK_2.csv")))
                .contains("13330")
                .doesNotContain("4660");
        for (String choice : new String[] {"--packet=b.HK", "--select=b.HK", "--select=b.HK.v"}) {
            assertThat(Run.kiruna("decode", "-d", a, "-d", b, pass, choice)
                            .exits(0)
                            .json())
                    .extracting(line -> line.at("/values/v").asInt())
                    .containsExactly(13330);
        }
    }

    @Test
    void textForPeopleNamesTheDatabase() throws IOException {
        assertThat(Run.kiruna("explain", "-d", a, "-d", b, pass, "--index", 1).out())
                .startsWith("b.HK: ");
        assertThat(Run.kiruna("inspect", "-d", a, "-d", b, pass).out()).contains("a.HK", "b.HK");
        Path page = folder.resolve("pass.html");
        Run.kiruna("report", "-d", a, "-d", b, pass, "-o", page).exits(0);
        assertThat(Files.readString(page)).contains("a.HK", "b.HK");
    }

    @Test
    void aCommandIsBuiltAndCheckedByItsOwnDatabase() {
        Run plain = Run.kiruna("encode", "-d", a, "-d", b, "GO").exits(0);
        assertThat(plain.out()).isEqualTo("1064c000000001\n");
        assertThat(plain.err()).contains("GO is read as a.GO, and could also be b.GO");
        Run second = Run.kiruna("encode", "-d", a, "-d", b, "b.GO").exits(0);
        assertThat(second.out()).isEqualTo("1065c000000001\n");
        assertThat(second.err()).doesNotContain("warning");
        assertThat(Run.kiruna("validate", "-d", a, "-d", b, "--hex", "1065c000000001")
                        .exits(0)
                        .out())
                .contains("b.GO");
        assertThat(Run.kiruna("validate", "-d", a, "-d", b, "--json", "--hex", "1065c000000001")
                        .out())
                .contains("\"packet\":\"GO\",\"database\":\"b\"");
    }
}
