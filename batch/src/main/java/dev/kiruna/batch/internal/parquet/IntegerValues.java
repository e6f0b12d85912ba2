package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Integers or times, delta-coded block by block while they are still in the processor's cache. */
final class IntegerValues extends PageValues {
    private static final int BLOCK = IntegerEncodings.BLOCK;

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
        if (packer == null || waiting.count() + count <= BLOCK) {
            waiting.addAll(values, from, count);
            return;
        }
        // Those that wait are made up to whole blocks, and the rest is encoded where it stands.
        int filling = Math.min(count, 1 + Math.floorMod(-waiting.count(), BLOCK));
        waiting.addAll(values, from, filling);
        Bytes encoded = packer.scratch();
        encodeWaiting(packer, encoded);
        if (filling < count) {
            int last = from + filling - 1;
            int inBlocks = (count - filling) / BLOCK * BLOCK;
            encode(values, last, inBlocks, packer, encoded);
            waiting.clear();
            waiting.reserve(BLOCK + 1);
            waiting.addAll(values, last + inBlocks, count - filling - inBlocks + 1);
        }
        bytes.add(encoded);
    }

    /** Encodes the whole blocks among those that wait. */
    private void encodeWaiting(PagePacker packer, Bytes out) {
        int inBlocks = (waiting.count() - 1) / BLOCK * BLOCK;
        encode(waiting.array(), 0, inBlocks, packer, out);
        waiting.dropFirst(inBlocks);
    }

    @Override
    void encodeAsTheyCome(PagePacker packer) {
        eager = packer;
    }

    /** Encodes so many values after the one at this index. */
    private void encode(long[] values, int before, int count, PagePacker packer, Bytes out) {
        if (!started) {
            started = true;
            first = values[before];
            bounds = bounds.with(kind, values, before, 1);
        }
        if (Arrays.equals(values, before, before + count, values, before + 1, before + count + 1)) {
            IntegerEncodings.constantBlocks(count, out);
        } else {
            bounds = bounds.with(kind, values, before + 1, count);
            IntegerEncodings.deltaBlocks(values, before, count, packer.deltas, out);
        }
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        Bytes rest = packer.scratch();
        if (waiting.count() > 0) {
            encode(waiting.array(), 0, waiting.count() - 1, packer, rest);
        }
        IntegerEncodings.deltaHeader(entries - nulls, first, body);
        bytes.moveTo(body);
        body.put(rest.array(), 0, rest.length());
        Page page = packer.data(kind, entries, nulls, bounds);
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
