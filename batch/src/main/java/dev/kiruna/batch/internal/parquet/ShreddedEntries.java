package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import java.util.Arrays;

/**
 * The entries that a batch's rows give a node of the schema, in Dremel's record shredding. Each is an index into the
 * node's column, or a null that stands for an absent ancestor or an empty list. For one thread.
 */
final class ShreddedEntries {
    private static final int[] NONE = {};

    /** An index, or the complement of a null's definition level. Unused while the entries are plain rows. */
    private int[] indexes = NONE;

    private int[] repetitions = NONE;

    /** The repetitions as varints, once a leaf has asked: its siblings have the same. */
    private final Bytes spelled = new Bytes();

    private int count;
    private int nulls;
    private boolean rows;

    /** Makes them one for each row. */
    ShreddedEntries ofRows(int rowCount) {
        count = rowCount;
        nulls = 0;
        rows = true;
        return this;
    }

    int count() {
        return count;
    }

    /** Negative for a null. */
    int index(int entry) {
        return rows ? entry : indexes[entry];
    }

    /** Of a null. */
    int definition(int entry) {
        return ~indexes[entry];
    }

    private int repetition(int entry) {
        return rows ? 0 : repetitions[entry];
    }

    /** Whether they are exactly the column's values, in order. */
    boolean areAllOf(Column column) {
        return nulls == 0 && count == column.valueCount();
    }

    void addRepetitionsTo(PageLevels levels) {
        if (spelled.length() == 0) {
            for (int i = 0; i < count; i++) {
                spelled.putVarint(repetition(i));
            }
        }
        levels.add(spelled, count);
    }

    /** Makes them those of the children of a group or list, given its own. */
    ShreddedEntries below(TableSchema.Node node, Column column, ShreddedEntries parent) {
        count = 0;
        nulls = 0;
        rows = false;
        spelled.clear();
        int[] offsets = node.isList() ? column.offsets() : null;
        for (int i = 0; i < parent.count; i++) {
            int index = parent.index(i);
            int repetition = parent.repetition(i);
            if (index < 0) {
                add(index, repetition);
            } else if (column.status(index) == ValueStatus.ABSENT) {
                add(~(node.definition() - 1), repetition);
            } else if (offsets == null) {
                add(index, repetition);
            } else if (offsets[index] == offsets[index + 1]) {
                add(~node.definition(), repetition);
            } else {
                for (int element = offsets[index]; element < offsets[index + 1]; element++) {
                    add(element, element == offsets[index] ? repetition : node.repetition() + 1);
                }
            }
        }
        return this;
    }

    private void add(int index, int repetition) {
        if (count == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * count + 16);
            repetitions = Arrays.copyOf(repetitions, indexes.length);
        }
        indexes[count] = index;
        repetitions[count++] = repetition;
        nulls += index >>> 31;
    }
}
