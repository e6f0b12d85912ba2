package dev.kiruna.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
