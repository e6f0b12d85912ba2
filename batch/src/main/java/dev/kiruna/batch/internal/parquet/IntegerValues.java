package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Integers or times, delta-coded block by block while they are still in the processor's cache. */
final class IntegerValues extends PageValues {
    private final LeapSeconds leaps;

    /** The page's first value or the last one encoded, and those that wait for their block to fill. */
    private final LongList waiting = new LongList();

    private @Nullable PagePacker eager;
    private boolean started;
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
        add(target, 0, 0);
    }

    void add(long[] values, int from, int count) {
        PagePacker packer = eager;
        int total = waiting.count() + count;
        if (packer == null || total <= IntegerEncodings.BLOCK) {
            waiting.addAll(values, from, count);
            return;
        }
        // The thread's own array is in the cache, and saves each column one as long as its batch.
        long[] joined = packer.longs(total);
        System.arraycopy(waiting.array(), 0, joined, 0, waiting.count());
        System.arraycopy(values, from, joined, waiting.count(), count);
        int inBlocks = (total - 1) / IntegerEncodings.BLOCK * IntegerEncodings.BLOCK;
        encode(joined, inBlocks, packer);
        waiting.clear();
        waiting.reserve(IntegerEncodings.BLOCK);
        waiting.addAll(joined, inBlocks, total - inBlocks);
    }

    @Override
    void encodeAsTheyCome(PagePacker packer) {
        eager = packer;
    }

    /** Encodes so many values after the first. */
    private void encode(long[] values, int count, PagePacker packer) {
        if (!started) {
            started = true;
            first = values[0];
            bounds = PageBounds.ofIntegers(kind, values, 1);
        }
        if (Arrays.equals(values, 0, count, values, 1, count + 1)) {
            IntegerEncodings.constantBlocks(count, bytes);
        } else {
            bounds = bounds.with(PageBounds.ofIntegers(kind, values, count + 1));
            IntegerEncodings.deltaBlocks(values, count, packer.deltas, bytes);
        }
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        if (waiting.count() > 0) {
            encode(waiting.array(), waiting.count() - 1, packer);
        }
        IntegerEncodings.deltaHeader(entries - nulls, first, body);
        body.put(bytes.array(), 0, bytes.length());
        Page page = packer.data(kind, entries, nulls, bounds);
        bytes.clear();
        waiting.clear();
        eager = null;
        started = false;
        first = 0;
        bounds = PageBounds.NONE;
        return page;
    }

    @Override
    void save(Bytes out) {
        if (started) {
            throw new IllegalStateException("values that were encoded cannot be saved");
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
