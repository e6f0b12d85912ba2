package dev.kiruna.codecs.frame;

import static dev.kiruna.codecs.internal.coding.CltuCode.CODEWORD_BYTES;
import static dev.kiruna.codecs.internal.coding.CltuCode.DATA_BYTES;
import static dev.kiruna.codecs.internal.coding.CltuCode.START_BYTES;

import dev.kiruna.codecs.internal.coding.CltuCode;
import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the frames out of CLTUs.
 *
 * <p>Half of all byte strings lie one bit from a codeword, so a correction proves nothing. A frame is taken
 * only if its FECF is right, or the whole CLTU adds up. The search goes on within what is given up, since a CLTU that
 * is cut short runs into the next one.
 */
final class CltuCutter extends FrameCutter {
    /** Enough for the longest USLP frame. */
    private static final int MAX_CODEWORDS = 10_000;

    /** A tail with no more wrong bits still shows that no byte was lost before it. */
    private static final int TAIL_TOLERANCE = 8;

    private final FrameHeader header;

    // The CLTU at start, as far as it has been decoded.
    private final byte[] data = new byte[(MAX_CODEWORDS + 1) * DATA_BYTES];
    private final BitSet corrected = new BitSet();
    private int codewords;

    CltuCutter(FrameLayout layout, FrameTally tally, Demultiplexer frames) {
        super(layout, tally, frames, START_BYTES + (MAX_CODEWORDS + 1) * CODEWORD_BYTES);
        header = new FrameHeader(layout);
    }

    @Override
    void drain(boolean atEnd) {
        while (start < end) {
            int held = end - start;
            if (!isLost() && CltuCode.isIdle(buffer[start])) {
                tally.idleBytes++;
                advance(1);
            } else if (held < CODEWORD_BYTES && !atEnd) {
                return;
            } else if (held >= START_BYTES && CltuCode.isStart(buffer, start)) {
                if (!decode(atEnd)) {
                    return;
                }
            } else {
                boolean tail = held >= CODEWORD_BYTES && CltuCode.tailErrors(buffer, start) == 0;
                lose("no CLTU starts here with EB90");
                advance(tail ? CODEWORD_BYTES : 1);
                if (tail) {
                    settle();
                }
            }
        }
    }

    /** Decodes codewords up to the CLTU's end, and returns false if it needs more input. */
    private boolean decode(boolean atEnd) {
        for (; ; codewords++) {
            int at = start + START_BYTES + codewords * CODEWORD_BYTES;
            if (end - at < CODEWORD_BYTES) {
                return atEnd && take("the input ends within a CLTU", false);
            }
            if (CltuCode.tailErrors(buffer, at) == 0) {
                return take(null, false);
            }
            if (codewords == MAX_CODEWORDS) {
                return take("the CLTU has more than " + MAX_CODEWORDS + " codewords", false);
            }
            int errors = CltuCode.decode(buffer, at, data, codewords * DATA_BYTES);
            if (errors == CltuCode.UNCORRECTABLE) {
                return take("codeword " + (codewords + 1) + " of the CLTU is uncorrectable, and not its tail", true);
            }
            corrected.set(codewords, errors > 0);
        }
    }

    /** Takes the frames of the CLTU, which ends in its tail unless a reason is given. */
    private boolean take(@Nullable String broken, boolean uncorrectable) {
        List<byte[]> found = new ArrayList<>();
        String fault = split(layout.randomizer().apply(Arrays.copyOf(data, codewords * DATA_BYTES)), found);
        if (!layout.fecf()) {
            fault = runsIntoAnother() ? "the CLTU is cut short by the next one" : fault;
            int tail = start + START_BYTES + codewords * CODEWORD_BYTES;
            if (fault != null
                    || (broken != null && !(uncorrectable && CltuCode.tailErrors(buffer, tail) <= TAIL_TOLERANCE))) {
                found.clear();
            }
        }
        String reason = broken == null ? fault : broken;
        int taken = 0;
        int used = 0;
        for (byte[] frame : found) {
            int firstWord = (used + DATA_BYTES - 1) / DATA_BYTES;
            used += frame.length;
            int lastWord = (used - 1) / DATA_BYTES;
            int unitBytes = START_BYTES + used + lastWord - taken;
            settle();
            String refusal = frames.accept(frame, offset, unitBytes);
            if (refusal != null) {
                reason = refusal;
                break;
            }
            tally.frame(corrected.get(firstWord, lastWord + 1).cardinality());
            advance(unitBytes);
            taken += unitBytes;
        }
        if (reason == null) {
            int rest = START_BYTES + (codewords + 1) * CODEWORD_BYTES - taken;
            tally.framingBytes += rest;
            advance(rest);
        } else {
            tally.uncorrectableFrames += uncorrectable && !isLost() ? 1 : 0;
            lose(reason);
            advance(taken == 0 ? 1 : 0);
        }
        codewords = 0;
        corrected.clear();
        return true;
    }

    /** Whether a codeword ends in a start sequence, and the next begins as the first does. */
    private boolean runsIntoAnother() {
        for (int word = 1; word < codewords; word++) {
            int at = word * DATA_BYTES;
            if (CltuCode.isStart(buffer, start + word * CODEWORD_BYTES)
                    && Arrays.equals(data, at, at + 2, data, 0, 2)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the frames that pass their checks, and returns why more than fill is left, or null. */
    private @Nullable String split(byte[] plain, List<byte[]> found) {
        int at = 0;
        do {
            int left = plain.length - at;
            String fault = left < header.startBytes()
                    ? "the CLTU holds no frame"
                    : header.readStart(Arrays.copyOfRange(plain, at, at + header.startBytes()));
            if (fault == null && header.frameBytes > left) {
                fault = "the frame's header gives it " + header.frameBytes + " bytes, but the CLTU holds " + left;
            }
            if (fault != null) {
                return at == 0 ? fault : "after a frame, the CLTU holds " + left + " bytes that are no frame";
            }
            byte[] frame = Arrays.copyOfRange(plain, at, at + header.frameBytes);
            fault = layout.fecf() ? Codeblock.fecfFault(frame, frame.length) : null;
            fault = fault == null ? header.read(frame) : fault;
            if (fault != null) {
                return fault;
            }
            found.add(frame);
            at += frame.length;
        } while (!isFill(plain, at));
        return null;
    }

    /** Only the shortest TC frame, of six bytes, would fit where fill does; fill is never a header. */
    private boolean isFill(byte[] plain, int at) {
        int left = plain.length - at;
        return left < DATA_BYTES - 1
                || (left < DATA_BYTES && (CltuCode.isIdle(data[at]) || CltuCode.isIdle(plain[at]) || layout.fecf()));
    }
}
