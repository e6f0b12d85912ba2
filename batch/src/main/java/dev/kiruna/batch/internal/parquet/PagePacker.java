package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Compresses a page's body and gives it a header with a CRC. It reuses its buffers, and belongs to one thread. */
final class PagePacker {
    /** Of parquet.thrift's {@code PageType}, and the fields of a {@code PageHeader} that describe such pages. */
    private static final int DATA_PAGE = 0;

    private static final int DICTIONARY_PAGE = 2;
    private static final int DATA_PAGE_HEADER = 5;
    private static final int DICTIONARY_PAGE_HEADER = 7;

    private final Bytes body = new Bytes();
    private final Bytes compressed = new Bytes();
    private final Bytes header = new Bytes();
    private final Thrift fields = new Thrift(header);
    private final Snappy snappy = new Snappy();
    private final CRC32 crc = new CRC32();
    private final Bytes scratch = new Bytes();

    /** To work in. */
    final long[] deltas = new long[IntegerEncodings.BLOCK];

    /** An empty buffer to work in, until the next call. */
    Bytes scratch() {
        scratch.clear();
        return scratch;
    }

    /** Starts a page, and returns the buffer for its body. */
    Bytes begin() {
        body.clear();
        return body;
    }

    Page.Packed data(LeafKind kind, int entries, int nulls, PageBounds bounds) {
        compress(DATA_PAGE, kind == LeafKind.DOUBLE ? Double.BYTES : kind == LeafKind.FLOAT ? Float.BYTES : 1);
        fields.structure(DATA_PAGE_HEADER).i32(1, entries).i32(2, kind.encoding);
        fields.i32(3, LeafKind.Encodings.RLE).i32(4, LeafKind.Encodings.RLE);
        return pack(entries, nulls, bounds);
    }

    /** The bits of an index into a dictionary of this size. */
    static int labelWidth(int dictionarySize) {
        return Math.max(1, IntegerEncodings.bitWidth(Math.max(0, dictionarySize - 1)));
    }

    /** Ends a page whose body holds its levels, with indexes into a dictionary of this size. */
    Page.Packed labels(long[] ids, int count, int dictionarySize, int entries) {
        int width = labelWidth(dictionarySize);
        IntegerEncodings.hybrid(ids, count, width, body.put(width));
        return data(LeafKind.LABEL, entries, entries - count, PageBounds.NONE);
    }

    Page.Packed dictionary(List<String> words) {
        begin();
        for (String word : words) {
            byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
            body.putInt(bytes.length);
            body.put(bytes);
        }
        compress(DICTIONARY_PAGE, 1);
        fields.structure(DICTIONARY_PAGE_HEADER).i32(1, words.size()).i32(2, LeafKind.Encodings.PLAIN);
        return pack(0, 0, PageBounds.NONE);
    }

    /** It also writes the four fields that every header starts with. */
    private void compress(int type, int width) {
        compressed.clear();
        snappy.compress(body.array(), body.length(), width, compressed);
        crc.reset();
        crc.update(compressed.array(), 0, compressed.length());
        header.clear();
        fields.structure().i32(1, type).i32(2, body.length());
        fields.i32(3, compressed.length()).i32(4, (int) crc.getValue());
    }

    private Page.Packed pack(int entries, int nulls, PageBounds bounds) {
        fields.end().end();
        byte[] bytes = Arrays.copyOf(header.array(), header.length() + compressed.length());
        System.arraycopy(compressed.array(), 0, bytes, header.length(), compressed.length());
        return new Page.Packed(bytes, header.length() + body.length(), entries, nulls, bounds);
    }
}
