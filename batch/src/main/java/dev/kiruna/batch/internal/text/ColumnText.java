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
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spells the raw or engineering values of one column, and of those below it. For one thread. */
final class ColumnText {
    private static final long[] NO_LONGS = {};
    private static final double[] NO_DOUBLES = {};
    private static final int[] NO_OFFSETS = {};
    private static final FixedText[] NO_LABELS = {};

    private final Column column;
    private final boolean raw;
    private final ValueType type;
    private final String name;
    private final LeapSeconds leaps;
    private final TimeScale scale;

    /** Decodes the column's values, where they are commands. */
    private final @Nullable Function<byte[], Map<String, @Nullable Object>> commands;

    /** What lies below a group, and below an array. */
    private final @Nullable RecordText members;

    private final @Nullable ColumnText element;

    private @Nullable FixedText[] labels = NO_LABELS;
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
        name = field.name();
        ColumnText[] children = new ColumnText[field.children().size()];
        for (int i = 0; i < children.length; i++) {
            SelectedField child = field.children().get(i);
            children[i] = new ColumnText(child, child.in(column), raw, layout);
        }
        members = type == ValueType.GROUP ? new RecordText(children, false) : null;
        element = type == ValueType.ARRAY ? children[0] : null;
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
        if (members != null) {
            members.refresh();
        } else if (element != null) {
            element.refresh();
        }
    }

    String name() {
        return name;
    }

    ValueType type() {
        return type;
    }

    Column column() {
        return column;
    }

    boolean isRaw() {
        return raw;
    }

    int labelCount() {
        return column.parameter().labels().size();
    }

    ValueStatus status(int index) {
        return allOk ? ValueStatus.OK : column.status(index);
    }

    boolean isPresent(int index) {
        return status(index) != ValueStatus.ABSENT;
    }

    void json(int index, boolean isShort, Bytes out) {
        if (allOk && type == ValueType.INTEGER) {
            DecimalText.integer(longs[index], out);
        } else {
            anyJson(index, isShort, out);
        }
    }

    private void anyJson(int index, boolean isShort, Bytes out) {
        ValueStatus status = status(index);
        if (status == ValueStatus.ABSENT) {
            JsonText.value(null, out);
        } else if (members != null) {
            members.object(index, isShort, out);
        } else if (element != null) {
            out.put('[');
            for (int i = offsets[index]; i < offsets[index + 1]; i++) {
                element.json(i, isShort, i == offsets[index] ? out : out.put(','));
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
        if (labels.length == 0) {
            labels = new FixedText[labelCount()];
        }
        FixedText text = labels[index];
        if (text == null) {
            Bytes bytes = new Bytes();
            spellLabel(index, csv, bytes);
            text = new FixedText(bytes.toArray());
            labels[index] = text;
        }
        return text;
    }

    void spellLabel(int index, boolean csv, Bytes out) {
        String label = column.parameter().labels().get(index);
        if (csv) {
            CsvText.text(label, out);
        } else {
            JsonText.string(label, out);
        }
    }
}
