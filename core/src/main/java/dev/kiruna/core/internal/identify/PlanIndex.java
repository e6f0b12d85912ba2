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

    /** Made when first asked for. Threads may race for it: its fields are final, and any one will do. */
    private @Nullable Favourites favourites;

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

    public Favourites favourites() {
        Favourites made = favourites;
        if (made == null) {
            Favourites.TreeCopy copy = new Favourites.TreeCopy();
            made = copy.withRoot(copyTo(copy, -1));
            favourites = made;
        }
        return made;
    }

    /** Copies the tree without those beside it, which have plans of up to this specificity so far. */
    private int copyTo(Favourites.TreeCopy copy, int rivals) {
        if (windows.length == 0) {
            return copy.leaf(plans.length == 1 && best > rivals ? plans[0] : null);
        }
        int[] links = new int[children.length];
        for (int i = 0; i < links.length; i++) {
            PlanIndex child = children[i];
            links[i] = child == null ? 0 : child.copyTo(copy, beside == null ? rivals : Math.max(rivals, beside.best));
        }
        return copy.node(windows, masks, shift, hashes, links);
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
