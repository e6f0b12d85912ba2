package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.model.BitPositions;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A packet, where its parameters lie, and the current element of each array. One thread's. */
public final class Cursor {
    public final Memory memory = new Memory();
    public final Registers registers = new Registers();
    private Environment environment = Environment.NONE;

    private final PlaceTable own = new PlaceTable();
    private PlaceTable layout = own;

    private int[] current = new int[1];
    private int[] saved = new int[16];
    private int savedCount;
    private Object[] recalled = {};
    private boolean hasRecalled;

    boolean waivesValidity;

    /** A cursor on these bytes, which are yet to be laid out. */
    public static Cursor over(byte[] packet) {
        Cursor cursor = new Cursor();
        cursor.memory.point(packet, 0, packet.length);
        return cursor;
    }

    /** Gives the expressions that are evaluated here another environment. */
    public void use(Environment given) {
        environment = given;
    }

    /** From now on, values are read as if no validity condition were false. */
    public void waiveValidity() {
        waivesValidity = true;
    }

    public Environment environment() {
        return environment;
    }

    /** Tells the environment of a need. Plain reading makes no call, whose target would vary in a program that also builds. */
    public void needs(Environment.Need need) {
        if (environment != Environment.NONE) {
            environment.needs(need);
        }
    }

    /** Gives the packet the values that it reads of earlier ones, until {@link #forget}. */
    public void recall(Object[] values) {
        // Storing a reference costs a collector barrier.
        if (recalled != values) {
            recalled = values;
        }
        hasRecalled = true;
    }

    public void forget() {
        hasRecalled = false;
    }

    public boolean hasRecalled() {
        return hasRecalled;
    }

    /** The array that was last given, which belongs to this cursor. */
    public Object[] recalled() {
        return recalled;
    }

    /** Starts an empty layout of its own. */
    public void begin(Plan plan) {
        begin(plan, false);
    }

    /** The same; in a brief layout, {@link #placeStrip} stands for all the parameters of a strip. */
    public void begin(Plan plan, boolean brief) {
        own.brief = brief;
        own.reset(plan.scopeCount);
        own.add(plan.root.scope, 0, 0);
        share(own, plan);
    }

    /** The layout as it is now, for other cursors to {@link #share}. */
    public PlaceTable copyPlaces(Plan plan) {
        return layout.copy(plan.scopeCount);
    }

    public void share(PlaceTable shared, Plan plan) {
        layout = shared;
        if (current.length < plan.scopeCount) {
            current = new int[plan.scopeCount];
        }
    }

    /** Adds an element to an array and makes it current. Returns false where a packet can hold no more. */
    public boolean addElement(Slot array, int index) {
        ElementScope scope = array.element().scope;
        int element = layout.add(scope, current[array.scope.id], index);
        if (element < 0) {
            return false;
        }
        current[scope.id] = element;
        if (index == 0) {
            set(array, PlaceTable.FIRST, element);
        }
        set(array, PlaceTable.COUNT, index + 1);
        return true;
    }

    /** Whether it was for the work of their expressions that elements were last refused. */
    public boolean isOverworked() {
        return layout.overworked;
    }

    /** Makes an element current that holds nothing and has no index, until {@link #dropBlank}. */
    public void addBlank(Slot array) {
        ElementScope scope = array.element().scope;
        int element = layout.add(scope, current[array.scope.id], -1);
        if (element < 0) {
            throw NoValue.OUTSIDE;
        }
        current[scope.id] = element;
    }

    public void dropBlank(Slot array) {
        layout.sizes[array.element().scope.id]--;
    }

    /** Takes back the last element of an array. */
    public void dropElement(Slot array) {
        set(array, PlaceTable.COUNT, count(array) - 1);
        dropBlank(array);
    }

    /**
     * Adds all elements of an array, where each is one number or, in a brief layout, one strip. Returns false where a
     * packet cannot hold so many.
     */
    public boolean addElements(Node.Array node, int bitOffset, int bits, int count) {
        Slot array = node.slot;
        int variant = node.element instanceof Leaf leaf ? leaf.variant : 1;
        int step = (int) BitPositions.step(node.strideBits, bits);
        Slot element = Objects.requireNonNull(node.element.parameter());
        int first = layout.addAll(element, variant, current[array.scope.id], bitOffset, step, bits, count);
        if (first >= 0) {
            set(array, PlaceTable.FIRST, first);
            set(array, PlaceTable.COUNT, count);
        }
        return first >= 0;
    }

    /** Records where a parameter lies in the current element. */
    public void place(Slot slot, int variant, int bitOffset, int bits) {
        int[] pool = layout.pools[slot.scope.id];
        int cell = cell(slot);
        pool[cell + PlaceTable.VARIANT] = variant;
        pool[cell + PlaceTable.OFFSET] = bitOffset;
        pool[cell + PlaceTable.BITS] = bits;
    }

    /** Records where a strip starts in the current element of a brief layout. */
    public void placeStrip(Strip strip, int bitOffset) {
        Slot lead = strip.lead();
        if (lead != null) {
            place(lead, 1, bitOffset, 0);
        }
    }

    private int cell(Slot slot) {
        return current[slot.scope.id] * slot.scope.stride + slot.cell;
    }

    private void set(Slot slot, int part, int value) {
        layout.pools[slot.scope.id][cell(slot) + part] = value;
    }

    private int get(Slot slot, int part) {
        return get(slot, current[slot.scope.id], part);
    }

    /** Where a parameter starts in any element. */
    public int bitOffset(Slot slot, int element) {
        return get(slot, element, PlaceTable.OFFSET) + (layout.brief ? slot.bitInStrip : 0);
    }

    private int get(Slot slot, int element, int part) {
        int cell = layout.brief ? slot.stripCell : slot.cell;
        return layout.pools[slot.scope.id][element * slot.scope.stride + cell + part];
    }

    public boolean isPresent(Slot slot) {
        return get(slot, PlaceTable.VARIANT) != 0;
    }

    /** Whether any element holds a parameter of its scope. */
    public boolean isPresent(Slot slot, int element) {
        return get(slot, element, PlaceTable.VARIANT) != 0;
    }

    /** Whether the current element holds this variant of its parameter. */
    public boolean holds(Leaf leaf) {
        return get(leaf.slot, PlaceTable.VARIANT) == leaf.variant;
    }

    public int bitOffset(Slot slot) {
        return bitOffset(slot, current[slot.scope.id]);
    }

    public int bitLength(Slot slot) {
        return layout.brief && slot.strip != null ? slot.bitsInStrip : get(slot, PlaceTable.BITS);
    }

    /** The number of an array's first element. */
    public int first(Slot array) {
        return get(array, PlaceTable.FIRST);
    }

    public int count(Slot array) {
        return get(array, PlaceTable.COUNT);
    }

    /** The elements of the array as another element holds it. */
    public int count(Slot array, int outer) {
        return get(array, outer, PlaceTable.COUNT);
    }

    /** The element with this index, of the array as another element holds it. */
    public int elementAt(Slot array, int outer, long index) {
        if (index < 0 || index >= get(array, outer, PlaceTable.COUNT)) {
            throw NoValue.OUTSIDE;
        }
        return get(array, outer, PlaceTable.FIRST) + (int) index;
    }

    /** The elements of a scope in the whole packet. */
    public int size(ElementScope scope) {
        return layout.sizes[scope.id];
    }

    /** The variant of a parameter that the current element holds, or null. */
    public @Nullable Leaf leaf(Slot slot) {
        int variant = get(slot, PlaceTable.VARIANT);
        return variant > 0 ? slot.leaves.get(variant - 1) : null;
    }

    /** The same for an expression, which cannot go on without it. */
    public Leaf require(Slot slot) {
        int variant = get(slot, PlaceTable.VARIANT);
        if (variant > 0) {
            return slot.leaves.get(variant - 1);
        }
        if (environment != Environment.NONE) {
            environment.lacks(slot, element(slot.scope));
        }
        throw variant == 0 ? NoValue.ABSENT : NoValue.PENDING;
    }

    public int element(ElementScope scope) {
        return current[scope.id];
    }

    /** The current element's position in its own array. */
    public int index(ElementScope scope) {
        int index = layout.pools[scope.id][current[scope.id] * scope.stride + ElementScope.INDEX];
        if (index < 0) {
            throw NoValue.ABSENT;
        }
        return index;
    }

    /** Makes an element current, and those around it. */
    public void select(ElementScope scope, int element) {
        int at = element;
        for (ElementScope inner = scope; inner.parent != null; inner = inner.parent) {
            current[inner.id] = at;
            at = layout.pools[inner.id][at * inner.stride + ElementScope.PARENT];
        }
    }

    /** Selects an element until {@link #pop}. */
    public void push(ElementScope scope, int element) {
        save(scope);
        select(scope, element);
    }

    private void save(ElementScope scope) {
        if (scope.parent != null) {
            save(scope.parent);
            if (savedCount == saved.length) {
                saved = Arrays.copyOf(saved, 2 * savedCount);
            }
            saved[savedCount++] = current[scope.id];
        }
    }

    public void pop(ElementScope scope) {
        for (ElementScope inner = scope; inner.parent != null; inner = inner.parent) {
            current[inner.id] = saved[--savedCount];
        }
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
