package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.ValueBounds;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A number at a fixed place, decoded from the batch's windows when it is first asked for. */
final class WindowColumn extends TypedColumn {
    /** The widest raw value whose labels are looked up in a table. */
    private static final int TABLE_BITS = 8;

    private static final long[] NO_LONGS = {};
    private static final double[] NO_DOUBLES = {};

    private final Batch batch;
    private final NumberLeaf leaf;
    private final NumberCodec codec;
    private final long[] window;
    private final int left;
    private final int right;
    private final boolean signed;

    /** Whether its values can be other than OK only through their curve. */
    private final boolean plain;

    private final long[] labelTable;

    private long[] rawLongs = NO_LONGS;
    private double[] rawDoubles = NO_DOUBLES;
    private long[] labels = NO_LONGS;
    private double[] doubles = NO_DOUBLES;
    private byte[] statuses = {};
    private boolean allOk;
    private @Nullable Cursor scratch;

    /** The batch's stamp when the raw values, the values and the statuses were last made. */
    private final long[] stamps = {-1, -1, -1};

    WindowColumn(Batch batch, NumberLeaf leaf, long[] window, int left) {
        super(leaf.slot);
        this.batch = batch;
        this.leaf = leaf;
        this.codec = Objects.requireNonNull(leaf.codec);
        this.window = window;
        this.left = left;
        this.right = 64 - leaf.bitLength();
        this.signed = codec.format() == NumberCodec.Format.TWOS_COMPLEMENT;
        this.plain = leaf.notAvailable() == null && leaf.bounds() == null;
        boolean tabled = leaf.bitLength() <= TABLE_BITS && codec.isPlainInteger() && !signed;
        labelTable = tabled && leaf.calibration() instanceof Calibrations.Labelled labelled
                ? IntStream.range(0, 1 << leaf.bitLength())
                        .mapToLong(labelled::index)
                        .toArray()
                : NO_LONGS;
    }

    /** Whether a window holds the field, and that is all that its value and status need. */
    static boolean suits(NumberLeaf leaf) {
        NumberCodec codec = leaf.storedCodec();
        return codec != null
                && !codec.isLsbFirst()
                && !codec.hasGaps()
                && leaf.bitOffset() % 8 + leaf.bitLength() <= 64
                && leaf.validWhen() == null
                && leaf.calibration().standsAlone()
                && (leaf.bounds() == null || leaf.bounds().standsAlone())
                && (leaf.expectation() == null || !leaf.expectation().lenient);
    }

    /** Whether a part must be made again, which the caller then does. */
    private boolean isStale(int part) {
        long stamp = batch.stamp();
        boolean stale = stamps[part] != stamp;
        stamps[part] = stamp;
        return stale;
    }

    private long[] sized(long[] array) {
        return array.length == 0 ? new long[window.length] : array;
    }

    private double[] sized(double[] array) {
        return array.length == 0 ? new double[window.length] : array;
    }

    private Cursor scratch() {
        if (scratch == null) {
            scratch = new Cursor();
        }
        return scratch;
    }

    @Override
    public int valueCount() {
        return batch.rowCount();
    }

    @Override
    public long[] rawLongs() {
        require(rawType != ValueType.REAL, "raw integers");
        if (isStale(0)) {
            long[] out = rawLongs = sized(rawLongs);
            int rows = batch.rowCount();
            if (signed && codec.isBigEndian()) {
                Kernels.signed(window, rows, left, right, out);
            } else {
                Kernels.unsigned(window, rows, left, right, out);
                for (int row = 0; !codec.isPlainInteger() && row < rows; row++) {
                    out[row] = codec.toLong(codec.reorder(out[row]));
                }
            }
        }
        return rawLongs;
    }

    @Override
    public double[] rawDoubles() {
        require(rawType == ValueType.REAL, "raw real numbers");
        if (isStale(0)) {
            double[] out = rawDoubles = sized(rawDoubles);
            int rows = batch.rowCount();
            boolean standard = codec.isBigEndian() && codec.format() == NumberCodec.Format.IEEE_754;
            if (standard && codec.bits() == 32) {
                Kernels.floats(window, rows, right - left, out);
            } else if (standard && codec.bits() == 64) {
                Kernels.doubles(window, rows, out);
            } else {
                for (int row = 0; row < rows; row++) {
                    out[row] = codec.toDouble(codec.reorder(window[row] << left >>> right));
                }
            }
        }
        return rawDoubles;
    }

    @Override
    public long[] longs() {
        if (type != ValueType.LABEL) {
            require(type != ValueType.REAL, "integers");
            return rawLongs();
        }
        if (isStale(1)) {
            labels = sized(labels);
            if (labelTable.length > 0 && leaf.notAvailable() == null) {
                Kernels.lookUp(window, batch.rowCount(), right - left, labelTable, labels);
            } else {
                interpret(true);
            }
        }
        return labels;
    }

    @Override
    public double[] doubles() {
        require(type == ValueType.REAL, "real numbers");
        if (leaf.calibration() == Calibration.IDENTITY && leaf.notAvailable() == null) {
            return rawDoubles();
        }
        if (isStale(1)) {
            doubles = sized(doubles);
            if (leaf.notAvailable() == null
                    && codec.isPlainInteger()
                    && !leaf.isUnsigned()
                    && leaf.calibration() instanceof Calibrations.Polynomial curve
                    && isTame(curve)) {
                Kernels.polynomial(
                        window,
                        batch.rowCount(),
                        left,
                        right,
                        signed ? -1 : Bits.mask(leaf.bitLength()),
                        curve,
                        doubles);
            } else {
                interpret(true);
            }
        }
        return doubles;
    }

    /** Whether a polynomial is finite for every integer. */
    private static boolean isTame(Calibrations.Polynomial curve) {
        for (double coefficient : curve.coefficients) {
            if (!(Math.abs(coefficient) < 1e100)) {
                return false;
            }
        }
        return curve.coefficients.length <= 10;
    }

    /** Makes the values, or else the statuses, by the leaf's own general rules. */
    private void interpret(boolean values) {
        Cursor cursor = scratch();
        boolean real = rawType == ValueType.REAL;
        long[] integers = real ? NO_LONGS : rawLongs();
        double[] reals = real ? rawDoubles() : NO_DOUBLES;
        ValueBounds bounds = leaf.bounds();
        ValueBounds.Limit limit = bounds == null ? null : bounds.limit(cursor);
        for (int row = 0, rows = batch.rowCount(); row < rows; row++) {
            long raw = real ? 0 : integers[row];
            ValueStatus status = leaf.interpret(cursor, raw, real ? reals[row] : leaf.widen(raw));
            if (!values) {
                status = bounds != null && status == ValueStatus.OK
                        ? bounds.status(cursor, limit)
                        : ValueBounds.withRawLimits(status, limit, raw, cursor.registers.rawDouble());
                statuses[row] = (byte) status.ordinal();
                allOk &= status == ValueStatus.OK;
            } else if (type == ValueType.LABEL) {
                labels[row] = cursor.registers.engLong();
            } else {
                doubles[row] = cursor.registers.engDouble();
            }
        }
    }

    @Override
    public boolean allOk() {
        if (isStale(2)) {
            allOk = true;
            if (!plain || !curveCoversAll()) {
                statuses = statuses.length == 0 ? new byte[window.length] : statuses;
                interpret(false);
            }
        }
        return allOk;
    }

    private boolean curveCoversAll() {
        if (leaf.calibration() == Calibration.IDENTITY
                || (rawType != ValueType.REAL
                        && leaf.calibration() instanceof Calibrations.Polynomial curve
                        && isTame(curve))) {
            return true;
        }
        return type == ValueType.LABEL
                ? Kernels.noneNegative(longs(), batch.rowCount())
                : Kernels.noneNaN(doubles(), batch.rowCount());
    }

    @Override
    public ValueStatus status(int index) {
        Objects.checkIndex(index, batch.rowCount());
        return allOk() ? ValueStatus.OK : STATUSES[statuses[index]];
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? number(index) : null;
    }

    @Override
    public Object rawValue(int index) {
        return rawNumber(Objects.checkIndex(index, batch.rowCount()));
    }
}
