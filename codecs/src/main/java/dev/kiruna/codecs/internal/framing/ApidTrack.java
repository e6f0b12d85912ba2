package dev.kiruna.codecs.internal.framing;

/** The last packet of one APID in one direction. */
public class ApidTrack {
    /** Whether it was decoded and is in this stream's account. */
    public boolean decoded;
    /** Whether it was decoded or followed another closely, which a false one rarely does. */
    public boolean steady;
    /** The {@link SpaceHeader#successor} of its word. */
    public int expected;

    public long lastOffset;
    public int lastLength;
    public long packets;
    protected long stuckAt = -1;

    /** Whether it had the count of the one before. */
    final boolean isStuck() {
        return stuckAt == lastOffset;
    }

    public final int lastCount() {
        return SpaceHeader.step(1, expected);
    }

    public final void advance(long offset, int word, int length) {
        expected = SpaceHeader.successor(word);
        lastOffset = offset;
        lastLength = length;
        packets++;
    }
}
