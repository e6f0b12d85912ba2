package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parameter's values in a {@link ColumnBatch}. A top-level column has one value for each row; the column of an
 * array's element has the elements of all rows, one after the other.
 *
 * <p>The arrays are the column's own, may be longer than {@link #valueCount()}, and hold until the batch changes: ask
 * again after that. A method for another type than the column's throws {@link IllegalStateException}.
 */
public interface Column {
    /** The parameter whose values it holds. */
    Parameter parameter();

    /** How many values it holds. */
    int valueCount();

    /** Whether every value's status is {@link ValueStatus#OK}. */
    boolean allOk();

    /** The status of one value. */
    ValueStatus status(int index);

    /**
     * The engineering values of integers; of booleans as 0 or 1; of labels as an index into {@link
     * Parameter#labels()}, or -1; and of times as {@link Timestamp#taiNanos()}. Check {@link #status} unless {@link
     * #allOk()}: an entry without a value is meaningless.
     */
    long[] longs();

    /** The engineering values of real numbers; NaN where there is none. */
    double[] doubles();

    /** The raw values of integers and booleans. */
    long[] rawLongs();

    /** The raw values of real numbers. */
    double[] rawDoubles();

    /** One engineering value of any type but group and array, as a {@link Packet} would give it. */
    @Nullable
    Object value(int index);

    /** One raw value of any type but group and array, as a {@link Packet} would give it. */
    @Nullable
    Object rawValue(int index);

    /** For an array: value {@code i} has the elements from {@code offsets()[i]} up to {@code offsets()[i + 1]}. */
    int[] offsets();

    /** The columns of a group's members, or the one column of an array's elements. */
    List<Column> children();
}
