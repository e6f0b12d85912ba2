package dev.kiruna.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The driver of {@code spark/run-cluster}. It uses nothing of Kiruna but the data source's options. */
public final class ClusterRun {
    private static final int EXECUTORS = 2;
    private static final int TIMED_RUNS = 3;

    private final SparkSession spark = SparkSession.builder().getOrCreate();
    private final AtomicLong cpuNanos = new AtomicLong();
    private final Set<String> executors = ConcurrentHashMap.newKeySet();

    private ClusterRun() {
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                cpuNanos.addAndGet(task.taskMetrics().executorCpuTime());
                executors.add(task.taskInfo().executorId());
            }
        });
    }

    /** The megabytes of each archive; then for each a database, a packet type, a pass and its JSON lines. */
    public static void main(String[] args) throws Exception {
        ClusterRun run = new ClusterRun();
        for (int i = 1; i < args.length; i += 4) {
            run.read(args[i], args[i + 1], Path.of(args[i + 2]), args[i + 3], Long.parseLong(args[0]) * 1_000_000);
        }
        require(run.executors.size() == EXECUTORS, "the tasks ran on the executors " + run.executors);
        run.spark.stop();
    }

    private void read(String database, String packet, Path pass, String jsonl, long leastBytes) throws Exception {
        DataFrameReader reader =
                spark.read().format("kiruna").option("database", database).option("packet", packet);
        Dataset<Row> rows =
                reader.option("times", "text").option("splitSize", "256k").load(pass.toString());
        Dataset<Row> values = rows.drop("file", "flags");
        StructType line = new StructType()
                .add("offset", "long")
                .add("packet", "string")
                .add("values", values.drop("offset").schema());
        List<Row> expected = spark.read()
                .schema(line)
                .json(jsonl)
                .where(col("packet").equalTo(packet))
                .select("offset", "values.*")
                .collectAsList();
        require(
                !expected.isEmpty() && values.collectAsList().equals(expected),
                packet + ": the rows differ from kiruna decode's");

        byte[] bytes = Files.readAllBytes(pass);
        long copies = (leastBytes + bytes.length - 1) / bytes.length;
        Path file = pass.resolveSibling("archive.bin");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long i = 0; i < copies; i++) {
                out.write(bytes);
            }
        }
        Dataset<Row> archive =
                reader.option("times", "timestamp").option("splitSize", "64m").load(file.toString());
        // Each row of the pass must come once from each copy, which its count and the sum of its offsets show.
        Map<Long, Row> found = archive
                .groupBy(expr("offset % " + bytes.length))
                .agg(expr("count(*)"), expr("sum(offset DIV " + bytes.length + ")"))
                .collectAsList()
                .stream()
                .collect(Collectors.toMap(row -> row.getLong(0), row -> row));
        require(
                found.keySet()
                                .equals(expected.stream()
                                        .map(row -> row.getLong(0))
                                        .collect(Collectors.toSet()))
                        && found.values().stream()
                                .allMatch(
                                        row -> row.getLong(1) == copies && row.getLong(2) == copies * (copies - 1) / 2),
                packet + ": rows were lost or doubled");

        long total = copies * bytes.length;
        System.out.printf(
                "%s: %,d rows of %d columns from %,d bytes%n",
                packet, copies * expected.size(), archive.columns().length, total);
        for (int run = 1; run <= TIMED_RUNS; run++) {
            time(archive, total);
        }
    }

    private void time(Dataset<Row> archive, long bytes) throws Exception {
        spark.sparkContext().listenerBus().waitUntilEmpty();
        cpuNanos.set(0);
        long start = System.nanoTime();
        archive.write().format("noop").mode("overwrite").save();
        double seconds = (System.nanoTime() - start) / 1e9;
        spark.sparkContext().listenerBus().waitUntilEmpty();
        System.out.printf(
                "  %.2f s, %.0f MB/s; %.0f MB for each second of the tasks' CPU time%n",
                seconds, bytes / 1e6 / seconds, bytes * 1e3 / cpuNanos.get());
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
