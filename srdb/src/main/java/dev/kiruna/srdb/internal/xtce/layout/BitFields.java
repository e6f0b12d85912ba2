package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a layout's position within a byte. A little-endian field fills bytes from their low end, as a C compiler and
 * Yamcs do, and any other from their high end:
 *
 * <pre>
 * a of 3 bits, b of 5     little-endian   bbbbbaaa
 *                         big-endian      aaabbbbb
 * </pre>
 *
 * Fields of both kinds in one byte would take the same bits, and are refused. Whole bytes that start a byte get a plain
 * byte order, which means the same and reads faster.
 */
public final class BitFields {
    private static final int UNKNOWN = -1;

    /** A reason why XTCE's reading of these items is not what they say, or null. */
    private @Nullable String obstacle;

    /** Whether XTCE would read it otherwise, as it does a plain byte order where no byte is known to start. */
    private boolean defeatsExport;

    /** Counts the fields with a plain little-endian order. */
    private int swaps;

    /** The bits of the current byte that lie behind. */
    private int phase;

    /** The last field in the current byte. */
    private Item.@Nullable Field neighbour;

    private BitFields() {}

    /** Rewrites the items of a container or command. */
    static void settle(Xml subject, List<Item> items) {
        BitFields walk = new BitFields();
        List<Item> settled = walk.items(items);
        if (walk.obstacle != null) {
            throw subject.refusal(walk.obstacle + "; correct its byteOrder, or set the option bit_fields=high-end");
        }
        items.clear();
        items.addAll(settled);
    }

    /** Whether the layout reads the same once each of its byte and bit orders is written as a byteOrder. */
    public static boolean survivesExport(Item.Block layout) {
        BitFields walk = new BitFields();
        walk.block(layout);
        return walk.obstacle == null && !walk.defeatsExport;
    }

    private List<Item> items(List<Item> items) {
        int start = phase;
        boolean movesBack = false;
        List<Item> settled = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Seek seek) {
                Long bits = XmlLiterals.constant(seek.bits());
                if (seek.from() == Item.Anchor.HERE && bits != null && bits >= 0) {
                    skip(bits);
                } else {
                    movesBack = true;
                    moveTo(
                            switch (seek.from()) {
                                case HERE -> sum(phase, phaseOf(seek.bits()));
                                case BLOCK -> sum(start, phaseOf(seek.bits()));
                                case PACKET -> phaseOf(seek.bits());
                                case END -> bits == null ? UNKNOWN : Math.floorMod(-bits, 8);
                            });
                }
            }
            settled.add(item(item));
        }
        if (movesBack) {
            // A list ends where its furthest item ends, which need not be its last.
            long bits = BitSizes.of(items);
            moveTo(bits < 0 ? UNKNOWN : sum(start, (int) (bits % 8)));
        }
        return settled;
    }

    private Item.Block block(Item.Block block) {
        return new Item.Block(block.structure(), items(block.items()));
    }

    private Item item(Item item) {
        if (item instanceof Item.Field field) {
            return field(field);
        } else if (item instanceof Item.Block block) {
            return block(block);
        } else if (item instanceof Item.Group group) {
            return group(group);
        } else if (item instanceof Item.Array array) {
            return array(array);
        } else if (item instanceof Item.When when) {
            List<Item.Block> both = branches(when.children());
            return new Item.When(when.condition(), both.get(0), both.get(1), when.origin());
        } else if (item instanceof Item.Choice choice) {
            return choice(choice);
        } else if (item instanceof Item.Spare spare) {
            skip(spare.bits());
        } else if (item instanceof Item.Align align) {
            moveTo(align.bits() % 8 == 0 ? Math.floorMod(-align.beforeBits(), 8) : UNKNOWN);
        }
        return item;
    }

    private Item group(Item.Group group) {
        Item.Block settled = block(group.block());
        // The export makes a member of a spare in an aggregate, which other tools fill from the high end.
        List<Item> members = settled.items();
        defeatsExport |= members.stream().anyMatch(one -> one instanceof Item.Spare spare && spare.bits() % 8 != 0)
                && members.stream()
                        .anyMatch(one -> one instanceof Item.Field field
                                && order(field.encoding()).lsbFirst());
        return new Item.Group(group.info(), settled);
    }

    private Item choice(Item.Choice choice) {
        List<Item.Block> settled = branches(choice.children());
        List<Item.Case> cases = new ArrayList<>();
        for (Item.Case one : choice.cases()) {
            cases.add(new Item.Case(one.values(), settled.get(cases.size())));
        }
        return new Item.Choice(
                choice.key(), cases, choice.otherwise() == null ? null : settled.get(cases.size()), choice.origin());
    }

    private List<Item.Block> branches(List<? extends Item> blocks) {
        int start = phase;
        Item.Field before = neighbour;
        List<Item.Block> settled = new ArrayList<>();
        for (Item block : blocks) {
            int earlier = phase;
            phase = start;
            neighbour = before;
            settled.add(block((Item.Block) block));
            if (settled.size() > 1 && phase != earlier) {
                moveTo(UNKNOWN);
            }
        }
        return settled;
    }

    private Item array(Item.Array array) {
        int start = phase;
        int before = swaps;
        Item.Named element = (Item.Named) item(array.element());
        if (phase == start && array.strideBits() % 8 == 0) {
            return new Item.Array(element, array.count(), array.strideBits());
        }
        // The elements start at different bits, so none can be taken to start a byte.
        defeatsExport |= swaps != before;
        long bits = BitSizes.of(array);
        phase = bits < 0 ? UNKNOWN : sum(start, (int) (bits % 8));
        return array;
    }

    private Item field(Item.Field field) {
        Encoding encoding = field.encoding();
        long bits = encoding.fixedBits();
        boolean low = order(encoding).lsbFirst();
        if (phase > 0
                && bits != 0
                && neighbour != null
                && order(neighbour.encoding()).lsbFirst() != low) {
            obstacle = neighbour.info().name() + " and " + field.info().name()
                    + " fill one byte from opposite ends, as only one of them is little-endian";
        }
        if (!low && bits > 8 && !order(encoding).bytes().isEmpty()) {
            swaps++;
            defeatsExport |= phase != 0;
        }
        Encoding settled = encoding;
        if (low && encoding instanceof Encoding.Time time) {
            if (phase > 0 || bits % 8 != 0) {
                obstacle = "the little-endian time " + field.info().name() + " does not take whole bytes";
            }
            settled = new Encoding.Time(
                    time.pField(), time.parts().stream().map(BitFields::inBytes).toList(), time.clock());
        } else if (low && phase == 0 && bits % 8 == 0) {
            settled = inBytes(encoding);
        }
        phase = sum(phase, bits >= 0 ? (int) (bits % 8) : phaseOf((Encoding.Octets) encoding.stored()));
        neighbour = bits == 0 ? neighbour : field;
        return low ? new Item.Field(field.info(), settled, field.meaning(), field.fill(), field.fault()) : field;
    }

    private static Order order(Encoding encoding) {
        return (encoding instanceof Encoding.Time time ? time.parts().get(0) : encoding).order();
    }

    private static Encoding inBytes(Encoding number) {
        return number.withOrder(Order.little(number.fixedBits()));
    }

    private void skip(long bits) {
        neighbour = phase > 0 && phase + bits < 8 ? neighbour : null;
        phase = sum(phase, (int) (bits % 8));
    }

    private void moveTo(int next) {
        phase = next;
        neighbour = null;
    }

    private static int sum(int one, int other) {
        return one == UNKNOWN || other == UNKNOWN ? UNKNOWN : (one + other) % 8;
    }

    private static int phaseOf(Encoding.Octets octets) {
        return octets.bits() instanceof Extent.Given given ? phaseOf(given.expr()) : octets.prefixBits() % 8;
    }

    /** What is left of so many bits after whole bytes, where that is the same in every packet. */
    private static int phaseOf(Expr bits) {
        Long constant = XmlLiterals.constant(bits);
        if (constant != null) {
            return Math.floorMod(constant, 8);
        } else if (bits instanceof Expr.Conditional either) {
            int then = phaseOf(either.then());
            return then == phaseOf(either.otherwise()) ? then : UNKNOWN;
        } else if (!(bits instanceof Expr.Binary binary)) {
            return UNKNOWN;
        } else if (binary.operator() == Operator.TIMES) {
            // A calibrated factor may have a fraction.
            return phaseOf(binary.right()) == 0 && !(binary.left() instanceof Expr.Call) ? 0 : UNKNOWN;
        } else {
            int right = phaseOf(binary.right());
            return right != UNKNOWN && (binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS)
                    ? sum(phaseOf(binary.left()), binary.operator() == Operator.PLUS ? right : 8 - right)
                    : UNKNOWN;
        }
    }
}
