package dev.kiruna.codecs.internal.framing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins segments into packets, each APID by itself, and books the groups that stay incomplete. */
public final class SegmentJoiner {
    /** The most that all open groups hold together. */
    static final int MAX_BYTES = 16 << 20;

    /** Segments so far: the first one whole, then the user data of the others. */
    public static final class Group {
        public final long offset;
        public final int word;
        public byte[] bytes = {};
        public int length;
        public long inputBytes;
        public int segments;
        int lastWord;

        @Nullable
        String fault;

        Group(long offset, int word) {
            this.offset = offset;
            this.word = word;
        }
    }

    private final Map<Integer, Group> open = new LinkedHashMap<>();
    private final InputWindow window;
    private final FramingAccount ledger;
    private final int secondaryHeaderBytes;
    private long held;

    public SegmentJoiner(InputWindow window, FramingAccount ledger, int secondaryHeaderBytes) {
        this.window = window;
        this.ledger = ledger;
        this.secondaryHeaderBytes = secondaryHeaderBytes;
    }

    /** Takes a segment, and returns the group that it completes. */
    public @Nullable Group add(PacketCandidate segment) {
        int word = segment.word;
        int flags = SpaceHeader.flags(word);
        Group group = open.get(SpaceHeader.channel(word));
        if (group != null && word == group.lastWord) {
            ledger.framing(segment.length);
            return null;
        }
        if (group == null || flags == SpaceHeader.FIRST) {
            interrupt(word);
            group = new Group(segment.at, word);
            open.put(SpaceHeader.channel(word), group);
            if (flags != SpaceHeader.FIRST) {
                spoil(group, "its first segment is missing");
            }
        } else if (!PacketEvidence.isNext(group.lastWord, word)) {
            spoil(group, "count " + SpaceHeader.count(word) + " follows count " + SpaceHeader.count(group.lastWord));
        }
        append(group, segment);
        if (flags != SpaceHeader.LAST) {
            return null;
        }
        close(group);
        return group.fault == null ? finish(group) : null;
    }

    private void append(Group group, PacketCandidate segment) {
        int skipped = group.segments == 0
                ? 0
                : SpaceHeader.BYTES + (SpaceHeader.hasSecondaryHeader(segment.word) ? secondaryHeaderBytes : 0);
        int bytes = segment.length - skipped;
        group.segments++;
        group.inputBytes += segment.length;
        group.lastWord = segment.word;
        if (bytes < 0) {
            spoil(group, "the segment at offset " + segment.at + " is shorter than its secondary header");
        } else if (held + bytes > MAX_BYTES) {
            spoil(group, "the open groups would exceed " + (MAX_BYTES >> 20) + " MiB");
        }
        if (group.fault == null) {
            if (group.length + bytes > group.bytes.length) {
                group.bytes = Arrays.copyOf(group.bytes, Math.min(MAX_BYTES, 2 * (group.length + bytes)));
            }
            window.copy(segment.at + skipped, group.bytes, group.length, bytes);
            group.length += bytes;
            held += bytes;
        }
    }

    private void spoil(Group group, String fault) {
        if (group.fault == null) {
            group.fault = fault;
            held -= group.length;
            group.bytes = new byte[0];
            group.length = 0;
        }
    }

    private void close(Group group) {
        open.remove(SpaceHeader.channel(group.word));
        held -= group.length;
        if (group.fault != null) {
            ledger.damage(
                    group.offset,
                    group.inputBytes,
                    "an incomplete group of " + group.segments + (group.segments == 1 ? " segment" : " segments")
                            + " of APID " + SpaceHeader.apid(group.word) + ": " + group.fault);
        }
    }

    /** Makes the header that of an unsegmented packet; beyond 65,542 bytes its length field holds its maximum. */
    private static Group finish(Group group) {
        ByteBuffer.wrap(group.bytes)
                .putInt(group.word | (SpaceHeader.UNSEGMENTED << 14))
                .putShort((short) Math.min(group.length - 7, 0xFFFF));
        return group;
    }

    /** Ends the open group, if there is one, of a source that has gone on to something else. */
    public void interrupt(int word) {
        Group group = open.isEmpty() ? null : open.get(SpaceHeader.channel(word));
        if (group != null) {
            abandon(group);
        }
    }

    /** Ends all open groups. */
    public void finish() {
        List.copyOf(open.values()).forEach(this::abandon);
    }

    private void abandon(Group group) {
        spoil(group, "its last segment is missing");
        close(group);
    }
}
