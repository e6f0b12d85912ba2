package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Outline;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compares two databases by what they mean. Inheritance, structures, types, the names of curves and the order of
 * definitions make no difference.
 */
public final class Diff {
    private static final Set<String> CURVE_KEYS = Set.of("curve", "labels", "scale", "offset");

    private final YamlKeys keys = new YamlKeys();
    private final List<Change> changes = new ArrayList<>();
    /** The parameters of each curve that changed under its name, by that name and the change. */
    private final Map<List<String>, Set<String>> curves = new LinkedHashMap<>();

    private Diff() {}

    public static List<Change> between(Database before, Database after) {
        Diff diff = new Diff();
        diff.compare(Catalog.of(before), Catalog.of(after));
        return diff.changes;
    }

    private void compare(Catalog before, Catalog after) {
        pair(before.plans(), after.plans(), plan -> plan.definition().info(), this::comparePlans);
        curves.forEach((curve, users) -> changes.add(new Change(
                Change.Sign.CHANGED, "curve " + curve.get(0), curve.get(1) + " (used by " + Remark.some(users) + ")")));
        Schema old = before.schemas().get(0);
        Schema now = after.schemas().get(0);
        add(Change.Sign.CHANGED, "database", keys.settings(old), keys.settings(now));
        add(Change.Sign.CHANGED, "table", keys.tables(old), keys.tables(now));
        pair(old.units(), now.units(), Unit::info, this::compareUnits);
        pair(
                old.products(),
                now.products(),
                ProductEntry::info,
                (was, is) -> add(
                        was == null ? Change.Sign.ADDED : is == null ? Change.Sign.REMOVED : Change.Sign.CHANGED,
                        "product "
                                + Objects.requireNonNull(is == null ? was : is)
                                        .info()
                                        .name(),
                        was == null ? Map.of() : keys.of(was),
                        is == null ? Map.of() : keys.of(is)));
    }

    /** Pairs by name, and what is left by alias. Several of one name, as in branches, pair in order. */
    private static <T> void pair(List<T> before, List<T> after, Function<T, Info> names, Pairs<T> pairs) {
        Map<String, Deque<Integer>> byName = new HashMap<>();
        Map<String, Deque<Integer>> byAlias = new HashMap<>();
        for (int j = 0; j < after.size(); j++) {
            Info info = names.apply(after.get(j));
            byName.computeIfAbsent(info.name(), key -> new ArrayDeque<>()).add(j);
            for (String alias : info.aliases()) {
                byAlias.computeIfAbsent(alias, key -> new ArrayDeque<>()).add(j);
            }
        }
        BitSet taken = new BitSet();
        int[] partners = new int[before.size()];
        Arrays.setAll(partners, i -> take(byName.get(names.apply(before.get(i)).name()), taken));
        for (int i = 0; i < partners.length; i++) {
            T old = before.get(i);
            partners[i] = partners[i] >= 0
                    ? partners[i]
                    : take(byAlias.get(names.apply(old).name()), taken);
            for (String alias : names.apply(old).aliases()) {
                partners[i] = partners[i] >= 0 ? partners[i] : take(byName.get(alias), taken);
            }
            pairs.compare(old, partners[i] < 0 ? null : after.get(partners[i]));
        }
        for (int j = taken.nextClearBit(0); j < after.size(); j = taken.nextClearBit(j + 1)) {
            pairs.compare(null, after.get(j));
        }
    }

    private static int take(@Nullable Deque<Integer> candidates, BitSet taken) {
        while (candidates != null && !candidates.isEmpty()) {
            int next = candidates.remove();
            if (!taken.get(next)) {
                taken.set(next);
                return next;
            }
        }
        return -1;
    }

    private interface Pairs<T> {
        void compare(@Nullable T before, @Nullable T after);
    }

    private void comparePlans(@Nullable Plan before, @Nullable Plan after) {
        Plan plan = Objects.requireNonNull(after == null ? before : after);
        String subject = noun(plan.kind()) + " " + plan.name();
        if (before == null || after == null) {
            changes.add(new Change(before == null ? Change.Sign.ADDED : Change.Sign.REMOVED, subject, ""));
            return;
        }
        int earlier = changes.size();
        add(Change.Sign.CHANGED, subject, describe(before), describe(after));
        reword(subject, before.definition().info(), after.definition().info());
        pair(
                Placement.of(before),
                Placement.of(after),
                Diff::paths,
                (old, now) -> compareParameters(subject, old, now));
        // Most changes of layout have shown in a parameter by now.
        if (changes.subList(earlier, changes.size()).stream()
                .allMatch(change -> change.sign() == Change.Sign.REWORDED)) {
            add(Change.Sign.CHANGED, subject, layout(before), layout(after));
        }
    }

    /** Its name and aliases, each with the groups around it. */
    private static Info paths(Placement placement) {
        Info own = placement.item().info();
        String path = placement.path();
        String group = path.substring(0, path.length() - own.name().length());
        return new Info(path, own.aliases().stream().map(group::concat).toList(), "", "", own.origin());
    }

    private void compareParameters(String packet, @Nullable Placement before, @Nullable Placement after) {
        Placement placement = Objects.requireNonNull(after == null ? before : after);
        String subject = packet + ", parameter " + placement.path();
        if (before == null || after == null) {
            Map<String, String> brief = describe(placement);
            brief.keySet().retainAll(Set.of("type", "count", "derive", "position", "unit"));
            changes.add(new Change(
                    before == null ? Change.Sign.ADDED : Change.Sign.REMOVED, subject, YamlKeys.line(brief)));
            return;
        }
        Map<String, String> old = describe(before);
        Map<String, String> now = describe(after);
        if (before.meaning().curve() instanceof Curve.Named a
                && after.meaning().curve() instanceof Curve.Named b
                && a.name().equals(b.name())) {
            String detail = Change.between(takeCurve(old), takeCurve(now));
            if (!detail.isEmpty()) {
                curves.computeIfAbsent(List.of(a.name(), detail), key -> new LinkedHashSet<>())
                        .add(after.path());
            }
        }
        add(Change.Sign.CHANGED, subject, old, now);
        reword(subject, before.item().info(), after.item().info());
    }

    private static Map<String, String> takeCurve(Map<String, String> keys) {
        Map<String, String> curve = new LinkedHashMap<>(keys);
        curve.keySet().retainAll(CURVE_KEYS);
        keys.keySet().removeAll(CURVE_KEYS);
        return curve;
    }

    private void compareUnits(@Nullable Unit before, @Nullable Unit after) {
        String subject = "unit "
                + Objects.requireNonNull(after == null ? before : after).info().name();
        if (before == null || after == null) {
            changes.add(new Change(before == null ? Change.Sign.ADDED : Change.Sign.REMOVED, subject, ""));
            return;
        }
        Map<String, String> old = keys.of(before);
        Map<String, String> now = keys.of(after);
        old.keySet().removeAll(words(before.info()).keySet());
        now.keySet().removeAll(words(after.info()).keySet());
        add(Change.Sign.CHANGED, subject, old, now);
        reword(subject, before.info(), after.info());
    }

    private void reword(String subject, Info before, Info after) {
        add(Change.Sign.REWORDED, subject, words(before), words(after));
    }

    private void add(Change.Sign sign, String subject, Map<String, String> before, Map<String, String> after) {
        String detail = Change.between(before, after);
        if (!detail.isEmpty()) {
            changes.add(new Change(sign, subject, detail));
        }
    }

    private Map<String, String> describe(Plan plan) {
        Map<String, String> described = new LinkedHashMap<>(Map.of("name", plan.name()));
        described.put("kind", noun(plan.kind()));
        described.putAll(Inherited.keys(plan.definition()));
        described.put("bytes", plan.fixedBytes() < 0 ? "variable" : Integer.toString(plan.fixedBytes()));
        described.putAll(keys.of(Inherited.commanding(plan.definition())));
        return described;
    }

    /**
     * What shapes a packet but has no name: its branches, the unnamed bits whose place varies, and those that a command
     * must hold at zero. Other unnamed bits show in the places of the parameters.
     */
    private static Map<String, String> layout(Plan plan) {
        List<String> items = new ArrayList<>();
        plan.outline().forEach(outline -> addUnnamed(outline, plan.kind() == PacketType.Kind.COMMAND, items));
        return Map.of("layout", items.toString());
    }

    private static void addUnnamed(Outline outline, boolean command, List<String> items) {
        boolean varies = outline.bitOffset() < 0;
        if (outline.item() instanceof Item.Spare spare && (varies || (command && !spare.ignored()))) {
            String fault = spare.fault() == null
                    ? ""
                    : " " + spare.fault().name() + spare.fault().params();
            items.add((command && !spare.ignored() ? "zero " : "spare ") + spare.bits() + fault);
        } else if (outline.item() instanceof Item.Align align && varies) {
            items.add("align " + align.bits() + " before " + align.beforeBits());
        } else if (outline.item() instanceof Item.When when) {
            items.add("when (" + when.condition() + ")");
        } else if (outline.item() instanceof Item.Choice choice) {
            items.add("choice (" + choice.key() + ") of "
                    + choice.cases().stream()
                            .map(next -> YamlKeys.set(next.values()))
                            .toList() + (choice.otherwise() == null ? "" : " or any other"));
        }
        for (Outline child : outline.children()) {
            int before = items.size();
            addUnnamed(child, command, items);
            if (outline.item() instanceof Item.Choice || outline.item() instanceof Item.When) {
                items.add(before, "branch of " + (child.bitLength() < 0 ? "variable" : child.bitLength()) + " bits");
            }
        }
    }

    private Map<String, String> describe(Placement placement) {
        Map<String, String> described =
                new LinkedHashMap<>(Map.of("name", placement.item().info().name()));
        described.putAll(keys.of(placement.item()));
        if (!placement.isDerived()) {
            described.put(
                    "position",
                    placement.bitOffset() >= 0 ? Placement.place(placement.bitOffset()) : "after " + placement.after());
        }
        if (placement.element() instanceof Item.Group) {
            described.put("bits", placement.bitLength() < 0 ? "variable" : Integer.toString(placement.bitLength()));
        }
        if (!placement.condition().isEmpty()) {
            described.put("when", placement.condition());
        }
        return described;
    }

    private static Map<String, String> words(Info info) {
        String aliases = info.aliases().toString();
        return new TreeMap<>(
                Map.of("aliases", aliases, "doc", '"' + info.doc() + '"', "source", '"' + info.source() + '"'));
    }

    private static String noun(PacketType.Kind kind) {
        return kind == PacketType.Kind.TELEMETRY ? "packet" : kind.name().toLowerCase(Locale.ROOT);
    }
}
