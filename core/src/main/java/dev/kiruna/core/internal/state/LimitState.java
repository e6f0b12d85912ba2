package dev.kiruna.core.internal.state;

import dev.kiruna.core.Monitor.State;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Registers;
import dev.kiruna.core.internal.plan.ValueBounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What its limits say of one parameter or element of one unit, over the values that it has had. */
final class LimitState {
    static final long NO_TIME = Long.MIN_VALUE;

    private static final Alarming.Step[] STEPS = Alarming.Step.values();

    /** As for a limit, an end includes what rounding errors make of it. */
    private static final int SLACK_ULPS = 4;

    private State state = State.OK;
    private int violations;

    /** The variant that gave the previous value; null before the first. */
    private @Nullable NumberLeaf previous;

    private long previousLong;
    private double previousRaw;
    private double previousValue;
    private long previousNanos;

    State state() {
        return state;
    }

    /** Judges the cursor's value. One that cannot be judged neither counts nor clears. */
    void take(NumberLeaf leaf, Cursor cursor, long nanos) {
        ValueBounds bounds = leaf.bounds();
        ValueBounds.Limit limit = bounds == null ? null : bounds.limit(cursor);
        ValueBounds.Monitored rules = limit == null ? null : limit.monitored();
        boolean certain = limit == null || limit.certain();
        boolean checksChange = false;
        try {
            checksChange = rules != null && rules.changeWhen().test(cursor);
        } catch (NoValue none) {
            certain &= none != NoValue.UNKNOWN_STATE;
        }
        ValueStatus status = leaf.status(cursor);
        Registers read = cursor.registers;
        boolean onlyRaw = status == ValueStatus.OUTSIDE_CURVE
                || status.breaksSoftLimit()
                || status.breaksHardLimit()
                || (status == ValueStatus.UNKNOWN && leaf.hasValidRaw(cursor));
        if (!status.hasValue() && !(onlyRaw && limit != null && limit.raw())) {
            return;
        }
        // The status names only one fault, and a value out of its range may break a limit too.
        State found = limit == null
                ? State.OK
                : breaks(limit.hard(), limit, read)
                        ? State.HARD
                        : breaks(limit.soft(), limit, read) ? State.SOFT : State.OK;
        if (rules != null && checksChange && found != State.HARD) {
            State ofChange = judgeChange(leaf, rules, read, nanos);
            found = ofChange == State.OK ? found : ofChange;
        }
        if (!Double.isNaN(read.rawDouble())) {
            previous = leaf;
            previousLong = read.rawLong();
            previousRaw = read.rawDouble();
            previousValue = read.engDouble();
            previousNanos = nanos;
        }
        if (found != State.OK) {
            violations += violations < Integer.MAX_VALUE ? 1 : 0;
            if (state != State.OK
                    || rules == null
                    || violations >= rules.alarming().repeat()) {
                state = found;
            }
        } else if (certain && status != ValueStatus.UNCHECKED && (limit == null || !Double.isNaN(read.rawDouble()))) {
            violations = 0;
            state = State.OK;
        }
    }

    private static boolean breaks(@Nullable NumberSet within, ValueBounds.Limit limit, Registers read) {
        return within != null && !within.holds(read.rawLong(), limit.raw() ? read.rawDouble() : read.engDouble());
    }

    private State judgeChange(NumberLeaf leaf, ValueBounds.Monitored rules, Registers read, long nanos) {
        NumberLeaf earlier = previous;
        if (earlier == null || rules.alarming().changes().isEmpty()) {
            return State.OK;
        }
        double now = rules.raw() ? read.rawDouble() : read.engDouble();
        double before = rules.raw() ? previousRaw : previousValue;
        double change = now - before;
        double slack = 0;
        if (rules.raw() && leaf.rawType() != ValueType.REAL && earlier.rawType() == leaf.rawType()) {
            // Large integers lose their last bits as doubles, but a small difference of them does not.
            change = Math.abs(change) < 0x1p62 ? (double) (read.rawLong() - previousLong) : change;
        } else if (Double.isFinite(change)) {
            double offset = rules.raw() ? 0 : Math.abs(leaf.calibration().offset());
            slack = SLACK_ULPS * Math.ulp(Math.max(Math.max(Math.abs(now), Math.abs(before)), offset));
        }
        boolean later = nanos != NO_TIME && previousNanos != NO_TIME && nanos > previousNanos;
        long elapsed = nanos - previousNanos;
        double seconds = (elapsed < 0 ? (double) nanos - (double) previousNanos : (double) elapsed) / 1e9;
        for (Alarming.Step step : STEPS) {
            List<Range> within = rules.alarming().changes().get(step);
            if (within != null && !Double.isNaN(change) && (later || !step.isPerSecond())) {
                boolean passes = step.isPerSecond()
                        ? holds(within, change / seconds, slack / seconds + rounding(change / seconds))
                        : holds(within, change, slack);
                if (!passes) {
                    return step.isHard() ? State.HARD : State.SOFT;
                }
            }
        }
        return State.OK;
    }

    private static double rounding(double value) {
        return Double.isFinite(value) ? SLACK_ULPS * Math.ulp(value) : 0;
    }

    private static boolean holds(List<Range> within, double value, double slack) {
        for (int i = 0; i < within.size(); i++) {
            Range range = within.get(i);
            if ((range.min() == null || value + slack >= range.min().doubleValue())
                    && (range.max() == null || value - slack <= range.max().doubleValue())) {
                return true;
            }
        }
        return false;
    }
}
