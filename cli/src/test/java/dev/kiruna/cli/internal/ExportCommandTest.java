package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Run.kiruna;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String DATABASE = """
            kiruna: 1
            include: [kiruna:space-packet]
            packets:
              - name: P
                extends: SpacePacket
                match: {apid: 1}
                fields:
                  - {name: t, type: time, cuc: [1, 0], epoch: 2020-01-01, timescale: UTC}
                  - {name: q, type: i8, count: 4}
            products:
              - {name: attitude, kind: aem, packet: P, epoch: t, quaternion: q, object: S, from: EME2000, to: SC_BODY_1}
              - {name: memory, kind: file, packet: P, offset: seq * 4, data: q}
            """;

    private final Path folder;
    private final Path database;
    private final Path pass;

    ExportCommandTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        database = Files.writeString(folder.resolve("db.yaml"), DATABASE);
        pass = Files.writeString(
                folder.resolve("pass.hex"), "0001c00000040200000001\n0001c00100040101000000\n0001c00300040300000000\n");
    }

    @Test
    void printsAnAttitudeAndSaysWhatItLeftOut() {
        Run run = kiruna("export", "-d", database, "attitude", pass, "-o", "-", "--start", "2020-01-01T00:00:02Z")
                .exits(0);

        assertThat(run.out()).endsWith("DATA_START\n2020-01-01T00:00:02.000000000 0.0 0.0 0.0 1.0\nDATA_STOP\n");
        assertThat(run.err())
                .contains(
                        "1 state left out: outside the chosen time", "norm is not 1", "1 state written, in 1 segment");
    }

    @Test
    void aHoleIsReportedWithStatus1() {
        Path out = folder.resolve("new/ram.bin");

        assertThat(kiruna("export", "-d", database, "memory", pass, "-o", out)
                        .exits(1)
                        .err())
                .contains("4 bytes from 0x00000008 to 0x0000000B are missing");
        assertThat(out).hasBinaryContent(HexFormat.of().parseHex("00000001" + "01000000" + "00000000" + "00000000"));
    }

    @Test
    void replacesNoInput() {
        for (String product : new String[] {"attitude", "memory"}) {
            kiruna("export", "-d", database, product, pass, "-o", pass).exits(2);
            kiruna("export", "-d", database, product, pass, "-o", database).exits(2);
        }
        assertThat(database).hasContent(DATABASE);
    }

    @Test
    void theProductsAreListedConvertedAndCompared() throws IOException {
        assertThat(kiruna("db", "show", database).exits(0).out()).contains("attitude (aem), memory (file)");
        assertThat(kiruna("export", "-d", database, "orbit", pass, "-o", "-")
                        .exits(2)
                        .err())
                .contains("it has attitude, memory");

        Path converted = folder.resolve("converted.yaml");
        kiruna("db", "convert", database, "--to", "yaml", "-o", converted).exits(0);
        kiruna("db", "diff", database, converted).exits(0);
        Files.writeString(converted, Files.readString(converted).replace("EME2000", "ICRF"));
        assertThat(kiruna("db", "diff", database, converted).out()).contains("product attitude", "EME2000", "ICRF");
    }
}
