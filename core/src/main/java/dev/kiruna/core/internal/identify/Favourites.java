package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.bits.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways through a {@link PlanIndex} that end at one candidate without a rival. They lie in one array, since in a stream
 * of many types each object on the way would miss the cache. Thread-safe.
 *
 * <p>A node is its count of windows, its shift, each window and mask, and a table. An entry of that is half a hash above a
 * link: a node's index, the complement of a candidate's, or 0 in an empty entry.
 */
public final class Favourites {
    private static final long HASH = -1L << Integer.SIZE;

    private final long[] nodes;
    private final @Nullable PlannedType[] candidates;

    /** Filled by any thread. Held here, a template comes from memory while its type does, and not after it. */
    private final @Nullable Template[] templates;

    private final int root;

    private Favourites(long[] nodes, @Nullable PlannedType[] candidates, int root) {
        this.nodes = nodes;
        this.candidates = candidates;
        this.templates = new Template[candidates.length];
        this.root = root;
    }

    /** Gives this type for every packet. */
    public static Favourites only(PlannedType type) {
        return new Favourites(new long[0], new PlannedType[] {type}, ~0);
    }

    /** The number of the packet's candidate. */
    public int find(Memory memory) {
        long[] all = nodes;
        int link = root;
        while (link > 0) {
            int shift = (int) all[link + 1];
            int table = link + 2 + 2 * (int) all[link];
            long hash = 0;
            for (int at = link + 2; at < table; at += 2) {
                hash = PlanIndex.mix(hash, memory.window((int) all[at]) & all[at + 1]);
            }
            int place = (int) (hash >>> shift);
            while (((all[table + place] ^ hash) & HASH) != 0 && all[table + place] != 0) {
                place = (place + 1) & (int) (-1L >>> shift);
            }
            link = (int) all[table + place];
        }
        return link == 0 ? 0 : ~link;
    }

    /** The one type that wins if its keys hold; null where there is none, or others could rival it. */
    public @Nullable PlannedType type(int candidate) {
        return candidates[candidate];
    }

    /** That type's template, if it has one yet. */
    public @Nullable Template template(int candidate) {
        Template template = templates[candidate];
        PlannedType type = candidates[candidate];
        if (template == null && type != null) {
            template = type.template();
            templates[candidate] = template;
        }
        return template;
    }

    /** Takes a tree from its leaves up. Each part gets a link. */
    static final class TreeCopy {
        private final List<@Nullable PlannedType> candidates = new ArrayList<>();
        private long[] nodes = {0};
        private int length = 1;

        TreeCopy() {
            // The first candidate stands for none.
            candidates.add(null);
        }

        int leaf(@Nullable PlannedType candidate) {
            candidates.add(candidate);
            return ~(candidates.size() - 1);
        }

        int node(int[] windows, long[] masks, int shift, long[] hashes, int[] links) {
            int start = length;
            int end = start + 2 + 2 * windows.length + links.length;
            nodes = end <= nodes.length ? nodes : Arrays.copyOf(nodes, 2 * end);
            nodes[length++] = windows.length;
            nodes[length++] = shift;
            for (int i = 0; i < windows.length; i++) {
                nodes[length++] = windows[i];
                nodes[length++] = masks[i];
            }
            for (int i = 0; i < links.length; i++) {
                nodes[length++] = (hashes[i] & HASH) | Integer.toUnsignedLong(links[i]);
            }
            return start;
        }

        Favourites withRoot(int link) {
            return new Favourites(Arrays.copyOf(nodes, length), candidates.toArray(new PlannedType[0]), link);
        }
    }
}
