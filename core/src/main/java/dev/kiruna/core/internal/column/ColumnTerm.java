package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.plan.Cursor;
import java.util.Arrays;
import java.util.function.Function;

/**
 * An integer for each of some rows, worked out for all of them in one loop when it is first asked for. It always has a
 * value; a condition is true where that is not 0.
 */
abstract class ColumnTerm {
    final ScopeRows rows;

    /** Its values lie from {@code -2^bits} to {@code 2^bits}; 64 where they are unsigned patterns. */
    final int bits;

    long[] values = LazyColumn.NO_LONGS;
    private long made = -1;

    ColumnTerm(ScopeRows rows, int bits) {
        this.rows = rows;
        this.bits = bits;
    }

    final boolean isUnsigned() {
        return bits == Long.SIZE;
    }

    final long[] values() {
        if (made != rows.stamp()) {
            values = rows.count() > values.length ? new long[rows.capacity()] : values;
            compute(values, rows.count());
            made = rows.stamp();
        }
        return values;
    }

    abstract void compute(long[] out, int count);

    /** The status of a row in which a condition does not hold, where it usually means this one. */
    ValueStatus cause(int row, ValueStatus usual) {
        return usual;
    }

    /** Some bits of a field in a window. */
    static final class Excerpt extends ColumnTerm {
        private final Windows.Place place;
        private final int skip;
        private final int right;
        private final boolean signed;

        Excerpt(ScopeRows rows, Windows.Place place, int skip, int width, boolean signed) {
            super(rows, signed ? width - 1 : width);
            this.place = place;
            this.skip = skip;
            this.right = Long.SIZE - width;
            this.signed = signed;
        }

        @Override
        void compute(long[] out, int count) {
            if (signed) {
                Kernels.signed(place.rows(), count, place.left() + skip, right, out);
            } else {
                Kernels.unsigned(place.rows(), count, place.left() + skip, right, out);
            }
        }
    }

    static final class Constant extends ColumnTerm {
        final long value;

        Constant(ScopeRows rows, long value) {
            super(rows, Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value));
            this.value = value;
        }

        @Override
        void compute(long[] out, int count) {
            Arrays.fill(out, 0, count, value);
        }
    }

    /** A shift to the left and then to the right, which is arithmetic unless the result is unsigned. */
    static final class Shifted extends ColumnTerm {
        private final ColumnTerm operand;
        private final int left;
        private final int right;

        Shifted(ColumnTerm operand, int left, int right, int bits) {
            super(operand.rows, bits);
            this.operand = operand;
            this.left = left;
            this.right = right;
        }

        @Override
        void compute(long[] out, int count) {
            if (isUnsigned()) {
                Kernels.unsigned(operand.values(), count, left, right, out);
            } else {
                Kernels.signed(operand.values(), count, left, right, out);
            }
        }
    }

    /** An operator that cannot fail on these operands; those of a comparison are signed. */
    static final class Operation extends ColumnTerm {
        private final Operator operator;
        private final ColumnTerm left;
        private final ColumnTerm right;

        Operation(Operator operator, ColumnTerm left, ColumnTerm right, int bits) {
            super(left.rows, bits);
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        void compute(long[] out, int count) {
            Kernels.operate(operator, left.values(), right.values(), count, out);
        }
    }

    /** The index of a raw value's label, or -1. */
    static final class LabelIndex extends ColumnTerm {
        private final ColumnTerm raw;
        private final Calibrations.Labelled labels;

        LabelIndex(ColumnTerm raw, Calibrations.Labelled labels) {
            super(raw.rows, Integer.SIZE);
            this.raw = raw;
            this.labels = labels;
        }

        @Override
        void compute(long[] out, int count) {
            Kernels.labels(raw.values(), count, labels, out);
        }
    }

    /** A term of the outer rows, repeated for each of their elements. */
    static final class Repeated extends ColumnTerm {
        private final ColumnTerm outer;

        Repeated(ScopeRows rows, ColumnTerm outer) {
            super(rows, outer.bits);
            this.outer = outer;
        }

        @Override
        void compute(long[] out, int count) {
            long[] given = outer.values();
            int[] offsets = rows.offsets();
            for (int row = 0, outerRows = outer.rows.count(); row < outerRows; row++) {
                Arrays.fill(out, offsets[row], offsets[row + 1], given[row]);
            }
        }
    }

    /** Any other condition, which is tested as each packet is added. */
    static final class Probe extends ColumnTerm {
        private final Function<Cursor, ValueStatus> condition;
        private byte[] causes = {};

        Probe(ScopeRows rows, Function<Cursor, ValueStatus> condition) {
            super(rows, 1);
            this.condition = condition;
        }

        void grow() {
            values = Arrays.copyOf(values, rows.capacity());
            causes = Arrays.copyOf(causes, rows.capacity());
        }

        void test(Cursor cursor, int row) {
            ValueStatus status = condition.apply(cursor);
            values[row] = status == ValueStatus.OK ? 1 : 0;
            causes[row] = (byte) status.ordinal();
        }

        @Override
        ValueStatus cause(int row, ValueStatus usual) {
            return TypedColumn.STATUSES[causes[row]];
        }

        @Override
        void compute(long[] out, int count) {}
    }
}
