package dev.kiruna.core.internal.layout;

import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ExpressionWork;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays a packet out by its plan: it follows counts, sizes and choices, and records where each parameter lies. It reads
 * nothing outside the packet, and where the packet stops making sense, it keeps the cause for a later message.
 */
public final class Walker {

    /** Hears of each leaf and gap, with its element current. */
    public interface Listener {
        void placed(Node node, int bitOffset, int bits);

        /** Hears of each position. */
        default void moved(Node.Seek seek, int bitOffset) {}
    }

    private enum Cause {
        SHORT,
        NO_VALUE,
        NEGATIVE,
        NO_CASE,
        TOO_MANY,
        TOO_MUCH_WORK,
        TWICE,
        BEFORE_START
    }

    private static final int FAILED = -1;

    private final Cursor cursor;
    private @Nullable Listener listener;
    private boolean brief;
    private int packetBits;
    private int elementsLeft;

    private Cause cause = Cause.SHORT;
    private @Nullable Node failed;
    private long number;
    private NoValue none = NoValue.ABSENT;

    public Walker(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Lays out the cursor's packet, and returns the bit at which its furthest item ends, or -1. */
    public int walk(Plan plan, @Nullable Listener heard) {
        return walk(plan, heard, false);
    }

    /**
     * The same for a layout that is only to be read. It steps over each {@link Strip} at once, and goes item by item only
     * to find where and why a packet stops making sense.
     */
    public int walkToRead(Plan plan) {
        int end = walk(plan, null, true);
        return end != FAILED ? end : walk(plan, null, false);
    }

    private int walk(Plan plan, @Nullable Listener heard, boolean byStrips) {
        listener = heard;
        brief = byStrips;
        packetBits = (int) Math.min(8L * cursor.memory.length(), BitPositions.MAX_BITS);
        // Elements without bits could otherwise be counted in billions.
        elementsLeft = 2 * packetBits + 4096;
        failed = null;
        cursor.begin(plan, brief);
        return block(plan.body, 0);
    }

    private int fail(Node node, Cause why, long value) {
        failed = node;
        cause = why;
        number = value;
        return FAILED;
    }

    private int block(Node.Block block, int start) {
        int at = start;
        int furthest = start;
        for (int index = 0; index < block.nodes.length; index++) {
            Node node = block.nodes[index];
            Strip strip = brief ? node.strip() : null;
            if (strip != null) {
                if (strip.furthest() > packetBits - at || (strip.origin() >= 0 && strip.origin() != at)) {
                    return FAILED;
                }
                cursor.placeStrip(strip, at);
                furthest = Math.max(furthest, at + strip.furthest());
                at += strip.end();
                index += strip.nodes() - 1;
                continue;
            }
            try {
                at = node(node, start, at);
            } catch (NoValue reason) {
                none = reason;
                return fail(node, Cause.NO_VALUE, 0);
            }
            if (at == FAILED) {
                return FAILED;
            }
            furthest = Math.max(furthest, at);
        }
        return furthest;
    }

    private int node(Node node, int blockStart, int at) {
        return switch (node.kind) {
            case LEAF -> leaf((Leaf) node, at);
            case GAP -> gap((Node.Gap) node, at);
            case SEEK -> seek((Node.Seek) node, blockStart, at);
            case BLOCK -> block((Node.Block) node, at);
            case GROUP, ARRAY -> container(node, at);
            case BRANCH -> {
                Node.Block chosen = ((Node.Branch) node).select(cursor);
                yield chosen == null ? fail(node, Cause.NO_CASE, 0) : block(chosen, at);
            }
        };
    }

    private int leaf(Leaf leaf, int at) {
        long bits = leaf.bitLength() >= 0 ? leaf.bitLength() : size(leaf, at);
        if (bits < 0 || bits > packetBits - at) {
            return bits < 0 ? fail(leaf, Cause.NEGATIVE, bits) : fail(leaf, Cause.SHORT, at + Math.min(bits, 1L << 60));
        }
        if (leaf.slot.leaves().size() > 1 && cursor.isPresent(leaf.slot)) {
            return fail(leaf, Cause.TWICE, 0);
        }
        cursor.place(leaf.slot, leaf.variant, at, (int) bits);
        return placed(leaf, at, (int) bits);
    }

    private int gap(Node.Gap gap, int at) {
        int bits = gap.bitsAt(at);
        return bits > packetBits - at ? fail(gap, Cause.SHORT, (long) at + bits) : placed(gap, at, bits);
    }

    private int container(Node node, int at) {
        Slot slot = Objects.requireNonNull(node.parameter());
        if (cursor.isPresent(slot)) {
            return fail(node, Cause.TWICE, 0);
        }
        cursor.place(slot, 1, at, 0);
        int end = node instanceof Node.Group group ? block(group.block, at) : array((Node.Array) node, at);
        if (end != FAILED) {
            cursor.place(slot, 1, at, end - at);
        }
        return end;
    }

    private int placed(Node node, int at, int bits) {
        if (listener != null) {
            listener.placed(node, at, bits);
        }
        return at + bits;
    }

    private long size(Leaf node, int at) {
        OctetsLeaf leaf = Objects.requireNonNull(node.octets());
        if (leaf.size() != null) {
            return leaf.size().of(cursor);
        }
        return leaf.fillsRest()
                ? Math.max(0, packetBits - Tail.after(node, cursor) - at)
                : leaf.measure(cursor.memory, at);
    }

    private int seek(Node.Seek seek, int start, int at) {
        long bits = Math.max(-1L << 60, Math.min(seek.bits().of(cursor), 1L << 60));
        long to = BitPositions.seek(seek.from, bits, start, at, packetBits);
        if (to < 0 || to > packetBits) {
            return fail(seek, to < 0 ? Cause.BEFORE_START : Cause.SHORT, to);
        }
        if (listener != null) {
            listener.moved(seek, (int) to);
        }
        return (int) to;
    }

    private int array(Node.Array array, int start) {
        long count = array.count() == null ? Long.MAX_VALUE : array.count().of(cursor);
        if (count < 0) {
            return fail(array, Cause.NEGATIVE, count);
        }
        long limit = array.count() == null ? packetBits - Tail.after(array, cursor) : Long.MAX_VALUE;
        int bits = uniformBits(array.element);
        if (bits > 0 && (array.count() != null || (array.strideBits == 0 && (limit - start) % bits == 0))) {
            long whole = array.count() == null ? (limit - start) / bits : count;
            long span = BitPositions.span(Math.min(whole, elementsLeft), array.strideBits, bits);
            // Anything but a plain fit takes the loop below, which finds the cause.
            if (whole > 0
                    && whole <= elementsLeft
                    && span <= packetBits - start
                    && cursor.addElements(array, start, bits, (int) whole)) {
                elementsLeft -= (int) whole;
                return start + (int) span;
            }
        }
        return elements(array, start, count, limit);
    }

    /** The size of an element that needs no walk of its own, or -1. */
    private int uniformBits(Node element) {
        Strip strip = element.strip();
        if (brief && strip != null) {
            return strip.end();
        }
        return listener == null && element instanceof NumberLeaf ? element.bitLength() : -1;
    }

    private int elements(Node.Array array, int start, long count, long limit) {
        long at = start;
        int furthest = start;
        for (int index = 0; index < count && at < limit; index++) {
            // What is left of the rest can be padding.
            if (array.count() == null
                    && limit - at < array.element.bitLength()
                    && limit - at < Tail.paddingLimit(array)) {
                break;
            }
            if (at > packetBits) {
                return fail(array, Cause.SHORT, at);
            }
            if (--elementsLeft < 0 || !cursor.addElement(array.slot, index)) {
                return fail(array, cursor.isOverworked() ? Cause.TOO_MUCH_WORK : Cause.TOO_MANY, 0);
            }
            int end = node(array.element, (int) at, (int) at);
            if (end == FAILED) {
                return FAILED;
            }
            furthest = Math.max(furthest, end);
            at += BitPositions.step(array.strideBits, end - at);
        }
        if (furthest > limit && furthest > start) {
            return fail(array, Cause.SHORT, furthest + packetBits - limit);
        }
        // The rest takes its padding too, so that the items after it end the packet.
        return array.count() == null ? (int) Math.max(furthest, limit) : furthest;
    }

    /** The bytes that the last packet lacked to go on, counted from its start; -1 where it failed for another cause. */
    public long neededBytes() {
        return failed != null && cause == Cause.SHORT ? (number + 7) / 8 : -1;
    }

    /** Where the last walk failed, if it did. */
    public @Nullable Node failedAt() {
        return failed;
    }

    /** Why the last walk failed. */
    public String problem() {
        Node node = Objects.requireNonNull(failed);
        Slot slot = node.parameter();
        String what = slot != null ? cursor.path(slot) : node instanceof Node.Seek ? "a position" : "a spare";
        if (node instanceof Node.Branch branch) {
            what = branch.source().toString();
        }
        return switch (cause) {
            case SHORT -> "the packet has " + packetBits / 8 + " bytes, but " + what + " needs " + (number + 7) / 8;
            case NO_VALUE -> "the layout of " + what + " cannot be worked out: " + none.getMessage();
            case NEGATIVE ->
                "the " + (node instanceof Leaf ? "size in bits" : "count") + " of " + what + " is " + number;
            case NO_CASE ->
                "no case of the definition has " + what + " = "
                        + shown(((Node.Branch) node).decision().key());
            case TOO_MANY -> what + " has more elements than a packet of this size can hold";
            case TOO_MUCH_WORK -> what + " has so many elements that " + ExpressionWork.TOO_MUCH;
            case TWICE -> "two optional parts both hold " + what;
            case BEFORE_START -> "a position lies " + -number + " bits before the packet's start";
        };
    }

    /** A key chooses by its raw value, so it has one even where no curve gives it a label. */
    private String shown(Term key) {
        try {
            return key.text(cursor);
        } catch (NoValue noLabel) {
            return Words.number(key.asDouble(cursor));
        }
    }
}
