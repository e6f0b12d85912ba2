package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sentinel-2B flight packets against the values of the mission's ground processor. */
class Sentinel2FlightTest {
    private static final String PACKETS =
            "data/sentinel2b/S2B_OPER_AUX_S09123_REFS_20221124T163650_V20221011T064029_20221011T064149_A000034_WF_LN.bin";
    private static final int ANNOTATION_BYTES = 20;
    private static final int PACKET_BYTES = 81;
    private static final int GPS_AHEAD_OF_UTC_SECONDS = 18;
    private static final Map<String, String> TEMPERATURES = Map.ofEntries(
            Map.entry("ThSensor:+X-Z", "CJT28020"),
            Map.entry("ThSensor:-X-Z", "CJT28029"),
            Map.entry("ThSensor:+Y", "CJT28022"),
            Map.entry("ThSensor:-Y", "CJT28021"),
            Map.entry("ThSensor:+Z", "CJT28023"),
            Map.entry("Mirror:1", "CJT29005"),
            Map.entry("Mirror:2", "CJT29004"),
            Map.entry("Mirror:3", "CJT28031"),
            Map.entry("FEE:VNIR", "CJT28028"),
            Map.entry("FEE:SWIR", "CJT28027"),
            Map.entry("Splitter:bot+X", "CJT28024"),
            Map.entry("Splitter:top-X", "CJT28030"));

    @Test
    void columnsHoldTheGroundProcessorsTemperaturesAndTimes() throws IOException {
        byte[] file = Files.readAllBytes(Shared.path(PACKETS));
        List<String> expected = Files.readAllLines(Shared.path("data/sentinel2b/expected_thermal.csv"));
        Database database = Databases.load("sentinel2-sad");
        PacketType type = database.packetType("CJY_ANC17123_FLIGHT");
        ColumnBatch batch = type.newBatch(128, type.parameters());
        PacketView view = database.newView();

        for (int at = ANNOTATION_BYTES; at < file.length; at += ANNOTATION_BYTES + PACKET_BYTES) {
            assertThat(view.wrap(file, at, PACKET_BYTES)).isEqualTo(PacketView.Result.DECODED);
            batch.add(view);
        }

        assertThat(batch.rowCount()).isEqualTo(15);
        assertThat(batch.columns()).allMatch(Column::allOk);
        assertThat(expected).hasSize(1 + 13);
        List<String> heads = List.of(expected.get(0).split(","));
        for (int row = 0; row < expected.size() - 1; row++) {
            String[] cells = expected.get(row + 1).split(",");
            Instant utc = Instant.parse(cells[heads.indexOf("GPS_TIME")] + "Z").minusSeconds(GPS_AHEAD_OF_UTC_SECONDS);
            Instant time =
                    Timestamp.ofTaiNanos(batch.column("time").longs()[row]).toInstant();
            assertThat(Duration.between(utc, time).abs()).isLessThanOrEqualTo(Duration.ofNanos(1_000));
            for (Map.Entry<String, String> column : TEMPERATURES.entrySet()) {
                assertThat(batch.column(column.getValue()).doubles()[row])
                        .as("%s in packet %d", column, row)
                        .isCloseTo(Double.parseDouble(cells[heads.indexOf(column.getKey() + " [°C]")]), within(1e-6));
            }
        }
    }
}
