package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractCommandTest {
    /** Two TM frames with three packets, of which the second spans both, and the start of a fourth. */
    private static final byte[] FRAMES = HexFormat.of()
            .parseHex("02a200001800" + "0001c000000011" + "0001c00100" + "02a201011802" + "0022" + "0001c002000033"
                    + "0001c0");

    private static final String PACKETS = "0001c000000011" + "0001c001000022" + "0001c002000033";

    @TempDir
    Path folder;

    private static Run extract(byte[] frames, Object... more) {
        return Run.withInput(
                frames,
                Stream.concat(
                                Stream.of("extract", "-", "-o", "-", "--frames", "tm", "--frame-length", 18),
                                Stream.of(more))
                        .toArray());
    }

    @Test
    void writesThePacketsAndAccountsForEveryByte() throws IOException {
        Path summary = folder.resolve("summary.json");
        Run run = extract(FRAMES, "--summary", summary).exits(0);

        assertThat(run.bytes()).asHexString().isEqualToIgnoringCase(PACKETS);
        assertThat(run.err()).contains("3 packets extracted, 1 incomplete; of 36 bytes, 21 in packets");
        JsonNode account = Run.parse(Files.readString(summary)).at("/frames/0");
        assertThat(account.get("bytes")).isEqualTo(Run.parse("""
                {"total":36,"packets":21,"idle":0,"incomplete":3,"skipped":0,"damaged":0,"framing":12}"""));
        assertThat(account.get("channels")).isEqualTo(Run.parse("""
                [{"spacecraft":42,"vc":1,"frames":2,"missing":0,"packets":3}]"""));
    }

    @Test
    void damageIsReportedWithItsOffsetAndTheRestIsWritten() {
        Run run = extract(Arrays.copyOf(FRAMES, 40)).exits(1);
        assertThat(run.bytes()).asHexString().isEqualToIgnoringCase(PACKETS);
        assertThat(run.err()).contains("offset 36 of the frames: 4 bytes damaged");
    }

    @Test
    void aGzipFileThatBreaksOffKeepsItsPackets() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(FRAMES);
        }
        Run run =
                extract(Arrays.copyOf(packed.toByteArray(), packed.size() - 4)).exits(1);
        assertThat(run.bytes()).asHexString().isEqualToIgnoringCase(PACKETS);
    }

    @Test
    void decodeTakesTheSameOptionsAndItsSummaryCoversTheFrames() throws IOException {
        Path database = Files.writeString(folder.resolve("one.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets: [{name: ONE, extends: SpacePacket, match: {apid: 1}, length: 7, fields: [{name: x, type: u8}]}]
                """);
        Path file = Files.write(folder.resolve("frames.bin"), Arrays.copyOf(FRAMES, 40));
        Path summary = folder.resolve("summary.json");
        Run run = Run.kiruna(
                        "decode", "-d", database, file, "--frames", "tm", "--frame-length", 18, "--summary", summary)
                .exits(1);

        assertThat(run.json())
                .extracting(packet -> packet.at("/values/x").asInt())
                .containsExactly(0x11, 0x22, 0x33);
        JsonNode account = Run.parse(Files.readString(summary));
        assertThat(account.get("bytes")).isEqualTo(Run.parse("""
                {"total":40,"decoded":21,"unknown":3,"idle":0,"damaged":4,"framing":12}"""));
        assertThat(account.at("/damage/0/offset").asInt()).isEqualTo(36);
        assertThat(account.at("/frames/0/frames/good").asInt()).isEqualTo(2);
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path file = Files.write(folder.resolve("frames.bin"), FRAMES);
        Run.kiruna("extract", file, "-o", file, "--frames", "tm", "--frame-length", 18)
                .exits(2);
        assertThat(file).hasBinaryContent(FRAMES);
    }

    @Test
    void snppGivesTheKnownMd5() throws IOException, NoSuchAlgorithmException {
        Path out = folder.resolve("packets.bin");
        Run.kiruna(
                        "extract",
                        Shared.path("data/snpp/snpp_synchronized_cadus.dat"),
                        "-o",
                        out,
                        "--frames",
                        "aos",
                        "--frame-length",
                        892,
                        "--sync",
                        "--derandomize",
                        "--rs",
                        4)
                .exits(0);
        assertThat(MessageDigest.getInstance("MD5").digest(Files.readAllBytes(out)))
                .asHexString()
                .isEqualToIgnoringCase("5e11051d86c46ddc3500904c99bbe978");
    }

    @Test
    void suggestsTheOptionsWhereTheyAreMissingOrWrong() {
        Path file = Shared.path("data/snpp/snpp_synchronized_cadus.dat");
        Path out = folder.resolve("packets.bin");
        String right = "looks like --frames aos --frame-length 892 --sync --derandomize --rs 4";
        assertThat(Run.kiruna("extract", file, "-o", out).exits(2).err()).contains(right);
        assertThat(Run.kiruna("extract", file, "-o", out, "--frames", "aos", "--frame-length", 1024, "--rs", 4)
                        .exits(2)
                        .err())
                .contains("at most 892", right);
        assertThat(Run.kiruna("extract", file, "-o", out, "--frames", "aos", "--frame-length", 1020, "--sync")
                        .exits(1)
                        .err())
                .contains(right);
    }
}
