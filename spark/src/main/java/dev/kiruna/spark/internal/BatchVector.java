package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.core.Column;
import java.util.function.IntPredicate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A column of the rows that a reader holds, as Spark reads it. It answers only the getter of its own type. */
abstract class BatchVector extends ColumnVector {
    private boolean[] nulls = {};
    private int nullCount;

    BatchVector(DataType type) {
        super(type);
    }

    /** Catches up with the rows, whenever they have changed. */
    abstract void refresh();

    /** Notes which of so many values are null. */
    final void findNulls(int count, IntPredicate isNull) {
        nulls = nulls.length < count ? new boolean[2 * count] : nulls;
        nullCount = 0;
        for (int i = 0; i < count; i++) {
            nulls[i] = isNull.test(i);
            nullCount += nulls[i] ? 1 : 0;
        }
    }

    final void findNulls(Column column, boolean raw) {
        findNulls(column.allOk() ? 0 : column.valueCount(), i -> !PendingRows.hasValue(column, raw, i));
    }

    @Override
    public final boolean hasNull() {
        return nullCount > 0;
    }

    @Override
    public final int numNulls() {
        return nullCount;
    }

    @Override
    public final boolean isNullAt(int index) {
        return nullCount > 0 && nulls[index];
    }

    @Override
    public final void close() {}

    private UnsupportedOperationException notOfType(String wanted) {
        return new UnsupportedOperationException("a column of " + type.simpleString() + " was read as " + wanted);
    }

    @Override
    public boolean getBoolean(int index) {
        throw notOfType("boolean");
    }

    @Override
    public byte getByte(int index) {
        throw notOfType("tinyint");
    }

    @Override
    public short getShort(int index) {
        throw notOfType("smallint");
    }

    @Override
    public int getInt(int index) {
        throw notOfType("int");
    }

    @Override
    public long getLong(int index) {
        throw notOfType("bigint");
    }

    @Override
    public float getFloat(int index) {
        throw notOfType("float");
    }

    @Override
    public double getDouble(int index) {
        throw notOfType("double");
    }

    @Override
    public @Nullable ColumnarArray getArray(int index) {
        throw notOfType("array");
    }

    @Override
    public ColumnarMap getMap(int index) {
        throw notOfType("map");
    }

    @Override
    public @Nullable Decimal getDecimal(int index, int precision, int scale) {
        throw notOfType("decimal");
    }

    @Override
    public @Nullable UTF8String getUTF8String(int index) {
        throw notOfType("string");
    }

    @Override
    public byte @Nullable [] getBinary(int index) {
        throw notOfType("binary");
    }

    @Override
    public ColumnVector getChild(int ordinal) {
        throw notOfType("struct");
    }
}
