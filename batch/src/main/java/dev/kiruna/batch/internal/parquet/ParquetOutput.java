package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.RowEncoder;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.codecs.stream.FramedPacket;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One Parquet file for each packet type that occurs, in memory that does not grow with the input. */
public final class ParquetOutput implements TableOutput {
    /** The unencoded values that one thread gathers, over all its tables, before it cuts pages. */
    private static final long GATHERED_BYTES = 4 << 20;

    /** The encoded pages that all tables together hold back; beyond that the largest writes a row group. */
    private static final long HELD_BYTES = 32 << 20;

    private static final long ROW_GROUP_ROWS = 1 << 20;

    private final TableLayouts layouts;
    private final TableFiles names;
    private final Map<TableLayout, TableSchema> schemas = new ConcurrentHashMap<>();
    private final Map<TableSchema, ParquetFile> open = new LinkedHashMap<>();
    private final PagePacker packer = new PagePacker();
    private long heldBytes;

    public ParquetOutput(TableLayouts layouts, TableFiles names) {
        this.layouts = layouts;
        this.names = names;
    }

    @Override
    public RowEncoder<?> newEncoder() {
        return new Pages();
    }

    @Override
    public int inflation() {
        return 1;
    }

    @Override
    public void finish() throws IOException {
        for (ParquetFile file : open.values()) {
            file.finish();
        }
    }

    private void append(TableSchema schema, int rows, List<Page> pages, int memory) throws IOException {
        ParquetFile file = open.get(schema);
        if (file == null) {
            file = new ParquetFile(schema, names.create(schema.layout().type()), packer);
            open.put(schema, file);
        }
        file.add(rows, pages, memory);
        heldBytes += memory;
        if (file.heldRows() >= ROW_GROUP_ROWS) {
            writeRowGroup(file);
        }
        while (heldBytes > HELD_BYTES) {
            writeRowGroup(Collections.max(open.values(), Comparator.comparingLong(ParquetFile::heldBytes)));
        }
    }

    private void writeRowGroup(ParquetFile file) throws IOException {
        heldBytes -= file.heldBytes();
        file.writeRowGroup();
    }

    private final class Pages extends RowEncoder<Shredder> {
        private final List<Shredder> tables = new ArrayList<>();
        private final PagePacker ownPacker = new PagePacker();
        private long gathered;
        private @Nullable Shredder lastCut;

        Pages() {
            super(layouts);
        }

        @Override
        protected Shredder newTable(PendingRows rows) {
            Shredder table = new Shredder(schemas.computeIfAbsent(rows.layout(), TableSchema::new), rows);
            tables.add(table);
            return table;
        }

        @Override
        protected void added(Shredder table, FramedPacket packet) throws IOException {
            if (table.rows().isFull()) {
                shred(table);
            }
        }

        private void shred(Shredder table) throws IOException {
            gathered += table.shred(file());
            while (gathered > GATHERED_BYTES) {
                cut(Collections.max(tables, Comparator.comparingLong(Shredder::memory)));
            }
        }

        @Override
        public void drain() throws IOException {
            for (Shredder table : tables) {
                if (table.rows().count() > 0) {
                    shred(table);
                }
                if (table.rowCount() > 0) {
                    cut(table);
                }
            }
        }

        private void cut(Shredder table) throws IOException {
            gathered -= table.memory();
            int rows = table.rowCount();
            List<Page> pages = table.build(ownPacker);
            // Only the last table cut keeps its spare room: those of many tables would add up.
            if (!table.equals(lastCut)) {
                if (lastCut != null) {
                    lastCut.trim();
                }
                lastCut = table;
            }
            int memory = pages.stream().mapToInt(Page::memory).sum();
            TableSchema schema = table.schema();
            emit(memory, () -> append(schema, rows, pages, memory));
        }
    }
}
