package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.ByteBuffer;

/** Gathers one leaf's levels and values from several batches, and encodes them as a page. For one thread. */
final class PageBuilder {
    private final TableSchema.Leaf leaf;
    private final PageLevels repetitions = new PageLevels();
    private final PageLevels definitions = new PageLevels();
    private final PageValues values;
    private int nulls;

    PageBuilder(TableSchema.Leaf leaf, LeapSeconds leaps) {
        this.leaf = leaf;
        values = PageValues.of(leaf, leaps);
    }

    /** One for each leaf. */
    static PageBuilder[] allOf(TableSchema schema) {
        LeapSeconds leaps = schema.layout().leapSeconds();
        PageBuilder[] builders = new PageBuilder[schema.leaves().size()];
        for (TableSchema.Leaf leaf : schema.leaves()) {
            builders[leaf.index()] = new PageBuilder(leaf, leaps);
        }
        return builders;
    }

    /** The values, nulls included. */
    int entries() {
        return definitions.count();
    }

    /** About how many bytes it holds. */
    long memory() {
        return repetitions.memory() + definitions.memory() + values.memory();
    }

    PageValues values() {
        return values;
    }

    /** Adds a top-level integer for each row; {@link PendingRows#NONE} is null. */
    void addIntegers(long[] integers, int count) {
        long any = 0;
        for (int i = 0; i < count; i++) {
            any |= integers[i];
        }
        if (any >= 0) {
            definitions.add(1, count);
            ((IntegerValues) values).add(integers, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (integers[i] == PendingRows.NONE) {
                addNulls(0, 1);
            } else {
                definitions.add(1, 1);
                ((IntegerValues) values).add(integers, i, 1);
            }
        }
    }

    /** Adds a top-level text or block of bytes. */
    void addBinary(byte[] bytes, int length) {
        definitions.add(1, 1);
        ((BinaryValues) values).add(bytes, length);
    }

    void addNulls(int definition, int count) {
        definitions.add(definition, count);
        nulls += count;
    }

    /** Adds a column's values at these entries. */
    void add(Column column, boolean raw, ShreddedEntries entries) {
        if (leaf.repetition() > 0) {
            entries.addRepetitionsTo(repetitions);
        }
        boolean allOk = column.allOk();
        if (allOk && entries.areAllOf(column)) {
            definitions.add(leaf.definition(), entries.count());
            values.add(column, raw, 0, entries.count());
            return;
        }
        // Values that follow each other in the column are added together.
        int from = 0;
        int to = 0;
        for (int i = 0; i < entries.count(); i++) {
            int index = entries.index(i);
            if (index < 0) {
                addNulls(entries.definition(i), 1);
            } else if (!allOk && !PendingRows.hasValue(column, raw, index)) {
                addNulls(leaf.definition() - 1, 1);
            } else {
                definitions.add(leaf.definition(), 1);
                if (index != to) {
                    values.add(column, raw, from, to - from);
                    from = index;
                }
                to = index + 1;
            }
        }
        values.add(column, raw, from, to - from);
    }

    /** Encodes what it holds, and starts afresh. */
    Page build(PagePacker packer) {
        int entries = entries();
        Bytes body = packer.begin();
        repetitions.write(leaf.repetition(), packer.scratch(), body);
        definitions.write(leaf.definition(), packer.scratch(), body);
        Page page = values.build(packer, body, entries, nulls);
        nulls = 0;
        return page;
    }

    /** Writes what it holds in a form for {@link #load}, and starts afresh. */
    void save(Bytes out) {
        if (leaf.repetition() > 0) {
            repetitions.save(out);
        }
        definitions.save(out);
        out.putVarint(nulls);
        nulls = 0;
        values.save(out);
    }

    /** Adds what a builder of the same leaf has saved. */
    void load(ByteBuffer in) {
        if (leaf.repetition() > 0) {
            repetitions.load(in);
        }
        definitions.load(in);
        nulls += (int) PageValues.varint(in);
        values.load(in);
    }
}
