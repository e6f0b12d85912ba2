package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.codecs.uplink.TcEncoder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** The first byte of an input chooses the format. */
class StatedLengthFuzzTest {
    private static final String PING = "1805c00000031101abcd";

    static Stream<byte[]> tcSeeds() {
        return IntStream.range(0, 16).mapToObj(choice -> {
            TcEncoder encoder = TcEncoder.of(27, 1);
            encoder = (choice & 1) == 0 ? encoder : encoder.withFecf();
            encoder = (choice & 2) == 0 ? encoder : encoder.withRandomization();
            encoder = (choice & 4) == 0 ? encoder : encoder.withCltu();
            encoder = (choice & 8) == 0 ? encoder : encoder.withMap(1).withMaxFrameByteLength(12);
            return Sender.join(
                    new byte[] {(byte) choice},
                    encoder.setVr(9),
                    Sender.join(encoder.encode(Sender.hex(PING), 9)),
                    Sender.join(encoder.encodeBypass(Sender.hex(PING))));
        });
    }

    static Stream<byte[]> uslpSeeds() {
        return IntStream.of(0, 1, 8, 9)
                .mapToObj(choice -> Sender.join(
                        new byte[] {(byte) choice},
                        NewerDownlinkTest.uslp(0, "01 00 00 0000 1805c00000031101"),
                        NewerDownlinkTest.uslp(0, "09 01 00 0002 abcd e0e0 0104002a"),
                        NewerDownlinkTest.uslp(1, "80 80 1805c00000"),
                        NewerDownlinkTest.uslp(1, "80 c0 031101abcd")));
    }

    @MethodSource("tcSeeds")
    @FuzzTest(maxDuration = "5m")
    void tcFramesAndCltus(byte[] input) {
        if (input != null && input.length > 0) {
            read((input[0] & 8) == 0 ? FrameFormat.tc() : FrameFormat.tc().withSegmentHeaders(), input);
        }
    }

    @MethodSource("uslpSeeds")
    @FuzzTest(maxDuration = "5m")
    void uslpFrames(byte[] input) {
        if (input != null && input.length > 0) {
            assertThat(read((input[0] & 8) == 0 ? FrameFormat.uslp() : FrameFormat.uslp(21), input)
                            .packets())
                    .allMatch(hex -> hex.length() / 2 == Integer.parseInt(hex, 8, 12, 16) + 7);
        }
    }

    private static Received read(FrameFormat bare, byte[] input) {
        FrameFormat format = (input[0] & 1) == 0 ? bare : bare.withFecf();
        format = (input[0] & 2) == 0 ? format : format.withRandomization();
        format = (input[0] & 4) == 0 ? format : format.withCltu();
        byte[] stream = Arrays.copyOfRange(input, 1, input.length);
        Received whole = Received.from(format, stream);
        assertThat(Received.inChunks(format, stream, 1)).isEqualTo(whole);
        return whole;
    }
}
