package dev.kiruna.batch;

import static dev.kiruna.batch.Demo.DECODER;
import static dev.kiruna.batch.Demo.input;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DuckDB, which shares no code with the writer, reads every table back. */
class ParquetTest {
    private static Connection duckDb;

    @TempDir
    Path folder;

    @BeforeAll
    static void connect() throws SQLException {
        duckDb = DriverManager.getConnection("jdbc:duckdb:");
    }

    @AfterAll
    static void disconnect() throws SQLException {
        duckDb.close();
    }

    /** Each row's cells with a bar between them; {@code @NAME} in the query stands for a table's file. */
    private List<String> query(String sql) throws SQLException {
        String resolved = Pattern.compile("@([\\w/]+)")
                .matcher(sql)
                .replaceAll(name -> Matcher.quoteReplacement("'" + folder.resolve(name.group(1) + ".parquet") + "'"));
        List<String> rows = new ArrayList<>();
        try (Statement statement = duckDb.createStatement();
                ResultSet result = statement.executeQuery(resolved)) {
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(result.getString(i));
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }

    @Test
    void typesEachColumn() throws Exception {
        DECODER.withRaw().toParquet(input(folder, Demo.HK, Demo.NESTED), folder);
        assertThat(query("select column_name, column_type from (describe from @HK)"))
                .contains(
                        "offset|BIGINT",
                        "temperature|DOUBLE",
                        "temperature:raw|BIGINT",
                        "heater|VARCHAR",
                        "armed|BOOLEAN",
                        "ticks|UBIGINT",
                        "rate|FLOAT");
        assertThat(query("select column_name, column_type from (describe from @NESTED)"))
                .contains(
                        "records|STRUCT(snr BIGINT, m BIGINT, samples BIGINT[])[]",
                        "extra|STRUCT(id BLOB, grid VARCHAR[][])");
        assertThat(query("select logical_type from parquet_schema(@HK) where name = 'time'")
                        .get(0))
                .contains("isAdjustedToUTC=1", "NANOS=NanoSeconds()");
    }

    @Test
    void parquetJavaReadsEachFooterAndWritesItBackToTheByte() throws Exception {
        DECODER.withRaw().toParquet(input(folder, Demo.HK, Demo.HK_FLAGGED, Demo.NESTED), folder);
        for (String table : List.of("HK", "NESTED")) {
            byte[] file = Files.readAllBytes(folder.resolve(table + ".parquet"));
            int end = file.length - 8;
            int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(end);
            byte[] footer = Arrays.copyOfRange(file, end - length, end);
            FileMetaData read = Util.readFileMetaData(new ByteArrayInputStream(footer));
            ByteArrayOutputStream again = new ByteArrayOutputStream();
            Util.writeFileMetaData(read, again);
            assertThat(again.toByteArray()).isEqualTo(footer);
            assertThat(read.getNum_rows()).isEqualTo(table.equals("HK") ? 2 : 1);
            assertThat(read.getColumn_orders())
                    .hasSameSizeAs(read.getRow_groups().get(0).getColumns());
        }
    }

    @Test
    void holdsValuesNullsAndFlags() throws Exception {
        DECODER.withRaw().toParquet(input(folder, Demo.HK, Demo.HK_FLAGGED), folder);
        assertThat(
                        query(
                                "select \"offset\", temperature, \"temperature:raw\", heater, armed, ticks, rate, flags from @HK"))
                .containsExactly(
                        "0|-10.5|-21|ON|true|18446744073709551615|1.5|null",
                        "27|null|32767|5|false|7|NaN|"
                                + "{\"temperature\":\"not available\",\"heater\":\"no label for this raw value\"}");
    }

    @Test
    void aLeapSecondHoldsAtTheLastNanosecondOfItsDay() throws Exception {
        DECODER.toParquet(input(folder, Demo.HK, Demo.HK_FLAGGED), folder);
        long newYear = Instant.parse("2017-01-01T00:00:00Z").getEpochSecond() * 1_000_000_000;
        assertThat(query("select epoch_ns(time) from @HK"))
                .containsExactly(Long.toString(newYear - 1), Long.toString(newYear + 500_000_000));
    }

    @Test
    void tellsEmptyListsAbsentGroupsAndNullMembersApart() throws Exception {
        DECODER.toParquet(input(folder, Demo.NESTED, Demo.NESTED_EMPTY, Demo.NESTED), folder);
        String full = "[{'snr': 20, 'm': 2, 'samples': [-1, 2]}, {'snr': NULL, 'm': 0, 'samples': []}]"
                + "|false|ABCD|[[EMPTY, FULL], [EMPTY, 7]]";
        assertThat(query("select records::varchar, extra is null, hex(extra.id), extra.grid::varchar from @NESTED"))
                .containsExactly(full, "[]|true|null|null", full);
    }

    @Test
    void codesLabelsByDictionaryAndNamesTheUnits() throws Exception {
        DECODER.toParquet(input(folder, Demo.HK, Demo.HK_FLAGGED, Demo.NESTED), folder);
        assertThat(query("select encodings from parquet_metadata(@HK) where path_in_schema = 'heater'")
                        .get(0))
                .contains("RLE_DICTIONARY");
        String units = "select decode(value) from parquet_kv_metadata(%s) where key = 'kiruna.units'";
        assertThat(query(units.formatted("@HK"))).containsExactly("{\"temperature\":\"°C\",\"rate\":\"rad/s\"}");
        assertThat(query(units.formatted("@NESTED"))).containsExactly("{\"records.snr\":\"dB\"}");
    }

    @Test
    void statesBoundsInTheOrderOfEachType() throws Exception {
        DECODER.toParquet(
                input(
                        folder,
                        Demo.packet(4, 0, "FFFFFFFFFFFFFFFE FFFFFFFFFFFFFFFE C000000000000000 00"),
                        Demo.packet(4, 1, "0000000000000003 0000000000000003 BFF0000000000000 00"),
                        Demo.HK,
                        Demo.HK_FLAGGED),
                folder);
        String bounds = "select stats_min_value, stats_max_value, stats_null_count from parquet_metadata(%s)"
                + " where path_in_schema in (%s)";
        assertThat(query(bounds.formatted("@WIDE", "'signed', 'unsigned', 'real'")))
                .containsExactly("-2|3|0", "3|18446744073709551614|0", "-2.0|-1.0|0");
        assertThat(query(bounds.formatted("@HK", "'temperature', 'rate'")))
                .containsExactly("-10.5|-10.5|1", "null|null|0");
    }

    /** Enough for several pages and splits: runs, noise of every width, and raw values without a label late on. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void readsBackManyPagesExactly(int threads) throws Exception {
        int count = 150_000;
        Random random = new Random(1);
        ByteBuffer packets = ByteBuffer.allocate(31 * count);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long signed = random.nextLong() >> i / 200 % 64;
            long unsigned = i % 5000 < 2500 ? -i / 100 : random.nextLong();
            double real = i % 3000 < 1500 ? i / 7 : random.nextGaussian();
            int code = i < 40_000 ? i / 13 % 2 : random.nextInt(256);
            packets.putShort((short) 4).putShort((short) (0xC000 | i)).putShort((short) 24);
            packets.putLong(signed).putLong(unsigned).putDouble(real).put((byte) code);
            expected.add(31L * i + "|" + signed + "|" + Long.toUnsignedString(unsigned) + "|" + real + "|"
                    + (code == 0 ? "ZERO" : code < 100 ? "LOW" : code) + "|" + (code >= 100));
        }
        Path file = Files.write(folder.resolve("pass.bin"), packets.array());
        StreamSummary summary = DECODER.threads(threads).toParquet(List.of(PacketInput.of(file)), folder);
        assertThat(summary.packets()).isEqualTo(new StreamSummary.Packets(count, 0, 0, 0, 0, 0));
        List<String> rows = query("select \"offset\", signed, unsigned, real, code, flags is not null from @WIDE");
        assertThat(rows).hasSize(count);
        assertThat(IntStream.range(0, count)
                        .filter(i -> !rows.get(i).equals(expected.get(i)))
                        .limit(3))
                .isEmpty();
    }

    @Test
    void writesLongTextsInSeveralRowGroups() throws Exception {
        int count = 600;
        int length = 60_000;
        Random random = new Random(1);
        ByteBuffer packets = ByteBuffer.allocate((7 + length) * count);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] text = new byte[length];
            random.nextBytes(text);
            for (int j = 0; j < length; j++) {
                text[j] = (byte) ('0' + (text[j] & 63));
            }
            packets.putShort((short) 3).putShort((short) (0xC000 | i)).putShort((short) length);
            packets.put((byte) 0).put(text);
            expected.add(HexFormat.of()
                    .formatHex(java.security.MessageDigest.getInstance("MD5").digest(text)));
        }
        DECODER.toParquet(List.of(PacketInput.of(Files.write(folder.resolve("pass.bin"), packets.array()))), folder);
        assertThat(query("select num_row_groups from parquet_file_metadata(@NOTE)"))
                .containsExactly("2");
        assertThat(query("select md5(text) from @NOTE")).isEqualTo(expected);
    }

    @Test
    void writesMicrosecondsRoundedDown() throws Exception {
        // 1/65536 s is 15.26 us. The first is 1958-01-01T00:00:10 TAI, before the POSIX epoch.
        String rest = " FFEB 03 0000000000000000 3FC00000";
        List<PacketInput> input = input(
                folder, Demo.packet(1, 0, "0000000A0001" + rest), Demo.packet(1, 1, "6EFAA5250002" + rest), Demo.HK);
        DECODER.timeUnit(TimeUnit.MICROSECONDS).toParquet(input, folder);
        assertThat(query("SELECT DISTINCT converted_type FROM parquet_schema(@HK) WHERE name IN ('time', 'clock')"))
                .containsExactly("TIMESTAMP_MICROS");
        assertThat(query("SELECT (epoch_us(time) % 1000000 + 1000000) % 1000000 FROM @HK"))
                .containsExactly("15", "30", "999999");
        assertThat(query("SELECT epoch_us(clock) FROM @HK WHERE time > '2017-01-01 00:00:00+00'"))
                .containsExactly("1483228800000030");
    }

    @Test
    void writesARowForEachElementAndNullsForAShortPacket() throws Exception {
        DECODER.rows("records")
                .partial()
                .withRaw()
                .toParquet(input(folder, Demo.NESTED, Demo.packet(2, 1, "02 1501FD 16")), folder);
        assertThat(query("SELECT seq, index, n, snr, \"snr:raw\", samples, more, flags LIKE '%$partial%' FROM @NESTED"))
                .containsExactly(
                        "0|0|2|20|20|[-1, 2]|1|false",
                        "0|1|2|null|255|[]|1|false",
                        "1|0|2|21|21|[-3]|null|true",
                        "1|1|2|22|22|null|null|true");
    }

    @Test
    void carriesDescriptions() throws Exception {
        Path file = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                structures:
                  - name: S
                    fields:
                      - {name: a, type: u8, doc: 'The "first", in °C'}
                      - {name: g, count: 1, doc: Satellites, fields: [{name: b, type: u8, doc: Noise}, {name: c, type: u8}]}
                """);
        BatchDecoder.of(StreamOptions.of(Databases.load(file).packetType("S")))
                .toParquet(input(folder, "010203"), folder);
        assertThat(query("SELECT decode(value) FROM parquet_kv_metadata(@S) WHERE key = 'kiruna.descriptions'"))
                .containsExactly("{\"a\":\"The \\\"first\\\", in °C\",\"g\":\"Satellites\",\"g.b\":\"Noise\"}");
    }
}
