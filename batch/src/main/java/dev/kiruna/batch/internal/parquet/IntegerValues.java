package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Integers or times, delta-coded block by block while they are still in the processor's cache. */
final class IntegerValues extends PageValues {
    private final LeapSeconds leaps;

    /** The page's first value or the last one encoded, and those that wait for their block to fill. */
    private final LongList waiting = new LongList();

    /** The values in the blocks that are encoded, which the page's first is not. */
    private int encoded;

    private long first;
    private PageBounds bounds = PageBounds.NONE;

    IntegerValues(LeafKind kind, LeapSeconds leaps) {
        super(kind);
        this.leaps = leaps;
    }

    @Override
    void add(Column column, boolean raw, int from, int count) {
        if (kind == LeafKind.INTEGER || kind == LeafKind.UNSIGNED) {
            add(raw ? column.rawLongs() : column.longs(), from, count);
            return;
        }
        long[] times = column.longs();
        int at = waiting.extend(count);
        long[] target = waiting.array();
        for (int i = 0; i < count; i++) {
            long nanos = leaps.posixNanos(times[from + i]);
            target[at + i] = kind == LeafKind.TIME_MICROS ? Math.floorDiv(nanos, 1000) : nanos;
        }
    }

    void add(long[] values, int from, int count) {
        int at = waiting.extend(count);
        System.arraycopy(values, from, waiting.array(), at, count);
    }

    @Override
    void compact(PagePacker packer) {
        int blocks = (waiting.count() - 1) / IntegerEncodings.BLOCK;
        if (blocks > 0) {
            encode(blocks * IntegerEncodings.BLOCK, packer);
        }
    }

    /** Encodes so many values after the first that waits. */
    private void encode(int count, PagePacker packer) {
        long[] values = waiting.array();
        if (encoded == 0) {
            first = values[0];
            bounds = PageBounds.ofIntegers(kind, values, 1);
        }
        if (Arrays.equals(values, 0, count, values, 1, count + 1)) {
            IntegerEncodings.constantBlocks(count, bytes);
        } else {
            bounds = bounds.with(PageBounds.ofIntegers(kind, values, count + 1));
            IntegerEncodings.deltaBlocks(values, count, packer.longs(IntegerEncodings.BLOCK), bytes);
        }
        encoded += count;
        waiting.removeFirst(count);
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        if (waiting.count() > 0) {
            encode(waiting.count() - 1, packer);
        }
        IntegerEncodings.deltaHeader(entries - nulls, first, body);
        body.put(bytes.array(), 0, bytes.length());
        Page page = packer.data(kind, entries, nulls, bounds);
        bytes.clear();
        waiting.clear();
        encoded = 0;
        first = 0;
        bounds = PageBounds.NONE;
        return page;
    }

    @Override
    void save(Bytes out) {
        if (encoded > 0) {
            throw new IllegalStateException("values that were compacted cannot be saved");
        }
        out.putVarint(waiting.count());
        for (int i = 0; i < waiting.count(); i++) {
            out.putVarint(waiting.array()[i]);
        }
        waiting.clear();
    }

    @Override
    void load(ByteBuffer in) {
        for (long count = varint(in); count > 0; count--) {
            waiting.add(varint(in));
        }
    }

    @Override
    long memory() {
        return bytes.length() + (long) Long.BYTES * waiting.count();
    }

    @Override
    void trim() {
        super.trim();
        waiting.trim();
    }
}
