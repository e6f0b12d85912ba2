package dev.kiruna.cli.internal.db;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.cli.internal.Run;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DbCommandTest {
    private static final String DATABASE = """
            kiruna: 1
            doc: A demonstration.
            include: kiruna:space-packet
            curves: {Power: {labels: {0: OFF, 1: ON}}}
            packets:
              - name: HK
                doc: Housekeeping.
                extends: SpacePacket
                match: {apid: 100}
                fields:
                  - {name: heater, aliases: [H1], type: u1, curve: Power}
                  - {name: volts, type: u15, scale: 0.5, unit: V, doc: "The \\e[31mbus."}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aShortDescriptionThatOpensTheLongOneIsShownOnce() {
        Run run = Run.kiruna("db", "show", Shared.path("data/jpss1/jpss1_geolocation_xtce_v1.xml"));
        assertThat(run.exits(0).out()).containsOnlyOnce("Spacecraft Attitude and Ephemeris");
    }

    @Test
    void listsEveryBundledDatabase() {
        assertThat(Run.kiruna("db", "list").exits(0).out().lines().skip(1).map(line -> line.split(" ")[0]))
                .containsExactlyElementsOf(Databases.bundledNames());
    }

    @Test
    void showsADatabaseAndWhateverANameNames() throws IOException {
        Path db = file("demo.yaml", DATABASE);
        assertThat(Run.kiruna("db", "show", db).exits(0).out())
                .contains("demo: 1 packet, 0 commands")
                .containsPattern("HK +telemetry +8 +9 +apid=100 +Housekeeping.");
        assertThat(Run.kiruna("db", "show", db, "hk").exits(0).out())
                .containsPattern("6\\.1 +15 +volts +u15 +V +scale: 0.5")
                .doesNotContain("\033");
        assertThat(Run.kiruna("db", "show", db, "H1").exits(0).out())
                .contains("heater (parameter)", "{0: OFF, 1: ON}")
                .containsPattern("HK +6 +1");
        assertThat(Run.kiruna("db", "show", db, "HK.volts").exits(0).out()).contains("unit: V");
        assertThat(Run.kiruna("db", "show", db, "Power").exits(0).out()).contains("used by: heater");
        assertThat(Run.kiruna("db", "show", db, "vots").exits(2).err()).contains("did you mean volts?");
    }

    @Test
    void lintFailsForAWarningAndForANoteOnlyIfStrict() throws IOException {
        assertThat(Run.kiruna("db", "lint", "--strict", file("a.yaml", DATABASE))
                        .exits(0)
                        .out())
                .isEmpty();
        Path overlap = file("b.yaml", DATABASE + "      - {name: late, type: u16, byte: 1}\n");
        assertThat(Run.kiruna("db", "lint", overlap).exits(1).out()).contains("b.yaml:13: warning [overlap]");
        Path gap = file("c.yaml", DATABASE + "      - {name: late, type: u8, byte: 3}\n");
        assertThat(Run.kiruna("db", "lint", gap).exits(0).out()).contains("note [gap]");
        assertThat(Run.kiruna("db", "lint", "--strict", "--no-notes", gap)
                        .exits(1)
                        .out())
                .isEmpty();
        assertThat(Run.kiruna("db", "lint", file("d.yaml", DATABASE + "oops: 1"))
                        .exits(2)
                        .err())
                .contains("d.yaml:13");
    }

    @Test
    void diffTellsMeaningFromWording() throws IOException {
        Path db = file("a.yaml", DATABASE);
        assertThat(Run.kiruna("db", "diff", db, file("b.yaml", DATABASE.replace("0.5", "0.25")))
                        .exits(1)
                        .out())
                .isEqualTo("~ changed packet HK, parameter volts: scale 0.5 -> 0.25\n");
        Path reworded = file("c.yaml", DATABASE.replace("Housekeeping", "Health"));
        assertThat(Run.kiruna("db", "diff", db, reworded).exits(0).err()).contains("no differences", "--docs");
        assertThat(Run.kiruna("db", "diff", "--docs", db, reworded).exits(1).out())
                .contains("Health");
    }

    @Test
    void convertsATableToYamlThatDiffersInNothing() throws IOException {
        Path table = file("hk.csv", "name,data_type,bit_length\nvolts,uint,16\n");
        Path yaml = folder.resolve("hk.yaml");
        Run.kiruna("db", "convert", table, "--db-option", "apid=7", "--to", "yaml", "-o", yaml)
                .exits(0);
        assertThat(Files.readString(yaml))
                .contains("match: {apid: 7}", "- {name: volts, type: u16}")
                .isEqualTo(Run.kiruna("db", "convert", yaml, "--to", "yaml")
                        .exits(0)
                        .out());
        Run.kiruna("db", "diff", "--db-option", "apid=7", table, yaml).exits(0);
    }

    @Test
    void convertsToXtceAndSaysWhatItCannotCarry() {
        String xtce = folder.resolve("str.xml").toString();
        assertThat(Run.kiruna("db", "convert", "str", "--to", "xtce", "-o", xtce)
                        .exits(0)
                        .err())
                .contains("XTCE does not carry this: a command's modes");
        assertThat(Run.kiruna("db", "show", xtce, "TM_ADB").exits(0).out()).contains("qv1");
    }

    @Test
    void convertCountsOnlyWhatItWrites() throws IOException {
        Path mirrored = file(
                "mirrored.yaml", "kiruna: 1\npackets: [{name: A, fields: [{name: a, type: u8, bit_order: reversed}]}]");
        assertThat(Run.kiruna("db", "convert", mirrored, "--to", "xtce", "-o", folder.resolve("none.xml"))
                        .err())
                .contains("left out: A", "wrote 0 definitions");
    }

    @Test
    void convertSparesTheFilesThatItReads() throws IOException {
        Path part = file("part.yaml", DATABASE);
        Path top = file("top.yaml", "kiruna: 1\ninclude: part.yaml");
        Run.kiruna("db", "convert", top, "--to", "yaml", "-o", top).exits(2);
        Run.kiruna("db", "convert", top, "--to", "yaml", "-o", part).exits(2);
        assertThat(part).hasContent(DATABASE);
    }
}
