package dev.kiruna.batch.internal.table;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.ElementBatch;
import dev.kiruna.core.internal.spi.PartialPacket;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of one packet type that wait to be written: their columns, and where each came from. For one thread. */
public final class PendingRows {
    /** The APID and sequence count of a packet that is no space packet. */
    public static final long NONE = -1;

    /** Few rows for a wide packet keep its columns in the processor's cache. */
    private static final int VALUES_PER_BATCH = 16_384;

    private static final int MIN_ROWS = 96;
    private static final int MAX_ROWS = 512;

    /** A long packet of small samples swells a hundredfold in columns, so bytes fill a batch too. */
    private static final int MAX_PACKET_BYTES = 96 << 10;

    private final TableLayout layout;

    /** One of the two holds the columns: the second where rows are elements, or packets may be short. */
    private final @Nullable ColumnBatch packets;

    private final @Nullable ElementBatch others;
    private final Map<Parameter, Column> columns = new IdentityHashMap<>();

    private final long[] offsets;
    private final long[] apids;
    private final long[] seqs;
    private final long[][] indexes;
    private final int[] leftovers;
    private final @Nullable String[] shortfalls;
    private boolean anyPacketFlag;
    private int count;
    private int packetBytes;

    public PendingRows(TableLayout layout) {
        this.layout = layout;
        Set<Parameter> wanted = new LinkedHashSet<>();
        for (SelectedField field : layout.fields()) {
            wanted.add(field.parameter());
        }
        if (!layout.timePath().isEmpty()) {
            wanted.add(layout.timePath().get(0).parameter());
        }
        List<Parameter> parameters = List.copyOf(wanted);
        int capacity = Math.max(MIN_ROWS, Math.min(MAX_ROWS, VALUES_PER_BATCH / Math.max(1, parameters.size())));
        List<Parameter> arrays = layout.rowArrays();
        List<Column> made;
        if (arrays.isEmpty() && !layout.settings().partial()) {
            packets = layout.type().newBatch(capacity, parameters);
            others = null;
            made = packets.columns();
        } else {
            packets = null;
            others = new ElementBatch(parameters, arrays);
            made = others.columns();
        }
        for (Column column : made) {
            columns.put(column.parameter(), column);
        }
        offsets = new long[capacity];
        apids = new long[capacity];
        seqs = new long[capacity];
        indexes = new long[arrays.size()][capacity];
        leftovers = new int[capacity];
        shortfalls = new String[capacity];
    }

    public TableLayout layout() {
        return layout;
    }

    /** How many rows a packet gives. */
    int countIn(FramedPacket packet) {
        return others == null ? 1 : others.countIn(packet.view());
    }

    /** Adds a decoded packet, where rows are packets. */
    public void add(FramedPacket packet) {
        add(packet, 0, null);
    }

    /**
     * Adds one of a packet's rows.
     *
     * @param shortfall what the packet lacks, where it was laid out as a {@link PartialPacket}
     */
    void add(FramedPacket packet, int element, @Nullable String shortfall) {
        PacketView view = packet.view();
        packetBytes += packet.byteLength();
        int row = count++;
        offsets[row] = packet.offset();
        apids[row] = packet.apid();
        seqs[row] = packet.sequenceCount();
        leftovers[row] = shortfall == null ? view.leftoverBytes() : 0;
        anyPacketFlag |= leftovers[row] > 0 || shortfall != null;
        if (packets != null) {
            packets.add(view);
            return;
        }
        shortfalls[row] = shortfall;
        Objects.requireNonNull(others).add(view, element, indexes, row);
    }

    public int count() {
        return count;
    }

    public boolean isFull() {
        return count == offsets.length || packetBytes >= MAX_PACKET_BYTES;
    }

    public void clear() {
        if (packets != null) {
            packets.clear();
        } else {
            Objects.requireNonNull(others).clear();
        }
        anyPacketFlag = false;
        count = 0;
        packetBytes = 0;
    }

    /** The column of one of the layout's fields. It stays the same object. */
    public Column column(SelectedField field) {
        return Objects.requireNonNull(columns.get(field.parameter()));
    }

    /** The column that dates the packets, if there is one. It stays the same object. */
    public @Nullable Column time() {
        Column column = null;
        for (SelectedField field : layout.timePath()) {
            column = column == null ? column(field) : field.in(column);
        }
        return column;
    }

    /** Whether a column has a value to write at this index. A raw value often stands where there is no other. */
    public static boolean hasValue(Column column, boolean raw, int index) {
        ValueStatus status = column.status(index);
        return status.hasValue() || (raw && status != ValueStatus.ABSENT && column.rawValue(index) != null);
    }

    public long[] offsets() {
        return offsets;
    }

    public long[] apids() {
        return apids;
    }

    public long[] seqs() {
        return seqs;
    }

    /** The bytes after a packet's last field. */
    public int leftoverBytes(int row) {
        return leftovers[row];
    }

    /** The positions of the rows' elements in one of the arrays around them; the outermost is level 0. */
    public long[] indexes(int level) {
        return indexes[level];
    }

    /** What a row's packet lacks; null for a whole one. */
    public @Nullable String shortfall(int row) {
        return shortfalls[row];
    }

    /** Whether any packet has bytes left over, or is short. */
    public boolean anyPacketFlag() {
        return anyPacketFlag;
    }
}
