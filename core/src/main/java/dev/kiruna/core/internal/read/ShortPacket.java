package dev.kiruna.core.internal.read;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.layout.Tail;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A packet that is too short for its definition, or in which the input ends, laid out as far as it can be believed. Every other parameter is absent
 * from the view's cursor, until the view is wrapped again.
 *
 * @param problem what the packet lacks
 * @param time the packet's time, where that is among what it holds
 */
public record ShortPacket(PlannedType type, String problem, Optional<Timestamp> time) {
    /**
     * Null unless the view's packet is short of one certain definition, and the constants and checksums that it holds
     * are right.
     *
     * @param statedBytes the length by the packet's header, of which the view may have less
     * @param only the type that every packet is read as, or null
     * @param recall gives the packet the values of its references, once its type is known
     */
    public static @Nullable ShortPacket of(
            View view, int statedBytes, @Nullable PacketType only, Consumer<PlannedType> recall) {
        boolean cutOff = statedBytes > view.byteLength();
        String problem = cutOff
                ? "the input ends after " + view.byteLength() + " of the packet's " + statedBytes + " bytes"
                : view.problem();
        Cursor cursor = view.cursor();
        Walker walker = new Walker(cursor);
        PlannedType found = view.matched();
        PlannedType type = found == null || only != null ? found : certain(found, cutOff ? statedBytes : -1, cursor);
        if (type == null || problem.isEmpty()) {
            return null;
        }
        Plan plan = type.plan;
        boolean laidOut = walker.walk(plan, null) >= 0;
        if (!cutOff && (laidOut ? plan.statedLength <= statedBytes : walker.neededBytes() < 0)) {
            return null;
        }
        // Where the input ends early, $length would be another than the one that the packet was laid out by.
        Inputs inputs = new Inputs();
        recall.accept(type);
        cursor.use(inputs);
        inputs.lengthPending = cutOff;
        Fence fence = new Fence(plan, cursor, statedBytes);
        walker.walk(plan, fence);
        inputs.lengthPending = false;
        closeAround(fence.refused != null ? fence.refused : walker.failedAt(), cursor);
        placeDerived(plan.body, cursor);
        boolean readable = keepReadable(plan, cursor, inputs, cutOff);
        cursor.use(Environment.NONE);
        if (!readable) {
            return null;
        }
        return new ShortPacket(type, problem, View.time(plan, cursor));
    }

    /** Definitions with equal keys are told apart by length, which a short packet has lost, unless its header knows it. */
    private static @Nullable PlannedType certain(PlannedType found, int trueBytes, Cursor cursor) {
        List<PlannedType> fitting = new ArrayList<>();
        for (PlannedType type : found.database.types()) {
            Plan plan = type.plan;
            if (plan.kind() == found.kind()
                    && plan.identity.specificity == found.plan.identity.specificity
                    && plan.identity.keysHold(cursor.memory)
                    && (trueBytes < 0
                            || !plan.statesLength()
                            || plan.byteLength().orElse(trueBytes) == trueBytes)) {
                new Walker(cursor).walk(plan, null);
                if (plan.identity.testsHold(cursor)) {
                    fitting.add(type);
                }
            }
        }
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    /** Removes the elements, arrays and groups that were opened at the cut and hold nothing. */
    private static void closeAround(@Nullable Node cut, Cursor cursor) {
        for (Node node = cut; node != null; node = node.parent()) {
            if (node instanceof Node.Array array && cursor.isPresent(array.slot)) {
                if (cursor.count(array.slot) > 0 && !cursor.isPresent(array.slot.element())) {
                    cursor.dropElement(array.slot);
                }
                if (cursor.count(array.slot) == 0) {
                    remove(array.slot, cursor);
                }
            } else if (node instanceof Node.Group group
                    && group.slot.members().stream().noneMatch(cursor::isPresent)) {
                remove(group.slot, cursor);
            }
        }
    }

    /** A parameter that every packet derives needs no bytes of its own, so it may stand after the cut. */
    private static void placeDerived(Node.Block block, Cursor cursor) {
        for (Node node : block.nodes) {
            if (node instanceof Node.Block inner) {
                placeDerived(inner, cursor);
            } else if (node instanceof Leaf leaf && !leaf.isStored() && !cursor.isPresent(leaf.slot)) {
                cursor.place(leaf.slot, leaf.variant, 0, 0);
            }
        }
    }

    /** Removes what is worked out from the missing part. Returns false where the rest contradicts the definition. */
    private static boolean keepReadable(Plan plan, Cursor cursor, Inputs inputs, boolean cutOff) {
        for (Leaf leaf : plan.leaves) {
            ElementScope scope = leaf.slot.scope();
            for (int element = 0; element < cursor.size(scope); element++) {
                cursor.select(scope, element);
                if (!cursor.holds(leaf)) {
                    continue;
                }
                Expectation check = leaf.expectation();
                // A computed length or count may describe the packet as it should have been, and a sum cover what is
                // cut off.
                if (check != null
                        && !check.lenient
                        && !(cutOff && check instanceof Expectations.Sum)
                        && !(check instanceof Expectations.Computed)
                        && !check.holds(cursor)) {
                    return false;
                }
                inputs.looksAtLayout = false;
                inputs.lacksOne = false;
                ValueStatus status = leaf.read(cursor);
                boolean lacksInput = !status.hasValue() && !leaf.isStored() && inputs.lacksOne;
                inputs.lengthPending = cutOff;
                boolean needsLength = cutOff && leaf.read(cursor) != status;
                inputs.lengthPending = false;
                // A sum over half an array would be a wrong value, where a missing input gives none.
                if (inputs.looksAtLayout || lacksInput || needsLength) {
                    remove(leaf.slot, cursor);
                }
            }
        }
        return true;
    }

    private static void remove(Slot slot, Cursor cursor) {
        cursor.place(slot, 0, 0, 0);
    }

    /** Notes what a value was worked out from. */
    private static final class Inputs implements Environment {
        boolean lengthPending;
        boolean looksAtLayout;
        boolean lacksOne;

        @Override
        public void needs(Need need) {
            looksAtLayout |= need == Need.LAYOUT;
            if (need == Need.LENGTH && lengthPending) {
                throw NoValue.PENDING;
            }
        }

        @Override
        public void lacks(Slot slot, int element) {
            lacksOne = true;
        }
    }

    /** Ends a walk at the first item whose bits may be something else's, as the packet's end is not where it should be. */
    private static final class Fence implements Walker.Listener {
        private final Cursor cursor;
        private final int packetBits;
        private final int trailerBits;
        private final List<Node.Array> rests;
        private @Nullable Node refused;

        Fence(Plan plan, Cursor cursor, int statedBytes) {
            this.cursor = cursor;
            packetBits = 8 * statedBytes;
            List<Node> nodes = plan.body.all().toList();
            trailerBits = trailerBits(nodes);
            rests = nodes.stream()
                    .filter(node -> node instanceof Node.Array array && array.count() == null)
                    .map(Node.Array.class::cast)
                    .toList();
        }

        /** A short packet may still end with its checksum, and with the markers around that. */
        private static int trailerBits(List<Node> nodes) {
            int bits = 0;
            boolean summed = false;
            for (int i = nodes.size() - 1; i >= 0; i--) {
                if (nodes.get(i) instanceof Leaf leaf && leaf.isStored()) {
                    if (leaf.expectation() == null
                            || leaf.bitLength() < 0
                            || !leaf.slot.scope().isRoot()) {
                        break;
                    }
                    bits += leaf.bitLength();
                    summed |= leaf.expectation() instanceof Expectations.Sum;
                } else if (summed && nodes.get(i) instanceof Node.Gap) {
                    break;
                }
            }
            return summed ? bits : 0;
        }

        @Override
        public void placed(Node node, int bitOffset, int bits) {
            if (!isSound(node, bitOffset + bits)) {
                refused = node;
                if (node instanceof Leaf leaf) {
                    remove(leaf.slot, cursor);
                }
                throw NoValue.OUTSIDE;
            }
        }

        private boolean isSound(Node node, int end) {
            if (end > packetBits - trailerBits || (node instanceof OctetsLeaf octets && octets.fillsRest())) {
                return false;
            }
            for (Node.Array rest : rests) {
                boolean begun = rest.slot.scope().isRoot() && cursor.isPresent(rest.slot);
                if (isWithin(node, rest) ? end > packetBits - Tail.after(rest, cursor) : begun) {
                    return false;
                }
            }
            return true;
        }

        private static boolean isWithin(Node node, Node outer) {
            return node.parent() != null && (node.parent().equals(outer) || isWithin(node.parent(), outer));
        }

        @Override
        public void moved(Node.Seek seek, int bitOffset) {
            if (seek.from == Item.Anchor.END) {
                refused = seek;
                throw NoValue.OUTSIDE;
            }
        }
    }
}
