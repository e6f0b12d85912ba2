package dev.kiruna.core.internal.write;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.Words;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a caller gave, for one build. In a map, a name may end in {@code :raw}. */
final class Arguments implements ValueSource {
    private static final String RAW = ":raw";

    /** For the root and for each open element: the values that the layout has not taken yet. */
    private final Deque<Map<Slot, Given>> levels = new ArrayDeque<>();

    private final Map<Node.Array, Given> counted = new IdentityHashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    private final InnerBuilder commands;

    Arguments(Map<Slot, Given> top, InnerBuilder commands) {
        this.commands = commands;
        levels.push(new LinkedHashMap<>(top));
    }

    /**
     * Adds a value, or each member of a group's, to a level. A null stands for no value.
     *
     * @throws IllegalArgumentException for a member that the group does not have
     */
    static void spread(Slot slot, @Nullable Object value, boolean raw, Map<Slot, Given> level) {
        if (value == null) {
            return;
        }
        if (slot.type() != ValueType.GROUP) {
            level.put(slot, new Given(value, raw));
            return;
        }
        if (!(value instanceof Map<?, ?> members)) {
            throw new IllegalArgumentException(slot + " is a group; give an object with " + Words.list(slot.members()));
        }
        Set<Slot> named = new HashSet<>();
        members.forEach((key, inner) -> {
            String name = String.valueOf(key);
            boolean marked = name.endsWith(RAW) && slot.member(name) == null;
            Slot member = slot.member(marked ? name.substring(0, name.length() - RAW.length()) : name);
            if (member == null) {
                throw new IllegalArgumentException(
                        slot + " has no member " + name + Words.didYouMean(name, slot.memberNames()));
            }
            if (!named.add(member)) {
                throw new IllegalArgumentException(slot + " has two values for " + member);
            }
            spread(member, inner, raw || marked, level);
        });
    }

    private Map<Slot, Given> level() {
        return levels.getFirst();
    }

    @Override
    public @Nullable Given value(Leaf leaf, Cursor cursor) {
        Given given = level().remove(leaf.slot);
        Content.Command held = OctetsLeaf.commandIn(leaf);
        return given != null && held != null && held.headBytes() == 0 && given.value() instanceof Map<?, ?> command
                ? new Given(commands.build(cursor.path(leaf.slot), command), true)
                : given;
    }

    @Override
    public int count(Node.Array array, Cursor cursor) {
        counted.remove(array);
        Given given = level().remove(array.slot);
        if (given == null) {
            return -1;
        }
        List<?> elements = elements(given.value());
        if (elements == null) {
            problems.add(cursor.path(array.slot) + " is an array; give a list, such as [1, 2]");
            return -1;
        }
        counted.put(array, new Given(elements, given.raw()));
        return elements.size();
    }

    private static @Nullable List<?> elements(Object value) {
        if (value instanceof Collection<?> list) {
            return new ArrayList<>(list);
        }

        return value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList()
                : null;
    }

    @Override
    public void enter(Node.Array array, int index, Cursor cursor) {
        Map<Slot, Given> level = new LinkedHashMap<>();
        Given given = counted.get(array);
        try {
            if (given != null) {
                spread(array.slot.element(), unsigned(array, ((List<?>) given.value()).get(index)), given.raw(), level);
                TimeParts.resolve(level);
            }
        } catch (IllegalArgumentException e) {
            problems.add(cursor.path(array.slot.element()) + ": " + e.getMessage());
        }
        levels.push(level);
    }

    /** Java's bytes are signed, but stand for 0 to 255 in a field that is not. */
    private static @Nullable Object unsigned(Node.Array array, @Nullable Object element) {
        return element instanceof Byte small
                        && array.element instanceof NumberLeaf leaf
                        && leaf.codec != null
                        && leaf.codec.format() == NumberCodec.Format.UNSIGNED
                ? (Object) Byte.toUnsignedInt(small)
                : element;
    }

    @Override
    public void leave() {
        levels.pop().keySet().forEach(slot -> unused.add(slot + " is not in the layout that the other values select"));
    }

    @Override
    public Node.Block guess(Node.Branch branch, Cursor cursor) {
        List<Node.Block> named = branch.blocks.stream()
                .filter(block -> block.all().anyMatch(node -> level().containsKey(node.parameter())))
                .toList();
        return named.isEmpty() ? branch.blocks.get(branch.blocks.size() - 1) : named.get(0);
    }

    @Override
    public List<String> problems(boolean complete) {
        if (complete) {
            leave();
            problems.addAll(unused);
        }
        return problems;
    }
}
