package dev.kiruna.batch.internal.parquet;

import dev.kiruna.core.ValueType;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** How the values of a leaf column are typed and encoded. */
enum LeafKind {
    BOOLEAN(Type.BOOLEAN, Encoding.PLAIN),
    INTEGER(Type.INT64, Encoding.DELTA_BINARY_PACKED),
    UNSIGNED(Type.INT64, Encoding.DELTA_BINARY_PACKED),
    TIME(Type.INT64, Encoding.DELTA_BINARY_PACKED),
    TIME_MICROS(Type.INT64, Encoding.DELTA_BINARY_PACKED),
    FLOAT(Type.FLOAT, Encoding.PLAIN),
    DOUBLE(Type.DOUBLE, Encoding.PLAIN),
    LABEL(Type.BYTE_ARRAY, Encoding.RLE_DICTIONARY),
    TEXT(Type.BYTE_ARRAY, Encoding.PLAIN),
    BYTES(Type.BYTE_ARRAY, Encoding.PLAIN);

    final Type physical;
    final Encoding encoding;

    LeafKind(Type physical, Encoding encoding) {
        this.physical = physical;
        this.encoding = encoding;
    }

    static LeafKind of(ValueType type, boolean singlePrecision) {
        return switch (type) {
            case BOOLEAN -> BOOLEAN;
            case INTEGER -> INTEGER;
            case UNSIGNED -> UNSIGNED;
            case TIME -> TIME;
            case REAL -> singlePrecision ? FLOAT : DOUBLE;
            case LABEL -> LABEL;
            case TEXT -> TEXT;
            case BYTES -> BYTES;
            case GROUP, ARRAY -> throw new IllegalStateException(type + " is no leaf");
        };
    }

    SchemaElement annotate(SchemaElement element) {
        element.setType(physical);
        return switch (this) {
            case UNSIGNED ->
                element.setConverted_type(ConvertedType.UINT_64)
                        .setLogicalType(LogicalType.INTEGER(new IntType((byte) Long.SIZE, false)));
            case TIME ->
                element.setLogicalType(
                        LogicalType.TIMESTAMP(new TimestampType(true, TimeUnit.NANOS(new NanoSeconds()))));
            case TIME_MICROS ->
                element.setConverted_type(ConvertedType.TIMESTAMP_MICROS)
                        .setLogicalType(
                                LogicalType.TIMESTAMP(new TimestampType(true, TimeUnit.MICROS(new MicroSeconds()))));
            case LABEL, TEXT ->
                element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
            default -> element;
        };
    }
}
