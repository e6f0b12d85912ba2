package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.ValueBounds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number that stands in one of a batch's windows, or is derived from such numbers by a {@link ColumnTerm}. */
public final class WindowColumn extends LazyColumn {
    /** The widest raw value whose label or engineering value is looked up in a table. */
    private static final int TABLE_BITS = 8;

    /** For curves and limits that stand alone, which never look at it. */
    private static final Cursor NO_PACKET = new Cursor();

    private final NumberLeaf leaf;
    private final Calibration curve;
    private final @Nullable ValueBounds bounds;

    /** One of the two is null. */
    private final Windows.@Nullable Place place;

    private final @Nullable ColumnTerm derivation;
    private final @Nullable ColumnTerm validity;
    private final @Nullable ColumnTerm agreement;

    /** Whether two shifts give its raw value, and whether the second is arithmetic. */
    private final boolean shifts;

    private final boolean signed;
    private final int right;

    /** Whether its raw value is its engineering value in every row. */
    private final boolean identical;

    /** Whether its curve is a polynomial that is finite for every raw value. */
    private final boolean tame;

    private long[] rawLongs = NO_LONGS;
    private double[] rawDoubles = NO_DOUBLES;
    private long[] labels = NO_LONGS;
    private double[] doubles = NO_DOUBLES;
    private long[] labelTable = NO_LONGS;
    private double[] curveTable = NO_DOUBLES;

    /** How many more values must be decoded before a table pays. */
    private long untilTable;

    private long rawsMade = -1;

    private WindowColumn(
            NumberLeaf leaf,
            ScopeRows rows,
            ColumnTerms terms,
            Windows.@Nullable Place place,
            @Nullable ColumnTerm derivation) {
        super(leaf.slot, rows, terms);
        this.leaf = leaf;
        this.place = place;
        this.derivation = derivation;
        curve = leaf.calibration();
        bounds = leaf.bounds();
        validity = terms.validity(leaf);
        agreement = terms.agreement(leaf);
        NumberCodec codec = leaf.codec;
        shifts = codec == null
                || codec.isPlainInteger()
                || (codec.format() == NumberCodec.Format.BOOLEAN && codec.bits() == 1);
        signed = codec == null || codec.format() == NumberCodec.Format.TWOS_COMPLEMENT;
        right = codec == null ? 0 : Long.SIZE - codec.bits();
        identical =
                curve == Calibration.IDENTITY && leaf.notAvailable() == null && validity == null && presence == null;
        tame = rawType != ValueType.REAL && curve instanceof Calibrations.Polynomial polynomial && isTame(polynomial);
        untilTable = isNarrow() && !tame ? 1L << leaf.bitLength() : Long.MAX_VALUE;
    }

    /** Null where the leaf's value or status needs more of the packet than windows and conditions give. */
    static @Nullable WindowColumn of(NumberLeaf leaf, ScopeRows rows, ColumnTerms terms) {
        if (!leaf.calibration().standsAlone()
                || (leaf.bounds() != null && !leaf.bounds().standsAlone())) {
            return null;
        }
        if (leaf.item instanceof Item.Derived derived) {
            ColumnTerm term = leaf.slot.isOptional() ? null : terms.of(derived.expr(), leaf);
            return term == null ? null : new WindowColumn(leaf, rows, terms, null, term);
        }
        NumberCodec codec = leaf.storedCodec();
        Windows.Place place = codec == null || codec.isLsbFirst() || codec.hasGaps() ? null : rows.place(leaf);
        return place == null ? null : new WindowColumn(leaf, rows, terms, place, null);
    }

    private static boolean isTame(Calibrations.Polynomial polynomial) {
        for (double coefficient : polynomial.coefficients) {
            if (!(Math.abs(coefficient) < 1e100)) {
                return false;
            }
        }
        return polynomial.coefficients.length <= 10;
    }

    /** Whether each of its raw or engineering values is 32 bits of its {@link #window}, read as a float. */
    private boolean holdsFloats(boolean raw) {
        NumberCodec codec = leaf.codec;
        return (raw || curve == Calibration.IDENTITY)
                && codec != null
                && codec.isBigEndian()
                && codec.format() == NumberCodec.Format.IEEE_754
                && codec.bits() == Float.SIZE;
    }

    /** Whether its bits in the {@link #window} are each raw or engineering value, or the narrow raw value of its label. */
    public boolean isStoredPlainly(boolean raw) {
        return place != null
                && switch (raw ? rawType : type) {
                    case INTEGER -> shifts && rawType == ValueType.INTEGER;
                    case LABEL -> isNarrow();
                    case REAL -> holdsFloats(raw);
                    default -> false;
                };
    }

    private boolean isNarrow() {
        return shifts && !signed && leaf.bitLength() <= TABLE_BITS;
    }

    public boolean sharesWindowWith(WindowColumn other) {
        return place != null && other.place != null && place.sharesWindowWith(other.place);
    }

    /** How far above a window's lowest bit the field ends. */
    public int shift() {
        return right - left();
    }

    public int bitLength() {
        return Long.SIZE - right;
    }

    public boolean isSigned() {
        return signed;
    }

    public int labelOf(long raw) {
        return ((Calibrations.Labelled) curve).index(raw);
    }

    public long[] window() {
        rows.settle();
        return place != null ? place.rows() : Objects.requireNonNull(derivation).values();
    }

    public boolean holdsNoArrays() {
        return rawLongs.length + rawDoubles.length + labels.length + doubles.length == 0;
    }

    public void passArraysOn() {
        rawLongs = rows.spare.take(rawLongs);
        rawDoubles = rows.spare.take(rawDoubles);
        labels = rows.spare.take(labels);
        doubles = rows.spare.take(doubles);
        rawsMade = -1;
        forgetValues();
    }

    private int left() {
        return place != null ? place.left() : 0;
    }

    @Override
    public long[] rawLongs() {
        require(rawType != ValueType.REAL, "raw integers");
        if (derivation != null) {
            return derivation.values();
        }
        if (rawsMade != rows.stamp()) {
            long[] out = rawLongs = sized(rawLongs);
            int count = rows.count();
            if (signed && shifts) {
                Kernels.signed(window(), count, left(), right, out);
            } else {
                Kernels.unsigned(window(), count, left(), right, out);
            }
            if (!shifts) {
                NumberCodec codec = Objects.requireNonNull(leaf.codec);
                for (int row = 0; row < count; row++) {
                    out[row] = codec.toLong(codec.reorder(out[row]));
                }
            }
            rawsMade = rows.stamp();
        }
        return rawLongs;
    }

    @Override
    public double[] rawDoubles() {
        require(rawType == ValueType.REAL, "raw real numbers");
        if (rawsMade != rows.stamp()) {
            double[] out = rawDoubles = sized(rawDoubles);
            NumberCodec codec = Objects.requireNonNull(leaf.codec);
            long[] window = window();
            int count = rows.count();
            boolean standard = codec.isBigEndian() && codec.format() == NumberCodec.Format.IEEE_754;
            if (holdsFloats(true)) {
                Kernels.floats(window, count, shift(), out);
            } else if (standard && codec.bits() == 64) {
                Kernels.doubles(window, count, out);
            } else {
                for (int row = 0; row < count; row++) {
                    out[row] = codec.toDouble(codec.reorder((window[row] << left()) >>> right));
                }
            }
            long[] present = presence == null ? NO_LONGS : presence.values();
            for (int row = 0; presence != null && row < count; row++) {
                out[row] = present[row] == 0 ? Double.NaN : out[row];
            }
            rawsMade = rows.stamp();
        }
        return rawDoubles;
    }

    @Override
    public long[] longs() {
        if (type != ValueType.LABEL) {
            require(type != ValueType.REAL, "integers");
            return rawLongs();
        }
        ensureDecoded();
        return labels;
    }

    @Override
    public double[] doubles() {
        require(type == ValueType.REAL, "real numbers");
        if (identical) {
            return rawDoubles();
        }
        ensureDecoded();
        return doubles;
    }

    @Override
    boolean isAlwaysOk() {
        return identical && bounds == null && agreement == null;
    }

    @Override
    void decode(int count) {
        if (identical) {
            return;
        }
        untilTable -= count;
        if (type == ValueType.LABEL) {
            label(count);
        } else if (type == ValueType.REAL) {
            calibrate(count);
        }
        flagUnless(validity, ValueStatus.INVALID);
        NumberSet notAvailable = leaf.notAvailable();
        if (notAvailable != null) {
            flagNotAvailable(notAvailable, count);
        }
        flagUnless(presence, ValueStatus.ABSENT);
        if (isFlagged() && !isInteger(type)) {
            blank(count);
        }
    }

    private void label(int count) {
        long[] out = labels = sized(labels);
        Calibrations.Labelled labelled = (Calibrations.Labelled) curve;
        boolean covered = false;
        if (untilTable <= 0) {
            if (labelTable.length == 0) {
                labelTable = new long[1 << leaf.bitLength()];
                for (int raw = 0; raw < labelTable.length; raw++) {
                    labelTable[raw] = labelled.index(raw);
                }
            }
            covered = Kernels.lookUp(window(), count, right - left(), labelTable, out);
        } else if (rawType != ValueType.REAL) {
            covered = Kernels.labels(rawLongs(), count, labelled, out);
        } else {
            double[] raws = rawDoubles();
            for (int row = 0; row < count; row++) {
                out[row] = (long) labelled.apply(NO_PACKET, 0, raws[row]);
            }
        }
        if (!covered) {
            for (int row = 0; row < count; row++) {
                if (out[row] < 0) {
                    flag(row, ValueStatus.NO_LABEL);
                }
            }
        }
    }

    private void calibrate(int count) {
        double[] out = doubles = sized(doubles);
        if (tame && shifts && !leaf.isUnsigned()) {
            long mask = signed ? -1 : Bits.mask(leaf.bitLength());
            Kernels.polynomial(window(), count, left(), right, mask, (Calibrations.Polynomial) curve, out);
        } else if (untilTable <= 0) {
            if (curveTable.length == 0) {
                curveTable = new double[1 << leaf.bitLength()];
                for (int raw = 0; raw < curveTable.length; raw++) {
                    curveTable[raw] = curve.apply(NO_PACKET, raw, raw);
                }
            }
            Kernels.lookUp(window(), count, right - left(), curveTable, out);
            for (int row = 0; row < count; row++) {
                if (!Double.isFinite(out[row])) {
                    flag(row, ValueStatus.OUTSIDE_CURVE);
                }
            }
        } else {
            boolean real = rawType == ValueType.REAL;
            long[] integers = real ? NO_LONGS : rawLongs();
            double[] reals = real ? rawDoubles() : NO_DOUBLES;
            for (int row = 0; row < count; row++) {
                long raw = real ? 0 : integers[row];
                double x = real ? reals[row] : leaf.widen(raw);
                out[row] = curve.apply(NO_PACKET, raw, x);
                if (Calibration.isOutside(x, out[row])) {
                    flag(row, ValueStatus.OUTSIDE_CURVE);
                }
            }
        }
    }

    private void flagNotAvailable(NumberSet notAvailable, int count) {
        boolean real = rawType == ValueType.REAL;
        long[] integers = real ? NO_LONGS : rawLongs();
        double[] reals = real ? rawDoubles() : NO_DOUBLES;
        for (int row = 0; row < count; row++) {
            if (real ? notAvailable.holds(0, reals[row]) : notAvailable.holds(integers[row])) {
                flag(row, ValueStatus.NOT_AVAILABLE);
            }
        }
    }

    /** Takes the engineering value from the rows that have none. */
    private void blank(int count) {
        for (int row = 0; row < count; row++) {
            if (flagOf(row).hasValue()) {
                continue;
            }
            if (type == ValueType.LABEL) {
                labels[row] = -1;
            } else {
                doubles[row] = Double.NaN;
            }
        }
    }

    @Override
    void check(int count) {
        long[] agrees = agreement == null ? NO_LONGS : agreement.values();
        for (int row = 0; agreement != null && row < count; row++) {
            if (agrees[row] == 0 && flagOf(row).hasValue()) {
                flag(row, ValueStatus.MISMATCH);
            }
        }
        if (bounds != null) {
            checkBounds(bounds, count);
        }
    }

    private void checkBounds(ValueBounds bounds, int count) {
        ValueBounds.Limit limit = bounds.limit(NO_PACKET);
        if (isSurelyWithin(bounds, limit, count)) {
            return;
        }
        boolean real = rawType == ValueType.REAL;
        long[] integers = real ? NO_LONGS : rawLongs();
        double[] reals = real ? rawDoubles() : NO_DOUBLES;
        double[] values = type == ValueType.REAL ? doubles() : NO_DOUBLES;
        for (int row = 0; row < count; row++) {
            long raw = real ? 0 : integers[row];
            double x = real ? reals[row] : leaf.widen(raw);
            ValueStatus status = flagOf(row) == ValueStatus.OK
                    ? bounds.status(limit, raw, x, type == ValueType.REAL ? values[row] : x)
                    : ValueBounds.withRawLimits(flagOf(row), limit, raw, x);
            if (status != ValueStatus.OK) {
                flag(row, status);
            }
        }
    }

    /** Whether each set of the bounds holds all raw values in one of its ranges, as it mostly does. */
    private boolean isSurelyWithin(ValueBounds bounds, ValueBounds.@Nullable Limit limit, int count) {
        return type != ValueType.REAL
                && rawType != ValueType.REAL
                && holdsAll(bounds.allowed(), count)
                && holdsAll(bounds.range(), count)
                && (limit == null || (holdsAll(limit.soft(), count) && holdsAll(limit.hard(), count)));
    }

    private boolean holdsAll(@Nullable NumberSet set, int count) {
        if (set == null || count == 0) {
            return true;
        }
        long[] raws = rawLongs();
        int range = set.rangeOf(raws[0]);
        return range >= 0 && Kernels.within(raws, count, set.first(range), set.last(range));
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? number(index) : null;
    }

    @Override
    public @Nullable Object rawValue(int index) {
        Objects.checkIndex(index, rows.count());
        return presence != null && presence.values()[index] == 0 ? null : rawNumber(index);
    }
}
