package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.layout.CountedLayout;
import dev.kiruna.core.internal.layout.NestedLayout;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a batch keeps of its packets, or of the elements of one of their arrays: windows, and whatever can only be read
 * while the packet is at hand. Columns say what they need, then it is sealed, and then it grows as packets come.
 */
final class ScopeRows extends BulkWork {
    private static final int FIRST_CAPACITY = 8;

    final ElementScope scope;
    final SpareArrays spare = new SpareArrays();
    private final ScopeRows root;

    /** The array whose elements these are; for packets, the root group. */
    private final Slot array;

    /** The bits from one element to the next, where each is one strip; else -1. */
    private final int stepBits;

    private final int mostRows;

    /** The fields at fixed places of a packet, or those of an element that is one strip. */
    private final Windows direct = new Windows(null);

    private final Map<Slot, Windows> byLead = new IdentityHashMap<>(2);
    private Windows[] strips = {};
    private RowColumn[] byRow = {};
    private ColumnTerm.Probe[] probes = {};
    private ScopeRows[] inner = {};

    /** Whether the direct windows are all that it needs of a packet. */
    private boolean onlyDirect = true;

    /** Row {@code i} of the outer rows has the elements from {@code offsets[i]} up to {@code offsets[i + 1]}. */
    private int[] offsets = {0};

    /** Packets that count as rows, but are not in the windows yet. */
    private @Nullable PacketQueue queue;

    private int count;
    private int capacity;
    private long clearings;

    /** Rows for so many packets. */
    ScopeRows(Slot rootGroup, int mostRows) {
        this.scope = rootGroup.scope();
        this.root = this;
        this.array = rootGroup;
        this.stepBits = -1;
        this.mostRows = mostRows;
    }

    private ScopeRows(ScopeRows outer, Slot array) {
        this.scope = array.element().scope();
        this.root = outer.root;
        this.array = array;
        this.mostRows = Integer.MAX_VALUE;
        Strip strip = array.element().strip();
        stepBits = strip != null && array.soleContainer() instanceof Node.Array node
                ? (int) BitPositions.step(node.strideBits, strip.end())
                : -1;
    }

    private <T> T[] with(T[] all, T more) {
        onlyDirect = false;
        T[] longer = Arrays.copyOf(all, all.length + 1);
        longer[all.length] = more;
        return longer;
    }

    /** The rows of one of its arrays' elements. */
    ScopeRows elementsOf(Slot member) {
        ScopeRows elements = new ScopeRows(this, member);
        inner = with(inner, elements);
        return elements;
    }

    /** Keeps a stored field's bits in a window; null where none can hold them. */
    Windows.@Nullable Place place(Leaf leaf) {
        Strip strip = leaf.slot.strip();
        boolean fixed = leaf.slot.fixed() != null;
        int bitOffset = fixed ? leaf.bitOffset() : leaf.slot.bitInStrip();
        if (strip == null || !Windows.canHold(bitOffset, leaf.bitLength())) {
            return null;
        }
        Windows windows = fixed || stepBits >= 0 ? direct : byLead.get(strip.lead());
        if (windows == null) {
            windows = new Windows(strip.lead());
            byLead.put(Objects.requireNonNull(strip.lead()), windows);
            strips = with(strips, windows);
        }
        return windows.place(bitOffset, leaf.bitLength());
    }

    /** A column that reads each row while its packet is at hand. */
    RowColumn readByRow(RowColumn column) {
        byRow = with(byRow, column);
        return column;
    }

    /** A condition that is tested for each row while its packet is at hand. It holds where the status is OK. */
    ColumnTerm probe(Function<Cursor, ValueStatus> condition) {
        ColumnTerm.Probe probe = new ColumnTerm.Probe(this, condition);
        probes = with(probes, probe);
        return probe;
    }

    void seal() {
        direct.seal();
        for (Windows windows : strips) {
            windows.seal();
        }
        for (ScopeRows elements : inner) {
            elements.seal();
        }
    }

    /** Gives sealed rows of packets the queue, if windows are all that they need and the layout allows that. */
    @Nullable
    PacketQueue openQueue(Plan plan, PacketQueue offered) {
        if (offered.nested != null) {
            queue = needsOnlyWindows() ? offered : null;
            return queue;
        }
        CountedLayout counted = offered.layout;
        boolean suits = counted == null
                ? plan.isStatic && onlyDirect
                : byRow.length + probes.length == 0 && (inner.length == 0 || inner[0].onlyDirect);
        for (Windows tail : strips) {
            suits &= counted != null && counted.bytesFromEnd(tail.strip()) >= 0;
        }
        queue = suits ? offered : null;
        return queue;
    }

    private boolean needsOnlyWindows() {
        boolean only = byRow.length + probes.length == 0;
        for (ScopeRows elements : inner) {
            only &= elements.needsOnlyWindows();
        }
        return only;
    }

    /** Cuts the packets in the queue into windows. Whatever reads or adds rows does so first. */
    void settle() {
        PacketQueue waiting = root.queue;
        if (waiting != null && waiting.count() > 0) {
            root.start();
        }
    }

    @Override
    void perform() {
        addPackets(Objects.requireNonNull(queue));
        queue.clear();
    }

    private void addPackets(PacketQueue waiting) {
        int packets = waiting.count();
        byte[] bytes = waiting.bytes();
        int[] starts = waiting.findStarts();
        if (waiting.nested != null) {
            addSteps(bytes, waiting.nested, waiting.findSteps(waiting.nested), 0);
            return;
        }
        reserve(packets);
        direct.add(bytes, starts, 0, count, packets);
        for (Windows tail : strips) {
            int fromEnd = Objects.requireNonNull(waiting.layout).bytesFromEnd(tail.strip());
            tail.add(bytes, waiting.ends(), -fromEnd, count, packets);
        }
        for (ScopeRows rows : inner) {
            int[] places = waiting.findElements(rows.offsets, count);
            int elements = rows.offsets[count + packets] - rows.count;
            rows.reserve(elements);
            rows.direct.add(bytes, places, 0, rows.count, elements);
            rows.count += elements;
        }
        count += packets;
    }

    /** Adds the packets or elements that start with this step. */
    private void addSteps(byte[] bytes, NestedLayout layout, NestedLayout.StepPlaces places, int first) {
        int added = places.count(first);
        reserve(added);
        direct.add(bytes, places.starts(first), 0, count, added);
        for (Windows windows : strips) {
            NestedLayout.Stretch stretch = layout.stretchOf(windows.strip());
            windows.add(bytes, places.starts(stretch.step()), stretch.distance(), count, added);
        }
        for (ScopeRows rows : inner) {
            int step = layout.stepOf(rows.array);
            int[] totals = places.totals(step);
            for (int i = 0; i < added; i++) {
                rows.offsets[count + i + 1] = rows.count + totals[i];
            }
            rows.addSteps(bytes, layout, places, step + 1);
        }
        count += added;
    }

    int count() {
        settle();
        return count;
    }

    /** The length that an array with an entry for each row should have. */
    int capacity() {
        return capacity;
    }

    int[] offsets() {
        settle();
        return offsets;
    }

    /** Differs whenever the batch's rows do, which tells a column that it is out of date. */
    long stamp() {
        settle();
        return (root.clearings << 32) | root.count;
    }

    boolean isOnlyDirect() {
        return onlyDirect;
    }

    private void reserve(int more) {
        if (more > capacity - count) {
            grow(Math.addExact(count, more));
        }
    }

    private void grow(int needed) {
        // Packets that fill the queue are likely to fill the batch.
        long wanted = queue != null && queue.isFull() ? 2L * needed : 2L * capacity;
        capacity = (int) Math.max(needed, Math.min(mostRows, Math.max(FIRST_CAPACITY, wanted)));
        direct.grow(capacity);
        for (Windows windows : strips) {
            windows.grow(capacity);
        }
        for (ColumnTerm.Probe probe : probes) {
            probe.grow();
        }
        for (ScopeRows elements : inner) {
            elements.offsets = Arrays.copyOf(elements.offsets, capacity + 1);
        }
    }

    void addPacket(Cursor cursor) {
        settle();
        reserve(1);
        direct.add(cursor.memory, count);
        if (!onlyDirect) {
            addTheRest(cursor, 1);
        }
        count++;
    }

    /** Adds packets that lie at equal distances in an array, where {@link #isOnlyDirect}. */
    void addPackets(byte[] bytes, int first, int stride, int packets) {
        settle();
        reserve(packets);
        direct.add(bytes, first, stride, count, packets);
        count += packets;
    }

    /** Adds a packet's elements, which belong to so many outer rows from this one on. */
    private void addElements(Cursor cursor, int outerRow, int outerRows) {
        int elements = cursor.size(scope);
        reserve(elements);
        int row = count;
        for (int i = 0; i < outerRows; i++) {
            int own = cursor.count(array, i);
            if (stepBits >= 0) {
                direct.add(cursor.memory, cursor.bitOffset(array, i), stepBits, row, own);
            }
            row += own;
            offsets[outerRow + i + 1] = row;
        }
        if (!onlyDirect) {
            addTheRest(cursor, elements);
        }
        count += elements;
    }

    private void addTheRest(Cursor cursor, int elements) {
        for (Windows windows : strips) {
            windows.add(cursor, count, elements);
        }
        for (int element = 0; byRow.length + probes.length > 0 && element < elements; element++) {
            cursor.select(scope, element);
            for (RowColumn column : byRow) {
                column.append(cursor, true);
            }
            for (ColumnTerm.Probe probe : probes) {
                probe.test(cursor, count + element);
            }
        }
        for (ScopeRows rows : inner) {
            rows.addElements(cursor, count, elements);
        }
    }

    void clear() {
        if (queue != null) {
            queue.clear();
        }
        count = 0;
        clearings++;
        for (RowColumn column : byRow) {
            column.clear();
        }
        for (ScopeRows elements : inner) {
            elements.clear();
        }
    }
}
