package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.input.ListenerCalls;
import dev.kiruna.codecs.stream.Damage;
import java.util.ArrayList;
import java.util.List;

/** Keeps the account of one stream, and tells the listener. */
final class FrameTally {
    /** Holds what the listener throws. */
    public final ListenerCalls deferral = new ListenerCalls();

    private final String source;
    private final FrameListener listener;
    private final List<FrameGap> gaps = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();

    long idleBytes;
    long incompleteBytes;
    long skippedBytes;
    long framingBytes;
    long idleFrames;
    long duplicateFrames;
    long damagedFrames;
    long uncorrectableFrames;
    long incompletePackets;

    private long packetBytes;
    private long damagedBytes;
    private long goodFrames;
    private long correctedFrames;
    private long correctedBytes;
    private long missingFrames;
    private long packets;

    public FrameTally(String source, FrameListener listener) {
        this.source = source;
        this.listener = listener;
    }

    void frame(int corrected) {
        goodFrames++;
        correctedFrames += corrected > 0 ? 1 : 0;
        correctedBytes += corrected;
    }

    void packet(VirtualChannel channel, byte[] packet) {
        packets++;
        packetBytes += packet.length;
        deferral.call(() -> listener.packet(channel, packet));
    }

    void controlField(VirtualChannel channel, int word) {
        if (Clcw.isOne(word)) {
            deferral.call(() -> listener.clcw(channel, new Clcw(word)));
        }
    }

    void gap(FrameGap gap) {
        missingFrames += gap.missing();
        if (gaps.size() < FrameSummary.MAX_ENTRIES) {
            gaps.add(gap);
        }
        deferral.call(() -> listener.gap(gap));
    }

    void damage(VirtualChannel channel, long offset, long byteLength, String reason) {
        damage(offset, byteLength, "virtual channel " + channel.id() + ": " + reason);
    }

    void damage(long offset, long byteLength, String reason) {
        Damage entry = new Damage(source, offset, byteLength, reason);
        damagedBytes += byteLength;
        if (damage.size() < FrameSummary.MAX_ENTRIES) {
            damage.add(entry);
        }
        deferral.call(() -> listener.damage(entry));
    }

    public FrameSummary summary(List<FrameSummary.Channel> channels) {
        return new FrameSummary(
                new FrameSummary.Bytes(
                        packetBytes, idleBytes, incompleteBytes, skippedBytes, damagedBytes, framingBytes),
                new FrameSummary.Frames(
                        goodFrames,
                        idleFrames,
                        duplicateFrames,
                        correctedFrames,
                        correctedBytes,
                        damagedFrames,
                        uncorrectableFrames,
                        missingFrames),
                packets,
                incompletePackets,
                channels,
                gaps,
                damage);
    }
}
