package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.model.Item;

/** Measures the items that end a packet, before they are laid out, for one that fills the rest. */
public final class Tail {
    private Tail() {}

    /** The bits of all that follows the item. Throws {@link NoValue} where that is not known yet. */
    public static long after(Node rest, Cursor cursor) {
        long tail = 0;
        for (Node inner = rest; inner.parent != null; inner = inner.parent) {
            if (inner.parent instanceof Node.Block block) {
                boolean after = false;
                for (Node node : block.nodes) {
                    if (after && node instanceof Node.Seek seek && seek.from != Item.Anchor.HERE) {
                        if (seek.from == Item.Anchor.END) {
                            return tail + bounded(seek.bits, cursor);
                        }
                        break;
                    }
                    tail += after ? bits(node, cursor) : 0;
                    after |= node == inner;
                }
            }
        }
        return tail;
    }

    private static long bounded(Node.Amount amount, Cursor cursor) {
        long value = amount.of(cursor);
        if (value < 0 || value > Walker.MAX_BITS) {
            throw NoValue.OUTSIDE;
        }
        return value;
    }

    /** The bits of an item that is not laid out yet. */
    private static long bits(Node node, Cursor cursor) {
        if (node instanceof Node.Seek seek) {
            return seek.from == Item.Anchor.HERE || seek.from == Item.Anchor.END ? bounded(seek.bits, cursor) : 0;
        }
        if (node.item instanceof Item.Align) {
            return 0;
        }
        if (node.bitLength >= 0) {
            return node.bitLength;
        }
        if (node instanceof Node.Branch branch) {
            Node.Block chosen = branch.select(cursor);
            return chosen == null ? 0 : bits(chosen, cursor);
        }
        if (node instanceof Node.Group group) {
            return bits(group.block, cursor);
        }
        if (node instanceof Node.Block block) {
            long sum = 0;
            for (Node inner : block.nodes) {
                sum += bits(inner, cursor);
                if (inner instanceof Node.Seek seek && seek.from == Item.Anchor.END) {
                    break;
                }
            }
            return Math.min(sum, Walker.MAX_BITS);
        }
        if (node instanceof Node.Array array && array.count != null) {
            return elements(array, bounded(array.count, cursor), cursor);
        }
        if (node instanceof OctetsLeaf octets && octets.size != null) {
            return bounded(octets.size, cursor);
        }
        throw NoValue.ABSENT;
    }

    private static long elements(Node.Array array, long count, Cursor cursor) {
        if (count == 0) {
            return 0;
        }
        // Without a blank element, a size that depends on a member would read that of an earlier packet.
        cursor.addBlank(array.slot);
        try {
            long element = bits(array.element, cursor);
            return Math.min(
                    (count - 1) * (array.strideBits == 0 ? element : array.strideBits) + element, Walker.MAX_BITS);
        } finally {
            cursor.dropBlank(array.slot);
        }
    }
}
