package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.internal.spi.StoredBits;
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
        if (count == 0) {
            return;
        }
        int width = kind == LeafKind.FLOAT ? Float.BYTES : Double.BYTES;
        Bytes block = bytes.room(width * count);
        byte[] array = block.reserve(width * count);
        int start = block.length();
        block.setLength(start + width * count);
        StoredBits stored = kind == LeafKind.FLOAT ? StoredBits.of(column, raw) : null;
        if (stored != null) {
            copyFloats(stored.words(), stored.shift(), from, count, array, start);
        } else if (kind == LeafKind.FLOAT) {
            putFloats(raw ? column.rawDoubles() : column.doubles(), from, count, array, start);
        } else {
            putDoubles(raw ? column.rawDoubles() : column.doubles(), from, count, array, start);
        }
    }

    private void copyFloats(long[] words, int shift, int from, int count, byte[] array, int start) {
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            int bits = (int) (words[from + i] >>> shift);
            INT.set(array, start + Float.BYTES * i, bits);
            low = Math.min(low, ordered(bits));
            high = Math.max(high, ordered(bits));
        }
        cover(Float.intBitsToFloat(ordered(low)));
        cover(Float.intBitsToFloat(ordered(high)));
    }

    /** Turns a float's bits into an integer of the same order, with NaNs at the ends, and back. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }

    private void putFloats(double[] values, int from, int count, byte[] array, int start) {
        for (int i = 0; i < count; i++) {
            double value = values[from + i];
            INT.set(array, start + Float.BYTES * i, Float.floatToRawIntBits((float) value));
            cover(value);
        }
    }

    private void putDoubles(double[] values, int from, int count, byte[] array, int start) {
        for (int i = 0; i < count; i++) {
            double value = values[from + i];
            LONG.set(array, start + Double.BYTES * i, Double.doubleToRawLongBits(value));
            cover(value);
        }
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
        PageBounds bounds =
                bytes.length() == 0 ? PageBounds.NONE : PageBounds.ofReals(least, anyNaN ? Double.NaN : greatest);
        bytes.moveTo(body);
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
        int length = bytes.load(in);
        int end = in.position();
        for (in.position(end - length); in.position() < end; ) {
            cover(kind == LeafKind.FLOAT ? in.getFloat() : in.getDouble());
        }
    }

    private void clear() {
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
        anyNaN = false;
    }
}
