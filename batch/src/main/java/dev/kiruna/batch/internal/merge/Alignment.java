package dev.kiruna.batch.internal.merge;

/**
 * Intervals that are fixed to each other in groups, each group with coordinates of its own: a union-find whose edges
 * carry a distance.
 */
final class Alignment {
    private final int[] parents;
    private final int[] members;
    private final long[] shifts;
    private final long[] lows;
    private final long[] highs;

    /** Each interval starts as a group of its own. The arrays are taken over. */
    Alignment(long[] lows, long[] highs) {
        this.lows = lows;
        this.highs = highs;
        parents = new int[lows.length];
        members = new int[lows.length];
        shifts = new long[lows.length];
        for (int i = 0; i < parents.length; i++) {
            parents[i] = i;
            members[i] = 1;
        }
    }

    int group(int item) {
        int root = item;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }

    /** What turns the item's coordinates into its group's. */
    long shift(int item) {
        long sum = 0;
        for (int at = item; parents[at] != at; at = parents[at]) {
            sum += shifts[at];
        }
        return sum;
    }

    /** The start of the item's group, in the item's coordinates. */
    long low(int item) {
        return lows[group(item)] - shift(item);
    }

    /** The end of the item's group, in the item's coordinates. */
    long high(int item) {
        return highs[group(item)] - shift(item);
    }

    /** Makes a point of one item meet a point of another, unless the two are in one group already. */
    void join(int a, long pointOfA, int b, long pointOfB) {
        int groupA = group(a);
        int groupB = group(b);
        if (groupA == groupB) {
            return;
        }
        long distance = pointOfA + shift(a) - pointOfB - shift(b);
        if (members[groupA] >= members[groupB]) {
            attach(groupB, groupA, distance);
        } else {
            attach(groupA, groupB, -distance);
        }
    }

    private void attach(int child, int parent, long shift) {
        parents[child] = parent;
        shifts[child] = shift;
        members[parent] += members[child];
        lows[parent] = Math.min(lows[parent], lows[child] + shift);
        highs[parent] = Math.max(highs[parent], highs[child] + shift);
    }
}
