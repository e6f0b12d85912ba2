package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrongInputTest {
    @TempDir
    Path folder;

    @Test
    void aBundledNameAsInputIsPointedToItsOption() {
        assertThat(Run.kiruna("decode", "str", "pass.bin").exits(2).err()).contains("write -d str");
    }

    @Test
    void hexAsInputIsPointedToItsOption() {
        assertThat(Run.kiruna("validate", "-d", "str", "18c8c0000005090100d7c3a1")
                        .exits(2)
                        .err())
                .contains("after --hex");
        assertThat(Run.kiruna("validate", "-d", "str", "face").exits(2).err()).doesNotContain("--hex");
    }

    @Test
    void aDatabaseAsInputIsNamedAsOne() throws IOException {
        Path database = Shared.projectRoot().resolve("examples/jpss1.yaml");
        assertThat(Run.kiruna("inspect", database).exits(1).err()).contains("looks like a database (YAML)");
        assertThat(Run.kiruna("decode", "-d", database, database).exits(1).err())
                .contains("looks like a database (YAML)");
        Path prose = Files.writeString(folder.resolve("notes.txt"), "The pass was lost to rain.\n");
        assertThat(Run.kiruna("inspect", prose).exits(1).err()).doesNotContain("database");
    }

    @Test
    void aWordInPlaceOfANameIsLookedUpInTheDescriptions() {
        Path database = Shared.path("data/jpss1/jpss1_geolocation_xtce_v1.xml");
        assertThat(Run.kiruna("decode", "-d", database, "-", "--select", "position")
                        .exits(2)
                        .err())
                .contains("description of ADGPSPOSX, ADGPSPOSY, ADGPSPOSZ");
    }

    @Test
    void framesAreNamedEvenIfSomePacketsInThemDecode() throws IOException {
        Path frames = Shared.path("data/hera/hera_lowrate_frames.u8");
        Path table =
                Files.writeString(folder.resolve("time.csv"), "name,data_type,bit_length\nday,uint,8\ntime,uint,64\n");
        Run run = Run.kiruna("decode", "-d", table, "--db-option", "apid=0", frames)
                .exits(1);
        assertThat(run.out()).isNotEmpty();
        assertThat(run.err()).contains("looks like --frames tm --frame-length 1113");
    }
}
