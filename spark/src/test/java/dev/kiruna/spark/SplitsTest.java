package dev.kiruna.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitsTest {
    private static final String NAME = "sentinel2-sad";
    private static final String ATTITUDE = "SSY_HK_35501";
    private static final Database DATABASE = Databases.load(NAME);

    @TempDir
    Path folder;

    private byte[] pass(int bytes, int prefix, boolean damaged) {
        Simulator simulator = Simulator.smooth(1);
        List<String> types = List.of(ATTITUDE, "CJY_ANC17123_FLIGHT", "GSY_SCI37112");
        Random random = new Random(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        while (out.size() < bytes) {
            byte[] packet = simulator.next(DATABASE.packetType(types.get(random.nextInt(types.size()))));
            byte[] noise = new byte[1 + random.nextInt(3000)];
            random.nextBytes(noise);
            out.writeBytes(Arrays.copyOf(noise, prefix));
            switch (damaged ? random.nextInt(40) : -1) {
                case 0 -> packet[random.nextInt(packet.length)] ^= 0x10;
                case 1 -> packet[5] ^= 0x04;
                case 2 -> packet = Arrays.copyOf(packet, random.nextInt(packet.length));
                case 3 -> packet = noise;
                default -> {}
            }
            out.writeBytes(packet);
        }
        return Arrays.copyOf(out.toByteArray(), out.size() - (damaged ? 3 : 0));
    }

    private static Dataset<Row> load(Path file, String... options) {
        return Local.read(NAME, options).option("times", "text").load(file.toString());
    }

    /** The large files are longer than a split's run-up, so their later splits start out of step. */
    @ParameterizedTest
    @CsvSource({
        "60000, 1024, 0, false",
        "60000, 1024, 20, false",
        "60000, 1024, 0, true",
        "60000, 1024, 20, true",
        "60000, 1048576, 0, true",
        "500000, 33333, 0, true",
        "500000, 65536, 20, true"
    })
    void splitsGiveTheRowsAndTheDamageOfOneRead(int bytes, int size, int prefix, boolean damaged) throws IOException {
        Path file = Files.write(folder.resolve("pass.bin"), pass(bytes, prefix, damaged));
        Jsonl decoded = Jsonl.of(DATABASE, file);
        StreamSummary summary = decoded.summary();
        assertThat(summary.isClean()).isEqualTo(!damaged);
        assertThat(summary.bytes().framing() > 0).isEqualTo(prefix > 0);

        // Two tasks read all the splits, which is quicker than a task for each.
        Dataset<Row> rows =
                load(file, "packet=" + ATTITUDE, "splitSize=" + size).coalesce(2);
        decoded.assertEqualTo(ATTITUDE, rows);
        assertThat(scan(rows).inputPartitions().size()).isEqualTo((Files.size(file) + size - 1) / size);
        assertThat(metric(rows, "packetsDecoded")).isEqualTo(summary.packets().decoded());
        assertThat(metric(rows, "packetsUnknown")).isEqualTo(summary.packets().unknown());
        assertThat(metric(rows, "packetsDamaged")).isEqualTo(summary.packets().damaged());
        assertThat(metric(rows, "bytesDamaged")).isEqualTo(summary.bytes().damaged());
        assertThat(metric(rows, "bytesTotal")).isEqualTo(Files.size(file));

        Dataset<Row> damage = load(file, "table=damage", "splitSize=" + size).coalesce(2);
        assertThat(Local.text(damage))
                .isEqualTo(summary.damage().stream()
                        .map(entry ->
                                "file:" + file + "," + entry.offset() + "," + entry.byteLength() + "," + entry.reason())
                        .toList());
    }

    @Test
    void splitsChooseThePacketsOfOneRead() throws IOException {
        Path file = Files.write(folder.resolve("pass.bin"), pass(200_000, 0, true));
        List<Row> all = load(file, "packet=" + ATTITUDE)
                .select("offset", "time", "apid")
                .collectAsList();
        int from = all.size() / 4;
        int to = 3 * from;
        String start = "start=" + all.get(from).getString(1);
        String stop = "stop=" + all.get(to).getString(1);
        int apid = ((Number) all.get(0).get(2)).intValue();

        assertThat(load(file, "packet=" + ATTITUDE, "splitSize=9000", start, stop, "apid=" + apid)
                        .coalesce(2)
                        .select("offset", "time", "apid")
                        .collectAsList())
                .hasSizeGreaterThan(20)
                .isEqualTo(all.subList(from, to));
        assertThat(load(file, "packet=" + ATTITUDE, "splitSize=9000", "apid=" + (apid + 1))
                        .coalesce(2)
                        .collectAsList())
                .isEmpty();
    }

    private static BatchScanExec scan(Dataset<Row> rows) {
        return (BatchScanExec)
                rows.queryExecution().executedPlan().collectLeaves().head();
    }

    private static long metric(Dataset<Row> rows, String name) {
        return scan(rows).metrics().apply(name).value();
    }

    @Test
    void aGzippedFileIsReadOnceWhateverTheSplitSize() throws IOException {
        Path file = folder.resolve("pass");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(pass(60_000, 20, true));
        }
        Jsonl.of(DATABASE, file).assertEqualTo(ATTITUDE, load(file, "packet=" + ATTITUDE, "splitSize=4k"));
    }

    @Test
    void allDamageIsListedAndNotOnlyTheFirstThousand() throws IOException {
        String file = Local.write(
                folder.resolve("pass.bin"),
                IntStream.range(0, 4800)
                        .mapToObj(seq -> "0001%04x".formatted(0xC000 | seq)
                                + Local.HK.substring(8)
                                + (seq % 4 == 3 ? "FFFFFF" : ""))
                        .toArray(String[]::new));
        Dataset<Row> damage = Local.read(Local.DEMO, "table=damage", "prefix=0").load(file);
        assertThat(Local.text(damage.selectExpr("count(*)", "sum(length)"))).containsExactly("1200,3600");
    }
}
