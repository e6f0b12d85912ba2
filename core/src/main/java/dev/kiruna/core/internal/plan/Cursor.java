package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Memory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A packet, its layout and the current element of each array: all that an expression can see. One thread's. */
public final class Cursor {
    /** The state of a unit, as its rules see it. */
    public interface State {
        /** Throws {@link NoValue#UNKNOWN_STATE} where the value is not known. */
        long get(int variable, long key);
    }

    public final Memory memory = new Memory();

    /** What the last {@link Leaf#read} found. An integer is in both forms; a label is its index. */
    public long rawLong;

    public double rawDouble;
    public boolean hasRaw;
    public long engLong;
    public double engDouble;

    /** What a check of a command found, where it has such values. */
    public @Nullable Long found;

    public @Nullable Long expected;
    public @Nullable Long offset;
    public @Nullable State state;

    /** While building: whether {@code $length} and the contexts of curves are still open, and the parameter that was last found pending. */
    public boolean lengthPending;

    /** Set by an expression that may depend on any part of the packet: {@code word} and {@code eng}. */
    public boolean looksAround;

    /** Set by an expression that asks what the packet holds, or where: {@code present}, {@code count}, {@code sum} and the like. */
    boolean looksAtLayout;

    public boolean contextPending;
    public @Nullable Slot pendingSlot;
    public int pendingElement;

    /** {@code $raw}. */
    long curveLong;

    double curveDouble;

    private final Layout own = new Layout();
    Layout layout = own;

    private int[] current = new int[1];
    private int[] saved = new int[16];
    private int savedCount;
    private long[][] counts = {};

    /** Starts an empty layout of its own. */
    public void begin(Plan plan) {
        own.reset(plan.scopeCount);
        own.add(plan.root.scope, 0, 0);
        share(own, plan);
    }

    void share(Layout shared, Plan plan) {
        layout = shared;
        if (current.length < plan.scopeCount) {
            current = new int[plan.scopeCount];
        }
    }

    /** Adds an element to an array and makes it current. Returns false where a packet can hold no more. */
    public boolean addElement(Slot array, int index) {
        Scope scope = array.element().scope;
        int element = layout.add(scope, current[array.scope.id], index);
        if (element < 0) {
            return false;
        }
        current[scope.id] = element;
        if (index == 0) {
            set(array, Layout.FIRST, element);
        }
        set(array, Layout.COUNT, index + 1);
        return true;
    }

    /** Makes an element current that holds nothing and has no index, until {@link #dropBlank}. */
    void addBlank(Slot array) {
        Scope scope = array.element().scope;
        int element = layout.add(scope, current[array.scope.id], -1);
        if (element < 0) {
            throw NoValue.OUTSIDE;
        }
        current[scope.id] = element;
    }

    void dropBlank(Slot array) {
        layout.sizes[array.element().scope.id]--;
    }

    /** Takes back the last element of an array. */
    void dropElement(Slot array) {
        set(array, Layout.COUNT, count(array) - 1);
        dropBlank(array);
    }

    /** Adds all elements of an array of numbers that abut. Returns false where a packet cannot hold so many. */
    boolean addElements(Slot array, Leaf element, int bitOffset, int count) {
        int first = layout.addAll(element, current[array.scope.id], bitOffset, count);
        if (first >= 0) {
            set(array, Layout.FIRST, first);
            set(array, Layout.COUNT, count);
        }
        return first >= 0;
    }

    /** Records where a parameter lies in the current element. */
    public void place(Slot slot, int variant, int bitOffset, int bits) {
        int[] pool = layout.pools[slot.scope.id];
        int cell = cell(slot);
        pool[cell + Layout.VARIANT] = variant;
        pool[cell + Layout.OFFSET] = bitOffset;
        pool[cell + Layout.BITS] = bits;
    }

    private int cell(Slot slot) {
        return current[slot.scope.id] * slot.scope.stride + slot.cell;
    }

    private void set(Slot slot, int part, int value) {
        layout.pools[slot.scope.id][cell(slot) + part] = value;
    }

    int get(Slot slot, int part) {
        return layout.pools[slot.scope.id][cell(slot) + part];
    }

    /** Where a parameter starts in any element. */
    public int bitOffset(Slot slot, int element) {
        return get(slot, element, Layout.OFFSET);
    }

    int get(Slot slot, int element, int part) {
        return layout.pools[slot.scope.id][element * slot.scope.stride + slot.cell + part];
    }

    public boolean isPresent(Slot slot) {
        return get(slot, Layout.VARIANT) != 0;
    }

    public int bitOffset(Slot slot) {
        return get(slot, Layout.OFFSET);
    }

    public int bitLength(Slot slot) {
        return get(slot, Layout.BITS);
    }

    /** The number of an array's first element. */
    public int first(Slot array) {
        return get(array, Layout.FIRST);
    }

    public int count(Slot array) {
        return get(array, Layout.COUNT);
    }

    /** The elements of a scope in the whole packet. */
    public int size(Scope scope) {
        return layout.sizes[scope.id];
    }

    /** The variant of a parameter that the current element holds, or null. */
    public @Nullable Leaf leaf(Slot slot) {
        int variant = get(slot, Layout.VARIANT);
        return variant > 0 ? slot.leaves.get(variant - 1) : null;
    }

    /** The same for an expression, which cannot go on without it. */
    Leaf require(Slot slot) {
        int variant = get(slot, Layout.VARIANT);
        if (variant > 0) {
            return slot.leaves.get(variant - 1);
        }
        pendingSlot = slot;
        pendingElement = element(slot.scope);
        throw variant == 0 ? NoValue.ABSENT : NoValue.PENDING;
    }

    public int element(Scope scope) {
        return current[scope.id];
    }

    /** The current element's position in its own array. */
    public int index(Scope scope) {
        int index = layout.pools[scope.id][current[scope.id] * scope.stride + Scope.INDEX];
        if (index < 0) {
            throw NoValue.ABSENT;
        }
        return index;
    }

    /** Makes an element current, and those around it. */
    public void select(Scope scope, int element) {
        int at = element;
        for (Scope inner = scope; inner.parent != null; inner = inner.parent) {
            current[inner.id] = at;
            at = layout.pools[inner.id][at * inner.stride + Scope.PARENT];
        }
    }

    /** Selects an element until {@link #pop}. */
    public void push(Scope scope, int element) {
        save(scope);
        select(scope, element);
    }

    private void save(Scope scope) {
        if (scope.parent != null) {
            save(scope.parent);
            if (savedCount == saved.length) {
                saved = Arrays.copyOf(saved, 2 * savedCount);
            }
            saved[savedCount++] = current[scope.id];
        }
    }

    public void pop(Scope scope) {
        for (Scope inner = scope; inner.parent != null; inner = inner.parent) {
            current[inner.id] = saved[--savedCount];
        }
    }

    /** A reused array for the counts of a time. */
    public long[] counts(int parts) {
        if (counts.length <= parts) {
            counts = new long[parts + 1][];
            Arrays.setAll(counts, long[]::new);
        }
        return counts[parts];
    }

    /** A parameter's path in the current element, such as {@code records[2].SNR}. */
    public String path(Slot slot) {
        Slot parent = slot.parent;
        if (parent == null || parent.parent == null) {
            return slot.name();
        }
        return parent.type() == ValueType.ARRAY
                ? path(parent) + "[" + index(slot.scope) + "]"
                : path(parent) + "." + slot.name();
    }
}
