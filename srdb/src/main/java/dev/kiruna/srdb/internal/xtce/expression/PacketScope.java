package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that one packet's layout holds so far, and the names by which expressions reach them. */
public final class PacketScope {
    /**
     * A value or array in the packet.
     *
     * @param optional whether a packet may lack it
     * @param bitOffset or {@link BitSizes#VARIES}
     */
    public record Slot(
            Expr expr, ScalarType scalar, Encoding encoding, boolean optional, long bitOffset, int dimensions) {
        public Slot at(Expr place, boolean mayLack, int rank) {
            return new Slot(place, scalar, encoding, mayLack, rank == dimensions ? bitOffset : BitSizes.VARIES, rank);
        }
    }

    /** The packet, or a group in it. */
    static final class Frame {
        private final int index;
        private final String name;
        private final Set<String> names = new HashSet<>();
        private final Set<String> declared = new HashSet<>();
        private final Set<String> invented = new HashSet<>();
        private final Map<String, Integer> repeats = new HashMap<>();
        private final Map<NameIndex.Target, Slot> slots = new LinkedHashMap<>();
        private final List<Map.Entry<String, String>> claimed = new ArrayList<>();
        private final List<Change> changes = new ArrayList<>();

        private Frame(int index, String name) {
            this.name = name;
            this.index = index;
        }
    }

    private record Change(NameIndex.Target target, @Nullable Slot before, Slot after) {}

    private static final Pattern ELEMENT = Pattern.compile("\\[(\\d{1,9})]$");

    private final List<Frame> all = new ArrayList<>();
    private final Deque<Frame> open = new ArrayDeque<>();
    private final @Nullable PacketScope earlier;
    private boolean lookedAhead;

    /** Calibrations may use later values: {@code earlier} is the scope of a first pass over the same layout. */
    public PacketScope(@Nullable PacketScope earlier) {
        this.earlier = earlier;
        enter("");
    }

    /** Whether a second pass could find something that this one did not. */
    public boolean needsSecondPass() {
        return earlier == null
                && (lookedAhead
                        || all.stream().anyMatch(frame -> !Collections.disjoint(frame.invented, frame.declared)));
    }

    public boolean isTopLevel() {
        return open.size() == 1;
    }

    /** A reference from within the open groups, as the packet makes it. */
    public Expr fromTop(Expr reference) {
        Expr whole = reference;
        for (Frame frame : open) {
            whole = frame.index == 0 ? whole : inside(frame.name, whole);
        }
        return whole;
    }

    public void enter(String name) {
        Frame frame = new Frame(all.size(), name);
        all.add(frame);
        open.push(frame);
    }

    /** Ends a group. Its members stay within reach through its name, unless it is repeated. */
    public void leave(boolean repeated) {
        Frame group = open.pop();
        if (!repeated) {
            group.slots.forEach((target, slot) ->
                    put(target, slot.at(inside(group.name, slot.expr()), slot.optional(), slot.dimensions())));
        }
    }

    /** The name, or where the packet or group has it already, the name with _2, _3 and so on. */
    public String claim(String name) {
        open.element().declared.add(name);
        return take(name, true);
    }

    /** As {@link #claim}, for a name that the document does not have. It gives way to those that it has. */
    public String invent(String name) {
        return take(name, false);
    }

    private String take(String name, boolean declared) {
        Frame frame = open.element();
        Set<String> reserved = whole(frame).declared;
        String free = name;
        boolean own = declared;
        while ((!own && reserved.contains(free)) || !frame.names.add(free)) {
            free = name + "_" + (frame.repeats.merge(name, 1, Integer::sum) + 1);
            own = false;
        }
        if (!own) {
            frame.invented.add(free);
        }
        frame.claimed.add(Map.entry(name, free));
        return free;
    }

    /** The frame as the first pass left it, where there was one. */
    private Frame whole(Frame frame) {
        return earlier == null || frame.index >= earlier.all.size() ? frame : earlier.all.get(frame.index);
    }

    public void put(NameIndex.Target target, Slot slot) {
        Frame frame = open.element();
        frame.changes.add(new Change(target, frame.slots.put(target, slot), slot));
    }

    /** The parameters in the packet or group that is being laid out. */
    public List<Xml> parameters() {
        return open.element().slots.keySet().stream()
                .map(NameIndex.Target::element)
                .distinct()
                .toList();
    }

    /** Where the value is already, if it is within reach. */
    public @Nullable Slot placed(NameIndex.Target target) {
        for (Frame frame : open) {
            Slot slot = frame.slots.get(target);
            if (slot != null) {
                boolean hidden = frame != open.element()
                        && open.element().names.contains(path(slot.expr()).get(0));
                return slot.at(slot.expr(), slot.optional() || hidden, slot.dimensions());
            }
        }
        return null;
    }

    /** The latest instance of the value; with {@code anywhere}, else a later one. */
    @Nullable
    Slot find(Xml from, NameIndex.Target target, boolean anywhere) {
        Matcher element = ELEMENT.matcher(target.members());
        if (element.find()) {
            Slot array = find(from, new NameIndex.Target(target.element(), element.replaceFirst("")), anywhere);
            if (array == null || array.dimensions() == 0) {
                return null;
            }
            Expr index = Expr.of(Long.parseLong(element.group(1)));
            return array.at(new Expr.Index(array.expr(), index), array.optional(), array.dimensions() - 1);
        }
        List<Frame> inner = new ArrayList<>();
        for (Frame frame : open) {
            Frame whole = whole(frame);
            Slot slot = frame.slots.get(target);
            if (slot == null && anywhere) {
                lookedAhead = true;
                slot = whole.slots.get(target);
            }
            if (slot != null) {
                String first = path(slot.expr()).get(0);
                if (inner.stream().anyMatch(group -> group.names.contains(first))) {
                    throw from.unsupported("a reference to " + first + " from a group with its own " + first);
                }
                return slot;
            }
            inner.add(whole);
        }
        return null;
    }

    /**
     * The member of an open aggregate that a reference means, such as {@code n} or {@code head.n}, or null.
     *
     * @param later whether to look at those that are not laid out yet, instead of those that are
     */
    NameIndex.@Nullable Target sibling(String reference, boolean later) {
        String members = "." + reference.replace('/', '.');
        long depth = members.chars().filter(c -> c == '.').count();
        lookedAhead |= later && !isTopLevel();
        for (Frame frame : open) {
            Frame seen =
                    later && earlier != null && frame.index < earlier.all.size() ? earlier.all.get(frame.index) : frame;
            for (Map.Entry<NameIndex.Target, Slot> one :
                    frame.index == 0 ? Set.<Map.Entry<NameIndex.Target, Slot>>of() : seen.slots.entrySet()) {
                if (one.getKey().members().endsWith(members)
                        && path(one.getValue().expr()).size() == depth) {
                    return one.getKey();
                }
            }
        }
        return null;
    }

    /** The names in a reference such as {@code header.apid}; an element of an array has its array's. */
    public static List<String> path(Expr reference) {
        if (reference instanceof Expr.Member member) {
            List<String> path = new ArrayList<>(path(member.of()));
            path.add(member.name());
            return path;
        }
        return reference instanceof Expr.Index index ? path(index.of()) : List.of(((Expr.Name) reference).name());
    }

    private static Expr inside(String group, Expr reference) {
        Expr whole = new Expr.Name(group);
        for (String name : path(reference)) {
            whole = new Expr.Member(whole, name);
        }
        return whole;
    }

    /** Parts of which a packet holds at most one. They may use the same names, and do not see each other. */
    public final class Branches {
        private final Frame frame = open.element();
        private final int firstClaim = frame.claimed.size();
        private final int firstChange = frame.changes.size();
        private final List<Map.Entry<String, String>> claimed = new ArrayList<>();
        private final List<Change> changes = new ArrayList<>();

        /** Ends one branch. */
        public void next() {
            claimed.addAll(frame.claimed.subList(firstClaim, frame.claimed.size()));
            while (frame.claimed.size() > firstClaim) {
                Map.Entry<String, String> claim = frame.claimed.remove(frame.claimed.size() - 1);
                frame.repeats.remove(claim.getKey());
                frame.names.remove(claim.getValue());
            }
            changes.addAll(frame.changes.subList(firstChange, frame.changes.size()));
            while (frame.changes.size() > firstChange) {
                Change change = frame.changes.remove(frame.changes.size() - 1);
                frame.slots.compute(change.target(), (target, slot) -> change.before());
            }
        }

        public void end() {
            frame.claimed.addAll(claimed);
            claimed.forEach(claim -> frame.names.add(claim.getValue()));
            for (Change change : changes) {
                Slot slot = change.after();
                put(change.target(), slot.at(slot.expr(), true, slot.dimensions()));
            }
        }
    }
}
