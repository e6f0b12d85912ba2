package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.stream.CountBreak;

/**
 * A break in a virtual channel's frame count.
 *
 * @param offset of the frame after the break
 * @param channel whose count it is
 * @param after the count before the break
 * @param next the count after it
 * @param missing the frames between them, modulo the counter's range; 0 unless it is a gap
 * @param kind what the count did
 */
public record FrameGap(long offset, VirtualChannel channel, int after, int next, int missing, CountBreak.Kind kind) {
    /** A gap, or a step back if nothing is missing. */
    public FrameGap(long offset, VirtualChannel channel, int after, int next, int missing) {
        this(offset, channel, after, next, missing, missing > 0 ? CountBreak.Kind.GAP : CountBreak.Kind.STEP_BACK);
    }
}
