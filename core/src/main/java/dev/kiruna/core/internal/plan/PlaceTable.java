package dev.kiruna.core.internal.plan;

import java.util.Arrays;
import java.util.Objects;

/**
 * Where each parameter of one packet lies. A plan whose layout never varies shares one; otherwise each cursor fills its
 * own, which allocates only while it grows. The elements of an array are numbered through the whole packet.
 */
public final class PlaceTable {
    /** A cell's variant of the parameter, from 1; 0 where it is absent, and negative while a builder lacks its value. */
    static final int VARIANT = 0;

    static final int OFFSET = 1;
    static final int BITS = 2;
    static final int FIRST = 3;
    static final int COUNT = 4;

    /** Bounds the memory that counts in a packet can claim. */
    private static final int MAX_INTEGERS = 1 << 23;

    /** Whether each {@link Strip} has only its start recorded, in the cell of its lead. */
    boolean brief;

    int[][] pools = {};
    int[] sizes = {};
    private int[] filled = {};
    private int used;

    private int[] longest = {};
    private double terms;

    /** Whether elements were last refused for the {@link ExpressionWork} that they would bring. */
    boolean overworked;

    /** How many elements it can hold of a plan's only array. */
    public static int mostElements(ElementScope scope) {
        PlaceTable table = new PlaceTable();
        table.reset(scope.id + 1);
        table.add(Objects.requireNonNull(scope.parent), 0, 0);
        int most = 0;
        for (int step = MAX_INTEGERS; step > 0; step /= 2) {
            most += table.refuses(scope, most + step, most + step) ? 0 : step;
        }
        return most;
    }

    /** Whether it holds so many elements of a plan's arrays in any mix, if this is true of each. */
    public static boolean surelyHolds(ElementScope scope, int count) {
        // Half of each limit is left for the root.
        ElementScope outer = Objects.requireNonNull(scope.parent);
        return !scope.work.hasFolds()
                && 2 * Math.max(count * scope.terms, outer.terms) <= ExpressionWork.MAX_TERMS
                && 2 * Math.max((long) count * scope.stride, outer.stride) <= MAX_INTEGERS;
    }

    /** Empties it for a packet with so many scopes. */
    void reset(int scopes) {
        if (pools.length < scopes) {
            int known = pools.length;
            pools = Arrays.copyOf(pools, scopes);
            Arrays.fill(pools, known, scopes, new int[0]);
            sizes = new int[scopes];
            filled = new int[scopes];
            longest = new int[scopes];
        }
        Arrays.fill(sizes, 0, scopes, 0);
        Arrays.fill(filled, 0, scopes, 0);
        Arrays.fill(longest, 0, scopes, 0);
        used = 0;
        terms = 0;
        overworked = false;
    }

    /** A copy that can be shared, as nothing changes it. */
    PlaceTable copy(int scopes) {
        PlaceTable copy = new PlaceTable();
        copy.brief = brief;
        copy.sizes = Arrays.copyOf(sizes, scopes);
        copy.pools = new int[scopes][];
        Arrays.setAll(copy.pools, scope -> Arrays.copyOf(pools[scope], filled[scope]));
        return copy;
    }

    /** Makes room for frames and returns the first one's element, or -1 where there are too many. */
    private int reserve(ElementScope scope, int count, int arrayLength) {
        if (!scope.isRoot() && refuses(scope, count, arrayLength)) {
            return -1;
        }
        used += count * scope.stride;
        terms += count * scope.terms;
        int first = sizes[scope.id];
        sizes[scope.id] += count;
        int end = filled[scope.id] = sizes[scope.id] * scope.stride;
        if (pools[scope.id].length < end) {
            pools[scope.id] = Arrays.copyOf(pools[scope.id], Math.max(end, 2 * pools[scope.id].length));
        }
        return first;
    }

    private boolean refuses(ElementScope scope, int count, int arrayLength) {
        return isOverworked(scope, count, arrayLength) || used + (long) count * scope.stride > MAX_INTEGERS;
    }

    private boolean isOverworked(ElementScope scope, int count, int arrayLength) {
        double all = terms + (count * scope.terms);
        if (scope.work.hasFolds()) {
            int before = longest[scope.id];
            longest[scope.id] = Math.max(before, arrayLength);
            sizes[scope.id] += count;
            all += scope.work.folded(sizes, longest);
            sizes[scope.id] -= count;
            longest[scope.id] = all > ExpressionWork.MAX_TERMS ? before : longest[scope.id];
        }
        overworked = all > ExpressionWork.MAX_TERMS;
        return overworked;
    }

    /** Adds an empty frame and returns its element, or -1 where there are too many. */
    int add(ElementScope scope, int parent, int index) {
        int element = reserve(scope, 1, index + 1);
        if (element >= 0) {
            int[] pool = pools[scope.id];
            int start = element * scope.stride;
            Arrays.fill(pool, start, start + scope.stride, 0);
            pool[start + ElementScope.PARENT] = parent;
            pool[start + ElementScope.INDEX] = index;
        }
        return element;
    }

    /** Adds frames in which one cell says all, and returns as {@link #add} does for the first. */
    int addAll(Slot slot, int variant, int parent, int bitOffset, int step, int bits, int count) {
        ElementScope scope = slot.scope;
        int first = reserve(scope, count, count);
        int[] pool = pools[scope.id];
        int cell = slot.cell;
        for (int index = 0, start = first * scope.stride; first >= 0 && index < count; index++, start += scope.stride) {
            pool[start + ElementScope.PARENT] = parent;
            pool[start + ElementScope.INDEX] = index;
            pool[start + cell + VARIANT] = variant;
            pool[start + cell + OFFSET] = bitOffset + index * step;
            pool[start + cell + BITS] = bits;
        }
        return first;
    }
}
