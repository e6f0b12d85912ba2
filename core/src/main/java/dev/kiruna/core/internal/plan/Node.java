package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled item of a layout. Nodes change only while their plan is compiled. */
public abstract class Node {
    /** An offset or length that differs between packets. */
    public static final int VARIES = -1;

    public final Item item;

    /** Its place in every packet that holds it; within an array, in the first element. */
    public int bitOffset = VARIES;

    public int bitLength = VARIES;

    @Nullable
    Node parent;

    Node(Item item) {
        this.item = item;
    }

    /** The nodes directly within it. */
    public List<? extends Node> children() {
        return List.of();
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

    /** A count, size or position. */
    public static final class Amount {
        static final Amount ZERO = new Amount(0, null, "0", List.of(), false);

        public final long constant;

        /** Null where the amount is constant. */
        public final @Nullable Term term;

        public final List<Slot> inputs;
        public final boolean usesLength;
        private final Object source;

        Amount(long constant, @Nullable Term term, Object source, List<Slot> inputs, boolean usesLength) {
            this.inputs = inputs;
            this.usesLength = usesLength;
            this.constant = constant;
            this.term = term;
            this.source = source;
        }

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

        Block(Item item, List<Node> nodes) {
            super(item);
            this.nodes = nodes.toArray(new Node[0]);
        }

        @Override
        public List<Node> children() {
            return Arrays.asList(nodes);
        }
    }

    /** Items under a name. */
    public static final class Group extends Node {
        public final Slot slot;
        public final Block block;

        Group(Item item, Slot slot, Block block) {
            super(item);
            this.slot = slot;
            this.block = block;
        }

        @Override
        public List<Node> children() {
            return List.of(block);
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

        /** Null where it fills the rest. */
        public @Nullable Amount count;

        Array(Item.Array item, Slot slot, Node element) {
            super(item);
            this.slot = slot;
            this.element = element;
            this.strideBits = item.strideBits();
        }

        @Override
        public List<Node> children() {
            return List.of(element);
        }

        @Override
        public Slot parameter() {
            return slot;
        }
    }

    /** Spare bits, or padding to an alignment. */
    public static final class Gap extends Node {
        Gap(Item item) {
            super(item);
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
        public Amount bits = Amount.ZERO;

        Seek(Item.Seek item) {
            super(item);
            this.from = item.from();
        }
    }

    /** A choice or an optional part: the first block whose condition holds. */
    public static final class Branch extends Node {
        public final List<Block> blocks;
        public Term[] conditions = {};

        /** What a choice is made on. */
        public Term key = Term.TRUE;

        public List<Slot> inputs = List.of();
        public boolean usesLength;

        Branch(Item item, List<Block> blocks) {
            super(item);
            this.blocks = blocks;
        }

        /** The block that the packet holds, or null. */
        public @Nullable Block select(Cursor cursor) {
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

        @Override
        public List<Block> children() {
            return blocks;
        }
    }
}
