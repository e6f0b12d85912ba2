package dev.kiruna.codecs.internal.stream;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamSummary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts bytes and packets by their fate, follows each APID's count, and tells the listener. */
final class Ledger {
    /** One APID in one direction. */
    static final class Track {
        long firstOffset;
        int firstCount;

        /** Whether the last packet was decoded and is in this ledger's account. */
        boolean decoded;

        /** The {@link SpaceHeader#successor} of the last packet's word. */
        int expected;

        /** Whether the last packet was decoded or followed another closely, which a false one rarely does. */
        boolean steady;

        long lastOffset;
        int lastLength;
        long packets;

        int lastCount() {
            return SpaceHeader.step(1, expected);
        }

        void advance(long offset, int word, int length) {
            expected = SpaceHeader.successor(word);
            lastOffset = offset;
            lastLength = length;
            packets++;
        }
    }

    private final @Nullable Track[] tracks = new Track[2 * SpaceHeader.APIDS];
    private final BitSet channels = new BitSet();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final String source;
    private final StreamListener listener;
    private long decodedBytes;
    private long unknownBytes;
    private long idleBytes;
    private long damagedBytes;
    private long framingBytes;
    private long decoded;
    private long unknown;
    private long idle;
    private long damaged;
    private long missing;
    private long duplicates;

    Ledger(String source, StreamListener listener) {
        this.source = source;
        this.listener = listener;
    }

    @Nullable
    Track track(int word) {
        return tracks[SpaceHeader.channel(word)];
    }

    /** Notes a space packet's count, and reports a gap or a duplicate. */
    void follow(long offset, int word, int length, boolean isDecoded) {
        Track track = track(word);
        if (track == null) {
            track = new Track();
            tracks[SpaceHeader.channel(word)] = track;
            channels.set(SpaceHeader.channel(word));
        }
        int moved = SpaceHeader.step(track.lastCount(), word);
        track.steady = isDecoded
                || track.lastLength > 0 && offset - track.lastOffset <= Evidence.MEMORY && moved > 0 && moved <= 256;
        if (track.packets == 0) {
            track.firstOffset = offset;
            track.firstCount = SpaceHeader.count(word);
        } else {
            int step = SpaceHeader.step(track.lastCount(), word);
            if (step == 0) {
                duplicates++;
                listener.duplicate(offset, SpaceHeader.apid(word), SpaceHeader.count(word));
            } else if (step > 1) {
                Gap gap = new Gap(source, offset, SpaceHeader.apid(word), track.lastCount(), step - 1);
                missing += gap.missing();
                keep(gaps, gap);
                listener.gap(gap);
            }
        }
        track.decoded = isDecoded;
        track.advance(offset, word, length);
    }

    void decoded(int packets, long bytes) {
        decodedBytes += bytes;
        decoded += packets;
    }

    void unknown(long bytes) {
        unknownBytes += bytes;
        unknown++;
    }

    void idle(long bytes) {
        idleBytes += bytes;
        idle++;
    }

    void framing(long bytes) {
        framingBytes += bytes;
    }

    void damage(long offset, long bytes, String reason) {
        Damage entry = new Damage(source, offset, bytes, reason);
        damagedBytes += bytes;
        damaged++;
        keep(damage, entry);
        listener.damage(entry);
    }

    void notice(String message) {
        listener.notice(message);
    }

    private static <T> void keep(List<T> list, T entry) {
        if (list.size() < StreamSummary.MAX_ENTRIES) {
            list.add(entry);
        }
    }

    /** Takes over what another ledger remembers of each APID, as evidence only. */
    void inherit(Ledger other) {
        other.channels.stream().forEach(channel -> {
            Track track = Objects.requireNonNull(other.tracks[channel]);
            track.packets = 0;
            track.decoded = false;
            tracks[channel] = track;
            channels.set(channel);
        });
    }

    /** The APIDs of which there is a track. */
    IntStream apids() {
        return channels.stream().map(channel -> channel / 2);
    }

    StreamSummary summary() {
        List<StreamSummary.Apid> apids = new ArrayList<>();
        for (int channel = channels.nextSetBit(0); channel >= 0; channel = channels.nextSetBit(channel + 1)) {
            Track track = tracks[channel];
            if (track != null && track.packets > 0) {
                apids.add(new StreamSummary.Apid(
                        channel / 2,
                        channel % 2 == 1,
                        track.packets,
                        source,
                        track.firstOffset,
                        track.firstCount,
                        track.lastCount()));
            }
        }
        return new StreamSummary(
                new StreamSummary.Bytes(decodedBytes, unknownBytes, idleBytes, damagedBytes, framingBytes),
                new StreamSummary.Packets(decoded, unknown, idle, damaged, missing, duplicates),
                gaps,
                damage,
                apids);
    }
}
