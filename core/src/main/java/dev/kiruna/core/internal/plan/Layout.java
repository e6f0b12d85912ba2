package dev.kiruna.core.internal.plan;

import java.util.Arrays;

/**
 * Where each parameter of one packet lies. A plan whose layout never varies shares one; otherwise each cursor fills its
 * own, which allocates only while it grows. The elements of an array are numbered through the whole packet.
 */
public final class Layout {
    /** A cell's variant of the parameter, from 1; 0 where it is absent, and negative while a builder lacks its value. */
    static final int VARIANT = 0;

    static final int OFFSET = 1;
    static final int BITS = 2;
    static final int FIRST = 3;
    static final int COUNT = 4;

    /** Bounds the memory that counts in a packet can claim. */
    private static final int MAX_INTEGERS = 1 << 23;

    int[][] pools = {};
    int[] sizes = {};
    private int[] filled = {};
    private int used;

    /** Empties it for a packet with so many scopes. */
    void reset(int scopes) {
        if (pools.length < scopes) {
            int known = pools.length;
            pools = Arrays.copyOf(pools, scopes);
            Arrays.fill(pools, known, scopes, new int[0]);
            sizes = new int[scopes];
            filled = new int[scopes];
        }
        Arrays.fill(sizes, 0, scopes, 0);
        Arrays.fill(filled, 0, scopes, 0);
        used = 0;
    }

    /** A copy that can be shared, as nothing changes it. */
    Layout copy(int scopes) {
        Layout copy = new Layout();
        copy.sizes = Arrays.copyOf(sizes, scopes);
        copy.pools = new int[scopes][];
        Arrays.setAll(copy.pools, scope -> Arrays.copyOf(pools[scope], filled[scope]));
        return copy;
    }

    /** Adds an empty frame and returns its element, or -1 where there are too many. */
    int add(Scope scope, int parent, int index) {
        used += scope.stride;
        if (used > MAX_INTEGERS && !scope.isRoot()) {
            return -1;
        }
        int element = sizes[scope.id]++;
        int start = element * scope.stride;
        int[] pool = pools[scope.id];
        if (pool.length < start + scope.stride) {
            pool = Arrays.copyOf(pool, Math.max(start + scope.stride, 2 * pool.length));
            pools[scope.id] = pool;
        }
        Arrays.fill(pool, start, start + scope.stride, 0);
        filled[scope.id] = start + scope.stride;
        pool[start + Scope.PARENT] = parent;
        pool[start + Scope.INDEX] = index;
        return element;
    }
}
