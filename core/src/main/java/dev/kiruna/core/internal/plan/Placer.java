package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.model.Item;
import org.jspecify.annotations.Nullable;

/** Works out the places that are the same in every packet, and so whether the whole layout is. */
final class Placer {
    private static final long VARIES = Node.VARIES;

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
        if (start > Walker.MAX_BITS || bits > Walker.MAX_BITS) {
            throw new IllegalArgumentException("it would be longer than " + Walker.MAX_BITS / 8 + " bytes");
        }
        node.bitOffset = (int) start;
        node.bitLength = (int) bits;
        isStatic &= start != VARIES && bits != VARIES;
        if (node instanceof Leaf leaf
                && leaf.isStored()
                && start != VARIES
                && bits != VARIES
                && branches == 0
                && leaf.slot.scope.isRoot()) {
            leaf.slot.fixed = leaf;
        }
        return bits;
    }

    private long bits(Node node, long start) {
        OctetsLeaf octets = node.octets();
        if (octets != null) {
            return constant(octets.size, "size");
        }
        if (node instanceof Leaf) {
            return node.bitLength;
        }
        if (node instanceof Node.Block block) {
            return block(block, start);
        }
        if (node instanceof Node.Group group) {
            return place(group.block, start);
        }
        if (node instanceof Node.Array array) {
            return array(array, start);
        }
        if (node instanceof Node.Branch branch) {
            isStatic = false;
            branches++;
            long[] sizes = branch.blocks.stream()
                    .mapToLong(block -> place(block, start))
                    .distinct()
                    .toArray();
            branches--;
            return sizes.length == 1 ? sizes[0] : VARIES;
        }
        boolean aligns = node.item instanceof Item.Align;
        positional += aligns ? 1 : 0;
        return aligns && start == VARIES ? VARIES : ((Node.Gap) node).bitsAt(start);
    }

    private static long constant(Node.@Nullable Amount amount, String what) {
        if (amount == null || amount.term != null) {
            return VARIES;
        }
        if (amount.constant < 0 || amount.constant > Walker.MAX_BITS) {
            throw new IllegalArgumentException("a " + what + " of " + amount.constant + " is out of range");
        }
        return amount.constant;
    }

    private long array(Node.Array array, long start) {
        int before = positional;
        long element = place(array.element, start);
        long count = constant(array.count, "count");
        if (positional != before && count != 1) {
            // Only the first element has these sizes.
            forgetSizes(array.element);
            return VARIES;
        }
        if (count == 0) {
            return 0;
        }
        return count == VARIES || element == VARIES
                ? VARIES
                : (count - 1) * (array.strideBits == 0 ? element : array.strideBits) + element;
    }

    private static void forgetSizes(Node node) {
        if (!(node instanceof Leaf || node.item instanceof Item.Spare)) {
            node.bitLength = Node.VARIES;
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
                long to = seek.bits.term == null ? seek.bits.constant : Long.MIN_VALUE;
                positional += seek.from == Item.Anchor.PACKET || seek.from == Item.Anchor.END ? 1 : 0;
                absolute = switch (seek.from) {
                    case BLOCK -> move(start, to);
                    case HERE -> move(absolute, to);
                    case PACKET -> move(0, to);
                    case END -> move(statedBits, to == Long.MIN_VALUE ? to : -to);
                };
                long base = seek.from == Item.Anchor.BLOCK ? 0 : seek.from == Item.Anchor.HERE ? relative : VARIES;
                if (absolute != VARIES && start != VARIES) {
                    relative = absolute < start ? VARIES : absolute - start;
                } else {
                    relative = base == VARIES || to == Long.MIN_VALUE || base + to < 0 ? VARIES : base + to;
                }
                seek.bitOffset = (int) absolute;
                seek.bitLength = 0;
                isStatic &= absolute != VARIES;
            } else {
                long bits = place(node, absolute);
                absolute = absolute == VARIES || bits == VARIES ? VARIES : absolute + bits;
                relative = relative == VARIES || bits == VARIES ? VARIES : relative + bits;
            }
            long end = absolute != VARIES && start != VARIES ? Math.max(0, absolute - start) : relative;
            furthest = furthest == VARIES || end == VARIES ? VARIES : Math.max(furthest, end);
        }
        return furthest;
    }

    private static long move(long from, long by) {
        if (from == VARIES || by == Long.MIN_VALUE) {
            return VARIES;
        }
        if (from + by < 0 || from + by > Walker.MAX_BITS) {
            throw new IllegalArgumentException("a position at bit " + (from + by) + " lies outside the packet");
        }
        return from + by;
    }
}
