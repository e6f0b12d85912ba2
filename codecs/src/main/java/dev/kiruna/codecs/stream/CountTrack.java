package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.ApidTrack;
import dev.kiruna.codecs.internal.framing.InputWindow;
import dev.kiruna.codecs.internal.framing.PacketEvidence;
import dev.kiruna.codecs.internal.framing.SpaceHeader;
import dev.kiruna.codecs.stream.Continuity.Edges;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A track with the stretches of its count. */
final class CountTrack extends ApidTrack {
    private final List<CountStretch> head = new ArrayList<>();

    /** It ends with the open stretch, whose length and last digest are brought up to date only when needed. */
    private final List<CountStretch> tail = new ArrayList<>();

    private @Nullable CountReading reading;
    private long stretches;
    private long packetsBefore;
    private long duplicatesBefore;
    private long updatedAt = -1;

    /** A track that knows the same last packet, as evidence only. */
    CountTrack heir() {
        CountTrack heir = new CountTrack();
        heir.steady = steady;
        heir.expected = expected;
        heir.lastOffset = lastOffset;
        heir.lastLength = lastLength;
        heir.stuckAt = stuckAt;
        return heir;
    }

    /** Brings the open stretch up to date. This must happen before the window drops the last packet. */
    void update(InputWindow window) {
        if (packets > 0 && updatedAt != lastOffset) {
            updatedAt = lastOffset;
            CountStretch open = tail.get(tail.size() - 1);
            CountStretch grown = new CountStretch(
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
    CountReading open(InputWindow window, long offset, int word, int length) {
        update(window);
        stuckAt = SpaceHeader.successor(word) == expected && offset - lastOffset <= PacketEvidence.MEMORY ? offset : -1;
        duplicatesBefore = duplicates();
        packetsBefore = packets;
        int digest = window.digest(offset, length);
        CountStretch stretch = new CountStretch(offset, SpaceHeader.count(word), 1, digest, digest);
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

    Edges edges(InputWindow window) {
        update(window);
        return new Edges(head, tail, stretches);
    }
}
