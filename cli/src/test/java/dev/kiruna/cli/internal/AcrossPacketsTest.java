package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Run.kiruna;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcrossPacketsTest {
    /** SCI with x = 3; gain 2 for unit 1; gain 5 for unit 2; SCI of each unit with x = 4. */
    private static final List<String> PACKETS = List.of(
            "000bc00000020003aa", "0001c00000010102", "0002c00000010205", "000bc00100020304aa", "000cc00000020404aa");

    @TempDir
    Path folder;

    private Path database;
    private Path pass;

    @BeforeEach
    void writeFiles() throws IOException {
        database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - name: Dated
                    abstract: true
                    extends: SpacePacket
                    time: t
                    fields: [{name: t, type: time, parts: [{type: u8, tick: 1}], epoch: 2020-01-01, timescale: UTC}]
                  - {name: HK, extends: Dated, match: {apid: [1, 2]}, fields: [{name: gain, type: u8}]}
                  - name: SCI
                    extends: Dated
                    match: {apid: [11, 12]}
                    fields:
                      - {name: x, type: u8, curve: {formula: $raw * HK.gain}, limits: {hard: [0, 19]}}
                      - {name: rise, derive: x - previous(x)}
                      - {name: tail, type: u8}
                """);
        pass = write("pass.bin", PACKETS);
    }

    private Path write(String name, List<String> packets) throws IOException {
        return Files.write(folder.resolve(name), HexFormat.of().parseHex(String.join("", packets)));
    }

    private static List<String> xs(Run run) {
        return run.json().stream()
                .map(line -> line.at("/values/x"))
                .filter(x -> !x.isMissingNode())
                .map(Object::toString)
                .toList();
    }

    @Test
    void decodesWithWhatTheFiltersLeaveOut() {
        Run all = kiruna("decode", "-d", database, pass).exits(0);
        assertThat(xs(all)).containsExactly("null", "8.0", "20.0");
        assertThat(all.json().get(0).at("/flags/x").asText())
                .isEqualTo("unknown: it depends on a value that has not been received");
        assertThat(xs(kiruna("decode", "-d", database, pass, "--packet", "SCI")))
                .isEqualTo(xs(all));
        assertThat(xs(kiruna("decode", "-d", database, pass, "--start", "2020-01-01T00:00:03")))
                .containsExactly("8.0", "20.0");
        assertThat(kiruna("decode", "-d", database, pass, "--format", "csv", "--select", "x", "--apid", "12")
                        .out())
                .contains(",20.0,");
    }

    @Test
    void startsWithTheValuesOfTheOptionInWhicheverDatabaseHasThem() {
        assertThat(xs(kiruna("decode", "-d", database, "--db-option", "values=HK.gain=6", pass)))
                .containsExactly("18.0", "8.0", "20.0");
        assertThat(xs(kiruna("decode", "-d", database, "-d", "sharad", "--db-option", "values=gain=6", pass)))
                .startsWith("18.0");
        assertThat(kiruna("decode", "-d", database, "--db-option", "values=gian=6", pass)
                        .exits(2)
                        .err())
                .contains("the option values names gian, which is no parameter");
    }

    @Test
    void readsAShortPacketInItsContextAndLearnsNothingFromIt() throws IOException {
        Path cut = write(
                "cut.bin", List.of(PACKETS.get(1), "000bc00000020001aa", "000bc00100010304", "000bc00200020406aa"));
        Run run = kiruna("decode", "-d", database, "--db-option", "values=gain=1", "--partial", cut)
                .exits(1);
        assertThat(xs(run)).containsExactly("2.0", "8.0", "12.0");
        assertThat(run.json().get(3).at("/values/rise").asInt()).isEqualTo(5);
    }

    @Test
    void explainsAPacketAfterThoseBeforeIt() {
        assertThat(kiruna("explain", "-d", database, pass, "--index", 3)
                        .exits(0)
                        .out())
                .containsPattern(" x +4 +8\\b")
                .containsPattern(" rise +1\\b");
        assertThat(kiruna("explain", "-d", database, "--hex", PACKETS.get(3)).out())
                .contains("has not been received");
    }

    @Test
    void reportsSeveralFilesAsOnePass() throws IOException {
        Path early = write("early.bin", PACKETS.subList(0, 3));
        Path late = write("late.bin", PACKETS.subList(3, 5));
        Path page = folder.resolve("page.html");
        kiruna("report", "-d", database, early, late, "-o", page).exits(0);
        assertThat(Files.readString(page)).contains("\"hard\":1");
        kiruna("report", "-d", database, late, "-o", page).exits(0);
        assertThat(Files.readString(page)).doesNotContain("\"hard\":1");
    }

    private Run encode(String lines) throws IOException {
        return kiruna("encode", "-d", database, "--from", Files.writeString(folder.resolve("lines.jsonl"), lines));
    }

    @Test
    void encodesItsOwnLinesWithOrWithoutThePacketsThatTheyDependOn() throws IOException {
        String lines = kiruna("decode", "-d", database, pass, "--raw").out();
        assertThat(encode(lines).exits(0).out().lines()).containsExactlyElementsOf(PACKETS);
        assertThat(encode(kiruna("decode", "-d", database, pass, "--raw", "--apid", 12)
                                .out())
                        .exits(0)
                        .out()
                        .lines())
                .containsExactly(PACKETS.get(4));
        assertThat(encode(lines.replace("\"x\":20.0", "\"x\":25.0")).err())
                .contains("x is 25, but the raw values give 20");
    }

    @Test
    void encodesAnEngineeringValueByTheLinesBeforeIt() throws IOException {
        String lines = """
                {"packet":"HK","values":{"apid":2,"t":"2020-01-01T00:00:02Z","gain":5}}
                {"packet":"HK","values":{"apid":1,"t":"2020-01-01T00:00:01Z","gain":2}}
                {"packet":"SCI","values":{"apid":12,"t":"2020-01-01T00:00:04Z","x":15,"tail":170}}
                """;
        assertThat(encode(lines).exits(0).out().lines()).endsWith("000cc00000020403aa");
        assertThat(encode(lines.substring(lines.lastIndexOf("{\"packet")))
                        .exits(1)
                        .err())
                .contains("x: its curve depends on another packet");
    }
}
