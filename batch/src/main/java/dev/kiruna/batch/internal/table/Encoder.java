package dev.kiruna.batch.internal.table;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.PacketType;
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
public abstract class Encoder<T> {
    private final Layouts layouts;
    private final Map<PacketType, Optional<T>> tables = new HashMap<>();
    private @Nullable PacketType lastType;
    private @Nullable T lastTable;
    private String file = "";
    private Piece.@Nullable Sink sink;

    protected Encoder(Layouts layouts) {
        this.layouts = layouts;
    }

    /** Starts a stretch of this input file. The one before it must have been drained. */
    public final void begin(String file, Piece.Sink sink) {
        this.file = file;
        this.sink = sink;
    }

    /** Takes a decoded packet, and says whether its type is one that is written. */
    public final boolean add(FramedPacket packet) throws IOException {
        PacketType type = packet.view().type();
        if (!type.equals(lastType)) {
            Optional<T> table = tables.get(type);
            if (table == null) {
                table = layouts.of(type).map(layout -> newTable(new Rows(layout)));
                tables.put(type, table);
            }
            lastTable = table.orElse(null);
            lastType = type;
        }
        if (lastTable == null) {
            return false;
        }
        add(lastTable, packet);
        return true;
    }

    /** Hands on everything that it holds. */
    public abstract void drain() throws IOException;

    protected abstract T newTable(Rows rows);

    protected abstract void add(T table, FramedPacket packet) throws IOException;

    protected final String file() {
        return file;
    }

    protected final void emit(int bytes, Piece.Action action) throws IOException {
        Objects.requireNonNull(sink).accept(new Piece(bytes, action));
    }
}
