package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import dev.kiruna.codecs.internal.coding.SyncMarker;

/**
 * Cuts frames of one length, with or without markers.
 *
 * <p>A unit is a marker, a frame and its check symbols. One that starts within a byte is accounted from that byte on.
 */
final class Synchronizer extends FrameCutter {
    private final Codeblock block;
    private final int unitBytes;

    /** Whether a unit is due {@code shift} bits into the byte at {@code start}. */
    private boolean locked;

    private int shift;

    /** Whether the byte at {@code start} holds the last bits of a unit, and so is no noise. */
    private boolean shared;

    /** The bytes just before {@code start} that belong to no unit, and are yet to be reported. */
    private long noise;

    Synchronizer(FrameLayout layout, FrameTally tally, Demultiplexer frames) {
        super(layout, tally, frames, layout.unitBytes() + 2 * FrameLayout.MARKER_BYTES);
        block = new Codeblock(layout);
        unitBytes = layout.unitBytes();
    }

    @Override
    void settle() {
        int left = end - start;
        if (layout.marker() && !(locked && holds(position() + SyncMarker.BITS))) {
            skip(left);
            reportNoise();
        } else if (left > 0) {
            reportNoise();
            reject(left, "the input ends " + left + " bytes into a frame that takes " + unitBytes);
        }
    }

    @Override
    void drain(boolean atEnd) {
        if (layout.marker()) {
            boolean more = true;
            while (more) {
                more = locked ? takeUnit(atEnd) : search();
            }
            return;
        }
        while (end - start >= unitBytes) {
            block.load(buffer, start, 0, false);
            deliver();
        }
    }

    private boolean search() {
        int found = SyncMarker.find(buffer, start * 8, end * 8);
        if (found == SyncMarker.NONE) {
            skip(Math.max(0, end - start - FrameLayout.MARKER_BYTES));
            return false;
        }
        skip(found / 8 - start);
        shift = found % 8;
        locked = true;
        return true;
    }

    /** Returns false if it needs more input. */
    private boolean takeUnit(boolean atEnd) {
        if (!holds(position() + SyncMarker.BITS)) {
            return false;
        }
        if (!SyncMarker.isNear(buffer, position())) {
            locked = false;
            return true;
        }
        int next = position() + unitBytes * 8;
        if (!holds(next)) {
            return false;
        }
        reportNoise();
        block.load(buffer, start + FrameLayout.MARKER_BYTES, shift, SyncMarker.isInverted(buffer, position()));
        if (block.isProven()) {
            deliver();
            return true;
        }
        boolean nextIsHere = holds(next + SyncMarker.BITS);
        if (!nextIsHere && !atEnd) {
            return false;
        }
        if (nextIsHere ? SyncMarker.isNear(buffer, next) : !holds(next + 8)) {
            deliver();
        } else {
            takeUnfollowed(next);
        }
        return true;
    }

    /** No marker comes where this unit should end, so bits may have been lost or added within it. */
    private void takeUnfollowed(int next) {
        int inner = SyncMarker.find(buffer, position() + 8, Math.min(end * 8, next + SyncMarker.BITS - 1));
        if (inner != SyncMarker.NONE) {
            reject(
                    inner / 8 - start,
                    "the frame is cut short: the next sync marker comes after " + distance(inner - position())
                            + "; expected " + unitBytes + " bytes");
            shift = inner % 8;
        } else if (block.fault() == null && block.isStartCorrected()) {
            // The code is cyclic, so it "corrects" a frame that has slipped by a few bytes into another frame.
            reject(unitBytes, "the frame has slipped: its header was wrong, and no sync marker follows it");
        } else {
            deliver();
        }
    }

    private static String distance(int bits) {
        return bits / 8 + " bytes" + (bits % 8 == 0 ? "" : " and " + bits % 8 + " bits");
    }

    private void deliver() {
        String fault = block.fault();
        if (fault == null) {
            fault = frames.accept(block.bytes(), offset, unitBytes);
        }
        if (fault == null) {
            tally.frame(block.correctedBytes());
            advance(unitBytes);
        } else {
            if (block.isUncorrectable()) {
                tally.uncorrectableFrames++;
            }
            reject(unitBytes, fault);
        }
        shared = shift > 0;
    }

    private void reject(int length, String reason) {
        tally.damagedFrames++;
        tally.damage(offset, length, reason);
        advance(length);
    }

    private void skip(int length) {
        if (length > 0) {
            int framing = shared ? 1 : 0;
            tally.framingBytes += framing;
            noise += length - framing;
            advance(length);
        }
    }

    private void reportNoise() {
        if (noise > 0) {
            tally.damage(offset - noise, noise, "no sync marker 1ACFFC1D");
            noise = 0;
        }
    }

    @Override
    void advance(int length) {
        super.advance(length);
        shared = false;
    }

    private int position() {
        return start * 8 + shift;
    }

    private boolean holds(int bitLimit) {
        return bitLimit <= end * 8;
    }
}
