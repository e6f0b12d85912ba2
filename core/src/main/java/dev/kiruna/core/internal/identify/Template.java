package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.checksum.Checksum;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.layout.CountedLayout;
import dev.kiruna.core.internal.layout.NestedLayout;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.PlaceTable;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a good packet of one plan must pass, folded into a few comparisons, so that it is identified and checked
 * without a search. A packet that fails here is left to the {@link Selector}, which says why. It depends on no packet,
 * and is immutable.
 *
 * <p>In a stream of many types, each object that a packet touches costs a cache miss. So it holds copies of the numbers
 * that it needs, and seldom looks at the plan.
 */
public final class Template {
    private static final Expectation[] NO_CHECKS = {};
    private static final Identity.Key[] NO_KEYS = {};
    private static final long[] NO_TESTS = {};
    private static final int APART = 3;

    /** Up to this many bits lie within one window. */
    private static final int MAX_BITS = 57;

    private static final int MAX_CHOICES = 8;

    private record Known(int bitOffset, int bits, long pattern) {}

    /** The layout, where it never varies; then the template is made for the plan's own length. Else that is -1. */
    public final @Nullable PlaceTable layout;

    public final int byteLength;
    private final @Nullable CountedLayout counted;
    private final @Nullable NestedLayout nested;

    /** Whether the plan's keys are all that identifies it. */
    public final boolean isComplete;

    /** The checks that do not fold, and need the packet laid out. */
    public final Expectation[] checks;

    /** The template for the packets that do not {@link #fits fit} this one, whose length it leaves open; or this one. */
    final Template general;

    /** Three windows stand apart, as few plans have more. One that is not needed has no mask. */
    private final int firstWindow;

    private final long firstMask;
    private final long firstValue;
    private final int secondWindow;
    private final long secondMask;
    private final long secondValue;
    private final int thirdWindow;
    private final long thirdMask;
    private final long thirdValue;

    /** For each further test: a window, a mask, a count, and so many values of which it must have one. */
    private final long[] tests;

    private final Identity.Key[] keys;
    private final int keyBytes;

    /** A field that holds the packet's length less a constant, where that varies. It has no bits if there is none. */
    private final int lengthOffset;

    private final int lengthBits;
    private final long lengthLess;

    /** A checksum of all the bytes before it, which starts so many bytes before the end. */
    private final @Nullable Checksum checksum;

    private final int sumFromEnd;
    private final int sumBits;

    /** Whether the length and the first window decide. */
    private final boolean isSimple;

    static Template of(Plan plan) {
        Template general = new Template(plan, null, null, null, null);
        CountedLayout counted = CountedLayout.of(plan);
        if (!plan.isStatic) {
            NestedLayout nested = counted == null ? NestedLayout.of(plan) : null;
            return counted == null && nested == null ? general : new Template(plan, null, counted, nested, general);
        }
        Cursor blank = Cursor.over(new byte[plan.byteLength().orElseThrow()]);
        return new Walker(blank).walkToRead(plan) < 0 ? general : new Template(plan, blank, null, null, general);
    }

    /** A cursor holds a packet of the plan's own length that has been laid out. */
    private Template(
            Plan plan,
            @Nullable Cursor cursor,
            @Nullable CountedLayout counted,
            @Nullable NestedLayout nested,
            @Nullable Template general) {
        this.general = general == null ? this : general;
        this.counted = counted;
        this.nested = nested;
        byteLength = cursor == null ? -1 : cursor.memory.length();
        layout = cursor == null ? null : cursor.copyPlaces(plan);
        keyBytes = plan.identity.keyBytes();
        List<Known> known = new ArrayList<>();
        List<Expectation> otherChecks = new ArrayList<>();
        Expectations.Computed length = null;
        Expectations.Sum sum = null;
        for (Expectation check : plan.checks) {
            Known folded = fold(check, cursor);
            if (folded != null) {
                known.add(folded);
            } else if (length == null && check instanceof Expectations.Computed computed && lengthLess(computed) >= 0) {
                length = computed;
            } else if (sum == null && check instanceof Expectations.Sum found && bytesFromEnd(found) > 0) {
                sum = found;
            } else {
                otherChecks.add(check);
            }
        }
        checks = otherChecks.toArray(NO_CHECKS);
        lengthOffset = length == null ? 0 : length.leaf.bitOffset();
        lengthBits = length == null ? 0 : length.leaf.bitLength();
        lengthLess = length == null ? 0 : lengthLess(length);
        checksum = sum == null ? null : sum.ofAllBefore();
        sumFromEnd = sum == null ? 0 : bytesFromEnd(sum);
        sumBits = sum == null ? 0 : sum.leaf.bitLength();

        List<Long> further = new ArrayList<>();
        keys = foldKeys(plan.identity.keys, known, further);
        known.sort(Comparator.comparingInt(Known::bitOffset));
        WindowMasks gathered = new WindowMasks();
        boolean consistent = true;
        for (Known field : known) {
            consistent &= gathered.add(field.bitOffset(), field.bits(), field.pattern());
        }
        isComplete = consistent && plan.identity.tests.length == 0;
        int[] windows = Arrays.copyOf(gathered.offsets(), Math.max(APART, gathered.offsets().length));
        long[] masks = Arrays.copyOf(gathered.masks(), windows.length);
        long[] values = Arrays.copyOf(gathered.values(), windows.length);
        firstWindow = windows[0];
        firstMask = masks[0];
        firstValue = values[0];
        secondWindow = windows[1];
        secondMask = masks[1];
        secondValue = values[1];
        thirdWindow = windows[2];
        thirdMask = masks[2];
        thirdValue = values[2];
        for (int i = APART; i < windows.length; i++) {
            Collections.addAll(further, (long) windows[i], masks[i], 1L, values[i]);
        }
        tests = further.isEmpty() ? NO_TESTS : new long[further.size()];
        for (int i = 0; i < tests.length; i++) {
            tests[i] = further.get(i);
        }
        isSimple =
                cursor != null && checksum == null && secondMask == 0 && tests.length + keys.length + lengthBits == 0;
    }

    /** Adds the keys with one value to the first list and those with a few to the tests, and returns the others. */
    private static Identity.Key[] foldKeys(Identity.Key[] all, List<Known> known, List<Long> tests) {
        List<Identity.Key> others = new ArrayList<>();
        for (Identity.Key key : all) {
            long[] choices = key.values().list(MAX_CHOICES);
            boolean held = choices.length > 0 && key.bits() <= MAX_BITS;
            for (long choice : choices) {
                held &= key.codec().toLong(choice & Bits.mask(key.bits())) == choice;
            }
            if (!held) {
                others.add(key);
            } else if (choices.length == 1) {
                known.add(new Known(key.bitOffset(), key.bits(), choices[0]));
            } else {
                int shift = Long.SIZE - (key.bitOffset() % 8) - key.bits();
                long mask = Bits.mask(key.bits()) << shift;
                Collections.addAll(tests, (long) (key.bitOffset() / 8), mask, (long) choices.length);
                for (long choice : choices) {
                    tests.add((choice << shift) & mask);
                }
            }
        }
        return others.toArray(NO_KEYS);
    }

    /** The codec of a check's field, where that is a plain integer at a fixed place within one window. */
    private static @Nullable NumberCodec fixedInteger(Expectation check) {
        NumberCodec codec = check.leaf.slot.fixed() == null ? null : check.leaf.storedCodec();
        return codec != null && codec.isPlainInteger() && codec.bits() <= MAX_BITS ? codec : null;
    }

    private static @Nullable Known fold(Expectation check, @Nullable Cursor cursor) {
        NumberCodec codec = fixedInteger(check);
        if (codec == null) {
            return null;
        }
        if (check instanceof Expectations.Constant constant) {
            return new Known(check.leaf.bitOffset(), codec.bits(), constant.image.pattern());
        }
        try {
            return cursor != null
                            && check instanceof Expectations.Computed computed
                            && computed.byLengthAlone
                            && computed.expected(cursor) instanceof BigInteger value
                            && codec.fits(value)
                    ? new Known(check.leaf.bitOffset(), codec.bits(), value.longValue())
                    : null;
        } catch (NoValue none) {
            return null;
        }
    }

    /** The constant in an unsigned field's {@code $length - constant}; negative for any other field. */
    private static long lengthLess(Expectations.Computed check) {
        NumberCodec codec = fixedInteger(check);
        return codec != null
                        && codec.format() == NumberCodec.Format.UNSIGNED
                        && check.source instanceof Expr.Binary binary
                        && binary.operator() == Operator.MINUS
                        && binary.left() instanceof Expr.Special special
                        && special.name().equals("length")
                        && binary.right() instanceof Expr.Int less
                        && less.value().bitLength() < Integer.SIZE
                ? less.value().longValue()
                : -1;
    }

    /** Where a big-endian checksum of all the bytes before it starts in each packet that fits; else not positive. */
    private int bytesFromEnd(Expectations.Sum sum) {
        Slot slot = sum.leaf.slot;
        NumberCodec codec = sum.leaf.storedCodec();
        Strip strip = slot.strip();
        if (sum.ofAllBefore() == null || codec == null || !codec.isBigEndian() || strip == null) {
            return -1;
        }
        if (counted != null) {
            return slot.bitInStrip() % 8 != 0 ? -1 : counted.bytesFromEnd(strip) - slot.bitInStrip() / 8;
        }
        if (nested != null) {
            return slot.bitInStrip() % 8 != 0 ? -1 : nested.bytesFromEnd(strip) - slot.bitInStrip() / 8;
        }
        return slot.fixed() == null || sum.leaf.bitOffset() % 8 != 0 ? -1 : byteLength - sum.leaf.bitOffset() / 8;
    }

    /** Whether the packet is of the plan, has no bytes left over, and is sound unless one of the {@link #checks} fails. */
    public boolean fits(Memory memory) {
        return isSimple ? memory.length() == byteLength && holdsFirst(memory) : fitsInFull(memory);
    }

    private boolean fitsInFull(Memory memory) {
        return (memory.length() == byteLength
                        || (counted != null && counted.fits(memory))
                        || (nested != null && nested.fits(memory)))
                && holds(memory)
                && (checksum == null || isSummed(checksum, memory));
    }

    private boolean holdsFirst(Memory memory) {
        return (memory.window(firstWindow) & firstMask) == firstValue;
    }

    private boolean isSummed(Checksum sum, Memory memory) {
        int at = memory.length() - sumFromEnd;
        return sum.finish(memory.feed(sum, sum.start(), 0, at)) == memory.bits(8 * at, sumBits);
    }

    /** Whether the comparisons hold. A field that the packet is too short for may pass, as its layout will not. */
    boolean holds(Memory memory) {
        if (memory.length() < keyBytes
                || !holdsFirst(memory)
                || (memory.window(secondWindow) & secondMask) != secondValue
                || (memory.window(thirdWindow) & thirdMask) != thirdValue) {
            return false;
        }
        for (int at = 0; at < tests.length; ) {
            long found = memory.window((int) tests[at]) & tests[at + 1];
            int end = at + 3 + (int) tests[at + 2];
            for (at += 3; tests[at] != found; ) {
                if (++at == end) {
                    return false;
                }
            }
            at = end;
        }
        for (Identity.Key key : keys) {
            if (!key.holds(memory)) {
                return false;
            }
        }
        return lengthBits == 0 || memory.bits(lengthOffset, lengthBits) == memory.length() - lengthLess;
    }

    /**
     * How many packets of the template's length, at equal distances in an array, pass as the last one did. Their first two
     * bytes must be that one's. It is 0 where more than comparisons would be needed.
     */
    public int countAlike(byte[] bytes, int first, int stride, int count) {
        if (byteLength < Long.BYTES || checksum != null || checks.length + lengthBits > 0) {
            return 0;
        }
        int alike = countEqual(bytes, first, stride, count, firstWindow, firstMask, firstValue);
        alike = secondMask == 0
                ? alike
                : countEqual(bytes, first, stride, alike, secondWindow, secondMask, secondValue);
        alike = thirdMask == 0 ? alike : countEqual(bytes, first, stride, alike, thirdWindow, thirdMask, thirdValue);
        for (Identity.Key key : keys) {
            alike = key.bitOffset() + key.bits() > 16 ? 0 : alike;
        }
        for (int at = 0; at < tests.length; at += 3 + (int) tests[at + 2]) {
            int window = (int) tests[at];
            if (tests[at + 2] == 1) {
                alike = countEqual(bytes, first, stride, alike, window, tests[at + 1], tests[at + 3]);
            } else if (8L * window + Long.SIZE - Long.numberOfTrailingZeros(tests[at + 1]) > 16) {
                return 0;
            }
        }
        return alike;
    }

    private int countEqual(byte[] bytes, int first, int stride, int count, int window, long mask, long value) {
        // A window that would leave the packet is moved back.
        int back = Math.max(0, window + 8 - byteLength);
        return Memory.countEqual(
                bytes, first + window - back, stride, count, mask >>> (8 * back), value >>> (8 * back));
    }
}
