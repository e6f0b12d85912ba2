package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Floats or doubles, as they stand in a page. */
final class RealValues extends PageValues {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private boolean anyNaN;

    RealValues(LeafKind kind) {
        super(kind);
    }

    @Override
    void add(Column column, boolean raw, int from, int count) {
        double[] values = raw ? column.rawDoubles() : column.doubles();
        if (count > 0 && kind == LeafKind.FLOAT) {
            addFloats(values, from, count);
        } else if (count > 0) {
            addDoubles(values, from, count);
        }
    }

    private void addFloats(double[] values, int from, int count) {
        byte[] array = bytes.reserve(Float.BYTES * count);
        int start = bytes.length();
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToRawIntBits((float) values[from + i]);
            INT.set(array, start + Float.BYTES * i, bits);
            low = Math.min(low, ordered(bits));
            high = Math.max(high, ordered(bits));
        }
        bytes.setLength(start + Float.BYTES * count);
        cover(Float.intBitsToFloat(ordered(low)));
        cover(Float.intBitsToFloat(ordered(high)));
    }

    /** Turns a float's bits into an integer of the same order, with NaNs at the ends, and back. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }

    private void addDoubles(double[] values, int from, int count) {
        byte[] array = bytes.reserve(Double.BYTES * count);
        int start = bytes.length();
        for (int i = 0; i < count; i++) {
            double value = values[from + i];
            LONG.set(array, start + Double.BYTES * i, Double.doubleToRawLongBits(value));
            cover(value);
        }
        bytes.setLength(start + Double.BYTES * count);
    }

    private void cover(double value) {
        if (!(value >= least && value <= greatest)) {
            anyNaN |= Double.isNaN(value);
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        body.put(bytes.array(), 0, bytes.length());
        PageBounds bounds =
                bytes.length() == 0 ? PageBounds.NONE : PageBounds.ofReals(least, anyNaN ? Double.NaN : greatest);
        clear();
        return packer.data(kind, entries, nulls, bounds);
    }

    @Override
    void save(Bytes out) {
        super.save(out);
        clear();
    }

    @Override
    void load(ByteBuffer in) {
        int length = (int) varint(in);
        in.get(in.position(), bytes.reserve(length), bytes.length(), length);
        bytes.setLength(bytes.length() + length);
        for (int end = in.position() + length; in.position() < end; ) {
            cover(kind == LeafKind.FLOAT ? in.getFloat() : in.getDouble());
        }
    }

    private void clear() {
        bytes.clear();
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
        anyNaN = false;
    }
}
