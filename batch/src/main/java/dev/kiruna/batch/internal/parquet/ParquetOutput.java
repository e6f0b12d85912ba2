package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.RowEncoder;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.codecs.stream.FramedPacket;
import java.io.IOException;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One Parquet file for each packet type that occurs, in memory that does not grow with the input. */
public final class ParquetOutput implements TableOutput {
    /** The most that one thread gathers, over all its tables, before it cuts pages; and at most this part of its heap. */
    private static final long GATHERED_BYTES = 16 << 20;

    private static final int GATHERED_HEAP_PARTS = 24;

    /** The encoded pages that all tables together hold back; beyond that the largest write a row group. */
    private static final long HELD_BYTES = 32 << 20;

    private static final long ROW_GROUP_ROWS = 1 << 20;

    private final TableLayouts layouts;
    private final TableFiles names;
    private final ScratchFile scratch;
    private final Map<TableLayout, TableSchema> schemas = new ConcurrentHashMap<>();
    private final Map<TableLayout, ParquetFile> open = new LinkedHashMap<>();
    private final PagePacker packer = new PagePacker();
    private final long mostHeldBytes;
    private long heldBytes;

    /** The caller closes the scratch file, which is used only where thousands of types take turns. */
    public ParquetOutput(TableLayouts layouts, TableFiles names, ScratchFile scratch) {
        this(layouts, names, scratch, HELD_BYTES);
    }

    /** The same with another limit to the pages that are held back. */
    public ParquetOutput(TableLayouts layouts, TableFiles names, ScratchFile scratch, long mostHeldBytes) {
        this.mostHeldBytes = mostHeldBytes;
        this.scratch = scratch;
        this.layouts = layouts;
        this.names = names;
    }

    @Override
    public RowEncoder<?> newEncoder(long heapBytes) {
        return new Pages(heapBytes);
    }

    @Override
    public int inflation() {
        return 1;
    }

    @Override
    public void finish() throws IOException {
        for (Iterator<ParquetFile> rest = open.values().iterator(); rest.hasNext(); rest.remove()) {
            rest.next().finish();
        }
    }

    /** What a piece adds to a file. */
    private interface Addition {
        void addTo(ParquetFile file) throws IOException;
    }

    private void append(TableSchema schema, Addition addition) throws IOException {
        ParquetFile file = open.get(schema.layout());
        if (file == null) {
            file = new ParquetFile(schema, names.create(schema.layout().type()), packer, scratch);
            open.put(schema.layout(), file);
        }
        heldBytes -= file.heldBytes();
        addition.addTo(file);
        heldBytes += file.heldBytes();
        if (file.heldRows() >= ROW_GROUP_ROWS) {
            release(file);
        }
        while (heldBytes > mostHeldBytes) {
            for (ParquetFile large : largest(open.values(), ParquetFile::heldBytes)) {
                release(large);
            }
        }
    }

    private void release(ParquetFile file) throws IOException {
        heldBytes -= file.heldBytes();
        file.release();
    }

    /** Those that are more than half as large as the largest, so that one search serves many. */
    private static <T> List<T> largest(Collection<T> all, ToLongFunction<T> size) {
        long most = all.stream().mapToLong(size).max().orElse(0);
        return all.stream().filter(one -> size.applyAsLong(one) > most / 2).toList();
    }

    private final class Pages extends RowEncoder<Shredder> {
        private final PagePacker ownPacker = new PagePacker();
        private final long mostGathered;
        private long gathered;

        /** The room that cut tables keep for their next pages, about. */
        private long spare;

        private @Nullable Shredder lastCut;

        Pages(long heapBytes) {
            super(layouts, heapBytes);
            mostGathered = Math.min(GATHERED_BYTES, heapBytes / GATHERED_HEAP_PARTS);
            for (Shredder table : tables()) {
                spare += table.spare();
            }
        }

        @Override
        protected Shredder newTable(PendingRows rows) {
            return new Shredder(schemas.computeIfAbsent(rows.layout(), TableSchema::new), rows);
        }

        @Override
        protected boolean wantsLongBatches() {
            return true;
        }

        @Override
        protected void added(Shredder table, FramedPacket packet, int rows) throws IOException {
            if (!table.rows().isFull()) {
                return;
            }
            gathered += table.shred(file(), ownPacker);
            if (table.isFull()) {
                cut(table);
            }
            while (gathered > mostGathered) {
                for (Shredder large : largest(tables(), Shredder::memory)) {
                    cut(large);
                }
            }
        }

        @Override
        protected void drain(Shredder table) throws IOException {
            if (table.rows().count() > 0) {
                gathered += table.shred(file(), ownPacker);
            }
            if (table.rowCount() > 0) {
                cut(table);
            }
        }

        private void cut(Shredder table) throws IOException {
            gathered -= table.memory();
            spare -= table.spare();
            int rows = table.rowCount();
            TableSchema schema = table.schema();
            if (table.isWorthPages()) {
                List<Page> pages = table.build(ownPacker);
                emit(Page.memoryOf(pages), () -> append(schema, file -> file.add(rows, pages)));
            } else {
                byte[] saved = table.save(ownPacker);
                emit(saved.length, () -> append(schema, file -> file.add(rows, saved)));
            }
            spare += table.spare();
            // Beyond a limit, only the last table cut keeps its room: those of many tables would add up.
            if (!table.equals(lastCut)) {
                if (lastCut != null && spare > mostGathered) {
                    spare -= lastCut.spare();
                    lastCut.trim();
                }
                lastCut = table;
            }
        }
    }
}
