package dev.kiruna.srdb.internal.yaml.amend;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.load.SuppliedParameters;
import dev.kiruna.srdb.internal.yaml.read.Declarations;
import dev.kiruna.srdb.internal.yaml.read.FieldReader;
import dev.kiruna.srdb.internal.yaml.read.ItemReader;
import dev.kiruna.srdb.internal.yaml.read.UnitReader;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of {@code amend}. Each definition passes through here as it is read, before anything extends or uses it,
 * and so a change is inherited.
 */
public final class Amendments {
    private static final String ALL = "*";
    private static final List<String> COMMAND_KEYS = List.of("modes", "rules", "effects", "assumes", "critical");

    private final ItemReader items;
    private final FieldAmender amender;
    private final Set<String> addedNames = new HashSet<>();
    private final SuppliedParameters supplied = new SuppliedParameters(addedNames);
    private final List<Target> targets = new ArrayList<>();
    private final Map<String, List<Target>> byName = new HashMap<>();
    private final Set<String> unitHeaders = new HashSet<>();
    private final Set<String> knownNames = new LinkedHashSet<>();

    /** The definitions whose time an amendment names, at their own level or at a base's. */
    private final Map<Definition, YamlValue> times = new IdentityHashMap<>();

    /** One of the names of an amendment, and what it has met. */
    private static final class Target {
        final int order;
        final YamlValue name;
        final YamlValue amendment;
        final List<YamlValue.Entry> fields;
        final Set<String> foundFields = new HashSet<>();
        final Set<String> knownFields = new LinkedHashSet<>();
        boolean found;

        Target(int order, YamlValue name, YamlValue amendment, List<YamlValue.Entry> fields) {
            this.order = order;
            this.name = name;
            this.amendment = amendment;
            this.fields = fields;
        }
    }

    public Amendments(ItemReader items, FieldReader fields) {
        this.items = items;
        amender = new FieldAmender(fields);
    }

    /** Takes the amendments of one file, after those of the files that it includes. */
    public void declare(YamlValue root) {
        for (YamlValue unit : root.get("units").list()) {
            if (unit.get("header").isScalar()) {
                unitHeaders.add(unit.get("header").text());
            }
        }
        for (YamlValue written : root.get("amend").list()) {
            YamlValue amendment = written.as(MappingKind.AMENDMENT);
            List<YamlValue.Entry> fields =
                    new ArrayList<>(amendment.get("fields").entries());
            fields.removeIf(field -> !FieldAmender.check(field.value()));
            for (YamlValue item : amendment.get("add").list()) {
                if (item.isMapping() && item.has("derive") && item.get("name").isScalar()) {
                    addedNames.add(item.get("name").text());
                }
            }
            List<YamlValue> names = amendment.get("packet").list();
            if (names.isEmpty()) {
                amendment.get("packet").expected("the name of a packet, command or structure, or a list of those");
            }
            for (YamlValue name : names) {
                if (name.is(ALL) && (amendment.has("add") || amendment.has("time"))) {
                    name.error("\"*\" serves only fields; for add and time, name the packets or their base");
                } else if (name.is(ALL) && COMMAND_KEYS.stream().anyMatch(amendment::has)) {
                    name.error(
                            "\"*\" does not serve " + Words.list(COMMAND_KEYS) + "; name the commands or their base");
                } else if (!name.name().isEmpty()) {
                    Target target = new Target(targets.size(), name, amendment, fields);
                    targets.add(target);
                    byName.computeIfAbsent(name.name(), key -> new ArrayList<>())
                            .add(target);
                }
            }
        }
    }

    /** Tells a loader which parameters the amendments derive. */
    public SuppliedParameters supplied() {
        return supplied;
    }

    public boolean isEmpty() {
        return targets.isEmpty();
    }

    /** Whether an amendment names the time of this definition or of a base. */
    public boolean dates(@Nullable Definition definition) {
        return times.containsKey(definition);
    }

    /**
     * The definition with its amendments: those of all packets, then those of each name in turn.
     *
     * @param names the bases that a loader has merged into it, from the root down, and last its own
     */
    public Definition apply(Definition definition, List<Info> names) {
        Draft draft = new Draft(definition);
        for (Target target : byName.getOrDefault(ALL, List.of())) {
            amend(draft, target);
        }
        for (Info info : names) {
            knownNames.add(info.name());
            Stream.concat(Stream.of(info.name()), info.aliases().stream())
                    .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                    .sorted(Comparator.comparingInt(target -> target.order))
                    .forEach(target -> amend(draft, target));
        }
        Definition amended = draft.finish();
        YamlValue time = draft.time != null || !definition.time().isEmpty() ? draft.time : times.get(definition.base());
        if (!amended.isAbstract()) {
            checkLayout(amended);
            if (time != null && !hasTime(amended, time.name())) {
                time.error(
                        amended.name() + " has no time called " + time.name()
                                + "; give it one under add, as {name: NAME, type: time, parts: [{derive: EXPR, tick: 1}], ...}");
                return definition;
            }
        }
        if (time != null) {
            times.put(amended, time);
        }
        return amended;
    }

    private void amend(Draft draft, Target target) {
        target.found = true;
        Set<String> edited = draft.applied.get(target.amendment);
        if (edited != null) {
            target.foundFields.addAll(edited);
            return;
        }
        edited = new HashSet<>();
        draft.applied.put(target.amendment, edited);
        if (target.amendment.has("add")) {
            draft.add(added(target.amendment.get("add")));
        }
        for (YamlValue.Entry field : target.fields) {
            if (draft.edit(field, !target.name.is(ALL))) {
                edited.add(field.key().text());
            }
        }
        target.foundFields.addAll(edited);
        if (target.foundFields.size() < target.fields.size()
                && target.knownFields.size() < Declarations.MOST_SUGGESTED) {
            target.knownFields.addAll(draft.fieldNames());
        }
        YamlValue timeouts = target.amendment.get("timeouts");
        if (draft.lineage.get(draft.own).kind() == Kind.COMMAND) {
            draft.command(target.amendment);
        } else if (timeouts.exists() && !target.name.is(ALL)) {
            timeouts.error(target.name.name() + " is no command, so it has no time-outs");
        } else {
            COMMAND_KEYS.stream()
                    .filter(target.amendment::has)
                    .forEach(key -> target.amendment
                            .get(key)
                            .error(target.name.name() + " is no command, so it takes no " + key));
        }
        if (target.amendment.has("stale_after")) {
            if (draft.lineage.get(draft.own).kind() != Kind.COMMAND) {
                draft.staleAfter = UnitReader.staleAfter(target.amendment);
            } else if (!target.name.is(ALL)) {
                target.amendment.get("stale_after").error(target.name.name() + " is a command, so it is never stale");
            }
        }
        if (target.amendment.has("time")) {
            draft.time = target.amendment.get("time");
        }
    }

    /** Only what takes no bits may be added. */
    private List<Item> added(YamlValue list) {
        List<Item> added = new ArrayList<>();
        for (YamlValue written : list.list()) {
            List<Item> read = items.definitionItems(written);
            if (ItemTree.all(read).stream().allMatch(Amendments::takesNoBits)) {
                read.forEach(item -> added.add(completed(item, written)));
            } else {
                written.error("this item would change the layout, which an amendment cannot; add takes derived"
                        + " parameters and derived times");
            }
        }
        return added;
    }

    /** A parameter that its database describes but does not derive keeps what the amendment does not restate. */
    private Item completed(Item item, YamlValue keys) {
        Item.Derived described = item instanceof Item.Derived derived
                ? supplied.description(derived.info().name())
                : null;
        if (described == null) {
            return item;
        }
        Item.Derived derived = (Item.Derived) item;
        return amender.amend(
                new Item.Derived(described.info(), derived.expr(), derived.unsigned(), described.meaning()), keys);
    }

    private static boolean takesNoBits(Item item) {
        return item instanceof Item.Derived
                || item instanceof Item.DerivedTime
                || item instanceof Item.Group
                || item instanceof Item.Block
                || item instanceof Item.When;
    }

    private void checkLayout(Definition definition) {
        List<Item> all = amender.hasReinterpreted() ? ItemTree.all(List.of(definition.layout())) : List.of();
        LayoutInputs inputs = null;
        for (Item item : all) {
            YamlValue keys = amender.reinterpretation(item);
            if (keys != null && item instanceof Item.Named named) {
                inputs = inputs == null ? new LayoutInputs(definition, all) : inputs;
                if (inputs.dependsOnTheMeaningOf(named.info())) {
                    keys.error("this would change the layout of " + definition.name() + ", which depends on the"
                            + " engineering value of " + named.info().name() + "; add a derived parameter instead");
                }
            }
        }
    }

    private static boolean hasTime(Definition definition, String path) {
        List<Item.Named> found = new ArrayList<>();
        new ItemTree(false, item -> {
                    found.add(item);
                    return item;
                })
                .edit(List.of(definition.layout()), path);
        return found.stream()
                .anyMatch(item -> item instanceof Item.DerivedTime
                        || (item instanceof Item.Field field && field.encoding() instanceof Encoding.Time));
    }

    /** Once every definition has passed: an amendment that met nothing is a mistake. */
    public void reportUnused(Caveats caveats) {
        for (Target target : targets) {
            String name = target.name.name();
            if (!target.found) {
                Caveats.Omission omission = caveats.omission(name);
                target.name.error(
                        omission != null
                                ? omission.explanation()
                                : "there is no packet, command or structure called " + name + hint(name, knownNames));
                continue;
            }
            for (YamlValue.Entry field : target.fields) {
                String path = field.key().text();
                if (!target.foundFields.contains(path)) {
                    field.key()
                            .error((name.equals(ALL) ? "no packet has a" : name + " has no") + " field called " + path
                                    + hint(path, target.knownFields));
                }
            }
        }
    }

    private static String hint(String name, Set<String> known) {
        return known.size() > Declarations.MOST_SUGGESTED ? "" : Words.didYouMean(name, known);
    }

    /** A definition while it is amended. A base whose field is changed for it alone is replaced by a copy. */
    private final class Draft {
        final Map<YamlValue, Set<String>> applied = new IdentityHashMap<>();

        @Nullable
        YamlValue time;

        @Nullable
        Duration staleAfter;

        private final List<Definition> lineage;
        private final List<List<Item>> levels = new ArrayList<>();
        private final int own;
        private int firstChanged;
        private Commanding commanding;
        private @Nullable Set<String> fieldNames;

        Draft(Definition definition) {
            lineage = definition.lineage();
            lineage.forEach(level -> levels.add(level.items()));
            own = lineage.size() - 1;
            firstChanged = own;
            commanding = definition.commanding();
        }

        void command(YamlValue amendment) {
            Commanding more = UnitReader.commanding(amendment);
            boolean unmarks = amendment.has("critical") && !more.critical();
            for (Definition base : lineage.subList(0, own)) {
                if (unmarks && base.commanding().critical()) {
                    amendment.get("critical").error("the mark comes from the base " + base.name() + "; amend that");
                }
            }
            commanding = new Commanding(
                            more.modes().isEmpty() ? commanding.modes() : more.modes(),
                            joined(commanding.rules(), more.rules()),
                            joined(commanding.effects(), more.effects()),
                            joined(commanding.assumes(), more.assumes()),
                            more.critical() || (commanding.critical() && !unmarks),
                            commanding.inTurn(),
                            commanding.together(),
                            commanding.special(),
                            commanding.timeouts())
                    .withTimeouts(more.timeouts());
        }

        private static <T> List<T> joined(List<T> first, List<T> second) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }

        void add(List<Item> added) {
            levels.set(own, joined(levels.get(own), added));
            fieldNames = null;
        }

        /** With their aliases, at any depth. */
        Set<String> fieldNames() {
            if (fieldNames == null) {
                fieldNames = new LinkedHashSet<>();
                for (Item item :
                        ItemTree.all(levels.stream().flatMap(List::stream).toList())) {
                    if (item instanceof Item.Named named) {
                        fieldNames.add(named.info().name());
                        fieldNames.addAll(named.info().aliases());
                    }
                }
            }
            return fieldNames;
        }

        /** The whole path counts first; only where that names nothing may it start within a group. */
        @SuppressWarnings("ReferenceEquality") // What is not changed stays the same instance.
        boolean edit(YamlValue.Entry field, boolean inherited) {
            String path = field.key().text();
            if (path.indexOf('.') < 0 && !fieldNames().contains(path)) {
                return false;
            }
            fieldNames = field.value().has("aliases") ? null : fieldNames;
            for (boolean anyDepth : new boolean[] {false, true}) {
                ItemTree tree = new ItemTree(anyDepth, item -> amender.amend(item, field.value()));
                for (int level = inherited ? 0 : own; level <= own; level++) {
                    List<Item> edited = tree.edit(levels.get(level), path);
                    if (edited != levels.get(level) && !isInAHeader(level, field.key())) {
                        levels.set(level, edited);
                        firstChanged = Math.min(firstChanged, level);
                    }
                }
                if (tree.found()) {
                    return true;
                }
            }
            return false;
        }

        /** A unit checks its header before it knows the command, so the header is the same in all. */
        private boolean isInAHeader(int level, YamlValue field) {
            for (Definition base : lineage.subList(level, own)) {
                if (base.kind() == Kind.COMMAND && unitHeaders.contains(base.name())) {
                    field.error(field.text() + " is in the header of all the unit's commands; amend " + base.name());
                    return true;
                }
            }
            return false;
        }

        Definition finish() {
            Definition definition = lineage.get(own);
            Definition base = lineage.get(firstChanged).base();
            for (int level = firstChanged; level < own; level++) {
                Definition shared = lineage.get(level);
                Info copy = Info.of(
                        shared.name() + " of " + definition.name(),
                        shared.info().origin());
                base = shared.with(copy, true, base, levels.get(level), shared.time());
            }
            Definition amended = definition.with(
                    definition.info(),
                    definition.isAbstract(),
                    base,
                    levels.get(own),
                    time == null ? definition.time() : time.name());
            amended = staleAfter == null ? amended : amended.withStaleAfter(staleAfter);
            return commanding.equals(definition.commanding()) ? amended : amended.with(amended.when(), commanding);
        }
    }
}
