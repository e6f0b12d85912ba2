package dev.kiruna.codecs.frame;

import static dev.kiruna.codecs.frame.Sender.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameCountTest {
    /** Ranges of counts. Frames of one count are alike, unless their range is marked with a star. */
    private static String[] frames(boolean aos, String ranges) {
        List<String> frames = new ArrayList<>();
        for (String range : ranges.split(" ")) {
            String[] ends = range.replace("*", "").split("-");
            for (int count = Integer.parseInt(ends[0]); count <= Integer.parseInt(ends[ends.length - 1]); count++) {
                String header = aos ? "4a81 %06x 00 0000".formatted(count) : "02a2 00 %02x 1800".formatted(count & 255);
                frames.add(header + "0001c0000003 %08x".formatted(range.endsWith("*") ? -1 - frames.size() : count));
            }
        }
        return frames.toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 5-7 6-8, 0, STEP_BACK",
        "false, 5-9 6 10-11, 0, STEP_BACK",
        "false, 5-9 6 12, 2, STEP_BACK GAP",
        "false, 10-600 400-700, 0, STEP_BACK",
        "false, 5-40 0-3*, 0, RESTART",
        "false, 7* 7* 7* 8*, 0, STUCK",
        "false, 5 205, 0, UNCLEAR",
        "false, 250 2, 7, GAP",
        "true, 5-7 6-8, 0, STEP_BACK",
        "true, 70000-70002 0-3*, 0, RESTART",
        "true, 7* 7* 7*, 0, STUCK",
        "true, 5 9000000, 0, UNCLEAR",
        "true, 16777214 1, 2, GAP"
    })
    void namesEachBreakForWhatItIs(boolean aos, String ranges, int missing, String kinds) {
        String[] frames = frames(aos, ranges);
        FrameSummary summary = Received.from(aos ? FrameFormat.aos(18) : FrameFormat.tm(16), frames)
                .summary();

        assertThat(summary.packets()).isEqualTo(frames.length);
        assertThat(summary.frames().missing()).isEqualTo(missing);
        assertThat(summary.gaps().stream().map(gap -> gap.kind().name()).collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
    }

    @Test
    void joinsAPacketAcrossFramesWhoseCountIsStuck() {
        Received received = Received.from(
                FrameFormat.tm(16), "02a2 00 00 1800  0001c0000006 11111111", "02a2 00 00 1803  222222 0001c001000033");

        assertThat(received.packets()).containsExactly("0001c000000611111111222222", "0001c001000033");
    }

    @Test
    void keepsTheAccountWhenTheListenerThrows() {
        FrameDecoder decoder = new FrameDecoder(FrameFormat.tm(16), new FrameListener() {
            @Override
            public void gap(FrameGap gap) {
                throw new UnsupportedOperationException("gap");
            }
        });
        byte[] input = hex(String.join("", frames(false, "1 3-4")));

        assertThatThrownBy(() -> decoder.feed(input, 0, input.length)).hasMessage("gap");
        assertThat(decoder.finish().packets()).isEqualTo(3);
        assertThat(decoder.summary().bytes().total()).isEqualTo(48);
    }
}
