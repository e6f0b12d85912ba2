package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.text.GivenValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a derived time that a caller gave into the fields that it is derived from. */
final class TimeParts {
    private TimeParts() {}

    /**
     * Replaces each derived time of one level whose parts are plain fields, none of them given. Any other stays, and is
     * compared with what the packet gives.
     *
     * @throws IllegalArgumentException if the value is no time, or the clock cannot show it
     */
    static void resolve(Map<Slot, ValueSource.Given> level) {
        for (Slot slot : List.copyOf(level.keySet())) {
            Leaf sole = slot.leaves().size() == 1 ? slot.leaves().get(0) : null;
            if (sole instanceof TimeLeaf time && time.item instanceof Item.DerivedTime derived) {
                List<Slot> parts = new ArrayList<>();
                for (Expr count : derived.counts()) {
                    Slot part = count instanceof Expr.Name name ? slot.neighbour(name.name()) : null;
                    if (part != null
                            && part.scope() == slot.scope()
                            && !level.containsKey(part)
                            && !parts.contains(part)
                            && part.leaves().stream().allMatch(Leaf::isStored)) {
                        parts.add(part);
                    }
                }
                if (parts.size() == derived.counts().size()) {
                    replace(time, parts, level);
                }
            }
        }
    }

    private static void replace(TimeLeaf time, List<Slot> parts, Map<Slot, ValueSource.Given> level) {
        try {
            long[] counts = time.toCounts(GivenValues.time(
                    Objects.requireNonNull(level.remove(time.slot)).value(), time.leaps));
            for (int i = 0; i < parts.size(); i++) {
                level.put(parts.get(i), new ValueSource.Given(counts[i], true));
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(time.slot + ": " + e.getMessage(), e);
        }
    }
}
