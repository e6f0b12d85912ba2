package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;

/** Compresses a page's body and gives it a header with a CRC. It reuses its buffers, and belongs to one thread. */
final class PagePacker {
    private final Bytes body = new Bytes();
    private final Bytes compressed = new Bytes();
    private final Bytes header = new Bytes();
    private final Snappy snappy = new Snappy();
    private final CRC32 crc = new CRC32();
    private long[] longs = {};

    /** To work in. */
    final long[] deltas = new long[IntegerEncodings.BLOCK];

    /** An array of at least this length to work in, until the next call. */
    long[] longs(int length) {
        if (longs.length < length) {
            longs = new long[Math.max(length, 2 * longs.length)];
        }
        return longs;
    }

    /** Starts a page, and returns the buffer for its body. */
    Bytes begin() {
        body.clear();
        return body;
    }

    Page.Packed data(LeafKind kind, int entries, int nulls, PageBounds bounds) {
        PageHeader page = compress(
                PageType.DATA_PAGE, kind == LeafKind.DOUBLE ? Double.BYTES : kind == LeafKind.FLOAT ? Float.BYTES : 1);
        page.setData_page_header(new DataPageHeader(entries, kind.encoding, Encoding.RLE, Encoding.RLE));
        return pack(page, entries, nulls, bounds);
    }

    /** Ends a page whose body holds its levels, with indexes into a dictionary of this size. */
    Page.Packed labels(long[] ids, int count, int dictionarySize, int entries) {
        int width = Math.max(1, IntegerEncodings.bitWidth(Math.max(0, dictionarySize - 1)));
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
        PageHeader page = compress(PageType.DICTIONARY_PAGE, 1);
        page.setDictionary_page_header(new DictionaryPageHeader(words.size(), Encoding.PLAIN));
        return pack(page, 0, 0, PageBounds.NONE);
    }

    private PageHeader compress(PageType type, int width) {
        compressed.clear();
        snappy.compress(body.array(), body.length(), width, compressed);
        crc.reset();
        crc.update(compressed.array(), 0, compressed.length());
        return new PageHeader(type, body.length(), compressed.length()).setCrc((int) crc.getValue());
    }

    private Page.Packed pack(PageHeader page, int entries, int nulls, PageBounds bounds) {
        header.clear();
        Thrift.write(page, header);
        byte[] bytes = Arrays.copyOf(header.array(), header.length() + compressed.length());
        System.arraycopy(compressed.array(), 0, bytes, header.length(), compressed.length());
        return new Page.Packed(bytes, header.length() + body.length(), entries, nulls, bounds);
    }
}
