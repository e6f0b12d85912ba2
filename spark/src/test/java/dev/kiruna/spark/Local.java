package dev.kiruna.spark;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The one Spark session of all tests, and the databases and packets that they share. */
final class Local {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.datetime.java8API.enabled", true)
            .config(
                    "spark.sql.warehouse.dir",
                    Path.of("target/warehouse").toUri().toString())
            .getOrCreate();

    /** The batch module's test database, which has every type of value. */
    static final String DEMO =
            Shared.projectRoot().resolve("batch/src/test/resources/demo.yaml").toString();

    /** At 2016-12-31T23:59:60.5Z: -10.5 °C, ON, armed, 2^64 - 1 ticks, 1.5 rad/s. */
    static final String HK = "0001C0000014 6EFAA5248000 FFEB 03 FFFFFFFFFFFFFFFF 3FC00000";

    /** At 2^-16 s after the next midnight: no temperature, heater 5, not armed, 7 ticks, NaN. */
    static final String HK_FLAGGED = "0001C0010014 6EFAA5250001 7FFF 0A 0000000000000007 7FC00000";

    private Local() {}

    /** A reader with further options, each as {@code NAME=VALUE}. */
    static DataFrameReader read(String database, String... options) {
        DataFrameReader reader = SPARK.read().format("kiruna").option("database", database);
        for (String option : options) {
            String[] parts = option.split("=", 2);
            reader.option(parts[0], parts[1]);
        }
        return reader;
    }

    static String write(Path file, String... hex) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, HexFormat.of().parseHex(String.join("", hex).replace(" ", "")))
                .toString();
    }

    /** Each row as its values between commas. */
    static List<String> text(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(row -> row.mkString(",")).toList();
    }
}
