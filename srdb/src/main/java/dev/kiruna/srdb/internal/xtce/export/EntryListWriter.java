package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Writes a layout as the entries of one container. Positions become offsets from the previous entry. */
final class EntryListWriter {
    /** A position of {@code bits} and any multiple of {@code grain}, which is 0 where the position is known. */
    private record Position(long bits, long grain) {
        Position plus(long more) {
            return new Position(bits + more, grain);
        }

        Position varying(long step) {
            BigInteger common = BigInteger.valueOf(grain).gcd(BigInteger.valueOf(step));
            return new Position(bits, common.longValue());
        }
    }

    /** A block that is there if its condition holds, or if it does not. */
    private record Branch(Item.Block block, Expr condition, boolean holds) {
        XmlTag test(ConditionWriter writer) {
            return block.items().isEmpty() ? new XmlTag("") : writer.of(condition, holds);
        }
    }

    private static final int MAX_UNROLLED = 1024;

    final List<XmlTag> entries = new ArrayList<>();

    /** By top-level name, how many entries there are up to and with its own. */
    private final Map<String, Integer> reach = new HashMap<>();

    /** How many entries make the first six bytes, or 0. */
    int header;

    private final ParameterSetWriter values;
    private final ExportedDefinition subject;
    private final ItemSymbols scope;
    private final String container;
    private final List<XmlTag> guards = new ArrayList<>();
    private final boolean outermost;
    private final long base;
    private Position at;

    /** Counts the parts of varying size, since a distance is known only where none lies within it. */
    private int stretch;

    /** The name of the last 16 bits of the first six bytes, or empty. */
    private String lengthField = "";

    private long gap;
    private @Nullable Long fromEnd;

    EntryListWriter(ParameterSetWriter values, String container) {
        this(values, values.subject.symbols, container, new Position(0, 0), true);
        block(subject.layout, 0);
        flush();
    }

    private EntryListWriter(
            ParameterSetWriter values, ItemSymbols scope, String container, Position start, boolean outermost) {
        this.values = values;
        this.subject = values.subject;
        this.scope = scope;
        this.container = container;
        this.at = start;
        this.base = start.bits();
        this.outermost = outermost;
    }

    /** How many entries there are up to and with the one that holds the value. */
    int reach(Expr reference) {
        return reference instanceof Expr.Member member
                ? reach(member.of())
                : reach.getOrDefault(scope.find(reference).item.info().name(), entries.size());
    }

    /** {@code tail} is the bits of the packet after the block, or {@link Sizes#VARIES}. */
    private void block(Item.Block block, long tail) {
        long start = at.bits();
        long inContainer = stretch == 0 || (outermost && at.grain() == 0) ? start - base : BitSizes.VARIES;
        int first = stretch;
        long furthest = start;
        int latest = stretch;
        List<Item> items = block.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            // What fills the rest of a packet takes the padding after it too.
            boolean padded = item instanceof Item.Named named
                    && SizeVariants.extent(named) instanceof Extent.Rest
                    && i + 1 < items.size()
                    && items.get(i + 1) instanceof Item.Align;
            List<Item> after = items.subList(padded ? i + 2 : i + 1, items.size());
            if (item instanceof Item.Seek seek) {
                seek(seek, first == stretch ? start : BitSizes.VARIES, inContainer);
            } else {
                item(item, () -> BitSizes.after(tail, BitSizes.of(after)));
            }
            furthest = latest == stretch ? Math.max(furthest, at.bits()) : at.bits();
            latest = stretch;
        }
        move(furthest - at.bits());
    }

    private void item(Item item, LongSupplier tail) {
        if (item instanceof Item.Block block) {
            block(block, tail.getAsLong());
        } else if (item instanceof Item.Spare spare) {
            if (subject.command && !spare.ignored()) {
                subject.lose("a command's spare bits are not checked");
            }
            move(spare.bits());
        } else if (item instanceof Item.Align align) {
            if (at.grain() % align.bits() == 0) {
                move(Math.floorMod(-at.bits() - align.beforeBits(), (long) align.bits()));
            } else {
                toEnd(tail.getAsLong(), "padding to an alignment from a place that varies");
            }
        } else if (item instanceof Item.When when) {
            if (when.then().equals(when.otherwise())) {
                block(when.then(), tail.getAsLong());
            } else {
                Branch then = new Branch(when.then(), when.condition(), true);
                branches(List.of(then, new Branch(when.otherwise(), when.condition(), false)), tail.getAsLong());
            }
        } else if (item instanceof Item.Choice choice) {
            choice(choice, tail.getAsLong());
        } else if (item instanceof Item.Derived || item instanceof Item.DerivedTime) {
            values.derive(scope.place((Item.Named) item), container);
        } else if (item instanceof Item.Named named) {
            Item split = SizeVariants.split(named, subject, scope);
            if (split != null) {
                item(split, tail);
            } else {
                boolean fills = SizeVariants.extent(named) instanceof Extent.Rest;
                named(scope.place(named), fills ? rest(named, tail.getAsLong()) : named);
            }
        }
    }

    /** The block's start is given as a position and within the container, each where it is known. */
    private void seek(Item.Seek seek, long blockStart, long inContainer) {
        BigDecimal fixed = LinearForm.constant(seek.bits());
        long bits = fixed == null ? 0 : fixed.longValue();
        if (fixed != null && seek.from() == Item.Anchor.HERE) {
            move(bits);
        } else if (fixed != null && seek.from() == Item.Anchor.BLOCK && blockStart >= 0) {
            move(blockStart + bits - at.bits());
        } else if (fixed != null && seek.from() == Item.Anchor.PACKET && at.grain() == 0) {
            move(bits - at.bits());
        } else if (fixed != null && seek.from() == Item.Anchor.END) {
            toEnd(bits, "a position from the packet's end within a group");
        } else if (seek.from() == Item.Anchor.HERE
                || (seek.from() == Item.Anchor.PACKET && outermost)
                || (seek.from() == Item.Anchor.BLOCK && inContainer >= 0)) {
            flush();
            subject.lose("Yamcs misreads what follows a position that varies");
            Expr place = seek.from() == Item.Anchor.BLOCK
                    ? new Expr.Binary(Operator.PLUS, seek.bits(), Expr.of(inContainer))
                    : seek.bits();
            XmlTag location = location(seek.from() == Item.Anchor.HERE ? "previousEntry" : "containerStart", place);
            entries.add(nothing().add(location).add(ConditionWriter.match("IncludeCondition", guards)));
            vary(1);
        } else {
            throw new Inexpressible("a position that counts from a place that varies");
        }
    }

    private void toEnd(long bits, String otherwise) {
        if (bits < 0 || !outermost || !guards.isEmpty()) {
            throw new Inexpressible(otherwise);
        }
        flush();
        fromEnd = bits;
        vary(1);
    }

    private void choice(Item.Choice choice, long tail) {
        List<Branch> branches = new ArrayList<>();
        List<Range> taken = new ArrayList<>();
        Expr any = new Expr.Bool(false);
        for (Item.Case one : choice.cases()) {
            Expr own = ConditionWriter.within(choice.key(), one.values());
            boolean overlaps =
                    !RangeSets.intersection(taken, one.values().ranges()).isEmpty();
            Expr test = overlaps ? new Expr.Binary(Operator.AND, own, new Expr.Unary(Operator.Prefix.NOT, any)) : own;
            branches.add(new Branch(one.block(), test, true));
            taken.addAll(one.values().ranges());
            any = branches.size() == 1 ? own : new Expr.Binary(Operator.OR, any, own);
        }

        if (choice.otherwise() != null) {
            branches.add(new Branch(choice.otherwise(), any, false));
        } else {
            subject.lose("a choice that has no case for its key marks no damage");
        }
        branches(branches, tail);
    }

    private void branches(List<Branch> branches, long tail) {
        flush();
        List<XmlTag> tests = branches.stream()
                .map(branch -> branch.test(new ConditionWriter(subject, scope)))
                .toList();
        Position start = at;
        Position end = null;
        for (int i = 0; i < branches.size(); i++) {
            Item.Block block = branches.get(i).block();
            at = start;
            guards.add(tests.get(i));
            if (!subject.command && ItemSymbols.named(block).stream().anyMatch(item -> BitSizes.of(item) == 0)) {
                // An algorithm runs with a container, so a branch with derived values needs its own.
                at = part(block, scope, Info.of("branch"), at, tail, null, "");
            } else {
                block(block, tail);
                flush();
            }
            guards.remove(guards.size() - 1);
            end = end == null ? at : end.varying(at.grain()).varying(at.bits() - end.bits());
        }
        at = end == null ? start : end;
        stretch += at.grain() == 0 ? 0 : 1;
        scope.leaveBranches();
    }

    /** What fills the rest of a packet has a size that follows from the packet's length. */
    private Item.Named rest(Item.Named item, long tail) {
        long each = item instanceof Item.Array array ? BitSizes.of(array.element()) : 1;
        if (at.grain() != 0
                || tail < 0
                || each < 1
                || (item instanceof Item.Array array && array.strideBits() > each)) {
            throw new Inexpressible("something that fills the rest of a packet from a place, or in steps, that vary");
        }
        long others = at.bits() + tail;
        Expr words = others % 8 == 0 && each > 8 && Long.bitCount(each) == 1 ? words(others / 8, each / 8) : null;
        return SizeVariants.with(item, words != null ? words : Expr.parse("($length * 8 - " + others + ") / " + each));
    }

    /**
     * How many words of a power of two of bytes a space packet holds beside its other bytes. Yamcs cuts the fraction off a
     * slope, so the count comes from a further parameter: the high bits of the packet's length field.
     */
    private @Nullable Expr words(long otherBytes, long wordBytes) {
        int bits = 16 - Long.numberOfTrailingZeros(wordBytes);
        if (subject.command || !outermost || header == 0 || bits < 1 || !isSpacePacket()) {
            return null;
        }
        subject.lose("words that fill the rest of a packet gain a parameter for their count");
        String name = lengthField + "_div" + wordBytes;
        Item.Field high = Item.Field.of(Info.of(name), Encoding.unsigned(bits), Meaning.PLAIN);
        long resume = at.bits();
        move(32 - resume);
        named(scope.place(high), high);
        move(resume - at.bits());
        return new Expr.Binary(Operator.MINUS, new Expr.Name(name), Expr.of(Math.floorDiv(otherBytes - 7, wordBytes)));
    }

    private boolean isSpacePacket() {
        return subject.hasLength()
                && subject.length().equals(new Expr.Binary(Operator.PLUS, new Expr.Name(lengthField), Expr.of(7)));
    }

    private void named(ItemSymbols.Symbol symbol, Item.Named item) {
        Position start = at;
        Item.Named element = item.innermost();
        Item.Array array = item instanceof Item.Array repeated ? repeated : null;
        boolean strided =
                array != null && array.strideBits() != 0 && array.strideBits() != BitSizes.of(array.element());
        if (element instanceof Item.Group group && !subject.isAggregate(symbol.item)) {
            Position inner =
                    array == null ? at : at.varying(Math.max(1, Math.max(array.strideBits(), BitSizes.of(group))));
            part(group.block(), symbol.members(), group.info(), inner, BitSizes.VARIES, array, ExportMarks.GROUP);
        } else if (item instanceof Item.Field field
                && field.encoding() instanceof Encoding.Time time
                && TimeTypeWriter.joined(time) == null
                && !subject.command) {
            gap += time.pField().length() * 4L;
            List<String> parts = values.parts(symbol, time);
            for (int i = 0; i < parts.size(); i++) {
                XmlTag entry = new XmlTag("ParameterRefEntry", "parameterRef", parts.get(i));
                add(entry, time.parts().get(i).fixedBits(), null, "");
            }
        } else {
            String name = values.declare(symbol, strided && array != null ? array.element() : item);
            String kind = (array == null || strided ? "" : "Array") + (subject.command ? "Argument" : "Parameter");
            XmlTag entry = new XmlTag(kind + "RefEntry", subject.command ? "argumentRef" : "parameterRef", name);
            add(entry, BitSizes.of(item), strided ? array : null, "");
        }
        long bits = BitSizes.of(item);
        at = start.plus(Math.max(bits, 0));
        if (bits < 0) {
            vary(array != null && !strided ? Math.max(1, BitSizes.of(array.element())) : grain(item));
        }
        reach.put(item.info().name(), entries.size());
        if (at.equals(new Position(48, 0)) && guards.isEmpty()) {
            header = entries.size();
            boolean word = item instanceof Item.Field field && field.encoding().equals(Encoding.unsigned(16));
            lengthField = word ? item.info().name() : "";
        }
    }

    /** What the varying size of bytes is a multiple of. */
    private static long grain(Item.Named item) {
        return item instanceof Item.Field && SizeVariants.extent(item) instanceof Extent.Given size
                ? LinearForm.step(size.expr())
                : 1;
    }

    /** Adds an entry for a container of its own that holds the block, and returns where that ends. */
    private Position part(
            Item.Block block,
            ItemSymbols inner,
            Info info,
            Position start,
            long tail,
            Item.@Nullable Array repeat,
            String mark) {
        String name = subject.out.containers.reserve(subject.definition.name() + "-" + info.name());
        EntryListWriter list = new EntryListWriter(values, inner, name, start, false);
        list.block(block, tail);
        list.flush();
        subject.out.containers.tags.add(
                ExportedSets.describe(new XmlTag("SequenceContainer"), name, info, ExportMarks.PART, "")
                        .add(new XmlTag("EntryList").addAll(list.entries)));
        XmlTag entry = new XmlTag("ContainerRefEntry", "containerRef", name);
        add(entry, BitSizes.of(repeat != null ? repeat : block), repeat, mark);
        return list.at;
    }

    private void add(XmlTag entry, long bits, Item.@Nullable Array repeat, String mark) {
        if (fromEnd != null) {
            if (bits < 0 || fromEnd - gap < bits) {
                throw new Inexpressible("something of varying size that is placed from the packet's end");
            }
            placeFromEnd(entry, fromEnd - gap, bits);
        } else if (gap != 0) {
            entry.add(location("previousEntry", Expr.of(gap)));
        }
        fromEnd = null;
        gap = 0;
        List<String> marks = new ArrayList<>(mark.isEmpty() ? List.of() : List.of(mark, ""));
        List<XmlTag> later = repeat == null ? List.of() : repeat(entry, repeat, marks);
        entries.add(entry.add(ConditionWriter.match("IncludeCondition", guards))
                .add(ExportedSets.marks(marks.toArray(new String[0]))));
        entries.addAll(later);
    }

    /** Yamcs has no place from the end, but bytes whose size follows from the packet's length lead to one. */
    private void placeFromEnd(XmlTag entry, long back, long bits) {
        if (subject.command || back % 8 != 0 || !subject.hasLength()) {
            subject.lose("Yamcs loads no document with this position from a packet's end");
            entry.add(location("containerEnd", Expr.of(back - bits)));
            return;
        }
        entries.add(new XmlTag("ParameterRefEntry", "parameterRef", values.bytes(Expr.parse("$length * 8 - " + back)))
                .add(location("containerStart", Expr.of(0)))
                .add(ExportedSets.marks(ExportMarks.END, String.valueOf(back))));
    }

    /** Makes the entry repeat. Yamcs ignores a repeat's Offset, so spaced elements get further entries, returned here. */
    private List<XmlTag> repeat(XmlTag entry, Item.Array array, List<String> marks) {
        long each = BitSizes.of(array.element());
        if (array.strideBits() != 0 && (each < 0 || array.strideBits() < each)) {
            throw new Inexpressible("a stride between elements that overlap or vary in size");
        }
        long between = array.strideBits() == 0 ? 0 : array.strideBits() - each;
        long count = Extent.fixed(array.count());
        if (between > 0 && count > 1 && count <= MAX_UNROLLED) {
            marks.addAll(List.of(
                    ExportMarks.COUNT, String.valueOf(count), ExportMarks.STRIDE, String.valueOf(array.strideBits())));
            XmlTag next = entry.withoutChildren()
                    .add(location("previousEntry", Expr.of(between)))
                    .add(ConditionWriter.match("IncludeCondition", guards))
                    .add(ExportedSets.marks(ExportMarks.PART, ""));
            return Collections.nCopies((int) count - 1, next);
        }
        if (between > 0 && count != 1) {
            subject.lose("Yamcs misreads spaced elements whose count varies or is very large");
        }
        entry.add(new XmlTag("RepeatEntry")
                .add(LinearForm.into(new XmlTag("Count"), TypeSetWriter.given(array.count()), subject, scope))
                .add(between == 0 ? null : new XmlTag("Offset").add(XmlTag.text("FixedValue", between))));
        marks.addAll(count == 1 ? List.of(ExportMarks.ARRAY, "") : List.of());
        return List.of();
    }

    /** Gives bits that no entry follows to an empty one. */
    private void flush() {
        if (gap != 0 || fromEnd != null) {
            add(nothing(), 0, null, "");
        }
    }

    private XmlTag nothing() {
        XmlTag empty = new XmlTag("SequenceContainer", "abstract", true).add(new XmlTag("EntryList"));
        return new XmlTag("ContainerRefEntry", "containerRef", subject.out.containers.share(empty, "nothing"));
    }

    private XmlTag location(String anchor, Expr bits) {
        return LinearForm.into(
                new XmlTag("LocationInContainerInBits", "referenceLocation", anchor), bits, subject, scope);
    }

    private void move(long bits) {
        gap += bits;
        at = at.plus(bits);
    }

    private void vary(long step) {
        at = at.varying(step);
        stretch++;
    }
}
