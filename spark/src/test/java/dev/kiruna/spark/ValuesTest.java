package dev.kiruna.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @TempDir
    Path folder;

    private Dataset<Row> housekeeping(String... options) throws IOException {
        return Local.read(Local.DEMO, options)
                .option("packet", "HK")
                .load(Local.write(folder.resolve("hk.bin"), Local.HK, Local.HK_FLAGGED));
    }

    @Test
    void everyKindOfValueEqualsTheJsonLines() throws IOException {
        Database database = Databases.load(Local.DEMO);
        Simulator simulator = Simulator.random(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < 600; i++) {
            database.packetTypes().forEach(type -> out.writeBytes(simulator.next(type)));
        }
        // What the simulator does not make: values without a label or not available, at the top and in an array.
        out.writeBytes(HexFormat.of()
                .parseHex((Local.HK_FLAGGED + "0002C000000B 02 1402FF02 FF00 01 ABCD 0107").replace(" ", "")));
        Path file = Files.write(folder.resolve("all.bin"), out.toByteArray());
        Jsonl decoded = Jsonl.of(database, file);
        assertThat(decoded.lines()).hasSize(600 * database.packetTypes().size() + 2);

        for (PacketType type : database.packetTypes()) {
            decoded.assertEqualTo(
                    type.name(),
                    Local.read(Local.DEMO, "packet=" + type.name(), "raw=true", "times=text")
                            .load(file.toString()));
        }
    }

    @Test
    void theColumnsAreThoseOfParquetOutputAsSparkReadsIt() throws IOException {
        String file = Local.write(
                folder.resolve("in.bin"), Local.HK, Local.HK_FLAGGED, "0002C000000B 02 1402FF02 FF00 01 ABCD 0107");
        BatchDecoder.of(Databases.load(Local.DEMO)).withRaw().toParquet(List.of(PacketInput.of(Path.of(file))), folder);
        Local.SPARK.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);

        for (String packet : List.of("HK", "NESTED")) {
            Dataset<Row> parquet = Local.SPARK
                    .read()
                    .parquet(folder.resolve(packet + ".parquet").toString());
            Dataset<Row> direct = Local.read(Local.DEMO, "packet=" + packet, "raw=true", "times=nanoseconds")
                    .load(file)
                    .drop("file");
            assertThat(direct.schema().catalogString())
                    .isEqualTo(parquet.schema().catalogString());
            assertThat(direct.collectAsList()).isEqualTo(parquet.collectAsList());
        }
    }

    @Test
    void unsignedValuesLabelsAndFlagsStayVisible() throws IOException {
        Dataset<Row> rows = housekeeping();
        assertThat(Local.text(rows.select("temperature", "heater", "armed", "ticks", "rate", "flags")))
                .containsExactly(
                        "-10.5,ON,true,18446744073709551615,1.5,null",
                        "null,5,false,7,NaN,{\"temperature\":\"not available\",\"heater\":\"no label for this raw value\"}");
        assertThat(rows.schema().apply("temperature").metadata().getString("unit"))
                .isEqualTo("°C");
    }

    @ParameterizedTest
    @CsvSource({
        "timestamp, 2016-12-31T23:59:59.999999Z, 2017-01-01T00:00:00.000015Z",
        "nanoseconds, 1483228799999999999, 1483228800000015259",
        "text, 2016-12-31T23:59:60.500000000Z, 2017-01-01T00:00:00.000015259Z"
    })
    void aLeapSecondAndAFractionInEachFormOfTime(String form, String leap, String fraction) throws IOException {
        assertThat(Local.text(housekeeping("times=" + form).select("time"))).containsExactly(leap, fraction);
    }

    @Test
    void readsOnlyTheColumnsOfTheQueryInBatches() throws IOException {
        Dataset<Row> rows = housekeeping().where("armed").select("rate");
        BatchScanExec scan = (BatchScanExec)
                rows.queryExecution().executedPlan().collectLeaves().head();
        assertThat(scan.scan().readSchema().fieldNames()).containsExactly("armed", "rate");
        assertThat(scan.supportsColumnar()).isTrue();
        assertThat(Local.text(rows)).containsExactly("1.5");
        assertThat(housekeeping().count()).isEqualTo(2);
    }

    @Test
    void flagsTellOfColumnsThatTheQueryDoesNotRead() throws IOException {
        assertThat(Local.text(housekeeping().where("flags LIKE '%temperature%'").select("offset")))
                .containsExactly("27");
    }

    @Test
    void aMemberOfARepeatedGroupCanBeSelectedAlone() throws IOException {
        Dataset<Row> rows = Local.read(Local.DEMO, "packet=NESTED")
                .load(Local.write(
                        folder.resolve("in.bin"), "0002C000000B 02 1402FF02 FF00 01 ABCD 0107", "0002C0010001 00 00"));
        assertThat(Local.text(rows.selectExpr("string(records.samples)", "string(records.snr)", "string(extra.grid)")))
                .containsExactly("[[-1, 2], []],[20, null],[[EMPTY, FULL], [EMPTY, 7]]", "[],[],null");
    }
}
