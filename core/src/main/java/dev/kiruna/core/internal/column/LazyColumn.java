package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column that is worked out from a batch's rows when it is first asked for, in parts that are each made once. */
abstract class LazyColumn extends TypedColumn {
    static final long[] NO_LONGS = {};
    static final double[] NO_DOUBLES = {};
    private static final byte[] NO_STATUSES = {};

    final ScopeRows rows;

    /** Whether each row holds the parameter; null where all do. */
    final @Nullable ColumnTerm presence;

    /** They count only while {@link #flagged}. */
    private byte[] statuses = NO_STATUSES;

    private boolean flagged;

    /** The batch's stamp when the values, and then the statuses, were last made. */
    private long decoded = -1;

    private long checked = -1;

    LazyColumn(Slot slot, ScopeRows rows, ColumnTerms terms) {
        super(slot);
        this.rows = rows;
        this.presence = terms.presence(slot);
    }

    /** Makes the values, and flags the rows that have none. Of two flags on a row, the later one counts. */
    abstract void decode(int count);

    /** Flags rows that have a value. */
    void check(int count) {}

    final void ensureDecoded() {
        if (decoded != rows.stamp()) {
            start();
        }
    }

    @Override
    final void perform() {
        flagged = false;
        checked = -1;
        decode(rows.count());
        decoded = rows.stamp();
    }

    /** Whether it is known without a look at the rows that none is flagged. */
    boolean isAlwaysOk() {
        return false;
    }

    /** The values are gone, though the statuses hold. */
    final void forgetValues() {
        decoded = -1;
    }

    final long[] sized(long[] array) {
        return array.length < rows.count() ? rows.spare.longs(rows.capacity()) : array;
    }

    final double[] sized(double[] array) {
        return array.length < rows.count() ? rows.spare.doubles(rows.capacity()) : array;
    }

    final void flag(int row, ValueStatus status) {
        if (!flagged) {
            flagged = true;
            statuses = statuses.length < rows.count() ? new byte[rows.capacity()] : statuses;
            Arrays.fill(statuses, 0, rows.count(), (byte) ValueStatus.OK.ordinal());
        }
        statuses[row] = (byte) status.ordinal();
    }

    final void flagUnless(@Nullable ColumnTerm condition, ValueStatus status) {
        if (condition != null) {
            long[] holds = condition.values();
            for (int row = 0, count = rows.count(); row < count; row++) {
                if (holds[row] == 0) {
                    flag(row, condition.cause(row, status));
                }
            }
        }
    }

    final boolean isFlagged() {
        return flagged;
    }

    /** A row's status so far. */
    final ValueStatus flagOf(int row) {
        return flagged ? STATUSES[statuses[row]] : ValueStatus.OK;
    }

    @Override
    public final int valueCount() {
        return rows.count();
    }

    @Override
    public final boolean allOk() {
        if (!isAlwaysOk() && checked != rows.stamp()) {
            ensureDecoded();
            check(rows.count());
            checked = rows.stamp();
        }
        return !flagged;
    }

    @Override
    public final ValueStatus status(int index) {
        Objects.checkIndex(index, rows.count());
        return allOk() ? ValueStatus.OK : flagOf(index);
    }
}
