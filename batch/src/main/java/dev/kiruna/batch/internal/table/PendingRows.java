package dev.kiruna.batch.internal.table;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.ElementBatch;
import dev.kiruna.core.internal.spi.PartialPacket;
import java.util.Arrays;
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

    /** A batch gets more rows than it needs only where there is room for so many like it. */
    private static final int AMPLE = 4;

    /** The rows of a batch that is to take little memory. */
    private static final int FEW_ROWS = 8;

    /** Rough costs in memory: of a column's objects, here and in its writer, and of its arrays for each row. */
    private static final int COLUMN_BYTES = 600;

    private static final int VALUE_BYTES = 20;

    /** What a byte of a packet may take as elements of an array, and as a text or block. */
    private static final int ELEMENT_SWELL = 32;

    private static final int BLOCK_SWELL = 2;

    private static final int COUNT_MASK = 0x3FFF;

    private final TableLayout layout;

    /** One of the two holds the columns: the second where rows are elements, or packets may be short. */
    private final @Nullable ColumnBatch packets;

    private final @Nullable ElementBatch others;
    private final Map<Parameter, Column> columns;

    private final long[] offsets;
    private final long[] apids;
    private final long[] seqs;
    private final long[][] indexes;
    private final int[] leftovers;
    private final @Nullable String[] shortfalls;
    private final int columnCount;
    private final long roomyMemory;
    private final int swell;
    private int mostPacketBytes;
    private boolean anyPacketFlag;
    private int count;
    private int packetBytes;

    public PendingRows(TableLayout layout) {
        this(layout, Long.MAX_VALUE, false);
    }

    /**
     * If a roomy batch would take more than so many bytes, they get a small one, which is slower.
     *
     * @param longBatch whether they get more rows than a roomy batch has, where memory is ample
     */
    PendingRows(TableLayout layout, long roomBytes, boolean longBatch) {
        this.layout = layout;
        Set<Parameter> wanted = new LinkedHashSet<>();
        for (SelectedField field : layout.fields()) {
            wanted.add(field.parameter());
        }
        if (!layout.timePath().isEmpty()) {
            wanted.add(layout.timePath().get(0).parameter());
        }
        List<Parameter> parameters = List.copyOf(wanted);
        int roomy = Math.max(MIN_ROWS, Math.min(MAX_ROWS, VALUES_PER_BATCH / Math.max(1, parameters.size())));
        columnCount = (countOf(parameters) + 2) * (layout.hasRaw() ? 2 : 1);
        while (longBatch && roomy < MAX_ROWS && memoryOf(2 * roomy) <= roomBytes / AMPLE) {
            roomy = Math.min(MAX_ROWS, 2 * roomy);
        }
        roomyMemory = memoryOf(roomy);
        swell = swellOf(parameters);
        int capacity = roomyMemory <= roomBytes ? roomy : FEW_ROWS;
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
        columns = new IdentityHashMap<>(made.size());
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

    private static int countOf(List<Parameter> parameters) {
        int count = parameters.size();
        for (int i = 0; i < parameters.size(); i++) {
            count += countOf(parameters.get(i).children());
        }
        return count;
    }

    private static int swellOf(List<Parameter> parameters) {
        int swell = 0;
        for (Parameter parameter : parameters) {
            int own = switch (parameter.type()) {
                case ARRAY -> ELEMENT_SWELL;
                case TEXT, BYTES -> BLOCK_SWELL;
                case GROUP -> swellOf(parameter.children());
                default -> 0;
            };
            swell = Math.max(swell, own);
        }
        return swell;
    }

    private long memoryOf(int rows) {
        return (long) columnCount * (COLUMN_BYTES + VALUE_BYTES * rows);
    }

    /** About how many bytes they and their writer keep, now that their arrays have grown to fit. */
    long memory() {
        return memoryOf(offsets.length) + (long) swell * Math.max(mostPacketBytes, packetBytes);
    }

    long roomyMemory() {
        return roomyMemory;
    }

    /** Whether their batch is small, and a roomy one would take no more than so many bytes. */
    boolean couldGrowInto(long roomBytes) {
        return offsets.length == FEW_ROWS && roomyMemory <= roomBytes;
    }

    public TableLayout layout() {
        return layout;
    }

    /** How many rows a packet gives. */
    int countIn(FramedPacket packet) {
        return others == null ? 1 : others.countIn(packet.view());
    }

    /** Whether {@link #addRun} can be used: rows are whole packets. */
    boolean takesRuns() {
        return packets != null;
    }

    /** Adds a decoded packet, where rows are packets. */
    public void add(FramedPacket packet) {
        add(packet, 0, null);
    }

    /**
     * The same, and as many packets after it as {@link PacketReader#addTo} takes.
     *
     * @return how many were added
     */
    public int addRun(PacketReader reader) {
        ColumnBatch batch = Objects.requireNonNull(packets);
        int length = reader.byteLength();
        if ((long) length * offsets.length > 2 * MAX_PACKET_BYTES) {
            add(reader);
            return 1;
        }
        int first = describe(reader, null);
        reader.addTo(batch);
        int followers = batch.rowCount() - count;
        if (followers > 0) {
            describeRun(first, followers, reader);
            packetBytes += followers * length;
        }
        return 1 + followers;
    }

    /** The packets of a run have one APID and length and no bytes left over, and their counts rise by one. */
    private void describeRun(int first, int followers, FramedPacket last) {
        long offset = offsets[first];
        long seq = seqs[first];
        long stride = (last.offset() - offset) / followers;
        if (offset + followers * stride != last.offset()
                || ((seq + followers) & COUNT_MASK) != last.sequenceCount()
                || apids[first] != last.apid()) {
            throw new IllegalStateException("the packets from offset " + offset + " on are no even run");
        }
        count += followers;
        for (int i = 1; i <= followers; i++) {
            offsets[first + i] = offset + i * stride;
            seqs[first + i] = (seq + i) & COUNT_MASK;
        }
        Arrays.fill(apids, first + 1, count, apids[first]);
        Arrays.fill(leftovers, first + 1, count, 0);
    }

    /**
     * Adds one of a packet's rows.
     *
     * @param shortfall what the packet lacks, where it was laid out as a {@link PartialPacket}
     */
    void add(FramedPacket packet, int element, @Nullable String shortfall) {
        int row = describe(packet, shortfall);
        if (packets != null) {
            packets.add(packet.view());
            return;
        }
        shortfalls[row] = shortfall;
        Objects.requireNonNull(others).add(packet.view(), element, indexes, row);
    }

    /** Starts a row with what its columns do not hold, and returns its index. */
    private int describe(FramedPacket packet, @Nullable String shortfall) {
        packetBytes += packet.byteLength();
        int row = count++;
        offsets[row] = packet.offset();
        apids[row] = packet.apid();
        seqs[row] = packet.sequenceCount();
        leftovers[row] = shortfall == null ? packet.view().leftoverBytes() : 0;
        anyPacketFlag |= leftovers[row] > 0 || shortfall != null;
        return row;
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
        mostPacketBytes = Math.max(mostPacketBytes, packetBytes);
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
