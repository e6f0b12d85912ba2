package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Interval;
import dev.kiruna.core.LimitSet;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.model.Info;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parameter. Branches that use one name share a slot, each with a variant of its own. The {@link Linker} fills it. */
public final class Slot implements Parameter {
    /** What the layout holds for it. */
    public enum Shape {
        LEAF,
        GROUP,
        ARRAY
    }

    public final Info info;
    public final Shape shape;
    final ElementScope scope;
    final int cell;

    /** Its position among its parent's members. */
    int position;

    /** The group or array around it; the root group has none. */
    final @Nullable Slot parent;

    /** Its rank in the definition. */
    public final int rank;

    List<Leaf> leaves = List.of();
    private final List<Slot> members;
    private final Map<String, Slot> byName;
    private final Map<String, Slot> byAlias;

    /** The nodes of a group or array: one for each branch that has it. */
    List<Node> containers = List.of();

    List<String> labels = List.of();

    /** Its only variant, where every packet holds that at the same place. */
    @Nullable
    Leaf fixed;

    /** Whether it stands in a branch, so that an element of its scope may lack it. */
    boolean optional;

    @Nullable
    Strip strip;

    /** The cell that places it in a brief layout, and how many bits after that place it starts. */
    int stripCell;

    int bitInStrip;
    int bitsInStrip;

    public Slot(Info info, Shape shape, ElementScope scope, @Nullable Slot parent, int rank) {
        this.info = info;
        this.shape = shape;
        this.scope = scope;
        this.parent = parent;
        this.rank = rank;
        this.cell = scope.reserve(shape == Shape.ARRAY ? 5 : 3);
        this.stripCell = cell;
        this.members = shape == Shape.LEAF ? List.of() : new ArrayList<>();
        this.byName = shape == Shape.LEAF ? Map.of() : new HashMap<>();
        this.byAlias = shape == Shape.LEAF ? Map.of() : new HashMap<>();
    }

    void addContainer(Node node) {
        List<Node> more = new ArrayList<>(containers);
        more.add(node);
        containers = more;
    }

    void add(Slot member) {
        members.add(member);
        byName.put(member.name(), member);
        for (String alias : member.aliases()) {
            // An alias of two parameters names neither; this group stands for that.
            Slot first = byAlias.putIfAbsent(alias, member);
            if (first != null && first != member) {
                byAlias.put(alias, this);
            }
        }
    }

    public @Nullable Slot named(String name) {
        return byName.get(name);
    }

    /** The member of a group with this name or alias. */
    public @Nullable Slot member(String name) {
        Slot found = byName.get(name);
        if (found == null) {
            found = byAlias.get(name);
        }
        return found == this ? null : found;
    }

    /** The member with this path, through groups and arrays. A name may itself hold dots. */
    public @Nullable Slot find(String path) {
        Slot group = innermost();
        Slot found = group.member(path);
        for (int dot = path.indexOf('.'); found == null && dot >= 0; dot = path.indexOf('.', dot + 1)) {
            Slot outer = group.member(path.substring(0, dot));
            found = outer == null ? null : outer.find(path.substring(dot + 1));
        }
        return found;
    }

    /** The names and aliases of the members, for suggestions. */
    public List<String> memberNames() {
        return members.stream()
                .flatMap(member -> Stream.concat(Stream.of(member.name()), member.aliases().stream()))
                .toList();
    }

    /** The parameter of this name beside it, or else in the groups around it. */
    public @Nullable Slot neighbour(String name) {
        Slot found = parent == null || parent.shape == Shape.ARRAY ? null : parent.find(name);
        return found != null || parent == null ? found : parent.neighbour(name);
    }

    public List<Slot> members() {
        return Collections.unmodifiableList(members);
    }

    public Slot element() {
        return members.get(0);
    }

    /** Itself, or the element of all its dimensions. */
    public Slot innermost() {
        return shape == Shape.ARRAY ? element().innermost() : this;
    }

    public ElementScope scope() {
        return scope;
    }

    public @Nullable Slot parent() {
        return parent;
    }

    /** Its variants; none for a group or array. */
    public List<Leaf> leaves() {
        return leaves;
    }

    public @Nullable Leaf fixed() {
        return fixed;
    }

    /** How many branches have an item of its name; 1 outside branches. */
    public int variantCount() {
        return leaves.size() + containers.size();
    }

    /** The node of a group or array that only one branch has. */
    public @Nullable Node soleContainer() {
        return containers.size() == 1 ? containers.get(0) : null;
    }

    public boolean isOptional() {
        return optional;
    }

    /** The strip that holds it, if one does. */
    public @Nullable Strip strip() {
        return strip;
    }

    /** Where it starts in its strip. */
    public int bitInStrip() {
        return bitInStrip;
    }

    public int position() {
        return position;
    }

    @Override
    public String name() {
        return info.name();
    }

    @Override
    public List<String> aliases() {
        return info.aliases();
    }

    @Override
    public String description() {
        return info.doc();
    }

    @Override
    public String unit() {
        return shape == Shape.GROUP
                ? ""
                : shape == Shape.ARRAY
                        ? element().unit()
                        : leaves.get(0).meaning.unit();
    }

    @Override
    public ValueType type() {
        return shape == Shape.LEAF ? leaves.get(0).type : shape == Shape.GROUP ? ValueType.GROUP : ValueType.ARRAY;
    }

    @Override
    public ValueType rawType() {
        return shape == Shape.LEAF ? leaves.get(0).rawType : type();
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public List<Parameter> children() {
        return members.isEmpty() ? List.of() : Collections.unmodifiableList(members);
    }

    @Override
    public OptionalInt bitOffset() {
        return agreed(Node::bitOffset);
    }

    @Override
    public OptionalInt bitLength() {
        return agreed(Node::bitLength);
    }

    private OptionalInt agreed(ToIntFunction<Node> bits) {
        int[] all = Stream.concat(leaves.stream(), containers.stream())
                .mapToInt(node -> node instanceof Leaf leaf && !leaf.isStored() ? -1 : bits.applyAsInt(node))
                .distinct()
                .toArray();
        return all.length == 1 && all[0] >= 0 ? OptionalInt.of(all[0]) : OptionalInt.empty();
    }

    @Override
    public List<LimitSet> limits() {
        return StatedValues.limits(firstLeaf());
    }

    @Override
    public List<Interval> range() {
        return StatedValues.range(firstLeaf(), false);
    }

    @Override
    public List<Interval> rawRange() {
        return StatedValues.range(firstLeaf(), true);
    }

    @Override
    public Optional<Object> defaultValue() {
        return StatedValues.defaultValue(firstLeaf(), false);
    }

    @Override
    public Optional<Object> rawDefaultValue() {
        return StatedValues.defaultValue(firstLeaf(), true);
    }

    private @Nullable Leaf firstLeaf() {
        List<Leaf> variants = innermost().leaves;
        return variants.isEmpty() ? null : variants.get(0);
    }

    @Override
    public String toString() {
        return name();
    }
}
