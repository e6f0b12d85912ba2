package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.GrammarCheck;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.layout.IncludeConditions.Branch;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lays out the entries of one packet's containers, with their locations, repeats and include conditions. */
final class EntryListReader {
    /**
     * The container that entries stand in.
     *
     * @param start its place in the packet, or {@link BitSizes#VARIES}
     * @param conditional whether these entries are in a branch of it
     */
    private record Within(long start, boolean conditional, int steps) {
        Within deeper(boolean branch) {
            return new Within(start, conditional || branch, steps + 1);
        }
    }

    private final XtceDocument document;
    private final PacketScope scope;
    private final OperandReader operands;
    private final FieldMaker fields;
    private final FillReader fills;
    private final List<Refusal> refusals;
    private final IncludeConditions inclusions;
    private final Deque<Xml> open = new ArrayDeque<>();

    /** The algorithms whose outputs every such packet has by now. */
    private final Set<Xml> run = new HashSet<>();

    private long position;
    private int uncertain;
    private boolean movedBack;

    /** After a cycle, going on to find further faults could take for ever. */
    private boolean abandoned;

    EntryListReader(OperandReader operands, FieldMaker fields, FillReader fills, List<Refusal> refusals) {
        this.document = operands.document;
        this.scope = operands.scope;
        this.operands = operands;
        this.fields = fields;
        this.fills = fills;
        this.refusals = refusals;
        this.inclusions = new IncludeConditions(document, operands);
    }

    /**
     * The items of a container and its bases, from the root down.
     *
     * @param before called before each container's own entries
     * @param whole whether the container is a whole packet, whose end is known
     */
    List<Item> of(List<Xml> lineage, Consumer<Xml> before, BooleanSupplier whole) {
        Within within = new Within(position, false, 0);
        List<Item> items = new ArrayList<>();
        List<Xml> trailer = new ArrayList<>();
        lineage.forEach(container -> attempt(() -> fills.checksOf(container, position == 0, operands)));
        for (Xml container : lineage) {
            refusals.addAll(document.vocabulary.refusals(container));
            before.accept(container);
            List<Xml> entries = new ArrayList<>();
            for (Xml entry : container.within("EntryList")) {
                if (GrammarCheck.isRead(entry.tag()) && entry.ancillary(ExportMarks.PART) == null) {
                    // What follows an entry at the container's end, and has no place of its own, follows that.
                    boolean follows =
                            !trailer.isEmpty() && entry.equals(next(container, trailer)) && location(entry) == null;
                    (anchor(entry).equals("containerEnd") || follows ? trailer : entries).add(entry);
                }
            }
            sequence(entries, within, items);
            if (fills.isCommand() && container.child("BinaryEncoding") != null) {
                attempt(() -> ContainerRoom.requireFull(container, lineage.get(lineage.size() - 1), items, operands));
            }
        }
        if (!lineage.isEmpty()) {
            Xml last = lineage.get(lineage.size() - 1);
            attempt(() -> end(last, trailer, within, items, whole.getAsBoolean()));
        }
        lineage.forEach(container -> derive(container, items));
        if (fills.isCommand()) {
            lineage.forEach(container -> attempt(() -> ContainerRoom.requireZeroGaps(container, items)));
        }
        return items;
    }

    private static @Nullable Xml next(Xml container, List<Xml> trailer) {
        List<Xml> entries = container.within("EntryList");
        int at = entries.indexOf(trailer.get(trailer.size() - 1)) + 1;
        return at > 0 && at < entries.size() ? entries.get(at) : null;
    }

    /** Adds the outputs of the algorithms that the container or parameter triggers, and of those that they trigger. */
    void derive(Xml trigger, List<Item> items) {
        for (Xml algorithm : document.triggeredBy(trigger)) {
            if (trigger.is("Parameter") && run.contains(algorithm)) {
                continue;
            }
            if (scope.isTopLevel() && uncertain == 0) {
                run.add(algorithm);
            }
            Item.Named output = fields.derived(algorithm);
            if (output != null) {
                items.add(output);
            }
        }
    }

    /**
     * Lays out entries in their order, and conditional ones in branches.
     *
     * @param within says how many steps of the entries' conditions hold already
     */
    private void sequence(List<Xml> entries, Within within, List<Item> items) {
        List<Branch> branches = new ArrayList<>();
        for (Xml entry : entries) {
            if (!branches.isEmpty() && !inclusions.join(branches, entry, within.steps())) {
                choose(branches, within, items);
                branches.clear();
            }
            if (branches.isEmpty()) {
                attempt(() -> {
                    Criteria criteria = inclusions.nextStep(entry, within.steps());
                    if (criteria == null) {
                        entry(entry, within, items);
                    } else if (criteria.equals(Criteria.TRUE)) {
                        sequence(List.of(entry), within.deeper(false), items);
                    } else if (!criteria.equals(Criteria.FALSE)) {
                        branches.add(new Branch(criteria, entry));
                    }
                });
            }
        }
        if (!branches.isEmpty()) {
            choose(branches, within, items);
        }
    }

    private void choose(List<Branch> branches, Within within, List<Item> items) {
        long start = position;
        PacketScope.Branches names = scope.new Branches();
        List<Item.Block> blocks = new ArrayList<>();
        boolean before = movedBack;
        boolean back = false;
        uncertain++;
        for (Branch branch : branches) {
            position = start;
            movedBack = before;
            List<Item> inner = new ArrayList<>();
            sequence(branch.entries(), within.deeper(true), inner);
            back |= position >= 0 && position < start;
            names.next();
            blocks.add(Item.Block.of(inner));
        }
        uncertain--;
        names.end();
        movedBack = back;
        position = BitSizes.VARIES;
        items.add(IncludeConditions.choice(branches, blocks));
    }

    private void entry(Xml entry, Within within, List<Item> items) {
        int fromEnd = ExportMarks.number(entry, ExportMarks.END);
        if (fromEnd >= 0) {
            items.add(new Item.Seek(Item.Anchor.END, Expr.of(fromEnd), entry.origin()));
            position = BitSizes.VARIES;
            return;
        }
        locate(entry, within, items);
        items.addAll(content(entry));
    }

    private void locate(Xml entry, Within within, List<Item> items) {
        Xml location = location(entry);
        String anchor = anchor(entry);
        if (movedBack && anchor.equals("previousEntry")) {
            movedBack = false;
            throw entry.unsupported("an entry that follows a conditional one which overlaps earlier entries");
        }
        movedBack = false;
        if (location == null) {
            return;
        }
        Expr bits = operands.integer(location);
        Long fixed = XmlLiterals.constant(bits);
        if (anchor.equals("previousEntry")) {
            if (fixed == null || fixed != 0) {
                items.add(new Item.Seek(Item.Anchor.HERE, bits, location.origin()));
            }
            position = fixed == null || position < 0 ? BitSizes.VARIES : position + fixed;
        } else if (anchor.equals("containerStart") && (fixed == null || fixed >= 0)) {
            long target = fixed == null ? BitSizes.VARIES : BitSizes.after(within.start(), fixed);
            if (within.conditional() && within.start() < 0) {
                throw location.unsupported("a conditional entry placed from the start of a container that moves");
            }
            if (target < 0 || target != position) {
                Item.Anchor from = within.conditional() ? Item.Anchor.PACKET : Item.Anchor.BLOCK;
                Expr place = within.conditional() ? XmlLiterals.plus(bits, within.start()) : bits;
                items.add(new Item.Seek(from, place, location.origin()));
            }
            position = target;
        } else {
            throw location.unsupported("a location of " + bits + " from \"" + anchor + "\"");
        }
    }

    /** The entry's items at the position, which it moves on. */
    private List<Item> content(Xml entry) {
        document.spend(entry);
        long start = position;
        Xml repeat = entry.child("RepeatEntry");
        int unrolled = ExportMarks.number(entry, ExportMarks.COUNT);
        Expr count = repeat == null ? Expr.of(Math.max(1, unrolled)) : operands.size(repeat.requiredChild("Count"));
        boolean group = entry.ancillary(ExportMarks.GROUP) != null;
        if (count.equals(Expr.of(1)) && entry.ancillary(ExportMarks.ARRAY) == null) {
            if (entry.is("ContainerRefEntry") && !group) {
                return inPlace(entry);
            } else if (entry.is("IndirectParameterRefEntry")) {
                position = BitSizes.VARIES;
                return List.of(indirect(entry));
            }
            List<Item> items = List.copyOf(named(entry, new FieldMaker.Place(start, uncertain == 0, 0, open.size())));
            position = BitSizes.after(start, BitSizes.of(items));
            return items;
        }
        position = BitSizes.VARIES;
        Item.Named element;
        uncertain++;
        try {
            element = named(entry, new FieldMaker.Place(BitSizes.VARIES, false, 1, open.size()))
                    .get(0);
        } finally {
            uncertain--;
        }
        int stride =
                repeat == null ? Math.max(0, ExportMarks.number(entry, ExportMarks.STRIDE)) : stride(repeat, element);
        Item array = new Item.Array(element, new Extent.Given(count), stride);
        position = BitSizes.after(start, BitSizes.of(array));
        return List.of(array);
    }

    private int stride(Xml repeat, Item.Named element) {
        Xml offset = repeat.child("Offset");
        Long gap = offset == null ? Long.valueOf(0) : XmlLiterals.constant(operands.size(offset));
        if (offset == null || (gap != null && gap == 0)) {
            return 0;
        }
        long stride = gap == null ? BitSizes.VARIES : BitSizes.after(BitSizes.of(element), gap);
        if (stride < 0 || offset.integer("offsetSizeInBits", 1) != 1) {
            throw offset.unsupported("an Offset that varies, or lies between entries whose size varies,");
        }
        return (int) stride;
    }

    private List<Item.Named> named(Xml entry, FieldMaker.Place place) {
        if (entry.is("FixedValueEntry")) {
            return List.of(fields.fixed(entry, place));
        }
        if (entry.is("IndirectParameterRefEntry")) {
            Info info = Info.of(scope.invent("indirect"), entry.origin());
            scope.enter(info.name());
            try {
                return List.of(new Item.Group(info, Item.Block.of(List.of(indirect(entry)))));
            } finally {
                scope.leave(true);
            }
        }
        if (entry.is("ContainerRefEntry")) {
            Xml container = document.names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER);
            Info info = document.names.info(container, scope.claim(NameIndex.shown(container)));
            scope.enter(info.name());
            try {
                return List.of(new Item.Group(info, Item.Block.of(included(entry, container))));
            } finally {
                scope.leave(place.dimensions() > 0);
            }
        }
        NameIndex.Target target = entry.tag().contains("Argument")
                ? operands.argument(entry, entry.get("argumentRef", entry.get("parameterRef", "")))
                : document.names.parameter(entry);
        if (!target.members().isEmpty()) {
            String whole = entry.get("parameterRef", entry.get("argumentRef", ""));
            throw entry.unsupported("an entry for \"" + whole + "\", a part of "
                    + target.element().name() + ",");
        }
        return fields.of(target, target.element(), entry.child("DimensionList"), place);
    }

    private Item indirect(Xml entry) {
        return new IndirectEntries(document, scope, operands, fields).of(entry, open.size());
    }

    /** A container's items without a group around them; a block keeps their locations apart. */
    private List<Item> inPlace(Xml entry) {
        long start = position;
        List<Item> items = included(entry, document.names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER));
        position = BitSizes.after(start, BitSizes.of(items));
        return items.stream().anyMatch(Item.Seek.class::isInstance) ? List.of(Item.Block.of(items)) : items;
    }

    private List<Item> included(Xml entry, Xml container) {
        if (open.contains(container) || open.size() >= XtceDocument.MAX_NESTING) {
            abandoned = true;
            throw entry.malformed(
                    container.name() + " holds itself, or nests deeper than the limit of " + XtceDocument.MAX_NESTING);
        }
        if (position != 0 && container.flag("abstract", false) && document.hasVariants(container)) {
            throw entry.unsupported(
                    "a reference that leaves open which container derived from " + container.name() + " is meant");
        }
        open.push(container);
        try {
            return of(document.lineage(container), this::restrictIncluded, () -> false);
        } finally {
            open.pop();
            movedBack = false;
        }
    }

    /** In a command, restrictions give values to the entries of the bases, also where the container is included. */
    private void restrictIncluded(Xml container) {
        Xml criteria = fills.isCommand() ? container.child("BaseContainer", "RestrictionCriteria") : null;
        if (criteria == null) {
            return;
        }
        if (uncertain > 0 || !scope.isTopLevel()) {
            throw criteria.unsupported("a restriction of a container that a command repeats or may lack");
        }
        fills.keys().add(new CriteriaReader(document, operands, OperandReader.Use.PRESENCE).of(criteria));
    }

    /** Places the entries that count from the container's end, and fills the container to its stated size. */
    private void end(Xml container, List<Xml> trailer, Within within, List<Item> items, boolean whole) {
        Xml stated = ContainerRoom.statedSize(container);
        Expr size = stated == null ? null : operands.size(stated);
        long used = BitSizes.of(items);
        if (stated != null && size instanceof Expr.Int fixed && fixed.value().longValue() < used) {
            Refusal wrong =
                    stated.malformed(container.name() + " states " + size + " bits, but its entries take " + used);
            if (fills.isCommand()) {
                throw wrong;
            }
            document.warn(wrong, "");
            size = null;
        }
        for (int i = 0; i < trailer.size(); i++) {
            Xml entry = trailer.get(i);
            Criteria criteria = inclusions.of(entry);
            if (criteria.equals(Criteria.FALSE)) {
                continue;
            }
            PacketScope.Branches names = criteria.equals(Criteria.TRUE) ? null : scope.new Branches();
            position = BitSizes.VARIES;
            List<Item> content = new ArrayList<>(content(entry));
            Xml location = location(entry);
            if (location != null) {
                Long gap = XmlLiterals.constant(operands.size(location));
                long back = gap == null ? BitSizes.VARIES : BitSizes.after(BitSizes.of(content), gap);
                // Without a stated size, only a packet of whole bytes has an end that is known beforehand.
                boolean fromEnd = whole && (used < 0 || (used + back) % 8 == 0);
                if (back < 0
                        || (size != null && names != null)
                        || (size == null && !fromEnd && back != BitSizes.of(content))) {
                    throw location.unsupported("this location from the end of a container");
                }
                if (size != null) {
                    content.add(0, new Item.Seek(Item.Anchor.BLOCK, XmlLiterals.plus(size, -back), location.origin()));
                } else if (fromEnd) {
                    content.add(0, new Item.Seek(Item.Anchor.END, Expr.of(back), location.origin()));
                }
            }
            if (names == null) {
                items.addAll(content);
            } else {
                names.next();
                names.end();
                items.add(new Item.When(
                        criteria.expr(), Item.Block.of(content), Item.Block.of(List.of()), entry.origin()));
            }
        }
        Long bits = size == null ? null : XmlLiterals.constant(size);
        if (bits != null && bits > 0 && items.isEmpty()) {
            items.add(new Item.Spare(bits.intValue(), true, null));
        } else if (size != null && (bits == null || bits != BitSizes.of(items))) {
            items.add(new Item.Seek(Item.Anchor.BLOCK, size, container.origin()));
        }
        position = BitSizes.after(within.start(), BitSizes.of(items));
    }

    private static @Nullable Xml location(Xml entry) {
        return entry.child("LocationInContainerInBits");
    }

    private static String anchor(Xml entry) {
        Xml location = location(entry);
        return location == null ? "previousEntry" : location.get("referenceLocation", "previousEntry");
    }

    private void attempt(Runnable step) {
        try {
            if (!abandoned) {
                step.run();
            }
        } catch (Refusal e) {
            refusals.add(e);
            position = BitSizes.VARIES;
        }
    }
}
