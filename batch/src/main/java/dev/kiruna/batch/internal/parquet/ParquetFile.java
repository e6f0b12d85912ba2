package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.batch.internal.text.JsonText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.TypeDefinedOrder;

/** One table's file: it holds pages back until they make a row group, and ends with the footer. For one thread. */
final class ParquetFile {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    /** Readers parse this form to look for writers with known faults. The number is that of this writer's output. */
    private static final String CREATED_BY = "kiruna version 1.0.0 (build parquet)";

    /** So many bytes of loose rows are worth pages. */
    private static final int MOST_LOOSE_BYTES = 256 << 10;

    /** What the footer needs of a column chunk, in a fraction of the memory that its Thrift structures take. */
    private record Chunk(
            long start,
            int dictionaryLength,
            long length,
            long plainLength,
            long entries,
            long nulls,
            PageBounds bounds) {}

    private record Group(long rows, List<Chunk> chunks) {}

    private final TableSchema schema;
    private final OutputStream out;
    private final PagePacker packer;
    private final List<List<Page>> held = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final LooseRows loose;
    private long heldRows;
    private long heldBytes;
    private long position;

    ParquetFile(TableSchema schema, OutputStream out, PagePacker packer, ScratchFile scratch) {
        loose = new LooseRows(scratch);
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
        List<Chunk> chunks = new ArrayList<>(schema.leaves().size());
        for (TableSchema.Leaf leaf : schema.leaves()) {
            chunks.add(writeChunk(leaf));
        }
        groups.add(new Group(heldRows, chunks));
        held.clear();
        heldRows = 0;
        heldBytes = 0;
    }

    private Chunk writeChunk(TableSchema.Leaf leaf) throws IOException {
        Map<String, Integer> extras = new LinkedHashMap<>();
        List<Page.Packed> pages = new ArrayList<>();
        for (List<Page> row : held) {
            Page page = row.get(leaf.index());
            pages.add(page instanceof Page.Unlabelled open ? pack(open, leaf, extras) : (Page.Packed) page);
        }
        int dictionaryLength = 0;
        if (leaf.kind() == LeafKind.LABEL) {
            List<String> words = new ArrayList<>(leaf.labels());
            words.addAll(extras.keySet());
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
        return new Chunk(start, dictionaryLength, position - start, plainLength, entries, nulls, bounds);
    }

    /** Renumbers a page's own extra words as those of its column chunk. */
    private Page.Packed pack(Page.Unlabelled page, TableSchema.Leaf leaf, Map<String, Integer> extras) {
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
        List<RowGroup> rowGroups = new AbstractList<>() {
            @Override
            public RowGroup get(int index) {
                return describe(groups.get(index));
            }

            @Override
            public int size() {
                return groups.size();
            }
        };
        long rows = groups.stream().mapToLong(Group::rows).sum();
        FileMetaData footer = new FileMetaData(2, schema.elements(), rows, rowGroups)
                .setCreated_by(CREATED_BY)
                .setColumn_orders(
                        Collections.nCopies(schema.leaves().size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder())))
                .setKey_value_metadata(List.of(
                        new KeyValue("kiruna.database").setValue(schema.layout().databaseName()),
                        new KeyValue("kiruna.packet")
                                .setValue(schema.layout().type().name()),
                        new KeyValue("kiruna.units").setValue(JsonText.object(schema.units())),
                        new KeyValue("kiruna.descriptions").setValue(JsonText.object(schema.descriptions()))));
        Bytes bytes = new Bytes();
        Thrift.write(footer, bytes);
        bytes.putInt(bytes.length());
        bytes.put(MAGIC).writeTo(out);
    }

    private RowGroup describe(Group group) {
        List<ColumnChunk> columns = new ArrayList<>();
        for (TableSchema.Leaf leaf : schema.leaves()) {
            columns.add(new ColumnChunk(0)
                    .setMeta_data(describe(leaf, group.chunks().get(leaf.index()))));
        }
        long plainLength = group.chunks().stream().mapToLong(Chunk::plainLength).sum();
        return new RowGroup(columns, plainLength, group.rows())
                .setFile_offset(group.chunks().get(0).start())
                .setTotal_compressed_size(
                        group.chunks().stream().mapToLong(Chunk::length).sum());
    }

    private static ColumnMetaData describe(TableSchema.Leaf leaf, Chunk chunk) {
        LeafKind kind = leaf.kind();
        Statistics statistics = new Statistics().setNull_count(chunk.nulls());
        chunk.bounds().addTo(statistics, kind);
        ColumnMetaData column = new ColumnMetaData(
                kind.physical,
                kind == LeafKind.LABEL
                        ? List.of(Encoding.PLAIN, Encoding.RLE, kind.encoding)
                        : List.of(Encoding.RLE, kind.encoding),
                leaf.path(),
                CompressionCodec.SNAPPY,
                chunk.entries(),
                chunk.plainLength(),
                chunk.length(),
                chunk.start() + chunk.dictionaryLength());
        if (kind == LeafKind.LABEL) {
            column.setDictionary_page_offset(chunk.start());
        }
        return column.setStatistics(statistics);
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
