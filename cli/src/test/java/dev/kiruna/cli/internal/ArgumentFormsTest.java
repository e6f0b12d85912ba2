package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes from a file, memory images, and derived times as arguments. */
class ArgumentFormsTest {
    private static final Path IMAGER = Shared.projectRoot().resolve("examples/pus-c.yaml");

    @TempDir
    Path folder;

    private Path image(int length) throws IOException {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return Files.write(folder.resolve("image.bin"), bytes);
    }

    /** The limits are the ICDs': 204 bytes, 2,022 bytes in whole words, and 20,000 with 44 around the data. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gpsr   | TC_LOAD_MEMORY | MEMORY_ID:'IO',START_ADDR:536870912,DATA:'@image.bin'            | START_ADDR | DATA | 500   | 204  | 204
            str    | TC_LOAD_MEMORY | MemID:33,addr:1073741824,data:'@image.bin'                       | addr       | data | 5000  | 2022 | 2022
            str    | TC_LOAD_MEMORY | MemID:195,addr:536936448,data:'@image.bin'                       | addr       | data | 5000  | 2020 | 2020
            sharad | PATCH_MEMORY   | TARGET_MEM:'SPV_EEPROM',BLOCKS:[{START_ADDR:16,DATA:'@image.bin'}] | START_ADDR | DATA | 60000 | 19956 | 3326
            """)
    void cutsAnImageIntoLoadsThatFollowEachOther(
            String database, String packet, String values, String address, String data, int length, int most, int step)
            throws IOException {
        Path image = image(length);
        Path procedure =
                Files.writeString(folder.resolve("load.jsonl"), "{packet:'" + packet + "',values:{" + values + "}}");
        Path loads = folder.resolve("loads.bin");
        Run.kiruna("encode", "-d", database, "--from", procedure, "-o", loads).exits(0);
        List<JsonNode> lines =
                Run.kiruna("decode", "-d", database, loads).exits(0).json();
        assertThat(lines).hasSize((length + most - 1) / most);
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            assertThat(lines.get(i).findValue(address).asLong()
                            - lines.get(0).findValue(address).asLong())
                    .isEqualTo((long) i * step);
            joined.append(lines.get(i).findValue(data).asText());
        }
        assertThat(joined.toString()).isEqualTo(HexFormat.of().formatHex(Files.readAllBytes(image)));
        assertThat(Run.kiruna("validate", "-d", database, "--json", procedure)
                        .exits(0)
                        .json())
                .hasSameSizeAs(lines);
    }

    @Test
    void aGivenSequenceCountIsTheFirstLoads() throws IOException {
        Run run = Run.kiruna("encode", "-d", IMAGER, "LOAD_MEMORY", "start=0", "seq=7", "data=@" + image(404));
        assertThat(run.exits(0).out().lines().map(line -> line.substring(4, 8) + line.substring(26, 38)))
                .containsExactly("c0070000000000c8", "c008000000c800c8", "c009000001900004");
    }

    @Test
    void writesNothingUnlessTheWholeImageCanBeLoaded() throws IOException {
        Run run = Run.kiruna("encode", "-d", IMAGER, "LOAD_MEMORY", "start=0", "data=@" + image(402), "--force");
        assertThat(run.exits(2).out()).isEmpty();
        assertThat(run.err()).contains("the last 2 of the file's 402 bytes");
        Run.kiruna("encode", "-d", IMAGER, "LOAD_MEMORY", "start=1", "data=@" + image(400))
                .exits(1);
        assertThat(Run.kiruna("encode", "-d", IMAGER, "LOAD_MEMORY", "start=0", "data=@absent.bin")
                        .exits(2)
                        .err())
                .contains("no file absent.bin");
    }

    @Test
    void neverOverwritesTheImage() throws IOException {
        Path image = image(8);
        Run.kiruna("encode", "-d", IMAGER, "LOAD_MEMORY", "start=0", "data=@" + image, "-o", image)
                .exits(2);
        assertThat(image).hasSize(8);
    }

    /** 2024-01-01 is GPS second 1,388,102,400 and 18 leap seconds: 0x52BCC312. */
    @Test
    void aDerivedTimeSetsItsParts() {
        assertThat(Run.kiruna("encode", "-d", "gpsr", "FMT_GPST", "GPST=2024-01-01T00:00:00.5Z")
                        .exits(0)
                        .out())
                .contains("52bcc31280000000");
        assertThat(Run.kiruna("encode", "-d", "gpsr", "FMT_GPST", "GPST=1990-01-01T00:00:00Z")
                        .exits(1)
                        .err())
                .contains("SEC");
        Run.kiruna("encode", "-d", "gpsr", "FMT_GPST", "GPST=2024-01-01T00:00:00Z", "SEC=1388102400")
                .exits(1);
    }
}
