package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.FrameLayout;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into frames, in bounded memory and with the same result for any chunking. */
abstract class FrameCutter {
    final FrameLayout layout;
    final FrameTally tally;
    final Demultiplexer frames;

    /** The undecided bytes are {@code [start, end)}. */
    final byte[] buffer;

    int start;
    int end;

    /** The place in the stream of the byte at {@code start}. */
    long offset;

    /** Why the bytes from {@code lostAt} up to {@code start} are given up, or null. */
    private @Nullable String lost;

    private long lostAt;

    /** A decision may need so many bytes at once. */
    FrameCutter(FrameLayout layout, FrameTally tally, Demultiplexer frames, int lookAhead) {
        this.layout = layout;
        this.tally = tally;
        this.frames = frames;
        buffer = new byte[Math.max(32 * 1024, 2 * lookAhead)];
    }

    static FrameCutter of(FrameLayout layout, FrameTally tally, Demultiplexer frames) {
        if (layout.has(FrameLayout.Feature.CLTU)) {
            return new CltuCutter(layout, tally, frames);
        }
        return layout.protocol() == FrameLayout.Protocol.TC || layout.frameBytes() == 0
                ? new StatedLengthCutter(layout, tally, frames)
                : new Synchronizer(layout, tally, frames);
    }

    final void feed(byte[] data, int from, int length) {
        for (int done = 0; done < length; ) {
            if (end == buffer.length) {
                System.arraycopy(buffer, start, buffer, 0, end - start);
                end -= start;
                start = 0;
            }
            int taken = Math.min(length - done, buffer.length - end);
            System.arraycopy(data, from + done, buffer, end, taken);
            end += taken;
            done += taken;
            drain(false);
        }
    }

    /** Ends the stream; the reason is given if it broke off. */
    final void finish(@Nullable String brokenOff) {
        drain(true);
        settle();
        if (brokenOff != null) {
            tally.damage(offset, 0, brokenOff);
        }
        frames.finish();
    }

    /** Decides all that can be decided. */
    abstract void drain(boolean atEnd);

    /** Gives up the bytes from here until {@link #settle}, as one frame. The first reason stands. */
    final void lose(String reason) {
        if (lost == null) {
            lost = reason;
            lostAt = offset;
            tally.damagedFrames++;
        }
    }

    final boolean isLost() {
        return lost != null;
    }

    /** Reports the bytes that were given up. The stream's end calls it too. */
    void settle() {
        if (lost != null) {
            tally.damage(lostAt, offset - lostAt, lost);
            lost = null;
        }
    }

    void advance(int length) {
        start += length;
        offset += length;
    }
}
