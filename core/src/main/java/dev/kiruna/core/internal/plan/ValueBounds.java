package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A leaf's allowed values, range and limits. Its tests look at the cursor's registers, straight after a read. */
public final class ValueBounds {
    /**
     * Soft and hard limits; a null set holds everything.
     *
     * @param certain false where a condition that could raise an alarm has an unknown input
     */
    public record Limit(
            Term when,
            boolean raw,
            @Nullable NumberSet soft,
            @Nullable NumberSet hard,
            @Nullable Monitored monitored,
            boolean certain) {
        Limit(Term when, boolean raw, @Nullable NumberSet soft, @Nullable NumberSet hard, Monitored monitored) {
            this(when, raw, soft, hard, monitored, true);
        }
    }

    /** What a monitor adds to a limit, and whether it looks at the changes of the raw value. */
    public record Monitored(Alarming alarming, boolean raw, Term changeWhen) {}

    /** Stands for the limits where it is not known which apply. */
    private static final Limit UNDECIDED = new Limit(Term.TRUE, true, null, null, null, false);

    private final Leaf leaf;
    private final boolean comparesRaw;
    private final @Nullable NumberSet allowed;
    private final @Nullable NumberSet range;
    private final List<String> allowedTexts;
    private final Limit[] limits;

    /** The same limits, as not certain. */
    private final Limit[] doubted;

    /** Those of the limits that stand for an alarm which a condition raises. */
    private final BitSet raised = new BitSet();

    public ValueBounds(NumberLeaf leaf, Meaning meaning, Function<Expr, Term> terms) {
        this.leaf = leaf;
        comparesRaw = leaf.comparesRaw();
        allowed = meaning.allowed().isEmpty() ? null : leaf.rawSet(leaf.rawValues(meaning.allowed()));
        range = set(leaf, meaning.range(), false);
        allowedTexts = List.of();
        List<Limit> all = new ArrayList<>();
        for (Limits given : meaning.limits()) {
            Term when = given.when() == null ? Term.TRUE : terms.apply(given.when());
            boolean raw = given.raw() || comparesRaw;
            NumberSet hard = set(leaf, given.hard(), given.raw());
            Expr changeWhen = given.alarming().changeWhen();
            Monitored more =
                    new Monitored(given.alarming(), raw, changeWhen == null ? Term.TRUE : terms.apply(changeWhen));
            // Where a condition raises the alarm, limits apply that no value is within.
            if (given.hardWhen() != null) {
                raised.set(all.size());
                all.add(new Limit(
                        terms.apply(both(given.when(), given.hardWhen())), true, null, leaf.rawSet(List.of()), more));
            }
            if (given.softWhen() != null) {
                raised.set(all.size());
                all.add(new Limit(
                        terms.apply(both(given.when(), given.softWhen())), raw, leaf.rawSet(List.of()), hard, more));
            }
            all.add(new Limit(when, raw, set(leaf, given.soft(), given.raw()), hard, more));
        }
        limits = all.toArray(new Limit[0]);
        doubted = new Limit[limits.length];
        for (int i = 0; i < limits.length; i++) {
            Limit sure = limits[i];
            doubted[i] = new Limit(sure.when(), sure.raw(), sure.soft(), sure.hard(), sure.monitored(), false);
        }
    }

    public ValueBounds(OctetsLeaf leaf) {
        this.leaf = leaf;
        comparesRaw = true;
        allowed = null;
        range = null;
        allowedTexts = leaf.texts(leaf.meaning.allowed());
        limits = new Limit[0];
        doubted = limits;
    }

    private static Expr both(@Nullable Expr first, Expr second) {
        return new Expr.Binary(Operator.AND, first == null ? new Expr.Bool(true) : first, second);
    }

    private static @Nullable NumberSet set(NumberLeaf leaf, List<Range> ranges, boolean raw) {
        return ranges.isEmpty() ? null : raw ? leaf.rawSet(ranges) : leaf.engineeringSet(ranges);
    }

    /** The allowed raw values of a number; null for all. */
    public @Nullable NumberSet allowed() {
        return allowed;
    }

    /** The allowed engineering values; null for all. */
    public @Nullable NumberSet range() {
        return range;
    }

    /** Whether no limit depends on other values. */
    public boolean standsAlone() {
        return Arrays.stream(limits).allMatch(limit -> limit.when() == Term.TRUE);
    }

    /** The first limits that apply. It may read other values, so ask before the read. */
    public @Nullable Limit limit(Cursor cursor) {
        boolean certain = true;
        for (int i = 0; i < limits.length; i++) {
            try {
                if (limits[i].when().test(cursor)) {
                    return certain ? limits[i] : doubted[i];
                }
            } catch (NoValue none) {
                if (none == NoValue.UNKNOWN_STATE && !raised.get(i)) {
                    return UNDECIDED;
                }
                certain &= none != NoValue.UNKNOWN_STATE;
            }
        }
        return certain ? null : UNDECIDED;
    }

    /** Whether the raw value is among the allowed ones. */
    public boolean allowsRaw(Cursor cursor) {
        return holds(allowed, cursor.registers.rawLong, cursor.registers.rawDouble)
                && (allowedTexts.isEmpty() || allowedTexts.contains(((OctetsLeaf) leaf).text(cursor)));
    }

    /** Whether the engineering value is within the range. */
    public boolean isInRange(Cursor cursor) {
        Registers read = cursor.registers;
        return holds(range, read.rawLong, comparesRaw ? read.rawDouble : read.engDouble);
    }

    public ValueStatus status(Cursor cursor, @Nullable Limit limit) {
        if (leaf instanceof OctetsLeaf) {
            return allowsRaw(cursor) ? ValueStatus.OK : ValueStatus.OUT_OF_RANGE;
        }
        return status(limit, cursor.registers.rawLong, cursor.registers.rawDouble, cursor.registers.engDouble);
    }

    /** Adds the limits on the raw value to the status of one that has no place on its curve, or no label. */
    public static ValueStatus withRawLimits(ValueStatus status, @Nullable Limit limit, long raw, double x) {
        boolean unlabelled = status == ValueStatus.NO_LABEL;
        if (limit == null || !limit.raw() || !(unlabelled || status == ValueStatus.OUTSIDE_CURVE)) {
            return status;
        } else if (limit.hard() != null && !limit.hard().holds(raw, x)) {
            return unlabelled ? ValueStatus.NO_LABEL_HARD_LIMIT : ValueStatus.OUTSIDE_CURVE_HARD_LIMIT;
        } else if (limit.soft() != null && !limit.soft().holds(raw, x)) {
            return unlabelled ? ValueStatus.NO_LABEL_SOFT_LIMIT : ValueStatus.OUTSIDE_CURVE_SOFT_LIMIT;
        }
        return status;
    }

    /** The same for one whose curve is not yet known. */
    static ValueStatus withoutCurve(Limit limit, long raw, double x) {
        return !holds(limit.hard(), raw, x)
                ? ValueStatus.UNKNOWN_HARD_LIMIT
                : !holds(limit.soft(), raw, x) ? ValueStatus.UNKNOWN_SOFT_LIMIT : ValueStatus.UNKNOWN;
    }

    /** The status of a number, from its raw value as an integer and as a real number, and its engineering value. */
    public ValueStatus status(@Nullable Limit limit, long raw, double x, double value) {
        double limited = limit != null && limit.raw() ? x : value;
        if (limit != null && !holds(limit.hard(), raw, limited)) {
            return ValueStatus.HARD_LIMIT;
        }
        if (!holds(allowed, raw, x) || !holds(range, raw, comparesRaw ? x : value)) {
            return ValueStatus.OUT_OF_RANGE;
        }
        if (limit != null && !holds(limit.soft(), raw, limited)) {
            return ValueStatus.SOFT_LIMIT;
        }
        return limit == null || limit.certain() ? ValueStatus.OK : ValueStatus.UNCHECKED;
    }

    private static boolean holds(@Nullable NumberSet set, long integer, double real) {
        return set == null || set.holds(integer, real);
    }
}
