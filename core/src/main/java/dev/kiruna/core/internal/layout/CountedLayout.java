package dev.kiruna.core.internal.layout;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.PlaceTable;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The commonest layout that varies: a fixed head, one array of elements of whole bytes, and a fixed tail. The array fills
 * the rest, or a field of the head counts it. A packet's length then says where everything lies, without a walk. Immutable.
 */
public final class CountedLayout {
    public final Slot array;
    public final int headBytes;
    public final int stepBytes;
    public final int tailBytes;

    /** The length of a packet without elements. */
    private final int leastBytes;

    private final int mostElements;

    /** Where the count lies; it has no bits where the array fills the rest. */
    private final int countOffset;

    private final int countBits;

    /** For the lead of each strip of the tail: how many bytes before the packet's end the strip starts. */
    private final Map<Slot, Integer> fromEnd = new IdentityHashMap<>(2);

    private CountedLayout(Survey survey, Node.Array node, Strip element, @Nullable Leaf count) {
        array = node.slot;
        headBytes = (int) (survey.headBits / 8);
        stepBytes = element.end() / 8;
        leastBytes = (int) (survey.bits / 8);
        tailBytes = leastBytes - headBytes;
        mostElements = Math.min(
                PlaceTable.mostElements(array.element().scope()), (BitPositions.MAX_BITS / 8 - leastBytes) / stepBytes);
        countOffset = count == null ? 0 : count.bitOffset();
        countBits = count == null ? 0 : count.bitLength();
        for (Map.Entry<Slot, Long> strip : survey.tail.entrySet()) {
            fromEnd.put(strip.getKey(), (int) ((survey.bits - strip.getValue()) / 8));
        }
    }

    /** Null where the plan has another shape. */
    public static @Nullable CountedLayout of(Plan plan) {
        Survey survey = new Survey();
        if (plan.isStatic || plan.statedLength > 0 || !survey.follows(plan.body) || survey.array == null) {
            return null;
        }
        Node.Array array = survey.array;
        Strip element = array.element.strip();
        if (element == null
                || element.end() == 0
                || array.strideBits != 0
                || ((survey.headBits | survey.bits | element.end()) & 7) != 0
                || survey.bits > BitPositions.MAX_BITS) {
            return null;
        }
        Node.Amount amount = array.count();
        Leaf count =
                amount == null ? null : field(VisibleNames.around(array.slot).named(amount.source()));
        return amount != null && count == null ? null : new CountedLayout(survey, array, element, count);
    }

    /** A parameter's field, if that is an unsigned integer at a fixed place. */
    private static @Nullable Leaf field(@Nullable Slot slot) {
        Leaf leaf = slot == null ? null : slot.fixed();
        return leaf != null && isPlainCount(leaf) ? leaf : null;
    }

    static boolean isPlainCount(Leaf field) {
        return field instanceof NumberLeaf leaf
                && leaf.codec != null
                && leaf.codec.isBigEndian()
                && leaf.codec.format() == NumberCodec.Format.UNSIGNED
                && leaf.bitLength() <= Integer.SIZE;
    }

    /** Whether the packet has just the bytes that its count calls for. */
    public boolean fits(Memory packet) {
        int room = packet.length() - leastBytes;
        long count = countBits == 0 ? room / stepBytes : packet.bits(countOffset, countBits);
        return room >= 0 && count <= mostElements && count * stepBytes == room;
    }

    /** How many bytes before the packet's end a strip of the tail starts; -1 for any other. */
    public int bytesFromEnd(Strip strip) {
        return fromEnd.getOrDefault(strip.lead(), -1);
    }

    /** Follows a layout as if its array were empty. */
    private static final class Survey {
        final Map<Slot, Long> tail = new IdentityHashMap<>(2);
        Node.@Nullable Array array;
        long headBits;
        long bits;

        boolean follows(Node.Block block) {
            for (int index = 0; index < block.nodes.length; ) {
                Strip strip = block.nodes[index].strip();
                if (!(strip != null ? follows(strip) : enters(block.nodes[index]))) {
                    return false;
                }
                index += strip != null ? strip.nodes() : 1;
            }
            return true;
        }

        private boolean follows(Strip strip) {
            boolean placed =
                    array == null ? strip.origin() < 0 || strip.origin() == bits : strip.origin() < 0 && bits % 8 == 0;
            if (array != null && strip.lead() != null) {
                tail.put(strip.lead(), bits);
            }
            bits += strip.end();
            return placed && strip.end() == strip.furthest();
        }

        private boolean enters(Node node) {
            if (node instanceof Node.Array found && array == null) {
                array = found;
                headBits = bits;
                return true;
            }
            Node inner = node instanceof Node.Group group ? group.block : node;
            return inner instanceof Node.Block block && follows(block);
        }
    }
}
