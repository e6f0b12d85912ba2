package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Texts or blocks of bytes, each after its length. */
final class BinaryValues extends PageValues {
    BinaryValues(LeafKind kind) {
        super(kind);
    }

    @Override
    void add(Column column, boolean raw, int from, int count) {
        for (int i = from; i < from + count; i++) {
            Object value = Objects.requireNonNull(raw ? column.rawValue(i) : column.value(i));
            byte[] octets =
                    value instanceof byte[] block ? block : value.toString().getBytes(StandardCharsets.UTF_8);
            add(octets, octets.length);
        }
    }

    void add(byte[] value, int length) {
        Bytes block = bytes.room(Integer.BYTES + length);
        block.putInt(length);
        block.put(value, 0, length);
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        bytes.moveTo(body);
        return packer.data(kind, entries, nulls, PageBounds.NONE);
    }

    @Override
    void load(ByteBuffer in) {
        bytes.load(in);
    }
}
