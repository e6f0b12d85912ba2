package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.FramingProbe;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Grades candidates against the database.
 *
 * <p>Checking a candidate can cost its whole length, and hostile input can hold a long one at every few bytes. So
 * vain checks run up a debt, which the advance through the input pays off; this keeps the time linear. Each size class
 * has its own debt, as have candidates that continue a sequence count, so that false ones do not crowd out the true.
 */
public final class CandidateChecker {
    private static final int ALWAYS_CHECKED_BYTES = 256;
    private static final int CHECKED_PER_INPUT_BYTE = 16;
    private static final int CREDIT = 128 << 10;
    private static final int FIRST_PROBE = 64;
    private static final int LONGEST_PROBE = 4096;

    private final InputWindow window;
    public final @Nullable PacketView view;
    final BitSet named;
    private final boolean anyApid;
    private final boolean reassembles;
    private final long[] paidOffAt = new long[Integer.SIZE + 2];
    private long allPaidOffAt;
    private long wrappedAt = -1;
    private long probedAt = -1;
    private boolean overlong;

    public CandidateChecker(InputWindow window, @Nullable PacketView view, FramingFacts facts, boolean reassembles) {
        this.window = window;
        this.view = view;
        this.named = facts.namedApids();
        this.anyApid = facts.anyApid();
        this.reassembles = reassembles;
    }

    /** Whether a definition names this header's APID. */
    boolean isNamed(int word) {
        return word != SpaceHeader.NONE && named.get(SpaceHeader.apid(word));
    }

    public boolean isIdle(int word) {
        return word != SpaceHeader.NONE && SpaceHeader.apid(word) == SpaceHeader.IDLE_APID;
    }

    public boolean isSegment(int word) {
        return reassembles && !SpaceHeader.isWhole(word);
    }

    /** Grades a whole candidate; {@code linked} says whether it continues a sequence count. */
    public CandidateGrade grade(long at, int length, int word, boolean linked) {
        if (view == null || !isDefinable(word)) {
            return CandidateGrade.UNKNOWN;
        }
        return mayCheck(at, length, linked) ? check(view, at, length) : CandidateGrade.UNCHECKED;
    }

    private boolean isDefinable(int word) {
        return (word == SpaceHeader.NONE || isNamed(word) || (anyApid && !isIdle(word))) && !isSegment(word);
    }

    /**
     * Whether the start of a packet shows that no definition fills it: none matches, or its definition ends well
     * before it does. The window may starve, but not for bytes far beyond the definition's end.
     */
    boolean cannotFit(long at, int length, int word) {
        if (view == null || !isDefinable(word)) {
            return true;
        }
        if (probedAt == at) {
            return overlong;
        }
        boolean ends = false;
        int longest = isFreeOfDebt(at) ? LONGEST_PROBE : FIRST_PROBE;
        for (int bytes = FIRST_PROBE; !ends && bytes < length && bytes <= longest; bytes *= 2) {
            if (!window.has(at + bytes)) {
                return false;
            }
            release();
            window.wrap(view, at, bytes);
            int defined = FramingProbe.definedBytes(view);
            if (defined >= length) {
                break;
            }
            // What fills the rest of a packet leaves less than an element over.
            ends = defined != FramingProbe.VARIES || FramingProbe.spareBytes(view) >= bytes / 2;
        }
        probedAt = at;
        overlong = ends;
        return ends;
    }

    boolean mayCheck(long at, int length, boolean linked) {
        return length <= ALWAYS_CHECKED_BYTES || paidOffAt[debtClass(length, linked)] <= at + CREDIT;
    }

    /** Whether every check from this offset on is allowed, until the next charge. */
    boolean isFreeOfDebt(long at) {
        return allPaidOffAt <= at + CREDIT;
    }

    CandidateGrade check(PacketView view, long at, int length) {
        wrappedAt = at;
        PacketView.Result result = window.wrap(view, at, length);
        if (result != PacketView.Result.DECODED) {
            return result == PacketView.Result.DAMAGED ? CandidateGrade.DAMAGED : CandidateGrade.UNKNOWN;
        }
        if (view.leftoverBytes() > 0) {
            return CandidateGrade.LOOSE;
        }
        if (FramingProbe.hasChecksum(view)) {
            return FramingProbe.isSealed(view) ? CandidateGrade.SEALED : CandidateGrade.VERIFIED;
        }
        return FramingProbe.hasFixedLayout(view) ? CandidateGrade.FIXED : CandidateGrade.ELASTIC;
    }

    /** Whether the check that has just given this grade may have read the whole candidate. */
    boolean wasCostly(CandidateGrade grade, int length) {
        if (length <= ALWAYS_CHECKED_BYTES
                || view == null
                || grade == CandidateGrade.UNKNOWN
                || grade == CandidateGrade.UNCHECKED
                || !FramingProbe.isMatched(view)) {
            return false;
        }
        boolean fixed = FramingProbe.hasFixedLayout(view);
        boolean wrongLength = fixed
                && grade == CandidateGrade.DAMAGED
                && FramingProbe.statesLength(view)
                && FramingProbe.definedBytes(view) != length;
        return !wrongLength && (FramingProbe.hasChecksum(view) || !fixed);
    }

    void charge(long at, int length, boolean linked) {
        int debtClass = debtClass(length, linked);
        paidOffAt[debtClass] = Math.max(paidOffAt[debtClass], at) + length / CHECKED_PER_INPUT_BYTE;
        allPaidOffAt = Math.max(allPaidOffAt, paidOffAt[debtClass]);
    }

    private static int debtClass(int length, boolean linked) {
        return (Integer.numberOfLeadingZeros(length) & ~1) | (linked ? 1 : 0);
    }

    /** Points the view at this packet, unless it still is. */
    public void show(long at, int length) {
        if (view != null && wrappedAt != at) {
            wrappedAt = at;
            window.wrap(view, at, length);
        }
    }

    /** The view has been used for something else, or the window may move. */
    public void release() {
        wrappedAt = -1;
    }

    public String problem(long at, int length) {
        show(at, length);
        return view == null ? "" : view.problem();
    }
}
