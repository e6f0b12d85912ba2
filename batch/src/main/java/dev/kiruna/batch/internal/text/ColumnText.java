package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.BlockContents;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spells the raw or engineering values of one column, and of those below it. For one thread. */
final class ColumnText {
    private static final long[] NO_LONGS = {};
    private static final double[] NO_DOUBLES = {};
    private static final int[] NO_OFFSETS = {};
    private static final ColumnText[] NO_CHILDREN = {};
    private static final FixedText[] NO_LABELS = {};

    /** Fewer equal values are not worth spelling with their key. */
    private static final int LEAST_CONSTANT = 32;

    /** In place of an index: the value needs the general way. */
    private static final int NOT_QUICK = -1;

    private final Column column;
    private final boolean raw;
    private final ValueType type;
    private final FixedText key;
    private final ColumnText[] children;
    private final @Nullable FixedText[] labels;
    private final LeapSeconds leaps;
    private final TimeScale scale;

    /** Decodes the column's values, where they are commands. */
    private final @Nullable Function<byte[], Map<String, @Nullable Object>> commands;

    /** The key; with the value, while all the column's are the same. */
    private FixedText lead;

    private boolean isConstant;
    private long constant;
    private boolean allOk;
    private long[] longs = NO_LONGS;
    private double[] doubles = NO_DOUBLES;
    private int[] offsets = NO_OFFSETS;

    ColumnText(SelectedField field, Column column, boolean raw, TableLayout layout) {
        this.column = column;
        this.raw = raw;
        leaps = layout.leapSeconds();
        scale = layout.settings().timescale();
        type = field.type(raw);
        commands = !raw && BlockContents.isShownCommand(field.parameter())
                ? BlockContents.commandReader(layout.source())
                : null;
        key = FixedText.key(field.name());
        lead = key;
        children = field.children().isEmpty()
                ? NO_CHILDREN
                : new ColumnText[field.children().size()];
        for (int i = 0; i < children.length; i++) {
            SelectedField child = field.children().get(i);
            children[i] = new ColumnText(child, child.in(column), raw, layout);
        }
        labels = type == ValueType.LABEL
                ? new FixedText[field.parameter().labels().size()]
                : NO_LABELS;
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
        refreshLead();
    }

    private void refreshLead() {
        int count = column.valueCount();
        boolean wasConstant = isConstant;
        isConstant = allOk
                && (type == ValueType.INTEGER || type == ValueType.LABEL)
                && count >= LEAST_CONSTANT
                && Arrays.equals(longs, 0, count - 1, longs, 1, count);
        if (!isConstant) {
            lead = key;
        } else if (!wasConstant || constant != longs[0]) {
            constant = longs[0];
            Bytes text = key.write(new Bytes());
            JsonText.value(boxed(0), text);
            lead = new FixedText(text.toArray());
        }
    }

    ValueStatus status(int index) {
        return allOk ? ValueStatus.OK : column.status(index);
    }

    /** Writes these columns' values as an object. Those that the packet does not hold are left out, or null if it is short. */
    static void object(ColumnText[] members, int index, boolean isShort, Bytes out) {
        int start = out.length();
        byte[] to = out.array();
        int at = start;
        for (ColumnText member : members) {
            FixedText lead = member.lead;
            if (to.length - at < lead.room() + DecimalText.ROOM) {
                out.setLength(at);
                to = out.reserve(lead.room() + DecimalText.ROOM);
            }
            int end = lead.write(to, at);
            end = member.isConstant ? end : member.quickly(index, to, end);
            if (end == NOT_QUICK) {
                out.setLength(at);
                member.anyMember(index, isShort, out);
                to = out.array();
                end = out.length();
            }
            at = end;
        }
        out.setLength(at);
        if (out.length() == start) {
            out.put('{');
        } else {
            // In place of the first key's comma.
            out.array()[start] = '{';
        }
        out.put('}');
    }

    private void anyMember(int index, boolean isShort, Bytes out) {
        if (isShort || status(index) != ValueStatus.ABSENT) {
            anyJson(index, isShort, key.write(out));
        }
    }

    /** Spells the commonest values, given {@link DecimalText#ROOM} bytes, and returns the index after them. */
    private int quickly(int index, byte[] to, int at) {
        if (!allOk) {
            return NOT_QUICK;
        }
        if (type == ValueType.INTEGER) {
            return DecimalText.integer(longs[index], to, at);
        }
        if (type == ValueType.LABEL) {
            FixedText label = labels[(int) longs[index]];
            return label != null && label.room() <= DecimalText.ROOM ? label.write(to, at) : NOT_QUICK;
        }
        return type == ValueType.REAL && Double.isFinite(doubles[index])
                ? DecimalText.real(doubles[index], to, at)
                : NOT_QUICK;
    }

    void json(int index, boolean isShort, Bytes out) {
        int end = quickly(index, out.reserve(DecimalText.ROOM), out.length());
        if (end == NOT_QUICK) {
            anyJson(index, isShort, out);
        } else {
            out.setLength(end);
        }
    }

    private void anyJson(int index, boolean isShort, Bytes out) {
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
        } else if (commands != null && boxed(index) instanceof byte[] command) {
            JsonText.tree(commands.apply(command), scale, out);
        } else if (!isInArrays(status)) {
            JsonText.value(boxed(index), out);
        } else {
            switch (type) {
                case INTEGER -> DecimalText.integer(longs[index], out);
                case UNSIGNED -> DecimalText.unsigned(longs[index], out);
                case REAL -> JsonText.real(doubles[index], out);
                case BOOLEAN -> JsonText.bool(longs[index] != 0, out);
                case LABEL -> label((int) longs[index], false).write(out);
                case TIME -> {
                    time(index, out.put('"'));
                    out.put('"');
                }
                default -> JsonText.value(boxed(index), out);
            }
        }
    }

    /** Writes these columns' cells, each followed by a comma. */
    static void cells(ColumnText[] columns, int index, boolean isShort, Bytes out) {
        byte[] to = out.array();
        int at = out.length();
        for (ColumnText column : columns) {
            if (to.length - at <= DecimalText.ROOM) {
                out.setLength(at);
                to = out.reserve(DecimalText.ROOM + 1);
            }
            int end = column.quickly(index, to, at);
            if (end == NOT_QUICK) {
                out.setLength(at);
                column.csv(index, isShort, out);
                to = out.reserve(1);
                end = out.length();
            }
            to[end] = ',';
            at = end + 1;
        }
        out.setLength(at);
    }

    /** Writes a cell: nothing where there is no value, and JSON for an array. One object writes only JSON or only CSV. */
    void csv(int index, boolean isShort, Bytes out) {
        ValueStatus status = status(index);
        if (status == ValueStatus.ABSENT) {
            return;
        }
        if (type == ValueType.GROUP || type == ValueType.ARRAY) {
            int start = out.length();
            anyJson(index, isShort, out);
            CsvText.quoteFrom(start, out);
        } else if (!isInArrays(status)) {
            CsvText.value(boxed(index), out);
        } else {
            switch (type) {
                case INTEGER, UNSIGNED, BOOLEAN -> anyJson(index, false, out);
                case REAL -> CsvText.real(doubles[index], out);
                case LABEL -> label((int) longs[index], true).write(out);
                case TIME -> time(index, out);
                default -> CsvText.value(boxed(index), out);
            }
        }
    }

    /** A flagged number or time stands in the column's arrays like any other. */
    private boolean isInArrays(ValueStatus status) {
        return status == ValueStatus.OK || (status.hasValue() && type != ValueType.LABEL);
    }

    private void time(int index, Bytes out) {
        TimeText.write(longs[index], leaps, scale, out);
    }

    private @Nullable Object boxed(int index) {
        return raw ? column.rawValue(index) : column.value(index);
    }

    private FixedText label(int index, boolean csv) {
        FixedText known = labels[index];
        return known != null ? known : spellLabel(index, csv);
    }

    private FixedText spellLabel(int index, boolean csv) {
        String label = column.parameter().labels().get(index);
        Bytes bytes = new Bytes();
        if (csv) {
            CsvText.text(label, bytes);
        } else {
            JsonText.string(label, bytes);
        }
        FixedText text = new FixedText(bytes.toArray());
        labels[index] = text;
        return text;
    }
}
