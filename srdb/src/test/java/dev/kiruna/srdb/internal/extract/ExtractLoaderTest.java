package dev.kiruna.srdb.internal.extract;

import static dev.kiruna.srdb.missions.SentinelBytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.missions.SentinelBytes;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In these extracts a bar stands for a tab. */
class ExtractLoaderTest {
    private static final String SID = "1|0|8|DST00000|SID||UINT|INTEGER|Z_IDENTITY\n";

    @TempDir
    Path folder;

    private static String heading(int sourceBytes) {
        return "HK|Test|3|25|5|4|84|Y|" + (sourceBytes + 14) + "|FIXED|DST00000|7\n";
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("x.txt"), text.replace('|', '\t'));
    }

    private Database load(String text) throws IOException {
        return Databases.load(write(text));
    }

    private static Packet decode(Database database, String source) {
        return SentinelBytes.decode(database.newView(), SentinelBytes.packet(84, 3, 25, hex(source)));
    }

    private static List<String> warnings(Database database) {
        return database.warnings().stream()
                .map(warning -> warning.replaceFirst(".*x\\.txt:", ""))
                .toList();
    }

    private Database withCurve(int bits, String code, String points) throws IOException {
        return load(heading(1 + bits / 8) + SID + "2|1|" + bits + "|DST00001|X||" + code
                + "|REAL|C\nName: C\nUnit: V X Y\n" + points);
    }

    @Test
    void readsTheExampleInAnyEncodingAndLineEnd() throws IOException {
        String text = Files.readString(Shared.projectRoot().resolve("examples/srdb-extract.txt"))
                .replace("rad/s", "°/s");
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                Path file = Files.write(
                        folder.resolve("x.txt"), text.replace("\n", lineEnd).getBytes(Charset.forName(charset)));

                Packet packet = decode(Databases.load(file), "07 fff00000 81 003c");

                assertThat(Stream.of("SPEED", "DSTG0001", "MODE", "HOT", "AGE").map(packet::get))
                        .containsExactly(-1.0, 0x81L, "RUNNING", 1L, 60L);
                assertThat(packet.type().parameter("SPEED").unit()).isEqualTo("°/s");
                assertThat(packet.type().parameter("AGE").unit()).isEqualTo("s");
            }
        }
    }

    @Test
    void restoresRoundedPointsAndSaysSo() throws IOException {
        Database database = withCurve(32, "SINT", "-2.15E+09 -2\n2.147E+09 2\n");

        assertThat(decode(database, "07 00000000").get("X")).isEqualTo(0.0);
        assertThat(decode(database, "07 40000000").get("X")).isEqualTo(1.0);
        assertThat(warnings(database))
                .containsExactly(
                        "6: C: read the rounded raw value -2.15E+09 as -2147483648",
                        "7: C: read the rounded raw value 2.147E+09 as 2147483647",
                        "4: C: read the rounded values -2 and 2 as -2 and 1.99999999907, a scale of 2^-30");
    }

    @Test
    void leavesPointsThatAreNotRounded() throws IOException {
        Database fullScale = withCurve(16, "UINT", "0 0\n1023 1\n");
        Database roundNumbers = withCurve(32, "SINT", "-2E+09 -200\n1.8E+09 180\n");

        assertThat(decode(fullScale, "07 03ff").get("X")).isEqualTo(1.0);
        assertThat(decode(roundNumbers, "07 7fffffff").get("X")).isNull();
        assertThat(fullScale.warnings()).isEmpty();
        assertThat(roundNumbers.warnings()).isEmpty();
    }

    @Test
    void repairsAHeadingAndFindsACutOffLabel() throws IOException {
        Database database = load("""
                HK|Test||3_25|5|4|84|Y|15|FIXED|DST00000|:EEL_STATE
                1|0|8|DST 00000|SID||UINT|STRING|L
                **Name:** L **Descr:** SID
                6 WHEEL\\_SPEED
                7 WHEEL\\_STATE
                """);

        assertThat(decode(database, "07").get("DST00000")).isEqualTo("WHEEL_STATE");
        assertThat(warnings(database))
                .containsExactly(
                        "2: read \"DST 00000\" as DST00000",
                        "1: HK: read \"3_25\" as service 3, subservice 25",
                        "1: HK: read the SID \":EEL_STATE\" as WHEEL_STATE (7)");
    }

    @Test
    void neverGuessesBetweenTwoLabels() {
        assertThatThrownBy(() -> load("""
                HK|Test|3|25|5|4|84|Y|15|FIXED|DST00000|L_STATE
                1|0|8|DST00000|SID||UINT|STRING|L
                Name: L
                6 FUEL_STATE
                7 WHEEL_STATE
                """))
                .hasMessageContainingAll("x.txt:1: left out HK: its SID \"L_STATE\"", "no packet that can be used");
    }

    @Test
    void repeatsARecordByTheNamedCounter() throws IOException {
        Path file = write(heading(5).replace("FIXED", "VAR_W") + SID + """
                2|1|8|DST00001|N||UINT|INTEGER|
                3|2|8|DST00002|A||SINT|INTEGER|
                4|3|16|DSTG0001|WORD||||
                |0|4|DSTD0001|B||UINT|INTEGER|
                """);

        Database database = Databases.load(file, Map.of("counter", "N"));

        Packet packet = decode(database, "07 02 ff 1000 05 2fff");
        assertThat(Stream.of("records[0].A", "records[1].A", "records[1].B").map(packet::get))
                .containsExactly(-1L, 5L, 2L);
        assertThat(decode(database, "07 00").get("records")).isEqualTo(List.of());
        assertThatThrownBy(() -> Databases.load(file)).hasMessageContaining("the option \"counter\"");
    }

    @Test
    void takesTheHeaderFromAnotherDatabase() throws IOException {
        Path header = Files.writeString(folder.resolve("header.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: Short, abstract: true, extends: SpacePacket, fields: [{name: service, type: u8}, {name: subservice, type: u8}]}
                """);
        Path file = write("HK|Test|3|25|5|4|84|N|3|FIXED|DST00000|7\n" + SID);

        Database database = Databases.load(file, Map.of("header", header.toString()));

        assertThat(SentinelBytes.decode(database.newView(), hex("0854 c000 0002 0319 07"))
                        .get("SID"))
                .isEqualTo(7L);
        assertThatThrownBy(() -> Databases.load(file)).hasMessageContaining("the option \"header\"");
        assertThatThrownBy(() -> Databases.load(file, Map.of("header", "kiruna:space-packet")))
                .hasMessageContaining("apid, service, subservice");
    }

    @Test
    void givesRepeatedNamesAndMnemonicsNumbers() throws IOException {
        Database database = load(heading(4) + SID + """
                2|1|8|DST00001|X||UINT|INTEGER|
                3|2|8|DST00001|X||UINT|INTEGER|
                4|3|8|DST00003|time||UINT|INTEGER|
                """);

        assertThat(Stream.of("DST00001", "DST00001_2", "X_1", "X_2", "time_1")
                        .map(decode(database, "07 01 02 03")::get))
                .containsExactly(1L, 2L, 1L, 2L, 3L);
        assertThat(database.warnings()).hasSize(2);
    }

    @Test
    void joinsNothingAcrossALostPage() throws IOException {
        Database database = load(
                "Page: 1 of 3\n" + heading(4) + SID + "2|1|8|DSTG0001|WORD||||\nPage: 3 of 3\n" + heading(4) + """
                |4|4|DSTD0009|PART||UINT|INTEGER|
                4|3|8|DST00004|X||UINT|STRING|L
                TM Textual Calibration Curves
                Page: 1 of 3
                Name: L
                0 OFF
                Page: 3 of 3
                1 OF_ANOTHER_CURVE
                """);

        assertThat(decode(database, "07 00 00 01").values())
                .containsEntry("DST00004", 1L)
                .doesNotContainKey("DSTD0009");
        assertThat(warnings(database))
                .containsExactlyInAnyOrder(
                        "4: DSTG0001 has neither a code nor parts, so it is read as unsigned",
                        "7: skipped DSTD0009: it has no rank, and the row that it lies in is lost",
                        "8: HK: no row describes bytes 2 to 2 of the source data, so they are not decoded",
                        "13: page 3 follows page 1; L is taken to end before the gap",
                        "14: skipped the entries from here on: their curve's start is lost");
    }

    @Test
    void namesALineThatItSkipsAndACurveThatIsMissing() throws IOException {
        Database database = load(heading(3) + SID + """
                2|1|8|DST00001|X||UINT|STRING|L
                3|2|8|DST00002|Y||UINT|REAL|GONE
                Name: L
                O OFF
                1 ON
                """);

        assertThat(warnings(database))
                .containsExactly(
                        "6: skipped a line that is no row or entry: \"O OFF\"",
                        "4: curve GONE is not in this extract, so its parameters stay raw");
    }

    @Test
    void movesShiftedCellsBackAndDoubtsPartsOfARowWithACode() throws IOException {
        Database database = load(heading(2) + SID + """
                |2|1|8|DST00001|X||UINT|INTEGER|
                4|4|DSTD0001|Y||SINT|INTEGER|
                """);

        assertThat(decode(database, "07 1f").get("Y")).isEqualTo(-1L);
        assertThat(warnings(database))
                .containsExactly(
                        "3: moved this row's cells back into their columns",
                        "4: moved this row's cells back into their columns",
                        "3: read the rows below DST00001 as its parts, although it has a code; they are misplaced if a row is missing here");
    }

    @Test
    void reportsEveryErrorWithItsLine() {
        assertThatThrownBy(() -> load(heading(4) + SID + """
                2|l|8|DST00001|A||UINT|INTEGER|
                3|1|16|DST00002|B||FLOAT|REAL|C
                4|2|8|DST00003|C||UINT|STRING|L
                |6|4|DSTD0001|D||UINT|INTEGER|
                BAD|Test|3|25|5|4|85|Y|15|FIXED|DST00000|8
                Name: C
                Unit: V X Y
                5 1
                4 2
                6 1,5
                Name: L
                0 3 LOW
                2 TWO
                """))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll(
                        "x.txt:3: expected rank, position",
                        "x.txt:4: DST00002 has code \"FLOAT\"",
                        "x.txt:5: DST00003 starts at byte 2",
                        "x.txt:6: DSTD0001 has no rank",
                        "x.txt:7: BAD: APID 85 is not 16 * PID 5 + PCAT 4",
                        "x.txt:11: C: raw values must rise",
                        "x.txt:12: C: expected a raw and an engineering value",
                        "x.txt:15: L: the values of \"2 TWO\"");
    }

    @Test
    void loadsPartsOfARealExtractCutAtAnyLine() throws IOException {
        List<String> all = Files.readAllLines(Shared.path("icd/sentinel2-sad.txt"));
        List<String> export = all.subList(all.indexOf("### 3.4.3 SRDB Export"), all.size());
        Random random = new Random(1);

        assertThat(Databases.load(Files.write(folder.resolve("x.txt"), export)).packetTypes())
                .hasSize(60);
        for (int i = 0; i < 12; i++) {
            int from = random.nextInt(export.size() - 5_000);
            Path part = Files.write(folder.resolve("x.txt"), export.subList(from, from + 5_000));
            assertThat(Databases.load(part).packetTypes())
                    .as("from line %d", from)
                    .isNotEmpty();
        }
    }
}
