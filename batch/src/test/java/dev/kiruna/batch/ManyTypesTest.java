package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.batch.internal.parquet.ParquetOutput;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.batch.internal.table.TableSettings;
import dev.kiruna.batch.internal.text.CsvOutput;
import dev.kiruna.batch.internal.text.JsonlOutput;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More types than files may be open, in heaps where their tables are often dropped, some are small, or all fit. */
class ManyTypesTest {
    private static final int TYPES = 70;

    private record Sent(int type, int offset, int seq, long count, float level, int mode, byte[] samples) {
        String label() {
            return mode == 0 ? "OFF" : mode == 1 ? "ON" : Integer.toString(mode);
        }

        String list() {
            return Arrays.toString(samples).replace(" ", "");
        }
    }

    private static final List<Sent> SENT = new ArrayList<>();
    private static Database database;
    private static List<PacketInput> inputs;

    @TempDir
    Path folder;

    @BeforeAll
    static void send(@TempDir Path shared) throws IOException {
        StringBuilder yaml = new StringBuilder("kiruna: 1\ninclude: [kiruna:space-packet]\npackets:\n");
        for (int type = 0; type < TYPES; type++) {
            yaml.append("- {name: T" + type + ", extends: SpacePacket, match: {apid: " + type + "}, fields: [")
                    .append("{name: total, type: i64}, {name: level, type: f32},")
                    .append("{name: mode, type: u8, labels: {0: OFF, 1: ON}},")
                    .append("{name: n, type: u8}, {name: samples, type: i8, count: n}]}\n");
        }
        database = Databases.load(Files.writeString(shared.resolve("many.yaml"), yaml));
        Random random = new Random(7);
        ByteBuffer bytes = ByteBuffer.allocate(200_000);
        int[] counts = new int[TYPES];
        for (int i = 0; i < 3000; i++) {
            // The last type has a long run between single packets, and the one before it is busy throughout.
            int type = i >= 1000 && i < 1700 ? TYPES - 1 : i > TYPES && i % 2 == 0 ? TYPES - 2 : random.nextInt(TYPES);
            type = i < TYPES ? i : type;
            byte[] samples = new byte[random.nextInt(random.nextInt(20) + 1)];
            random.nextBytes(samples);
            int mode = random.nextInt(10) == 0 ? random.nextInt(256) : random.nextInt(2);
            float level = random.nextInt(-4000, 4000) / 4f;
            Sent sent = new Sent(type, bytes.position(), counts[type]++, random.nextLong(), level, mode, samples);
            bytes.putChar((char) type).putChar((char) (0xC000 | sent.seq())).putChar((char) (13 + samples.length));
            bytes.putLong(sent.count()).putFloat(level).put((byte) mode);
            bytes.put((byte) samples.length).put(samples);
            SENT.add(sent);
        }
        inputs = List.of(PacketInput.of(
                Files.write(shared.resolve("many.bin"), Arrays.copyOf(bytes.array(), bytes.position()))));
    }

    private static Selection selection() {
        return new Selection(database, null, List.of("total", "level", "mode", "samples"));
    }

    private static TableLayouts layouts() {
        return new TableLayouts(selection(), TableSettings.DEFAULT, false);
    }

    private static void run(TableOutput output, int heapMebibytes) throws IOException {
        DecodeJob job = new DecodeJob(
                database,
                StreamOptions.of(database),
                selection(),
                PacketFilter.ALL,
                TableSettings.DEFAULT,
                1,
                new BatchListener() {});
        new DecodeRun(job, inputs, output).execute((long) heapMebibytes << 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 1024})
    void linesComeInTheOrderOfTheInput(int heapMebibytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        run(new JsonlOutput(layouts(), out), heapMebibytes);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines).hasSameSizeAs(SENT);
        for (int i = 0; i < lines.size(); i++) {
            Sent sent = SENT.get(i);
            assertThat(lines.get(i))
                    .startsWith("{\"offset\":" + sent.offset() + ",\"packet\":\"T" + sent.type() + "\",\"apid\":"
                            + sent.type() + ",\"seq\":" + sent.seq() + ",\"values\":{\"total\":" + sent.count()
                            + ",\"level\":" + sent.level() + ",\"mode\":"
                            + (sent.mode() < 2 ? '"' + sent.label() + '"' : sent.label()) + ",\"samples\":"
                            + sent.list() + "}");
        }
    }

    @Test
    void soDoLinesThatAreTooLongToBeSpelledTypeByType() throws IOException {
        String name = "x".repeat(6000);
        StringBuilder yaml = new StringBuilder("kiruna: 1\ninclude: [kiruna:space-packet]\npackets:\n");
        String[] packets = new String[1000];
        for (int type = 0; type < 10; type++) {
            yaml.append("- {name: T" + type + ", extends: SpacePacket, match: {apid: " + type + "}, fields: [")
                    .append("{name: n, type: u16}, {name: long, type: u8, labels: {0: " + name + "}}]}\n");
        }
        Arrays.setAll(packets, i -> Demo.packet(i % 10, i / 10, "%04x00".formatted(i)));
        Database wordy = Databases.load(Files.writeString(folder.resolve("wordy.yaml"), yaml));
        List<String> lines = Demo.jsonl(BatchDecoder.of(wordy), Demo.input(folder, packets));
        assertThat(lines).hasSameSizeAs(packets);
        for (int i = 0; i < packets.length; i++) {
            assertThat(lines.get(i)).endsWith("\"n\":" + i + ",\"long\":\"" + name + "\"}}");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 1024})
    void eachCsvTableHasOneHeaderAndItsRows(int heapMebibytes) throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            run(new CsvOutput(layouts(), new TableFiles(database, folder, ".csv", files::create)), heapMebibytes);
            files.commit();
        }
        for (int type = 0; type < TYPES; type++) {
            List<String> expected = new ArrayList<>(List.of("offset,apid,seq,total,level,mode,samples,flags"));
            for (Sent sent : SENT) {
                if (sent.type() == type) {
                    expected.add(sent.offset() + "," + type + "," + sent.seq() + "," + sent.count() + "," + sent.level()
                            + "," + sent.label() + ",\"" + sent.list() + "\","
                            + (sent.mode() < 2 ? "" : "\"{\"\"mode\"\":\"\"no label for this raw value\"\"}\""));
                }
            }
            assertThat(Files.readAllLines(folder.resolve("T" + type + ".csv"))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 1024})
    void parquetJoinsRowsThatCameAFewAtATime(int heapMebibytes) throws IOException, SQLException {
        try (OutputFiles files = new OutputFiles(List.of());
                ScratchFile scratch = new ScratchFile(folder)) {
            TableFiles names = new TableFiles(database, folder, ".parquet", files::create);
            run(new ParquetOutput(layouts(), names, scratch, heapMebibytes << 12), heapMebibytes);
            files.commit();
            assertThat(scratch.byteLength() > 0).isEqualTo(heapMebibytes < 1024);
        }
        assertThat(folder.toFile().list()).hasSize(TYPES);
        String tables = "'" + folder.resolve("*.parquet") + "'";
        assertThat(query(
                        "select concat_ws('|', apid, \"offset\", seq, total, level, mode, samples::varchar, flags is null)"
                                + " from read_parquet(" + tables
                                + ", file_row_number = true) where seq = file_row_number"
                                + " order by \"offset\""))
                .containsExactlyElementsOf(SENT.stream()
                        .map(sent -> sent.type() + "|" + sent.offset() + "|" + sent.seq() + "|" + sent.count() + "|"
                                + sent.level() + "|" + sent.label() + "|" + Arrays.toString(sent.samples()) + "|"
                                + (sent.mode() < 2))
                        .toList());
        List<Sent> first = SENT.stream().filter(sent -> sent.type() == 0).toList();
        assertThat(query("select stats_min_value || ' ' || stats_max_value from parquet_metadata('"
                        + folder.resolve("T0.parquet") + "') where path_in_schema in ('total', 'level')"))
                .as("the bounds of one row group")
                .containsExactly(
                        first.stream().mapToLong(Sent::count).min().orElseThrow() + " "
                                + first.stream().mapToLong(Sent::count).max().orElseThrow(),
                        first.stream().mapToDouble(Sent::level).min().orElseThrow() + " "
                                + first.stream().mapToDouble(Sent::level).max().orElseThrow());
    }

    private static List<String> query(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duckDb.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        }
        return rows;
    }
}
