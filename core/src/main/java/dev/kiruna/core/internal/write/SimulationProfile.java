package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.HeaderFields.Role;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a simulation needs to know of a plan: which fields shape its layout, and the domain of each number. */
final class SimulationProfile {
    final Plan plan;
    final FieldDefaults defaults;
    final @Nullable Leaf counter;

    /** The parameters that counts, sizes and positions use. */
    final Set<Slot> sizing = new HashSet<>();

    /** The names that its bases define: the header. */
    final Set<String> inherited = new HashSet<>();

    /** The packets made so far, and the draws of the last. */
    long made;

    Map<String, Object> lastDraws = Map.of();

    private final boolean calm;
    private final ValidityWishes wishes;
    private final Map<Slot, ValueSet> wanted = new HashMap<>();
    private final Map<Leaf, RawDomain> domains = new HashMap<>();

    SimulationProfile(Plan plan, boolean calm) {
        this.plan = plan;
        this.calm = calm;
        wishes = new ValidityWishes(plan);
        defaults = new FieldDefaults(plan);
        counter = plan.header.ofSpacePacket(Role.SEQUENCE_COUNT);
        plan.body.all().forEach(this::note);
        for (int bits = 3; plan.header.framing != null && plan.header.framing.isSpacePacket() && bits <= 16; bits++) {
            // The version is 0, also where one field holds it with the bits after it.
            Leaf first = plan.header.numberAt(0, bits);
            if (first != null) {
                wanted.put(first.slot, ValueSet.of(Range.of(0, (1L << (bits - 3)) - 1)));
            }
        }
        plan.identity.matches.forEach(match -> wanted.put(match.slot(), match.values()));
        Definition base = plan.definition().base();
        if (base != null) {
            inherit(base.layout());
        }
    }

    private void inherit(Item item) {
        if (item instanceof Item.Named named) {
            inherited.add(named.info().name());
        } else if (item instanceof Item.Block block) {
            block.items().forEach(this::inherit);
        }
    }

    private void note(Node node) {
        Node.Amount amount = node instanceof Node.Array array
                ? array.count()
                : node.octets() != null ? node.octets().size() : node instanceof Node.Seek seek ? seek.bits() : null;
        if (amount != null) {
            amount.inputs().forEach(this::sizes);
        }
        if (node instanceof Node.Branch branch
                && branch.item instanceof Item.Choice choice
                && choice.key() instanceof Expr.Name
                && (choice.otherwise() == null || !calm)) {
            List<Range> ranges = new ArrayList<>();
            List<String> labels = new ArrayList<>();
            for (Item.Case one : choice.cases()) {
                ranges.addAll(one.values().ranges());
                labels.addAll(one.values().labels());
            }
            if (choice.otherwise() != null) {
                ranges.add(new Range(null, null));
            }
            wanted.put(branch.decision().inputs().get(0), new ValueSet(ranges, labels));
        }
    }

    private void sizes(Slot slot) {
        if (sizing.add(slot)) {
            slot.leaves()
                    .forEach(leaf -> (leaf instanceof NumberLeaf number ? number.inputs() : List.<Slot>of())
                            .forEach(this::sizes));
        }
    }

    /** Whether a number counts something, and so must be small. One with labels or listed values only selects. */
    boolean isCount(NumberLeaf leaf) {
        return sizing.contains(leaf.slot)
                && leaf.type() != ValueType.LABEL
                && leaf.meaning.allowed().ranges().size() < 2
                && !wanted.containsKey(leaf.slot);
    }

    RawDomain domain(NumberLeaf leaf) {
        List<Table> tables =
                plan.kind() == PacketType.Kind.COMMAND ? plan.schema().tables() : List.of();
        return domains.computeIfAbsent(leaf, key -> {
            RawDomain domain =
                    new RawDomain(leaf, calm, leaf.rawValues(wanted.getOrDefault(leaf.slot, ValueSet.EMPTY)), tables);
            if (calm) {
                ValueSet wished = wishes.of(leaf);
                // The name may be another parameter's, with other labels.
                domain.narrow(leaf.slot.labels().containsAll(wished.labels()) ? leaf.rawValues(wished) : List.of());
            }
            return domain;
        });
    }
}
