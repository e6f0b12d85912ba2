package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class FrameFuzzTest {
    static Stream<byte[]> seeds() {
        return IntStream.range(0, 32)
                .mapToObj(choice -> Sender.join(
                        new byte[] {(byte) choice, 12},
                        Sender.join(Sender.units(format(choice, 12), Sender.packets(new Random(choice), 4, 30)))));
    }

    /** The first two bytes choose the format. */
    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void anyBytesAreAccountedForInAnyChunking(byte[] input) {
        if (input == null || input.length < 2) {
            return;
        }
        FrameFormat format = format(input[0], input[1]);
        byte[] stream = Arrays.copyOfRange(input, 2, input.length);
        Received whole = Received.from(format, stream);
        assertThat(Received.inChunks(format, stream, 1)).isEqualTo(whole);
        assertThat(whole.packets()).allMatch(hex -> hex.length() / 2 == Integer.parseInt(hex, 8, 12, 16) + 7);
    }

    private static FrameFormat format(int choice, int size) {
        int length = 12 + (size & 0x3F);
        FrameFormat format = (choice & 1) == 0 ? FrameFormat.tm(length) : FrameFormat.aos(length);
        format = (choice & 2) == 0 ? format : format.withSyncMarker();
        format = (choice & 4) == 0 ? format : format.withFecf();
        format = (choice & 8) == 0 ? format : format.withRandomization();
        return (choice & 16) == 0 ? format : format.withReedSolomon(1);
    }
}
