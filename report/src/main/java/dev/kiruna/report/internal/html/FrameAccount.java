package dev.kiruna.report.internal.html;

import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.frame.VirtualChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/** What became of the transfer frames of a pass, for its page. */
final class FrameAccount {
    private static final int MOST_ROWS = 1000;

    private FrameAccount() {}

    /** There is a summary for each input, in their order. */
    static Map<String, Object> describe(List<FrameSummary> inputs) {
        List<Object> channels = new ArrayList<>();
        List<Object> breaks = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            int file = i;
            inputs.get(i).channels().stream()
                    .limit(MOST_ROWS - channels.size())
                    .forEach(channel -> channels.add(HtmlPage.object(
                            "file", file,
                            "channel", name(channel.channel()),
                            "frames", channel.frames(),
                            "missing", channel.missingFrames(),
                            "packets", channel.packets())));
            inputs.get(i).gaps().stream()
                    .limit(MOST_ROWS - breaks.size())
                    .forEach(gap -> breaks.add(HtmlPage.object(
                            "file", file,
                            "offset", gap.offset(),
                            "channel", name(gap.channel()),
                            "kind", gap.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                            "after", gap.after(),
                            "next", gap.next(),
                            "missing", gap.missing())));
        }
        return HtmlPage.object(
                "good", sum(inputs, input -> input.frames().good()),
                "missing", sum(inputs, input -> input.frames().missing()),
                "damaged", sum(inputs, input -> input.frames().damaged()),
                "corrected", sum(inputs, input -> input.frames().corrected()),
                "repeated", sum(inputs, input -> input.frames().duplicates()),
                "incomplete", sum(inputs, FrameSummary::incompletePackets),
                "incompleteBytes", sum(inputs, input -> input.bytes().incomplete()),
                "skippedBytes", sum(inputs, input -> input.bytes().skipped()),
                "channels", channels,
                "breaks", breaks,
                "cut", breaks.size() == MOST_ROWS);
    }

    private static String name(VirtualChannel channel) {
        return "spacecraft " + channel.spacecraftId() + ", virtual channel " + channel.id();
    }

    private static long sum(List<FrameSummary> inputs, ToLongFunction<FrameSummary> count) {
        return inputs.stream().mapToLong(count).sum();
    }
}
