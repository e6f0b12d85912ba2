package dev.kiruna.core.internal.compile;

import static dev.kiruna.core.internal.model.BitPositions.VARIES;

import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Linker;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import org.jspecify.annotations.Nullable;

/** Works out the places that are the same in every packet, and so whether the whole layout is. */
final class Placer {

    private final long statedBits;
    private boolean isStatic = true;

    /** Counts the items whose size depends on where they stand. */
    private int positional;

    private int branches;

    Placer(int statedLength) {
        statedBits = statedLength > 0 ? 8L * statedLength : VARIES;
    }

    boolean isStatic() {
        return isStatic;
    }

    void place(Node.Block body) {
        long bits = place(body, 0);
        if (statedBits != VARIES && bits > statedBits) {
            throw new IllegalArgumentException(
                    "its fields take " + (bits + 7) / 8 + " bytes, more than its length of " + statedBits / 8);
        }
    }

    private long place(Node node, long start) {
        long bits = bits(node, start);
        if (start > BitPositions.MAX_BITS || bits > BitPositions.MAX_BITS) {
            throw new IllegalArgumentException("it would be longer than " + BitPositions.MAX_BITS / 8 + " bytes");
        }
        Linker.place(node, start, bits);
        isStatic &= start != VARIES && bits != VARIES;
        if (node instanceof Leaf leaf
                && leaf.isStored()
                && start != VARIES
                && bits != VARIES
                && branches == 0
                && leaf.slot.scope().isRoot()) {
            Linker.fix(leaf);
        }
        return bits;
    }

    private long bits(Node node, long start) {
        OctetsLeaf octets = node.octets();
        return switch (node.kind) {
            case LEAF -> octets == null ? node.bitLength() : constant(octets.size(), "size");
            case GAP -> gap((Node.Gap) node, start);
            case SEEK -> 0;
            case BLOCK -> block((Node.Block) node, start);
            case GROUP -> place(((Node.Group) node).block, start);
            case ARRAY -> array((Node.Array) node, start);
            case BRANCH -> branch((Node.Branch) node, start);
        };
    }

    private long gap(Node.Gap gap, long start) {
        boolean aligns = gap.item instanceof Item.Align;
        positional += aligns ? 1 : 0;
        return aligns && start == VARIES ? VARIES : gap.bitsAt(start);
    }

    private long branch(Node.Branch branch, long start) {
        isStatic = false;
        branches++;
        long[] sizes = branch.blocks.stream()
                .mapToLong(block -> place(block, start))
                .distinct()
                .toArray();
        branches--;
        return sizes.length == 1 ? sizes[0] : VARIES;
    }

    private static long constant(Node.@Nullable Amount amount, String what) {
        if (amount == null || amount.term() != null) {
            return VARIES;
        }
        if (amount.constant() < 0 || amount.constant() > BitPositions.MAX_BITS) {
            throw new IllegalArgumentException("a " + what + " of " + amount.constant() + " is out of range");
        }
        return amount.constant();
    }

    private long array(Node.Array array, long start) {
        int before = positional;
        long element = place(array.element, start);
        long count = constant(array.count(), "count");
        if (positional != before && count != 1) {
            // Only the first element has these sizes.
            forgetSizes(array.element);
            return VARIES;
        }
        return BitPositions.span(count, array.strideBits, element);
    }

    private static void forgetSizes(Node node) {
        if (!(node instanceof Leaf || node.item instanceof Item.Spare)) {
            Linker.place(node, node.bitOffset(), VARIES);
            node.children().forEach(Placer::forgetSizes);
        }
    }

    /** It tracks the position both from the packet's start and from the block's: either may be unknown. */
    private long block(Node.Block block, long start) {
        long absolute = start;
        long relative = 0;
        long furthest = 0;
        for (Node node : block.nodes) {
            if (node instanceof Node.Seek seek) {
                long to = seek.bits().term() == null ? seek.bits().constant() : Long.MIN_VALUE;
                positional += seek.from == Item.Anchor.PACKET || seek.from == Item.Anchor.END ? 1 : 0;
                absolute = seek(seek.from, to, start, absolute);
                long base = seek.from == Item.Anchor.BLOCK ? 0 : seek.from == Item.Anchor.HERE ? relative : VARIES;
                if (absolute != VARIES && start != VARIES) {
                    relative = absolute < start ? VARIES : absolute - start;
                } else {
                    relative = base == VARIES || to == Long.MIN_VALUE || base + to < 0 ? VARIES : base + to;
                }
                place(seek, absolute);
            } else {
                long bits = place(node, absolute);
                absolute = BitPositions.after(absolute, bits);
                relative = BitPositions.after(relative, bits);
            }
            long end = absolute != VARIES && start != VARIES ? Math.max(0, absolute - start) : relative;
            furthest = furthest == VARIES || end == VARIES ? VARIES : Math.max(furthest, end);
        }
        return furthest;
    }

    private long seek(Item.Anchor from, long bits, long start, long here) {
        if (bits == Long.MIN_VALUE || BitPositions.seek(from, 0, start, here, statedBits) == VARIES) {
            return VARIES;
        }
        long to = BitPositions.seek(from, bits, start, here, statedBits);
        if (to < 0 || to > BitPositions.MAX_BITS) {
            throw new IllegalArgumentException("a position at bit " + to + " lies outside the packet");
        }
        return to;
    }
}
