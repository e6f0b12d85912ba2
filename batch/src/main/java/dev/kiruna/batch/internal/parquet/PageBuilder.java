package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers one leaf's levels and values from several batches, and encodes them as a page. For one thread. */
final class PageBuilder {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final TableSchema.Leaf leaf;
    private final LeafKind kind;
    private final LeapSeconds leaps;
    private final PageLevels repetitions = new PageLevels();
    private final PageLevels definitions = new PageLevels();

    /** Integers, POSIX times, dictionary indexes, or the bits of doubles. */
    private final LongList numbers = new LongList();

    private final Map<String, Integer> extras = new LinkedHashMap<>();
    private final Bytes binary = new Bytes();
    private int nulls;

    PageBuilder(TableSchema.Leaf leaf, LeapSeconds leaps) {
        this.leaf = leaf;
        this.kind = leaf.kind();
        this.leaps = leaps;
    }

    /** About how many bytes it holds. */
    long memory() {
        return (long) Long.BYTES * definitions.count() + binary.length();
    }

    void trim() {
        numbers.trim();
        binary.trim();
    }

    /** Adds a top-level integer for each row; {@link PendingRows#NONE} is null. */
    void addIntegers(long[] values, int count) {
        long any = 0;
        for (int i = 0; i < count; i++) {
            any |= values[i];
        }
        if (any >= 0) {
            definitions.add(1, count);
            numbers.addAll(values, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (values[i] == PendingRows.NONE) {
                addNulls(0, 1);
            } else {
                definitions.add(1, 1);
                numbers.add(values[i]);
            }
        }
    }

    /** Adds a top-level text or block of bytes. */
    void addBinary(byte[] bytes, int length) {
        definitions.add(1, 1);
        putBinary(bytes, length);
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
        if (entries.areAllOf(column) && column.allOk() && kind != LeafKind.TEXT && kind != LeafKind.BYTES) {
            definitions.add(leaf.definition(), entries.count());
            addNumbers(column, raw, 0, entries.count());
            return;
        }
        for (int i = 0; i < entries.count(); i++) {
            int index = entries.index(i);
            if (index < 0) {
                addNulls(entries.definition(i), 1);
            } else if (!PendingRows.hasValue(column, raw, index)) {
                addNulls(leaf.definition() - 1, 1);
            } else {
                definitions.add(leaf.definition(), 1);
                addValue(column, raw, index);
            }
        }
    }

    private void addValue(Column column, boolean raw, int index) {
        if (kind == LeafKind.TEXT || kind == LeafKind.BYTES) {
            Object value = Objects.requireNonNull(raw ? column.rawValue(index) : column.value(index));
            byte[] bytes =
                    value instanceof byte[] block ? block : value.toString().getBytes(StandardCharsets.UTF_8);
            putBinary(bytes, bytes.length);
        } else if (kind == LeafKind.LABEL && column.longs()[index] < 0) {
            String number = JsonText.number(Objects.requireNonNull(column.value(index)));
            numbers.add(extras.computeIfAbsent(number, key -> leaf.labels().size() + extras.size()));
        } else {
            addNumbers(column, raw, index, 1);
        }
    }

    private void putBinary(byte[] bytes, int length) {
        binary.putInt(length);
        binary.put(bytes, 0, length);
    }

    private void addNumbers(Column column, boolean raw, int from, int count) {
        int at = numbers.extend(count);
        long[] target = numbers.array();
        if (kind == LeafKind.FLOAT || kind == LeafKind.DOUBLE) {
            double[] reals = raw ? column.rawDoubles() : column.doubles();
            for (int i = 0; i < count; i++) {
                target[at + i] = Double.doubleToRawLongBits(reals[from + i]);
            }
        } else if (kind == LeafKind.TIME) {
            long[] times = column.longs();
            for (int i = 0; i < count; i++) {
                target[at + i] = leaps.posixNanos(times[from + i]);
            }
        } else if (kind == LeafKind.TIME_MICROS) {
            long[] times = column.longs();
            for (int i = 0; i < count; i++) {
                target[at + i] = Math.floorDiv(leaps.posixNanos(times[from + i]), 1000);
            }
        } else {
            System.arraycopy(raw ? column.rawLongs() : column.longs(), from, target, at, count);
        }
    }

    /** Encodes what it holds, and starts afresh. */
    Page build(PagePacker packer) {
        Bytes body = packer.begin();
        repetitions.write(leaf.repetition(), body);
        definitions.write(leaf.definition(), body);
        Page page = kind == LeafKind.LABEL ? labels(packer, body) : values(packer, body);
        repetitions.clear();
        definitions.clear();
        numbers.clear();
        extras.clear();
        binary.clear();
        nulls = 0;
        return page;
    }

    private Page labels(PagePacker packer, Bytes levels) {
        if (extras.isEmpty()) {
            return packer.labels(numbers.array(), numbers.count(), leaf.labels().size(), definitions.count());
        }
        long[] ids = Arrays.copyOf(numbers.array(), numbers.count());
        return new Page.Unlabelled(levels.toArray(), ids, List.copyOf(extras.keySet()), definitions.count());
    }

    private Page values(PagePacker packer, Bytes body) {
        long[] values = numbers.array();
        int count = numbers.count();
        switch (kind) {
            case BOOLEAN -> IntegerEncodings.pack(values, 0, count, 1, body);
            case FLOAT -> putFloats(values, count, body);
            case DOUBLE -> putDoubles(values, count, body);
            case TEXT, BYTES -> body.put(binary.array(), 0, binary.length());
            default -> IntegerEncodings.delta(values, count, body);
        }
        PageBounds bounds = kind == LeafKind.BOOLEAN ? PageBounds.NONE : PageBounds.of(kind, values, count);
        return packer.data(kind, definitions.count(), nulls, bounds);
    }

    private static void putFloats(long[] bits, int count, Bytes body) {
        byte[] array = body.reserve(Float.BYTES * count);
        int start = body.length();
        for (int i = 0; i < count; i++) {
            INT.set(array, start + Float.BYTES * i, Float.floatToRawIntBits((float) Double.longBitsToDouble(bits[i])));
        }
        body.setLength(start + Float.BYTES * count);
    }

    private static void putDoubles(long[] bits, int count, Bytes body) {
        byte[] array = body.reserve(Double.BYTES * count);
        int start = body.length();
        for (int i = 0; i < count; i++) {
            LONG.set(array, start + Double.BYTES * i, bits[i]);
        }
        body.setLength(start + Double.BYTES * count);
    }
}
