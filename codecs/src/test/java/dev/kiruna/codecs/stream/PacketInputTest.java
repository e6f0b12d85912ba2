package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketInputTest {
    private static final byte[] PACKETS = hex("0805C0010001AB0C 0805C0020001CD0E");

    @TempDir
    Path folder;

    private PacketInput file(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return PacketInput.of(Files.write(folder.resolve(name), content));
    }

    private byte[] decoded(byte[] content) throws IOException {
        try (InputStream bytes = file("input", content).open()) {
            return bytes.readAllBytes();
        }
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0805c0010001ab0c0805c0020001cd0e",
                "\r\n08 05 C0 01 00 01 AB 0C\r\n\r\n08\t05\u00a0C0 02 00 01 CD 0E\r\n\u001a",
                "0805 c001 0001 ab0c\r0805 c002 0001 cd0e\r",
                "0x0805C0010001AB0C\n0X0805C0020001CD0E\n",
                "{0x8, 0x5, 0xc0, 0x1, 0x0, 0x1, 0xab, 0xc, // one\n0x080x05,0xC0,0x02,0x00,0x01,0xCD,0x0E};",
                "# a pass, 20 °C\n08:05:c0:01:00:01:ab:0c # first\n\"08-05-C0-02-00-01-CD-0E\"",
                "\\x08\\x05\\xc0\\x01\\x00\\x01\\xab\\x0c\\x08\\x05\\xc0\\x02\\x00\\x01\\xcd\\x0e",
                "0805c00\n10001ab\n0c0805c\n0020001\ncd0e\n",
                "00000000: 0805 c001 0001 ab0c 0805 c002  abcdefabcdef\n0000000c: 0001 cd0e                      abcd\n",
                "00000000  08 05 c0 01 00 01 ab 0c  08 05 c0 02 00 01 cd 0e  |................|\n00000010\n",
                "0000000 08 05 c0 01 00 01 ab 0c\n0000010 08 05 c0 02 00 01 cd 0e\n0000020\n",
                "0000   08 05 c0 01 00 01 ab 0c   ab......\n\n0000   08 05 c0 02 00 01 cd 0e   ........\n"
            })
    void readsHexInAnyFormAndEncoding(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(decoded(text.getBytes(charset))).as(charset).isEqualTo(PACKETS);
            assertThat(decoded(("\ufeff" + text).getBytes(charset)))
                    .as(charset + " with a mark")
                    .isEqualTo(PACKETS);
        }
        assertThat(decoded(gzip(text.getBytes(UTF_8)))).isEqualTo(PACKETS);
    }

    @Test
    void expandsTheRepeatedLinesOfADump() throws IOException {
        String dump = "00000000  01 02 03 04  |....|\n*\n0000000c  05  |.|\n0000000d\n";

        assertThat(decoded(dump.getBytes(UTF_8))).isEqualTo(hex("01020304 01020304 01020304 05"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0805c0010001ab0c~0805cOO20001cd0e|line 2: found 'O' in column 6",
                "0805c0010001ab0c~0805c002001cd0e~0805c003001cd0e|line 2: an odd number",
                "0805c001001ab0c~0805c0020001cd0e|line 1: an odd number",
                "0x805, 0xc001, 0x0001|line 1: found 3 digits after 0x",
                "0000000 0508 01c0 0100 0cab~0000008|byte order is unknown",
                "0000: 0805 c001~0008: 0805 c002|line 2: the offset is 0008, but 4 bytes"
            })
    void namesTheLineOfAMistake(String text, String message) {
        assertThatThrownBy(() -> decoded(text.replace('~', '\n').getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0DA1C17F0000FF",
                "0A30C0300000AA",
                "0030C0300000AA",
                "0920C1410100",
                "4500002800004000",
                "FF00000000000014"
            })
    void leavesPacketsThatStartLikeTextAlone(String packet) throws IOException {
        assertThat(decoded(hex(packet))).isEqualTo(hex(packet));
        assertThat(file("packet", hex(packet)).isSplittable()).isTrue();
    }

    @Test
    void readsEveryMemberOfAGzipFile() throws IOException {
        byte[] packed = join(gzip(PACKETS), gzip(PACKETS));

        assertThat(decoded(packed)).isEqualTo(join(PACKETS, PACKETS));
        assertThat(file("packed", packed).isSplittable()).isFalse();
    }

    @Test
    void keepsWhatAGzipFileHoldsBeforeItIsCutShort() throws IOException {
        byte[] packed = gzip(PACKETS);
        Outcome outcome =
                Outcome.read(StreamOptions.withoutDatabase(), file("cut.gz", Arrays.copyOf(packed, packed.length - 5)));

        assertThat(outcome.offsets()).containsExactly(0L, 8L);
        assertThat(outcome.summary().damage())
                .singleElement()
                .extracting(Damage::reason)
                .asString()
                .contains("cut short");
    }

    @Test
    void refusesCorruptGzipAndOtherArchives() throws IOException {
        byte[] packed = gzip(PACKETS);
        packed[packed.length - 6] ^= 1;

        assertThatThrownBy(() -> decoded(packed)).hasMessageContaining("gzip data is corrupt");
        assertThatThrownBy(() -> decoded(hex("504B0304 1400"))).hasMessageContaining("packed with zip");
    }

    @Test
    void listsAFolderInNaturalOrderAndSkipsItsNotes() throws IOException {
        for (String name : List.of("pass10", "pass2", ".hidden", "pass3/a")) {
            file(name, PACKETS);
        }
        file("README", "Two passes.".getBytes(UTF_8));
        List<PacketInput> inputs = PacketInput.expand(List.of(folder.toString(), "-"), InputStream.nullInputStream());

        assertThat(inputs)
                .extracting(input ->
                        input.file().map(path -> path.getFileName().toString()).orElse(input.name()))
                .containsExactly("README", "pass2", "a", "pass10", "standard input");
        assertThat(Outcome.read(StreamOptions.withoutDatabase(), inputs.get(0)).notices())
                .singleElement()
                .asString()
                .contains("skipped");
    }

    @Test
    void namesAMissingFileAndAnEmptyFolder() {
        assertThatThrownBy(() -> PacketInput.of(folder.resolve("gone"))).hasMessageEndingWith("gone: no such file");
        assertThatThrownBy(() -> PacketInput.expand(List.of(folder.toString()), InputStream.nullInputStream()))
                .hasMessageContaining("holds no files");
    }

    @Test
    void readsEachStixHexFileAsOnePacket() throws IOException {
        List<PacketInput> inputs =
                PacketInput.expand(List.of(Shared.path("data/stix/tm-hex").toString()), InputStream.nullInputStream());

        assertThat(inputs).hasSize(45);
        for (PacketInput input : inputs) {
            assertThat(Outcome.read(StreamOptions.withoutDatabase(), input)
                            .packets()
                            .values())
                    .as(input.name())
                    .containsExactly(Files.readString(input.file().orElseThrow())
                            .replaceAll("\\s", "")
                            .toLowerCase(Locale.ROOT));
        }
    }
}
