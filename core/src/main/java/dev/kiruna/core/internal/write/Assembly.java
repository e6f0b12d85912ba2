package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.layout.Tail;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One build of one packet. It walks the plan as the reader does, writing what the source gives and what the definition
 * fills in. It collects every problem that it can before it gives up.
 */
final class Assembly {
    /** A derived parameter that the caller gave, to be compared with what the packet gives. */
    record Claim(Visit at, Leaf leaf, ValueSource.Given given) {}

    /** How many elements an array was given, in one element of the arrays around it. */
    record Counted(Slot array, int outer, long count) {}

    /** Ends a walk whose layout cannot go on. */
    private static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stuck() {
            super(null, null, false, false);
        }
    }

    final Cursor cursor = new Cursor();
    final List<Visit> visits = new ArrayList<>();
    final List<Claim> claims = new ArrayList<>();
    final List<Counted> counts = new ArrayList<>();
    final Set<String> problems = new LinkedHashSet<>();

    private final Plan plan;
    private final ValueSource source;
    private final boolean checked;
    private final PacketCanvas canvas;
    private final OpenFields open;
    private final FieldFiller fields;

    /** The packet's bits, from when they are known. */
    private long packetBits;

    private long furthest;
    private int elements;

    /** A background that is not empty gives the packet's length, and the bits that no field covers. */
    Assembly(Plan plan, FieldDefaults defaults, ValueSource source, boolean checked, byte[] background) {
        this.plan = plan;
        this.source = source;
        this.checked = checked;
        canvas = new PacketCanvas(cursor.memory, background);
        open = new OpenFields(cursor, canvas);
        fields = new FieldFiller(plan, defaults, cursor, canvas, open, checked, problems);
        packetBits =
                background.length > 0 ? 8L * background.length : plan.statedLength > 0 ? 8L * plan.statedLength : -1;
    }

    /** The bytes, or null where there are {@link #problems}. */
    byte @Nullable [] build() {
        return build(anyCursor -> {});
    }

    /** The same, with a step that gives the packet the values of its references once its header is written. */
    byte @Nullable [] build(Consumer<Cursor> recall) {
        cursor.begin(plan);
        open.begin(packetBits >= 0);
        boolean complete = false;
        try {
            canvas.reach(Math.max(packetBits, 0));
            block(plan.body, 0);
            complete = true;
            if (checked && packetBits >= 0 && furthest > packetBits) {
                problems.add("the values take " + (furthest + 7) / 8 + " bytes, but the packet has " + packetBits / 8);
            }
        } catch (Stuck stuck) {
            // A missing value is reported with the others below.
            complete = false;
        } catch (IllegalArgumentException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        problems.addAll(source.problems(complete));
        recall.accept(cursor);
        fields.finish(complete);
        return problems.isEmpty() ? canvas.toBytes() : null;
    }

    private Stuck stuck(String problem) {
        problems.add(problem);
        return new Stuck();
    }

    private int block(Node.Block block, int start) {
        int at = start;
        int end = start;
        for (Node node : block.nodes) {
            long next;
            try {
                next = node(node, start, at);
            } catch (NoValue none) {
                throw isLacking(none)
                        ? new Stuck()
                        : stuck("the layout cannot be worked out at " + what(node) + ": " + none.getMessage());
            }
            if (next < 0) {
                throw stuck("a position lies before the packet's start");
            }
            canvas.reach(next);
            at = (int) next;
            end = Math.max(end, at);
            furthest = Math.max(furthest, at);
        }
        return end;
    }

    private boolean isLacking(NoValue none) {
        OpenFields.Open field = none == NoValue.PENDING ? open.met() : null;
        return field != null && open.isLacking(field);
    }

    private String what(Node node) {
        Slot slot = node.parameter();
        return slot != null
                ? cursor.path(slot)
                : node instanceof Node.Branch branch ? branch.source().toString() : "a position";
    }

    private long seek(Node.Seek seek, int start, int at) {
        long bits = Math.max(-1L << 40, Math.min(open.settled(() -> seek.bits().of(cursor)), 1L << 40));
        if (seek.from == Item.Anchor.END && packetBits < 0) {
            packetBits = assumedBits(plan, seek, furthest, bits);
            canvas.reach(packetBits);
        }
        return BitPositions.seek(seek.from, bits, start, at, packetBits);
    }

    /** The shortest packet in which the items placed from the end, of which this is the first, follow the others. */
    static long assumedBits(Plan plan, Node.Seek first, long furthest, long fromEnd) {
        long fixedEnd = plan.leaves.stream()
                .filter(leaf -> leaf.slot.fixed() != null)
                .mapToLong(leaf -> leaf.bitOffset() + leaf.bitLength())
                .max()
                .orElse(0);
        return (Math.max(furthest, fixedEnd) + Math.max(fromEnd, Tail.furthestBack(first)) + 7) / 8 * 8;
    }

    private long node(Node node, int blockStart, int at) {
        open.reach(at);
        return switch (node.kind) {
            case LEAF -> leaf((Leaf) node, at);
            case GAP -> (long) at + ((Node.Gap) node).bitsAt(at);
            case SEEK -> seek((Node.Seek) node, blockStart, at);
            case BLOCK -> block((Node.Block) node, at);
            case GROUP, ARRAY -> container(node, at);
            case BRANCH -> block(choose((Node.Branch) node), at);
        };
    }

    private int container(Node node, int at) {
        Slot slot = Objects.requireNonNull(node.parameter());
        cursor.place(slot, 1, at, 0);
        int end = node instanceof Node.Group group ? block(group.block, at) : array((Node.Array) node, at);
        cursor.place(slot, 1, at, end - at);
        return end;
    }

    private Node.Block choose(Node.Branch branch) {
        Node.Block chosen;
        try {
            chosen = open.<Node.@Nullable Block>settled(() -> branch.select(cursor));
        } catch (NoValue none) {
            if (none != NoValue.PENDING || (isLacking(none) && !counts(open.pendingSlot(), branch))) {
                throw none;
            }
            return source.guess(branch, cursor);
        }
        if (chosen == null) {
            throw stuck(branch.source() + " is " + branch.decision().key().text(cursor) + ", but must be one of "
                    + Words.list(((Item.Choice) branch.item)
                            .cases().stream().map(Item.Case::values).toList()));
        }
        return chosen;
    }

    /** Whether a count or size within the branch reads the field, which can then be solved from what is given there. */
    private static boolean counts(@Nullable Slot field, Node.Branch branch) {
        return branch.all()
                .map(node -> node instanceof Node.Array array
                        ? array.count()
                        : node.octets() == null ? null : node.octets().size())
                .anyMatch(amount -> amount != null && amount.inputs().contains(field));
    }

    /** The value of a count or size that nothing given determines; -1 where that is still open. */
    private long known(Node.@Nullable Amount amount) {
        try {
            long value = amount == null ? -1 : open.settled(() -> amount.of(cursor));
            if (amount != null && (value < 0 || value > 8L * PacketCanvas.MAX_BYTES)) {
                throw stuck(amount + " is " + value + ", which is no count or size");
            }
            return value;
        } catch (NoValue none) {
            if (none != NoValue.PENDING) {
                throw none;
            }
            return -1;
        }
    }

    /** The bits that an item which fills the rest must take; -1 where they are free. */
    private long rest(Node node, int at) {
        return packetBits < 0 ? -1 : Math.max(0, packetBits - at - open.settled(() -> Tail.after(node, cursor)));
    }

    /** The count or size for what was given, which must fit it. */
    private long fit(Node node, Node.Amount amount, long given, LongPredicate fits, LongFunction<String> words) {
        String problem = what(node) + " has " + words.apply(given);
        try {
            long solved = amount.term() == null ? amount.constant() : open.solve(amount, given, fits);
            if (fits.test(solved)) {
                return solved;
            }
            if (checked || amount.term() == null) {
                problems.add(problem + ", but needs " + words.apply(solved)
                        + (amount.term() == null ? "" : " by the other values"));
            }
        } catch (IllegalArgumentException e) {
            problems.add(problem + ", and " + e.getMessage());
        }
        return given;
    }

    private int array(Node.Array array, int start) {
        int given = source.count(array, cursor);
        long count = given;
        if (given >= 0 && array.count() != null) {
            fit(array, array.count(), given, solved -> solved == given, n -> n + (n == 1 ? " element" : " elements"));
        } else if (given < 0) {
            count = unstatedCount(array, start);
        }
        counts.add(new Counted(array.slot, cursor.element(array.slot.scope()), count));
        long at = start;
        int end = start;
        for (int index = 0; index < count; index++) {
            if (++elements > PacketCanvas.MAX_BYTES / 16 || !cursor.addElement(array.slot, index)) {
                throw stuck(what(array) + " has too many elements");
            }
            canvas.reach(at);
            source.enter(array, index, cursor);
            int next = (int) node(array.element, (int) at, (int) at);
            source.leave();
            end = Math.max(end, next);
            at += BitPositions.step(array.strideBits, next - at);
        }
        return array.count() == null ? padded(array, end) : end;
    }

    /** Where an array that fills the rest ends with its padding, so that the items after it end the packet. */
    private int padded(Node.Array array, int end) {
        if (packetBits >= 0) {
            return end + (int) rest(array, end);
        }
        try {
            return end + Math.floorMod(-end - Tail.after(array, cursor), 8);
        } catch (NoValue notYet) {
            return end + Math.floorMod(-end, 8);
        }
    }

    private long unstatedCount(Node.Array array, int start) {
        long step = BitPositions.step(array.strideBits, array.element.bitLength());
        long count =
                array.count() == null && packetBits >= 0 && step > 0 ? rest(array, start) / step : known(array.count());
        if (count >= 0) {
            return count;
        }
        int chosen = Math.max(FieldDefaults.count(array, cursor), source.inventCount(array, cursor));
        if (chosen < 0) {
            problems.add(what(array) + " is missing: expected a list");
        }
        if (array.count() != null) {
            int assumed = Math.max(chosen, 0);
            int before = problems.size();
            fit(array, array.count(), assumed, solved -> solved == assumed, n -> n + " elements");
            // Its counter has only been closed, so that it is not reported as missing too.
            if (chosen < 0 && problems.size() > before) {
                problems.remove(List.copyOf(problems).get(before));
            }
        }
        return chosen;
    }

    private int leaf(Leaf leaf, int at) {
        ValueSource.Given given = source.value(leaf, cursor);
        int element = cursor.element(leaf.slot.scope());
        if (!leaf.isStored()) {
            cursor.place(leaf.slot, leaf.variant, at, 0);
            if (given != null) {
                claims.add(new Claim(new Visit(leaf, element, at, 0), leaf, given));
            }
            return at;
        }
        long bits = leaf.bitLength();
        OctetsLeaf octets = leaf.octets();
        // A number whose text has a fixed size is written as any other.
        if (octets != null && (octets == leaf || bits < 0)) {
            ValueSource.Given value = given != null ? given : fields.unstated(leaf);
            bits = octets.fillsRest() ? rest(leaf, at) : value == null ? known(octets.size()) : -1;
            if (value == null && octets == leaf) {
                value = given = source.invent(octets, bits, cursor);
            }
            bits = value == null ? Math.max(bits, 0) : size(leaf, octets.size(), value, bits);
        }
        canvas.reach(at + bits);
        Visit visit = new Visit(leaf, element, at, (int) bits);
        visits.add(visit);
        fields.write(visit, leaf, given, source.claims());
        return at + (int) bits;
    }

    private long size(Leaf leaf, Node.@Nullable Amount stated, ValueSource.Given value, long known) {
        FieldImage image;
        try {
            image = ValueEncoder.encode(leaf, cursor, value.value(), value.raw());
        } catch (IllegalArgumentException e) {
            throw stuck(what(leaf) + ": " + e.getMessage());
        }
        LongFunction<String> words =
                bits -> bits % 8 != 0 ? bits + " bits" : bits / 8 + (bits == 8 ? " byte" : " bytes");
        if (stated != null) {
            return fit(leaf, stated, image.bits(), image::fits, words);
        }
        if (known >= 0 && !image.fits(known) && checked) {
            problems.add(what(leaf) + " has " + words.apply(image.bits()) + ", but needs " + words.apply(known));
        }
        return known >= 0 && image.fits(known) ? known : image.bits();
    }
}
