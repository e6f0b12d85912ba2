package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.codecs.PusFormat;
import dev.kiruna.codecs.PusTelemetryHeader;
import dev.kiruna.codecs.SpacePacketHeader;
import dev.kiruna.codecs.TimeCode;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlightFramesTest {
    private static final FrameFormat SNPP =
            FrameFormat.aos(892).withSyncMarker().withRandomization().withReedSolomon(4);

    /** By two other tools, as the note beside the file says. */
    private static final String SNPP_MD5 = "5e11051d86c46ddc3500904c99bbe978";

    private static byte[] read(String name) throws IOException {
        return Files.readAllBytes(Shared.path("data/" + name));
    }

    private static List<byte[]> cadus(int errors) throws IOException {
        byte[] file = read("snpp/snpp_synchronized_cadus.dat");
        List<byte[]> cadus = IntStream.range(0, 65)
                .mapToObj(i -> Arrays.copyOfRange(file, i * 1024, (i + 1) * 1024))
                .toList();
        Random random = new Random(1);
        cadus.forEach(cadu -> Sender.spoil(cadu, 4, errors, random));
        return cadus;
    }

    @Test
    void heraGivesItsPacketsWithValidCrcsAndPusCHeaders() throws IOException {
        Received received = Received.from(FrameFormat.tm(1113), read("hera/hera_lowrate_frames.u8"));
        Map<Boolean, List<byte[]>> bySecondaryHeader = received.packets().stream()
                .map(Sender::hex)
                .collect(Collectors.partitioningBy(
                        packet -> SpacePacketHeader.read(packet, 0).secondaryHeader()));
        List<byte[]> packets = bySecondaryHeader.get(true);

        assertThat(received.damage()).isEmpty();
        assertThat(bySecondaryHeader.get(false)).hasSize(56);
        assertThat(packets)
                .hasSize(2246)
                .allMatch(packet -> ChecksumAlgorithm.CRC16_CCITT.verify(packet, 0, packet.length));
        assertThat(Sender.join(packets)).isEqualTo(read("hera/hera_lowrate_packets.bin"));

        PusFormat pus = PusFormat.PUS_C.withTime(TimeCode.cuc(4, 2));
        List<PusTelemetryHeader> headers = packets.stream()
                .map(packet -> pus.readTelemetry(packet, 6).orElseThrow())
                .toList();
        // The first is 20 03 19 5dcc 0000 0000832b 80bf, and 0x832b s are 9 h 19 min 39 s.
        assertThat(headers.get(0))
                .extracting("service", "subservice", "counter", "destinationId")
                .containsExactly(3, 25, 0x5DCCL, 0L);
        assertThat(headers.get(0).time().orElseThrow().toString()).startsWith("1958-01-01T09:19:39.5029");
        assertThat(headers)
                .allMatch(header -> header.time().orElseThrow().toString().startsWith("1958-01-01T"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16})
    void snppGivesTheKnownMd5WithUpToSixteenErrorsInEachCodeword(int errors)
            throws IOException, NoSuchAlgorithmException {
        Received received = Received.from(SNPP, Sender.join(cadus(errors)));
        byte[] md5 = MessageDigest.getInstance("MD5").digest(Sender.hex(String.join("", received.packets())));

        assertThat(HexFormat.of().formatHex(md5)).isEqualTo(SNPP_MD5);
        assertThat(received.summary().frames().correctedBytes()).isEqualTo(65L * 4 * errors);
        assertThat(received.summary().channels())
                .containsExactly(new FrameSummary.Channel(new VirtualChannel(157, 16), 65, 1, 12));
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 18, 33, 255})
    void withMoreErrorsEachFrameIsUncorrectable(int errors) throws IOException {
        Received received = Received.from(SNPP, Sender.join(cadus(errors)));
        assertThat(received.packets()).isEmpty();
        assertThat(received.summary().frames().uncorrectable()).isEqualTo(65);
        assertThat(received.damage().get(1)).startsWith("1024+1024 the frame is uncorrectable");
    }

    @Test
    void anUncorrectableFrameCostsOnlyThePacketInIt() throws IOException {
        List<byte[]> cadus = cadus(0);
        List<String> all = Received.from(SNPP, Sender.join(cadus)).packets();
        Sender.spoil(cadus.get(2), 4, 17, new Random(1));
        assertThat(Received.from(SNPP, Sender.join(cadus)).packets()).isEqualTo(all.subList(1, 12));
    }

    @Test
    void theSenderOfTheseTestsCodesAsTheSpacecraftDoes() throws IOException {
        byte[] cadu = cadus(0).get(0);
        assertThat(Sender.code(SNPP, Sender.randomize(Arrays.copyOfRange(cadu, 4, 896))))
                .isEqualTo(cadu);
    }

    @Test
    void guessesBothFormatsAndTakesNoPacketsForFrames() throws IOException {
        assertThat(FrameFormat.guess(read("snpp/snpp_7cadus_2vcids.dat"))).contains(SNPP);
        assertThat(FrameFormat.guess(read("hera/hera_lowrate_frames.u8"))).contains(FrameFormat.tm(1113));
        assertThat(FrameFormat.guess(read("hera/hera_lowrate_packets.bin"))).isEmpty();
    }
}
