package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.TimeLeaf;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A time whose counts stand in one of a batch's windows, or are derived by {@link ColumnTerm}s. */
final class WindowTimeColumn extends LazyColumn {
    private final TimeLeaf leaf;
    private final ColumnTerm[] parts;

    /** The field's bits; null for a derived time. */
    private final @Nullable ColumnTerm raw;

    private final @Nullable ColumnTerm validity;
    private final long[] counts;
    private long[] nanos = NO_LONGS;

    private WindowTimeColumn(
            TimeLeaf leaf, ScopeRows rows, ColumnTerms terms, ColumnTerm[] parts, @Nullable ColumnTerm raw) {
        super(leaf.slot, rows, terms);
        this.leaf = leaf;
        this.parts = parts;
        this.raw = raw;
        validity = terms.validity(leaf);
        counts = new long[parts.length];
    }

    /** Null where the time needs more of the packet than windows and conditions give. */
    static @Nullable WindowTimeColumn of(TimeLeaf leaf, ScopeRows rows, ColumnTerms terms) {
        if (leaf.notAvailable() != null || leaf.expectation() != null) {
            return null;
        }
        ColumnTerm[] parts = new ColumnTerm[leaf.clock.ticks().size()];
        if (leaf.item instanceof Item.DerivedTime derived) {
            for (int i = 0; i < parts.length; i++) {
                ColumnTerm part = terms.of(derived.counts().get(i), leaf);
                if (part == null) {
                    return null;
                }
                parts[i] = part;
            }
            return new WindowTimeColumn(leaf, rows, terms, parts, null);
        }
        Windows.Place place = rows.place(leaf);
        for (int i = 0, skip = 8 * leaf.pField.length; i < parts.length; i++) {
            NumberCodec codec = leaf.parts[i];
            if (place == null || !codec.isPlainInteger()) {
                return null;
            }
            boolean signed = codec.format() == NumberCodec.Format.TWOS_COMPLEMENT;
            parts[i] = new ColumnTerm.Excerpt(rows, place, skip, codec.bits(), signed);
            skip += codec.bits();
        }
        ColumnTerm raw = new ColumnTerm.Excerpt(rows, Objects.requireNonNull(place), 0, leaf.bitLength(), false);
        return new WindowTimeColumn(leaf, rows, terms, parts, raw);
    }

    /** A row's counts, once the parts are up to date. */
    private long[] counts(int row) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] = parts[i].values[row];
        }
        return counts;
    }

    @Override
    void decode(int count) {
        long[] out = nanos = sized(nanos);
        for (ColumnTerm part : parts) {
            part.values();
        }
        for (int row = 0; row < count; row++) {
            long reading = leaf.nanos(counts(row));
            out[row] = leaf.correlate(reading);
            ValueStatus status = leaf.statusOf(reading);
            if (status != ValueStatus.OK) {
                flag(row, status);
            }
        }
        // An invalid time may be out of range, but counts that are not well formed outweigh the condition.
        flagUnless(validity, ValueStatus.INVALID);
        flagIllFormed(count);
        flagUnless(presence, ValueStatus.ABSENT);
        for (int row = 0; isFlagged() && row < count; row++) {
            out[row] = flagOf(row).hasValue() ? out[row] : 0;
        }
    }

    private void flagIllFormed(int count) {
        for (int row = 0; validity != null && row < count; row++) {
            if (leaf.overrunsAMillisecond(counts(row))) {
                flag(row, ValueStatus.MALFORMED);
            }
        }
        for (ColumnTerm part : parts) {
            for (int row = 0; part.isUnsigned() && row < count; row++) {
                if (part.values[row] < 0) {
                    flag(row, ValueStatus.MALFORMED);
                }
            }
        }
        for (int i = 0; i < leaf.pField.length; i++) {
            long[] fields = rawLongs();
            int shift = leaf.bitLength() - 8 * (i + 1);
            for (int row = 0; row < count; row++) {
                if ((byte) (fields[row] >>> shift) != leaf.pField[i]) {
                    flag(row, ValueStatus.MALFORMED);
                }
            }
        }
    }

    @Override
    public long[] longs() {
        ensureDecoded();
        return nanos;
    }

    @Override
    public long[] rawLongs() {
        if (raw == null) {
            throw lacks("raw integers");
        }
        return raw.values();
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? leaf.toTime(counts(index)) : null;
    }

    @Override
    public @Nullable Object rawValue(int index) {
        return raw == null || status(index) == ValueStatus.ABSENT ? value(index) : rawNumber(index);
    }
}
