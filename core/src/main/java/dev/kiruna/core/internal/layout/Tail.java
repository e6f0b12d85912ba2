package dev.kiruna.core.internal.layout;

import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Measures the items that end a packet, before they are laid out, for one that fills the rest. */
public final class Tail {
    private Tail() {}

    /** Positions count from here, so that a step back leaves them positive. */
    private static final long ORIGIN = BitPositions.MAX_BITS;

    /** The bits of all that follows the item. Throws {@link NoValue} where that is not known yet. */
    public static long after(Node rest, Cursor cursor) {
        long end = ORIGIN;
        for (Node inner = rest; inner.parent() != null && end >= 0; inner = inner.parent()) {
            if (inner.parent() instanceof Node.Block block) {
                end = end(block, next(block, inner), end, rest, cursor);
            }
        }
        return (end < 0 ? ~end : end) - ORIGIN;
    }

    /** How far from the packet's end the constant positions after this one reach back. */
    public static long furthestBack(Node.Seek seek) {
        long back = 0;
        for (Node inner = seek; inner.parent() != null; inner = inner.parent()) {
            if (inner.parent() instanceof Node.Block block) {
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
                back = Math.max(back, seek.bits().constant());
            }
        }
        return back;
    }

    /** The padding after an item is less than so many bits: a byte, or the alignment that follows it. */
    static int paddingLimit(Node rest) {
        for (Node inner = rest; inner.parent() != null; inner = inner.parent()) {
            if (inner.parent() instanceof Node.Block block && next(block, inner) < block.nodes.length) {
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

    /** Until the rest is measured, it and what follows it seem absent, which {@code present} would take for an answer. */
    private static void requireLaidOut(List<Slot> inputs, Node rest) {
        for (int i = 0; i < inputs.size(); i++) {
            boolean toCome = holds(rest, inputs.get(i));
            for (Node inner = rest; inner.parent() != null; inner = inner.parent()) {
                if (inner.parent() instanceof Node.Block block) {
                    for (int later = next(block, inner); later < block.nodes.length; later++) {
                        toCome |= holds(block.nodes[later], inputs.get(i));
                    }
                }
            }
            if (toCome) {
                throw NoValue.TAIL;
            }
        }
    }

    private static boolean holds(Node node, Slot slot) {
        boolean holds = slot.equals(node.parameter());
        for (int i = 0; !holds && i < node.children().size(); i++) {
            holds = holds(node.children().get(i), slot);
        }
        return holds;
    }

    private static long bounded(Node.@Nullable Amount amount, long least, Node rest, Cursor cursor) {
        if (amount == null) {
            throw NoValue.TAIL;
        }
        requireLaidOut(amount.inputs(), rest);
        long value = amount.of(cursor);
        if (value < least || value > BitPositions.MAX_BITS) {
            throw NoValue.OUTSIDE;
        }
        return value;
    }

    /** Where a block's items from this one on end; or the complement of the packet's end, where one is placed from that. */
    private static long end(Node.Block block, int first, long start, Node rest, Cursor cursor) {
        long at = start;
        long furthest = start;
        for (int i = first; i < block.nodes.length; i++) {
            if (!(block.nodes[i] instanceof Node.Seek seek)) {
                at = end(block.nodes[i], at, rest, cursor);
            } else if (seek.from == Item.Anchor.END) {
                at = ~(furthest + Math.max(bounded(seek.bits(), 0, rest, cursor), furthestBack(seek)));
            } else if (seek.from == Item.Anchor.PACKET || (seek.from == Item.Anchor.BLOCK && first > 0)) {
                // These items do not move with the rest's end.
                break;
            } else {
                at = Math.max(
                        0,
                        BitPositions.seek(
                                seek.from,
                                bounded(seek.bits(), -ORIGIN, rest, cursor),
                                start,
                                at,
                                BitPositions.VARIES));
            }
            if (at < 0) {
                return at;
            }
            furthest = Math.max(furthest, at);
        }
        return furthest;
    }

    /** The same for one item that is not laid out yet. */
    private static long end(Node node, long at, Node rest, Cursor cursor) {
        if (node.item instanceof Item.Align) {
            return at;
        }
        if (node.bitLength() >= 0) {
            return at + node.bitLength();
        }
        return switch (node.kind) {
            case LEAF -> at + bounded(Objects.requireNonNull(node.octets()).size(), 0, rest, cursor);
            case GAP, SEEK -> throw NoValue.TAIL;
            case BLOCK -> end((Node.Block) node, 0, at, rest, cursor);
            case GROUP -> end(((Node.Group) node).block, at, rest, cursor);
            case ARRAY -> elements((Node.Array) node, at, rest, cursor);
            case BRANCH -> {
                requireLaidOut(((Node.Branch) node).decision().inputs(), rest);
                Node.Block chosen = ((Node.Branch) node).select(cursor);
                yield chosen == null ? at : end(chosen, at, rest, cursor);
            }
        };
    }

    private static long elements(Node.Array array, long at, Node rest, Cursor cursor) {
        long count = bounded(array.count(), 0, rest, cursor);
        if (count == 0) {
            return at;
        }
        // Without a blank element, a size that depends on a member would read that of an earlier packet.
        cursor.addBlank(array.slot);
        try {
            long first = end(array.element, at, rest, cursor);
            long step = BitPositions.step(array.strideBits, Math.min(first - at, BitPositions.MAX_BITS));
            return first < 0 ? first : first + Math.min((count - 1) * step, BitPositions.MAX_BITS);
        } finally {
            cursor.dropBlank(array.slot);
        }
    }
}
