package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.model.Item;

/** Measures the items that end a packet, before they are laid out, for one that fills the rest. */
public final class Tail {
    private Tail() {}

    /** Positions count from here, so that a step back leaves them positive. */
    private static final long ORIGIN = Walker.MAX_BITS;

    /** The bits of all that follows the item. Throws {@link NoValue} where that is not known yet. */
    public static long after(Node rest, Cursor cursor) {
        long end = ORIGIN;
        for (Node inner = rest; inner.parent != null && end >= 0; inner = inner.parent) {
            if (inner.parent instanceof Node.Block block) {
                end = end(block, next(block, inner), end, cursor);
            }
        }
        return (end < 0 ? ~end : end) - ORIGIN;
    }

    /** How far from the packet's end the constant positions after this one reach back. */
    public static long furthestBack(Node.Seek seek) {
        long back = 0;
        for (Node inner = seek; inner.parent != null; inner = inner.parent) {
            if (inner.parent instanceof Node.Block block) {
                back = Math.max(back, furthestBack(block, next(block, inner)));
            }
        }
        return back;
    }

    private static long furthestBack(Node.Block block, int first) {
        long back = 0;
        for (int i = first; i < block.nodes.length; i++) {
            Node node = block.nodes[i] instanceof Node.Group group ? group.block : block.nodes[i];
            if (node instanceof Node.Block inner) {
                back = Math.max(back, furthestBack(inner, 0));
            } else if (node instanceof Node.Seek seek && seek.from == Item.Anchor.END) {
                back = Math.max(back, seek.bits.constant);
            }
        }
        return back;
    }

    /** The padding after an item is less than so many bits: a byte, or the alignment that follows it. */
    static int paddingLimit(Node rest) {
        for (Node inner = rest; inner.parent != null; inner = inner.parent) {
            if (inner.parent instanceof Node.Block block && next(block, inner) < block.nodes.length) {
                Node following = block.nodes[next(block, inner)];
                while (following instanceof Node.Block opened && opened.nodes.length > 0) {
                    following = opened.nodes[0];
                }
                return following.item instanceof Item.Align align ? Math.max(8, align.bits()) : 8;
            }
        }
        return 8;
    }

    private static int next(Node.Block block, Node node) {
        int index = 0;
        while (block.nodes[index] != node) {
            index++;
        }
        return index + 1;
    }

    private static long bounded(Node.Amount amount, long least, Cursor cursor) {
        long value = amount.of(cursor);
        if (value < least || value > Walker.MAX_BITS) {
            throw NoValue.OUTSIDE;
        }
        return value;
    }

    /** Where a block's items from this one on end; or the complement of the packet's end, where one is placed from that. */
    private static long end(Node.Block block, int first, long start, Cursor cursor) {
        long at = start;
        long furthest = start;
        for (int i = first; i < block.nodes.length; i++) {
            if (!(block.nodes[i] instanceof Node.Seek seek)) {
                at = end(block.nodes[i], at, cursor);
            } else if (seek.from == Item.Anchor.END) {
                at = ~(furthest + Math.max(bounded(seek.bits, 0, cursor), furthestBack(seek)));
            } else if (seek.from == Item.Anchor.PACKET || seek.from == Item.Anchor.BLOCK && first > 0) {
                // These items do not move with the rest's end.
                break;
            } else {
                at = Math.max(0, (seek.from == Item.Anchor.HERE ? at : start) + bounded(seek.bits, -ORIGIN, cursor));
            }
            if (at < 0) {
                return at;
            }
            furthest = Math.max(furthest, at);
        }
        return furthest;
    }

    /** The same for one item that is not laid out yet. */
    private static long end(Node node, long at, Cursor cursor) {
        if (node.item instanceof Item.Align) {
            return at;
        }
        if (node.bitLength >= 0) {
            return at + node.bitLength;
        }
        if (node instanceof Node.Branch branch) {
            Node.Block chosen = branch.select(cursor);
            return chosen == null ? at : end(chosen, at, cursor);
        }
        if (node instanceof Node.Group group) {
            return end(group.block, at, cursor);
        }
        if (node instanceof Node.Block block) {
            return end(block, 0, at, cursor);
        }
        if (node instanceof Node.Array array && array.count != null) {
            return elements(array, bounded(array.count, 0, cursor), at, cursor);
        }
        OctetsLeaf octets = node.octets();
        if (octets != null && octets.size != null) {
            return at + bounded(octets.size, 0, cursor);
        }
        throw NoValue.TAIL;
    }

    private static long elements(Node.Array array, long count, long at, Cursor cursor) {
        if (count == 0) {
            return at;
        }
        // Without a blank element, a size that depends on a member would read that of an earlier packet.
        cursor.addBlank(array.slot);
        try {
            long first = end(array.element, at, cursor);
            long step = array.strideBits != 0 ? array.strideBits : Math.min(first - at, Walker.MAX_BITS);
            return first < 0 ? first : first + Math.min((count - 1) * step, Walker.MAX_BITS);
        } finally {
            cursor.dropBlank(array.slot);
        }
    }
}
