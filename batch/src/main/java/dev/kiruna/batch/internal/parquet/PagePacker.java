package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageType;

/** Compresses a page's body and gives it a header with a CRC. It reuses its buffers, and belongs to one thread. */
final class PagePacker {
    /** In Thrift's compact protocol a field starts with the step from the last field's number, and its type. */
    private static final int NEXT_INTEGER = 0x15;

    private static final int DATA_PAGE_HEADER = 0x1C;
    private static final int DICTIONARY_PAGE_HEADER = 0x3C;
    private static final int END_OF_STRUCTURE = 0;

    private final Bytes body = new Bytes();
    private final Bytes compressed = new Bytes();
    private final Bytes header = new Bytes();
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
        compress(PageType.DATA_PAGE, kind == LeafKind.DOUBLE ? Double.BYTES : kind == LeafKind.FLOAT ? Float.BYTES : 1);
        header.put(DATA_PAGE_HEADER);
        field(entries);
        field(kind.encoding.getValue());
        field(Encoding.RLE.getValue());
        field(Encoding.RLE.getValue());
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
        compress(PageType.DICTIONARY_PAGE, 1);
        header.put(DICTIONARY_PAGE_HEADER);
        field(words.size());
        field(Encoding.PLAIN.getValue());
        return pack(0, 0, PageBounds.NONE);
    }

    /** It also writes the four fields that every header starts with. */
    private void compress(PageType type, int width) {
        compressed.clear();
        snappy.compress(body.array(), body.length(), width, compressed);
        crc.reset();
        crc.update(compressed.array(), 0, compressed.length());
        header.clear();
        field(type.getValue());
        field(body.length());
        field(compressed.length());
        field((int) crc.getValue());
    }

    private void field(int value) {
        header.put(NEXT_INTEGER).putVarint(Integer.toUnsignedLong((value << 1) ^ (value >> 31)));
    }

    private Page.Packed pack(int entries, int nulls, PageBounds bounds) {
        header.put(END_OF_STRUCTURE).put(END_OF_STRUCTURE);
        byte[] bytes = Arrays.copyOf(header.array(), header.length() + compressed.length());
        System.arraycopy(compressed.array(), 0, bytes, header.length(), compressed.length());
        return new Page.Packed(bytes, header.length() + body.length(), entries, nulls, bounds);
    }
}
