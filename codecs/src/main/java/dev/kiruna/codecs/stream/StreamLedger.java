package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.FramingAccount;
import dev.kiruna.codecs.internal.framing.InputWindow;
import dev.kiruna.codecs.internal.framing.PacketEvidence;
import dev.kiruna.codecs.internal.framing.SpaceHeader;
import dev.kiruna.codecs.internal.input.ListenerCalls;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts bytes and packets by their fate, follows each APID's count, and tells the listener. */
final class StreamLedger implements FramingAccount {
    private static final int CLOSE_STEP = 256;

    /** Holds what the listener throws. */
    final ListenerCalls deferral = new ListenerCalls();

    private final @Nullable CountTrack[] tracks = new CountTrack[2 * SpaceHeader.APIDS];
    private final BitSet channels = new BitSet();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final List<CountBreak> breaks = new ArrayList<>();
    private final long[] breakCounts = new long[CountBreak.Kind.values().length];
    private final InputWindow window;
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

    StreamLedger(InputWindow window, String source, StreamListener listener) {
        this.window = window;
        this.source = source;
        this.listener = listener;
    }

    @Override
    public @Nullable CountTrack track(int word) {
        return tracks[SpaceHeader.channel(word)];
    }

    /** Notes a space packet's count, and reports a break in it. */
    void follow(long offset, int word, int length, boolean isDecoded) {
        CountTrack track = track(word);
        if (track == null) {
            track = new CountTrack();
            tracks[SpaceHeader.channel(word)] = track;
            channels.set(SpaceHeader.channel(word));
        }
        int step = SpaceHeader.step(track.lastCount(), word);
        track.steady = isDecoded
                || (track.lastLength > 0 && offset - track.lastOffset <= PacketEvidence.MEMORY && step <= CLOSE_STEP);
        if (track.packets == 0 || step != 1) {
            report(track.open(window, offset, word, length), offset, word);
        }
        track.decoded = isDecoded;
        track.advance(offset, word, length);
    }

    private void report(CountReading reading, long offset, int word) {
        int apid = SpaceHeader.apid(word);
        CountBreak.Kind kind = reading.kind();
        if (kind == null) {
            if (reading.startsWithACopy()) {
                deferral.call(() -> listener.duplicate(offset, apid, SpaceHeader.count(word)));
            }
            return;
        }
        breakCounts[kind.ordinal()]++;
        if (kind == CountBreak.Kind.GAP) {
            Gap gap = reading.gap(source, apid);
            missing += gap.missing();
            keep(gaps, gap, Continuity.KEPT);
            deferral.call(() -> listener.gap(gap));
        } else {
            CountBreak entry = reading.countBreak(source, apid, kind);
            keep(breaks, entry, Continuity.KEPT);
            deferral.call(() -> listener.countBreak(entry));
        }
    }

    @Override
    public void decoded(int packets, long bytes) {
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

    @Override
    public void framing(long bytes) {
        framingBytes += bytes;
    }

    @Override
    public void damage(long offset, long bytes, String reason) {
        Damage entry = new Damage(source, offset, bytes, reason);
        damagedBytes += bytes;
        damaged++;
        keep(damage, entry, StreamSummary.MAX_ENTRIES);
        deferral.call(() -> listener.damage(entry));
    }

    void notice(Notice notice) {
        deferral.call(() -> listener.notice(notice));
    }

    void unknown(FramedPacket packet) {
        deferral.call(() -> listener.unknown(packet));
    }

    private static <T> void keep(List<T> list, T entry, int most) {
        if (list.size() < most) {
            list.add(entry);
        }
    }

    /** The window is about to drop what has been read. */
    void digest() {
        for (int channel = channels.nextSetBit(0); channel >= 0; channel = channels.nextSetBit(channel + 1)) {
            Objects.requireNonNull(tracks[channel]).update(window);
        }
    }

    /** Takes over what another ledger remembers of each APID, as evidence only. */
    void inherit(StreamLedger other) {
        other.channels.stream().forEach(channel -> {
            tracks[channel] = Objects.requireNonNull(other.tracks[channel]).heir();
            channels.set(channel);
        });
    }

    @Override
    public IntStream apids() {
        return channels.stream().map(channel -> channel / 2);
    }

    StreamSummary summary() {
        List<StreamSummary.Apid> apids = new ArrayList<>();
        Map<Integer, Continuity.Edges> edges = new HashMap<>();
        for (int channel = channels.nextSetBit(0); channel >= 0; channel = channels.nextSetBit(channel + 1)) {
            CountTrack track = tracks[channel];
            if (track != null && track.packets > 0) {
                Continuity.Edges own = track.edges(window);
                edges.put(channel, own);
                apids.add(new StreamSummary.Apid(
                        channel / 2,
                        channel % 2 == 1,
                        track.packets,
                        source,
                        own.head().get(0).offset(),
                        own.head().get(0).firstCount(),
                        track.lastCount(),
                        track.duplicates()));
            }
        }
        long duplicates = 0;
        for (StreamSummary.Apid apid : apids) {
            duplicates += apid.duplicates();
        }
        return new StreamSummary(
                new StreamSummary.Bytes(decodedBytes, unknownBytes, idleBytes, damagedBytes, framingBytes),
                new StreamSummary.Packets(decoded, unknown, idle, damaged, missing, duplicates),
                gaps,
                damage,
                apids,
                new Continuity(breakCounts, breaks, gaps, edges));
    }
}
