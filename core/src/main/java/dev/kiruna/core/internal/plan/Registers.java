package dev.kiruna.core.internal.plan;

import java.util.Arrays;

/** What the last {@link Leaf#read} found, so that a read allocates nothing. An integer is in both forms; a label is its index. */
public final class Registers {
    boolean hasRaw;
    long rawLong;
    double rawDouble;
    long engLong;
    double engDouble;
    private long curveLong;
    private double curveDouble;
    private boolean curveLacksState;
    private long[][] counts = {};

    public boolean hasRaw() {
        return hasRaw;
    }

    public long rawLong() {
        return rawLong;
    }

    public double rawDouble() {
        return rawDouble;
    }

    public long engLong() {
        return engLong;
    }

    public double engDouble() {
        return engDouble;
    }

    /** Notes why the curve that is being applied gives no value. */
    public void curveStoppedAt(NoValue none) {
        curveLacksState = none == NoValue.UNKNOWN_STATE;
    }

    /** Whether the curve that has just given no value lacked one of another packet. It says so once. */
    public boolean curveLackedState() {
        boolean lacked = curveLacksState;
        curveLacksState = false;
        return lacked;
    }

    /** A reused array for the counts of a time. */
    public long[] counts(int parts) {
        if (counts.length <= parts) {
            counts = new long[parts + 1][];
            Arrays.setAll(counts, long[]::new);
        }
        return counts[parts];
    }

    /** {@code $raw}: the raw value that a formula is being applied to. */
    public static Term formulaInput(Term.Type type) {
        return type == Term.Type.REAL
                ? Term.real(c -> c.registers.curveDouble)
                : Term.of(type, c -> c.registers.curveLong);
    }

    /** A formula's value for this raw value, or NaN. */
    public static double applyFormula(Term formula, Cursor cursor, long raw, double x) {
        Registers registers = cursor.registers;
        long outerLong = registers.curveLong;
        double outerDouble = registers.curveDouble;
        registers.curveLong = raw;
        registers.curveDouble = x;
        try {
            return formula.asDouble(cursor);
        } catch (NoValue none) {
            registers.curveStoppedAt(none);
            return Double.NaN;
        } finally {
            registers.curveLong = outerLong;
            registers.curveDouble = outerDouble;
        }
    }
}
