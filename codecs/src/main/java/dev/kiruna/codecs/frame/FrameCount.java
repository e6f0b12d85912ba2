package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.stream.CountBreak.Kind;
import org.jspecify.annotations.Nullable;

/** Follows one virtual channel's frame count, and names its breaks. */
final class FrameCount {
    /** A count that reaches 0 by a longer jump may have been reset; a step back up to here is a late frame. */
    private static final int SHORT_JUMP = 16;

    private final VirtualChannel channel;
    private final long range;

    /** Up to here, a jump is taken for the shorter way round. A count of 8 bits is too short for a margin. */
    private final long sureGap;

    private final long sureStepBack;
    private int last = -1;
    private boolean stuck;

    /** How far the count is below the highest that it has reached. */
    private long behind;

    FrameCount(VirtualChannel channel, int bits) {
        this.channel = channel;
        range = 1L << bits;
        sureGap = bits > 8 ? range / 4 : range / 2;
        sureStepBack = bits > 8 ? range / 4 : SHORT_JUMP;
    }

    boolean standsAt(int count) {
        return count == last;
    }

    /** Whether frames may lie between the last one and one with this count. */
    boolean jumpsTo(int count) {
        return last >= 0 && Math.floorMod(count - last, range) > 1;
    }

    /**
     * Moves on, and returns the break if there is one to report.
     *
     * @param seenBefore whether the count jumps to a frame that has been here
     */
    @Nullable
    FrameGap moveTo(int count, boolean seenBefore, long offset) {
        int before = last;
        long step = before < 0 ? 1 : Math.floorMod(count - before, range);
        boolean wasStuck = stuck;
        last = count;
        stuck = step == 0;
        if (stuck) {
            return wasStuck ? null : new FrameGap(offset, channel, before, count, 0, Kind.STUCK);
        }
        long beyond = step - behind;
        if (step == 1 || beyond == 1 || (beyond <= 0 && (seenBefore || step <= SHORT_JUMP))) {
            behind = Math.max(0, -beyond);
            return null;
        }
        Kind kind = seenBefore ? Kind.STEP_BACK : name(count, step);
        int missing = kind == Kind.GAP ? (int) (beyond > 0 ? beyond : step) - 1 : 0;
        behind = kind == Kind.STEP_BACK ? (behind + range - step) % range : 0;
        return new FrameGap(offset, channel, before, count, missing, kind);
    }

    private Kind name(int count, long step) {
        if (count == 0 && step > SHORT_JUMP) {
            return step > sureGap ? Kind.RESTART : Kind.UNCLEAR;
        }
        return step <= sureGap ? Kind.GAP : range - step <= sureStepBack ? Kind.STEP_BACK : Kind.UNCLEAR;
    }
}
