package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.core.Column;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Booleans, or indexes into the labels followed by the page's raw values without one. They wait as varints, since their
 * width is known only at the page's end.
 */
final class CodedValues extends PageValues {
    private static final int ONE_BYTE = 0x7F;
    private static final int EXTRA_BYTES = 96;

    private final int labels;
    private final Map<String, Integer> extras = new LinkedHashMap<>();

    CodedValues(LeafKind kind, int labels) {
        super(kind);
        this.labels = labels;
    }

    @Override
    void add(Column column, boolean raw, int from, int count) {
        long[] codes = raw ? column.rawLongs() : column.longs();
        Bytes block = bytes.room(count);
        byte[] array = block.reserve(count);
        int start = block.length();
        long all = 0;
        for (int i = 0; i < count; i++) {
            all |= codes[from + i];
            array[start + i] = (byte) codes[from + i];
        }
        if ((all & ~ONE_BYTE) == 0) {
            block.setLength(start + count);
            return;
        }
        for (int i = from; i < from + count; i++) {
            block.putVarint(
                    codes[i] >= 0 ? codes[i] : codeOf(JsonText.number(Objects.requireNonNull(column.value(i)))));
        }
    }

    private int codeOf(String extra) {
        return extras.computeIfAbsent(extra, key -> labels + extras.size());
    }

    @Override
    Page build(PagePacker packer, Bytes body, int entries, int nulls) {
        int count = entries - nulls;
        Bytes codes = packer.scratch();
        bytes.moveTo(codes);
        if (kind == LeafKind.BOOLEAN) {
            IntegerEncodings.packBooleans(codes, body);
            return packer.data(kind, entries, nulls, PageBounds.NONE);
        }
        if (extras.isEmpty()) {
            int width = PagePacker.labelWidth(labels);
            IntegerEncodings.hybridOfVarints(codes, count, width, body.put(width));
            return packer.data(kind, entries, nulls, PageBounds.NONE);
        }
        List<String> words = List.copyOf(extras.keySet());
        extras.clear();
        return new Page.Unlabelled(body.toArray(), IntegerEncodings.varints(codes, count), words, entries);
    }

    @Override
    void save(Bytes out) {
        out.putVarint(extras.size());
        for (String extra : extras.keySet()) {
            byte[] text = extra.getBytes(StandardCharsets.UTF_8);
            out.putVarint(text.length);
            out.put(text);
        }
        extras.clear();
        super.save(out);
    }

    @Override
    void load(ByteBuffer in) {
        int[] renumbered = new int[(int) varint(in)];
        for (int i = 0; i < renumbered.length; i++) {
            byte[] text = new byte[(int) varint(in)];
            in.get(text);
            renumbered[i] = codeOf(new String(text, StandardCharsets.UTF_8));
        }
        int length = (int) varint(in);
        Bytes block = bytes.room(length);
        for (int end = in.position() + length; in.position() < end; ) {
            long code = varint(in);
            block.putVarint(kind == LeafKind.LABEL && code >= labels ? renumbered[(int) code - labels] : code);
        }
    }

    @Override
    long memory() {
        return bytes.length() + (long) EXTRA_BYTES * extras.size();
    }
}
