package dev.kiruna.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark's own Parquet reader on the tables that {@link BatchDecoder} writes. */
class ParquetTablesTest {
    @TempDir
    Path folder;

    @Test
    void readsTablesWithMicroseconds() throws IOException {
        String nested = "0002C000000B 02 1402FF02 FF00 01 ABCD 0107";
        Path pass = Path.of(Local.write(folder.resolve("pass.bin"), Local.HK, Local.HK_FLAGGED, nested));
        BatchDecoder.of(Databases.load(Path.of(Local.DEMO)))
                .timeUnit(TimeUnit.MICROSECONDS)
                .withRaw()
                .toParquet(List.of(PacketInput.of(pass)), folder);

        assertThat(Local.text(table("HK").select("time", "temperature", "heater", "armed", "ticks", "rate")))
                .containsExactly(
                        "2016-12-31T23:59:59.999999Z,-10.5,ON,true,18446744073709551615,1.5",
                        "2017-01-01T00:00:00.000015Z,null,5,false,7,NaN");
        assertThat(Local.text(table("HK").where("time >= '2017-01-01'").select("seq", "temperature:raw")))
                .containsExactly("1,32767");
        assertThat(Local.text(table("NESTED").selectExpr("to_json(records)", "to_json(extra.grid)")))
                .containsExactly("[{\"snr\":20,\"m\":2,\"samples\":[-1,2]},{\"m\":0,\"samples\":[]}],"
                        + "[[\"EMPTY\",\"FULL\"],[\"EMPTY\",\"7\"]]");
    }

    private Dataset<Row> table(String name) {
        return Local.SPARK.read().parquet(folder.resolve(name + ".parquet").toString());
    }
}
