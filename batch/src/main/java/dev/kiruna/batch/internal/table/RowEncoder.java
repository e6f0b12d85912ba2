package dev.kiruna.batch.internal.table;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.PartialPacket;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sorts packets by type into rows, and turns those into pieces of output. It belongs to one thread.
 *
 * @param <T> what the format keeps for each packet type
 */
public abstract class RowEncoder<T> {
    private record Table<T>(PendingRows rows, T writer) {}

    private final TableLayouts layouts;
    private final Map<PacketType, Optional<Table<T>>> tables = new HashMap<>();
    private @Nullable PacketType lastType;
    private @Nullable Table<T> lastTable;
    private String file = "";
    private OutputPiece.@Nullable Sink sink;

    protected RowEncoder(TableLayouts layouts) {
        this.layouts = layouts;
    }

    /** Starts a stretch of this input file. The one before it must have been drained. */
    public final void begin(String file, OutputPiece.Sink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Takes a decoded packet, and says whether it gave a row. */
    public final boolean add(FramedPacket packet) throws IOException {
        return add(packet, packet.view().type(), null);
    }

    /** The same for a damaged packet that has just been laid out in part. */
    public final boolean add(FramedPacket packet, PartialPacket part) throws IOException {
        return add(packet, part.type(), part.problem());
    }

    private boolean add(FramedPacket packet, PacketType type, @Nullable String shortfall) throws IOException {
        if (!type.equals(lastType)) {
            Optional<Table<T>> table = tables.get(type);
            if (table == null) {
                table = layouts.of(type).map(PendingRows::new).map(rows -> new Table<>(rows, newTable(rows)));
                tables.put(type, table);
            }
            lastTable = table.orElse(null);
            lastType = type;
        }
        Table<T> table = lastTable;
        if (table == null) {
            return false;
        }
        int count = table.rows().countIn(packet);
        for (int element = 0; element < count; element++) {
            table.rows().add(packet, element, shortfall);
            added(table.writer(), packet);
        }
        return count > 0;
    }

    /** Hands on everything that it holds. */
    public abstract void drain() throws IOException;

    protected abstract T newTable(PendingRows rows);

    /** A row of this packet has been added to the table, whose rows must not stay full. */
    protected abstract void added(T table, FramedPacket packet) throws IOException;

    protected final String file() {
        return file;
    }

    protected final void emit(int bytes, OutputPiece.Action action) throws IOException {
        Objects.requireNonNull(sink).accept(new OutputPiece(bytes, action));
    }
}
