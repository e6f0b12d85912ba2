package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.ByteBuffer;

/** The values of a page in the making, without its nulls. They are kept about as compactly as in the file. */
abstract sealed class PageValues permits IntegerValues, RealValues, CodedValues, BinaryValues {
    final LeafKind kind;
    final ByteChain bytes = new ByteChain();

    PageValues(LeafKind kind) {
        this.kind = kind;
    }

    static PageValues of(TableSchema.Leaf leaf, LeapSeconds leaps) {
        return switch (leaf.kind()) {
            case INTEGER, UNSIGNED, TIME, TIME_MICROS -> new IntegerValues(leaf.kind(), leaps);
            case FLOAT, DOUBLE -> new RealValues(leaf.kind());
            case BOOLEAN, LABEL -> new CodedValues(leaf.kind(), leaf.labels().size());
            case TEXT, BYTES -> new BinaryValues(leaf.kind());
        };
    }

    /** Adds a stretch of a column, in which every entry has a value. */
    abstract void add(Column column, boolean raw, int from, int count);

    /** Until the page is built, which it then must be: the values can no longer be saved. */
    void encodeAsTheyCome(PagePacker packer) {}

    /** Ends a page whose body holds its levels, and starts afresh. */
    abstract Page build(PagePacker packer, Bytes body, int entries, int nulls);

    /** Writes the values in a form for {@link #load}, and starts afresh. */
    void save(Bytes out) {
        bytes.save(out);
    }

    /** Adds saved values, from a little-endian buffer. */
    abstract void load(ByteBuffer in);

    /** About how many bytes it holds. */
    long memory() {
        return bytes.length();
    }

    /** Gives back the memory that it does not use. */
    void trim() {
        bytes.trim();
    }

    static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
