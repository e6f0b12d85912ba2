package dev.kiruna.batch.internal.parquet;

import dev.kiruna.core.ValueType;

/** How the values of a leaf column are typed and encoded. */
enum LeafKind {
    BOOLEAN(Types.BOOLEAN, Encodings.PLAIN),
    INTEGER(Types.INT64, Encodings.DELTA_BINARY_PACKED),
    UNSIGNED(Types.INT64, Encodings.DELTA_BINARY_PACKED),
    TIME(Types.INT64, Encodings.DELTA_BINARY_PACKED),
    TIME_MICROS(Types.INT64, Encodings.DELTA_BINARY_PACKED),
    FLOAT(Types.FLOAT, Encodings.PLAIN),
    DOUBLE(Types.DOUBLE, Encodings.PLAIN),
    LABEL(Types.BYTE_ARRAY, Encodings.RLE_DICTIONARY),
    TEXT(Types.BYTE_ARRAY, Encodings.PLAIN),
    BYTES(Types.BYTE_ARRAY, Encodings.PLAIN);

    /** The numbers of parquet.thrift's {@code Type}. */
    private static final class Types {
        static final int BOOLEAN = 0;
        static final int INT64 = 2;
        static final int FLOAT = 4;
        static final int DOUBLE = 5;
        static final int BYTE_ARRAY = 6;
    }

    /** Those of its {@code Encoding}. */
    static final class Encodings {
        static final int PLAIN = 0;
        static final int RLE = 3;
        static final int DELTA_BINARY_PACKED = 5;
        static final int RLE_DICTIONARY = 8;

        private Encodings() {}
    }

    final int physical;
    final int encoding;

    LeafKind(int physical, int encoding) {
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
}
