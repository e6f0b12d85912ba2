package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import dev.kiruna.codecs.internal.coding.ReedSolomon;
import dev.kiruna.codecs.internal.coding.SyncMarker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the layout that explains the start of a stream, by trying those that its markers or headers allow. */
final class LayoutSearch {
    private static final int SAMPLE_BYTES = 64 * 1024;
    private static final int MAX_DEPTH = 8;
    private static final int SHORTEST_FRAME = 16;
    private static final int HEADERS_COMPARED = 6;
    private static final int LENGTHS_TRIED = 4;

    private LayoutSearch() {}

    public static Optional<FrameLayout> find(byte[] data) {
        byte[] sample = Arrays.copyOf(data, Math.min(data.length, SAMPLE_BYTES));
        int spacing = markerSpacing(sample);
        List<FrameLayout> candidates = new ArrayList<>();
        if (spacing > 0) {
            addCandidates(spacing - FrameLayout.MARKER_BYTES, true, candidates);
        } else {
            IntStream.rangeClosed(SHORTEST_FRAME, FrameLayout.MAX_FRAME_BYTES)
                    .filter(length -> headersRepeat(sample, length))
                    .limit(LENGTHS_TRIED)
                    .forEach(length -> addCandidates(length, false, candidates));
        }
        FrameLayout best = null;
        long bestScore = 0;
        for (FrameLayout candidate : candidates) {
            long score = score(candidate, sample);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The commonest distance between markers in bytes, or 0. */
    private static int markerSpacing(byte[] sample) {
        Map<Integer, Integer> counts = new TreeMap<>();
        int last = SyncMarker.find(sample, 0, sample.length * 8);
        while (last != SyncMarker.NONE) {
            int next = SyncMarker.find(sample, last + SyncMarker.BITS, sample.length * 8);
            if (next != SyncMarker.NONE) {
                counts.merge((next - last) / 8, 1, Integer::sum);
            }
            last = next;
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Whether the ten bits of version and spacecraft that both kinds of frame have recur at this distance. */
    private static boolean headersRepeat(byte[] sample, int length) {
        int headers = Math.min(HEADERS_COMPARED, sample.length / length);
        return headers >= 3
                && IntStream.range(1, headers)
                        .allMatch(i -> Codeblock.word(sample, i * length) >> 6 == Codeblock.word(sample, 0) >> 6);
    }

    /** Those with more checks come first, and so win a tie. */
    private static void addCandidates(int blockBytes, boolean marker, List<FrameLayout> candidates) {
        for (int depth = MAX_DEPTH; depth >= 0; depth--) {
            int length = blockBytes - depth * ReedSolomon.CHECK_SYMBOLS;
            if (length < SHORTEST_FRAME
                    || length > FrameLayout.MAX_FRAME_BYTES
                    || (depth > 0 && !FrameLayout.fits(length, depth))) {
                continue;
            }
            for (int choice = 0; choice < 8; choice++) {
                candidates.add(new FrameLayout(
                        (choice & 1) != 0, length, (choice & 4) == 0, marker, (choice & 2) != 0, depth, 0, false));
            }
        }
    }

    /** Positive only if most frames are good, and packets or idle data come out of them. */
    private static long score(FrameLayout layout, byte[] sample) {
        FrameTally tally = new FrameTally("", new FrameListener() {});
        new Synchronizer(layout, tally, new Demultiplexer(layout, Set.of(), tally)).feed(sample, 0, sample.length);
        FrameSummary summary = tally.summary(List.of());
        if (summary.bytes().packets() + summary.bytes().idle() < summary.bytes().total() / 4) {
            return 0;
        }
        return (summary.frames().good() - summary.damage().size()) * layout.unitBytes()
                - summary.bytes().damaged();
    }
}
