package dev.kiruna.batch.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array of bytes. It belongs to one thread. */
public final class Bytes {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final byte[] EMPTY = {};
    private static final int LEAST_BYTES = 64;

    private byte[] array = EMPTY;
    private int length;

    public int length() {
        return length;
    }

    /** Drops the bytes from here on, or takes in those that were written straight into {@link #reserve}'s array. */
    public void setLength(int length) {
        this.length = length;
    }

    /** The array behind it, until the next write. */
    public byte[] array() {
        return array;
    }

    /** The array behind it, with room for so many more bytes. */
    public byte[] reserve(int bytes) {
        if (bytes > array.length - length) {
            grow(bytes);
        }
        return array;
    }

    private void grow(int bytes) {
        int needed = Math.max(LEAST_BYTES, Math.addExact(length, bytes));
        array = Arrays.copyOf(array, Math.max(needed, length + (length >> 1)));
    }

    public Bytes put(int value) {
        reserve(1)[length++] = (byte) value;
        return this;
    }

    public Bytes put(byte[] bytes) {
        return put(bytes, 0, bytes.length);
    }

    public Bytes put(byte[] bytes, int offset, int count) {
        System.arraycopy(bytes, offset, reserve(count), length, count);
        length += count;
        return this;
    }

    public Bytes putUtf8(String text) {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Little-endian. */
    public void putInt(int value) {
        INT.set(reserve(Integer.BYTES), length, value);
        length += Integer.BYTES;
    }

    /** Little-endian. */
    public void putLong(long value) {
        putLong(value, Long.BYTES);
    }

    /** The lowest bytes of a long, from none to all eight, little-endian. */
    public void putLong(long value, int bytes) {
        LONG.set(reserve(Long.BYTES), length, value);
        length += bytes;
    }

    /** Stores eight bytes, little-endian, such as into {@link #reserve}'s array. */
    public static void setLong(byte[] array, int index, long value) {
        LONG.set(array, index, value);
    }

    /** Eight bytes, little-endian. */
    public static long getLong(byte[] array, int index) {
        return (long) LONG.get(array, index);
    }

    /** Overwrites four bytes, little-endian. */
    public void setInt(int index, int value) {
        INT.set(array, index, value);
    }

    /** Unsigned LEB128: seven bits a byte, the lowest first. */
    public void putVarint(long value) {
        byte[] bytes = reserve(10);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
    }

    public void clear() {
        length = 0;
    }

    /** Gives back the memory that it does not use. */
    public void trim() {
        if (array.length > length) {
            array = toArray();
        }
    }

    public byte[] toArray() {
        return Arrays.copyOf(array, length);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(array, 0, length);
    }

    /** The bytes read as UTF-8. */
    @Override
    public String toString() {
        return new String(array, 0, length, StandardCharsets.UTF_8);
    }
}
