package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A parameter's raw or engineering values. Spark reads the decoder's own arrays; nothing is copied. */
final class ValueVector extends BatchVector {
    private final ValueType valueType;
    private final Column column;
    private final boolean raw;
    private final List<BatchVector> children;
    private final UTF8String[] labels;
    private long[] longs = {};
    private double[] doubles = {};
    private int[] offsets = {};

    /** The children are a group's members, or an array's elements. */
    ValueVector(DataType type, ValueType valueType, Column column, boolean raw, List<BatchVector> children) {
        super(type);
        this.valueType = valueType;
        this.column = column;
        this.raw = raw;
        this.children = children;
        labels =
                column.parameter().labels().stream().map(UTF8String::fromString).toArray(UTF8String[]::new);
    }

    @Override
    void refresh() {
        switch (valueType) {
            case INTEGER, UNSIGNED, BOOLEAN, LABEL -> longs = raw ? column.rawLongs() : column.longs();
            case REAL -> doubles = raw ? column.rawDoubles() : column.doubles();
            case ARRAY -> offsets = column.offsets();
            default -> {}
        }
        if (children.isEmpty()) {
            findNulls(column, raw);
        } else {
            findNulls(column.allOk() ? 0 : column.valueCount(), i -> column.status(i) == ValueStatus.ABSENT);
            children.forEach(BatchVector::refresh);
        }
    }

    @Override
    public boolean getBoolean(int index) {
        return longs[index] != 0;
    }

    @Override
    public long getLong(int index) {
        return longs[index];
    }

    @Override
    public float getFloat(int index) {
        return (float) doubles[index];
    }

    @Override
    public double getDouble(int index) {
        return doubles[index];
    }

    @Override
    public @Nullable Decimal getDecimal(int index, int precision, int scale) {
        if (isNullAt(index)) {
            return null;
        }
        long bits = longs[index];
        return bits >= 0
                ? Decimal.apply(bits, precision, scale)
                : Decimal.apply(new BigDecimal(Long.toUnsignedString(bits)), precision, scale);
    }

    @Override
    public @Nullable UTF8String getUTF8String(int index) {
        if (isNullAt(index)) {
            return null;
        }
        if (valueType != ValueType.LABEL) {
            return UTF8String.fromString(value(index).toString());
        }
        return longs[index] >= 0 ? labels[(int) longs[index]] : UTF8String.fromString(JsonText.number(value(index)));
    }

    @Override
    public byte @Nullable [] getBinary(int index) {
        return isNullAt(index) ? null : (byte[]) value(index);
    }

    private Object value(int index) {
        return Objects.requireNonNull(raw ? column.rawValue(index) : column.value(index));
    }

    @Override
    public @Nullable ColumnarArray getArray(int index) {
        return isNullAt(index)
                ? null
                : new ColumnarArray(children.get(0), offsets[index], offsets[index + 1] - offsets[index]);
    }

    @Override
    public ColumnVector getChild(int ordinal) {
        return children.get(ordinal);
    }
}
