package dev.kiruna.codecs.internal.stream;

import dev.kiruna.codecs.internal.stream.Continuity.Edges;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One APID in one direction: its last packet, and the stretches of its count. */
final class Track {
    /** Whether the last packet was decoded and is in this ledger's account. */
    boolean decoded;

    /** Whether the last packet was decoded or followed another closely, which a false one rarely does. */
    boolean steady;

    /** The {@link SpaceHeader#successor} of the last packet's word. */
    int expected;

    long lastOffset;
    int lastLength;
    long packets;

    private final List<Stretch> head = new ArrayList<>();

    /** It ends with the open stretch, whose length and last digest are brought up to date only when needed. */
    private final List<Stretch> tail = new ArrayList<>();

    private @Nullable CountReading reading;
    private long stretches;
    private long packetsBefore;
    private long duplicatesBefore;
    private long updatedAt = -1;
    private long stuckAt = -1;

    /** Whether the last packet had the count of the one before. */
    boolean isStuck() {
        return stuckAt == lastOffset;
    }

    int lastCount() {
        return SpaceHeader.step(1, expected);
    }

    void advance(long offset, int word, int length) {
        expected = SpaceHeader.successor(word);
        lastOffset = offset;
        lastLength = length;
        packets++;
    }

    /** A track that knows the same last packet, as evidence only. */
    Track heir() {
        Track heir = new Track();
        heir.steady = steady;
        heir.expected = expected;
        heir.lastOffset = lastOffset;
        heir.lastLength = lastLength;
        heir.stuckAt = stuckAt;
        return heir;
    }

    /** Brings the open stretch up to date. This must happen before the window drops the last packet. */
    void update(Window window) {
        if (packets > 0 && updatedAt != lastOffset) {
            updatedAt = lastOffset;
            Stretch open = tail.get(tail.size() - 1);
            Stretch grown = new Stretch(
                    open.offset(),
                    open.firstCount(),
                    packets - packetsBefore,
                    open.firstDigest(),
                    window.digest(lastOffset, lastLength));
            tail.set(tail.size() - 1, grown);
            if (stretches == head.size()) {
                head.set(head.size() - 1, grown);
            }
        }
    }

    /** Opens a stretch with the packet that is about to {@link #advance} the track. */
    CountReading open(Window window, long offset, int word, int length) {
        update(window);
        stuckAt = SpaceHeader.successor(word) == expected && offset - lastOffset <= Evidence.MEMORY ? offset : -1;
        duplicatesBefore = duplicates();
        packetsBefore = packets;
        int digest = window.digest(offset, length);
        Stretch stretch = new Stretch(offset, SpaceHeader.count(word), 1, digest, digest);
        updatedAt = offset;
        if (++stretches <= Edges.LENGTH) {
            head.add(stretch);
        } else {
            tail.remove(0);
        }
        tail.add(stretch);
        CountReading opened = new CountReading(tail, tail.size() - 1);
        reading = opened;
        return opened;
    }

    long duplicates() {
        return duplicatesBefore + (reading == null ? 0 : reading.duplicates(packets - packetsBefore));
    }

    Edges edges(Window window) {
        update(window);
        return new Edges(head, tail, stretches);
    }
}
