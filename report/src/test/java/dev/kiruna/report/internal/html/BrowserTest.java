package dev.kiruna.report.internal.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.codecs.frame.FrameGap;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.frame.VirtualChannel;
import dev.kiruna.core.Database;
import dev.kiruna.report.PassReport;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both pages as their readers meet them. No test may leave an error in the console or cause a request. */
class BrowserTest {
    private static final String FOREIGN = "img, svg, iframe, video, i, u, body style, a:not([href^='#'])";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void startTheBrowser() throws IOException, InterruptedException {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void stopTheBrowser() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrongAndNothingWasAskedFor() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).isEmpty();
    }

    private static void open(String page) throws IOException {
        browser.open(Files.writeString(Files.createTempFile(folder, "page", ".html"), page));
    }

    private static void openReport(byte[] input) throws IOException {
        open(Pass.report(Pass.DATABASE, input));
    }

    private static void assertTextStayedText() {
        assertThat(browser.run("return 'hacked' in window").asBoolean()).isFalse();
        assertThat(browser.texts(FOREIGN)).isEmpty();
        assertThat(browser.texts("script")).hasSize(3);
    }

    @Test
    void anErrorAndARequestWouldBeNoticed() throws IOException {
        browser.open(
                Files.writeString(folder.resolve("faulty.html"), "<img src=missing.png><script>nonsense()</script>"));

        assertThat(browser.complaints()).anyMatch(line -> line.contains("nonsense is not defined"));
        assertThat(browser.requests()).singleElement().asString().endsWith("/missing.png");
    }

    @Test
    void aParameterOfTheSimulatedPassIsFoundByItsAliasPlottedAndZoomed() throws IOException {
        byte[] pass = Files.readAllBytes(Shared.projectRoot().resolve("examples/simulated-pass.bin"));
        open(Pass.page(Pass.read(Databases.load("sentinel2-sad"), pass)::write));

        browser.type("#search", "thct_14n");
        assertThat(browser.texts("#results .entry")).singleElement().asString().startsWith("CJT29005");
        browser.click("#results .entry");
        assertThat(browser.texts(".plot h3")).first().isEqualTo("CJT29005 (°C)");
        assertThat(browser.texts(".plot .facts")).first().asString().startsWith("120 values");
        assertThat(browser.run("""
                const canvas = document.querySelector(".plot canvas");
                const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
                return pixels.filter((red, i) => i % 4 === 0 && red < 40 && pixels[i + 2] > 160).length;
                """).asInt()).as("blue pixels").isGreaterThan(300);

        String widths = "return [...view.charts.keys()].map(plot => plot.scales.x.max - plot.scales.x.min)";
        double whole = browser.run(widths).get(0).asDouble();
        browser.drag(".plot .u-over", -50, 50);
        assertThat(browser.run(widths))
                .hasSize(5)
                .allSatisfy(width -> assertThat(width.asDouble()).isBetween(whole / 20, whole / 4));
        browser.click("#plots .bar button:last-of-type");
        assertThat(browser.run(widths)).allMatch(width -> width.asDouble() == whole);
    }

    @Test
    void theReportListsWhatHappenedAndHostileTextStaysText() throws IOException {
        openReport(Pass.eventful().bytes());

        assertThat(browser.texts(".tiles b")).containsExactly("62", "2", "8", "2", "2", "1");
        assertThat(browser.texts("#events tbody tr"))
                .containsExactly(
                        "2020-01-01 00:06:41.000 39 741 high EVENT text = " + Pass.SCRIPT,
                        "after 2020-01-01 00:06:44.000 43 839 low TM(5,2), APID 200 Not in the database: 08c8c000000710050200000195ab");
        assertThat(browser.texts("#commands tbody td:last-child"))
                .containsExactly(
                        "reason = JAMMED",
                        "TOO_HOT (code 42): <script>window.hacked=1</script>; command_seq = 9, code = 42");
        assertThat(browser.texts("#limits tbody tr"))
                .containsExactly(
                        "temperature " + Pass.HK + " 1 1 45 to 70 <b>°C 2020-01-01 00:01:40 2020-01-01 00:01:50");
        assertThat(browser.texts("#gaps tbody tr"))
                .containsExactly("2020-01-01 00:05:20.000 30 570 100 29 2 " + Pass.HK);
        assertThat(browser.texts("#damage tbody tr")).hasSize(1);

        browser.type("#search", "heater" + Browser.ENTER);
        assertThat(browser.texts(".plot .facts"))
                .filteredOn(facts -> facts.contains("OFF"))
                .singleElement()
                .asString()
                .contains(
                        "<i>OFF × 15",
                        "\"><a href=javascript:1>ON × 15",
                        "__proto__ × 13",
                        "\\u202eDELIAF\\x1b[2J × 15");
        browser.run("allSeries.forEach(bench.show)");
        browser.click("#axis option[value=position]");
        assertTextStayedText();
    }

    /** Two units, on APIDs 100 and 101, whose packets hold a mode and a level with these further keys. */
    private static Database units(String keys) throws IOException {
        return units(keys, "");
    }

    private static Database units(String keys, String packetKey) throws IOException {
        return Databases.load(Files.writeString(folder.resolve("units.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - name: Report
                    abstract: true
                    extends: SpacePacket
                    match: {apid: [100, 101]}
                    time: time
                    fields:
                      - {name: pus, type: u8}
                      - {name: service, type: u8}
                      - {name: subtype, type: u8}
                      - {name: time, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}
                  - name: HK
                    extends: Report
                    match: {service: 3, subtype: 25}
                    fields: [{name: mode, type: u8}, {name: level, type: u8, %s}]
                    %s
                  - {name: EVENT, extends: Report, match: {service: 5, subtype: 1}}
                """.formatted(keys, packetKey)));
    }

    private static Pass level(Pass pass, int apid, int second, int mode, int level) {
        return pass.add(apid, 3, 25, second, new byte[] {(byte) mode, (byte) level});
    }

    private static void openReport(Database database, Pass... files) throws IOException {
        open(Pass.page(Pass.read(database, List.of(files))::write));
    }

    /** How many separate spots of the colour of a hard violation the first plot has, at least four pixels high. */
    private static int redSpots() {
        return browser.run("""
                const canvas = document.querySelector(".plot canvas");
                const {data, width, height} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                const red = (x, y) => [194, 42, 42, 255].every((part, i) => data[4 * (y * width + x) + i] === part);
                const tall = Array.from({length: width - 250}, (unused, x) =>
                  Array.from({length: height - 3}).some((none, y) => [0, 1, 2, 3].every(dy => red(x, y + dy))));
                return tall.filter((is, x) => is && !tall[x - 1]).length;
                """).asInt();
    }

    @Test
    void aValueBeyondItsCurveStillBreaksItsRawLimit() throws IOException {
        Pass pass = new Pass();
        List.of(5, 6, 200, 7).forEach(raw -> level(pass, 100, raw == 200 ? 30 : 4 * raw, 0, raw));
        openReport(units("curve: {points: [[0, 0], [100, 50]]}, limits: {raw: true, hard: [0, 80]}"), pass);

        assertThat(browser.texts("#limits tbody tr"))
                .containsExactly(
                        "level HK (APID 100) 1 raw 200, outside its curve 2020-01-01 00:00:30 2020-01-01 00:00:30");
        assertThat(browser.texts(".plot .facts").get(0)).contains("hard limits 0, 40 (raw 80)");
        browser.click("#limits button");
        assertThat(browser.texts(".plot .readout").get(0)).startsWith("no value, raw 200 at 2020-01-01 00:00:30.000");

        openReport(units("curve: {points: [[0, 0], [100, 50]]}, limits: {hard: [0, 40]}"), pass);
        assertThat(browser.texts("#limits").get(0))
                .contains("1 value could not be checked (level)")
                .doesNotContain("No value is outside");
    }

    @Test
    void theGroundTrackBreaksAtTheDateLineAndAtAGapAndFitsAPhone() throws IOException {
        Pass pass = new Pass();
        for (int longitude = 122; longitude < 360; longitude += 4) {
            if (longitude < 240 || longitude > 300) {
                GroundTrackTest.state(pass, 100, 10 * longitude, longitude, 45);
            }
        }
        GroundTrackTest.position(pass, 100, 0, 0, 7e6, 0, 0);
        open(Pass.report(GroundTrackTest.database(folder, "center: EARTH, frame: ITRF"), pass.bytes()));
        // The graticule has margins of 34 pixels to the left, 16 to the right and 8 at the top.
        String drawnAt45North = """
                const canvas = document.querySelector("#track canvas");
                const scale = (canvas.width - 50) / 360;
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d", {willReadFrequently: true});
                copy.drawImage(canvas, 0, 0);
                return [-179, -150, -90, -30, 60, 150, 179].filter(lon => {
                  const [red, , blue, alpha] = copy.getImageData(34 + (lon + 180) * scale, 8 + 45 * scale, 1, 1).data;
                  return alpha > 100 && blue > red + 100;
                }).join(" ");
                """;

        browser.hover("#track canvas", 0);
        assertThat(browser.run(drawnAt45North).asText()).isEqualTo("-179 -150 -30 150 179");
        assertThat(browser.texts("#track").get(0))
                .contains("invalid: 1 state", "APID 100 · 45 states · 2020-01-01 00:20:20 to 2020-01-01 00:59:40 UTC");
        browser.run("""
                const canvas = document.querySelector("#track canvas");
                const scale = (canvas.width - 50) / 360;
                canvas.onpointerdown({offsetX: 34 + 30 * scale, offsetY: 8 + 45 * scale});
                """);
        assertThat(browser.texts("#track .readout"))
                .containsExactly("2020-01-01 00:35:00.000 UTC · 45.000°N 150.000°W · 700.0 km");
        try {
            browser.screenWidth(360);
            assertThat(browser.run("return document.documentElement.scrollWidth")
                            .asInt())
                    .isLessThanOrEqualTo(360);
            assertThat(browser.run(drawnAt45North).asText()).contains("-150 -30 150");
        } finally {
            browser.screenWidth(0);
        }
    }

    @Test
    void eachUnitHasItsRowItsLineAndItsEvents() throws IOException {
        Pass pass = new Pass();
        for (int second = 0; second < 10; second++) {
            level(level(pass, 101, second, 0, 90), 100, second, 0, 10);
        }
        openReport(units("unit: V"), pass.add(101, 5, 1, 11, new byte[0]));

        assertThat(browser.texts(".lane"))
                .containsExactly("HK (APID 100) 10", "HK (APID 101) 10", "EVENT (APID 101) 1", "Events 1");
        assertThat(browser.texts("#events tbody tr").get(0)).endsWith("EVENT (APID 101)");
        browser.type("#search", "level 101" + Browser.ENTER);
        assertThat(browser.texts(".plot .facts").get(0)).isEqualTo("10 values · always 90 V");
    }

    @Test
    void lostFramesAndTheDatabasesWarningsAreOnThePage() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"), "name,data_type,bit_length,description\nv,uint,8,\u00b0C\n", ISO_8859_1);
        VirtualChannel channel = new VirtualChannel(7, 2);
        FrameSummary frames = new FrameSummary(
                new FrameSummary.Bytes(0, 0, 30, 0, 0, 0),
                new FrameSummary.Frames(9, 0, 0, 0, 0, 0, 0, 4),
                0,
                3,
                List.of(new FrameSummary.Channel(channel, 9, 4, 0)),
                List.of(new FrameGap(500, channel, 10, 15, 4)),
                List.of());
        PassReport report = Pass.read(Databases.load(table), List.of(new Pass()));
        open(Pass.page(out -> report.write(out, report.summary(), List.of(frames))));

        assertThat(browser.texts(".tiles button")).contains("4 frames missing", "3 incomplete packets");
        assertThat(browser.texts("#frames tbody tr")).contains("500 spacecraft 7, virtual channel 2 gap 10 15 4");
        assertThat(browser.texts("#warnings li")).anyMatch(line -> line.startsWith("table.csv:2: not UTF-8"));
    }

    /** The violations lie within the noise, since their limit holds only in their mode. */
    @Test
    void thinningLosesNoViolationAndALinkShowsEach() throws IOException {
        Pass pass = new Pass();
        Random random = new Random(1);
        for (int second = 0; second < 200_000; second++) {
            boolean bad = second % 15_000 == 7 && second < 120_000;
            level(pass, 100, second, bad ? 1 : 0, bad ? 100 : random.nextInt(200));
        }
        openReport(units("limits: [{when: mode == 1, hard: [null, 50]}]"), pass);

        assertThat(redSpots()).isEqualTo(8);
        assertThat(browser.texts(".plot .facts").get(0)).contains("hard limits 50 when mode == 1", "thinned");
        browser.click("#limits td:last-child button");
        assertThat(browser.texts(".plot .readout").get(0))
                .isEqualTo("100 at 2020-01-02 05:10:07.000, packet 105,007 · outside its hard limits");
        assertThat(browser.run("return view.zoom.time.map(end => end - arguments[0])", Pass.EPOCH + 105_007))
                .satisfiesExactly(
                        from -> assertThat(from.asDouble()).isBetween(-2000.0, -1.0),
                        to -> assertThat(to.asDouble()).isBetween(1.0, 2000.0));
        browser.click(".plot .steps button");
        assertThat(browser.texts(".plot .steps .dim")).containsExactly("violation 7 of 8");
    }

    @Test
    void theTimelineShowsEachAlarmUntilTheValueThatClearsIt() throws IOException {
        Pass pass = new Pass();
        int[] levels = {1, 20, 60, 255, 60, 1, 1, 20, 20};
        for (int i = 0; i < levels.length; i++) {
            level(level(pass, 100, 10 * i, 0, levels[i]), 101, 10 * i, 0, 1);
        }
        openReport(units("not_available: 255, limits: {soft: [0, 10], hard: [0, 50]}"), pass);

        assertThat(browser.texts(".lane")).endsWith("HK (APID 101) 9", "Alarm: level HK (APID 100) 3");
        assertThat(browser.run("""
                const [plot] = view.charts.keys();
                const row = plot.ctx.getImageData(0, 50, plot.ctx.canvas.width, 1).data;
                const colour = second => row.subarray(4 * Math.round(plot.valToPos(arguments[0] + second, "x", true)));
                return [5, 15, 25, 35, 45, 55, 65, 75].map(colour)
                  .map(([red, , , alpha]) => alpha < 255 ? "-" : {194: "hard", 224: "soft"}[red] ?? "-").join(" ");
                """, Pass.EPOCH).asText()).isEqualTo("- soft hard hard hard - - soft");
    }

    @Test
    void theTimelineWaitsForRepeatsAndShowsSilence() throws IOException {
        Pass pass = new Pass();
        int[] levels = {60, 1, 60, 60, 1};
        for (int i = 0; i < levels.length; i++) {
            level(pass, 100, 10 * i, 0, levels[i]);
        }
        level(level(pass, 100, 80, 0, 1), 100, 90, 0, 1);
        openReport(units("limits: {hard: [0, 50], repeat: 2}", "stale_after: 20"), pass);

        assertThat(browser.texts(".lane")).endsWith("Alarm: level HK (APID 100) 1", "Stale: HK (APID 100) 1");
        assertThat(browser.run("""
                const [plot] = view.charts.keys();
                const {data, width} = plot.ctx.getImageData(0, 0, plot.ctx.canvas.width, 51);
                const drawn = (y, second) => data[4 * (y * width + Math.round(plot.valToPos(arguments[0] + second, "x", true))) + 3] === 255;
                return [30, 50].map(y => [7, 27, 37, 47, 57, 67, 77, 87].filter(second => drawn(y, second))).join(" | ");
                """, Pass.EPOCH).asText()).isEqualTo("37 | 67,77");
    }

    @Test
    void filesOutOfOrderAreShownByTime() throws IOException {
        Pass late = new Pass();
        Pass early = new Pass();
        for (int second = 0; second < 5; second++) {
            level(late, 100, 600 + second, 0, second == 2 ? 70 : 1);
            level(early, 100, second, 0, second == 3 ? 60 : 1);
        }
        openReport(
                units("limits: {hard: [0, 50]}"),
                late.add(100, 5, 1, 605, new byte[0]),
                early.add(100, 5, 1, 5, new byte[0]));

        assertThat(browser.texts("#limits tbody tr").get(0)).endsWith("2020-01-01 00:00:03 2020-01-01 00:10:02");
        assertThat(browser.texts("#events tbody td:first-child"))
                .containsExactly("2020-01-01 00:00:05.000", "2020-01-01 00:10:05.000");
        assertThat(browser.run("return pointsOf(allSeries[violators[0].plot]).points.map(point => point.value)"))
                .hasToString("[1,1,1,60,1,null,1,1,70,1,1]");
    }

    /** Packets come 600 s apart, or now and then 601 s; those of another unit lie between them. */
    @Test
    void hoveringOverAConstantStretchGivesTheNearestPacketExactly() throws IOException {
        Pass pass = new Pass();
        for (int i = 0; i <= 400; i++) {
            level(level(pass, 100, 600 * i + (i % 7 == 3 ? 1 : 0), 0, 1), 101, 600 * i, 0, 0);
        }
        openReport(units("scale: 0.12345678901234566"), pass);
        browser.type("#search", "level 100" + Browser.ENTER);
        browser.hover(".plot .u-over", 0);

        assertThat(browser.texts(".plot .readout").get(0))
                .isEqualTo("0.12345678901234566 at 2020-01-02 09:20:00.000, packet 400");
    }

    @Test
    void aLongConstantStretchOutlivesTheThinningOfTheNoiseAroundIt() throws IOException {
        Pass pass = new Pass();
        Random random = new Random(1);
        for (int second = 0; second <= 100_000; second++) {
            level(pass, 100, second, 0, Math.abs(second - 50_000) < 20_000 ? 100 : random.nextInt(200));
        }
        openReport(units("unit: V"), pass);
        browser.hover(".plot .u-over", 0);

        assertThat(browser.texts(".plot .facts").get(0)).contains("thinned");
        assertThat(browser.texts(".plot .readout").get(0))
                .matches("100 V at 2020-01-01 13:\\S+, packet (49,[7-9]|50,[0-2])\\d\\d");
    }

    @Test
    void keysZoomAndBackUndoesIt() throws IOException {
        openReport(Pass.eventful().bytes());
        String scale =
                "const {min, max} = [...view.charts.keys()][0].scales.x; return [min, max - min].map(Math.round)";
        JsonNode whole = browser.run(scale);

        browser.press(".plot .chart", "+");
        JsonNode zoomed = browser.run(scale);
        assertThat(zoomed.get(1).asDouble()).isCloseTo(whole.get(1).asDouble() / 3, within(1.0));
        browser.press(".plot .chart", Browser.RIGHT);
        assertThat(browser.run(scale).get(0).asLong())
                .isGreaterThan(zoomed.get(0).asLong());
        browser.back();
        assertThat(browser.run(scale)).isEqualTo(zoomed);
        browser.back();
        assertThat(browser.run(scale)).isEqualTo(whole);
    }

    @Test
    void bothPagesFitAPhone() throws IOException {
        String overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
        openReport(Pass.eventful().bytes());
        try {
            browser.screenWidth(360);
            assertThat(browser.run(overflow).asInt()).isZero();
            assertThat(browser.run("return [...document.querySelectorAll('.u-over')].map(area => area.clientWidth)"))
                    .allSatisfy(width -> assertThat(width.asInt()).isGreaterThan(200));
            open(Pass.manual(Databases.load("gpsr")));
            browser.type("#search", "TC(6,212)" + Browser.ENTER);
            assertThat(browser.run(overflow).asInt()).isZero();
        } finally {
            browser.screenWidth(0);
        }
    }

    /** The names and modes are those of the receiver's CHKDIS. */
    @Test
    void theManualFindsAServiceAndLinksAFaultToItsCommands() throws IOException {
        open(Pass.manual(Databases.load("gpsr")));

        for (String query : List.of("TC(6,212)", "tc (6, 212)", "6,212")) {
            browser.type("#search", query);
            assertThat(browser.texts("#results a")).singleElement().asString().startsWith("TC_LOAD_MEMORY");
        }
        browser.type("#search", "3,25");
        assertThat(browser.texts("#results a"))
                .map(entry -> entry.split(" ")[0])
                .containsExactly("TM_HOUSEKEEPING", "TM_NAVIGATION_SOLUTION", "TM_TIME_CORRELATION");

        browser.type("#search", "5219");
        browser.click("#results a[href^='#unit']");
        assertThat(browser.texts("tr.chosen a")).contains("TC_LOAD_MEMORY").doesNotContain("TC_CONNECTION_TEST");
        assertThat(browser.texts("#content tr"))
                .anyMatch(row -> row.startsWith("5002") && row.endsWith("any command"))
                .anyMatch(row -> row.startsWith("5009") && row.contains("TC_LOAD_MEMORY") && !row.contains("FMT_"));
    }

    @Test
    void anEmptyPassHasAPageToo() throws IOException {
        openReport(new byte[0]);

        assertThat(browser.texts("#plots")).singleElement().asString().contains("nothing to plot");
    }

    @Test
    void theManualFindsAFieldAndShowsItsPacket() throws IOException {
        open(Pass.manual(Databases.load("gpsr")));

        browser.type("#search", "start_addr tc_load_memory");
        browser.click("#results a");

        assertThat(browser.texts("h1")).containsExactly("TC_LOAD_MEMORY");
        assertThat(browser.texts("tr.chosen")).singleElement().asString().startsWith("12 0 32 START_ADDR u32");
        assertThat(browser.texts(".word")).anyMatch(row -> row.equals("8 subservice source_id MEMORY_ID"));

        browser.type("#search", "tm_channel_status" + Browser.ENTER);
        assertThat(browser.texts("h3")).containsExactly("Each element of records");
        assertThat(browser.texts(".word")).contains("0 CONS SV_ID SIG ANT NDS SF_CHN");
    }

    @Test
    void everyPageOfAHostileManualIsText() throws IOException {
        open(Pass.manual(Databases.load(Pass.DATABASE)));
        assertThat(browser.texts("h1")).containsExactly("</title><script>window.hacked=1</script>");

        browser.type("#search", "HEAT");
        browser.click("#results a");
        assertThat(browser.texts("#content"))
                .singleElement()
                .asString()
                .contains("Accepted in <u>READY", "range [0, 50]", "fault TOO_HOT 42", "<iframe src=missing.html>");
        browser.type("#search", "curve of __proto__");
        browser.click("#results a");
        assertThat(browser.texts("#content code")).containsExactly("value = 2 × raw^2 + 1");
        assertThat(browser.texts("#content canvas")).hasSize(1);

        assertThat(browser.run("""
                const foreign = arguments[0];
                return [...PAGES].flatMap(([kind, [items]]) => items.map((item, i) => {
                  location.hash = `#${kind}/${i}`;
                  route();
                  return document.querySelectorAll(foreign).length;
                }));
                """, FOREIGN)).hasSize(10).allMatch(count -> count.asInt() == 0);
        assertTextStayedText();
    }
}
