package dev.kiruna.batch.internal.table;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets of one type that wait to be written: their columns, and where each came from. For one thread. */
public final class Rows {
    /** The APID and sequence count of a packet that is no space packet. */
    public static final long NONE = -1;

    /** Few rows for a wide packet keep its columns in the processor's cache. */
    private static final int VALUES_PER_BATCH = 16_384;

    private static final int MIN_ROWS = 96;
    private static final int MAX_ROWS = 512;

    /** A long packet of small samples swells a hundredfold in columns, so bytes fill a batch too. */
    private static final int MAX_PACKET_BYTES = 96 << 10;

    private final Layout layout;
    private final ColumnBatch batch;
    private final int[] positions;
    private final long[] offsets;
    private final long[] apids;
    private final long[] seqs;
    private final int[] leftovers;
    private boolean anyLeftover;
    private int packetBytes;

    public Rows(Layout layout) {
        this.layout = layout;
        List<Parameter> all = layout.type().parameters();
        BitSet wanted = new BitSet();
        for (Field field : layout.fields()) {
            wanted.set(field.index());
        }
        if (!layout.timePath().isEmpty()) {
            wanted.set(layout.timePath().get(0).index());
        }
        positions = new int[all.size()];
        List<Parameter> parameters = new ArrayList<>();
        for (int i = wanted.nextSetBit(0); i >= 0; i = wanted.nextSetBit(i + 1)) {
            positions[i] = parameters.size();
            parameters.add(all.get(i));
        }
        int capacity = Math.max(MIN_ROWS, Math.min(MAX_ROWS, VALUES_PER_BATCH / Math.max(1, parameters.size())));
        batch = layout.type().newBatch(capacity, parameters);
        offsets = new long[capacity];
        apids = new long[capacity];
        seqs = new long[capacity];
        leftovers = new int[capacity];
    }

    public Layout layout() {
        return layout;
    }

    /** Adds a decoded packet. */
    public void add(FramedPacket packet) {
        PacketView view = packet.view();
        packetBytes += packet.byteLength();
        int row = batch.rowCount();
        offsets[row] = packet.offset();
        apids[row] = packet.apid();
        seqs[row] = packet.sequenceCount();
        leftovers[row] = view.leftoverBytes();
        anyLeftover |= leftovers[row] > 0;
        batch.add(view);
    }

    public int count() {
        return batch.rowCount();
    }

    public boolean isFull() {
        return batch.isFull() || packetBytes >= MAX_PACKET_BYTES;
    }

    public void clear() {
        batch.clear();
        anyLeftover = false;
        packetBytes = 0;
    }

    /** The column of a top-level field. It stays the same object. */
    public Column column(Field field) {
        return batch.columns().get(positions[field.index()]);
    }

    /** The column that dates the packets, if there is one. It stays the same object. */
    public @Nullable Column time() {
        Column column = null;
        for (Field field : layout.timePath()) {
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

    public boolean anyLeftover() {
        return anyLeftover;
    }
}
