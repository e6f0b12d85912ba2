package dev.kiruna.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    @TempDir
    Path folder;

    private String pass() throws IOException {
        return Local.write(folder.resolve("pass.bin"), Local.HK, Local.HK_FLAGGED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pakcet=HK         | no option 'pakcet'; did you mean packet?
            packet=NESTD      | did you mean NESTED
            database=         | needs the option 'database'
            database=nowhere  | no such file, folder or bundled database
            database.root=A   | unknown option "root"
            splitSize=1023    | 'splitSize' is '1023'; expected 1k or more
            splitSize=1t      | 'splitSize' is '1t'
            prefix=-1         | 'prefix' is '-1'; expected a number of bytes
            prefix=99999999   | a prefix of 99999999 bytes
            raw=yes           | 'raw' is 'yes'; expected false or true
            times=millis      | expected timestamp or nanoseconds or text
            start=noon        | 'noon' is no time
            apid=1,2048       | there is no APID 2048
            table=gaps        | expected packets or damage
            """)
    void aBadOptionIsRefusedBeforeAnyTaskRuns(String option, String message) throws IOException {
        String file = pass();
        assertThatThrownBy(() -> Local.read(Local.DEMO, "packet=HK", option).load(file))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start=2017-01-01             | 1
            stop=2017-01-01              | 0
            start=2016-12-31T23:59:60.5Z | 0 1
            apid=0-1,7                   | 0 1
            apid=2                       | ''
            """)
    void choosesPacketsByTimeAndApid(String option, String counts) throws IOException {
        assertThat(String.join(
                        " ",
                        Local.text(Local.read(Local.DEMO, "packet=HK", option)
                                .load(pass())
                                .select("seq"))))
                .isEqualTo(counts);
    }

    @Test
    void datesAndFlagsByAClockOnTheExecutors() throws IOException {
        String file = Local.write(folder.resolve("clocked.bin"), "0003C0000001 000A", "0003C0010001 001E");
        Path clock = Files.writeString(
                folder.resolve("pairs.csv"), "onboard,utc\n0,01/02/2024 00:00:00\n20,01/02/2024 00:00:22\n");
        Path database = Files.writeString(folder.resolve("clocked.yaml"), """
                kiruna: 1
                name: clocked
                include: [kiruna:space-packet]
                packets:
                  - name: HK
                    extends: SpacePacket
                    match: {apid: 3}
                    time: obt
                    fields: [{name: obt, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC}]
                """);
        var rows = Local.read(database.toString(), "packet=HK", "times=text", "clock=" + clock, "clock.dates=dmy")
                .load(file);
        assertThat(Local.text(rows.select("time")))
                .containsExactly("2024-02-01T00:00:11.000000000Z", "2024-02-01T00:00:33.000000000Z");
        assertThat(Local.text(rows.select("flags")).get(1)).contains("extrapolated");
    }

    @Test
    void givesAPacketTheValuesOfEarlierSplitsAndFiles() throws IOException {
        String[] packets = new String[400];
        Arrays.setAll(packets, i -> "0002%04X000003".formatted(0xC000 + i));
        packets[1] = "0001C000000007";
        String first = Local.write(folder.resolve("a.bin"), packets);
        String second = Local.write(folder.resolve("b.bin"), "0002C190000004");
        Path database = Files.writeString(folder.resolve("gain.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: HK, extends: SpacePacket, match: {apid: 1}, fields: [{name: gain, type: u8}]}
                  - name: SCI
                    extends: SpacePacket
                    match: {apid: 2}
                    fields: [{name: x, type: u8}, {name: y, derive: x * HK.gain}]
                """);
        List<String> products = Local.text(Local.read(database.toString(), "packet=SCI", "splitSize=1k")
                .load(first, second)
                .select("y"));
        assertThat(products).hasSize(400).startsWith("null").endsWith("28");
        assertThat(products.subList(1, 399)).containsOnly("21");
    }

    @Test
    void readsMixedVersionsOnRequest() throws IOException {
        String file = Local.write(folder.resolve("mixed.bin"), "0003C0000001 0141", "2003C0010001 0242");
        String database = Files.writeString(folder.resolve("any.yaml"), """
                kiruna: 1
                name: any
                packets:
                  - name: P
                    fields: [{name: header, type: bytes, size: 6}, {name: value, type: u16}]
                """).toString();
        assertThat(Local.text(Local.read(database, "packet=P", "anyVersion=true")
                        .load(file)
                        .select("value")))
                .containsExactly("321", "578");
    }

    @Test
    void namesWhatIsMissing() throws IOException {
        String file = pass();
        assertThatThrownBy(() -> Local.read(Local.DEMO).load(file))
                .hasMessageContainingAll("'packet'", "demo has HK, NESTED");
        assertThatThrownBy(() -> Local.read(Local.DEMO, "packet=HK").load()).hasMessageContaining("needs a path");
        assertThatThrownBy(() -> Local.read(Local.DEMO, "packet=HK").load(file, folder + "/*.raw"))
                .hasMessageEndingWith("*.raw: no such file or folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TEMPORARY VIEW hk_view", "TABLE hk_table"})
    void worksFromSql(String what) throws IOException {
        Local.SPARK.sql("CREATE %s USING kiruna OPTIONS (path '%s', DataBase '%s', packet 'HK', raw true)"
                .formatted(what, pass(), Local.DEMO));
        assertThat(Local.text(Local.SPARK.sql("SELECT seq, `temperature:raw` FROM " + what.replaceAll(".* ", "")
                        + " WHERE time >= TIMESTAMP '2017-01-01'")))
                .containsExactly("1,32767");
    }

    @Test
    void readsFoldersGlobsAndHexOnceEach() throws IOException {
        Local.write(folder.resolve("a/one [1] %20.bin"), Local.HK);
        Local.write(folder.resolve("a/.hidden"), Local.HK);
        Local.write(folder.resolve("a/_SUCCESS"));
        Local.write(folder.resolve("a/deep/two.bin"), Local.HK, Local.HK_FLAGGED);
        Files.writeString(folder.resolve("a/README"), "These are the passes of one week.\n");
        Files.writeString(folder.resolve("three.hex"), Local.HK_FLAGGED.replace(" ", "") + "\n");
        String[] paths = {folder + "/a", folder + "/*.hex", folder + "/a/one [1] %20.bin"};

        assertThat(Local.text(Local.read(Local.DEMO, "packet=HK")
                        .load(paths)
                        .selectExpr("substring_index(file, '/', -1)", "offset", "seq")))
                .containsExactly("two.bin,0,0", "two.bin,27,1", "one [1] %20.bin,0,0", "three.hex,0,1");
        assertThat(Local.read(Local.DEMO, "table=damage").load(paths).collectAsList())
                .isEmpty();
    }

    @Test
    void forceAndPrefixActAsOnTheCommandLine() throws IOException {
        String file = Local.write(folder.resolve("other.bin"), "AAAA 0009" + Local.HK.substring(4));
        assertThat(Local.read(Local.DEMO, "packet=HK", "prefix=2").load(file).collectAsList())
                .isEmpty();
        assertThat(Local.text(Local.read(Local.DEMO, "packet=HK", "prefix=2", "force=true")
                        .load(file)
                        .select("offset", "apid", "heater")))
                .containsExactly("2,9,ON");
    }

    @Test
    void segmentsAreJoinedAndTheirFileIsNotSplit() throws IOException {
        String file =
                Local.write(folder.resolve("note.bin"), "0003400003FF FB" + "61".repeat(1023), "000380010001 6263");
        assertThat(Local.text(Local.read(Local.DEMO, "packet=NOTE", "reassemble=0", "splitSize=1k")
                        .load(file)
                        .select("text")))
                .containsExactly("a".repeat(1023) + "bc");
    }

    @Test
    void aFileThatShrinksDuringAQueryFailsIt() throws IOException {
        Dataset<Row> rows = Local.read(Local.DEMO, "packet=HK").load(pass());
        rows.queryExecution().toRdd().getNumPartitions();
        Local.write(folder.resolve("pass.bin"), Local.HK);
        assertThatThrownBy(rows::collectAsList).hasMessageContaining("had 54 bytes when the query began");
    }

    @Test
    void eachDatabaseHasItsOptionsAndAnOverlayReachesTheExecutors() throws IOException {
        String table = "name,data_type,bit_length\nv,uint,8\n";
        Path one = Files.writeString(folder.resolve("hk.csv"), table);
        Path two = Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("hk.csv"), table);
        Path overlay = Files.writeString(folder.resolve("site.yaml"), """
                kiruna: 1
                include: {file: hk.csv, options: {apid: 2}}
                amend: {packet: hk, fields: {v: {scale: 0.5}}}
                """);
        String file = Local.write(folder.resolve("hk.bin"), "0001C0000000 01", "0002C0000000 03", "0003C0000000 05");
        for (String[] wanted : new String[][] {{"hk", "1"}, {"site.hk", "1.5"}, {"hk_2.hk", "5"}}) {
            Dataset<Row> rows = Local.read(
                            one + "," + overlay + "," + two,
                            "packet=" + wanted[0],
                            "database.1.apid=1",
                            "database.3.apid=3")
                    .load(file);
            assertThat(Local.text(rows.select("v"))).containsExactly(wanted[1]);
        }
    }

    @Test
    void theExecutorsNeedNoFileOfTheDatabase() throws IOException {
        Path top = Files.writeString(Files.createDirectory(folder.resolve("db")).resolve("top.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet, ../parts.yaml]
                packets:
                  - name: LATE
                    extends: SpacePacket
                    match: {apid: 9}
                    fields:
                      - {name: at, type: time, cuc: [4, 0], epoch: 1972-07-01, timescale: TAI}
                      - {name: word, type: Word}
                """);
        Path parts = Files.writeString(
                folder.resolve("parts.yaml"), "types: {Word: {type: string, size: 1, charset: ISO-8859-1}}");
        // A table without the leap second of June 1972, so that UTC is 10 s behind and not 11.
        Path leaps = Files.writeString(folder.resolve("leaps.list"), "2272060800 10\n");
        Dataset<Row> rows = Local.read(
                        Local.DEMO + "," + top, "packet=LATE", "database.leap_seconds=" + leaps, "times=text")
                .load(Local.write(folder.resolve("late.bin"), Local.HK, "0009C0000004 00000064 E9"));
        for (Path file : List.of(top, parts, leaps)) {
            Files.delete(file);
        }
        assertThat(Local.text(rows.select("at", "word"))).containsExactly("1972-07-01T00:01:30.000000000Z,é");
    }
}
