package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.bits.Memory;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Narrows all plans to the few that a packet can be. A node hashes the keys that its plans share; plans without those
 * keys stand in a second tree beside it. A hash proves nothing: each candidate is then checked by its own keys.
 */
public final class PlanIndex {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final PlannedType[] NONE = {};

    private final PlannedType[] plans;
    private final int[] windows;
    private final long[] masks;
    private final long[] hashes;
    private final @Nullable PlanIndex[] children;
    private final int shift;
    private final @Nullable PlanIndex beside;

    /** The greatest specificity in this tree. */
    private final int best;

    /** The only plan of a leaf, which spares most packets a look at two arrays. */
    private final @Nullable PlannedType sole;

    private PlanIndex(
            PlannedType[] plans,
            int[] windows,
            long[] masks,
            Map<Long, PlanIndex> byHash,
            @Nullable PlanIndex beside,
            int best) {
        this.plans = plans;
        this.windows = windows;
        this.masks = masks;
        this.beside = beside;
        this.best = best;
        sole = plans.length == 1 ? plans[0] : null;
        int size = byHash.isEmpty() ? 0 : 4 * Integer.highestOneBit(2 * byHash.size());
        shift = Long.numberOfLeadingZeros(size) + 1;
        hashes = new long[size];
        children = new PlanIndex[size];
        for (Map.Entry<Long, PlanIndex> child : byHash.entrySet()) {
            long hash = child.getKey();
            int at = (int) (hash >>> shift);
            while (children[at] != null) {
                at = (at + 1) & (size - 1);
            }
            hashes[at] = hash;
            children[at] = child.getValue();
        }
    }

    public static PlanIndex of(List<PlannedType> plans) {
        return IndexBuilder.build(plans);
    }

    static PlanIndex leaf(List<PlannedType> plans, int best) {
        return new PlanIndex(plans.toArray(NONE), new int[0], new long[0], Map.of(), null, best);
    }

    static PlanIndex node(WindowMasks keys, Map<Long, PlanIndex> byHash, @Nullable PlanIndex beside, int best) {
        return new PlanIndex(NONE, keys.offsets(), keys.masks(), byHash, beside, best);
    }

    static long mix(long hash, long word) {
        long sum = hash + word;
        return (sum ^ (sum >>> 32)) * MIX;
    }

    /** Where the packet's child stands, or would. */
    private int place(Memory memory) {
        long hash = 0;
        for (int i = 0; i < windows.length; i++) {
            hash = mix(hash, memory.window(windows[i]) & masks[i]);
        }
        int at = (int) (hash >>> shift);
        while (children[at] != null && hashes[at] != hash) {
            at = (at + 1) & (hashes.length - 1);
        }
        return at;
    }

    /** The one candidate that wins if its keys hold; null where there is none, or others could rival it. */
    public @Nullable PlannedType favourite(Memory memory) {
        PlanIndex node = this;
        int rivals = -1;
        while (node.sole == null) {
            if (node.windows.length == 0) {
                return null;
            }
            if (node.beside != null) {
                rivals = Math.max(rivals, node.beside.best);
            }
            node = node.children[node.place(memory)];
            if (node == null) {
                return null;
            }
        }
        return node.best > rivals ? node.sole : null;
    }

    /** Offers every candidate to the reader. */
    void offer(Memory memory, Selector selector) {
        for (PlannedType plan : plans) {
            selector.consider(plan);
        }
        PlanIndex child = windows.length == 0 ? null : children[place(memory)];
        if (child != null) {
            child.offer(memory, selector);
        }
        if (beside != null) {
            beside.offer(memory, selector);
        }
    }
}
