package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import dev.kiruna.codecs.internal.coding.FrameLayout.Feature;
import dev.kiruna.codecs.internal.coding.FrameLayout.Protocol;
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
        int[] blocks = spacing > 0
                ? new int[] {spacing - FrameLayout.MARKER_BYTES}
                : IntStream.rangeClosed(SHORTEST_FRAME, FrameLayout.MAX_FRAME_BYTES)
                        .filter(length -> headersRepeat(sample, length))
                        .limit(LENGTHS_TRIED)
                        .toArray();
        return best(ofStatedLength(), sample).or(() -> best(ofFixedLength(blocks, spacing > 0), sample));
    }

    private static Optional<FrameLayout> best(List<FrameLayout> candidates, byte[] sample) {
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

    /** Whether the ten bits of version and spacecraft that each kind of frame has recur at this distance. */
    private static boolean headersRepeat(byte[] sample, int length) {
        int headers = Math.min(HEADERS_COMPARED, sample.length / length);
        return headers >= 3
                && IntStream.range(1, headers)
                        .allMatch(i -> Codeblock.word(sample, i * length) >> 6 == Codeblock.word(sample, 0) >> 6);
    }

    /** Bare TC frames look too much like anything else, unless they have an FECF. */
    private static List<FrameLayout> ofStatedLength() {
        FrameLayout tc = new FrameLayout(Protocol.TC, Protocol.TC.maxFrameBytes);
        List<FrameLayout> candidates = new ArrayList<>();
        for (FrameLayout bare : List.of(tc.with(Feature.SEGMENT_HEADERS), tc, new FrameLayout(Protocol.USLP, 0))) {
            FrameLayout cltu = bare.with(Feature.CLTU);
            candidates.addAll(List.of(
                    cltu.with(Feature.FECF),
                    cltu.with(Feature.FECF, Feature.RANDOMIZED),
                    cltu,
                    cltu.with(Feature.RANDOMIZED),
                    bare.with(Feature.FECF)));
        }
        candidates.add(new FrameLayout(Protocol.USLP, 0));
        return candidates;
    }

    /** Those with more checks come first, and so win a tie. */
    private static List<FrameLayout> ofFixedLength(int[] blocks, boolean marker) {
        List<FrameLayout> candidates = new ArrayList<>();
        for (int blockBytes : blocks) {
            for (int depth = MAX_DEPTH; depth >= 0; depth--) {
                int length = blockBytes - depth * ReedSolomon.CHECK_SYMBOLS;
                for (Protocol protocol : List.of(Protocol.TM, Protocol.AOS, Protocol.USLP)) {
                    if (length >= SHORTEST_FRAME
                            && length <= protocol.maxFrameBytes
                            && (depth == 0 || FrameLayout.fits(length, depth))) {
                        FrameLayout bare =
                                new FrameLayout(protocol, length, marker ? Set.of(Feature.MARKER) : Set.of(), depth, 0);
                        for (FrameLayout checked : List.of(bare.with(Feature.FECF), bare)) {
                            candidates.add(checked);
                            candidates.add(checked.with(Feature.RANDOMIZED));
                            candidates.add(checked.with(Feature.RANDOMIZED, Feature.LONG_RANDOMIZED));
                        }
                    }
                }
            }
        }
        return candidates;
    }

    /** Positive only if most frames are good, and packets or idle data come out of them, or a CLTU's code holds. */
    private static long score(FrameLayout layout, byte[] sample) {
        FrameTally tally = new FrameTally("", new FrameListener() {});
        FrameCutter.of(layout, tally, new Demultiplexer(layout, Set.of(), tally))
                .feed(sample, 0, sample.length);
        FrameSummary summary = tally.summary(List.of());
        FrameSummary.Bytes bytes = summary.bytes();
        long good = summary.frames().good();
        if (layout.isUplink() || layout.frameBytes() == 0) {
            boolean vouched = layout.fecf() || layout.has(Feature.CLTU) || bytes.packets() > sample.length / 4;
            long explained = bytes.total() - bytes.damaged() - bytes.incomplete();
            return good > 0 && vouched && explained > sample.length / 2 ? explained : 0;
        }
        if (bytes.packets() + bytes.idle() < bytes.total() / 4) {
            return 0;
        }
        return (good - summary.damage().size()) * layout.unitBytes() - bytes.damaged();
    }
}
