package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableColumn;
import dev.kiruna.batch.internal.text.FlagText;
import dev.kiruna.core.Column;
import dev.kiruna.core.internal.spi.SharedArrays;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one packet type apart into the pages of its leaves. For one thread. */
final class Shredder {
    /** Fewer rows and bytes than these are not worth a page for each leaf. */
    private static final int LEAST_ROWS = 128;

    private static final int LEAST_BYTES = 128 << 10;

    /** Any of these fills the pages. The entries are those of one leaf, and the bytes those of all. */
    private static final int MOST_ROWS = 16_384;

    private static final int MOST_ENTRIES = 256 << 10;
    private static final int MOST_BYTES = 4 << 20;

    private final TableSchema schema;
    private final PendingRows rows;
    private final FlagText flags;
    private final PageBuilder[] builders;

    /** For each of the schema's roots; null for one that Kiruna adds and no column holds. */
    private final @Nullable Column[] columns;

    /** One for each depth of the schema. */
    private final List<ShreddedEntries> entries = new ArrayList<>(List.of(new ShreddedEntries()));

    private final Bytes text = new Bytes();
    private int rowCount;
    private long memory;
    private long spare;
    private int mostEntries;
    private boolean worthPages;

    Shredder(TableSchema schema, PendingRows rows) {
        this.schema = schema;
        this.rows = rows;
        flags = new FlagText(rows);
        builders = PageBuilder.allOf(schema);
        columns = new Column[schema.roots().size()];
        for (int i = 0; i < columns.length; i++) {
            TableSchema.Root root = schema.roots().get(i);
            SelectedField field = root.node().field();
            columns[i] =
                    field != null ? rows.column(field) : root.source() == TableColumn.Source.TIME ? rows.time() : null;
        }
    }

    TableSchema schema() {
        return schema;
    }

    PendingRows rows() {
        return rows;
    }

    /** The rows that the pages hold so far. */
    int rowCount() {
        return rowCount;
    }

    /** About how many bytes the pages hold so far. */
    long memory() {
        return memory;
    }

    boolean isFull() {
        return rowCount >= MOST_ROWS || mostEntries >= MOST_ENTRIES || memory >= MOST_BYTES;
    }

    /** If so, what it holds must be {@linkplain #build built}; if not, it may be {@linkplain #save saved}. */
    boolean isWorthPages() {
        return worthPages;
    }

    /** Moves the rows that wait into the pages, and returns what that adds to {@link #memory()}. */
    long shred(String file, PagePacker packer) {
        int count = rows.count();
        rowCount += count;
        worthPages |= rowCount >= LEAST_ROWS;
        if (worthPages) {
            for (PageBuilder builder : builders) {
                builder.values().encodeAsTheyCome(packer);
            }
        }
        entries.get(0).ofRows(count);
        int level = 0;
        for (int i = 0; i < columns.length; i++) {
            TableSchema.Root root = schema.roots().get(i);
            TableSchema.Node node = root.node();
            switch (root.source()) {
                case FILE -> addFile(builder(node), file.getBytes(StandardCharsets.UTF_8));
                case OFFSET -> builder(node).addIntegers(rows.offsets(), count);
                case APID -> builder(node).addIntegers(rows.apids(), count);
                case SEQ -> builder(node).addIntegers(rows.seqs(), count);
                case INDEX -> builder(node).addIntegers(rows.indexes(level++), count);
                case TIME, VALUE -> shred(node, Objects.requireNonNull(columns[i]), false, 0);
                case RAW -> shred(node, Objects.requireNonNull(columns[i]), true, 0);
                case FLAGS -> addFlags(builder(node));
            }
        }
        rows.clear();
        long before = memory;
        memory = 0;
        for (PageBuilder builder : builders) {
            memory += builder.memory();
            mostEntries = Math.max(mostEntries, builder.entries());
        }
        worthPages |= memory >= LEAST_BYTES || isFull();
        return memory - before;
    }

    private void shred(TableSchema.Node node, Column column, boolean raw, int depth) {
        if (node.leaf() != null) {
            boolean borrows = SharedArrays.canBorrow(column);
            builder(node).add(column, raw, entries.get(depth));
            if (borrows) {
                SharedArrays.passOn(column);
            }
            return;
        }
        if (entries.size() == depth + 1) {
            entries.add(new ShreddedEntries());
        }
        entries.get(depth + 1).below(node, column, entries.get(depth));
        for (TableSchema.Node child : node.children()) {
            shred(child, Objects.requireNonNull(child.field()).in(column), raw, depth + 1);
        }
    }

    private PageBuilder builder(TableSchema.Node node) {
        return builders[Objects.requireNonNull(node.leaf()).index()];
    }

    private void addFile(PageBuilder builder, byte[] name) {
        for (int row = 0; row < rows.count(); row++) {
            builder.addBinary(name, name.length);
        }
    }

    private void addFlags(PageBuilder builder) {
        if (!flags.refresh()) {
            builder.addNulls(0, rows.count());
            return;
        }
        for (int row = 0; row < rows.count(); row++) {
            text.clear();
            if (flags.write(row, text)) {
                builder.addBinary(text.array(), text.length());
            } else {
                builder.addNulls(0, 1);
            }
        }
    }

    /** Encodes one page for each leaf, and starts afresh. */
    List<Page> build(PagePacker packer) {
        List<Page> pages = new ArrayList<>(builders.length);
        for (PageBuilder builder : builders) {
            pages.add(builder.build(packer));
        }
        restart();
        return pages;
    }

    /** Gives what it holds for {@link LooseRows}, and starts afresh. */
    byte[] save(PagePacker packer) {
        Bytes saved = packer.begin();
        for (PageBuilder builder : builders) {
            builder.save(saved);
        }
        restart();
        return saved.toArray();
    }

    private void restart() {
        spare = Math.max(spare, memory);
        memory = 0;
        rowCount = 0;
        mostEntries = 0;
        worthPages = false;
    }

    /** About how many bytes of room its earlier pages have left it. */
    long spare() {
        return spare;
    }

    /** Gives back the memory that its pages do not use. */
    void trim() {
        spare = 0;
        for (PageBuilder builder : builders) {
            builder.values().trim();
        }
    }
}
