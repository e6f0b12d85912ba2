package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketFramer;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharadStreamTest {
    private static final byte[] ACK = SharadBytes.housekeeping(0xA, "00000010 0002 0007 00000000 00000000");
    private static final byte[] COMMAND = SharadBytes.command("10 0f 05 0000");

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void findsEachIntactPacketOfAMixedStreamInAnyChunking(int chunk) {
        byte[] noise = new byte[333];
        new Random(1).nextBytes(noise);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(
                        SharadTelemetryTest.ENGINEERING,
                        SharadBytes.echo(6, "81ffc1"),
                        noise,
                        COMMAND,
                        ACK,
                        // Its length claims the five packets after it.
                        Arrays.copyOf(SharadBytes.echo(8, "807fff"), 500),
                        SharadBytes.housekeeping(
                                0xC, "00 00 0028" + HexFormat.of().formatHex(COMMAND)),
                        SharadBytes.tracking(),
                        SharadBytes.housekeeping(0x9, "00000000"),
                        new byte[64],
                        SharadBytes.overwritten(ACK, 6, "7f"),
                        SharadBytes.echo(4, "87f012"),
                        SharadBytes.echo(8, "807fff"))
                .forEach(out::writeBytes);
        byte[] stream = out.toByteArray();

        PacketFramer framer = new PacketFramer(StreamOptions.of(SharadBytes.SHARAD));
        List<String> found = new ArrayList<>();
        for (int at = 0; at < stream.length; at += chunk) {
            framer.feed(stream, at, Math.min(chunk, stream.length - at));
            drain(framer, found);
        }
        framer.finish();
        drain(framer, found);

        assertThat(found)
                .containsExactly(
                        "0 TLM_ENG",
                        "92 SCI_DATA_6BIT",
                        "3337 HK_EN_DIS",
                        "3377 TLM_ACK",
                        "3933 TLM_CMD",
                        "4017 SCI_DATA_TRACKING",
                        "4733 SCI_DATA_4BIT",
                        "6745 SCI_DATA_8BIT");
        assertThat(framer.summary().bytes()).isEqualTo(new StreamSummary.Bytes(9560, 44, 0, 333 + 500 + 64 + 56, 0));
    }

    private static void drain(PacketFramer framer, List<String> found) {
        while (framer.next()) {
            found.add(framer.offset() + " " + framer.view().type().name());
        }
    }
}
