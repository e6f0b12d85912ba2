package dev.kiruna.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.core.Database;
import dev.kiruna.report.PassReport;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void aPlotHasEachValueWithItsTimeItsPositionAndItsLimits() {
        byte[] pass = new Pass()
                .housekeeping(5, 41, 0)
                .add(102, 1, 8, 6, new byte[] {7})
                .housekeeping(7, -32768, 0)
                .housekeeping(8, 90, 9)
                .housekeeping(9, -50, 0)
                .bytes();

        JsonNode data = Pass.dataOf(Pass.report(Pass.DATABASE, pass));

        assertThat(Pass.points(data, "temperature", 0)).containsExactly(20.5, 45, -25);
        assertThat(Pass.points(data, "temperature", 1)).containsExactly(Pass.EPOCH + 5, Pass.EPOCH + 8, Pass.EPOCH + 9);
        assertThat(Pass.points(data, "temperature", 2)).containsExactly(0, 3, 4);
        assertThat(Pass.points(data, "temperature", 3))
                .containsExactly(0, PlotSeries.AFTER_HOLE | PlotSeries.SOFT, PlotSeries.HARD);
        assertThat(Pass.points(data, "cells[1]", 0)).containsExactly(6, 6, 6, 6);
        assertThat(Pass.named(data.get("series"), "heater<svg/onload=window.hacked=1>")
                        .get("states"))
                .map(JsonNode::asText)
                .containsExactly("<i>OFF", "9 (no label)");
    }

    @Test
    void valuesWhoseLimitsWaitForAnotherPacketAreCounted() throws IOException {
        Path database = Files.writeString(folder.resolve("waiting.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: MODE, extends: SpacePacket, match: {apid: 1}, fields: [{name: powered, type: u8}]}
                  - name: HK
                    extends: SpacePacket
                    match: {apid: 2}
                    fields: [{name: level, type: u8, limits: {hard: [0, 9], when: MODE.powered == 1}}]
                """);
        byte[] pass =
                HexFormat.of().parseHex("0002c000000063" + "0002c001000063" + "0001c000000001" + "0002c002000005");

        JsonNode data = Pass.dataOf(Pass.report(database, pass));

        assertThat(data.get("uncompared").asInt()).isEqualTo(2);
        assertThat(data.get("violators").asInt()).isZero();
    }

    @Test
    void aLineBreaksOverASilence() {
        Pass pass = new Pass();
        IntStream.of(0, 10, 20, 40, 500, 510).forEach(second -> pass.housekeeping(second, 40, 0));

        JsonNode data = Pass.dataOf(Pass.report(Pass.DATABASE, pass.bytes()));

        assertThat(Pass.points(data, "temperature", 3)).containsExactly(0, 0, 0, 0, PlotSeries.AFTER_HOLE, 0);
    }

    @Test
    void noTextOfTheDatabaseOrThePacketsCanEndTheData() {
        String page = Pass.report(Pass.DATABASE, Pass.eventful().bytes());

        assertThat(page).doesNotContain("<img", "<svg", "<!--", "<script>window", "\u202e", "\u001b");
        assertThat(Pass.dataOf(page).at("/lanes/0/name").asText()).isEqualTo(Pass.HK);
    }

    @Test
    void thePageKeepsTheLicenceOfItsPlottingLibrary() {
        assertThat(Pass.report(Pass.DATABASE, new byte[0])).contains("The MIT License", "Leon Sorokin");
    }

    @Test
    void aFloodOfInformativeEventsHidesNoGraveOne() {
        Pass pass = new Pass();
        IntStream.range(0, 1000).forEach(second -> pass.add(101, 5, 1, second, new byte[] {'a'}));

        JsonNode data = Pass.dataOf(Pass.report(
                Pass.DATABASE, pass.add(101, 5, 4, 1000, new byte[] {'z'}).bytes()));

        assertThat(data.get("journalCounts")).map(JsonNode::asInt).containsExactly(1000, 0, 0, 1, 0, 0);
        assertThat(data.get("journal")).hasSize(EventJournal.MOST_OF_A_KIND + 1);
        assertThat(data.get("journal")
                        .get(EventJournal.MOST_OF_A_KIND)
                        .get("text")
                        .asText())
                .isEqualTo("text = z");
    }

    @Test
    void bytesThatOnlyLookLikeAServiceAreNoEvent() {
        byte[] packet = Arrays.copyOf(HexFormat.of().parseHex("080bc0000040100504"), 71);

        JsonNode data = Pass.dataOf(Pass.report(Shared.projectRoot().resolve("examples/jpss1.yaml"), packet));

        assertThat(data.at("/packets/0").asInt()).isEqualTo(1);
        assertThat(data.has("journal")).isFalse();
        assertThat(Pass.points(data, "DOY", 1)).containsExactly(Double.NaN);
    }

    @Test
    void aSelectionChoosesThePlotsAndStillChecksAllLimits() {
        JsonNode data = Pass.dataOf(Pass.report(Pass.DATABASE, Pass.eventful().bytes(), "cells"));

        assertThat(data.get("series").findValuesAsText("name")).containsExactly("cells[0]", "cells[1]");
        assertThat(Pass.named(data.get("violations"), "temperature").get("hard").asInt())
                .isEqualTo(1);
    }

    @Test
    void aReportIsWrittenOnce() {
        PassReport report =
                Pass.read(Databases.load(Pass.DATABASE), Pass.eventful().bytes());
        Pass.page(report::write);

        assertThatIllegalStateException().isThrownBy(() -> Pass.page(report::write));
    }

    @Test
    void aManualIsOfOneDatabase() {
        Database both = Databases.load(List.of("str", "sharad"), Map.of());

        assertThatIllegalArgumentException().isThrownBy(() -> Pass.manual(both)).withMessageContaining("several");
    }

    /** More plots than the page has room for, and twice the points: noise, which neither repeats nor narrows. */
    @Test
    void manyParametersStayUnderTwentyMegabytesAndKeepTheirExtremes() throws IOException {
        int arrays = 400;
        int width = arrays * 64;
        StringBuilder yaml = new StringBuilder("""
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - name: WIDE
                    extends: SpacePacket
                    match: {apid: 100}
                    time: time
                    fields:
                      - {spare: 24}
                      - {name: time, type: time, cuc: [3, 1], epoch: 2020-01-01, timescale: UTC}
                """);
        IntStream.range(0, arrays)
                .forEach(i -> yaml.append("      - {name: a" + i + ", type: i16, scale: 0.1, count: 64}\n"));
        Pass pass = new Pass();
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            ByteBuffer values = ByteBuffer.allocate(2 * width);
            while (values.hasRemaining()) {
                values.putShort((short) random.nextInt(30_000));
            }
            pass.add(100, 3, 25, i * 257, (i == 23 ? values.putShort(2, (short) -5) : values).array());
        }

        PassReport report =
                Pass.read(Databases.load(Files.writeString(folder.resolve("wide.yaml"), yaml)), pass.bytes());
        String page = Pass.page(report::write);

        assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(20_000_000);
        JsonNode data = Pass.dataOf(page);
        assertThat(data.get("series").size() + data.get("leftOut").asInt()).isEqualTo(width + 8);
        assertThat(report.plotsLeftOut())
                .isPositive()
                .isEqualTo(data.get("leftOut").asLong());
        assertThat(Pass.points(data, "a0[1]", 0))
                .hasSizeBetween(4, Plots.MOST_POINTS / data.get("series").size())
                .contains(-0.5);
        assertThat(Pass.points(data, "a0[1]", 2)).contains(0, 23, 39);
    }

    @Test
    void theTimelineKeepsItsLongestSilence() {
        TimelineLane lane = new TimelineLane();
        Random random = new Random(1);
        IntStream.range(0, 50_000).forEach(i -> lane.add(i + random.nextDouble() / 2 + (i < 30_000 ? 0 : 5), i, 1));

        double[] spans = Pass.numbers((String) lane.describe("", "", 10).get("spans"));

        assertThat(spans.length).isLessThanOrEqualTo(40);
        assertThat(spans).contains(0, 29_999, 30_000, 49_999);
    }

    @Test
    void aManualPlotsACurveOverItsFieldsRawValues() {
        JsonNode data = Pass.dataOf(Pass.manual(Databases.load(Pass.DATABASE)));

        JsonNode plot = data.get("curves")
                .get(Pass.named(data.get("fields"), "__proto__").get("curve").asInt())
                .get("plot");
        assertThat(plot.get("raw")).map(JsonNode::asInt).startsWith(0).endsWith(255);
        for (int i = 0; i < plot.get("raw").size(); i++) {
            int raw = plot.get("raw").get(i).asInt();
            assertThat(plot.get("values").get(i).asDouble()).isEqualTo(1 + 2 * raw * raw);
        }
    }
}
