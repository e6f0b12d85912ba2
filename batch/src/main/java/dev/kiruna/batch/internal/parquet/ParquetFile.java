package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.ScratchFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One table's file: it holds pages back until they make a row group, and ends with the footer. For one thread. */
final class ParquetFile {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    /** So many bytes of loose rows are worth pages. */
    private static final int MOST_LOOSE_BYTES = 256 << 10;

    private final TableSchema schema;
    private final OutputStream out;
    private final PagePacker packer;
    private final List<List<Page>> held = new ArrayList<>();
    private final ParquetFooter footer;
    private final LooseRows loose;

    /** The words beyond the labels in the column chunk that is being written, with their places. */
    private final Map<String, Integer> extras = new LinkedHashMap<>();

    private long heldRows;
    private long heldBytes;
    private long position;

    ParquetFile(TableSchema schema, OutputStream out, PagePacker packer, ScratchFile scratch) {
        loose = new LooseRows(scratch);
        footer = new ParquetFooter(schema);
        this.schema = schema;
        this.out = out;
        this.packer = packer;
    }

    long heldRows() {
        return heldRows;
    }

    long heldBytes() {
        return heldBytes + loose.memory();
    }

    /** Takes one page for each leaf. */
    void add(int rows, List<Page> pages) throws IOException {
        settle();
        hold(rows, pages);
    }

    /** Takes rows as a {@link Shredder} saved them. */
    void add(int rows, byte[] saved) throws IOException {
        loose.add(rows, saved);
        if (loose.byteLength() >= MOST_LOOSE_BYTES) {
            settle();
        }
    }

    private void settle() throws IOException {
        if (loose.count() > 0) {
            hold(loose.count(), loose.build(schema, packer));
        }
    }

    private void hold(int rows, List<Page> pages) {
        held.add(pages);
        heldRows += rows;
        heldBytes += Page.memoryOf(pages);
    }

    /** Frees all that it holds: pages become a row group, and loose rows go to disk. */
    void release() throws IOException {
        writeRowGroup();
        loose.spill();
    }

    private void writeRowGroup() throws IOException {
        if (held.isEmpty()) {
            return;
        }
        if (position == 0) {
            write(MAGIC);
        }
        List<ParquetFooter.Chunk> chunks = new ArrayList<>(schema.leaves().size());
        for (TableSchema.Leaf leaf : schema.leaves()) {
            chunks.add(writeChunk(leaf));
        }
        footer.addRowGroup(heldRows, chunks);
        held.clear();
        heldRows = 0;
        heldBytes = 0;
    }

    private ParquetFooter.Chunk writeChunk(TableSchema.Leaf leaf) throws IOException {
        extras.clear();
        List<Page.Packed> pages = new ArrayList<>(held.size() + 1);
        for (List<Page> row : held) {
            Page page = row.get(leaf.index());
            pages.add(page instanceof Page.Unlabelled open ? pack(open, leaf) : (Page.Packed) page);
        }
        int dictionaryLength = 0;
        if (leaf.kind() == LeafKind.LABEL) {
            List<String> words = leaf.labels();
            if (!extras.isEmpty()) {
                words = new ArrayList<>(words);
                words.addAll(extras.keySet());
            }
            pages.add(0, packer.dictionary(words));
            dictionaryLength = pages.get(0).bytes().length;
        }
        long start = position;
        long plainLength = 0;
        long entries = 0;
        long nulls = 0;
        PageBounds bounds = PageBounds.NONE;
        for (Page.Packed page : pages) {
            write(page.bytes());
            plainLength += page.plainLength();
            entries += page.entries();
            nulls += page.nulls();
            bounds = bounds.with(page.bounds());
        }
        return new ParquetFooter.Chunk(start, dictionaryLength, position - start, plainLength, entries, nulls, bounds);
    }

    /** Renumbers a page's own extra words as those of its column chunk. */
    private Page.Packed pack(Page.Unlabelled page, TableSchema.Leaf leaf) {
        int labels = leaf.labels().size();
        int[] places = new int[page.extras().size()];
        for (int i = 0; i < places.length; i++) {
            String word = page.extras().get(i);
            int label = leaf.labels().indexOf(word);
            places[i] = label >= 0 ? label : extras.computeIfAbsent(word, key -> labels + extras.size());
        }
        long[] ids = page.ids();
        for (int i = 0; i < ids.length; i++) {
            if (ids[i] >= labels) {
                ids[i] = places[(int) ids[i] - labels];
            }
        }
        packer.begin().put(page.levels());
        return packer.labels(ids, ids.length, labels + extras.size(), page.entries());
    }

    /** Writes the last row group and the footer. It must have had a row. */
    void finish() throws IOException {
        settle();
        writeRowGroup();
        Bytes bytes = packer.begin();
        footer.writeTo(bytes);
        bytes.putInt(bytes.length());
        bytes.put(MAGIC).writeTo(out);
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
