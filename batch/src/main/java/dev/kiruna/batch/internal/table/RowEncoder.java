package dev.kiruna.batch.internal.table;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.PartialPacket;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sorts packets by type into rows, and turns those into pieces of output. It belongs to one thread.
 *
 * <p>Its tables keep within a budget, however many types there are. The first get roomy batches. Later ones get small
 * batches, and a roomy one if they prove busy and it fits. Beyond the budget the newest are written and dropped, so that
 * the others stay in use and the garbage dies young.
 *
 * @param <T> what the format keeps for each packet type
 */
public abstract class RowEncoder<T> {
    /** Of a thread's heap. The rest is for the database, the pages of Parquet and the pieces that wait. */
    private static final int HEAP_PARTS = 6;

    /** So many packets pay for making a table anew. */
    private static final int BUSY_PACKETS = 256;

    /** The room that is made for new tables when the budget is spent, at most. */
    private static final long TURNOVER_BYTES = 1 << 20;

    /** Once so many budgets' worth have been dropped, the old tables go too: their types may have ceased. */
    private static final int TURNOVERS = 64;

    private static final class OpenTable<T> {
        final PendingRows rows;
        final T writer;
        long memory;
        long packets;

        OpenTable(PendingRows rows, T writer) {
            this.rows = rows;
            this.writer = writer;
        }
    }

    /** The empty tables of an encoder of this class, after a run. */
    record Leftovers<T>(Class<?> format, List<OpenTable<T>> tables) {}

    private final TableLayouts layouts;
    private final long budgetBytes;
    private final Map<PacketType, Optional<OpenTable<T>>> tables = new HashMap<>();

    /** The oldest first. */
    private final List<OpenTable<T>> byAge = new ArrayList<>();

    private long memory;
    private long droppedBytes;
    private @Nullable PacketType lastType;
    private @Nullable OpenTable<T> lastTable;
    private String file = "";
    private OutputPiece.@Nullable Sink sink;

    /** For a thread whose share of the heap is so many bytes. */
    protected RowEncoder(TableLayouts layouts, long heapBytes) {
        this.layouts = layouts;
        budgetBytes = heapBytes / HEAP_PARTS;
        Leftovers<?> left = layouts.takeLeftovers();
        if (left != null && left.format().equals(getClass())) {
            @SuppressWarnings("unchecked") // A class of encoder has one kind of table.
            Leftovers<T> own = (Leftovers<T>) left;
            for (OpenTable<T> table : own.tables()) {
                tables.put(table.rows.layout().type(), Optional.of(table));
                byAge.add(table);
                memory += table.memory;
            }
        }
    }

    /**
     * Leaves its tables to the decoder's next run: for a pass of a few megabytes, making them is much of the work.
     * It must be drained, and is not used again.
     */
    public final void retire() {
        layouts.leave(new Leftovers<>(getClass(), byAge));
    }

    /** Starts a stretch of this input file. The one before it must have been drained. */
    public final void begin(String file, OutputPiece.Sink sink) {
        this.file = file;
        this.sink = sink;
    }

    /**
     * Takes the reader's packet, which is decoded, and says how many packets gave rows.
     *
     * @param withRun whether it may move the reader on, and take the like packets that follow
     */
    public final int add(PacketReader reader, boolean withRun) throws IOException {
        OpenTable<T> table = tableOf(reader.view().type());
        if (table == null) {
            return 0;
        }
        if (!withRun || !table.rows.takesRuns() || !takesRuns(table.writer)) {
            return add(table, reader, null) ? 1 : 0;
        }
        int packets = table.rows.addRun(reader);
        added(table.writer, reader, packets);
        account(table, packets);
        return packets;
    }

    /** Takes a damaged packet that has just been laid out in part, and says whether it gave a row. */
    public final boolean add(FramedPacket packet, PartialPacket part) throws IOException {
        OpenTable<T> table = tableOf(part.type());
        return table != null && add(table, packet, part.problem());
    }

    private boolean add(OpenTable<T> table, FramedPacket packet, @Nullable String shortfall) throws IOException {
        int count = table.rows.countIn(packet);
        for (int element = 0; element < count; element++) {
            table.rows.add(packet, element, shortfall);
            added(table.writer, packet, 1);
        }
        account(table, 1);
        return count > 0;
    }

    private @Nullable OpenTable<T> tableOf(PacketType type) {
        if (!type.equals(lastType)) {
            Optional<OpenTable<T>> table = tables.get(type);
            if (table == null) {
                table = layouts.of(type).map(layout -> open(layout, budgetBytes / 2 - memory));
                tables.put(type, table);
            }
            lastTable = table.orElse(null);
            lastType = type;
        }
        return lastTable;
    }

    private OpenTable<T> open(TableLayout layout, long roomBytes) {
        PendingRows rows = new PendingRows(layout, roomBytes, wantsLongBatches());
        OpenTable<T> table = new OpenTable<>(rows, newTable(rows));
        table.memory = rows.memory();
        memory += table.memory;
        byAge.add(table);
        return table;
    }

    private void account(OpenTable<T> table, int packets) throws IOException {
        long now = table.rows.memory();
        memory += now - table.memory;
        table.memory = now;
        table.packets += packets;
        if (memory > budgetBytes) {
            makeRoom(table);
        } else if (table.packets >= BUSY_PACKETS && table.rows.couldGrowInto(budgetBytes / 4 * 3 - memory)) {
            drop(byAge.lastIndexOf(table));
            TableLayout layout = table.rows.layout();
            tables.put(layout.type(), Optional.of(open(layout, table.rows.roomyMemory())));
        }
    }

    /** The table in use stays, even if it is too large alone: it would only be made again. */
    private void makeRoom(OpenTable<T> inUse) throws IOException {
        boolean all = droppedBytes / TURNOVERS > budgetBytes;
        long goal = all ? 0 : budgetBytes - Math.min(TURNOVER_BYTES, budgetBytes / 4);
        long before = memory;
        for (int i = byAge.size() - 1; i >= 0 && memory > goal; i--) {
            if (!byAge.get(i).equals(inUse)) {
                drop(i);
            }
        }
        droppedBytes = all ? 0 : droppedBytes + before - memory;
    }

    private void drop(int index) throws IOException {
        drain(byAge.get(index).writer);
        OpenTable<T> table = byAge.remove(index);
        tables.remove(table.rows.layout().type());
        memory -= table.memory;
        lastType = null;
    }

    /** Hands on everything that it holds. */
    public void drain() throws IOException {
        for (T table : tables()) {
            drain(table);
        }
    }

    /** Hands on everything that it holds of one table. */
    protected abstract void drain(T table) throws IOException;

    protected final int tableCount() {
        return byAge.size();
    }

    /** Those that it keeps now. */
    protected final List<T> tables() {
        List<T> writers = new ArrayList<>(byAge.size());
        for (OpenTable<T> table : byAge) {
            writers.add(table.writer);
        }
        return writers;
    }

    protected abstract T newTable(PendingRows rows);

    /** Whether it does so much for each column of a batch that more rows are worth their memory. */
    protected boolean wantsLongBatches() {
        return false;
    }

    /** False where {@link #added} must see each packet. */
    protected boolean takesRuns(T table) {
        return true;
    }

    /** So many rows have been added to the table, the last from this packet. They must not stay full. */
    protected abstract void added(T table, FramedPacket packet, int rows) throws IOException;

    protected final String file() {
        return file;
    }

    /** An array that starts with these bytes, for the next piece. It is a copy only where the piece must wait. */
    protected final byte[] lasting(Bytes bytes) {
        return OutputPiece.Sink.AT_ONCE.equals(sink) ? bytes.array() : bytes.toArray();
    }

    protected final void emit(int bytes, OutputPiece.Action action) throws IOException {
        Objects.requireNonNull(sink).accept(new OutputPiece(bytes, action));
    }
}
