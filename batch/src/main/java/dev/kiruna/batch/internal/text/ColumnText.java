package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells the raw or engineering values of one column, and of those below it. For one thread. */
final class ColumnText {
    private static final long[] NO_LONGS = {};
    private static final double[] NO_DOUBLES = {};
    private static final int[] NO_OFFSETS = {};

    private final Column column;
    private final boolean raw;
    private final ValueType type;
    private final byte[] key;
    private final ColumnText[] children;
    private final byte[][] labels;
    private final TimeText time;

    private boolean allOk;
    private long[] longs = NO_LONGS;
    private double[] doubles = NO_DOUBLES;
    private int[] offsets = NO_OFFSETS;

    ColumnText(SelectedField field, Column column, boolean raw, TableLayout layout) {
        this.column = column;
        this.raw = raw;
        type = field.type(raw);
        key = JsonText.quoted("", field.name(), ":");
        children = new ColumnText[field.children().size()];
        for (int i = 0; i < children.length; i++) {
            SelectedField child = field.children().get(i);
            children[i] = new ColumnText(child, child.in(column), raw, layout);
        }
        labels = new byte[raw ? 0 : field.parameter().labels().size()][];
        time = new TimeText(layout.leapSeconds(), layout.settings().timescale());
    }

    /** For a column of times that is no field of the output. */
    static ColumnText ofTime(Column column, TableLayout layout) {
        return new ColumnText(new SelectedField(column.parameter(), 0, List.of()), column, false, layout);
    }

    /** Takes up the column's arrays; due whenever its batch has changed. */
    void refresh() {
        allOk = column.allOk();
        switch (type) {
            case INTEGER, UNSIGNED, BOOLEAN -> longs = raw ? column.rawLongs() : column.longs();
            // A derived time has no bits of its own, and is its own raw value.
            case LABEL, TIME -> longs = column.longs();
            case REAL -> doubles = raw ? column.rawDoubles() : column.doubles();
            case ARRAY -> offsets = column.offsets();
            default -> {}
        }
        for (ColumnText child : children) {
            child.refresh();
        }
    }

    ValueStatus status(int index) {
        return allOk ? ValueStatus.OK : column.status(index);
    }

    /** Writes these columns' values as an object. Those that the packet does not hold are left out, or null if it is short. */
    static void object(ColumnText[] members, int index, boolean isShort, Bytes out) {
        out.put('{');
        int start = out.length();
        for (ColumnText member : members) {
            if (isShort || member.status(index) != ValueStatus.ABSENT) {
                member.json(index, isShort, out.put(member.key));
                out.put(',');
            }
        }
        out.setLength(Math.max(start, out.length() - 1));
        out.put('}');
    }

    void json(int index, boolean isShort, Bytes out) {
        ValueStatus status = status(index);
        if (status == ValueStatus.ABSENT) {
            JsonText.value(null, out);
        } else if (type == ValueType.GROUP) {
            object(children, index, isShort, out);
        } else if (type == ValueType.ARRAY) {
            out.put('[');
            for (int i = offsets[index]; i < offsets[index + 1]; i++) {
                children[0].json(i, isShort, i == offsets[index] ? out : out.put(','));
            }
            out.put(']');
        } else if (needsBoxing(status)) {
            JsonText.value(boxed(index), out);
        } else {
            switch (type) {
                case INTEGER -> JsonText.integer(longs[index], out);
                case UNSIGNED -> JsonText.unsigned(longs[index], out);
                case REAL -> JsonText.real(doubles[index], out);
                case BOOLEAN -> JsonText.bool(longs[index] != 0, out);
                case LABEL -> out.put(label((int) longs[index], false));
                case TIME -> {
                    time.write(longs[index], out.put('"'));
                    out.put('"');
                }
                default -> JsonText.value(boxed(index), out);
            }
        }
    }

    /** Writes a cell: nothing where there is no value, and JSON for an array. One object writes only JSON or only CSV. */
    void csv(int index, boolean isShort, Bytes out) {
        ValueStatus status = status(index);
        if (status == ValueStatus.ABSENT) {
            return;
        }
        if (type == ValueType.GROUP || type == ValueType.ARRAY) {
            int start = out.length();
            json(index, isShort, out);
            CsvText.quoteFrom(start, out);
        } else if (needsBoxing(status)) {
            CsvText.value(boxed(index), out);
        } else {
            switch (type) {
                case INTEGER, UNSIGNED, BOOLEAN -> json(index, false, out);
                case REAL -> CsvText.real(doubles[index], out);
                case LABEL -> out.put(label((int) longs[index], true));
                case TIME -> time.write(longs[index], out);
                default -> CsvText.value(boxed(index), out);
            }
        }
    }

    private boolean needsBoxing(ValueStatus status) {
        return status != ValueStatus.OK && !(type == ValueType.TIME && status.hasValue());
    }

    private @Nullable Object boxed(int index) {
        return raw ? column.rawValue(index) : column.value(index);
    }

    private byte[] label(int index, boolean csv) {

        if (labels[index] == null) {
            String label = column.parameter().labels().get(index);
            Bytes bytes = new Bytes();
            if (csv) {
                CsvText.text(label, bytes);
            } else {
                JsonText.string(label, bytes);
            }
            labels[index] = bytes.toArray();
        }
        return labels[index];
    }
}
