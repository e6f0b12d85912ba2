package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.PlaceTable;
import dev.kiruna.core.internal.plan.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan whose layout never varies, prepared for its usual length. Its single-valued keys, constants and length fields
 * fold into a few masked comparisons, so that a good packet is identified and checked without a walk. Immutable.
 */
public final class Template {
    private record Known(int bitOffset, int bits, long pattern) {}

    public final PlaceTable layout;
    public final int byteLength;

    /** Whether the comparisons and the two lists are all that a packet must pass. */
    public final boolean isComplete;

    /** The checks that do not fold, such as checksums. */
    public final Expectation[] checks;

    /** The first window stands apart, as most plans have no other. */
    private final int firstWindow;

    private final long firstMask;
    private final long firstValue;
    private final boolean hasMore;
    private final int[] windows;
    private final long[] masks;
    private final long[] values;
    private final Identity.Key[] keys;

    /** The cursor holds a packet of the usual length that has just been laid out. */
    Template(Plan plan, Cursor cursor) {
        byteLength = cursor.memory.length();
        layout = cursor.copyPlaces(plan);
        List<Known> known = new ArrayList<>();
        List<Identity.Key> otherKeys = new ArrayList<>();
        for (Identity.Key key : plan.identity.keys) {
            long[] single = key.values().list(1);
            if (single.length == 1 && key.bits() <= 57) {
                known.add(new Known(key.bitOffset(), key.bits(), single[0]));
            } else {
                otherKeys.add(key);
            }
        }
        List<Expectation> otherChecks = new ArrayList<>();
        for (Expectation check : plan.checks) {
            Known folded = fold(check, cursor);
            if (folded == null) {
                otherChecks.add(check);
            } else {
                known.add(folded);
            }
        }
        known.sort(Comparator.comparingInt(Known::bitOffset));
        WindowMasks gathered = new WindowMasks();
        boolean consistent = true;
        for (Known field : known) {
            consistent &= gathered.add(field.bitOffset(), field.bits(), field.pattern());
        }
        windows = gathered.offsets();
        masks = gathered.masks();
        values = gathered.values();
        firstWindow = windows.length == 0 ? 0 : windows[0];
        firstMask = windows.length == 0 ? 0 : masks[0];
        firstValue = windows.length == 0 ? 0 : values[0];
        keys = otherKeys.toArray(new Identity.Key[0]);
        checks = otherChecks.toArray(new Expectation[0]);
        hasMore = windows.length > 1 || keys.length > 0;
        isComplete = consistent && plan.identity.tests.length == 0;
    }

    private static @Nullable Known fold(Expectation check, Cursor cursor) {
        if (!(check.leaf.slot.fixed() instanceof NumberLeaf leaf)
                || leaf.codec == null
                || !leaf.codec.isPlainInteger()
                || leaf.bitLength() > 57) {
            return null;
        }
        if (check instanceof Expectation.Constant constant) {
            return new Known(leaf.bitOffset(), leaf.bitLength(), constant.image.pattern());
        }
        try {
            return check instanceof Expectation.Computed computed
                            && computed.byLengthAlone
                            && computed.expected(cursor) instanceof BigInteger value
                            && leaf.codec.fits(value)
                    ? new Known(leaf.bitOffset(), leaf.bitLength(), value.longValue())
                    : null;
        } catch (NoValue none) {
            return null;
        }
    }

    /** Whether the packet has the usual length, the plan's keys and the values that folded. */
    public boolean fits(Memory memory) {
        return memory.length() == byteLength
                && (memory.window(firstWindow) & firstMask) == firstValue
                && (!hasMore || fitsMore(memory));
    }

    /**
     * How many packets of the usual length, at equal distances in an array, pass as the last one did. Their first two bytes
     * must be that one's. It is 0 where a check does not fold.
     */
    public int countAlike(byte[] bytes, int first, int stride, int count) {
        int alike = checks.length > 0 ? 0 : count;
        for (Identity.Key key : keys) {
            alike = key.bitOffset() + key.bits() > 16 ? 0 : alike;
        }
        for (int i = 0; i < windows.length; i++) {
            // A window that would leave the packet is moved back.
            int back = Math.max(0, windows[i] + 8 - byteLength);
            alike = Memory.countEqual(
                    bytes, first + windows[i] - back, stride, alike, masks[i] >>> (8 * back), values[i] >>> (8 * back));
        }
        return alike;
    }

    private boolean fitsMore(Memory memory) {
        for (int i = 1; i < windows.length; i++) {
            if ((memory.window(windows[i]) & masks[i]) != values[i]) {
                return false;
            }
        }
        for (Identity.Key key : keys) {
            if (!key.holds(memory)) {
                return false;
            }
        }
        return true;
    }
}
