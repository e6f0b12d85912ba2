package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warnings of a load that concern the command in hand, in a MIB with hundreds of others. */
class CommandWarningsTest {
    private static final String DOUBT = "cdf.dat:2: CDF_ELLEN is \"9\"";

    @TempDir
    Path mib;

    @BeforeEach
    void writeTheMib() throws IOException {
        StringBuilder broken = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            broken.append("OTHER" + i + "|||S||H|||" + (100 + i) + "|1\n");
        }
        write("pcdf", "H||F|5|0||3\nH||A|11|5\nH||F|2|16||3\nH||P|14|18\nH||P|16|32\n");
        write("ccf", broken + "GO|||S||H|||1\nCLEAN|||S||H|||2\nLOST|||S||H|||1\n");
        write("cpc", "A||3|4\nB||3|4||||N|GONE\n");
        write("cdf", "GO|E||8|0|0|A\nGO|E||9|8|0|A\nCLEAN|E||8|0|0|A\nLOST|A||8|0|0||R|7\nLOST|E||8|8|0|B\n");
    }

    private void write(String table, String rows) throws IOException {
        Files.writeString(mib.resolve(table + ".dat"), rows.replace('|', '\t'));
    }

    @Test
    void encodeShowsThemAndOnlyCountsTheOthers() {
        Run run = Run.kiruna("encode", "-d", mib, "GO", "A=1", "A_2=2");
        assertThat(run.out()).isEqualTo("1801c00000010102\n");
        assertThat(run.err().lines()).hasSize(2).anyMatch(line -> line.contains(DOUBT));
        assertThat(Run.kiruna("encode", "-d", mib, "GO").err())
                .as("when refused")
                .contains(DOUBT);
        assertThat(Run.kiruna("encode", "-d", mib, "CLEAN", "A=1").err())
                .isEqualTo("warning: the database has 302 warnings; 'kiruna db lint DB' lists them all\n");
    }

    @Test
    void validateShowsThemInTheTableAndInJson() {
        assertThat(Run.kiruna("validate", "-d", mib, "--hex", "1801c00000010102")
                        .out())
                .contains("valid, 1 warning", DOUBT);
        assertThat(Run.kiruna("validate", "-d", mib, "--json", "--hex", "1801c00000010102")
                        .out())
                .containsPattern("\"valid\":true,\"warnings\":\\[\\{[^}]*cdf.dat:2: CDF_ELLEN");
    }

    @Test
    void aCommandThatWasLeftOutSaysWhyAndItsBytesPassForNoOther() {
        String why = "cpc.dat:2: CPC_PRFREF is \"GONE\"";
        Run asked = Run.kiruna("encode", "-d", mib, "LOST", "B=1");
        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.err()).contains("LOST was left out of the database", why);
        Run checked = Run.kiruna("validate", "-d", mib, "--hex", "1801c00000010702");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).contains("INVALID", "the bytes fit LOST no less than GO", why);
        Run named = Run.kiruna("encode", "-d", mib, "GO", "A=7", "A_2=2");
        assertThat(named.out()).isEqualTo("1801c00000010702\n");
        assertThat(named.err()).contains("the bytes fit LOST");
    }
}
