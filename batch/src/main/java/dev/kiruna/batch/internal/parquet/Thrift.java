package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.charset.StandardCharsets;

/**
 * Writes Thrift's compact protocol, as far as Parquet's headers and footer need it. Fields must come in the order of
 * their numbers, at most 15 apart, and structures nest at most 8 deep. For one thread.
 */
final class Thrift {
    static final int I32 = 5;
    static final int BINARY = 8;
    static final int STRUCTURE = 12;

    private static final int TRUE = 1;
    private static final int FALSE = 2;
    private static final int BYTE = 3;
    private static final int I64 = 6;
    private static final int LIST = 9;
    private static final int LONG_LIST = 15;

    private final Bytes out;

    /** The number of the last field in each open structure; the innermost is in the lowest byte. */
    private long lastFields;

    Thrift(Bytes out) {
        this.out = out;
    }

    /** A field starts with the step from the last field's number, and its type. */
    private Thrift field(int number, int type) {
        int step = number - (int) (lastFields & 0xFF);
        lastFields += step;
        out.put((step << 4) | type);
        return this;
    }

    Thrift bool(int field, boolean value) {
        return field(field, value ? TRUE : FALSE);
    }

    Thrift i8(int field, int value) {
        field(field, BYTE).out.put(value);
        return this;
    }

    Thrift i32(int field, int value) {
        return field(field, I32).integer(value);
    }

    Thrift i64(int field, long value) {
        return field(field, I64).integer(value);
    }

    Thrift text(int field, String value) {
        return field(field, BINARY).text(value);
    }

    /** The lowest bytes of a number, little-endian. */
    Thrift binary(int field, long value, int bytes) {
        field(field, BINARY).out.put(bytes).putLong(value, bytes);
        return this;
    }

    /** Its fields follow, and then {@link #end}. */
    Thrift structure(int field) {
        return field(field, STRUCTURE).structure();
    }

    /** So many elements follow, each written by a method that takes no field's number. */
    Thrift list(int field, int type, int size) {
        field(field, LIST).out.put((Math.min(size, LONG_LIST) << 4) | type);
        if (size >= LONG_LIST) {
            out.putVarint(size);
        }
        return this;
    }

    Thrift integer(long value) {
        out.putVarint(IntegerEncodings.zigZag(value));
        return this;
    }

    Thrift text(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        out.putVarint(bytes.length);
        out.put(bytes);
        return this;
    }

    Thrift structure() {
        lastFields <<= Byte.SIZE;
        return this;
    }

    Thrift end() {
        lastFields >>>= Byte.SIZE;
        out.put(0);
        return this;
    }
}
