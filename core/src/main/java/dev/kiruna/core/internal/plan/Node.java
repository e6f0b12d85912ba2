package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Item;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled item of a layout. What is not final is set by the {@link Linker}, before its plan exists. */
public abstract sealed class Node permits Leaf, Node.Gap, Node.Seek, Node.Block, Node.Group, Node.Array, Node.Branch {
    /** One for each subclass. Code that lays nodes out switches on it without a default, so a new one fails to compile. */
    public enum Kind {
        LEAF,
        GAP,
        SEEK,
        BLOCK,
        GROUP,
        ARRAY,
        BRANCH
    }

    public final Kind kind;
    public final Item item;
    private final List<Node> children;
    int bitOffset = BitPositions.VARIES;
    int bitLength = BitPositions.VARIES;

    @Nullable
    Node parent;

    @Nullable
    Strip strip;

    Node(Kind kind, Item item, List<? extends Node> children) {
        this.kind = kind;
        this.item = item;
        this.children = List.copyOf(children);
        for (Node child : children) {
            child.parent = this;
        }
    }

    /** Its place in every packet that holds it, or -1; within an array, in the first element. */
    public final int bitOffset() {
        return bitOffset;
    }

    /** Its size in every packet that holds it, or -1. */
    public final int bitLength() {
        return bitLength;
    }

    public final @Nullable Node parent() {
        return parent;
    }

    /** The strip that starts with it, if one does. */
    public final @Nullable Strip strip() {
        return strip;
    }

    /** The nodes directly within it. */
    public final List<Node> children() {
        return children;
    }

    /** Its parameter, if it has one. */
    public @Nullable Slot parameter() {
        return null;
    }

    /** The bytes or string in which it is stored, if it is. */
    public @Nullable OctetsLeaf octets() {
        return null;
    }

    /** It and all nodes within it. */
    public final Stream<Node> all() {
        return children().isEmpty()
                ? Stream.of(this)
                : Stream.concat(Stream.of(this), children().stream().flatMap(Node::all));
    }

    /** A count, size or position; it has no term where it is constant. */
    public record Amount(long constant, @Nullable Term term, Expr source, List<Slot> inputs, boolean usesLength) {
        public long of(Cursor cursor) {
            return term == null ? constant : term.asLong(cursor);
        }

        @Override
        public String toString() {
            return source.toString();
        }
    }

    /** Items in a row. */
    public static final class Block extends Node {
        public final Node[] nodes;

        public Block(Item item, List<Node> nodes) {
            super(Kind.BLOCK, item, nodes);
            this.nodes = nodes.toArray(new Node[0]);
        }
    }

    /** Items under a name. */
    public static final class Group extends Node {
        public final Slot slot;
        public final Block block;

        public Group(Item item, Slot slot, Block block) {
            super(Kind.GROUP, item, List.of(block));
            this.slot = slot;
            this.block = block;
            slot.addContainer(this);
        }

        @Override
        public Slot parameter() {
            return slot;
        }
    }

    /** A repeated item. */
    public static final class Array extends Node {
        public final Slot slot;
        public final Node element;
        public final int strideBits;

        @Nullable
        Amount count;

        public Array(Item.Array item, Slot slot, Node element) {
            super(Kind.ARRAY, item, List.of(element));
            this.slot = slot;
            this.element = element;
            this.strideBits = item.strideBits();
            slot.addContainer(this);
        }

        /** Null where it fills the rest. */
        public @Nullable Amount count() {
            return count;
        }

        @Override
        public Slot parameter() {
            return slot;
        }
    }

    /** Spare bits, or padding to an alignment. */
    public static final class Gap extends Node {
        public Gap(Item item) {
            super(Kind.GAP, item, List.of());
        }

        /** Its bits, where it starts at this one. */
        public int bitsAt(long position) {
            return item instanceof Item.Align align
                    ? Math.floorMod(-position - align.beforeBits(), align.bits())
                    : ((Item.Spare) item).bits();
        }
    }

    /** A move to a position. */
    public static final class Seek extends Node {
        public final Item.Anchor from;

        @Nullable
        Amount bits;

        public Seek(Item.Seek item) {
            super(Kind.SEEK, item, List.of());
            this.from = item.from();
        }

        public Amount bits() {
            return Objects.requireNonNull(bits);
        }
    }

    /** A choice or an optional part: the first block whose condition holds. */
    public static final class Branch extends Node {
        /** What a branch is chosen on, and the condition of each block. */
        public record Decision(Term key, Term[] conditions, List<Slot> inputs, boolean usesLength) {}

        public final List<Block> blocks;

        @Nullable
        Decision decision;

        public Branch(Item item, List<Block> blocks) {
            super(Kind.BRANCH, item, blocks);
            this.blocks = List.copyOf(blocks);
        }

        public Decision decision() {
            return Objects.requireNonNull(decision);
        }

        /** The block that the packet holds, or null. */
        public @Nullable Block select(Cursor cursor) {
            Term[] conditions = decision().conditions;
            for (int i = 0; i < conditions.length; i++) {
                if (conditions[i].test(cursor)) {
                    return blocks.get(i);
                }
            }
            return null;
        }

        /** The expression that decides. */
        public Expr source() {
            return item instanceof Item.Choice choice ? choice.key() : ((Item.When) item).condition();
        }
    }
}
