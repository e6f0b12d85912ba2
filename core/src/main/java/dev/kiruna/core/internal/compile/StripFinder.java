package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Linker;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.ArrayList;
import java.util.List;

/** Cuts a placed layout into its longest {@link Strip}s, and notes which parameters an element may lack. */
final class StripFinder {
    private static final long NONE = BitPositions.VARIES;

    private record Place(Slot slot, long bitOffset, long bits) {}

    private final List<Place> places = new ArrayList<>();

    /** Where the strip starts in the packet, if that is known. */
    private final long origin;

    private boolean usesOrigin;

    private StripFinder(long origin) {
        this.origin = origin;
    }

    static void find(Node.Block body) {
        cut(body.nodes, 0, true, false);
    }

    /** Places from the packet's start are known only outside arrays. */
    private static void cut(Node[] nodes, long start, boolean outsideArrays, boolean optional) {
        for (int first = 0; first < nodes.length; ) {
            Node node = nodes[first];
            long origin = first == 0 ? start : node instanceof Node.Seek ? NONE : node.bitOffset();
            int taken = new StripFinder(outsideArrays ? origin : NONE).take(nodes, first, optional);
            if (taken == 0) {
                cutWithin(node, outsideArrays, optional);
            }
            first += Math.max(taken, 1);
        }
    }

    private static void cutWithin(Node node, boolean outsideArrays, boolean optional) {
        Slot slot = node.parameter();
        if (slot != null && optional) {
            Linker.markOptional(slot);
        }
        if (node instanceof Node.Array array) {
            cut(new Node[] {array.element}, NONE, false, false);
        } else if (node instanceof Node.Block block) {
            cut(block.nodes, block.bitOffset(), outsideArrays, optional);
        } else {
            for (Node child : node.children()) {
                cutWithin(child, outsideArrays, optional || node instanceof Node.Branch);
            }
        }
    }

    /** Makes a strip of as many nodes as it can, and returns how many. */
    private int take(Node[] nodes, int first, boolean optional) {
        long at = 0;
        long furthest = 0;
        int taken = 0;
        for (; first + taken < nodes.length; taken++) {
            int placed = places.size();
            long end = end(nodes[first + taken], first == 0 ? 0 : NONE, at);
            if (end < 0 || end > BitPositions.MAX_BITS) {
                places.subList(placed, places.size()).clear();
                break;
            }
            at = end;
            furthest = Math.max(furthest, at);
        }
        if (taken > 0) {
            Slot lead = places.isEmpty() ? null : places.get(0).slot();
            Strip strip = new Strip(taken, (int) (usesOrigin ? origin : NONE), (int) at, (int) furthest, lead);
            Linker.startStrip(nodes[first], strip);
            for (Place place : places) {
                Linker.placeInStrip(place.slot(), strip, (int) place.bitOffset(), (int) place.bits());
                if (optional) {
                    Linker.markOptional(place.slot());
                }
            }
        }
        return taken;
    }

    /** Where the walker would stand after the node; negative where that depends on the packet. */
    private long end(Node node, long blockStart, long at) {
        return switch (node.kind) {
            case LEAF -> leaf((Leaf) node, at);
            case GAP -> gap((Node.Gap) node, at);
            case SEEK -> seek((Node.Seek) node, blockStart, at);
            case BLOCK -> block((Node.Block) node, at);
            case GROUP -> group((Node.Group) node, at);
            case ARRAY, BRANCH -> NONE;
        };
    }

    private long leaf(Leaf leaf, long at) {
        if (leaf.bitLength() < 0 || leaf.slot.variantCount() > 1) {
            return NONE;
        }
        places.add(new Place(leaf.slot, at, leaf.bitLength()));
        return at + leaf.bitLength();
    }

    private long gap(Node.Gap gap, long at) {
        boolean aligns = gap.item instanceof Item.Align;
        usesOrigin |= aligns;
        return aligns && origin == NONE ? NONE : at + gap.bitsAt(origin + at);
    }

    private long seek(Node.Seek seek, long blockStart, long at) {
        long bits = seek.bits().constant();
        if (seek.bits().term() != null || bits > BitPositions.MAX_BITS || bits < -BitPositions.MAX_BITS) {
            return NONE;
        }
        usesOrigin |= seek.from == Item.Anchor.PACKET;
        return switch (seek.from) {
            case HERE -> at + bits;
            case BLOCK -> blockStart == NONE ? NONE : blockStart + bits;
            case PACKET -> origin == NONE ? NONE : bits - origin;
            case END -> NONE;
        };
    }

    private long block(Node.Block block, long start) {
        long at = start;
        long furthest = start;
        for (Node node : block.nodes) {
            at = end(node, start, at);
            if (at < 0) {
                return NONE;
            }
            furthest = Math.max(furthest, at);
        }
        return furthest;
    }

    private long group(Node.Group group, long at) {
        if (group.slot.variantCount() > 1) {
            return NONE;
        }
        // A group stands before its members, so that it leads the strip of an array's element.
        int index = places.size();
        places.add(new Place(group.slot, at, 0));
        long end = block(group.block, at);
        places.set(index, new Place(group.slot, at, end - at));
        return end;
    }
}
