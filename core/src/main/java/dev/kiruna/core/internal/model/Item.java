package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of a layout. */
public sealed interface Item {
    /** The items directly within it. */
    default List<? extends Item> children() {
        if (this instanceof Block block) {
            return block.items();
        }
        if (this instanceof Group group) {
            return List.of(group.block());
        }
        if (this instanceof Array array) {
            return List.of(array.element());
        }
        if (this instanceof Choice choice) {
            return Stream.concat(choice.cases().stream().map(Case::block), Stream.ofNullable(choice.otherwise()))
                    .toList();
        }
        return this instanceof When when ? List.of(when.then(), when.otherwise()) : List.of();
    }

    /** An item that yields a parameter. */
    sealed interface Named extends Item {
        Info info();

        /** Of a field or derived number; any other item has none of its own. */
        default Meaning meaning() {
            return Meaning.PLAIN;
        }

        /** The element of an array, through all its dimensions; of any other item, itself. */
        default Named innermost() {
            return this instanceof Array array ? array.element().innermost() : this;
        }
    }

    /** A stored value. */
    record Field(Info info, Encoding encoding, Meaning meaning, Fill fill, Check.@Nullable Report fault)
            implements Named {
        public static Field of(Info info, Encoding encoding, Meaning meaning) {
            return new Field(info, encoding, meaning, Fill.REQUIRED, null);
        }

        /** A field whose raw value is all its meaning. */
        public static Field of(Info info, Encoding encoding, Fill fill) {
            return new Field(info, encoding, Meaning.PLAIN, fill, null);
        }
    }

    /** A value computed from others; {@code unsigned} reads an integer result as 64 unsigned bits. */
    record Derived(Info info, Expr expr, boolean unsigned, Meaning meaning) implements Named {}

    /** A time whose counts, one for each tick of the clock, are computed from other values. */
    record DerivedTime(
            Info info,
            List<Expr> counts,
            Clock clock,
            @Nullable Expr validWhen) implements Named {
        public DerivedTime {
            counts = List.copyOf(counts);
        }
    }

    /** Items under a name of their own. */
    record Group(Info info, Block block) implements Named {}

    /** A repeated item, named as its element is; a {@code strideBits} of 0 lets the elements abut. */
    record Array(Named element, Extent count, int strideBits) implements Named {
        @Override
        public Info info() {
            return element.info();
        }
    }

    /**
     * Items in place. It ends where its furthest item ends.
     *
     * @param structure the name of the structure that these items are, or empty
     */
    record Block(String structure, List<Item> items) implements Item {
        public Block {
            items = List.copyOf(items);
        }

        public static Block of(List<? extends Item> items) {
            return new Block("", List.copyOf(items));
        }
    }

    /** Bits without a name; a command must hold zeros there unless they are {@code ignored}. */
    record Spare(int bits, boolean ignored, Check.@Nullable Report fault) implements Item {}

    /** Zero bits until {@code beforeBits} more would reach a multiple of {@code bits}. */
    record Align(int bits, int beforeBits) implements Item {}

    /** Moves to a position. From {@link Anchor#END}, the bits count backward. */
    record Seek(Anchor from, Expr bits, Origin origin) implements Item {}

    /** What a {@link Seek} counts from. */
    enum Anchor {
        BLOCK,
        PACKET,
        HERE,
        END
    }

    /** The first case that holds the key's raw value. */
    record Choice(Expr key, List<Case> cases, @Nullable Block otherwise, Origin origin) implements Item {
        public Choice {
            cases = List.copyOf(cases);
        }
    }

    /** One branch of a {@link Choice}. */
    record Case(ValueSet values, Block block) {}

    /** An optional part. */
    record When(Expr condition, Block then, Block otherwise, Origin origin) implements Item {}

    /** Where the items of a derived definition go. */
    record Body() implements Item {}
}
