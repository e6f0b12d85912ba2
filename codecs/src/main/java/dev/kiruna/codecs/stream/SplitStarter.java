package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.CandidateGrade;
import dev.kiruna.codecs.internal.framing.PacketCandidate;
import dev.kiruna.codecs.internal.framing.PacketEvidence;
import dev.kiruna.codecs.internal.framing.PacketScanner;
import dev.kiruna.codecs.internal.framing.SpaceHeader;
import dev.kiruna.codecs.internal.framing.StreamShape;
import dev.kiruna.core.PacketType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Starts an engine on a byte range.
 *
 * <p>A split runs from the first packet that starts in its range to the first that starts after it. Both are found by
 * reading up to them from well before, by which time the scanner is in step and remembers what a whole read would.
 * Neighbours find their common boundary in the same way, so no byte is lost or counted twice.
 */
final class SplitStarter {
    private static final StreamListener DEAF = new StreamListener() {};
    private static final int PACKETS_TO_GET_IN_STEP = 3;

    private final StreamSettings settings;

    private final WindowFeed feed;

    private SplitStarter(StreamSettings settings, SeekableSource source) {
        this.settings = settings.withListener(DEAF);

        this.feed = WindowFeed.of(source);
    }

    public static StreamEngine start(StreamSettings settings, SeekableSource source, long from, long to)
            throws IOException {
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("a split from " + from + " to " + to + "; expected 0 <= from <= to");
        }
        long size = source.byteLength();
        if (!settings.isSplittable() && (from > 0 || to < size)) {
            throw new IllegalArgumentException(
                    "segmented packets and structures of varying length cannot be read in splits");
        }
        StreamEngine engine = new StreamEngine(settings, source.name());
        SplitStarter splits = new SplitStarter(settings, source);
        StreamShape shape = splits.shape();
        if (from == 0 && to > 0) {
            engine.announce(shape);
        }
        long start = from == 0 ? 0 : splits.boundary(shape, from, Math.min(to, size), engine.ledger);
        boolean empty = start >= Math.min(to, size);
        engine.window.startAt(empty ? 0 : start);
        engine.start(shape, empty ? 0 : start).stop =
                empty ? 0 : to >= size ? Long.MAX_VALUE : splits.boundary(shape, to, size, null);
        return engine;
    }

    private StreamShape shape() throws IOException {
        StreamEngine probe = new StreamEngine(settings, "");
        StreamShape shape;
        do {
            feed.fill(probe);
            probe.window.forget();
            shape = probe.detectShape();
        } while (probe.window.isStarved());
        return shape;
    }

    /** Where the first packet from an offset on starts, with its prefix; the largest long if not before the limit. */
    private long boundary(StreamShape shape, long offset, long limit, @Nullable StreamLedger heir) throws IOException {
        int prefix = shape.prefix();
        PacketType type = settings.type();
        if (type != null && settings.readsStructures()) {
            long record = (long) prefix + type.byteLength().orElseThrow();
            return (offset + record - 1) / record * record;
        }
        StreamEngine probe = new StreamEngine(settings, "");
        long runUp = PacketEvidence.MEMORY + PACKETS_TO_GET_IN_STEP * (long) (probe.headers.longestPacket() + prefix);
        long start = Math.max(0, offset - runUp);
        probe.window.startAt(start);
        PacketScanner scanner = (PacketScanner) probe.start(shape, start);
        if (start > 0) {
            scanner.startLost();
        }
        PacketCandidate packet = scanner.packet;
        while (scanner.keepFrom() < limit + prefix) {
            if (!scanner.next()) {
                if (probe.isDone()) {
                    break;
                }
                feed.fill(probe);
            } else if (packet.grade != CandidateGrade.DAMAGED) {
                if (packet.at - prefix >= offset && scanner.hadWholePrefix()) {
                    if (heir != null) {
                        heir.inherit(probe.ledger);
                    }
                    return packet.at - prefix;
                }
                if (packet.word != SpaceHeader.NONE && SpaceHeader.apid(packet.word) != SpaceHeader.IDLE_APID) {
                    probe.ledger.follow(packet.at, packet.word, packet.length, packet.grade.isDecoded());
                }
            }
        }
        return Long.MAX_VALUE;
    }
}
